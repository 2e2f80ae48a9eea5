package compiler_test

import (
	"sync"
	"testing"

	"example.com/circ2qasm/compiler"
)

// furthest keeps the largest share that each stage reported.
type furthest struct {
	sync.Mutex
	share map[string]float64
}

func (f *furthest) Progress(stage string, done, total int64) {
	f.Lock()
	defer f.Unlock()
	if total > 0 {
		f.share[stage] = max(f.share[stage], float64(done)/float64(total))
	}
}

func TestEveryLongStageAdvances(t *testing.T) {
	watcher := &furthest{share: map[string]float64{}}
	opts := compiler.Options{Watcher: watcher}
	if _, err := compiler.Run(t.Context(), expression("evolve(circulant(size=64, diagonals={1: 1, -1: 1}), time=40, method=\"qsp\") * basis(0)"), opts); err != nil {
		t.Fatal(err)
	}
	if _, err := compiler.Verify(t.Context(), expression("hankel(column=[1, 17, 99])"), nil, opts); err != nil {
		t.Fatal(err)
	}
	compiler.Sweep(make([]compiler.Point, 3), opts, func(_ compiler.Point, share compiler.Options) (bool, error) {
		if share.Watcher != nil {
			t.Error("a point would report over the sweep")
		}
		return true, nil
	})
	for _, stage := range []string{"compiling", "simulating", "verifying", "sweeping"} {
		if share := watcher.share[stage]; share <= 0 || share > 1 {
			t.Errorf("%s reached %g", stage, share)
		}
	}
}

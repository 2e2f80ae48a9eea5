package synth_test

import (
	"errors"
	"flag"
	"fmt"
	"regexp"
	"testing"

	"example.com/circ2qasm/backend/sim"
	"example.com/circ2qasm/compiler"
)

var (
	firstSeed = flag.Uint64("first", 0, "the first seed of TestRandomTrees")
	seeds     = flag.Uint64("seeds", 150, "the number of seeds of TestRandomTrees")
)

// fairRefusal matches what a random tree may be refused for.
var fairRefusal = regexp.MustCompile(`cannot apply here|gates, which is past the limit|1e-09 is out of reach: hhl`)

// checkRandomTree reports whether the job was small enough to judge.
func checkRandomTree(t *testing.T, seed uint64) (judged bool) {
	j := newGenerator(t, seed).job()
	if norm := j.norm(); norm == 0 || 1e-50 < norm && norm <= nearZero {
		return false
	}
	j.opts.MaxGates = 10_000
	program, err := j.emit(t)
	if err == nil {
		_, err = j.judge(t, program, sim.Options{Threads: 1, MaxWork: 2e7})
	}
	refusal, refused := errors.AsType[*compiler.Error](err)
	if excused := errors.Is(err, sim.ErrTooLarge) || refused && fairRefusal.MatchString(refusal.Message); err != nil && !excused {
		t.Errorf("%v\n%s\nwith %+v", err, j.spec(), j.opts)
	}
	return err == nil
}

func TestRandomTrees(t *testing.T) {
	t.Parallel()
	judged := uint64(0)
	for seed := *firstSeed; seed < *firstSeed+*seeds; seed++ {
		t.Run(fmt.Sprint(seed), func(t *testing.T) {
			if checkRandomTree(t, seed) {
				judged++
			}
		})
	}
	if t.Logf("judged %d of %d", judged, *seeds); judged < *seeds*2/3 {
		t.Error("too few trees were judged")
	}
}

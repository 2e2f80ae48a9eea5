package reference

import (
	"errors"
	"math"
	"math/big"
	"math/cmplx"
	"math/rand/v2"
	"runtime"
	"slices"
	"strings"
	"testing"

	"example.com/circ2qasm/backend/sim"
	op "example.com/circ2qasm/ir/operator"
)

// entryOf reads one entry of a train, by its index in the register.
func entryOf(t *testing.T, v *sim.Train, index *big.Int, qubits int) complex128 {
	t.Helper()
	unit, err := BasisTrain(index, qubits)
	if err != nil {
		t.Fatal(err)
	}
	return unit.Dot(v)
}

func stateTrain(t *testing.T, n op.Node) *sim.Train {
	t.Helper()
	v, _, err := New(t.Context(), sim.Options{}).StateTrain(n)
	if err != nil {
		t.Fatal(err)
	}
	return v
}

// assertTrain compares every entry, padding included.
func assertTrain(t *testing.T, got *sim.Train, want *Vector, shape op.Shape) {
	t.Helper()
	entries := make([]complex128, 1<<shape.Qubits())
	for i := range entries {
		entries[i] = entryOf(t, got, big.NewInt(int64(i)), shape.Qubits())
	}
	assertNear(t, TableOf(entries), want.Resized(shape, Register(shape)), 1e-12)
}

func TestTrainsMatchTheDefinitions(t *testing.T) {
	shapes := [][]int{{1}, {2}, {5}, {8}, {19}, {3, 4}, {2, 1, 3}, {4, 4}, {7}, {1, 3}, {9, 8}}
	for seed := range 220 {
		r, dims := trees{rand.New(rand.NewPCG(uint64(seed), 1))}, shapes[seed%len(shapes)]
		n, m := r.tree(dims, r.IntN(2))
		v, want := r.values(len(m)), make([]complex128, len(m))
		for i, row := range m {
			for k, a := range row {
				want[i] += a * v[k]
			}
		}
		got := stateTrain(t, &op.Product{Common: on(dims...), Left: n, Right: &op.Vector{Common: on(dims...), Values: v}})
		assertTrain(t, got, TableOf(want), op.NewShape(dims...))
	}
}

func TestRunsMatchTheirEntries(t *testing.T) {
	r := trees{rand.New(rand.NewPCG(5, 5))}
	for range 150 {
		n, first := 1+r.IntN(18), r.Int64N(80)-40
		var row op.Coefficients = &op.Window{First: big.NewInt(first), Last: big.NewInt(first + r.Int64N(40))}
		if r.IntN(2) == 0 {
			row = &op.Geometric{Ratio: r.values(2)[0] * complex(float64(r.IntN(3)), 0), Symmetric: r.IntN(2) == 0}
		}
		c := ring(big.NewInt(int64(n)), row)
		c.Ramp = []float64{r.NormFloat64()}
		state := &op.Product{Common: on(n), Left: c, Right: &op.Vector{Common: on(n), Values: r.values(n)}}
		want, _, err := New(t.Context(), sim.Options{}).State(state)
		if err != nil {
			t.Fatal(err)
		}
		assertTrain(t, stateTrain(t, state), want, c.Shape)
	}
}

// A wave is an eigenvector of a ring, and far from the ends nearly one of a wall.
func TestWavesAtHugeSizes(t *testing.T) {
	const width = 1_000_000
	for _, size := range []*big.Int{twoTo(40), big.NewInt(1_000_000_000_039)} {
		number := big.NewInt(123_456)
		wave := &op.Wave{Common: op.Common{Shape: op.Shape{size}}, Number: []*big.Int{number}}
		angle := 2 * math.Pi * ratio(number, size)
		window := ring(size, &op.Window{First: big.NewInt(-width), Last: big.NewInt(width)})
		boxcar := math.Sin(angle*(width+0.5)) / math.Sin(angle/2)
		const r = 1 - 0x1p-20
		for n, eigenvalue := range map[op.Node]complex128{
			window: complex(boxcar, 0),
			&op.Evolve{Common: like(window), Of: window, Time: 1e-6}: cmplx.Rect(1, -1e-6*boxcar),
			ring(size, &op.Geometric{Ratio: r}):                      1 / complex(1-r+2*r*math.Pow(math.Sin(angle/2), 2), -r*math.Sin(angle)),
			wall(size, stencil(-1, 1, 5, 2i)):                        cmplx.Rect(1, -angle) + 5 + 2i*cmplx.Rect(1, angle),
		} {
			got := stateTrain(t, &op.Product{Common: like(n), Left: n, Right: wave})
			for _, j := range []int64{1, 987_654_321_987} {
				want := eigenvalue * cmplx.Rect(1, 2*math.Pi*ratio(big.NewInt(j*number.Int64()%size.Int64()), size))
				if entry := entryOf(t, got, big.NewInt(j), 40); cmplx.Abs(entry-want) > 1e-8*cmplx.Abs(want) {
					t.Errorf("%T of size %v has %v at %d, want %v", n, size, entry, j, want)
				}
			}
		}
	}
}

// All that the Laplacian leaves of ones() is a 1 at each end: a millionth of the norm.
func TestTrainsKeepWhatCancellationLeaves(t *testing.T) {
	laplacian := wall(twoTo(40), stencil(-1, -1, 2, -1))
	got := stateTrain(t, &op.Product{Common: like(laplacian), Left: laplacian, Right: &op.Wave{Common: like(laplacian), Number: op.NewShape(0)}})
	if math.Abs(got.Norm()-math.Sqrt2) > 1e-7 || cmplx.Abs(entryOf(t, got, new(big.Int), 40)-1) > 1e-7 {
		t.Errorf("the norm is %g", got.Norm())
	}
}

func TestPseudoInverseByIteration(t *testing.T) {
	const n = 41
	v := Random(rand.New(rand.NewPCG(3, 4)), n)
	for name, c := range map[string]struct {
		of     op.Node
		cutoff float64
	}{
		"singular":      {wall(big.NewInt(n), stencil(-1, 1, 0, 1)), 1e-9},
		"nothing cut":   {wall(big.NewInt(n), stencil(-1, 1i, 2.5, -1, 0.3)), 1e-3},
		"an edge state": {wall(big.NewInt(n), stencil(0, 0.5, 1i)), 1e-2},
		"half cut":      {wall(big.NewInt(n), stencil(-1, -1, 2, -1)), 0.48},
	} {
		e := New(t.Context(), sim.Options{})
		a, f := e.linear(c.of), inversion{cutoff: c.cutoff, of: c.of}
		for _, adjoint := range []bool{false, true} {
			got := e.byIteration(f, a).apply(v, adjoint)
			if e.err != nil {
				t.Fatalf("%s: %v", name, e.err)
			}
			assertNear(t, got, e.byBlocks(f, a.conv, 0).apply(v, adjoint), 1e-11)
		}
	}
}

// The singular values are 1 and 1/2, which a cutoff of 1/2 keeps. No smooth filter can tell.
func TestACutoffOnASingularValueIsNotGuessed(t *testing.T) {
	e, n := New(t.Context(), sim.Options{}), &op.Matrix{Common: on(2), Values: []complex128{1, 0, 0, 0.5}}
	if e.byIteration(inversion{cutoff: 0.5, of: n}, e.linear(n)); !errors.Is(e.err, errNearCutoff) {
		t.Errorf("got %v", e.err)
	}
}

func TestMemoryIsRefusedBeforeItIsTaken(t *testing.T) {
	const limit = 16 << 20
	size, huge := twoTo(24), twoTo(64)
	spike := func(n op.Node) op.Node {
		return &op.Product{Common: like(n), Left: n, Right: &op.Basis{Common: like(n), Index: op.NewShape(0)}}
	}
	row := ring(huge, stencil(0, slices.Repeat([]complex128{1}, 1500)...))
	stiff := ring(size, stencil(-1, -1, 2+1e-8, -1))
	for name, n := range map[string]op.Node{
		"wave":    &op.Wave{Common: like(stiff), Number: op.NewShape(1)},
		"window":  spike(ring(size, &op.Window{First: new(big.Int), Last: twoTo(22)})),
		"product": spike(&op.Product{Common: like(row), Left: row, Right: row}),
		"inverse": spike(&op.Inverse{Common: like(stiff), Of: stiff}),
	} {
		var before, after runtime.MemStats
		runtime.ReadMemStats(&before)
		_, _, err := New(t.Context(), sim.Options{MaxMemory: limit}).State(n)
		runtime.ReadMemStats(&after)
		if taken := after.TotalAlloc - before.TotalAlloc; !errors.Is(err, sim.ErrTooLarge) || !strings.Contains(err.Error(), "--max-memory") || taken > 4*limit {
			t.Errorf("%s: %v, after allocating %d bytes in all", name, err, taken)
		}
	}
}

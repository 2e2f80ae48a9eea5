package synth_test

import (
	"fmt"
	"runtime"
	"strings"
	"testing"

	"example.com/circ2qasm/compiler"
)

// screenedGrid is the Laplacian on a square or a cube, plus a multiple of the identity.
func screenedGrid(kind string, size, axes int, shift float64) string {
	offset := func(axis, d int) string {
		list := make([]int, axes)
		list[axis] = d
		return strings.ReplaceAll(fmt.Sprint(list), " ", ",")
	}
	diagonals := []string{fmt.Sprintf("%s: %g", offset(0, 0), float64(2*axes)+shift)}
	for axis := range axes {
		diagonals = append(diagonals, offset(axis, 1)+": -1", offset(axis, -1)+": -1")
	}
	return fmt.Sprintf("%s(size=[%d for j in 1..%d], diagonals={%s})", kind, size, axes, strings.Join(diagonals, ", "))
}

// TestShortSpecsMakeNoLongTables is at sizes where a table is allowed but cannot win.
// It is not parallel, since allocations are counted for the whole process.
func TestShortSpecsMakeNoLongTables(t *testing.T) {
	const mostBytes = 200 << 20
	narrowest := compiler.Options{Optimize: "qubits"}
	for _, c := range []struct {
		spec string
		opts compiler.Options
	}{
		{spec: `let A = block(size=2^10, diagonals={1: circulant(size=2^13, diagonals={1: 1i}, ramp=pi/4),
			0: circulant(size=2^13, diagonals={2: 1i - 1, -2: -1}), -2: 0.877 * identity(2^13)})
			emit evolve(A + adjoint(A), time=1) within 1e-4`},
		{spec: "inverse(circulant(size=2^20-1, row=window(-20, 0)), regularize=0.5) within 1e-4"},
		{"amplify(inverse(toeplitz(size=[2^19+1, 2], diagonals={[2, 1]: 0.822, [0, 0]: 8})) * basis([1, 0])) within 1e-2", narrowest},
		{spec: "amplify(inverse(toeplitz(size=2^22, diagonals={1: 1i, -17: -0.5, 0: 10i})) * ones())"},
		{spec: `let hop = matrix([[0, 0], [0.5, 0]])
			emit evolve(block(size=2^18, diagonals={0: matrix([[2, 1], [1, 2]]), 1: hop, -1: adjoint(hop)}), time=1) within 1e-6`},
		{spec: "evolve(" + screenedGrid("circulant", 256, 3, 1) + ", time=10) within 1e-6"},
		{spec: "exp(-2 * " + screenedGrid("toeplitz", 100, 3, 0) + ") * ones() within 1e-6"},
		{spec: "inverse(" + screenedGrid("toeplitz", 1024, 2, 0.1) + ") * basis([5, 5]) within 1e-6"},
		{spec: "inverse(circulant(size=2^24, diagonals={0: 2, 1: -1, -1: -1}), regularize=0.01) within 1e-6"},
	} {
		var before, after runtime.MemStats
		runtime.ReadMemStats(&before)
		estimate(t, c.opts, "%s", c.spec)
		runtime.ReadMemStats(&after)
		if bytes := after.TotalAlloc - before.TotalAlloc; bytes > mostBytes {
			t.Errorf("%s allocates %d MB", c.spec, bytes>>20)
		}
	}
}

func TestAmplifyingAResponseAtAnySize(t *testing.T) {
	t.Parallel()
	for _, state := range []string{
		"inverse(circulant(size=3*2^27, diagonals={1: 1, 3*2^26: 1, -2: 0.7i - 0.5, 0: 7})) * basis(0)",
		"inverse(exp(toeplitz(size=10^16, diagonals={1: 0.1, -1: 0.1, 10^16-1: 0.1, 1-10^16: 0.1})) + 10i * identity(10^16)) * basis(0)",
		"inverse(" + screenedGrid("toeplitz", 4096, 2, 0.1) + ") * basis([5, 5])",
	} {
		if cost, _ := estimate(t, compiler.Options{}, "amplify(%s) within 1e-3", state); cost.SuccessProbability.Value == nil || *cost.SuccessProbability.Value < 0.99 {
			t.Errorf("%s does not succeed almost surely", state)
		}
	}
}

// TestASmoothFunctionOfARodHasAShortRow would take a cx a row if the free frequencies of the sine transform broke its decay.
func TestASmoothFunctionOfARodHasAShortRow(t *testing.T) {
	t.Parallel()
	const rows = 1000
	if _, twoQubit := estimate(t, compiler.Options{}, "inverse(toeplitz(size=%d, diagonals={0: 3, 1: -1, -1: -1})) within 1e-8", rows); twoQubit > rows {
		t.Errorf("it takes %g two-qubit gates", twoQubit)
	}
}

package synth_test

import (
	"strings"
	"testing"

	"example.com/circ2qasm/compiler"
)

func checkBuiltAs(t *testing.T, j job, description string) {
	t.Helper()
	j.check(t)
	if cost, _ := estimate(t, j.opts, "%s", j.spec()); !strings.Contains(cost.Description, description) {
		t.Errorf("it is built as %q, and not by %q", cost.Description, description)
	}
}

func TestWrittenMatricesWithOddLevels(t *testing.T) {
	g := newGenerator(t, 11)
	for name, c := range map[string]struct {
		term
		found string
	}{
		"blocks of 3":      {blocks(23, -1, written(g.dense(3)), written(g.dense(3))), "block circulant"},
		"grid of 9 by 10":  {sum(kron(band(9, -1, -1, 2, -1), identity(shape{10})), kron(identity(shape{9}), band(10, -1, 1i, 2, 3))), "multi-level Toeplitz"},
		"three odd levels": {kron(ring(5, 0, 1, 2), kron(band(3, 0, 3, 1), ring(5, -1, 1, 0, -2))), "multi-level"},
		"blocks of 4":      {sum(kron(band(17, 1, 1), written(g.dense(4))), kron(identity(shape{17}), written(g.dense(4)))), "block Toeplitz"},
	} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			checkBuiltAs(t, job{written(c.matrix), 1e-8, compiler.Options{}}, "the matrix is "+c.found)
		})
	}
}

func TestFunctionsOfATridiagonalMatrixBySines(t *testing.T) {
	for name, a := range map[string]term{
		"inverse":     inverse(band(65, -1, -1, 2, -1)),
		"indefinite":  inverse(band(66, -1, 1i, 0.3i+0.01, 1i)),
		"cutoff":      cutOff(band(65, -1, -1, 2, -1), 0.3),
		"regularized": regularized(band(65, -1, -1, 2, -1), 1e-6),
	} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			checkBuiltAs(t, job{a, 1e-8, compiler.Options{}}, "sine transform")
		})
	}
}

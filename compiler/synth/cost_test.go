package synth_test

import (
	"fmt"
	"math"
	"math/big"
	"slices"
	"strings"
	"testing"

	"example.com/circ2qasm/compiler"
)

const (
	hop       = "circulant(size=2^%d, diagonals={1: 0.5, -1: 0.5})"
	screened  = "circulant(size=2^%d, diagonals={0: 4, 1: -1, -1: -1})"
	laplacian = "circulant(size=2^%d, diagonals={0: 2, 1: -1, -1: -1})"
)

func estimate(t *testing.T, opts compiler.Options, format string, args ...any) (cost *compiler.Cost, twoQubit float64) {
	t.Helper()
	cost, err := compiler.Estimate(t.Context(), expression(fmt.Sprintf(format, args...)), opts)
	if err != nil {
		t.Fatal(err)
	}
	twoQubit, _ = new(big.Float).SetInt(cost.Counts.TwoQubit).Float64()
	return cost, twoQubit
}

func TestHeadlineFigures(t *testing.T) {
	t.Parallel()
	for _, c := range []struct {
		spec     string
		bits     int
		twoQubit float64
	}{
		{"evolve(" + hop + ", time=10) within 1e-6", 20, 1400},
		{"inverse(" + screened + ") within 1e-3", 20, 190},
		{laplacian, 20, 9*20 - 8},
		{"evolve(" + hop + ", time=10) within 1e-6", 100, 10_000},
		{"inverse(" + screened + ") within 1e-3", 100, 1000},
		{laplacian, 100, 9*100 - 8},
		{"exp(-3 * " + laplacian + ") within 1e-6", 40, 3000},
		{"inverse(" + laplacian + ", regularize=0.1) within 1e-3", 40, 3000},
	} {
		if cost, got := estimate(t, compiler.Options{}, c.spec, c.bits); got > c.twoQubit || !cost.Exact || len(cost.Assumed) > 0 {
			t.Errorf("%s at %d bits takes %g two-qubit gates, want exactly counted at most %g: %+v", c.spec, c.bits, got, c.twoQubit, cost)
		}
	}
	if cost, _ := estimate(t, narrowest, laplacian, 20); cost.Qubits > 22 {
		t.Errorf("the narrowest Laplacian takes %d qubits, want at most 22", cost.Qubits)
	}
}

// TestGrowth fits the exponent of the cost in one parameter. Logarithmic factors show as a little more than the power.
func TestGrowth(t *testing.T) {
	t.Parallel()
	const (
		walk  = "circulant(size=2^30, diagonals={1: 0.5, -1: 0.5})"
		stiff = "circulant(size=2^30, diagonals={0: 2 + 4/(%g - 1), 1: -1, -1: -1})" // the argument is kappa
		row   = "circulant(size=2^%g, diagonals={0: 4, 1: -1, -1: -1, 2: 0.5, -2: 0.5})"
	)
	for _, c := range []struct {
		name, spec  string
		opts        compiler.Options
		from, to    float64
		least, most float64
	}{
		{"lcu in log N", row, paper, 50, 400, 0.9, 1.1},
		{"product in log N", row + "^2", paper, 50, 400, 0.9, 1.1},
		{"taylor in log N", "evolve(" + row + ", time=100) within 1e-3", paper, 50, 400, 0.9, 1.1},
		{"hhl in log N", "inverse(" + row + ") within 1e-2", paper, 25, 100, 0.8, 1.1},
		{"taylor in t", "evolve(" + walk + ", time=%g) within 1e-3", paper, 1e2, 1e6, 1, 1.1},
		{"taylor in log 1/epsilon", "evolve(" + walk + ", time=100) within 10^-%g", paper, 3, 12, 0.3, 1},
		{"hhl in kappa", "inverse(" + stiff + ") within 1e-2", paper, 1e3, 1e9, 1, 1.3},
		{"hhl in 1/epsilon", "inverse(" + walk + " + 2 * identity(2^30)) within 1/%g", paper, 1e2, 1e8, 0.2, 1},
		{"qsp in t", "evolve(" + walk + `, time=%g, method="qsp") within 1e-3`, compiler.Options{}, 1e6, 1e9, 0.95, 1.1},
		{"qsvt in kappa", "inverse(toeplitz(size=2^30, diagonals={0: 2 + 4/(%g - 1), 1: -1, -1: -1})) within 1e-2", compiler.Options{}, 1e3, 1e6, 0.95, 1.1},
	} {
		_, before := estimate(t, c.opts, c.spec, c.from)
		cost, after := estimate(t, c.opts, c.spec, c.to)
		if exponent := math.Log(after/before) / math.Log(c.to/c.from); !(c.least <= exponent && exponent <= c.most) {
			t.Errorf("%s: %g to %g two-qubit gates is the power %.3f, want %g to %g", c.name, before, after, exponent, c.least, c.most)
		}
		if c.name == "hhl in log N" && (!slices.Contains(cost.Methods, "hhl") || !slices.Contains(cost.Methods, "taylor")) {
			t.Errorf("%s is by %v", c.name, cost.Methods)
		}
	}
}

// TestSharedTreesPlanQuickly would not end if a node were planned once for each path to it.
func TestSharedTreesPlanQuickly(t *testing.T) {
	t.Parallel()
	for _, step := range []string{"(A%d + adjoint(A%[1]d)) / 2", "A%d * A%[1]d", "(A%d * T + A%[1]d) / 2", "evolve(A%d + adjoint(A%[1]d), time=0.1)"} {
		const depth = 12
		lets := []string{"let T = toeplitz(size=2^30, diagonals={0: 0.5, 1: 0.5})", "let A0 = T"}
		for level := range depth {
			lets = append(lets, fmt.Sprintf("let A%d = %s", level+1, fmt.Sprintf(step, level)))
		}
		if _, twoQubit := estimate(t, compiler.Options{}, "%s; emit A%d within 0.01", strings.Join(lets, "; "), depth); twoQubit == 0 {
			t.Errorf("%s takes no gates", step)
		}
	}
}

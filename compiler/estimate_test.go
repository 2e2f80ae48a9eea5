package compiler_test

import (
	"fmt"
	"math/big"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"example.com/circ2qasm/compiler"
	"example.com/circ2qasm/ir"
)

func estimate(t *testing.T, spec string, opts compiler.Options) *compiler.Cost {
	t.Helper()
	cost, err := compiler.Estimate(t.Context(), expression(spec), opts)
	if err != nil {
		t.Fatal(err)
	}
	return cost
}

func TestEstimateEqualsARecount(t *testing.T) {
	for _, spec := range []string{"C(2,-1,0,0,0,0,0,-1)", "toeplitz(column=[1, 2i, 3, 4, 5]) * basis(2)"} {
		spec = spelledOut(spec)
		program := reread(t, compileText(t, spec, compiler.Options{}))
		var counts [3]int64 // by the number of qubits
		var depth int64
		levels := make([]int64, program.Qubits)
		for _, g := range program.Gates {
			first, last, weight := g.Q[0], g.Q[g.Arity()-1], int64(1)
			if g.Kind.String() == "swap" {
				weight = 3
			}
			counts[g.Arity()] += weight
			level := max(levels[first], levels[last]) + weight
			levels[first], levels[last], depth = level, level, max(depth, level)
		}
		cost := estimate(t, spec, compiler.Options{})
		got := []int64{int64(cost.Qubits), cost.Counts.TwoQubit.Int64(), cost.Counts.OneQubit.Int64(), cost.Counts.Depth.Int64(), int64(cost.Logical.Measurements)}
		want := []int64{int64(program.Qubits), counts[2], counts[1], depth, int64(len(program.Measures))}
		if !cost.Exact || !slices.Equal(got, want) {
			t.Errorf("%s: estimated %v, recounted %v", spec, got, want)
		}
		if !strings.Contains(cost.TRule, "a Toffoli is 4 T") {
			t.Errorf("the rule is stated as %q", cost.TRule)
		}
	}
}

// checkBounds sets the bounds against the real counts, and those against the compiled program's.
func checkBounds(t *testing.T, spec string, opts compiler.Options) {
	t.Helper()
	exact, bound := estimate(t, spec, opts), byBounds(t, spec, opts)
	if opts.Target == "" {
		checkShares(t, bound)
	}
	for name, pair := range map[string][2]*big.Int{
		"two-qubit":      {exact.Counts.TwoQubit, bound.Counts.TwoQubit},
		"one-qubit":      {exact.Counts.OneQubit, bound.Counts.OneQubit},
		"depth":          {exact.Counts.Depth, bound.Counts.Depth},
		"T":              {exact.Logical.T, bound.Logical.T},
		"Toffoli":        {exact.Logical.Toffoli, bound.Logical.Toffoli},
		"rotations":      {exact.Logical.Rotations, bound.Logical.Rotations},
		"rotation depth": {exact.Logical.RotationDepth, bound.Logical.RotationDepth},
		"T total":        {exact.TTotal, bound.TTotal},
	} {
		if pair[0].Cmp(pair[1]) > 0 {
			t.Errorf("%s, %+v: %s: %v is past its bound of %v", spec, opts, name, pair[0], pair[1])
		}
	}
	if !exact.Exact {
		return
	}
	program, err := compiler.Compile(t.Context(), expression(spec), opts)
	if err != nil {
		t.Fatal(err)
	}
	m, c := program.Manifest, exact.Counts
	if got := (ir.Counts{TwoQubit: c.TwoQubit.Int64(), OneQubit: c.OneQubit.Int64(), Depth: c.Depth.Int64()}); got != m.Counts || exact.Qubits != m.Qubits {
		t.Errorf("%s, %+v: estimated %+v on %d qubits, compiled %+v on %d", spec, opts, got, exact.Qubits, m.Counts, m.Qubits)
	}
}

func TestBoundsHold(t *testing.T) {
	specs := []string{"circulant(size=2^40, diagonals={0: 2, 1: -1, -1: -1})", "circulant(row=[sin(j^2) + 1i*cos(j^3) for j in 0..2047])"}
	for _, c := range knownAnswers {
		specs = append(specs, spelledOut(c.spec))
	}
	for _, spec := range specs {
		t.Run(spec, func(t *testing.T) {
			t.Parallel()
			checkBounds(t, spec, compiler.Options{})
		})
	}
}

func TestBoundsHoldOnRandomSpecs(t *testing.T) {
	forRandomMatrices(t, 4, func(t *testing.T, random *rand.Rand, spec string, a matrix) {
		opts := []compiler.Options{{}, {Optimize: "t"}, {Optimize: "t"}, {Optimize: "qubits"}, {Paper: true}, {Target: "readable"}}[random.IntN(6)]
		opts.Controlled = random.IntN(3) == 0
		switch random.IntN(5) {
		case 0:
			spec += " * " + list(randomValues(random, len(a), true))
		case 1:
			spec += " * basis(0)"
		case 2:
			spec = fmt.Sprintf("evolve(circulant(size=%d, diagonals={1: 1, -1: 1}), time=%.3f)", len(a)+2, 0.1+random.Float64())
		}
		checkBounds(t, fmt.Sprintf("%s within 1e-%d", spec, 2+random.IntN(5)), opts)
	})
}

func TestEstimateOfWhatCannotBeWritten(t *testing.T) {
	const spec = "inverse(circulant(size=2^100, diagonals={0: 2.01, 1: -1, -1: -1})) * basis(0) within 1e-3"
	cost := estimate(t, spec, compiler.Options{Paper: true})
	if cost.Exact || cost.Counts.TwoQubit.Cmp(big.NewInt(compiler.DefaultMaxGates)) < 0 || cost.Logical.Toffoli.Sign() == 0 {
		t.Errorf("got %+v", cost)
	}
	if _, err := compiler.Compile(t.Context(), expression(spec), compiler.Options{Paper: true}); err == nil || !strings.Contains(err.Error(), "--max-gates") {
		t.Errorf("compile gave %v", err)
	}
}

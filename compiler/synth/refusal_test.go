package synth_test

import (
	"errors"
	"fmt"
	"math"
	"slices"
	"strings"
	"testing"

	"example.com/circ2qasm/compiler"
	"example.com/circ2qasm/compiler/spec"
	"example.com/circ2qasm/compiler/synth"
	"example.com/circ2qasm/ir"
)

func TestRefusals(t *testing.T) {
	t.Parallel()
	const wide = "circulant(size=2^40, diagonals={0: 4, 1: -1, -1: -1})"
	huge := hugeOracle(t)
	for _, c := range []struct {
		spec, at, message, hint string
		opts                    compiler.Options
	}{
		{spec: "2 * evolve(circulant(row=[0, 1, 0, 0]), time=1)", at: "evolve", message: "Hermitian", hint: "(A + adjoint(A))/2"},
		{spec: "2 * evolve(circulant(row=[0, 1, 0, 1.001]), time=1)", at: "evolve", message: "Hermitian", hint: "(A + adjoint(A))/2"},
		{spec: "2 * evolve(toeplitz(column=[0, 1, 0], row=[0, 1.001, 0]), time=1)", at: "evolve", message: "Hermitian", hint: "(A + adjoint(A))/2"},
		{spec: "2 * exp(toeplitz(column=[0, 1, 0], row=[0, 2, 0]))", at: "exp", message: "Hermitian"},
		{spec: "2 * inverse(circulant(row=[1, 1, 0, 0]))", at: "inverse", message: "singular", hint: "cutoff="},
		{spec: "2 * cyclic(stiffness=circulant(row=[3, -1, 0, -1]), order=1, speed=1)", at: "cyclic", message: "resona", hint: "damping"},
		{spec: "identity(4) * identity(6)", at: "* identity(6)", message: "shape"},
		{spec: "2 * inverse(" + huge + ")", at: "inverse", message: "condition number", hint: "kappa="},
		{spec: "2 * amplify(" + huge + " * basis(0))", at: "amplify", message: "probability", hint: "probability="},
		{spec: "2 * circulant(size=2^40, diagonals={0: 1, 1: 2}, method=\"fourier\")", at: "circulant", message: "2^40 eigenvalues", hint: "leave out method="},
		{spec: "2 * inverse(toeplitz(column=[4, 1, 0]), method=\"fourier\")", at: "inverse", message: "cannot apply", hint: "leave out method="},
		{spec: "2 * inverse(" + wide + ", cutoff=0.1, method=\"hhl\")", at: "inverse", message: "cutoff=", hint: "leave out method="},
		{spec: "evolve(toeplitz(column=[0, 1, 0]), time=1, method=\"qsp\") within 1e-30", at: "1e-30", message: "out of reach", hint: "can be met"},
		{spec: wide, at: "circulant", message: "--max-qubits is 40", hint: "allow 41 qubits", opts: compiler.Options{MaxQubits: 40}},
		{spec: "inverse(" + wide + " - 1.999 * identity(2^40)) within 1e-3", at: "inverse", message: "gates", hint: "estimate", opts: paper},
	} {
		_, err := compiler.Compile(t.Context(), expression(c.spec), c.opts)
		refusal, ok := errors.AsType[*compiler.Error](err)
		if !ok || refusal.Hint == "" || !strings.Contains(refusal.Message, c.message) || !strings.Contains(refusal.Hint, c.hint) ||
			!strings.HasPrefix(err.Error(), fmt.Sprintf("test.circ:1:%d: ", 1+strings.Index(c.spec, c.at))) {
			t.Errorf("want a refusal at %q, with %q and the hint %q; got %v", c.at, c.message, c.hint, err)
		}
	}
}

// hugeOracle is a circulant whose oracle is too wide to simulate while planning.
func hugeOracle(t *testing.T) string {
	return "circulant(row=oracle(" + writeProgram(t, 40, "ry(0.3) q;\n") + "))"
}

func TestWhatCannotBeComputedIsAssumed(t *testing.T) {
	t.Parallel()
	huge := hugeOracle(t)
	for spec, want := range map[string]string{
		"inverse(" + huge + ", kappa=3) within 1e-2":         "kappa=3",
		"amplify(" + huge + " * basis(0), probability=0.01)": "probability=0.01",
	} {
		cost, _ := estimate(t, compiler.Options{}, "%s", spec)
		if !slices.ContainsFunc(cost.Assumed, func(assumed string) bool { return strings.Contains(assumed, want) }) {
			t.Errorf("%s assumes %q, want %s", spec, cost.Assumed, want)
		}
	}
}

func TestAlphaStandsInForAnUnknownNormWithAWarning(t *testing.T) {
	t.Parallel()
	cost, _ := estimate(t, compiler.Options{}, "(circuit(%s) - identity(2^40)) * basis(0) within 1e-3", writeProgram(t, 40, "ry(0.3) q;\n"))
	if cost.Norm != nil || cost.ErrorBound > 1e-3*cost.Alpha || len(cost.Warnings) != 1 || !strings.Contains(cost.Warnings[0], "relative to alpha") {
		t.Errorf("norm %v, error %g, alpha %g, warnings %q", cost.Norm, cost.ErrorBound, cost.Alpha, cost.Warnings)
	}
}

func TestAGivenProbabilitySetsTheRounds(t *testing.T) {
	t.Parallel()
	cost, _ := estimate(t, compiler.Options{}, "amplify(%s * basis(0), probability=0.01) within 1e-3", hugeOracle(t))
	// The norm is taken to be 0.1, and sin(15 asin(0.1))^2 is the first to pass 0.99.
	if want := 0.1 / math.Sin(15*math.Asin(0.1)); !strings.HasPrefix(cost.Description, "7 rounds") || math.Abs(cost.Alpha-want) > 1e-12 {
		t.Errorf("got %s with alpha %g, want 7 rounds and %g", cost.Description, cost.Alpha, want)
	}
}

func TestTheNextCandidateFollowsOneThatFailsToBuild(t *testing.T) {
	t.Parallel()
	const text = "evolve(toeplitz(size=2^10, diagonals={2: 0.5, -2: 0.5}), time=2e5) within 1e-3" // past the greatest degree
	job, err := spec.Load(t.Context(), &compiler.Source{Name: "test.circ", Text: text}, spec.Options{Expression: true})
	if err != nil {
		t.Fatal(err)
	}
	first, err := synth.Plan(t.Context(), job, synth.Options{})
	if err != nil {
		t.Fatal(err)
	}
	failure := ir.Walk(t.Context(), first.Op, func(ir.Gate) {})
	if _, unbuilt := errors.AsType[*synth.BuildError](failure); !unbuilt || !slices.Contains(first.Methods, "qsp") {
		t.Fatalf("walking a circuit by %v gives the error %v", first.Methods, failure)
	}
	second, err := synth.Plan(t.Context(), job, synth.Options{Failed: []error{failure}})
	if err != nil {
		t.Fatal(err)
	}
	explained := slices.ContainsFunc(second.Candidates, func(c synth.Candidate) bool { return strings.Contains(c.RuledOut, "cannot be built") })
	if !slices.Contains(second.Methods, "taylor") || !explained {
		t.Errorf("the second plan is by %v, among %+v", second.Methods, second.Candidates)
	}
}

package compiler_test

import (
	"fmt"
	"math"
	"testing"

	"example.com/circ2qasm/backend/sim"
	"example.com/circ2qasm/compiler"
)

// No list could hold these, or only slowly. Each program must pass, and fail for a spec that differs in one number.
func TestVerifyDecidesWhatHasNoList(t *testing.T) {
	for _, c := range []struct {
		spec, right, wrong, coverage string
		controlled                   bool
	}{
		{"circulant(size=2^40, diagonals={0: 3, 1: -1, -1: %s}) * ones()", "-1", "-1.000001", "whole", false},
		{"circulant(size=2^40, diagonals={0: 3, 1: -1}) * wave(%s)", "12345678901", "12345678902", "whole", true},
		{"toeplitz(size=10^9 + 7, diagonals={0: 2, 1: -1, -1: %s}) * wave(10^8)", "1i", "-1i", "whole", false},
		{"evolve(circulant(size=2^40, diagonals={1: 0.5, -1: 0.5}), time=%s) * wave(2^37 + 1) within 1e-4", "2", "2.001", "whole", false},
		{"circulant(size=10^6 + 3, diagonals={0: 3, 1: -1}) * wave(%s)", "12345", "12346", "whole", false},
		{"circulant(size=2^40, row=geometric(%s)) * basis(7)", "1 - 1e-7", "1 - 1.0001e-7", "whole", false},
		{"circulant(size=2^26, row=window(-10^5, %s))", "10^5", "10^5 + 1", "sampled", false},
	} {
		right := fmt.Sprintf(c.spec, c.right)
		text := &compiler.QASM{Source: compiler.Source{Text: compileText(t, right, compiler.Options{Controlled: c.controlled})}}
		for _, spec := range []string{right, fmt.Sprintf(c.spec, c.wrong)} {
			verdict, err := compiler.Verify(t.Context(), expression(spec), text, compiler.Options{})
			if err != nil || verdict.OK != (spec == right) || (verdict.Error > verdict.Allowed) == verdict.OK || verdict.Engine != sim.MPS || verdict.Coverage != c.coverage {
				t.Errorf("the program of %s, against %s: %+v, %v", right, spec, verdict, err)
			}
		}
	}
}

// The flags and the system take some 2^30 values together. Success is the sum of r^2j over the square of the sum of r^j.
func TestRunSamplesAStateThatHasNoList(t *testing.T) {
	const r = 0.999
	out, err := compiler.Run(t.Context(), expression(fmt.Sprintf("circulant(size=2^30, row=geometric(%g)) * basis(0)", r)), compiler.Options{})
	if err != nil {
		t.Fatal(err)
	}
	if want := (1 - r) / (1 + r); out.Engine != sim.MPS || math.Abs(*out.SuccessProbability/want-1) > 1e-6 {
		t.Errorf("the %s engine succeeds with probability %g, want %g", out.Engine, *out.SuccessProbability, want)
	}
}

// The simplifier joins each Toffoli of one comparator with that of the next, across a flip of their shared control.
func TestCarriesLeftOpenAcrossAFlipStaySparse(t *testing.T) {
	const spec = "circulant(size=2^40 + 1, diagonals={1: 1i, -2: 0.5}) * toeplitz(size=2^40 + 1, diagonals={1: 1i, -5: 1i}) * basis(3)"
	verdict, err := compiler.Verify(t.Context(), expression(spec), nil, compiler.Options{})
	if err != nil || !verdict.OK || verdict.Engine != sim.Sparse {
		t.Errorf("%+v, %v", verdict, err)
	}
}

package compiler_test

import (
	"cmp"
	"errors"
	"math"
	"regexp"
	"strings"
	"testing"

	"example.com/circ2qasm/compiler"
)

// knownAnswer is a small input of a kind that quantum tools are prone to get wrong.
type knownAnswer struct {
	fault  string
	spec   string // C(...) stands for circulant(row=[...])
	want   matrix
	within float64 // 0 is the default
}

var knownAnswers = []knownAnswer{
	{"bit order", "C(1,2,3,4,0,0,0,0) * basis(1)", column(2, 1, 0, 0, 0, 0, 4, 3), 0},
	{"row against column", "circulant(column=[1,2,3])", matrix{{1, 3, 2}, {2, 1, 3}, {3, 2, 1}}, 0},
	{"rectangular Toeplitz", "toeplitz(column=[1,2,3], row=[1,4,5,6])", matrix{{1, 4, 5, 6}, {2, 1, 4, 5}, {3, 2, 1, 4}, {0, 0, 0, 0}}, 0},
	{"row left out", "toeplitz(column=[1, 2+3i, 4-1i])", matrix{{1, 2 - 3i, 4 + 1i}, {2 + 3i, 1, 2 - 3i}, {4 - 1i, 2 + 3i, 1}}, 0},
	{"no last row", "hankel(column=[1,17,99])", matrix{{1, 17, 99}, {17, 99, 0}, {99, 0, 0}}, 0},
	{"Toeplitz product", "toeplitz(column=[1,3,6,10], row=[1,-1,-2,-3]) * [1,2,2,5]", column(-20, -7, 9, 33), 0},
	{"subnormal amplitudes", "circulant(row=[exp(-min(j, 64-j)^2) for j in 0..63])", tabulate(64, 64, gaussian), 0},
	{"empty branch", "C(0,0,0,0,0,1,0,0) * basis(0)", column(0, 0, 0, 1, 0, 0, 0, 0), 0},
	{"state typed to four digits", "C(0.75,0.25) * [0.5773, 0.81654]", column(0.63711, 0.75673), 0},
	{"inverse of a preparation", "C(1,1,1,1)", circulant(1, 1, 1, 1), 0},
	{"global phase", "C(-1,0)", circulant(-1, 0), 0},
	{"global phase of an evolution", "evolve(C(pi,0), time=1)", circulant(-1, 0), 0},
	{"alpha of a sum", "2*C(2,1,0,0) - C(1,0,0,-3)", circulant(3, 2, 0, 3), 0},
	{"alpha of a product", "C(2,1,0,0) * C(1,0,0,-3)", circulant(-1, 1, 0, -6), 0},
	{"tiny angle", "evolve(C(0,1), time=1e-10) * basis(0)", column(1, -1e-10i), 1e-11},
	{"angles cut short", "evolve(C(0,1), time=1/4096) * basis(0)", column(complex(math.Cos(1.0/4096), 0), -0.000244140622574681i), 0},
	{"eigenvalues of both signs", "inverse(C(-1,2,0,2)) * [15,0,0,0]", column(-7, 2, 8, 2), 0},
	{"indefinite Toeplitz", "inverse(toeplitz(column=[-1,2,0,0])) * ones()", column(0.2, 0.6, 0.6, 0.2), 0},
	{"sign of the solution", "inverse(C(3,1)) * [-4,-4]", column(-1, -1), 0},
	{"not Hermitian", "inverse(C(3,1,0,0)) * [80,0,0,0]", column(27, -1, 3, -9), 0},
	{"size not a power of two", "inverse(circulant(column=[2,2,4])) * [1,2,3]", column(0.75, -0.25, 0.25), 0},
	{"singular, with a cutoff", "inverse(circulant(column=[1,1,0,0]), cutoff=1e-9) * [1,2,3,4]", column(0.25, 1.25, 2.25, 1.25), 0},
	{"general Toeplitz solve", "inverse(toeplitz(column=[1,3,6,10], row=[1,-1,-2,-3])) * [1,2,2,5]", column(5.0/3, -1, -8.0/3, 7.0/3), 0},
	{"phases at high degree", `inverse(circulant(size=16, diagonals={0: 2.5, 1: -1, -1: -1}), method="qsp") * basis(0)`, tabulate(16, 1, screened), 1e-6},
	{"walk", "evolve(circulant(size=32, diagonals={1: 1, -1: 1}), time=1) * basis(0)", tabulate(32, 1, bessel), 0},
	{"gates with no definition", "C(2,1,0,1) * basis(0)", column(2, 1, 0, 1), 0},
}

func gaussian(i, k int) complex128 {
	d := (k - i + 64) % 64
	return complex(math.Exp(-math.Pow(float64(min(d, 64-d)), 2)), 0)
}

// screened is the Green's function 2^-|i| / 1.5 of the infinite chain, summed over its images on a ring of 16.
func screened(i, _ int) complex128 {
	return complex((math.Exp2(-float64(i))+math.Exp2(float64(i-16)))/1.5/(1-math.Exp2(-16)), 0)
}

// bessel is (-i)^d J_d(2), summed over the two ways round a ring of 32.
func bessel(i, _ int) (sum complex128) {
	for _, d := range []int{i, 32 - i} {
		sum += []complex128{1, -1i, -1, 1i}[d%4] * complex(math.Jn(d, 2), 0)
	}
	return sum
}

func spelledOut(spec string) string {
	return regexp.MustCompile(`C\(([^()]*)\)`).ReplaceAllString(spec, "circulant(row=[$1])")
}

func TestKnownAnswers(t *testing.T) {
	for _, c := range knownAnswers {
		for _, target := range compiler.Targets() {
			t.Run(c.fault+"/"+target, func(t *testing.T) {
				t.Parallel()
				opts := compiler.Options{Target: target}
				if target == "ibm" {
					opts = onSnapshot(t, "ibm_brussels")
				}
				checkPromise(t, spelledOut(c.spec), opts, c.want, cmp.Or(c.within, 1e-8))
			})
		}
	}
}

func TestSolvesByEveryMethod(t *testing.T) {
	for _, c := range []knownAnswer{
		{"eigenvalues of both signs", "inverse(C(-1,2,0,2), METHOD) * [15,0,0,0]", column(-7, 2, 8, 2), 0},
		{"not Hermitian", "inverse(C(3,1,0,0), METHOD) * [80,0,0,0]", column(27, -1, 3, -9), 0},
	} {
		for method, within := range map[string]float64{"lcu": 1e-8, "fourier": 1e-8, "qsp": 1e-6, "hhl": 3e-2} {
			t.Run(c.fault+"/"+method, func(t *testing.T) {
				t.Parallel()
				checkPromise(t, strings.Replace(spelledOut(c.spec), "METHOD", `method="`+method+`"`, 1), compiler.Options{}, c.want, within)
			})
		}
	}
}

func TestShiftAlwaysSucceeds(t *testing.T) {
	outcome, err := compiler.Run(t.Context(), expression(spelledOut("C(0,0,0,0,0,1,0,0) * basis(0)")), compiler.Options{})
	if err != nil {
		t.Fatal(err)
	}
	if p := *outcome.SuccessProbability; math.Abs(p-1) > 1e-12 {
		t.Errorf("the probability is %g", p)
	}
}

// Some readers take 1.e-10 for e - 10, and others refuse a sign, an exponent or a whole number.
func TestPortableSyntax(t *testing.T) {
	allowed := regexp.MustCompile(`^(OPENQASM 3\.0;|// .*|include "stdgates\.inc";|qubit\[\d+\] q;|bit\[\d+\] c;|c\[\d+\] = measure q\[\d+\];|` +
		`([xyzhst]|sdg|tdg|sx|r[xyz]\([0-6]\.\d+\)) q\[\d+\];|(cx|swap) q\[\d+\], q\[\d+\];)\n$`)
	for _, spec := range []string{"evolve(C(0,1), time=1e-10) * basis(0) within 1e-11", "C(2,1,0,1) * basis(0)", "hankel(column=[1, -2i, 3])"} {
		t.Run(spec, func(t *testing.T) {
			for line := range strings.Lines(compileText(t, spelledOut(spec), compiler.Options{})) {
				if !allowed.MatchString(line) {
					t.Errorf("not portable: %s", line)
				}
			}
		})
	}
}

func TestKnownRefusals(t *testing.T) {
	for _, c := range []struct{ spec, says string }{
		{"C(0,0,0,0)", "zero"},
		{"inverse(circulant(column=[1,1,0,0])) * [1,2,3,4]", "cutoff"},
		{"evolve(C(0,1,0,0), time=1)", "adjoint"},
		{"circulant([1,2,3])", "column"},
	} {
		_, err := compiler.Compile(t.Context(), expression(spelledOut(c.spec)), compiler.Options{})
		fault, ok := errors.AsType[*compiler.Error](err)
		if !ok || fault.Pos.Source == nil || !strings.Contains(fault.Message+fault.Hint, c.says) {
			t.Errorf("%s: want a refusal with a position that says %q, got %v", c.spec, c.says, err)
		}
	}
}

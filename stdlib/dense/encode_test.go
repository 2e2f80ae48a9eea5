package dense

import (
	"fmt"
	"math"
	"math/cmplx"
	"slices"
	"testing"

	"example.com/circ2qasm/internal/numeric"
	"example.com/circ2qasm/internal/optest"
	"example.com/circ2qasm/ir"
)

func expectEncodes(t *testing.T, built []Built, values []complex128, tol float64) {
	t.Helper()
	qubits := qubitsOf(len(values))
	for _, e := range built {
		t.Logf("%d values: %d cx, %d flags, scale %.4g, error %.2g", len(values), cxOf(e.Op), e.Flags, e.Scale, e.Err)
		if e.Op.Qubits() != qubits+e.Flags || !(e.Err >= 0 && e.Err <= tol) {
			t.Fatalf("%d qubits with %d flags, and error %g of %g", e.Op.Qubits(), e.Flags, e.Err, tol)
		}
		if e.Op.Qubits() <= 5 {
			optest.Check(t, e.Op)
		}
		allowed := e.Err/e.Scale + rounding(e.Op)
		for k, got := range onUniform(t, e.Op, qubits) {
			if miss := cmplx.Abs(got - numeric.Over(values[k], e.Scale)); !free(values[k]) && !(miss <= allowed) {
				t.Fatalf("value %d is off by %g, want at most %g", k, miss, allowed)
			}
		}
	}
}

// bestPrice is the fewest cx per success.
func bestPrice(built []Built, norm float64) float64 {
	return slices.Min(mapped(built, func(e Built) float64 { return float64(cxOf(e.Op)) * (e.Scale / norm) * (e.Scale / norm) }))
}

func TestSolvedWalksLeaveNoErrorThatSavesNothing(t *testing.T) {
	rng := seeded(11)
	for qubits := 2; qubits <= 8; qubits++ {
		for _, isReal := range []bool{false, true} {
			values := gaussian(rng, qubits, isReal)
			built := EncodeDiagonal(values, 1e-8)
			expectEncodes(t, built, values, 1e-8)
			if built[0].Err > 1e-12 {
				t.Errorf("%d qubits, real %v: error %g", qubits, isReal, built[0].Err)
			}
		}
	}
}

func TestEncodeDiagonal(t *testing.T) {
	rng := seeded(4)
	wave := func(k, qubits int) float64 { return math.Cos(2 * math.Pi * float64(k) / float64(int(1)<<qubits)) }
	padded := func(values []complex128, n int) []complex128 {
		return append(values[:n], slices.Repeat([]complex128{cmplx.NaN()}, len(values)-n)...)
	}
	scaled := func(values []complex128, factor complex128) []complex128 {
		return mapped(values, func(v complex128) complex128 { return v * factor })
	}
	for _, c := range []struct {
		name       string
		values     []complex128
		tol, price float64
	}{
		{"one value", []complex128{-2i}, 0, 0},
		{"two values", []complex128{1, 0.5i}, 0, 1},
		{"unit", table(5, func(int) complex128 { return 3 * phaseOf(2*rng.Float64()) }), 0, 30},
		{"nearly unit", table(4, func(int) complex128 { return cmplx.Rect(1+1e-5*rng.Float64(), rng.Float64()) }), 1e-4, 14},
		{"small real", gaussian(rng, 3, true), 0, 7},
		{"real", gaussian(rng, 7, true), 1e-9, 80},
		{"flat real", table(8, func(k int) complex128 { return complex(1/(3+wave(k, 8)), 0) }), 1e-9, 160},
		{"real times a phase", scaled(gaussian(rng, 6, true), 3+4i), 0, 63},
		{"real times a ramp", table(6, func(k int) complex128 { return complex(rng.NormFloat64(), 0) * phaseOf(0.7*float64(k)) }), 1e-9, 63},
		{"small complex", gaussian(rng, 3, false), 0, 13},
		{"complex", gaussian(rng, 6, false), 1e-8, 72},
		{"long complex", gaussian(rng, 11, false), 1e-8, 2300},
		{"positive times phases", table(5, func(k int) complex128 { return complex(1+float64(k%2), 0) * phaseOf(2*rng.Float64()) }), 0, 31},
		{"padded", padded(gaussian(rng, 6, true), 37), 0, 42},
		{"padded phases", padded(table(6, func(k int) complex128 { return phaseOf(0.7 * float64(k)) }), 37), 0, 0},
		{"smooth", table(12, func(k int) complex128 { return complex(1/(4-2*wave(k, 12)), 0) }), 5e-4, 400},
		{"smooth phases", table(12, func(k int) complex128 { return cmplx.Rect(1, 10*wave(k, 12)) }), 1e-3, 1000},
		{"huge", scaled(gaussian(rng, 4, false), 1e300), 0, 29},
		{"tiny", scaled(gaussian(rng, 4, false), 1e-300), 0, 29},
		{"subnormal entries", []complex128{1, 5e-324i, 0, -1e-310}, 0, 3},
		{"loose", gaussian(rng, 4, false), 100, 0},
	} {
		t.Run(c.name, func(t *testing.T) {
			built := EncodeDiagonal(c.values, c.tol)
			expectEncodes(t, built, c.values, c.tol)
			if _, norm := moduli(c.values); bestPrice(built, norm) > c.price*(1+1e-9) {
				t.Errorf("%.1f cx per success, want at most %g", bestPrice(built, norm), c.price)
			}
		})
	}
	for _, nothing := range [][]complex128{{0, 0}, {cmplx.NaN(), cmplx.NaN()}} {
		expectEncodes(t, EncodeDiagonal(nothing, 0), nothing, 0)
	}
}

func TestEncodeRandomMixtures(t *testing.T) {
	for seed := range 150 {
		rng := seeded(seed)
		choices := []complex128{0, 1, -1, 1i, cmplx.NaN(), 1e-9, complex(rng.Float64(), 0), cmplx.Rect(rng.Float64(), 1), 1 - 1e-13}
		rng.Shuffle(len(choices), func(i, j int) { choices[i], choices[j] = choices[j], choices[i] })
		values := table(rng.IntN(6), func(int) complex128 { return choices[rng.IntN(2+seed%7)] })
		tol := []float64{0, 1e-8, 1e-2, 0.3}[seed%4]
		expectEncodes(t, EncodeDiagonal(values, tol), values, tol)
	}
}

func TestFixedScale(t *testing.T) {
	for qubits := range 6 {
		for _, isReal := range []bool{false, true} {
			t.Run(fmt.Sprint(qubits, isReal), func(t *testing.T) {
				values := gaussian(seeded(qubits), qubits, isReal)
				n, scale, tol := len(values), 3*numeric.NormMax(values), 1e-9
				plain, mirrored := EncodeDiagonalAt(values, scale, tol), EncodeMirrored(values, scale, tol)
				expectEncodes(t, plain, values, tol)
				expectEncodes(t, mirrored, append(values, mapped(values, cmplx.Conj)...), tol)
				expectCX(t, plain[0].Op, n-1)
				expectCX(t, mirrored[0].Op, n+1)
				for _, e := range plain {
					expectCorner(t, e, 0, e.Corner)
				}
				for _, e := range mirrored {
					expectCorner(t, e, 0, e.Corner)
					expectCorner(t, e, n, e.MirrorCorner)
				}
			})
		}
	}
}

func TestMirroredNearItsScale(t *testing.T) {
	// Large values of one phase leave no twisted walk, so this takes the closed one.
	values := mapped(gaussian(seeded(1), 4, false), func(v complex128) complex128 { return 0.9 + v/100 })
	built := EncodeMirrored(values, 1, 1e-10)
	expectEncodes(t, built, append(values, mapped(values, cmplx.Conj)...), 1e-10)
	expectCX(t, built[0].Op, 18)
	expectCorner(t, built[0], 16, built[0].MirrorCorner)
}

func expectCorner(t *testing.T, e Built, k int, want ir.Matrix) {
	t.Helper()
	flag := 1 << (e.Op.Qubits() - 1)
	low, high := optest.Column(t, e.Op, e.Op.Qubits(), k), optest.Column(t, e.Op, e.Op.Qubits(), k+flag)
	optest.Equal(t, [][]complex128{{low[k], high[k], low[k+flag], high[k+flag]}}, [][]complex128{want[:]}, 1e-12)
}

func BenchmarkEncodeDiagonal(b *testing.B) {
	for _, qubits := range []int{6, 11, 14, 20} {
		for _, isReal := range []bool{false, true} {
			values := gaussian(seeded(1), qubits, isReal)
			b.Run(fmt.Sprintf("qubits=%d/real=%t", qubits, isReal), func(b *testing.B) {
				var built []Built
				for b.Loop() {
					built = EncodeDiagonal(values, 1e-8)
				}
				b.ReportMetric(bestPrice(built, numeric.NormMax(values)), "cx/success")
			})
		}
	}
}

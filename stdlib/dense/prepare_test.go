package dense

import (
	"fmt"
	"math"
	"math/bits"
	"math/cmplx"
	"testing"

	"example.com/circ2qasm/internal/numeric"
	"example.com/circ2qasm/internal/optest"
	"example.com/circ2qasm/ir"
)

func expectPrepares(t *testing.T, amplitudes []complex128, tol float64) ir.Op {
	t.Helper()
	op, err := Prepare(amplitudes, tol)
	t.Logf("%d qubits: %d cx, error %.2g", op.Qubits(), cxOf(op), err)
	if !(err >= 0 && err <= tol) {
		t.Errorf("error %g of %g", err, tol)
	}
	if op.Qubits() <= 4 {
		optest.Check(t, op)
	} else {
		optest.Program(t, ir.Controlled(op))
	}
	norm := numeric.Norm2(amplitudes)
	want := mapped(amplitudes, func(v complex128) complex128 { return numeric.Over(v, norm) })
	optest.Equal(t, [][]complex128{optest.Column(t, op, op.Qubits(), 0)}, [][]complex128{want}, err+rounding(op))
	return op
}

func TestPrepareGeneric(t *testing.T) {
	for qubits := range 13 {
		for _, isReal := range []bool{false, true} {
			most := int(PrepareCost(qubits, isReal)) + 1
			expectCX(t, expectPrepares(t, gaussian(seeded(qubits), qubits, isReal), 0), most)
		}
	}
	if got := PrepareCost(10, true); got > 516 {
		t.Errorf("a real state on 10 qubits takes %d cx", got)
	}
}

func TestPrepareSpendsErrorOnlyToSaveCX(t *testing.T) {
	for seed := range 60 {
		amplitudes := gaussian(seeded(seed), 2+seed%4, seed%3 > 0)
		exact, _ := Prepare(amplitudes, 0)
		if op, err := Prepare(amplitudes, 0.3); err > 0 && cxOf(op) >= cxOf(exact) {
			t.Errorf("seed %d: error %g for %d cx, and none for %d", seed, err, cxOf(op), cxOf(exact))
		}
	}
}

func TestPrepareUsesStructure(t *testing.T) {
	rng := seeded(9)
	of := func(qubits int, f func(k int) float64) []complex128 { return mapped(table(qubits, f), toComplex) }
	where := func(qubits int, holds func(k int) bool) []complex128 {
		return table(qubits, func(k int) complex128 { return map[bool]complex128{true: 1}[holds(k)] })
	}
	low, high, sparse := gaussian(rng, 4, false), gaussian(rng, 5, true), make([]complex128, 1<<12)
	for range 8 {
		sparse[rng.IntN(len(sparse))] = cmplx.Rect(1+rng.Float64(), rng.Float64())
	}
	for _, c := range []struct {
		name       string
		amplitudes []complex128
		tol        float64
		most       int
	}{
		{"basis state", where(6, func(k int) bool { return k == 37 }), 0, 0},
		{"product", table(10, func(k int) complex128 { return cmplx.Rect(math.Pow(0.99, float64(k)), 0.3*float64(k%1024)) }), 1e-10, 0},
		{"two factors", table(9, func(k int) complex128 { return low[k%16] * high[k/16] }), 0, 23},
		{"ghz", where(9, func(k int) bool { return k == 0 || k == 511 }), 0, 8},
		{"w", where(8, func(k int) bool { return bits.OnesCount(uint(k)) == 1 }), 0, 20},
		{"window", where(10, func(k int) bool { return k < 683 }), 0, 20},
		{"two-sided", of(8, func(k int) float64 { return math.Pow(0.9, float64(min(k, 256-k))) }), 0, 7},
		{"sine", of(12, func(k int) float64 { return math.Sin(math.Pi * (float64(k) + 0.5) / 4096) }), 1e-12, 33},
		{"sparse", sparse, 0, 50},
		{"padded", append(gaussian(rng, 7, true)[:70], make([]complex128, 58)...), 0, 64},
		{"real times a ramp", table(8, func(k int) complex128 { return cmplx.Rect(rng.NormFloat64(), 0.3*float64(k)) }), 1e-10, 130},
		{"harmonic", of(14, func(k int) float64 { return 1 / math.Sqrt(float64(k+1)) }), 1e-8, 600},
		{"bell curve", of(12, func(k int) float64 { return math.Exp(-math.Pow(float64(k-1500)/300, 2)) }), 1e-4, 170},
		{"chirp", table(11, func(k int) complex128 { return cmplx.Rect(1/float64(k+50), math.Sqrt(float64(k+50))) }), 1e-6, 400},
		{"subnormal entries", []complex128{1, 5e-324, 0, 0, 1e-310i, -1e-200, 1, 0}, 0, 3},
		{"huge", []complex128{1e307, -1e307, 3e307i, 0}, 0, 1},
	} {
		t.Run(c.name, func(t *testing.T) { expectCX(t, expectPrepares(t, c.amplitudes, c.tol), c.most) })
	}
}

func TestPrepareStaysWithinTolerance(t *testing.T) {
	for seed := range 120 {
		rng := seeded(seed)
		amplitudes := gaussian(rng, 1+rng.IntN(7), seed%3 > 0)
		decay := []float64{0, 2, 20, 700}[rng.IntN(4)]
		for k := range amplitudes[1:] {
			amplitudes[k+1] *= complex(math.Exp(-decay*rng.Float64())*float64(min(1, rng.IntN(4))), 0)
		}
		expectPrepares(t, amplitudes, []float64{0, 1e-8, 1e-3, 0.2, 5}[seed%5])
	}
}

func TestPrepareRefusesNoState(t *testing.T) {
	for _, amplitudes := range [][]complex128{{0, 0}, {1, cmplx.Inf()}, {cmplx.NaN(), 1}} {
		op, _ := Prepare(amplitudes, 0)
		if _, err := ir.Expand(op); err == nil {
			t.Errorf("%v was prepared", amplitudes)
		}
	}
}

func BenchmarkPrepare(b *testing.B) {
	for _, qubits := range []int{6, 12, 20} {
		for _, isReal := range []bool{false, true} {
			amplitudes := gaussian(seeded(1), qubits, isReal)
			b.Run(fmt.Sprintf("qubits=%d/real=%t", qubits, isReal), func(b *testing.B) {
				for b.Loop() {
					op, _ := Prepare(amplitudes, 1e-8)
					if err := ir.Walk(b.Context(), op, func(ir.Gate) {}); err != nil {
						b.Fatal(err)
					}
				}
			})
		}
	}
}

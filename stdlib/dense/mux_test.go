package dense

import (
	"math"
	"math/bits"
	"math/cmplx"
	"testing"

	"example.com/circ2qasm/internal/numeric"
	"example.com/circ2qasm/internal/optest"
	"example.com/circ2qasm/ir"
)

func TestMux(t *testing.T) {
	rng := seeded(1)
	check := func(angles []float64, most int) {
		t.Helper()
		n := len(angles)
		for _, axis := range []ir.Kind{ir.RY, ir.RZ} {
			want := diagonalRows(make([]complex128, 2*n))
			for k, angle := range angles {
				m := axis.Row().Matrix(angle)
				want[k][k], want[k][n+k], want[n+k][k], want[n+k][n+k] = m[0], m[1], m[2], m[3]
			}
			op := Mux(axis, qubitsOf(n), func() []float64 { return angles })
			optest.Equal(t, matrixOf(t, op), want, 1e-12)
			expectCX(t, op, most)
			expectCX(t, ir.Controlled(op), 2*most+2)
		}
	}
	for controls := range 6 {
		check(table(controls, func(int) float64 { return 9 * rng.NormFloat64() }), 1<<controls&^1)
	}
	check(make([]float64, 8), 0)
	check(table(4, func(k int) float64 { return 0.1 + 0.3*float64(k>>2&1) }), 2)
	check(table(4, func(k int) float64 { return math.Mod(1.3*float64(k), 4) }), 8)
}

func TestPhases(t *testing.T) {
	rng := seeded(2)
	check := func(phases []float64, most int) {
		t.Helper()
		op := Phases(mapped(phases, phaseOf))
		optest.Equal(t, matrixOf(t, op), diagonalRows(mapped(phases, phaseOf)), 1e-12)
		expectCX(t, op, most)
	}
	for qubits := range 7 {
		check(table(qubits, func(int) float64 { return rng.NormFloat64() }), max(0, 1<<qubits-2))
	}
	check(table(6, func(k int) float64 { return math.Remainder(0.37*float64(k), 2) }), 0)
	check(table(5, func(k int) float64 { return float64(bits.OnesCount(uint(k)) % 2) }), 0)
	check(table(6, func(k int) float64 { return math.Remainder(0.037*float64(k*k), 2) }), 30)
	expectCX(t, Phases([]complex128{2, -3, 1i, 0}), 0)
}

func TestLargeTablesWaitForExpand(t *testing.T) {
	const qubits = 14
	rng, calls := seeded(3), 0
	phases := table(qubits, func(int) float64 { return rng.Float64() })
	op := Mux(ir.RZ, qubits, func() []float64 { calls++; return phases })
	expectCX(t, op, 1<<qubits)
	expectCX(t, ir.Controlled(op), 2<<qubits)
	if calls != 0 {
		t.Error("the outline asked for the table")
	}
	optest.Program(t, ir.Controlled(op))
	for k, got := range onUniform(t, op, qubits) {
		if cmplx.Abs(got-phaseOf(-phases[k]/2)) > rounding(op) {
			t.Fatalf("entry %d is %v, want %v", k, got, phaseOf(-phases[k]/2))
		}
	}
	if calls != 1 {
		t.Errorf("the table was made %d times", calls)
	}
	if cost := ir.NewCosts().Of(Mux(ir.RY, 100, nil)); cost.TwoQubit.Cmp(numeric.Pow2(100)) != 0 {
		t.Errorf("100 controls take %v cx", cost.TwoQubit)
	}
}

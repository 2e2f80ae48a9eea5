package passes

import (
	"math"
	"math/rand/v2"
	"testing"

	"example.com/circ2qasm/internal/gatetest"
	"example.com/circ2qasm/ir"
	"example.com/circ2qasm/ir/target"
)

// runNative checks that the native gates are in range and make the same unitary, and returns their counts.
func runNative(t *testing.T, qubits int, gates []ir.Gate) ir.Counts {
	t.Helper()
	var o outcome
	phase, err := RunOnMachine(t.Context(), gatetest.Op(qubits, gates...), Options{Target: target.BraketVerbatim}, qubits, o.put)
	if err != nil {
		t.Fatal(err)
	}
	for _, g := range o.gates {
		isPulse := (g.Kind == ir.GPI || g.Kind == ir.GPI2) && !math.Signbit(g.Angle) && g.Angle < 2
		if !isPulse && (g.Kind != ir.RZZ || g.Angle <= 0 || g.Angle > 0.5) {
			t.Fatalf("%v leaves %v", gates, g)
		}
	}
	o.put(ir.NewRotation(ir.GPhase, phase/math.Pi))
	if d := gatetest.Distance(gatetest.Unitary(qubits, o.gates...), gatetest.Unitary(qubits, gates...)); d > ir.Rounding(o.Gates()) {
		t.Fatalf("off by %g after %d gates: %.2000v", d, o.Gates(), gates[:min(99, len(gates))])
	}
	return o.Counts
}

func TestNativeGatesKeepTheUnitary(t *testing.T) {
	for seed := range 1500 {
		qubits, gates := randomCircuit(seed)
		native, portable := runNative(t, qubits, gates), run(t, gatetest.Op(qubits, gates...), Options{})
		if native.TwoQubit > portable.TwoQubit || native.OneQubit > 4*(native.TwoQubit+int64(qubits)) || native.Depth > 3*portable.Depth+4 {
			t.Fatalf("seed %d: %+v from %+v", seed, native, portable.Counts)
		}
	}
	for _, alphabet := range alphabets[:3] {
		runNative(t, 3, gatetest.Random(rand.New(rand.NewPCG(4, 5)), 3, 10_000, alphabet...))
	}
}

func TestNativeSavings(t *testing.T) {
	g, r := ir.NewGate, ir.NewRotation
	for name, c := range map[string]struct {
		gates    []ir.Gate
		two, one int64
	}{
		"cx rz cx":            {[]ir.Gate{g(ir.CX, 0, 1), r(ir.RZ, 0.3, 1), g(ir.CX, 0, 1)}, 1, 0},
		"a leftover z":        {[]ir.Gate{r(ir.RZZ, 0.3, 0, 1), g(ir.T, 1)}, 1, 2},
		"a tiny angle":        {[]ir.Gate{r(ir.CP, 1e-9, 0, 1)}, 1, 4},
		"a negative angle":    {[]ir.Gate{r(ir.RZZ, -0.3, 0, 1)}, 1, 4},
		"cx rx cx":            {[]ir.Gate{g(ir.CX, 0, 1), r(ir.RX, 0.3, 0), g(ir.CX, 0, 1)}, 1, 8},
		"any controlled turn": {[]ir.Gate{r(ir.CRY, 0.3, 0, 1), r(ir.RX, 0.2, 1), r(ir.CRZ, 0.7, 0, 1)}, 1, 8},
		"idle qubits":         {nil, 0, 4},
	} {
		if got := runNative(t, 2, c.gates); got.TwoQubit != c.two || got.OneQubit > c.one {
			t.Errorf("%s takes %+v, want %d and at most %d", name, got, c.two, c.one)
		}
	}
}

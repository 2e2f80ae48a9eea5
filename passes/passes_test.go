package passes

import (
	"math"
	"math/big"
	"math/bits"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"example.com/circ2qasm/internal/gatetest"
	"example.com/circ2qasm/ir"
)

// outcome is what passes made of a circuit. Its last gate is the global phase.
type outcome struct {
	gates []ir.Gate
	ir.Counter
}

func (o *outcome) put(g ir.Gate) {
	o.gates = append(o.gates, g)
	o.Put(g)
}

func run(t *testing.T, op ir.Op, opts Options) *outcome {
	t.Helper()
	var o outcome
	phase, err := Run(t.Context(), op, opts, o.put)
	if err != nil {
		t.Fatal(err)
	}
	o.put(ir.NewRotation(ir.GPhase, phase/math.Pi))
	return &o
}

// check holds an outcome to every promise of the package.
func (o *outcome) check(t *testing.T, qubits int, gates []ir.Gate, opts Options) {
	t.Helper()
	columns := 1 << qubits
	if opts.FromZero {
		columns = 1
	}
	got, want := gatetest.Start(qubits, columns), gatetest.Start(qubits, columns)
	got.Apply(&ir.Program{Gates: o.gates})
	want.Apply(&ir.Program{Gates: gates})
	cost := ir.NewCosts().Of(gatetest.Op(qubits, gates...))
	if d := gatetest.Distance(got, want); d > ir.Rounding(o.Gates()) || o.TwoQubit > cost.TwoQubit.Int64() || o.OneQubit > cost.OneQubit.Int64() {
		t.Fatalf("%+v: off by %g, with %+v against %v\n%.2000v\nbecame\n%.2000v", opts, d, o.Counts, cost, gates[:min(99, len(gates))], o.gates[:min(99, len(o.gates))])
	}
}

// alphabets are mixes of gates in which different passes find work.
var alphabets = [][]ir.Kind{
	nil,
	{ir.CX, ir.CX, ir.RZ, ir.T, ir.X},
	{ir.CX, ir.H, ir.S, ir.T, ir.Tdg},
	{ir.X, ir.CX, ir.CCX, ir.RCCX, ir.Swap, ir.CSwap, ir.CP, ir.CRZ, ir.CZ},
	{ir.X, ir.X, ir.CX, ir.Swap, ir.H},
	{ir.CX, ir.RX, ir.RY, ir.RZ},
}

func randomCircuit(seed int) (qubits int, gates []ir.Gate) {
	rng := rand.New(rand.NewPCG(uint64(seed), 1))
	qubits = 1 + rng.IntN(4)
	return qubits, gatetest.Random(rng, qubits, rng.IntN(60), alphabets[seed%len(alphabets)]...)
}

func TestEachPassAlone(t *testing.T) {
	for _, p := range pipeline {
		passes := []pass{pipeline[1], p} // the later ones take only decomposed gates
		if p.name == pipeline[0].name {
			passes = []pass{p}
		}
		for seed := range 900 {
			qubits, gates := randomCircuit(seed)
			opts := Options{FromZero: seed%5 < 2}
			var o outcome
			c := newChain(passes, opts, 0, o.put)
			c.putAll(gates)
			o.put(ir.NewRotation(ir.GPhase, c.finish()/math.Pi))
			o.check(t, qubits, gates, opts)
		}
	}
}

func TestPipeline(t *testing.T) {
	for seed := range 4000 {
		qubits, gates := randomCircuit(seed)
		opts := Options{FromZero: seed%5 < 2, FewRotations: seed%7 == 0}
		o := run(t, gatetest.Op(qubits, gates...), opts)
		o.check(t, qubits, gates, opts)
		for _, g := range o.gates[:len(o.gates)-1] {
			if !g.Kind.Row().Standard || g.Kind == ir.P || g.Arity() != 1 && g.Kind != ir.CX || g.Angle < 0 || g.Angle >= 2 {
				t.Fatalf("seed %d leaves %v", seed, g)
			}
		}
	}
}

func TestStreamsLongerThanEveryWindow(t *testing.T) {
	for i, alphabet := range alphabets {
		gates, opts := gatetest.Random(rand.New(rand.NewPCG(2, 3)), 3, shortCircuit+100, alphabet...), Options{FromZero: i == 5}
		run(t, gatetest.Op(3, gates...), opts).check(t, 3, gates, opts)
	}
}

func TestSavings(t *testing.T) {
	g, r := ir.NewGate, ir.NewRotation
	cx := func(control, target int) ir.Gate { return g(ir.CX, control, target) }
	for name, c := range map[string]struct {
		gates    []ir.Gate
		opts     Options
		two, one int64
	}{
		"cx through what commutes": {[]ir.Gate{cx(0, 1), g(ir.T, 0), cx(2, 1), g(ir.X, 1), cx(0, 1)}, Options{}, 1, 2},
		"toffoli pair":             {[]ir.Gate{g(ir.RCCX, 0, 1, 2), g(ir.RCCX, 0, 1, 2)}, Options{}, 0, 0},
		"one parity twice": {
			[]ir.Gate{cx(0, 1), r(ir.RZ, 0.1, 1), cx(0, 1), cx(1, 2), g(ir.H, 2), cx(1, 0), r(ir.RZ, 0.2, 0), cx(1, 0)},
			Options{StopAfter: "cancel-again"}, 3, 2,
		},
		"a run of rotations":    {[]ir.Gate{g(ir.H, 0), r(ir.RZ, 0.3, 0), g(ir.H, 0)}, Options{}, 0, 1},
		"known controls":        {[]ir.Gate{g(ir.X, 0), g(ir.H, 1), g(ir.CCX, 0, 1, 2), g(ir.CCX, 2, 3, 1)}, Options{FromZero: true}, 1, 2},
		"swap with 0":           {[]ir.Gate{g(ir.H, 0), g(ir.Swap, 0, 1), cx(0, 2)}, Options{FromZero: true, StopAfter: "known-bits"}, 2, 1},
		"a copy that is undone": {[]ir.Gate{g(ir.H, 0), cx(0, 1), cx(1, 2), cx(0, 1), cx(1, 3)}, Options{FromZero: true}, 3, 1},
		"two cx that are one":   {[]ir.Gate{r(ir.CRY, 1, 0, 1), r(ir.CP, 3, 2, 3), g(ir.H, 3), r(ir.CP, 0, 2, 3)}, Options{}, 2, 8},
		"a swap and a cx":       {[]ir.Gate{g(ir.Swap, 0, 1), g(ir.CZ, 1, 0), r(ir.CRZ, 0, 2, 3), r(ir.CP, 0, 2, 3)}, Options{}, 2, 7},
		"nested blocks":         {[]ir.Gate{g(ir.H, 3), g(ir.H, 3), g(ir.H, 3), g(ir.H, 3), cx(0, 2), cx(1, 2), g(ir.Z, 2), cx(1, 2), cx(0, 2)}, Options{}, 0, 3},
		"a long block":          {gatetest.Random(rand.New(rand.NewPCG(4, 5)), 2, 40, ir.CRX, ir.CRY, ir.CP), Options{}, 3, 24},
	} {
		o := run(t, gatetest.Op(4, c.gates...), c.opts)
		if o.check(t, 4, c.gates, c.opts); o.TwoQubit != c.two || o.OneQubit > c.one {
			t.Errorf("%s leaves %v", name, o.gates)
		}
	}
}

// roomy is an op whose outline has more one-qubit gates than its expansion.
type roomy struct{ ir.Op }

func (r roomy) Outline(b *ir.Builder) {
	r.Expand(b)
	b.RepeatGates(3, ir.NewGate(ir.H, 0))
}

func TestOneQubitGatesAreAddedOnlyWithinTheBound(t *testing.T) {
	op := gatetest.Op(2, ir.NewGate(ir.CX, 0, 1), ir.NewGate(ir.S, 1), ir.NewGate(ir.CX, 0, 1))
	if tight, loose := run(t, op, Options{}), run(t, roomy{op}, Options{}); tight.TwoQubit != 2 || loose.TwoQubit != 1 || loose.OneQubit > 4 {
		t.Errorf("got %v without room, and %v with it", tight.gates, loose.gates)
	}
}

func TestFewRotationsKeepsCliffordAndT(t *testing.T) {
	for seed := range uint64(200) {
		gates := gatetest.Random(rand.New(rand.NewPCG(seed, 6)), 2, 40, alphabets[2]...)
		if o := run(t, gatetest.Op(2, gates...), Options{FewRotations: true}); generalAngles(o.gates[:len(o.gates)-1]) > 0 {
			t.Fatalf("%v became %v", gates, o.gates)
		}
	}
}

func TestManyGatesMergedIntoFewStayAccurate(t *testing.T) {
	const times = 1 << 20 // a power of two, so that the products below are exact
	for _, g := range []ir.Gate{ir.NewRotation(ir.RZ, 0.1, 0), ir.NewRotation(ir.P, 0.7, 0), ir.NewRotation(ir.RY, 9e-16, 0)} {
		o := run(t, ir.NewOp("many", 1, func(b *ir.Builder) { b.Repeat(big.NewInt(times), gatetest.Op(1, g), []int{0}) }), Options{})
		g.Angle = math.Mod(times*g.Angle, 4)
		if d := gatetest.Distance(gatetest.Unitary(1, o.gates...), gatetest.Unitary(1, g)); d > ir.Rounding(o.Gates()) {
			t.Errorf("%v is off by %g", g, d)
		}
	}
}

func TestStopAfter(t *testing.T) {
	gates := []ir.Gate{ir.NewGate(ir.H, 0), ir.NewGate(ir.H, 0), ir.NewGate(ir.CCX, 0, 1, 2)}
	op := gatetest.Op(3, gates...)
	for _, name := range Names() {
		run(t, op, Options{StopAfter: name}).check(t, 3, gates, Options{})
	}
	if o := run(t, op, Options{StopAfter: Names()[0]}); !slices.Equal(o.gates[:3], gates) {
		t.Errorf("a later pass ran: %v", o.gates)
	}
	if _, err := Run(t.Context(), op, Options{StopAfter: "polish"}, nil); err == nil || !strings.Contains(err.Error(), "decompose, cancel") {
		t.Errorf("got %v", err)
	}
}

func BenchmarkTwoMillionMultiplexorGates(b *testing.B) {
	const controls = 19
	rng := rand.New(rand.NewPCG(7, 8))
	var gates []ir.Gate
	for _, axis := range []ir.Kind{ir.RY, ir.RZ} {
		for k := range uint(1 << controls) {
			gates = append(gates, ir.NewRotation(axis, rng.Float64()-0.5, controls), ir.NewGate(ir.CX, min(bits.TrailingZeros(k+1), controls-1), controls))
		}
	}
	op := gatetest.Op(controls+1, gates...)
	for b.Loop() {
		if _, err := Run(b.Context(), op, Options{}, func(ir.Gate) {}); err != nil {
			b.Fatal(err)
		}
	}
}

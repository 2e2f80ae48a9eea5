package passes

import (
	"encoding/json"
	"fmt"
	"math"
	"math/bits"
	"math/cmplx"
	"math/rand/v2"
	"slices"
	"testing"

	"example.com/circ2qasm/internal/diag"
	"example.com/circ2qasm/internal/gatetest"
	"example.com/circ2qasm/ir"
	"example.com/circ2qasm/ir/target"
	"example.com/circ2qasm/passes/route"
	"example.com/circ2qasm/stdlib"
)

// deviceOf reads a device from the properties of its couplers, each with its error.
func deviceOf(t testing.TB, qubits int, gate string, couplers [][2]int, errorOf func([2]int) float64) *target.Device {
	t.Helper()
	var gates []any
	for _, c := range couplers {
		gates = append(gates, map[string]any{"gate": gate, "qubits": c, "parameters": []any{map[string]any{"name": "gate_error", "value": errorOf(c)}}})
	}
	text, err := json.Marshal(map[string]any{
		"n_qubits": qubits, "basis_gates": []string{gate, "rz", "sx", "x"}, "fractional_gates": []string{"rx", "rzz"},
		"coupling_map": couplers, "gates": gates,
	})
	if err != nil {
		t.Fatal(err)
	}
	device, err := target.ReadDevice([]diag.Source{{Name: "test", Text: string(text)}})
	if err != nil {
		t.Fatal(err)
	}
	return device
}

// randomDevice is a tree of one-way couplers with uneven errors, and a few more couplers that may be dead.
func randomDevice(t *testing.T, rng *rand.Rand, qubits int) *target.Device {
	order, errors := rng.Perm(qubits), map[[2]int]float64{}
	var couplers [][2]int
	for i := 1; i < 2*qubits-1-rng.IntN(qubits); i++ {
		pair, chance := rng.Perm(qubits), []float64{1, 0.01}[rng.IntN(2)]
		if i < qubits {
			pair, chance = []int{order[i], order[max(0, i-1-rng.IntN(2))]}, math.Pow(10, -1-2*rng.Float64())
		}
		if c := [2]int(pair); errors[c]+errors[[2]int{c[1], c[0]}] == 0 {
			couplers, errors[c] = append(couplers, c), chance
		}
	}
	return deviceOf(t, qubits, []string{"cz", "ecr", "cx"}[rng.IntN(3)], couplers, func(c [2]int) float64 { return errors[c] })
}

func line(t testing.TB, qubits int, errorOf func([2]int) float64) *target.Device {
	var couplers [][2]int
	for q := 1; q < qubits; q++ {
		couplers = append(couplers, [2]int{q - 1, q})
	}
	return deviceOf(t, qubits, "cz", couplers, errorOf)
}

func even([2]int) float64 { return 0.01 }

func routingOn(d *target.Device, qubits int) Routing {
	return Routing{Options: route.Options{Device: d, Qubits: qubits, Limit: len(d.Live), Clean: qubits}}
}

// routed runs gates on a device, and holds the result to the device's rules and to the gates' own unitary.
func routed(t *testing.T, gates []ir.Gate, r Routing) (*outcome, Placement) {
	t.Helper()
	var o outcome
	phase, at, err := RunOnDevice(t.Context(), gatetest.Op(r.Qubits, gates...), Options{FromZero: r.Clean == 0}, r, o.put)
	if err != nil {
		t.Fatal(err)
	}
	used := slices.Concat(at.Out, at.Passed)
	if len(used) > r.Limit || slices.ContainsFunc(slices.Concat(used, at.In), func(q int) bool { return !slices.Contains(r.Device.Live, q) || !slices.Contains(used, q) }) {
		t.Fatalf("%+v is not within %d of the qubits %v", at, r.Limit, r.Device.Live)
	}
	for _, g := range o.gates {
		allowed := g.Kind == ir.RZ || g.Kind == ir.SX || g.Kind == ir.X || g.Kind == ir.RX && r.Fractional
		if g.Arity() == 2 {
			allowed = r.Device.Allows(g.Kind, int(g.Q[0]), int(g.Q[1])) && (g.Kind != ir.RZZ || r.Fractional && g.Angle > 0 && g.Angle <= 0.5)
		}
		if !allowed || g.Angle < 0 || g.Angle >= 2 || slices.ContainsFunc(g.Q[:g.Arity()], func(q int32) bool { return !slices.Contains(used, int(q)) }) {
			t.Fatalf("%v does not fit the device, or %+v", g, at)
		}
	}

	// One random vector over the qubits that are not clean meets every column.
	spread := func(index int, qubits []int) (spread int) {
		for bit, q := range qubits {
			spread |= index >> bit & 1 << q
		}
		return spread
	}
	rng := rand.New(rand.NewPCG(1, 1))
	got, want := gatetest.Start(r.Device.Qubits, 1), gatetest.Start(r.Qubits, 1)
	for index := range 1 << r.Clean {
		want[0][index] = cmplx.Rect(math.Pow(2, -float64(r.Clean)/2), 2*math.Pi*rng.Float64())
		got[0][spread(index, at.In)] = want[0][index] * cmplx.Rect(1, phase)
	}
	got.Apply(&ir.Program{Gates: o.gates})
	want.Apply(&ir.Program{Gates: gates})
	for index, a := range want[0] {
		if d := cmplx.Abs(got[0][spread(index, at.Out)] - a); !(d <= ir.Rounding(o.Gates()+int64(len(gates)))) {
			t.Fatalf("amplitude %d is off by %g, with %+v", index, d, at)
		}
	}
	return &o, at
}

func TestRandomCircuitsOnRandomDevices(t *testing.T) {
	for seed := range 250 {
		t.Run(fmt.Sprint(seed), func(t *testing.T) {
			rng := rand.New(rand.NewPCG(uint64(seed), 2))
			sites := 2 + rng.IntN(7)
			r := routingOn(randomDevice(t, rng, sites), 1+rng.IntN(sites))
			r.Limit, r.Clean, r.Fractional, r.Hasty = r.Qubits+rng.IntN(sites-r.Qubits+1), rng.IntN(r.Qubits+1), seed%3 == 0, seed%8 != 0
			routed(t, gatetest.Random(rng, r.Qubits, rng.IntN(50), alphabets[seed%len(alphabets)]...), r)
		})
	}
}

// Swaps and bridges are cheaper through a work qubit before its first use and after its last.
func TestWorkQubitsOnRandomDevices(t *testing.T) {
	for seed := range 100 {
		rng := rand.New(rand.NewPCG(uint64(seed), 4))
		sites := 4 + rng.IntN(4)
		r := routingOn(randomDevice(t, rng, sites), sites-rng.IntN(2))
		r.Work, r.Hasty = 1+rng.IntN(r.Qubits-2), true
		r.Clean = r.Qubits - r.Work
		gates := gatetest.Random(rng, r.Clean, 8)
		for work := r.Clean; work < r.Qubits; work++ {
			q := rng.Perm(r.Clean)
			and := ir.NewGate(ir.RCCX, q[0], q[1], work)
			gates = slices.Concat(gates, []ir.Gate{and, ir.NewRotation(ir.CP, rng.Float64(), work, rng.IntN(r.Clean)), and}, gatetest.Random(rng, r.Clean, 8))
		}
		routed(t, gates, r)
	}
}

// On a line, the two commonest controls flank the target. Each use of the next two takes two more cx, and not three.
func TestAMultiplexorOnALine(t *testing.T) {
	const stops, rounds = 16, 8
	var gates []ir.Gate
	for i := 1; i <= stops*rounds; i++ {
		control := min(3, bits.TrailingZeros(uint(i)))
		gates = append(gates, ir.NewRotation(ir.RX, 0.1, 4), ir.NewRotation(ir.RY, 0.3, 4), ir.NewGate(ir.CX, control, 4))
	}
	if o, _ := routed(t, gates, routingOn(line(t, 5, even), 5)); o.TwoQubit > (stops+2*4)*rounds+4 {
		t.Errorf("%d links take %d gates", stops*rounds, o.TwoQubit)
	}
}

// Unless the sign travels beside the carry, a ladder takes well over twice its own gates.
func TestALadderOnAHeavyHexLattice(t *testing.T) {
	file, _ := target.Snapshot("ibm_kingston")
	device, err := target.ReadDevice([]diag.Source{file})
	if err != nil {
		t.Fatal(err)
	}
	ladder := stdlib.Ladder{Bits: 20}
	cost := ir.NewCosts().Of(ladder)
	r := routingOn(device, ladder.Qubits()+cost.Work)
	r.Clean, r.Work, r.Hasty = ladder.Qubits(), cost.Work, true
	var counter ir.Counter
	if _, _, err := RunOnDevice(t.Context(), ladder, Options{}, r, counter.Put); err != nil || counter.TwoQubit > 2*cost.TwoQubit.Int64() {
		t.Errorf("%d gates become %d; %v", cost.TwoQubit, counter.TwoQubit, err)
	}
}

// A qubit may be met first in a later window, or never by a cx, while others have been swapped through its site.
func TestRoutingAcrossWindows(t *testing.T) {
	rng := rand.New(rand.NewPCG(3, 3))
	gates := gatetest.Random(rng, 3, 90_000, ir.CX, ir.RX, ir.RY, ir.RY)
	for range 200 {
		gates = append(gates, ir.NewRotation(ir.RY, rng.Float64(), 5), ir.NewRotation(ir.RZ, rng.Float64(), 5))
	}
	routed(t, append(gates, gatetest.Random(rng, 5, 100)...), routingOn(line(t, 7, even), 6))
}

func TestEveryPairOnALineCostsTwoGates(t *testing.T) {
	const qubits = 7
	var gates []ir.Gate
	for i := range qubits {
		for j := i + 1; j < qubits; j++ {
			gates = append(gates, ir.NewGate(ir.CX, i, j), ir.NewRotation(ir.RY, 0.1, j))
		}
	}
	if o, _ := routed(t, gates, routingOn(line(t, qubits, even), qubits)); o.TwoQubit > qubits*(qubits-1) {
		t.Errorf("%d pairs take %d gates", qubits*(qubits-1)/2, o.TwoQubit)
	}
}

func TestAChainTakesNoSwapsAndTheBestCouplers(t *testing.T) {
	device := line(t, 10, func(c [2]int) float64 {
		if c[0] >= 5 && c[1] <= 8 {
			return 0.002
		}
		return 0.01
	})
	var gates []ir.Gate
	for _, pair := range [][2]int{{2, 0}, {3, 1}, {0, 3}, {2, 0}} {
		gates = append(gates, ir.NewRotation(ir.RY, 0.3, pair[0]), ir.NewGate(ir.CX, pair[0], pair[1]))
	}
	o, at := routed(t, gates, routingOn(device, 4))
	if slices.Sort(at.In); o.TwoQubit != 4 || !slices.Equal(at.In, []int{5, 6, 7, 8}) {
		t.Errorf("%d gates on %v", o.TwoQubit, at.In)
	}
}

func TestAControlledPhaseIsOneFractionalGate(t *testing.T) {
	r := routingOn(line(t, 2, even), 2)
	r.Fractional = true
	if o, _ := routed(t, []ir.Gate{ir.NewRotation(ir.CP, -0.3, 1, 0)}, r); o.TwoQubit != 1 {
		t.Errorf("it takes %v", o.gates)
	}
}

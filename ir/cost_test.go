package ir_test

import (
	"math/big"
	"math/rand/v2"
	"testing"

	"example.com/circ2qasm/ir"
)

func TestLogicalCounter(t *testing.T) {
	rz := func(angle float64, q int) ir.Gate { return ir.NewRotation(ir.RZ, angle, q) }
	for _, c := range []struct {
		name  string
		gates []ir.Gate
		want  [4]int64 // T, Toffoli, rotations, rotation depth
	}{
		{"cliffords", []ir.Gate{ir.NewGate(ir.H, 0), ir.NewGate(ir.S, 0), rz(-1.5, 0), ir.NewGate(ir.Swap, 0, 1), ir.NewRotation(ir.GPhase, 0.1)}, [4]int64{}},
		{"t angles", []ir.Gate{ir.NewGate(ir.Tdg, 0), rz(-0.75, 0), ir.NewRotation(ir.RY, 1.25, 1)}, [4]int64{3, 0, 0, 0}},
		{"controlled s", []ir.Gate{ir.NewRotation(ir.CP, 0.5, 0, 1)}, [4]int64{3, 0, 0, 0}},
		{"toffolis", []ir.Gate{ir.NewGate(ir.CCX, 0, 1, 2), ir.NewGate(ir.RCCX, 0, 1, 2), ir.NewGate(ir.CSwap, 0, 1, 2)}, [4]int64{0, 3, 0, 0}},
		{"side by side", []ir.Gate{rz(0.1, 0), rz(0.2, 1)}, [4]int64{0, 0, 2, 1}},
		{"staggered by a t", []ir.Gate{ir.NewGate(ir.T, 0), rz(0.1, 0), rz(0.2, 1)}, [4]int64{1, 0, 2, 2}},
		{"joined by a cx", []ir.Gate{rz(0.1, 0), ir.NewGate(ir.CX, 0, 1), rz(0.2, 1)}, [4]int64{0, 0, 2, 2}},
	} {
		var counter ir.LogicalCounter
		for _, g := range c.gates {
			counter.Put(g)
		}
		if got := [4]int64{counter.T, counter.Toffoli, counter.Rotations, counter.RotationDepth}; got != c.want {
			t.Errorf("%s: got %v, want %v", c.name, got, c.want)
		}
	}
}

// nestedOp has random gates, and calls, repeats and conjugations of shallower ops.
func nestedOp(random *rand.Rand, depth int) ir.Op {
	const qubits = 5
	gates := make([]ir.Gate, 1+random.IntN(8))
	for i := range gates {
		angle := []float64{0.25, 0.5, random.Float64()}[random.IntN(3)]
		gates[i] = ir.NewRotation(ir.Kind(random.IntN(int(ir.NumKinds))), angle, random.Perm(qubits)[:3]...)
	}
	if depth == 0 {
		return ir.NewOp("leaf", qubits, func(b *ir.Builder) { b.Add(gates...) })
	}
	outer, inner := nestedOp(random, depth-1), nestedOp(random, depth-1)
	wires, times := random.Perm(qubits), big.NewInt(1+random.Int64N(3))
	return ir.NewOp("branch", qubits, func(b *ir.Builder) {
		b.Add(gates...)
		b.Around(func() { b.Call(outer, wires) }, func() { b.Repeat(times, inner, ir.Span(0, qubits)) })
	})
}

func TestResourcesAgainstTheStream(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for trial := range 100 {
		op := nestedOp(random, trial%4)
		var logical ir.LogicalCounter
		if err := ir.Walk(t.Context(), op, logical.Put); err != nil {
			t.Fatal(err)
		}
		r := ir.ResourcesOf(op)
		if r.T.Int64() != logical.T || r.Toffoli.Int64() != logical.Toffoli || r.Rotations.Int64() != logical.Rotations {
			t.Errorf("trial %d: folded %v, %v, %v; streamed %+v", trial, &r.T, &r.Toffoli, &r.Rotations, logical)
		}
		if r.RotationDepth().Int64() < logical.RotationDepth {
			t.Errorf("trial %d: the bound %v is under the rotation depth %d", trial, r.RotationDepth(), logical.RotationDepth)
		}
	}
}

// unbuildable has a table that must never be asked for.
type unbuildable struct{}

func (unbuildable) Name() string       { return "unbuildable" }
func (unbuildable) Qubits() int        { return 2 }
func (unbuildable) Expand(*ir.Builder) { panic("expanded") }
func (unbuildable) Outline(b *ir.Builder) {
	b.RepeatGates(1000, ir.NewRotation(ir.RY, 1, 0), ir.NewRotation(ir.RY, 1, 1))
}

func TestResourcesOfHugeSketch(t *testing.T) {
	times := new(big.Int).Lsh(big.NewInt(1), 100)
	r := ir.ResourcesOf(ir.NewOp("many", 2, func(b *ir.Builder) { b.Repeat(times, unbuildable{}, ir.Span(0, 2)) }))
	want := new(big.Int).Mul(times, big.NewInt(2000))
	if r.Rotations.Cmp(want) != 0 || r.Unknown.Cmp(want) != 0 || r.RotationDepth().Cmp(want) != 0 {
		t.Errorf("got %v rotations, %v unknown, and rotation depth %v; want %v of each", &r.Rotations, &r.Unknown, r.RotationDepth(), want)
	}
}

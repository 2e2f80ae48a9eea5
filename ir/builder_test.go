package ir_test

import (
	"context"
	"errors"
	"math/big"
	"math/rand/v2"
	"slices"
	"testing"

	"example.com/circ2qasm/internal/gatetest"
	"example.com/circ2qasm/ir"
)

// unitaryOf walks op, and returns its matrix where the work qubits start and end in 0.
// It also holds the walk against the op's costs.
func unitaryOf(t *testing.T, op ir.Op) gatetest.Columns {
	t.Helper()
	var gates []ir.Gate
	var counter ir.Counter
	if err := ir.Walk(t.Context(), op, func(g ir.Gate) { gates = append(gates, g); counter.Put(g) }); err != nil {
		t.Fatal(err)
	}
	cost := ir.NewCosts().Of(op)
	if cost.TwoQubit.Int64() < counter.TwoQubit || cost.OneQubit.Int64() < counter.OneQubit {
		t.Errorf("%s costs %v, but has %+v", op.Name(), cost, counter.Counts)
	}
	m := gatetest.Start(op.Qubits()+cost.Work, 1<<op.Qubits())
	m.Apply(&ir.Program{Gates: gates})
	for k := range m {
		m[k] = m[k][:len(m)]
	}
	return m
}

// flat is what a builder's calls mean: gates, each under a list of controls.
type flat []controlledGate

type controlledGate struct {
	ir.Gate
	controls []ir.Control
}

func (f flat) unitary(qubits int) gatetest.Columns {
	p := &ir.Program{Qubits: qubits, Controls: map[int][]ir.Control{}}
	for i, g := range f {
		p.Gates, p.Controls[i] = append(p.Gates, g.Gate), g.controls
	}
	return gatetest.OfProgram(p)
}

func (f flat) inverse() (result flat) {
	for _, g := range slices.Backward(f) {
		result = append(result, controlledGate{g.Inverse(), g.controls})
	}
	return result
}

func (f flat) under(controls ...ir.Control) (result flat) {
	for _, g := range f {
		result = append(result, controlledGate{g.Gate, slices.Concat(g.controls, controls)})
	}
	return result
}

func (f flat) on(wires []int) (result flat) {
	for _, g := range f {
		controls := slices.Clone(g.controls)
		for i := range controls {
			controls[i].Qubit = wires[controls[i].Qubit]
		}
		result = append(result, controlledGate{g.On(wires), controls})
	}
	return result
}

func flatOf(gates []ir.Gate, wires []int) (result flat, moved []ir.Gate) {
	for _, g := range gates {
		result, moved = append(result, controlledGate{Gate: g.On(wires)}), append(moved, g.On(wires))
	}
	return result, moved
}

// randomSteps returns a random use of the builder on wires, and its meaning.
func randomSteps(rng *rand.Rand, wires []int, depth int) (write func(*ir.Builder), meaning flat) {
	wires = slices.Clone(wires)
	rng.Shuffle(len(wires), func(i, k int) { wires[i], wires[k] = wires[k], wires[i] })
	times := rng.IntN(3)
	if depth == 0 || len(wires) == 0 {
		meaning, gates := flatOf(gatetest.Random(rng, len(wires), rng.IntN(3)), wires)
		if rng.IntN(3) == 0 {
			return func(b *ir.Builder) { b.RepeatGates(times, gates...) }, slices.Repeat(meaning, times)
		}
		return func(b *ir.Builder) { b.Add(gates...) }, meaning
	}
	switch choice := rng.IntN(7); choice {
	case 0, 1:
		first, a := randomSteps(rng, wires, depth-1)
		second, c := randomSteps(rng, wires, depth-1)
		if choice == 0 {
			return func(b *ir.Builder) { first(b); second(b) }, slices.Concat(a, c)
		}
		return func(b *ir.Builder) { b.Around(func() { first(b) }, func() { second(b) }) }, slices.Concat(a, c, a.inverse())
	case 2:
		inner, a := randomSteps(rng, wires, depth-1)
		return func(b *ir.Builder) { b.Inverse(func() { inner(b) }) }, a.inverse()
	case 3:
		var controls []ir.Control
		for _, wire := range wires[:min(times, len(wires))] {
			controls = append(controls, ir.Control{Qubit: wire, OnZero: rng.IntN(2) == 0})
		}
		inner, a := randomSteps(rng, wires[len(controls):], depth-1)
		return func(b *ir.Builder) { b.When(controls, func() { inner(b) }) }, a.under(controls...)
	case 4:
		own := len(wires) - 1
		inner, a := randomSteps(rng, ir.Span(0, own), depth-1)
		op := ir.Controlled(ir.NewOp("inner", own, inner))
		return func(b *ir.Builder) { b.CallAdjoint(op, wires) }, a.under(ir.Control{Qubit: own}).on(wires).inverse()
	default:
		inner, a := randomSteps(rng, ir.Span(0, len(wires)), depth-1)
		op := ir.NewOp("inner", len(wires), inner)
		return func(b *ir.Builder) { b.Repeat(big.NewInt(int64(times)), op, wires) }, slices.Repeat(a.on(wires), times)
	}
}

func TestBuilderMeansWhatItSays(t *testing.T) {
	const qubits = 5
	for seed := range uint64(1500) {
		write, meaning := randomSteps(rand.New(rand.NewPCG(seed, 1)), ir.Span(0, qubits), 4)
		wantSame(t, seed, unitaryOf(t, ir.NewOp("random", qubits, write)), meaning.unitary(qubits))
	}
}

func TestEveryGateUnderControls(t *testing.T) {
	for _, g := range everyGate() {
		op, meaning := gatetest.Op(g.Arity(), g), flat{{Gate: g}}
		for range 3 {
			op, meaning = ir.Controlled(op), meaning.under(ir.Control{Qubit: op.Qubits()})
			wantSame(t, op.Name()+" of "+g.String(), unitaryOf(t, op), meaning.unitary(op.Qubits()))
		}
	}
}

func TestOnlyTheMiddleOfAroundIsControlled(t *testing.T) {
	op := ir.NewOp("around", 2, func(b *ir.Builder) { b.Around(func() { b.Gate(ir.CX, 0, 1) }, func() { b.Gate(ir.Z, 1) }) })
	if got := ir.NewCosts().Of(ir.Controlled(op)).TwoQubit.Int64(); got != 3 {
		t.Errorf("%d two-qubit gates, want 3", got)
	}
}

func TestWorkQubitsAreAStack(t *testing.T) {
	callee := ir.NewOp("callee", 1, func(b *ir.Builder) { b.Gate(ir.CZ, 0, b.Work(1)[0]) })
	op := ir.NewOp("caller", 1, func(b *ir.Builder) {
		b.Scope(func() { b.Gate(ir.Z, b.Work(2)[1]) })
		b.Call(callee, b.Work(1))
	})
	var got []ir.Gate
	err := ir.Walk(t.Context(), op, func(g ir.Gate) { got = append(got, g) })
	if want := []ir.Gate{ir.NewGate(ir.Z, 2), ir.NewGate(ir.CZ, 1, 3)}; err != nil || !slices.Equal(got, want) {
		t.Errorf("got %v, %v", got, err)
	}
}

func TestWalkReportsFailure(t *testing.T) {
	failure := errors.New("no table")
	broken := ir.NewOp("broken", 1, func(b *ir.Builder) { b.Fail(failure) })
	if err := ir.Walk(t.Context(), ir.Controlled(broken), func(ir.Gate) {}); !errors.Is(err, failure) {
		t.Errorf("got %v", err)
	}
}

func TestWalkStopsWhenCancelled(t *testing.T) {
	flip := ir.NewGate(ir.X, 0)
	for _, write := range []func(*ir.Builder){
		func(b *ir.Builder) { b.Repeat(new(big.Int).Lsh(big.NewInt(1), 100), gatetest.Op(1, flip), []int{0}) },
		func(b *ir.Builder) { b.RepeatGates(1e8, flip) },
	} {
		ctx, cancel := context.WithCancel(t.Context())
		count := 0
		err := ir.Walk(ctx, ir.NewOp("long", 1, write), func(ir.Gate) { count++; cancel() })
		if cancel(); !errors.Is(err, context.Canceled) || count > 1e5 {
			t.Errorf("got %v after %d gates", err, count)
		}
	}
}

func TestWalkSkipsRepeatsOfNothing(t *testing.T) {
	op := ir.NewOp("idle", 1, func(b *ir.Builder) { b.Repeat(big.NewInt(1e18), gatetest.Op(1), []int{0}) })
	if err := ir.Walk(t.Context(), op, func(g ir.Gate) { t.Errorf("got %v", g) }); err != nil {
		t.Error(err)
	}
}

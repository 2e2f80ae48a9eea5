package stdlib

import (
	"slices"

	"example.com/circ2qasm/ir"
)

// conjunction leaves at most count wires, for count >= 2, that are all 1 just where the given ones were.
// It belongs in the outer half of a pair, and takes one work qubit however many wires there are:
// wherever an AND came out 1 its inputs are known, so they can hold the next ones (Khattar and Gidney).
func conjunction(b *ir.Builder, wires []int, count int) []int {
	if len(wires) <= count {
		return wires
	}
	results := b.Work(1)
	b.Gate(ir.RCCX, wires[0], wires[1], results[0])
	andInto := func(known int, pair []int) {
		b.Gate(ir.X, known)
		b.Gate(ir.RCCX, pair[0], pair[1], known)
	}
	var spare []int // spare[i] is 1 wherever results[:i+1] all are
	pair, rest := wires[:2], wires[2:]
	for len(rest) >= 2 && len(results)+len(rest) > count {
		andInto(pair[1], rest)
		results, spare = append(results, pair[1]), append(spare, pair[0])
		pair, rest = rest[:2], rest[2:]
	}
	results = append(results, rest...)
	for n := len(results); n > count; n-- {
		andInto(spare[n-3], results[n-2:])
		results = append(results[:n-2], spare[n-3])
	}
	return results
}

// whereZero calls act with at most count wires that are all 1 just where zeros are all 0 and ones all 1.
func whereZero(b *ir.Builder, zeros, ones []int, count int, act func(wires []int)) {
	b.Scope(func() {
		var wires []int
		b.Around(func() {
			b.Each(ir.X, zeros)
			wires = conjunction(b, slices.Concat(zeros, ones), count)
		}, func() { act(wires) })
	})
}

// Reflection is I - 2|0><0|. From 3 qubits on it costs 6*Bits - 12 cx, and at most one work qubit.
type Reflection struct{ Bits int }

// Name implements ir.Op.
func (Reflection) Name() string { return "reflect" }

// Qubits implements ir.Op.
func (r Reflection) Qubits() int { return r.Bits }

// Expand implements ir.Op.
func (r Reflection) Expand(b *ir.Builder) { r.expand(b, nil) }

// ExpandControlled implements ir.Controllable.
func (r Reflection) ExpandControlled(b *ir.Builder, control int) { r.expand(b, []int{control}) }

func (r Reflection) expand(b *ir.Builder, controls []int) {
	whereZero(b, ir.Span(0, r.Bits), controls, 3, func(w []int) {
		switch len(w) {
		case 0:
			b.Rotate(ir.GPhase, 1)
		case 1:
			b.Gate(ir.Z, w[0])
		case 2:
			b.Gate(ir.CZ, w[0], w[1])
		default:
			b.Around(func() { b.Gate(ir.H, w[2]) }, func() { b.Gate(ir.CCX, w...) })
		}
	})
}

// FlagFailure flips its last qubit unless the Bits before it are all 0.
type FlagFailure struct{ Bits int }

// Name implements ir.Op.
func (FlagFailure) Name() string { return "flag_failure" }

// Qubits implements ir.Op.
func (f FlagFailure) Qubits() int { return f.Bits + 1 }

// Expand implements ir.Op.
func (f FlagFailure) Expand(b *ir.Builder) {
	b.Gate(ir.X, f.Bits)
	b.Around(func() { b.Gate(ir.H, f.Bits) }, func() {
		b.Call(ir.Controlled(Reflection(f)), ir.Span(0, f.Bits+1))
	})
}

package stdlib

import (
	"math/big"
	"math/bits"

	"example.com/circ2qasm/ir"
)

// IndexBits is the width of a register that tells count things apart.
func IndexBits(count int) int { return bits.Len(uint(count - 1)) }

const uncontrolled = -1

// iterate calls act for each term below count, with a wire that is 1 just where control is 1 and the index
// is that term, at about 7 cx a term. An index past the end counts as one of the terms.
func iterate(b *ir.Builder, index []int, first, count, control int, act func(term, control int)) {
	if count == 1 {
		act(first, control)
		return
	}
	level := IndexBits(count) - 1
	bit, half := index[level], 1<<level
	if control == uncontrolled {
		b.Gate(ir.X, bit)
		iterate(b, index, first, half, bit, act)
		b.Gate(ir.X, bit)
		iterate(b, index, first+half, count-half, bit, act)
		return
	}
	b.Scope(func() {
		both := b.Work(1)[0]
		b.Add(ir.NewGate(ir.X, bit), ir.NewGate(ir.RCCX, control, bit, both), ir.NewGate(ir.X, bit))
		iterate(b, index, first, half, both, act)
		b.Gate(ir.CX, control, both)
		iterate(b, index, first+half, count-half, both, act)
		b.Gate(ir.RCCX, control, bit, both)
	})
}

// Select applies the op that an index names. Its qubits are those of its widest op, then Index more.
// A nil op is the identity.
type Select struct {
	Ops   []ir.Op
	Width int // qubits before the index
}

// Name implements ir.Op.
func (*Select) Name() string { return "select" }

// Qubits implements ir.Op.
func (s *Select) Qubits() int { return s.Width + IndexBits(len(s.Ops)) }

// Expand implements ir.Op.
func (s *Select) Expand(b *ir.Builder) { s.ExpandControlled(b, uncontrolled) }

// ExpandControlled implements ir.Controllable.
func (s *Select) ExpandControlled(b *ir.Builder, control int) {
	iterate(b, ir.Span(s.Width, IndexBits(len(s.Ops))), 0, len(s.Ops), control, func(term, control int) {
		switch op := s.Ops[term]; {
		case op == nil:
		case control == uncontrolled:
			b.Call(op, ir.Span(0, op.Qubits()))
		default:
			b.Call(ir.Controlled(op), ir.Span(0, op.Qubits()), []int{control})
		}
	})
}

// Lookup flips the bits of a register by the word that an index names. Its qubits are the index, then the register.
type Lookup struct {
	Words []*big.Int // two or more
	Bits  int
}

// Name implements ir.Op.
func (*Lookup) Name() string { return "look_up" }

// Qubits implements ir.Op.
func (l *Lookup) Qubits() int { return IndexBits(len(l.Words)) + l.Bits }

// Expand implements ir.Op. The first word is written outright, and the others as their difference from it.
func (l *Lookup) Expand(b *ir.Builder) {
	var r Registers
	index, register := r.Take(IndexBits(len(l.Words))), r.Take(l.Bits)
	for bit, wire := range register {
		if l.Words[0].Bit(bit) == 1 {
			b.Gate(ir.X, wire)
		}
	}
	iterate(b, index, 0, len(l.Words), uncontrolled, func(term, control int) {
		for bit, wire := range register {
			if l.Words[term].Bit(bit) != l.Words[0].Bit(bit) {
				b.Gate(ir.CX, control, wire)
			}
		}
	})
}

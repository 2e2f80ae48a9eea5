package stdlib

import "example.com/circ2qasm/ir"

// Ladder selects among three involutions, whose sums are the symmetric three-point stencils.
// Its qubits are x, of at least 2 bits, then a and g. With a alone it swaps each even x with x+1,
// and with both it swaps each odd x with x+1; those two add up to the shift plus its inverse.
type Ladder struct{ Bits int }

// Name implements ir.Op.
func (Ladder) Name() string { return "ladder" }

// Qubits implements ir.Op.
func (l Ladder) Qubits() int { return l.Bits + 2 }

// Expand implements ir.Op.
func (l Ladder) Expand(b *ir.Builder) {
	var r Registers
	lowest, upper, a, g := r.One(), r.Take(l.Bits-1), r.One(), r.Take(1)
	b.Around(func() {
		b.Gate(ir.X, lowest)
		b.FanOut(lowest, upper[:len(upper)-1])
	}, func() { b.Call(Adder{Bits: len(upper), Addend: Register(1)}, upper, g) })
	b.Gate(ir.CX, a, lowest)
}

// Mirrored adds the addend to x where a sign qubit is 1, and subtracts it where that is 0.
// Its qubits are those of the adder, then the sign.
type Mirrored struct{ Adder Adder }

// Name implements ir.Op.
func (Mirrored) Name() string { return "add_or_subtract" }

// Qubits implements ir.Op.
func (m Mirrored) Qubits() int { return m.Adder.Qubits() + 1 }

// Expand implements ir.Op. It uses x - v = not(not(x) + v), in which the top bit needs no negation.
func (m Mirrored) Expand(b *ir.Builder) {
	sign, lowest := m.Adder.Qubits(), 0
	for lowest < len(m.Adder.Addend)-1 && m.Adder.Addend[lowest] == '0' {
		lowest++
	}
	b.Around(func() {
		b.Gate(ir.X, sign)
		b.FanOut(sign, ir.Span(lowest, m.Adder.Bits-1-lowest))
	}, func() { b.Call(m.Adder, ir.Span(0, sign)) })
}

// RingStep moves x by one around a ring whose size is no power of two, and keeps the padding apart without a flag.
// Its qubits are x, one that must be 1 for the step to be taken, and if Both, a sign that is 0 for a step back.
type RingStep struct {
	Modulus Addend // a constant, whose length is the width of x
	Both    bool
}

// Name implements ir.Op.
func (RingStep) Name() string { return "ring_step" }

// Qubits implements ir.Op.
func (r RingStep) Qubits() int {
	if r.Both {
		return len(r.Modulus) + 2
	}
	return len(r.Modulus) + 1
}

// Expand implements ir.Op. A step is an increment, after which the modulus and 0 change places.
func (r RingStep) Expand(b *ir.Builder) {
	bits, all := len(r.Modulus), ir.Span(0, r.Qubits())
	increment, top := Adder{Bits: bits, Addend: Register(1)}, bits-1
	exchange := func(ones ...int) {
		b.Around(func() {
			for bit := range top {
				if r.Modulus[bit] == '1' {
					b.Gate(ir.CX, top, bit)
				}
			}
			b.Gate(ir.H, top)
			b.Each(ir.X, ones)
		}, func() { b.Call(Reflection{len(all)}, all) })
	}
	if !r.Both {
		b.Call(increment, all)
		exchange(top, bits)
		return
	}
	exchange(top, bits)
	b.Call(Mirrored{increment}, all)
	exchange(top, bits, bits+1)
}

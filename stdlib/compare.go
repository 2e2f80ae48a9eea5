package stdlib

import (
	"math/big"

	"example.com/circ2qasm/internal/numeric"
	"example.com/circ2qasm/ir"
)

// Overflow flips a flag where x plus the addend reaches 2^Bits. Its qubits are x, the flag, then the addend's.
// It may change the sign of a state in which the flag ends as 1.
type Overflow struct {
	Bits   int
	Addend Addend
	Narrow bool // as for Adder
}

// AtLeast returns the op that flips the flag where x >= limit, for 0 < limit < 2^bits.
func AtLeast(bits int, limit *big.Int, narrow bool) Overflow {
	return Overflow{bits, Constant(new(big.Int).Sub(numeric.Pow2(bits), limit)), narrow}
}

// Name implements ir.Op.
func (Overflow) Name() string { return "compare" }

// Qubits implements ir.Op.
func (o Overflow) Qubits() int { return o.Bits + 1 + o.Addend.Qubits() }

// Expand implements ir.Op.
func (o Overflow) Expand(b *ir.Builder) {
	x, flag, register := ir.Span(0, o.Bits), o.Bits, ir.Span(o.Bits+1, o.Addend.Qubits())
	if o.Narrow {
		b.Call(Adder{Bits: o.Bits + 1, Addend: o.Addend, Narrow: true}, x, []int{flag}, register)
		b.CallAdjoint(Adder{Bits: o.Bits, Addend: o.Addend, Narrow: true}, x, register)
		return
	}
	digits := o.Addend.digits(o.Bits, register)
	carry, top := alwaysZero, o.Bits-1
	direct := false
	b.Around(func() {
		for i, bit := range x {
			if direct = i == top && digits[i] < 0 && carry >= 0; !direct {
				stage := newCarryStage(b, bit, digits[i], carry)
				b.Add(stage.before...)
				b.Add(stage.compute...)
				carry = stage.out
			}
		}
	}, func() {
		if !direct {
			xor(b, carry, flag)
			return
		}
		// The last carry goes straight to the flag. An OR flips it first, so that no sign falls on a flag that ends as 0.
		gates := majorityWithConstant(digits[top], int(carry), x[top], flag)
		if digits[top] == alwaysOne {
			gates = ir.Inverted(gates)
		}
		b.Add(gates...)
	})
}

// ModularAdder adds a number below the modulus to x, with a true wrap-around. Its qubits are x, a flag, then the addend's.
// The flag stays 0 where x is below the modulus; being a permutation, the op then keeps padding apart too.
type ModularAdder struct {
	Modulus Addend // a constant, whose length is the width of x
	Addend  Addend
	Narrow  bool // as for Adder
}

// Name implements ir.Op.
func (ModularAdder) Name() string { return "add_modulo" }

// Qubits implements ir.Op.
func (m ModularAdder) Qubits() int { return len(m.Modulus) + 1 + m.Addend.Qubits() }

// Expand implements ir.Op.
func (m ModularAdder) Expand(b *ir.Builder) {
	bits := len(m.Modulus)
	var r Registers
	x, flag, register := r.Take(bits), r.Take(1), r.Take(m.Addend.Qubits())
	b.Call(Adder{Bits: bits + 1, Addend: m.Addend, Narrow: m.Narrow}, x, flag, register)
	b.CallAdjoint(Adder{Bits: bits + 1, Addend: m.Modulus, Narrow: m.Narrow}, x, flag)
	b.Call(ir.Controlled(Adder{Bits: bits, Addend: m.Modulus, Narrow: m.Narrow}), x, flag)
	// The flag is 1 where the sum did not wrap, which is where it is at least the addend.
	b.Gate(ir.X, flag[0])
	b.Around(func() { b.Each(ir.X, x) }, func() { b.Call(Overflow{bits, m.Addend, m.Narrow}, x, flag, register) })
}

// Divide leaves the remainder of x on its lowest qubits and the quotient on the others, by long division.
// Its qubits are the Bits of x and one more that comes in as 0.
type Divide struct {
	Bits    int
	Divisor Addend // a constant that is no power of two, and no longer than x
}

// Name implements ir.Op.
func (Divide) Name() string { return "divide" }

// Qubits implements ir.Op.
func (d Divide) Qubits() int { return d.Bits + 1 }

// Expand implements ir.Op. Each step subtracts the divisor, and adds it back if that borrowed.
func (d Divide) Expand(b *ir.Builder) {
	width := len(d.Divisor)
	for lowest := d.Bits - width; lowest >= 0; lowest-- {
		window := ir.Span(lowest, width+1)
		b.CallAdjoint(Adder{Bits: width + 1, Addend: d.Divisor}, window)
		b.Call(ir.Controlled(Adder{Bits: width, Addend: d.Divisor}), window)
		b.Gate(ir.X, window[width])
	}
}

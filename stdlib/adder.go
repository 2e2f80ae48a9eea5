package stdlib

import (
	"math"
	"slices"

	"example.com/circ2qasm/ir"
)

// Adder adds a number to x modulo 2^Bits; its adjoint subtracts. Its qubits are x, then the addend's.
//
// A carry costs 10 cx under a qubit of the addend and 7 under a constant bit, and the top two
// bits need none: 10*Bits - 14 in all for a full register.
type Adder struct {
	Bits   int
	Addend Addend
	Signed bool // the addend is in two's complement, and its last bit is a qubit
	Narrow bool // add in the Fourier basis: quadratically many gates, but no work qubit
}

// Name implements ir.Op.
func (Adder) Name() string { return "add" }

// Qubits implements ir.Op.
func (a Adder) Qubits() int { return a.Bits + a.Addend.Qubits() }

// Expand implements ir.Op.
func (a Adder) Expand(b *ir.Builder) {
	x := ir.Span(0, a.Bits)
	digits := a.Addend.digits(a.Bits, ir.Span(a.Bits, a.Addend.Qubits()))
	switch sign := len(a.Addend) - 1; {
	case a.Narrow:
		a.addPhases(b, x, digits)
	case a.Signed && sign < a.Bits-1:
		ripple(b, x[:sign], digits, alwaysZero, func(carry digit) { addDifference(b, x[sign:], carry, int(digits[sign])) })
	default:
		add(b, x, digits, alwaysZero)
	}
}

// ExpandControlled implements ir.Controllable: adding 0 is the identity, so only the addend needs the control.
func (a Adder) ExpandControlled(b *ir.Builder, control int) {
	if a.Narrow || a.Bits == 1 {
		b.When(on(control), func() { a.Expand(b) })
		return
	}
	var register []int
	b.Around(func() {
		a.Addend, register = a.Addend.gated(b, ir.Span(a.Bits, a.Addend.Qubits()), control)
	}, func() { b.Call(a, ir.Span(0, a.Bits), register) })
}

func add(b *ir.Builder, x []int, digits []digit, carry digit) {
	top := len(x) - 1
	if top == 0 {
		xor(b, carry, x[0])
	} else {
		ripple(b, x[:top-1], digits, carry, func(carry digit) { addIntoTop(b, x[top-1], digits[top-1], carry, x[top]) })
	}
	xor(b, digits[top], x[top])
}

// addDifference adds carry - borrow to x, by x - 1 = not(not(x) + 1). The top bit flips alike either way.
func addDifference(b *ir.Builder, x []int, carry digit, borrow int) {
	zeros, low := Addend("").digits(len(x), nil), x[:len(x)-1]
	if carry == alwaysZero {
		b.Around(func() { b.Each(ir.X, low) }, func() { add(b, x, zeros, digit(borrow)) })
		return
	}
	b.Around(func() {
		b.FanOut(borrow, low)
		b.Gate(ir.CX, borrow, int(carry))
	}, func() { add(b, x, zeros, carry) })
}

func xor(b *ir.Builder, d digit, target int) {
	if d == alwaysOne {
		b.Gate(ir.X, target)
	} else if d != alwaysZero {
		b.Gate(ir.CX, int(d), target)
	}
}

// ripple computes the carries through x, calls middle with the last, and leaves the sums as it uncomputes them.
func ripple(b *ir.Builder, x []int, digits []digit, carry digit, middle func(carry digit)) {
	stages := make([]carryStage, len(x))
	for i, bit := range x {
		stages[i] = newCarryStage(b, bit, digits[i], carry)
		b.Add(stages[i].before...)
		b.Add(stages[i].compute...)
		carry = stages[i].out
	}
	middle(carry)
	for i, stage := range slices.Backward(stages) {
		b.Add(ir.Inverted(stage.compute)...)
		if stage.before == nil {
			xor(b, digits[i], x[i])
		}
		xor(b, stage.in, x[i])
	}
}

// carryStage finds the majority of a bit of x, a digit and the carry in.
type carryStage struct {
	in, out digit
	before  []ir.Gate // adds the digit to the bit, where the stage needs that done first
	compute []ir.Gate
}

func newCarryStage(b *ir.Builder, x int, d, in digit) carryStage {
	stage := carryStage{in: in}
	low, high := min(d, in), int(max(d, in))
	switch {
	case low >= 0:
		// The majority is d, unless both others differ from it.
		stage.out = d
		stage.before = []ir.Gate{ir.NewGate(ir.CX, int(d), x)}
		stage.compute = []ir.Gate{ir.NewGate(ir.CX, int(d), int(in)), ir.NewGate(ir.RCCX, int(in), x, int(d))}
	case high >= 0:
		out := b.Work(1)[0]
		stage.out = digit(out)
		stage.compute = majorityWithConstant(low, high, x, out)
	case d == in:
		stage.out = d
	default:
		stage.out = digit(x)
	}
	return stage
}

// majorityWithConstant adds to target the AND of two wires if constant is 0, and their OR if it is 1.
func majorityWithConstant(constant digit, first, second, target int) []ir.Gate {
	and := []ir.Gate{ir.NewGate(ir.RCCX, first, second, target)}
	if constant == alwaysZero {
		return and
	}
	negate := []ir.Gate{ir.NewGate(ir.X, first), ir.NewGate(ir.X, second)}
	return slices.Concat(negate, and, negate, []ir.Gate{ir.NewGate(ir.X, target)})
}

// addIntoTop adds d and carry to x, and the carry out to top. Between two h on top, that carry is a phase,
// which is gathered from the parities that the sum passes through anyway.
func addIntoTop(b *ir.Builder, x int, d, carry digit, top int) {
	low, high := min(d, carry), int(max(d, carry))
	switch {
	case low >= 0:
		addTwoIntoTop(b, x, int(d), int(carry), top)
	case high >= 0 && low == alwaysZero:
		addOneIntoTop(b, x, high, top)
	case high >= 0:
		b.Each(ir.X, []int{x, high})
		addOneIntoTop(b, x, high, top)
		b.Each(ir.X, []int{x, high, top})
	case d == alwaysOne:
		b.Gate(ir.CX, x, top)
		b.Gate(ir.X, x)
	}
}

// addOneIntoTop uses 4xct = x + c + t - (x^t) + (x^t^c) - (x^c) - (c^t).
func addOneIntoTop(b *ir.Builder, x, c, top int) {
	b.Gate(ir.H, top)
	b.Each(ir.T, []int{x, c, top})
	b.Gate(ir.CX, top, c)
	b.Gate(ir.Tdg, c)
	b.Gate(ir.CX, top, c)
	for i, from := range []int{top, c, top} {
		b.Gate(ir.CX, from, x)
		b.Gate([]ir.Kind{ir.Tdg, ir.T}[i%2], x)
	}
	b.Gate(ir.H, top)
}

// addTwoIntoTop uses 4t*majority = 2t + x + j + c - (t^x) - (t^j) - (t^c) + (t^s) - s, with s = x^j^c.
func addTwoIntoTop(b *ir.Builder, x, j, c, top int) {
	three := []int{x, j, c}
	b.Gate(ir.H, top)
	b.Gate(ir.S, top)
	b.Each(ir.T, three)
	b.FanOut(top, three)
	b.Each(ir.Tdg, three)
	b.Gate(ir.CX, j, x)
	b.Gate(ir.CX, c, x)
	b.Gate(ir.T, x)
	b.FanOut(top, three)
	b.Gate(ir.Tdg, x)
	b.Gate(ir.H, top)
}

// addPhases uses that adding v multiplies frequency k by exp(-2 pi i vk/2^Bits).
func (a Adder) addPhases(b *ir.Builder, x []int, digits []digit) {
	transform := QFT{Bits: a.Bits}
	k := transform.Wires(x)
	b.Around(func() {
		b.Call(transform, x)
		for i := 1; i < len(k); i++ {
			b.Gate(ir.CX, k[i-1], k[i])
		}
	}, func() {
		for place, d := range digits {
			weight := -1.0
			if a.Signed && place == len(a.Addend)-1 {
				weight = 1
			}
			for i, wire := range k[:a.Bits-place] {
				switch angle := math.Ldexp(weight, place+i+1-a.Bits); {
				case d == alwaysOne:
					b.Rotate(ir.P, angle, wire)
				case d != alwaysZero && math.Abs(angle) == 1:
					b.Gate(ir.CZ, int(d), wire)
				case d != alwaysZero:
					b.Rotate(ir.CP, angle, int(d), wire)
				}
			}
		}
	})
}

package stdlib

import (
	"math/big"

	"example.com/circ2qasm/ir"
)

// Block is a block encoding: Op acts on System qubits, and its other qubits are flags.
type Block struct {
	Op     ir.Op
	System int
}

// Flags is the number of flags.
func (u Block) Flags() int { return u.Op.Qubits() - u.System }

func (u Block) wires() []int     { return ir.Span(0, u.Op.Qubits()) }
func (u Block) flagWires() []int { return ir.Span(u.System, u.Flags()) }

// Amplify runs u and then so many rounds, after which an amplitude sin(a) has become sin((2*rounds + 1)a).
// If u prepares a state, the rounds reflect the system too; if not, u must encode a multiple of a unitary.
func Amplify(u Block, rounds *big.Int, state bool) ir.Op {
	start := u.flagWires()
	if state {
		start = u.wires()
	}
	round := ir.NewOp("amplification_round", u.Op.Qubits(), func(b *ir.Builder) {
		b.Call(Reflection{u.Flags()}, u.flagWires())
		b.Around(func() { b.CallAdjoint(u.Op, u.wires()) }, func() { b.Call(Reflection{len(start)}, start) })
		b.Rotate(ir.GPhase, 1)
	})
	return ir.NewOp("amplify", u.Op.Qubits(), func(b *ir.Builder) {
		b.Call(u.Op, u.wires())
		b.Repeat(rounds, round, u.wires())
	})
}

// Power encodes the block of u to a power of 1 or more. The factors share their flags,
// and further flags count the factors that failed.
func Power(u Block, exponent *big.Int) ir.Op {
	if u.Flags() == 0 {
		return ir.NewOp("power", u.System, func(b *ir.Builder) { b.Repeat(exponent, u.Op, u.wires()) })
	}
	earlier := new(big.Int).Sub(exponent, big.NewInt(1))
	counter := ir.Span(u.Op.Qubits(), earlier.BitLen())
	width := u.Op.Qubits() + len(counter)
	factor := ir.NewOp("counted_factor", width, func(b *ir.Builder) {
		b.Call(u.Op, u.wires())
		failed := b.Work(1)
		b.Around(func() { b.Call(FlagFailure{u.Flags()}, u.flagWires(), failed) }, func() {
			b.Call(Adder{Bits: len(counter), Addend: Register(1)}, counter, failed)
		})
	})
	return ir.NewOp("power", width, func(b *ir.Builder) {
		b.Repeat(earlier, factor, u.wires(), counter)
		b.Call(u.Op, u.wires())
	})
}

// Dilation encodes kron(A, |0><1|) + kron(A', |1><0|), where u encodes A, and is its own inverse.
// Its qubits are the new one, then those of u.
func Dilation(u ir.Op) ir.Op {
	return ir.NewOp("dilation", 1+u.Qubits(), func(b *ir.Builder) {
		wires, side := ir.Span(1, u.Qubits()), []int{0}
		b.Call(ir.Controlled(u), wires, side)
		b.Gate(ir.X, 0)
		b.CallAdjoint(ir.Controlled(u), wires, side)
	})
}

// HermitianPart encodes (A + A')/2 with one more flag, where u encodes A, and is its own inverse.
func HermitianPart(u ir.Op) ir.Op {
	dilation, side := Dilation(u), u.Qubits()
	return ir.NewOp("hermitian_part", side+1, func(b *ir.Builder) {
		b.Around(func() { b.Gate(ir.H, side) }, func() { b.Call(dilation, []int{side}, ir.Span(0, side)) })
	})
}

package stdlib

import (
	"math"
	"math/big"
	"slices"

	"example.com/circ2qasm/ir"
)

// TaylorSelect applies (-iA)^k, or (iA)^k if Backward, where a unary register holds k and U encodes A.
// Its qubits are the system, the unary register, and then the flags of each of the Order factors.
type TaylorSelect struct {
	U        Block
	Order    int
	Backward bool
}

// Name implements ir.Op.
func (TaylorSelect) Name() string { return "taylor_select" }

// Qubits implements ir.Op.
func (t TaylorSelect) Qubits() int { return t.U.System + t.Order*(1+t.U.Flags()) }

// Expand implements ir.Op.
func (t TaylorSelect) Expand(b *ir.Builder) {
	var r Registers
	system, quarter := r.Take(t.U.System), ir.Sdg
	if t.Backward {
		quarter = ir.S
	}
	for _, unary := range r.Take(t.Order) {
		b.Gate(quarter, unary)
		b.Call(ir.Controlled(t.U.Op), system, r.Take(t.U.Flags()), []int{unary})
	}
}

// TaylorSegment is exp(-i*step*A) by its series to the given order, where u encodes a Hermitian A and |step| <= ln 2.
// The series is encoded at exactly half its size, which one round of oblivious amplification makes whole.
func TaylorSegment(u Block, step float64, order int) ir.Op {
	terms, sum := []float64{1}, 1.0
	for k := 1; k <= order; k++ {
		terms = append(terms, terms[k-1]*math.Abs(step)/float64(k))
		sum += terms[k]
	}
	// With these first angles, the two sides overlap by 1/2 on the term of order 0, and by (sum - 1)/2 on the rest.
	mean, spread := math.Acos(1-sum/2)/math.Pi, math.Acos(min(1, sum/2))/math.Pi
	later := thermometerAngles(terms)[1:]
	choose := TaylorSelect{u, order, step < 0}
	series := ir.NewOp("taylor_series", choose.Qubits(), func(b *ir.Builder) {
		unary := ir.Span(u.System, order)
		b.Rotate(ir.RY, spread, unary[0])
		b.Around(func() { climb(b, slices.Concat([]float64{mean}, later), unary) }, func() {
			b.Call(choose, ir.Span(0, choose.Qubits()))
		})
		b.Rotate(ir.RY, spread, unary[0])
	})
	return Amplify(Block{series, u.System}, big.NewInt(1), false)
}

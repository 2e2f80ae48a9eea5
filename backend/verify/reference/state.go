package reference

import (
	"fmt"
	"math"
	"math/big"
	"math/cmplx"

	"example.com/circ2qasm/ir/operator"
)

// state is a vector, and an estimate of the norm of its rounding error.
type state struct {
	*Vector
	doubt float64
}

func (e *Evaluator) state(n operator.Node) state {
	if e.err != nil {
		return state{Vector: NewVector(n.Info().Shape.Size())}
	}
	if _, known := e.states[n]; !known {
		e.states[n] = e.buildState(n)
		e.keep(e.states[n].Vector)
	}
	return e.states[n]
}

func (e *Evaluator) buildState(n operator.Node) state {
	shape := n.Info().Shape
	switch n := n.(type) {
	case *operator.Vector:
		return state{Vector: TableOf(n.Values)}
	case *operator.Basis:
		return state{Vector: basis(shape.Size(), flat(n.Index, shape))}
	case *operator.Wave:
		s := state{Vector: TableOf([]complex128{1})}
		for axis, size := range shape {
			s = e.outer(s, e.wave(n.Number[axis], size))
		}
		return s
	case *operator.Amplify:
		return e.state(n.Of)
	case *operator.Scaled:
		s := e.state(n.Of)
		return state{s.times(n.Factor), cmplx.Abs(n.Factor) * s.doubt}
	case *operator.Sum:
		total := state{Vector: NewVector(shape.Size())}
		for _, term := range n.Terms {
			s := e.state(term)
			total = state{total.AddScaled(1, s.Vector), total.doubt + s.doubt + epsilon*s.Norm()}
		}
		return total
	case *operator.Product:
		s, a := e.state(n.Right), e.linear(n.Left)
		return state{a.apply(s.Vector, false), a.doubt*s.Norm() + a.bound*s.doubt}
	case *operator.Kron:
		return e.outer(e.state(n.Left), e.state(n.Right))
	}
	e.fail(fmt.Errorf("%T is not a state", n))
	return state{Vector: NewVector(shape.Size())}
}

func (e *Evaluator) wave(number, size *big.Int) state {
	count, _ := size.Float64()
	if !e.spendEntries(count, size) {
		return state{Vector: NewVector(size)}
	}
	table := make([]complex128, size.Int64())
	for j := range table {
		table[j] = cmplx.Rect(1, 2*math.Pi*float64(number.Int64()*int64(j)%size.Int64())/count)
	}
	return state{TableOf(table), rounding * math.Sqrt(count)}
}

func (e *Evaluator) outer(left, right state) state {
	out := NewVector(new(big.Int).Mul(left.size, right.size))
	if e.spendEntries(float64(left.Entries())*float64(right.Entries()), out.size) {
		var first, at big.Int
		left.Each(func(high *big.Int, a complex128) {
			first.Mul(high, right.size)
			right.Each(func(low *big.Int, b complex128) { out.Add(at.Add(&first, low), a*b) })
		})
	}
	return state{out, left.doubt*right.Norm() + left.Norm()*right.doubt}
}

package analysis

import (
	"math"

	"example.com/circ2qasm/internal/numeric"
	"example.com/circ2qasm/ir/operator"
)

// byInterior bounds from below the norm of a polynomial in long banded matrices. Further from the ends than its
// reach R, it acts as the same polynomial in circulants. That symbol falls from its peak no faster than
// cos(R d) at a distance d, and under a sine window of length m the mean of d^2 is at most (pi^2/2m)^2.
func (a *Analyzer) byInterior(n operator.Node, q query) (Interval, bool) {
	if q != largestSingular || a.IsCirculant(n) || !a.traits(n).nonlinear {
		return anything, false
	}
	twin := a.wrapped(n)
	if twin.Node == nil {
		return anything, false
	}
	loss := 0.0
	for axis, reach := range twin.reach {
		spread := times(reach, math.Pi*math.Pi/2/max(0, numeric.Float(n.Info().Shape[axis])-2*reach))
		loss += spread * spread / 2
	}
	if !(loss < 1) {
		return anything, false
	}
	return Interval{(1-loss)*a.Norm(twin.Node).Lo - 2*twin.err, math.Inf(1)}, false
}

// wrappedTree is a tree in which every axis is made to wrap.
type wrappedTree struct {
	operator.Node // nil unless the tree is a polynomial in stencils
	reach         []float64
	err           float64
}

func (a *Analyzer) wrapped(n operator.Node) wrappedTree {
	return remember(a, "wrapped", n, nil, func() wrappedTree {
		common := operator.Common{Shape: n.Info().Shape}
		w := wrappedTree{reach: make([]float64, len(common.Shape))}
		if s := a.exactStencil(n); s != nil {
			for axis := range w.reach {
				w.reach[axis] = s.reach(axis)
			}
			w.Node, w.err = &operator.Circulant{Common: common, Row: s.coefficients()}, s.Err
			return w
		}
		if row, ok := n.(*operator.Circulant); ok && a.runs(row) != nil {
			for _, r := range a.runs(row) {
				terms, tail := r.length(0)
				w.Node, w.reach[0], w.err = n, max(w.reach[0], math.Abs(numeric.Float(r.first))+terms), w.err+tail
			}
			return w
		}
		var of []operator.Node
		var parts []wrappedTree
		for _, operand := range a.operands(n) {
			part := a.wrapped(operand)
			if part.Node == nil || !operand.Info().Shape.Equal(common.Shape) {
				return w
			}
			for axis, reach := range part.reach {
				if _, product := n.(*operator.Product); product {
					reach += w.reach[axis]
				}
				w.reach[axis] = max(w.reach[axis], reach)
			}
			of, parts, w.err = append(of, part.Node), append(parts, part), w.err+part.err
		}
		switch n := n.(type) {
		case *operator.Adjoint, *operator.Sum:
		case *operator.Scaled:
			w.err *= roughly(n.Factor)
		case *operator.Product:
			w.err = productErr(a.Norm(of[0]).Hi, parts[0].err, a.Norm(of[1]).Hi, parts[1].err)
		case *operator.Power:
			w.err = powerErr(a.Norm(of[0]).Hi, w.err, n.Exponent)
			for axis, reach := range w.reach {
				w.reach[axis] = times(reach, numeric.Float(n.Exponent))
			}
		default:
			return w
		}
		w.Node = rebuilt(n, common, of)
		return w
	})
}

package analysis

import (
	"math"
	"slices"

	"example.com/circ2qasm/ir/operator"
)

func (a *Analyzer) supportByForm(n operator.Node, direction complex128) (Interval, bool) {
	if _, ok := n.(*operator.Identity); ok {
		return exactly(real(direction)), true
	}
	of := a.operands(n)
	if len(of) == 0 || imag(direction) != 0 || !a.hermitian(n) {
		return anything, false
	}
	bottom, top, final := a.endsByForm(n, of)
	if real(direction) < 0 {
		return bottom.scaled(-1), final
	}
	return top, final
}

func (a *Analyzer) ends(n operator.Node) (bottom, top Interval) {
	return a.support(n, -1).scaled(-1), a.support(n, 1)
}

// endsByForm bounds the extreme eigenvalues of a Hermitian node.
func (a *Analyzer) endsByForm(n operator.Node, of []operator.Node) (bottom, top Interval, final bool) {
	if _, product := n.(*operator.Product); product && a.equal(factor{of[0], true}, factor{of[1], false}) {
		return a.SmallestSingular(n), a.Norm(n), true
	}
	switch n.(type) {
	case *operator.Sum, *operator.Block, *operator.Product:
		return anything, anything, false
	}
	if slices.ContainsFunc(of, func(x operator.Node) bool { return !a.hermitian(x) }) {
		return anything, anything, false
	}
	low, high := a.ends(of[0])
	switch n := n.(type) {
	case *operator.Exp:
		return low.through(math.Exp), high.through(math.Exp), true
	case *operator.Kron:
		otherLow, otherHigh := a.ends(of[1])
		bottom, top = nothing, nothing
		for _, x := range []Interval{low.times(otherLow), low.times(otherHigh), high.times(otherLow), high.times(otherHigh)} {
			bottom, top = bottom.larger(x.scaled(-1)), top.larger(x)
		}
		return bottom.scaled(-1), top, true
	case *operator.Power:
		if n.Exponent.Bit(0) == 0 {
			return a.SmallestSingular(n), a.Norm(n), true
		}
	}
	// An odd power and an inverse keep the sign of each eigenvalue.
	switch {
	case low.Lo >= 0:
		return a.SmallestSingular(n), a.Norm(n), true
	case high.Hi <= 0:
		return a.Norm(n).scaled(-1), a.SmallestSingular(n).scaled(-1), true
	}
	return anything, anything, false
}

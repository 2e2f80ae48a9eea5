package analysis

import (
	"math"
	"slices"

	"example.com/circ2qasm/internal/numeric"
	"example.com/circ2qasm/ir/operator"
)

// byTerms applies the triangle inequality to a sum or a block circulant.
func (a *Analyzer) byTerms(n operator.Node, q query) (Interval, bool) {
	block, isBlock := n.(*operator.Block)
	if _, isSum := n.(*operator.Sum); !isSum && !isBlock || q.limited() {
		return anything, false
	}
	// One term leads, and each other moves it by at most its own range.
	terms := a.operands(n)
	leads, moves := make([]Interval, len(terms)), make([]Interval, len(terms)+1)
	for t, of := range terms {
		if q.direction != 0 && (!isBlock || isOrigin(block.Offsets[t])) {
			leads[t] = a.answer(of, q)
			moves[t] = Interval{-a.support(of, -q.direction).Hi, leads[t].Hi}
			continue
		}
		moves[t] = around(0, a.Norm(of).Hi)
		if leads[t] = moves[t]; q.direction == 0 {
			leads[t] = a.answer(of, q)
		}
	}
	after := make([]Interval, len(terms)+1)
	for t := range slices.Backward(terms) {
		after[t] = after[t+1].plus(moves[t])
	}
	bound, before := anything, Interval{}
	for t, lead := range leads {
		bound, before = bound.meet(lead.plus(before).plus(after[t+1]).widened(epsilon*(after[0].Hi-after[0].Lo))), before.plus(moves[t])
	}
	return bound, false
}

// byNorm bounds any value by the largest.
func (a *Analyzer) byNorm(n operator.Node, q query) (Interval, bool) {
	if q == largestSingular || q.limited() {
		return anything, false
	}
	return q.rate(around(0, a.Norm(n).Hi)), false
}

// byOtherBounds finds lower bounds from other questions, which may be costly.
func (a *Analyzer) byOtherBounds(n operator.Node, q query) (Interval, bool) {
	of, lo := a.operands(n), 0.0
	switch {
	case len(of) == 0:
		return anything, false
	case q == smallestSingular:
		// No singular value is less than the distance from 0 to the numerical range.
		for _, direction := range a.clearDirections(n) {
			lo = max(lo, -a.support(n, direction).Hi)
		}
	case q == largestSingular:
		common := operator.Common{Shape: n.Info().Shape, State: true}
		middle := &operator.Basis{Common: common, Index: wholeRing(common.Shape).centre}
		lo = max(0, a.normOfImage(n, middle).Lo)
		switch n := n.(type) {
		case *operator.Product:
			lo = max(lo, times(a.Norm(of[0]).Lo, a.SmallestSingular(of[1]).Lo), times(a.SmallestSingular(of[0]).Lo, a.Norm(of[1]).Lo))
			if rows := rowsOf(common.Shape, iteratedRows); lo == 0 && rows > 0 && a.linear(n) == nil {
				lo = a.imageByFactors(n, &operator.Vector{Common: common, Values: randomUnit(rows)}).Lo
			}
		case *operator.Power:
			lo = max(lo, times(a.Norm(of[0]).Lo, math.Pow(a.SmallestSingular(of[0]).Lo, numeric.Float(n.Exponent)-1)))
		}
	default:
		return anything, false
	}
	return q.rate(Interval{lo, math.Inf(1)}), false
}

// clearDirections lists those along the axes in which the numerical range may stop short of 0.
// A few of its points, where they are quick to find, rule most of them out.
func (a *Analyzer) clearDirections(n operator.Node) []complex128 {
	directions := []complex128{1, -1, 1i, -1i}
	if rowsOf(n.Info().Shape, iteratedRows) == 0 {
		return directions
	}
	m := a.linear(n)
	if m == nil || m.cost > linearWork/1024 {
		return directions
	}
	return slices.DeleteFunc(directions, func(direction complex128) bool {
		const fewSteps = 16
		return a.iterate(n, m, query{direction, 1, math.Inf(1)}, fewSteps*(2*m.cost+8*float64(m.rows))).Lo > 0
	})
}

package analysis

import (
	"math"
	"math/cmplx"

	"example.com/circ2qasm/internal/numeric"
	"example.com/circ2qasm/ir/operator"
)

// iteratedRows is the size up to which an iteration runs until its bound is tight.
const iteratedRows = 1 << 12

// iterable returns the linear of n and the work that an iteration on it may take, or nil.
func (a *Analyzer) iterable(n operator.Node) (m *linear, work float64) {
	const briefWork, allBriefWork, briefRows = 1e8, 8e8, 1 << 20
	rows := rowsOf(n.Info().Shape, briefRows)
	if rows == 0 || a.IsCirculant(n) || rows > iteratedRows && a.iterated >= allBriefWork {
		return nil, 0
	}
	if m = a.linear(n); m == nil || rows <= iteratedRows {
		return m, linearWork / 4
	}
	// Even the fewest steps take five products, and a deep tree asks about very many nodes.
	charge := max(briefWork, 5*m.cost)
	if a.iterated+charge > allBriefWork {
		return nil, 0
	}
	a.iterated += charge
	return m, briefWork
}

// byIteration answers from products with vectors.
func (a *Analyzer) byIteration(n operator.Node, q query) (Interval, bool) {
	if q.limited() {
		return anything, false
	}
	m, work := a.iterable(n)
	switch {
	case m == nil:
		return anything, false
	case q == largestSingular && m.cost > min(work, linearWork/32): // one product is all that there is time for
		return Interval{numeric.Norm2(m.apply(randomUnit(m.rows), false)) - m.err, m.norm + m.err}, false
	case m.cost <= work:
		return a.certified(n, q, a.iterate(n, m, q, work)), false
	}
	return anything, false
}

func (a *Analyzer) iterate(n operator.Node, m *linear, q query, work float64) Interval {
	switch q {
	case smallestSingular:
		return q.rate(a.leastByIteration(n, m, work))
	case largestSingular:
		_, top := a.singularEnds(m, work, func(_, top Interval) bool { return top.within(fair) })
		return top
	}
	size := m.norm
	if !(size > 0 && size < math.Inf(1)) {
		return anything
	}
	part := func(x []complex128) []complex128 {
		y := make([]complex128, len(x))
		addMultiple(y, numeric.Over(cmplx.Conj(q.direction), 2*size), m.apply(x, false))
		addMultiple(y, numeric.Over(q.direction, 2*size), m.apply(x, true))
		return y
	}
	_, top := a.extremes(m.rows, stepsWithin(work, m), part, func(bottom, top Interval) bool {
		return top.within(fair/4) || top.Hi-top.Lo <= max(fair*nearZero*max(top.Lo, -bottom.Hi), 100*epsilon)
	})
	return top.scaled(size).widened(m.err)
}

func stepsWithin(work float64, m *linear) int {
	return int(max(2, min(work/(2*m.cost+8*float64(m.rows)), 4*float64(m.rows)+100)))
}

// leastByIteration iterates on the inverse where there is a way to solve, and else on the operator itself.
func (a *Analyzer) leastByIteration(n operator.Node, m *linear, work float64) Interval {
	const lost = 1e-6 // the part of the norm whose square is little more than rounding
	tight := func(bottom, top Interval) bool { return bottom.within(rough/4) || bottom.Hi <= lost*top.Lo }
	least := nonNegative
	inverse := a.solver(n, work/16)
	if inverse == nil {
		if least, _ = a.singularEnds(m, work/8, tight); least.within(rough / 4) {
			return least
		}
		inverse = a.solver(n, 3*work)
	}
	if inverse == nil {
		bottom, _ := a.singularEnds(m, 4*work, tight)
		return least.meet(bottom)
	}
	_, top := a.singularEnds(inverse, work, func(_, top Interval) bool { return top.within(rough / 10) })
	return least.meet(top.reciprocal().widened(inverse.backward))
}

// singularEnds bounds the smallest and the largest singular value, by iterating on A'A.
func (a *Analyzer) singularEnds(m *linear, work float64, enough func(bottom, top Interval) bool) (bottom, top Interval) {
	size := numeric.Norm2(m.apply(randomUnit(m.rows), false))
	if !(size > 0 && size < math.Inf(1)) {
		return nonNegative, nonNegative
	}
	root := func(x Interval) Interval {
		return x.through(func(y float64) float64 { return math.Sqrt(max(0, y)) }).scaled(size)
	}
	gram := func(x []complex128) []complex128 {
		return divided(m.apply(divided(m.apply(x, false), size), true), size)
	}
	bottom, top = a.extremes(m.rows, stepsWithin(work, m), gram, func(bottom, top Interval) bool { return enough(root(bottom), root(top)) })
	return root(bottom).widened(m.err).meet(nonNegative), root(top).widened(m.err).meet(nonNegative)
}

// extremes bounds the extreme eigenvalues of a Hermitian operator whose norm is not far from 1.
func (a *Analyzer) extremes(rows, steps int, apply func([]complex128) []complex128, enough func(bottom, top Interval) bool) (bottom, top Interval) {
	finished := a.lanczos(randomUnit(rows), steps, false, apply, func(t *tridiagonal) bool {
		bottom, top = t.end(-1).scaled(-1), t.end(1)
		return enough(bottom, top)
	})
	if !finished {
		return anything, anything
	}
	return bottom, top
}

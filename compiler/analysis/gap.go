package analysis

import (
	"math"

	"example.com/circ2qasm/ir/operator"
)

// Gap finds the singular values next to a cutoff: those up to below are cut, and the rest are at least above.
// It fails where they crowd the cutoff from both sides, or cannot be told apart.
func (a *Analyzer) Gap(inv *operator.Inverse) (below, above float64, ok bool) {
	threshold := a.threshold(inv)
	if least, _ := a.Least(inv); least > threshold {
		return 0, least, true
	}
	under, over := a.aroundCutoff(inv)
	below, above = max(0, under.Hi), over.Lo
	// The cutoff is relative to the norm, so the gap must hold it whatever that is.
	if norm := a.cutoffScale(inv); norm.Lo < norm.Hi && below >= threshold*(norm.Lo/norm.Hi) {
		return below, above, false
	}
	return below, above, below < threshold && threshold < above && above < math.Inf(1)
}

// threshold lies a little below cutoff * norm, so that rounding does not cut a singular value that equals that.
func (a *Analyzer) threshold(n *operator.Inverse) float64 {
	if n.Cutoff == 0 {
		return 0
	}
	return n.Cutoff * a.cutoffScale(n).Hi * (1 - 1e-12)
}

// cutoffScale is the norm that a cutoff is relative to. A merely fair bound on it could cut the wrong values.
func (a *Analyzer) cutoffScale(n *operator.Inverse) Interval {
	return remember(a, "cutoff scale", n, nil, func() Interval {
		norm := a.Norm(n.Of)
		if norm.within(ordinary) || a.SmallestSingular(n.Of).Lo > n.Cutoff*norm.Hi {
			return norm
		}
		exact, _ := a.byTable(slowTable)(a.plain(n.Of), largestSingular)
		if norm = norm.meet(exact); norm.within(settled) {
			return norm.tidy()
		}
		if m, work := a.iterable(n.Of); m != nil && m.cost <= work {
			_, top := a.singularEnds(m, work, func(_, top Interval) bool { return top.meet(norm).within(settled) })
			norm = norm.meet(top)
		}
		return norm.tidy()
	})
}

// aroundCutoff is neighbours at the threshold, with the further effort that a gap is worth.
func (a *Analyzer) aroundCutoff(inv *operator.Inverse) (under, over Interval) {
	found := remember(a, "around cutoff", inv, nil, func() [2]Interval {
		level := a.threshold(inv)
		under, over := a.neighbours(inv.Of, level)
		if !(under.Hi < level && level < over.Lo) {
			noise := 1e-12 * a.Norm(inv.Of).Hi
			x, y := a.neighboursByIteration(inv.Of, level, func(under, over Interval) bool {
				sharp := func(x Interval) bool {
					return x.Lo == x.Hi || x.Hi-max(0, x.Lo) <= rough/4*min(x.Hi, over.Lo-under.Hi)+noise && x.Hi < math.Inf(1)
				}
				return under.Hi < level && level < over.Lo && sharp(under) && sharp(over)
			})
			under, over = under.meet(x), over.meet(y)
		}
		return [2]Interval{under, over}
	})
	return found[0], found[1]
}

// neighboursByIteration finds a gap in about as many products as the polynomial that cuts there, or a few times the rows.
// It iterates on the dilation, since A'A would square a small level into the rounding.
func (a *Analyzer) neighboursByIteration(n operator.Node, level float64, enough func(under, over Interval) bool) (under, over Interval) {
	const effort, laps = 16, 32
	m, work := a.iterable(n)
	size := a.Norm(n).Hi
	if m == nil || !(size > 0 && size < math.Inf(1)) {
		return anything, anything
	}
	under, over = anything, anything
	steps := int(min(effort*work/(m.cost+4*float64(m.rows)), float64(laps*m.rows+100))) &^ 1
	finished := steps > 0 && a.lanczos(randomUnit(m.rows), steps, true, m.alternately(size, false), func(t *tridiagonal) bool {
		x, y := t.next(-level/size, -1).scaled(-1), t.next(level/size, 1)
		switch { // a negative eigenvalue is only the mirror image of a positive one
		case x.Hi < 0:
			x = nothing
		case x.Lo < 0:
			x.Lo = math.Inf(-1)
		}
		under, over = under.meet(x.scaled(size).widened(m.err)), over.meet(y.scaled(size).widened(m.err))
		return enough(under, over)
	})
	if !finished {
		return anything, anything
	}
	return under, over
}

// dampedNorm bounds the norm of a regularized inverse by the singular values on either side of its peak.
func (a *Analyzer) dampedNorm(n *operator.Inverse) Interval {
	f, of := a.function(n), a.operand(n)
	gain := func(under, over Interval) Interval { return f.gainOver(under).larger(f.gainOver(over)) }
	byBounds := func() Interval {
		least := a.SmallestSingular(of)
		least.Lo, _ = a.Least(n)
		bound := gain(a.neighbours(of, f.damping))
		return Interval{max(bound.Lo, f.gainOver(least).Lo, f.gainOver(a.Norm(of)).Lo), bound.Hi}
	}
	if bound := a.dampedBySymbol(of, f); bound.within(fair) {
		return bound
	}
	if a.IsCirculant(of) || a.tableWork(n) <= 1<<24 {
		return byBounds()
	}
	// The smallest singular value of all but a short stencil takes longer than the iteration.
	bound := Interval{0, f.gain(f.damping)}
	if s := a.exactStencil(of); s != nil && len(s.Values) <= wideStencil {
		bound = byBounds()
	}
	if !bound.within(rough) {
		bound = bound.meet(gain(a.neighboursByIteration(of, f.damping, func(under, over Interval) bool {
			return bound.meet(gain(under, over)).within(rough / 4)
		})))
	}
	if !bound.within(rough) {
		bound = bound.meet(byBounds())
	}
	return bound
}

// dampedBySymbol searches a large circulant for the greatest gain. That is flat at its peak, and so is found
// long before the singular values next to the peak are.
func (a *Analyzer) dampedBySymbol(of operator.Node, f function) Interval {
	const quickTable = 1 << 16
	if !a.IsCirculant(of) || a.tableWork(of) <= quickTable {
		return nonNegative
	}
	sym, budget := a.searchable(of)
	if sym == nil {
		return nonNegative
	}
	gain := *sym
	gain.rate = func(c *cell, q query) Interval { return f.gainOver(sym.rate(c, q)) }
	bound, _ := a.explore(&gain, largestSingular, budget)
	return bound
}

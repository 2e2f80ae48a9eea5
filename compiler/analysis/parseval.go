package analysis

import (
	"container/heap"
	"math"
	"math/big"

	"example.com/circ2qasm/internal/diag"
	"example.com/circ2qasm/internal/numeric"
	"example.com/circ2qasm/ir/operator"
)

// normBySymbol is for circulants on a few points, where the result is too long to list. That is a column of one
// circulant, and so has the root mean square of its symbol for a norm. The cell with the most doubt is split first.
func (a *Analyzer) normBySymbol(n operator.Node) Interval {
	const mostCells = 1 << 11
	whole, err := a.asColumn(n)
	if whole == nil {
		return nonNegative
	}
	sym, size := a.newSymbol(whole), a.Norm(whole).Hi
	if sym == nil || mostCells*sym.cost > searchWork || !(size > 0 && size < math.Inf(1)) {
		return nonNegative
	}
	// A candidate's seen is the least that its cell adds to the mean square, and most is how much more it may.
	var open candidates
	var closed Interval
	add := func(c *cell) {
		share := 1.0
		for axis, count := range c.sizes {
			share *= (numeric.Float(new(big.Int).Sub(c.last[axis], c.first[axis])) + 1) / numeric.Float(count)
		}
		x := sym.rate(c, largestSingular).through(func(y float64) float64 { return math.Pow(min(y/size, 1), 2) * share })
		heap.Push(&open, candidate{c, x.Hi - x.Lo, x.Lo})
	}
	last := origin(len(sym.reach))
	for axis, count := range sym.whole.sizes {
		last[axis].Sub(count, one)
	}
	add(newCell(sym.whole.sizes, sym.whole.first, last))
	for cells := 1; cells < mostCells && len(open) > 0 && !a.cancelled(); cells++ {
		top := heap.Pop(&open).(candidate)
		if low, high, ok := top.split(sym.reach); ok {
			add(low)
			add(high)
		} else {
			closed = closed.plus(Interval{top.seen, top.seen + top.most})
		}
	}
	for _, c := range open {
		closed = closed.plus(Interval{c.seen, c.seen + c.most})
	}
	return closed.through(math.Sqrt).scaled(size).widened(err)
}

// asColumn returns a circulant whose first column is within err of the state, or nil.
func (a *Analyzer) asColumn(n operator.Node) (circulant operator.Node, err float64) {
	if _, ok := n.(*operator.Product); !ok {
		if s := a.column(n); s != nil && len(s.Values) > 0 && len(s.Values) <= wideStencil {
			return s.Node(diag.Pos{}), s.Err
		}
		return nil, 0
	}
	shape, of := n.Info().Shape, a.operands(n)
	if !a.IsCirculant(of[0]) || !of[0].Info().Shape.Equal(shape) || !of[1].Info().Shape.Equal(shape) {
		return nil, 0
	}
	if circulant, err = a.asColumn(of[1]); circulant == nil {
		return nil, 0
	}
	return &operator.Product{Common: operator.Common{Shape: shape}, Left: of[0], Right: circulant}, times(err, a.Norm(of[0]).Hi)
}

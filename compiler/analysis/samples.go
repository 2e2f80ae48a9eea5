package analysis

import (
	"math"
	"math/big"

	"example.com/circ2qasm/internal/numeric"
	"example.com/circ2qasm/ir/operator"
)

// bySamples bounds a wide stencil on a ring too large for a table, from its symbol and slopes on a finer grid
// than its offsets need. Bernstein's inequality bounds what those leave out by the norm.
func (a *Analyzer) bySamples(n operator.Node, q query) (Interval, bool) {
	const finest, largest = 64, 1 << 21
	if a.tableWork(n) <= largest {
		return anything, false
	}
	s := a.searchedStencil(n)
	if s == nil || len(s.Values) <= wideStencil || !s.Small() {
		return anything, false
	}
	var dims []int
	var sweep float64
	for fine := finest; dims == nil; fine /= 2 {
		if fine < 4 {
			return Interval{math.Inf(-1), q.rate(disc(s.peak()+s.Err, 0).measure(q.direction)).Hi}, false
		}
		dims, sweep = s.sampling(fine, largest)
	}
	samples := make([][]complex128, 1+len(dims)) // the symbol, then its slope along each axis
	for i := range samples {
		weighted := s.withErr(0)
		if axis := i - 1; axis >= 0 {
			weighted.Values = make([]complex128, len(s.Values))
			for t, v := range s.Values {
				weighted.Values[t] = v * complex(0, s.float(t, axis)*s.gap(axis, dims[axis]))
			}
		}
		samples[i] = weighted.grid(nil, dims)
		numeric.AlongAxes(samples[i], dims, synthesise)
	}
	curved := sweep * sweep / 2
	if curved >= 1 {
		return anything, false
	}
	x := disc(s.Err+(curved+4*epsilon)*numeric.NormMax(samples[0])/(1-curved), len(dims))
	best := nothing
	for k, v := range samples[0] {
		x.value = v
		for axis := range dims {
			x.slope[axis] = samples[1+axis][k]
		}
		best = best.larger(q.rate(x.measure(q.direction)))
	}
	return best, a.enough(n, q, best, rough)
}

// sampling is a grid with so many samples to the shortest wave, and the largest turn of a term within a sample's cell.
func (s *Stencil) sampling(fine, largest int) (dims []int, sweep float64) {
	cells := 1.0
	for axis := range s.Shape {
		n := numeric.CeilPow2(int(2 * float64(fine) * s.reach(axis)))
		if ring := rowsOf(s.Shape[axis:axis+1], n); ring > 0 {
			n = ring
		}
		dims, cells, sweep = append(dims, n), cells*float64(n), sweep+s.reach(axis)*s.gap(axis, n)
	}
	if cells > float64(largest) {
		return nil, 0
	}
	return dims, sweep
}

// gap is the angle from one of n samples to the edge of its cell, and 0 if they are the ring's own frequencies.
func (s *Stencil) gap(axis, n int) float64 {
	if s.Shape[axis].Cmp(big.NewInt(int64(n))) == 0 {
		return 0
	}
	return math.Pi / float64(n)
}

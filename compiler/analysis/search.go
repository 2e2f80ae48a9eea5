package analysis

import (
	"container/heap"
	"math"
	"math/big"
	"math/rand/v2"

	"example.com/circ2qasm/internal/numeric"
	"example.com/circ2qasm/ir"
)

// cell is a box of frequencies: on each axis, k/size turns for the integers k from first to last.
type cell struct {
	sizes, first, last []*big.Int

	centre, half []*big.Int // half is the distance to the last
	frequency    []angle    // of the centre
	rotors       []rotor
	radius       []float64 // half, in radians
}

func newCell(sizes, first, last []*big.Int) *cell {
	c := blankCell(sizes)
	for axis := range sizes {
		c.set(axis, first[axis], last[axis])
	}
	return c
}

func blankCell(sizes []*big.Int) *cell {
	n := len(sizes)
	all := make([]*big.Int, 4*n)
	return &cell{sizes, all[:n], all[n : 2*n], all[2*n : 3*n], all[3*n:], make([]angle, n), make([]rotor, n), make([]float64, n)}
}

func (c *cell) set(axis int, first, last *big.Int) {
	centre := new(big.Int).Add(first, last)
	half := new(big.Int).Sub(last, centre.Rsh(centre, 1))
	c.first[axis], c.last[axis], c.centre[axis], c.half[axis] = first, last, centre, half
	c.frequency[axis] = fraction(centre, c.sizes[axis])
	c.rotors[axis], c.radius[axis] = c.frequency[axis].rotor(), 2*math.Pi*numeric.Float(half)/numeric.Float(c.sizes[axis])
}

// narrowed is c with other ends on one axis.
func (c *cell) narrowed(axis int, first, last *big.Int) *cell {
	part := blankCell(c.sizes)
	copy(part.first, c.first)
	copy(part.last, c.last)
	copy(part.centre, c.centre)
	copy(part.half, c.half)
	copy(part.frequency, c.frequency)
	copy(part.rotors, c.rotors)
	copy(part.radius, c.radius)
	part.set(axis, first, last)
	return part
}

func pointCell(sizes, at []*big.Int) *cell { return newCell(sizes, at, at) }

// middle is the cell's centre alone.
func (c *cell) middle() *cell {
	point := *c
	point.radius = make([]float64, len(c.radius))
	return &point
}

// phase is what the offsets of term t, on its leading axes, give at the centre. They lie on the cell's axes from first on.
func (c *cell) phase(s *Stencil, t, first, axes int) complex128 {
	halfTurns := 0.0
	for axis := range axes {
		if s.Small() {
			halfTurns += c.rotors[first+axis].halfTurns(s.Int(t, axis))
		} else {
			halfTurns += c.frequency[first+axis].times(s.Offset(t, axis)).halfTurns()
		}
	}
	return ir.Phase(halfTurns)
}

// split halves the axis along which the symbol turns most. It fails if the symbol is constant on the cell.
func (c *cell) split(reach []float64) (low, high *cell, ok bool) {
	widest, sweep := 0, 0.0
	for axis, radius := range c.radius {
		if s := radius * reach[axis]; s > sweep {
			widest, sweep = axis, s
		}
	}
	if sweep == 0 {
		return nil, nil, false
	}
	centre := c.centre[widest]
	return c.narrowed(widest, c.first[widest], centre), c.narrowed(widest, new(big.Int).Add(centre, one), c.last[widest]), true
}

// symbol is an operator as a function of the frequency.
type symbol struct {
	whole *cell
	reach []float64 // about how fast it turns along each axis; 0 if it is constant
	cost  float64   // of one evaluation, in terms
	// rate bounds the answer to a query among the frequencies of one cell.
	rate func(c *cell, q query) Interval
}

// candidate is a cell that may hold the answer.
type candidate struct {
	*cell
	most, seen float64 // the bound on it, and the value at its centre
}

type candidates []candidate

func (h candidates) Len() int      { return len(h) }
func (h candidates) Swap(i, k int) { h[i], h[k] = h[k], h[i] }
func (h candidates) Less(i, k int) bool {
	return h[i].most > h[k].most || h[i].most == h[k].most && h[i].seen > h[k].seen
}
func (h *candidates) Push(x any) { *h = append(*h, x.(candidate)) }
func (h *candidates) Pop() any {
	last := (*h)[len(*h)-1]
	*h = (*h)[:len(*h)-1]
	return last
}

// search is a branch and bound over the frequencies of a symbol.
type search struct {
	*symbol
	query
	open        candidates
	best        Interval // holds the best value met
	closed      float64  // bounds the cells that cannot be split
	evaluations int
}

func (s *search) visit(point *cell) Interval {
	s.evaluations++
	found := s.symbol.rate(point, s.query)
	if found.Lo > s.best.Lo {
		s.best = found
	}
	return found
}

func (s *search) consider(c *cell, most float64) {
	s.evaluations++
	if most = min(most, s.symbol.rate(c, s.query).Hi); most > s.best.Lo {
		heap.Push(&s.open, candidate{c, most, s.visit(c.middle()).Lo})
	}
}

func (s *search) bound() Interval {
	hi := max(s.best.Hi, s.closed)
	if len(s.open) > 0 {
		hi = max(hi, s.open[0].most)
	}
	return Interval{s.best.Lo, hi}
}

// done reports whether rounding is all that is left between the bounds.
func (s *search) done() bool {
	return len(s.open) == 0 || s.best.Lo > math.Inf(-1) && s.open[0].most <= s.best.Hi+max(s.best.Hi-s.best.Lo, ordinary*math.Abs(s.best.Lo))
}

// patience is the width that is good enough after so many evaluations. A flat symbol never gets to the end.
func patience(evaluations int) float64 {
	switch {
	case evaluations > 4000:
		return fair
	case evaluations > 2000:
		return 1e-6
	}
	return 0
}

// explore answers a query within a budget of evaluations.
func (a *Analyzer) explore(sym *symbol, q query, budget int) (bound Interval, final bool) {
	s := &search{symbol: sym, query: q, best: nothing, closed: math.Inf(-1)}
	s.visit(pointCell(sym.whole.sizes, sym.whole.first))
	s.consider(sym.whole, math.Inf(1))
	probed := false
	for !s.done() {
		if s.evaluations > budget || s.bound().within(patience(s.evaluations)) || a.cancelled() {
			return s.bound(), false
		}
		if !probed && s.evaluations > min(400, budget/2) && !s.bound().within(fair) {
			probed = true
			s.probe(min(256, budget/4))
			continue
		}
		top := heap.Pop(&s.open).(candidate)
		if low, high, ok := top.split(sym.reach); ok {
			s.consider(low, top.most)
			s.consider(high, top.most)
		} else {
			s.closed = max(s.closed, top.most)
		}
	}
	bound = s.bound()
	return bound, bound.Lo > math.Inf(-1) && bound.Hi-bound.Lo <= 4*(s.best.Hi-s.best.Lo)+settled*math.Abs(bound.Lo)
}

// probe tries frequencies that halving seldom meets: scattered ones, and those next to the simplest fractions,
// where huge offsets turn and small ones do not.
func (s *search) probe(count int) {
	random := rand.NewChaCha8([32]byte{})
	whole := s.whole
	for i := range count {
		at := origin(len(whole.sizes))
		for axis, k := range at {
			span := new(big.Int).Sub(whole.last[axis], whole.first[axis])
			span.Add(span, one)
			if i%2 == 0 {
				noise := make([]byte, span.BitLen()/8+8)
				_, _ = random.Read(noise) // it never fails
				k.SetBytes(noise)
			} else {
				k.Rsh(k.Mul(span, big.NewInt(int64(random.Uint64()%4))), 2)
				k.Add(k, big.NewInt(int64(random.Uint64()%8)))
			}
			k.Add(k.Mod(k, span), whole.first[axis])
		}
		s.visit(pointCell(whole.sizes, at))
	}
}

// wholeRing is the cell of all frequencies. Its centre is half a turn, or next to that.
func wholeRing(sizes []*big.Int) *cell { return newCell(sizes, origin(len(sizes)), sizes) }

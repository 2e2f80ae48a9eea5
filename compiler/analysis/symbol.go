package analysis

import (
	"math"
	"math/big"

	"example.com/circ2qasm/internal/numeric"
	"example.com/circ2qasm/ir/operator"
)

const (
	searchWork     = 1e7 // terms evaluated in one search
	maxEvaluations = 20_000
	// wideStencil is the number of terms past which an FFT samples a symbol faster than a search does.
	wideStencil = 256
)

// bySymbol searches the frequencies, for no longer than a table would take.
func (a *Analyzer) bySymbol(n operator.Node, q query) (Interval, bool) {
	const fewest, overhead = 32, 50
	work := min(searchWork, 4*a.tableWork(n))
	if s := a.ringStencil(n); s != nil && fewest*float64(len(s.Values)) > work {
		return anything, false
	}
	sym := remember(a, "symbol", n, nil, func() *symbol { return a.newSymbol(n) })
	if sym == nil || fewest*(sym.cost+overhead) > work {
		return anything, false
	}
	return a.explore(sym, q, int(min(maxEvaluations, work/(sym.cost+overhead))))
}

// ringStencil is the exact stencil of a tree that is circulant.
func (a *Analyzer) ringStencil(n operator.Node) *Stencil {
	if !a.IsCirculant(n) {
		return nil
	}
	return a.exactStencil(n)
}

func (a *Analyzer) newSymbol(n operator.Node) *symbol {
	if s := a.exactStencil(n); s != nil {
		if s.wraps() {
			compact, _ := s.compacted()
			return stencilSymbol(compact, wholeRing(compact.Shape))
		}
		if sym := sineSymbol(s); sym != nil {
			return sym
		}
	}
	if !a.IsCirculant(n) {
		return a.blockSymbol(n)
	}
	shape := n.Info().Shape
	p := &program{analyzer: a, slots: map[placed]int{}, symbol: symbol{whole: wholeRing(shape), reach: make([]float64, len(shape))}}
	p.compile(n, 0)
	p.rate = func(c *cell, q query) Interval {
		values := make([]affine, len(p.steps))
		for i, step := range p.steps {
			values[i] = step(c, values)
		}
		return q.rate(values[len(values)-1].measure(q.direction))
	}
	return &p.symbol
}

func stencilSymbol(s *Stencil, whole *cell) *symbol {
	sym := &symbol{whole: whole, cost: s.cost()}
	for axis := range s.Shape {
		sym.reach = append(sym.reach, s.reach(axis))
	}
	sym.rate = func(c *cell, q query) Interval { return q.rate(s.over(c, 0).measure(q.direction)) }
	return sym
}

func (s *Stencil) cost() float64 {
	const largeOffset = 16
	if s.Small() {
		return float64(len(s.Values))
	}
	return float64(largeOffset * len(s.Values) * len(s.Shape))
}

// over encloses the symbol of a stencil that lies on the cell's axes from first on.
func (s *Stencil) over(c *cell, first int) affine {
	x, sweeps := disc(s.Err, len(c.radius)), make([]float64, len(s.Shape))
	for t, v := range s.Values {
		for axis := range sweeps {
			sweeps[axis] = s.float(t, axis) * c.radius[first+axis]
		}
		x.addWave(v*c.phase(s, t, first, len(sweeps)), sweeps, first)
	}
	return x
}

// program is the symbol of a circulant tree as a list of steps, in which a shared node comes once.
type program struct {
	symbol
	analyzer *Analyzer
	slots    map[placed]int
	steps    []step
}

// placed is a node whose axes start at the given one.
type placed struct {
	node  operator.Node
	first int
}

type step func(c *cell, earlier []affine) affine

func (p *program) add(s step) (slot int) {
	const stepCost = 8
	p.cost += stepCost
	p.steps = append(p.steps, s)
	return len(p.steps) - 1
}

func (p *program) compile(n operator.Node, first int) (slot int) {
	key := placed{p.analyzer.plain(n), first}
	slot, ok := p.slots[key]
	if !ok {
		slot = p.add(p.newStep(key.node, first))
		p.slots[key] = slot
	}
	return slot
}

func (p *program) stencilStep(s *Stencil, first int) step {
	p.cost += s.cost()
	for axis := range s.Shape {
		p.reach[first+axis] = max(p.reach[first+axis], s.reach(axis))
	}
	return func(c *cell, _ []affine) affine { return s.over(c, first) }
}

func (p *program) newStep(n operator.Node, first int) step {
	a := p.analyzer
	if s := a.exactStencil(n); s != nil {
		return p.stencilStep(s, first)
	}
	var in []int
	for t, of := range a.operands(n) {
		switch n := n.(type) {
		case *operator.Kron:
			in = append(in, p.compile(of, first+t*len(n.Left.Info().Shape)))
		case *operator.Block:
			block, place := p.compile(of, first+n.Axes()), p.add(p.stencilStep(shift(n, t), first))
			in = append(in, p.add(func(_ *cell, x []affine) affine { return x[place].times(x[block]) }))
		default:
			in = append(in, p.compile(of, first))
		}
	}
	switch n := n.(type) {
	case *operator.Circulant:
		return p.rowStep(n, first)
	case *operator.Scaled:
		return func(_ *cell, x []affine) affine { return x[in[0]].scaled(n.Factor) }
	case *operator.Adjoint:
		return func(_ *cell, x []affine) affine { return x[in[0]].conjugate() }
	case *operator.Product, *operator.Kron:
		return func(_ *cell, x []affine) affine { return x[in[0]].times(x[in[1]]) }
	case *operator.Power:
		return func(_ *cell, x []affine) affine { return x[in[0]].power(n.Exponent) }
	case *operator.Evolve, *operator.Exp, *operator.Inverse:
		f, norm := a.function(n), a.Norm(n).Hi
		return func(_ *cell, x []affine) affine { return x[in[0]].through(f).capped(norm) }
	}
	return func(_ *cell, x []affine) affine {
		sum := x[in[0]]
		for _, slot := range in[1:] {
			sum = sum.plus(x[slot])
		}
		return sum
	}
}

// rowStep is for a row that is not listed: a closed form, or an oracle too wide to simulate.
func (p *program) rowStep(n *operator.Circulant, first int) step {
	const runCost = 200
	runs := p.analyzer.runs(n)
	if runs == nil {
		return func(c *cell, _ []affine) affine {
			for axis := first; axis < first+len(n.Shape); axis++ {
				if n.Ramp != nil || c.frequency[axis].units.Sign() != 0 || c.half[axis].Sign() != 0 {
					return disc(1, len(c.radius))
				}
			}
			return constant(1, len(c.radius))
		}
	}
	p.cost += runCost * float64(len(runs))
	for _, r := range runs {
		terms, _ := r.length(0)
		p.reach[first] = max(p.reach[first], math.Abs(numeric.Float(r.first))+terms)
	}
	return func(c *cell, _ []affine) affine {
		sum := constant(0, len(c.radius))
		for _, r := range runs {
			sum = sum.plus(r.over(c, first))
		}
		return sum
	}
}

// bySamples bounds a wide stencil on a ring too large for a table, from its symbol and slopes on a finer grid
// than its offsets need. Bernstein's inequality bounds what those leave out by the norm.
func (a *Analyzer) bySamples(n operator.Node, q query) (Interval, bool) {
	const finest, largest = 64, 1 << 21
	if a.tableWork(n) <= largest {
		return anything, false
	}
	s := a.ringStencil(n)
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

package analysis

import (
	"math"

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
	sym, budget := a.searchable(n)
	if sym == nil {
		return anything, false
	}
	return a.explore(sym, q, budget)
}

// searchable returns the symbol of n and the evaluations that a search may take, or nil if those are too few.
func (a *Analyzer) searchable(n operator.Node) (sym *symbol, budget int) {
	const fewest, overhead = 32, 50
	work := min(searchWork, 4*a.tableWork(n))
	if s := a.searchedStencil(n); s != nil && fewest*float64(len(s.Values)) > work {
		return nil, 0
	}
	sym = remember(a, "symbol", n, nil, func() *symbol { return a.newSymbol(n) })
	if sym == nil || fewest*(sym.cost+overhead) > work {
		return nil, 0
	}
	return sym, int(min(maxEvaluations, work/(sym.cost+overhead)))
}

// searchedStencil is the exact stencil of a circulant tree, unless that multiplies out the axes of long rows.
func (a *Analyzer) searchedStencil(n operator.Node) *Stencil {
	if !a.IsCirculant(n) {
		return nil
	}
	if s := a.exactStencil(n); s != nil && (len(s.Values) <= wideStencil || len(s.Shape) == 1 || len(a.operands(n)) == 0) {
		return s
	}
	return nil
}

func (a *Analyzer) newSymbol(n operator.Node) *symbol {
	if s := a.searchedStencil(n); s != nil {
		compact, _ := s.compacted()
		return stencilSymbol(compact, wholeRing(compact.Shape))
	}
	if !a.IsCirculant(n) {
		if sym := sineSymbol(a.exactStencil(n)); sym != nil {
			return sym
		}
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
	if s := a.searchedStencil(n); s != nil {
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
	const runCost = 400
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

package ir

import "math/big"

// Cost bounds from above what an op takes once it is decomposed into one-qubit gates and cx.
type Cost struct {
	TwoQubit, OneQubit *big.Int
	Work               int // work qubits: the op's own and its widest callee's
}

// Gates is the number of gates of either kind.
func (c Cost) Gates() *big.Int { return new(big.Int).Add(c.TwoQubit, c.OneQubit) }

func zeroCost() Cost { return Cost{TwoQubit: new(big.Int), OneQubit: new(big.Int)} }

// add adds other, so many times over, in sequence.
func (c *Cost) add(other Cost, times *big.Int) {
	var product big.Int
	c.TwoQubit.Add(c.TwoQubit, product.Mul(other.TwoQubit, times))
	c.OneQubit.Add(c.OneQubit, product.Mul(other.OneQubit, times))
	c.Work = max(c.Work, other.Work)
}

// Costs folds costs over outlines, and remembers each op's.
type Costs struct {
	known  map[Op]Cost
	detail detail
}

// NewCosts returns an empty cache.
func NewCosts() *Costs { return &Costs{map[Op]Cost{}, outline} }

// NewForecasts returns an empty cache of likely costs. They are no bounds, but are quicker and serve to choose by.
func NewForecasts() *Costs { return &Costs{map[Op]Cost{}, forecast} }

// Of returns the cost of op. The caller must not change its numbers.
func (c *Costs) Of(op Op) Cost {
	cost, ok := c.known[op]
	if !ok {
		circuit := sketch(op, c.detail)
		cost = c.ofSteps(circuit.Steps)
		cost.Work += circuit.Work
		c.known[op] = cost
	}
	return cost
}

var once, twice = big.NewInt(1), big.NewInt(2)

func (s *Step) times() *big.Int {
	if s.Times == nil {
		return once
	}
	return s.Times
}

func (c *Costs) ofSteps(steps []Step) Cost {
	total := zeroCost()
	for _, step := range steps {
		switch {
		case step.Op != nil:
			total.add(c.Of(step.Op), step.times())
		case step.Outer != nil:
			total.add(c.ofSteps(step.Outer), twice)
			total.add(c.ofSteps(step.Inner), once)
		default:
			total.add(costOfGates(step.Gates), step.times())
		}
	}
	return total
}

func costOfGates(gates []Gate) Cost {
	var two, one int64
	for _, g := range gates {
		two += kindCounts[g.Kind].TwoQubit
		one += kindCounts[g.Kind].OneQubit
	}
	return Cost{TwoQubit: big.NewInt(two), OneQubit: big.NewInt(one)}
}

// kindCounts is what each row of the gate table decomposes into.
var kindCounts = func() (counts [NumKinds]Counts) {
	for kind, row := range table {
		parts := []Gate{NewGate(Kind(kind), 0, 1)}
		if row.Decompose != nil {
			parts = row.Decompose(0)
		}
		var counter Counter
		for _, part := range parts {
			counter.Put(part)
		}
		counts[kind] = counter.Counts
	}
	return counts
}()

package verify

import (
	"errors"
	"math"
	"math/big"
	"sync"

	"example.com/circ2qasm/backend/sim"
	"example.com/circ2qasm/backend/verify/reference"
)

// The shares of sim.Options.MaxWork that running every column, or all probes, may take.
const (
	wholeShare = 1.0 / 100
	probeShare = 1.0 / 250
	// wholeQubits is the widest system register whose matrix is kept.
	wholeQubits = 10
)

// probe is a unit vector over the system register, either all inside the shape or all in its padding.
type probe struct {
	*reference.Vector
	padding bool
	on      bool // the control, if there is one
	columns int  // how many basis states were summed, or 0 for a random vector
}

// errorColumns collects columns of the matrices whose norms are the findings.
type errorColumns map[*float64][]*reference.Vector

func (c *checker) findNorm() error {
	f, alpha := &c.found, c.manifest.Alpha
	lo, hi, err := c.reference.Norm(c.job.Root)
	if err == nil {
		f.normLo, f.normHi, f.doubt = lo/alpha, hi/alpha, c.reference.Doubt(c.job.Root)/alpha
	}
	return err
}

func (c *checker) checkOperator() error {
	if err := c.findNorm(); err != nil {
		return err
	}
	first := c.probeOf([]*big.Int{new(big.Int)}, true)
	pilot, err := c.run(c.circuit, first.Terms(), true)
	if err != nil {
		return err
	}
	c.circuit, c.columnEntries, c.columnWork = c.circuit.Like(pilot.engine), pilot.entries, pilot.work
	columns, firstColumn := errorColumns{}, reference.NewVector(power(len(c.inputs()))).AddScaled(1, pilot.inside)
	if err := c.compare(first, pilot, columns); err != nil {
		return err
	}
	c.report.Coverage, c.report.Probes = Sampled, 1
	workEach := pilot.work + c.reference.Work()
	if c.refuted() && c.root.Shape.Qubits() > wholeQubits {
		return nil
	}
	c.hard.inside, c.hard.padding = c.hardIndices(firstColumn)
	if c.affordsWhole(workEach) {
		return c.checkWhole(columns, pilot.work)
	}
	return c.checkSample(pilot, workEach)
}

func (c *checker) affordsWhole(workEach float64) bool {
	const asCheapAsSampling = 8
	width := c.root.Shape.Qubits()
	if width > wholeQubits {
		return false
	}
	runs := len(c.controlValues()) << width
	const columnsPerTable = 4 // Holds allows for several tables
	entries := runs * runs / columnsPerTable
	return runs <= asCheapAsSampling || float64(runs)*workEach <= wholeShare*c.opts.MaxWork && c.reference.Holds(entries, big.NewInt(int64(entries)))
}

func (c *checker) controlValues() []bool {
	if c.manifest.Control == nil {
		return []bool{true}
	}
	return []bool{true, false}
}

// checkWhole runs every column but the first, which it is given, and takes spectral norms.
func (c *checker) checkWhole(columns errorColumns, workEach float64) error {
	var probes []probe
	for _, on := range c.controlValues() {
		for index := range int64(1) << c.root.Shape.Qubits() {
			probes = append(probes, c.probeOf([]*big.Int{big.NewInt(index)}, on))
		}
	}
	if err := c.tryAll(c.circuit, probes[1:], columns, workEach); err != nil {
		return err
	}
	for finding, matrix := range columns {
		*finding = max(*finding, reference.SpectralNorm(matrix))
	}
	c.found.discarded *= math.Sqrt(float64(len(probes))) // from one column to all
	c.report.Coverage, c.report.Probes = Whole, 0
	return nil
}

func (c *checker) checkSample(pilot *outcome, workEach float64) error {
	budget := probeShare * c.opts.MaxWork
	if err := c.tryEdges(budget/workEach, pilot.engine); err != nil {
		return err
	}
	if err := c.followSuspect(); err != nil {
		return err
	}
	// A random vector meets every column at once, but may fill the simulator where a few terms do not.
	const widestRandom, workPerEntry = 22, 2000
	width, limit := c.root.Shape.Qubits(), max(budget/2, 2*pilot.work)
	if c.refuted() || width > widestRandom || math.Ldexp(workPerEntry, width) > limit || !c.reference.Holds(2<<width, power(width+1)) {
		return nil
	}
	err := c.tryAll(c.circuit.Limited(limit), c.randomProbes(), nil, limit)
	if errors.Is(err, sim.ErrTooLarge) {
		c.reference.Recover()
		return nil
	}
	return err
}

// tryEdges tries as many hard indices as the first column's cost allows.
// Others may branch far more than it did, and are then taken one at a time, on any engine.
func (c *checker) tryEdges(affordable float64, engine string) error {
	err := c.tryAll(c.circuit, c.edgeProbes(affordable, engine), nil, c.columnWork)
	if engine == sim.MPS || !errors.Is(err, sim.ErrTooLarge) || c.refuted() {
		return err
	}
	c.reference.Recover()
	return c.tryAll(c.circuit.Like(""), c.edgeProbes(0, sim.MPS), nil, c.columnWork)
}

// together is how many probes run side by side: several if each is light, and their outcomes take little of the memory.
func (c *checker) together(probes []probe, workEach float64) int {
	const lightest, heaviest, outcomeShare = 1e5, 1e9, 16
	if workEach <= lightest || workEach >= heaviest && c.report.Engine != sim.MPS {
		return 1
	}
	bytes := int64(1)
	for _, p := range probes {
		bytes = max(bytes, outcomeBytes(c.columnEntries*p.Entries(), power(len(c.inputs()))))
	}
	return int(max(1, min(int64(c.opts.Threads), c.opts.Budget.Room()/outcomeShare/bytes)))
}

// tryAll runs the probes and compares them in order. A sample stops at the same probe however many run together.
func (c *checker) tryAll(circuit *sim.Circuit, probes []probe, columns errorColumns, workEach float64) error {
	inputBytes := int64(0)
	for _, p := range probes {
		inputBytes += reference.ListBytes(p.Entries(), power(len(c.inputs())))
	}
	c.opts.Budget.Keep(inputBytes)
	defer c.opts.Budget.Keep(-inputBytes)
	defer c.meter.left(0)
	together, stopped := c.together(probes, workEach), func() bool { return columns == nil && c.refuted() }
	for ; len(probes) > 0 && !stopped(); probes = probes[min(together, len(probes)):] {
		c.meter.left(len(probes))
		batch := probes[:min(together, len(probes))]
		outcomes, errs := make([]*outcome, len(batch)), make([]error, len(batch))
		var group sync.WaitGroup
		run := func(i int) { outcomes[i], errs[i] = c.run(circuit, batch[i].Terms(), batch[i].on) }
		for i := 1; i < len(batch); i++ {
			group.Go(func() { run(i) })
		}
		run(0)
		group.Wait()
		for i, p := range batch {
			if stopped() {
				break
			}
			if errs[i] != nil {
				return errs[i]
			}
			if err := c.compare(p, outcomes[i], columns); err != nil {
				return err
			}
			c.report.Probes++
		}
	}
	return nil
}

// compare takes what was wanted from an outcome, and raises the findings to what is left.
// Unless columns is nil, it also keeps that there.
func (c *checker) compare(p probe, o *outcome, columns errorColumns) error {
	f, shape := &c.found, c.root.Shape
	record := func(finding *float64, v *reference.Vector) {
		norm := v.Norm()
		c.worst.weigh(p, v)
		if *finding = max(*finding, norm); columns != nil && norm > 0 {
			columns[finding] = append(columns[finding], v)
		}
	}
	switch register := reference.Register(shape); {
	case p.padding:
		record(&f.outOfPadding, o.inside)
	case !p.on:
		c.subtract(o, 1, p.Vector, false)
		record(&f.idle, o.inside.AddScaled(1, o.padding))
		f.idle = max(f.idle, math.Hypot(o.inside.Norm(), o.unlisted))
	default:
		wanted, err := c.reference.Apply(c.job.Root, p.Resized(register, shape))
		if err != nil {
			return err
		}
		f.normLo = max(f.normLo, wanted.Norm()/c.manifest.Alpha)
		c.subtract(o, 1/c.manifest.Alpha, wanted.Resized(shape, register), true)
		record(&f.distance, o.inside)
		f.distance = max(f.distance, c.withUnlisted(o, o.inside.Norm()))
		record(&f.intoPadding, o.padding)
	}
	c.note(o)
	return nil
}

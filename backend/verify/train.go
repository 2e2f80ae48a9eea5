package verify

import (
	"errors"
	"math"
	"math/big"
	"math/cmplx"
	"math/rand/v2"

	"example.com/circ2qasm/backend/sim"
	"example.com/circ2qasm/backend/verify/reference"
)

// The checks of this file keep what was got and what is wanted as trains, and so need no list of either.

// pathCost is about the work, for each gate, of following one input along a few paths.
const pathCost = 200

// randomProduct is a product state that meets every column.
func randomProduct(chance *rand.Rand, qubits int) (*sim.Train, error) {
	machine := make(sim.Machine, qubits)
	for bit := range machine {
		machine[bit] = []sim.Link{{Weight: 1 / math.Sqrt2}, {Out: 1, Weight: cmplx.Rect(1/math.Sqrt2, 2*math.Pi*chance.Float64())}}
	}
	return sim.NewTrain(qubits).Through(machine, 0)
}

// split parts a train at the border of the padding.
func (c *checker) split(t *sim.Train) (inside, padding *sim.Train, err error) {
	if !c.root.Shape.Padded() {
		return t, t.Times(0), nil
	}
	if inside, err = reference.Inside(c.root.Shape, t); err == nil {
		padding, err = t.Plus(-1, inside)
	}
	return inside, padding, err
}

// controlledTrain puts the control, if there is one, above a train over the system register.
func (c *checker) controlledTrain(t *sim.Train, on bool) *sim.Train {
	if c.manifest.Control == nil {
		return t
	}
	return t.Below(on)
}

// tryTrain runs a unit train over the system register, and raises the findings to what the result shows.
// wanted is over alpha, and is nil for an input in the padding.
func (c *checker) tryTrain(input, wanted *sim.Train, on bool) (*sim.TrainRun, error) {
	f, m := &c.found, c.manifest
	run, err := c.circuit.ApplyToTrain(c.ctx, c.inputs(), c.controlledTrain(input, on), c.withControl(m.SystemOut))
	if err != nil {
		return nil, err
	}
	inside, padding, err := c.split(run.Output.Times(cmplx.Rect(1, m.GlobalPhase)))
	if err != nil {
		return nil, err
	}
	if wanted != nil {
		if inside, err = inside.Plus(-1, c.controlledTrain(wanted, on)); err != nil {
			return nil, err
		}
	}
	switch {
	case wanted == nil:
		f.outOfPadding = max(f.outOfPadding, inside.Norm())
	case !on:
		f.idle = max(f.idle, math.Hypot(inside.Norm(), padding.Norm()))
	default:
		f.distance, f.intoPadding = max(f.distance, inside.Norm()), max(f.intoPadding, padding.Norm())
	}
	c.note(&outcome{engine: sim.MPS, leak: run.Leak, dropped: run.Dropped, discarded: run.Discarded})
	return run, nil
}

// checkStateByTrains is checkState for a state that no list can hold.
func (c *checker) checkStateByTrains() error {
	f, alpha, origin := &c.found, c.manifest.Alpha, sim.NewTrain(c.root.Shape.Qubits())
	wanted, doubt, err := c.reference.StateTrain(c.job.Root)
	if err != nil {
		return err
	}
	f.normLo, f.normHi, f.doubt = wanted.Norm()/alpha, wanted.Norm()/alpha, doubt/alpha
	run, err := c.tryTrain(origin, wanted.Times(complex(1/alpha, 0)), true)
	if err != nil {
		return err
	}
	c.report.Coverage, f.success = Whole, run.Output.Norm()*run.Output.Norm()
	if c.manifest.Control != nil {
		_, err = c.tryTrain(origin, origin, false)
	}
	return err
}

// tryColumns runs the parts of a unit train that lie inside the shape and in its padding. It returns the work of that.
func (c *checker) tryColumns(input *sim.Train, on bool) (work float64, err error) {
	const negligible = 1e-6
	inside, padding, err := c.split(input)
	if err == nil { // a sliver is a small difference, whose rounding must not count as lying inside
		_, padding, err = c.split(padding)
	}
	for _, part := range []*sim.Train{inside, padding} {
		if err != nil || part.Norm() < negligible || c.refuted() {
			continue
		}
		unit := part.Times(complex(1/part.Norm(), 0))
		wanted := unit
		if part == padding {
			wanted = nil
		} else if on {
			if wanted, err = c.reference.ApplyTrain(c.job.Root, unit); err != nil {
				break
			}
			wanted = wanted.Times(complex(1/c.manifest.Alpha, 0))
			c.found.normLo = max(c.found.normLo, wanted.Norm())
		}
		var run *sim.TrainRun
		if run, err = c.tryTrain(unit, wanted, on); err == nil {
			c.report.Coverage, c.report.Probes, work = Sampled, c.report.Probes+1, work+run.Work
		}
	}
	return work, err
}

// checkOperatorByTrains samples an operator whose columns no list can hold.
func (c *checker) checkOperatorByTrains() error {
	if err := c.findNorm(); err != nil {
		return err
	}
	spread, err := c.reference.Prominent(c.job.Root)
	if err != nil {
		return err
	}
	for _, t := range spread {
		if _, err := c.tryColumns(t, true); err != nil {
			return err
		}
	}
	c.hard.inside, c.hard.padding = c.hardIndices(reference.NewVector(c.root.Shape.Size()))
	if err := c.tryHardColumns(); err != nil {
		return err
	}
	c.columnWork = float64(pathCost * len(c.program.Gates))
	return c.tryRandomProduct()
}

// tryHardColumns takes the hard indices one at a time, while the work allows.
func (c *checker) tryHardColumns() error {
	type column struct {
		index *big.Int
		on    bool
	}
	var columns []column
	for i, index := range c.hard.inside[:min(len(c.hard.inside), mostProbes)] {
		columns = append(columns, column{index, true})
		if i%minorShare == 0 && i/minorShare < len(c.hard.padding) {
			columns = append(columns, column{c.hard.padding[i/minorShare], true})
		}
		if i%minorShare == 0 && c.manifest.Control != nil {
			columns = append(columns, column{index, false})
		}
	}
	defer c.meter.left(0)
	spent := 0.0
	for i, column := range columns {
		if c.refuted() || i >= fewestChainProbes && spent > probeShare*c.opts.MaxWork {
			break
		}
		c.meter.left(len(columns) - i)
		t, err := reference.BasisTrain(column.index, c.root.Shape.Qubits())
		if err != nil {
			return err
		}
		work, err := c.tryColumns(t, column.on)
		if spent += work; err != nil {
			return err
		}
	}
	return nil
}

// tryRandomProduct meets every column at once, if a chain can do so quickly.
func (c *checker) tryRandomProduct() error {
	const productShare = 1.0 / 25
	t, err := randomProduct(c.chance, c.root.Shape.Qubits())
	if err != nil {
		return err
	}
	whole := c.circuit
	c.circuit = whole.Limited(productShare * c.opts.MaxWork)
	_, err = c.tryColumns(t, true)
	if c.circuit = whole; errors.Is(err, sim.ErrTooLarge) {
		c.reference.Recover()
		return nil
	}
	return err
}

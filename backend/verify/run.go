package verify

import (
	"fmt"
	"math"
	"math/big"
	"math/cmplx"

	"example.com/circ2qasm/backend/sim"
	"example.com/circ2qasm/backend/verify/reference"
)

// outcome is what one run left where flags and work read 0, global phase included, over alpha.
// Its vectors are indexed like the system register, and then the control.
type outcome struct {
	inside, padding *reference.Vector
	entries         int // of both
	engine          string
	work            float64
	leak, dropped   float64

	// A matrix product state lists only some amplitudes, and gives the norm of the rest.
	chain               *sim.State
	discarded, unlisted float64
}

// run simulates the program on a unit vector over the system register, with the control, if there is one, on or off.
// It may be called concurrently.
func (c *checker) run(circuit *sim.Circuit, input []sim.Term, on bool) (*outcome, error) {
	terms := make([]sim.Term, len(input))
	for i, term := range input {
		terms[i] = sim.Term{Index: c.underControl(term.Index, on), Amplitude: term.Amplitude}
	}
	return c.runFrom(circuit, c.inputs(), terms, c.withControl(c.manifest.SystemOut))
}

// runFrom puts the terms on one register, and reads the outcome from another.
func (c *checker) runFrom(circuit *sim.Circuit, in []int, terms []sim.Term, out []int) (o *outcome, err error) {
	err = circuit.Read(c.ctx, in, terms, func(s *sim.State) error {
		err := c.roomToRead(s, out)
		if err == nil {
			o = c.read(s, out)
		}
		return err
	})
	return o, err
}

// roomToRead holds the memory for a copy of what a run left, and fails if there is none to compare that later.
func (c *checker) roomToRead(s *sim.State, register []int) error {
	const few = 1 << 16 // entries that are not worth counting
	size, entries := power(len(register)), s.Stored()
	if entries > few || !c.reference.Holds(entries, size) {
		entries = 0
		s.Project(register, func(*big.Int, complex128) { entries++ })
	}
	if !c.reference.Holds(entries, size) {
		return fmt.Errorf("%w: comparing the result needs more memory than is allowed (--max-memory)", sim.ErrTooLarge)
	}
	return s.Hold(outcomeBytes(entries, size))
}

// outcomeBytes allows for both of an outcome's vectors.
func outcomeBytes(entries int, size *big.Int) int64 { return 2 * reference.Bytes(entries, size) }

func (c *checker) read(s *sim.State, register []int) *outcome {
	size, phase := power(len(register)), cmplx.Rect(1, c.manifest.GlobalPhase)
	o := &outcome{
		inside: reference.NewVector(size), padding: reference.NewVector(size), engine: s.Engine(), work: s.Work(),
		leak: s.Leak(), dropped: s.Dropped(), discarded: s.Discarded(), unlisted: s.Unlisted(),
	}
	if o.engine == sim.MPS {
		o.chain = s
	}
	isPadding := paddingOf(c.root.Shape)
	s.Project(register, func(index *big.Int, a complex128) {
		if o.entries++; isPadding(index) {
			o.padding.Add(index, phase*a)
		} else {
			o.inside.Add(index, phase*a)
		}
	})
	return o
}

// underControl returns an index of the system register with the control's bit above it.
func (c *checker) underControl(index *big.Int, on bool) *big.Int {
	if !on || c.manifest.Control == nil {
		return index
	}
	return new(big.Int).SetBit(index, len(c.manifest.SystemIn), 1)
}

// subtract takes from an outcome a vector over the system register, times a factor.
func (c *checker) subtract(o *outcome, factor float64, v *reference.Vector, on bool) {
	if o.chain != nil {
		var indices []*big.Int
		v.Each(func(index *big.Int, _ complex128) {
			indices = append(indices, new(big.Int).Set(c.underControl(index, on)))
		})
		register := c.withControl(c.manifest.SystemOut)
		*o = *c.read(o.chain.Listing(register, indices), register)
	}
	v.Each(func(index *big.Int, a complex128) { o.inside.Add(c.underControl(index, on), -complex(factor, 0)*a) })
}

// withUnlisted completes the norm of what is left of an outcome. Nothing is wanted where amplitudes
// are unlisted, but in a padded shape they lie on either side of the border, and so at least half on one.
func (c *checker) withUnlisted(o *outcome, norm float64) float64 {
	if c.root.Shape.Padded() {
		return max(norm, o.unlisted/math.Sqrt2)
	}
	return math.Hypot(norm, o.unlisted)
}

// note records what every run shows, whatever its input.
func (c *checker) note(o *outcome) {
	c.found.leak, c.found.dropped = max(c.found.leak, o.leak), max(c.found.dropped, o.dropped)
	unplaced := 0.0
	if c.root.Shape.Padded() {
		unplaced = o.unlisted
	}
	c.found.discarded = max(c.found.discarded, o.discarded+unplaced)
	if o.engine == sim.MPS || c.report.Engine != sim.Dense && c.report.Engine != sim.MPS {
		c.report.Engine = o.engine
	}
}

// checkState needs one run, and one more with the control at 0.
func (c *checker) checkState() error {
	f, shape, alpha := &c.found, c.root.Shape, c.manifest.Alpha
	wanted, doubt, err := c.reference.State(c.job.Root)
	if err != nil {
		return err
	}
	o, err := c.run(c.circuit, sim.Basis(0), true)
	if err != nil {
		return err
	}
	c.report.Coverage = Whole
	f.normLo, f.normHi, f.doubt = wanted.Norm()/alpha, wanted.Norm()/alpha, doubt/alpha
	f.intoPadding = o.padding.Norm()
	f.success = f.intoPadding*f.intoPadding + o.inside.Norm()*o.inside.Norm() + o.unlisted*o.unlisted
	c.subtract(o, 1/alpha, wanted.Resized(shape, reference.Register(shape)), true)
	c.note(o)
	f.distance = c.withUnlisted(o, o.inside.Norm())
	if c.manifest.Control == nil {
		return nil
	}

	if o, err = c.run(c.circuit, sim.Basis(0), false); err != nil {
		return err
	}
	c.note(o)
	o.inside.Add(new(big.Int), -1)
	f.idle = math.Hypot(o.inside.AddScaled(1, o.padding).Norm(), o.unlisted)
	return nil
}

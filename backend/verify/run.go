package verify

import (
	"math/big"
	"math/cmplx"

	"example.com/circ2qasm/backend/sim"
	"example.com/circ2qasm/backend/verify/reference"
)

// outcome is what one run left where flags and work read 0, global phase included, over alpha.
// Its vectors are indexed like the system register, and then the control.
type outcome struct {
	inside, padding *reference.Vector
	engine          string
	work            float64
	leak, dropped   float64
}

// run simulates the program on a unit vector over the system register, with the control, if there is one, on or off.
// It may be called concurrently.
func (c *checker) run(circuit *sim.Circuit, input []sim.Term, on bool) (*outcome, error) {
	m := c.manifest
	terms := make([]sim.Term, len(input))
	for i, term := range input {
		terms[i] = sim.Term{Index: c.underControl(term.Index, on), Amplitude: term.Amplitude}
	}
	s, err := circuit.Apply(c.ctx, c.inputs(), terms)
	if err != nil {
		return nil, err
	}
	register := c.withControl(m.SystemOut)
	size, phase := new(big.Int).Lsh(big.NewInt(1), uint(len(register))), cmplx.Rect(1, m.GlobalPhase)
	o := &outcome{reference.NewVector(size), reference.NewVector(size), s.Engine(), s.Work(), s.Leak(), s.Dropped()}
	isPadding := paddingOf(c.root.Shape)
	s.Project(register, func(index *big.Int, a complex128) {
		if isPadding(index) {
			o.padding.Add(index, phase*a)
		} else {
			o.inside.Add(index, phase*a)
		}
	})
	return o, nil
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
	v.Each(func(index *big.Int, a complex128) { o.inside.Add(c.underControl(index, on), -complex(factor, 0)*a) })
}

// note records what every run shows, whatever its input.
func (c *checker) note(o *outcome) {
	c.found.leak, c.found.dropped = max(c.found.leak, o.leak), max(c.found.dropped, o.dropped)
	if c.report.Engine != sim.Dense {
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
	c.note(o)
	c.report.Coverage = Whole
	f.normLo, f.normHi, f.doubt = wanted.Norm()/alpha, wanted.Norm()/alpha, doubt/alpha
	f.intoPadding = o.padding.Norm()
	f.success = f.intoPadding*f.intoPadding + o.inside.Norm()*o.inside.Norm()
	c.subtract(o, 1/alpha, wanted.Resized(shape, reference.Register(shape)), true)
	f.distance = o.inside.Norm()
	if c.manifest.Control == nil {
		return nil
	}

	if o, err = c.run(c.circuit, sim.Basis(0), false); err != nil {
		return err
	}
	c.note(o)
	o.inside.Add(new(big.Int), -1)
	f.idle = o.inside.AddScaled(1, o.padding).Norm()
	return nil
}

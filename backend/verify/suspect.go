package verify

import (
	"errors"
	"math"
	"math/big"
	"math/cmplx"
	"slices"

	"example.com/circ2qasm/backend/sim"
	"example.com/circ2qasm/backend/verify/reference"
	"example.com/circ2qasm/ir"
)

// A suspect is the row that may hide the worst column. A sum of n basis states shows only
// 1/sqrt(n) of a fault that lies in one of them.
type suspect struct {
	row   *big.Int // with the control on top
	fault float64  // the entry of error there, were that from one column alone
}

func (s *suspect) weigh(p probe, residue *reference.Vector) {
	if p.columns < 2 {
		return
	}
	row, entry := largestEntry(residue)
	if fault := entry * math.Sqrt(float64(p.columns)); fault > s.fault {
		*s = suspect{row, fault}
	}
}

func largestEntry(v *reference.Vector) (at *big.Int, modulus float64) {
	at = new(big.Int)
	v.Each(func(index *big.Int, a complex128) {
		if size := cmplx.Abs(a); size > modulus {
			at, modulus = at.Set(index), size
		}
	})
	return at, modulus
}

// followSuspect tries alone the column that is furthest off in the suspect's row, if that may break the promise.
func (c *checker) followSuspect() error {
	const spread = 8 // a column's error may lie in many entries
	allowed := min(c.job.Within*c.found.normLo, c.manifest.ErrorBound/c.manifest.Alpha) + c.rounding
	if c.worst.row == nil || c.refuted() || c.worst.fault*spread <= allowed {
		return nil
	}
	residue, err := c.errorInRow(c.worst.row)
	if errors.Is(err, sim.ErrTooLarge) { // the sample stands without this probe
		c.reference.Recover()
		return nil
	} else if err != nil {
		return err
	}
	column, _ := largestEntry(residue)
	index, on := c.splitControl(column)
	return c.tryAll(c.circuit, []probe{c.probeOf([]*big.Int{index}, on)}, nil, 0)
}

// errorInRow runs the program backwards, which gives the conjugate of a whole row at once.
// That only picks a probe, so no verdict rests on it.
func (c *checker) errorInRow(row *big.Int) (*reference.Vector, error) {
	m, shape, inputs := c.manifest, c.root.Shape, c.inputs()
	others := slices.DeleteFunc(ir.Span(0, c.program.Qubits), func(q int) bool { return slices.Contains(inputs, q) })
	// Reading multiplies by the global phase, where its conjugate is wanted.
	start := []sim.Term{{Index: row, Amplitude: cmplx.Rect(1, -2*m.GlobalPhase)}}
	o, err := c.runFrom(c.fused.Inverse().Postselected(others, nil), c.withControl(m.SystemOut), start, inputs)
	if err != nil {
		return nil, err
	}
	switch index, on := c.splitControl(row); {
	case paddingOf(shape)(index):
		return o.inside, nil
	case !on:
		o.inside.Add(row, -1)
	default:
		register := reference.Register(shape)
		wanted, err := c.reference.Row(c.job.Root, c.probeOf([]*big.Int{index}, true).Resized(register, shape).Terms()[0].Index)
		if err != nil {
			return nil, err
		}
		c.subtract(o, 1/m.Alpha, wanted.Resized(shape, register), true)
	}
	return o.inside.AddScaled(1, o.padding), nil
}

// splitControl undoes underControl.
func (c *checker) splitControl(whole *big.Int) (index *big.Int, on bool) {
	top := len(c.manifest.SystemIn)
	return new(big.Int).SetBit(whole, top, 0), c.manifest.Control == nil || whole.Bit(top) == 1
}

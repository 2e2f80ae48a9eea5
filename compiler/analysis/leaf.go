package analysis

import (
	"math/big"

	"example.com/circ2qasm/backend/sim"
	"example.com/circ2qasm/ir"
	"example.com/circ2qasm/ir/operator"
)

const (
	// maxOracleQubits is the widest oracle that is simulated whatever its gates.
	maxOracleQubits = 20
	// wideOracleWork is spent on a wider one, in case its state stays sparse.
	wideOracleWork = 2e7
)

func (a *Analyzer) circulantStencil(n *operator.Circulant, tol float64) *Stencil {
	if runs := a.runs(n); runs != nil {
		return runStencil(n.Shape, runs, tol*tailShare, maxTerms)
	}
	var s *Stencil
	if oracle, ok := n.Row.(*operator.Oracle); ok {
		s = a.oracleStencil(n.Shape, oracle.Program)
	} else {
		s = listed(draft(n.Shape, nil), n.Row)
	}
	if s == nil || n.Ramp == nil {
		return s
	}
	return s.ramped(n.Ramp)
}

func toeplitzStencil(n *operator.Toeplitz) *Stencil {
	if rectangular(n) {
		return nil
	}
	s := draft(n.Shape, nil)
	for axis := range s.Open {
		s.Open[axis] = true
	}
	return listed(s, n.Diagonals)
}

// listed fills a draft from a band or a list of diagonals.
func listed(s *Stencil, row operator.Coefficients) *Stencil {
	switch row := row.(type) {
	case *operator.Band:
		s.Values, s.offsets.small = row.Values, make([]int, 0, len(row.Values)*len(row.Dims))
		index := make([]int, len(row.Dims))
		for range row.Values {
			for axis, j := range index {
				s.offsets.pushInt(row.First[axis] + j)
			}
			advance(index, row.Dims)
		}
	case *operator.Diagonals:
		s.Values = row.Values
		for _, offset := range row.Offsets {
			for _, d := range offset {
				s.offsets.push(d)
			}
		}
	}
	return s.finish()
}

func (s *Stencil) ramped(ramp []float64) *Stencil {
	result := s.withErr(s.Err + 2*s.rounding())
	result.Values = append([]complex128(nil), s.Values...)
	for axis, theta := range ramp {
		turn := radians(theta)
		quick, lap := turn.rotor(), turn.times(s.Shape[axis]).halfTurns()
		for t := range result.Values {
			var halfTurns float64
			if s.Small() {
				halfTurns = quick.halfTurns(s.Int(t, axis))
			} else {
				halfTurns = turn.times(s.Offset(t, axis)).halfTurns()
			}
			if s.float(t, axis) < 0 {
				halfTurns += lap
			}
			result.Values[t] *= ir.Phase(halfTurns)
		}
	}
	return result.cleaned(2*s.rounding(), 0)
}

// oracleStencil simulates an oracle, and returns nil if it is too wide for that.
func (a *Analyzer) oracleStencil(shape operator.Shape, program *ir.Program) *Stencil {
	var opts sim.Options
	if program.Qubits > maxOracleQubits {
		opts = sim.Options{MaxWork: wideOracleWork, MaxMemory: 1 << 28}
	}
	state, err := sim.Run(a.ctx, program, opts)
	if err != nil {
		return nil
	}
	s := draft(shape, nil)
	s.Err = 2*state.Dropped() + epsilon*float64(4+len(program.Gates))/4
	var j, mask big.Int
	state.Project(ir.Span(0, program.Qubits), func(index *big.Int, amplitude complex128) {
		for axis, size := range shape {
			j.And(j.Rsh(index, uint(shape.Lowest(axis))), mask.Sub(size, one))
			s.offsets.push(new(big.Int).Set(&j))
		}
		s.Values = append(s.Values, complex(real(amplitude)*real(amplitude)+imag(amplitude)*imag(amplitude), 0))
	})
	s = s.finish()
	return s.cleaned(s.Err, 0)
}

package dense

import (
	"math"
	"math/cmplx"
	"slices"

	"example.com/circ2qasm/ir"
)

// A tilted is a solved walk whose entries, in its arrangement, are within err of some values over scale.
type tilted struct {
	arrangement
	walk       *walk
	scale, err float64
}

// tiltedAt encodes complex values by one tilted walk, or returns nil if none is found.
// Unless phased, the encoding is mirrored.
func tiltedAt(values []complex128, scale, tol float64, end ending) *encoding {
	if len(values) > largestSolved {
		return nil
	}
	a := arrange(values, scale*1.001, end)
	s := newSolver(a.entries(values))
	err, ok := s.finish(scale, tol/scale)
	if !ok {
		return nil
	}
	e, qubits := &encoding{flags: 1, scale: scale, err: min(tol, err*scale)}, len(a.order)
	if t := (&tilted{arrangement: a, walk: s.walk()}); end != phased {
		e.corner = e.conjugable(t, ir.Span(0, qubits), qubits, qubits+1)
	} else {
		e.corner = e.entry(t, ir.Span(0, qubits), qubits)
	}
	return e
}

// entry brings the walk's entry <1|U|0> into the corner, and returns what the flag undergoes at k = 0.
func (s *script) entry(t *tilted, controls []int, flag int) ir.Matrix {
	for bit, phase := range t.phases {
		s.rotate(ir.P, phase, controls[bit])
	}
	controls = pick(controls, t.order)
	s.walk(t.walk, controls, flag)
	if len(controls) > 0 {
		switch top := controls[len(controls)-1]; t.ending {
		case phased:
			s.gate(ir.Z, top)
		case twisted:
			s.gate(ir.S, top)
		case closed:
			s.gate(ir.CZ, top, flag)
		}
	}
	s.gate(ir.X, flag)
	return ir.Matrix{0, 1, 1, 0}.Times(t.walk.closedProducts()[0].matrix())
}

// conjugable is entry, conjugated where mirror is 1: in SU(2), y*U*y is the conjugate of U.
func (s *script) conjugable(t *tilted, controls []int, mirror, flag int) ir.Matrix {
	s.gate(ir.CY, mirror, flag)
	corner := s.entry(t, controls, flag)
	s.gate(ir.CY, mirror, flag)
	s.gate(ir.Z, mirror) // that y has passed the x
	return corner
}

// leastScale bisects for the least scale at which a walk is found, or returns nil.
// Entries of modulus near 1 leave a walk too little freedom, so there may be none at the largest modulus.
func leastScale(values []complex128, tol float64, end ending) *tilted {
	_, largest := moduli(values)
	a := arrange(values, 1.05*largest, end)
	s := newSolver(a.entries(values))
	// A rough solution is enough to start the next from, and to tell that the iteration converges.
	const rough, widest = 1e-3, 1.4
	fine := 0.006
	if len(values) > smallTable {
		fine = 0.02
	}
	var found []solver
	low, high := 1.0, widest
	for margin := 1.1; high-low > fine && low < widest; margin = low + (high-low)*0.4 {
		near := max(rough, tol/largest/margin)
		if _, ok := s.solve(largest*margin, near, near); ok {
			found, high = append(found, *s), margin
		} else {
			low = margin
		}
	}
	for _, s := range slices.Backward(found) {
		s.effort = 100
		if err, ok := s.finish(s.solvedAt, tol/s.solvedAt); ok {
			return &tilted{a, s.walk(), s.solvedAt, min(tol, err*s.solvedAt)}
		}
	}
	return nil
}

// solvedEncodings returns the encodings by tilted walks that are found and take fewer than toBeat cx.
func solvedEncodings(values []complex128, largest, tol float64, toBeat int) []*encoding {
	n, qubits := len(values), qubitsOf(len(values))
	if math.IsInf(largest*4, 0) || largest < 1e-290 {
		return nil
	}
	if reals, phase, across := commonPhase(values, largest); across <= tol/2+noise*largest {
		// Pairing raises the scale by more than a single cx can make up for.
		if n/2 > largestSolved || n/2+3 >= toBeat {
			return nil
		}
		return paired(reals, phase, largest, tol, min(max(across-noise*largest, 0), tol/2))
	}
	if n > largestSolved || n-1 >= toBeat {
		return nil
	}
	t := leastScale(values, tol, phased)
	if t == nil {
		return nil
	}
	e := &encoding{flags: 1, scale: t.scale, err: t.err}
	e.entry(t, ir.Span(0, qubits), qubits)
	return []*encoding{e}
}

// commonPhase writes the values as largest * exp(i*pi*phase) * reals, which misses none by more than across.
func commonPhase(values []complex128, largest float64) (reals []float64, phase, across float64) {
	phase = math.Remainder(ir.Arg(values[slices.IndexFunc(values, func(v complex128) bool { return cmplx.Abs(v) == largest })]), 1)
	unwind := ir.Phase(-phase)
	reals = mapped(values, func(v complex128) float64 {
		if free(v) {
			return 0
		}
		across = max(across, math.Abs(imag(v*unwind)))
		return real(v*unwind) / largest
	})
	return reals, phase, across
}

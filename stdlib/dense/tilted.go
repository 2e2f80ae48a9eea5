package dense

import (
	"cmp"
	"math"
	"math/cmplx"
	"slices"

	"example.com/circ2qasm/internal/numeric"
	"example.com/circ2qasm/ir"
)

// tiltedAt encodes complex values by one tilted walk, or returns nil if none is found.
func tiltedAt(values []complex128, scale, tol float64, mirrored bool) *encoding {
	if len(values) > largestSolved {
		return nil
	}
	qubits := qubitsOf(len(values))
	s := newSolver(twisted(values))
	err, ok := s.solve(scale, tol/scale)
	if !ok {
		return nil
	}
	e := &encoding{flags: 1, scale: scale, err: min(tol, err*scale)}
	if mirrored {
		e.corner = e.conjugable(s.walk(), ir.Span(0, qubits), qubits, qubits+1)
	} else {
		e.corner = e.entry(s.walk(), ir.Span(0, qubits), qubits)
	}
	return e
}

// twisted returns the entries that the closed walk must have, if the open one is to encode the values.
func twisted(values []complex128) []complex128 {
	entries := slices.Clone(values)
	for k, v := range entries {
		if free(v) {
			entries[k] = 0
		} else if k > 0 && k >= len(values)/2 {
			entries[k] *= 1i
		}
	}
	return entries
}

// special writes an open Gray-code walk, with the s that turns its leftover z into iz and so keeps it in SU(2).
func (s *script) special(w *walk, controls []int, target int) {
	s.walk(w, controls, target)
	if len(controls) > 0 {
		s.gate(ir.S, controls[len(controls)-1])
	}
}

// entry brings the walk's entry <1|U|0> into the corner, and returns what the flag undergoes at k = 0.
func (s *script) entry(w *walk, controls []int, flag int) ir.Matrix {
	s.special(w, controls, flag)
	s.gate(ir.X, flag)
	return ir.Matrix{0, 1, 1, 0}.Times(w.closedProducts()[0].matrix())
}

// conjugable is entry, conjugated where mirror is 1: in SU(2), y*U*y is the conjugate of U.
func (s *script) conjugable(w *walk, controls []int, mirror, flag int) ir.Matrix {
	s.gate(ir.CY, mirror, flag)
	corner := s.entry(w, controls, flag)
	s.gate(ir.CY, mirror, flag)
	s.gate(ir.Z, mirror) // that y has passed the x
	return corner
}

// margins are the ratios of Scale to the largest modulus at which a tilted walk is sought.
// Entries of modulus near 1 leave a walk too little freedom, so there may be none at the least Scale.
var margins = []float64{1.3, 1.2, 1.12, 1.07, 1.04, 1.02, 1.005}

// leastScale solves at the least margin that it can, and returns the walk, or nil.
func leastScale(values []complex128, tol float64) (w *walk, scale, err float64) {
	s := newSolver(twisted(values))
	largest := numeric.NormMax(s.values)
	// A rough solution is enough to start the next from, and to tell that the iteration converges.
	const rough = 1e-4
	var found []solver
	for _, margin := range margins {
		if _, ok := s.solve(largest*margin, max(rough, tol/largest/margin)); !ok {
			break
		}
		found = append(found, *s)
	}
	for _, s := range slices.Backward(found) {
		s.effort = 100
		if err, ok := s.solve(s.solvedAt, tol/s.solvedAt); ok {
			return s.walk(), s.solvedAt, min(tol, err*s.solvedAt)
		}
	}
	return nil, 0, 0
}

// solvedEncodings returns the encodings by tilted walks that are found and take fewer than toBeat cx.
func solvedEncodings(values []complex128, largest, tol float64, toBeat int) []*encoding {
	n, qubits := len(values), qubitsOf(len(values))
	if math.IsInf(largest*4, 0) || largest < 1e-290 {
		return nil
	}
	if reals, phase, across := commonPhase(values, largest); across <= tol/2+noise*largest {
		if n/2 > largestSolved || n/2+2 >= toBeat {
			return nil
		}
		return paired(reals, phase, largest, tol, min(max(across-noise*largest, 0), tol/2))
	}
	if n > largestSolved || n-1 >= toBeat {
		return nil
	}
	w, scale, err := leastScale(values, tol)
	if w == nil {
		return nil
	}
	e := &encoding{flags: 1, scale: scale, err: err}
	e.entry(w, ir.Span(0, qubits), qubits)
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

// paired encodes two real values at each stop. The two that differ in one bit of the index are the real parts of
// z*exp(+-i*angle) for one complex z, and a second flag takes a real part by averaging z with its conjugate.
func paired(reals []float64, phase, largest, tol, spent float64) []*encoding {
	qubits := qubitsOf(len(reals))
	pairings := mapped(ir.Span(0, qubits), func(bit int) pairing { return newPairing(reals, bit) })
	p := slices.MinFunc(pairings, func(a, b pairing) int { return cmp.Compare(a.peak, b.peak) })
	w, scale, err := leastScale(p.values(reals), (tol-spent)/largest)
	if w == nil {
		return nil
	}
	e := &encoding{flags: 2, scale: scale * largest, err: min(tol, spent+err*largest)}
	flag, mirror := qubits, qubits+1
	// The cx swaps the two phases of the mirror, and so reverses the angle.
	e.gate(ir.H, mirror)
	e.rotate(ir.RZ, -2*p.angle, mirror)
	e.gate(ir.CX, p.bit, mirror)
	e.conjugable(w, without(ir.Span(0, qubits), p.bit), mirror, flag)
	e.gate(ir.H, mirror)
	e.rotate(ir.GPhase, phase)
	return []*encoding{e}
}

// A pairing is a choice of the bit and the angle, and the square of the largest |z| that it leads to.
type pairing struct {
	bit         int
	angle, peak float64
}

// newPairing chooses the angle. |z|^2 is mean^2/cos^2 + halfDifference^2/sin^2, which is convex in it.
func newPairing(reals []float64, bit int) pairing {
	p := pairing{bit: bit}
	low, high := 0.001, 0.499
	for range 10 {
		p.angle, p.peak = (low+high)/2, 0
		rotation := ir.Phase(p.angle)
		secant, cosecant := 0.5/real(rotation), 0.5/imag(rotation)
		var top complex128
		for k := range len(reals) / 2 {
			a, b := reals[spread(k, bit)], reals[spread(k, bit)|1<<bit]
			if z := complex((a+b)*secant, (b-a)*cosecant); squared(z) > p.peak {
				top, p.peak = z, squared(z)
			}
		}
		if math.Abs(real(top))*secant > math.Abs(imag(top))*cosecant {
			high = p.angle
		} else {
			low = p.angle
		}
	}
	return p
}

func (p pairing) values(reals []float64) []complex128 {
	rotation := ir.Phase(p.angle)
	values := make([]complex128, len(reals)/2)
	for k := range values {
		a, b := reals[spread(k, p.bit)], reals[spread(k, p.bit)|1<<p.bit]
		values[k] = complex((a+b)/2/real(rotation), (b-a)/2/imag(rotation))
	}
	return values
}

package poly

import (
	"errors"
	"fmt"
	"math"
	"math/cmplx"
	"slices"

	"example.com/circ2qasm/internal/numeric"
)

// SafePeak is a Peak at which Phases succeeds for any polynomial that is not too long.
const SafePeak = 0.999

// Headroom says how far below 1 the Peak must stay for Phases to succeed, if the modulus varies over
// the circle by the given fraction of its peak. So b/(Peak(b)*(1 + Headroom(ripple))) is safe.
// A ripple of 1 holds for every polynomial; for an Evolution it is 2*Err.
//
// By Bernstein's inequality, 1 - |b|^2 then has no zero within about 0.06/degree of the circle, so
// that a grid of 500 points to a coefficient resolves its logarithm.
func Headroom(ripple float64) float64 { return max(min(ripple, 1)*(1-SafePeak), 2.5e-13) }

// maxGrid caps the points at which a logarithm is taken, and so the time of a failure.
const maxGrid = 1 << 27

var errPeak = errors.New("the polynomial's modulus comes too close to 1 for its phases to be found")

// Phases returns F_0..F_n such that entry [0][1] of R_0 Z R_1 ... Z R_n is b(z) z^(-n/2), where
//
//	R_k = [[1, F_k], [-conj(F_k), 1]] / sqrt(1 + |F_k|^2)    Z = diag(z^(1/2), z^(-1/2))
//
// The product is multiplied out, and is within 5e-13 + 2e-15*n of b on the whole circle; otherwise
// the result is an error. The modulus of b must stay below 1: see Headroom. If b is real, or
// imaginary, so is every F_k, exactly. The degree n is at most 2*MaxDegree.
func Phases(b []complex128) ([]complex128, error) {
	if len(b) == 0 || len(b) > 2*MaxDegree+1 {
		return nil, fmt.Errorf("phases need 1 to %d coefficients, not %d", 2*MaxDegree+1, len(b))
	}
	const settled = 1e-6 // a doubling about squares the error, so phases are worth trying after so small a move
	allowed := 5e-13 + 2e-15*float64(len(b)-1)
	s := stripper{
		real:      !slices.ContainsFunc(b, func(z complex128) bool { return imag(z) != 0 }),
		imaginary: !slices.ContainsFunc(b, func(z complex128) bool { return real(z) != 0 }),
	}
	logarithm := newCepstrum(b)
	limit := min(maxGrid, max(1<<20, 1<<12*len(b)))
	for attempts := 0; logarithm.points() < limit && attempts < 5; {
		moved, ok := logarithm.refine()
		if !ok {
			break
		}
		if logarithm.cosets < 4 || moved > settled && logarithm.points() < limit {
			continue
		}
		attempts++
		phases := make([]complex128, len(b))
		_, product := s.strip(logarithm.complement(), b, phases)
		for j, z := range b {
			product[j] -= z
		}
		if peakWithin(product, 0.1) <= allowed {
			return phases, nil
		}
	}
	return nil, errPeak
}

// A stripper peels rotations off a pair (a, b), and keeps the F_k on the axis on which b lies.
type stripper struct{ real, imaginary bool }

// strip fills phases from as many leading coefficients of a and b, and returns the pair (p, q) that
// those phases multiply out to. The first half of the phases depends on the first half of the
// coefficients alone, and undoing their product exposes the second half: O(n log^2 n) in all.
func (s stripper) strip(a, b, phases []complex128) (p, q []complex128) {
	const direct = 64
	n := len(phases)
	if n <= direct {
		return s.stripEach(slices.Clone(a[:n]), slices.Clone(b[:n]), phases)
	}
	size := numeric.CeilPow2(n)
	half := size / 2
	p1, q1 := s.strip(a, b, phases[:half])
	p1, q1 = spectrum(p1, size), spectrum(q1, size)

	a, b = spectrum(a[:n], size), spectrum(b[:n], size)
	for k := range a {
		a[k], b[k] = cmplx.Conj(p1[k])*a[k]+cmplx.Conj(q1[k])*b[k], p1[k]*b[k]-q1[k]*a[k]
	}
	numeric.InverseFFT(a)
	numeric.InverseFFT(b)
	p, q = s.strip(a, b[half:], phases[half:])

	p, q = spectrum(p, size), spectrum(q, size)
	for k := range p {
		delayed := q[k] * complex(float64(1-2*(k&1)), 0) // times z^half
		p[k], q[k] = p[k]*p1[k]-delayed*cmplx.Conj(q1[k]), p[k]*q1[k]+delayed*cmplx.Conj(p1[k])
	}
	numeric.InverseFFT(p)
	numeric.InverseFFT(q)
	return p[:n], q[:n]
}

// stripEach is strip one rotation at a time. It consumes a and b.
func (s stripper) stripEach(a, b, phases []complex128) (p, q []complex128) {
	p, q = make([]complex128, len(phases)), make([]complex128, len(phases))
	p[0] = 1
	for k := range phases {
		f := b[0] / a[0]
		if s.real {
			f = complex(real(f), 0)
		} else if s.imaginary {
			f = complex(0, imag(f))
		}
		phases[k] = f
		cos := complex(1/math.Sqrt(1+numeric.SquaredAbs(f)), 0)
		sin := f * cos
		for j := range b {
			a[j], b[j] = cos*a[j]+cmplx.Conj(sin)*b[j], cos*b[j]-sin*a[j]
		}
		b = b[1:]
		for i := range k + 1 {
			pi, qm := p[i], q[k-i]
			p[i], q[k-i] = cos*pi-sin*cmplx.Conj(qm), cos*qm+sin*cmplx.Conj(pi)
		}
	}
	return p, q
}

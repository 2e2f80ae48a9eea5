package synth

import (
	"math"
	"math/big"
	"math/cmplx"
	"sync"

	"example.com/circ2qasm/internal/numeric"
	"example.com/circ2qasm/internal/numeric/poly"
	"example.com/circ2qasm/ir/operator"
	"example.com/circ2qasm/stdlib"
)

// band is a symbol, the sum of coefficients[j] * z^(first + j), within err of the wanted one.
type band struct {
	first        int
	coefficients []complex128
	err          float64
}

// offerShiftPolynomial encodes a banded circulant by signal processing on the shift itself,
// which in the Fourier basis costs at most a cx a bit.
func offerShiftPolynomial(s *step) error {
	if s.passesThrough() || s.opts.Paper {
		return nil
	}
	if err := s.whole(); err != nil {
		return err
	}
	if len(s.Shape) > 1 {
		return s.inapplicable("the shift has only one axis")
	}
	const shareOfTail = 0.75
	tol := s.spendable()
	if s.analyzer.IsCirculant(s.node) && !s.Shape.Padded() {
		if err := s.tableIsShorter(); err != nil {
			return err
		}
		if first, coefficients, err, ok := s.analyzer.Laurent(s.node, shareOfTail*tol); ok {
			_, flat := s.node.(*operator.Evolve)
			return s.offerBand(&ring{shape: s.Shape}, band{first, coefficients, err}, tol, flat)
		}
	}
	r, err := s.ring(tol)
	if err != nil || len(r.values) == 0 || len(r.shape) > 1 {
		return err
	}
	r = r.unrolled()
	least, greatest := r.extent(0)
	length := new(big.Int).Sub(greatest, least)
	if !least.IsInt64() || length.Cmp(big.NewInt(2*poly.MaxDegree)) >= 0 {
		return s.inapplicable("the diagonals span more than the limit of %d on a polynomial's degree", poly.MaxDegree)
	}
	b := band{first: int(least.Int64()), coefficients: make([]complex128, length.Int64()+1)}
	var scratch big.Int
	for t, value := range r.values {
		b.coefficients[int(r.offset(&scratch, t, 0).Int64())-b.first] += value
	}
	return s.offerBand(r, b, tol-r.err, false)
}

// tableIsShorter rules out a polynomial that is sure to cost more than the table of all eigenvalues.
func (s *step) tableIsShorter() error {
	const alwaysTried = 32
	if s.pin() != operator.Auto || s.system > 24 {
		return nil
	}
	if stencil, ok := s.analyzer.Stencil(s.node, s.tol); ok && len(stencil.Values) > alwaysTried &&
		len(heaviest(stencil.Values, s.tol)) > 1<<s.system/2 {
		return s.inapplicable("the row is so full that a table of eigenvalues is shorter")
	}
	return nil
}

// offerBand takes a flat symbol to have modulus 1 all round, within the band's error.
func (s *step) offerBand(r *ring, b band, tol float64, flat bool) error {
	if len(b.coefficients)%2 == 0 {
		if zero := []complex128{0}; 2*b.first+len(b.coefficients) > 0 {
			b.first, b.coefficients = b.first-1, append(zero, b.coefficients...)
		} else {
			b.coefficients = append(b.coefficients[:len(b.coefficients):len(b.coefficients)], 0)
		}
	}
	degree, bits := len(b.coefficients)-1, r.shape.Qubits()
	if err := s.outclassed(float64(degree * min(bits, 3))); err != nil {
		return err
	}
	if degree > 2*poly.MaxDegree {
		return s.inapplicable("the degree is past the limit of %d", poly.MaxDegree)
	}
	alpha := poly.Peak(b.coefficients) / poly.SafePeak
	if flat && s.hermitian(operator.Operands(s.node)[0]) {
		alpha = flatScale(b.err, s.tol)
	}
	if alpha == 0 {
		return nil
	}
	slope := 0.0
	for j, c := range b.coefficients {
		slope += math.Abs(float64(b.first+j)) * cmplx.Abs(c)
	}
	transform, err := cheapestTransform(bits, degree, slope, alpha, tol-b.err)
	phases := s.phases(big.NewInt(int64(degree)), func() ([]complex128, error) { return scaledBy(b.coefficients, complex(1/alpha, 0)), nil })
	e := newEncoding(stdlib.ShiftPolynomial(transform, phases, b.first+degree/2), bits, alpha, b.err+err).
		named("qsp", "signal processing on the shift, in "+count(degree, "step"))
	s.offerCorners(r, e)
	return nil
}

// flatScale is the alpha for a polynomial whose modulus is within err of 1: as far above it as an evolution's may be.
func flatScale(err, tol float64) float64 {
	return (1 + err) * (1 + max(poly.Headroom(2*err), min(tol/2, 1e-4)))
}

// cheapestTransform splits tol between the pairs that the transform leaves out and the low bits that the steps ignore.
// Ignoring all but k bits moves the angle of z by up to pi/2^k, and the symbol by slope times that.
func cheapestTransform(bits, steps int, slope, alpha, tol float64) (best stdlib.QFT, err float64) {
	best = stdlib.QFT{Bits: bits}
	least := math.Inf(1)
	for kept := 1; kept <= bits; kept++ {
		ignored := math.Ldexp(math.Pi*slope, -kept)
		if kept == bits {
			ignored = 0
		}
		if ignored > tol {
			continue
		}
		q := stdlib.NewQFT(bits, (tol-ignored)/(2*alpha))
		if q.Anchor = bits - kept; q.Band > 0 {
			q.Band = max(q.Band, kept-1)
		}
		left := 0
		if q.Band > 0 {
			left = (bits - q.Band) * (bits - q.Band - 1) / 2
		}
		if cost := float64(steps*kept + 2*(q.Anchor-left)); cost < least {
			best, err, least = q, ignored+2*alpha*q.Error(), cost
		}
		if ignored < tol/1024 && steps > 1 && kept > 64 {
			break
		}
	}
	return best, err
}

func scaledBy(values []complex128, factor complex128) []complex128 {
	scaled := make([]complex128, len(values))
	for i, v := range values {
		scaled[i] = v * factor
	}
	return scaled
}

// phases puts off finding the rotations of a polynomial until its circuit is written.
func (s *step) phases(degree *big.Int, coefficients func() ([]complex128, error)) stdlib.Polynomial {
	return stdlib.Polynomial{Degree: degree, Phases: sync.OnceValues(deferred(s, func() ([]complex128, error) {
		b, err := coefficients()
		if err != nil {
			return nil, err
		}
		return poly.Phases(b)
	}))}
}

// onCircle turns the coefficients of a Chebyshev series in x into those of the same function of z, where x = (z + 1/z)/2.
// A step of 2 keeps only the powers that an odd series has.
func onCircle(a poly.Approximation, step int, scale complex128) func() ([]complex128, error) {
	return func() ([]complex128, error) {
		chebyshev, err := a.Chebyshev()
		if err != nil {
			return nil, err
		}
		var b []complex128
		for power := 1 - len(chebyshev); power < len(chebyshev); power += step {
			c := chebyshev[max(power, -power)] * scale
			if power != 0 {
				c = numeric.Over(c, 2)
			}
			b = append(b, c)
		}
		return b, nil
	}
}

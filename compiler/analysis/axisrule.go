package analysis

import (
	"math"
	"math/big"

	"example.com/circ2qasm/internal/numeric"
	"example.com/circ2qasm/ir"
	"example.com/circ2qasm/ir/operator"
)

// axisRule lists frequencies of one axis, each j/span half turns, with weights that add up to 1.
type axisRule struct {
	count, span int
	exact       bool // the weights are the state's own, and do not just agree with them up to a degree
	point       func(k int) (j int, weight float64)
}

// newAxisRule has the moments, up to a degree in the stencil, that a point or a flat state has on an axis.
func newAxisRule(s *Stencil, state operator.Node, axis int, degree float64) axisRule {
	upTo := func(length *big.Int, enough float64) (kept int, all bool) {
		const longest = 1 << 40 // far more than any grid may have
		kept = int(min(numeric.Float(length), enough, longest))
		return kept, float64(kept) == numeric.Float(length)
	}
	size := s.Shape[axis]
	basis, point := state.(*operator.Basis)
	switch {
	case !s.moves(axis) || !point && !s.Open[axis]:
		return ringRule(1, true, true)
	case !s.Open[axis]:
		n, all := upTo(size, degree*s.reach(axis)+1)
		return ringRule(n, s.evenAlong(axis), all)
	case point: // a walk that comes back has gone at most half of its steps away
		index := basis.Index[axis]
		before, allBefore := upTo(index, math.Ceil(degree/2))
		after, allAfter := upTo(new(big.Int).Sub(size, new(big.Int).Add(index, one)), math.Ceil(degree/2))
		return pointRule(before, after, allBefore && allAfter)
	}
	n, all := upTo(size, degree+1)
	return flatRule(n, numeric.Float(size), all)
}

// ringRule is for a point on a ring. Under an even stencil, opposite frequencies are one.
func ringRule(n int, even, exact bool) axisRule {
	count := n
	if even {
		count = n/2 + 1
	}
	return axisRule{count, n, exact, func(k int) (int, float64) {
		if even && k > 0 && 2*k < n {
			return 2 * k, 2 / float64(n)
		}
		return 2 * k, 1 / float64(n)
	}}
}

// pointRule is for a point of an open axis, with so many others on its two sides.
func pointRule(before, after int, exact bool) axisRule {
	span, stride := before+after+2, 1
	if before == after { // every other sine is 0 in the middle
		stride = 2
	}
	return axisRule{(span - 2 + stride) / stride, span, exact, func(k int) (int, float64) {
		j := 1 + stride*k
		sine := imag(ir.Phase(float64(j*(before+1)%(2*span)) / float64(span)))
		return j, 2 * sine * sine / float64(span)
	}}
}

// flatRule is for ones on an open axis. All but n of its entries are too far from the ends to tell it from a ring.
func flatRule(n int, size float64, exact bool) axisRule {
	count, span := (n+1)/2, n+1
	if !exact {
		count++
	}
	return axisRule{count, span, exact, func(k int) (int, float64) {
		if 2*k >= n {
			return 0, 1 - float64(n)/size
		}
		half := ir.Phase(float64(2*k+1) / float64(2*span))
		cotangent := real(half) / imag(half)
		return 2*k + 1, 2 * cotangent * cotangent / float64(span) / size
	}}
}

// tabulate lists the weights, and for each frequency what every term of the stencil gives on the axis.
func (r axisRule) tabulate(s *Stencil, axis int) (weights []float64, factors []complex128) {
	weights, factors = make([]float64, r.count), make([]complex128, 0, r.count*len(s.Values))
	for k := range weights {
		var j int
		j, weights[k] = r.point(k)
		for t := range s.Values {
			factor := ir.Phase(float64((j*s.residue(t, axis, 2*r.span)+r.span)%(2*r.span)-r.span) / float64(r.span))
			if s.Open[axis] {
				factor = complex(real(factor), 0)
			}
			factors = append(factors, factor)
		}
	}
	return weights, factors
}

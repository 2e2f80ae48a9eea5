package analysis

import (
	"math"
	"math/big"
	"math/cmplx"
	"slices"

	"example.com/circ2qasm/internal/numeric"
)

// The arithmetic of stencils. A nil operand, and a result that is no stencil or too long, give nil.

// maxTerms limits a stencil that is computed rather than given.
const maxTerms = 1 << 20

func identityStencil(s *Stencil) *Stencil {
	s.offsets.small, s.Values = make([]int, len(s.Shape)), []complex128{1}
	return s
}

func (s *Stencil) scaled(z complex128) *Stencil {
	if s == nil {
		return nil
	}
	result := s.withErr(times(s.Err, cmplx.Abs(z)))
	result.Values = make([]complex128, len(s.Values))
	for t, v := range s.Values {
		result.Values[t] = v * z
	}
	if fraction, _ := math.Frexp(roughly(z)); fraction != 0.5 || real(z) != 0 && imag(z) != 0 {
		result.Err += result.rounding()
	}
	if slices.Contains(result.Values, 0) {
		return result.Filter(func(t int) bool { return result.Values[t] != 0 })
	}
	return result
}

func (s *Stencil) adjoint() *Stencil {
	if s == nil {
		return nil
	}
	result := s.empty()
	result.reserve(len(s.Values))
	for t, v := range slices.Backward(s.Values) {
		for axis := range s.Shape {
			result.offsets.pushNegated(&s.offsets, t*len(s.Shape)+axis)
		}
		result.Values = append(result.Values, cmplx.Conj(v))
	}
	return result.finish()
}

// opened writes a wrapping axis as a Toeplitz one, on which each offset but 0 is two diagonals.
func (s *Stencil) opened(axis int) *Stencil {
	if s.Open[axis] || !s.moves(axis) {
		return s
	}
	result, axes := s.empty(), len(s.Shape)
	result.Open[axis] = true
	var laps offsets
	laps.push(s.Shape[axis])
	laps.push(new(big.Int).Neg(s.Shape[axis]))
	for t, v := range s.Values {
		result.copyTerm(s, t, v)
		if sign := s.offsets.sign(t*axes + axis); sign != 0 {
			result.offsets.pushFrom(&s.offsets, t*axes, axis)
			result.offsets.pushSum(&s.offsets, t*axes+axis, &laps, (sign+1)/2)
			result.offsets.pushFrom(&s.offsets, t*axes+axis+1, axes-axis-1)
			result.Values = append(result.Values, v)
		}
	}
	return result
}

func addStencils(terms []*Stencil) *Stencil {
	if slices.Contains(terms, nil) {
		return nil
	}
	sum, count := draft(terms[0].Shape, nil), 0
	for _, s := range terms {
		if count += len(s.Values); !s.Shape.Equal(sum.Shape) {
			return nil
		}
		for axis, open := range s.Open {
			sum.Open[axis] = sum.Open[axis] || open
		}
	}
	if count > 4*maxTerms {
		return nil
	}
	sum.reserve(count)
	for _, s := range terms {
		for axis, open := range sum.Open {
			if open {
				s = s.opened(axis)
			}
			if len(s.Values) > 4*maxTerms {
				return nil
			}
		}
		sum.offsets.pushFrom(&s.offsets, 0, len(s.Values)*len(s.Shape))
		sum.Values, sum.Err = append(sum.Values, s.Values...), sum.Err+s.Err
	}
	return sum.finish()
}

// productErr bounds the error of a product from its factors' norms and errors.
func productErr(xNorm, xErr, yNorm, yErr float64) float64 {
	return times(xNorm, yErr) + times(yNorm, xErr) + times(xErr, yErr)
}

func kronStencils(x, y *Stencil) *Stencil {
	if x == nil || y == nil || len(x.Values)*len(y.Values) > max(maxTerms, len(x.Values), len(y.Values)) {
		return nil
	}
	result := draft(slices.Concat(x.Shape, y.Shape), slices.Concat(x.Open, y.Open))
	result.reserve(len(x.Values) * len(y.Values))
	for t, v := range x.Values {
		for u, w := range y.Values {
			result.offsets.pushFrom(&x.offsets, t*len(x.Shape), len(x.Shape))
			result.copyTerm(y, u, v*w)
		}
	}
	if x.Err > 0 || y.Err > 0 {
		result.Err = productErr(x.peak(), x.Err, y.peak(), y.Err)
	}
	if !slices.Equal(x.Values, []complex128{1}) && !slices.Equal(y.Values, []complex128{1}) {
		result.Err += result.rounding()
	}
	return result.finish()
}

// multiplyStencils takes bounds on the norms of its factors, and cuts a tail of the given weight.
func multiplyStencils(x, y *Stencil, xNorm, yNorm, tail float64) *Stencil {
	if x == nil || y == nil || !x.Shape.Equal(y.Shape) {
		return nil
	}
	open := make([]bool, len(x.Shape))
	for axis := range open {
		if open[axis] = x.Open[axis] || y.Open[axis]; open[axis] && x.moves(axis) && y.moves(axis) {
			return nil
		}
	}
	result := convolve(x, y, open)
	if result == nil {
		return nil
	}
	noise := times(xNorm, y.rounding()) + times(yNorm, x.rounding())
	result.Err += productErr(xNorm, x.Err, yNorm, y.Err) + noise
	return result.cleaned(noise, tail)
}

// convolve adds the offsets of every pair of terms, one pair at a time or by FFT.
func convolve(x, y *Stencil, open []bool) *Stencil {
	const few = 1 << 12
	result, axes, pairs := draft(x.Shape, open), len(x.Shape), len(x.Values)*len(y.Values)
	if pairs > few {
		if first, dims, ok := productGrid(x, y, open, min(pairs, 2*maxTerms)); ok {
			p, q := x.grid(first, dims), y.grid(nil, dims)
			numeric.AlongAxes(p, dims, numeric.FFT)
			numeric.AlongAxes(q, dims, numeric.FFT)
			size := complex(1/float64(len(p)), 0) // divided first, so that nothing overflows on the way
			for i := range p {
				p[i] *= size * q[i]
			}
			numeric.AlongAxes(p, dims, synthesise)
			return gridStencil(result, first, dims, p)
		}
	}
	if pairs > max(maxTerms, len(x.Values), len(y.Values)) {
		return nil
	}
	if len(x.Values) > len(y.Values) { // the sums then come in few ascending stretches
		x, y = y, x
	}
	result.reserve(pairs)
	for t, v := range x.Values {
		for u, w := range y.Values {
			for axis := range axes {
				result.offsets.pushSum(&x.offsets, t*axes+axis, &y.offsets, u*axes+axis)
			}
			result.Values = append(result.Values, v*w)
		}
	}
	return result.finish()
}

// productGrid is a box that holds every sum of two offsets, or the whole ring where that is smaller.
func productGrid(x, y *Stencil, open []bool, limit int) (first, dims []int, ok bool) {
	first, dims, ok = x.box(limit)
	yFirst, yDims, yOK := y.box(limit)
	if !ok || !yOK {
		return nil, nil, false
	}
	cells := 1.0
	for axis := range dims {
		first[axis], dims[axis] = first[axis]+yFirst[axis], numeric.CeilPow2(dims[axis]+yDims[axis]-1)
		if size := rowsOf(x.Shape[axis:axis+1], dims[axis]); size > 0 && !open[axis] {
			dims[axis] = size
		}
		cells *= float64(dims[axis])
	}
	return first, dims, cells <= float64(limit)
}

// synthesise turns a row into its eigenvalues: x[k] becomes the sum of x[j] * exp(+2 pi i jk/n).
func synthesise(x []complex128) {
	numeric.FFT(x)
	slices.Reverse(x[1:])
}

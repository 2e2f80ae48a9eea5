package analysis

import (
	"math"
	"slices"

	"example.com/circ2qasm/internal/numeric"
	"example.com/circ2qasm/ir"
	"example.com/circ2qasm/ir/operator"
)

// sineStencil is the operand of a function if sines diagonalise its open axes: those must be symmetric and tridiagonal.
func (a *Analyzer) sineStencil(n operator.Node) *Stencil {
	s := a.exactStencil(a.operand(n))
	if s == nil || !s.Small() || len(s.Values) == 0 || len(s.Values) > wideStencil {
		return nil
	}
	for axis, open := range s.Open {
		if open && (s.reach(axis) > 1 || !s.evenAlong(axis)) {
			return nil
		}
	}
	return s
}

// evenAlong reports whether negating the offsets on one axis leaves a Small stencil as it is.
func (s *Stencil) evenAlong(axis int) bool {
	mirror := s.empty()
	mirror.Values, mirror.offsets.small = s.Values, slices.Clone(s.offsets.small)
	for t := range s.Values {
		mirror.offsets.small[t*len(s.Shape)+axis] *= -1
	}
	mirror = mirror.finish()
	return slices.Equal(mirror.Values, s.Values) && slices.Equal(mirror.offsets.small, s.offsets.small)
}

// sineLinear applies any function of a stencil that sines alone diagonalise.
func (a *Analyzer) sineLinear(n operator.Node) *linear {
	s := a.sineStencil(n)
	if s == nil {
		return nil
	}
	for axis, open := range s.Open {
		if !open && s.moves(axis) {
			return nil
		}
	}
	dims, rows, _ := s.Shape.Dims(maxVector)
	t, index := &table{rows: 1, data: make([]complex128, rows), err: s.Err + 4*epsilon*numeric.Norm1(s.Values)}, make([]int, len(dims))
	for k := range t.data {
		for term, v := range s.Values {
			for axis, j := range index {
				v = scale(v, real(ir.Phase(float64(s.Int(term, axis)*(j+1))/float64(dims[axis]+1))))
			}
			t.data[k] += v
		}
		advance(index, dims)
	}
	t = t.through(a.function(n))
	m := t.linear(nil)
	m.cost, m.err = float64(rows)*32*math.Log2(float64(2*rows)), m.err+16*t.noise()
	m.apply = func(x []complex128, adjoint bool) []complex128 {
		waves, y := slices.Clone(x), make([]complex128, rows)
		numeric.AlongAxes(waves, dims, sineTransform)
		for k := range y {
			t.applyBlock(k, y[k:], waves[k:], adjoint)
		}
		numeric.AlongAxes(y, dims, sineTransform)
		return y
	}
	return m
}

// sineTransform is orthogonal, and its own inverse.
func sineTransform(x []complex128) {
	odd := make([]complex128, 2*len(x)+2)
	for j, v := range x {
		v = numeric.Over(v, math.Sqrt(float64(len(odd))))
		odd[1+j], odd[len(odd)-1-j] = v, -v
	}
	numeric.FFT(odd)
	for k := range x {
		x[k] = 1i * odd[1+k]
	}
}

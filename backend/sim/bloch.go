package sim

import (
	"math"
	"math/cmplx"

	"example.com/circ2qasm/ir"
)

// aligned is the angle under which two axes are taken for one. It guides choices, and changes no unitary.
const aligned = 2e-13

// bloch is a direction on the Bloch sphere. As a qubit's basis, it is where the 0 of that basis points.
type bloch [3]float64

var pole = bloch{0, 0, 1}

func (v bloch) dot(w bloch) float64 { return v[0]*w[0] + v[1]*w[1] + v[2]*w[2] }

func (v bloch) cross(w bloch) bloch {
	return bloch{v[1]*w[2] - v[2]*w[1], v[2]*w[0] - v[0]*w[2], v[0]*w[1] - v[1]*w[0]}
}

func (v bloch) length() float64 { return math.Sqrt(v.dot(v)) }

func (v bloch) unit() bloch {
	length := v.length()
	return bloch{v[0] / length, v[1] / length, v[2] / length}
}

// In a polar basis a link is diagonal, and in an equatorial one a cz flips the qubit.
func (v bloch) polar() bool      { return v[0]*v[0]+v[1]*v[1] <= aligned*aligned }
func (v bloch) equatorial() bool { return math.Abs(v[2]) <= aligned }

func (v bloch) nearestPole() bloch { return bloch{0, 0, math.Copysign(1, v[2])} }

// spun turns v about the pole, as diag(1, phase) does.
func (v bloch) spun(phase complex128) bloch {
	xy := complex(v[0], v[1]) * phase
	return bloch{real(xy), imag(xy), v[2]}
}

// frame is a unitary that takes 0 to v. It is diag(1, azimuth) times tilted.
func (v bloch) frame() (frame, tilted ir.Matrix) {
	switch {
	case v == pole:
		return identity, identity
	case v[0] == 0 && v[1] == 0:
		return pauliX, pauliX
	}
	sin, cos := math.Sincos(math.Atan2(math.Hypot(v[0], v[1]), v[2]) / 2)
	if tilted = (ir.Matrix{complex(cos, 0), complex(sin, 0), complex(sin, 0), complex(-cos, 0)}); v[2] == 0 {
		tilted = hadamard
	}
	return ir.Matrix{1, 0, 0, direction(complex(v[0], v[1]))}.Times(tilted), tilted
}

// halfTurnAxis is the axis of a gate that turns the sphere by a half.
func halfTurnAxis(m ir.Matrix) bloch {
	phase := cmplx.Sqrt(m[1]*m[2] - m[0]*m[3])
	return bloch{real(m[2] / phase), imag(m[2] / phase), real(m[0] / phase)}.unit()
}

// rotation is what a one-qubit gate does to the sphere, row by row.
type rotation [3]bloch

func rotationOf(m ir.Matrix) (r rotation) {
	for column, pauli := range [3]ir.Matrix{pauliX, {0, -1i, 1i, 0}, pauliZ} {
		image := m.Times(pauli).Times(m.Adjoint())
		r[0][column], r[1][column], r[2][column] = real(image[2]), imag(image[2]), real(image[0])
	}
	return r
}

func (r *rotation) of(v bloch) bloch { return bloch{r[0].dot(v), r[1].dot(v), r[2].dot(v)} }

func (r *rotation) times(first *rotation) (product rotation) {
	for i, row := range r {
		for k, entry := range row {
			for column := range product[i] {
				product[i][column] += entry * first[k][column]
			}
		}
	}
	return product
}

// straighten makes a gate that is upright but for rounding exactly so, and returns the norm of the change.
func straighten(m *ir.Matrix) (change float64) {
	small, large := [2]int{1, 2}, [2]int{0, 3}
	if tilt(m) < 0 {
		small, large = large, small
	}
	for i := range small {
		change = max(change, cmplx.Abs(m[small[i]]))
		m[small[i]], m[large[i]] = 0, direction(m[large[i]])
	}
	return change
}

func direction(z complex128) complex128 { return z / complex(cmplx.Abs(z), 0) }

// tilt is the cosine of the angle by which a gate turns the z axis.
func tilt(m *ir.Matrix) float64 { return squared(m[0]) - squared(m[1]) }

// level reports whether a gate is h between diagonal gates, but for rounding.
func level(m *ir.Matrix) bool { return math.Abs(tilt(m)) <= 4*noise }

// upright reports whether a gate is diagonal or anti-diagonal, but for rounding.
func upright(m *ir.Matrix) bool { return min(squared(m[0]), squared(m[1])) <= noise*noise }

package ir

import (
	"math"
	"math/cmplx"
)

// AsRotation writes a one-qubit gate other than h, gpi and gpi2 as exp(i*pi*phase) times rx, ry or rz.
func (g Gate) AsRotation() (rotation Gate, phase float64, ok bool) {
	var axis Kind
	angle := 1.0
	switch g.Kind {
	case RX, RY, RZ:
		return g, 0, true
	case X:
		axis = RX
	case Y:
		axis = RY
	case Z:
		axis = RZ
	case S:
		axis, angle = RZ, 0.5
	case Sdg:
		axis, angle = RZ, -0.5
	case T:
		axis, angle = RZ, 0.25
	case Tdg:
		axis, angle = RZ, -0.25
	case SX:
		axis, angle = RX, 0.5
	case SXdg:
		axis, angle = RX, -0.5
	case P:
		axis, angle = RZ, g.Angle
	default:
		return g, 0, false
	}
	return Gate{Kind: axis, Q: g.Q, Angle: angle}, angle / 2, true
}

// Adjoint returns the conjugate transpose.
func (m Matrix) Adjoint() Matrix {
	return Matrix{cmplx.Conj(m[0]), cmplx.Conj(m[2]), cmplx.Conj(m[1]), cmplx.Conj(m[3])}
}

// Arg is the argument of z in units of pi.
func Arg(z complex128) float64 { return cmplx.Phase(z) / math.Pi }

// Euler writes a unitary as exp(i*pi*phase) * rz(last) * ry(middle) * rz(first), in units of pi.
// Where only a sum or difference of the outer angles is determined, first is 0.
func (m Matrix) Euler() (first, middle, last, phase float64) {
	const negligible = 2e-16
	phase = Arg(m[0]*m[3]-m[1]*m[2]) / 2
	unwind := Phase(-phase)
	// In SU(2) the lower row is (sin * exp(i(last-first)/2), cos * exp(i(last+first)/2)).
	lower, corner := m[2]*unwind, m[3]*unwind
	sin, cos := cmplx.Abs(lower), cmplx.Abs(corner)
	switch {
	case sin <= negligible:
		return 0, 0, 2 * Arg(corner), phase
	case cos <= negligible:
		return 0, 1, 2 * Arg(lower), phase
	}
	return Arg(corner) - Arg(lower), 2 * math.Atan2(sin, cos) / math.Pi, Arg(corner) + Arg(lower), phase
}

// Unitary appends any one-qubit unitary, global phase included.
func (b *Builder) Unitary(m Matrix, wire int) {
	first, middle, last, phase := m.Euler()
	b.Rotate(RZ, first, wire)
	b.Rotate(RY, middle, wire)
	b.Rotate(RZ, last, wire)
	b.Rotate(GPhase, phase)
}

package linalg

import (
	"math"
	"math/cmplx"

	"example.com/circ2qasm/internal/numeric"
)

const epsilon = 0x1p-52

// EigenUnitary returns a = vectors diag(values) vectors' for a unitary a. The vectors form a unitary
// and the values have modulus 1; their order is arbitrary. Input that is not finite gives NaN for the values.
//
// This is the Schur form, which is diagonal for a normal matrix and keeps the vectors of close
// eigenvalues orthogonal.
func EigenUnitary(a *Matrix) (values []complex128, vectors *Matrix) {
	mustFit(a.Rows == a.Cols)
	n := a.Rows
	h, scale := a.normalised()
	rows := hessenberg(h).Adjoint() // rotations run along rows
	converged := diagonalise(h, rows)
	values = make([]complex128, n)
	for i := range values {
		values[i] = numeric.Sign(h.At(i, i))
		if !converged || math.IsNaN(scale) {
			values[i] = cmplx.NaN()
		}
	}
	return values, rows.Adjoint()
}

// hessenberg replaces m by q' m q, which is zero below the first subdiagonal, and returns q.
func hessenberg(m *Matrix) (q *Matrix) {
	reflectors := make([]reflector, max(m.Rows-2, 0))
	scratch := make([]complex128, m.Rows)
	for k := range reflectors {
		h, _ := columnReflector(m, k+1, k)
		h.adjoint().applyLeft(m, k, scratch)
		h.applyRight(m, 0)
		reflectors[k] = h
	}
	return applyAll(reflectors, Identity(m.Rows))
}

// diagonalise runs shifted QR steps on a normal Hessenberg matrix, and rotates the rows of basis along.
func diagonalise(h, basis *Matrix) (converged bool) {
	const maxSteps, stalled = 300, 10
	rotations := make([]rotation, h.Rows)
	for last, steps := h.Rows-1, 0; last > 0; {
		first := last
		for first > 0 && largestPart(h.Row(first)[first-1:first]) > epsilon {
			first--
		}
		if first == last {
			last, steps = last-1, 0
			continue
		}
		if steps++; steps > maxSteps {
			return false
		}
		shift := cornerEigenvalue(h, last)
		if shift == 0 || steps%stalled == 0 { // a cyclic permutation is a fixed point of the usual step
			shift += h.At(last, last-1) * cmplx.Rect(1, float64(steps))
		}
		shiftedStep(h, basis, first, last, shift, rotations)
	}
	return true
}

// cornerEigenvalue is Wilkinson's shift: the eigenvalue of the trailing 2x2 block nearer to its last entry.
func cornerEigenvalue(h *Matrix, last int) complex128 {
	corner := h.At(last, last)
	half := (h.At(last-1, last-1) - corner) * 0.5
	product := h.At(last-1, last) * h.At(last, last-1)
	root := cmplx.Sqrt(half*half + product)
	if real(half*cmplx.Conj(root)) < 0 {
		root = -root
	}
	if half+root == 0 {
		return corner
	}
	return corner - product/(half+root)
}

// shiftedStep factors the block from first to last, less the shift, as QR, and replaces it by RQ plus the shift.
func shiftedStep(h, basis *Matrix, first, last int, shift complex128, rotations []rotation) {
	for k := first; k <= last; k++ {
		h.Row(k)[k] -= shift
	}
	for k := first; k < last; k++ {
		g := newRotation(h.At(k, k), h.At(k+1, k))
		g.mix(h.Row(k)[k:last+1], h.Row(k + 1)[k:last+1])
		g.mix(basis.Row(k), basis.Row(k+1))
		h.Set(k+1, k, 0)
		rotations[k] = g
	}
	for i := first; i <= last; i++ {
		row := h.Row(i)
		for k := max(first, i-1); k < last; k++ {
			g, x, y := rotations[k], row[k], row[k+1]
			row[k], row[k+1] = x*g.c+y*g.s, y*cmplx.Conj(g.c)-x*cmplx.Conj(g.s)
		}
		row[i] += shift
	}
}

// A rotation is the unitary [[conj c, conj s], [-s, c]].
type rotation struct{ c, s complex128 }

// newRotation returns the rotation that takes (x, y) to (r, 0); y is not negligible.
func newRotation(x, y complex128) rotation {
	r := math.Sqrt(squaredNorm([]complex128{x, y}))
	return rotation{numeric.Over(x, r), numeric.Over(y, r)}
}

func (g rotation) mix(upper, lower []complex128) {
	for j, x := range upper {
		y := lower[j]
		upper[j], lower[j] = cmplx.Conj(g.c)*x+cmplx.Conj(g.s)*y, g.c*y-g.s*x
	}
}

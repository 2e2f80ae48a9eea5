package linalg

import (
	"math"
	"math/cmplx"

	"gonum.org/v1/gonum/blas"
	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/lapack/gonum"
)

var lapack64 gonum.Implementation

// realKernelRows is the size from which gonum's reductions of a real matrix repay their overhead.
const realKernelRows = 24

// SVD returns a = u diag(s) v', with u and v square and unitary, and s descending.
// Real input gives real factors. Input that is not finite gives NaN for s.
func SVD(a *Matrix) (u *Matrix, s []float64, v *Matrix) {
	if a.Rows < a.Cols {
		v, s, u = SVD(a.Adjoint())
		return u, s, v
	}
	n := a.Cols
	if n == 0 {
		return Identity(a.Rows), nil, Identity(0)
	}
	work, scale := a.normalised()
	s, above, left, right := bidiagonalise(work)
	space := make([]float64, 2*n*n+4*n)
	realU, realVT, scratch := space[:n*n], space[n*n:2*n*n], space[2*n*n:]
	for i := range n {
		realU[i*n+i], realVT[i*n+i] = 1, 1
	}
	converged := lapack64.Dbdsqr(blas.Upper, n, n, n, 0, s, above, realVT, n, realU, n, nil, 1, scratch)
	u = applyAll(left, bordered(a.Rows, n, realU))
	v = applyAll(right, bordered(n, n, realVT).Adjoint())
	return u, rescaled(s, scale, converged), v
}

// SingularValues returns the s of SVD alone, in a fraction of the time.
func SingularValues(a *Matrix) []float64 {
	if a.Rows < a.Cols {
		a = a.Adjoint()
	}
	n := a.Cols
	if n == 0 {
		return nil
	}
	work, scale := a.normalised()
	var s, above []float64
	scratch := make([]float64, 4*a.Rows)
	if n >= realKernelRows && work.IsReal() {
		s, above = make([]float64, n), make([]float64, n-1)
		lapack64.Dgebd2(a.Rows, n, work.realParts(), n, s, above, make([]float64, n), make([]float64, n), scratch)
	} else {
		s, above, _, _ = bidiagonalise(work)
	}
	// Asking for one row of vectors selects the QR iteration that SVD uses.
	converged := lapack64.Dbdsqr(blas.Upper, n, 0, 1, 0, s, above, nil, 1, make([]float64, n), n, nil, 1, scratch)
	return rescaled(s, scale, converged)
}

// Norm is the spectral norm.
func Norm(a *Matrix) float64 {
	if len(a.Data) == 0 {
		return 0
	}
	return SingularValues(a)[0]
}

// bidiagonalise consumes m, which is not wide, and returns the real upper bidiagonal B and the
// reflectors for which m = (product of left) B (product of right)'.
func bidiagonalise(m *Matrix) (diagonal, above []float64, left, right []reflector) {
	n := m.Cols
	diagonal, above = make([]float64, n), make([]float64, n-1)
	left, right = make([]reflector, n), make([]reflector, n-1)
	scratch := make([]complex128, n)
	for k := range n {
		left[k], diagonal[k] = columnReflector(m, k, k)
		if k == n-1 {
			break
		}
		left[k].adjoint().applyLeft(m, k+1, scratch)
		row := m.Row(k)[k+1:]
		for j, z := range row {
			row[j] = cmplx.Conj(z)
		}
		right[k], above[k] = newReflector(k+1, row)
		right[k].applyRight(m, k+1)
	}
	return diagonal, above, left, right
}

// rescaled undoes normalised on a spectrum. An iteration that did not converge gives NaN, never wrong values.
func rescaled(values []float64, scale float64, converged bool) []float64 {
	if !converged {
		scale = math.NaN()
	}
	floats.Scale(scale, values)
	return values
}

package linalg

import (
	"math"
	"math/cmplx"
	"slices"

	"gonum.org/v1/gonum/blas"
	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/lapack"
)

// EigenHermitian returns the ascending eigenvalues of (a + a')/2, and its eigenvectors as the columns of a
// unitary. Real input gives real vectors. Input that is not finite gives NaN for the values.
func EigenHermitian(a *Matrix) (values []float64, vectors *Matrix) {
	work, scale := hermitianPart(a)
	n := a.Rows
	if n == 0 {
		return nil, work
	}
	values, beside, reflectors := tridiagonalise(work)
	space := make([]float64, n*n+2*n)
	converged := lapack64.Dsteqr(lapack.EVTridiag, n, values, beside, space[:n*n], n, space[n*n:])
	return rescaled(values, scale, converged), applyAll(reflectors, bordered(n, n, space))
}

// HermitianValues returns the values of EigenHermitian alone, in a fraction of the time.
func HermitianValues(a *Matrix) []float64 {
	work, scale := hermitianPart(a)
	n := a.Rows
	if n == 0 {
		return nil
	}
	var values, beside []float64
	if n >= realKernelRows && work.IsReal() {
		values, beside = make([]float64, n), make([]float64, n-1)
		lapack64.Dsytd2(blas.Upper, n, work.realParts(), n, values, beside, make([]float64, n-1))
	} else {
		values, beside, _ = tridiagonalise(work)
	}
	return rescaled(values, scale, lapack64.Dsteqr(lapack.EVCompNone, n, values, beside, nil, 1, nil))
}

// hermitianPart returns (a + a')/2, normalised.
func hermitianPart(a *Matrix) (h *Matrix, scale float64) {
	mustFit(a.Rows == a.Cols)
	h, scale = a.normalised()
	for i := range h.Rows {
		for j := range i + 1 {
			mean := (h.At(i, j) + cmplx.Conj(h.At(j, i))) * 0.5
			h.Set(j, i, cmplx.Conj(mean))
			h.Set(i, j, mean)
		}
	}
	return h, scale
}

// tridiagonalise consumes the lower triangle of m, and returns the real tridiagonal T and the
// reflectors for which m = (their product) T (their product)'.
func tridiagonalise(m *Matrix) (diagonal, beside []float64, reflectors []reflector) {
	n := m.Rows
	diagonal, beside, reflectors = make([]float64, n), make([]float64, n-1), make([]reflector, n-1)
	scratch := make([]complex128, n)
	for k := range reflectors {
		reflectors[k], beside[k] = columnReflector(m, k+1, k)
		reflectors[k].conjugateLower(m, scratch)
	}
	for k := range diagonal {
		diagonal[k] = real(m.At(k, k))
	}
	return diagonal, beside, reflectors
}

// conjugateLower replaces the trailing block A of a Hermitian m, held in its lower triangle, by
// H'AH = A - v w' - w v', where w = tau A v - |tau|^2 (v'Av)/2 v.
func (h reflector) conjugateLower(m *Matrix, scratch []complex128) {
	v := h.v
	w := scratch[:len(v)]
	for i, vi := range v {
		row := m.Row(h.start + i)[h.start:][:i+1]
		sum := complex(real(row[i]), 0) * vi
		for j, z := range row[:i] {
			sum += z * v[j]
			w[j] += cmplx.Conj(z) * vi
		}
		w[i] = sum
	}
	var form complex128
	for i := range w {
		w[i] *= h.tau
		form += cmplx.Conj(w[i]) * v[i]
	}
	addMultiple(w, complex(-real(h.tau*form)/2, 0), v)
	for i, vi := range v {
		row, wi := m.Row(h.start + i)[h.start:][:i+1], w[i]
		for j := range row {
			row[j] -= vi*cmplx.Conj(w[j]) + wi*cmplx.Conj(v[j])
		}
	}
}

// GaussRule returns the ascending eigenvalues of a real tridiagonal matrix with a norm near 1, and the modulus
// of the first entry of each eigenvector, in quadratic time. Input that is not finite gives NaN for the values.
func GaussRule(diagonal, beside []float64) (nodes, amplitudes []float64) {
	// Shifted to be definite, the matrix is B'B for a bidiagonal B, whose SVD can follow one vector alone.
	n, shift := len(diagonal), 1+floats.Norm(diagonal, math.Inf(1))+2*floats.Norm(beside, math.Inf(1))
	nodes, amplitudes = make([]float64, n), make([]float64, n)
	above, last := make([]float64, n), 0.0
	for i, alpha := range diagonal {
		if nodes[i] = math.Sqrt(shift + alpha - last*last); i < n-1 {
			above[i] = beside[i] / nodes[i]
			last = above[i]
		}
	}
	amplitudes[0] = 1
	converged := lapack64.Dbdsqr(blas.Upper, n, 1, 0, 0, nodes, above, amplitudes, 1, nil, 1, nil, 1, make([]float64, 4*n))
	for j, sigma := range nodes {
		nodes[j], amplitudes[j] = sigma*sigma-shift, math.Abs(amplitudes[j])
	}
	slices.Reverse(nodes)
	slices.Reverse(amplitudes)
	return rescaled(nodes, 1, converged), amplitudes
}

package linalg

import (
	"math"
	"math/cmplx"
	"slices"

	"example.com/circ2qasm/internal/numeric"
)

// negligible is a size that no rounding error of a normalised matrix notices, and whose square is in range.
const negligible = 1e-140

// A reflector is the unitary H = I - tau v v', acting on the indices from start on.
type reflector struct {
	start int
	tau   complex128
	v     []complex128
}

// newReflector returns the H for which H'x = (beta, 0, ..., 0) with beta real. It keeps x for its own use.
func newReflector(start int, x []complex128) (h reflector, beta float64) {
	head := x[0]
	tail := squaredNorm(x[1:])
	if tail+imag(head)*imag(head) < negligible*negligible {
		return reflector{start: start}, real(head)
	}
	beta = -math.Copysign(math.Sqrt(tail+squaredNorm(x[:1])), real(head))
	pivot := head - complex(beta, 0)
	factor := 1 / pivot
	for i := range x {
		x[i] *= factor
	}
	x[0] = 1
	return reflector{start: start, tau: numeric.Over(pivot, -beta), v: x}, beta
}

// columnReflector is the reflector that clears column j of m below row start.
func columnReflector(m *Matrix, start, j int) (h reflector, beta float64) {
	x := make([]complex128, m.Rows-start)
	for i := range x {
		x[i] = m.At(start+i, j)
	}
	return newReflector(start, x)
}

func (h reflector) adjoint() reflector {
	h.tau = cmplx.Conj(h.tau)
	return h
}

// applyLeft replaces m by H m in the columns from first on. The scratch has room for a row.
func (h reflector) applyLeft(m *Matrix, first int, scratch []complex128) {
	sum := scratch[:m.Cols-first]
	clear(sum)
	for i, z := range h.v {
		addMultiple(sum, cmplx.Conj(z), m.Row(h.start + i)[first:])
	}
	for i, z := range h.v {
		addMultiple(m.Row(h.start + i)[first:], -h.tau*z, sum)
	}
}

// applyRight replaces m by m H in the rows from first on.
func (h reflector) applyRight(m *Matrix, first int) {
	for i := first; i < m.Rows; i++ {
		row := m.Row(i)[h.start:][:len(h.v)]
		var sum complex128
		for j, z := range h.v {
			sum += row[j] * z
		}
		sum *= h.tau
		for j, z := range h.v {
			row[j] -= sum * cmplx.Conj(z)
		}
	}
}

// applyAll replaces the square matrix m by H_0 H_1 ... m, and returns it.
func applyAll(reflectors []reflector, m *Matrix) *Matrix {
	scratch := make([]complex128, m.Cols)
	for _, h := range slices.Backward(reflectors) {
		h.applyLeft(m, 0, scratch)
	}
	return m
}

func squaredNorm(x []complex128) (sum float64) {
	for _, z := range x {
		sum += real(z)*real(z) + imag(z)*imag(z)
	}
	return sum
}

// QR returns a = q r, with q square and unitary, and r upper triangular with a real diagonal that is not negative.
func QR(a *Matrix) (q, r *Matrix) {
	r, scale := a.normalised()
	reflectors := make([]reflector, min(a.Rows, a.Cols))
	scratch := make([]complex128, a.Cols)
	q = Identity(a.Rows)
	for k := range reflectors {
		h, beta := columnReflector(r, k, k)
		reflectors[k] = h
		h.adjoint().applyLeft(r, k+1, scratch)
		for i := k + 1; i < r.Rows; i++ {
			r.Set(i, k, 0)
		}
		sign := math.Copysign(1, beta)
		q.Set(k, k, complex(sign, 0))
		for j := k + 1; j < r.Cols; j++ {
			r.Set(k, j, r.At(k, j)*complex(sign*scale, 0))
		}
		r.Set(k, k, complex(math.Abs(beta)*scale, 0))
	}
	return applyAll(reflectors, q), r
}

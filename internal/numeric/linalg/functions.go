package linalg

import (
	"math"
	"math/cmplx"

	"example.com/circ2qasm/internal/numeric"
)

// Inverse returns the inverse of a square matrix, or false if it is singular to working precision or out of range.
func Inverse(a *Matrix) (*Matrix, bool) {
	mustFit(a.Rows == a.Cols)
	upper, scale := a.normalised()
	norm := upper.columnNorm()
	inverse := Identity(a.Rows)
	if !eliminate(upper, inverse) {
		return nil, false
	}
	for k := a.Rows - 1; k >= 0; k-- {
		row := inverse.Row(k)
		for j := k + 1; j < a.Rows; j++ {
			addMultiple(row, -upper.At(k, j), inverse.Row(j))
		}
		reciprocal := 1 / upper.At(k, k)
		for j := range row {
			row[j] *= reciprocal
		}
	}
	condition := norm * inverse.columnNorm()
	for i, z := range inverse.Data {
		inverse.Data[i] = numeric.Over(z, scale)
	}
	if condition*epsilon < 1 && largestPart(inverse.Data) <= math.MaxFloat64 {
		return inverse, true
	}
	return nil, false
}

// eliminate makes m upper triangular by row operations with partial pivoting, and repeats them on other.
func eliminate(m, other *Matrix) (regular bool) {
	for k := range m.Rows {
		pivot, largest := k, 0.0
		for i := k; i < m.Rows; i++ {
			if size := squaredNorm(m.Row(i)[k : k+1]); size > largest {
				pivot, largest = i, size
			}
		}
		if largest == 0 {
			return false
		}
		m.swapRows(k, pivot)
		other.swapRows(k, pivot)
		for i := k + 1; i < m.Rows; i++ {
			factor := -m.At(i, k) / m.At(k, k)
			addMultiple(m.Row(i)[k:], factor, m.Row(k)[k:])
			addMultiple(other.Row(i), factor, other.Row(k))
		}
	}
	return true
}

func (m *Matrix) swapRows(i, k int) {
	first, second := m.Row(i), m.Row(k)
	for j := range first {
		first[j], second[j] = second[j], first[j]
	}
}

// Exp returns the exponential of a square matrix, by scaling and squaring a Taylor polynomial.
// Input that is not finite gives NaN.
func Exp(a *Matrix) *Matrix {
	mustFit(a.Rows == a.Cols)
	norm := a.columnNorm()
	if math.IsNaN(norm) || math.IsInf(norm, 0) {
		return a.Scaled(cmplx.NaN())
	}
	_, squarings := math.Frexp(norm)
	squarings = max(squarings, 0)
	result := taylorExp(a.Scaled(complex(math.Ldexp(1, -squarings), 0)))
	for range squarings {
		result = Mul(result, result)
	}
	return result
}

// taylorExp sums 20 terms, enough for a norm of 1, by Horner's rule in the fourth power.
func taylorExp(a *Matrix) *Matrix {
	const terms = 20
	var coefficients [terms]complex128
	for k, factorial := 0, 1.0; k < terms; k, factorial = k+1, factorial*float64(k+1) {
		coefficients[k] = complex(1/factorial, 0)
	}
	square := Mul(a, a)
	powers := []*Matrix{Identity(a.Rows), a, square, Mul(square, a)}
	stride := Mul(square, square)
	sum := New(a.Rows, a.Cols)
	for k := terms - 1; k >= 0; k-- {
		addMultiple(sum.Data, coefficients[k], powers[k%len(powers)].Data)
		if k > 0 && k%len(powers) == 0 {
			sum = Mul(sum, stride)
		}
	}
	return sum
}

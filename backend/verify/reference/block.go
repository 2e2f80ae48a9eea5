package reference

import (
	"math"
	"math/cmplx"
	"slices"

	"gonum.org/v1/gonum/mat"
)

// A block is a small square matrix, row-major. gonum factors only real ones, so a complex block
// goes to it as [[Re, -Im], [Im, Re]], a form that products, adjoints and functions all keep.

func realForm(block []complex128, rows int) *mat.Dense {
	order := rows
	if slices.ContainsFunc(block, func(a complex128) bool { return imag(a) != 0 }) {
		order *= 2
	}
	m := mat.NewDense(order, order, nil)
	for at, a := range block {
		i, k := at/rows, at%rows
		m.Set(i, k, real(a))
		if order > rows {
			m.Set(rows+i, rows+k, real(a))
			m.Set(rows+i, k, imag(a))
			m.Set(i, rows+k, -imag(a))
		}
	}
	return m
}

func setFromRealForm(block []complex128, rows int, m *mat.Dense) {
	order, _ := m.Dims()
	for at := range block {
		i, k := at/rows, at%rows
		if block[at] = complex(m.At(i, k), 0); order > rows {
			block[at] += complex(0, m.At(rows+i, k))
		}
	}
}

func finite(block []complex128) bool {
	return !slices.ContainsFunc(block, func(a complex128) bool { return cmplx.IsNaN(a) || cmplx.IsInf(a) })
}

// blockNorm is the spectral norm, or NaN.
func blockNorm(block []complex128, rows int) float64 {
	if rows == 1 {
		return cmplx.Abs(block[0])
	}
	var svd mat.SVD
	if !finite(block) || !svd.Factorize(realForm(block, rows), mat.SVDNone) {
		return math.NaN()
	}
	return svd.Values(nil)[0]
}

// exponentiate replaces a block by exp(factor * block).
func exponentiate(block []complex128, rows int, factor complex128) {
	for i := range block {
		block[i] *= factor
	}
	if rows == 1 {
		block[0] = cmplx.Exp(block[0])
	} else if finite(block) {
		var result mat.Dense
		result.Exp(realForm(block, rows))
		setFromRealForm(block, rows, &result)
	}
}

// invert replaces the block U S V' by V reciprocal(S) U'.
func invert(block []complex128, rows int, reciprocal func(sigma float64) float64) {
	if rows == 1 {
		if sigma := cmplx.Abs(block[0]); sigma == 0 {
			block[0] = complex(reciprocal(0), 0)
		} else {
			block[0] = cmplx.Conj(block[0]) / complex(sigma, 0) * complex(reciprocal(sigma), 0)
		}
		return
	}
	var svd mat.SVD
	if !finite(block) || !svd.Factorize(realForm(block, rows), mat.SVDThin) {
		block[0] = cmplx.NaN()
		return
	}
	var u, v, result mat.Dense
	svd.UTo(&u)
	svd.VTo(&v)
	values := svd.Values(nil)
	v.Apply(func(_, k int, a float64) float64 { return a * reciprocal(values[k]) }, &v)
	result.Mul(&v, u.T())
	setFromRealForm(block, rows, &result)
}

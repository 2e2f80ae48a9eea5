package synth_test

import (
	"math/cmplx"

	"gonum.org/v1/gonum/mat"
)

// matrix is indexed by row and then column. A state has one column.
type matrix [][]complex128

func tabulate(rows, columns int, entry func(i, k int) complex128) matrix {
	m := make(matrix, rows)
	for i := range m {
		m[i] = make([]complex128, columns)
		for k := range m[i] {
			m[i][k] = entry(i, k)
		}
	}
	return m
}

func oneIf(condition bool) complex128 {
	if condition {
		return 1
	}
	return 0
}

func eye(size int) matrix {
	return tabulate(size, size, func(i, k int) complex128 { return oneIf(i == k) })
}

func (m matrix) times(n matrix) matrix {
	return tabulate(len(m), len(n[0]), func(i, k int) (sum complex128) {
		for j, entry := range m[i] {
			sum += entry * n[j][k]
		}
		return sum
	})
}

func (m matrix) plus(factor complex128, n matrix) matrix {
	return tabulate(len(m), len(m[0]), func(i, k int) complex128 { return m[i][k] + factor*n[i][k] })
}

func (m matrix) scaled(factor complex128) matrix {
	return tabulate(len(m), len(m[0]), func(i, k int) complex128 { return factor * m[i][k] })
}

func (m matrix) adjoint() matrix {
	return tabulate(len(m[0]), len(m), func(i, k int) complex128 { return cmplx.Conj(m[k][i]) })
}

func (m matrix) kron(n matrix) matrix {
	rows, columns := len(n), len(n[0])
	return tabulate(len(m)*rows, len(m[0])*columns, func(i, k int) complex128 { return m[i/rows][k/columns] * n[i%rows][k%columns] })
}

// realForm is [[X, -Y], [Y, X]] for X + iY. It keeps sums, products and singular values, so that gonum can serve.
func (m matrix) realForm() *mat.Dense {
	rows, columns := len(m), len(m[0])
	form := mat.NewDense(2*rows, 2*columns, nil)
	for i, row := range m {
		for k, z := range row {
			form.Set(i, k, real(z))
			form.Set(i+rows, k+columns, real(z))
			form.Set(i, k+columns, -imag(z))
			form.Set(i+rows, k, imag(z))
		}
	}
	return form
}

func fromRealForm(form *mat.Dense) matrix {
	size := form.RawMatrix().Rows / 2
	return tabulate(size, size, func(i, k int) complex128 { return complex(form.At(i, k), form.At(i+size, k)) })
}

// singularValues descend, and each comes twice.
func (m matrix) singularValues() []float64 {
	var svd mat.SVD
	svd.Factorize(m.realForm(), mat.SVDNone)
	return svd.Values(nil)
}

func (m matrix) norm() float64 { return m.singularValues()[0] }

func (m matrix) exp() matrix {
	var e mat.Dense
	e.Exp(m.realForm())
	return fromRealForm(&e)
}

// inverted is V f(S) U', where m is U S V'.
func (m matrix) inverted(f func(singular float64) float64) matrix {
	var svd mat.SVD
	var u, v, product mat.Dense
	svd.Factorize(m.realForm(), mat.SVDFull)
	svd.UTo(&u)
	svd.VTo(&v)
	values := svd.Values(nil)
	v.Apply(func(_, k int, x float64) float64 { return x * f(values[k]) }, &v)
	product.Mul(&v, u.T())
	return fromRealForm(&product)
}

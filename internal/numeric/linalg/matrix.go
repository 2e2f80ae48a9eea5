// Package linalg is dense complex linear algebra.
//
// The factorisations are backward stable, also where singular values or eigenvalues repeat, and they
// leave their arguments unchanged. Complex matrices are reduced to real ones by Householder
// reflections, and gonum's LAPACK does the rest. Mismatched sizes are a caller's bug, and panic.
package linalg

import (
	"math"
	"math/cmplx"
	"slices"
)

// Matrix is a dense matrix, stored row by row.
type Matrix struct {
	Rows, Cols int
	Data       []complex128
}

// New returns a matrix of zeros.
func New(rows, cols int) *Matrix {
	return &Matrix{Rows: rows, Cols: cols, Data: make([]complex128, rows*cols)}
}

// Identity returns the identity with n rows.
func Identity(n int) *Matrix {
	m := New(n, n)
	for i := range n {
		m.Set(i, i, 1)
	}
	return m
}

// At returns the entry in row i and column j.
func (m *Matrix) At(i, j int) complex128 { return m.Data[i*m.Cols+j] }

// Set replaces the entry in row i and column j.
func (m *Matrix) Set(i, j int, z complex128) { m.Data[i*m.Cols+j] = z }

// Row returns row i, which shares the matrix's storage.
func (m *Matrix) Row(i int) []complex128 { return m.Data[i*m.Cols : (i+1)*m.Cols] }

// Clone returns a copy.
func (m *Matrix) Clone() *Matrix {
	return &Matrix{Rows: m.Rows, Cols: m.Cols, Data: slices.Clone(m.Data)}
}

// Adjoint returns the conjugate transpose.
func (m *Matrix) Adjoint() *Matrix {
	out := New(m.Cols, m.Rows)
	for i := range m.Rows {
		for j, z := range m.Row(i) {
			out.Set(j, i, complex(real(z), 0-imag(z))) // unlike negation, this leaves no -0 to flip a phase
		}
	}
	return out
}

// Scaled returns z times the matrix.
func (m *Matrix) Scaled(z complex128) *Matrix {
	out := m.Clone()
	for i := range out.Data {
		out.Data[i] *= z
	}
	return out
}

// Slice returns a copy of rows r0 to r1-1 and columns c0 to c1-1.
func (m *Matrix) Slice(r0, r1, c0, c1 int) *Matrix {
	out := New(r1-r0, c1-c0)
	for i := range out.Rows {
		copy(out.Row(i), m.Row(r0 + i)[c0:c1])
	}
	return out
}

// IsReal reports whether every imaginary part is exactly 0.
func (m *Matrix) IsReal() bool {
	return !slices.ContainsFunc(m.Data, func(z complex128) bool { return imag(z) != 0 })
}

// Mul returns the product a b.
func Mul(a, b *Matrix) *Matrix {
	mustFit(a.Cols == b.Rows)
	out := New(a.Rows, b.Cols)
	for i := range a.Rows {
		row := out.Row(i)
		for k, z := range a.Row(i) {
			addMultiple(row, z, b.Row(k))
		}
	}
	return out
}

// Add returns the sum a + b.
func Add(a, b *Matrix) *Matrix {
	mustFit(a.Rows == b.Rows && a.Cols == b.Cols)
	out := a.Clone()
	for i, z := range b.Data {
		out.Data[i] += z
	}
	return out
}

// Kron returns the Kronecker product, in which a indexes the blocks.
func Kron(a, b *Matrix) *Matrix {
	out := New(a.Rows*b.Rows, a.Cols*b.Cols)
	for i := range out.Rows {
		for j, z := range a.Row(i / b.Rows) {
			addMultiple(out.Row(i)[j*b.Cols:], z, b.Row(i%b.Rows))
		}
	}
	return out
}

func mustFit(ok bool) {
	if !ok {
		panic("linalg: mismatched sizes")
	}
}

// addMultiple adds z*x to the start of y.
func addMultiple(y []complex128, z complex128, x []complex128) {
	if z == 0 {
		return
	}
	y = y[:len(x)]
	for i, v := range x {
		y[i] += z * v
	}
}

// largestPart is the largest real or imaginary part, in modulus.
func largestPart(values []complex128) (largest float64) {
	for _, z := range values {
		largest = max(largest, math.Abs(real(z)), math.Abs(imag(z)))
	}
	return largest
}

// columnNorm is the largest sum of the moduli in a column.
func (m *Matrix) columnNorm() (largest float64) {
	for j := range m.Cols {
		var sum float64
		for i := range m.Rows {
			sum += cmplx.Abs(m.At(i, j))
		}
		largest = max(largest, sum)
	}
	return largest
}

// normalised returns m/scale, with entries near 1 so that their squares are in range. The scale is
// a power of two, which makes the division exact; it is NaN, with a zero matrix, if m is not finite.
func (m *Matrix) normalised() (scaled *Matrix, scale float64) {
	scaled = New(m.Rows, m.Cols)
	largest := largestPart(m.Data)
	if math.IsNaN(largest) || math.IsInf(largest, 0) {
		return scaled, math.NaN()
	}
	_, exponent := math.Frexp(largest)
	scale = math.Ldexp(1, exponent-1)
	for i, z := range m.Data {
		scaled.Data[i] = complex(real(z)/scale, imag(z)/scale)
	}
	return scaled, scale
}

func (m *Matrix) realParts() []float64 {
	parts := make([]float64, len(m.Data))
	for i, z := range m.Data {
		parts[i] = real(z)
	}
	return parts
}

// bordered returns the identity with n rows whose top-left corner is the real block with k rows.
func bordered(n, k int, block []float64) *Matrix {
	m := Identity(n)
	for i := range k {
		for j := range k {
			m.Set(i, j, complex(block[i*k+j], 0))
		}
	}
	return m
}

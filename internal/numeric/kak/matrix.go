package kak

import (
	"math"
	"math/cmplx"
)

// Single is a one-qubit gate in row-major order.
type Single [4]complex128

// Matrix is a two-qubit gate in row-major order. Qubit 0 is the low bit of an index.
type Matrix [16]complex128

func (m Single) times(n Single) Single {
	return Single{m[0]*n[0] + m[1]*n[2], m[0]*n[1] + m[1]*n[3], m[2]*n[0] + m[3]*n[2], m[2]*n[1] + m[3]*n[3]}
}

// Times returns the product m*n, in which n acts first.
func (m *Matrix) Times(n *Matrix) (product Matrix) {
	for row := 0; row < 16; row += 4 {
		for j := range 4 {
			product[row+j] = m[row]*n[j] + m[row+1]*n[4+j] + m[row+2]*n[8+j] + m[row+3]*n[12+j]
		}
	}
	return product
}

func (m *Matrix) transposed() (t Matrix) {
	for i, entry := range m {
		t[i%4*4+i/4] = entry
	}
	return t
}

func (m *Matrix) adjoint() Matrix {
	t := m.transposed()
	for i, entry := range t {
		t[i] = cmplx.Conj(entry)
	}
	return t
}

// determinant expands by the minors of the upper and the lower two rows.
func (m *Matrix) determinant() complex128 {
	upper := func(i, j int) complex128 { return m[i]*m[4+j] - m[j]*m[4+i] }
	lower := func(i, j int) complex128 { return m[8+i]*m[12+j] - m[8+j]*m[12+i] }
	return upper(0, 1)*lower(2, 3) - upper(0, 2)*lower(1, 3) + upper(0, 3)*lower(1, 2) +
		upper(1, 2)*lower(0, 3) - upper(1, 3)*lower(0, 2) + upper(2, 3)*lower(0, 1)
}

// squares sums the squares of the entries in the upper two rows, and in the lower two.
func (m *Matrix) squares() (upper, lower complex128) {
	for i := range 8 {
		upper += m[i] * m[i]
		lower += m[8+i] * m[8+i]
	}
	return upper, lower
}

// magic is sqrt(2) times the basis in which one-qubit gates of determinant 1 are real, and XX, YY and ZZ diagonal.
var (
	magic        = Matrix{1, 1i, 0, 0, 0, 0, 1i, 1, 0, 0, 1i, -1, 1, -1i, 0, 0}
	magicAdjoint = magic.adjoint()
)

// toMagic changes the basis, and takes out a phase so that the determinant is 1.
func toMagic(u *Matrix) Matrix {
	return sandwich(&magicAdjoint, u, &magic, cmplx.Rect(0.5, -cmplx.Phase(u.determinant())/4))
}

func fromMagic(m *Matrix) Matrix { return sandwich(&magic, m, &magicAdjoint, 0.5) }

func sandwich(left, middle, right *Matrix, scale complex128) Matrix {
	product := left.Times(middle)
	product = product.Times(right)
	for i := range product {
		product[i] *= scale
	}
	return product
}

func kron(gates [2]Single) (m Matrix) {
	for i := range m {
		row, column := i/4, i%4
		m[i] = gates[0][row%2*2+column%2] * gates[1][row/2*2+column/2]
	}
	return m
}

// factor undoes kron, and returns unitaries even if m is only near such a product.
func factor(m *Matrix) [2]Single {
	var blocks [4]Single
	var norms [4]float64
	largest := 0
	for i := range blocks {
		at := i/2*8 + i%2*2
		blocks[i] = Single{m[at], m[at+1], m[at+4], m[at+5]}
		if norms[i] = real(overlap(blocks[i], blocks[i])); norms[i] > norms[largest] {
			largest = i
		}
	}
	low, _ := special(blocks[largest])
	var high Single
	for i, block := range blocks {
		high[i] = overlap(low, block)
	}
	high, phase := special(high)
	return [2]Single{low, high.times(Single{phase, 0, 0, phase})}
}

func overlap(m, n Single) (sum complex128) {
	for i := range m {
		sum += cmplx.Conj(m[i]) * n[i]
	}
	return sum
}

// special writes a multiple of a unitary as a positive number times a phase times an element of SU(2).
func special(m Single) (gate Single, phase complex128) {
	phase = cmplx.Rect(1, cmplx.Phase(m[0]*m[3]-m[1]*m[2])/2)
	a := m[0]*cmplx.Conj(phase) + cmplx.Conj(m[3])*phase
	b := m[2]*cmplx.Conj(phase) - cmplx.Conj(m[1])*phase
	scale := complex(1/math.Sqrt(real(a*cmplx.Conj(a)+b*cmplx.Conj(b))), 0)
	a, b = a*scale, b*scale
	return Single{a, -cmplx.Conj(b), b, cmplx.Conj(a)}, phase
}

// diagonalize makes a symmetric unitary diagonal by real rotations, and returns their product.
// Its real and imaginary parts commute, and each Jacobi rotation serves both at once
// (Cardoso and Souloumiac, 1996), so repeated and nearly repeated eigenvalues do no harm.
func diagonalize(s *Matrix) Matrix {
	vectors := Matrix{0: 1, 5: 1, 10: 1, 15: 1}
	const sweeps, negligible = 20, 4e-16
	for sweep, moved := 0, true; moved && sweep < sweeps; sweep++ {
		moved = false
		for _, pair := range [...][2]int{{0, 1}, {2, 3}, {0, 2}, {1, 3}, {0, 3}, {1, 2}} {
			p, q := pair[0], pair[1]
			gap, off := s[5*p]-s[5*q], s[4*p+q]+s[4*q+p]
			angle := math.Atan2(2*real(gap*cmplx.Conj(off)), real(gap*cmplx.Conj(gap)-off*cmplx.Conj(off))) / 4
			if math.Abs(angle)*math.Sqrt(real(gap*cmplx.Conj(gap)+off*cmplx.Conj(off))) <= negligible {
				continue
			}
			sin, cos := math.Sincos(angle)
			vectors.rotateColumns(p, q, cos, sin)
			s.rotateColumns(p, q, cos, sin)
			*s = s.transposed()
			s.rotateColumns(p, q, cos, sin)
			moved = true
		}
	}
	return vectors
}

func (m *Matrix) rotateColumns(p, q int, cos, sin float64) {
	c, s := complex(cos, 0), complex(sin, 0)
	for row := 0; row < 16; row += 4 {
		m[row+p], m[row+q] = c*m[row+p]+s*m[row+q], c*m[row+q]-s*m[row+p]
	}
}

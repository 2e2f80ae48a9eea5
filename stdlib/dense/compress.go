package dense

import (
	"math"
	"math/cmplx"

	"gonum.org/v1/gonum/cmplxs"

	"example.com/circ2qasm/internal/numeric"
	"example.com/circ2qasm/internal/numeric/linalg"
)

// gatherCosts are about the cx that it takes to gather 2^k columns from k+1 wires.
var gatherCosts = []int{0, 2, 11, 51, 219}

// compress frees a wire among the first k+1, if the state has a rank of at most 2^k across the cut after them.
// Repeated, this is a matrix product state. It returns no script unless it takes fewer than toBeat cx.
func (s state) compress(tol float64, toBeat int) step {
	for k, cost := range gatherCosts {
		rows := 2 << k
		columns := len(s.amplitudes) / rows
		if cost >= toBeat || columns == 0 {
			break
		}
		// Part of a matrix has no larger singular values than all of it, and soon shows up a full rank.
		if s.minorBound(rows) > 0.9*tol+noise {
			continue
		}
		if _, dropped := s.leadingVectors(rows, columns/(2*rows)|1); dropped > 0.9*tol+noise {
			continue
		}
		basis, dropped := s.leadingVectors(rows, 1)
		if dropped > 0.9*tol+noise {
			continue
		}
		circuit := &script{}
		projection := linalg.Mul(circuit.gather(basis, s.wires[:k+1], s.isReal()), basis.Adjoint())
		if circuit.cx >= toBeat {
			break
		}
		rest := linalg.Mul(&linalg.Matrix{Rows: columns, Cols: rows, Data: s.amplitudes}, transposed(projection))
		return step{circuit, state{normalized(rest.Data), without(s.wires, k)}, distance(dropped)}
	}
	return step{}
}

// minorBound reads the state as a matrix with so many rows, and bounds from below the first singular value
// past half of them, by the least one of a square part.
func (s state) minorBound(rows int) float64 {
	size, columns := rows/2+1, len(s.amplitudes)/rows
	if columns < size {
		return 0
	}
	minor := linalg.New(size, size)
	for j := range size {
		copy(minor.Row(j), s.amplitudes[j*(columns-1)/(size-1)*rows:])
	}
	inverse, ok := linalg.Inverse(minor)
	if !ok {
		return 0
	}
	return 1 / numeric.Norm2(inverse.Data)
}

func transposed(m *linalg.Matrix) *linalg.Matrix {
	t := m.Adjoint()
	t.Data = mapped(t.Data, cmplx.Conj)
	return t
}

// leadingVectors reads the state as a matrix with so many rows, of which it takes every stride-th column.
// It returns the first half of the left singular vectors, and the norm of what lies outside their span.
func (s state) leadingVectors(rows, stride int) (basis *linalg.Matrix, dropped float64) {
	a := linalg.New(rows, (len(s.amplitudes)/rows+stride-1)/stride)
	for j := range a.Cols {
		for i := range rows {
			a.Set(i, j, s.amplitudes[j*stride*rows+i])
		}
	}
	// Modified Gram-Schmidt leaves a small triangle with the same singular values, to working precision.
	triangle := linalg.New(rows, rows)
	for i := range rows {
		row := a.Row(i)
		norm := math.Sqrt(real(cmplxs.Dot(row, row)))
		if norm < 1e-100 {
			continue
		}
		cmplxs.ScaleReal(1/norm, row)
		triangle.Set(i, i, complex(norm, 0))
		for j := i + 1; j < rows; j++ {
			triangle.Set(j, i, cmplxs.Dot(row, a.Row(j)))
			cmplxs.AddScaled(a.Row(j), -triangle.At(j, i), row)
		}
	}
	u, values, _ := linalg.SVD(triangle)
	for _, value := range values[rows/2:] {
		dropped = math.Hypot(dropped, value)
	}
	return u.Slice(0, rows, 0, rows/2), dropped
}

package spec

import (
	"math"
	"math/big"
	"math/cmplx"
	"slices"
	"testing"

	"example.com/circ2qasm/ir/operator"
)

// dense writes a small tree out by the definitions of package operator. A state is one column.
func dense(t *testing.T, n operator.Node) [][]complex128 {
	t.Helper()
	dims, size, _ := n.Info().Shape.Dims(1 << 12)
	var of [][][]complex128
	for _, operand := range operator.Operands(n) {
		of = append(of, dense(t, operand))
	}
	entry := denseEntry(t, n, dims, of)
	columns := size
	if n.Info().State {
		columns = 1
	}
	m := make([][]complex128, size)
	for i := range m {
		for k := range columns {
			m[i] = append(m[i], entry(i, k))
		}
	}
	return m
}

func denseEntry(t *testing.T, n operator.Node, dims []int, of [][][]complex128) func(i, k int) complex128 {
	switch n := n.(type) {
	case *operator.Circulant:
		return diagonalEntry(terms(n.Row, dims), dims, true, n.Ramp)
	case *operator.Toeplitz:
		entry := diagonalEntry(terms(n.Diagonals, dims), dims, false, nil)
		return func(i, k int) complex128 { return when(n.Rows == 0 || i < n.Rows && k < n.Columns, entry(i, k)) }
	case *operator.Hankel:
		return func(i, k int) complex128 {
			return when(i < n.Rows && k < n.Columns, n.Values[min(i+k, len(n.Values)-1)])
		}
	case *operator.Identity:
		return func(i, k int) complex128 { return when(i == k, 1) }
	case *operator.Matrix:
		return func(i, k int) complex128 { return n.Values[i*dims[0]+k] }
	case *operator.Block:
		return func(i, k int) (z complex128) {
			for b, m := range of {
				place := diagonalEntry([]diagonalTerm{{ints(n.Offsets[b]), 1}}, dims[:n.Axes()], true, nil)
				z += place(i/len(m), k/len(m)) * m[i%len(m)][k%len(m)]
			}
			return z
		}
	case *operator.Vector:
		return func(i, _ int) complex128 { return n.Values[i] }
	case *operator.Basis:
		return func(i, _ int) complex128 { return when(slices.Equal(digits(i, dims), ints(n.Index)), 1) }
	case *operator.Wave:
		return func(i, _ int) complex128 {
			var turns float64
			for axis, j := range digits(i, dims) {
				turns += float64(j*ints(n.Number)[axis]) / float64(dims[axis])
			}
			return cmplx.Rect(1, 2*math.Pi*turns)
		}
	}
	return algebraEntry(t, n, of)
}

func algebraEntry(t *testing.T, n operator.Node, of [][][]complex128) func(i, k int) complex128 {
	switch n := n.(type) {
	case *operator.Scaled:
		return func(i, k int) complex128 { return n.Factor * of[0][i][k] }
	case *operator.Amplify:
		return func(i, k int) complex128 { return of[0][i][k] }
	case *operator.Adjoint:
		return func(i, k int) complex128 { return cmplx.Conj(of[0][k][i]) }
	case *operator.Inverse: // of a diagonal matrix
		return func(i, k int) complex128 { return when(i == k, 1/of[0][i][i]) }
	case *operator.Sum:
		return func(i, k int) (z complex128) {
			for _, m := range of {
				z += m[i][k]
			}
			return z
		}
	case *operator.Product:
		return func(i, k int) complex128 { return productEntry(of, i, k) }
	case *operator.Power:
		return func(i, k int) complex128 { return productEntry(slices.Repeat(of, int(n.Exponent.Int64())), i, k) }
	case *operator.Kron:
		rows, columns := len(of[1]), len(of[1][0])
		return func(i, k int) complex128 { return of[0][i/rows][k/columns] * of[1][i%rows][k%columns] }
	}
	t.Fatalf("no dense form of %T", n)
	return nil
}

func productEntry(factors [][][]complex128, i, k int) (z complex128) {
	if len(factors) == 0 {
		return when(i == k, 1)
	}
	for j, a := range factors[0][i] {
		z += a * productEntry(factors[1:], j, k)
	}
	return z
}

type diagonalTerm struct {
	offset []int
	value  complex128
}

func terms(row operator.Coefficients, dims []int) (all []diagonalTerm) {
	switch row := row.(type) {
	case *operator.Band:
		for j, z := range row.Values {
			offset := digits(j, row.Dims)
			for axis := range offset {
				offset[axis] += row.First[axis]
			}
			all = append(all, diagonalTerm{offset, z})
		}
	case *operator.Diagonals:
		for j, z := range row.Values {
			all = append(all, diagonalTerm{ints(row.Offsets[j]), z})
		}
	case *operator.Geometric:
		for j := range dims[0] {
			exponent := j
			if row.Symmetric {
				exponent = min(j, dims[0]-j)
			}
			all = append(all, diagonalTerm{[]int{j}, cmplx.Pow(row.Ratio, complex(float64(exponent), 0))})
		}
	case *operator.Window:
		for d := row.First.Int64(); d <= row.Last.Int64(); d++ {
			all = append(all, diagonalTerm{[]int{int(d)}, 1})
		}
	case *operator.Oracle: // testdata/oracle.qasm
		all = []diagonalTerm{{digits(0, dims), 0.75}, {digits(1, dims), 0.25}}
	}
	return all
}

func diagonalEntry(all []diagonalTerm, dims []int, wrap bool, ramp []float64) func(i, k int) complex128 {
	return func(i, k int) (sum complex128) {
		row, column := digits(i, dims), digits(k, dims)
		for _, term := range all {
			z := term.value
			for axis, n := range dims {
				d := column[axis] - row[axis]
				z = when(d == term.offset[axis] || wrap && (d-term.offset[axis])%n == 0, z)
				if ramp != nil {
					z *= cmplx.Rect(1, ramp[axis]*float64((d+n)%n))
				}
			}
			sum += z
		}
		return sum
	}
}

func when(condition bool, z complex128) complex128 {
	if condition {
		return z
	}
	return 0
}

func digits(flat int, dims []int) []int {
	index := make([]int, len(dims))
	for axis, n := range slices.Backward(dims) {
		index[axis], flat = flat%n, flat/n
	}
	return index
}

func ints(all []*big.Int) (small []int) {
	for _, n := range all {
		small = append(small, int(n.Int64()))
	}
	return small
}

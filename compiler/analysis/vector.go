package analysis

import (
	"math"
	"math/big"
	"math/cmplx"
	"slices"

	"example.com/circ2qasm/internal/numeric"
	"example.com/circ2qasm/ir"
	"example.com/circ2qasm/ir/operator"
)

// vector is a state written out, to within err.
type vector struct {
	values []complex128
	err    float64
}

func (v *vector) norm() Interval { return around(numeric.Norm2(v.values), v.err) }

func (a *Analyzer) normOfVector(n operator.Node) Interval {
	if rowsOf(n.Info().Shape, maxVector) == 0 {
		return a.normByParseval(n)
	}
	if v := a.vector(n); v != nil && !a.cancelled() {
		return v.norm()
	}
	return nonNegative
}

// normByParseval uses that a column of a circulant has the root mean square of the eigenvalues for its norm.
func (a *Analyzer) normByParseval(n operator.Node) Interval {
	product, ok := n.(*operator.Product)
	if !ok {
		return nonNegative
	}
	if _, isBasis := a.plain(product.Right).(*operator.Basis); isBasis {
		if values, err, ok := a.Eigenvalues(product.Left); ok {
			return around(numeric.Norm2(values)/math.Sqrt(float64(len(values))), max(err, ordinary*numeric.NormMax(values)))
		}
	}
	return nonNegative
}

// vector is for a state of at most maxVector entries.
func (a *Analyzer) vector(n operator.Node) *vector {
	n = a.plain(n)
	return remember(a, "vector", n, nil, func() *vector {
		dims, rows, _ := n.Info().Shape.Dims(maxVector)
		var of []*vector
		for _, operand := range a.operands(n) {
			if operand.Info().State {
				of = append(of, a.vector(operand))
			}
		}
		if slices.Contains(of, nil) {
			return nil
		}
		switch n := n.(type) {
		case *operator.Vector:
			return &vector{values: n.Values}
		case *operator.Basis:
			v := &vector{values: make([]complex128, rows)}
			v.values[reindex(n.Index, n.Shape, operator.NewShape(rows))[0].Int64()] = 1
			return v
		case *operator.Wave:
			return waveVector(dims, n.Number)
		case *operator.Scaled:
			return addVectors(n.Factor, of...)
		case *operator.Kron:
			return kronVectors(of[0], of[1])
		case *operator.Product:
			return a.image(n.Left, of[0])
		}
		return addVectors(1, of...)
	})
}

func (a *Analyzer) image(op operator.Node, v *vector) *vector {
	m := a.linear(op)
	if m == nil {
		return nil
	}
	length := numeric.Norm2(v.values)
	y := &vector{m.apply(v.values, false), productErr(m.norm, m.err, length, v.err)}
	if m.backward > 0 {
		y.err = min(y.err, 2*m.norm*(m.backward*numeric.Norm2(y.values)+v.err+2*epsilon*length))
	}
	return y
}

func waveVector(dims []int, number []*big.Int) *vector {
	v := &vector{values: []complex128{1}}
	for axis, n := range dims {
		line, k := &vector{make([]complex128, n), epsilon * math.Sqrt(float64(n))}, int(number[axis].Int64())
		for j := range line.values {
			line.values[j] = ir.Phase(2 * float64(j*k%n) / float64(n))
		}
		v = kronVectors(v, line)
	}
	return v
}

// addVectors is z times the sum.
func addVectors(z complex128, terms ...*vector) *vector {
	sum := &vector{values: make([]complex128, len(terms[0].values))}
	for _, v := range terms {
		addMultiple(sum.values, z, v.values)
		sum.err += cmplx.Abs(z) * (v.err + epsilon*numeric.Norm2(v.values))
	}
	return sum
}

func kronVectors(x, y *vector) *vector {
	product := &vector{values: make([]complex128, len(x.values)*len(y.values))}
	for i, v := range x.values {
		addMultiple(product.values[i*len(y.values):], v, y.values)
	}
	xNorm := numeric.Norm2(x.values)
	product.err = productErr(xNorm, x.err+epsilon*xNorm, numeric.Norm2(y.values), y.err)
	return product
}

package synth

import (
	"math/big"
	"math/cmplx"

	"example.com/circ2qasm/compiler/analysis"
	"example.com/circ2qasm/ir/operator"
)

// offerSeparated plans the first axis apart from the others, where the stencil is a product of one on each.
func offerSeparated(s *step) error {
	if _, already := s.node.(*operator.Kron); already || len(s.Shape) < 2 || s.opts.Paper || s.passesThrough() ||
		s.Method == operator.Taylor || s.Method == operator.HHL || !s.mergeable(s.node, s.Method) {
		return nil
	}
	stencil, ok := s.analyzer.Stencil(s.node, s.spendable())
	if !ok || len(stencil.Shape) < 2 || len(stencil.Values) == 0 {
		return nil
	}
	outer, inner, err := factored(stencil)
	if err += stencil.Err; outer == nil || err > s.tol/4 {
		return s.inapplicable("the stencil is no product of one on each axis")
	}
	product := s.derive(s.node, func() operator.Node {
		left, right := outer.Node(s.Pos), inner.Node(s.Pos)
		left.Info().Method, right.Info().Method = s.Method, s.Method
		return &operator.Kron{Common: operator.Common{Pos: s.Pos, Shape: stencil.Shape}, Left: left, Right: right}
	}, "separated", len(stencil.Values), stencil.Err)
	return s.offerEach(product, s.spendable()-err, func(e *encoding) *encoding {
		whole := e.derived(e.Op)
		whole.err += err
		return whole
	})
}

// factored returns the row and the column through the largest entry, and how far their product is from the stencil.
// It needs the terms to fill a grid, and returns nil otherwise.
func factored(s *analysis.Stencil) (outer, inner *analysis.Stencil, err float64) {
	terms, columns, largest := len(s.Values), 0, 0
	for columns < terms && s.Offset(columns, 0).Cmp(s.Offset(0, 0)) == 0 {
		columns++
	}
	if terms%columns != 0 {
		return nil, nil, 0
	}
	for t, v := range s.Values {
		if cmplx.Abs(v) > cmplx.Abs(s.Values[largest]) {
			largest = t
		}
	}
	pivotRow, pivotColumn := largest-largest%columns, largest%columns
	for t, v := range s.Values {
		row, column := t-t%columns, t%columns
		if miss := cmplx.Abs(v - s.Values[row+pivotColumn]/s.Values[largest]*s.Values[pivotRow+column]); miss > roundingNoise*cmplx.Abs(v) {
			err += miss
		}
		if err > cmplx.Abs(s.Values[largest]) || s.Offset(t, 0).Cmp(s.Offset(row, 0)) != 0 {
			return nil, nil, 0
		}
		for axis := 1; axis < len(s.Shape); axis++ {
			if s.Offset(t, axis).Cmp(s.Offset(column, axis)) != 0 {
				return nil, nil, 0
			}
		}
	}
	part := func(from, to, first, stride, count int, divisor complex128) *analysis.Stencil {
		offsets, values := make([][]*big.Int, count), make([]complex128, count)
		for i := range count {
			values[i] = s.Values[first+i*stride] / divisor
			for axis := from; axis < to; axis++ {
				offsets[i] = append(offsets[i], s.Offset(first+i*stride, axis))
			}
		}
		return analysis.NewStencil(s.Shape[from:to], s.Open[from:to], offsets, values)
	}
	return part(0, 1, pivotColumn, columns, terms/columns, s.Values[largest]), part(1, len(s.Shape), pivotRow, 1, columns, 1), err
}

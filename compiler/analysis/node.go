package analysis

import (
	"math/big"

	"example.com/circ2qasm/internal/diag"
	"example.com/circ2qasm/ir/operator"
)

// Node returns an operator equal to the sum of the terms.
func (s *Stencil) Node(pos diag.Pos) operator.Node {
	common := operator.Common{Pos: pos, Shape: s.Shape}
	if s.wraps() {
		return &operator.Circulant{Common: common, Row: s.coefficients()}
	}
	for axis, open := range s.Open {
		if !open && s.moves(axis) {
			return s.mixedNode(common)
		}
	}
	return &operator.Toeplitz{Common: common, Diagonals: s.coefficients()}
}

func (s *Stencil) coefficients() operator.Coefficients {
	if first, dims, ok := s.box(4 * len(s.Values)); ok {
		return &operator.Band{First: first, Dims: dims, Values: s.grid(first, dims)}
	}
	list := &operator.Diagonals{Values: s.Values, Offsets: make([][]*big.Int, len(s.Values))}
	for t := range s.Values {
		list.Offsets[t] = s.offset(t, len(s.Shape))
	}
	return list
}

// mixedNode splits off the first axis of a stencil that has both open and wrapping ones.
func (s *Stencil) mixedNode(common operator.Common) operator.Node {
	block, sum := &operator.Block{Common: common}, &operator.Sum{Common: common}
	axes := len(s.Shape)
	for t := 0; t < len(s.Values); {
		offset, inner := []*big.Int{s.Offset(t, 0)}, draft(s.Shape[1:], s.Open[1:])
		for ; t < len(s.Values) && s.Offset(t, 0).Cmp(offset[0]) == 0; t++ {
			inner.offsets.pushFrom(&s.offsets, t*axes+1, axes-1)
			inner.Values = append(inner.Values, s.Values[t])
		}
		node := inner.finish().Node(common.Pos)
		block.Offsets, block.Blocks = append(block.Offsets, offset), append(block.Blocks, node)
		diagonal := NewStencil(s.Shape[:1], s.Open[:1], [][]*big.Int{offset}, []complex128{1})
		sum.Terms = append(sum.Terms, &operator.Kron{Common: common, Left: diagonal.Node(common.Pos), Right: node})
	}
	switch {
	case !s.Open[0]:
		return block
	case len(sum.Terms) == 1:
		return sum.Terms[0]
	}
	return sum
}

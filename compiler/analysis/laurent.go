package analysis

import (
	"math/big"
	"math/cmplx"

	"example.com/circ2qasm/internal/numeric"
	"example.com/circ2qasm/ir/operator"
)

// circle is a ring so large that nothing wraps round it, and whose frequencies fill the unit circle.
var circle = operator.Shape{numeric.Pow2(128)}

// Laurent returns the symbol of a circulant on one axis as the sum of c[j] * z^(first+j), on the whole unit
// circle and so with offsets that are not wrapped. It is the shortest such band within tol, unless rounding
// alone puts err above that. There is none if the symbol has a pole or a jump between the eigenvalues.
func (a *Analyzer) Laurent(n operator.Node, tol float64) (first int, c []complex128, err float64, ok bool) {
	if len(n.Info().Shape) != 1 || !a.IsCirculant(n) || a.HasProgram(n) {
		return 0, nil, 0, false
	}
	lifted := a.lifted(n)
	if lifted == nil {
		return 0, nil, 0, false
	}
	s, ok := a.Stencil(lifted, tol)
	if !ok {
		return 0, nil, 0, false
	}
	start, dims, ok := s.box(maxTerms)
	if !ok {
		return 0, nil, 0, false
	}
	first, c, err = start[0], s.grid(start, dims), s.Err
	// Ends of equal weight go together or not at all, which keeps a symmetric symbol so.
	for len(c) > 1 {
		left, right := cmplx.Abs(c[0]), cmplx.Abs(c[len(c)-1])
		switch {
		case left == right && len(c) > 2 && err+left+right <= tol:
			first, c, err = first+1, c[1:len(c)-1], err+left+right
		case left < right && err+left <= tol:
			first, c, err = first+1, c[1:], err+left
		case right < left && err+right <= tol:
			c, err = c[:len(c)-1], err+right
		default:
			return first, c, err, true
		}
	}
	return first, c, err, true
}

// lifted is the same tree on the circle, or nil.
func (a *Analyzer) lifted(n operator.Node) operator.Node {
	n = a.plain(n)
	return remember(a, "lifted", n, nil, func() operator.Node {
		common := operator.Common{Pos: n.Info().Pos, Shape: circle}
		if len(a.operands(n)) == 0 || !a.traits(n).nonlinear {
			return liftedStencil(a.stencil(n, 0), common)
		}
		if inv, ok := n.(*operator.Inverse); ok && inv.Cutoff > 0 && a.SmallestSingular(inv.Of).Lo <= a.threshold(inv) {
			return nil
		}
		var of []operator.Node
		for _, operand := range a.operands(n) {
			of = append(of, a.lifted(operand))
		}
		if evolve, ok := n.(*operator.Evolve); ok && of[0] != nil && a.hermitian(evolve.Of) && !a.hermitian(of[0]) {
			// A lone shift half way round is Hermitian only on the ring. Its evolution must stay unitary on the circle.
			sum := &operator.Sum{Common: common, Terms: []operator.Node{of[0], &operator.Adjoint{Common: common, Of: of[0]}}}
			of[0] = &operator.Scaled{Common: common, Factor: 0.5, Of: sum}
		}
		return rebuilt(n, common, of)
	})
}

// liftedStencil shares the offset half way round the ring between both directions, so that a Hermitian row stays so.
func liftedStencil(s *Stencil, common operator.Common) operator.Node {
	if s == nil || !s.Small() || s.reported().Err > 0 {
		return nil
	}
	lifted := draft(circle, nil)
	for t, v := range s.Values {
		d := s.Int(t, 0)
		if s.Shape[0].IsInt64() && s.Shape[0].Int64() == int64(2*d) && len(s.Values) > 1 {
			v = scale(v, 0.5)
			lifted.offsets.push(big.NewInt(int64(-d)))
			lifted.Values = append(lifted.Values, v)
		}
		lifted.copyTerm(s, t, v)
	}
	return lifted.finish().Node(common.Pos)
}

package synth

import (
	"math"
	"math/cmplx"
	"slices"

	"example.com/circ2qasm/ir"
	"example.com/circ2qasm/ir/operator"
	"example.com/circ2qasm/stdlib"
)

// centred is an operator split into a multiple of the identity, which costs nothing to evolve, and the rest.
type centred struct {
	centre float64
	rest   operator.Node
}

// centrings lists the splits that may lower the alpha of a Hermitian operator: at its main diagonal, which an LCU
// can then leave out, and at the middle of its spectrum, which suits a table.
func (s *step) centrings(n operator.Node) []centred {
	if !s.plain(n) {
		return []centred{s.withoutIdentities(n)}
	}
	stencil, ok := s.analyzer.Stencil(n, 0)
	if !ok {
		return []centred{s.withoutIdentities(n)}
	}
	centres := []float64{0}
	for t, value := range stencil.Values {
		if !slices.ContainsFunc(ir.Span(0, len(stencil.Shape)), func(axis int) bool { return stencil.Offset(t, axis).Sign() != 0 }) {
			centres[0] = real(value)
			break
		}
	}
	spectrum := s.analyzer.Spectrum(n)
	if middle := (spectrum.Lo + spectrum.Hi) / 2; !s.opts.Paper && math.Abs(middle-centres[0]) > 0.05*(spectrum.Hi-spectrum.Lo) {
		centres = append(centres, middle)
	}
	list := make([]centred, len(centres))
	for i, centre := range centres {
		if list[i] = (centred{0, n}); centre != 0 {
			list[i] = centred{centre, s.derive(n, func() operator.Node {
				shift := term{complex(-centre, 0), &operator.Identity{Common: like(n)}}
				return &operator.Sum{Common: like(n), Terms: []operator.Node{n, shift.scaledNode()}}
			}, "centred", centre)}
		}
	}
	return list
}

// withoutIdentities splits off the real multiples of the identity that a sum names.
func (s *step) withoutIdentities(n operator.Node) centred {
	centre := 0.0
	rest := slices.DeleteFunc(linearTerms(n), func(t term) bool {
		_, plain := t.node.(*operator.Identity)
		if plain = plain && imag(t.factor) == 0; plain {
			centre += real(t.factor)
		}
		return plain
	})
	if centre == 0 || len(rest) == 0 {
		return centred{0, n}
	}
	return centred{centre, s.derive(n, func() operator.Node {
		sum := &operator.Sum{Common: like(n)}
		for _, t := range rest {
			sum.Terms = append(sum.Terms, t.scaledNode())
		}
		if len(rest) == 1 {
			return sum.Terms[0]
		}
		return sum
	}, "without identities")}
}

// skewError bounds what ignoring the skew part of an operator does to exp(i*weight*A), or refuses if that is over half of tol.
// What cannot be checked in the user's circuit is taken on trust.
func (s *step) skewError(n operator.Node, weight, tol float64) (float64, error) {
	skew := s.analyzer.Skew(n)
	if s.hermitian(n) {
		return 0, nil
	}
	if worst := math.Expm1(skew.Hi * weight); worst <= tol/2 {
		return worst, nil
	}
	if s.analyzer.AssumedHermitian(n) {
		return 0, nil
	}
	return 0, s.refuse("the matrix is not Hermitian: its skew part has a norm of up to %.3g, which is too large for the error allowed", skew.Hi).
		hint("use its Hermitian part, (A + adjoint(A))/2")
}

// turned is exp(-i*a*b), without the rounding of the product, which a long time would make large.
func turned(a, b float64) complex128 {
	product := a * b
	return cmplx.Rect(1, -product) * cmplx.Rect(1, -math.FMA(a, b, -product))
}

// selfInverse returns an encoding of the Hermitian part of what e encodes, that is its own inverse.
func selfInverse(e *encoding) *encoding {
	if e.selfInverse {
		return e
	}
	both := e.derived(stdlib.HermitianPart(e.Op))
	both.selfInverse = true
	return both
}

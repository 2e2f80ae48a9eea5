package analysis

import (
	"math"
	"math/cmplx"

	"example.com/circ2qasm/internal/numeric"
	"example.com/circ2qasm/ir/operator"
)

// A function that is near a multiple of the identity takes a few entries to not many more, however far apart they are.
const (
	// maxExpandedTerms limits the entries of one term of such a series.
	maxExpandedTerms = 1 << 12
	// maxExpanded limits the entries of all terms of all series, since functions nest.
	maxExpanded = 1 << 19
)

// seriesTerm applies an operator as one step of a series, or returns nil if the series has grown too long.
func (a *Analyzer) seriesTerm(op operator.Node, x *Stencil) *Stencil {
	const perStep = 16
	if x == nil || len(x.Values) > maxExpandedTerms || a.expanded > maxExpanded || a.cancelled() {
		return nil
	}
	y := a.columnImage(op, x, new(maxImageSteps))
	if y != nil {
		a.expanded += len(y.Values) + perStep
	}
	return y
}

// without drops the smallest entries of a column, up to the given Euclidean norm.
func (s *Stencil) without(norm float64) *Stencil {
	if s == nil {
		return nil
	}
	floor := norm / math.Sqrt(float64(len(s.Values)))
	kept := s.Filter(func(t int) bool { return roughly(s.Values[t]) > floor })
	if len(kept.Values) < len(s.Values) {
		kept.Err += norm
	}
	return kept
}

// exponentialImage sums the Taylor series, if its terms never grow large.
func (a *Analyzer) exponentialImage(n operator.Node, x *Stencil) *Stencil {
	const longest = 4
	of, rate := a.operand(n), a.function(n).rate
	reach := times(cmplx.Abs(rate), a.Norm(of).Hi)
	if x == nil || !(reach <= longest) {
		return nil
	}
	negligible := epsilon * numeric.Norm2(x.Values)
	terms := []*Stencil{x}
	for k := 1.0; ; k++ {
		if x = a.seriesTerm(of, x).scaled(numeric.Over(rate, k)).without(negligible); x == nil {
			return nil
		}
		terms = append(terms, x)
		if length := numeric.Norm2(x.Values); length <= negligible && k >= 2*reach {
			// From here on each term is at most half of the one before.
			terms[len(terms)-1] = x.withErr(2*x.Err + length)
			return addStencils(terms)
		}
	}
}

// inverseImage solves by steps along the residual, for as long as each takes a good part of it away.
// The residual of the result bounds its error.
func (a *Analyzer) inverseImage(n *operator.Inverse, x *Stencil) *Stencil {
	const slowest, solved = 0.7, 1e-14
	if x == nil || n.Regularize > 0 || len(x.Values) > maxExpandedTerms {
		return nil
	}
	least, _ := a.Least(n)
	if least <= a.threshold(n) {
		return nil
	}
	of, length := a.operand(n), numeric.Norm2(x.Values)
	steps := []*Stencil{x.empty()}
	for residual, left := x, length; left > solved*length; {
		image := a.seriesTerm(of, residual)
		if image == nil || len(image.Values) == 0 {
			return nil
		}
		along := image.coefficientOf(residual)
		steps = append(steps, residual.scaled(along))
		if residual = addStencils([]*Stencil{residual, image.scaled(-along)}).without(solved * length / 4); residual == nil {
			return nil
		}
		before := left
		if left = numeric.Norm2(residual.Values); !(left <= slowest*before) {
			return nil
		}
	}
	solution := addStencils(steps)
	if solution == nil {
		return nil
	}
	solution = solution.without(solved * numeric.Norm2(solution.Values)).withErr(0)
	residual := addStencils([]*Stencil{x, a.seriesTerm(of, solution).scaled(-1)})
	if residual == nil {
		return nil
	}
	return solution.withErr((numeric.Norm2(residual.Values) + residual.Err) / least)
}

// coefficientOf is the multiple of column s that comes nearest to column x.
func (s *Stencil) coefficientOf(x *Stencil) (z complex128) {
	length := numeric.Norm2(s.Values)
	for t, u := 0, 0; t < len(s.Values) && u < len(x.Values); {
		order := 0
		for axis := 0; axis < len(s.Shape) && order == 0; axis++ {
			order = s.Offset(t, axis).Cmp(x.Offset(u, axis))
		}
		if order == 0 {
			z += cmplx.Conj(numeric.Over(s.Values[t], length)) * x.Values[u]
		}
		if order <= 0 {
			t++
		}
		if order >= 0 {
			u++
		}
	}
	return numeric.Over(z, length)
}

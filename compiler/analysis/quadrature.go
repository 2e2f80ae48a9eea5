package analysis

import (
	"math"

	"example.com/circ2qasm/internal/numeric"
	"example.com/circ2qasm/internal/numeric/linalg"
	"example.com/circ2qasm/ir/operator"
)

// normByQuadrature bounds ||f(A) v|| where f is too steep to apply. Its square is the integral of |f|^2 over
// the weights that v has on the spectrum, and Lanczos from v gives a Gauss rule for those.
func (a *Analyzer) normByQuadrature(n operator.Node) Interval {
	const mostSteps = 1 << 11
	if _, ok := n.(*operator.Product); !ok || rowsOf(n.Info().Shape, iteratedRows) == 0 {
		return nonNegative
	}
	op, state := a.operands(n)[0], a.operands(n)[1]
	gain := a.gainOf(op)
	if gain == nil {
		return nonNegative
	}
	m, v, size := a.linear(a.operand(op)), a.vector(state), a.Norm(a.operand(op)).Hi
	if m == nil || v == nil || !(size > 0 && size < math.Inf(1)) || v.norm().Lo <= 0 {
		return nonNegative
	}
	_, singular := op.(*operator.Inverse)
	length, bound := numeric.Norm2(v.values), nonNegative
	capped := func(y float64) float64 { return min(y, a.Norm(op).Hi) }
	steps := min(mostSteps, stepsWithin(linearWork/2, m))
	a.lanczos(divided(v.values, length), steps, singular, m.alternately(size, true), func(t *tridiagonal) bool {
		if k := len(t.diagonal); k > mostSteps/4 && k < steps && t.beside[k-1] > epsilon*t.size {
			return false // a long rule is costly to find
		}
		// An error in the products moves an amplitude of about error/d by a distance d, which blur balances.
		blur := math.Sqrt(t.noise() + m.err/size)
		bound = t.rootMeanSquare(!singular, func(x Interval) Interval { return gain(x.widened(blur).scaled(size)).through(capped) })
		bound = bound.widened(times(a.Norm(op).Hi, blur+v.err/length)).scaled(length)
		return bound.within(rough / 4)
	})
	return bound
}

// gainOf bounds |f| over a stretch of its operand's spectrum, or for an inverse of its dilation's. It is nil for other nodes.
func (a *Analyzer) gainOf(n operator.Node) func(Interval) Interval {
	modulus := func(x Interval) Interval { return Interval{max(0, x.Lo, -x.Hi), max(-x.Lo, x.Hi)} }
	switch n := n.(type) {
	case *operator.Inverse:
		f := a.function(n)
		if _, _, gapped := a.Gap(n); f.damping == 0 && !gapped {
			return nil
		}
		return func(x Interval) Interval {
			switch x = modulus(x); {
			case f.damping > 0:
				return f.gainOver(x)
			case x.Hi < f.threshold:
				return Interval{}
			case x.Lo < f.threshold:
				return Interval{0, 1 / f.threshold}
			}
			return x.reciprocal()
		}
	case *operator.Exp:
		if a.hermitian(n.Of) {
			return func(x Interval) Interval { return x.through(math.Exp) }
		}
	case *operator.Power:
		if a.hermitian(n.Of) {
			return func(x Interval) Interval {
				return modulus(x).through(func(y float64) float64 { return math.Pow(y, numeric.Float(n.Exponent)) })
			}
		}
	}
	return nil
}

// rootMeanSquare bounds that of a function under the start's weights on the spectrum. By the inequalities of
// Chebyshev, Markov and Stieltjes, the weight of each Gauss node lies between the nodes on its two sides.
// The rule itself is a lower bound where the square has no negative derivative of even order, as for a power or an exponential.
func (t *tridiagonal) rootMeanSquare(underestimates bool, over func(Interval) Interval) (bound Interval) {
	nodes, amplitudes := linalg.GaussRule(t.diagonal, t.beside[:len(t.beside)-1])
	exhausted := t.beside[len(t.beside)-1] <= epsilon*t.size // then the nodes are the eigenvalues
	for j, amplitude := range amplitudes {
		cell := Interval{-1, 1}
		if j > 0 {
			cell.Lo = nodes[j-1]
		}
		if j+1 < len(nodes) {
			cell.Hi = nodes[j+1]
		}
		if exhausted {
			cell = exactly(nodes[j])
		}
		part := over(cell).scaled(amplitude)
		if underestimates {
			part.Lo = over(exactly(nodes[j])).Lo * amplitude
		}
		bound = Interval{math.Hypot(bound.Lo, part.Lo), math.Hypot(bound.Hi, part.Hi)}
	}
	return bound.orUnknown()
}

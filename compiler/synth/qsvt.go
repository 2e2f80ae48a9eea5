package synth

import (
	"math"

	"example.com/circ2qasm/internal/numeric/poly"
	"example.com/circ2qasm/ir/operator"
	"example.com/circ2qasm/stdlib"
)

// inversion is the function of singular values that an inverse asks for.
type inversion struct {
	slope  float64 // bounds |f(A + E) - f(A)|/|E|
	margin float64 // as long as |E| is below this
	// fit approximates alpha * f(alpha * x) for an encoding with that alpha and error.
	fit func(alpha, err, tol float64) (poly.Approximation, error)
}

func (s *step) inversion(n *operator.Inverse) (inversion, error) {
	if m := n.Regularize; m > 0 {
		// The function is a corner of the resolvent of A's dilation, at a distance sqrt(m) from its spectrum.
		return inversion{1 / m, math.Inf(1), func(alpha, _, tol float64) (poly.Approximation, error) {
			return poly.Regularized(m/alpha/alpha, tol)
		}}, nil
	}
	if n.Cutoff > 0 {
		below, above, ok := s.analyzer.Gap(n)
		if !ok {
			return inversion{}, s.refuse("the singular values on either side of the cutoff cannot be told apart at this size").
				hint("use regularize= in place of cutoff=, or a cutoff that falls in a wider gap")
		}
		gap := above - below
		return inversion{16 / gap / above, gap / 8, func(alpha, err, tol float64) (poly.Approximation, error) {
			return poly.PseudoInverse((below+err)/alpha, min(1, (above-err)/alpha), tol)
		}}, nil
	}
	least, err := s.leastSingular(n)
	return inversion{1.125 / least / least, least / 9, func(alpha, err, tol float64) (poly.Approximation, error) {
		return poly.Inverse(min(1, (least-err)/alpha), tol)
	}}, err
}

func (s *step) leastSingular(n *operator.Inverse) (float64, error) {
	least, _ := s.analyzer.Least(n)
	if least == 0 {
		return 0, s.refuse("the condition number of this matrix cannot be computed").hint("give a bound on it, as in inverse(A, kappa=100)")
	}
	return least, nil
}

// leastDegree is about the lowest at which a polynomial can invert: the condition number times the digits wanted.
func (s *step) leastDegree(n *operator.Inverse) float64 {
	if len(s.offers) == 0 || n.Cutoff > 0 || n.Regularize > 0 {
		return 1
	}
	least := s.analyzer.SmallestSingular(n.Of).Hi
	kappa := max(1, s.analyzer.Norm(n.Of).Lo/least)
	return max(1, 2*math.Acosh(max(1, 1/(s.tol*least)))/math.Log1p(2/(kappa-1))-1)
}

// offerQSVT inverts any encoded operator by a polynomial of its singular values.
func offerQSVT(s *step) error {
	n, ok := s.node.(*operator.Inverse)
	if !ok {
		return nil
	}
	if err := s.tooManyCalls(n.Of, s.leastDegree(n)); err != nil {
		return err
	}
	f, err := s.inversion(n)
	if err != nil {
		return err
	}
	// Under a control the calls still cancel in pairs, so all but one go without it.
	encodings, err := s.operandUnder(n.Of, min(shareOfOperand*s.tol/f.slope, f.margin), false)
	if err != nil {
		return err
	}
	for _, u := range distinct(s.extremes(encodings)) {
		spent := 0.0
		if u.err > 0 {
			spent = f.slope * u.err
		}
		a, failure := f.fit(u.alpha, u.err, (s.tol-spent)*justUnder*u.alpha)
		if failure != nil {
			err = s.tooPrecise("%v", failure)
			continue
		}
		scale := a.Peak / poly.SafePeak
		op := stdlib.QSVT(u.Block, s.phases(a.Degree, onCircle(a, 2, complex(0, 1/scale))))
		e := newEncoding(op, s.system, scale/u.alpha, spent+a.Err/u.alpha).named("qsp", "QSVT in "+count(a.Degree, "call")+" of "+brief(u), u)
		e.gains = []float64{f.slope}
		s.offer(e)
	}
	return err
}

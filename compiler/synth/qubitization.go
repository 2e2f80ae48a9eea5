package synth

import (
	"math"
	"math/big"

	"example.com/circ2qasm/internal/numeric/poly"
	"example.com/circ2qasm/ir/operator"
	"example.com/circ2qasm/stdlib"
)

// shareOfOperand is the part of a step's error that goes to the encoding that it calls many times.
const shareOfOperand = 0.125

// offerQubitization evolves or exponentiates any Hermitian operator by signal processing on its walk.
func offerQubitization(s *step) error {
	switch n := s.node.(type) {
	case *operator.Evolve:
		return s.offerWalks(n.Of, math.Abs(n.Time), 1, func(c centred, u *encoding, tol float64) (walk, error) {
			a, err := poly.Evolution(u.alpha*n.Time, tol)
			return walk{a, flatScale(a.Err, s.tol), turned(c.centre, n.Time)}, err
		})
	case *operator.Exp:
		top := s.analyzer.Spectrum(n.Of).Hi
		if math.IsInf(top, 0) {
			return s.inapplicable("the largest eigenvalue has no known bound")
		}
		return s.offerWalks(n.Of, 1, math.Exp(top), func(c centred, u *encoding, tol float64) (walk, error) {
			reach := max(-u.alpha, min(u.alpha, top-c.centre+u.err))
			size := math.Exp(c.centre + reach)
			a, err := poly.Exponential(u.alpha, reach/u.alpha, tol/size)
			return walk{a, a.Peak / poly.SafePeak, complex(size, 0)}, err
		})
	}
	return nil
}

// walk is factor times a polynomial, which is built divided by scale.
type walk struct {
	poly.Approximation
	scale  float64
	factor complex128
}

// offerWalks applies a function f with |f(A + E) - f(A)| <= size * (exp(weight*|E|) - 1).
func (s *step) offerWalks(of operator.Node, weight, size float64, fit func(c centred, u *encoding, tol float64) (walk, error)) error {
	skew, err := s.skewError(of, weight, s.tol/size)
	if _, evolves := s.node.(*operator.Evolve); err != nil && !evolves {
		return s.inapplicable("the matrix is not Hermitian")
	} else if err != nil {
		return err
	}
	if err := s.tooManyCalls(of, s.leastWalks()); err != nil {
		return err
	}
	tol := (s.tol - size*skew) * justUnder
	for _, c := range s.centrings(of) {
		encodings, failure := s.operandUnder(c.rest, math.Log1p(shareOfOperand*tol/size)/weight, true)
		if failure != nil {
			err = failure
			continue
		}
		for _, u := range distinct(s.extremes(encodings)) {
			spent := size * math.Expm1(weight*u.err)
			if u.alpha == 0 || weight == 0 {
				s.offerScalar(c, size*skew+spent)
				continue
			}
			w, failure := fit(c, u, tol-spent)
			if failure != nil {
				err = s.tooPrecise("%v", failure)
				continue
			}
			u = selfInverse(u)
			steps := new(big.Int).Lsh(w.Degree, 1)
			op := stdlib.Qubitization(u.Block, s.phases(steps, onCircle(w.Approximation, 1, complex(1/w.scale, 0))))
			e := newEncoding(op, s.system, w.scale, w.Err).named("qsp", "qubitization in "+count(steps, "call")+" of "+brief(u), u).scaled(w.factor)
			e.err += size*skew + spent
			e.parts, e.gains = []*encoding{u}, []float64{size * weight}
			s.offer(e)
		}
	}
	return err
}

// leastWalks is about the fewest calls of its operand that an evolution or an exponential can do with.
// An evolution needs a degree past half the spread of its phases, and until the terms of its series are below the error.
func (s *step) leastWalks() float64 {
	const highestTried = 200
	n, ok := s.node.(*operator.Evolve)
	if !ok || len(s.offers) == 0 {
		return 2
	}
	spectrum := s.analyzer.Spectrum(n.Of)
	tau := math.Abs(n.Time) * (spectrum.Hi - spectrum.Lo) / 4 // halved again, since the interval may be loose
	if math.IsInf(tau, 0) {
		return 2
	}
	degree := 0.0
	for next := tau / 2; next > s.tol && degree < highestTried; next *= tau / 2 / (degree + 1) {
		degree++
	}
	return 2 * max(degree, tau*(1-min(1, 4*s.tol)))
}

// tooManyCalls rules out calling an operand so often. Each call and its reflection touch every qubit of the system.
func (s *step) tooManyCalls(operand operator.Node, calls float64) error {
	if err := s.outclassed(calls * float64(s.system)); err != nil {
		return err
	}
	return s.settledByTable(operand)
}

// offerScalar is the function of an operator that is only a multiple of the identity.
func (s *step) offerScalar(c centred, err float64) {
	factor := complex(math.Exp(c.centre), 0)
	if n, ok := s.node.(*operator.Evolve); ok {
		factor = turned(c.centre, n.Time)
	}
	e := identity(s.system, factor).named(string(s.method.family), "a multiple of the identity")
	e.err, e.sealed = err, true
	s.offer(e)
}

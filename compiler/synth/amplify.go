package synth

import (
	"fmt"
	"math"
	"math/big"

	"example.com/circ2qasm/internal/numeric"
	"example.com/circ2qasm/ir"
	"example.com/circ2qasm/ir/operator"
	"example.com/circ2qasm/stdlib"
)

// promisedSuccess is the least probability that amplify gives.
const promisedSuccess = 0.99

// offerAmplified raises the success of a state by amplitude amplification.
func offerAmplified(s *step) error {
	n, ok := s.node.(*operator.Amplify)
	if !ok {
		return nil
	}
	bounds := s.analyzer.Norm(n.Of)
	norm, doubt := (bounds.Lo+bounds.Hi)/2, (bounds.Hi-bounds.Lo)/2
	// The error of the state counts twice: once in its direction, and once in the length that is assumed for it.
	// Past a few per cent, it would also spoil the count of rounds.
	tol := min(s.tol/2.2, 0.02*s.upper(n.Of))
	known := bounds.Lo > 0 && doubt <= tol/4+roundingOfNorms*norm
	if known {
		tol = max(0, min(tol, 0.02*norm)-doubt)
	} else if n.Probability == 0 {
		r := s.refuse("the success probability of this state cannot be computed well enough").
			hint("supply it, as in amplify(s, probability=0.25)")
		r.precision = bounds.Lo > 0
		return r
	}
	encodings, err := s.operand(n.Of, tol)
	if err != nil {
		return err
	}
	assumed := ""
	if !known {
		// The user's figure is for the circuit that the state would get by itself.
		encodings, assumed = encodings[:1], fmt.Sprintf("probability=%g", n.Probability)
		norm, doubt = encodings[0].alpha*math.Sqrt(n.Probability), 0
	}
	for _, e := range encodings {
		drift := e.err + max(0, doubt-roundingOfNorms*norm)
		for _, a := range amplifications(e, norm, drift, n.Rounds) {
			result := a.of(e, true)
			result.err = e.err + drift + result.alpha*a.loss(drift/norm)
			result.gains = []float64{2}
			if a.rounds.Sign() == 0 { // the circuit is e's own
				result.alpha, result.err = e.alpha, e.err
			}
			if result.assumed = assumed; result.err <= s.tol || a.exact {
				s.offer(result)
			}
		}
	}
	return nil
}

// roundingOfNorms is the relative width of an interval that is only rounding.
const roundingOfNorms = 4e-13

// amplification takes an amplitude sin(angle) to sin((2*rounds + 1)*angle).
type amplification struct {
	norm, angle float64
	rounds      *big.Int
	exact       bool // the amplitude is first lowered to sin(angle), so that it ends at 1
}

// exactly returns the amplification that ends at 1 in the fewest rounds.
func exactly(norm, alpha float64) amplification {
	rounds := math.Ceil(math.Pi/(4*math.Asin(min(1, norm/alpha)))*(1-1e-14) - 0.5)
	whole, _ := big.NewFloat(min(rounds, math.MaxFloat64)).Int(nil)
	return amplification{norm, math.Pi / (4*rounds + 2), whole, true}
}

// amplifications lists the ways to keep amplify's promise, or to stop after at most so many rounds.
// The length of what e gives is within drift of norm.
func amplifications(e *encoding, norm, drift float64, limit *big.Int) []amplification {
	exact := exactly(norm, e.alpha)
	if exact.rounds.Sign() == 0 && norm-drift < math.Sqrt(promisedSuccess)*e.alpha {
		exact.rounds, exact.angle = big.NewInt(1), math.Pi/6 // after a round, the drift counts only by its square
	}
	plain := amplification{norm: norm, angle: math.Asin(min(1, norm/e.alpha)), rounds: limit}
	if limit != nil && limit.Cmp(exact.rounds) < 0 {
		return []amplification{plain}
	}
	list := []amplification{exact}
	for _, fewer := range []int64{1, 0} {
		plain.rounds = new(big.Int).Sub(exact.rounds, big.NewInt(fewer))
		if limit == nil && plain.rounds.Sign() >= 0 && math.Sin(plain.final())-plain.loss(drift/norm) >= math.Sqrt(promisedSuccess) {
			list = append(list, plain)
		}
	}
	return list
}

func (a amplification) final() float64 { return (2*numeric.Float(a.rounds) + 1) * a.angle }

// loss bounds the change in the final amplitude when the first is off by a relative error.
func (a amplification) loss(relative float64) float64 {
	if a.rounds.Sign() == 0 {
		return relative
	}
	first := math.Sin(a.angle)
	turn := a.final() / a.angle * (math.Asin(min(1, first*(1+relative))) - math.Asin(first))
	if a.exact {
		return turn * turn / 2
	}
	return math.Abs(math.Cos(a.final()))*turn + turn*turn/2
}

// of amplifies e, and leaves the error to the caller.
func (a amplification) of(e *encoding, state bool) *encoding {
	u := e.Block
	if lowering := math.Sin(a.angle) * e.alpha / a.norm; a.exact && a.rounds.Sign() > 0 && lowering < 1-1e-14 {
		u.Op = ir.NewOp("lowered", e.Op.Qubits()+1, func(b *ir.Builder) {
			b.Call(e.Op, e.wires())
			b.Rotate(ir.RY, 2*math.Acos(lowering)/math.Pi, e.Op.Qubits())
		})
	}
	description := count(a.rounds, "round") + " of amplification on " + brief(e)
	return newEncoding(stdlib.Amplify(u, a.rounds, state), e.System, a.norm/math.Sin(a.final()), 0).named("amplify", description, e)
}

// madeUnitary brings the alpha of an encoded unitary down to 1 by oblivious amplification, or returns nil.
// That leaves the unitary nearest to the block, which is hardly further from the wanted one than the block was.
// What is wanted may itself be skew away from a unitary.
func madeUnitary(e *encoding, skew float64) *encoding {
	const roughest = 0.2
	miss := e.err + skew
	if !(miss <= roughest) || math.IsInf(e.alpha, 0) {
		return nil
	}
	a := exactly(1, e.alpha)
	result := a.of(e, false)
	result.err = 2*math.Sin(math.Asin(miss)/2) + a.loss(miss) + skew
	return result
}

// spendable is the error that a method may make at this step, leaving room for madeUnitary where that may follow.
func (s *step) spendable() float64 {
	if _, evolves := s.node.(*operator.Evolve); evolves {
		return max(0, min((s.tol-s.skew)/(1.01+2.5*s.tol), 0.2)-s.skew)
	}
	return s.tol * justUnder
}

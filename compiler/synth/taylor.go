package synth

import (
	"fmt"
	"math"
	"math/big"

	"example.com/circ2qasm/ir"
	"example.com/circ2qasm/ir/operator"
	"example.com/circ2qasm/stdlib"
)

// offerTaylor evolves by the paper's truncated series, in segments that share their flags.
func offerTaylor(s *step) error {
	n, ok := s.node.(*operator.Evolve)
	if !ok {
		return nil
	}
	time := math.Abs(n.Time)
	skew, err := s.skewError(n.Of, 4*time, s.tol)
	if err != nil {
		return err
	}
	if err := s.tooManyCalls(n.Of, 1.5*s.leastWalks()); err != nil {
		return err
	}
	tol := (min(s.tol, 0.5) - skew) * justUnder
	for _, c := range s.centrings(n.Of) {
		encodings, failure := s.operandUnder(c.rest, shareOfOperand*tol/(5*time), true)
		if failure != nil {
			err = failure
			continue
		}
		for _, u := range distinct(s.extremes(encodings)) {
			if u.alpha*time == 0 {
				s.offerScalar(c, skew+time*u.err)
			} else if e := taylorSeries(u, n.Time, tol); e != nil {
				e = e.scaled(turned(c.centre, n.Time))
				e.alpha, e.err = 1, e.err+skew
				s.offer(e)
			} else {
				err = s.tooPrecise("the Taylor series does not converge in floating point")
			}
		}
	}
	return err
}

// taylorSeries uses that a series within d of a unitary leaves the whole state, flags included, within 2d(1 + 2d)
// after its amplification. An error e in the operator moves a segment's series by at most 2e times its time.
func taylorSeries(u *encoding, time, tol float64) *encoding {
	const highestOrder = 200
	segments := math.Ceil(u.alpha * math.Abs(time) / math.Ln2)
	if math.IsInf(segments, 0) {
		return nil
	}
	step := u.alpha * time / segments
	remainder := math.Abs(step)
	for order := 1; order <= highestOrder; order++ {
		remainder *= math.Abs(step) / float64(order+1)
		miss := remainder + 2*u.err*math.Abs(time)/segments
		if err := 2 * segments * miss * (1 + 2*miss); err <= tol {
			times, _ := big.NewFloat(segments).Int(nil)
			segment := stdlib.TaylorSegment(u.Block, step, order)
			op := ir.NewOp("taylor", segment.Qubits(), func(b *ir.Builder) { b.Repeat(times, segment, ir.Span(0, segment.Qubits())) })
			description := fmt.Sprintf("a Taylor series of order %d in %s, over %s", order, count(times, "segment"), brief(u))
			e := newEncoding(op, u.System, 1, err).named("taylor", description, u)
			e.sealed, e.gains = true, []float64{4 * math.Abs(time) * (1 + 2*miss)}
			return e
		}
	}
	return nil
}

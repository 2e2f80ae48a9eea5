package verify

import (
	"fmt"
	"math"
	"math/big"

	"example.com/circ2qasm/backend/sim"
	"example.com/circ2qasm/ir/operator"
)

const (
	// slack is the relative difference between two ways of computing a norm that counts as none.
	slack = 1e-9
	// amplified is the success probability that amplify promises.
	amplified = 0.99
	// Up to these sizes the compiler always knows a lower bound on the norm.
	knownRows         = 1 << 12
	knownOracleQubits = 20
)

// judge turns the findings into faults. Its error says that they decide nothing.
func (c *checker) judge() error {
	f, m, within := &c.found, c.manifest, c.job.Within
	// No block of a unitary is larger than 1, so a program that keeps its promise bounds the norm too.
	hi := min(f.normHi+f.doubt, (1+c.rounding)/(1-within)) * (1 + slack)
	unit, scaleLo, scaleHi := f.normLo, f.normLo, hi
	if m.Norm == nil && (c.mayLackNorm() || f.normLo <= f.doubt) {
		scaleLo, scaleHi = max(scaleLo, 1), max(scaleHi, 1)
	}
	if unit <= f.doubt {
		unit = max(unit, scaleLo, math.SmallestNonzeroFloat64)
	}
	noise, bound := f.doubt+f.dropped, m.ErrorBound/m.Alpha
	allowed, limit := within*scaleLo+c.rounding, min(bound, within*scaleHi)+c.rounding+noise
	worst := max(f.distance, f.intoPadding, f.outOfPadding) + f.discarded
	c.report.Error, c.report.Allowed = worst/unit, allowed/unit

	switch {
	case !(f.distance <= within*scaleHi+c.rounding+noise):
		c.faultf("the result is off by %.3g of its norm, but the spec allows %.3g", f.distance/unit, allowed/unit)
	case f.distance > limit:
		c.faultf("the result is off by %.3g, but the manifest's error_bound is %.3g", f.distance*m.Alpha, m.ErrorBound)
	}
	c.judgeBorders(limit, unit)
	if bound > within*scaleHi+c.rounding {
		c.faultf("error_bound is %.3g, but within times the norm is at most %.3g", m.ErrorBound, within*scaleHi*m.Alpha)
	}
	if m.Norm != nil && !(*m.Norm/m.Alpha <= max(hi, f.normLo*(1+slack))) {
		c.faultf("the manifest's norm is %.12g, which is no lower bound: the norm is at most %.12g", *m.Norm, hi*m.Alpha)
	}
	if c.root.State {
		c.judgeSuccess(within*scaleHi + c.rounding + noise)
	}

	switch {
	case max(worst, f.idle+f.discarded) > allowed:
		return fmt.Errorf("%w: the relative error of %.3g is too near the %.3g allowed for the arithmetic of this check to decide",
			sim.ErrTooLarge, max(worst, f.idle+f.discarded)/unit, allowed/unit)
	case allowed >= f.normLo && f.normLo > f.doubt:
		return fmt.Errorf("%w: alpha is so far above the norm that even a result of 0 would be within the error allowed", sim.ErrTooLarge)
	}
	return nil
}

// judgeBorders checks that nothing went where it must not.
func (c *checker) judgeBorders(limit, unit float64) {
	f := &c.found
	if f.intoPadding > limit {
		c.faultf("the padding must stay empty, but receives %.3g of the norm", f.intoPadding/unit)
	}
	if f.outOfPadding > limit {
		c.faultf("nothing may come out of the padding, but %.3g of the norm does", f.outOfPadding/unit)
	}
	if f.idle > limit {
		c.faultf("with the control at 0 the program must be the identity, but is off by %.3g", f.idle)
	}
	if c.dirty(f.leak, f.dropped) {
		c.faultf("the work qubits must return to 0, but an amplitude of %.3g is left on them", f.leak)
	}
}

func (c *checker) dirty(leak, dropped float64) bool { return !(leak <= c.rounding+dropped) }

// refuted reports whether the findings so far show a fault. Further probes would then only cost time,
// and in a wrong program they may fill the simulator.
func (c *checker) refuted() bool {
	f := &c.found
	tolerated := max(c.job.Within, c.manifest.ErrorBound/c.manifest.Alpha) + c.rounding + f.doubt + f.dropped
	return c.dirty(f.leak, f.dropped) || max(f.distance, f.idle) > tolerated
}

// judgeSuccess checks a state's success probability, whose square root may be off by the error allowed.
func (c *checker) judgeSuccess(allowed float64) {
	success := c.found.success
	if claimed := c.manifest.SuccessProbability.Value; claimed != nil {
		if !(math.Abs(math.Sqrt(*claimed)-math.Sqrt(success)) <= 2*allowed+slack*math.Sqrt(success)) {
			c.faultf("the program succeeds with probability %.9g, but the manifest's success_probability is %.9g", success, *claimed)
		}
	}
	if n, ok := c.job.Root.(*operator.Amplify); ok && n.Rounds == nil && success < amplified-2*c.rounding {
		c.faultf("amplify must succeed with probability %g or more, but the program does with %.6g", amplified, success)
	}
}

// mayLackNorm reports whether the job is so large that alpha may stand in for its norm.
func (c *checker) mayLackNorm() bool {
	lacks := c.root.Shape.Size().Cmp(big.NewInt(knownRows)) > 0
	eachNode(c.job.Root, func(n operator.Node) {
		if circulant, ok := n.(*operator.Circulant); ok {
			oracle, ok := circulant.Row.(*operator.Oracle)
			lacks = lacks || ok && oracle.Program.Qubits > knownOracleQubits
		}
	})
	return lacks
}

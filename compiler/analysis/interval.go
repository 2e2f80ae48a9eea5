package analysis

import "math"

// Interval holds a true value, up to a relative rounding of 1e-13.
// An end that is unknown is infinite, or 0 below a quantity that cannot be negative.
type Interval struct{ Lo, Hi float64 }

var (
	anything    = Interval{math.Inf(-1), math.Inf(1)}
	nonNegative = Interval{0, math.Inf(1)}
	// nothing is the largest member of an empty set.
	nothing = exactly(math.Inf(-1))
)

func exactly(x float64) Interval { return Interval{x, x} }

func around(x, radius float64) Interval {
	return Interval{x - radius, x + radius}.orUnknown()
}

func (v Interval) orUnknown() Interval {
	if math.IsNaN(v.Lo) {
		v.Lo = math.Inf(-1)
	}
	if math.IsNaN(v.Hi) {
		v.Hi = math.Inf(1)
	}
	return v
}

// meet joins two bounds on one value. Ends that rounding has crossed are put in order.
func (v Interval) meet(w Interval) Interval {
	w = w.orUnknown()
	lo, hi := max(v.Lo, w.Lo), min(v.Hi, w.Hi)
	return Interval{min(lo, hi), max(lo, hi)}
}

// larger bounds the larger of two values.
func (v Interval) larger(w Interval) Interval { return Interval{max(v.Lo, w.Lo), max(v.Hi, w.Hi)} }

func (v Interval) plus(w Interval) Interval { return Interval{v.Lo + w.Lo, v.Hi + w.Hi}.orUnknown() }

func (v Interval) widened(radius float64) Interval { return v.plus(Interval{-radius, radius}) }

func (v Interval) scaled(factor float64) Interval { return v.times(exactly(factor)) }

func (v Interval) times(w Interval) Interval {
	p, q, r, s := times(v.Lo, w.Lo), times(v.Lo, w.Hi), times(v.Hi, w.Lo), times(v.Hi, w.Hi)
	return Interval{min(p, q, r, s), max(p, q, r, s)}
}

// times multiplies bounds, of which an infinite one stands for some finite number.
func times(x, y float64) float64 {
	if x == 0 || y == 0 {
		return 0
	}
	return x * y
}

// through applies an increasing function.
func (v Interval) through(f func(float64) float64) Interval { return Interval{f(v.Lo), f(v.Hi)} }

// reciprocal is for a value that is not negative.
func (v Interval) reciprocal() Interval { return Interval{1 / math.Abs(v.Hi), 1 / math.Abs(v.Lo)} }

// within reports whether the width is at most the given part of the value.
func (v Interval) within(part float64) bool {
	return v.Lo == v.Hi || v.Hi-v.Lo <= part*min(math.Abs(v.Lo), math.Abs(v.Hi), math.MaxFloat64)
}

// tidy shrinks an interval that only rounding keeps open to a point, a round one if it holds one.
func (v Interval) tidy() Interval {
	if v.Lo == v.Hi || !v.within(2*ordinary) {
		return Interval{v.Lo + 0, v.Hi + 0} // adding 0 turns -0 into 0
	}
	middle := v.Lo + (v.Hi-v.Lo)/2
	if round := rounded(middle); v.Lo <= round && round <= v.Hi {
		return exactly(round)
	}
	return exactly(middle)
}

// rounded keeps the leading 24 bits.
func rounded(x float64) float64 {
	fraction, exponent := math.Frexp(x)
	return math.Ldexp(math.Round(fraction*0x1p24), exponent-24)
}

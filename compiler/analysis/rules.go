package analysis

import (
	"math"
	"math/cmplx"
	"slices"

	"example.com/circ2qasm/internal/numeric"
	"example.com/circ2qasm/ir/operator"
)

// byForm answers from the bounds on the operands, for every node but a sum.
func (a *Analyzer) byForm(n operator.Node, q query) (Interval, bool) {
	switch n := n.(type) {
	case *operator.Scaled:
		size := cmplx.Abs(n.Factor)
		if size == 0 {
			return q.rate(Interval{}), true
		}
		return a.answer(n.Of, query{q.direction * cmplx.Conj(numeric.Sign(n.Factor)), q.sign, q.limit / size}).scaled(size), true
	case *operator.Adjoint:
		return a.answer(n.Of, query{cmplx.Conj(q.direction), q.sign, q.limit}), true
	case *operator.Matrix:
		if found, _, ok := a.Structure(n); ok {
			return a.answer(found, q), true
		}
	case *operator.Hankel:
		if q.direction == 0 {
			return a.answer(a.flipped(n), q), true
		}
	case *operator.Sum:
		if len(a.summands(n)) == 0 {
			return q.rate(Interval{}), true
		}
	}
	switch {
	case q.direction != 0:
		return a.supportByForm(n, q.direction)
	case q.limited():
		return a.neighbourByExtremes(n, q), false
	}
	bound, final := a.singularByForm(n, q.sign)
	return q.rate(bound), final
}

// singular is the largest singular value for a positive sign, and else the smallest.
func (a *Analyzer) singular(n operator.Node, sign float64) Interval {
	return a.answer(n, query{0, sign, math.Inf(1)}).scaled(sign)
}

func (a *Analyzer) neighbourByExtremes(n operator.Node, q query) Interval {
	best, worst := a.singular(n, q.sign).scaled(q.sign), a.singular(n, -q.sign).scaled(q.sign)
	switch {
	case best.Hi <= q.limit:
		return best
	case worst.Lo > q.limit:
		return nothing
	case worst.Hi <= q.limit:
		return Interval{worst.Lo, q.limit}
	}
	return anything
}

func (a *Analyzer) singularByForm(n operator.Node, sign float64) (bound Interval, final bool) {
	of := a.operands(n)
	switch n := n.(type) {
	case *operator.Identity, *operator.Circuit:
		return exactly(1), true
	case *operator.Circulant:
		return a.rowBound(n, sign), false
	case *operator.Toeplitz:
		if rectangular(n) && sign < 0 {
			return Interval{}, true
		}
		if rectangular(n) {
			return Interval{0, a.Norm(a.squared(n)).Hi}, false
		}
	case *operator.Kron:
		return a.singular(of[0], sign).times(a.singular(of[1], sign)), true
	case *operator.Product:
		return a.productBound(of[0], of[1], sign)
	case *operator.Power:
		return a.powerBound(of[0], numeric.Float(n.Exponent), sign)
	case *operator.Evolve, *operator.Exp:
		return a.exponentialBound(of[0], a.function(n).rate, sign)
	case *operator.Inverse:
		return a.inverseBound(n, sign)
	}
	return nonNegative, false
}

// rowBound is what a row that is not listed says at a glance.
func (a *Analyzer) rowBound(n *operator.Circulant, sign float64) Interval {
	if _, oracle := n.Row.(*operator.Oracle); oracle {
		if sign > 0 && n.Ramp == nil {
			return exactly(1) // the row is a probability vector
		}
		if sign > 0 {
			return Interval{1 / rootOfSize(n.Shape), 1}
		}
	}
	if row, ok := n.Row.(*operator.Geometric); ok && sign < 0 && row.Symmetric && n.Ramp == nil && imag(row.Ratio) == 0 {
		// On an endless ring the symbol is (1 - r^2)/(1 - 2r cos + r^2).
		if r := math.Abs(real(row.Ratio)); r < 1 {
			tail := 4 * math.Pow(r, math.Floor(numeric.Float(n.Shape[0])/2)) / (1 - r)
			return Interval{(1-r)/(1+r) - tail, (1-r*r)/(1+r*r+2*r*math.Cos(2*math.Pi/numeric.Float(n.Shape[0]))) + tail}.meet(nonNegative)
		}
	}
	runs := a.runs(n)
	if runs == nil || sign < 0 {
		return nonNegative
	}
	mass := 0.0
	for _, r := range runs {
		mass += r.mass()
	}
	if row, ok := n.Row.(*operator.Geometric); n.Ramp == nil && (!ok || imag(row.Ratio) == 0 && real(row.Ratio) >= 0) {
		return exactly(mass)
	}
	return Interval{a.runsNorm(n), mass}
}

func (a *Analyzer) productBound(left, right operator.Node, sign float64) (Interval, bool) {
	x, y := a.singular(left, sign), a.singular(right, sign)
	if a.unitary(left) || a.unitary(right) || a.equal(factor{left, true}, factor{right, false}) {
		return x.times(y), true
	}
	if sign > 0 {
		return Interval{0, times(x.Hi, y.Hi)}, false
	}
	return Interval{times(x.Lo, y.Lo), min(times(x.Hi, a.Norm(right).Hi), times(y.Hi, a.Norm(left).Hi))}, false
}

// unitary reports whether n is a multiple of a unitary by its form.
func (a *Analyzer) unitary(n operator.Node) bool {
	n = a.plain(n)
	return remember(a, "unitary", n, nil, func() bool {
		switch n := n.(type) {
		case *operator.Identity, *operator.Circuit:
			return true
		case *operator.Evolve:
			return a.hermitian(n.Of) || a.AssumedHermitian(n.Of)
		case *operator.Scaled, *operator.Adjoint, *operator.Product, *operator.Kron, *operator.Power, *operator.Inverse:
			return !slices.ContainsFunc(a.operands(n), func(of operator.Node) bool { return !a.unitary(of) })
		case *operator.Matrix:
			if rowsOf(n.Shape, MaxBlockRows) == 0 {
				return false
			}
			return a.SmallestSingular(n).larger(Interval{}).Lo >= a.Norm(n).Hi*(1-ordinary)
		}
		if a.HasProgram(n) {
			return false
		}
		s := a.exactStencil(n)
		return s != nil && len(s.Values) == 1 && s.wraps() && s.reported().Err == 0
	})
}

func (a *Analyzer) normal(n operator.Node) bool {
	return a.IsCirculant(n) || a.hermitian(n) || a.unitary(n)
}

func (a *Analyzer) powerBound(of operator.Node, exponent, sign float64) (Interval, bool) {
	raised := func(x Interval) Interval {
		// The rounding of the base is amplified, unless that is a round number such as 1.
		if x.Lo != x.Hi || x.Lo != rounded(x.Lo) {
			x = x.times(Interval{1 - 4*epsilon, 1 + 4*epsilon})
		}
		return x.through(func(y float64) float64 { return math.Pow(y, exponent) })
	}
	bound := raised(a.singular(of, sign))
	switch {
	case a.normal(of):
		return bound, true
	case sign > 0:
		return Interval{0, bound.Hi}, false
	}
	return Interval{bound.Lo, times(a.SmallestSingular(of).Hi, math.Pow(a.Norm(of).Hi, exponent-1))}, false
}

// exponentialBound uses that exp(A) grows no faster than the Hermitian part of A allows, and as fast if A is normal.
func (a *Analyzer) exponentialBound(of operator.Node, rate complex128, sign float64) (Interval, bool) {
	if rate == 0 || real(rate) == 0 && (a.hermitian(of) || a.AssumedHermitian(of)) {
		return exactly(1), true
	}
	growth := func(sign float64) Interval {
		direction := scale(cmplx.Conj(numeric.Sign(rate)), sign)
		reach := a.support(of, direction)
		if real(rate) == 0 {
			skew := a.Skew(of).Hi
			reach = reach.meet(Interval{-skew, skew})
		}
		return reach.scaled(sign * cmplx.Abs(rate)).through(math.Exp)
	}
	if a.normal(of) {
		return growth(sign), true
	}
	return Interval{growth(-1).Lo, growth(1).Hi}, false
}

func (a *Analyzer) inverseBound(n *operator.Inverse, sign float64) (Interval, bool) {
	f, norm := a.function(n), a.Norm(n.Of)
	if f.damping == 0 && f.threshold == 0 && sign < 0 {
		return norm.reciprocal(), true
	}
	if f.damping > 0 && sign > 0 {
		bound := a.dampedNorm(n)
		return bound, a.IsCirculant(n) || bound.within(rough)
	}
	least := a.SmallestSingular(n.Of)
	least.Lo, _ = a.Least(n)
	switch {
	case f.damping > 0:
		x, y := f.gainOver(least), f.gainOver(norm)
		return Interval{min(x.Lo, y.Lo), min(x.Hi, y.Hi)}, true
	case sign < 0 && least.Lo >= f.threshold:
		return norm.reciprocal(), true
	case sign < 0 && least.Hi < f.threshold:
		return Interval{}, true
	case sign < 0:
		return Interval{0, 1 / norm.Lo}, true
	case least.Lo >= f.threshold:
		return least.reciprocal(), true
	}
	_, over := a.aroundCutoff(n)
	if n.Cutoff <= 1 {
		over = over.meet(Interval{0, norm.Hi})
	}
	if _, _, gapped := a.Gap(n); !gapped && !a.cutoffScale(n).within(ordinary) {
		over.Lo = min(over.Lo, n.Cutoff*a.cutoffScale(n).Lo)
	}
	return over.reciprocal(), true
}

// gainOver bounds the gain of a regularized inverse, which peaks at the damping.
func (f function) gainOver(sigma Interval) Interval {
	gain := func(x float64) float64 {
		if x <= 0 || math.IsInf(x, 1) {
			return 0
		}
		return f.gain(x)
	}
	return Interval{min(gain(sigma.Lo), gain(sigma.Hi)), gain(min(max(f.damping, sigma.Lo), sigma.Hi))}
}

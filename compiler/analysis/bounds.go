package analysis

import (
	"math"

	"example.com/circ2qasm/internal/diag"
	"example.com/circ2qasm/ir/operator"
)

// query asks for the largest of sign*x that is at most limit. With a direction of 0, x ranges over the
// singular values; with a direction u of modulus 1, over the eigenvalues of the Hermitian part of A/u.
type query struct {
	direction   complex128
	sign, limit float64
}

var (
	largestSingular  = query{0, 1, math.Inf(1)}
	smallestSingular = query{0, -1, math.Inf(1)}
)

// rate says what one value, known to lie in x, tells about the answer.
func (q query) rate(x Interval) Interval {
	if q.direction == 0 {
		x.Lo = max(x.Lo, 0)
	}
	if q.sign < 0 {
		x = Interval{-x.Hi, -x.Lo}
	}
	switch {
	case x.Lo > q.limit:
		return nothing
	case x.Hi > q.limit:
		return Interval{math.Inf(-1), q.limit}
	}
	return x
}

func (q query) limited() bool { return q.limit < math.Inf(1) }

// Norm bounds the spectral norm of an operator, or the Euclidean norm of a state.
func (a *Analyzer) Norm(n operator.Node) Interval {
	if n.Info().State {
		return a.stateNorm(n)
	}
	return a.answer(n, largestSingular)
}

// SmallestSingular bounds the smallest singular value, padding aside.
func (a *Analyzer) SmallestSingular(n operator.Node) Interval {
	return a.answer(n, smallestSingular).scaled(-1)
}

// support bounds how far the numerical range reaches in a direction of modulus 1.
func (a *Analyzer) support(n operator.Node, direction complex128) Interval {
	return a.answer(n, query{direction, 1, math.Inf(1)})
}

// Spectrum encloses the eigenvalues of (A + A')/2.
func (a *Analyzer) Spectrum(n operator.Node) Interval {
	return Interval{0 - a.support(n, -1).Hi, a.support(n, 1).Hi}
}

// Skew bounds the norm of (A - A')/2. It is exactly 0 where A is Hermitian by construction.
func (a *Analyzer) Skew(n operator.Node) Interval {
	if n = a.plain(n); a.hermitian(n) {
		return Interval{}
	}
	return remember(a, "skew", n, nil, func() Interval {
		s := a.exactStencil(n)
		if s == nil {
			bound := a.support(n, 1i).larger(a.support(n, -1i)).meet(nonNegative)
			if bound.within(fair) || bound.Hi <= 1e-12*a.Norm(n).Lo {
				return bound
			}
			if s = a.stencil(n, 0); s == nil {
				return bound
			}
		}
		skew := addStencils([]*Stencil{s.scaled(0.5), s.adjoint().scaled(-0.5)})
		if skew == nil {
			return Interval{0, a.Norm(n).Hi}
		}
		return a.Norm(skew.Node(diag.Pos{})).widened(skew.Err).meet(nonNegative)
	})
}

// AssumedHermitian reports whether nothing shows n to be Hermitian, and nothing shows that it is not.
func (a *Analyzer) AssumedHermitian(n operator.Node) bool {
	const noise, unknown = 1e-13, 1e-6
	skew := a.Skew(n)
	if skew.Hi == 0 {
		return false
	}
	norm := a.Norm(n).Hi
	return skew.Lo <= noise*norm && skew.Hi >= unknown*norm
}

// Least is a lower bound on the smallest singular value of what is inverted. It rests on kappa=,
// and is assumed, only where that is far better than what can be computed.
func (a *Analyzer) Least(inv *operator.Inverse) (sigma float64, assumed bool) {
	computed := a.SmallestSingular(inv.Of)
	if inv.Kappa > 0 {
		if given := a.Norm(inv.Of).Lo / inv.Kappa; given > 2*computed.Lo && given <= computed.Hi*(1+settled) {
			return min(given, computed.Hi), true
		}
	}
	return computed.Lo, false
}

// neighbours bounds the singular values nearest to a level from either side. One that is not there is infinite.
func (a *Analyzer) neighbours(n operator.Node, level float64) (under, over Interval) {
	return a.answer(n, query{0, 1, level}), a.answer(n, query{0, -1, -level}).scaled(-1)
}

// The relative widths at which a bound is not worth a short computation, a long one, or a very long one.
const (
	settled = 1e-9
	fair    = 1e-3
	rough   = 0.05
)

// source gives a bound, and says whether it is as good as rounding allows.
type source func(n operator.Node, q query) (bound Interval, final bool)

func (a *Analyzer) answer(n operator.Node, q query) Interval {
	n = a.plain(n)
	if u := q.direction; imag(u) != 0 && a.hermitian(n) {
		if real(u) == 0 {
			return Interval{}
		}
		return a.support(n, complex(math.Copysign(1, real(u)), 0)).scaled(math.Abs(real(u)))
	}
	return remember(a, "answer", n, q, func() Interval {
		bound := q.rate(anything)
		for _, stage := range []struct {
			ask    source
			unless float64
		}{
			{a.byForm, 0}, {a.byTable(1 << 9), settled}, {a.bySamples, settled}, {a.bySymbol, settled},
			{a.byTable(1 << 18), settled}, {a.byDiagonals, fair}, {a.byTerms, fair}, {a.byNorm, fair},
			{a.byTable(1 << 24), fair}, {a.byInterior, fair},
			{a.byIteration, 10 * fair}, {a.byOtherBounds, rough}, {a.byTable(slowTable), rough},
		} {
			if a.enough(n, q, bound, stage.unless) {
				break
			}
			found, final := stage.ask(n, q)
			if bound = bound.meet(found); final {
				break
			}
		}
		return bound.tidy()
	})
}

// enough reports whether a bound has the given relative width. A value near 0 is judged beside the norm.
func (a *Analyzer) enough(n operator.Node, q query, bound Interval, width float64) bool {
	switch spread := bound.Hi - bound.Lo; {
	case q.limited() && bound.Hi == q.limit && width < rough: // there may yet be a gap
		return false
	case bound.within(width) || q == largestSingular || q.limited() || !(spread < math.Inf(1)):
		return bound.within(width)
	case q == smallestSingular:
		return spread <= 1e-13*a.Norm(n).Lo
	default:
		return spread <= width*nearZero*a.Norm(n).Lo
	}
}

// nearZero is the part of the norm below which an end of the spectrum counts as that much.
const nearZero = 0.01

// byTable answers from all the blocks, if that takes at most the given number of steps.
func (a *Analyzer) byTable(work float64) source {
	return func(n operator.Node, q query) (Interval, bool) {
		if a.tableWork(n) > work {
			return anything, false
		}
		t := a.table(n, a.CirculantAxes(n), nil)
		if t == nil {
			return anything, false
		}
		bound := t.answer(q)
		// A table that has lost its digits to a long time or a high power may be beaten.
		return bound, t.err <= settled*t.norm()
	}
}

// slowTable is the most work that a table is worth: a dense matrix of 1024 rows.
const slowTable = 1 << 30

// tableWork is about the cost of the table of n, and infinite if that would not fit.
func (a *Analyzer) tableWork(n operator.Node) float64 {
	count, rows := tableSize(n, a.CirculantAxes(n))
	if count > diag.MaxTableEntries || rows > 1 && count*rows*rows > 4*maxBlockEntries {
		return math.Inf(1)
	}
	return count * rows * rows * rows
}

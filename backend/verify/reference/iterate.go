package reference

import (
	"math"
	"math/cmplx"
)

// vector is what iterations need of a *Vector or a *train. AddScaled and trimmed change it.
type vector[V any] interface {
	times(factor complex128) V
	AddScaled(factor complex128, w V) V
	Norm() float64
	dot(w V) complex128
	trimmed() V
	grain() float64 // the least norm that trimmed leaves its meaning
	Entries() int
}

// byIteration applies f(a) to each vector as it comes.
func (e *Evaluator) byIteration(f function, a *linear) *linear {
	const roughSteps = 2
	apply := func(v *Vector, adjoint bool) *Vector { return iterate(e, f, a.apply, a.bound, v, adjoint) }
	norm, _ := lanczos(apply, start(a.size), roughSteps, 0)
	image := guessedImage(f, a, norm)
	image.apply = apply
	return image
}

// guessedImage has the bounds of f(a), from a rough norm.
func guessedImage(f function, a *linear, norm float64) *linear {
	bound := 2 * norm
	return &linear{size: a.size, axes: a.axes, guessed: true, bound: bound, doubt: rounding*bound + f.spread(a.doubt, bound)}
}

// iterate applies f(A), or the adjoint of that, by products with A alone, whose norm is at most bound.
func iterate[V vector[V]](e *Evaluator, f function, a func(V, bool) V, bound float64, v V, adjoint bool) V {
	norm := complex(v.Norm(), 0)
	if norm == 0 || e.err != nil {
		return v.times(0)
	}
	v = v.times(1 / norm)
	unit := func(v V, flipped bool) V { return a(v, flipped != adjoint).times(complex(1/bound, 0)) }
	switch f := f.(type) {
	case exponential:
		factor := complex128(f) * complex(bound, 0)
		if adjoint {
			factor = cmplx.Conj(factor)
		}
		v = taylor(e, unit, factor, v)
	case inversion:
		if norm /= complex(bound, 0); f.cutoff > 0 {
			lo, hi := e.likelyNorm(f.of)
			v = pseudoSolve(e, unit, f.cutoff*lo/bound, f.cutoff*hi/bound, v)
		} else {
			v = solve(e, unit, f.regularize/bound/bound, v)
		}
	}
	return v.times(norm)
}

// taylor sums the series of exp(factor * A) v, in steps so short that its terms do not grow much. A's norm is at most 1.
func taylor[V vector[V]](e *Evaluator, a func(V, bool) V, factor complex128, v V) V {
	const longestStep = 2
	steps := math.Ceil(cmplx.Abs(factor) / longestStep)
	if !e.spend(steps * termCost) {
		return v
	}
	for step := 0.0; step < steps && e.err == nil; step++ {
		term, floor := v, epsilon/16*v.Norm()
		v = v.times(1)
		for k := 1.0; term.Norm() > floor && e.spend(float64(4*term.Entries())); k++ {
			term = a(term, false).times(factor / complex(steps*k, 0)).trimmed()
			v.AddScaled(1, term)
		}
		v.trimmed()
	}
	return v
}

// solve finds x with (A'A + m) x = A'v by conjugate gradients. A and v have norms of about 1.
func solve[V vector[V]](e *Evaluator, a func(V, bool) V, m float64, v V) V {
	x, gradient := v.times(0), a(v, true)
	direction, length := gradient.times(1), gradient.Norm()
	for goal := max(epsilon/16*length, v.grain()); length > goal && e.spend(float64(16*direction.Entries())); {
		curved := a(a(direction, false), true).AddScaled(complex(m, 0), direction)
		step := complex(length*length/real(direction.dot(curved)), 0)
		x.AddScaled(step, direction)
		gain := gradient.AddScaled(-step, curved).trimmed().Norm() / length
		direction, length = direction.times(complex(gain*gain, 0)).AddScaled(1, gradient).trimmed(), length*gain
	}
	// Without m the iteration also settles for a singular matrix, on a vector that solves nothing.
	const solved = 1e-6
	if m == 0 && !(a(x, false).AddScaled(-1, v).Norm() <= solved) {
		e.giveUp("has an inverse of a matrix that is singular, or nearly")
	}
	return x.trimmed()
}

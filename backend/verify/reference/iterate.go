package reference

import (
	"math"
	"math/cmplx"
)

// byIteration applies f(a) to each vector as it comes.
func (e *Evaluator) byIteration(f function, a *linear) *linear {
	const roughSteps = 3
	image := &linear{size: a.size, axes: a.axes, guessed: true}
	image.apply = func(v *Vector, adjoint bool) *Vector {
		norm := complex(v.Norm(), 0)
		if norm == 0 || e.err != nil {
			return NewVector(v.size)
		}
		return f.onVector(e, a, v.times(1/norm), adjoint).times(norm)
	}
	norm, _ := lanczos(image.apply, start(a.size), roughSteps, 0)
	image.bound = 2 * norm
	image.doubt = rounding*image.bound + f.spread(a.doubt, image.bound)
	return image
}

// onVector sums the Taylor series, in steps so short that its terms do not grow much.
func (f exponential) onVector(e *Evaluator, a *linear, v *Vector, adjoint bool) *Vector {
	const longestStep = 2
	factor := complex128(f)
	if adjoint {
		factor = cmplx.Conj(factor)
	}
	steps := max(1, math.Ceil(cmplx.Abs(factor)*a.bound/longestStep))
	if !e.spend(steps * termCost) {
		return v
	}
	for step := 0.0; step < steps && e.err == nil; step++ {
		term, floor := v, epsilon/16*v.Norm()
		v = v.times(1)
		for k := 1.0; term.Norm() > floor && e.spend(float64(4*term.stored())); k++ {
			term = a.apply(term, adjoint).times(factor / complex(steps*k, 0)).trimmed()
			v.AddScaled(1, term)
		}
		v.trimmed()
	}
	return v
}

// onVector solves (A'A + m) x = A'v by conjugate gradients, with A scaled to a norm of about 1.
func (f inversion) onVector(e *Evaluator, a *linear, v *Vector, adjoint bool) *Vector {
	x := NewVector(v.size)
	if f.cutoff > 0 {
		e.giveUp("has a pseudo-inverse of a matrix with too many rows to factor")
		return x
	}
	unit, m := scaled(complex(1/a.bound, 0), a), f.regularize/a.bound/a.bound
	gradient := unit.apply(v, !adjoint)
	direction, length := gradient.times(1), gradient.Norm()
	for goal := epsilon / 16 * length; length > goal && e.spend(float64(16*direction.stored())); {
		curved := unit.apply(unit.apply(direction, adjoint), !adjoint).AddScaled(complex(m, 0), direction)
		step := complex(length*length/real(direction.dot(curved)), 0)
		x.AddScaled(step, direction)
		ratio := gradient.AddScaled(-step, curved).trimmed().Norm() / length
		direction, length = direction.times(complex(ratio*ratio, 0)).AddScaled(1, gradient).trimmed(), length*ratio
	}
	// Without m the iteration also settles for a singular matrix, on a vector that solves nothing.
	const solved = 1e-6
	if m == 0 && !(unit.apply(x, adjoint).AddScaled(-1, v).Norm() <= solved) {
		e.giveUp("has an inverse of a matrix that is singular, or nearly")
	}
	return x.trimmed().times(complex(1/a.bound, 0))
}

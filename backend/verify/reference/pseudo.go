package reference

import (
	"fmt"
	"math"
	"math/cmplx"
	"slices"

	"gonum.org/v1/gonum/floats"

	"example.com/circ2qasm/backend/sim"
)

var errNearCutoff = fmt.Errorf("%w: what the spec wants has a singular value too near the cutoff of its pseudo-inverse", sim.ErrTooLarge)

// pseudoSolve applies the pseudo-inverse of A, whose norm is at most 1, to a unit vector. Singular values under a
// threshold between lo and hi are left out. It gives up if one that matters lies too near that to be told apart.
//
// Lanczos iteration on [[0, A], [A', 0]] from (v, 0) gives a tridiagonal T, and the result's coefficients are f(T) e0, where
// f(x) is 1/x above the threshold and 0 below. The basis is made a second time for them, so that none of it is kept.
func pseudoSolve[V vector[V]](e *Evaluator, a func(V, bool) V, lo, hi float64, v V) V {
	const mostSteps, exhausted = 1 << 15, 4 * rounding
	const stepCost = 100 // for each entry, in both passes
	var lengths, coefficients []float64
	basis := zigzag(a, v)
	for steps, settled := 8, false; !settled; steps += steps / 8 * 2 {
		if steps > mostSteps {
			e.fail(errNearCutoff)
		}
		ended := false
		for len(lengths) < steps && !ended && e.err == nil {
			if next, length := basis(); length > exhausted && e.spend(float64(stepCost*next.Entries())) {
				lengths = append(lengths, length)
			} else {
				ended = true
			}
		}
		if e.err != nil {
			return v.times(0)
		}
		before := make([]float64, len(lengths)+1)
		copy(before, coefficients)
		var sharp bool
		coefficients, sharp = e.cutInverse(lengths, lo, hi)
		if settled = sharp && (ended || agree(before, coefficients)); ended {
			steps = mostSteps
		}
	}
	x, basis := v.times(0), zigzag(a, v)
	for _, c := range coefficients[1:] {
		if next, _ := basis(); c != 0 {
			x.AddScaled(complex(c, 0), next)
		}
	}
	return x.trimmed()
}

// zigzag returns a source of the unit vectors that A' and A in turn make of v, and of the lengths that they had.
func zigzag[V vector[V]](a func(V, bool) V, v V) func() (V, float64) {
	previous, length, adjoint := v, 0.0, false
	return func() (V, float64) {
		adjoint = !adjoint
		next := a(v, adjoint).AddScaled(complex(-length, 0), previous).trimmed()
		if length = next.Norm(); length > 0 {
			previous, v = v, next.times(complex(1/length, 0))
		}
		return v, length
	}
}

// agree allows for rounding, which an inverse magnifies by its norm.
func agree(x, y []float64) bool {
	norm := floats.Norm(y, 2)
	return floats.Distance(x, y, 2) <= 16*rounding*max(1, norm*norm)
}

// cutInverse returns f(T) e0. A smooth f that keeps all values from lo up, and one that drops all values up to hi,
// enclose the sharp one. They are made steeper until they agree.
func (e *Evaluator) cutInverse(lengths []float64, lo, hi float64) (coefficients []float64, sharp bool) {
	const steepest, digits, poleCost = 1 << 15, 37, 10
	for order := 16; order <= min(steepest, 64*len(lengths)+64) && e.spend(float64(poleCost*order*len(lengths))); order *= 4 {
		margin := math.Exp(digits / float64(order))
		if coefficients = smoothInverse(lengths, lo/margin, order); agree(coefficients, smoothInverse(lengths, hi*margin, order)) {
			return coefficients, true
		}
	}
	return coefficients, false
}

// smoothInverse returns f(T) e0 for f(x) = x^(n-1) / (x^n + edge^n), which is the mean of 1/(x - z) over the roots of z^n = -edge^n.
// Only odd entries are not 0, and they get the same real part from z, -z and their conjugates.
func smoothInverse(lengths []float64, edge float64, n int) []float64 {
	sum, fractions := make([]float64, len(lengths)+1), make([]complex128, len(lengths)+1)
	for root := range n / 4 {
		z := cmplx.Rect(edge, math.Pi*float64(2*root+1)/float64(n))
		fractions[len(lengths)] = -1 / z
		for i, length := range slices.Backward(lengths) {
			fractions[i] = -1 / (z + complex(length*length, 0)*fractions[i+1])
		}
		entry := fractions[0]
		for i, length := range lengths {
			if entry *= complex(-length, 0) * fractions[i+1]; i%2 == 0 {
				sum[i+1] += 4 / float64(n) * real(entry)
			}
		}
	}
	return sum
}

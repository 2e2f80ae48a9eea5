package analysis

import (
	"math"
	"math/cmplx"
	"slices"

	"example.com/circ2qasm/internal/diag"
	"example.com/circ2qasm/internal/numeric"
	"example.com/circ2qasm/ir/operator"
)

// normByEigenvectors is for a function of a Hermitian stencil, on a point or a flat state, where waves diagonalise each
// wrapping axis and sines each open one. The square of the norm is the mean of |f|^2 under the weights that the state has
// on those. As far as |f|^2 is a polynomial, short axes give the same mean, so the work does not grow with the size.
func (a *Analyzer) normByEigenvectors(op, state operator.Node) (bound Interval, final bool) {
	const mostPoints, negligible = 1 << 22, 1e-18
	if !isPoint(state) && (!isFlat(state) || a.IsCirculant(op)) {
		return nonNegative, false
	}
	s := a.sineStencil(op)
	if s == nil || !s.Shape.Equal(state.Info().Shape) || !a.hermitian(a.operand(op)) {
		return nonNegative, false
	}
	size := a.Norm(op).Hi
	if !(size > 0 && size < math.Inf(1)) {
		return nonNegative, false
	}
	miss := a.squareMiss(s, a.function(op), size)
	degree := 4.0
	for miss(degree) > negligible && degree < mostPoints {
		degree = math.Ceil(1.05 * degree)
	}
	rules := make([]axisRule, len(s.Shape))
	for ; ; degree = math.Floor(0.9 * degree) {
		points, entries, whole := 1.0, 0.0, true
		for axis := range rules {
			rules[axis] = newAxisRule(s, state, axis, degree)
			points, entries = points*float64(rules[axis].count), entries+float64(rules[axis].count*len(s.Values))
			whole = whole && rules[axis].exact
		}
		lost := miss(degree)
		if whole {
			lost = 0
		}
		if !(lost < 1) {
			return nonNegative, false
		}
		if max(points, entries) <= mostPoints {
			mean, err := s.meanSquare(rules, a.function(op), size)
			bound = around(mean, 2*lost+4*epsilon*mean).meet(nonNegative).through(math.Sqrt).widened(err)
			return bound.scaled(size).times(a.stateNorm(state)), whole || bound.within(settled)
		}
	}
}

func isPoint(state operator.Node) bool {
	_, ok := state.(*operator.Basis)
	return ok
}

func isFlat(state operator.Node) bool {
	wave, ok := state.(*operator.Wave)
	return ok && isOrigin(wave.Number)
}

// squareMiss bounds how far |f/size|^2 is, on the spectrum, from a polynomial of a given degree. A function that is at most M
// inside the ellipse around the spectrum with the half-axis radius*cosh(y) is within 2M exp(-degree*y)/(exp(y) - 1) of one.
func (a *Analyzer) squareMiss(s *Stencil, f function, size float64) func(degree float64) float64 {
	// A shorter axis has other frequencies, so the spectrum is that of an endless one.
	endless := s.withErr(0)
	endless.Shape, endless.Open = slices.Repeat(circle, len(s.Shape)), make([]bool, len(s.Shape))
	spectrum := a.Spectrum(endless.Node(diag.Pos{})).widened(s.Err)
	centre, radius := spectrum.Lo/2+spectrum.Hi/2, spectrum.Hi/2-spectrum.Lo/2
	pole := real(cmplx.Acosh(numeric.Over(complex(-centre, f.damping), radius)))
	return func(degree float64) float64 {
		var y, logPeak float64
		if f.exponential {
			y = math.Asinh(degree / (2 * radius))
			logPeak = centre + radius*math.Cosh(y)
		} else { // |f| is at most the reciprocal of the distance to the nearer pole
			y = pole - 2/degree
			logPeak = -math.Log(2 * radius * math.Sinh((pole+y)/2) * math.Sinh((pole-y)/2))
		}
		if !(y > 0) || f.threshold > 0 {
			return math.Inf(1)
		}
		return 2 * math.Exp(2*(logPeak-math.Log(size))-degree*y) / math.Expm1(y)
	}
}

// meanSquare is that of f(eigenvalue)/size over the grid of the rules, with a bound on the error of its root.
func (s *Stencil) meanSquare(rules []axisRule, f function, size float64) (mean, err float64) {
	terms := len(s.Values)
	factors, weights := make([][]complex128, len(rules)), make([][]float64, len(rules))
	partial := make([][]complex128, len(rules))
	for axis, rule := range rules {
		weights[axis], factors[axis] = rule.tabulate(s, axis)
		partial[axis] = make([]complex128, terms)
	}
	noise := s.Err + 4*epsilon*numeric.Norm1(s.Values)
	var lost, errSquare float64
	var visit func(axis int, values []complex128, weight float64)
	visit = func(axis int, values []complex128, weight float64) {
		if axis < len(rules) {
			for k, w := range weights[axis] {
				for t, factor := range factors[axis][k*terms:][:terms] {
					partial[axis][t] = values[t] * factor
				}
				visit(axis+1, partial[axis], weight*w)
			}
			return
		}
		value, off := f.ofScalar(complex(real(total(values)), 0), noise)
		gain, off := real(value)/size, off/size
		term := weight*gain*gain - lost
		next := mean + term
		mean, lost, errSquare = next, (next-mean)-term, errSquare+weight*off*off
	}
	visit(0, s.Values, 1)
	return mean, math.Sqrt(errSquare)
}

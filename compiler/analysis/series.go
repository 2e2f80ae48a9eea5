package analysis

import (
	"math"
	"math/cmplx"

	"example.com/circ2qasm/internal/numeric"
	"example.com/circ2qasm/internal/numeric/poly"
	"example.com/circ2qasm/ir/operator"
)

// expansion writes a function of a matrix A as factor * p((A - centre)/radius).
type expansion struct {
	centre, radius float64
	reach          float64 // bounds the norm of that argument
	factor         complex128
	fit            func(tol float64) (poly.Approximation, error) // p, within a part of its size
}

// margin keeps a spectrum from the ends of [-1, 1], where the Chebyshev recurrence amplifies rounding most.
const margin = 1.002

// seriesLinear applies a function by the kind of polynomial that its circuit would, so it can follow
// about any circuit that can be written. Where time is short it gives up digits.
func (a *Analyzer) seriesLinear(n operator.Node) *linear {
	of := a.linear(a.operand(n))
	if of == nil {
		return nil
	}
	argument := *of
	var e expansion
	if inv, ok := n.(*operator.Inverse); ok {
		e = a.inverseExpansion(inv)
	} else {
		e = a.exponentialExpansion(n)
		argument.err += a.Skew(a.operand(n)).Hi
	}
	if e.fit == nil || !(e.radius > 0 && e.radius < math.Inf(1)) {
		return nil
	}
	for _, try := range []struct{ tol, work float64 }{
		{1e-13, linearWork / 8}, {1e-9, linearWork / 4}, {1e-6, linearWork / 2}, {1e-4, linearWork}, {1e-2, linearWork},
	} {
		p, err := e.fit(try.tol)
		if err != nil || !(numeric.Float(p.Degree)*(of.cost+3*float64(of.rows)) <= try.work) {
			continue
		}
		if c, err := p.Chebyshev(); err == nil {
			if m := a.chebyshev(&argument, e, c, p); m.err < m.norm {
				return m
			}
		}
	}
	return nil
}

func (a *Analyzer) exponentialExpansion(n operator.Node) expansion {
	spectrum := a.Spectrum(a.operand(n))
	centre, radius := spectrum.Lo/2+spectrum.Hi/2, spectrum.Hi/2-spectrum.Lo/2
	if evolve, ok := n.(*operator.Evolve); ok {
		radius *= margin
		return expansion{centre, radius, 1 / margin, cmplx.Rect(1, -centre*evolve.Time), func(tol float64) (poly.Approximation, error) {
			return poly.Evolution(radius*evolve.Time, tol)
		}}
	}
	return expansion{centre, radius, 1, complex(math.Exp(spectrum.Hi), 0), func(tol float64) (poly.Approximation, error) {
		return poly.Exponential(radius, 1, tol)
	}}
}

func (a *Analyzer) inverseExpansion(n *operator.Inverse) expansion {
	radius := margin * a.Norm(n.Of).Hi
	e := expansion{0, radius, 1 / margin, complex(1/radius, 0), nil}
	if m := n.Regularize / radius / radius; m > 0 {
		e.fit = func(tol float64) (poly.Approximation, error) { return poly.Regularized(m, tol/math.Sqrt(1+m)) }
	} else if below, above, ok := a.Gap(n); ok {
		e.fit = func(tol float64) (poly.Approximation, error) {
			return poly.PseudoInverse(below/radius, above/radius, tol*radius/above)
		}
	}
	return e
}

// chebyshev sums the series c of p. Its products take the adjoint and the matrix in turn, so an odd
// polynomial acts on the singular values, and any other is for a Hermitian matrix.
func (a *Analyzer) chebyshev(of *linear, e expansion, c []complex128, p poly.Approximation) *linear {
	// What one step gets wrong grows by a polynomial of the second kind.
	growth, largest := 1.0, 1/math.Sqrt(1-e.reach*e.reach)
	for j, z := range c {
		growth += cmplx.Abs(z) * float64(j) * min(float64(j), largest)
	}
	step := 2*(of.err+epsilon*math.Abs(e.centre))/e.radius + 4*epsilon
	size := cmplx.Abs(e.factor)
	m := &linear{rows: of.rows, cost: float64(len(c)) * (of.cost + 3*float64(of.rows)), norm: size * p.Peak}
	m.err = size * (p.Err + step*growth + 1e-15*float64(len(c)+10)*p.Peak)
	m.apply = func(x []complex128, adjoint bool) []complex128 {
		sum, previous, current := make([]complex128, len(x)), make([]complex128, len(x)), x
		for j, z := range c {
			if z *= e.factor; adjoint {
				z = cmplx.Conj(z)
			}
			if addMultiple(sum, z, current); j == len(c)-1 || a.cancelled() {
				break
			}
			next, gain := of.apply(current, adjoint == (j%2 == 1)), float64(min(j+1, 2))/e.radius
			for i, v := range next {
				next[i] = scale(v-scale(current[i], e.centre), gain) - previous[i]
			}
			previous, current = current, next
		}
		return sum
	}
	return m
}

package poly

import (
	"fmt"
	"math"
)

// Inverse approximates 1/x on [least, 1] by an odd real polynomial.
//
// Its peak lies below least, and costs success probability. So the polynomial of lowest degree
// competes with longer ones that peak lower, and the least degree * peak^2 wins.
func Inverse(least, tol float64) (Approximation, error) {
	if !(least > 0 && least <= 1) {
		return Approximation{}, fmt.Errorf("the least singular value must lie in (0, 1], not %g", least)
	}
	tol, err := reachable(tol, 1/least)
	if err != nil {
		return Approximation{}, err
	}
	return inverseDesign(least, tol).approximation()
}

func inverseDesign(least, tol float64) design {
	spans := []span{reciprocalSpan(least), {0, least, nil}}
	return fit{spans: spans, odd: true, tol: tol, gain: 1.1}.improve(cheapestInverse(least, tol).design())
}

func reciprocalSpan(least float64) span {
	return span{least, 1, func(x float64) float64 { return 1 / x }}
}

// A reciprocal is p(x) = (1 - R(x))/x, where the even polynomial R is 1 at 0 and small from least on.
type reciprocal struct {
	least, order, err float64
	residual          func(angle float64) float64 // R(sin(angle))
}

func cheapestInverse(least, tol float64) reciprocal {
	const coarse = 48
	best := shortestInverse(least, tol)
	if best.order == 2 {
		return best
	}
	cost := func(r reciprocal) float64 { return design{degree: r.order - 1, peak: r.sampledPeak(coarse)}.cost() }
	lowest := cost(best)
	// The lobe is nearly a Gaussian. The best shift is about 1.3 of its standard deviations.
	deviations := math.Sqrt(math.Log(2 / (tol * least)))
	for step := range 10 {
		shift := 0.7 + 0.08*float64(step)
		other := flatInverse(least, tol, shift/(shift+deviations))
		if c := cost(other); c < lowest {
			best, lowest = other, c
		}
	}
	return best
}

// shortestInverse is the best approximation of its degree. With q = (1-least)/(1+least) and kernels
// that end at least, R is a multiple of D_n - q D_(n-2), whose ripple grows as x does; so the
// error R/x ripples evenly, at q^(n/2) (1+least)/least.
func shortestInverse(least, tol float64) reciprocal {
	if err := (1 - least) / least; err <= tol {
		return reciprocal{least, 2, err, func(angle float64) float64 { return 1 - math.Sin(angle)*math.Sin(angle)/least }}
	}
	err := func(order float64) float64 { return math.Exp(-order*math.Atanh(least)) * (1 + least) / least }
	n := leastEven(func(order float64) bool { return err(order) <= tol })
	kernel, lack := dolph{n, math.Asin(least)}, 2*least/(1+least) // lack is 1 - q
	difference := func(angle float64) float64 {
		u, inside := kernel.angle(angle)
		if inside {
			return 2*math.Sinh((n-1)*u)*math.Sinh(u) + lack*math.Cosh((n-2)*u)
		}
		return -2*math.Sin((n-1)*u)*math.Sin(u) + lack*math.Cos((n-2)*u)
	}
	top := difference(0)
	return reciprocal{least, n, err(n), func(angle float64) float64 { return difference(angle) / top }}
}

// flatInverse takes for R two kernels, moved apart by a fraction of the gap. R then stays near 1 for
// longer, and p rises later and less.
func flatInverse(least, tol, fraction float64) reciprocal {
	edge := math.Asin(least)
	shift, width := edge*fraction, edge*(1-fraction)
	kernel := dolph{leastEven(func(order float64) bool { return 1/(least*dolph{order, width}.at(shift)) <= tol }), width}
	top := kernel.at(shift)
	return reciprocal{least, kernel.order, 1 / (least * top), func(angle float64) float64 {
		return (kernel.at(angle-shift) + kernel.at(angle+shift)) / (2 * top)
	}}
}

func (r reciprocal) at(angle float64) float64 { return (1 - r.residual(angle)) / math.Sin(angle) }

// sampledPeak is the largest |p| among samples of the gap, or the bound beyond the gap if that is larger.
func (r reciprocal) sampledPeak(samples int) float64 {
	peak, step := 1/r.least+r.err, math.Asin(r.least)/float64(samples)
	for k := 1; k < samples; k++ {
		peak = max(peak, math.Abs(r.at(step*float64(k))))
	}
	return peak
}

func (r reciprocal) design() design {
	const samples = 2048
	d := design{r.order - 1, 1 / r.least, r.err, func() []complex128 { return oddInterpolant(int(r.order)-1, r.at) }}
	if d.degree > 1 {
		// At an angle t from its top, a polynomial is still cos(degree*t) of it.
		d.peak = r.sampledPeak(samples) / math.Cos(d.degree*math.Asin(r.least)/(2*samples))
	}
	return d
}

// Regularized approximates x/(x^2 + m) on [0, 1] by the best odd real polynomial.
//
// The function's Chebyshev series is geometric, with ratio -rho^2. Dividing the last term that is
// kept by 1 - rho^4 makes the error ripple evenly.
func Regularized(m, tol float64) (Approximation, error) {
	if m <= 0 || !finite(m) {
		return Approximation{}, fmt.Errorf("the regularisation must be positive and finite, not %g", m)
	}
	top := 1 / (1 + m)
	if m < 1 {
		top = 0.5 / math.Sqrt(m)
	}
	tol, err := reachable(tol, top)
	if err != nil {
		return Approximation{}, err
	}
	decay := math.Asinh(math.Sqrt(m)) // rho = exp(-decay)
	term := func(j float64) float64 { return 2 * math.Exp(-j*decay) / math.Sqrt(1+m) }
	boost := -1 / math.Expm1(-4*decay)
	degree := leastEven(func(order float64) bool { return term(order+1)*boost <= tol }) - 1
	bound := term(degree+2) * boost
	return design{degree, top + bound, bound, func() []complex128 {
		c := make([]complex128, int(degree)+1)
		for j := 1; j < len(c); j += 2 {
			c[j] = complex(term(float64(j))*float64(2-j%4), 0)
		}
		c[len(c)-1] *= complex(boost, 0)
		return c
	}}.approximation()
}

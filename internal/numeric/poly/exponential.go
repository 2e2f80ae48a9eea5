package poly

import (
	"fmt"
	"math"
)

// Exponential approximates exp(rate*(x - top)) on [-1, top] by a real polynomial.
//
// Above top the function is damped, unless letting it grow costs less. Sharper damping lowers the
// peak and raises the degree, and the least degree * peak^2 wins, which for a steep function is near 1.6.
func Exponential(rate, top, tol float64) (Approximation, error) {
	if rate <= 0 || !finite(rate) || !(top >= -1 && top <= 1) {
		return Approximation{}, fmt.Errorf("an exponential needs a positive rate and a top in [-1, 1], not %g and %g", rate, top)
	}
	tol, err := reachable(tol, 1)
	if err != nil {
		return Approximation{}, err
	}
	e := exponential{rate: rate, top: top}
	best := e.plain(tol)
	if top < 1 {
		domain := span{-1, top, func(x float64) float64 { return math.Exp(rate * (x - top)) }}
		best = fit{spans: []span{domain, {top, 1, nil}}, tol: tol, gain: 5}.improve(cheaper(best, e.damped(tol)))
	}
	return best.approximation()
}

type exponential struct{ rate, top float64 }

// plain cuts the function's own series. Its terms are positive, so the error is their sum, at x = 1.
func (e exponential) plain(tol float64) design {
	peak := math.Exp(e.rate * (1 - e.top))
	if peak*epsilon/2 > tol {
		return design{degree: math.Inf(1), peak: math.Inf(1)}
	}
	tail := func(degree float64) float64 { return peak * e.tail(degree, math.Inf(1)) }
	degree := leastWhole(0, func(n float64) bool { return tail(n) <= tol })
	if degree > 2*MaxDegree {
		return design{degree: degree, peak: peak, err: tail(degree)}
	}
	// The terms are 2 I_j(rate), whose ratios follow from their recurrence, downwards.
	c := make([]complex128, int(leastWhole(1, func(n float64) bool { return tail(n) <= 1e-32 }))+1)
	var ratio, sum float64
	for j := len(c) - 1; j > 0; j-- {
		ratio = e.rate / (2*float64(j) + e.rate*ratio)
		c[j], sum = complex(ratio, 0), ratio*(1+sum)
	}
	c[0] = complex(2*peak/(1+2*sum), 0)
	for j := 1; j < len(c); j++ {
		c[j] *= c[j-1]
	}
	c[0] /= 2
	c, err := truncate(c, tol)
	return design{float64(len(c) - 1), peak, err, func() []complex128 { return c }}
}

// tail bounds the Chebyshev terms past degree, as a fraction of the peak, for the function times a
// step blurred by exp(-(t/blur)^2). At a height h above the real angles the product grows by at most
// exp(rate*(cosh(h) - 1) + (h/blur)^2), and term j is below twice that times exp(-jh).
func (e exponential) tail(degree, blur float64) float64 {
	h := min(math.Asinh((degree+1)/(e.rate+2/(blur*blur))), 100)
	sinh := math.Sinh(h / 2)
	return 2 * math.Exp(2*(e.rate*sinh)*sinh+(h/blur)*(h/blur)-(degree+1)*h) / -math.Expm1(-h)
}

// A damping multiplies the function, at x = cos(t), by a blurred step that is 1 for |t| well above cut.
type damping struct {
	exponential
	edge, margin, blur float64 // the domain ends at t = edge, and cut = edge - margin
}

// log is the logarithm of the exponential at t = edge - depth.
func (d damping) log(depth float64) float64 {
	return 2 * d.rate * math.Sin(d.edge-depth/2) * math.Sin(depth/2)
}

// at is the damped function at t = edge - depth. The step has mirror images about 0 and pi.
func (d damping) at(depth float64) float64 {
	var step float64
	past, open := depth-d.margin, 2*(math.Pi-d.edge+d.margin)
	for image := -2.0; image <= 2; image++ {
		from := past + 2*math.Pi*image
		if from+open/2 < 0 {
			from = -from - open
		}
		step += (math.Erfc(from/d.blur) - math.Erfc((from+open)/d.blur)) / 2
	}
	if step == 0 {
		return 0
	}
	return math.Exp(d.log(depth) + math.Log(step))
}

// peak bounds the damped function. Within a panel the exponential rises and the step falls; past the
// panels the step, a Gaussian tail, falls faster than the exponential of any useful damping rises.
func (d damping) peak(panels int) float64 {
	peak, step := 1.0, min(d.edge, d.margin+30*d.blur)/float64(panels)
	for k := range panels {
		depth := step * float64(k)
		peak = max(peak, d.at(depth)*math.Exp(d.log(depth+step)-d.log(depth)))
	}
	return peak
}

// damped tries margins at which the exponential has grown by various amounts.
func (e exponential) damped(tol float64) design {
	const stepShare = 0.5
	edge := math.Acos(e.top)
	blurs := math.Sqrt(math.Log(1 / (stepShare * tol))) // erfc(x) <= exp(-x^2)
	best, chosen := design{degree: math.Inf(1), peak: math.Inf(1)}, damping{}
	for growth := 0.2; growth < 3; growth *= 1.2 {
		rise := growth / e.rate
		if e.top+rise >= 1 {
			break
		}
		// tan(margin/2) = (cos(cut) - cos(edge))/(sin(cut) + sin(edge)), which does not cancel.
		margin := 2 * math.Atan(rise/(math.Sqrt((1-e.top-rise)*(1+e.top+rise))+math.Sin(edge)))
		d := damping{e, edge, margin, margin / blurs}
		peak := d.peak(256)
		degree := leastWhole(1, func(n float64) bool { return 2*peak*e.tail(n, d.blur) <= (1-stepShare)*tol })
		if candidate := (design{degree: degree, peak: peak}); candidate.cost() < best.cost() {
			best, chosen = candidate, d
		}
	}
	if !finite(best.degree) {
		return best
	}
	return chosen.design(best.degree, math.Erfc(blurs), tol)
}

// design interpolates at a degree that is sure to do, and then, if that is quick, cuts what is not needed.
func (d damping) design(degree, stepErr, tol float64) design {
	series := func(degree float64) []complex128 {
		return interpolant(int(degree), func(angle float64) float64 { return d.at(angle - math.Asin(d.top)) })
	}
	peak := d.peak(4096)
	aliased := func(degree float64) float64 { return 2 * peak * d.tail(degree, d.blur) }
	if degree > eagerDegree {
		return design{degree, peak + aliased(degree), stepErr + aliased(degree), func() []complex128 { return series(degree) }}
	}
	longer := leastWhole(degree, func(n float64) bool { return aliased(n) <= tol/64 })
	err := stepErr + aliased(longer)
	c, cut := truncate(series(longer), tol-err)
	return design{float64(len(c) - 1), seriesPeak(c, 0, 1e-5), err + cut, func() []complex128 { return c }}
}

package poly

import (
	"fmt"
	"math"
)

// PseudoInverse approximates 0 on [0, below] and 1/x on [above, 1] by an odd real polynomial.
func PseudoInverse(below, above, tol float64) (Approximation, error) {
	if !(below >= 0 && below < above && above <= 1) {
		return Approximation{}, fmt.Errorf("the gap must lie in [0, 1] and not be empty, unlike %g to %g", below, above)
	}
	tol, err := reachable(tol, 1/above)
	if err != nil {
		return Approximation{}, err
	}
	// An odd polynomial is 0 at 0, and by Bernstein's inequality it leaves 0 no faster than degree * peak.
	plain := inverseDesign(above, tol)
	if rise := plain.degree * math.Asin(below) * plain.peak; rise <= tol {
		plain.err = max(plain.err, rise)
		return plain.approximation()
	}
	// A narrower step, kept against the upper edge, is longer but peaks lower.
	high := math.Asin(above)
	width := (high - math.Asin(below)) / 2
	best := steppedInverse(high, width, tol)
	for _, fraction := range []float64{0.9, 0.8, 0.7} {
		best = cheaper(best, steppedInverse(high, width*fraction, tol))
	}
	spans := []span{reciprocalSpan(above), {0, below, func(float64) float64 { return 0 }}, {below, above, nil}}
	return fit{spans: spans, odd: true, tol: tol, gain: 1.8}.improve(best).approximation()
}

// steppedInverse is G(x)/x. At x = sin(t), the step G is the integral from 0 to t of
// D(t - centre) - D(t + centre), scaled to reach 1 where the lobe ends, at t = high.
func steppedInverse(high, width, tol float64) design {
	centre := high - width
	// Outside the lobe D oscillates at least as fast as cos(order*t), so over a stretch on which its
	// frequency is monotonic, it integrates to at most 2/order. G meets three such stretches above
	// the lobe, and below it two, where G is also at most 2t.
	bound := func(order, area float64) float64 {
		return max(6/order/math.Sin(high), 2/(order*math.Sin(1/order))) / max(area-8/order, 0)
	}
	kernel := dolph{leastEven(func(order float64) bool { return bound(order, leastArea(dolph{order, width}, 32)) <= tol }), width}

	const panels = 1024
	area, step := leastArea(kernel, panels), width/panels
	err := min(bound(kernel.order, area), tol)
	peak, integral := 1/math.Sin(high)+err, 8/kernel.order
	for k := -panels; k < panels; k++ { // an upper sum: each panel at its end nearer to the top
		integral += step * kernel.at(step*float64(max(k, -k-1)))
		rise := integral / (area - 8/kernel.order)
		peak = max(peak, rise/math.Sin(max(centre+step*float64(k), step)))
	}
	return design{kernel.order - 1, peak, err, func() []complex128 { return stepOverX(kernel, centre) }}
}

// leastArea bounds the lobe's area from below: D falls from the top, so this takes each panel at its far end.
func leastArea(kernel dolph, panels int) (area float64) {
	step := kernel.width / float64(panels)
	for k := range panels {
		area += 2 * step * kernel.at(step*float64(k+1))
	}
	return area
}

// stepOverX returns the Chebyshev coefficients of steppedInverse.
func stepOverX(kernel dolph, centre float64) []complex128 {
	n := int(kernel.order)
	// At x = sin(t), T_j(x) is (-1)^(j/2) cos(jt) for even j, and a term cos(jt) of D
	// gives G the term 2 sin(j centre) (1 - cos(jt))/j.
	g := interpolant(n, kernel.at)
	var top float64
	for j := 2; j <= n; j += 2 {
		g[j] *= complex(-2*math.Sin(float64(j)*centre)/float64(j), 0)
		sin := math.Sin(float64(j) * (centre + kernel.width) / 2)
		top += real(g[j]) * float64(j%4-1) * 2 * sin * sin
	}
	// x T_j = (T_(j-1) + T_(j+1))/2 divides by x, from the highest term down.
	c := make([]complex128, n+2)
	for j := n; j >= 2; j -= 2 {
		c[j-1] = complex(2*real(g[j])/top, 0) - c[j+1]
	}
	return c[:n]
}

package poly

import (
	"fmt"
	"math"
	"math/big"
)

// Evolution approximates exp(-i tau x) on [-1, 1] by its Jacobi-Anger series. Peak is 1 + Err.
func Evolution(tau, tol float64) (Approximation, error) {
	if !finite(tau) {
		return Approximation{}, fmt.Errorf("the time of an evolution must be finite, not %g", tau)
	}
	tol, err := reachable(tol, 1)
	if err != nil {
		return Approximation{}, err
	}
	length := math.Abs(tau)
	if length > MaxDegree {
		excess := leastWhole(1, func(excess float64) bool { return besselTail(length, excess) <= tol })
		bound := besselTail(length, excess)
		d := design{degree: length + excess, peak: 1 + bound, err: bound}
		return d.withDegree(new(big.Int).Add(whole(length), whole(excess))), nil
	}
	c, bound := []complex128{1}, length
	if length > tol {
		c, bound = truncate(jacobiAnger(tau), tol)
	}
	return design{float64(len(c) - 1), 1 + bound, bound, func() []complex128 { return c }}.approximation()
}

// besselTail bounds 2 * sum of |J_j(x)| over j >= x + excess. It is Kapteyn's inequality,
// |J_j(x)| <= exp(-x(u cosh u - sinh u)) at j = x cosh u, summed as a geometric series.
func besselTail(x, excess float64) float64 {
	u := 2 * math.Asinh(math.Sqrt(excess/2)/math.Sqrt(x))
	exponent := x * u * u * u / 3 // the first term of its series, which does not cancel
	if u > 0.01 {
		exponent = x * (u*math.Cosh(u) - math.Sinh(u))
	}
	return 2 * math.Exp(-exponent) / -math.Expm1(-u)
}

// jacobiAnger returns the series of exp(-i tau x), with all terms that rounding does not hide.
// The J_j come from their recurrence, which is stable downwards, and J_0 + 2 J_2 + 2 J_4 + ... = 1.
func jacobiAnger(tau float64) []complex128 {
	length := math.Abs(tau)
	last := int(length+leastWhole(1, func(excess float64) bool { return besselTail(length, excess) <= 1e-30 })) + 1
	bessel := make([]float64, last+2)
	bessel[last] = 1
	var sum float64
	for j := last; j > 0; j-- {
		bessel[j-1] = 2*float64(j)*bessel[j]/tau - bessel[j+1]
		if j%2 == 0 {
			sum += 2 * bessel[j]
		}
	}
	sum += bessel[0]
	c := make([]complex128, last+1)
	for j := range c {
		c[j] = [4]complex128{2, -2i, -2, 2i}[j%4] * complex(bessel[j]/sum, 0)
	}
	c[0] /= 2
	return c
}

package poly

import "math"

// A dolph is the Dolph-Chebyshev kernel D(t) = T_order(cos(t)/cos(width)), of even order and period pi.
// It is at most 1 in modulus outside its lobe |t| < width, and no other such kernel is taller inside.
type dolph struct{ order, width float64 }

// angle returns the u for which D(t) is cosh(order*u) inside the lobe and cos(order*u) outside.
func (d dolph) angle(t float64) (u float64, inside bool) {
	t = math.Abs(t)
	if t > math.Pi/2 {
		t = math.Pi - t
	}
	root := math.Sqrt(math.Sin(t+d.width)) * math.Sqrt(math.Sin(math.Abs(t-d.width)))
	if t < d.width {
		return math.Asinh(root / math.Cos(d.width)), true
	}
	return math.Atan2(root, math.Cos(t)), false
}

func (d dolph) at(t float64) float64 {
	u, inside := d.angle(t)
	if inside {
		return math.Cosh(d.order * u)
	}
	return math.Cos(d.order * u)
}

// leastEven is leastWhole among the positive even numbers.
func leastEven(enough func(order float64) bool) float64 {
	return 2 * leastWhole(1, func(half float64) bool { return enough(2 * half) })
}

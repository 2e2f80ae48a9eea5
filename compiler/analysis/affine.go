package analysis

import (
	"math"
	"math/big"
	"math/cmplx"

	"example.com/circ2qasm/internal/numeric"
)

// affine encloses a symbol over a cell of frequencies: at the point x of the cell, scaled to [-1, 1]
// on each axis, the symbol is within rest of value + the sum of slope[axis]*x[axis].
// The rest shrinks with the square of the cell, so a few cells a level close in on an extremum.
type affine struct {
	value complex128
	slope []complex128
	rest  float64
}

func constant(z complex128, axes int) affine { return affine{z, make([]complex128, axes), 0} }

func disc(radius float64, axes int) affine { return affine{0, make([]complex128, axes), radius} }

// addWave adds a term that has the given value at the centre, and turns by sweeps, in radians,
// towards the edge of the cell on the axes from first on.
func (x *affine) addWave(value complex128, sweeps []float64, first int) {
	sweep := 0.0
	for _, s := range sweeps {
		sweep += math.Abs(s)
	}
	size := roughly(value)
	if sweep > 0 {
		size = cmplx.Abs(value)
	}
	if sweep > 1 {
		x.rest += size
		return
	}
	x.value += value
	x.rest += size * (sweep*sweep/2 + epsilon)
	for axis, s := range sweeps {
		x.slope[first+axis] += complex(-imag(value)*s, real(value)*s)
	}
}

// spread bounds the distance from the value.
func (x affine) spread() float64 { return x.rest + numeric.Norm1(x.slope) }

// along bounds the slope's reach in a direction of modulus 1.
func (x affine) along(direction complex128) (reach float64) {
	for _, g := range x.slope {
		reach += math.Abs(real(g)*real(direction) + imag(g)*imag(direction))
	}
	return reach
}

// measure encloses the modulus for a direction of 0, and else the component in that direction.
func (x affine) measure(direction complex128) Interval {
	if direction != 0 {
		return around(real(x.value*cmplx.Conj(direction)), x.along(direction)+x.rest)
	}
	size, outward := cmplx.Abs(x.value), numeric.Sign(x.value)
	radial := x.along(outward)
	bound := Interval{size - radial - x.rest, math.Hypot(size+radial, x.along(outward*1i)) + x.rest}.orUnknown()
	return Interval{max(0, bound.Lo), bound.Hi}
}

// chained is f(x), from f and its derivative at the value and a bound on what they leave out.
func (x affine) chained(value, derivative complex128, curved float64) affine {
	y := constant(value, len(x.slope))
	for axis, g := range x.slope {
		y.slope[axis] = g * derivative
	}
	y.rest = times(x.rest, cmplx.Abs(derivative)) + curved + epsilon*roughly(value)
	return y
}

func (x affine) scaled(z complex128) affine { return x.chained(x.value*z, z, 0) }

func (x affine) conjugate() affine {
	y := affine{cmplx.Conj(x.value), make([]complex128, len(x.slope)), x.rest}
	for axis, g := range x.slope {
		y.slope[axis] = cmplx.Conj(g)
	}
	return y
}

func (x affine) plus(y affine) affine {
	sum := constant(x.value+y.value, len(x.slope))
	for axis, g := range x.slope {
		sum.slope[axis] = g + y.slope[axis]
	}
	sum.rest = x.rest + y.rest + epsilon*roughly(sum.value)/2
	return sum
}

func (x affine) times(y affine) affine {
	product := x.chained(x.value*y.value, y.value, times(cmplx.Abs(x.value), y.rest)+times(x.spread(), y.spread()))
	for axis, g := range y.slope {
		product.slope[axis] += x.value * g
	}
	return product.capped(times(x.measure(0).Hi, y.measure(0).Hi))
}

// capped gives up the slope for a bound on the modulus, where that is narrower.
func (x affine) capped(modulus float64) affine {
	if x.rest < modulus {
		return x
	}
	return disc(modulus, len(x.slope))
}

func (x affine) inverse() affine {
	size := cmplx.Abs(x.value)
	ratio := x.spread() / size
	if !(ratio < 0.5) {
		return disc(1/x.measure(0).Lo, len(x.slope))
	}
	reciprocal := numeric.Over(cmplx.Conj(numeric.Sign(x.value)), size)
	return x.scaled(reciprocal).chained(reciprocal, -reciprocal, ratio*ratio/(1-ratio)/size)
}

func (x affine) exp() affine {
	spread := x.spread()
	if !(spread < 1) {
		return disc(math.Exp(x.measure(1).Hi), len(x.slope))
	}
	value := cmplx.Exp(x.value)
	return x.chained(value, value, cmplx.Abs(value)*(math.Expm1(spread)-spread))
}

func (x affine) power(exponent *big.Int) affine {
	count := numeric.Float(exponent)
	spread := count * (x.spread()/cmplx.Abs(x.value) + epsilon)
	if !(spread < 1) {
		return disc(math.Pow(x.measure(0).Hi, count), len(x.slope))
	}
	value := power(x.value, exponent)
	return x.scaled(1/x.value).chained(value, scale(value, count), cmplx.Abs(value)*(math.Expm1(spread)-spread))
}

func (x affine) through(f function) affine {
	modulus := x.measure(0)
	switch {
	case f.exponential:
		return x.scaled(f.rate).exp()
	case f.damping > 0:
		// With y = x/damping, this is conj(y)/(|y|^2 + 1), or 1/(y + 1/conj(y)), over the damping.
		unit := complex(1/f.damping, 0)
		y := x.scaled(unit)
		if modulus.Lo > f.damping {
			y = y.plus(y.conjugate().inverse()).inverse()
		} else {
			y = y.conjugate().times(y.times(y.conjugate()).plus(constant(1, len(y.slope))).inverse())
		}
		return y.scaled(unit).capped(f.gainOver(modulus).Hi)
	case modulus.Hi < f.threshold:
		return constant(0, len(x.slope))
	case modulus.Lo < f.threshold:
		return disc(1/f.threshold, len(x.slope))
	}
	return x.inverse()
}

package poly

import (
	"math"
	"math/bits"
	"math/cmplx"
	"slices"

	"example.com/circ2qasm/internal/numeric"
)

const (
	epsilon = 0x1p-52

	// oversampling is the least number of samples to a period of the fastest term.
	oversampling = 8
	// stencil is the number of samples behind an interpolated value. By Bernstein's inequality that
	// value errs by less than (pi/oversampling)^stencil of the amplitude.
	stencil      = 20
	stencilError = 1e-8
)

// Peak returns an upper bound on |sum of b[j] z^j| over the unit circle. It exceeds the true maximum
// by less than 1e-7 of the modulus's variation, plus 1e-14 of the maximum.
func Peak(b []complex128) float64 { return peakWithin(b, 1e-8) }

// peakWithin is Peak with a slack of the given fraction of the variation.
func peakWithin(b []complex128, slack float64) float64 {
	for len(b) > 0 && b[0] == 0 {
		b = b[1:]
	}
	for len(b) > 0 && b[len(b)-1] == 0 {
		b = b[:len(b)-1]
	}
	scale := numeric.Norm2(b)
	if len(b) <= 2 || math.IsNaN(scale) || math.IsInf(scale, 0) {
		return numeric.Norm1(b)
	}
	unit := make([]complex128, len(b))
	for j, z := range b {
		unit[j] = numeric.Over(z, scale)
	}
	power := powerSamples(unit)
	rounding := epsilon * float64(bits.Len(uint(len(power))))
	return scale * math.Sqrt(maximum(power, len(b)-1, slack)) * (1 + rounding)
}

// powerSamples returns |b|^2 at evenly spaced points of the circle, one interleaved grid at a time.
func powerSamples(b []complex128) []float64 {
	grid := newCoset(numeric.CeilPow2(len(b)))
	power := make([]float64, oversampling*len(grid.values))
	for offset := range oversampling {
		for k, z := range grid.evaluate(b, float64(offset)/oversampling) {
			power[k*oversampling+offset] = numeric.SquaredAbs(z)
		}
	}
	return power
}

// maximum bounds a real trigonometric polynomial from its samples, whose number is a power of two.
// The top has no slope, so a point at distance r from it is lower by at most amplitude*(degree*r)^2/2:
// cells are halved until that rules them out.
func maximum(samples []float64, degree int, slack float64) float64 {
	best := slices.Max(samples)
	step := 2 * math.Pi * float64(degree) / float64(len(samples))
	amplitude := (best - slices.Min(samples)) / 2 / (1 - step*step/8)
	var search func(at, radius, value float64)
	search = func(at, radius, value float64) {
		best = max(best, value)
		if reach := step * radius; value+amplitude*(reach*reach/2-slack) <= best {
			return
		}
		for _, next := range [2]float64{at - radius/2, at + radius/2} {
			search(next, radius/2, interpolate(samples, next))
		}
	}
	for i, value := range samples {
		search(float64(i), 0.5, value)
	}
	return best + amplitude*(slack+stencilError)
}

// barycentric holds the weights of evenly spaced nodes: binomial coefficients of alternating sign.
var barycentric = func() (weights [stencil]float64) {
	weights[0] = 1
	for j := 1; j < stencil; j++ {
		weights[j] = -weights[j-1] * float64(stencil-j) / float64(j)
	}
	return weights
}()

// interpolate reads periodic samples at an index that is not whole.
func interpolate(samples []float64, at float64) float64 {
	first := int(math.Floor(at)) - stencil/2 + 1
	var sum, total float64
	for j, weight := range &barycentric {
		weight /= at - float64(first+j)
		sum += weight * samples[(first+j)&(len(samples)-1)]
		total += weight
	}
	return sum / total
}

// A coset is a grid of roots of unity that can be turned by a fraction of its spacing.
// Many of them together stand for a long transform, in the memory of a short one.
type coset struct{ values, twist []complex128 }

func newCoset(size int) coset { return coset{make([]complex128, size), make([]complex128, size)} }

// evaluate returns b(z) at z = exp(-2 pi i (k + turn)/size), in storage that the next call reuses.
func (c coset) evaluate(b []complex128, turn float64) []complex128 {
	const block = 64 // two short tables of sines give every twist by one product
	angle := -2 * math.Pi * turn / float64(len(c.values))
	for j, z := range b {
		if j < block || j%block == 0 {
			c.twist[j] = cmplx.Rect(1, angle*float64(j))
		} else {
			c.twist[j] = c.twist[j%block] * c.twist[j-j%block]
		}
		c.values[j] = z * c.twist[j]
	}
	clear(c.values[len(b):])
	numeric.FFT(c.values)
	return c.values
}

// spectrum returns the transform of x padded with zeros.
func spectrum(x []complex128, size int) []complex128 {
	padded := make([]complex128, size)
	copy(padded, x)
	numeric.FFT(padded)
	return padded
}

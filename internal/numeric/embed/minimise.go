package embed

import (
	"math"
	"slices"

	"example.com/circ2qasm/internal/numeric"
)

// effort is the number of descent steps, each of two transforms, and of the levels that they go through.
// High levels pay only once the lower ones have settled, which a single unknown does at once.
func effort(free []bool) (steps, levels int) {
	steps = max(24, min(160, 1<<20/len(free)))
	if first := slices.Index(free, true); !slices.Contains(free[first+1:], true) {
		return min(steps, 36), 12
	}
	return steps, 2 + min(steps/24, 6)
}

// minimise fills the free entries of the row, which are 0 at first.
//
// It runs conjugate gradients on the sum of |eigenvalue|^(2^(level+1)), at rising levels: a low
// power is easy to descend, and a high one is close to the maximum.
func minimise(row []complex128, free []bool) {
	scale := numeric.Norm2(row)
	if scale == 0 || math.IsNaN(scale) || math.IsInf(scale, 0) {
		return
	}
	n := len(row)
	d := descent{values: make([]complex128, n), direction: make([]complex128, n), gradient: make([]complex128, n), scratch: make([]complex128, n)}
	d.project = projection(free, !slices.ContainsFunc(row, func(z complex128) bool { return imag(z) != 0 }))
	for j, z := range row {
		d.values[j] = numeric.Over(z, scale)
	}
	numeric.FFT(d.values)
	d.top = d.topAt(0)
	start, lowest, best := d.top, d.top, make([]complex128, n)
	steps, levels := effort(free)
	const long, stretch, worthwhile = 1 << 17, 4, 0.98
	mark := start
	for step := range steps {
		// The steps of a long row take seconds, and go on only while they take a per cent off the norm.
		if n >= long && step%stretch == 0 && step > 0 {
			if step > stretch && lowest > worthwhile*mark {
				break
			}
			mark = lowest
		}
		d.step(2 + step*levels/steps)
		if d.top < lowest {
			lowest = d.top
			copy(best, d.values)
		}
	}
	if lowest > start*(1-1e-9) { // zeros are cheaper to encode than a gain that is only rounding
		return
	}
	numeric.InverseFFT(best)
	for j, isFree := range free {
		if isFree {
			row[j] = best[j] * complex(scale, 0)
		}
	}
}

// A descent holds its vectors as transforms, so that a line search needs none.
type descent struct {
	project                              func([]complex128)
	values, direction, gradient, scratch []complex128
	top                                  float64 // the largest squared modulus of values
	level                                int
	gradientNorm                         float64 // squared
}

func (d *descent) step(level int) {
	// The gradient of the norm itself, whose length does not swing with the top as that of its power does.
	next := d.scratch
	var total float64
	for k, z := range d.values {
		share := dot(z, z) / d.top
		weight := almostPower(share, level)
		next[k] = complex(real(z)*weight, imag(z)*weight)
		total += weight * share
	}
	d.project(next)
	var norm, overlap float64
	for k, z := range next {
		next[k] = numeric.Over(z, total)
		norm += dot(next[k], next[k])
		overlap += dot(next[k], d.gradient[k])
	}
	var keep float64
	if level == d.level && d.gradientNorm > 0 {
		keep = max((norm-overlap)/d.gradientNorm, 0) // Polak and Ribiere
	}
	d.scratch, d.gradient, d.gradientNorm, d.level = d.gradient, next, norm, level
	if norm*total < 1e-24*d.top { // what is left is rounding, which does not respect the given entries
		d.gradientNorm = 0
		return
	}
	for k, z := range next {
		d.direction[k] = complex(keep, 0)*d.direction[k] - z
	}
	length := d.lineSearch()
	for k, z := range d.direction {
		d.values[k] += complex(length, 0) * z
	}
	d.top = d.topAt(0)
}

// lineSearch takes Newton steps on the norm along the direction, within a shrinking bracket.
func (d *descent) lineSearch() (length float64) {
	var longest float64
	for _, z := range d.direction {
		longest = max(longest, dot(z, z))
	}
	low, high := 0.0, 2*math.Sqrt(d.top/longest) // any further, and some modulus passes the present top
	var first float64
	for try := range 10 {
		slope, curvature := d.derivatives(length)
		if try == 0 {
			first = slope
		}
		if first >= 0 || math.Abs(slope) < -0.1*first {
			return length
		}
		if slope < 0 {
			low = length
		} else {
			high = length
		}
		if length -= slope / curvature; !(length > low && length < high) {
			length = (low + high) / 2
		}
	}
	return low
}

// derivatives returns those of the squared norm along the direction, up to a common positive factor.
func (d *descent) derivatives(length float64) (slope, curvature float64) {
	top, power := d.top, math.Ldexp(1, d.level)
	if length != 0 {
		top = d.topAt(length)
	}
	var total float64
	for k, v := range d.direction {
		z := d.values[k] + complex(length, 0)*v
		size := dot(z, z)
		if weight := almostPower(size/top, d.level); weight > 0 {
			rate := 2 * dot(z, v)
			total += weight * size
			slope += weight * rate
			curvature += weight * (2*dot(v, v) + (power-1)*rate*rate/size)
		}
	}
	slope /= total
	return slope, curvature/total - (power-1)*slope*slope
}

func (d *descent) topAt(length float64) (top float64) {
	for k, v := range d.direction {
		z := d.values[k] + complex(length, 0)*v
		if size := dot(z, z); size > top {
			top = size
		}
	}
	return top
}

// almostPower is x^(2^level - 1) for x <= 1, or 0 where that is negligible.
func almostPower(x float64, level int) float64 {
	product := 1.0
	for range level {
		if product *= x; product < 1e-30 {
			return 0
		}
		x *= x
	}
	return product
}

func dot(a, b complex128) float64 { return real(a)*real(b) + imag(a)*imag(b) }

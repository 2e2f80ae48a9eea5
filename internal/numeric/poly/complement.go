package poly

import (
	"math"
	"math/cmplx"

	"example.com/circ2qasm/internal/numeric"
)

// A cepstrum gathers the first Fourier coefficients of log(1 - |b|^2) by the trapezoid rule, on a
// grid that doubles. They fix the polynomial a with |a|^2 + |b|^2 = 1 and no zeros in the disc.
type cepstrum struct {
	b       []complex128
	grid    coset
	cosets  int          // how many have been summed
	sum     []complex128 // of the coefficients that each coset gives
	largest float64      // of 1 - |b|^2
}

func newCepstrum(b []complex128) *cepstrum {
	return &cepstrum{b: b, grid: newCoset(numeric.CeilPow2(len(b))), sum: make([]complex128, len(b))}
}

func (c *cepstrum) points() int { return c.cosets * len(c.grid.values) }

// refine doubles the grid, and returns roughly how far that moved |a|^2. It fails where |b| reaches 1.
func (c *cepstrum) refine() (moved float64, ok bool) {
	fresh := make([]complex128, len(c.b))
	count := max(c.cosets, 1)
	for i := range count {
		turn := 0.0
		if c.cosets > 0 {
			turn = (float64(i) + 0.5) / float64(count)
		}
		values := c.grid.evaluate(c.b, turn)
		for k, z := range values {
			gap := 1 - numeric.SquaredAbs(z)
			if gap <= 0 || math.IsNaN(gap) {
				return 0, false
			}
			c.largest = max(c.largest, gap)
			values[k] = complex(math.Log(gap), 0)
		}
		numeric.FFT(values)
		for j := range fresh {
			fresh[j] += cmplx.Conj(values[j] * c.grid.twist[j])
		}
	}
	c.cosets += count
	for j, z := range fresh {
		moved += numeric.SquaredAbs(z - c.sum[j])
		c.sum[j] += z
	}
	return c.largest * math.Sqrt(moved) / float64(c.points()), true
}

// complement returns a, the exponential of the power series log a. It works on a circle inside the
// disc, where the terms that the transform wraps around have died away.
func (c *cepstrum) complement() []complex128 {
	const padding, damping = 12, 32
	size := numeric.CeilPow2(padding*len(c.b) + 64)
	values := make([]complex128, size)
	radius := func(j int) float64 { return math.Exp(-damping * float64(j) / float64(size)) }
	points := float64(c.points())
	for j := 1; j < len(c.sum); j++ {
		values[j] = c.sum[j] * complex(radius(j)/points, 0)
	}
	numeric.FFT(values)
	for k, z := range values {
		values[k] = cmplx.Exp(z)
	}
	numeric.InverseFFT(values)
	a, first := make([]complex128, len(c.b)), math.Exp(real(c.sum[0])/points/2)
	for j := range a {
		a[j] = values[j] * complex(first/radius(j), 0)
	}
	return a
}

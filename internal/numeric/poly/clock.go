package poly

import (
	"fmt"
	"math"
	"slices"
	"sync"

	"example.com/circ2qasm/internal/numeric"
)

const (
	fittedBits = 12 // the widest clock whose table is fitted
	tableBits  = 26 // the widest clock that has a table
)

// A Clock is the phase-estimation register of HHL, prepared in a sine window, and the amplitude that
// each of its M = 2^Bits readings gives the flag. An eigenvalue l reads y with probability
//
//	P_y(l) = 2/M^2 |sum over x of sin(pi (x + 1/2)/M) exp(2 pi i x (Tau l - y/M))|^2
//
// and |Scale * sum of P_y(l) Table()[y] - 1/l| <= Err wherever 1/kappa <= |l| <= 1.
type Clock struct {
	Bits            int
	Tau, Scale, Err float64
	// Table returns M amplitudes in [-1, 1], or nil past 26 bits. The upper half is the negative readings.
	// It is computed once and shared, so callers must not change it.
	Table func() []float64
}

// NewClock returns the clock with Err <= tol and the least M * Scale^2, which measures gates per success.
func NewClock(kappa, tol float64) (Clock, error) {
	if kappa < 1 || !finite(kappa) {
		return Clock{}, fmt.Errorf("a clock needs a finite kappa of at least 1, not %g", kappa)
	}
	tol, err := reachable(tol, kappa)
	if err != nil {
		return Clock{}, err
	}
	best := formulaClock(kappa, tol)
	if formulaClock(kappa, 2*tol).Bits > fittedBits+1 { // no fit gains that much
		return best, nil
	}
	// The error falls as the scale grows. So take the scales in turn, and drop bits while the fit holds.
	bits := min(best.Bits, fittedBits)
	for _, ratio := range []float64{1.06, 1.12, 1.25, 1.4, 1.6, 2} {
		for ; bits >= 2; bits-- {
			d := dial{kappa, bits, ratio * kappa}
			if relative := d.scale / best.Scale; math.Ldexp(relative*relative, bits-best.Bits) >= 1 {
				continue
			}
			table, err := d.fit()
			if err > tol {
				break
			}
			best = Clock{bits, d.tau(), d.scale, err, func() []float64 { return table }}
		}
	}
	return best, nil
}

// formulaClock uses the table of dial.start, whose error is bounded by tailError.
func formulaClock(kappa, tol float64) Clock {
	const ratio, leastReadings = 1.25, 8
	d := dial{kappa, 2, ratio * kappa}
	readings := func() float64 { return math.Ldexp(d.tau()/kappa, d.bits) }
	bound := func() float64 { return tailError(readings(), kappa) * kappa / math.Pow(readings(), 3) }
	for readings() < leastReadings || bound() > tol {
		d.bits++
	}
	return Clock{d.bits, d.tau(), d.scale, bound(), sync.OnceValue(func() []float64 {
		if d.bits > tableBits {
			return nil
		}
		return d.start()
	})}
}

// A dial is a clock whose table is yet to be chosen.
type dial struct {
	kappa float64
	bits  int
	scale float64
}

// tau leaves as wide a gap between 1 and -1, where the readings wrap around, as there is about 0.
func (d dial) tau() float64 { return 0.5 / (1 + 1/d.kappa) }

// start is 1/l, less the blur of a reading whose variance is 1/4, and clamped.
func (d dial) start() []float64 {
	table := make([]float64, 1<<d.bits)
	for y := 1; y < len(table)/2; y++ {
		table[y] = min(float64(len(table))*d.tau()/d.scale/float64(y)*(1-0.25/float64(y*y)), 1)
		table[len(table)-y] = -table[y]
	}
	return table
}

// fit improves the table by least squares within [-1, 1], by projected gradients with momentum.
func (d dial) fit() (table []float64, err float64) {
	const steps = 40
	table = d.start()
	r := d.newResponse(max(2<<d.bits, 512))
	// The P_y(l) are positive and sum to 1, so the largest weight that a reading gets bounds the curvature.
	curvature := slices.Max(r.gather(slices.Repeat([]float64{1}, r.last-r.first+1)))
	ahead := slices.Clone(table)
	for step := range steps {
		gradient := r.gather(r.errors(ahead))
		momentum := float64(step) / float64(step+3)
		for y := 1; y < len(table)/2; y++ {
			mirror := len(table) - y
			next := max(-1, min(ahead[y]-(gradient[y]-gradient[mirror])/curvature, 1))
			ahead[y] = next + momentum*(next-table[y])
			table[y], table[mirror], ahead[mirror] = next, -next, -ahead[y]
		}
	}
	return table, d.worst(table)
}

// worst bounds the error of a table from 16 or more samples to its shortest period. Between samples
// a curve leaves its chord by an eighth of the second difference; this allows twice that.
func (d dial) worst(table []float64) (err float64) {
	e := d.newResponse(max(16<<d.bits, 4096)).errors(table)
	for i := 1; i < len(e)-1; i++ {
		bend := math.Abs(e[i-1]-2*e[i]+e[i+1]) / 4
		err = max(err, max(math.Abs(e[i-1]), math.Abs(e[i]), math.Abs(e[i+1]))+bend)
	}
	return err * d.scale
}

// A response evaluates sum of P_y(l) table[y] at Tau l = k/len(fine), for the k that cover [1/kappa, 1].
// It is a trigonometric polynomial: the table's transform times the window's autocorrelation.
type response struct {
	dial
	first, last     int
	autocorrelation []float64
	coarse, fine    []complex128
}

func (d dial) newResponse(points int) response {
	m := 1 << d.bits
	r := response{dial: d, autocorrelation: make([]float64, m), coarse: make([]complex128, m), fine: make([]complex128, points)}
	r.first = max(int(float64(points)*d.tau()/d.kappa), 1)
	r.last = max(int(math.Ceil(float64(points)*d.tau())), r.first+2)
	for lag := range m {
		sin, cos := math.Sincos(math.Pi * float64(lag) / float64(m))
		r.autocorrelation[lag] = (float64(m-lag)*cos + sin/math.Sin(math.Pi/float64(m))) / float64(m)
	}
	r.autocorrelation[0] /= 2 // the negative lags are the conjugates, so twice the real part stands for both
	return r
}

// errors returns the response less 1/(scale l), from first to last.
func (r response) errors(table []float64) []float64 {
	load(r.coarse, 0, table)
	r.transfer(r.coarse, r.fine)
	e := make([]float64, r.last-r.first+1)
	for i := range e {
		e[i] = real(r.fine[r.first+i]) - float64(len(r.fine))*r.tau()/r.scale/float64(r.first+i)
	}
	return e
}

// gather is the transpose of the response: for each y, the sum of P_y(l) weights[l].
func (r response) gather(weights []float64) []float64 {
	load(r.fine, r.first, weights)
	r.transfer(r.fine, r.coarse)
	sums := make([]float64, len(r.coarse))
	for y, z := range r.coarse {
		sums[y] = real(z)
	}
	return sums
}

// transfer blurs the values on one grid by the window, and leaves the result in the other's real parts.
func (r response) transfer(from, to []complex128) {
	numeric.FFT(from)
	clear(to)
	for lag, weight := range r.autocorrelation {
		weight *= 2 / float64(len(r.coarse))
		to[lag] = complex(weight*real(from[lag]), -weight*imag(from[lag]))
	}
	numeric.FFT(to)
}

func load(grid []complex128, at int, values []float64) {
	clear(grid)
	for i, v := range values {
		grid[at+i] = complex(v, 0)
	}
}

package numeric

import (
	"math"
	"math/bits"
	"math/cmplx"
	"slices"
	"sync"
	"sync/atomic"
)

// FFT replaces x, of any length n, by X[k] = sum over j of x[j] * exp(-2 pi i jk/n).
//
// gonum's transforms do not serve here: one is quadratic at prime lengths, and the other errs by 1e-11.
func FFT(x []complex128) {
	if n := len(x); n&(n-1) == 0 {
		radix2(x)
	} else {
		bluestein(x)
	}
}

// InverseFFT undoes FFT.
func InverseFFT(x []complex128) {
	for i, v := range x {
		x[i] = cmplx.Conj(v)
	}
	FFT(x)
	scale := 1 / float64(len(x))
	for i, v := range x {
		x[i] = complex(real(v)*scale, -imag(v)*scale)
	}
}

// AlongAxes applies a transform to every line, along every axis, of a row-major table.
func AlongAxes(table []complex128, dims []int, transform func([]complex128)) {
	stride := len(table)
	for _, n := range dims {
		if stride /= n; stride == 1 {
			for start := 0; start < len(table); start += n {
				transform(table[start : start+n])
			}
			continue
		}
		lines := make([]complex128, n*min(tile, stride))
		for block := range slices.Chunk(table, n*stride) {
			for first := 0; first < stride; first += tile {
				transformColumns(block[first:], stride, lines[:n*min(tile, stride-first)], n, transform)
			}
		}
	}
}

// tile is the number of neighbouring columns that are read together, since they share cache lines.
const tile = 8

// transformColumns transforms the first columns, of n entries each, as many as lines has room for.
func transformColumns(table []complex128, stride int, lines []complex128, n int, transform func([]complex128)) {
	width := len(lines) / n
	for i := range n {
		for j, v := range table[i*stride:][:width] {
			lines[j*n+i] = v
		}
	}
	for line := range slices.Chunk(lines, n) {
		transform(line)
	}
	for i := range n {
		for j := range width {
			table[i*stride+j] = lines[j*n+i]
		}
	}
}

// CeilPow2 is the least power of two that is at least n.
func CeilPow2(n int) int { return 1 << bits.Len(uint(max(n, 1)-1)) }

// twiddles caches the levels up to 2^21 entries. Longer ones would take as much memory as the table that they serve.
var twiddles [21]struct {
	once   sync.Once
	values []complex128
}

// twiddlesAt lists exp(-i pi k / 2^level) for k < 2^level.
func twiddlesAt(level int) []complex128 {
	if level >= len(twiddles) {
		return newTwiddles(1 << level)
	}
	t := &twiddles[level]
	t.once.Do(func() { t.values = newTwiddles(1 << level) })
	return t.values
}

func newTwiddles(half int) []complex128 {
	values := make([]complex128, half)
	for k := range values {
		if quarter := max(half/2, 1); k >= quarter {
			values[k] = values[k-quarter] * -1i
		} else {
			values[k] = cmplx.Rect(1, -math.Pi*float64(k)/float64(half))
		}
	}
	return values
}

func radix2(x []complex128) {
	if len(x) < 2 {
		return
	}
	levels := bits.TrailingZeros(uint(len(x)))
	for i := range x {
		if j := int(bits.Reverse64(uint64(i)) >> (64 - levels)); i < j {
			x[i], x[j] = x[j], x[i]
		}
	}
	butterflies(x, levels)
}

// butterflies works depth first, so that all but the top levels run in cache.
func butterflies(x []complex128, levels int) {
	const inCache = 10
	from := 0
	if levels > inCache {
		butterflies(x[:len(x)/2], levels-1)
		butterflies(x[len(x)/2:], levels-1)
		from = levels - 1
	}
	for ; from+1 < levels; from += 2 { // two levels at a time
		inner, outer := twiddlesAt(from), twiddlesAt(from+1)
		half := len(inner)
		lowOuter, highOuter := outer[:half], outer[half:][:half]
		for start := 0; start < len(x); start += 4 * half {
			p, q, r, s := x[start:][:half], x[start+half:][:half], x[start+2*half:][:half], x[start+3*half:][:half]
			for k, factor := range inner {
				second, fourth := q[k]*factor, s[k]*factor
				a, b, c, d := p[k]+second, p[k]-second, (r[k]+fourth)*lowOuter[k], (r[k]-fourth)*highOuter[k]
				p[k], q[k], r[k], s[k] = a+c, b+d, a-c, b-d
			}
		}
	}
	if from < levels {
		w := twiddlesAt(from)
		low, high := x[:len(w)], x[len(w):][:len(w)]
		for k, factor := range w {
			a, b := low[k], high[k]*factor
			low[k], high[k] = a+b, a-b
		}
	}
}

// chirp is what the transforms of one length share.
type chirp struct{ phases, kernel []complex128 }

// chirps holds those of short lengths, since the axes of a grid ask for the same one many times.
var chirps [1 << 11]atomic.Pointer[chirp]

func chirpOf(n int) *chirp {
	if n >= len(chirps) {
		return newChirp(n)
	}
	if chirps[n].Load() == nil {
		chirps[n].Store(newChirp(n))
	}
	return chirps[n].Load()
}

func newChirp(n int) *chirp {
	size := CeilPow2(2*n - 1)
	c := &chirp{make([]complex128, n), make([]complex128, size)}
	for j := range c.phases {
		c.phases[j] = cmplx.Rect(1, -math.Pi*float64(j*j%(2*n))/float64(n))
		c.kernel[j] = cmplx.Conj(c.phases[j])
		c.kernel[(size-j)%size] = c.kernel[j]
	}
	radix2(c.kernel)
	return c
}

// bluestein writes jk as (j^2 + k^2 - (k-j)^2)/2, which turns the transform into a convolution.
func bluestein(x []complex128) {
	c := chirpOf(len(x))
	signal := make([]complex128, len(c.kernel))
	for j, phase := range c.phases {
		signal[j] = x[j] * phase
	}
	radix2(signal)
	for i, v := range c.kernel {
		signal[i] *= v
	}
	InverseFFT(signal)
	for k := range x {
		x[k] = signal[k] * c.phases[k]
	}
}

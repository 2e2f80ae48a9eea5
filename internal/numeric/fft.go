package numeric

import (
	"math"
	"math/bits"
	"math/cmplx"
	"slices"
	"sync"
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

// twiddles[level] holds exp(-i pi k / 2^level) for k < 2^level.
var twiddles [40]struct {
	once   sync.Once
	values []complex128
}

func twiddlesAt(level int) []complex128 {
	t := &twiddles[level]
	t.once.Do(func() {
		half := 1 << level
		t.values = make([]complex128, half)
		for k := range t.values {
			if quarter := max(half/2, 1); k >= quarter {
				t.values[k] = t.values[k-quarter] * -1i
			} else {
				t.values[k] = cmplx.Rect(1, -math.Pi*float64(k)/float64(half))
			}
		}
	})
	return t.values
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

// bluestein writes jk as (j^2 + k^2 - (k-j)^2)/2, which turns the transform into a convolution.
func bluestein(x []complex128) {
	n := len(x)
	size := CeilPow2(2*n - 1)
	chirp, signal, kernel := make([]complex128, n), make([]complex128, size), make([]complex128, size)
	for j := range chirp {
		chirp[j] = cmplx.Rect(1, -math.Pi*float64(j*j%(2*n))/float64(n))
		signal[j] = x[j] * chirp[j]
		kernel[j] = cmplx.Conj(chirp[j])
		kernel[(size-j)%size] = kernel[j]
	}
	radix2(signal)
	radix2(kernel)
	for i, v := range kernel {
		signal[i] *= v
	}
	InverseFFT(signal)
	for k := range x {
		x[k] = signal[k] * chirp[k]
	}
}

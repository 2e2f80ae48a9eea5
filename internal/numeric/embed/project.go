package embed

import (
	"math"
	"math/cmplx"

	"example.com/circ2qasm/internal/numeric"
)

// projection returns the function that takes the transform of a row to that of its free entries alone.
func projection(free []bool, isReal bool) func(values []complex128) {
	if isReal && len(free) > 1 {
		return realProjection(free)
	}
	return func(values []complex128) {
		numeric.InverseFFT(values)
		for j, isFree := range free {
			if !isFree {
				values[j] = 0
			}
		}
		numeric.FFT(values)
	}
}

// realProjection takes transforms of half the length, with a row's even entries as real parts and its odd ones as imaginary.
func realProjection(free []bool) func(values []complex128) {
	half := len(free) / 2
	turns := make([]complex128, half)
	for k := range turns {
		turns[k] = cmplx.Rect(1, math.Pi*float64(k)/float64(half))
	}
	return func(values []complex128) {
		low, high := values[:half], values[half:]
		for k, turn := range turns {
			high[k] = (low[k]+high[k])*0.5 + (low[k]-high[k])*turn*0.5i
		}
		numeric.InverseFFT(high)
		for j, z := range high {
			var even, odd float64
			if free[2*j] {
				even = real(z)
			}
			if free[2*j+1] {
				odd = imag(z)
			}
			low[j] = complex(even, odd)
		}
		numeric.FFT(low)
		for k := range low {
			high[k] = cmplx.Conj(low[-k&(half-1)])
		}
		for k, turn := range turns {
			even, odd := (low[k]+high[k])*0.5, (low[k]-high[k])*cmplx.Conj(turn)*-0.5i
			low[k], high[k] = even+odd, even-odd
		}
	}
}

package reference

import (
	"math"
	"math/bits"
	"math/cmplx"

	"gonum.org/v1/gonum/cmplxs"
	"gonum.org/v1/gonum/dsp/fourier"
)

// transform takes, in place, the unscaled Fourier transform of a row-major table along each of its
// leading axes. The forward one has the minus sign.
func (e *Evaluator) transform(table []complex128, dims []int, forward bool) {
	stride := len(table)
	for _, n := range dims {
		if stride /= n; n == 1 || !e.spend(float64(len(table)*bits.Len(uint(n)))*4) {
			continue
		}
		plan := e.plan(n)
		if plan == nil {
			return
		}
		line := make([]complex128, n)
		for lane := range len(table) / n {
			start := lane/stride*stride*n + lane%stride
			for j := range line {
				line[j] = table[start+j*stride]
			}
			plan(line)
			for k, a := range line {
				if !forward && k > 0 {
					k = n - k
				}
				table[start+k*stride] = a
			}
		}
	}
}

// plan returns the forward transform of one length, or nil if there is no room for it.
func (e *Evaluator) plan(n int) func(line []complex128) {
	if e.plans[n] != nil {
		return e.plans[n]
	}
	const largestRadix = 31 // gonum's time grows with the prime factors of n
	rough := n
	for p := 2; p <= largestRadix; p++ {
		for rough%p == 0 {
			rough /= p
		}
	}
	const chirpTables = 3 // it is up to four times as long
	if rough > 1 && e.reserveTable(chirpTables*n) {
		e.plans[n] = chirpPlan(n)
	} else if rough == 1 {
		fft := fourier.NewCmplxFFT(n)
		e.plans[n] = func(line []complex128) { fft.Coefficients(line, line) }
	}
	return e.plans[n]
}

// chirpPlan is Bluestein's method: 2jk = j^2 + k^2 - (k-j)^2 makes the transform a convolution.
func chirpPlan(n int) func(line []complex128) {
	length := 1 << bits.Len(uint(2*n))
	fft := fourier.NewCmplxFFT(length)
	chirp, filter, buffer := make([]complex128, n), make([]complex128, length), make([]complex128, length)
	for j := range chirp {
		chirp[j] = cmplx.Rect(1, -math.Pi*float64(int64(j)*int64(j)%int64(2*n))/float64(n))
		tap := cmplx.Conj(chirp[j]) / complex(float64(length), 0)
		filter[j], filter[(length-j)%length] = tap, tap
	}
	fft.Coefficients(filter, filter)
	return func(line []complex128) {
		clear(buffer[n:])
		cmplxs.MulTo(buffer[:n], line, chirp)
		cmplxs.Mul(fft.Coefficients(buffer, buffer), filter)
		cmplxs.MulTo(line, fft.Sequence(buffer, buffer)[:n], chirp)
	}
}

package analysis

import (
	"math"
	"math/cmplx"
	"slices"

	"example.com/circ2qasm/internal/numeric"
)

// mirrors gives for each term the one at the opposite offset, or -1.
func (s *Stencil) mirrors() []int32 {
	terms, axes := len(s.Values), len(s.Shape)
	if dims, cells, ok := s.Shape.Dims(2 * terms); ok && s.wraps() && s.Small() {
		return s.mirrorsOnGrid(dims, cells)
	}
	both := offsets{small: make([]int, 0, 2*terms*axes)}
	both.pushFrom(&s.offsets, 0, terms*axes)
	for t := terms - 1; t >= 0; t-- {
		for axis := range axes {
			both.pushNegated(&s.offsets, t*axes+axis)
		}
	}
	for axis, size := range s.Shape {
		if !s.Open[axis] {
			both.wrap(axis, axes, size)
		}
	}
	mirrors := slices.Repeat([]int32{-1}, terms)
	order := both.sorted(2*terms, axes)
	for i := 1; i < len(order); i++ {
		if both.compare(int(order[i-1]), int(order[i]), axes) == 0 {
			mirrors[order[i-1]] = int32(2*terms-1) - order[i]
		}
	}
	return mirrors
}

// mirrorsOnGrid is mirrors without sorting, for terms that fill much of their ring.
func (s *Stencil) mirrorsOnGrid(dims []int, cells int) []int32 {
	termAt, mirrors := slices.Repeat([]int32{-1}, cells), make([]int32, len(s.Values))
	for t := range mirrors {
		termAt[s.place(t, dims)] = int32(t)
	}
	for t := range mirrors {
		opposite := 0
		for axis, n := range dims {
			opposite = opposite*n + mod(-s.Int(t, axis), n)
		}
		mirrors[t] = termAt[opposite]
	}
	return mirrors
}

func (s *Stencil) isHermitian() bool {
	// Most rows fail on the two ends, which mirror each other unless an offset is half of its ring.
	if last := len(s.Values) - 1; len(s.Shape) == 1 && last > 1 {
		if first := cmplx.Conj(s.Values[0]); first != s.Values[last] && first != s.Values[last-1] {
			return false
		}
	}
	for t, mirror := range s.mirrors() {
		if mirror < 0 || s.Values[t] != cmplx.Conj(s.Values[mirror]) {
			return false
		}
	}
	return true
}

// rounding bounds the spectral effect of one rounding in each term. The signs of many do not line up.
func (s *Stencil) rounding() float64 {
	return epsilon * min(numeric.Norm1(s.Values)/2, 2*numeric.Norm2(s.Values))
}

// peak bounds the norm from above: by the sum of the moduli, or for many terms by an FFT.
func (s *Stencil) peak() float64 {
	const few, largest = 64, 1 << 22
	mass := numeric.Norm1(s.Values)
	_, dims, ok := s.box(largest)
	if len(s.Values) <= few || !ok {
		return mass
	}
	margin := 1.0
	for axis, extent := range dims {
		dims[axis] = 2 * numeric.CeilPow2(extent)
		if size := rowsOf(s.Shape[axis:axis+1], dims[axis]); size > 0 && !s.Open[axis] {
			dims[axis] = size
		} else {
			margin *= math.Sqrt2 // a wave of degree d loses at most cos(pi d/M) between M samples
		}
	}
	if volume(dims) > largest {
		return mass
	}
	symbol := s.grid(nil, dims)
	numeric.AlongAxes(symbol, dims, numeric.FFT)
	return min(mass, margin*numeric.NormMax(symbol))
}

// cleaned takes rounding noise, of at most the given Euclidean norm, out of the terms: it restores
// the symmetries that hold to within it, and drops the parts that it could have made.
// It then cuts the smallest terms, up to a weight of tail. All that it changes goes into Err.
func (s *Stencil) cleaned(noise, tail float64) *Stencil {
	if len(s.Values) == 0 || !finite(total(s.Values)) {
		return s
	}
	values := slices.Clone(s.Values)
	restoreSymmetries(values, s.mirrors(), noise)
	floor := noiseFloor(values, noise)
	for t, v := range values {
		values[t] = complex(above(real(v), floor), above(imag(v), floor))
	}
	cutTail(values, tail)
	change := s.withErr(0)
	change.Values = make([]complex128, len(values))
	for t, v := range values {
		change.Values[t] = v - s.Values[t]
	}
	err := numeric.Norm1(change.Values)
	if err > max(2*tail, 4*noise) {
		err = change.peak()
	}
	result := s.withErr(s.Err + err)
	result.Values = values
	if slices.Contains(values, 0) {
		return result.Filter(func(t int) bool { return values[t] != 0 })
	}
	return result
}

// noiseFloor is the size up to which one of the values may be noise alone.
func noiseFloor(values []complex128, noise float64) float64 {
	return max(noise/math.Sqrt(float64(len(values))), min(noise, epsilon*numeric.NormMax(values)))
}

func above(x, floor float64) float64 {
	if math.Abs(x) <= floor {
		return 0
	}
	return x
}

// restoreSymmetries makes the terms real or imaginary, and makes each part even or odd, if that moves them by at most noise.
func restoreSymmetries(values []complex128, mirrors []int32, noise float64) {
	if noise == 0 {
		return
	}
	parts := [2][]float64{make([]float64, len(values)), make([]float64, len(values))}
	for t, v := range values {
		parts[0][t], parts[1][t] = real(v), imag(v)
	}
	for _, part := range parts {
		for _, sign := range []float64{1, -1} { // a part that is both even and odd ends up 0
			symmetrise(part, mirrors, sign, noise)
		}
	}
	for t := range values {
		values[t] = complex(parts[0][t], parts[1][t])
	}
}

func symmetrise(part []float64, mirrors []int32, sign, noise float64) {
	projected := func(t int) float64 {
		if mirrors[t] < 0 {
			return 0
		}
		return part[t]/2 + sign*part[mirrors[t]]/2
	}
	moved := 0.0
	for t, x := range part {
		step := (projected(t) - x) / noise
		if moved += step * step; moved > 1 {
			return
		}
	}
	for t, mirror := range mirrors {
		if x := projected(t); mirror < 0 {
			part[t] = 0
		} else if int(mirror) >= t {
			part[mirror], part[t] = sign*x, x
		}
	}
}

// cutTail zeroes the smallest values, a whole octave at a time so that equal ones fare alike.
func cutTail(values []complex128, tail float64) {
	const octaves = 1 << 11
	if tail == 0 {
		return
	}
	octave := func(v complex128) int { return int(math.Float64bits(roughly(v)) >> 52) }
	var weights [octaves]float64
	for _, v := range values {
		weights[octave(v)] += roughly(v)
	}
	kept := 0
	for ; kept < octaves && weights[kept] <= tail; kept++ {
		tail -= weights[kept]
	}
	for t, v := range values {
		if octave(v) < kept {
			values[t] = 0
		}
	}
}

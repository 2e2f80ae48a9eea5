package analysis

import (
	"math"
	"math/cmplx"
	"slices"

	"example.com/circ2qasm/internal/numeric"
	"example.com/circ2qasm/ir/operator"
)

// certified takes the chance out of the upper end of a Lanczos bound, for a stencil with a narrow band or one axis.
// That end is true if the level less the matrix in question is positive definite, which a factorisation shows.
func (a *Analyzer) certified(n operator.Node, q query, bound Interval) Interval {
	s := a.exactStencil(n)
	if s == nil || math.IsInf(bound.Hi, 0) || q == smallestSingular && bound.Hi >= 0 {
		return bound
	}
	size := numeric.Norm1(s.Values)
	if len(s.Values) > wideStencil {
		size = s.peak()
	}
	f := form{s.withErr(0), q, bound.Hi / size}
	f.Values = divided(s.Values, size)
	if q.direction == 0 {
		f.level *= math.Abs(f.level)
	}
	test, rounding := f.cheapestTest()
	if test == nil || !(rounding <= fair/8*math.Abs(f.level)) {
		return bound
	}
	if f.level += rounding; !test(f) {
		return Interval{bound.Lo, math.Inf(1)}
	}
	proved := f.level + rounding
	if q.direction == 0 {
		proved = math.Copysign(math.Sqrt(math.Abs(proved)), proved)
	}
	return Interval{bound.Lo, proved*size + s.Err}
}

// form is the Hermitian matrix level - sign*X, where X is A'A or a Hermitian part as the query says, and ||A|| <= 1.
type form struct {
	*Stencil
	query
	level float64
}

// cheapestTest returns a test of positive definiteness, if one is affordable, and bounds its backward error.
func (f form) cheapestTest() (test func(form) bool, rounding float64) {
	work := 2e7
	if f.query == smallestSingular { // its iteration is the longest too
		work = 1.1e8
	}
	dims, rows, _ := f.Shape.Dims(maxVector)
	n, width := float64(rows), float64(f.width(dims)+1)
	banded, toeplitz := n*(width*width/2+float64(len(f.Values)*len(f.Values))), 6*n*n
	switch {
	case len(dims) == 1 && toeplitz <= min(banded, work):
		return form.bySchur, epsilon * n * n
	case banded <= work && n*width <= maxBandEntries/4:
		return form.byCholesky, 8 * epsilon * width * width
	}
	return nil, 0
}

// width is the half-width of the form's band.
func (f form) width(dims []int) int {
	below, above := 0, 0
	for t := range f.Values {
		f.walkDiagonal(t, dims, func(row, column, length int) {
			if length > 0 {
				below, above = max(below, row-column), max(above, column-row)
			}
		})
	}
	if f.direction != 0 {
		return max(below, above)
	}
	return min(below+above, volume(dims)-1)
}

// byCholesky factors the band, of which row i holds the columns from i - width to i.
func (f form) byCholesky() bool {
	dims, rows, _ := f.Shape.Dims(maxVector)
	width := f.width(dims)
	band := make([]complex128, rows*(width+1))
	row := func(i int) []complex128 { return band[(i+1)*width:] }
	f.eachHalf(dims, func(i, k int, v complex128) {
		if i < k {
			i, k, v = k, i, cmplx.Conj(v)
		} else if i == k {
			v *= 2
		}
		row(i)[k] -= scale(v, f.sign)
	})
	for i := range rows {
		own, first := row(i), max(0, i-width)
		own[i] += complex(f.level, 0)
		for k := first; k <= i; k++ {
			other, rest := row(k), own[k]
			for j, v := range own[first:k] {
				rest -= v * cmplx.Conj(other[first+j])
			}
			switch {
			case k < i:
				own[k] = numeric.Over(rest, real(other[k]))
			case real(rest) > 0:
				own[k] = complex(math.Sqrt(real(rest)), 0)
			default:
				return false
			}
		}
	}
	return true
}

// eachHalf visits terms that add up to a matrix Y with X = Y + Y'.
func (f form) eachHalf(dims []int, visit func(i, k int, v complex128)) {
	type stretch struct {
		row, column, length int
		value               complex128
	}
	var open []stretch
	starting := map[int][]stretch{}
	for t, v := range f.Values {
		f.walkDiagonal(t, dims, func(row, column, length int) {
			starting[row] = append(starting[row], stretch{row, column, length, v})
		})
	}
	for i := range volume(dims) {
		open = slices.DeleteFunc(append(open, starting[i]...), func(s stretch) bool { return i >= s.row+s.length })
		for _, s := range open {
			k := s.column + i - s.row
			if f.direction != 0 {
				visit(i, k, scale(s.value*cmplx.Conj(f.direction), 0.5))
				continue
			}
			for _, r := range open {
				visit(k, r.column+i-r.row, scale(cmplx.Conj(s.value)*r.value, 0.5))
			}
		}
	}
}

// bySchur factors the form of a Toeplitz matrix from four vectors: moved one step down its diagonal,
// the form changes by p p' + q q' - u u' - v v'.
func (f form) bySchur() bool {
	rows := rowsOf(f.Shape, maxVector)
	diagonals := f.opened(0).grid([]int{1 - rows}, []int{2*rows - 1})
	entry := func(i, k int) complex128 { return diagonals[rows-1+k-i] }
	p, q, v := make([]complex128, rows), make([]complex128, rows), make([]complex128, rows)
	for i := range p {
		if f.direction != 0 {
			p[i] = scale(entry(i, 0)*cmplx.Conj(f.direction)+cmplx.Conj(entry(0, i))*f.direction, 0.5)
			continue
		}
		for j := range rows {
			p[i] += cmplx.Conj(entry(j, i)) * entry(j, 0)
		}
		if i > 0 { // a column gains an entry at its top, and loses its last
			q[i], v[i] = cmplx.Conj(entry(rows-1, i-1)), cmplx.Conj(entry(0, i))
		}
	}
	if f.sign < 0 {
		q, v = v, q
	}
	corner := f.level - f.sign*real(p[0])
	if !(corner > 0) {
		return false
	}
	u := divided(p, -f.sign*math.Sqrt(corner))
	copy(p, u)
	p[0], u[0] = complex(math.Sqrt(corner), 0), 0
	for range rows - 1 {
		p, q, u, v = p[:len(p)-1], q[1:], u[1:], v[1:]
		rotateInto(p, q)
		rotateInto(u, v)
		reflection := u[0] / p[0]
		size := cmplx.Abs(reflection)
		if !(size < 1) {
			return false
		}
		shrink := math.Sqrt((1 - size) * (1 + size))
		for i := range p { // a hyperbolic rotation, in the mixed form that is stable
			p[i] = scale(p[i]-cmplx.Conj(reflection)*u[i], 1/shrink)
			u[i] = scale(u[i], shrink) - reflection*p[i]
		}
	}
	return true
}

// rotateInto clears y[0], and keeps x x' + y y'.
func rotateInto(x, y []complex128) {
	if y[0] == 0 {
		return
	}
	size := math.Hypot(cmplx.Abs(x[0]), cmplx.Abs(y[0]))
	cos, sin := numeric.Over(x[0], size), numeric.Over(y[0], size)
	for i := range x {
		x[i], y[i] = x[i]*cmplx.Conj(cos)+y[i]*cmplx.Conj(sin), y[i]*cos-x[i]*sin
	}
}

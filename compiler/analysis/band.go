package analysis

import (
	"math"
	"math/cmplx"
	"slices"

	"example.com/circ2qasm/internal/numeric"
	"example.com/circ2qasm/ir/operator"
)

// maxBandEntries limits the storage of a factorisation.
const maxBandEntries = 1 << 24

// band is a matrix, and then its LU factors with row exchanges, near the diagonal.
// Row i holds the columns from i-width to i+2*width, as far as there are any.
type band struct {
	rows, width, stride int
	data                []complex128
	pivots              []int
}

// span is the part of row i from column first to column last.
func (b *band) span(i, first, last int) []complex128 {
	start := i*b.stride - min(max(0, i-b.width), b.rows-b.stride)
	return b.data[start+first : start+last+1]
}

// folded interleaves the two ends of the indices, which brings the corners of a ring next to the diagonal.
func folded(i, rows int) int {
	if 2*i < rows {
		return 2 * i
	}
	return 2*(rows-1-i) + 1
}

func unfolded(i, _ int) int { return i }

// entries returns a way to visit the entries of n, and bounds what it leaves out. Without a stencil they are probed.
func (a *Analyzer) entries(n operator.Node, m *linear, work float64) (each func(visit func(i, k int, v complex128) bool), err float64) {
	if s := a.exactStencil(n); s != nil {
		dims, _, _ := s.Shape.Dims(maxVector)
		return func(visit func(i, k int, v complex128) bool) {
			for t, more := 0, true; t < len(s.Values) && more; t++ {
				s.walkDiagonal(t, dims, func(row, column, length int) {
					for j := 0; j < length && more; j++ {
						more = visit(row+j, column+j, s.Values[t])
					}
				})
			}
		}, s.Err
	}
	if 2*m.cost*float64(m.rows) > work {
		return nil, 0
	}
	type entry struct {
		row   int
		value complex128
	}
	var columns [][]entry
	return func(visit func(i, k int, v complex128) bool) {
		for k := 0; k < m.rows && !a.cancelled(); k++ {
			if k == len(columns) {
				columns = append(columns, nil)
				for i, v := range m.column(k) {
					if !(roughly(v) <= m.err/4) {
						columns[k] = append(columns[k], entry{i, v})
					}
				}
			}
			if slices.ContainsFunc(columns[k], func(e entry) bool { return !visit(e.row, k, e.value) }) {
				return
			}
		}
	}, m.err * math.Sqrt(float64(m.rows))
}

// bandSolver factors n if its band, as it stands or folded, is narrow enough for the given work.
func (a *Analyzer) bandSolver(n operator.Node, m *linear, work float64) *linear {
	each, err := a.entries(n, m, work)
	if each == nil {
		return nil
	}
	rows := m.rows
	affordable := func(width int) bool {
		size, w := float64(rows), float64(width)
		return size*min(2*w*w, size*size/3) <= work && rows*min(rows, 3*width+1) <= maxBandEntries
	}
	straight, bent := 0, 0
	each(func(i, k int, _ complex128) bool {
		d := folded(i, rows) - folded(k, rows)
		straight, bent = max(straight, i-k, k-i), max(bent, d, -d)
		return affordable(min(straight, bent))
	})
	width, place := min(straight, bent), unfolded
	if !affordable(width) {
		return nil
	}
	if bent < straight {
		place = folded
	}
	b := &band{rows: rows, width: width, stride: min(rows, 3*width+1)}
	b.data = make([]complex128, rows*b.stride)
	each(func(i, k int, v complex128) bool {
		b.span(place(i, rows), place(k, rows), place(k, rows))[0] += v
		return true
	})
	size := numeric.NormMax(b.data)
	if size == 0 || !a.factor(b, epsilon*size) {
		return nil
	}
	inverse := &linear{rows: rows, cost: float64(rows * (b.stride + 16))}
	inverse.apply = func(x []complex128, adjoint bool) []complex128 {
		y, result := make([]complex128, rows), make([]complex128, rows)
		for i, v := range x {
			y[place(i, rows)] = v
		}
		if adjoint {
			b.solveAdjoint(y)
		} else {
			b.solve(y)
		}
		for i := range result {
			result[i] = y[place(i, rows)]
		}
		return result
	}
	inverse.backward = err + 2*epsilon*math.Sqrt(float64(width+1))*max(m.norm, cmplx.Abs(b.span(rows-1, rows-1, rows-1)[0]))
	return inverse
}

// factor eliminates in place. A pivot below tiny is raised to it, which is within the rounding allowed for.
func (a *Analyzer) factor(b *band, tiny float64) bool {
	b.pivots = make([]int, b.rows)
	for j := range b.rows {
		if j%64 == 0 && a.cancelled() {
			return false
		}
		bottom, right, pivot := min(b.rows-1, j+b.width), min(b.rows-1, j+2*b.width), j
		for i := j; i <= bottom; i++ {
			if roughly(b.span(i, j, j)[0]) > roughly(b.span(pivot, j, j)[0]) {
				pivot = i
			}
		}
		b.pivots[j] = pivot
		top, other := b.span(j, j, right), b.span(pivot, j, right)
		for k := range top {
			top[k], other[k] = other[k], top[k]
		}
		if roughly(top[0]) < tiny {
			top[0] = complex(tiny, 0)
		}
		for i := j + 1; i <= bottom; i++ {
			if row := b.span(i, j, right); row[0] != 0 {
				row[0] /= top[0]
				addMultiple(row[1:], -row[0], top[1:])
			}
		}
	}
	return true
}

func (b *band) solve(x []complex128) {
	for j, pivot := range b.pivots {
		x[j], x[pivot] = x[pivot], x[j]
		for i := j + 1; i <= min(b.rows-1, j+b.width); i++ {
			x[i] -= b.span(i, j, j)[0] * x[j]
		}
	}
	for j := b.rows - 1; j >= 0; j-- {
		row, sum := b.span(j, j, min(b.rows-1, j+2*b.width)), x[j]
		for k, v := range row[1:] {
			sum -= v * x[j+1+k]
		}
		x[j] = sum / row[0]
	}
}

// solveAdjoint solves with the transpose, between two conjugations.
func (b *band) solveAdjoint(x []complex128) {
	numeric.Conjugate(x)
	for j := range b.rows {
		row := b.span(j, j, min(b.rows-1, j+2*b.width))
		x[j] /= row[0]
		addMultiple(x[j+1:], -x[j], row[1:])
	}
	for j := b.rows - 1; j >= 0; j-- {
		for i := j + 1; i <= min(b.rows-1, j+b.width); i++ {
			x[j] -= b.span(i, j, j)[0] * x[i]
		}
		x[j], x[b.pivots[j]] = x[b.pivots[j]], x[j]
	}
	numeric.Conjugate(x)
}

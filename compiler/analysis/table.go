package analysis

import (
	"math"
	"math/big"
	"math/cmplx"

	"example.com/circ2qasm/internal/numeric"
	"example.com/circ2qasm/internal/numeric/linalg"
)

// table holds one square block of an operator for each frequency of its leading, circulant axes.
// With blocks of one row those are eigenvalues, and with one block it is a dense matrix.
// Operations on a nil table give nil.
type table struct {
	rows int
	data []complex128 // by frequency, row and column
	err  float64      // bounds the spectral error of each block, all rounding included

	largest float64                  // caches norm
	spectra map[complex128][]float64 // caches values
}

func (t *table) count() int { return len(t.data) / (t.rows * t.rows) }

func (t *table) block(k int) *linalg.Matrix {
	size := t.rows * t.rows
	return &linalg.Matrix{Rows: t.rows, Cols: t.rows, Data: t.data[k*size : (k+1)*size : (k+1)*size]}
}

func (t *table) blank() *table { return &table{rows: t.rows, data: make([]complex128, len(t.data))} }

// norm bounds the norms of the blocks, and is exact unless there are many.
func (t *table) norm() float64 {
	const cheap = 1 << 21
	switch {
	case t.largest != 0:
	case t.rows == 1:
		t.largest = numeric.NormMax(t.data)
	case len(t.data)*t.rows <= cheap || t.count() == 1:
		for _, sigma := range t.values(0) {
			t.largest = max(t.largest, sigma)
		}
	default:
		for k := range t.count() {
			t.largest = max(t.largest, numeric.Norm2(t.block(k).Data))
		}
	}
	return t.largest
}

// noise is the rounding of one backward stable step on the blocks.
func (t *table) noise() float64 { return epsilon * math.Sqrt(float64(t.rows)) * t.norm() }

// values lists what a query of the given direction ranges over.
func (t *table) values(direction complex128) []float64 {
	if known, ok := t.spectra[direction]; ok {
		return known
	}
	values := make([]float64, 0, len(t.data)/t.rows)
	for k := range t.count() {
		values = append(values, matrixValues(t.block(k), direction)...)
	}
	if t.spectra == nil {
		t.spectra = map[complex128][]float64{}
	}
	t.spectra[direction] = values
	return values
}

func matrixValues(m *linalg.Matrix, direction complex128) []float64 {
	if direction == 0 {
		return linalg.SingularValues(m)
	}
	return linalg.HermitianValues(m.Scaled(cmplx.Conj(direction)))
}

// answer reads a query off the table.
func (t *table) answer(q query) Interval {
	best, err := nothing, t.err+t.noise()
	if t.rows > 1 {
		for _, x := range t.values(q.direction) {
			best = best.larger(q.rate(around(x, err)))
		}
		return best
	}
	for _, z := range t.data {
		x := real(z)*real(q.direction) + imag(z)*imag(q.direction)
		if q.direction == 0 {
			x = cmplx.Abs(z)
		}
		if !(q.sign*x+err <= best.Lo) {
			best = best.larger(q.rate(around(x, err)))
		}
	}
	return best
}

// transformed finishes a table that came from an FFT over the given axes: it restores the symmetries
// of an operator that is Hermitian or real, and counts the rounding.
func (t *table) transformed(dims []int, hermitian, isReal bool) *table {
	if hermitian {
		t.makeHermitian()
	}
	size, index := t.rows*t.rows, make([]int, len(dims))
	for k := 0; isReal && k < volume(dims); k++ {
		mirror := 0
		for axis, j := range index {
			if mirror *= dims[axis]; j > 0 {
				mirror += dims[axis] - j
			}
		}
		for i := 0; i < size && mirror >= k; i++ {
			x, y := &t.data[k*size+i], &t.data[mirror*size+i]
			mean := scale(*x, 0.5) + scale(cmplx.Conj(*y), 0.5)
			*y, *x = cmplx.Conj(mean), mean
		}
		advance(index, dims)
	}
	steps := 0.0
	for _, n := range dims {
		if steps = max(steps, 2); n&(n-1) != 0 {
			steps = 6 // such a length takes three transforms
		}
	}
	if steps > 0 {
		t.err += steps * epsilon * t.norm()
	}
	return t
}

func (t *table) makeHermitian() {
	for start := 0; start < len(t.data); start += t.rows * t.rows {
		for i := range t.rows {
			for k := i; k < t.rows; k++ {
				x, y := &t.data[start+i*t.rows+k], &t.data[start+k*t.rows+i]
				mean := scale(*x, 0.5) + scale(cmplx.Conj(*y), 0.5)
				*y, *x = cmplx.Conj(mean), mean
			}
		}
	}
}

func (t *table) scaled(z complex128) *table {
	if t == nil {
		return nil
	}
	result := t.blank()
	for i, v := range t.data {
		result.data[i] = v * z
	}
	result.largest = t.norm() * cmplx.Abs(z)
	result.err = times(t.err, cmplx.Abs(z)) + epsilon*result.largest/2
	return result
}

func (t *table) adjoint() *table {
	if t == nil {
		return nil
	}
	result := t.blank()
	result.err, result.largest = t.err, t.largest
	for start := 0; start < len(t.data); start += t.rows * t.rows {
		for i := range t.rows {
			for k := range t.rows {
				result.data[start+i*t.rows+k] = cmplx.Conj(t.data[start+k*t.rows+i])
			}
		}
	}
	return result
}

// addTables adds up count tables, and holds only one of them at a time.
func addTables(count int, term func(i int) *table) (sum *table) {
	for i := range count {
		t := term(i)
		if t == nil {
			return nil
		}
		if sum == nil {
			sum = t.blank()
		}
		for k, v := range t.data {
			sum.data[k] += v
		}
		sum.err += t.err + epsilon*t.norm()/2
	}
	return sum
}

func multiplyTables(x, y *table) *table {
	if x == nil || y == nil {
		return nil
	}
	result := x.blank()
	if x.rows == 1 {
		for k, v := range x.data {
			result.data[k] = v * y.data[k]
		}
	} else {
		for k := range x.count() {
			copy(result.block(k).Data, linalg.Mul(x.block(k), y.block(k)).Data)
		}
	}
	result.err = productErr(x.norm(), x.err+x.noise(), y.norm(), y.err)
	return result
}

// kronTables joins two tables of which the first has blocks of one row, or the second one block.
func kronTables(x, y *table) *table {
	if x == nil || y == nil {
		return nil
	}
	result := &table{rows: x.rows * y.rows, data: make([]complex128, 0, len(x.data)*len(y.data)), largest: x.norm() * y.norm()}
	if x.rows == 1 {
		for _, v := range x.data {
			for _, w := range y.data {
				result.data = append(result.data, v*w)
			}
		}
	} else {
		for k := range x.count() {
			result.data = append(result.data, linalg.Kron(x.block(k), y.block(0)).Data...)
		}
	}
	result.err = productErr(x.norm(), x.err+epsilon*x.norm()/2, y.norm(), y.err)
	return result
}

func (a *Analyzer) powerTable(t *table, exponent *big.Int) *table {
	if t == nil {
		return nil
	}
	if t.rows == 1 {
		result := t.blank()
		for k, v := range t.data {
			result.data[k] = power(v, exponent)
		}
		result.err = powerErr(t.norm(), t.err+t.noise(), exponent)
		return result
	}
	result := t
	for bit := exponent.BitLen() - 2; bit >= 0 && (result.norm() > 0 || result.err > 0); bit-- {
		if result = multiplyTables(result, result); exponent.Bit(bit) == 1 {
			result = multiplyTables(result, t)
		}
		if a.cancelled() || !(result.err < math.Inf(1)) {
			return nil
		}
	}
	return result
}

func (t *table) through(f function) *table {
	if t == nil {
		return nil
	}
	result := t.blank()
	for k := range t.count() {
		var err float64
		if t.rows == 1 {
			result.data[k], err = f.ofScalar(t.data[k], t.err)
		} else {
			var block *linalg.Matrix
			block, err = f.ofMatrix(t.block(k), t.err)
			copy(result.block(k).Data, block.Data)
		}
		result.err = max(result.err, err)
	}
	result.err += 2 * result.noise()
	return result
}

package analysis

import (
	"math"
	"math/big"
	"math/cmplx"
	"slices"

	"example.com/circ2qasm/internal/numeric"
	"example.com/circ2qasm/ir/operator"
)

// smallRing is the size up to which a whole table is quicker than finding out how much of it is needed.
const smallRing = 256

// functionStencil finds the row of f(C) on a ring that is no larger than its decay needs.
// It returns nil where the whole ring is needed.
func (a *Analyzer) functionStencil(n operator.Node, tol float64) *Stencil {
	of := a.operand(n)
	if !a.IsCirculant(n) || rowsOf(n.Info().Shape, smallRing) > 0 {
		return nil
	}
	f := a.function(n)
	slope, ok := a.slope(n, f)
	if !ok {
		return nil
	}
	inner := a.stencil(of, tol/2/slope[0]/slope[1])
	if inner == nil {
		return nil
	}
	f.threshold = 0
	compact, steps := inner.compacted()
	row := a.decayingRow(compact, f, slope[0], tol*tailShare/2)
	if row == nil {
		return nil
	}
	result := draft(inner.Shape, nil)
	result.Values, result.Err = row.Values, row.Err+times(inner.Err*slope[0], slope[1])
	for t := range row.Values {
		for axis, step := range steps {
			if step.Cmp(one) == 0 {
				result.offsets.pushFrom(&row.offsets, t*len(steps)+axis, 1)
			} else {
				result.offsets.push(new(big.Int).Mul(row.Offset(t, axis), step))
			}
		}
	}
	return result.finish()
}

// slope bounds the derivative of f on the spectrum, as two factors that do not overflow.
// It fails where f jumps or has a pole.
func (a *Analyzer) slope(n operator.Node, f function) (factors [2]float64, ok bool) {
	if f.exponential {
		factors = [2]float64{cmplx.Abs(f.rate), a.Norm(n).Hi}
	} else {
		least := 0.0
		if f.damping == 0 {
			least = a.SmallestSingular(a.operand(n)).Lo
		}
		if least < f.threshold {
			return factors, false
		}
		factors = [2]float64{f.sensitivity(least), f.sensitivity(least)}
	}
	return factors, max(factors[0], factors[1]) < math.Inf(1)
}

// compacted divides the offsets of each wrapping axis by their common factor, the step. The shift by
// one step goes round a ring of its own, so the result has the same eigenvalues.
func (s *Stencil) compacted() (compact *Stencil, steps []*big.Int) {
	shape, steps, plain := slices.Clone(s.Shape), origin(len(s.Shape)), true
	for axis, step := range steps {
		for t := 0; t < len(s.Values) && !s.Open[axis] && step.Cmp(one) != 0; t++ {
			step.GCD(nil, nil, step, s.Offset(t, axis))
		}
		if step.Sign() == 0 {
			step.Set(one)
		}
		plain = plain && step.Cmp(one) == 0
		shape[axis] = new(big.Int).Quo(shape[axis], new(big.Int).GCD(nil, nil, shape[axis], step))
	}
	if plain {
		return s, steps
	}
	compact = draft(shape, s.Open)
	compact.Values, compact.Err = s.Values, s.Err
	for t := range s.Values {
		for axis, step := range steps {
			compact.offsets.push(new(big.Int).Quo(s.Offset(t, axis), step))
		}
	}
	return compact.finish(), steps
}

// decayingRow samples f of the symbol on a grid, and doubles the axes on which the row has not died out.
func (a *Analyzer) decayingRow(s *Stencil, f function, sensitivity, tail float64) *Stencil {
	wanted := make([]float64, len(s.Shape))
	for axis := range wanted {
		// The row of an inverse follows a recurrence: once it is 0 over a few reaches, it stays so.
		if wanted[axis] = 16 * s.reach(axis); f.exponential && wanted[axis] > 0 {
			wanted[axis] = 2*s.exponentialReach(axis, f.rate) + 2
		}
	}
	amplified := 2 * max(1, sensitivity*numeric.Norm1(s.Values))
	for !a.cancelled() {
		dims, whole := gridFor(s.Shape, wanted)
		if dims == nil {
			return nil
		}
		symbol := s.grid(nil, dims)
		numeric.AlongAxes(symbol, dims, synthesise)
		t := (&table{rows: 1, data: symbol}).transformed(dims, f.hermitian, allReal(s.Values)).through(f)
		row, noise := rowOf(t.data, dims), t.err+2*epsilon*t.norm()
		aliased, grown := 0.0, false
		for axis := range dims {
			if !whole[axis] && !f.exponential && dims[axis] > 1 {
				far := amplified * farWeight(row, dims, axis, noiseFloor(row, noise))
				if aliased += far; !(far <= tail/float64(len(dims)) && noise < math.Inf(1)) {
					wanted[axis], grown = 2*float64(dims[axis]), true
				}
			}
		}
		if !grown {
			centred := centredStencil(dims, row)
			centred.Err = noise + aliased
			return centred.cleaned(noise, tail)
		}
	}
	return nil
}

// centredStencil reads a row on a grid as the offsets nearest to 0, and lists them in order, so that none needs sorting.
func centredStencil(dims []int, row []complex128) *Stencil {
	first, index, rolled := make([]int, len(dims)), make([]int, len(dims)), make([]complex128, len(row))
	for axis, n := range dims {
		first[axis] = -(n - 1) / 2
	}
	for i := range rolled {
		from := 0
		for axis, j := range index {
			if from, j = from*dims[axis], j+first[axis]; j < 0 {
				j += dims[axis]
			}
			from += j
		}
		rolled[i] = row[from]
		advance(index, dims)
	}
	return gridStencil(draft(operator.NewShape(dims...), nil), first, dims, rolled)
}

// gridFor rounds the wanted sizes up to powers of two, or down to the whole ring. It is nil if that is too large.
func gridFor(shape operator.Shape, wanted []float64) (dims []int, whole []bool) {
	cells := 1
	for axis, want := range wanted {
		size := 2 * maxTerms
		if want <= maxTerms {
			size = numeric.CeilPow2(int(want))
		}
		ring := rowsOf(shape[axis:axis+1], size)
		if ring > 0 {
			size = ring
		}
		if cells *= size; cells > maxTerms {
			return nil, nil
		}
		dims, whole = append(dims, size), append(whole, ring > 0)
	}
	return dims, whole
}

// farWeight adds up what stands above the floor in the quarter of an axis that is farthest from offset 0.
func farWeight(row []complex128, dims []int, axis int, floor float64) (weight float64) {
	n, stride := dims[axis], volume(dims[axis+1:])
	for i, v := range row {
		if j := i / stride % n; 8*j >= 3*n && 8*j <= 5*n && !(roughly(v) <= 2*floor) {
			weight += roughly(v)
		}
	}
	return weight
}

// exponentialReach is an offset past which the row of exp(rate * s) weighs less than rounding.
// Moving the frequency by i*y off the real line raises the exponent by at most growth(y),
// so entry j is at most the norm times exp(growth(y) - y*j).
func (s *Stencil) exponentialReach(axis int, rate complex128) (farthest float64) {
	const digits, longest = 45, 1 << 14
	if len(s.Values) > longest {
		return math.Inf(1)
	}
	mirrors := s.mirrors()
	growth := func(y float64) (sum float64) {
		for t, v := range s.Values {
			term := scale(rate*v, math.Expm1(y*s.float(t, axis)))
			if mirror := int(mirrors[t]); mirror >= 0 {
				term = scale(term+scale(cmplx.Conj(rate*s.Values[mirror]), math.Expm1(y*s.float(mirror, axis))), 0.5)
			}
			sum += cmplx.Abs(term)
		}
		return sum
	}
	for _, side := range []float64{1, -1} {
		best := math.Inf(1)
		for y := 16 / s.reach(axis); y*min(best, maxTerms) > digits; y /= 1.5 {
			if reach := (growth(side*y) + digits - math.Log(-math.Expm1(-y))) / y; reach < best {
				best = reach
			}
		}
		farthest = max(farthest, best)
	}
	return farthest
}

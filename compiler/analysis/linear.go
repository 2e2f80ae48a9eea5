package analysis

import (
	"math"
	"math/cmplx"
	"slices"

	"example.com/circ2qasm/internal/numeric"
	"example.com/circ2qasm/ir/operator"
)

const (
	maxVector = 1 << 22
	// linearWork limits one computation on vectors, in complex multiplications.
	linearWork = 4e9
)

// linear applies an operator, or its adjoint, to a vector that it leaves unchanged. Operations on nil give nil.
type linear struct {
	apply func(x []complex128, adjoint bool) []complex128
	rows  int
	cost  float64 // in complex multiplications
	norm  float64 // an upper bound, perhaps loose
	err   float64 // for a vector of norm 1
	// backward, if not 0, says that this is the exact inverse of a matrix so near the one to invert.
	// The error is then in proportion to the result, however small that is beside the norm.
	backward float64
}

// linear is for a node of at most maxVector rows. It is nil where a product would take too long.
func (a *Analyzer) linear(n operator.Node) *linear {
	const quickTable = 1 << 22
	n = a.plain(n)
	return remember(a, "linear", n, nil, func() (m *linear) {
		if s := a.exactStencil(n); s != nil {
			return s.linear()
		}
		if a.IsCirculant(n) || a.tableWork(n) <= quickTable {
			return a.tableLinear(n)
		}
		if m = a.composedLinear(n); m != nil && m.cost <= linearWork && m.err < math.Inf(1) {
			return m
		}
		if a.tableWork(n) <= slowTable {
			return a.tableLinear(n)
		}
		return nil
	})
}

func (a *Analyzer) composedLinear(n operator.Node) *linear {
	of, rows := a.operands(n), rowsOf(n.Info().Shape, maxVector)
	switch n := n.(type) {
	case *operator.Matrix:
		if found, _, ok := a.Structure(n); ok {
			return a.linear(found)
		}
	case *operator.Toeplitz:
		if rectangular(n) {
			return chain(leading(rows, n.Rows, false), a.linear(a.squared(n)), leading(rows, n.Columns, false))
		}
	case *operator.Hankel:
		return chain(a.linear(a.flipped(n)), leading(rows, n.Columns, true))
	case *operator.Circuit:
		return a.circuitLinear(n)
	case *operator.Scaled:
		return combination(n.Factor, a.linear(of[0]))
	case *operator.Adjoint:
		return a.linear(of[0]).adjoint()
	case *operator.Sum, *operator.Block:
		terms := make([]*linear, len(of))
		for t := range of {
			terms[t] = a.linear(of[t])
			if block, ok := n.(*operator.Block); ok {
				terms[t] = kronLinear(shift(block, t).linear(), terms[t])
			}
		}
		return combination(1, terms...)
	case *operator.Product:
		return chain(a.linear(of[0]), a.linear(of[1]))
	case *operator.Kron:
		return kronLinear(a.linear(of[0]), a.linear(of[1]))
	case *operator.Power:
		return a.repeated(a.bounded(of[0]), numeric.Float(n.Exponent))
	case *operator.Evolve, *operator.Exp, *operator.Inverse:
		return a.functionLinear(n)
	}
	return nil
}

// bounded is the linear of n with the best bound on its norm.
func (a *Analyzer) bounded(n operator.Node) *linear {
	m := a.linear(n)
	if m == nil {
		return nil
	}
	tight := *m
	tight.norm = min(m.norm, a.Norm(n).Hi)
	return &tight
}

func (s *Stencil) linear() *linear {
	const few = 32
	dims, rows, _ := s.Shape.Dims(maxVector)
	if len(s.Values) > few {
		return s.fourierLinear(dims)
	}
	m := &linear{rows: rows, cost: float64(rows * (2 + len(s.Values))), norm: numeric.Norm1(s.Values)}
	m.err = s.Err + epsilon*m.norm
	m.apply = func(x []complex128, adjoint bool) []complex128 {
		y := make([]complex128, rows)
		for t, v := range s.Values {
			s.walkDiagonal(t, dims, func(row, column, length int) {
				if adjoint {
					addMultiple(y[column:], cmplx.Conj(v), x[row:row+length])
				} else {
					addMultiple(y[row:], v, x[column:column+length])
				}
			})
		}
		return y
	}
	return m
}

// fourierLinear pads the open axes until nothing wraps round them.
func (s *Stencil) fourierLinear(dims []int) *linear {
	grid := slices.Clone(dims)
	for axis, open := range s.Open {
		if open {
			grid[axis] = numeric.CeilPow2(dims[axis] + int(s.reach(axis)))
		}
	}
	if volume(grid) > 2*maxVector {
		return nil
	}
	symbol := &table{rows: 1, data: s.grid(nil, grid), err: s.Err}
	numeric.AlongAxes(symbol.data, grid, synthesise)
	ring := symbol.linear(grid)
	if s.wraps() {
		return ring
	}
	places, index := make([]int, volume(dims)), make([]int, len(dims))
	for i := range places {
		for axis, j := range index {
			places[i] = places[i]*grid[axis] + j
		}
		advance(index, dims)
	}
	m := *ring
	m.rows = len(places)
	m.apply = func(x []complex128, adjoint bool) []complex128 {
		padded, y := make([]complex128, ring.rows), make([]complex128, len(x))
		for i, place := range places {
			padded[place] = x[i]
		}
		padded = ring.apply(padded, adjoint)
		for i, place := range places {
			y[i] = padded[place]
		}
		return y
	}
	return &m
}

func (a *Analyzer) tableLinear(n operator.Node) *linear {
	axes := a.CirculantAxes(n)
	t := a.table(n, axes, nil)
	if t == nil {
		return nil
	}
	dims, _, _ := n.Info().Shape[:axes].Dims(maxVector)
	m := t.linear(dims)
	if inv, ok := n.(*operator.Inverse); ok && inv.Regularize == 0 && (inv.Cutoff == 0 || t.rows == 1) {
		if of := a.table(a.operand(n), axes, nil); (of.err+of.noise())*m.norm < 0.25 {
			m.backward = of.err + of.noise()
		}
	}
	return m
}

// linear transforms the given leading axes, and applies each block to its frequency.
func (t *table) linear(dims []int) *linear {
	count := t.count()
	m := &linear{rows: count * t.rows, norm: t.norm(), err: t.err + t.noise()*float64(1+3*min(1, len(dims)))}
	m.cost = float64(m.rows) * (float64(t.rows) + 4 + 2*math.Log2(float64(count)))
	m.apply = func(x []complex128, adjoint bool) []complex128 {
		waves, y := make([]complex128, len(x)), make([]complex128, len(x))
		for i, v := range x {
			waves[i] = scale(v, 1/float64(count))
		}
		numeric.AlongAxes(waves, dims, numeric.FFT)
		for k := range count {
			t.applyBlock(k, y[k*t.rows:], waves[k*t.rows:], adjoint)
		}
		numeric.AlongAxes(y, dims, synthesise)
		return y
	}
	return m
}

// applyBlock adds block k, or its adjoint, times x to y.
func (t *table) applyBlock(k int, y, x []complex128, adjoint bool) {
	for i := range t.rows {
		for j, v := range t.data[(k*t.rows+i)*t.rows:][:t.rows] {
			if adjoint {
				y[j] += cmplx.Conj(v) * x[i]
			} else {
				y[i] += v * x[j]
			}
		}
	}
}

// leading keeps the first entries of a vector, perhaps in reverse.
func leading(rows, kept int, reversed bool) *linear {
	return &linear{rows: rows, cost: float64(rows), norm: 1, apply: func(x []complex128, _ bool) []complex128 {
		y := make([]complex128, rows)
		if copy(y, x[:kept]); reversed {
			slices.Reverse(y[:kept])
		}
		return y
	}}
}

func (m *linear) adjoint() *linear {
	if m == nil {
		return nil
	}
	other := *m
	other.apply = func(x []complex128, adjoint bool) []complex128 { return m.apply(x, !adjoint) }
	return &other
}

// combination is z times the sum of the terms.
func combination(z complex128, terms ...*linear) *linear {
	if slices.Contains(terms, nil) {
		return nil
	}
	m := &linear{rows: terms[0].rows}
	for _, term := range terms {
		m.cost += term.cost + float64(m.rows)
		m.norm, m.err = m.norm+cmplx.Abs(z)*term.norm, m.err+cmplx.Abs(z)*(term.err+epsilon*term.norm)
	}
	m.apply = func(x []complex128, adjoint bool) []complex128 {
		y, weight := make([]complex128, len(x)), z
		if adjoint {
			weight = cmplx.Conj(z)
		}
		for _, term := range terms {
			addMultiple(y, weight, term.apply(x, adjoint))
		}
		return y
	}
	return m
}

// chain is the matrix product.
func chain(factors ...*linear) *linear {
	if slices.Contains(factors, nil) {
		return nil
	}
	m := &linear{rows: factors[0].rows, norm: 1}
	for _, f := range factors {
		m.cost, m.norm, m.err = m.cost+f.cost, times(m.norm, f.norm), productErr(m.norm, m.err, f.norm, f.err)
	}
	m.apply = func(x []complex128, adjoint bool) []complex128 {
		for i := range factors {
			if !adjoint {
				i = len(factors) - 1 - i
			}
			x = factors[i].apply(x, adjoint)
		}
		return x
	}
	return m
}

func (a *Analyzer) repeated(step *linear, count float64) *linear {
	if step == nil || !(step.cost*count <= linearWork) {
		return nil
	}
	m := &linear{rows: step.rows, cost: step.cost * count, norm: math.Pow(step.norm, count)}
	m.err = count * step.err * math.Pow(step.norm+step.err, count-1)
	m.apply = func(x []complex128, adjoint bool) []complex128 {
		for i := 0; i < int(count) && !a.cancelled(); i++ {
			x = step.apply(x, adjoint)
		}
		return x
	}
	return m
}

func kronLinear(left, right *linear) *linear {
	const perCall = 50
	if left == nil || right == nil {
		return nil
	}
	m := &linear{rows: left.rows * right.rows, norm: times(left.norm, right.norm), err: productErr(left.norm, left.err, right.norm, right.err)}
	m.cost = (left.cost+perCall)*float64(right.rows) + (right.cost+perCall)*float64(left.rows)
	m.apply = func(x []complex128, adjoint bool) []complex128 {
		y := make([]complex128, 0, len(x))
		for line := range slices.Chunk(x, right.rows) {
			y = append(y, right.apply(line, adjoint)...)
		}
		numeric.AlongAxes(y, []int{left.rows}, func(line []complex128) { copy(line, left.apply(line, adjoint)) })
		return y
	}
	return m
}

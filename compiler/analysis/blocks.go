package analysis

import (
	"math"
	"math/big"
	"slices"

	"example.com/circ2qasm/internal/diag"
	"example.com/circ2qasm/internal/numeric"
	"example.com/circ2qasm/internal/numeric/linalg"
	"example.com/circ2qasm/ir/operator"
)

// maxBlockEntries limits a table whose blocks are matrices.
const maxBlockEntries = 1 << 20

// Eigenvalues lists, row-major, the sums of c[j] * exp(+2 pi i jk/n) of an operator that is circulant on every axis.
// Each is within err of the truth, or within ordinary rounding if err is 0.
func (a *Analyzer) Eigenvalues(n operator.Node) (values []complex128, err float64, ok bool) {
	if !a.IsCirculant(n) || rowsOf(n.Info().Shape, diag.MaxTableEntries) == 0 {
		return nil, 0, false
	}
	t := a.table(n, len(n.Info().Shape), nil)
	if t == nil {
		return nil, 0, false
	}
	return t.data, reported(t.err, t.norm()), true
}

// Blocks lists the matrices, unpadded, that n has at each frequency of its first axes, in the order and
// with the err of Eigenvalues. With no axes that is n itself.
func (a *Analyzer) Blocks(n operator.Node, axes int) (blocks []*linalg.Matrix, err float64, ok bool) {
	if n.Info().State || axes < 0 || axes > a.CirculantAxes(n) {
		return nil, 0, false
	}
	count, rows := tableSize(n, axes)
	if rows > MaxBlockRows || count*rows*rows > maxBlockEntries {
		return nil, 0, false
	}
	t := a.table(n, axes, nil)
	if t == nil {
		return nil, 0, false
	}
	for k := range t.count() {
		blocks = append(blocks, t.block(k))
	}
	return blocks, reported(t.err, t.norm()), true
}

func tableSize(n operator.Node, axes int) (count, rows float64) {
	shape := n.Info().Shape
	return numeric.Float(shape[:axes].Size()), numeric.Float(shape[axes:].Size())
}

// table returns the blocks of n over leading axes on which it is circulant: at every frequency, or at
// the one given. The caller has checked that they fit in memory. It is nil where they cannot be computed.
func (a *Analyzer) table(n operator.Node, axes int, at []*big.Int) *table {
	if n = a.plain(n); axes == 0 {
		at = nil
	}
	type detail struct {
		axes int
		at   string
	}
	return remember(a, "table", n, detail{axes, offsetKey(at, n.Info().Shape)}, func() *table {
		if a.cancelled() {
			return nil
		}
		t := a.newTable(n, axes, at)
		if t == nil || !(t.err < math.Inf(1)) || slices.ContainsFunc(t.data, func(z complex128) bool { return !finite(z) }) {
			return nil
		}
		if len(a.operands(n)) > 0 && a.hermitian(n) {
			t.makeHermitian()
		}
		return t
	})
}

func (a *Analyzer) newTable(n operator.Node, axes int, at []*big.Int) *table {
	of := a.operands(n)
	operand := func(i int) *table { return a.table(of[i], axes, at) }
	switch n := n.(type) {
	case *operator.Scaled:
		return operand(0).scaled(n.Factor)
	case *operator.Adjoint:
		return operand(0).adjoint()
	case *operator.Sum:
		if s := a.exactStencil(n); s != nil { // terms that cancel do so exactly there
			return s.table(axes, at)
		}
		return addTables(len(of), operand)
	case *operator.Product:
		return multiplyTables(operand(0), operand(1))
	case *operator.Power:
		return a.powerTable(operand(0), n.Exponent)
	case *operator.Kron:
		left := min(axes, len(of[0].Info().Shape))
		outer, inner := splitAt(at, left)
		return kronTables(a.table(of[0], left, outer), a.table(of[1], axes-left, inner))
	case *operator.Block:
		return a.blockTable(n, axes, at)
	case *operator.Evolve, *operator.Exp, *operator.Inverse:
		return operand(0).through(a.function(n))
	}
	return a.leafTable(n, axes, at)
}

// exactStencil is the stencil of a tree that only adds and scales listed rows, in the tree's own shape.
func (a *Analyzer) exactStencil(n operator.Node) *Stencil {
	if a.traits(n).nonlinear {
		return nil
	}
	if s := a.stencil(n, 0); s != nil && s.Shape.Equal(n.Info().Shape) {
		return s
	}
	return nil
}

func splitAt(at []*big.Int, axes int) (outer, inner []*big.Int) {
	if at == nil {
		return nil, nil
	}
	return at[:axes], at[axes:]
}

func (a *Analyzer) leafTable(n operator.Node, axes int, at []*big.Int) *table {
	switch n := n.(type) {
	case *operator.Matrix:
		return &table{rows: rowsOf(n.Shape, len(n.Values)), data: n.Values}
	case *operator.Circuit:
		return a.circuitTable(n)
	case *operator.Hankel:
		return denseTable(n.Rows, n.Columns, func(i, k int) complex128 { return n.Values[i+k] })
	case *operator.Toeplitz:
		if rectangular(n) {
			square := a.table(a.squared(n), 0, nil)
			if square == nil {
				return nil
			}
			return denseTable(n.Rows, n.Columns, square.block(0).At)
		}
	case *operator.Circulant:
		if runs := a.runs(n); runs != nil {
			return runTable(n.Shape, runs, axes, at)
		}
		if _, oracle := n.Row.(*operator.Oracle); oracle && n.Ramp == nil && len(at) == len(n.Shape) && isOrigin(at) {
			return &table{rows: 1, data: []complex128{1}} // the sum of its probabilities
		}
	}
	if s := a.stencil(n, 0); s != nil {
		return s.table(axes, at)
	}
	return nil
}

func runTable(shape operator.Shape, runs []run, axes int, at []*big.Int) *table {
	if at == nil {
		return runStencil(shape, runs, 0, math.MaxInt).table(axes, nil)
	}
	t := &table{rows: 1, data: []complex128{0}}
	for _, r := range runs {
		x := r.over(pointCell(shape, at), 0)
		t.data[0], t.err = t.data[0]+x.value, t.err+x.rest
	}
	return t
}

func denseTable(rows, columns int, entry func(i, k int) complex128) *table {
	size := max(rows, columns)
	t := &table{rows: size, data: make([]complex128, size*size)}
	for i := range rows {
		for k := range columns {
			t.data[i*size+k] = entry(i, k)
		}
	}
	return t
}

func (a *Analyzer) blockTable(n *operator.Block, axes int, at []*big.Int) *table {
	of, outerAxes := a.operands(n), min(axes, n.Axes())
	outer, inner := splitAt(at, outerAxes)
	if at != nil || axes < n.Axes() {
		return addTables(len(of), func(t int) *table {
			return kronTables(shift(n, t).table(outerAxes, outer), a.table(of[t], axes-outerAxes, inner))
		})
	}
	dims, count, _ := n.Shape[:outerAxes].Dims(diag.MaxTableEntries)
	var result *table
	for t, block := range of {
		part := a.table(block, axes-outerAxes, nil)
		if part == nil {
			return nil
		}
		if result == nil {
			result = &table{rows: part.rows, data: make([]complex128, count*len(part.data))}
		}
		start := shift(n, t).place(0, dims) * len(part.data)
		for i, v := range part.data {
			result.data[start+i] += v
		}
		result.err += part.err
	}
	isReal := allReal(result.data)
	numeric.AlongAxes(result.data, dims, synthesise)
	return result.transformed(dims, false, isReal && axes == outerAxes)
}

// place is the row-major index of the offset of term t on the leading axes, which have the given sizes.
func (s *Stencil) place(t int, dims []int) (index int) {
	for axis, n := range dims {
		index = index*n + s.residue(t, axis, n)
	}
	return index
}

func (s *Stencil) table(axes int, at []*big.Int) *table {
	inner, rows, _ := s.Shape[axes:].Dims(diag.MaxTableEntries)
	result := &table{rows: rows, err: s.Err}
	if at != nil {
		result.data = make([]complex128, rows*rows)
		c := pointCell(s.Shape[:axes], at)
		for t, v := range s.Values {
			s.addDiagonal(result.data, t, inner, v*c.phase(s, t, 0, axes))
		}
		result.err += 4 * s.rounding()
		return result
	}
	dims, count, _ := s.Shape[:axes].Dims(diag.MaxTableEntries)
	result.data = make([]complex128, count*rows*rows)
	for t, v := range s.Values {
		s.addDiagonal(result.data[s.place(t, dims)*rows*rows:], t, inner, v)
	}
	numeric.AlongAxes(result.data, dims, synthesise)
	return result.transformed(dims, axes > 0 && s.isHermitian(), axes > 0 && allReal(s.Values))
}

// addDiagonal adds a value along the diagonal that term t has on the last axes, which have the given sizes.
func (s *Stencil) addDiagonal(block []complex128, t int, dims []int, value complex128) {
	if len(dims) == 0 {
		block[0] += value
		return
	}
	rows := volume(dims)
	s.walkDiagonal(t, dims, func(row, column, length int) {
		for j := range length {
			block[(row+j)*rows+column+j] += value
		}
	})
}

// walkDiagonal visits the entries of term t on the last axes, in stretches along which row and column both count up.
func (s *Stencil) walkDiagonal(t int, dims []int, visit func(row, column, length int)) {
	first := len(s.Shape) - len(dims)
	var walk func(level, row, column int)
	walk = func(level, row, column int) {
		n, axis := dims[level], first+level
		d := int(s.float(t, axis))
		stretches := [2][3]int{{max(0, -d), max(0, d), n - max(d, -d)}}
		if !s.Open[axis] && d != 0 {
			stretches[1] = [3]int{mod(-max(0, d), n), mod(min(0, d), n), max(d, -d)}
		}
		for _, stretch := range stretches {
			i, k, length := row*n+stretch[0], column*n+stretch[1], stretch[2]
			if level == len(dims)-1 {
				visit(i, k, length)
				continue
			}
			for j := range length {
				walk(level+1, i+j, k+j)
			}
		}
	}
	walk(0, 0, 0)
}

package analysis

import (
	"math/big"
	"slices"

	"example.com/circ2qasm/ir/operator"
)

// plain strips what does not change a node's value, and replaces a written-out matrix
// by its structure where that has the same shape.
func (a *Analyzer) plain(n operator.Node) operator.Node {
	switch n := n.(type) {
	case *operator.Amplify:
		return a.plain(n.Of)
	case *operator.Power:
		if n.Exponent.Sign() == 0 {
			return remember(a, "identity", n, nil, func() operator.Node { return &operator.Identity{Common: n.Common} })
		}
		if n.Exponent.Cmp(one) == 0 {
			return a.plain(n.Of)
		}
	case *operator.Matrix:
		if found, _, ok := a.Structure(n); ok && found.Info().Shape.Equal(n.Shape) {
			return found
		}
	}
	return n
}

// shaped returns n as an operand of the given shape and the same size, where it can be read as one.
func (a *Analyzer) shaped(n operator.Node, shape operator.Shape) operator.Node {
	if n = a.plain(n); n.Info().Shape.Equal(shape) {
		return n
	}
	return remember(a, "shaped", n, shape.String(), func() operator.Node {
		common := *n.Info()
		common.Shape = shape
		switch n := n.(type) {
		case *operator.Identity:
			return &operator.Identity{Common: common}
		case *operator.Scaled:
			if of := a.shaped(n.Of, shape); of.Info().Shape.Equal(shape) {
				return &operator.Scaled{Common: common, Factor: n.Factor, Of: of}
			}
		case *operator.Matrix:
			if found, _, ok := a.Structure(n); ok && found.Info().Shape.Equal(shape) {
				return found
			}
		case *operator.Basis:
			return &operator.Basis{Common: common, Index: reindex(n.Index, n.Shape, shape)}
		case *operator.Vector:
			return &operator.Vector{Common: common, Values: n.Values}
		case *operator.Wave:
			if isOrigin(n.Number) {
				return &operator.Wave{Common: common, Number: origin(len(shape))}
			}
		}
		return n
	})
}

func reindex(index []*big.Int, from, to operator.Shape) []*big.Int {
	flat := new(big.Int)
	for axis, size := range from {
		flat.Add(flat.Mul(flat, size), index[axis])
	}
	result := origin(len(to))
	for axis, size := range slices.Backward(to) {
		flat.DivMod(flat, size, result[axis])
	}
	return result
}

func origin(axes int) []*big.Int {
	index := make([]*big.Int, axes)
	for axis := range index {
		index[axis] = new(big.Int)
	}
	return index
}

func isOrigin(index []*big.Int) bool {
	for _, j := range index {
		if j.Sign() != 0 {
			return false
		}
	}
	return true
}

// operands are those of a plain node, each plain and, if it can be, in the shape that n gives it.
func (a *Analyzer) operands(n operator.Node) []operator.Node {
	return remember(a, "operands", n, nil, func() (list []operator.Node) {
		for _, of := range operator.Operands(n) {
			shape := n.Info().Shape
			switch n := n.(type) {
			case *operator.Kron:
				shape = of.Info().Shape
			case *operator.Block:
				shape = shape[n.Axes():]
			}
			list = append(list, a.shaped(of, shape))
		}
		return list
	})
}

func (a *Analyzer) operand(n operator.Node) operator.Node { return a.operands(n)[0] }

// traits are what a tree holds anywhere in it.
type traits struct {
	program     bool // an oracle or a circuit
	approximate bool // something whose stencil depends on the tolerance
	nonlinear   bool // a product, a power, a function, or a row too long to list
}

func (a *Analyzer) traits(n operator.Node) traits {
	n = a.plain(n)
	return remember(a, "traits", n, nil, func() (t traits) {
		switch n := n.(type) {
		case *operator.Circuit:
			t.program = true
		case *operator.Circulant:
			_, t.program = n.Row.(*operator.Oracle)
			_, t.approximate = n.Row.(*operator.Geometric)
			t.nonlinear = a.runs(n) != nil && !a.shortRuns(n)
		case *operator.Product:
			t.nonlinear = true
		case *operator.Power, *operator.Evolve, *operator.Exp, *operator.Inverse:
			t.approximate, t.nonlinear = true, true
		}
		for _, of := range a.operands(n) {
			u := a.traits(of)
			t = traits{t.program || u.program, t.approximate || u.approximate, t.nonlinear || u.nonlinear}
		}
		return t
	})
}

// HasProgram reports whether the tree holds an oracle or a circuit of the user's.
func (a *Analyzer) HasProgram(n operator.Node) bool { return a.traits(n).program }

// IsCirculant reports whether n is an operator that is circulant on every axis.
func (a *Analyzer) IsCirculant(n operator.Node) bool {
	return a.CirculantAxes(n) == len(n.Info().Shape)
}

// CirculantAxes counts the leading axes on which n is circulant by construction.
func (a *Analyzer) CirculantAxes(n operator.Node) int {
	if n.Info().State {
		return 0
	}
	shape := n.Info().Shape
	n = a.plain(n)
	return sharedAxes(shape, n.Info().Shape, remember(a, "circulant axes", n, nil, func() int { return a.countCirculantAxes(n) }))
}

func (a *Analyzer) countCirculantAxes(n operator.Node) int {
	shape, outer := n.Info().Shape, 0
	switch n := n.(type) {
	case *operator.Hankel, *operator.Matrix, *operator.Circuit:
		return 0
	case *operator.Toeplitz:
		s := a.stencil(n, 0)
		for s != nil && outer < len(shape) && !s.Open[outer] {
			outer++
		}
		return outer
	case *operator.Kron:
		if !a.IsCirculant(n.Left) {
			return a.CirculantAxes(n.Left)
		}
		return len(n.Left.Info().Shape) + a.CirculantAxes(n.Right)
	case *operator.Block:
		outer = n.Axes()
	}
	inner := len(shape) - outer
	for _, of := range a.operands(n) {
		inner = sharedAxes(shape[outer:], of.Info().Shape, min(inner, a.CirculantAxes(of)))
	}
	return outer + inner
}

// sharedAxes counts the leading axes, up to most, on which two shapes agree.
func sharedAxes(x, y operator.Shape, most int) (axes int) {
	for axes < min(most, len(x), len(y)) && x[axes].Cmp(y[axes]) == 0 {
		axes++
	}
	return axes
}

// rowsOf is the size of a shape, if that is at most limit, and else 0.
func rowsOf(shape operator.Shape, limit int) int {
	_, rows, _ := shape.Dims(limit)
	return rows
}

// flipped is the Toeplitz matrix that a Hankel matrix becomes when its columns are reversed.
func (a *Analyzer) flipped(h *operator.Hankel) *operator.Toeplitz {
	return remember(a, "flipped", h, nil, func() *operator.Toeplitz {
		values := make([]complex128, len(h.Values))
		for i, v := range h.Values {
			values[len(values)-1-i] = v
		}
		t := &operator.Toeplitz{Common: h.Common, Diagonals: &operator.Band{First: []int{1 - h.Rows}, Dims: []int{len(values)}, Values: values}}
		if h.Rows != h.Columns {
			t.Rows, t.Columns = h.Rows, h.Columns
		}
		return t
	})
}

// squared is a Toeplitz matrix with its diagonals continued through its zero rows or columns.
func (a *Analyzer) squared(t *operator.Toeplitz) *operator.Toeplitz {
	return remember(a, "squared", t, nil, func() *operator.Toeplitz {
		return &operator.Toeplitz{Common: t.Common, Diagonals: t.Diagonals}
	})
}

func rectangular(t *operator.Toeplitz) bool { return t.Rows != t.Columns }

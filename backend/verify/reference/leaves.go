package reference

import (
	"math/big"
	"slices"

	"example.com/circ2qasm/backend/sim"
	"example.com/circ2qasm/ir"
	"example.com/circ2qasm/ir/operator"
)

// rowOf is the row in which column 0 of a circulant meets the diagonal with the given offset.
func rowOf(offset []*big.Int, shape operator.Shape) *big.Int {
	index := flat(offset, shape)
	place := digits(index, shape)
	for _, digit := range place {
		digit.Neg(digit)
	}
	return flat(place, shape)
}

// shift is the circulant with a 1 at one offset. A nil offset gives the identity.
func (e *Evaluator) shift(shape operator.Shape, offset []*big.Int) *linear {
	c, row := e.newConvolution(shape, 1), new(big.Int)
	if offset != nil {
		row = rowOf(offset, shape)
	}
	c.kernel.Add(row, 1)
	return c.linear(0)
}

func (e *Evaluator) circulant(n *operator.Circulant) *linear {
	c := e.newConvolution(n.Shape, 1)
	var reduced big.Int
	e.coefficients(n.Row, n.Shape, func(offset []*big.Int, value complex128) {
		for axis, theta := range n.Ramp {
			value *= turn(theta, reduced.Mod(offset[axis], n.Shape[axis]))
		}
		c.kernel.Add(rowOf(offset, n.Shape), value)
	})
	return c.linear(0)
}

func (e *Evaluator) toeplitz(n *operator.Toeplitz) *linear {
	rows, columns := n.Shape, n.Shape
	if n.Rows > 0 {
		rows, columns = operator.NewShape(n.Rows), operator.NewShape(n.Columns)
	}
	return e.corner(n.Diagonals, n.Shape, rows, columns)
}

// embedded is a circulant so large that nothing wraps into its corner of the given shape.
func (e *Evaluator) embedded(diagonals operator.Coefficients, shape operator.Shape) *linear {
	ring := make(operator.Shape, len(shape))
	for axis, size := range shape {
		ring[axis] = new(big.Int).Lsh(big.NewInt(2), uint(operator.AxisQubits(size)))
	}
	return e.circulant(&operator.Circulant{Common: operator.Common{Shape: ring}, Row: diagonals})
}

// corner cuts a Toeplitz matrix from such a circulant. It is zero outside the given rows and columns.
func (e *Evaluator) corner(diagonals operator.Coefficients, shape, rows, columns operator.Shape) *linear {
	whole := e.embedded(diagonals, shape)
	ring := whole.axes
	return &linear{size: shape.Size(), bound: whole.bound, doubt: whole.doubt, apply: func(v *Vector, adjoint bool) *Vector {
		if !e.reserve(float64(v.Entries()), ring.Size()) {
			return NewVector(v.size)
		}
		in, out := columns, rows
		if adjoint {
			in, out = out, in
		}
		return whole.apply(v.Resized(shape, in).Resized(in, ring), adjoint).Resized(ring, out).Resized(out, shape)
	}}
}

// hankel uses that reversing the columns leaves Values[Columns-1-d] on diagonal d.
func (e *Evaluator) hankel(n *operator.Hankel) *linear {
	band := &operator.Band{First: []int{1 - n.Rows}, Dims: []int{len(n.Values)}, Values: slices.Clone(n.Values)}
	slices.Reverse(band.Values)
	reversal := &linear{size: n.Shape.Size(), bound: 1, apply: func(v *Vector, _ bool) *Vector {
		table := slices.Clone(v.Table())
		slices.Reverse(table[:n.Columns])
		return TableOf(table)
	}}
	return e.product(e.corner(band, n.Shape, operator.NewShape(n.Rows), operator.NewShape(n.Columns)), reversal)
}

func (e *Evaluator) circuit(n *operator.Circuit) *linear {
	compiled := map[bool]*sim.Circuit{}
	for adjoint, p := range []*ir.Program{n.Program, inverted(n.Program)} {
		c, err := sim.Compile(e.ctx, p, e.opts)
		e.fail(err)
		compiled[adjoint == 1] = c
	}
	register := ir.Span(0, n.Program.Qubits)
	doubt := rounding + epsilon*float64(len(n.Program.Gates))
	return &linear{size: n.Shape.Size(), bound: 1, doubt: doubt, apply: func(v *Vector, adjoint bool) *Vector {
		out, norm := NewVector(v.size), complex(v.Norm(), 0)
		if norm == 0 || !e.spend(0) {
			return out
		}
		s, err := compiled[adjoint].Apply(e.ctx, register, v.times(1/norm).Terms())
		if e.fail(err); err == nil && e.spend(s.Work()) {
			s.Project(register, func(index *big.Int, a complex128) { out.Add(index, a*norm) })
		}
		return out
	}}
}

func inverted(p *ir.Program) *ir.Program {
	inverse := &ir.Program{Qubits: p.Qubits, Gates: ir.Inverted(p.Gates), Controls: map[int][]ir.Control{}}
	for at, controls := range p.Controls {
		inverse.Controls[len(p.Gates)-1-at] = controls
	}
	return inverse
}

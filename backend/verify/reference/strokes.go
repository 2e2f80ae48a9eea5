package reference

import (
	"math/big"

	"example.com/circ2qasm/backend/sim"
	"example.com/circ2qasm/ir/operator"
)

// machine returns the operator n as one machine, but for the padding, or nil if it must be taken apart.
func (e *Evaluator) machine(n operator.Node) sim.Machine {
	machine, known := e.machines[n]
	if !known {
		if strokes := e.strokes(n); strokes != nil {
			machine = e.machineOf(strokes, n.Info().Shape)
		}
		e.machines[n] = machine
	}
	return machine
}

func (e *Evaluator) strokes(n operator.Node) (strokes []stroke) {
	const mostRows, mostStrokes, fewStrokes = 256, 1 << 16, 1 << 10
	shape := n.Info().Shape
	switch n := n.(type) {
	case *operator.Circulant:
		if runLength(n) > 0 {
			return runStrokes(n)
		}
	case *operator.Toeplitz:
		if n.Rows == 0 {
			strokes = []stroke{}
			e.coefficients(n.Diagonals, shape, func(offset []*big.Int, value complex128) {
				s := stroke{weight: value}
				for _, d := range offset {
					s.moves = append(s.moves, move{add: new(big.Int).Neg(d)})
				}
				strokes = append(strokes, s)
			})
			return strokes
		}
	}
	a, limit := e.linear(n), mostStrokes
	c := a.conv
	if f, _ := functionOf(n); f == nil && operator.Operands(n) != nil {
		limit = fewStrokes // its operands have fewer
	} else if rows, small := upTo(a.size, mostRows); small && c == nil {
		c = e.entries(&linear{size: a.size, apply: a.apply}, rows)
	}
	if c == nil || c.kernel.Entries() > limit {
		return nil
	}
	return c.strokes(shape)
}

// strokes lists the kernel's entries on the axes of a node, which may split the convolution's in another way. It is then nil.
func (c *convolution) strokes(shape operator.Shape) []stroke {
	if len(c.axes) > len(shape) || !c.axes.Equal(shape[:len(c.axes)]) {
		return nil
	}
	strokes, inner := []stroke{}, shape[len(c.axes):]
	for column, taps := range c.columns(false) {
		for _, t := range taps {
			s := stroke{weight: t.value}
			for axis, size := range c.axes {
				back := new(big.Int).Neg(t.place[axis])
				s.moves = append(s.moves, move{add: back.Neg(back.Mod(back, size)), wraps: true})
			}
			s.moves = append(s.moves, entryMoves(t.place[len(c.axes)], big.NewInt(int64(column)), inner)...)
			strokes = append(strokes, s)
		}
	}
	return strokes
}

// entryMoves is the matrix with a single 1.
func entryMoves(row, column *big.Int, shape operator.Shape) (moves []move) {
	if len(shape) == 0 {
		return nil
	}
	from := digits(column, shape)
	for axis, to := range digits(row, shape) {
		moves = append(moves, move{add: to, only: from[axis]})
	}
	return moves
}

// entryStrokes is the matrix whose first column is v.
func (e *Evaluator) entryStrokes(v *Vector, shape operator.Shape) (strokes []stroke) {
	if e.spendStrokes(v.Entries(), shape) {
		v.Each(func(index *big.Int, a complex128) {
			strokes = append(strokes, stroke{a, entryMoves(index, new(big.Int), shape)})
		})
	}
	return strokes
}

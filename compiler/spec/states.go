package spec

import (
	"math/big"
	"slices"

	"example.com/circ2qasm/internal/diag"
	"example.com/circ2qasm/ir/operator"
)

// vector makes a state of a list, which fits any shape of its size, or of a table.
func (m *machine) vector(o operand) value {
	o.role = "the state"
	table := o.table()
	own := operator.NewShape(table.Dims...)
	return m.loose(o.pos, own, len(own), func(common operator.Common) operator.Node {
		shape := common.Shape
		if len(own) == 1 && !sameInteger(own[0], shape.Size()) {
			panic(diag.Errorf(o.pos, "this list has length %s, but the shape %s has %s entries", own[0], shape, bigValue(shape.Size())).
				Hintf("give one entry for each index, without padding; basis(k), ones() and wave(n) fit any size"))
		}
		if len(own) > 1 && !own.Equal(shape) && (len(shape) > 1 || !alike(own, shape)) {
			panic(diag.Errorf(o.pos, "this table has the shape %s, not %s", own, shape).
				Hintf("a table on the right of an operator is a state of its shape; matrix(...) makes an operator of a table"))
		}
		return &operator.Vector{Common: common, Values: table.Values}
	})
}

// leafState makes a state on the shape of size=, or else a loose one.
func (c *call) leafState(axes int, build func(operator.Common) operator.Node) value {
	if size, ok := c.optional("size"); ok {
		return c.made(build(operator.Common{Pos: c.pos, Shape: size.shape(), State: true}))
	}
	return c.loose(c.pos, nil, axes, build)
}

func basis(c *call) value {
	arg := c.arg("index")
	given := arg.integers()
	return c.leafState(len(given), func(common operator.Common) operator.Node {
		shape := common.Shape
		if !arg.isList() {
			shape = operator.Shape{shape.Size()}
		}
		index := arg.perAxis(len(shape))
		for axis, k := range index {
			if k.Sign() < 0 || k.Cmp(shape[axis]) >= 0 {
				panic(diag.Errorf(arg.pos, "basis index %s is outside the size %s", bigValue(k), bigValue(shape[axis])).
					Hintf("indices run from 0 to the size less 1"))
			}
		}
		if !arg.isList() {
			index = unravel(index[0], common.Shape)
		}
		return &operator.Basis{Common: common, Index: index}
	})
}

// unravel splits a row-major index into one for each axis.
func unravel(flat *big.Int, shape operator.Shape) []*big.Int {
	index, rest := make([]*big.Int, len(shape)), new(big.Int).Set(flat)
	for axis, size := range slices.Backward(shape) {
		_, index[axis] = rest.QuoRem(rest, size, new(big.Int))
	}
	return index
}

func origin(axes int) []*big.Int { return slices.Repeat([]*big.Int{new(big.Int)}, axes) }

func flatWave(common operator.Common) operator.Node {
	return &operator.Wave{Common: common, Number: origin(len(common.Shape))}
}

func ones(c *call) value { return c.leafState(1, flatWave) }

func wave(c *call) value {
	arg := c.arg("number")
	return c.leafState(len(arg.integers()), func(common operator.Common) operator.Node {
		return newWave(common, arg.perAxis(len(common.Shape)))
	})
}

func newWave(common operator.Common, numbers []*big.Int) operator.Node {
	node := &operator.Wave{Common: common}
	for axis, n := range numbers {
		node.Number = append(node.Number, new(big.Int).Mod(n, common.Shape[axis]))
	}
	return node
}

func amplify(c *call) value {
	of := c.state(c.arg("state"))
	var rounds *big.Int
	if arg, ok := c.optional("rounds"); ok {
		if rounds = arg.integer(); rounds.Sign() < 0 {
			panic(arg.mismatch("0 or more").Hintf("leave it out for as many rounds as it takes"))
		}
	}
	var probability float64
	if arg, ok := c.optional("probability"); ok {
		if probability = arg.real(); probability <= 0 || probability > 1 {
			panic(arg.mismatch("above 0 and at most 1").Hintf("it is the chance that the state succeeds without amplification"))
		}
	}
	return c.derived(c.pos, of.shape, func(common operator.Common) operator.Node {
		return &operator.Amplify{Common: common, Of: of.on(common.Shape), Rounds: rounds, Probability: probability}
	}, of)
}

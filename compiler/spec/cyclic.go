package spec

import (
	"math/big"

	"example.com/circ2qasm/ir/operator"
)

// cyclic is inverse(K + i*n*w*damping - (n*w)^2*mass) * f.
func cyclic(c *call) value {
	stiffness, order := c.arg("stiffness"), c.arg("order")
	shape, sectors := stiffness.operator().shape, order.integer()
	frequency := order.real() * c.arg("speed").real()

	terms, shift := []operand{stiffness}, complex128(0)
	include := func(coefficient operand, weight complex128) {
		if coefficient.isNumber() {
			shift += weight * coefficient.number()
		} else if whole := c.overAllSectors(coefficient, shape); weight != 0 {
			terms = append(terms, whole.part(whole.role, c.scale(whole.pos, finite(c.pos, weight).z, whole)))
		}
	}
	include(c.orNumber("damping", 0), complex(0, frequency))
	include(c.orNumber("mass", 1), complex(-frequency*frequency, 0))
	if shift != 0 {
		unit := operand{c.identity(c.pos, shape), c.pos, ""}
		terms = append(terms, unit.part("", c.scale(c.pos, finite(c.pos, shift).z, unit)))
	}
	dynamic := stiffness.part("", c.total(c.pos, terms)).operator()

	solve := c.made(&operator.Inverse{Common: c.common(shape), Of: dynamic.node, Kappa: c.kappa(), Cyclic: true}, dynamic)
	return c.product(c.pos, solve.ref.(*term), c.force(c.orNumber("force", 1), shape, sectors))
}

// orNumber returns an argument, or the number that it is by default.
func (c *call) orNumber(name string, otherwise float64) operand {
	if arg, ok := c.optional(name); ok {
		return arg
	}
	return operand{realValue(otherwise), c.pos, name + "="}
}

// overAllSectors repeats an operator on one sector, and leaves alone one on the whole structure.
func (c *call) overAllSectors(o operand, shape operator.Shape) operand {
	t, sector := o.operator(), shape[1:]
	switch {
	case alike(t.shape, shape):
	case len(sector) > 0 && alike(t.shape, sector):
		o.value = c.kron(o.pos, c.identity(o.pos, shape[:1]).ref.(*term), t)
	default:
		panic(o.errorf("has the shape %s, which is neither one sector's nor the whole, %s", t.shape, shape).
			Hintf("the outermost axis of the stiffness counts the sectors, and the other axes are one sector"))
	}
	return o
}

// force spreads one sector's force over all of them as a travelling wave, and leaves alone one on the whole.
func (c *call) force(o operand, shape operator.Shape, order *big.Int) *term {
	sector := shape[1:]
	state := func(shape operator.Shape) operator.Common {
		return operator.Common{Pos: o.pos, Shape: shape, State: true}
	}
	if o.isList() && len(sector) == 0 && o.list().entries == 1 && shape[0].BitLen() > 1 {
		o.value = value{z: o.table().Values[0]}
	}
	if o.isNumber() {
		factor := o.number()
		o.value = c.made(newWave(state(shape), append([]*big.Int{order}, origin(len(sector))...)))
		if factor != 1 {
			o.value = c.scale(o.pos, factor, o)
		}
		return c.term(o)
	}
	t := c.state(o)
	switch {
	case t.shape == nil && t.axes >= len(shape), t.shape != nil && sameInteger(t.shape.Size(), shape.Size()):
		return t
	case t.shape != nil && !sameInteger(t.shape.Size(), sector.Size()) || len(sector) == 0:
		panic(o.errorf("has the size %s, which is neither one sector's, %s, nor the whole, %s",
			bigValue(t.shape.Size()), bigValue(sector.Size()), bigValue(shape.Size())).
			Hintf("the outermost axis of the stiffness counts the sectors, and the other axes are one sector"))
	}
	around := c.made(newWave(state(shape[:1]), []*big.Int{order}))
	return c.kron(o.pos, around.ref.(*term), c.made(t.on(sector), t).ref.(*term)).ref.(*term)
}

package synth

import (
	"slices"

	"example.com/circ2qasm/ir"
	"example.com/circ2qasm/ir/operator"
	"example.com/circ2qasm/stdlib"
)

// offerStructure plans the structure of a written-out matrix where the other methods cannot see it:
// as a sum of blocks, or on axes that have to be divided out of its index.
func offerStructure(s *step) error {
	m, ok := s.node.(*operator.Matrix)
	if !ok {
		return nil
	}
	found, name, regroups := s.analyzer.Regrouped(m)
	if !regroups {
		found, name, _ = s.analyzer.Structure(m)
	}
	switch found.(type) {
	case nil:
		return nil
	case *operator.Sum, *operator.Kron:
		if pin := s.pin(); pin != operator.Auto && pin != operator.LCU {
			return s.inapplicable("the matrix is %s", name)
		}
	default:
		if !regroups {
			return nil
		}
	}
	return s.offerEach(found, s.tol, func(e *encoding) *encoding {
		whole := e.derived(e.Op)
		if regroups {
			whole.Op, whole.System, whole.shifts = regrouped(e, found.Info().Shape, s.system), s.system, nil
		}
		whole.description = "the matrix is " + name + ": " + e.description
		return whole
	})
}

// regrouped runs e on the digits of a flat index, in the mixed radix of its shape. Each division takes one more flag.
// An index in the padding has an outermost digit that is too large, so it stays apart.
func regrouped(e *encoding, shape operator.Shape, system int) ir.Op {
	var r stdlib.Registers
	rest := r.Take(system)
	var digits []int
	var divisions []func(*ir.Builder)
	for axis, size := range slices.Backward(shape) {
		if axis > 0 && operator.AxisPadded(size) {
			rest = slices.Concat(rest, r.Take(1))
			op, wires := stdlib.Divide{Bits: len(rest) - 1, Divisor: stdlib.Constant(size)}, rest
			divisions = append(divisions, func(b *ir.Builder) { b.Call(op, wires) })
		}
		bits := operator.AxisQubits(size)
		digits, rest = append(digits, rest[:bits]...), rest[bits:]
	}
	flags := r.Take(e.Flags())
	return ir.NewOp("regrouped", r.One(), func(b *ir.Builder) {
		b.Around(func() {
			for _, divide := range divisions {
				divide(b)
			}
		}, func() { b.Call(e.Op, digits, flags) })
	})
}

// describe adds to the description of a written-out matrix the structure that was found in it.
func (s *step) describe(e *encoding) *encoding {
	if m, ok := s.node.(*operator.Matrix); ok {
		if _, name, found := s.analyzer.Structure(m); found {
			e.description = "the matrix is " + name + ": " + e.description
		}
	}
	return e
}

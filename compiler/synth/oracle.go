package synth

import (
	"slices"

	"example.com/circ2qasm/compiler/analysis"
	"example.com/circ2qasm/internal/numeric"
	"example.com/circ2qasm/ir"
	"example.com/circ2qasm/ir/operator"
	"example.com/circ2qasm/stdlib"
)

// offerOracle puts the user's preparation around the shift. Garbage beside the index does no harm,
// since the same circuit undoes it (the last lemma of the paper).
func offerOracle(s *step) error {
	n, ok := s.node.(*operator.Circulant)
	if !ok {
		return nil
	}
	oracle, ok := n.Row.(*operator.Oracle)
	if !ok {
		return nil
	}
	prepare := stdlib.Program{Program: oracle.Program}
	angles := make([]float64, prepare.Qubits())
	for axis, theta := range n.Ramp {
		for bit, wire := range axisWires(s.Shape, axis) {
			angles[wire] = analysis.Turns(theta, numeric.Pow2(bit))
		}
	}
	for _, narrow := range s.adderWidths() {
		shift := ir.NewOp("select_shift", s.system+prepare.Qubits(), func(b *ir.Builder) {
			for axis := range s.Shape {
				x := axisWires(s.Shape, axis)
				b.CallAdjoint(stdlib.Adder{Bits: len(x), Addend: stdlib.Register(len(x)), Narrow: narrow}, x, ir.Span(s.system+x[0], len(x)))
			}
		})
		form := shiftForm{prepare, stdlib.Phases(0, angles), shift}
		e := newEncoding(form.op(0), s.system, 1, 0).named("lcu", "LCU with the oracle in "+oracle.File)
		e.shifts, e.torus = []shiftForm{form}, s.Shape
		e.selfInverse = s.system == len(s.Shape) && n.Ramp == nil // a shift of one bit is its own inverse
		if s.offer(e); s.controlled && !e.selfInverse && n.Ramp == nil && s.hermitian(n) {
			s.offer(bothWays(form, e))
		}
	}
	return nil
}

// hermitian reports whether a node is Hermitian but for rounding.
func (p *planner) hermitian(n operator.Node) bool {
	return p.analyzer.Skew(n).Hi <= 10*roundingNoise*p.upper(n)
}

// bothWays makes a symmetric combination its own inverse: one more flag chooses between each shift and its
// opposite, by not(not(x) - j) = x + j, and is then flipped.
func bothWays(form shiftForm, e *encoding) *encoding {
	side := e.Op.Qubits()
	both := e.derived(newLCU(side+1, func(b *ir.Builder) {
		b.Around(func() {
			b.Call(form.prepare, ir.Span(e.System, e.Flags()))
			b.Gate(ir.H, side)
		}, func() {
			b.Around(func() { b.FanOut(side, ir.Span(0, e.System)) }, func() { b.Call(form.shift, e.wires()) })
			b.Gate(ir.X, side)
		})
	}))
	both.selfInverse, both.description, both.parts = true, e.description+", both ways", nil
	return both
}

// productOracle is the paper's circuit for a product of circulants: the offsets of all factors are added up in a
// work register, which then drives one shift. The factors' own indices are the garbage of its last lemma.
func productOracle(shape operator.Shape, left, right *encoding) *encoding {
	forms, system := slices.Concat(left.shifts, right.shifts), shape.Qubits()
	var r stdlib.Registers
	r.Take(system)
	indices := make([][]int, len(forms))
	for i, form := range forms {
		indices[i] = r.Take(form.prepare.Qubits())
	}
	adders, flags := make([]ir.Op, len(shape)), make([][]int, len(shape))
	for axis, size := range shape {
		var count int
		adders[axis], count = adder(size, stdlib.Register(operator.AxisQubits(size)), false)
		flags[axis] = r.Take(count)
	}
	phase := left.phase + right.phase
	op := ir.NewOp("product_oracle", r.One(), func(b *ir.Builder) {
		total := b.Work(system)
		b.Around(func() {
			for i, form := range forms {
				b.Call(form.prepare, indices[i])
				b.Call(form.shift, total, b.Work(form.shift.Qubits()-system-len(indices[i])), indices[i])
			}
		}, func() {
			b.Rotate(ir.GPhase, phase)
			for i, form := range forms {
				b.Call(form.phases, indices[i])
			}
			for axis, add := range adders {
				x := axisWires(shape, axis)
				b.Call(add, x, flags[axis], total[x[0]:][:len(x)])
			}
		})
	})
	e := newEncoding(querying{op, int64(2 * len(forms))}, system, 0, 0).
		named("product-oracle", "the product oracle of "+count(len(forms), "circulant"), left, right)
	e.shifts, e.phase, e.torus = forms, phase, shape
	return e
}

package synth

import "example.com/circ2qasm/ir"

// sideBySide returns a function to pass ops through that act on different registers. On a device with room to spare
// it gives each op work qubits of its own, which can lie among its register; shared ones would have to travel.
func (p *planner) sideBySide() func(ir.Op) ir.Op {
	taken := 0
	return func(op ir.Op) ir.Op {
		if !p.opts.Routed || p.narrow() {
			return op
		}
		below := taken
		if taken += p.costs.Of(op).Work; below == 0 || taken == below {
			return op
		}
		return ir.NewOp("apart", op.Qubits(), func(b *ir.Builder) {
			b.Work(below)
			b.Call(op, ir.Span(0, op.Qubits()))
		})
	}
}

package passes

import (
	"context"
	"math"

	"example.com/circ2qasm/ir"
	"example.com/circ2qasm/ir/target"
)

// RunOnMachine is Run for a target whose qubits are all coupled, on a register of so many.
// Native gates are never more two-qubit gates than Run gives, but may be more one-qubit gates.
func RunOnMachine(ctx context.Context, op ir.Op, opts Options, qubits int, put func(ir.Gate)) (globalPhase float64, err error) {
	var used perQubit[bool]
	note := func(g ir.Gate) {
		for _, qubit := range g.Q[:g.Arity()] {
			*used.at(qubit) = true
		}
		put(g)
	}
	if opts.Target.Native {
		p := &pulser{link: link{note, &ledger{}}}
		globalPhase, err = Run(ctx, op, opts, p.put)
		p.flush()
		p.addPhase(globalPhase / math.Pi)
		globalPhase = math.Pi * p.phase
	} else {
		globalPhase, err = Run(ctx, op, opts, note)
	}
	// Braket may refuse a register in which a qubit is idle.
	for qubit := range qubits {
		switch {
		case *used.at(int32(qubit)) || opts.Target.Syntax != target.Amazon:
		case opts.Target.Native:
			put(ir.NewGate(ir.GPI, qubit))
			put(ir.NewGate(ir.GPI, qubit))
		default:
			put(ir.NewGate(ir.RZ, qubit))
		}
	}
	return globalPhase, err
}

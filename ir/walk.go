package ir

import (
	"context"
	"math"
)

// Walk unfolds op and hands each gate to put, in order. The op's qubits are numbered from 0,
// and work qubits are stacked after them.
func Walk(ctx context.Context, op Op, put func(Gate)) error {
	w := walker{ctx: ctx, put: put, expanded: map[Op]*Circuit{}}
	return w.call(op, Span(0, op.Qubits()), op.Qubits(), false, 1)
}

// cachedGates bounds the memory that a walk spends on expansions that it may meet again.
const cachedGates = 1 << 21

type walker struct {
	ctx      context.Context
	put      func(Gate)
	expanded map[Op]*Circuit
	cached   int
	gates    int // handed on so far
}

// call walks op on wires; free is the first qubit that no caller is using.
func (w *walker) call(op Op, wires []int, free int, adjoint bool, times int64) error {
	circuit, err := w.expand(op)
	if err != nil {
		return err
	}
	wires = append(wires, Span(free, circuit.Work)...)
	for before := w.gates; times > 0 && err == nil; times-- {
		if err = w.steps(circuit.Steps, wires, free+circuit.Work, adjoint); w.gates == before {
			break // no limit on gates would ever stop a long repeat of nothing
		}
	}
	return err
}

func (w *walker) expand(op Op) (*Circuit, error) {
	if circuit, ok := w.expanded[op]; ok {
		return circuit, nil
	}
	circuit, err := Expand(op)
	if err != nil {
		return nil, err
	}
	size := sizeOf(circuit.Steps)
	if w.cached += size; w.cached > cachedGates {
		clear(w.expanded)
		w.cached = size
	}
	w.expanded[op] = circuit
	return circuit, nil
}

func sizeOf(steps []Step) int {
	size := len(steps)
	for _, step := range steps {
		size += len(step.Gates) + sizeOf(step.Outer) + sizeOf(step.Inner)
	}
	return size
}

func (w *walker) steps(steps []Step, wires []int, free int, adjoint bool) error {
	if err := w.ctx.Err(); err != nil {
		return err
	}
	for i := range steps {
		if adjoint {
			i = len(steps) - 1 - i
		}
		if err := w.step(&steps[i], wires, free, adjoint); err != nil {
			return err
		}
	}
	return nil
}

func (w *walker) step(step *Step, wires []int, free int, adjoint bool) error {
	times := int64(1)
	if step.Times != nil {
		if times = math.MaxInt64; step.Times.IsInt64() {
			times = step.Times.Int64()
		}
	}
	switch {
	case step.Op != nil:
		on := make([]int, len(step.On))
		for i, wire := range step.On {
			on[i] = wires[wire]
		}
		return w.call(step.Op, on, free, adjoint != step.Adjoint, times)
	case step.Outer != nil:
		if err := w.steps(step.Outer, wires, free, false); err != nil {
			return err
		}
		if err := w.steps(step.Inner, wires, free, adjoint); err != nil {
			return err
		}
		return w.steps(step.Outer, wires, free, true)
	}
	for ; times > 0 && len(step.Gates) > 0; times-- {
		if err := w.ctx.Err(); err != nil {
			return err
		}
		w.gates += len(step.Gates)
		for i, g := range step.Gates {
			if adjoint {
				g = step.Gates[len(step.Gates)-1-i].Inverse()
			}
			w.put(g.On(wires))
		}
	}
	return nil
}

package sim

import (
	"slices"

	"example.com/circ2qasm/ir"
)

// hoistClosings moves every second branching sweep on a qubit as early as it can go. Qubits start in 0, so
// such a sweep mostly undoes the one before it, as at the end of a linear combination. A text may hold it
// back until the qubit's next use, and each superposition left open meanwhile doubles the state.
func hoistClosings(sweeps []sweep, qubits int) []sweep {
	// A sweep's slot is its own place, or that of the last sweep that it must follow.
	slots, order := make([]int32, len(sweeps)), make([]int32, len(sweeps))
	used, written, open := make([]int32, qubits), make([]int32, qubits), make([]bool, qubits)
	for i := range sweeps {
		w, slot := &sweeps[i], int32(i)
		if !w.moves {
			if open[w.target] {
				slot = used[w.target]
				w.eachControl(func(q int) { slot = max(slot, written[q]) })
			}
			open[w.target] = !open[w.target]
		}
		slots[i], order[i], used[w.target] = slot, int32(i), slot
		if !w.diagonal() {
			written[w.target] = slot
		}
		w.eachControl(func(q int) { used[q] = max(used[q], slot) })
	}
	slices.SortFunc(order, func(a, b int32) int {
		if slots[a] != slots[b] {
			return int(slots[a] - slots[b])
		}
		return int(a - b)
	})
	hoisted := make([]sweep, len(sweeps))
	for i, from := range order {
		hoisted[i] = sweeps[from]
	}
	return hoisted
}

// delayFlips holds each flip that has no controls back until its qubit is next a target, and negates the controls
// that it passes. A frame that depends on the qubit can then wait across it: see fuser.splitFrame. It reuses the steps.
func delayFlips(steps []step, qubits int) []step {
	held, kept := make([]*ir.Matrix, qubits), steps[:0]
	release := func(q int) {
		if held[q] != nil {
			kept, held[q] = append(kept, step{matrix: *held[q], target: q}), nil
		}
	}
	for _, s := range steps {
		for k, control := range s.controls {
			if held[control.Qubit] != nil {
				s.controls = slices.Clone(s.controls) // steps may share them
				s.controls[k].OnZero = !control.OnZero
			}
		}
		if len(s.controls) == 0 && held[s.target] != nil {
			s.matrix, held[s.target] = s.matrix.Times(*held[s.target]), nil
		}
		if release(s.target); len(s.controls) == 0 && s.matrix[0] == 0 && s.matrix[3] == 0 {
			held[s.target] = new(s.matrix)
		} else {
			kept = append(kept, s)
		}
	}
	for q := range held {
		release(q)
	}
	return kept
}

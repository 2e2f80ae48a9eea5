package sim

import "slices"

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

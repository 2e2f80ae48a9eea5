package route

import (
	"cmp"
	"slices"

	"example.com/circ2qasm/ir"
)

// inSweeps moves each cx through the gates that commute with it, to where its target is next, or was last, in use.
//
// An adder that may also subtract fans a sign out over its register, runs its carries up and down, and fans out again.
// In that order the sign crosses the register twice on its own. In this one it travels beside the carry, and since
// each qubit is placed when it is first needed, the register and its carries come to lie interleaved along a path.
func inSweeps(qubits int, gates []ir.Gate) []ir.Gate {
	for range 2 {
		gates = postponed(qubits, gates)
		slices.Reverse(gates)
	}
	return gates
}

// postponed leaves a cx where it is if its control changes before its target is used.
func postponed(qubits int, gates []ir.Gate) []ir.Gate {
	place := make([]int, len(gates)) // the gate that each goes before
	used, changed := slices.Repeat([]int{len(gates)}, qubits), slices.Repeat([]int{len(gates)}, qubits)
	for i, g := range slices.Backward(gates) {
		q, acted := g.Q[0], g.Q[0]
		if place[i] = i; g.Kind == ir.CX {
			if acted = g.Q[1]; used[acted] < changed[q] {
				place[i] = used[acted]
			}
		}
		if g.Kind != ir.RZ {
			changed[acted] = min(changed[acted], place[i])
		}
		if g.Kind != ir.RX {
			used[q], used[acted] = min(used[q], place[i]), min(used[acted], place[i])
		}
	}
	order := ir.Span(0, len(gates))
	slices.SortStableFunc(order, func(a, b int) int { return cmp.Compare(place[a], place[b]) })
	moved := make([]ir.Gate, len(gates))
	for i, from := range order {
		moved[i] = gates[from]
	}
	return moved
}

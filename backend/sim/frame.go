package sim

import (
	"math"
	"slices"

	"example.com/circ2qasm/ir"
)

// reframe rewrites a device's gates so that a basis state stays one. A device has a cx only as cz or ecr between
// one-qubit gates, and a qubit that is a target twice running is left in superposition between the two.
// So the one-qubit gates of a target are held back, and the controlled gate is conjugated by them instead.
// Any choice of target gives the same unitary. Only the number of terms on the way depends on it.
func (l *lowering) reframe() {
	u, ok := unswap(l.steps, l.active)
	if !ok {
		return
	}
	l.steps, l.snapped = u.renamed(), l.snapped+u.snapped
	held := slices.Repeat([]ir.Matrix{identity}, l.active)
	for _, k := range u.links {
		control, target := k.qubits[0], k.qubits[1]
		held[control], held[target] = k.before[0].Times(held[control]), k.before[1].Times(held[target])
		first, second := asControl(&held[control]), asControl(&held[target])
		if second > first && (!k.ordered || second == classical || first == midToffoli) {
			control, target = target, control
		}
		held[target] = restored(held[target])
		l.steps = append(l.steps, step{matrix: held[control], target: control},
			step{held[target].Adjoint().Times(pauliZ).Times(held[target]), target, []ir.Control{{Qubit: control}}})
		held[control] = identity
	}
	for q := range held {
		l.steps = append(l.steps, step{matrix: u.held[q].Times(held[q]), target: q})
	}
}

// restored takes a product one Newton step back to a unitary. A held matrix enters every later
// step on its qubit, so its drift would add up as the square of their number.
func restored(m ir.Matrix) ir.Matrix {
	g := m.Adjoint().Times(m)
	return m.Times(ir.Matrix{(3 - g[0]) / 2, -g[1] / 2, -g[2] / 2, (3 - g[3]) / 2})
}

// What the gates that are held for a qubit suggest, from the likeliest target to the likeliest control.
const (
	midToffoli = iota
	flipped    // the target of a plain cx
	rotated
	classical
)

// asControl ranks how likely a qubit is the control of a cz, by the gates that are held for it.
func asControl(held *ir.Matrix) int {
	near := func(cosine float64) bool { return math.Abs(math.Abs(tilt(held))-cosine) < 1e-9 }
	switch {
	case near(1):
		return classical
	case near(1 / math.Sqrt2):
		return midToffoli
	case near(0):
		return flipped
	}
	return rotated
}

package sim

import (
	"slices"

	"example.com/circ2qasm/ir"
)

// A link is a phase where two qubits are both 1, after a one-qubit gate on each.
type link struct {
	qubits [2]int
	before [2]ir.Matrix
	phase  complex128
	// earlier holds the link before it on each qubit, or none.
	earlier [2]int
}

func (l *link) isCZ() bool { return l.phase == -1 }

// unswapper writes a routed program as links, with its swaps taken out. A swap in the middle of a Toffoli
// would otherwise part the gates that open a superposition from those that close it.
type unswapper struct {
	links []link
	held  []ir.Matrix // by qubit: the gates since its last link
	last  []int       // by qubit: that link
	on    []int       // by wire of the program: the qubit that it now holds

	snapped float64 // what taking rounding noise for h has changed
}

var hadamard, pauliX, pauliZ = ir.H.Row().Matrix(0), ir.X.Row().Matrix(0), ir.Z.Row().Matrix(0)

// unswap fails if a step is other than a one-qubit gate, a cx or a controlled phase.
func unswap(steps []step, qubits int) (u *unswapper, ok bool) {
	u = &unswapper{held: slices.Repeat([]ir.Matrix{identity}, qubits), last: slices.Repeat([]int{none}, qubits), on: ir.Span(0, qubits)}
	for _, s := range steps {
		switch {
		case len(s.controls) == 0:
			u.apply(s.matrix, s.target)
		case len(s.controls) > 1 || s.controls[0].OnZero:
			return nil, false
		case isDiagonal(&s.matrix):
			u.apply(ir.Matrix{1, 0, 0, s.matrix[0]}, s.controls[0].Qubit)
			u.link(s.controls[0].Qubit, s.target, s.matrix[3]/s.matrix[0])
		case s.matrix == pauliX:
			u.apply(hadamard, s.target)
			u.link(s.controls[0].Qubit, s.target, -1)
			u.apply(hadamard, s.target)
		default:
			return nil, false
		}
	}
	u.links = slices.DeleteFunc(u.links, func(l link) bool { return l.phase == 1 })
	return u, true
}

func (u *unswapper) apply(m ir.Matrix, wire int) { u.held[u.on[wire]] = m.Times(u.held[u.on[wire]]) }

// renamed gives each qubit the number of the wire on which it ends. It returns the steps that take the inputs there.
func (u *unswapper) renamed() (steps []step) {
	name, held := make([]int, len(u.on)), slices.Clone(u.held)
	for wire, q := range u.on {
		name[q], u.held[wire] = wire, held[q]
	}
	for i := range u.links {
		l := &u.links[i]
		l.qubits = [2]int{name[l.qubits[0]], name[l.qubits[1]]}
	}
	cx := func(control, target int) step {
		return step{matrix: pauliX, target: target, controls: []ir.Control{{Qubit: control}}}
	}
	for a := range name {
		for name[a] != a {
			b := name[a]
			steps, name[a], name[b] = append(steps, cx(a, b), cx(b, a), cx(a, b)), name[b], b
		}
	}
	return steps
}

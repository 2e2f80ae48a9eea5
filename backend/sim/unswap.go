package sim

import (
	"math"
	"math/cmplx"
	"slices"

	"example.com/circ2qasm/ir"
)

// A link is a cz, after a one-qubit gate on each of its qubits.
type link struct {
	qubits  [2]int // the control first, if that is known
	before  [2]ir.Matrix
	ordered bool
}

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

// unswap fails if a step is other than a one-qubit gate, a cx or a cz.
func unswap(steps []step, qubits int) (u *unswapper, ok bool) {
	u = &unswapper{held: slices.Repeat([]ir.Matrix{identity}, qubits), last: slices.Repeat([]int{none}, qubits), on: ir.Span(0, qubits)}
	for _, s := range steps {
		switch {
		case len(s.controls) == 0:
			u.apply(s.matrix, s.target)
		case len(s.controls) > 1 || s.controls[0].OnZero:
			return nil, false
		case s.matrix == pauliZ:
			u.cz(s.controls[0].Qubit, s.target, true)
		case s.matrix == pauliX: // perhaps that within an ecr, which must follow its coupler
			u.apply(hadamard, s.target)
			u.cz(s.controls[0].Qubit, s.target, false)
			u.apply(hadamard, s.target)
		default:
			return nil, false
		}
	}
	return u, true
}

func (u *unswapper) apply(m ir.Matrix, wire int) { u.held[u.on[wire]] = m.Times(u.held[u.on[wire]]) }

func (u *unswapper) cz(first, second int, ordered bool) {
	a, b := u.on[first], u.on[second]
	if at := u.last[a]; at == none || at != u.last[b] || !level(&u.held[a]) || !level(&u.held[b]) {
		u.links = append(u.links, link{[2]int{a, b}, [2]ir.Matrix{u.held[a], u.held[b]}, ordered})
		u.held[a], u.held[b], u.last[a], u.last[b] = identity, identity, len(u.links)-1, len(u.links)-1
		return
	}
	// cz (h x h) cz = swap (h x h) cz (h x h), and the diagonal gates on either side of each h pass through a cz.
	l := &u.links[u.last[a]]
	if l.qubits[0] != a {
		l.qubits, l.before = [2]int{a, b}, [2]ir.Matrix{l.before[1], l.before[0]}
	}
	var after [2]ir.Matrix
	for side, q := range l.qubits {
		m := &u.held[q]
		u.snapped += math.Abs(tilt(m))
		l.before[side] = hadamard.Times(ir.Matrix{1, 0, 0, direction(m[1] / m[0])}).Times(l.before[side])
		after[side] = ir.Matrix{direction(m[0]), 0, 0, direction(m[2])}.Times(hadamard)
	}
	u.on[first], u.on[second], u.held[b], u.held[a] = b, a, after[0], after[1]
}

func direction(z complex128) complex128 { return z / complex(cmplx.Abs(z), 0) }

// tilt is the cosine of the angle by which a gate turns the z axis.
func tilt(m *ir.Matrix) float64 { return squared(m[0]) - squared(m[1]) }

// level reports whether a gate is h between diagonal gates, but for rounding.
func level(m *ir.Matrix) bool { return math.Abs(tilt(m)) <= noise }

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
	cx := func(control, target int) step { return step{pauliX, target, []ir.Control{{Qubit: control}}} }
	for a := range name {
		for name[a] != a {
			b := name[a]
			steps, name[a], name[b] = append(steps, cx(a, b), cx(b, a), cx(a, b)), name[b], b
		}
	}
	return steps
}

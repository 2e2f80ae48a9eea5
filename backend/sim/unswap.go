package sim

import (
	"math"
	"math/cmplx"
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

// link adds a link between two wires, or joins it with the last one there if the two make one.
func (u *unswapper) link(first, second int, phase complex128) {
	if u.snapped += snapSign(&phase); phase == 1 {
		return
	}
	a, b := u.on[first], u.on[second]
	if at := u.last[a]; at != none && at == u.last[b] {
		both := phase == -1 && u.links[at].isCZ()
		switch x, y := &u.held[a], &u.held[b]; {
		case both && level(x) && level(y):
			u.joinAsSwap(first, second)
			return
		case upright(x) && (upright(y) || both && level(y)):
			u.joinUnder(first, second, phase)
			return
		case both && upright(y) && level(x):
			u.joinUnder(second, first, phase)
			return
		}
	}
	if phase == -1 && (u.joinAcross(first, second) || u.joinAcross(second, first)) {
		return
	}
	u.links = append(u.links, link{[2]int{a, b}, [2]ir.Matrix{u.held[a], u.held[b]}, phase, [2]int{u.last[a], u.last[b]}})
	u.held[a], u.held[b], u.last[a], u.last[b] = identity, identity, len(u.links)-1, len(u.links)-1
}

// undo takes back the last link between two wires. It returns its phase, and the gates since on each wire.
func (u *unswapper) undo(first, second int) (phase complex128, x, y ir.Matrix) {
	l := &u.links[u.last[u.on[first]]]
	phase, x, y, l.phase = l.phase, u.held[u.on[first]], u.held[u.on[second]], 1
	for side, q := range l.qubits {
		u.held[q], u.last[q] = l.before[side], l.earlier[side]
	}
	return phase, x, y
}

// joinAsSwap uses cz (h x h) cz = swap (h x h) cz (h x h). The diagonal gates on either side of each h pass through a cz.
func (u *unswapper) joinAsSwap(first, second int) {
	_, x, y := u.undo(first, second)
	wires, between := [2]int{first, second}, [2]ir.Matrix{x, y}
	for side, m := range between {
		u.snapped += math.Abs(tilt(&m))
		u.apply(hadamard.Times(ir.Matrix{1, 0, 0, direction(m[1] / m[0])}), wires[side])
	}
	u.link(first, second, -1)
	u.on[first], u.on[second] = u.on[second], u.on[first]
	for side, m := range between {
		u.apply(ir.Matrix{direction(m[0]), 0, 0, direction(m[2])}.Times(hadamard), wires[side])
	}
}

// joinUnder joins two links between which a control keeps to its basis, and so chooses one of two gates for the target.
func (u *unswapper) joinUnder(control, target int, phase complex128) {
	former, x, y := u.undo(control, target)
	u.snapped += straighten(&x)
	cases, on := [2]ir.Matrix{y, y.Times(ir.Matrix{1, 0, 0, former})}, 1
	if !isDiagonal(&x) {
		on = 0
	}
	cases[on] = ir.Matrix{1, 0, 0, phase}.Times(cases[on])
	// The cases differ by a phase or by a half turn, which is diagonal in this frame.
	differ, frame := cases[0].Adjoint().Times(cases[1]), identity
	if !upright(&y) {
		frame, _ = halfTurnAxis(differ).frame()
		differ = frame.Adjoint().Times(differ).Times(frame)
	}
	u.snapped += straighten(&differ)
	u.apply(frame.Adjoint(), target)
	u.link(control, target, differ[3]/differ[0])
	u.apply(x.Times(ir.Matrix{1, 0, 0, differ[0]}), control)
	u.apply(cases[0].Times(frame), target)
}

// joinAcross uses cx(a, m) cx(m, b) cx(a, m) = cx(m, b) cx(a, b), if a cz between a and m would complete that.
// A router so reaches b across m, which may be in any state, and then undoes cx(m, b).
func (u *unswapper) joinAcross(a, m int) (ok bool) {
	outer, middle := u.last[u.on[a]], u.last[u.on[m]]
	if outer == none || middle == none || outer == middle {
		return false
	}
	l := u.links[middle]
	side := slices.Index(l.qubits[:], u.on[m])
	enter, far := l.before[side], l.qubits[1-side]
	x, y := u.held[u.on[a]], u.held[u.on[m]].Times(enter)
	if l.earlier[side] != outer || u.last[far] != middle || !l.isCZ() || !u.links[outer].isCZ() || !level(&enter) || !upright(&x) || !upright(&y) {
		return false
	}
	b := slices.Index(u.on, far)
	_, _, z := u.undo(m, b)
	u.undo(a, m)
	u.link(a, b, -1)
	u.apply(enter, m)
	u.link(m, b, -1)
	// Between the two outer links, a flip of either qubit leaves a sign on the other.
	u.snapped += straighten(&x) + straighten(&y) + math.Abs(tilt(&enter))
	flipsA, flipsM := !isDiagonal(&x), !isDiagonal(&y)
	if flipsA {
		y = y.Times(pauliZ)
	}
	if flipsM && flipsA {
		x = pauliZ.Times(x)
	} else if flipsM {
		x = x.Times(pauliZ)
	}
	u.apply(x, a)
	u.apply(y.Times(enter.Adjoint()), m)
	u.apply(z, b)
	return true
}

// straighten makes a gate that is upright but for rounding exactly so, and returns the norm of the change.
func straighten(m *ir.Matrix) (change float64) {
	small, large := [2]int{1, 2}, [2]int{0, 3}
	if tilt(m) < 0 {
		small, large = large, small
	}
	for i := range small {
		change = max(change, cmplx.Abs(m[small[i]]))
		m[small[i]], m[large[i]] = 0, direction(m[large[i]])
	}
	return change
}

func direction(z complex128) complex128 { return z / complex(cmplx.Abs(z), 0) }

// tilt is the cosine of the angle by which a gate turns the z axis.
func tilt(m *ir.Matrix) float64 { return squared(m[0]) - squared(m[1]) }

// level reports whether a gate is h between diagonal gates, but for rounding.
func level(m *ir.Matrix) bool { return math.Abs(tilt(m)) <= 4*noise }

// upright reports whether a gate is diagonal or anti-diagonal, but for rounding.
func upright(m *ir.Matrix) bool { return min(squared(m[0]), squared(m[1])) <= noise*noise }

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

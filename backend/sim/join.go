package sim

import (
	"math"
	"slices"

	"example.com/circ2qasm/ir"
)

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
	if phase == -1 && (u.cancel(first, second) || u.joinAcross(first, second) || u.joinAcross(second, first)) {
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
	u.snapped += straighten(&x) + straighten(&y) + math.Abs(tilt(&enter))
	u.apply(x, a)
	u.apply(y.Times(enter.Adjoint()), m)
	u.apply(z, b)
	u.passSigns(a, m, !isDiagonal(&x), !isDiagonal(&y))
	return true
}

// cancel removes an earlier cz between two wires, in place of a new one, if both have kept to their bases since.
func (u *unswapper) cancel(first, second int) (ok bool) {
	qubits := [2]int{u.on[first], u.on[second]}
	twin, after, flipped := u.lookBack(qubits[0], qubits[1])
	if twin == none {
		return false
	}
	same, otherAfter, otherFlipped := u.lookBack(qubits[1], qubits[0])
	if same != twin {
		return false
	}
	l := &u.links[twin]
	l.phase = 1
	for side, q := range l.qubits {
		next := after
		if q != qubits[0] {
			next = otherAfter
		}
		gate, earlier := &u.held[q], &u.last[q]
		if next != none {
			at := slices.Index(u.links[next].qubits[:], q)
			gate, earlier = &u.links[next].before[at], &u.links[next].earlier[at]
		}
		*gate, *earlier = gate.Times(l.before[side]), l.earlier[side]
	}
	u.passSigns(first, second, flipped, otherFlipped)
	return true
}

// lookBack finds a qubit's last cz with another, if only links and upright gates have followed on the qubit.
// It also returns the qubit's next link after that, and whether those gates flip it.
func (u *unswapper) lookBack(q, other int) (found, next int, flipped bool) {
	const reach = 8
	gate, at, next := &u.held[q], u.last[q], none
	for range reach {
		if at == none || !upright(gate) {
			break
		}
		u.snapped += straighten(gate)
		l := &u.links[at]
		side := slices.Index(l.qubits[:], q)
		if flipped = flipped != !isDiagonal(gate); l.qubits[1-side] == other && l.isCZ() {
			return at, next, flipped
		}
		gate, at, next = &l.before[side], l.earlier[side], at
	}
	return none, none, false
}

// passSigns applies what two cz leave, if either wire was flipped between them: a sign on the other.
func (u *unswapper) passSigns(first, second int, firstFlipped, secondFlipped bool) {
	if firstFlipped {
		u.apply(pauliZ, second)
	}
	if secondFlipped {
		u.apply(pauliZ, first)
	}
	if firstFlipped && secondFlipped {
		u.apply(ir.Matrix{-1, 0, 0, -1}, first)
	}
}

package sim

import (
	"context"
	"math"
	"slices"

	"example.com/circ2qasm/ir"
)

// narrowQubits fit a quick vector however their gates are read, so no search is spent on them.
const narrowQubits = 14

// native reports whether a program may be in a device's own gates.
func native(p *ir.Program) bool {
	has := func(kinds ...ir.Kind) bool {
		return slices.ContainsFunc(p.Gates, func(g ir.Gate) bool { return slices.Contains(kinds, g.Kind) })
	}
	return p.Physical || has(ir.CZ, ir.ECR, ir.RZZ) && !has(ir.CX)
}

// reframe rewrites a device's gates so that a basis state stays one. A device has a cx only as cz, ecr or zz between
// one-qubit gates, and a qubit that is a target twice running is left in superposition between the two.
// So each qubit is written in a basis that follows those gates, and that changes only where it must.
// Any choice of bases gives the same unitary. Only the number of terms on the way depends on it.
func (l *lowering) reframe(ctx context.Context) error {
	u, ok := unswap(l.steps, l.active)
	if !ok {
		return nil
	}
	l.steps, l.snapped = u.renamed(), l.snapped+u.snapped
	search, width := newRoleSearch(u.links, u.held), widestBeam
	if l.active <= narrowQubits {
		width = 1
	}
	roles, err := search.best(ctx, width)
	if err != nil {
		return err
	}
	w := reframer{
		lowering: l, search: search, bases: slices.Repeat([]bloch{pole}, l.active),
		held: slices.Repeat([]ir.Matrix{identity}, l.active), opener: slices.Repeat([]int{none}, l.active),
	}
	for i := range u.links {
		w.write(i, roles)
	}
	for q, held := range w.held {
		last := u.held[q].Times(held)
		l.tidy(&last)
		l.steps = append(l.steps, step{matrix: last, target: q})
	}
	return nil
}

// reframer writes links as steps. The device's state is that of the steps so far, times what is held for each qubit.
type reframer struct {
	*lowering
	search *roleSearch
	bases  []bloch
	held   []ir.Matrix
	opener []int // by qubit: the control of its last link, if that was oblique to it
}

func (w *reframer) write(link int, roles map[int]role) {
	l, arriving := &w.search.links[link], w.search.arriving(link, w.bases)
	r, chosen := roles[link]
	if !chosen {
		r, _ = w.search.plainRole(link, arriving)
		if arriving[1-r.control].polar() && w.encloses(link, r.control) {
			r.control = 1 - r.control
		}
	}
	at, after, _ := w.search.follow(link, arriving, r)
	for side, q := range l.qubits {
		w.changeBasis(q, l.before[side], at[side])
		w.bases[q] = after[side]
	}
	control, target, turn := l.qubits[r.control], l.qubits[1-r.control], ir.Matrix{1, 0, 0, l.phase}
	if at[r.control] != pole { // the link acts where the control reads 0, and is undone where it reads 1
		w.held[target], turn = turn.Times(w.held[target]), turn.Adjoint()
	}
	_, tilted := at[1-r.control].frame()
	w.steps = append(w.steps, step{tilted.Times(turn).Times(tilted), target, []ir.Control{{Qubit: control}}, w.encloses(link, 1-r.control)})
	if w.opener[control], w.opener[target] = none, none; w.search.targetCost(link, at[1-r.control]) > 0 {
		w.opener[target] = control
	}
}

// encloses reports whether a link lies, on one of its qubits, between two with the same control, as in a Toffoli.
func (w *reframer) encloses(link int, side uint8) bool {
	opener, next := w.opener[w.search.links[link].qubits[side]], w.search.next[link][side]
	return next != none && w.search.links[next/2].qubits[1-next%2] == opener
}

// changeBasis takes a gate on a qubit, and writes all of it that does not just lead to the given basis.
func (w *reframer) changeBasis(q int, gate ir.Matrix, basis bloch) {
	frame, _ := basis.frame()
	change := frame.Adjoint().Times(gate).Times(w.held[q])
	if w.tidy(&change); basis.polar() && isDiagonal(&change) { // a phase can wait
		w.held[q] = frame.Times(change)
		return
	}
	w.steps, w.held[q] = append(w.steps, step{matrix: change, target: q}), frame
}

// tidy clears the rounding that a change of basis has gathered from the many gates in it.
func (l *lowering) tidy(m *ir.Matrix) {
	if size := math.Sqrt(min(squared(m[0]), squared(m[1]))); size <= aligned && l.snapped+size <= l.allowed {
		l.snapped += straighten(m)
	}
}

package route

import (
	"slices"

	"example.com/circ2qasm/ir"
)

// A writer follows plans, and writes the circuit's gates on their sites. A swap is written as cx,
// the first of which repeats the last on its coupler, so that the two can cancel.
type writer struct {
	*region
	clean   int
	at      *layout
	tracks  []track // by site
	qubits  []progress
	unknown int // the qubits that are not yet placed, and may not be 0
	path    []int16
	gates   []ir.Gate
}

// A track is what the gates written so far have done to a site.
type track struct {
	origin  int16 // the site on which its content started
	stirred bool  // a gate of the circuit has acted on that content
	touched bool
	partner int16 // the other site of its last cx
	control bool  // it was the control of that
	lone    bool  // that cx was the first of its block
}

// progress is how far the writing of a qubit has come.
type progress struct {
	origin  int16
	waiting []ir.Gate // one-qubit gates, held back so that they part no swap from its cx
	closing bool      // it was the target of its last cx, so what waits most likely ends a superposition
	spent   bool      // it has no cx left, and is 0 once what waits is written
}

func newWriter(opts Options, first *plan) *writer {
	w := &writer{
		region: first.region, clean: opts.Clean, unknown: opts.Clean,
		at: newLayout(opts.Qubits, first.size), tracks: make([]track, first.size), qubits: make([]progress, opts.Qubits),
	}
	for site := range w.tracks {
		w.tracks[site] = track{origin: int16(site), partner: none}
	}
	for q, site := range first.start.site {
		if site != none {
			w.place(int16(q), site)
		}
	}
	return w
}

// write returns a window's gates as a plan routes them, but for some that wait. The qubits from spent on are 0 after it.
func (w *writer) write(window []ir.Gate, p *plan, spent int) []ir.Gate {
	const longestWait = 64
	w.gates = make([]ir.Gate, 0, 2*len(window))
	last, rest := lastUses(window, len(w.qubits), spent)
	var crowded []int16
	done := 0
	for i, g := range window {
		if g.Kind != ir.CX {
			if q := &w.qubits[g.Q[0]]; !q.spent {
				if q.waiting = append(q.waiting, g); len(q.waiting) == longestWait {
					crowded = append(crowded, int16(g.Q[0]))
				}
			}
			continue
		}
		for ; p.steps[done][1] == none; done++ {
			w.place(p.steps[done][0], p.moves[done].at)
		}
		w.take(p.steps[done], p.moves[done])
		done++
		for _, q := range g.Q[:2] {
			if int(q) >= spent && last[q] == i {
				w.qubits[q].waiting, w.qubits[q].spent = rest[q], true
			}
		}
	}
	for _, q := range crowded {
		w.release(q)
	}
	return w.gates
}

// lastUses finds each qubit's last cx, and for the qubits from spent on, the gates after that.
func lastUses(window []ir.Gate, qubits, spent int) (last []int, rest [][]ir.Gate) {
	last, rest = make([]int, qubits), make([][]ir.Gate, qubits)
	for i, g := range window {
		if g.Kind == ir.CX {
			for _, q := range g.Q[:2] {
				last[q], rest[q] = i, rest[q][:0]
			}
		} else if q := int(g.Q[0]); q >= spent {
			rest[q] = append(rest[q], g)
		}
	}
	return last, rest
}

// finish returns the gates that still wait.
func (w *writer) finish() ([]ir.Gate, Placement) {
	var p Placement
	w.gates = nil
	for q := range w.qubits {
		w.release(int16(q))
		p.In, p.Out = append(p.In, w.physical[w.qubits[q].origin]), append(p.Out, w.physical[w.at.site[q]])
	}
	for site, t := range w.tracks {
		if t.touched && w.at.cells[site].qubit == none {
			p.Passed = append(p.Passed, w.physical[site])
		}
	}
	slices.Sort(p.Passed)
	return w.gates, p
}

// take writes one step.
func (w *writer) take(st step, m move) {
	control, target := st[0], st[1]
	w.path = w.appendPath(w.path[:0], w.at.site[control], w.at.site[target], m.table)
	m.play(w.path, w.swap, func(_, _ int16) {
		w.release(control)
		w.release(target)
		w.settle(w.path[m.at+1])
		w.qubits[control].closing, w.qubits[target].closing = false, true
	}, w.cx, w.zero)
}

// place settles that a qubit is what an empty site holds, and so has been since the start.
func (w *writer) place(qubit, site int16) {
	w.at.put(qubit, site)
	if w.qubits[qubit].origin = w.tracks[site].origin; int(qubit) < w.clean {
		w.unknown--
	}
}

// release writes the gates that wait on a qubit. One that no cx has placed takes the empty site nearest to the centre.
func (w *writer) release(qubit int16) {
	if w.at.site[qubit] == none {
		w.place(qubit, int16(slices.IndexFunc(w.at.cells, func(c cell) bool { return c.qubit == none })))
	}
	q, site := &w.qubits[qubit], w.at.site[qubit]
	for _, g := range q.waiting {
		g.Q[0] = int32(site)
		w.gates = append(w.gates, g)
	}
	q.waiting, w.tracks[site].stirred = q.waiting[:0], true
}

// settle ends a site's superposition before other qubits pass through it. A simulator would otherwise have to carry it along.
func (w *writer) settle(site int16) {
	if qubit := w.at.cells[site].qubit; qubit != none && (w.qubits[qubit].closing || w.qubits[qubit].spent) {
		w.release(qubit)
	}
}

func (w *writer) cx(a, b int16) {
	x, y := &w.tracks[a], &w.tracks[b]
	lone := x.partner != b || y.partner != a
	x.touched, x.partner, x.control, x.lone = true, b, true, lone
	y.touched, y.partner, y.control, y.lone = true, a, false, lone
	w.gates = append(w.gates, ir.Gate{Kind: ir.CX, Q: [3]int32{int32(a), int32(b)}})
}

// zero reports whether a site is sure to hold 0. An empty one may yet turn out to hold a qubit that is not placed.
func (w *writer) zero(site int16) bool {
	qubit := w.at.cells[site].qubit
	if qubit == none {
		return w.unknown == 0
	}
	q := &w.qubits[qubit]
	return int(qubit) >= w.clean && !w.tracks[site].stirred || q.spent && len(q.waiting) == 0
}

// swap leaves out the first of its three cx where the control of that is 0, unless that cx would cancel.
func (w *writer) swap(a, b int16) {
	x, y := &w.tracks[a], &w.tracks[b]
	merges := x.partner == b && y.partner == a
	if !merges || !x.lone {
		w.settle(a)
		w.settle(b)
	}
	zero := func(site int16) bool { return w.zero(site) && (!merges || !x.lone) }
	if zero(b) || !zero(a) && !x.control {
		a, b = b, a
	}
	first, others := !zero(a), !zero(b)
	if first {
		w.cx(a, b)
	}
	if others {
		w.cx(b, a)
		w.cx(a, b)
	}
	x.origin, x.stirred, y.origin, y.stirred = y.origin, y.stirred, x.origin, x.stirred
	x.touched, y.touched = true, true
	w.at.swap(w.region, a, b)
}

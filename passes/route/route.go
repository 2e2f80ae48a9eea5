// Package route places a circuit's qubits on a device, and moves them so that every cx acts on a live coupler.
// It works through the gates a window at a time, and has no source of chance but fixed seeds.
//
// It is not offered to outside programs; use package compiler.
package route

import (
	"context"
	"slices"

	"example.com/circ2qasm/ir"
	"example.com/circ2qasm/ir/target"
)

// Options describe a circuit and its device.
type Options struct {
	Device   *target.Device
	Qubits   int  // the circuit's
	Limit    int  // the most that it may touch: at least Qubits, and at most the device's live ones
	Clean    int  // the qubits from this one on are sure to start in 0, as are all others on the device
	Measured int  // the qubits before this one will be read
	Hasty    bool // search less, since only a rough count is wanted
}

// Sites is the size of the part of the device that the router works in.
func (o Options) Sites() int {
	const perQubit, margin = 3, 8
	return min(o.Limit, perQubit*o.Qubits+margin)
}

// Placement gives the device's numbers for the circuit's qubits.
type Placement struct {
	In, Out []int // where each starts, and where it ends
	Passed  []int // the other qubits that gates touch, all of which end in 0
}

// Router turns one-qubit gates and cx into the same on a device's qubits. A swap is written as cx,
// the first of which repeats the last on its coupler, so that a later pass can cancel the two.
type Router struct {
	Options
	ctx    context.Context
	next   func(ir.Gate)
	window []ir.Gate
	search search
	path   []int16

	at      *layout     // nil until the first window is planned
	tracks  []track     // by site
	in      []int       // by qubit
	waiting [][]ir.Gate // by qubit: one-qubit gates, held back so that they part no swap from its cx
	closing []bool      // by qubit: it was the target of its last cx, so what waits most likely ends a superposition
	unknown int         // the qubits that are not yet placed, and may not be 0
}

// A track is what the gates written so far have done to a site.
type track struct {
	origin  int16 // the site on which its content started
	stirred bool  // a gate of the circuit has acted on that content
	touched bool
	partner int16 // the other site of its last cx
	control bool  // it was the control of that
}

// windowSize is the most gates that are held at one time.
const windowSize = 1 << 16

// New returns a router that hands its gates to next.
func New(ctx context.Context, opts Options, next func(ir.Gate)) *Router {
	return &Router{
		Options: opts, ctx: ctx, next: next, unknown: opts.Clean,
		in: make([]int, opts.Qubits), waiting: make([][]ir.Gate, opts.Qubits), closing: make([]bool, opts.Qubits),
	}
}

// Put takes one gate.
func (r *Router) Put(g ir.Gate) {
	if r.window = append(r.window, g); len(r.window) == windowSize {
		r.drain()
	}
}

// Finish writes all that is held back.
func (r *Router) Finish() Placement {
	r.drain()
	p := Placement{In: r.in, Out: make([]int, r.Qubits)}
	for q := range p.Out {
		r.release(int16(q))
		p.Out[q] = r.search.physical[r.at.site[q]]
	}
	for site, t := range r.tracks {
		if t.touched && r.at.cells[site].qubit == none {
			p.Passed = append(p.Passed, r.search.physical[site])
		}
	}
	slices.Sort(p.Passed)
	return p
}

// drain plans the window, and writes it.
func (r *Router) drain() {
	const longestWait = 64
	var gates []step
	for _, g := range r.window {
		if g.Kind == ir.CX {
			gates = append(gates, step{int16(g.Q[0]), int16(g.Q[1])})
		}
	}
	var p *plan
	if r.at == nil {
		p = r.firstPlan(r.ctx, gates)
		r.begin(p)
	} else {
		p = r.search.race(r.at, gates)
	}
	var crowded []int16
	done := 0
	for _, g := range r.window {
		q := int16(g.Q[0])
		if g.Kind != ir.CX {
			if r.waiting[q] = append(r.waiting[q], g); len(r.waiting[q]) == longestWait {
				crowded = append(crowded, q)
			}
			continue
		}
		for ; p.steps[done][1] == none; done++ {
			r.place(p.steps[done][0], p.moves[done].at)
		}
		r.write(p.steps[done], p.moves[done])
		done++
	}
	r.at, r.window = p.end, r.window[:0]
	for _, q := range crowded {
		r.release(q)
	}
}

// write takes one step.
func (r *Router) write(st step, m move) {
	control, target := st[0], st[1]
	r.path = r.search.appendPath(r.path[:0], r.at.site[control], r.at.site[target], m.table)
	first := true
	m.play(r.path, r.swap, func(a, b int16) {
		if first {
			r.release(control)
			r.release(target)
			r.settle(b)
			r.closing[control], r.closing[target], first = false, true, false
		}
		r.cx(a, b)
	})
}

func (r *Router) begin(p *plan) {
	r.at, r.tracks = newLayout(r.Qubits, p.size), make([]track, p.size)
	for site := range r.tracks {
		r.tracks[site] = track{origin: int16(site), partner: none}
	}
	for q, site := range p.start.site {
		if site != none {
			r.place(int16(q), site)
		}
	}
}

// place settles that a qubit is what an empty site holds, and so has been since the start.
func (r *Router) place(qubit, site int16) {
	r.at.put(qubit, site)
	r.in[qubit] = r.search.physical[r.tracks[site].origin]
	if int(qubit) < r.Clean {
		r.unknown--
	}
}

// release writes the gates that wait on a qubit. One that no cx has placed takes the empty site nearest to the centre.
func (r *Router) release(qubit int16) {
	if r.at.site[qubit] == none {
		r.place(qubit, int16(slices.IndexFunc(r.at.cells, func(c cell) bool { return c.qubit == none })))
	}
	site := r.at.site[qubit]
	for _, g := range r.waiting[qubit] {
		g.Q[0] = int32(r.search.physical[site])
		r.next(g)
	}
	r.waiting[qubit], r.tracks[site].stirred = r.waiting[qubit][:0], true
}

// settle ends a site's superposition before other qubits pass through it. A simulator would otherwise have to carry it along.
func (r *Router) settle(site int16) {
	if qubit := r.at.cells[site].qubit; qubit != none && r.closing[qubit] {
		r.release(qubit)
	}
}

func (r *Router) cx(a, b int16) {
	x, y := &r.tracks[a], &r.tracks[b]
	x.touched, x.partner, x.control = true, b, true
	y.touched, y.partner, y.control = true, a, false
	r.next(ir.Gate{Kind: ir.CX, Q: [3]int32{int32(r.search.physical[a]), int32(r.search.physical[b])}})
}

// zero reports whether a site is sure to hold 0. An empty one may yet turn out to hold a qubit that is not placed.
func (r *Router) zero(site int16) bool {
	if qubit := r.at.cells[site].qubit; qubit != none {
		return int(qubit) >= r.Clean && !r.tracks[site].stirred
	}
	return r.unknown == 0
}

// swap leaves out the first of its three cx where the control of that is 0.
func (r *Router) swap(a, b int16) {
	if r.tracks[a].partner != b || r.tracks[b].partner != a {
		r.settle(a)
		r.settle(b)
	}
	if r.zero(b) || !r.zero(a) && !r.tracks[a].control {
		a, b = b, a
	}
	if !r.zero(a) {
		r.cx(a, b)
	}
	if !r.zero(b) {
		r.cx(b, a)
		r.cx(a, b)
	}
	x, y := &r.tracks[a], &r.tracks[b]
	x.origin, x.stirred, y.origin, y.stirred = y.origin, y.stirred, x.origin, x.stirred
	x.touched, y.touched = true, true
	r.at.swap(r.search.region, a, b)
}

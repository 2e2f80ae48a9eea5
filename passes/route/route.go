// Package route places a circuit's qubits on a device, and moves them so that every cx acts on a live coupler.
// It works through the gates a window at a time, and has no source of chance but fixed seeds.
//
// It is not offered to outside programs; use package compiler.
package route

import (
	"context"
	"math"

	"example.com/circ2qasm/ir"
	"example.com/circ2qasm/ir/target"
)

// Options describe a circuit and its device.
type Options struct {
	Device   *target.Device
	Qubits   int  // the circuit's
	Limit    int  // the most that it may touch: at least Qubits, and at most the device's live ones
	Clean    int  // the qubits from this one on are sure to start in 0, as are all others on the device
	Work     int  // so many of the last qubits are sure to end in 0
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

// Router turns one-qubit gates and cx into the same on a device's qubits. It orders a window of them in sweeps,
// searches for swaps, writes those as cx, and rewires the result. Of the one-qubit gates, rz and rx hinder it least.
type Router struct {
	Options
	ctx     context.Context
	next    func(ir.Gate)
	window  []ir.Gate
	search  search
	writer  *writer // nil until the first window is planned
	at      *layout // in which the last window ended
	rewirer rewirer
}

// windowSize is the most gates that are held at one time.
const windowSize = 1 << 16

// New returns a router that hands its gates to next.
func New(ctx context.Context, opts Options, next func(ir.Gate)) *Router {
	return &Router{Options: opts, ctx: ctx, next: next, rewirer: rewirer{atlases: map[shape]*atlas{}}}
}

// Put takes one gate.
func (r *Router) Put(g ir.Gate) {
	if r.window = append(r.window, g); len(r.window) == windowSize {
		r.drain(r.Qubits)
	}
}

// Finish writes all that is held back.
func (r *Router) Finish() Placement {
	r.drain(r.Qubits - r.Work)
	gates, placement := r.writer.finish()
	r.handOn(gates)
	return placement
}

// drain routes the window. The qubits from spent on are 0 after it.
func (r *Router) drain(spent int) {
	window := inSweeps(r.Qubits, r.window)
	c := course{clean: r.Clean, spent: spent}
	for _, g := range window {
		if g.Kind == ir.CX {
			c.gates = append(c.gates, step{int16(g.Q[0]), int16(g.Q[1])})
		}
	}
	var p *plan
	if r.writer == nil {
		p = r.lightest(r.firstPlans(c), window, spent)
		r.writer = newWriter(r.Options, p)
	} else {
		p = r.search.race(r.at, c)
	}
	r.search.region, r.at = p.region, p.end
	r.handOn(r.rewirer.rewire(r.ctx, p.region, r.writer.write(window, p, spent), r.careFor(len(c.gates), false)))
	r.window = r.window[:0]
}

// lightest picks a plan by what it costs once rewired, which the search cannot foresee.
func (r *Router) lightest(plans []*plan, window []ir.Gate, spent int) *plan {
	best, least := plans[0], int64(math.MaxInt64)
	if len(plans) == 1 {
		return best
	}
	care := r.careFor(len(best.steps), true)
	for _, p := range plans {
		cost := r.readoutCost(p)
		for _, g := range r.rewirer.rewire(r.ctx, p.region, newWriter(r.Options, p).write(window, p, spent), care) {
			if g.Kind == ir.CX {
				cost += p.weightOf(g.Q[0], g.Q[1])
			}
		}
		if cost < least {
			best, least = p, cost
		}
	}
	return best
}

// A run of fewCX is short, and one past manyCX is long.
const fewCX, manyCX = 300, 3000

// large reports whether a run of so many cx is rewired only where that saves much, as in a long multiplexor.
// Rewiring may spread the superposition inside a Toffoli over several qubits. A simulator can then no longer tell
// that an adder keeps to basis states, which matters once a vector is slow; and a ladder gains little by it.
func (o Options) large(cx int) bool { return o.Qubits > 24 || o.Qubits > 18 && cx > fewCX }

// careFor spends more on each of a few cx than on each of many, and less where only a count is wanted.
func (r *Router) careFor(cx int, onlyCount bool) (c care) {
	switch {
	case r.Hasty || cx > manyCX || onlyCount && cx > fewCX:
		c = quick
	case onlyCount || r.large(cx):
		c = rough
	case cx > fewCX:
		c = careful
	default:
		c = thorough
	}
	if r.large(cx) {
		c.worth = 12 * unit
	}
	// A long ladder that is climbed many times saves that much in every patch, and each doubles a simulator's terms.
	if r.Qubits > 48 {
		c.worth = max(c.worth, int64(cx/20)*unit)
	}
	return c
}

// handOn takes gates from sites to the device's qubits.
func (r *Router) handOn(gates []ir.Gate) {
	for _, g := range gates {
		r.next(g.On(r.search.physical))
	}
}

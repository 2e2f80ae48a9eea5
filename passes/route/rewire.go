package route

import (
	"context"
	"math"
	"slices"

	"example.com/circ2qasm/ir"
)

// A rewirer chooses anew the cx within each patch of a routed circuit, while all other gates stay in order.
//
// Swaps keep each qubit whole on some site, which is more than those gates need. Any cx that meet their needs in turn,
// and end in the same parities as the old ones, make the same unitary; the fewest are a shortest path through frames.
// So come the forms of a Toffoli and of a multiplexor for neighbours only. A control two sites from its target,
// for one, stays XORed with the qubit between them, and then takes three cx a use and not four.
type rewirer struct {
	atlases map[shape]*atlas
	*atlas
	care

	events []event
	ways   []way
	queues [][]way // by how much more they cost than the best
	trails []trail
	seen   [1 << 16]struct{ round, cost int32 }
	round  int32
	spare  []ir.Gate
}

// care is how hard a rewirer tries.
type care struct {
	sites  int   // in a patch
	slack  int32 // the cx that a way may fall behind the best
	width  int   // the most ways kept
	passes int   // over the gates, forwards and backwards in turn
	worth  int64 // a patch is left alone unless more weight than this is saved
}

var (
	quick    = care{sites: 3, slack: 2, width: 16, passes: 1}
	rough    = care{sites: 4, slack: 4, width: 12, passes: 1}
	careful  = care{sites: 4, slack: 4, width: 24, passes: 2}
	thorough = care{sites: 4, slack: 6, width: 48, passes: 2}
)

// A way is a choice of the cx so far.
type way struct {
	frame frame
	cost  int32
	trail int32 // its last cx, or none
}

// A trail is a new cx, and the list of those before it.
type trail struct {
	link
	event, before int32 // the event that it precedes, and the trail that it follows
}

// rewire returns gates, on the sites of a region, whose cx weigh no more. It may change those that it is given.
func (w *rewirer) rewire(ctx context.Context, r *region, gates []ir.Gate, c care) []ir.Gate {
	w.care, w.queues = c, make([][]way, c.slack+1)
	patches, place := r.patches(gates, c.sites), slices.Repeat([]int8{none}, r.size)
	for range c.passes {
		for _, p := range patches {
			if ctx.Err() != nil {
				break
			}
			for i, site := range p.sites {
				place[site] = int8(i)
			}
			w.events = appendEvents(w.events[:0], gates, place)
			for _, site := range p.sites {
				place[site] = none
			}
			if w.atlas = w.atlases[p.shape]; w.atlas == nil {
				w.atlas = newAtlas(p.shape)
				w.atlases[p.shape] = w.atlas
			}
			if links := w.shortest(); w.saving(r, p, links) > c.worth {
				gates, w.spare = w.appendRewired(w.spare[:0], gates, p, links), gates
			}
		}
		if c.passes%2 == 0 {
			slices.Reverse(gates)
		}
	}
	return gates
}

// shortest returns few cx that meet the needs among the events, in order.
func (w *rewirer) shortest() (links []trail) {
	w.ways, w.trails = append(w.ways[:0], way{unchanged, 0, none}), w.trails[:0]
	for i, e := range w.events {
		if !e.within {
			w.meet(e.need, int32(i))
			continue
		}
		for k := range w.ways {
			w.ways[k].frame = w.ways[k].frame.without(e.link)
		}
	}
	best := slices.MinFunc(w.ways, func(a, b way) int { return int(w.total(a) - w.total(b)) })
	for t := best.trail; t != none; t = w.trails[t].before {
		links = append(links, w.trails[t])
	}
	slices.Reverse(links)
	for _, l := range w.homeward(best.frame) {
		links = append(links, trail{link: l, event: int32(len(w.events))})
	}
	return links
}

// total is what a way would cost if it ended now.
func (w *rewirer) total(v way) int32 { return v.cost + int32(w.far[v.frame]) }

// meet extends the ways, in the order of their totals, until they meet a need. The first always can, by going home.
func (w *rewirer) meet(n need, event int32) {
	least, met := int32(math.MaxInt32), true
	for _, v := range w.ways {
		_, ok := v.frame.siteFor(n)
		least, met = min(least, w.total(v)), met && ok
	}
	if met {
		return
	}
	w.round++
	for _, v := range w.ways {
		w.queue(v, least)
	}
	w.ways = w.ways[:0]
	for behind := range w.queues {
		for i := 0; i < len(w.queues[behind]) && len(w.ways) < w.width; i++ {
			v := w.queues[behind][i]
			if w.seen[v.frame].cost < v.cost {
				continue
			}
			if _, ok := v.frame.siteFor(n); ok {
				if !w.premature(v, n) {
					w.ways = append(w.ways, v)
				}
				continue
			}
			for _, l := range w.links {
				if w.queue(way{v.frame.with(l), v.cost + 1, int32(len(w.trails))}, least) {
					w.trails = append(w.trails, trail{l, event, v.trail})
				}
			}
		}
		w.queues[behind] = w.queues[behind][:0]
	}
}

// queue enters a way, unless it is too far behind or its frame has been reached as cheaply.
func (w *rewirer) queue(v way, least int32) bool {
	behind := w.total(v) - least
	if behind > w.slack {
		return false
	}
	seen := &w.seen[v.frame]
	if seen.round == w.round && seen.cost <= v.cost {
		return false
	}
	seen.round, seen.cost, w.queues[behind] = w.round, v.cost, append(w.queues[behind], v)
	return true
}

// premature reports whether a cheaper way meets the need too, and can become this one later by one cx.
func (w *rewirer) premature(v way, n need) bool {
	for _, l := range w.links {
		near := v.frame.with(l)
		if seen := w.seen[near]; seen.round == w.round && seen.cost < v.cost {
			if _, ok := near.siteFor(n); ok {
				return true
			}
		}
	}
	return false
}

// saving is the weight of the old cx within a patch, less that of the new.
func (w *rewirer) saving(r *region, p patch, links []trail) (saved int64) {
	for _, e := range w.events {
		if e.within {
			saved += r.weightOf(p.sites[e.control], p.sites[e.target])
		}
	}
	for _, l := range links {
		saved -= r.weightOf(p.sites[l.control], p.sites[l.target])
	}
	return saved
}

// appendRewired appends the gates with new cx within a patch, and its one-qubit gates on the sites that then suit them.
func (w *rewirer) appendRewired(out, gates []ir.Gate, p patch, links []trail) []ir.Gate {
	f, done := unchanged, int32(0)
	linksBefore := func(event int) {
		for ; len(links) > 0 && int(links[0].event) == event; links = links[1:] {
			l := links[0].link
			f, out = f.with(l), append(out, ir.Gate{Kind: ir.CX, Q: [3]int32{p.sites[l.control], p.sites[l.target]}})
		}
	}
	for i, e := range w.events {
		out, done = append(out, gates[done:e.at]...), e.at+1
		if linksBefore(i); e.within {
			f = f.without(e.link)
			continue
		}
		g := gates[e.at]
		if site, _ := f.siteFor(e.need); !e.pinned {
			g.Q[0] = p.sites[site]
		}
		out = append(out, g)
	}
	linksBefore(len(w.events))
	return append(out, gates[done:]...)
}

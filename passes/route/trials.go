package route

import (
	"cmp"
	"slices"
)

// styles are tried in turn.
var styles = []style{
	{pull: 256, decay: 205, repeat: 64, homing: 4},
	{pull: 400, decay: 160, repeat: 0, homing: 0},
	{pull: 200, decay: 225, repeat: 0, homing: 16},
	{pull: 333, decay: 180, repeat: 64, homing: 4},
	{pull: 256, decay: 200, repeat: 128, homing: 0},
	{pull: 200, decay: 205, repeat: 64, homing: 4, habit: 8},
	steady,
}

// steady suits a long multiplexor, and not an adder.
var steady = style{pull: 256, decay: 205, repeat: 64, homing: 4, habit: 16}

// race plans a long stretch in two styles, since the circuit may be unlike the sample that chose the first.
func (s *search) race(start *layout, gates course) *plan {
	s.style.hopeful = false
	own := s.style
	first := s.run(start, gates)
	if s.style = steady; own.habit > 0 {
		s.style = styles[0]
	}
	if second := s.run(start, gates); second.end.cost < first.end.cost {
		return second
	}
	s.style = own
	return first
}

// effort shares out the work of a search: a short circuit gets a wide beam and many trials.
func effort(gates int, hasty bool) (width, trials int) {
	const narrowest, widest, mostTrials = 8, 32, 16
	width = min(max(6400/(gates+1), narrowest), widest)
	trials = min(max(48000/(width*(gates+1)), 3), mostTrials)
	if hasty {
		return max(narrowest, width/3), 2
	}
	return width, trials
}

// longestSample is the most gates on which layouts are tried.
const longestSample = 2000

// A contest gathers plans for one run of gates.
type contest struct {
	*Router
	forward, backward course
	plans             []*plan // best first
}

// enter plans the gates from a layout, and returns the one in which they end.
func (c *contest) enter(start *layout) *layout {
	p := c.search.run(start, c.forward)
	likely := func(p *plan) int64 { return p.end.cost + p.end.hoped/2 + c.readoutCost(p) }
	c.plans = append(c.plans, p)
	slices.SortStableFunc(c.plans, func(a, b *plan) int { return cmp.Compare(likely(a), likely(b)) })
	return p.end.restarted()
}

// back returns the layout in which a run through the reversed gates ends. It suits the start of the circuit.
func (c *contest) back(end *layout) *layout { return c.search.run(end, c.backward).end.restarted() }

// firstPlans tries several layouts, and returns the best few ways through the gates that it finds.
//
// A trial places each qubit when it is first needed, and then goes back and forth. Every other one begins at the end.
// One more begins with the qubits along a path. The best is run again with a wider beam.
func (r *Router) firstPlans(whole course) []*plan {
	const polish, finalists, finalGates = 4, 6, 6000
	sample, short, large := whole, len(whole.gates) <= longestSample, r.large(len(whole.gates))
	if !short {
		sample.gates, sample.spent = whole.gates[:longestSample], r.Qubits
	}
	c, s := contest{Router: r, forward: sample, backward: sample.reversed()}, &r.search
	width, trials := effort(len(sample.gates), r.Hasty)
	places := centres(r.Device, r.Qubits)
	for trial := 0; trial < trials && (trial == 0 || r.ctx.Err() == nil); trial++ {
		if trial%2 == 0 {
			s.region = newRegion(r.Device, places[trial/2%len(places)], r.Sites())
		}
		s.width, s.style = width, styles[trial%len(styles)]
		s.style.seed, s.style.hopeful = uint64(trial), short && !large && trial%4 >= 2
		at := newLayout(r.Qubits, s.size)
		if trial%2 == 1 {
			at = c.back(at)
		}
		c.enter(c.back(c.enter(at)))
		if trial == 0 && short {
			c.enter(c.back(c.enter(s.alongPath(r.Qubits, sample.gates))))
		}
	}
	best := c.plans[0]
	if s.region, s.style = best.region, best.style; !short {
		return []*plan{s.race(best.start, whole)}
	}
	if r.Hasty || r.ctx.Err() != nil {
		return c.plans[:1]
	}
	s.width = polish * width
	c.enter(best.start)
	c.enter(c.back(best.end.restarted()))
	if s.width = width; large {
		return c.plans[:1]
	}
	return c.plans[:min(len(c.plans), finalists, 1+finalGates/(len(whole.gates)+1))]
}

// readoutCost is what reading the qubits where they end loses, in the units of a gate's weight.
func (r *Router) readoutCost(p *plan) (cost int64) {
	if n := r.Device.Noise; n != nil {
		for _, site := range p.end.site[:r.Measured] {
			if site != none {
				cost += int64(unit * n.Reading(p.physical[site]) / (n.TwoQubit + 2*n.OneQubit))
			}
		}
	}
	return cost
}

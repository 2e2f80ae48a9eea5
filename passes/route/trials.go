package route

import (
	"context"
	"math"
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
func (s *search) race(start *layout, gates []step) *plan {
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

// firstPlan tries several layouts, and returns the best way through the gates that it finds.
//
// A trial places each qubit when it is first needed. It then goes back and forth, since the layout in which
// a run through the reversed gates ends suits the start of the circuit. Every other trial begins at the end.
// The best is run again with a wider beam.
func (r *Router) firstPlan(ctx context.Context, gates []step) *plan {
	const longestSample, polish = 2000, 4
	sample := gates[:min(len(gates), longestSample)]
	reversed := slices.Clone(sample)
	slices.Reverse(reversed)
	width, trials := effort(len(sample), r.Hasty)
	places := centres(r.Device, r.Qubits)
	var best *plan
	least, s := int64(math.MaxInt64), &r.search
	try := func(start *layout) (end *layout) {
		p := s.run(start, sample)
		if cost := p.end.cost + r.readoutCost(p); cost < least {
			best, least = p, cost
		}
		return p.end.restarted()
	}
	for trial := 0; trial < trials && (best == nil || ctx.Err() == nil); trial++ {
		if trial%2 == 0 {
			s.region = newRegion(r.Device, places[trial/2%len(places)], r.Sites())
		}
		s.width, s.style = width, styles[trial%len(styles)]
		s.style.seed = uint64(trial)
		at := newLayout(r.Qubits, s.size)
		for leg := trial % 2; leg < 3+trial%2*2; leg++ {
			if leg%2 == 1 {
				at = s.run(at, reversed).end.restarted()
			} else {
				at = try(at)
			}
		}
	}
	if s.region, s.style = best.region, best.style; len(sample) < len(gates) {
		return s.race(best.start, gates)
	}
	if !r.Hasty && ctx.Err() == nil {
		s.width = polish * width
		for _, start := range []*layout{best.start, s.run(best.end.restarted(), reversed).end.restarted()} {
			try(start)
		}
	}
	return best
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

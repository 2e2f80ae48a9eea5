package route

import (
	"cmp"
	"slices"
)

// A search takes steps in order, and after each keeps the few layouts that look best: a beam search.
// A layout is judged by what it has cost, and by how far apart it leaves the qubits of the gates to come.
type search struct {
	*region
	width int
	style style

	beam, spare []*layout
	trial       layout
	best        []candidate // in order of score
	ahead       []pull
	habits      []pull
	history     []choice
	path        []int16
}

// A style is what makes one trial differ from another.
type style struct {
	seed   uint64
	pull   int64 // what a unit of distance in the next gate is reckoned to cost, in 256ths
	decay  int64 // what is left of that for each later gate, in 256ths
	repeat int64 // what is left of it for a pair that has come before, in 256ths
	homing int64 // what a unit of distance from the centre costs a placing, in 256ths
	habit  int64 // for how many gates a pair's share of those far ahead counts

	hopeful bool // it counts on rewiring to take a cx off each bridge
}

// A pull draws two qubits together.
type pull struct {
	step
	strength int64
}

// A choice is a move from one of the layouts of the step before.
type choice struct {
	move
	parent int16
}

type candidate struct {
	choice
	score int64
	hash  uint64
}

// withPlacings puts the placing of each qubit that start lacks before its first gate.
func withPlacings(gates []step, start *layout) []step {
	steps, site := make([]step, 0, len(gates)+len(start.site)), slices.Clone(start.site)
	for _, g := range gates {
		for _, q := range g {
			if site[q] == none {
				steps, site[q] = append(steps, step{q, none}), 0
			}
		}
		steps = append(steps, g)
	}
	return steps
}

// A course is a run of gates. The qubits from clean on are 0 before it, unless its layout says otherwise, and those from spent on are 0 after it.
type course struct {
	gates        []step
	clean, spent int
}

func (c course) reversed() course {
	gates := slices.Clone(c.gates)
	slices.Reverse(gates)
	return course{gates, c.spent, c.clean}
}

// A plan is a move for each step, from one layout to another.
type plan struct {
	*region
	style      style
	start, end *layout
	steps      []step
	moves      []move
}

// run finds a cheap way through the gates.
func (s *search) run(start *layout, c course) *plan {
	p := &plan{region: s.region, style: s.style, start: start, end: new(layout), steps: withPlacings(c.gates, start)}
	s.beam, s.history = append(s.beam[:0], new(layout)), slices.Grow(s.history[:0], len(p.steps)*s.width)[:len(p.steps)*s.width]
	s.beam[0].set(start)
	for _, site := range start.site[:c.clean] {
		if site != none {
			s.beam[0].cells[site].stirred = true
		}
	}
	last := make([]int, len(start.site))
	for i, st := range p.steps {
		if st[1] != none {
			last[st[0]], last[st[1]] = i, i
		}
	}
	for i, st := range p.steps {
		if i%(habitSteps/4) == 0 {
			s.findHabits(p.steps[i:])
		}
		s.lookAhead(p.steps[i+1:])
		s.best = s.best[:0]
		for parent := range s.beam {
			if st[1] == none {
				s.offerPlaces(int16(parent), st)
			} else {
				s.offerMoves(int16(parent), st)
			}
		}
		s.advance(st, s.history[i*s.width:])
		for _, q := range st {
			if int(q) >= c.spent && last[q] == i && st[1] != none {
				for _, l := range s.beam {
					l.cells[l.site[q]].stirred = false
				}
			}
		}
	}
	p.end.set(s.beam[0])
	p.moves = make([]move, len(p.steps))
	for i, at := len(p.steps)-1, 0; i >= 0; i-- {
		c := s.history[i*s.width+at]
		p.moves[i], at = c.move, int(c.parent)
	}
	return p
}

// lookAhead gathers the pairs of the gates to come. A pair that comes again adds less, since one move may serve both.
func (s *search) lookAhead(steps []step) {
	const mostSteps, mostPairs = 40, 16
	s.ahead = s.ahead[:0]
	strength := s.style.pull << 8
	for _, st := range steps[:min(len(steps), mostSteps)] {
		if st = st.sorted(); st[0] == none {
			continue
		}
		if at := slices.IndexFunc(s.ahead, func(p pull) bool { return p.step == st }); at >= 0 {
			s.ahead[at].strength += strength * s.style.repeat >> 8
		} else if len(s.ahead) < mostPairs {
			s.ahead = append(s.ahead, pull{st, strength})
		}
		strength = strength * s.style.decay >> 8
	}
	s.ahead = append(s.ahead, s.habits...)
}

// habitSteps is how far ahead habits are sought.
const habitSteps = 512

// findHabits gathers the commonest pairs far ahead. A multiplexor uses its controls with frequencies
// 1/2, 1/4, 1/8, ..., and wants them in that order around its target, though the rarer ones are seldom in sight.
func (s *search) findHabits(steps []step) {
	const mostPairs = 8
	if s.habits = s.habits[:0]; s.style.habit == 0 {
		return
	}
	for _, st := range steps[:min(len(steps), habitSteps)] {
		if st = st.sorted(); st[0] == none {
			continue
		}
		at := slices.IndexFunc(s.habits, func(p pull) bool { return p.step == st })
		if at < 0 {
			at, s.habits = len(s.habits), append(s.habits, pull{step: st})
		}
		s.habits[at].strength += s.style.habit << 16 / habitSteps
	}
	slices.SortStableFunc(s.habits, func(a, b pull) int { return cmp.Compare(b.strength, a.strength) })
	s.habits = s.habits[:min(len(s.habits), mostPairs)]
}

// offerPlaces tries each empty site. Where the gates ahead say nothing, one near the centre is preferred.
func (s *search) offerPlaces(parent int16, st step) {
	from := s.beam[parent]
	s.trial.set(from)
	for site, c := range from.cells {
		if c.qubit == none {
			s.trial.put(st[0], int16(site))
			jitter := mix(s.trial.hash+s.style.seed) >> 59
			s.consider(choice{move{at: int16(site)}, parent}, int64(s.far[site])*s.style.homing>>8+int64(jitter))
			s.trial.put(none, int16(site))
		}
	}
}

// offerMoves tries each meeting place on the way between the two qubits, or some of them if the way is long.
func (s *search) offerMoves(parent int16, st step) {
	const mostMeetings = 6
	from := s.beam[parent]
	a, b := from.site[st[0]], from.site[st[1]]
	s.path = s.appendPath(s.path[:0], a, b, 0)
	split := len(s.path)
	if split > 2 {
		s.path = s.appendPath(s.path, a, b, 1)
	}
	for table, path := range [2][]int16{s.path[:split], s.path[split:]} {
		if table == 1 && slices.Equal(path, s.path[:split]) {
			break
		}
		last := len(path) - 2
		meetings := min(last+1, mostMeetings)
		for i := range meetings {
			at := i * last / max(1, meetings-1)
			for end := plain; end < bridged || end == bridged && at < last; end++ {
				m := move{int16(at), uint8(table), end}
				s.trial.set(from)
				s.apply(&s.trial, m, path)
				s.consider(choice{m, parent}, 0)
			}
		}
	}
}

func (s *search) apply(l *layout, m move, path []int16) {
	m.play(path,
		func(a, b int16) { l.swap(s.region, a, b) },
		func(a, b int16) { l.cells[a].stirred, l.cells[b].stirred = true, true },
		func(a, b int16) { l.join(s.region, a, b, false) },
		func(site int16) bool { return !l.cells[site].stirred })
	if s.style.hopeful && m.ending == bridged && l.cells[path[m.at+1]].stirred {
		saved := s.weightOf(int32(path[m.at]), int32(path[m.at+1]))
		l.cost, l.hoped = l.cost-saved, l.hoped+saved
	}
}

// consider keeps the choice that led to s.trial, if it is among the best and no better one has the same places.
func (s *search) consider(c choice, bias int64) {
	l := &s.trial
	var distance int64
	for _, p := range s.ahead {
		if a, b := l.site[p.step[0]], l.site[p.step[1]]; a|b >= 0 {
			distance += p.strength * int64(s.far[int(a)*s.size+int(b)])
		}
	}
	score := l.cost + bias + distance>>16
	if len(s.best) == s.width && score >= s.best[s.width-1].score {
		return
	}
	at := 0
	for at < len(s.best) && s.best[at].hash != l.hash {
		at++
	}
	switch {
	case at == s.width:
		at--
	case at == len(s.best):
		s.best = append(s.best, candidate{})
	case s.best[at].score <= score:
		return
	}
	for ; at > 0 && s.best[at-1].score > score; at-- {
		s.best[at] = s.best[at-1]
	}
	s.best[at] = candidate{c, score, l.hash}
}

// advance makes the beam of the best candidates, less those that are too far behind to catch up.
func (s *search) advance(st step, history []choice) {
	const hopeless = 12 * unit
	next := s.spare[:0]
	for i, c := range s.best {
		if c.score > s.best[0].score+hopeless {
			break
		}
		if next = slices.Grow(next, 1)[:i+1]; next[i] == nil {
			next[i] = new(layout)
		}
		l := next[i]
		if l.set(s.beam[c.parent]); st[1] == none {
			l.put(st[0], c.at)
		} else {
			s.path = s.appendPath(s.path[:0], l.site[st[0]], l.site[st[1]], c.table)
			s.apply(l, c.move, s.path)
		}
		history[i] = c.choice
	}
	s.beam, s.spare = next, s.beam
}

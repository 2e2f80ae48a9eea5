package spec

import "example.com/circ2qasm/internal/diag"

// A loop that has proved long is surveyed: its remaining turns are walked, evaluating only the ranges and
// conditions that lead to the loops inside, whose turns are counted and not taken. That gives a true lower
// bound on the steps to come, so a triangle or a filter far past the limit is refused without running up to it.
const (
	surveyAfter = 1 << 22 // steps of one loop
	surveySteps = 1 << 26 // that all surveys may take together
)

// counter adds to the machine's foreseen steps those that a part of an expression is sure to take.
type counter func()

// counting translates something, and takes the counters of the loops in it. It gives nil if there are none.
func (t *translator) counting(translate func()) counter {
	outer := t.counters
	t.counters = nil
	translate()
	inner := t.counters
	if t.counters = outer; inner == nil {
		return nil
	}
	return func() {
		for _, count := range inner {
			count()
		}
	}
}

// countEither notes the loops on the two sides of a condition.
func (t *translator) countEither(holds func() bool, then, otherwise counter) {
	if then == nil && otherwise == nil {
		return
	}
	t.counters = append(t.counters, func() {
		taken := otherwise
		if holds() {
			taken = then
		}
		if taken != nil {
			taken()
		}
	})
}

// loop is one clause of a comprehension.
type loop struct {
	pos    diag.Pos
	cell   *variable
	cost   int  // of a turn, the loops inside it aside
	even   bool // every turn takes as much as the first
	holds  func() bool
	body   func(*gatherer)
	inside counter
}

// survey refuses if the turns from the given one on are sure to pass the limit. It leaves the steps as they were.
func (m *machine) survey(l *loop, from int, count float64, at func(int) value) {
	if l.inside == nil || m.surveyEnd != 0 {
		return
	}
	steps, turn := m.steps, l.cell.value
	m.foreseen, m.surveyEnd = 0, steps+surveySteps-m.surveyed
	m.countTurns(l, from, count, at)
	m.surveyed += m.steps - steps
	m.steps, m.nextPoll, m.surveyEnd, l.cell.value = steps, steps, 0, turn
	m.foresee(l.pos, m.foreseen)
}

func (m *machine) countTurns(l *loop, from int, count float64, at func(int) value) {
	m.foreseen += (count - float64(from)) * float64(l.cost)
	for i := from; l.inside != nil && float64(i) < count && m.foreseen <= diag.MaxSteps && m.steps < m.surveyEnd; i++ {
		held := m.held
		l.cell.value = at(i)
		if m.spend(l.pos, l.cost); l.holds == nil || l.holds() {
			l.inside()
		}
		m.held = held
	}
}

package spec

import (
	"example.com/circ2qasm/compiler/spec/syntax"
	"example.com/circ2qasm/internal/data"
	"example.com/circ2qasm/internal/diag"
)

// gatherer receives the items of a list, or the entries of a map.
type gatherer struct {
	keys, values listBuilder
}

func (g *gatherer) expect(count int) { g.keys.expected, g.values.expected = count, count }

// foresee refuses at once a flat list that is sure to get too many entries.
func (g *gatherer) foresee(pos diag.Pos, entries float64) {
	if g.values.depth == 1 && entries > diag.MaxTableEntries {
		panic(syntax.TooManyEntries(pos))
	}
}

func (t *translator) collection(e *syntax.Collection) code {
	pos := e.Pos()
	if len(e.Items) == 1 && !e.Map {
		if run, ok := e.Items[0].Value.(*syntax.Numbers); ok {
			return constant(value{ref: packedList(data.Array{Dims: []int{len(run.Values)}, Values: run.Values})})
		}
	}
	fill := t.loops(e, e.Clauses, true)
	return func() value {
		t.spend(pos, stepsPerList)
		g := &gatherer{listBuilder{pos: pos}, listBuilder{pos: pos}}
		g.expect(len(e.Items))
		fill(g)
		t.hold(pos, len(g.keys.packed.Values)+len(g.values.packed.Values))
		if e.Map {
			return value{ref: &mapping{g.keys.done(), g.values.done()}}
		}
		return value{ref: g.values.done()}
	}
}

func (t *translator) items(items []syntax.Item) func(*gatherer) {
	if len(items) == 1 {
		return t.item(items[0])
	}
	fills := make([]func(*gatherer), len(items))
	for i, item := range items {
		fills[i] = t.item(item)
	}
	return func(g *gatherer) {
		for _, fill := range fills {
			fill(g)
		}
	}
}

func (t *translator) item(item syntax.Item) func(*gatherer) {
	if run, ok := item.Value.(*syntax.Numbers); ok {
		t.operations += len(run.Values)
		return func(g *gatherer) {
			for _, key := range run.Keys {
				g.keys.add(value{z: key})
			}
			for _, z := range run.Values {
				g.values.add(value{z: z})
			}
		}
	}
	var key code
	if item.Key != nil {
		key = t.expr(item.Key)
	}
	evaluate, pos := t.expr(item.Value), item.Value.Pos()
	return func(g *gatherer) {
		if key != nil {
			t.gather(pos, &g.keys, key)
		}
		t.gather(pos, &g.values, evaluate)
	}
}

func (m *machine) gather(pos diag.Pos, into *listBuilder, item code) {
	held, items := m.held, len(into.items)
	v := item()
	m.spend(pos, into.add(v))
	if into.items == nil {
		m.held = held
		return
	}
	m.hold(pos, footprint(v)+entriesPerItem*(len(into.items)-items))
	if items == 0 && len(into.items) > 1 { // those that were packed until now
		m.hold(pos, footprint(into.items[0])*(len(into.items)-1))
	}
}

// loops translates the items of e under the clauses that remain.
func (t *translator) loops(e *syntax.Collection, clauses []syntax.Clause, outermost bool) func(*gatherer) {
	if len(clauses) == 0 {
		return t.items(e.Items)
	}
	clause, pos := clauses[0], e.Pos()
	var source func() (float64, func(int) value)
	t.counting(func() { source = t.source(clause) }) // a survey evaluates it

	cell, hidden := &variable{loop: clause.Var.Name}, t.scope[clause.Var.Name]
	t.scope[clause.Var.Name] = cell
	operations, branches := t.operations, t.branches
	var holds func() bool
	if clause.If != nil {
		t.counting(func() { holds = t.condition(clause.If) }) // a survey evaluates it
	}
	var body func(*gatherer)
	inside := t.counting(func() { body = t.loops(e, clauses[1:], false) })
	cost, even := 1+t.operations-operations, t.branches == branches
	t.operations = operations
	if t.scope[clause.Var.Name] = hidden; hidden == nil {
		delete(t.scope, clause.Var.Name)
	}
	l := &loop{pos, cell, cost, even, holds, body, inside}
	t.counters = append(t.counters, func() {
		count, at := source()
		t.running = append(t.running, cell)
		t.countTurns(l, 0, count, at)
		t.running = t.running[:len(t.running)-1]
	})

	return func(g *gatherer) {
		held := t.held
		count, at := source()
		if holds == nil && len(clauses) == 1 {
			if count > diag.MaxTableEntries {
				panic(syntax.TooManyEntries(pos))
			}
			if outermost {
				g.expect(int(count))
			}
		}
		if t.takeTurns(l, g, count, at); g.values.items == nil {
			t.held = held
		}
	}
}

// takeTurns runs a loop, and refuses as soon as its first turns show that it will pass a limit.
func (m *machine) takeTurns(l *loop, g *gatherer, count float64, at func(int) value) {
	m.foresee(l.pos, count*float64(l.cost))
	steps, entries, surveyed := m.steps, g.values.entries, false
	m.running = append(m.running, l.cell)
	for i := range int(count) {
		l.cell.value = at(i)
		held, unpacked := m.held, g.values.items != nil
		if m.spend(l.pos, l.cost); l.holds == nil || l.holds() {
			l.body(g)
		}
		if i == 0 && l.even {
			m.foresee(l.pos, (count-1)*float64(m.steps-steps))
			g.foresee(l.pos, count*float64(g.values.entries-entries))
		}
		if i == 1 && l.even && unpacked {
			m.foreseeHeld(l.pos, (count-2)*float64(m.held-held))
		}
		if !surveyed && m.steps-steps > surveyAfter {
			surveyed = true
			m.survey(l, i+1, count, at)
		}
	}
	m.running, l.cell.value = m.running[:len(m.running)-1], value{}
}

// source translates what a clause runs over. Its count is a float, since a range may be absurdly long.
func (t *translator) source(clause syntax.Clause) func() (count float64, at func(int) value) {
	defer func(reads int) { t.branches += t.loopReads - reads }(t.loopReads)
	if clause.To == nil {
		over := t.operand("what follows 'in'", clause.From)
		return func() (float64, func(int) value) {
			o := over()
			if !o.isList() {
				panic(o.mismatch("a range or a list").Hintf("write for %s in 0..n-1", clause.Var.Name))
			}
			l := o.list()
			return float64(l.len()), l.at
		}
	}
	from, to := t.operand("the start of a range", clause.From), t.operand("the end of a range", clause.To)
	return func() (float64, func(int) value) {
		first, last := from(), to()
		first.integer()
		last.integer()
		count := max(0, real(t.arithmetic(last.pos, '-', last.value, first.value).z)+1)
		if first.ref == nil && last.ref == nil {
			return count, func(i int) value { return realValue(real(first.z) + float64(i)) }
		}
		return count, func(i int) value { return t.arithmetic(first.pos, '+', first.value, realValue(float64(i))) }
	}
}

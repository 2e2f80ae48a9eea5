package qasm3

import (
	"math"
	"slices"

	"example.com/circ2qasm/grammar/qasm"
	"example.com/circ2qasm/internal/diag"
	"example.com/circ2qasm/ir"
)

// action is a statement that may be run many times: in a loop, or in a gate's body.
type action struct {
	run    func(r *reader, f frame)
	length int // of its text, which bounds the work of running it once, its callees aside
	extent
}

// extent is what is known before running, so that an explosive program is refused at once.
type extent struct {
	gates float64 // at least so many
	depth int     // of the calls and loops within
}

// block is a list of actions.
type block struct {
	actions []action
	extent
}

// frame is what an action runs in.
type frame struct {
	variables []number
	qubits    []int // the arguments of the gate being expanded
	controls  []ir.Control
	inverse   bool
}

func (r *reader) run(b *block, f frame) {
	for i := range b.actions {
		if f.inverse {
			i = len(b.actions) - 1 - i
		}
		r.spend(b.actions[i].length)
		b.actions[i].run(r, f)
	}
}

func (s *scope) block(trees ...qasm.IStatementContext) *block {
	b := &block{}
	for _, tree := range trees {
		b.add(s.action(tree), s.pos(tree.GetStart()), tree.GetStop().GetStop()+1)
	}
	return b
}

// add appends the action of the text from pos to end.
func (b *block) add(a action, pos diag.Pos, end int) {
	a.length = end - pos.Offset
	b.actions = append(b.actions, a)
	b.gates, b.depth = min(b.gates+a.gates, countless), max(b.depth, a.depth+1)
	if b.depth > maxCallDepth {
		fail(diag.Errorf(pos, "gates are defined in terms of each other past the limit of %d levels", maxCallDepth))
	}
}

// countless caps a count of gates, so that products of counts stay finite.
const countless = math.MaxInt64

func (s *scope) action(tree qasm.IStatementContext) action {
	pos := s.pos(tree.GetStart())
	switch tree := tree.(type) {
	case *qasm.CallContext:
		return s.call(tree)
	case *qasm.LoopContext:
		return s.loop(tree)
	case *qasm.BarrierContext:
		operands := s.operands(tree.Operands())
		return action{run: func(r *reader, f frame) {
			for i := range operands {
				r.resolve(&operands[i], f)
			}
		}}
	}
	if s.arguments != nil {
		fail(diag.Errorf(pos, "a gate's body can hold only gates and for loops").
			Hintf("move this out of the definition; Qiskit's initialize resets its qubits, and prepare_state does not"))
	}
	switch tree := tree.(type) {
	case *qasm.MeasureContext:
		return s.measurement(pos, tree.GetFrom(), tree.GetInto())
	case *qasm.AssignmentContext:
		return s.measurement(pos, tree.GetFrom(), tree.GetInto())
	case *qasm.ResetContext:
		operands := s.operands(tree.Operands())
		return action{run: func(r *reader, f frame) { r.reset(pos, operands, f) }}
	}
	fail(diag.Errorf(pos, "a declaration inside a loop is not supported").Hintf("move it before the loop"))
	return action{}
}

func (s *scope) measurement(pos diag.Pos, from, into qasm.IOperandContext) action {
	operands := []operand{s.operand(from, false)}
	if into != nil {
		operands = append(operands, s.operand(into, true))
	}
	return action{run: func(r *reader, f frame) { r.measure(pos, operands, f) }}
}

func (s *scope) loop(tree *qasm.LoopContext) action {
	over := s.selection(tree.Span(), tree.Set())
	if over.single || over.list == nil && (over.first == nil || over.last == nil) {
		fail(diag.Errorf(over.pos, "a loop's range needs both ends").Hintf("write it as [0:3], which includes 3"))
	}
	if tree.Scalar() != nil {
		for i, item := range over.list {
			over.list[i] = s.cast(tree.Scalar(), item)
		}
	}
	integer := tree.Scalar() == nil || slices.Contains([]string{"int", "uint"}, tree.Scalar().GetKind().GetText())
	statements := []qasm.IStatementContext{tree.Statement()}
	if tree.Block() != nil {
		statements = tree.Block().AllStatement()
	}
	slot := len(s.variables)
	s.variables = append(s.variables, tree.Name().GetText())
	body := s.block(statements...)
	s.variables = s.variables[:slot]

	known := extent{depth: body.depth}
	if !slices.ContainsFunc([]*expression{over.first, over.step, over.last}, func(e *expression) bool { return e != nil && e.varying != nil }) {
		rounds, _ := over.values(nil, integer)
		known.gates = body.gates * float64(rounds)
	}
	return action{extent: known, run: func(r *reader, f frame) {
		rounds, value := over.values(f.variables, integer)
		r.expect(body.gates * float64(rounds))
		f.variables = append(f.variables[:slot:slot], number{})
		for round := range rounds {
			if f.inverse {
				round = rounds - 1 - round
			}
			r.spend(leastStep)
			f.variables[slot] = value(round)
			r.run(body, f)
		}
	}}
}

// values returns the number of rounds of a loop, and its variable in each.
func (c *selection) values(variables []number, integer bool) (rounds int, value func(round int) number) {
	if c.list != nil {
		return len(c.list), func(round int) number { return c.list[round].eval(variables) }
	}
	first, step := c.first.whole(variables), c.stride(variables)
	return rangeLength(first, step, c.last.whole(variables)), func(round int) number {
		return number{value: float64(first + round*step), integer: integer}
	}
}

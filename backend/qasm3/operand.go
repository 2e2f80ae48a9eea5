package qasm3

import (
	"strconv"

	"example.com/circ2qasm/grammar/qasm"
	"example.com/circ2qasm/internal/diag"
)

// operand names qubits or bits: a register or a part of one, a physical qubit, or a gate's argument.
type operand struct {
	pos       diag.Pos
	register  *register
	selection *selection // nil for the whole register
	physical  bool
	number    int // of the physical qubit, or of the argument
}

// selection is a list of values, or else a range with both ends included, any part of which may be nil.
type selection struct {
	pos               diag.Pos
	list              []*expression
	single            bool // one index, not in braces
	first, step, last *expression
}

func (s *scope) selection(span qasm.ISpanContext, set qasm.ISetContext) *selection {
	switch {
	case set != nil:
		return &selection{pos: s.pos(set.GetStart()), list: s.sums(set.Sums())}
	case span == nil:
		return nil
	}
	chosen, rest := &selection{pos: s.pos(span.GetStart()), first: s.sum(span.GetFirst())}, span.Rest()
	switch {
	case rest == nil:
		chosen.list, chosen.single = []*expression{chosen.first}, true
	case rest.GetThird() == nil:
		chosen.last = s.sum(rest.GetSecond())
	default:
		chosen.step, chosen.last = s.sum(rest.GetSecond()), s.sum(rest.GetThird())
	}
	return chosen
}

func (c *selection) stride(variables []number) int {
	if c.step == nil {
		return 1
	}
	step := c.step.whole(variables)
	if step == 0 {
		fail(diag.Errorf(c.step.pos, "the step of a range cannot be 0"))
	}
	return step
}

func rangeLength(first, step, last int) int {
	if step > 0 && last < first || step < 0 && last > first {
		return 0
	}
	return (last-first)/step + 1
}

func (s *scope) operands(tree qasm.IOperandsContext) (list []operand) {
	if tree != nil {
		for _, item := range tree.AllOperand() {
			list = append(list, s.operand(item, false))
		}
	}
	return list
}

func (s *scope) operand(tree qasm.IOperandContext, classical bool) operand {
	name := tree.GetStart().GetText()
	o := operand{pos: s.pos(tree.GetStart()), selection: s.selection(tree.Span(), tree.Set())}
	if s.arguments != nil {
		var ok bool
		if o.number, ok = s.arguments[name]; !ok || o.selection != nil {
			fail(diag.Errorf(o.pos, "a gate's body can name only its own qubit arguments, without an index"))
		}
		return o
	}
	if o.physical = tree.Physical() != nil; o.physical {
		var err error
		if o.number, err = strconv.Atoi(name[1:]); err != nil || o.number >= maxQubits {
			fail(tooManyQubits(o.pos))
		}
	} else if o.register = s.registers[name]; o.register == nil {
		fail(unknown(o.pos, "register", name, keys(s.registers), "declare it first, as in qubit[2] q; or bit[2] c;"))
	}
	switch isBits := !o.physical && o.register.classical; {
	case isBits && !classical:
		fail(diag.Errorf(o.pos, "%s holds bits, where qubits are needed", name))
	case classical && !isBits:
		fail(diag.Errorf(o.pos, "%s holds qubits, where bits are needed", name))
	}
	return o
}

// resolve lists what an operand names, and says whether it is one qubit or bit and not a list.
func (r *reader) resolve(o *operand, f frame) (numbers []int, single bool) {
	switch {
	case o.physical:
		r.usePhysical(o.number, o.pos)
		return []int{o.number}, true
	case o.register == nil:
		return f.qubits[o.number : o.number+1], true
	case o.selection == nil:
		return r.slice(o.register, &selection{}, nil), o.register.single
	case o.selection.list == nil:
		return r.slice(o.register, o.selection, f.variables), false
	}
	for _, index := range o.selection.list {
		numbers = append(numbers, o.register.element(index, f.variables))
	}
	return numbers, o.selection.single
}

func (r *reader) slice(of *register, c *selection, variables []number) []int {
	first, step, last := of.first, c.stride(variables), of.first+of.size-1
	if step < 0 {
		first, last = last, first
	}
	if c.first != nil {
		first = of.element(c.first, variables)
	}
	if c.last != nil {
		last = of.element(c.last, variables)
	}
	numbers := make([]int, rangeLength(first, step, last))
	if len(numbers) == 0 {
		fail(diag.Errorf(c.pos, "this range is empty").Hintf("to count down, give a step, as in [3:-1:0]"))
	}
	r.spend(len(numbers))
	for i := range numbers {
		numbers[i] = first + i*step
	}
	return numbers
}

// element counts a negative index from the end.
func (g *register) element(e *expression, variables []number) int {
	index := e.whole(variables)
	if index < -g.size || index >= g.size {
		fail(diag.Errorf(e.pos, "index %d is outside %s", index, g.name).Hintf("its indices are 0 to %d", g.size-1))
	}
	return g.first + (index+g.size)%g.size
}

// broadcast calls use once for single operands, and else for each place in the lists.
func (r *reader) broadcast(operands []operand, f frame, use func(numbers []int)) {
	lists, numbers, length := make([][]int, len(operands)), make([]int, len(operands)), 0
	for i := range operands {
		list, single := r.resolve(&operands[i], f)
		if numbers[i] = list[0]; single {
			continue
		}
		if length > 0 && len(list) != length {
			fail(diag.Errorf(operands[i].pos, "this operand has size %d, and an earlier one has size %d", len(list), length).
				Hintf("use registers of one size, or give an index"))
		}
		lists[i], length = list, len(list)
	}
	for place := range max(1, length) {
		for i, list := range lists {
			if list != nil {
				numbers[i] = list[place]
			}
		}
		use(numbers)
	}
}

package spec

import (
	"maps"
	"math"
	"slices"

	"example.com/circ2qasm/compiler/spec/syntax"
	"example.com/circ2qasm/internal/diag"
)

// code evaluates one expression.
type code func() value

// variable holds the value of a name. There is no recursion, so one cell is enough for each.
type variable struct {
	value
	pos  diag.Pos // no position for a constant
	loop string   // the name of a loop variable, or ""
}

// translator turns syntax into code.
type translator struct {
	*machine
	scope map[string]*variable
	lets  []syntax.Let

	counters []counter // of the loops that are sure to run where the expression being translated does

	// Running totals, whose change across an expression describes it.
	operations int
	loopReads  int
	branches   int // places where the work done may depend on a loop variable
}

func newTranslator(m *machine, lets []syntax.Let) *translator {
	return &translator{machine: m, lets: lets, scope: map[string]*variable{"pi": {value: realValue(math.Pi)}}}
}

func (t *translator) let(let syntax.Let) func() {
	name, pos := let.Name.Name, let.Name.Pos()
	if earlier, ok := t.scope[name]; ok {
		if earlier.pos.Source == nil {
			panic(diag.Errorf(pos, "%s is a constant of the language", name).Hintf("choose another name, or remove this let"))
		}
		line, _, _ := earlier.pos.Locate()
		panic(diag.Errorf(pos, "%s is already defined, on line %d", name, line).
			Hintf("a let cannot be repeated: choose another name, or replace its value with --set"))
	}
	evaluate, cell := t.expr(let.Value), &variable{pos: pos}
	t.scope[name] = cell
	return func() { cell.value = evaluate() }
}

func (t *translator) operand(role string, e syntax.Expr) func() operand {
	evaluate, pos := t.expr(e), e.Pos()
	return func() operand { return operand{evaluate(), pos, role} }
}

func (t *translator) condition(e syntax.Expr) func() bool {
	t.branches++
	evaluate, pos := t.expr(e), e.Pos()
	return func() bool {
		v := evaluate()
		if truth, ok := v.ref.(bool); ok {
			return truth
		}
		return operand{v, pos, "a condition"}.truth()
	}
}

func constant(v value) code { return func() value { return v } }

func (t *translator) expr(e syntax.Expr) code {
	t.operations++
	switch e := e.(type) {
	case *syntax.Number:
		if e.Big != nil {
			return constant(bigValue(e.Big))
		}
		return constant(value{z: e.Value})
	case *syntax.Text:
		return constant(value{ref: e.Value})
	case *syntax.Truth:
		return constant(value{ref: e.Value})
	case *syntax.Name:
		return t.name(e)
	case *syntax.Unary:
		return t.unary(e)
	case *syntax.Chain:
		return t.chain(e)
	case *syntax.Choice:
		return t.choice(e)
	case *syntax.Index:
		of, at := t.operand("what is indexed", e.Of), t.operand("an index", e.At)
		return func() value {
			held := t.held
			entry := t.index(of(), at())
			if entry.isNumber() {
				t.held = held
			}
			return entry
		}
	case *syntax.Call:
		return t.call(e)
	case *syntax.Collection:
		return t.collection(e)
	}
	panic("spec: an expression of unknown type")
}

func (t *translator) choice(e *syntax.Choice) code {
	var then, otherwise code
	inThen := t.counting(func() { then = t.expr(e.Then) })
	holds := t.condition(e.If)
	t.countEither(holds, inThen, t.counting(func() { otherwise = t.expr(e.Else) }))
	return func() value {
		if holds() {
			return then()
		}
		return otherwise()
	}
}

func (t *translator) name(e *syntax.Name) code {
	cell, ok := t.scope[e.Name]
	if !ok {
		panic(t.unknownName(e))
	}
	if cell.loop != "" {
		t.loopReads++
	}
	return func() value { return cell.value }
}

func (t *translator) unknownName(e *syntax.Name) *diag.Error {
	fault := diag.Errorf(e.Pos(), "unknown name %s", e.Name)
	if slices.ContainsFunc(t.lets, func(let syntax.Let) bool { return let.Name.Name == e.Name }) {
		return fault.Hintf("a name can be used only below its let")
	}
	if _, ok := builtins[e.Name]; ok {
		return fault.Hintf("it is a function: write %s(...)", e.Name)
	}
	if nearest := diag.Nearest(e.Name, append(slices.Sorted(maps.Keys(t.scope)), "true", "false")); nearest != "" && len(e.Name) > 1 {
		return fault.Hintf("did you mean %s?", nearest)
	}
	switch e.Name {
	case "i", "j":
		return fault.Hintf("the imaginary unit is written 1i")
	case "e":
		return fault.Hintf("write exp(x) for e^x")
	case "nan", "NaN", "inf", "Inf", "infinity":
		return fault.Hintf("every number must be finite")
	}
	if _, ok := methods[e.Name]; ok {
		return fault.Hintf("a method goes in quotes: method=%q", e.Name)
	}
	if flag := e.Pos().Source.Name; flag == setFlag || flag == sweepFlag {
		return fault.Hintf(`text needs quotes that survive the shell: %s 'name="%s"'`, flag, e.Name)
	}
	return fault.Hintf("define it above with let %s = ...", e.Name)
}

func (t *translator) unary(e *syntax.Unary) code {
	if e.Op == "not" {
		holds := t.condition(e.Of)
		return func() value { return value{ref: !holds()} }
	}
	of, pos, sign := t.expr(e.Of), e.Pos(), realValue(1)
	if e.Op == "-" {
		sign = realValue(-1)
	}
	return func() value {
		v := of()
		if v.isNumber() {
			return t.arithmetic(pos, '*', sign, v)
		}
		if !v.isTerm() {
			panic(diag.Errorf(pos, "%s cannot have a sign", v).Hintf("numbers, operators and states can"))
		}
		return t.scale(pos, sign.z, operand{v, e.Of.Pos(), "the operand"})
	}
}

// link is a syntax.Link whose operand has been translated.
type link struct {
	syntax.Link
	evaluate code
}

func (t *translator) chain(e *syntax.Chain) code {
	op := e.Links[0].Op
	if op == "and" || op == "or" {
		return t.logic(e, op == "or")
	}
	calculates := slices.Contains([]string{"+", "-", "*", "/", "%", "^"}, op)
	first, links := t.expr(e.First), make([]link, len(e.Links))
	for i, l := range e.Links {
		inside := t.counting(func() { links[i] = link{l, t.expr(l.Of)} })
		if inside != nil && (i == 0 || calculates) { // a comparison may stop early
			t.counters = append(t.counters, inside)
		}
	}
	if calculates {
		return t.calculation(e.Pos(), first, links)
	}
	return func() value {
		left := first()
		for i := range links {
			right := links[i].evaluate()
			if !compare(links[i].At, links[i].Op, left, right) {
				return value{ref: false}
			}
			left = right
		}
		return value{ref: true}
	}
}

// logic stops at the first operand whose truth is decisive.
func (t *translator) logic(e *syntax.Chain, decisive bool) code {
	conditions := []func() bool{t.condition(e.First)}
	for _, l := range e.Links {
		t.counting(func() { conditions = append(conditions, t.condition(l.Of)) }) // its loops may not run
	}
	return func() value {
		for _, holds := range conditions {
			if holds() == decisive {
				return value{ref: decisive}
			}
		}
		return value{ref: !decisive}
	}
}

func (t *translator) calculation(pos diag.Pos, first code, links []link) code {
	return func() value {
		left := first()
		for i := range links {
			l := &links[i]
			right := l.evaluate()
			switch {
			case left.isNumber() && right.isNumber():
				left = t.arithmetic(l.At, l.Op[0], left, right)
			case l.Op == "+" || l.Op == "-":
				return t.sumOfChain(operand{left, pos, "a term"}, right, links[i:])
			default:
				left = t.algebra(l.At, l.Op, operand{left, pos, "the left operand"}, operand{right, l.Of.Pos(), "the right operand"})
			}
		}
		return left
	}
}

// sumOfChain makes one sum of a chain of operators or states, whose second value is known already.
func (t *translator) sumOfChain(first operand, next value, links []link) value {
	terms := []operand{first}
	for i, l := range links {
		if i > 0 {
			next = l.evaluate()
		}
		term := operand{next, l.Of.Pos(), first.role}
		if l.Op == "-" && term.isTerm() {
			term.value = t.scale(l.At, -1, term)
		}
		terms = append(terms, term)
	}
	return t.total(links[0].At, terms)
}

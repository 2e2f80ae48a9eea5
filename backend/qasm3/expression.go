package qasm3

import (
	"math"
	"strconv"
	"strings"

	"github.com/antlr4-go/antlr/v4"

	"example.com/circ2qasm/grammar/qasm"
	"example.com/circ2qasm/internal/diag"
)

// number is the value of an expression.
type number struct {
	value   float64
	integer bool
	// truncated marks what came of an integer division with a remainder. Readers disagree on
	// whether rz(1/2) turns at all, so it is refused as an angle.
	truncated bool
}

// expression is a constant, or a function of the gate parameters and loop variables in scope.
type expression struct {
	pos      diag.Pos
	constant number
	varying  func(variables []number) number
}

func (e *expression) eval(variables []number) number {
	if e.varying != nil {
		return e.varying(variables)
	}
	return e.constant
}

// real evaluates an angle or an exponent.
func (e *expression) real(variables []number) float64 {
	n := e.eval(variables)
	if n.truncated {
		fail(diag.Errorf(e.pos, "this divides whole numbers, which drops the remainder in OpenQASM 3").
			Hintf("write one of them with a point, as in 1.0/2"))
	}
	return n.value
}

// whole evaluates an index or a size.
func (e *expression) whole(variables []number) int {
	const exact = 1 << 53
	value := e.eval(variables).value
	if value != math.Trunc(value) || math.Abs(value) > exact {
		fail(diag.Errorf(e.pos, "this must be a whole number below 2^53, not %g", value))
	}
	return int(value)
}

// derived returns a function of the operands, worked out at once if they are all constant.
func derived(pos diag.Pos, f func(variables []number) number, operands ...*expression) *expression {
	checked := func(variables []number) number {
		n := f(variables)
		if math.IsNaN(n.value) || math.IsInf(n.value, 0) {
			fail(diag.Errorf(pos, "this is not a finite number"))
		}
		return n
	}
	for _, operand := range operands {
		if operand.varying != nil {
			return &expression{pos: pos, varying: checked}
		}
	}
	return &expression{pos: pos, constant: checked(nil)}
}

func arithmetic(operator string, a, b number) number {
	n := number{integer: a.integer && b.integer, truncated: a.truncated || b.truncated}
	switch operator {
	case "+":
		n.value = a.value + b.value
	case "-":
		n.value = a.value - b.value
	case "*":
		n.value = a.value * b.value
	case "%":
		n.value = math.Mod(a.value, b.value)
	case "/":
		if n.value = a.value / b.value; n.integer && n.value != math.Trunc(n.value) {
			n.value, n.truncated = math.Trunc(n.value), true
		}
	default:
		n.value, n.integer = math.Pow(a.value, b.value), n.integer && b.value >= 0
	}
	return n
}

var builtinConstants = map[string]float64{
	"pi": math.Pi, "π": math.Pi, "tau": 2 * math.Pi, "τ": 2 * math.Pi, "euler": math.E, "ℇ": math.E,
}

var functions = map[string]func(float64) float64{
	"sin": math.Sin, "cos": math.Cos, "tan": math.Tan, "arcsin": math.Asin, "arccos": math.Acos, "arctan": math.Atan,
	"asin": math.Asin, "acos": math.Acos, "atan": math.Atan,
	"exp": math.Exp, "log": math.Log, "ln": math.Log, "sqrt": math.Sqrt, "floor": math.Floor, "ceiling": math.Ceil,
}

// chain applies operators from left to right, in a loop, since a sum may be of any length.
func chain[T any](operands []T, operators []antlr.Token, convert func(T) *expression) *expression {
	terms := make([]*expression, len(operands))
	for i, operand := range operands {
		terms[i] = convert(operand)
	}
	if len(terms) == 1 {
		return terms[0]
	}
	symbols := make([]string, len(operators))
	for i, operator := range operators {
		symbols[i] = operator.GetText()
	}
	return derived(terms[0].pos, func(variables []number) number {
		result := terms[0].eval(variables)
		for i, symbol := range symbols {
			result = arithmetic(symbol, result, terms[i+1].eval(variables))
		}
		return result
	}, terms...)
}

// sum returns nil for a part that was left out.
func (s *scope) sum(tree qasm.ISumContext) *expression {
	if tree == nil {
		return nil
	}
	return chain(tree.AllProduct(), tree.GetOperators(), func(tree qasm.IProductContext) *expression {
		return chain(tree.AllFactor(), tree.GetOperators(), s.factor)
	})
}

func (s *scope) sums(tree qasm.ISumsContext) (list []*expression) {
	if tree != nil {
		for _, item := range tree.AllSum() {
			list = append(list, s.sum(item))
		}
	}
	return list
}

func (s *scope) factor(tree qasm.IFactorContext) *expression {
	pos := s.pos(tree.GetStart())
	left, operator := &expression{constant: number{integer: true}}, tree.GetSign()
	if operator == nil {
		if left, operator = s.atom(tree.Atom()), tree.GetPower(); operator == nil {
			return left
		}
	}
	symbol, right := operator.GetText(), s.factor(tree.Factor())
	if symbol == "^" && !s.version2 {
		fail(diag.Errorf(s.pos(operator), "^ is a bitwise operator in OpenQASM 3, and is not supported").Hintf("write a power as 2**3"))
	}
	return derived(pos, func(v []number) number { return arithmetic(symbol, left.eval(v), right.eval(v)) }, left, right)
}

func (s *scope) atom(tree qasm.IAtomContext) *expression {
	pos, inner := s.pos(tree.GetStart()), s.sum(tree.Sum())
	switch {
	case tree.GetNumber() != nil:
		return derived(pos, func([]number) number { return s.literal(tree.GetNumber()) })
	case tree.Scalar() != nil:
		return s.cast(tree.Scalar(), inner)
	case tree.Name() == nil:
		return inner
	case inner == nil:
		return s.value(tree.Name().GetText(), pos)
	}
	f, ok := functions[tree.Name().GetText()]
	if !ok {
		fail(unknown(pos, "function", tree.Name().GetText(), keys(functions), "use sin, cos, tan, their inverses, exp, log or sqrt"))
	}
	return derived(pos, func(v []number) number { return number{value: f(inner.real(v))} }, inner)
}

func (s *scope) literal(token antlr.Token) number {
	text := strings.ReplaceAll(token.GetText(), "_", "")
	value, err := strconv.ParseFloat(text, 64)
	if err != nil {
		based, err := strconv.ParseUint(text, 0, 53)
		if value = float64(based); err != nil {
			value = math.Inf(1)
		}
	}
	return number{value: value, integer: token.GetTokenType() == qasm.QasmLexerInteger && !s.version2}
}

// cast gives a value a type. An angle lies in [0, 2 pi), on a grid if it has a size.
func (s *scope) cast(scalar qasm.IScalarContext, e *expression) *expression {
	kind, bits := scalar.GetKind().GetText(), s.size(scalar.Size(), 64)
	return derived(e.pos, func(variables []number) number {
		switch kind {
		case "float":
			if bits == 32 {
				return number{value: float64(float32(e.real(variables)))}
			}
			return number{value: e.real(variables)}
		case "angle":
			turns, grid := e.real(variables)/(2*math.Pi), math.Ldexp(1, min(bits, 64))
			turns = math.RoundToEven(turns*grid) / grid
			return number{value: 2 * math.Pi * (turns - math.Floor(turns))}
		}
		value, low, high := math.Trunc(e.eval(variables).value), 0.0, math.Ldexp(1, bits)
		if kind == "int" {
			low, high = -high/2, high/2
		}
		if value < low || value >= high {
			fail(diag.Errorf(e.pos, "%g does not fit in %s[%d]", value, kind, bits))
		}
		return number{value: value, integer: true}
	}, e)
}

// size evaluates the constant in brackets, if there is one.
func (s *scope) size(tree qasm.ISizeContext, otherwise int) int {
	if tree == nil {
		return otherwise
	}
	return positiveConstant(s.sum(tree.Sum()))
}

func positiveConstant(e *expression) int {
	if e.varying != nil || e.whole(nil) < 1 {
		fail(diag.Errorf(e.pos, "this must be a constant, 1 or more"))
	}
	return e.whole(nil)
}

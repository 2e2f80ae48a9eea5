package spec

import (
	"fmt"
	"math"
	"math/big"
	"strconv"
	"strings"

	"example.com/circ2qasm/compiler/spec/syntax"
	"example.com/circ2qasm/internal/diag"
	"example.com/circ2qasm/ir/operator"
)

// value is anything that an expression gives. An ordinary number is just z, and costs no allocation.
// It is always finite, and counts as an exact integer if it is whole and below syntax.ExactBelow.
type value struct {
	z complex128
	// ref is nil, or one of: *big.Int (a longer integer; z is then the nearest float, or infinite),
	// bool, string, *list, *mapping, *sparseList, operator.Coefficients, *term.
	ref any
}

func realValue(x float64) value { return value{z: complex(x, 0)} }

func bigValue(n *big.Int) value {
	x, _ := n.Float64()
	if math.Abs(x) < syntax.ExactBelow {
		return realValue(x)
	}
	return value{complex(x, 0), n}
}

func (v value) isNumber() bool {
	_, long := v.ref.(*big.Int)
	return v.ref == nil || long
}

func (v value) isReal() bool { return v.isNumber() && imag(v.z) == 0 }

// isShort reports whether v is an exact integer that needs no big.Int.
func (v value) isShort() bool {
	x := real(v.z)
	return v.ref == nil && imag(v.z) == 0 && math.Abs(x) < syntax.ExactBelow && x == float64(int64(x))
}

func (v value) isInteger() bool { return v.isShort() || v.ref != nil && v.isNumber() }

// big returns an exact integer, which must not be changed.
func (v value) big() *big.Int {
	if n, ok := v.ref.(*big.Int); ok {
		return n
	}
	return big.NewInt(int64(real(v.z)))
}

// isTerm reports whether v is an operator or can stand for a state.
func (v value) isTerm() bool {
	_, ok := v.ref.(*term)
	return ok || v.isList()
}

func (v value) isOperator() bool {
	t, ok := v.ref.(*term)
	return ok && !t.state
}

// String describes v for a diagnostic: a number by its digits, anything else by its kind.
func (v value) String() string {
	switch ref := v.ref.(type) {
	case nil:
		if v.isShort() {
			return v.big().String()
		}
		if imag(v.z) == 0 {
			return strconv.FormatFloat(real(v.z), 'g', -1, 64)
		}
		return strings.Trim(strconv.FormatComplex(v.z, 'g', -1, 128), "()")
	case *big.Int:
		const longest = 128
		if ref.BitLen() > longest {
			return fmt.Sprintf("an integer of %d bits", ref.BitLen())
		}
		return ref.String()
	case bool:
		return strconv.FormatBool(ref)
	case string:
		return "text"
	case *mapping:
		return "a map"
	case operator.Coefficients:
		return "the description of a row"
	case *term:
		if ref.state {
			return "a state"
		}
		return "an operator"
	case *list:
		if ref.depth == 1 {
			return "a list"
		}
	}
	return "a table"
}

// operand is a value along with what a diagnostic needs to say of it.
type operand struct {
	value
	pos  diag.Pos
	role string // such as "size=" or "the exponent"
}

// part is a value found inside o.
func (o operand) part(role string, v value) operand { return operand{v, o.pos, role} }

func (o operand) errorf(format string, args ...any) *diag.Error {
	return diag.Errorf(o.pos, "%s %s", o.role, fmt.Sprintf(format, args...))
}

func (o operand) mismatch(wanted string) *diag.Error {
	return o.errorf("must be %s, not %s", wanted, o.value)
}

// number returns o as a finite number.
func (o operand) number() complex128 {
	if !o.isNumber() {
		panic(o.mismatch("a number"))
	}
	return finite(o.pos, o.z).z
}

func (o operand) real() float64 {
	if !o.isReal() {
		panic(o.mismatch("a real number"))
	}
	return real(o.number())
}

func (o operand) integer() *big.Int {
	switch {
	case o.isInteger():
		return o.big()
	case o.isReal() && math.Abs(real(o.z)) >= syntax.ExactBelow:
		panic(o.errorf("must be an exact integer, and %s is a rounded float", o.value).
			Hintf("build it from integers, as in 10^20 or 2^100 / 2"))
	case o.isReal():
		panic(o.mismatch("an integer").Hintf("floor() and ceil() round"))
	}
	panic(o.mismatch("an integer"))
}

// integers reads one integer or a list of them.
func (o operand) integers() []*big.Int {
	if !o.isList() {
		return []*big.Int{o.integer()}
	}
	l := o.filledList()
	if l.len() > diag.MaxIntegerBits {
		panic(tooManyQubits(o.pos))
	}
	all := make([]*big.Int, l.len())
	for i := range all {
		all[i] = o.part(o.role, l.at(i)).integer()
	}
	return all
}

func (o operand) truth() bool {
	truth, ok := o.ref.(bool)
	if !ok {
		panic(o.mismatch("true or false").Hintf("a comparison such as j != 0 gives one"))
	}
	return truth
}

func (o operand) text() string {
	text, ok := o.ref.(string)
	if !ok {
		panic(o.mismatch("text in double quotes"))
	}
	return text
}

// finite refuses NaN and infinity. It also clears negative zeros, which would pick the other side of a branch cut.
func finite(pos diag.Pos, z complex128) value {
	if z-z != 0 { //nolint:staticcheck,gocritic // only a finite number less itself is 0
		panic(overflow(pos))
	}
	return value{z: z + zero}
}

// zero is a variable, so that adding it is not optimised away.
var zero complex128

func overflow(pos diag.Pos) *diag.Error {
	return diag.Errorf(pos, "this overflows to infinity").Hintf("floats reach about 1.8e308; choose other units")
}

package spec

import (
	"cmp"
	"math"
	"math/big"
	"math/cmplx"

	"example.com/circ2qasm/compiler/spec/syntax"
	"example.com/circ2qasm/internal/diag"
)

// arithmetic applies one of + - * / % ^ to two numbers.
func (m *machine) arithmetic(pos diag.Pos, op byte, a, b value) value {
	if a.ref == nil && b.ref == nil && imag(a.z) == 0 && imag(b.z) == 0 && op != '^' {
		if x := realArithmetic(op, real(a.z), real(b.z)); math.Abs(x) < syntax.ExactBelow {
			return realValue(x + real(zero))
		}
	}
	if (op == '/' || op == '%') && b.z == 0 || op == '^' && a.z == 0 && (real(b.z) < 0 || imag(b.z) != 0) {
		panic(diag.Errorf(pos, "division by zero").Hintf("guard it, as in 1/j if j != 0 else 0"))
	}
	if op == '^' {
		return m.power(pos, a, b)
	}
	if imag(a.z) != 0 || imag(b.z) != 0 {
		return finite(pos, complexArithmetic(pos, op, finite(pos, a.z).z, finite(pos, b.z).z))
	}
	if a.isInteger() && b.isInteger() {
		return m.exact(pos, op, a.big(), b.big())
	}
	return finite(pos, complex(realArithmetic(op, real(finite(pos, a.z).z), real(finite(pos, b.z).z)), 0))
}

func realArithmetic(op byte, x, y float64) float64 {
	switch op {
	case '+':
		return x + y
	case '-':
		return x - y
	case '*':
		return x * y
	case '/':
		return x / y
	}
	var rest float64
	if y != 0 && realValue(x).isShort() && realValue(y).isShort() {
		rest = float64(int64(x) % int64(y))
	} else {
		rest = math.Mod(x, y)
	}
	if rest != 0 && rest < 0 != (y < 0) {
		rest += y
	}
	return rest
}

func complexArithmetic(pos diag.Pos, op byte, a, b complex128) complex128 {
	switch op {
	case '+':
		return a + b
	case '-':
		return a - b
	case '*':
		return a * b
	case '/':
		return a / b
	}
	panic(diag.Errorf(pos, "%% needs real numbers").Hintf("take re(), im() or abs() first"))
}

func (m *machine) exact(pos diag.Pos, op byte, a, b *big.Int) value {
	result := new(big.Int)
	if op != '+' && op != '-' {
		m.spend(pos, len(a.Bits())*len(b.Bits())/stepsPerWord)
	}
	switch op {
	case '+':
		result.Add(a, b)
	case '-':
		result.Sub(a, b)
	case '*':
		result.Mul(a, b)
	case '%':
		if result.Mod(a, b); result.Sign() != 0 && b.Sign() < 0 {
			result.Add(result, b)
		}
	case '/':
		if _, rest := result.QuoRem(a, b, new(big.Int)); rest.Sign() != 0 {
			m.spend(pos, stepsPerWord*(len(a.Bits())+len(b.Bits())))
			const precision = 53
			x, _ := new(big.Float).SetPrec(precision).Quo(new(big.Float).SetInt(a), new(big.Float).SetInt(b)).Float64()
			return finite(pos, complex(x, 0))
		}
	}
	return m.integer(pos, result)
}

// integer makes the value of a newly computed integer.
func (m *machine) integer(pos diag.Pos, n *big.Int) value {
	if n.BitLen() > diag.MaxIntegerBits {
		panic(syntax.TooManyBits(pos))
	}
	m.spend(pos, stepsPerWord*(1+len(n.Bits())))
	return bigValue(n)
}

// longestSquaring bounds the exponents taken by repeated squaring, whose rounding grows with the exponent.
const longestSquaring = 1100

func (m *machine) power(pos diag.Pos, base, exponent value) value {
	whole := exponent.isInteger()
	switch {
	case exponent.z == 0:
		return realValue(1)
	case base.z == 0:
		return base
	case whole && (base.z == 1 || base.z == -1 || base.z == 1i || base.z == -1i):
		turns := m.arithmetic(pos, '%', exponent, realValue(4))
		return finite(pos, squaring(base.z, int(real(turns.z))))
	case whole && real(exponent.z) > 0 && base.isInteger():
		return m.exactPower(pos, base, exponent)
	case math.IsInf(real(base.z), 0):
		return finite(pos, cmplx.Exp(exponent.z*logarithm(base)))
	case whole && math.Abs(real(exponent.z)) <= longestSquaring && imag(base.z) != 0:
		return finite(pos, squaring(base.z, int(real(exponent.z))))
	case imag(base.z) != 0 || imag(exponent.z) != 0 || real(base.z) < 0 && !whole:
		return finite(pos, cmplx.Exp(exponent.z*cmplx.Log(base.z)))
	}
	x, y := real(base.z), real(exponent.z)
	if math.Abs(y) <= longestSquaring {
		return finite(pos, complex(math.Pow(x, y), 0))
	}
	result := math.Exp(y * math.Log(math.Abs(x)))
	if x < 0 && m.arithmetic(pos, '%', exponent, realValue(2)).z != 0 {
		result = -result
	}
	return finite(pos, complex(result, 0))
}

// exactPower raises an integer other than 0, 1 or -1 to a positive integer.
func (m *machine) exactPower(pos diag.Pos, base, exponent value) value {
	if y := real(exponent.z); base.ref == nil && y < 64 {
		if x := real(squaring(base.z, int(y))); math.Abs(x) < syntax.ExactBelow {
			return realValue(x)
		}
	}
	n := base.big()
	if float64(n.BitLen()-1)*real(exponent.z) >= diag.MaxIntegerBits {
		panic(syntax.TooManyBits(pos))
	}
	result := new(big.Int).Exp(n, exponent.big(), nil)
	m.spend(pos, len(result.Bits())*len(result.Bits())/stepsPerWord)
	return m.integer(pos, result)
}

func squaring(base complex128, exponent int) complex128 {
	if exponent < 0 {
		base, exponent = 1/base, -exponent
	}
	result := complex128(1)
	for ; exponent > 0; exponent >>= 1 {
		if exponent&1 == 1 {
			result *= base
		}
		base *= base
	}
	return result
}

// order compares two real numbers exactly.
func order(a, b value) int {
	if a.ref == nil && b.ref == nil {
		return cmp.Compare(real(a.z), real(b.z))
	}
	exactly := func(v value) *big.Float {
		if v.ref == nil {
			return big.NewFloat(real(v.z))
		}
		return new(big.Float).SetInt(v.big())
	}
	return exactly(a).Cmp(exactly(b))
}

// compare applies one of < <= == != >= >.
func compare(pos diag.Pos, op string, a, b value) bool {
	if !a.isReal() || !b.isReal() {
		if op != "==" && op != "!=" {
			panic(diag.Errorf(pos, "%s needs real numbers, not %s and %s", op, a, b).Hintf("compare their abs(), re() or len()"))
		}
		return equal(pos, a, b) == (op == "==")
	}
	switch sign := order(a, b); {
	case sign < 0:
		return op[0] == '<' || op == "!="
	case sign > 0:
		return op[0] == '>' || op == "!="
	}
	return op == "==" || op == "<=" || op == ">="
}

func equal(pos diag.Pos, a, b value) bool {
	if a.isNumber() && b.isNumber() {
		return a.z == b.z
	}
	if both[string](a, b) || both[bool](a, b) {
		return a.ref == b.ref
	}
	panic(diag.Errorf(pos, "cannot compare %s with %s", a, b).Hintf("compare two numbers, two texts, or two truths"))
}

func both[T any](a, b value) bool {
	_, first := a.ref.(T)
	_, second := b.ref.(T)
	return first && second
}

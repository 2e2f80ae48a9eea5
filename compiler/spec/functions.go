package spec

import (
	"math"
	"math/big"
	"math/cmplx"
	"slices"

	"example.com/circ2qasm/compiler/spec/syntax"
	"example.com/circ2qasm/internal/diag"
	"example.com/circ2qasm/ir/operator"
)

// scalar is the built-in function of one number.
func scalar(name string, f func(*call, operand) value) builtin {
	return builtin{name + "(x)", []string{"x"}, 1, 1, nil, func(c *call) value {
		x := c.arg("x")
		if !x.isNumber() {
			panic(x.mismatch("a number").Hintf("for each entry of a list, write [%s(x) for x in c]", name))
		}
		return f(c, x)
	}}
}

// analytic applies a function that is real on the real line.
func analytic(c *call, x operand, onReals func(float64) float64, elsewhere func(complex128) complex128) value {
	if z := x.number(); imag(z) != 0 {
		return finite(c.pos, elsewhere(z))
	}
	return finite(c.pos, complex(onReals(real(x.z)), 0))
}

func sine(c *call, x operand) value    { return analytic(c, x, math.Sin, cmplx.Sin) }
func cosine(c *call, x operand) value  { return analytic(c, x, math.Cos, cmplx.Cos) }
func tangent(c *call, x operand) value { return analytic(c, x, math.Tan, cmplx.Tan) }

func exponential(c *call) value {
	x := c.arg("x")
	if x.isOperator() {
		of := x.operator()
		return c.made(&operator.Exp{Common: c.common(of.shape), Of: of.node}, of)
	}
	if !x.isNumber() {
		panic(x.mismatch("a number or an operator").Hintf("matrix() makes an operator of a table; for each entry of a list, write [exp(x) for x in c]"))
	}
	if len(c.args) > 1 && c.method() != operator.Auto {
		panic(diag.Errorf(c.arg("method").pos, "a method cannot apply to exp of a number").Hintf("remove it"))
	}
	if math.IsInf(real(x.z), -1) {
		return value{}
	}
	return analytic(c, x, math.Exp, cmplx.Exp)
}

func squareRoot(c *call, x operand) value {
	if n, long := x.ref.(*big.Int); long && n.Sign() > 0 {
		c.spend(c.pos, len(n.Bits())*len(n.Bits()))
		root := new(big.Int).Sqrt(n)
		if new(big.Int).Mul(root, root).Cmp(n) == 0 {
			return c.integer(c.pos, root)
		}
		if math.IsInf(real(x.z), 0) {
			return finite(c.pos, bigValue(root).z)
		}
	}
	return finite(c.pos, cmplx.Sqrt(x.number()))
}

// logarithm is the principal one, also of an integer past the range of a float.
func logarithm(x value) complex128 {
	if !math.IsInf(real(x.z), 0) {
		return cmplx.Log(x.z)
	}
	mantissa, exponent := split(x.big())
	return cmplx.Log(complex(mantissa, 0)) + complex(exponent*math.Ln2, 0)
}

// split returns n as mantissa * 2^exponent.
func split(n *big.Int) (mantissa, exponent float64) {
	var fraction big.Float
	exponent = float64(new(big.Float).SetInt(n).MantExp(&fraction))
	mantissa, _ = fraction.Float64()
	return mantissa, exponent
}

func naturalLog(c *call, x operand) value {
	if x.z == 0 {
		panic(diag.Errorf(c.pos, "the logarithm of 0 is infinite").Hintf("guard it, as in log(x) if x != 0 else 0"))
	}
	return finite(c.pos, logarithm(x.value))
}

func binaryLog(c *call, x operand) value {
	switch {
	case !x.isReal() || real(x.z) <= 0:
		return finite(c.pos, naturalLog(c, x).z/math.Ln2)
	case x.ref != nil:
		mantissa, exponent := split(x.big())
		return realValue(math.Log2(mantissa) + exponent)
	}
	return realValue(math.Log2(real(x.z)))
}

func absolute(c *call, x operand) value {
	if x.ref != nil {
		return c.integer(c.pos, new(big.Int).Abs(x.big()))
	}
	return finite(c.pos, complex(cmplx.Abs(x.z), 0))
}

func conjugate(_ *call, x operand) value     { return value{cmplx.Conj(x.z) + zero, x.ref} }
func realPart(_ *call, x operand) value      { return value{complex(real(x.z), 0), x.ref} }
func imaginaryPart(_ *call, x operand) value { return realValue(imag(x.z)) }
func floor(c *call, x operand) value         { return rounded(c, x, math.Floor) }
func ceiling(c *call, x operand) value       { return rounded(c, x, math.Ceil) }

func rounded(c *call, x operand, round func(float64) float64) value {
	if x.ref != nil {
		return x.value
	}
	whole := round(x.real())
	if math.Abs(whole) < syntax.ExactBelow {
		return finite(c.pos, complex(whole, 0))
	}
	n, _ := big.NewFloat(whole).Int(nil)
	return c.integer(c.pos, n)
}

// extreme is the least (sign -1) or the greatest (+1) of the arguments, or of the only one's entries.
func extreme(c *call, sign int) (best value) {
	consider := func(i int, x operand) {
		if !x.isReal() {
			panic(x.mismatch("a real number"))
		}
		if i == 0 || order(x.value, best) == sign {
			best = x.value
		}
	}
	if len(c.args) > 1 {
		for i, x := range c.args {
			consider(i, x)
		}
		return best
	}
	l := c.args[0].filledList()
	c.spend(c.pos, l.len())
	for i := range l.len() {
		consider(i, c.args[0].part("each entry", l.at(i)))
	}
	return best
}

func length(c *call) value { return realValue(float64(c.arg("list").list().len())) }

func sum(c *call) value {
	arg := c.arg("list")
	l := arg.list()
	c.spend(c.pos, l.len())
	if len(l.packed.Dims) == 1 {
		if total, ok := sumOfNumbers(l.packed.Values); ok {
			return finite(c.pos, total)
		}
	}
	if l.depth > 1 {
		panic(arg.mismatch("a flat list").Hintf("for all the entries of a table, write sum([sum(row) for row in table])"))
	}
	if !slices.ContainsFunc(l.items, func(v value) bool { return !v.isNumber() }) {
		var total value
		for i := range l.len() {
			total = c.arithmetic(c.pos, '+', total, l.at(i))
		}
		return total
	}
	c.spend(c.pos, stepsPerNode/2*l.len())
	terms := make([]operand, l.len())
	for i := range terms {
		terms[i] = arg.part("a term", l.at(i))
	}
	return c.total(c.pos, terms)
}

// sumOfNumbers adds with compensation. It declines integers whose exact sum a float might not hold.
func sumOfNumbers(values []complex128) (total complex128, ok bool) {
	var lost complex128
	integers, large := true, false
	for _, z := range values {
		next := total + z
		back := next - total
		lost += (total - (next - back)) + (z - back)
		total = next
		integers = integers && value{z: z}.isShort()
		large = large || math.Abs(real(total)) >= syntax.ExactBelow
	}
	return total + lost, !integers || !large
}

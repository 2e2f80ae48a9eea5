package spec

import (
	"math/big"
	"slices"

	"example.com/circ2qasm/internal/diag"
	"example.com/circ2qasm/ir/operator"
)

// algebra applies one of * / % ^ where an operand is no number.
func (m *machine) algebra(pos diag.Pos, op string, a, b operand) value {
	switch {
	case op == "*" && a.isNumber() && b.isTerm():
		return m.scale(pos, a.number(), b)
	case op == "*" && a.isTerm() && b.isNumber():
		return m.scale(pos, b.number(), a)
	case op == "*" && a.isOperator() && b.isTerm():
		return m.product(pos, a.operator(), m.term(b))
	case op == "/" && a.isTerm() && b.isNumber():
		return m.scale(pos, m.arithmetic(pos, '/', realValue(1), b.value).z, a)
	case op == "^" && a.isOperator():
		b.role = "the exponent of an operator"
		exponent, of := b.integer(), a.operator()
		if exponent.Sign() < 0 {
			panic(b.errorf("cannot be negative").Hintf("write inverse(A), or inverse(A) ^ k"))
		}
		return m.made(&operator.Power{Common: operator.Common{Pos: pos, Shape: of.shape}, Of: of.node, Exponent: exponent}, of)
	}
	fault := diag.Errorf(pos, "cannot apply %s to %s and %s", op, a.value, b.value)
	switch {
	case op == "*" && a.isTerm() && b.isTerm():
		panic(fault.Hintf("an operator goes on the left, as in A * v; matrix(...) makes one of a table, and kron joins two states"))
	case op == "/" && b.isOperator():
		panic(fault.Hintf("multiply by inverse(A)"))
	case op == "^" && b.isOperator():
		panic(fault.Hintf("the matrix exponential is exp(A)"))
	case a.isList() || b.isList():
		panic(fault.Hintf("for each entry of a list, write a comprehension such as [x ^ 2 for x in c]"))
	}
	panic(fault.Hintf("operators and states can be scaled and added, and an operator can multiply either"))
}

func (m *machine) scale(pos diag.Pos, factor complex128, o operand) value {
	of := m.term(o)
	return m.derived(pos, of.shape, func(common operator.Common) operator.Node {
		return &operator.Scaled{Common: common, Factor: factor, Of: of.on(common.Shape)}
	}, of)
}

func (m *machine) product(pos diag.Pos, left, right *term) value {
	if right.node != nil {
		requireAlike(pos, left.shape, right.shape)
	}
	common := operator.Common{Pos: pos, Shape: left.shape, State: right.state}
	return m.made(&operator.Product{Common: common, Left: left.node, Right: right.on(left.shape)}, left, right)
}

// total adds numbers, or operators, or states.
func (m *machine) total(pos diag.Pos, operands []operand) value {
	if !slices.ContainsFunc(operands, func(o operand) bool { return !o.isNumber() }) {
		var total value
		for _, o := range operands {
			total = m.arithmetic(pos, '+', total, o.value)
		}
		return total
	}
	if len(operands) == 1 && operands[0].isTerm() {
		return operands[0].value
	}
	terms := make([]*term, len(operands))
	var lead *term // gives the shape: the first that is not loose, or else the one with most axes
	for i, o := range operands {
		requireAddable(pos, operands[max(0, i-1)].value, operands[min(max(1, i), len(operands)-1)].value)
		terms[i] = m.term(o)
		if lead == nil || lead.node == nil && (terms[i].node != nil || len(terms[i].shape) > len(lead.shape)) {
			lead = terms[i]
		}
		if terms[i].node != nil {
			requireAlike(o.pos, lead.shape, terms[i].shape)
		}
	}
	return m.derived(pos, lead.shape, func(common operator.Common) operator.Node {
		sum := &operator.Sum{Common: common}
		for _, t := range terms {
			sum.Terms = append(sum.Terms, t.on(common.Shape))
		}
		return sum
	}, terms...)
}

func requireAddable(pos diag.Pos, a, b value) {
	if a.isTerm() && b.isTerm() && a.isOperator() == b.isOperator() {
		return
	}
	fault := diag.Errorf(pos, "cannot add %s and %s", a, b)
	if b.isNumber() {
		a, b = b, a
	}
	switch {
	case a.isNumber() && b.isOperator():
		size := b.ref.(*term).shape.String()
		if len(b.ref.(*term).shape) == 1 {
			size = size[1 : len(size)-1]
		}
		panic(fault.Hintf("for a multiple of the identity, write %s * identity(%s)", a, size))
	case a.isNumber() && b.isTerm():
		panic(fault.Hintf("to add it to every entry, write %s * ones()", a))
	}
	panic(fault.Hintf("add numbers to numbers, operators to operators, and states to states"))
}

func adjoint(c *call) value { return c.adjoint(c.pos, c.arg("A").operator()) }

func (m *machine) adjoint(pos diag.Pos, of *term) value {
	return m.made(&operator.Adjoint{Common: operator.Common{Pos: pos, Shape: of.shape}, Of: of.node}, of)
}

func kron(c *call) value {
	joined := c.args[0]
	for _, next := range c.args[1:] {
		left, right := c.term(joined), c.term(next)
		if left.state != right.state {
			panic(diag.Errorf(next.pos, "kron cannot join %s and %s", joined.value, next.value).
				Hintf("it joins two operators or two states; matrix(...) makes an operator of a table"))
		}
		joined.value = c.kron(c.pos, left, right)
	}
	return joined.value
}

func (m *machine) kron(pos diag.Pos, left, right *term) value {
	join := func(outer, inner operator.Shape) operator.Node {
		l, r := left.on(outer), right.on(inner)
		shape := slices.Concat(l.Info().Shape, r.Info().Shape)
		return &operator.Kron{Common: operator.Common{Pos: pos, Shape: shape, State: left.state}, Left: l, Right: r}
	}
	if left.node != nil && right.node != nil {
		return m.made(join(left.shape, right.shape), left, right)
	}
	var own operator.Shape
	if left.shape != nil && right.shape != nil {
		own = slices.Concat(left.shape, right.shape)
	}
	return m.loose(pos, own, max(left.axes, len(left.shape))+max(right.axes, len(right.shape)), func(common operator.Common) operator.Node {
		node := join(divide(pos, common.Shape, left, right))
		requireAlike(pos, common.Shape, node.Info().Shape)
		return node
	}, left, right)
}

// divide shares the axes of a shape between the two states of a kron.
func divide(pos diag.Pos, shape operator.Shape, left, right *term) (outer, inner operator.Shape) {
	if left.shape == nil && right.shape == nil && left.axes+right.axes == len(shape) {
		return shape[:left.axes], shape[left.axes:]
	}
	if left.shape != nil && right.shape != nil && shape.Equal(slices.Concat(left.shape, right.shape)) {
		return left.shape, right.shape
	}
	var size *big.Int // of the outer part
	switch {
	case left.shape != nil:
		size = left.shape.Size()
	case right.shape != nil:
		size = new(big.Int).Quo(shape.Size(), right.shape.Size())
	default:
		panic(diag.Errorf(pos, "cannot tell how these states share the shape %s", shape).Hintf("give one of them size="))
	}
	for cut, product := 1, big.NewInt(1); cut < len(shape); cut++ {
		if sameInteger(product.Mul(product, shape[cut-1]), size) {
			return shape[:cut], shape[cut:]
		}
	}
	outer, inner = left.shape, right.shape
	if size.Sign() == 0 || size.Cmp(shape.Size()) > 0 {
		panic(diag.Errorf(pos, "these states are too large for the shape %s", shape).Hintf("their sizes must multiply to its size"))
	}
	if outer == nil {
		outer = operator.Shape{size}
	}
	if inner == nil {
		inner = operator.Shape{new(big.Int).Quo(shape.Size(), size)}
	}
	return outer, inner
}

func evolve(c *call) value {
	of, time := c.arg("A").operator(), c.arg("time")
	if time.isNumber() && !time.isReal() {
		panic(time.mismatch("a real number").Hintf("for imaginary time, write exp(-t * A)"))
	}
	return c.made(&operator.Evolve{Common: c.common(of.shape), Of: of.node, Time: time.real()}, of)
}

func inverse(c *call) value {
	of := c.arg("A").operator()
	node := &operator.Inverse{Common: c.common(of.shape), Of: of.node, Kappa: c.kappa()}
	if cutoff, ok := c.optional("cutoff"); ok {
		c.oneOf("cutoff", "regularize")
		if node.Cutoff = cutoff.real(); node.Cutoff <= 0 || node.Cutoff >= 1 {
			panic(cutoff.mismatch("strictly between 0 and 1").Hintf("it is a fraction of the largest singular value, such as 1e-9"))
		}
	}
	if regularize, ok := c.optional("regularize"); ok {
		if node.Regularize = regularize.real(); node.Regularize <= 0 {
			panic(regularize.mismatch("positive").Hintf("leave it out for the plain inverse"))
		}
	}
	return c.made(node, of)
}

// kappa reads kappa=, and is 0 without it.
func (c *call) kappa() float64 {
	kappa, ok := c.optional("kappa")
	if !ok {
		return 0
	}
	if kappa.real() < 1 {
		panic(kappa.mismatch("at least 1").Hintf("it bounds the largest singular value over the smallest"))
	}
	return kappa.real()
}

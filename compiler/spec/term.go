package spec

import (
	"math/big"
	"slices"

	"example.com/circ2qasm/compiler/spec/syntax"
	"example.com/circ2qasm/internal/diag"
	"example.com/circ2qasm/ir/operator"
)

// term is an operator or a state. A state may be loose: made of lists, basis(), ones() or wave(),
// it takes the shape of the operator that it meets, and has no node until then.
type term struct {
	pos   diag.Pos
	state bool
	depth int
	shape operator.Shape // for a loose state, what it has when left alone, or nil
	node  operator.Node  // nil if loose

	axes   int // how many a state without a shape speaks of, at least
	build  func(operator.Shape) operator.Node
	fitted []fitting // keeps a shared state shared, and so the work linear
}

type fitting struct {
	shape operator.Shape
	node  operator.Node
}

// register counts a new term against the limits.
func (m *machine) register(t *term, parts []*term) value {
	for _, part := range parts {
		t.depth = max(t.depth, part.depth+1)
	}
	if t.depth > diag.MaxNesting {
		panic(syntax.TooDeep(t.pos))
	}
	m.spend(t.pos, stepsPerNode+stepsPerAxis*(len(t.shape)+len(parts)))
	if t.shape.Qubits() > diag.MaxIntegerBits || t.axes > diag.MaxIntegerBits {
		panic(tooManyQubits(t.pos))
	}
	return value{ref: t}
}

func tooManyQubits(pos diag.Pos) *diag.Error {
	return diag.Errorf(pos, "the size of this shape is past the limit of 2^16 bits for an integer").Hintf("use fewer or smaller axes")
}

// made returns the value of a node whose operands are those of parts.
func (m *machine) made(node operator.Node, parts ...*term) value {
	info := node.Info()
	return m.register(&term{pos: info.Pos, state: info.State, shape: info.Shape, node: node}, parts)
}

// derived returns a term that build makes from parts. It stays loose if they all are.
func (m *machine) derived(pos diag.Pos, shape operator.Shape, build func(operator.Common) operator.Node, parts ...*term) value {
	if slices.ContainsFunc(parts, func(part *term) bool { return part.node != nil }) {
		return m.made(build(operator.Common{Pos: pos, Shape: shape, State: parts[0].state}), parts...)
	}
	axes := 1
	for _, part := range parts {
		axes = max(axes, part.axes)
	}
	return m.loose(pos, shape, axes, build, parts...)
}

func (m *machine) loose(pos diag.Pos, shape operator.Shape, axes int, build func(operator.Common) operator.Node, parts ...*term) value {
	t := &term{pos: pos, state: true, shape: shape, axes: axes}
	t.build = func(shape operator.Shape) operator.Node {
		m.spend(pos, stepsPerNode+stepsPerAxis*len(shape)*(1+len(t.fitted)))
		return build(operator.Common{Pos: pos, Shape: shape, State: true})
	}
	return m.register(t, parts)
}

// on returns the node of t as an operand of something of the given shape.
func (t *term) on(shape operator.Shape) operator.Node {
	if t.node != nil {
		requireAlike(t.pos, shape, t.shape)
		return t.node
	}
	for _, f := range t.fitted {
		if f.shape.Equal(shape) {
			return f.node
		}
	}
	node := t.build(shape)
	t.fitted = append(t.fitted, fitting{shape, node})
	return node
}

// settled returns the node of a term that meets no operator.
func (t *term) settled() operator.Node {
	if t.shape == nil {
		panic(diag.Errorf(t.pos, "this state has no size").Hintf("multiply it by an operator, or give it one, as in basis(0, size=8)"))
	}
	return t.on(t.shape)
}

// alike reports whether two shapes lay the same indices on the same qubits.
func alike(a, b operator.Shape) bool {
	return a.Equal(b) || !a.Padded() && !b.Padded() && a.Qubits() == b.Qubits()
}

func requireAlike(pos diag.Pos, a, b operator.Shape) {
	if alike(a, b) {
		return
	}
	fault := diag.Errorf(pos, "the shapes %s and %s do not match", a, b)
	if sameInteger(a.Size(), b.Size()) {
		panic(fault.Hintf("equal sizes are enough only where every axis is a power of two, from 2 up; give both the same axes"))
	}
	panic(fault.Hintf("give both the same size; kron(identity(n), A) repeats an operator along a new axis"))
}

func sameInteger(a, b *big.Int) bool { return a.Cmp(b) == 0 }

// term reads an operator or a state, of which a list is one.
func (m *machine) term(o operand) *term {
	if o.isList() {
		o.value = m.vector(o)
	}
	t, ok := o.ref.(*term)
	if !ok {
		panic(o.mismatch("an operator or a state"))
	}
	return t
}

func (m *machine) state(o operand) *term {
	if !o.isTerm() || o.isOperator() {
		panic(o.mismatch("a state").Hintf("a state is a list, basis(k), ones(), wave(n), or an operator times one of those"))
	}
	return m.term(o)
}

func (o operand) operator() *term {
	if t, ok := o.ref.(*term); ok && !t.state {
		return t
	}
	fault := o.mismatch("an operator")
	if _, ok := o.ref.(operator.Coefficients); ok {
		panic(fault.Hintf("circulant(size=n, row=...) makes an operator of it"))
	}
	if o.isNumber() {
		panic(fault.Hintf("write %s * identity(n) for a multiple of the identity", o.value))
	}
	panic(fault.Hintf("circulant(row=...) makes an operator of a list, and matrix(...) of a table"))
}

// shape reads a size, or a list of them.
func (o operand) shape() operator.Shape {
	shape := operator.Shape(o.integers())
	for _, size := range shape {
		if size.Sign() <= 0 {
			panic(o.errorf("must be at least 1, not %s", bigValue(size)))
		}
		if operator.AxisQubits(size) > diag.MaxAxisBits {
			panic(o.errorf("is past the limit of 2^%d for the size of an axis", diag.MaxAxisBits).Hintf("use a smaller axis, or several"))
		}
	}
	return shape
}

// perAxis reads one integer for each of a number of axes.
func (o operand) perAxis(axes int) []*big.Int {
	all := o.integers()
	if len(all) != axes {
		panic(o.errorf("must have one integer for each axis: %d, not %d", axes, len(all)).
			Hintf("on one axis write a plain integer, and on several a list such as [0, 1]"))
	}
	return all
}

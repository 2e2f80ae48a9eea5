package ir

import "math/big"

// Op is one exact unitary, global phase included, on Qubits() qubits.
//
// Ops are immutable and comparable, since they are the key of every cache: small ones are plain
// values and those that hold tables are pointers. Making one builds nothing; Expand does.
type Op interface {
	// Name says what the op is, in lower case with underscores.
	Name() string
	Qubits() int
	// Expand writes the op in terms of gates and smaller ops: one level only.
	Expand(b *Builder)
}

// Outliner is an op whose expansion needs tables, and which can show its shape without them.
type Outliner interface {
	// Outline writes a circuit that costs at least as much as the expansion, and takes as many work qubits.
	Outline(b *Builder)
}

// Forecaster is an op whose cost takes a search to bound, but can be foretold.
type Forecaster interface {
	// Forecast writes a circuit that most likely costs what the expansion does, and takes as many work qubits.
	Forecast(b *Builder)
}

// Circuit is one level of an op. Its wires are the op's qubits and then Work more, which
// it receives as 0 and returns as 0. A callee's work qubits are stacked after those.
type Circuit struct {
	Qubits int
	Work   int
	Steps  []Step
}

// Step is a run of gates, a call of an op, or a conjugation: exactly one of Gates, Op and Outer is set.
type Step struct {
	Gates []Gate

	Op      Op
	On      []int // the caller's wire for each qubit of Op
	Adjoint bool

	// Outer, then Inner, then the adjoint of Outer. Under a control, only Inner needs it.
	Outer, Inner []Step

	// Times repeats a run or a call, which stays one node. Nil means once.
	Times *big.Int
}

// Expand returns one level of op. It fails only where a table turns out not to be computable.
func Expand(op Op) (*Circuit, error) {
	b := newBuilder(op.Qubits(), expansion)
	op.Expand(b)
	return b.circuit(), b.err
}

// Outline returns one level of op for the sake of its costs, building no tables.
func Outline(op Op) *Circuit { return sketch(op, outline) }

func sketch(op Op, wanted detail) *Circuit {
	b := newBuilder(op.Qubits(), wanted)
	b.inline(op)
	return b.circuit()
}

// Composite is an op given by the function that writes it.
type Composite struct {
	name   string
	qubits int
	expand func(b *Builder)
}

// NewOp returns the op that expand writes, for constructions that only arrange other ops.
func NewOp(name string, qubits int, expand func(b *Builder)) *Composite {
	return &Composite{name, qubits, expand}
}

// Name implements Op.
func (c *Composite) Name() string { return c.name }

// Qubits implements Op.
func (c *Composite) Qubits() int { return c.qubits }

// Expand implements Op.
func (c *Composite) Expand(b *Builder) { c.expand(b) }

// Span returns the count wires from first on.
func Span(first, count int) []int {
	wires := make([]int, count)
	for i := range wires {
		wires[i] = first + i
	}
	return wires
}

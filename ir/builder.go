package ir

import (
	"math/big"
	"slices"
)

// Builder collects the steps of one level of an op. Wires 0 to Qubits()-1 are the op's own.
type Builder struct {
	qubits     int
	held, work int // work qubits in use now, and at most
	steps      []Step
	detail     detail
	err        error
}

// detail is how much of an op is wanted.
type detail int

const (
	expansion detail = iota
	outline
	forecast
)

func newBuilder(qubits int, wanted detail) *Builder { return &Builder{qubits: qubits, detail: wanted} }

func (b *Builder) circuit() *Circuit { return &Circuit{Qubits: b.qubits, Work: b.work, Steps: b.steps} }

// inline writes op's own steps here, or its outline if that is all that is wanted.
func (b *Builder) inline(op Op) {
	if forecaster, ok := op.(Forecaster); ok && b.detail == forecast {
		forecaster.Forecast(b)
	} else if outliner, ok := op.(Outliner); ok && b.detail != expansion {
		outliner.Outline(b)
	} else {
		op.Expand(b)
	}
}

// Fail records that the op cannot be built after all.
func (b *Builder) Fail(err error) {
	if b.err == nil {
		b.err = err
	}
}

// Work takes count clean qubits, which the op must return to 0.
func (b *Builder) Work(count int) []int {
	wires := Span(b.qubits+b.held, count)
	b.held += count
	b.work = max(b.work, b.held)
	return wires
}

// Scope runs write, and then frees for reuse the work qubits that it took.
func (b *Builder) Scope(write func()) {
	held := b.held
	write()
	b.held = held
}

// Add appends gates.
func (b *Builder) Add(gates ...Gate) {
	if len(gates) > 0 {
		run := b.run()
		*run = append(*run, gates...)
	}
}

// run returns the run of gates that is open at the end.
func (b *Builder) run() *[]Gate {
	if last := len(b.steps) - 1; last < 0 || b.steps[last].Gates == nil || b.steps[last].Times != nil {
		b.steps = append(b.steps, Step{Gates: []Gate{}})
	}
	return &b.steps[len(b.steps)-1].Gates
}

// Gate appends a gate without an angle.
func (b *Builder) Gate(kind Kind, wires ...int) { b.Add(NewGate(kind, wires...)) }

// Rotate appends a gate with an angle in units of pi, unless the angle is 0.
func (b *Builder) Rotate(kind Kind, angle float64, wires ...int) {
	if angle != 0 {
		b.Add(NewRotation(kind, angle, wires...))
	}
}

// Each appends a one-qubit gate on each of the wires.
func (b *Builder) Each(kind Kind, wires []int) {
	for _, wire := range wires {
		b.Gate(kind, wire)
	}
}

// FanOut appends a cx from control to each of the targets.
func (b *Builder) FanOut(control int, targets []int) {
	for _, target := range targets {
		b.Gate(CX, control, target)
	}
}

// Call applies op to the wires of the registers, in order.
func (b *Builder) Call(op Op, registers ...[]int) {
	b.steps = append(b.steps, Step{Op: op, On: slices.Concat(registers...)})
}

// CallAdjoint applies the inverse of op.
func (b *Builder) CallAdjoint(op Op, registers ...[]int) {
	b.steps = append(b.steps, Step{Op: op, On: slices.Concat(registers...), Adjoint: true})
}

// Repeat applies op so many times, as one node.
func (b *Builder) Repeat(times *big.Int, op Op, registers ...[]int) {
	if times.Sign() > 0 {
		b.steps = append(b.steps, Step{Op: op, On: slices.Concat(registers...), Times: times})
	}
}

// RepeatGates applies a run of gates so many times, as one node. Outlines are made of these.
func (b *Builder) RepeatGates(times int, gates ...Gate) {
	if times > 0 {
		b.steps = append(b.steps, Step{Gates: gates, Times: big.NewInt(int64(times))})
	}
}

// Around appends what outer writes, what inner writes, and the inverse of the first.
func (b *Builder) Around(outer, inner func()) {
	first, second := b.collect(outer), b.collect(inner)
	if len(first) == 0 {
		b.steps = append(b.steps, second...)
		return
	}
	b.steps = append(b.steps, Step{Outer: first, Inner: second})
}

// Inverse appends the inverse of what write writes.
func (b *Builder) Inverse(write func()) { b.steps = append(b.steps, adjointOf(b.collect(write))...) }

func (b *Builder) collect(write func()) []Step {
	saved := b.steps
	b.steps = nil
	write()
	written := b.steps
	b.steps = saved
	return written
}

func adjointOf(steps []Step) []Step {
	inverse := make([]Step, len(steps))
	for i, step := range steps {
		switch {
		case step.Op != nil:
			step.Adjoint = !step.Adjoint
		case step.Outer != nil:
			step.Inner = adjointOf(step.Inner)
		default:
			step.Gates = Inverted(step.Gates)
		}
		inverse[len(steps)-1-i] = step
	}
	return inverse
}

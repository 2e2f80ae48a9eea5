package ir

// Controllable is an op that knows something cheaper than controlling each of its steps.
type Controllable interface {
	// ExpandControlled writes exactly the op where control is 1, and the identity where it is 0.
	ExpandControlled(b *Builder, control int)
}

// Controlled returns op with one more qubit, the last, that must be 1 for it to act.
func Controlled(op Op) Op { return controlled{op} }

// WithoutControl undoes one call of [Controlled], and returns any other op as it is.
func WithoutControl(op Op) Op {
	if c, ok := op.(controlled); ok {
		return c.Op
	}
	return op
}

type controlled struct{ Op }

func (c controlled) Name() string { return "controlled_" + c.Op.Name() }
func (c controlled) Qubits() int  { return c.Op.Qubits() + 1 }

func (c controlled) Expand(b *Builder) {
	control := c.Op.Qubits()
	if op, ok := c.Op.(Controllable); ok {
		op.ExpandControlled(b, control)
		return
	}
	b.When([]Control{{Qubit: control}}, func() { b.inline(c.Op) })
}

// ExpandControlled joins the two controls in a work qubit, so that no gate ever has more than one added.
func (c controlled) ExpandControlled(b *Builder, control int) {
	own := c.Op.Qubits()
	b.When([]Control{{Qubit: own}, {Qubit: control}}, func() { b.Call(c.Op, Span(0, own)) })
}

// When appends what write writes, acting only where all the controls hold.
// More than one control costs a work qubit and two relative-phase Toffolis each.
func (b *Builder) When(controls []Control, write func()) {
	if len(controls) == 0 {
		write()
		return
	}
	b.Scope(func() {
		all := controls[0].Qubit
		b.Around(func() {
			for i, control := range controls {
				if control.OnZero {
					b.Gate(X, control.Qubit)
				}
				if i > 0 {
					both := b.Work(1)[0]
					b.Gate(RCCX, all, control.Qubit, both)
					all = both
				}
			}
		}, func() {
			before := b.work
			b.work = b.held
			steps := b.collect(write)
			spare := b.qubits + b.work
			b.steps = append(b.steps, b.controlSteps(steps, all, spare)...)
			b.work = max(b.work, before)
		})
	})
}

// controlSteps adds a control to steps, none of which touches the work qubit spare.
func (b *Builder) controlSteps(steps []Step, control, spare int) []Step {
	result := make([]Step, len(steps))
	for i, step := range steps {
		switch {
		case step.Op != nil:
			step.Op, step.On = Controlled(step.Op), append(step.On[:len(step.On):len(step.On)], control)
		case step.Outer != nil:
			step.Inner = b.controlSteps(step.Inner, control, spare)
		default:
			gates := make([]Gate, 0, len(step.Gates))
			for _, g := range step.Gates {
				var usesSpare bool
				if gates, usesSpare = appendControlled(gates, g, control, spare); usesSpare {
					b.work = max(b.work, spare+1-b.qubits)
				}
			}
			step.Gates = gates
		}
		result[i] = step
	}
	return result
}

var withControl = map[Kind]Kind{
	GPhase: P, X: CX, Y: CY, Z: CZ, H: CH, RX: CRX, RY: CRY, RZ: CRZ, P: CP, CX: CCX, Swap: CSwap,
}

func appendControlled(gates []Gate, g Gate, control, spare int) (result []Gate, usesSpare bool) {
	if kind, ok := withControl[g.Kind]; ok {
		return append(gates, Gate{Kind: kind, Q: [3]int32{int32(control), g.Q[0], g.Q[1]}, Angle: g.Angle}), false
	}
	first, second, third := int(g.Q[0]), int(g.Q[1]), int(g.Q[2])
	if rotation, phase, ok := g.AsRotation(); ok {
		if rotation.Kind == RZ {
			return append(gates, NewRotation(CP, rotation.Angle, control, first)), false
		}
		return append(gates, NewRotation(P, phase, control), NewRotation(CRX, rotation.Angle, control, first)), false
	}
	switch g.Kind {
	case CZ:
		return append(gates, conjugated(NewGate(H, second), NewGate(CCX, control, first, second))...), false
	case ECR, RZZ, GPI, GPI2:
		for _, part := range table[g.Kind].Decompose(g.Angle) {
			gates, _ = appendControlled(gates, part.On([]int{first, second}), control, spare)
		}
		return gates, false
	case RCCX:
		frame := rccxFrame()
		for i := range frame {
			frame[i] = frame[i].On([]int{first, second, third})
		}
		gates = append(append(gates, frame...), NewGate(CCX, control, first, third))
		return append(gates, Inverted(frame)...), false
	default:
		g.Q[0] = int32(spare)
		return append(gates, conjugated(NewGate(RCCX, control, first, spare), g)...), true
	}
}

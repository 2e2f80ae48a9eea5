package qasm3

import (
	"math"
	"math/cmplx"
	"slices"

	"example.com/circ2qasm/grammar/qasm"
	"example.com/circ2qasm/internal/diag"
	"example.com/circ2qasm/ir"
)

// call applies a gate under modifiers. Controls commute with powers, so the two are kept apart.
type call struct {
	pos       diag.Pos
	gate      *gate
	onZero    []bool        // for each control
	exponents []*expression // outermost first; inv is -1
	angles    []*expression
	operands  []operand
}

func (s *scope) call(tree *qasm.CallContext) action {
	name := tree.Name().GetText()
	c := &call{pos: s.pos(tree.Name().GetSymbol())}
	c.gate = s.findGate(name, c.pos, true)
	if c.gate == nil && name == s.defining {
		fail(diag.Errorf(c.pos, "the gate %s calls itself, and would unfold without end", quoted(name)).
			Hintf("a body can call only the gates defined above it; repeat one with pow(n) @ or a for loop"))
	}
	if c.gate == nil {
		known := slices.Concat(keys(s.gates), keys(primitives), keys(s.library()))
		fail(unknown(c.pos, "gate", name, known, "define it first, as in gate mine a, b { h a; cx a, b; }"))
	}
	c.angles, c.operands = s.sums(tree.Sums()), s.operands(tree.Operands())
	for _, modifier := range tree.AllModifier() {
		c.modify(modifier.GetKind().GetText(), s.sum(modifier.Sum()), s.pos(modifier.GetStart()))
	}
	if len(c.angles) != c.gate.angles {
		fail(diag.Errorf(c.pos, "%s takes %s, not %d", name, plural(c.gate.angles, "angle"), len(c.angles)))
	}
	if wanted := len(c.onZero) + c.gate.qubits; len(c.operands) != wanted {
		fail(diag.Errorf(c.pos, "%s takes %s here, not %d", name, plural(wanted, "qubit"), len(c.operands)))
	}
	known := c.gate.extent
	known.gates = min(known.gates*float64(1+c.extraControls()), countless)
	if slices.ContainsFunc(c.exponents, func(e *expression) bool { return e.varying != nil }) {
		known.gates = 0
	} else if times, whole := product(c.powers(nil)); whole && c.gate.body != nil {
		known.gates = min(known.gates*math.Abs(times), countless)
	} else if len(c.exponents) > 0 {
		known.gates = 0
	}
	return action{run: c.run, extent: known}
}

// extraControls is the least number of controls that the gate table cannot take in: it has none on 0, and at most two.
func (c *call) extraControls() int {
	extra := max(0, len(c.onZero)-2)
	for i, onZero := range c.onZero {
		if onZero {
			extra = max(extra, i+1)
		}
	}
	return extra
}

func (c *call) modify(kind string, argument *expression, pos diag.Pos) {
	switch {
	case kind == "inv" && argument == nil:
		c.exponents = append(c.exponents, &expression{constant: number{value: -1}})
	case kind == "pow" && argument != nil:
		c.exponents = append(c.exponents, argument)
	case kind == "inv" || kind == "pow":
		fail(diag.Errorf(pos, "pow takes an exponent, and inv takes none").Hintf("write pow(2) @ or inv @"))
	default:
		count := 1
		if argument != nil {
			count = positiveConstant(argument)
		}
		if len(c.onZero)+count > len(c.operands) {
			fail(diag.Errorf(pos, "there are more controls here than qubits"))
		}
		c.onZero = append(c.onZero, slices.Repeat([]bool{kind == "negctrl"}, count)...)
	}
}

func (c *call) powers(variables []number) (powers []float64) {
	for _, exponent := range c.exponents {
		powers = append(powers, exponent.real(variables))
	}
	return powers
}

// product multiplies powers, if they are all whole.
func product(powers []float64) (times float64, whole bool) {
	times = 1
	for _, power := range powers {
		if power != math.Trunc(power) {
			return 0, false
		}
		times = max(-countless, min(times*power, countless))
	}
	return times, true
}

func (c *call) run(r *reader, f frame) {
	angles, powers := make([]number, len(c.angles)), c.powers(f.variables)
	for i, angle := range c.angles {
		angles[i].value = angle.real(f.variables)
	}
	times, whole := product(powers)
	r.broadcast(c.operands, f, func(qubits []int) {
		if at, reason := r.unusable(qubits); at >= 0 {
			fail(diag.Errorf(c.operands[at].pos, "%s", reason))
		}
		inner := frame{variables: angles, qubits: qubits[len(c.onZero):], controls: slices.Clip(f.controls), inverse: f.inverse}
		for i, onZero := range c.onZero {
			inner.controls = append(inner.controls, ir.Control{Qubit: qubits[i], OnZero: onZero})
		}
		if whole {
			r.repeat(c.gate, inner, times)
		} else {
			c.root(r, inner, powers)
		}
	})
}

// repeat applies a gate a whole number of times, of either sign.
func (r *reader) repeat(g *gate, f frame, times float64) {
	f.inverse, times = f.inverse != (times < 0), math.Abs(times)
	if g.body == nil && times > 1 {
		const period = 8 // a multiple of the order of every row that is no rotation by its angle
		if g.angles == 0 || g.kind == ir.GPI || g.kind == ir.GPI2 {
			times = math.Mod(times, period)
		} else {
			f.variables, times = []number{{value: math.Pi * math.Remainder(times*halfTurns(f.variables[0].value), 4)}}, 1
		}
	}
	r.expect(times * g.gates)
	for ; times > 0; times-- {
		r.spend(leastStep + len(f.controls))
		r.apply(g, f)
	}
}

// root applies powers that are not all whole. Each takes the eigenvalues' arguments in (-pi, pi].
func (c *call) root(r *reader, f frame, powers []float64) {
	m, target := c.matrix(r, f.variables, f.qubits), c.gate.qubits-1
	// m = exp(i pi mean) * (cos + i sin * axis), where axis has the eigenvalues 1 and -1.
	mean := ir.Arg(m[0]*m[3]-m[1]*m[2]) / 2
	corner, side := m[0]*ir.Phase(-mean), m[1]*ir.Phase(-mean)
	sin, axis := math.Hypot(imag(corner), cmplx.Abs(side)), ir.Matrix{1, 0, 0, -1}
	if sin > 0 {
		z, x := complex(imag(corner)/sin, 0), side*complex(0, -1/sin)
		axis = ir.Matrix{z, x, cmplx.Conj(x), -z}
	}
	spread := math.Atan2(sin, real(corner)) / math.Pi
	up, down := mean+spread, mean-spread
	for _, power := range slices.Backward(powers) {
		up, down = principal(up)*power, principal(down)*power
	}
	sum, difference := (ir.Phase(up)+ir.Phase(down))/2, (ir.Phase(up)-ir.Phase(down))/2
	m = ir.Matrix{sum + difference*axis[0], difference * axis[1], difference * axis[2], sum + difference*axis[3]}

	first, middle, last, phase := m.Euler()
	gates := []ir.Gate{ir.NewRotation(ir.GPhase, phase)}
	if target >= 0 {
		for _, qubit := range f.qubits[:target] {
			f.controls = append(f.controls, ir.Control{Qubit: qubit})
		}
		on := f.qubits[target]
		gates = append(gates, ir.NewRotation(ir.RZ, first, on), ir.NewRotation(ir.RY, middle, on), ir.NewRotation(ir.RZ, last, on))
	}
	if f.inverse {
		gates = ir.Inverted(gates)
	}
	for _, g := range gates {
		r.emit(g, f.controls)
	}
}

// principal reduces an angle in units of pi to (-1, 1], where rounding must not carry -1 across the cut.
func principal(angle float64) float64 {
	if angle = math.Remainder(angle, 2); angle < -1+1e-14 {
		return 1
	}
	return angle
}

// matrix returns what the gate does to its last qubit, where any others are 1.
func (c *call) matrix(r *reader, angles []number, qubits []int) ir.Matrix {
	g, gates := c.gate, []ir.Gate(nil)
	switch {
	case g.body == nil && (g.kind == ir.GPhase || g.kind.Row().Matrix != nil):
		gates = []ir.Gate{g.primitive(angles, nil)}
	case g.qubits == 1:
		outer := r.program
		r.program = &ir.Program{}
		r.apply(g, frame{variables: angles, qubits: qubits})
		gates, r.program = r.program.Gates, outer
	default:
		fail(diag.Errorf(c.pos, "a power that is not whole is supported only for gates on one qubit, and controlled forms of them").
			Hintf("write the root out as a gate of its own"))
	}
	m := ir.Matrix{1, 0, 0, 1}
	for _, part := range gates {
		if part.Kind == ir.GPhase {
			m = m.Times(ir.Matrix{ir.Phase(part.Angle), 0, 0, ir.Phase(part.Angle)})
		} else {
			m = part.Kind.Row().Matrix(part.Angle).Times(m)
		}
	}
	return m
}

package qasm3

import (
	"context"
	"slices"

	"example.com/circ2qasm/internal/diag"
	"example.com/circ2qasm/ir"
)

const (
	maxQubits    = 1 << 20 // and as many bits
	maxCallDepth = 50 * diag.MaxNesting
	checkEvery   = 1 << 14 // steps between looks at the context

	// Running a statement takes a step for each byte of its text. A program may take stepsPerGate
	// for each gate that it yields and freeSteps more, which stops loops that yield nothing.
	leastStep    = 8
	stepsPerGate = 1 << 12
	freeSteps    = 1 << 26
)

// machine collects the flat program, within limits.
type machine struct {
	ctx       context.Context
	program   *ir.Program
	maxGates  int64
	unitary   bool     // measure and reset are refused
	physical  bool     // qubits are written $n
	statement diag.Pos // the outermost one being run

	steps, nextCheck, emitted int64
	qubits                    []qubitState
	calls                     int
	bitPlace                  map[int]int // where in program.Measures each bit is written
}

type qubitState struct {
	lastCall          int
	touched, measured bool
}

func tooManyQubits(pos diag.Pos) error {
	return diag.Errorf(pos, "this is past the limit of %d qubits or bits", maxQubits)
}

func mixedQubits(pos diag.Pos) error {
	return diag.Errorf(pos, "physical qubits and qubit registers cannot be mixed").Hintf("use only $0, $1, ... or only registers")
}

func (m *machine) fitQubits() {
	m.qubits = append(m.qubits, make([]qubitState, m.program.Qubits-len(m.qubits))...)
}

func (m *machine) usePhysical(qubit int, pos diag.Pos) {
	if !m.physical && m.program.Qubits > 0 {
		fail(mixedQubits(pos))
	}
	m.physical, m.program.Qubits = true, max(m.program.Qubits, qubit+1)
	m.fitQubits()
}

func (m *machine) spend(steps int) {
	if m.steps += int64(steps); m.steps < m.nextCheck {
		return
	}
	m.nextCheck = m.steps + checkEvery
	if err := m.ctx.Err(); err != nil {
		fail(err)
	}
	if m.steps > freeSteps+int64(m.statement.Offset)+stepsPerGate*m.emitted {
		fail(diag.Errorf(m.statement, "unfolding this is past the limit of %d steps that yield no gates", freeSteps).
			Hintf("remove loops and gates that do nothing"))
	}
}

// expect refuses if so many more gates would be too many.
func (m *machine) expect(gates float64) {
	if float64(m.emitted)+gates > float64(m.maxGates) {
		fail(diag.Errorf(m.statement, "the program is past the limit of %d gates", m.maxGates).Hintf("raise --max-gates"))
	}
}

// reserve is expect, and also makes room at once, where append would hold a long list twice over.
func (m *machine) reserve(gates float64) {
	m.expect(gates)
	m.program.Gates = slices.Grow(m.program.Gates, int(min(gates, diag.DefaultMaxGates)))
}

// unusable finds an operand of a gate that cannot be used and says why, or returns -1.
func (m *machine) unusable(qubits []int) (at int, reason string) {
	m.calls++
	for i, qubit := range qubits {
		switch state := &m.qubits[qubit]; {
		case state.lastCall == m.calls:
			return i, "the gate already acts on this qubit, and needs different ones"
		case state.measured:
			return i, "a gate on a qubit that has been measured is not supported; move the measurement after it"
		default:
			state.lastCall, state.touched = m.calls, true
		}
	}
	return -1, ""
}

// apply unfolds a gate once, on the angles and qubits of the frame.
func (r *reader) apply(g *gate, f frame) {
	switch {
	case g.body != nil:
		r.program.Expanded = r.program.Expanded || len(g.body.actions) > 0
		r.run(g.body, f)
	case f.inverse:
		r.emit(g.primitive(f.variables, f.qubits).Inverse(), f.controls)
	default:
		r.emit(g.primitive(f.variables, f.qubits), f.controls)
	}
}

// emit appends a gate, taking in as many of the controls as the gate table has rows for.
func (m *machine) emit(g ir.Gate, controls []ir.Control) {
	last := len(controls) - 1
	if g.Kind == ir.GPhase && last >= 0 && controls[last].OnZero {
		// Written so, a gate on one qubit never leaves controls behind, and its matrix is a plain product.
		m.emit(g, controls[:last])
		m.emit(ir.NewRotation(ir.P, -g.Angle, controls[last].Qubit), controls[:last])
		return
	}
	m.expect(1)
	m.emitted++
	for ; last >= 0 && !controls[last].OnZero && withControl[g.Kind] != ir.GPhase; last-- {
		g.Kind, g.Q = withControl[g.Kind], [3]int32{int32(controls[last].Qubit), g.Q[0], g.Q[1]}
	}
	p := m.program
	if last >= 0 {
		m.expect(float64(last + 1)) // each takes a gate at least, and more memory than one
		m.emitted += int64(last + 1)
		if p.Controls == nil {
			p.Controls = map[int][]ir.Control{}
		}
		p.Controls[len(p.Gates)] = controls[: last+1 : last+1]
	}
	p.Gates = append(p.Gates, g)
}

func (m *machine) refuseIfUnitary(pos diag.Pos, what string) {
	if m.unitary {
		fail(diag.Errorf(pos, "this circuit must be unitary, so it cannot %s", what).Hintf("remove the statement"))
	}
}

// measure reads the first operand into the second, if there is one.
func (r *reader) measure(pos diag.Pos, operands []operand, f frame) {
	r.refuseIfUnitary(pos, "measure")
	qubits, _ := r.resolve(&operands[0], f)
	for _, qubit := range qubits {
		r.qubits[qubit].measured = true
	}
	if len(operands) == 1 {
		return
	}
	bits, _ := r.resolve(&operands[1], f)
	if len(bits) != len(qubits) {
		fail(diag.Errorf(pos, "this measures %s into %s", plural(len(qubits), "qubit"), plural(len(bits), "bit")).Hintf("use as many of each"))
	}
	for i, bit := range bits {
		if place, ok := r.bitPlace[bit]; ok {
			r.program.Measures[place].Qubit = qubits[i]
			continue
		}
		r.bitPlace[bit] = len(r.program.Measures)
		r.program.Measures = append(r.program.Measures, ir.Measure{Qubit: qubits[i], Bit: bit})
	}
}

// reset accepts only what changes nothing, since every qubit starts in 0.
func (r *reader) reset(pos diag.Pos, operands []operand, f frame) {
	r.refuseIfUnitary(pos, "reset")
	for i := range operands {
		qubits, _ := r.resolve(&operands[i], f)
		for _, qubit := range qubits {
			if r.qubits[qubit].touched {
				fail(diag.Errorf(pos, "a reset after a gate on that qubit is not supported").Hintf("use a fresh qubit"))
			}
		}
	}
}

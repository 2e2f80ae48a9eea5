package sim

import (
	"context"
	"fmt"
	"math"
	"slices"

	"example.com/circ2qasm/ir"
)

// checkEvery is how many small pieces of work may pass between looks at the context.
const checkEvery = 1 << 12

// step is the one form that every gate takes: a matrix on a target, under controls.
type step struct {
	matrix   ir.Matrix
	target   int
	controls []ir.Control
	// enclosed marks a phase in the middle of a Toffoli, which must stay with its target.
	enclosed bool
}

// lowering turns a program into steps on key bits, merging neighbouring one-qubit gates.
type lowering struct {
	steps  []step
	place  []int
	active int
	phase  complex128
	// snapped is what clearing rounding noise has changed, and allowed is the most that a device's gates may add to it.
	snapped, allowed float64
	loose            []int // by key bit: its last step if that has no controls, else -1
}

func lower(ctx context.Context, p *ir.Program) (*lowering, error) {
	l := &lowering{phase: 1, allowed: ir.Rounding(int64(len(p.Gates))) / 2, steps: make([]step, 0, len(p.Gates)), place: slices.Repeat([]int{-1}, p.Qubits)}
	if err := l.number(p); err != nil {
		return nil, err
	}
	l.loose = slices.Repeat([]int{-1}, l.active)
	for i, g := range p.Gates {
		if i%checkEvery == 0 && ctx.Err() != nil {
			return nil, ctx.Err()
		}
		controls := slices.Clone(p.Controls[i])
		for k := range controls {
			controls[k].Qubit = l.place[controls[k].Qubit]
		}
		l.gate(g.On(l.place), controls)
	}
	if native(p) {
		if err := l.reframe(ctx); err != nil {
			return nil, err
		}
	}
	for i := range l.steps {
		l.snapped += snap(&l.steps[i].matrix)
	}
	return l, nil
}

// number checks each gate, and gives the lowest key bits to the qubits that gates touch.
func (l *lowering) number(p *ir.Program) error {
	lastGate := slices.Repeat([]int{-1}, p.Qubits)
	var qubits []int
	for i, g := range p.Gates {
		if math.IsNaN(g.Angle) || math.IsInf(g.Angle, 0) {
			return fmt.Errorf("gate %d (%v) has an angle that is not finite", i+1, g)
		}
		qubits = qubits[:0]
		for _, q := range g.Q[:g.Arity()] {
			qubits = append(qubits, int(q))
		}
		for _, control := range p.Controls[i] {
			qubits = append(qubits, control.Qubit)
		}
		for _, q := range qubits {
			if q < 0 || q >= p.Qubits || lastGate[q] == i {
				return fmt.Errorf("gate %d (%v) needs distinct qubits below %d", i+1, g, p.Qubits)
			}
			lastGate[q] = i
		}
	}
	for q, last := range lastGate {
		if last >= 0 {
			l.place[q] = l.active
			l.active++
		}
	}
	next := l.active
	for q, last := range lastGate {
		if last < 0 {
			l.place[q] = next
			next++
		}
	}
	return nil
}

func (l *lowering) gate(g ir.Gate, controls []ir.Control) {
	row := g.Kind.Row()
	switch {
	case g.Kind == ir.GPhase:
		l.globalPhase(ir.Phase(g.Angle), controls)
	case g.Kind == ir.RZZ: // as a phase, so that it takes no cx
		l.gate(ir.NewRotation(ir.RZ, g.Angle, int(g.Q[1])), controls)
		l.gate(ir.NewRotation(ir.CRZ, -2*g.Angle, int(g.Q[0]), int(g.Q[1])), controls)
	case row.Matrix == nil:
		wires := []int{int(g.Q[0]), int(g.Q[1]), int(g.Q[2])}
		for _, part := range row.Decompose(g.Angle) {
			l.gate(part.On(wires), controls)
		}
	default:
		controls = slices.Clip(controls)
		for _, q := range g.Q[:row.Qubits-1] {
			controls = append(controls, ir.Control{Qubit: int(q)})
		}
		l.add(step{matrix: row.Matrix(g.Angle), target: int(g.Q[row.Qubits-1]), controls: controls})
	}
}

func (l *lowering) globalPhase(phase complex128, controls []ir.Control) {
	if len(controls) == 0 {
		l.phase *= phase
		return
	}
	matrix := ir.Matrix{1, 0, 0, phase}
	if controls[0].OnZero {
		matrix = ir.Matrix{phase, 0, 0, 1}
	}
	l.add(step{matrix: matrix, target: controls[0].Qubit, controls: controls[1:]})
}

func (l *lowering) add(s step) {
	if last := l.loose[s.target]; last >= 0 && len(s.controls) == 0 {
		l.steps[last].matrix = s.matrix.Times(l.steps[last].matrix)
		return
	}
	l.loose[s.target] = len(l.steps)
	for _, control := range s.controls {
		l.loose[control.Qubit], l.loose[s.target] = -1, -1
	}
	l.steps = append(l.steps, s)
}

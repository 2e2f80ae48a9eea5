package compiler

import (
	"cmp"
	"fmt"
	"math/big"
	"slices"

	"example.com/circ2qasm/backend/report"
	"example.com/circ2qasm/ir"
)

// roleSet has a bit for each of system, control, flags and work, in that order.
type roleSet uint8

const workRole roleSet = 1 << 3

// box is a block of a diagram in the making: a call, or else a run of gates.
type box struct {
	routine *ir.Routine
	wires   []roleSet // of each of the routine's qubits
	touches roleSet
	times   *big.Int
	adjoint bool
}

// mostBoxes is the longest diagram that fits a page.
const mostBoxes = 16

// diagram lays out the outermost level of a circuit that is more than one call.
func diagram(profile ir.Profile, root *ir.Routine, roles report.Roles) report.Diagram {
	registers := []report.Register{
		{Name: "system", Qubits: roles.System}, {Name: "control", Qubits: roles.Control},
		{Name: "flags", Qubits: roles.Flags}, {Name: "work", Qubits: roles.Work},
	}
	var wires []roleSet
	for role, register := range registers[:3] {
		wires = append(wires, slices.Repeat([]roleSet{1 << role}, register.Qubits)...)
	}
	boxes := []box{callBox(root, wires, big.NewInt(1), false)}
	for i := 0; i < len(boxes) && len(boxes) <= mostBoxes; {
		b := boxes[i]
		once := b.routine != nil && b.times.Cmp(big.NewInt(1)) == 0
		if once && (isWrapper(plainName(b.routine.Op)) || len(boxes) == 1 && len(b.routine.Calls) > 0) {
			outline := b.routine.Outline
			inside := boxesOf(profile, outline.Steps, slices.Concat(b.wires, slices.Repeat([]roleSet{workRole}, outline.Work)), b.adjoint)
			boxes, i = joined(slices.Replace(boxes, i, i+1, inside...)), 0
		} else {
			i++
		}
	}

	d := report.Diagram{Blocks: []report.Block{}}
	for i, b := range boxes[:min(len(boxes), mostBoxes)] {
		block := report.Block{Name: "gates", Repeats: b.times, Adjoint: b.adjoint, Registers: []string{}}
		if i == mostBoxes-1 && len(boxes) > mostBoxes {
			block.Name, block.Repeats, block.Adjoint = fmt.Sprintf("%d more", len(boxes)-i), big.NewInt(1), false
			for _, later := range boxes[i:] {
				b.touches |= later.touches
			}
		} else if b.routine != nil {
			block.Name = plainName(b.routine.Op)
		}
		for role, register := range registers {
			if b.touches>>role&1 == 1 && register.Qubits > 0 {
				block.Registers = append(block.Registers, register.Name)
			}
		}
		d.Blocks = append(d.Blocks, block)
	}
	d.Registers = slices.DeleteFunc(registers, func(r report.Register) bool { return r.Qubits == 0 })
	return d
}

func callBox(r *ir.Routine, wires []roleSet, times *big.Int, adjoint bool) box {
	b := box{routine: r, wires: wires, times: times, adjoint: adjoint}
	for _, role := range wires {
		b.touches |= role
	}
	if r.Cost.Work > 0 {
		b.touches |= workRole
	}
	return b
}

// boxesOf lists steps in the order that they act, but for those that have no gates.
func boxesOf(profile ir.Profile, steps []ir.Step, wires []roleSet, adjoint bool) (boxes []box) {
	for i, step := range steps {
		if adjoint {
			step = steps[len(steps)-1-i]
		}
		switch {
		case step.Op != nil:
			on := make([]roleSet, len(step.On))
			for q, wire := range step.On {
				on[q] = wires[wire]
			}
			if callee := profile.Of(step.Op); callee.Cost.Gates().Sign() > 0 {
				boxes = append(boxes, callBox(callee, on, cmp.Or(step.Times, big.NewInt(1)), adjoint != step.Adjoint))
			}
		case step.Outer != nil:
			boxes = append(boxes, boxesOf(profile, step.Outer, wires, false)...)
			boxes = append(boxes, boxesOf(profile, step.Inner, wires, adjoint)...)
			boxes = append(boxes, boxesOf(profile, step.Outer, wires, true)...)
		default:
			run := box{times: big.NewInt(1)}
			for _, g := range step.Gates {
				for _, q := range g.Q[:g.Arity()] {
					run.touches |= wires[min(int(q), len(wires)-1)] // an outline's wires may be stand-ins
				}
			}
			if run.touches != 0 {
				boxes = append(boxes, run)
			}
		}
	}
	return boxes
}

// joined makes one box of neighbouring runs of gates.
func joined(boxes []box) (list []box) {
	for _, b := range boxes {
		if last := len(list) - 1; last >= 0 && b.routine == nil && list[last].routine == nil {
			list[last].touches |= b.touches
		} else {
			list = append(list, b)
		}
	}
	return list
}

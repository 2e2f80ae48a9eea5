package passes

import (
	"math"

	"example.com/circ2qasm/ir"
)

// fuser rewrites each run of one-qubit gates as at most three rotations, where that is shorter.
type fuser struct {
	link
	runs perQubit[[]ir.Gate]
}

// longestRun bounds what is held back for one qubit.
const longestRun = 32

func newFuser(l link, _ Options) stage { return &fuser{link: l} }

func (f *fuser) put(g ir.Gate) {
	if g.Arity() == 1 {
		run := f.runs.at(g.Q[0])
		if *run = append(*run, g); len(*run) == longestRun {
			f.release(g.Q[0])
		}
		return
	}
	for _, qubit := range g.Q[:g.Arity()] {
		f.release(qubit)
	}
	f.next(g)
}

func (f *fuser) release(qubit int32) {
	run := f.runs.at(qubit)
	gates := *run
	*run = gates[:0]
	if len(gates) > 2 || len(gates) == 2 && (gates[0].Kind == gates[1].Kind || generalAngles(gates) == 0) {
		var space [3]ir.Gate
		fused, phase, moved := appendEuler(space[:0], productOf(gates), qubit)
		// Trading Clifford and T gates for general rotations would cost more in a fault-tolerant machine.
		if len(fused) < len(gates) && generalAngles(fused) <= generalAngles(gates) && f.affordTurn(moved) {
			f.addPhase(phase)
			f.spare += len(gates) - len(fused)
			gates = fused
		}
	}
	for _, g := range gates {
		f.next(g)
	}
}

func productOf(run []ir.Gate) ir.Matrix {
	product := ir.Matrix{1, 0, 0, 1}
	for _, g := range run {
		product = g.Kind.Row().Matrix(g.Angle).Times(product)
	}
	return product
}

// appendEuler appends at most three rotations that equal m. It returns the global phase
// that they lack, and how far their angles were moved to make them exact.
func appendEuler(gates []ir.Gate, m ir.Matrix, qubit int32) (result []ir.Gate, phase, moved float64) {
	first, middle, last, phase := m.Euler()
	// Near these middle angles the outer ones are each ill-determined, and only their sum or difference counts.
	switch snap(middle) {
	case 0:
		first, last = 0, last+first
	case 1:
		first, last = 0, last-first
	}
	angles := [3]float64{snap(first), snap(middle), snap(last)}
	moved = math.Abs(first-angles[0]) + 3*math.Abs(middle-angles[1]) + math.Abs(last-angles[2])
	// Conjugating by quarter turns about z takes ry to rx, -ry and -rx, which may free the outer angles.
	quarters, fewest := 0, 3
	for k := range 4 {
		shift := float64(k) / 2
		if count := turning(angles[0]-shift) + turning(angles[2]+shift); count < fewest {
			quarters, fewest = k, count
		}
	}
	shift, sign := float64(quarters)/2, float64(1-quarters&2)
	kinds := [3]ir.Kind{ir.RZ, [2]ir.Kind{ir.RY, ir.RX}[quarters&1], ir.RZ}
	for i, angle := range [3]float64{angles[0] - shift, sign * angles[1], angles[2] + shift} {
		if turning(angle) == 0 {
			phase += angle / 2
		} else {
			gates = append(gates, ir.Gate{Kind: kinds[i], Q: [3]int32{qubit}, Angle: angle})
		}
	}
	return gates, phase, moved
}

// turning is 0 for a rotation by whole turns, and otherwise 1.
func turning(angle float64) int {
	if angle/2 == math.Trunc(angle/2) {
		return 0
	}
	return 1
}

// snap takes the rounding error off a multiple of pi/4.
func snap(angle float64) float64 {
	if exact := math.Round(4*angle) / 4; math.Abs(angle-exact) <= 5e-16 {
		return exact
	}
	return angle
}

func generalAngles(gates []ir.Gate) (count int) {
	for _, g := range gates {
		if 4*g.Angle != math.Round(4*g.Angle) {
			count++
		}
	}
	return count
}

func (f *fuser) flush() {
	for qubit := range f.runs {
		f.release(int32(qubit))
	}
}

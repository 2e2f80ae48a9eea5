package passes

import (
	"math"

	"example.com/circ2qasm/ir"
)

// fuser rewrites each run of one-qubit gates as at most three rotations, where that is shorter.
type fuser struct {
	next func(ir.Gate)
	runs perQubit[[]ir.Gate]
}

// longestRun bounds what is held back for one qubit.
const longestRun = 32

func newFuser(next func(ir.Gate)) stage { return &fuser{next: next} }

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
	if len(gates) > 2 {
		var space [3]ir.Gate
		// Trading Clifford and T gates for general rotations would cost more in a fault-tolerant machine.
		if fused, phase := eulerGates(space[:0], gates); len(fused) < len(gates) && generalAngles(fused) <= generalAngles(gates) {
			putPhase(f.next, phase)
			gates = fused
		}
	}
	for _, g := range gates {
		f.next(g)
	}
}

// eulerGates appends to space the rotations that equal the run, and returns the global phase that they lack.
func eulerGates(space, run []ir.Gate) (gates []ir.Gate, phase float64) {
	product := ir.Matrix{1, 0, 0, 1}
	for _, g := range run {
		product = g.Kind.Row().Matrix(g.Angle).Times(product)
	}
	first, middle, last, phase := product.Euler()
	// Conjugating by z reverses ry, which saves two gates on a negative angle.
	if math.Abs(snap(first)) == 1 && math.Abs(snap(last)) == 1 {
		first, middle, last = first-1, -middle, last+1
	}
	for i, angle := range [...]float64{first, middle, last} {
		if angle = snap(angle); math.Abs(angle) == 2 {
			phase++
		} else if angle != 0 {
			space = append(space, ir.Gate{Kind: [...]ir.Kind{ir.RZ, ir.RY, ir.RZ}[i], Q: run[0].Q, Angle: angle})
		}
	}
	return space, phase
}

// snap takes the rounding error off a multiple of pi/4.
func snap(angle float64) float64 {
	if exact := math.Round(4*angle) / 4; math.Abs(angle-exact) <= 3e-16 {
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

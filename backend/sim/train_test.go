package sim

import (
	"math"
	"math/cmplx"
	"math/rand/v2"
	"testing"

	"example.com/circ2qasm/ir"
)

// trainOf sums the basis states of a vector.
func trainOf(v []complex128, qubits int) *Train {
	sum := NewTrain(qubits).Times(0)
	for index, a := range v {
		machine := make(Machine, qubits)
		for bit := range machine {
			machine[bit] = []Link{{Out: uint(index >> bit & 1), Weight: 1}}
		}
		sum = must(sum.Plus(a, must(NewTrain(qubits).Through(machine, 0))))
	}
	return sum
}

// The low qubits are the register, and the rest are flags but for the top one, which may be a work qubit.
func TestBothWaysOnTrainsMatchNaiveArithmetic(t *testing.T) {
	for seed := range uint64(150) {
		r := rand.New(rand.NewPCG(seed, 9))
		p := chainProgram(r, 5+r.IntN(4), r.IntN(50))
		width := 1 + r.IntN(p.Qubits-2)
		state := make([]complex128, 1<<p.Qubits)
		starts := r.Perm(1 << width)
		state[starts[0]], state[starts[1]] = 0.6, 0.8i
		input := trainOf(state[:1<<width], width)
		for i, g := range p.Gates {
			state = naiveGate(state, g, p.Controls[i])
		}
		// With a work qubit the sweeps are tried first, and without one the parities.
		work := int(seed % 2)
		leak := float64(work) * math.Sqrt(weightOf(state[len(state)/2:]))
		c := must(Compile(t.Context(), p, Options{})).Postselected(ir.Span(width, p.Qubits-width-work), ir.Span(p.Qubits-work, work))
		run := must(c.Truncating(t.Context(), p, 0, false).ApplyToTrain(t.Context(), ir.Span(0, width), input, ir.Span(0, width)))
		want := trainOf(state[:1<<width], width)
		if d := must(run.Output.Plus(-1, want)).Norm(); !(d < 1e-12) || math.Abs(run.Leak-leak) > 1e-12 {
			t.Fatalf("seed %d: off by %g, with a leak of %g for %g", seed, d, run.Leak, leak)
		}
		if weight := weightOf(state[:1<<width]); cmplx.Abs(run.Output.Dot(want)-complex(weight, 0)) > 1e-12 {
			t.Fatalf("seed %d: the overlap is %v, want %g", seed, run.Output.Dot(want), weight)
		}
	}
}

// Two waves on 1000 qubits, of norm 2^500, differ by a phase of 1e-10 on half of their entries. Overlaps would show nothing.
func TestASmallDifferenceOfTrainsKeepsItsDigits(t *testing.T) {
	const qubits, angle = 1000, 1e-10
	wave := func(top float64) *Train {
		machine := make(Machine, qubits)
		for bit := range machine {
			machine[bit] = []Link{{Weight: 1}, {Out: 1, Weight: cmplx.Rect(1, float64(bit))}}
		}
		machine[qubits/2][1].Weight = cmplx.Rect(1, top)
		return must(NewTrain(qubits).Through(machine, 0))
	}
	if got := must(wave(0).Plus(-1, wave(angle))).Norm() / math.Ldexp(angle/math.Sqrt2, qubits/2); math.Abs(got-1) > 1e-3 {
		t.Errorf("the difference is %g times what it should be", got)
	}
}

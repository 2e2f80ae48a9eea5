package sim

import (
	"math"
	"math/big"
	"math/cmplx"
	"math/rand/v2"
	"testing"

	"example.com/circ2qasm/ir"
)

func projected(s *State, register []int) []complex128 {
	vector := make([]complex128, 1<<len(register))
	s.Project(register, func(index *big.Int, a complex128) { vector[index.Int64()] = a })
	return vector
}

func assertSame(t *testing.T, seed uint64, got, want []complex128) {
	t.Helper()
	for i := range want {
		if !(cmplx.Abs(got[i]-want[i]) < 1e-12) {
			t.Fatalf("seed %d: amplitude %d is %v, want %v", seed, i, got[i], want[i])
		}
	}
}

func TestPostselectionKeepsTheBlockAndTheLeak(t *testing.T) {
	for seed := range uint64(600) {
		r := rand.New(rand.NewPCG(seed, 2))
		p := randomProgram(r, 5+r.IntN(6), r.IntN(60))
		order, works := r.Perm(p.Qubits), r.IntN(3)
		system, work, flags := order[:2], order[2:2+works], order[2+works:]
		c, input := must(Compile(t.Context(), p, Options{})), Vector([]complex128{0.6, 0, 0, 0.8i})
		whole, selected := must(c.Apply(t.Context(), system, input)), c.Postselected(flags, work)
		got := must(selected.Apply(t.Context(), system, input))
		assertSame(t, seed, projected(got, system), projected(whole, system))
		for _, s := range []*State{got, must(selected.Settle(t.Context(), system, input, nil, 0))} {
			if want := whole.NormOutsideZero(work); math.Abs(s.Leak()-want) > 1e-12 {
				t.Fatalf("seed %d: a leak of %g, want %g", seed, s.Leak(), want)
			}
		}
	}
}

func TestSettleStaysShortByMeasuring(t *testing.T) {
	p := hadamards(100)
	p.Qubits++
	for q := range 100 {
		p.Gates = append(p.Gates, ir.NewGate(ir.CX, q, 100))
	}
	c := must(Compile(t.Context(), p, Options{})).Postselected(nil, []int{100})
	s := must(c.Settle(t.Context(), nil, Basis(0), rand.New(rand.NewPCG(1, 1)), 16))
	if len(s.Terms()) != 16 || math.Abs(s.Leak()-math.Sqrt(0.5)) > 1e-12 {
		t.Errorf("%d terms, and a leak of %g", len(s.Terms()), s.Leak())
	}
}

// A program whose qubits lie far apart must give what it gives when they are side by side.
func TestLongKeysMatchShortOnes(t *testing.T) {
	const qubits, apart = 8, 23
	for seed := range uint64(200) {
		r := rand.New(rand.NewPCG(seed, 3))
		near := hadamards(qubits)
		random := randomProgram(r, qubits, 120)
		near.Gates = append(near.Gates[:6], random.Gates...)
		far, wires := &ir.Program{Qubits: qubits * apart}, make([]int, qubits)
		for q := range wires {
			wires[q] = q * apart
		}
		for q := range far.Qubits {
			far.Gates = append(far.Gates, ir.NewGate(ir.Z, q))
		}
		for _, g := range near.Gates {
			far.Gates = append(far.Gates, g.On(wires))
		}
		got, want := must(Run(t.Context(), far, Options{})), must(Run(t.Context(), near, Options{}))
		assertSame(t, seed, projected(got, wires), must(want.Amplitudes()))
	}
}

// Each qubit is put in superposition and used, and the gates that undo that all come at the end.
func TestLateClosingsDoNotFillTheState(t *testing.T) {
	const qubits = 60
	p := &ir.Program{Qubits: qubits + 1}
	for q := range qubits {
		p.Gates = append(p.Gates, ir.NewGate(ir.H, q), ir.NewGate(ir.CX, q, qubits), ir.NewGate(ir.CX, q, qubits))
	}
	p.Gates = append(p.Gates, hadamards(qubits).Gates...)
	s, err := Run(t.Context(), p, Options{MaxMemory: 1 << 24})
	if err != nil || cmplx.Abs(s.Amplitude(new(big.Int))-1) > 1e-13 {
		t.Errorf("got %v, %v", s, err)
	}
}

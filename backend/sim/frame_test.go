package sim

import (
	"math/cmplx"
	"math/rand/v2"
	"testing"

	"example.com/circ2qasm/internal/gatetest"
	"example.com/circ2qasm/ir"
)

func TestPhysicalProgramsKeepTheirUnitary(t *testing.T) {
	alphabets := [][]ir.Kind{
		nil,
		{ir.CZ, ir.CZ, ir.SX, ir.SX, ir.RZ, ir.X},
		{ir.ECR, ir.RZZ, ir.SX, ir.RZ, ir.RX},
		{ir.CX, ir.Swap, ir.RZ, ir.RCCX},
		{ir.CX, ir.CX, ir.CX, ir.CX, ir.X, ir.S},
		{ir.CZ, ir.CX, ir.CX, ir.ECR, ir.H, ir.Y, ir.T},
		{ir.RZZ, ir.CZ, ir.GPI, ir.GPI2, ir.CP},
	}
	for seed := range 700 {
		rng := rand.New(rand.NewPCG(uint64(seed), 7))
		p := &ir.Program{Qubits: 2 + rng.IntN(3), Physical: true}
		p.Gates = gatetest.Random(rng, p.Qubits, rng.IntN(40), alphabets[seed%len(alphabets)]...)
		columns, register := gatetest.OfProgram(p), ir.Span(0, p.Qubits)
		for seed%2 == 0 && p.Qubits <= narrowQubits { // so that the roles are searched for
			p.Gates, p.Qubits = append(p.Gates, ir.NewGate(ir.Z, p.Qubits)), p.Qubits+1
		}
		circuit := must(Compile(t.Context(), p, Options{Threads: 1}))
		for column, want := range columns {
			got := projected(must(circuit.Apply(t.Context(), register, Basis(uint64(column)))), register)
			for row := range want {
				if !(cmplx.Abs(got[row]-want[row]) <= 1e-13) {
					t.Fatalf("seed %d: entry %d, %d is %v, want %v", seed, row, column, got[row], want[row])
				}
			}
		}
	}
}

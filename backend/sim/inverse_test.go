package sim

import (
	"math/rand/v2"
	"testing"

	"example.com/circ2qasm/ir"
)

func TestInverseUndoesNaiveArithmetic(t *testing.T) {
	for seed := range uint64(50) {
		r := rand.New(rand.NewPCG(seed, 11))
		p := randomProgram(r, 6+r.IntN(3), r.IntN(60))
		start := make([]complex128, 1<<p.Qubits)
		start[r.IntN(len(start))] = 1
		state := start
		for i, g := range p.Gates {
			state = naiveGate(state, g, p.Controls[i])
		}
		back := must(must(Compile(t.Context(), p, Options{})).Inverse().Apply(t.Context(), nil, Vector(state)))
		assertSame(t, seed, projected(back, ir.Span(0, p.Qubits)), start)
	}
}

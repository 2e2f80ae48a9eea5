package sim

import (
	"fmt"
	"math/cmplx"
	"math/rand/v2"
	"slices"
	"testing"

	"example.com/circ2qasm/backend/sim/kernel"
	"example.com/circ2qasm/ir"
)

func checkAgainstNaive(t *testing.T, seed uint64, p *ir.Program, s *State) {
	t.Helper()
	want := make([]complex128, 1<<p.Qubits)
	want[0] = 1
	for i, g := range p.Gates {
		want = naiveGate(want, g, p.Controls[i])
	}
	for i, a := range must(s.Amplitudes()) {
		if !(cmplx.Abs(a-want[i]) < 1e-13) {
			t.Fatalf("seed %d: amplitude %d is %v, want %v", seed, i, a, want[i])
		}
	}
}

// scatter appends a program, on randomly chosen qubits among the lowest.
func scatter(r *rand.Rand, p, part *ir.Program, among int) {
	wires := r.Perm(among)
	for i, g := range part.Gates {
		for _, control := range part.Controls[i] {
			control.Qubit = wires[control.Qubit]
			p.Controls[len(p.Gates)] = append(p.Controls[len(p.Gates)], control)
		}
		p.Gates = append(p.Gates, g.On(wires))
	}
}

func turned(r *rand.Rand, qubits int) *ir.Program {
	p := &ir.Program{Qubits: qubits, Controls: map[int][]ir.Control{}}
	for q := range qubits {
		p.Gates = append(p.Gates, ir.NewRotation(ir.RY, 0.3+0.4*r.Float64(), q))
	}
	return p
}

// Bursts of gates on a few qubits make blocks merge, and the vector is larger than a slice.
func TestMergedStagesMatchNaiveArithmetic(t *testing.T) {
	const qubits = sliceBits + 2
	for seed := range uint64(3) {
		r := rand.New(rand.NewPCG(seed, 3))
		p := turned(r, qubits)
		for _, width := range []int{3, 4, 5, 6, qubits} {
			scatter(r, p, randomProgram(r, width, 50), qubits)
		}
		checkAgainstNaive(t, seed, p, runOn(t.Context(), Dense, must(Compile(t.Context(), p, Options{})), 0))
	}
}

func TestProductsEqualTheirParts(t *testing.T) {
	for seed := range uint64(40) {
		r := rand.New(rand.NewPCG(seed, 4))
		qubits := 3 + r.IntN(kernel.MaxQubits-2)
		p := randomProgram(r, qubits, 200)
		c := must(Compile(t.Context(), p, Options{}))
		var blocks []*block
		for i := range c.sweeps {
			blocks = append(blocks, blockOf(&c.sweeps[i], qubitsOf(1<<qubits-1)))
		}
		s := &State{circuit: c, width: qubits, vector: make([]complex128, 1<<qubits), layout: newLayout(make([]bool, qubits))}
		s.vector[0] = c.phase
		newStager(s.vector, 1).inPlace([]*block{matrixProduct(blocks, 1<<qubits-1)})
		checkAgainstNaive(t, seed, p, s)
	}
}

// Any qubit may be taken for spare, rightly or not.
func TestSpareQubitsMatchNaiveArithmetic(t *testing.T) {
	const indexed, qubits = 7, 10
	kept := 0
	for seed := range uint64(300) {
		r := rand.New(rand.NewPCG(seed, 5))
		p := turned(r, indexed)
		p.Qubits = qubits
		for q := indexed; q < qubits; q++ {
			p.Gates = append(p.Gates, ir.NewGate(ir.RCCX, r.IntN(3), 3+r.IntN(q-3), q))
		}
		scatter(r, p, randomProgram(r, qubits, r.IntN(12)), qubits)
		s := begin(must(Compile(t.Context(), p, Options{})), 0)
		s.spare = slices.Concat(make([]bool, indexed), slices.Repeat([]bool{true}, qubits-indexed))
		for rest := s.circuit.sweeps; len(rest) > 0; {
			rest = must(s.runDense(t.Context(), rest))
		}
		if len(s.vector) == 1<<indexed {
			kept++
		}
		checkAgainstNaive(t, seed, p, s)
	}
	if kept < 30 {
		t.Errorf("only %d runs kept their spare qubits", kept)
	}
}

// The memory allowed holds a vector over the system, but neither a list nor one more qubit.
func TestCarriesTakeNoRoomInTheVector(t *testing.T) {
	const width = 18
	r := rand.New(rand.NewPCG(1, 6))
	p := turned(r, width)
	plain := must(must(Run(t.Context(), p, Options{})).Amplitudes())
	p.Qubits, p.Gates = 2*width, append(p.Gates, increments(width, 1).Gates...)
	s := must(Run(t.Context(), p, Options{MaxMemory: amplitudeBytes << width * 6 / 5}))
	if len(s.vector) != 1<<width || len(s.layout.live) != 0 {
		t.Fatalf("the vector has %d amplitudes on the %s engine", len(s.vector), s.Engine())
	}
	for i, a := range plain {
		if got := s.vector[(i+1)%len(plain)]; !(cmplx.Abs(got-a) < 1e-14) {
			t.Fatalf("amplitude %d became %v, want %v", i, got, a)
		}
	}
}

func BenchmarkBlock(b *testing.B) {
	for size := 1; size <= kernel.MaxQubits; size++ {
		b.Run(fmt.Sprint(size), func(b *testing.B) {
			slice := make([]complex128, 1<<sliceBits)
			p := newPass(matrixProduct(nil, (1<<size-1)<<3), qubitsOf(len(slice)-1))
			for b.Loop() {
				p.run(slice, 0, 0, p.tiles())
			}
			b.ReportMetric(float64(b.Elapsed())/float64(b.N<<sliceBits), "ns/amplitude")
		})
	}
}

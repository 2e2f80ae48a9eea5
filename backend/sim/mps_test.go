package sim

import (
	"errors"
	"math"
	"math/big"
	"math/cmplx"
	"math/rand/v2"
	"strings"
	"testing"

	"example.com/circ2qasm/ir"
)

func onChain(t *testing.T, c *Circuit, p *ir.Program, cutoff float64) *Circuit {
	t.Helper()
	return c.Truncating(t.Context(), p, cutoff, true).Like(MPS)
}

// chainProgram is a random program whose gates have at most one further control.
func chainProgram(r *rand.Rand, qubits, gates int) *ir.Program {
	p := randomProgram(r, qubits, gates)
	for i, controls := range p.Controls {
		p.Controls[i] = controls[:1]
	}
	return p
}

func apart(a, b []complex128) (distance float64) {
	for i := range a {
		distance = math.Hypot(distance, cmplx.Abs(a[i]-b[i]))
	}
	return distance
}

func TestChainMatchesNaiveArithmeticAndTheOtherEngines(t *testing.T) {
	for seed := range uint64(300) {
		r := rand.New(rand.NewPCG(seed, 2))
		p := chainProgram(r, 3+r.IntN(5), r.IntN(60))
		want := make([]complex128, 1<<p.Qubits)
		starts := r.Perm(len(want))
		want[starts[0]], want[starts[1]] = 0.6, 0.8i
		input := Vector(want)
		for i, g := range p.Gates {
			want = naiveGate(want, g, p.Controls[i])
		}
		c := must(Compile(t.Context(), p, Options{}))
		for _, circuit := range []*Circuit{c, onChain(t, c, p, 0)} {
			s := must(circuit.Apply(t.Context(), nil, input))
			if d := apart(must(s.Amplitudes()), want); !(d < 1e-12) {
				t.Fatalf("seed %d: the %s engine is off by %g", seed, s.Engine(), d)
			}
		}
	}
}

func TestChainRunsADevicesGates(t *testing.T) {
	for seed := range uint64(200) {
		r := rand.New(rand.NewPCG(seed, 6))
		p := &ir.Program{Qubits: 5, Physical: seed%2 == 0}
		want := make([]complex128, 1<<p.Qubits)
		want[seed%32] = 1
		for range 40 {
			kind := []ir.Kind{ir.CZ, ir.ECR, ir.RZZ, ir.H, ir.SX, ir.RZ}[r.IntN(6)]
			g := ir.NewRotation(kind, []float64{0.5, -0.5}[r.IntN(2)], r.Perm(p.Qubits)[:3]...)
			p.Gates, want = append(p.Gates, g), naiveGate(want, g, nil)
		}
		s := must(onChain(t, must(Compile(t.Context(), p, Options{})), p, 0).Apply(t.Context(), nil, Basis(seed%32)))
		if d := apart(must(s.Amplitudes()), want); !(d < 1e-12) {
			t.Fatalf("seed %d: off by %g", seed, d)
		}
	}
}

func TestChainPostselectsLikeTheOtherEngines(t *testing.T) {
	system, flags, work := ir.Span(0, 3), []int{3, 4}, []int{5, 6}
	for seed := range uint64(100) {
		p := chainProgram(rand.New(rand.NewPCG(seed, 3)), 7, 30)
		c := must(Compile(t.Context(), p, Options{})).Postselected(flags, work)
		want, got := must(c.Apply(t.Context(), system, Basis(seed%8))), must(onChain(t, c, p, 0).Apply(t.Context(), system, Basis(seed%8)))
		if d := apart(projected(got, system), projected(want, system)); !(d+math.Abs(got.Leak()-want.Leak()) < 1e-12) {
			t.Fatalf("seed %d: the block is off by %g, and the leak is %g for %g", seed, d, got.Leak(), want.Leak())
		}
	}
}

func TestDiscardedBoundsWhatCutsLose(t *testing.T) {
	lossy := 0
	for seed := range uint64(60) {
		r := rand.New(rand.NewPCG(seed, 4))
		p := &ir.Program{Qubits: 8}
		for range 40 {
			q := r.Perm(p.Qubits)
			p.Gates = append(p.Gates, ir.NewRotation(ir.RY, r.Float64(), q[0]), ir.NewRotation(ir.RZZ, r.Float64()/50, q[0], q[1]))
		}
		c := must(Compile(t.Context(), p, Options{}))
		got := must(onChain(t, c, p, 1e-3).Apply(t.Context(), nil, Basis(0)))
		lost := apart(must(got.Amplitudes()), must(must(c.Apply(t.Context(), nil, Basis(0))).Amplitudes()))
		if !(lost <= got.Discarded()+1e-12) {
			t.Fatalf("seed %d: %g was lost, but %g is reported", seed, lost, got.Discarded())
		}
		if lost > 1e-5 {
			lossy++
		}
	}
	if lossy == 0 {
		t.Error("no cut lost anything")
	}
}

func TestAStateTooWideToListIsReadAndSampled(t *testing.T) {
	const qubits, shots = 70, 400
	p := hadamards(qubits - 1)
	p.Qubits, p.Gates = qubits, append(p.Gates, ir.NewGate(ir.CX, 0, qubits-1), ir.NewGate(ir.X, qubits-1))
	s := must(must(Compile(t.Context(), p, Options{})).Truncating(t.Context(), p, 0, true).Apply(t.Context(), nil, Basis(0)))
	if s.Engine() != MPS || math.Abs(s.Unlisted()-1) > 1e-12 {
		t.Fatalf("the %s engine leaves %g unlisted", s.Engine(), s.Unlisted())
	}
	index := big.NewInt(1<<62 - 1)
	if a := s.Listing(ir.Span(0, qubits), []*big.Int{index}).Amplitude(index); cmplx.Abs(a*complex(math.Pow(2, (qubits-1)/2.0), 0)-1) > 1e-12 {
		t.Errorf("the amplitude asked for is %v", a)
	}
	ones := 0
	for bits, hits := range s.Sample(p, shots, 1) {
		if bits[0] == bits[qubits-1] {
			t.Fatalf("%s cannot be read", bits)
		}
		ones += hits * strings.Count(bits, "1")
	}
	if share := float64(ones) / shots / qubits; math.Abs(share-0.5) > 0.02 {
		t.Errorf("%g of the bits read 1", share)
	}
}

func TestAnEntangledWideStateIsRefused(t *testing.T) {
	r, p := rand.New(rand.NewPCG(1, 5)), hadamards(40)
	for range 400 {
		q := r.Perm(p.Qubits)
		p.Gates = append(p.Gates, ir.NewRotation(ir.RZZ, r.Float64(), q[0], q[1]), ir.NewRotation(ir.RX, r.Float64(), q[0]))
	}
	c := must(Compile(t.Context(), p, Options{MaxMemory: 1 << 20})).Truncating(t.Context(), p, 0, false)
	if _, err := c.Apply(t.Context(), nil, Basis(0)); !errors.Is(err, ErrTooLarge) || !strings.Contains(err.Error(), "matrix product state") {
		t.Errorf("got %v", err)
	}
}

func TestSweepsOnAChainMatchNaiveArithmetic(t *testing.T) {
	for seed := range uint64(60) {
		r := rand.New(rand.NewPCG(seed, 12))
		p := chainProgram(r, 5+r.IntN(5), r.IntN(50))
		order := r.Perm(p.Qubits)
		p.Manifest = &ir.Manifest{SystemOut: order[:1+r.IntN(p.Qubits-1)], Work: order[p.Qubits-1:]}
		state, start := make([]complex128, 1<<p.Qubits), r.Uint64N(1<<p.Qubits)
		state[start] = 1
		for i, g := range p.Gates {
			state = naiveGate(state, g, p.Controls[i])
		}
		c := must(Compile(t.Context(), p, Options{})).Truncating(t.Context(), p, 0, true)
		j := job{c, &lease{budget: c.opts.Budget}, nil, Basis(start)}
		list, _, _ := j.load(nil, j.input)
		if d := apart(must(must(j.bySweeps(t.Context(), list, chainShare)).Amplitudes()), state); !(d < 1e-12) {
			t.Fatalf("seed %d: off by %g", seed, d)
		}
	}
}

package sim

import (
	"context"
	"errors"
	"maps"
	"math"
	"math/big"
	"math/cmplx"
	"math/rand/v2"
	"slices"
	"testing"

	"example.com/circ2qasm/ir"
)

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

// naiveGate applies one gate, index by index.
func naiveGate(v []complex128, g ir.Gate, controls []ir.Control) []complex128 {
	out, n := make([]complex128, len(v)), g.Arity()
	for i, a := range v {
		bit := func(k int) int { return i >> g.Q[k] & 1 }
		blocked := slices.ContainsFunc(controls, func(c ir.Control) bool { return (i>>c.Qubit&1 == 0) != c.OnZero })
		switch {
		case blocked:
			out[i] += a
		case g.Kind == ir.GPhase:
			out[i] += a * cmplx.Rect(1, math.Pi*g.Angle)
		case g.Kind == ir.Swap || g.Kind == ir.CSwap:
			differ := bit(n-1) ^ bit(n-2)
			if n == 3 {
				differ &= bit(0)
			}
			out[i^differ<<g.Q[n-1]^differ<<g.Q[n-2]] += a
		case g.Kind == ir.RCCX:
			out[i^(bit(0)&bit(1))<<g.Q[2]] += a * complex(float64(1-2*(bit(0)&^bit(1)&bit(2))), 0)
		case g.Kind == ir.RZZ:
			out[i] += a * cmplx.Rect(1, math.Pi*g.Angle*(float64(bit(0)^bit(1))-0.5))
		case g.Kind == ir.ECR:
			out[i^1<<g.Q[0]] += a / math.Sqrt2
			out[i^1<<g.Q[0]^1<<g.Q[1]] += a / math.Sqrt2 * complex(0, float64(2*bit(0)-1))
		case n > 1 && bit(0)&bit(n-2) == 0:
			out[i] += a
		default:
			m, mask := g.Kind.Row().Matrix(g.Angle), 1<<g.Q[n-1]
			out[i&^mask] += m[bit(n-1)] * a
			out[i|mask] += m[2+bit(n-1)] * a
		}
	}
	return out
}

// randomProgram draws from a few kinds of gate, so that long runs and cancellations occur.
func randomProgram(r *rand.Rand, qubits, gates int) *ir.Program {
	p := &ir.Program{Qubits: qubits, Controls: map[int][]ir.Control{}}
	kinds := []ir.Kind{ir.CX}
	for range 1 + r.IntN(8) {
		kinds = append(kinds, ir.Kind(r.IntN(int(ir.NumKinds))))
	}
	for i := range gates {
		order := r.Perm(qubits)
		g := ir.NewRotation(kinds[r.IntN(len(kinds))], float64(r.IntN(8))/4, order[:3]...)
		if r.IntN(4) == 0 {
			g.Angle = 4 * r.Float64()
		}
		if r.IntN(8) == 0 {
			for _, q := range order[3 : 3+r.IntN(qubits-2)] {
				p.Controls[i] = append(p.Controls[i], ir.Control{Qubit: q, OnZero: r.IntN(2) == 0})
			}
		}
		p.Gates = append(p.Gates, g)
	}
	return p
}

func TestEnginesMatchNaiveArithmetic(t *testing.T) {
	for seed := range uint64(1500) {
		r := rand.New(rand.NewPCG(seed, 1))
		p := randomProgram(r, 3+r.IntN(8), r.IntN(80))
		start := r.IntN(1 << p.Qubits)
		want := make([]complex128, 1<<p.Qubits)
		want[start] = 1
		for i, g := range p.Gates {
			want = naiveGate(want, g, p.Controls[i])
		}
		c := must(Compile(t.Context(), p, Options{}))
		for _, engine := range []string{Dense, Sparse, "either"} {
			got := must(runOn(t.Context(), engine, c, uint64(start)).Amplitudes())
			for i := range want {
				if !(cmplx.Abs(got[i]-want[i]) < 1e-12) {
					t.Fatalf("seed %d, %s engine: amplitude %d is %v, want %v", seed, engine, i, got[i], want[i])
				}
			}
		}
	}
}

func begin(c *Circuit, start uint64) *State {
	return must(job{c, &lease{budget: c.opts.Budget}, nil, Basis(start)}.attempt(func(*State) error { return nil }))
}

func runOn(ctx context.Context, engine string, c *Circuit, start uint64) *State {
	s := begin(c, start)
	switch engine {
	case Dense:
		for rest := c.sweeps; len(rest) > 0; {
			rest = must(s.runDense(ctx, rest))
		}
		return s
	case Sparse:
		for rest := c.sweeps; len(rest) > 0; {
			rest = rest[s.advance(rest):]
		}
		return s
	}
	return must(c.Apply(ctx, nil, Basis(start)))
}

// increments adds 1 to the lowest qubits, several times, in one-qubit gates and cx. Carries are on the
// qubits above. Inverse neighbours are cancelled, which leaves carries in superposition between additions.
func increments(width, times int) *ir.Program {
	p := &ir.Program{Qubits: 2 * width}
	wires := make([][]int, p.Qubits)
	put := func(g ir.Gate) {
		first, second := g.Q[0], g.Q[g.Arity()-1]
		if a, b := wires[first], wires[second]; len(a) > 0 && len(b) > 0 {
			if last := a[len(a)-1]; last == b[len(b)-1] && p.Gates[last] == g.Inverse() {
				p.Gates[last] = ir.NewGate(ir.GPhase)
				wires[first], wires[second] = a[:len(a)-1], b[:len(b)-1]
				return
			}
		}
		for _, q := range g.Q[:g.Arity()] {
			wires[q] = append(wires[q], len(p.Gates))
		}
		p.Gates = append(p.Gates, g)
	}
	carry := func(k int) {
		for _, g := range ir.RCCX.Row().Decompose(0) {
			put(g.On([]int{width + k - 1, k - 1, width + k}))
		}
	}
	for range times {
		put(ir.NewGate(ir.X, width))
		for k := 1; k < width; k++ {
			carry(k)
		}
		for k := width - 1; k > 0; k-- {
			put(ir.NewGate(ir.CX, width+k, k))
			carry(k)
		}
		put(ir.NewGate(ir.X, 0))
		put(ir.NewGate(ir.X, width))
	}
	return p
}

func TestWideAddersStaySparse(t *testing.T) {
	const width, times = 1000, 3
	c := must(Compile(t.Context(), increments(width, times), Options{MaxMemory: 1 << 14}))
	start := new(big.Int).Lsh(big.NewInt(1), width-1)
	start.Sub(start, big.NewInt(2))
	s := must(c.Apply(t.Context(), nil, []Term{{start, 1}}))
	got := s.Amplitude(start.Add(start, big.NewInt(times)))
	if len(s.Terms()) != 1 || cmplx.Abs(got-1) > 1e-11 || s.Dropped() > 1e-11 {
		t.Errorf("%d terms, amplitude %v, dropped %g", len(s.Terms()), got, s.Dropped())
	}
}

func hadamards(qubits int) *ir.Program {
	p := &ir.Program{Qubits: qubits}
	for q := range qubits {
		p.Gates = append(p.Gates, ir.NewGate(ir.H, q))
	}
	return p
}

func TestThreadsChangeNothing(t *testing.T) {
	p := hadamards(18)
	p.Gates = append(p.Gates, randomProgram(rand.New(rand.NewPCG(1, 2)), 18, 40).Gates...)
	one := must(must(Run(t.Context(), p, Options{Threads: 1})).Amplitudes())
	if !slices.Equal(one, must(must(Run(t.Context(), p, Options{Threads: 3})).Amplitudes())) {
		t.Error("one thread and three disagree")
	}
}

// The state fills, and empties again but for rounding noise, which must not keep it a vector.
func TestAnEmptiedVectorBecomesAList(t *testing.T) {
	const qubits = 12
	p := hadamards(qubits)
	for i := range 100 {
		p.Gates = append(p.Gates, ir.NewRotation(ir.CRY, 0.3, i%qubits, (i+5)%qubits))
	}
	p.Gates = slices.Concat(p.Gates, ir.Inverted(p.Gates), []ir.Gate{ir.NewRotation(ir.GPhase, 0.5)})
	for i := range 40 {
		p.Gates = append(p.Gates, ir.NewGate(ir.CX, i%qubits, (i+1)%qubits))
	}
	s := must(Run(t.Context(), p, Options{}))
	if s.Engine() != Sparse || len(s.Terms()) != 1 || cmplx.Abs(s.Amplitude(new(big.Int))-1i) > 1e-13 {
		t.Errorf("%d terms on the %s engine", len(s.Terms()), s.Engine())
	}
}

func TestRefusals(t *testing.T) {
	for _, opts := range []Options{{MaxMemory: 1 << 16}, {MaxWork: 1e4}} {
		if _, err := Run(t.Context(), hadamards(60), opts); !errors.Is(err, ErrTooLarge) {
			t.Errorf("%+v: got %v", opts, err)
		}
	}
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	if _, err := Run(ctx, hadamards(3), Options{}); !errors.Is(err, context.Canceled) {
		t.Errorf("cancelled: got %v", err)
	}
	for _, g := range []ir.Gate{ir.NewGate(ir.CX, 1, 1), ir.NewGate(ir.X, 2), ir.NewRotation(ir.RX, math.NaN(), 0)} {
		if _, err := Run(t.Context(), &ir.Program{Qubits: 2, Gates: []ir.Gate{g}}, Options{}); err == nil {
			t.Errorf("%v was accepted", g)
		}
	}
}

func TestResultAndSample(t *testing.T) {
	p := &ir.Program{
		Qubits: 100, Bits: 3,
		Gates:    []ir.Gate{ir.NewGate(ir.X, 1), ir.NewGate(ir.X, 70), ir.NewRotation(ir.RY, 1.0/3, 99)},
		Measures: []ir.Measure{{Qubit: 70, Bit: 0}, {Qubit: 5, Bit: 1}, {Qubit: 99, Bit: 2}},
	}
	s := must(Run(t.Context(), p, Options{}))
	vector, success, err := s.Result(&ir.Manifest{
		Shape: []*big.Int{big.NewInt(2), big.NewInt(3)}, SystemOut: []int{0, 1, 70}, Alpha: 2, GlobalPhase: math.Pi,
	})
	if err != nil || len(vector) != 6 || cmplx.Abs(vector[5]+complex(math.Sqrt(3), 0)) > 1e-14 || math.Abs(success-0.75) > 1e-14 {
		t.Errorf("got %v, %v, %v", vector, success, err)
	}
	counts := s.Sample(p, 10000, 7)
	if counts["001"]+counts["101"] != 10000 || math.Abs(float64(counts["101"])-2500) > 200 {
		t.Errorf("counts %v", counts)
	}
	if !maps.Equal(counts, s.Sample(p, 10000, 7)) {
		t.Error("one seed gave two samples")
	}
}

func BenchmarkSweep(b *testing.B) {
	const qubits = 18
	for name, kind := range map[string]ir.Kind{"mix": ir.CH, "move": ir.CX} {
		for _, engine := range []string{Dense, Sparse} {
			b.Run(engine+"/"+name, func(b *testing.B) {
				p := hadamards(qubits)
				for i := range 200 {
					p.Gates = append(p.Gates, ir.NewGate(kind, i%qubits, (i+1)%qubits))
				}
				c := must(Compile(b.Context(), p, Options{Threads: 1}))
				for b.Loop() {
					runOn(b.Context(), engine, c, 0)
				}
				b.ReportMetric(float64(b.Elapsed())/float64(b.N*len(c.sweeps)<<qubits), "ns/amplitude")
			})
		}
	}
}

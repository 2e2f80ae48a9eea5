package sim

import (
	"errors"
	"math/rand/v2"
	"runtime"
	"sync"
	"testing"

	"example.com/circ2qasm/ir"
)

// tight allows a vector over so many qubits, and a fifth more.
func tight(qubits int) Options { return Options{MaxMemory: amplitudeBytes << qubits * 6 / 5} }

// addInPlace adds the lowest qubits to the next ones, by majorities. The incoming carry is on the last qubit.
func addInPlace(width int) (gates []ir.Gate) {
	var undo []ir.Gate
	for k, carry := 0, 2*width; k < width; k, carry = k+1, k {
		gates = append(gates, ir.NewGate(ir.CX, k, width+k), ir.NewGate(ir.CX, k, carry), ir.NewGate(ir.RCCX, carry, width+k, k))
		undo = append([]ir.Gate{ir.NewGate(ir.RCCX, carry, width+k, k), ir.NewGate(ir.CX, k, carry), ir.NewGate(ir.CX, carry, width+k)}, undo...)
	}
	return append(gates, undo...)
}

func TestAnInPlaceAddersCarryTakesNoRoom(t *testing.T) {
	const width = 9
	p := turned(rand.New(rand.NewPCG(1, 8)), 2*width)
	before := must(must(Run(t.Context(), p, Options{})).Amplitudes())
	p.Qubits, p.Gates = 2*width+1, append(p.Gates, addInPlace(width)...)
	after := projected(must(Run(t.Context(), p, tight(2*width))), ir.Span(0, 2*width))
	want := make([]complex128, len(before))
	for i, a := range before {
		addend := i % (1 << width)
		want[(i+addend<<width)%len(want)] = a
	}
	assertSame(t, 0, after, want)
}

// The last qubit looks spare on every path, but its control is turned meanwhile.
func TestAVectorIsNotHeldWhileItDoubles(t *testing.T) {
	const qubits = 17
	p := turned(rand.New(rand.NewPCG(1, 9)), qubits)
	p.Qubits, p.Gates = qubits+1, append(p.Gates, ir.NewGate(ir.CX, 0, qubits), ir.NewRotation(ir.CRY, 0.3, qubits, 0), ir.NewGate(ir.CX, 0, qubits))
	c := must(Compile(t.Context(), p, tight(qubits+1)))
	attempts := 0
	s := must(job{c, &lease{budget: c.opts.Budget}, nil, Basis(0)}.attempt(func(s *State) error {
		if attempts++; s.spare == nil {
			s.spare = c.marks([]int{qubits})
		}
		return s.run(t.Context(), c.sweeps)
	}))
	if attempts != 2 {
		t.Errorf("%d attempts", attempts)
	}
	checkAgainstNaive(t, 0, p, s)
}

func TestRunsThatDoNotFitTogetherTakeTurns(t *testing.T) {
	pool := &Budget{limit: 100}
	holding, refused := make(chan bool), make(chan bool)
	var group sync.WaitGroup
	group.Go(func() {
		_ = pool.lend(func(l *lease) error {
			holding <- l.hold(0, 60) == nil
			<-refused
			return nil
		})
	})
	first, attempts := <-holding, 0
	err := pool.lend(func(l *lease) error {
		err := l.hold(0, 60)
		if attempts++; attempts == 1 {
			close(refused)
		}
		return err
	})
	group.Wait()
	if !first || err != nil || attempts != 2 || pool.held.Load() != 0 {
		t.Errorf("%v after %d attempts, with %d bytes still held", err, attempts, pool.held.Load())
	}
}

func TestHopelessRunsAllocateLittle(t *testing.T) {
	long := hadamards(28)
	for i := range 3000 {
		long.Gates = append(long.Gates, ir.NewRotation(ir.CRY, 0.1, i%28, (i+1)%28))
	}
	for _, p := range []*ir.Program{hadamards(40), long} {
		var before, after runtime.MemStats
		runtime.ReadMemStats(&before)
		_, err := Run(t.Context(), p, Options{MaxMemory: 8 << 30})
		runtime.ReadMemStats(&after)
		if megabytes := (after.TotalAlloc - before.TotalAlloc) >> 20; !errors.Is(err, ErrTooLarge) || megabytes > 20 {
			t.Errorf("%d qubits: %v, after %d MB", p.Qubits, err, megabytes)
		}
	}
}

package sim

import (
	"math/rand/v2"
	"testing"
)

// The list starts with no room to spare, so that bursts are cut short as well as run whole.
func TestBurstsMatchNaiveArithmetic(t *testing.T) {
	const qubits = 11
	whole, cut := 0, 0
	for seed := range uint64(40) {
		r := rand.New(rand.NewPCG(seed, 10))
		p := turned(r, 7)
		p.Qubits = qubits
		for range 3 {
			scatter(r, p, randomProgram(r, 3+r.IntN(5), 20), qubits)
		}
		c := must(Compile(t.Context(), p, Options{}))
		s := begin(c, 0)
		for rest := c.sweeps; len(rest) > 0; {
			var done int
			if b := burstOf(rest); b == nil {
				done = s.advance(rest)
			} else if done, _, _ = s.list.burst(b, 0); done == len(b.passes) {
				whole++
			} else {
				cut++
			}
			rest = rest[done:]
		}
		checkAgainstNaive(t, seed, p, s)
	}
	if whole < 20 || cut < 20 {
		t.Errorf("%d bursts ran whole, and %d were cut short", whole, cut)
	}
}

package verify

import (
	"math/big"
	"math/rand/v2"
	"slices"

	"example.com/circ2qasm/backend/verify/reference"
)

// checkWork tries an operator's work qubits with any values on the flags, which the other runs start at 0.
// A few qubits are tried in all their values at once. workEach is the work of one of those runs.
func (c *checker) checkWork(workEach float64) error {
	const everyValue, mostRounds = 10, 4
	m := c.manifest
	flags := m.FlagsIn
	if flags == nil && plain(m) {
		flags = m.Flags
	}
	if len(m.Work) == 0 || len(flags) == 0 {
		return nil
	}
	register := slices.Concat(c.inputs(), flags)
	if len(register) <= everyValue {
		return c.tryWork(register, reference.Random(c.chance, 1<<len(register)), nil)
	}
	for range int(max(1, min(mostRounds, probeShare*c.opts.MaxWork/workEach))) {
		if err := c.tryWork(register, c.superposed(c.hardInputs(), len(register)), c.chance); err != nil {
			return err
		}
	}
	return nil
}

// tryWork runs one input. With a source of chance it follows only some paths, unless they show a leak.
func (c *checker) tryWork(register []int, input *reference.Vector, chance *rand.Rand) error {
	const mostTerms = 256
	s, err := c.circuit.Settle(c.ctx, register, input.Terms(), chance, mostTerms)
	if err != nil {
		return err
	}
	if c.dirty(s.Leak(), s.Dropped()) {
		if s.Measured() {
			return c.tryWork(register, input, nil)
		}
		c.found.leak = max(c.found.leak, s.Leak())
	}
	return nil
}

// hardInputs puts values of the control and the flags above hard indices: all ones, a single one, or any.
func (c *checker) hardInputs() []*big.Int {
	const count = 48
	inside, padding := c.hardIndices()
	inputs := slices.Concat(inside[:min(len(inside), count)], padding[:min(len(padding), count/4)])
	others := len(c.withControl(c.manifest.Flags))
	values := new(big.Int).Lsh(big.NewInt(1), uint(others))
	for i, index := range inputs {
		above := c.below(values)
		switch i % 8 {
		case 0:
			above = plus(values, -1)
		case 1:
			above.Lsh(big.NewInt(1), uint(c.chance.IntN(others)))
		}
		inputs[i] = above.Or(above.Lsh(above, uint(len(c.manifest.SystemIn))), index)
	}
	return inputs
}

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
	const everyValue, fewestInputs, perRun = 10, 64, 256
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
	inputs := c.hardInputs(int(max(fewestInputs, min(2*mostPlaces, probeShare*c.opts.MaxWork/workEach))))
	for some := range slices.Chunk(inputs, perRun) {
		if err := c.tryWork(register, c.superposed(some, len(register)), c.chance); err != nil || c.refuted() {
			return err
		}
	}
	return nil
}

// tryWork runs one input. With a source of chance it follows only some paths, unless they show a leak.
func (c *checker) tryWork(register []int, input *reference.Vector, chance *rand.Rand) error {
	const pathsEach = 8
	terms := input.Terms()
	s, err := c.circuit.Settle(c.ctx, register, terms, chance, pathsEach*len(terms))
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

// hardInputs puts values of the control and the flags above about so many hard indices: all ones, a single one, or any.
func (c *checker) hardInputs(count int) []*big.Int {
	inside, padding := c.hard.inside, c.hard.padding
	inputs := slices.Concat(inside[:min(len(inside), count)], padding[:min(len(padding), count/4)])
	others := len(c.withControl(c.manifest.Flags))
	values := power(others)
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

package verify

import (
	"math/big"
	"slices"

	"example.com/circ2qasm/backend/verify/reference"
)

// checkWork tries an operator's work qubits with any values on the flags, which the other runs start at 0.
// A few qubits are tried in all their values at once.
func (c *checker) checkWork() error {
	const everyValue, fewestInputs, perRun = 10, 64, 256
	const confirmShare = 1.0 / 25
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
		return c.settle(register, reference.Random(c.chance, 1<<len(register)))
	}
	inputs := c.hardInputs(int(max(fewestInputs, min(2*mostPlaces, probeShare*c.opts.MaxWork/c.columnWork))))
	for some := range slices.Chunk(inputs, perRun) {
		input := c.superposed(some, len(register))
		leaks, err := c.leaksOnPaths(register, input)
		if err == nil && leaks {
			if float64(len(some))*c.columnWork > confirmShare*c.opts.MaxWork && c.pathsMislead(register) {
				return c.settleEach(register, some[:min(len(some), fewestProbes)])
			}
			err = c.settle(register, input)
		}
		if err != nil || c.refuted() {
			return err
		}
	}
	return nil
}

// leaksOnPaths follows only some paths from each term. A leak on them proves nothing, since paths may cancel.
func (c *checker) leaksOnPaths(register []int, input *reference.Vector) (bool, error) {
	const pathsEach = 8
	s, err := c.circuit.Settle(c.ctx, register, input.Terms(), c.chance, pathsEach*input.Entries())
	return err == nil && c.dirty(s.Leak(), s.Dropped()), err
}

// pathsMislead reports whether paths show a leak even from an input that has been run in full without one.
func (c *checker) pathsMislead(register []int) bool {
	first := c.underControl(new(big.Int), true)
	leaks, _ := c.leaksOnPaths(register, c.superposed([]*big.Int{first}, len(register))) // a full run will meet any error too
	return leaks
}

// settle runs an input in full, as far as bears on the work qubits.
func (c *checker) settle(register []int, input *reference.Vector) error {
	s, err := c.circuit.Settle(c.ctx, register, input.Terms(), nil, 0)
	if err == nil && c.dirty(s.Leak(), s.Dropped()) {
		c.found.leak = max(c.found.leak, s.Leak())
	}
	return err
}

func (c *checker) settleEach(register []int, indices []*big.Int) error {
	for _, index := range indices {
		if err := c.settle(register, c.superposed([]*big.Int{index}, len(register))); err != nil || c.refuted() {
			return err
		}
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

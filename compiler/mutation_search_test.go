package compiler_test

import (
	"fmt"
	"math"
	"math/big"
	"math/cmplx"
	"math/rand/v2"
	"slices"
	"testing"

	"example.com/circ2qasm/backend/sim"
	"example.com/circ2qasm/ir"
	"example.com/circ2qasm/ir/operator"
)

// harmSearch is a second opinion on a mutant that verify passed. It compares the mutant with the original
// program and not with the spec, entry by entry, on many more inputs, drawn by a rule of its own.
type harmSearch struct {
	t        *testing.T
	original *ir.Program
	shape    operator.Shape
	chance   *rand.Rand
	visible  float64 // the least change of an entry that breaks the promise
	words    [][]*big.Int
	batches  []batch
}

// A batch is a sum of basis states, and what the original makes of it.
type batch struct {
	input   []sim.Term
	padding bool
	output  map[string]complex128
}

func newHarmSearch(t *testing.T, job *operator.Job, p *ir.Program) *harmSearch {
	m := p.Manifest
	s := &harmSearch{t: t, original: p, shape: m.Shape, chance: rand.New(rand.NewPCG(7, 7)), visible: 2 * job.Within}
	// The constants that the circuit may add or compare with: the size, and the offsets of our specs.
	for _, size := range s.shape {
		var words []*big.Int
		for _, d := range []int64{0, 0, 0, 0, 1, -1, 3, 1<<20 + 5, -123456789} {
			for _, base := range []*big.Int{new(big.Int), size} {
				words = append(words, new(big.Int).Add(base, big.NewInt(d)), new(big.Int).Add(base, big.NewInt(d-1)))
			}
		}
		s.words = append(s.words, words)
	}
	return s
}

// draw splices an index from stretches of those constants and of noise, and lets the control be either.
func (s *harmSearch) draw() *big.Int {
	index := big.NewInt(0)
	if s.original.Manifest.Control != nil {
		index.SetInt64(s.chance.Int64N(2))
	}
	for axis, size := range s.shape {
		var word *big.Int
		width := operator.AxisQubits(size)
		for bit := width - 1; bit >= 0; bit-- {
			if bit == width-1 || s.chance.IntN(width) < 2 {
				if word = s.words[axis][s.chance.IntN(len(s.words[axis]))]; s.chance.IntN(3) == 0 {
					word = new(big.Int).SetUint64(s.chance.Uint64())
				}
			}
			index.SetBit(index.Lsh(index, 1), 0, word.Bit(bit))
		}
	}
	return index
}

func (s *harmSearch) inPadding(index *big.Int) bool {
	rest := new(big.Int).Set(index)
	for _, size := range slices.Backward(s.shape) {
		_, digit := rest.QuoRem(rest, new(big.Int).Lsh(big.NewInt(1), uint(operator.AxisQubits(size))), new(big.Int))
		if digit.Cmp(size) >= 0 {
			return true
		}
	}
	return false
}

// superpose gives each distinct index an amplitude of modulus 1, so that no column is diluted.
func (s *harmSearch) superpose(indices []*big.Int) (terms []sim.Term) {
	slices.SortFunc(indices, (*big.Int).Cmp)
	for _, index := range slices.CompactFunc(indices, func(a, b *big.Int) bool { return a.Cmp(b) == 0 }) {
		terms = append(terms, sim.Term{Index: index, Amplitude: cmplx.Rect(1, 2*math.Pi*s.chance.Float64())})
	}
	return terms
}

func (s *harmSearch) compile(p *ir.Program) *sim.Circuit {
	c, err := sim.Compile(s.t.Context(), p, sim.Options{Threads: 1})
	if err != nil {
		s.t.Fatal(err)
	}
	return c.Postselected(p.Manifest.Flags, p.Manifest.Work).Truncating(s.t.Context(), p, s.visible/1e6, false)
}

func (s *harmSearch) registers() (in, out []int) {
	m := s.original.Manifest
	if m.Control == nil {
		return m.SystemIn, m.SystemOut
	}
	return append(slices.Clone(m.SystemIn), *m.Control), append(slices.Clone(m.SystemOut), *m.Control)
}

// run leaves out what goes from padding to padding, which is free.
func (s *harmSearch) run(c *sim.Circuit, b batch) (output map[string]complex128, state *sim.State) {
	in, out := s.registers()
	state, err := c.Apply(s.t.Context(), in, b.input)
	if err != nil {
		s.t.Fatal(err)
	}
	output = map[string]complex128{}
	state.Project(out, func(index *big.Int, a complex128) {
		if !b.padding || !s.inPadding(index) {
			output[string(index.Bytes())] = a
		}
	})
	return output, state
}

// prepare runs the original on as many inputs as a fixed amount of work allows.
func (s *harmSearch) prepare() {
	const mostWork, mostBatches, perBatch = 1e9, 24, 1024
	c := s.compile(s.original)
	_, pilot := s.run(c, batch{input: sim.Basis(0)})
	c = c.Like(pilot.Engine())
	count := int(max(1, min(perBatch, mostWork/mostBatches/pilot.Work())))
	if pilot.Engine() == sim.MPS {
		count = 1
	}
	for len(s.batches) < mostBatches {
		sides := map[bool][]*big.Int{}
		for range count {
			index := s.draw()
			sides[s.inPadding(index)] = append(sides[s.inPadding(index)], index)
		}
		for _, padding := range []bool{false, true} {
			if b := (batch{input: s.superpose(sides[padding]), padding: padding}); len(b.input) > 0 {
				b.output, _ = s.run(c, b)
				s.batches = append(s.batches, b)
			}
		}
	}
}

// harm says which promise a mutant breaks, or "" if it finds none.
func (s *harmSearch) harm(mutant *ir.Program) string {
	if s.batches == nil {
		s.prepare()
	}
	const leak = 1e-9
	c, m := s.compile(mutant), mutant.Manifest
	for _, b := range s.batches {
		output, state := s.run(c, b)
		if c = c.Like(state.Engine()); state.Leak() > leak {
			return "a work qubit is left dirty"
		}
		for _, entries := range []map[string]complex128{output, b.output} {
			for at := range entries {
				if change := cmplx.Abs(output[at] - b.output[at]); change > s.visible {
					return fmt.Sprintf("an entry of row %b changes by %.3g", new(big.Int).SetBytes([]byte(at)), change)
				}
			}
		}
		if len(m.Work) > 0 && s.leakUnderFlags(c, b) > leak {
			return "a work qubit is left dirty if the flags do not start at 0"
		}
	}
	return ""
}

func (s *harmSearch) leakUnderFlags(c *sim.Circuit, b batch) float64 {
	m := s.original.Manifest
	in, _ := s.registers()
	flags := m.Flags
	if m.FlagsIn != nil {
		flags = m.FlagsIn
	}
	var indices []*big.Int
	for _, term := range b.input {
		above := big.NewInt(s.chance.Int64N(1 << len(flags)))
		indices = append(indices, above.Or(above.Lsh(above, uint(len(in))), term.Index))
	}
	state, err := c.Settle(s.t.Context(), slices.Concat(in, flags), s.superpose(indices), nil, 0)
	if err != nil {
		s.t.Fatal(err)
	}
	return state.Leak()
}

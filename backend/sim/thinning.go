package sim

import (
	"math"
	"math/big"
	"math/bits"
	"math/rand/v2"
)

// thinning shortens a list by measuring. Each term of the input has a number, in key bits above those of
// all qubits, and outcomes of its own: one outcome for the whole list would discard most of the inputs.
type thinning struct {
	chance  *rand.Rand
	terms   int
	inputs  int
	spared  []bool // by the key bit of each qubit
	written []int  // likewise: the number of the last sweep that could change it
	sweeps  int
}

func (s *State) startThinning(chance *rand.Rand, terms int) {
	c, inputs := s.circuit, len(s.list.amplitudes)
	s.thinning = &thinning{chance: chance, terms: max(terms, inputs), inputs: inputs, spared: c.marks(c.work), written: make([]int, len(c.place))}
	s.width = len(c.place) + bits.Len(uint(inputs))
	numbered := newTermList(s.width, inputs)
	copy(numbered.amplitudes, s.list.amplitudes)
	for i := range inputs {
		copy(numbered.key(i), s.list.key(i))
		eachBit([]big.Word{big.Word(i)}, func(bit int) { flipBit(numbered.key(i), len(c.place)+bit) })
	}
	s.list = numbered
}

// inputOf is the number of the input that a key comes from.
func (t *thinning) inputOf(key []big.Word) (number int) {
	for bit := range bits.Len(uint(t.inputs)) {
		number |= bitOf(key, len(t.spared)+bit) << bit
	}
	return number
}

// thin takes note of some sweeps, and then shortens the list. The qubit that has rested longest is
// measured first, because the superposition inside a Toffoli is brief, and its paths must meet again.
func (t *thinning) thin(l *termList, applied []sweep) {
	for i := range applied {
		if t.sweeps++; !applied[i].diagonal() {
			t.written[applied[i].target] = t.sweeps
		}
	}
	for len(l.amplitudes) > t.terms {
		oldest := none
		l.removeZeros()
		eachBit(t.varying(l), func(bit int) {
			if !t.spared[bit] && (oldest == none || t.written[bit] < t.written[oldest]) {
				oldest = bit
			}
		})
		if oldest == none {
			return
		}
		t.measure(l, oldest)
	}
}

// varying has the bits in which two terms from one input differ.
func (t *thinning) varying(l *termList) []big.Word {
	varying, firsts := make([]big.Word, l.words), make([][]big.Word, t.inputs)
	for i := range l.amplitudes {
		key := l.key(i)
		first := &firsts[t.inputOf(key)]
		if *first == nil {
			*first = key
		}
		for k, word := range key {
			varying[k] |= word ^ (*first)[k]
		}
	}
	return varying
}

// measure keeps the norm that comes from each input.
func (t *thinning) measure(l *termList, bit int) {
	weights, factors := make([][2]float64, t.inputs), make([][2]complex128, t.inputs)
	for i, a := range l.amplitudes {
		weights[t.inputOf(l.key(i))][bitOf(l.key(i), bit)] += squared(a)
	}
	for input, w := range weights {
		outcome, total := 0, w[0]+w[1]
		if t.chance.Float64()*total >= w[0] {
			outcome = 1
		}
		if total > 0 {
			factors[input][outcome] = complex(math.Sqrt(total/w[outcome]), 0)
		}
	}
	for i := range l.amplitudes {
		l.amplitudes[i] *= factors[t.inputOf(l.key(i))][bitOf(l.key(i), bit)]
	}
	l.removeZeros()
}

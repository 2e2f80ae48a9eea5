package sim

import (
	"math"
	"math/big"
	"slices"
)

// State is the outcome of a run. It is never changed, so it may be read concurrently.
type State struct {
	circuit *Circuit
	lease   *lease
	width   int // the key bits in use
	// Exactly one of these is set.
	list   *termList
	vector []complex128

	layout *layout // of the vector
	spare  []bool  // by key bit: a vector may leave it out of its index

	chain      *chainState // if set, list has only its largest terms
	trialTerms int

	thinning *thinning // nil unless qubits may be measured

	done int // sweeps applied

	dropped, work, leak float64
}

// Engine names the engine that finished the run.
func (s *State) Engine() string {
	if s.chain != nil {
		return MPS
	}
	if s.list != nil {
		return Sparse
	}
	return Dense
}

// Dropped bounds the norm of what the run discarded as rounding noise.
func (s *State) Dropped() float64 { return s.dropped }

// Stored is at least the number of amplitudes that Project visits.
func (s *State) Stored() int {
	if s.list != nil {
		return len(s.list.amplitudes)
	}
	return len(s.vector)
}

// Work is what the run cost, in the units of Options.MaxWork.
func (s *State) Work() float64 { return s.work }

// each visits the amplitudes that are not zero. The key is valid only during the visit.
func (s *State) each(visit func(key []big.Word, a complex128)) {
	if s.list != nil {
		for i, a := range s.list.amplitudes {
			if a != 0 {
				visit(s.list.key(i), a)
			}
		}
		return
	}
	key := newTermList(s.width, 1).keys
	for index, a := range s.vector {
		if a != 0 {
			s.layout.setKey(key, index)
			visit(key, a)
		}
	}
}

// positions gives each key bit its position in a register, or none, and marks those that have one.
// Qubits that the program lacks are always 0.
func (s *State) positions(register []int) (positions []int, mask []big.Word) {
	positions, mask = slices.Repeat([]int{none}, s.width), newTermList(s.width, 1).keys
	place := s.circuit.place
	for i, q := range register {
		if q >= 0 && q < len(place) && place[q] < s.width && positions[place[q]] == none {
			positions[place[q]] = i
			flipBit(mask, place[q])
		}
	}
	return positions, mask
}

// Project visits the amplitudes, other than zeros, at which every qubit outside the register is 0.
// Bit i of the index is qubit register[i]. The index is valid only during the visit.
func (s *State) Project(register []int, visit func(index *big.Int, a complex128)) {
	positions, mask := s.positions(register)
	words := newTermList(len(register), 1).keys
	var index big.Int
	s.each(func(key []big.Word, a complex128) {
		for i, word := range key {
			if word&^mask[i] != 0 {
				return
			}
		}
		clear(words)
		eachBit(key, func(bit int) { flipBit(words, positions[bit]) })
		visit(index.SetBits(words), a)
	})
}

// NormOutsideZero is the norm of the part of the state in which any of the qubits is 1.
func (s *State) NormOutsideZero(qubits []int) float64 {
	if len(qubits) == 0 {
		return 0
	}
	_, mask := s.positions(qubits)
	weight := 0.0
	s.each(func(key []big.Word, a complex128) {
		for i, word := range key {
			if word&mask[i] != 0 {
				weight += squared(a)
				return
			}
		}
	})
	return math.Sqrt(weight)
}

func (s *State) allQubits() []int {
	register := make([]int, len(s.circuit.place))
	for q := range register {
		register[q] = q
	}
	return register
}

// Terms lists the amplitudes that are not zero, by increasing index. Bit q of an index is qubit q.
func (s *State) Terms() []Term {
	var terms []Term
	s.Project(s.allQubits(), func(index *big.Int, a complex128) {
		terms = append(terms, Term{new(big.Int).Set(index), a})
	})
	slices.SortFunc(terms, func(a, b Term) int { return a.Index.Cmp(b.Index) })
	return terms
}

// Amplitude returns the amplitude of one basis state, by a pass over the state.
func (s *State) Amplitude(index *big.Int) (amplitude complex128) {
	s.Project(s.allQubits(), func(at *big.Int, a complex128) {
		if at.Cmp(index) == 0 {
			amplitude = a
		}
	})
	return amplitude
}

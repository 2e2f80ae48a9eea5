package sim

import (
	"errors"
	"fmt"
	"math"
	"math/big"
	"slices"

	"example.com/circ2qasm/ir"
)

// A list gives way to a vector once it holds 1 in 2^shift of its entries, and takes over again at a smaller share.
const (
	fillShift  = 2
	emptyShift = 4
	// Past roomyQubits the shift is leanShift, so that the list adds about a tenth to the vector while both are held.
	roomyQubits = 20
	leanShift   = 5
	// From so many terms, and 1 in 2^earlyShift of a vector's entries, a list that is going to fill gives way at once:
	// its later branches would take more time and memory than the vector does.
	earlyTerms = 1 << 12
	earlyShift = 8
)

// errRestart asks for the run to start again, knowing better which key bits are spare.
var errRestart = errors.New("the vector is too large to copy")

func fills(terms, qubits int) bool {
	shift := fillShift
	if qubits > roomyQubits {
		shift = leanShift
	}
	return float64(terms) >= math.Ldexp(1, qubits-shift)
}

// suitsVector reports whether the list is better off as a vector that fits, given the qubits that the vector can spare
// and those that are about to branch for the first time. A list that is stuck takes any vector.
func (s *State) suitsVector(sweeps []sweep, stuck bool) bool {
	terms, qubits := len(s.list.amplitudes), s.width
	fits := func() bool { return s.fits(s.list.termBytes() + vectorBytes(qubits, s.width-qubits)) }
	if terms < earlyTerms || s.thinning != nil {
		return (stuck || fills(terms, qubits)) && fits()
	}
	if s.spare == nil {
		s.spare = likelyWork(s.list, s.circuit.sweeps[s.done:], s.width)
	}
	reached := math.Log2(float64(terms))
	if !stuck && (sweeps[0].moves && !fills(terms, qubits) || float64(s.width-countTrue(s.spare)) > reached+earlyShift) {
		return false
	}
	zero := s.zeroBits()
	qubits -= countTrue(s.spareAmong(zero))
	filled := reached
	for i := range min(len(sweeps), largeBatch) {
		if w := &sweeps[i]; !w.moves && zero[w.target] {
			zero[w.target], filled = false, filled+1
		}
	}
	soon := reached+earlyShift >= float64(qubits) && filled+fillShift >= float64(qubits)
	return (stuck || soon || fills(terms, qubits)) && fits()
}

func countTrue(marks []bool) (count int) {
	for _, marked := range marks {
		if marked {
			count++
		}
	}
	return count
}

// zeroBits marks the key bits that are 0 throughout the list.
func (s *State) zeroBits() []bool {
	used, zero := make([]big.Word, s.list.words), slices.Repeat([]bool{true}, s.width)
	for i := range s.list.amplitudes {
		for k, word := range s.list.key(i) {
			used[k] |= word
		}
	}
	eachBit(used, func(q int) { zero[q] = false })
	return zero
}

func (s *State) spareAmong(zero []bool) []bool {
	spare := make([]bool, s.width)
	for q, likely := range s.spare {
		spare[q] = likely && zero[q]
	}
	return spare
}

// becomeVector holds the memory of all the planes that the vector may come to have.
func (s *State) becomeVector(sweeps []sweep) error {
	s.layout, s.list.pairs = newLayout(s.spareAmong(s.zeroBits())), pairing{}
	if _, err := s.batchLength(sweeps, len(s.layout.indexed)); err != nil {
		return err
	}
	if err := s.lease.hold(s.list.bytes(), s.layout.mostBytes()); err != nil {
		return err
	}
	s.vector = make([]complex128, 1<<len(s.layout.indexed))
	for i, a := range s.list.amplitudes {
		s.vector[s.layout.index(s.list.key(i))] = a
	}
	s.list = nil
	return nil
}

// unspare gives up on a key bit that was wrongly taken for spare. It lists a thinly filled vector, and doubles any other:
// a small one by copying, and a large one by starting again, so that the two are never held together.
func (s *State) unspare(q int) error {
	s.spare[s.layout.lenders[q]] = false
	count, qubits := 0, len(s.layout.indexed)
	for _, a := range s.vector {
		if a != 0 {
			count++
		}
	}
	list, wide := int64(count)*bytesPerTerm(wordsOf(s.width)), vectorBytes(qubits+1, s.width-qubits-1)
	switch listable := s.fits(s.bytes() + list); {
	case listable && (!fills(count, qubits) || !s.fits(wide) && count < len(s.vector)/2):
		return s.becomeList(count, func(a complex128) bool { return a != 0 })
	case !s.fits(wide):
		return tooMuchMemory(fmt.Sprintf("a full state of %d qubits", qubits+1), s.circuit.opts)
	case qubits >= roomyQubits || !s.fits(s.bytes()+wide):
		return errRestart
	}
	if err := s.lease.hold(s.bytes(), wide); err != nil {
		return err
	}
	s.vector = s.layout.widen(q, s.vector)
	return nil
}

// emptied counts the terms of a vector that would do better as a list, if its faint ones come to no more than the norm allowed.
func (s *State) emptied(allowed float64) (count int, dropped float64, ok bool) {
	shift := emptyShift
	if len(s.vector) > earlyTerms<<emptyShift {
		shift = earlyShift + 1
	}
	for _, a := range s.vector {
		if weight := squared(a); weight <= faint*faint {
			dropped += weight
		} else if count++; count<<shift >= len(s.vector) {
			return 0, 0, false
		}
	}
	// The list must leave room to turn back.
	ok = dropped <= allowed*allowed && s.fits(s.layout.mostBytes()+branchBytes(count, wordsOf(s.width)))
	return count, math.Sqrt(dropped), ok
}

// becomeList turns the vector into a list of the amplitudes that it keeps, of which there are count.
func (s *State) becomeList(count int, keeps func(a complex128) bool) error {
	if err := s.lease.hold(s.bytes(), int64(count)*bytesPerTerm(wordsOf(s.width))); err != nil {
		return err
	}
	s.list, count = newTermList(s.width, count), 0
	for index, a := range s.vector {
		if keeps(a) {
			s.layout.setKey(s.list.key(count), index)
			s.list.amplitudes[count] = a
			count++
		}
	}
	s.vector, s.layout = nil, nil
	return nil
}

// bound returns the log2 of a number of terms that the list is sure to reach. A unitary sweep at most
// halves them, and doubles them if it splits a qubit that is 0 throughout, whatever its controls hold.
func (s *State) bound(sweeps []sweep) (peak float64) {
	const solid = 1e-20 // a weight that is no rounding noise
	terms := 0.0
	for _, a := range s.list.amplitudes {
		if squared(a) > solid {
			terms++
		}
	}
	zero, size := s.zeroBits(), math.Log2(terms)
	for i := 0; i < len(sweeps) && size > 0 && !sweeps[i].projects; i++ {
		switch w := &sweeps[i]; {
		case w.diagonal():
			continue
		case zero[w.target] && w.splits():
			size++
		case !zero[w.target] && !w.moves:
			size--
		}
		zero[sweeps[i].target], peak = false, max(peak, size)
	}
	return peak
}

// splits reports whether the sweep takes every 0 to two terms, neither of which is faint.
func (w *sweep) splits() bool {
	const least = 1e-4
	return len(w.when) == 0 && !slices.ContainsFunc(w.matrices, func(m ir.Matrix) bool { return min(squared(m[0]), squared(m[2])) < least })
}

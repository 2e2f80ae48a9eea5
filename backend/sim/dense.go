package sim

import (
	"cmp"
	"context"
	"fmt"
	"math"
	"math/big"
	"slices"
)

const (
	// Blocks are merged and staged a batch at a time. After each, the engine looks at how full the vector is.
	smallBatch   = 16
	largeBatch   = 2048
	batchEntries = 1 << 18 // of a batch's tables, which are copied
	// From so many terms, and 1 in 2^earlyShift of a vector's entries, a list that is going to fill gives way at once:
	// its later branches would take more time and memory than the vector does.
	earlyTerms = 1 << 12
	earlyShift = 8
)

// suitsVector reports whether a long list is better off as a vector, given the qubits
// that the vector can spare and those that are about to branch for the first time.
func (s *State) suitsVector(sweeps []sweep) bool {
	terms := len(s.list.amplitudes)
	if terms < earlyTerms || s.thinning != nil {
		return false
	}
	if s.spare == nil {
		s.spare = likelyWork(s.list, s.circuit.sweeps[s.done:], s.width)
	}
	reached := math.Log2(float64(terms))
	if sweeps[0].moves || float64(s.width-countTrue(s.spare)) > reached+earlyShift {
		return false
	}
	zero := s.zeroBits()
	spared := countTrue(s.spareAmong(zero))
	qubits, filled := s.width-spared, reached
	for i := range min(len(sweeps), largeBatch) {
		if w := &sweeps[i]; !w.moves && zero[w.target] {
			zero[w.target], filled = false, filled+1
		}
	}
	fits := s.circuit.opts.holds(qubits) && float64(int64(amplitudeBytes)<<qubits)*(1+float64(spared)/(8*amplitudeBytes)) <= float64(s.circuit.opts.MaxMemory)
	return fits && reached+earlyShift >= float64(qubits) && filled+fillShift >= float64(qubits)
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

// runDense turns the state into a vector and applies sweeps until a list would do better, and returns the rest.
func (s *State) runDense(ctx context.Context, sweeps []sweep) (rest []sweep, err error) {
	if s.list != nil {
		s.layout = newLayout(s.spareAmong(s.zeroBits()))
		s.vector = make([]complex128, 1<<len(s.layout.indexed))
		for i, a := range s.list.amplitudes {
			s.vector[s.layout.index(s.list.key(i))] = a
		}
		s.list = nil
	}
	stager, allowed := newStager(s.vector, s.circuit.opts.Threads), 0.0
	for {
		count, lost, err := s.runBatch(ctx, stager, sweeps)
		if err != nil {
			return nil, err
		}
		for i := range count {
			if !sweeps[i].moves {
				allowed += s.circuit.faintShare
			}
		}
		if sweeps = sweeps[count:]; lost != none {
			return sweeps, s.unspare(lost)
		}
		if len(sweeps) == 0 || s.becomesList(allowed) {
			return sweeps, nil
		}
	}
}

// runBatch applies some sweeps and counts them. It stops short of one that would lose a spare bit, and returns that bit.
func (s *State) runBatch(ctx context.Context, stager *stager, sweeps []sweep) (count, lost int, err error) {
	if s.hopeless() {
		return 0, none, tooMuchWork(s.width, len(s.circuit.sweeps))
	}
	limit, each := smallBatch, sweepCost+denseCost*float64(len(s.vector))
	if stager.qubits > sliceBits {
		// A batch may not pass the limit of work by much.
		limit = int(max(smallBatch, min(largeBatch, (s.circuit.opts.MaxWork-s.work)/each)))
	}
	advance := func(sweeps int) {
		s.work, s.done = s.work+float64(sweeps)*each, s.done+sweeps
		s.circuit.opts.report(s.done, len(s.circuit.sweeps))
	}
	var blocks []*block
	for entries := 0; count < min(limit, len(sweeps)) && entries < batchEntries; count++ {
		w := &sweeps[count]
		involved, lost := s.layout.examine(w)
		if !involved {
			blocks, entries = append(blocks, blockOf(w, s.layout.positions)), entries+len(w.matrices)
			continue
		}
		if err := cmp.Or(stager.apply(ctx, blocks, advance), ctx.Err()); err != nil || lost != none {
			return count, lost, err
		}
		blocks = nil
		s.layout.apply(w, s.vector, len(stager.scratch))
		advance(1)
	}
	return count, none, stager.apply(ctx, blocks, advance)
}

// unspare gives up on a key bit that was wrongly taken for spare. It doubles a well-filled vector, and lists any other.
func (s *State) unspare(q int) error {
	s.spare[q] = false
	count := 0
	for _, a := range s.vector {
		if a != 0 {
			count++
		}
	}
	if count<<fillShift >= len(s.vector) && s.circuit.opts.holds(len(s.layout.indexed)+1) {
		s.layout, s.vector = s.layout.widened(q, s.vector)
		return nil
	}
	termBytes := amplitudeBytes + (s.width+wordBits-1)/wordBits*wordBits/8
	if int64(count)*int64(termBytes) > s.circuit.opts.MaxMemory {
		return tooMuchMemory(fmt.Sprintf("a state of %d qubits with %d terms", s.width, count), s.circuit.opts)
	}
	s.listTerms(count, func(a complex128) bool { return a != 0 })
	return nil
}

// becomesList lists the terms of a vector that has emptied, if its faint ones come to no more than the norm allowed.
func (s *State) becomesList(allowed float64) bool {
	shift := emptyShift
	if len(s.vector) > earlyTerms<<emptyShift {
		shift = earlyShift + 1
	}
	count, dropped := 0, 0.0
	for _, a := range s.vector {
		if weight := squared(a); weight <= faint*faint {
			dropped += weight
		} else if count++; count<<shift >= len(s.vector) {
			return false
		}
	}
	if dropped > allowed*allowed || crowds(count, 1, s.circuit.opts) {
		return false
	}
	s.listTerms(count, func(a complex128) bool { return squared(a) > faint*faint })
	s.dropped += math.Sqrt(dropped)
	return true
}

// listTerms turns the vector into a list of the amplitudes that it keeps, of which there are count.
func (s *State) listTerms(count int, keeps func(a complex128) bool) {
	s.list, count = newTermList(s.width, count), 0
	for index, a := range s.vector {
		if keeps(a) {
			s.layout.setKey(s.list.key(count), index)
			s.list.amplitudes[count] = a
			count++
		}
	}
	s.vector, s.layout = nil, nil
}

package sim

import (
	"context"
	"fmt"
	"math"
	"math/big"
	"math/bits"
	"slices"
)

const (
	wordBits = bits.UintSize
	// maxSparseWords limits the keys of a list, so that a hopeless job is given up within seconds.
	maxSparseWords = 1 << 24
	blockTerms     = 256 // terms that stay in cache through a run of sweeps
	longestRun     = 64  // sweeps between looks at the context
	parallelWork   = 1 << 16
	negligible     = 1e-22 // an amplitude too small to matter, however many there are
)

// termList is a sparse state: distinct keys, each of so many words, and their amplitudes.
type termList struct {
	words      int
	keys       []big.Word
	amplitudes []complex128
}

func newTermList(width, count int) *termList {
	words := max(1, (width+wordBits-1)/wordBits)
	return &termList{words, make([]big.Word, words*count), make([]complex128, count)}
}

func (l *termList) key(i int) []big.Word { return l.keys[i*l.words : (i+1)*l.words] }

func bitOf(key []big.Word, bit int) int {
	return int(key[uint(bit)/wordBits] >> (uint(bit) % wordBits) & 1)
}

func flipBit(key []big.Word, bit int) { key[uint(bit)/wordBits] ^= 1 << (uint(bit) % wordBits) }

// eachBit visits the bits that are 1.
func eachBit(key []big.Word, visit func(bit int)) {
	for i, word := range key {
		for ; word != 0; word &= word - 1 {
			visit(i*wordBits + bits.TrailingZeros(uint(word)))
		}
	}
}

// entry returns which of the sweep's matrices acts on a key, or none.
func (w *sweep) entry(key []big.Word) int {
	for _, control := range w.when {
		if (bitOf(key, control.Qubit) == 0) != control.OnZero {
			return none
		}
	}
	entry := 0
	for i, q := range w.controls {
		entry |= bitOf(key, q) << uint(i)
	}
	return entry
}

// runSparse applies sweeps until the dense engine would do better, and returns the rest.
func (s *State) runSparse(ctx context.Context, sweeps []sweep) (rest []sweep, err error) {
	opts := s.circuit.opts
	for len(sweeps) > 0 {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		terms := len(s.list.amplitudes)
		// Branching holds the list, its partners and slots, and up to twice as many new terms.
		bytes := int64(terms) * int64(2*(amplitudeBytes+8*s.list.words)+20)
		crowded := !sweeps[0].moves && (terms*s.list.words > maxSparseWords || bytes > opts.MaxMemory)
		switch {
		case opts.holds(s.width) && (crowded || terms<<fillShift >= 1<<s.width):
			return sweeps, nil
		case crowded:
			what := fmt.Sprintf("the state of %d qubits has over %d terms, and as a vector it", s.width, terms-1)
			return nil, tooMuchMemory(what, opts)
		case s.work > opts.MaxWork:
			return nil, tooMuchWork(s.width, len(s.circuit.sweeps))
		}
		sweeps = sweeps[s.advance(sweeps):]
	}
	return nil, nil
}

// advance applies one sweep that branches or a run that only moves, and returns how many.
func (s *State) advance(sweeps []sweep) int {
	terms := len(s.list.amplitudes)
	if !sweeps[0].moves {
		s.work += float64(terms * (branchCost + 4*s.list.words))
		s.dropped += s.list.branch(&sweeps[0])
		if s.thinning != nil {
			s.thinning.thin(s.list, sweeps[0].target)
		}
		return 1
	}
	run := 1
	for run < min(len(sweeps), longestRun) && sweeps[run].moves {
		run++
	}
	s.work += float64(terms) * float64(run*moveCost)
	threads := min(s.circuit.opts.Threads, 1+terms*run/parallelWork)
	inParallel(threads, terms, func(from, to int) {
		for ; from < to; from += blockTerms {
			for i := range run {
				s.list.move(&sweeps[i], from, min(to, from+blockTerms))
			}
		}
	})
	return run
}

// move applies, in place, a sweep that takes each basis state to one other.
func (l *termList) move(w *sweep, from, to int) {
	word, shift := uint(w.target)/wordBits, uint(w.target)%wordBits
	for i := from; i < to; i++ {
		key := l.key(i)
		entry := w.entry(key)
		if entry == none {
			continue
		}
		m := &w.matrices[entry]
		var flip big.Word
		if m[0] == 0 {
			flip = 1
		}
		column := key[word] >> shift & 1
		key[word] ^= flip << shift
		l.amplitudes[i] *= m[((column^flip)<<1|column)&3]
	}
}

// branch applies any sweep. It drops what cancels to rounding noise, and returns the norm of that.
func (l *termList) branch(w *sweep) (dropped float64) {
	partners := l.partners(w.target)
	for i, partner := range partners {
		entry := w.entry(l.key(i))
		if entry == none || partner != none && int(partner) < i {
			continue
		}
		var in [2]complex128
		own, other := bitOf(l.key(i), w.target), int(partner)
		in[own] = l.amplitudes[i]
		if other != none {
			in[1-own] = l.amplitudes[other]
		}
		m := &w.matrices[entry]
		out := [2]complex128{m[0]*in[0] + m[1]*in[1], m[2]*in[0] + m[3]*in[1]}
		floor := noise*noise*(squared(in[0])+squared(in[1])) + negligible*negligible
		for k, a := range out {
			if weight := squared(a); weight <= floor {
				dropped += weight
				out[k] = 0
			}
		}
		l.amplitudes[i] = out[own]
		if other != none {
			l.amplitudes[other] = out[1-own]
		} else if out[1-own] != 0 {
			l.keys, l.amplitudes = append(l.keys, l.key(i)...), append(l.amplitudes, out[1-own])
			flipBit(l.key(len(l.amplitudes)-1), w.target)
		}
	}
	l.removeZeros()
	return math.Sqrt(dropped)
}

// partners finds for each term the one whose key differs in the given bit alone, or none.
func (l *termList) partners(bit int) []int32 {
	const multiplier = 0x9e3779b97f4a7c15 // 2^64 over the golden ratio
	count := len(l.amplitudes)
	partners := slices.Repeat([]int32{none}, count)
	slotBits := bits.Len(uint(count)) + 1
	slots := make([]int32, 1<<slotBits) // a term's number plus 1
	mirror := make([]big.Word, l.words)
	for i := range count {
		copy(mirror, l.key(i))
		flipBit(mirror, bit)
		lower := l.key(i)
		if bitOf(lower, bit) == 1 {
			lower = mirror
		}
		var hash uint64
		for _, word := range lower {
			hash = (hash ^ uint64(word)) * multiplier
			hash = (hash ^ hash>>32) * multiplier
		}
		slot := int(hash >> (64 - slotBits))
		for slots[slot] != 0 && !slices.Equal(l.key(int(slots[slot]-1)), mirror) {
			slot = (slot + 1) & (len(slots) - 1)
		}
		if other := slots[slot] - 1; other != none {
			partners[i], partners[other] = other, int32(i)
		} else {
			slots[slot] = int32(i + 1)
		}
	}
	return partners
}

func (l *termList) removeZeros() {
	kept := 0
	for i, a := range l.amplitudes {
		if a == 0 {
			continue
		}
		if kept != i {
			copy(l.key(kept), l.key(i))
			l.amplitudes[kept] = a
		}
		kept++
	}
	l.keys, l.amplitudes = l.keys[:kept*l.words], l.amplitudes[:kept]
}

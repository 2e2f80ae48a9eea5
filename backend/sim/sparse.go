package sim

import (
	"context"
	"fmt"
	"math/big"
	"math/bits"
)

const (
	wordBits = bits.UintSize
	// maxSparseWords limits the keys of a list, so that a hopeless job is given up within seconds.
	maxSparseWords = 1 << 23
	blockTerms     = planeWords * wordBits // terms that stay in cache through a run of sweeps
	longestRun     = 256                   // sweeps between looks at the context
	parallelWork   = 1 << 16
)

// termList is a sparse state: distinct keys, each of so many words, and their amplitudes.
type termList struct {
	words      int
	keys       []big.Word
	amplitudes []complex128

	pairs pairing // kept for its memory
}

func newTermList(width, count int) *termList {
	words := max(1, (width+wordBits-1)/wordBits)
	return &termList{words: words, keys: make([]big.Word, words*count), amplitudes: make([]complex128, count)}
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
		opts.report(s.done, len(s.circuit.sweeps))
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		terms := len(s.list.amplitudes)
		crowded := !sweeps[0].moves && crowds(terms, s.list.words, opts)
		switch {
		case s.outgrows(terms):
			return nil, errOutgrown
		case s.suitsVector(sweeps), opts.holds(s.width) && (crowded || terms<<fillShift >= 1<<s.width):
			return sweeps, nil
		case crowded:
			what := fmt.Sprintf("the state of %d qubits has over %d terms, and as a vector it", s.width, terms-1)
			return nil, tooMuchMemory(what, opts)
		case s.hopeless():
			return nil, tooMuchWork(s.width, len(s.circuit.sweeps))
		}
		count := s.advance(sweeps)
		sweeps, s.done = sweeps[count:], s.done+count
	}
	return nil, nil
}

// crowds reports whether a list is too long to branch, which holds up to twice as many
// new terms, and a pair and its slots for each old one.
func crowds(terms, words int, opts Options) bool {
	return terms*words > maxSparseWords || int64(terms)*int64(4*amplitudeBytes+3*8*words+16) > opts.MaxMemory
}

// hopeless reports whether the run is past its limit of work or, after a fair trial, on course to pass it.
func (s *State) hopeless() bool {
	const trial = 1.0 / 25
	limit := s.circuit.opts.MaxWork
	return s.work > limit*max(trial, float64(s.done)/float64(len(s.circuit.sweeps)))
}

// advance applies one sweep that branches or a run that only moves, and returns how many.
func (s *State) advance(sweeps []sweep) int {
	terms := len(s.list.amplitudes)
	if !sweeps[0].moves {
		s.work += s.list.branchWork()
		s.dropped += s.list.branch(&sweeps[0], s.circuit.faintShare)
		if s.thinning != nil {
			s.thinning.thin(s.list, sweeps[0].target)
		}
		return 1
	}
	run := 1
	for run < min(len(sweeps), longestRun) && sweeps[run].moves {
		run++
	}
	s.work += s.list.moveWork(sweeps[:run])
	threads := min(s.circuit.opts.Threads, 1+terms*run/parallelWork)
	inParallel(threads, (terms+blockTerms-1)/blockTerms, func(first, last int) {
		var narrow [wordBits]plane
		planes := narrow[:]
		if s.list.words > 1 && s.list.usesPlanes(sweeps[:run], terms) {
			planes = make([]plane, s.list.words*wordBits)
		}
		for block := first; block < last; block++ {
			s.list.moveAll(sweeps[:run], block*blockTerms, min(terms, (block+1)*blockTerms), planes)
		}
	})
	return run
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

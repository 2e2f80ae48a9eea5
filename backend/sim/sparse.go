package sim

import (
	"context"
	"fmt"
	"math"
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
	words := wordsOf(width)
	return &termList{words: words, keys: make([]big.Word, words*count), amplitudes: make([]complex128, count)}
}

func wordsOf(width int) int { return max(1, (width+wordBits-1)/wordBits) }

func bytesPerTerm(words int) int64 { return amplitudeBytes + int64(words)*wordBits/8 }

func (l *termList) termBytes() int64 { return int64(cap(l.amplitudes)) * bytesPerTerm(l.words) }

func (l *termList) bytes() int64 { return l.termBytes() + l.pairs.bytes(l.words) }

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
		grows := !sweeps[0].moves && terms > s.list.pairs.room
		stuck := grows && !s.canBranch(terms)
		switch {
		case s.outgrows(terms):
			return nil, errOutgrown
		case s.suitsVector(sweeps, stuck):
			return sweeps, nil
		case stuck:
			return nil, s.tooManyTerms(float64(terms))
		case s.hopelessAfter(0, 0):
			return nil, tooMuchWork(s.width, len(s.circuit.sweeps))
		case grows:
			if err := s.grow(sweeps); err != nil {
				return nil, err
			}
		}
		count := s.advance(sweeps)
		if s.thinning != nil {
			s.thinning.thin(s.list, sweeps[:count])
		}
		sweeps, s.done = sweeps[count:], s.done+count
	}
	return nil, nil
}

// canBranch reports whether a list of so many terms may take any sweep.
func (s *State) canBranch(terms int) bool {
	return terms*s.list.words <= maxSparseWords && s.fits(branchBytes(terms, s.list.words))
}

// grow makes room for the list to branch, unless it is bound to end up too long and no vector can take over.
func (s *State) grow(sweeps []sweep) error {
	l, terms := s.list, len(s.list.amplitudes)
	if terms >= earlyTerms && s.thinning == nil {
		// The last doubling needs no further one.
		if peak := math.Exp2(s.bound(sweeps)); !s.canBranch(int(min(peak/2, 2*maxSparseWords))) {
			qubits := s.width - countTrue(s.spare)
			if !s.fits(vectorBytes(qubits, 0)) {
				return s.tooManyTerms(peak)
			}
			if _, err := s.batchLength(sweeps, qubits); err != nil {
				return err
			}
		}
	}
	room := terms + terms/4 + 8
	for !s.canBranch(room) {
		room = (terms + room) / 2
	}
	l.pairs = pairing{}
	if err := s.lease.hold(l.bytes(), max(0, branchBytes(room, l.words)-l.bytes())); err != nil {
		return err
	}
	l.keys, l.amplitudes = withCapacity(l.keys, 2*room*l.words), withCapacity(l.amplitudes, 2*room)
	err := s.lease.hold(l.bytes(), branchBytes(room, l.words)-l.bytes())
	l.pairs.room = room
	return err
}

func withCapacity[T any](s []T, capacity int) []T { return append(make([]T, 0, capacity), s...) }

func (s *State) tooManyTerms(terms float64) error {
	what := fmt.Sprintf("the state of %d qubits reaches %.3g terms, too many to list, and as a vector it", s.width, terms)
	return tooMuchMemory(what, s.circuit.opts)
}

// hopelessAfter reports whether, with some more sweeps and their work, the run is past
// its limit of work or, after a fair trial, on course to pass it.
func (s *State) hopelessAfter(sweeps int, work float64) bool {
	const trial = 1.0 / 64
	return s.work+work > s.circuit.opts.MaxWork*max(trial, float64(s.done+sweeps)/float64(len(s.circuit.sweeps)))
}

// advance applies a burst, one sweep that branches, or a run that only moves, and returns how many.
func (s *State) advance(sweeps []sweep) int {
	terms := len(s.list.amplitudes)
	if !sweeps[0].moves && terms >= burstTerms && s.thinning == nil {
		if b := burstOf(sweeps); b != nil {
			length, dropped, work := s.list.burst(b, s.circuit.faintShare)
			s.dropped, s.work = s.dropped+dropped, s.work+work
			return length
		}
	}
	if !sweeps[0].moves {
		s.work += s.list.branchWork()
		s.dropped += s.list.branch(&sweeps[0], s.circuit.faintShare)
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

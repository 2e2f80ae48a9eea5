package sim

import (
	"math/big"
	"math/bits"
)

// A long run of moves is done on bit planes: one word holds one qubit's value in many terms,
// so a Toffoli takes a few logical operations for all of them.
const (
	planeWords    = 8
	planeControls = 5 // the most that a sweep may have
	// Turning keys into planes and back pays from so many terms, and so many sweeps for each word of a key.
	fewestPlaneTerms  = 24
	fewestPlaneSweeps = 3
)

type plane [planeWords]big.Word

func (l *termList) usesPlanes(run []sweep, terms int) bool {
	return terms >= fewestPlaneTerms && len(run) >= fewestPlaneSweeps*l.words
}

// moveWork is the work of a run of moves on the whole list.
func (l *termList) moveWork(run []sweep) float64 {
	terms := len(l.amplitudes)
	if l.usesPlanes(run, terms) {
		return float64(terms*l.words*moveCost) + float64(len(run))*float64(sweepCost+terms*planeCost)
	}
	return float64(len(run)) * float64(sweepCost+terms*moveCost)
}

// moveAll applies a run of moves to at most blockTerms terms.
func (l *termList) moveAll(run []sweep, from, to int, planes []plane) {
	for len(run) > 0 {
		narrow := 0
		for narrow < len(run) && len(run[narrow].controls) <= planeControls {
			narrow++
		}
		if l.usesPlanes(run[:narrow], len(l.amplitudes)) {
			l.moveOnPlanes(run[:narrow], from, to, planes)
		} else {
			narrow = max(narrow, 1)
			for i := range narrow {
				l.move(&run[i], from, to)
			}
		}
		run = run[narrow:]
	}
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

func (l *termList) moveOnPlanes(run []sweep, from, to int, planes []plane) {
	var square [wordBits]big.Word
	lanes := (to - from + wordBits - 1) / wordBits
	var live, negated plane
	for lane := range lanes {
		first := from + lane*wordBits
		count := min(wordBits, to-first)
		live[lane] = ^big.Word(0) >> (wordBits - count)
		for word := range l.words {
			clear(square[count:])
			for i := range count {
				square[i] = l.keys[(first+i)*l.words+word]
			}
			transpose(&square)
			for bit, values := range &square {
				planes[word*wordBits+bit][lane] = values
			}
		}
	}
	var cases [1 << planeControls]plane
	for i := range run {
		run[i].moveOnPlanes(planes, &live, &negated, &cases, l.amplitudes[from:to])
	}
	for lane := range lanes {
		first := from + lane*wordBits
		for rest := uint(negated[lane]); rest != 0; rest &= rest - 1 {
			a := &l.amplitudes[first+bits.TrailingZeros(rest)]
			*a = -*a
		}
		for word := range l.words {
			for bit := range square {
				square[bit] = planes[word*wordBits+bit][lane]
			}
			transpose(&square)
			for i := range min(wordBits, to-first) {
				l.keys[(first+i)*l.words+word] = square[i]
			}
		}
	}
}

// moveOnPlanes sorts the live terms into cases by their controls and target. Signs are gathered in
// negated, since most moves have no other phase.
func (w *sweep) moveOnPlanes(planes []plane, live, negated *plane, cases *[1 << planeControls]plane, amplitudes []complex128) {
	cases[0] = *live
	for _, control := range w.when {
		var ones plane
		if split(&ones, &cases[0], &planes[control.Qubit]); !control.OnZero {
			cases[0] = ones
		}
	}
	for i, q := range w.controls {
		for entry := range 1 << i {
			split(&cases[entry|1<<i], &cases[entry], &planes[q])
		}
	}
	target := &planes[w.target]
	for entry := range w.matrices {
		m, terms := &w.matrices[entry], &cases[entry]
		onZero, onOne := m[0], m[3]
		if m[0] == 0 {
			onZero, onOne = m[2], m[1]
		}
		if onZero != 1 || onOne != 1 {
			zeros, ones := *terms, plane{}
			split(&ones, &zeros, target)
			scale(amplitudes, &zeros, onZero, negated)
			scale(amplitudes, &ones, onOne, negated)
		}
		if m[0] == 0 {
			target.toggle(terms)
		}
	}
}

// split moves from zeros to ones the terms in which a qubit is 1.
func split(ones, zeros, qubit *plane) {
	for lane, values := range qubit {
		ones[lane], zeros[lane] = zeros[lane]&values, zeros[lane]&^values
	}
}

func (p *plane) toggle(terms *plane) {
	for lane, values := range terms {
		p[lane] ^= values
	}
}

func scale(amplitudes []complex128, terms *plane, factor complex128, negated *plane) {
	switch factor {
	case 1:
	case -1:
		negated.toggle(terms)
	default:
		for lane, values := range terms {
			for rest := uint(values); rest != 0; rest &= rest - 1 {
				amplitudes[lane*wordBits+bits.TrailingZeros(rest)] *= factor
			}
		}
	}
}

// transpose exchanges bit k of word i with bit i of word k, by swapping ever smaller blocks.
func transpose(square *[wordBits]big.Word) {
	mask := ^big.Word(0)
	for half := uint(wordBits / 2); half > 0; half /= 2 {
		mask ^= mask << half
		for i := uint(0); i < wordBits; i = (i + half + 1) &^ half {
			low, high := &square[i%wordBits], &square[(i+half)%wordBits]
			differ := (*low>>(half%wordBits) ^ *high) & mask
			*low ^= differ << (half % wordBits)
			*high ^= differ
		}
	}
}

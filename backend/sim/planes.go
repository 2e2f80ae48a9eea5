package sim

import (
	"math/bits"
	"slices"

	"example.com/circ2qasm/ir"
)

// lowPlanes holds the values of the lowest bits of the index in any word.
var lowPlanes = [laneBits]uint64{
	0xaaaaaaaaaaaaaaaa, 0xcccccccccccccccc, 0xf0f0f0f0f0f0f0f0, 0xff00ff00ff00ff00, 0xffff0000ffff0000, 0xffffffff00000000,
}

// values returns a key bit's values at the amplitudes of one word.
func (l *layout) values(q, word int) uint64 {
	switch position := l.positions[q]; {
	case position >= laneBits:
		return -uint64(word >> (position - laneBits) & 1)
	case position != none:
		return lowPlanes[position]
	case l.planes[q] != nil:
		return l.planes[q][word]
	}
	return 0
}

// partner returns how many words and lanes away lie the amplitudes that differ in an indexed key bit.
func (l *layout) partner(q int) (words, shift int) {
	distance := 1 << l.positions[q]
	return distance / lanes, distance % lanes
}

// depends reports whether a live key bit varies with an indexed one.
func (l *layout) depends(live, q int) bool {
	words, shift := l.partner(q)
	for word, values := range l.planes[live] {
		if (values^l.planes[live][word|words]>>shift)&^l.values(q, word) != 0 {
			return true
		}
	}
	return false
}

// examine says whether a sweep involves the planes. If after it a spare bit might be no function of the index, it returns that bit.
func (l *layout) examine(w *sweep) (involved bool, lost int) {
	if l.positions[w.target] == none {
		if !w.moves {
			return true, w.target
		}
		return true, none
	}
	for _, control := range w.when {
		involved = involved || l.positions[control.Qubit] == none
	}
	for _, live := range l.live {
		read := false
		w.eachControl(func(q int) { read = read || q == live })
		carried := !w.diagonal() && l.depends(live, w.target)
		if carried && (read || !w.moves) {
			return true, live
		}
		involved = involved || read || carried
	}
	return involved, none
}

// apply does a sweep that involves the planes and loses none.
func (l *layout) apply(w *sweep, vector []complex128, threads int) {
	spare := l.positions[w.target] == none
	if spare && l.planes[w.target] == nil {
		if len(l.idle) == 0 {
			l.idle = append(l.idle, make([]uint64, len(vector)/lanes))
		}
		l.planes[w.target], l.idle, l.live = l.idle[0], l.idle[1:], append(l.live, w.target)
	}
	paired, do := !spare && !w.diagonal(), l.onEach
	if paired {
		do = l.onPairs
	}
	inParallel(threads, len(vector)/lanes, func(from, to int) {
		for word := from; word < to; word++ {
			chosen := ^uint64(0)
			if paired {
				if chosen = ^l.values(w.target, word); chosen == 0 {
					continue
				}
			}
			for _, control := range w.when {
				if values := l.values(control.Qubit, word); control.OnZero {
					chosen &^= values
				} else {
					chosen &= values
				}
			}
			l.eachCase(w.controls, word, chosen, 0, func(entry int, chosen uint64) { do(w, vector, word, entry, chosen) })
		}
	})
	if spare && slices.Max(l.planes[w.target]) == 0 {
		l.idle = append(l.idle, l.planes[w.target])
		l.planes[w.target], l.live = nil, slices.DeleteFunc(l.live, func(q int) bool { return q == w.target })
	}
}

// eachCase splits the chosen amplitudes of a word by the values of the controls.
func (l *layout) eachCase(controls []int, word int, chosen uint64, entry int, visit func(entry int, chosen uint64)) {
	if chosen == 0 {
		return
	}
	last := len(controls) - 1
	if last < 0 {
		visit(entry, chosen)
		return
	}
	values := l.values(controls[last], word)
	l.eachCase(controls[:last], word, chosen&^values, entry, visit)
	l.eachCase(controls[:last], word, chosen&values, entry|1<<last, visit)
}

// onEach leaves the amplitudes where they are: the target is spare, or the sweep diagonal.
func (l *layout) onEach(w *sweep, vector []complex128, word, entry int, chosen uint64) {
	m, values := &w.matrices[entry], l.values(w.target, word)
	factors, places := [2]complex128{m[0], m[3]}, [2]uint64{chosen &^ values, chosen & values}
	if !isDiagonal(m) {
		factors, l.planes[w.target][word] = [2]complex128{m[2], m[1]}, values^chosen
	}
	for value, factor := range factors {
		for rest := places[value]; rest != 0 && factor != 1; rest &= rest - 1 {
			vector[word*lanes+bits.TrailingZeros64(rest)] *= factor
		}
	}
}

// onPairs is given the amplitudes at which the target is 0.
func (l *layout) onPairs(w *sweep, vector []complex128, word, entry int, chosen uint64) {
	m := &w.matrices[entry]
	if *m == identity {
		return
	}
	words, shift := l.partner(w.target)
	for rest := chosen; rest != 0; rest &= rest - 1 {
		index := word*lanes + bits.TrailingZeros64(rest)
		zero, one := &vector[index], &vector[index+words*lanes+shift]
		*zero, *one = m[0]**zero+m[1]**one, m[2]**zero+m[3]**one
	}
	if !w.moves || isDiagonal(m) {
		return
	}
	for _, q := range l.live {
		zeros, ones := &l.planes[q][word], &l.planes[q][word+words]
		differ := (*zeros ^ *ones>>shift) & chosen
		*zeros ^= differ
		*ones ^= differ << shift
	}
}

// widen takes a spare key bit into the index, as its highest bit, and returns the doubled vector.
func (l *layout) widen(q int, vector []complex128) []complex128 {
	grown := make([]complex128, 2*len(vector))
	for index, a := range vector {
		grown[index+len(vector)*int(l.values(q, index/lanes)>>(index%lanes)&1)] = a
	}
	l.planes[q], l.idle, l.live = nil, nil, slices.DeleteFunc(l.live, func(live int) bool { return live == q })
	for _, live := range l.live {
		l.planes[live] = slices.Repeat(l.planes[live], 2)
	}
	l.positions[q], l.indexed = len(l.indexed), append(l.indexed, q)
	return grown
}

// tellsApart reports whether a live key bit differs in every pair of amplitudes that differ in an indexed one.
func (l *layout) tellsApart(live, q int) bool {
	words, shift := l.partner(q)
	for word, values := range l.planes[live] {
		if values^l.planes[live][word|words]>>shift|l.values(q, word) != ^uint64(0) {
			return false
		}
	}
	return true
}

// exchange makes a key bit spare, if a live one can take its place in the index. An in-place adder overwrites
// a bit only once the carry tells its two values apart, so its one plane moves along the register and back.
func (l *layout) exchange(q int, vector []complex128, threads int) (ok bool) {
	at := slices.IndexFunc(l.live, func(live int) bool { return l.positions[q] != none && l.tellsApart(live, q) })
	if at < 0 {
		return false
	}
	other, swap := l.live[at], &sweep{table: table{matrices: []ir.Matrix{pauliX}}, target: q, moves: true}
	plane := l.planes[other]
	words, _ := l.partner(q)
	inParallel(threads, len(plane), func(from, to int) {
		for word := from; word < to; word++ {
			if word&words == 0 {
				misplaced := plane[word] &^ l.values(q, word)
				plane[word], plane[word|words] = l.values(q, word), l.values(q, word|words)
				l.onPairs(swap, vector, word, 0, misplaced)
			}
		}
	})
	l.indexed[l.positions[q]], l.positions[other], l.positions[q] = other, l.positions[q], none
	l.live[at], l.planes[q], l.planes[other], l.lenders[q], l.lenders[other] = q, plane, nil, l.lenders[other], l.lenders[q]
	return true
}

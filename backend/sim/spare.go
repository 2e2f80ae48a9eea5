package sim

import (
	"math/big"
	"math/bits"
	"math/rand/v2"
	"slices"
)

const (
	laneBits = 6 // a word of a plane covers 2^laneBits amplitudes
	lanes    = 1 << laneBits
	// paths is how many random paths through the circuit must clear a qubit for it to be taken for a work qubit.
	paths = 16
)

// layout says where a dense state keeps each key bit. Most are bits of the vector's index. A spare
// one holds a function of those, and is kept as a plane: one bit for each amplitude, 1/128 of the vector.
type layout struct {
	indexed   []int      // the key bit on each bit of the index, in increasing order
	positions []int      // by key bit: its bit of the index, or none if it is spare
	planes    [][]uint64 // by key bit: nil while it is 0 throughout
	live      []int      // the key bits that have a plane
}

func newLayout(spare []bool) *layout {
	l := &layout{positions: slices.Repeat([]int{none}, len(spare)), planes: make([][]uint64, len(spare))}
	for q := range spare {
		if !spare[q] {
			l.positions[q], l.indexed = len(l.indexed), append(l.indexed, q)
		}
	}
	return l
}

func (l *layout) plain() bool { return len(l.indexed) == len(l.positions) }

// index is for a key whose spare bits are 0.
func (l *layout) index(key []big.Word) (index int) {
	if l.plain() {
		return int(key[0])
	}
	eachBit(key, func(q int) { index |= 1 << l.positions[q] })
	return index
}

func (l *layout) setKey(key []big.Word, index int) {
	if l.plain() {
		key[0] = big.Word(index)
		return
	}
	clear(key)
	for rest := uint(index); rest != 0; rest &= rest - 1 {
		flipBit(key, l.indexed[bits.TrailingZeros(rest)])
	}
	for _, q := range l.live {
		if l.planes[q][index/lanes]>>(index%lanes)&1 == 1 {
			flipBit(key, q)
		}
	}
}

// likelyWork marks the key bits on which no sweep branches, and which random paths from the list leave at 0.
// A wrong guess costs only time.
func likelyWork(list *termList, sweeps []sweep, width int) []bool {
	work, chance := slices.Repeat([]bool{true}, width), rand.New(rand.NewPCG(0, 0))
	for range min(paths, len(list.amplitudes)) {
		key := slices.Clone(list.key(chance.IntN(len(list.amplitudes))))
		for i := range sweeps {
			w := &sweeps[i]
			work[w.target] = work[w.target] && w.moves
			if entry := w.entry(key); entry != none && (w.matrices[entry][0] == 0 || !isDiagonal(&w.matrices[entry]) && chance.IntN(2) == 0) {
				flipBit(key, w.target)
			}
		}
		eachBit(key, func(q int) { work[q] = false })
	}
	return work
}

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
		l.planes[w.target], l.live = make([]uint64, len(vector)/lanes), append(l.live, w.target)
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

// widened returns the layout and the vector with a spare key bit taken into the index.
func (l *layout) widened(q int, vector []complex128) (*layout, []complex128) {
	spare := make([]bool, len(l.positions))
	for bit, position := range l.positions {
		spare[bit] = position == none && bit != q
	}
	wide, grown := newLayout(spare), make([]complex128, 2*len(vector))
	for _, live := range l.live {
		if live != q {
			wide.planes[live], wide.live = make([]uint64, len(grown)/lanes), append(wide.live, live)
		}
	}
	bit := 1 << wide.positions[q]
	for index, a := range vector {
		zero := index + index&-bit
		grown[zero+bit*int(l.values(q, index/lanes)>>(index%lanes)&1)] = a
		for _, live := range wide.live {
			for _, at := range [2]int{zero, zero + bit} {
				wide.planes[live][at/lanes] |= l.planes[live][index/lanes] >> (index % lanes) & 1 << (at % lanes)
			}
		}
	}
	return wide, grown
}

package sim

import (
	"math/big"
	"math/bits"
	"math/rand/v2"
	"slices"

	"example.com/circ2qasm/ir"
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
	indexed   []int      // the key bit on each bit of the index
	positions []int      // by key bit: its bit of the index, or none if it is spare
	planes    [][]uint64 // by key bit: nil while it is 0 throughout
	live      []int      // the key bits that have a plane
	idle      [][]uint64 // planes of 0, for reuse
	lenders   []int      // by spare key bit: the one that was spare in its stead at first
	plain     bool       // an index is its own key
}

func newLayout(spare []bool) *layout {
	width := len(spare)
	l := &layout{positions: slices.Repeat([]int{none}, width), planes: make([][]uint64, width), lenders: ir.Span(0, width)}
	for q := range spare {
		if !spare[q] {
			l.positions[q], l.indexed = len(l.indexed), append(l.indexed, q)
		}
	}
	l.plain = len(l.indexed) == width
	return l
}

// mostBytes is the size of the vector with a plane for every spare key bit.
func (l *layout) mostBytes() int64 {
	return vectorBytes(len(l.indexed), len(l.positions)-len(l.indexed))
}

// index is for a key whose spare bits are 0.
func (l *layout) index(key []big.Word) (index int) {
	if l.plain {
		return int(key[0])
	}
	eachBit(key, func(q int) { index |= 1 << l.positions[q] })
	return index
}

func (l *layout) setKey(key []big.Word, index int) {
	if l.plain {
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

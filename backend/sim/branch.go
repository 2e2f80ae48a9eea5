package sim

import (
	"math"
	"math/big"
	"math/bits"
	"slices"
)

const (
	negligible = 1e-22              // an amplitude too small to matter, however many there are
	faint      = 1e-15              // one that may be noise, in a state of norm 1
	multiplier = 0x9e3779b97f4a7c15 // 2^64 over the golden ratio, for hashing
)

// pairing gathers the terms whose keys differ in one bit alone.
type pairing struct {
	keys       []big.Word // with that bit at 0
	amplitudes [][2]complex128
	slots      []int32  // a hash table of each pair's number plus 1
	direct     []int32  // the same by key, and all 0 between uses
	members    []member // for a burst: by term
	firsts     []int32  // and by cluster
	room       int      // the most terms that these may serve
}

// For each term that a pairing has room for, it takes at most so many slots: in the hash table, where keys are their own, and for clusters.
const hashedSlots, directSlots, clusterSlots = 4, 16, 3

// freeDirectSlots are allowed to any list.
const freeDirectSlots = 1 << 18

func (p *pairing) bytes(words int) int64 {
	return int64(p.room) * (amplitudeBytes + bytesPerTerm(words) + 4*(hashedSlots+directSlots+clusterSlots))
}

// branchBytes is what a list needs to take any sweep, which may double it.
func branchBytes(terms, words int) int64 {
	return 2*int64(terms)*bytesPerTerm(words) + (&pairing{room: terms}).bytes(words)
}

// sized returns a slice of so many entries, in the same memory if it fits, and otherwise with room for so many.
func sized[T any](s []T, count, room int) []T {
	if count > cap(s) {
		return make([]T, count, max(count, room))
	}
	return s[:count]
}

func (p *pairing) resize(terms, words int) {
	p.keys, p.amplitudes = sized(p.keys, terms*words, p.room*words), sized(p.amplitudes, terms, p.room)
}

func (p *pairing) clearSlots(slotBits int) {
	p.slots = sized(p.slots, 1<<slotBits, 2<<bits.Len(uint(p.room)))
	clear(p.slots)
}

func (p *pairing) key(i, words int) []big.Word { return p.keys[i*words:][:words] }

// slotOf returns the slot that numbers a key, or else an empty one.
func (p *pairing) slotOf(key []big.Word, slotBits int) *int32 {
	var hash uint64
	for _, word := range key {
		hash = mix(hash ^ uint64(word))
	}
	slot := int(hash >> (64 - slotBits))
	for p.slots[slot] != 0 && !slices.Equal(p.key(int(p.slots[slot]-1), len(key)), key) {
		slot = (slot + 1) & (len(p.slots) - 1)
	}
	return &p.slots[slot]
}

// pair returns the number of pairs.
func (l *termList) pair(bit int) (count int) {
	p, terms := &l.pairs, len(l.amplitudes)
	slotBits := bits.Len(uint(terms)) + 1
	p.resize(terms, l.words)
	if l.words == 1 {
		if count, ok := l.pairDirectly(uint(bit), slotBits); ok {
			return count
		}
	}
	p.clearSlots(slotBits)
	if l.words == 1 {
		return l.pairShort(uint(bit), uint(64-slotBits))
	}
	for i, a := range l.amplitudes {
		key := p.key(count, l.words)
		copy(key, l.key(i))
		side := bitOf(key, bit)
		key[bit/wordBits] &^= 1 << (bit % wordBits)
		slot := p.slotOf(key, slotBits)
		if *slot == 0 {
			p.amplitudes[count] = [2]complex128{}
			count++
			*slot = int32(count)
		}
		p.amplitudes[*slot-1][side] = a
	}
	return count
}

func mix(x uint64) uint64 {
	x *= multiplier
	return (x ^ x>>32) * multiplier
}

// pairDirectly is pair for keys so short that they can be their own slots. Neighbours then stay neighbours in memory.
func (l *termList) pairDirectly(bit uint, slotBits int) (count int, ok bool) {
	const spareBits = 7
	var all big.Word
	for _, key := range l.keys {
		all |= key
	}
	mask := big.Word(1) << (bit % wordBits)
	keys, amplitudes := l.pairs.keys, l.pairs.amplitudes
	if all&mask == 0 {
		for i, a := range l.amplitudes {
			amplitudes[i] = [2]complex128{a}
		}
		return copy(keys, l.keys), true
	}
	width := bits.Len(uint(all))
	if width > min(slotBits+spareBits, bits.Len(uint(max(freeDirectSlots, directSlots*l.pairs.room)))-1) {
		return 0, false
	}
	if len(l.pairs.direct) < 1<<width {
		l.pairs.direct = make([]int32, 1<<width)
	}
	slots := l.pairs.direct
	for i, key := range l.keys {
		slot := &slots[key&^mask]
		if *slot == 0 {
			keys[count], amplitudes[count] = key&^mask, [2]complex128{}
			count++
			*slot = int32(count)
		}
		amplitudes[*slot-1][key>>(bit%wordBits)&1] = l.amplitudes[i]
	}
	for _, key := range keys[:count] {
		slots[key] = 0
	}
	return count, true
}

// pairShort is pair for keys of one word.
func (l *termList) pairShort(bit, shift uint) (count int) {
	keys, amplitudes, slots := l.pairs.keys, l.pairs.amplitudes, l.pairs.slots
	for i, key := range l.keys {
		side := key >> (bit % wordBits) & 1
		key &^= 1 << (bit % wordBits)
		slot := int(mix(uint64(key)) >> (shift % 64))
		number := slots[slot]
		for number != 0 && keys[number-1] != key {
			slot = (slot + 1) & (len(slots) - 1)
			number = slots[slot]
		}
		if number == 0 {
			keys[count], amplitudes[count] = key, [2]complex128{}
			count++
			number = int32(count)
			slots[slot] = number
		}
		amplitudes[number-1][side] = l.amplitudes[i]
	}
	return count
}

func (l *termList) branchWork() float64 {
	const inCache, missFactor = 1 << 17, 3
	terms, each := len(l.amplitudes), branchCost+4*l.words
	if terms > inCache {
		each *= missFactor
	}
	return sweepCost + float64(terms)*float64(each)
}

// survives reports whether one of a pair of terms is more than rounding noise, and otherwise adds its weight to dropped.
//
// A term that is itself what a cancellation left has noise far above its own last digit, and that noise
// would spread to every key. So faint terms go too, until what is dropped reaches the norm allowed.
func survives(weight, ofPair float64, dropped *float64, allowed float64) bool {
	if weight > noise*noise*ofPair+negligible*negligible && (weight > faint*faint || *dropped+weight > allowed*allowed) {
		return true
	}
	*dropped += weight
	return false
}

// branch applies any sweep. It drops what cancels to rounding noise, and returns the norm of that.
func (l *termList) branch(w *sweep, allowed float64) (dropped float64) {
	count, words, kept := l.pair(w.target), l.words, 0
	keys, amplitudes := sized(l.keys, 2*count*words, 0), sized(l.amplitudes, 2*count, 0)
	word, shift := uint(w.target)/wordBits, uint(w.target)%wordBits
	for i, in := range l.pairs.amplitudes[:count] {
		key, m := l.pairs.keys[i*words:][:words], &identity
		if entry := w.entry(key); entry != none {
			m = &w.matrices[entry]
		}
		out := [2]complex128{m[0]*in[0] + m[1]*in[1], m[2]*in[0] + m[3]*in[1]}
		weights := [2]float64{squared(out[0]), squared(out[1])}
		for side, weight := range weights {
			if !survives(weight, weights[0]+weights[1], &dropped, allowed) {
				continue
			}
			if words == 1 {
				keys[kept] = key[0] | big.Word(side)<<shift
			} else {
				copy(keys[kept*words:], key)
				keys[uint(kept*words)+word] |= big.Word(side) << shift
			}
			amplitudes[kept] = out[side]
			kept++
		}
	}
	l.keys, l.amplitudes = keys[:kept*words], amplitudes[:kept]
	return math.Sqrt(dropped)
}

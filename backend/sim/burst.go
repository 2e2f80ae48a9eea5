package sim

import (
	"math"
	"math/big"
	"math/bits"
	"slices"
)

// Flags are turned many times running. A burst of such sweeps changes only a few qubits, so the list is sorted
// once into clusters that agree on all others, and each cluster takes the whole burst while it is in the cache.
const (
	burstQubits  = laneBits // a word says which amplitudes a cluster has
	burstSweeps  = 128
	burstPause   = 4 // sweeps running that only move
	burstTerms   = 1 << 7
	clusterCost  = 6 // of one sweep, for each cluster and for each of its pairs
	clusterTrial = 64
)

type burst struct {
	qubits []int
	passes []burstPass
}

type burstPass struct {
	*sweep
	place   int           // of the target among the burst's qubits, or none if the sweep is diagonal
	entries [lanes]uint16 // what a cluster's own qubits add to an entry of the table
	dropped float64       // weight
	terms   int           // after it
}

// cluster holds the amplitudes whose keys differ only in a burst's qubits.
type cluster struct {
	present    uint64
	amplitudes [lanes]complex128
}

// burstOf returns the burst with which some sweeps start, or nil if it would branch only once.
func burstOf(sweeps []sweep) *burst {
	var qubits []int
	length, width, branches := 0, 0, 0
	for i := 0; i < min(len(sweeps), burstSweeps, length+burstPause+1) && len(sweeps[i].when) == 0; i++ {
		w := &sweeps[i]
		if !slices.Contains(qubits, w.target) && (!w.moves || !w.diagonal()) {
			if qubits = append(qubits, w.target); len(qubits) > burstQubits {
				break
			}
		}
		if !w.moves {
			length, width, branches = i+1, len(qubits), branches+1
		}
	}
	if branches < 2 {
		return nil
	}
	b := &burst{qubits[:width], make([]burstPass, length)}
	for i := range b.passes {
		p := &b.passes[i]
		p.sweep, p.place = &sweeps[i], slices.Index(b.qubits, sweeps[i].target)
		for at, entry := range entries(b.qubits, p.controls) {
			p.entries[at] = uint16(entry)
		}
	}
	return b
}

// take applies one pass to a cluster whose key is 0 on the burst's qubits. Faint terms go as in termList.branch.
func (c *cluster) take(p *burstPass, key []big.Word, allowed float64) {
	matrices := p.matrices[p.entry(key):]
	if p.place == none {
		corner := 3 * bitOf(key, p.target)
		for rest := c.present; rest != 0; rest &= rest - 1 {
			at := bits.TrailingZeros64(rest) % lanes
			c.amplitudes[at] *= matrices[p.entries[at]][corner]
		}
		return
	}
	if p.moves { // it has no share of the faint terms
		allowed = 0
	}
	stride, present := 1<<p.place, uint64(0)
	for rest := (c.present | c.present>>stride) &^ lowPlanes[p.place]; rest != 0; rest &= rest - 1 {
		at := bits.TrailingZeros64(rest) % lanes
		m, zero, one := &matrices[p.entries[at]], &c.amplitudes[at], &c.amplitudes[(at+stride)%lanes]
		*zero, *one = m[0]**zero+m[1]**one, m[2]**zero+m[3]**one
		low, high := squared(*zero), squared(*one)
		if survives(low, low+high, &p.dropped, allowed) {
			present |= 1 << at
		} else {
			*zero = 0
		}
		if survives(high, low+high, &p.dropped, allowed) {
			present |= 1 << ((at + stride) % lanes)
		} else {
			*one = 0
		}
	}
	c.present = present
}

// gather copies the list into its pairing, with the burst's bits taken out of each key, and chains the terms of each cluster.
// It returns the first term of each.
func (l *termList) gather(qubits []int) (firsts []int32) {
	p, terms, words := &l.pairs, len(l.amplitudes), l.words
	slotBits := bits.Len(uint(terms)) + 1
	p.resize(terms, words)
	p.clearSlots(slotBits)
	p.members, firsts = sized(p.members, terms, p.room), sized(p.firsts, terms, p.room)[:0]
	copy(p.keys, l.keys)
	first := int32(none)
	for i, a := range l.amplitudes {
		key, at := p.key(i, words), 0
		for k, q := range qubits {
			word, shift := &key[uint(q)/wordBits], uint(q)%wordBits
			at |= int(*word>>shift&1) << k
			*word &^= 1 << shift
		}
		if first == none || !slices.Equal(key, p.key(i-1, words)) {
			slot := p.slotOf(key, slotBits)
			if *slot == 0 {
				*slot, firsts = int32(i+1), append(firsts, int32(i))
			}
			first = *slot - 1
		}
		p.amplitudes[i][0], p.members[i] = a, member{none, uint8(at)}
		if head := &p.members[first]; int(first) != i {
			p.members[i].next, head.next = head.next, int32(i)
		}
	}
	p.firsts = firsts
	return firsts
}

// member is a term of a cluster.
type member struct {
	next int32
	at   uint8
}

// run takes so many passes on every stride-th cluster, and hands each to done. It stops if that returns false.
func (b *burst) run(l *termList, firsts []int32, stride, length int, allowed float64, done func([]big.Word, *cluster) bool) bool {
	passes, p := b.passes[:length], &l.pairs
	for i := range passes {
		passes[i].dropped, passes[i].terms = 0, 0
	}
	var c cluster
	for number := 0; number < len(firsts); number += stride {
		key := p.key(int(firsts[number]), l.words)
		for i := firsts[number]; i != none; i = p.members[i].next {
			at := p.members[i].at % lanes
			c.amplitudes[at], c.present = p.amplitudes[i][0], c.present|1<<at
		}
		for i := range passes {
			c.take(&passes[i], key, allowed)
			passes[i].terms += bits.OnesCount64(c.present)
		}
		if !done(key, &c) {
			return false
		}
		for ; c.present != 0; c.present &= c.present - 1 {
			c.amplitudes[bits.TrailingZeros64(c.present)%lanes] = 0
		}
	}
	return true
}

// burst applies as many of a burst's sweeps as leave the list within its memory, and at least one.
// It returns their number, the norm dropped, and the work.
func (l *termList) burst(b *burst, allowed float64) (length int, dropped, work float64) {
	work = l.branchWork()
	room := max(2*len(l.amplitudes), cap(l.amplitudes))
	firsts := l.gather(b.qubits)
	length = len(b.passes)
	if len(firsts)<<len(b.qubits) > room {
		stride := len(firsts)/clusterTrial | 1
		b.run(l, firsts, stride, length, allowed, func([]big.Word, *cluster) bool { return true })
		for length > 1 && b.passes[length-1].terms*stride > room*7/8 {
			length--
		}
	}
	spread := make([]big.Word, lanes*l.words) // the key of each place in a cluster
	for at := range 1 << len(b.qubits) {
		eachBit([]big.Word{big.Word(at)}, func(k int) { flipBit(spread[at*l.words:], b.qubits[k]) })
	}
	l.keys, l.amplitudes = sized(l.keys, room*l.words, 0), sized(l.amplitudes, room, 0)
	kept := 0
	list := func(key []big.Word, c *cluster) bool {
		if kept+bits.OnesCount64(c.present) > room {
			return false
		}
		for rest := c.present; rest != 0; rest, kept = rest&(rest-1), kept+1 {
			at := bits.TrailingZeros64(rest) % lanes
			for k, word := range key {
				l.keys[kept*len(key)+k] = word | spread[at*len(key)+k]
			}
			l.amplitudes[kept] = c.amplitudes[at]
		}
		return true
	}
	for !b.run(l, firsts, 1, length, allowed, list) {
		kept, length = 0, length/2
	}
	l.keys, l.amplitudes = l.keys[:kept*l.words], l.amplitudes[:kept]
	for i := range length {
		dropped, work = dropped+math.Sqrt(b.passes[i].dropped), work+clusterCost*float64(len(firsts)+b.passes[i].terms/2)
	}
	return length, dropped, work
}

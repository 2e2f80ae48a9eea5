package route

// none stands for no site, or no qubit.
const none = -1

// A layout says where each qubit is, and what the last gates on each site were.
type layout struct {
	site  []int16 // by qubit; none until it is placed
	cells []cell  // by site
	cost  int64
	hoped int64  // what was left out of cost, in the hope that rewiring saves it
	hash  uint64 // of site
}

// A cell is one site. Gates in a row on one pair form a block, which never takes more than three cx.
type cell struct {
	qubit   int16
	mate    int16 // the other site of its last block, which is open while that site's mate is this one
	gates   uint8 // the block's cx, swaps aside, counted up to 3
	swapped bool  // the block holds an odd number of swaps
	stirred bool  // the qubit may not be 0
}

// blockCost is the cx of a block, without and with a swap, by its other gates.
var blockCost = [2][4]int64{{0, 1, 2, 3}, {3, 2, 3, 3}}

func (c cell) cost() int64 {
	if c.swapped {
		return blockCost[1][c.gates&3]
	}
	return blockCost[0][c.gates&3]
}

func newLayout(qubits, sites int) *layout {
	l := &layout{site: make([]int16, qubits), cells: make([]cell, sites)}
	for q := range l.site {
		l.site[q] = none
	}
	for s := range l.cells {
		l.cells[s] = cell{qubit: none, mate: none}
	}
	return l
}

func (l *layout) set(from *layout) {
	l.site, l.cells = append(l.site[:0], from.site...), append(l.cells[:0], from.cells...)
	l.cost, l.hoped, l.hash = from.cost, from.hoped, from.hash
}

// restarted returns the same places with no past.
func (l *layout) restarted() *layout {
	fresh := newLayout(len(l.site), len(l.cells))
	for q, site := range l.site {
		if site != none {
			fresh.put(int16(q), site)
		}
	}
	return fresh
}

// mix scatters the bits of x.
func mix(x uint64) uint64 {
	const odd = 0x9e3779b97f4a7c15 // 2^64 over the golden ratio
	x *= odd
	return (x ^ x>>29) * odd
}

func keyOf(qubit, site int16) uint64 { return mix(uint64(qubit)<<16 + uint64(site) + 1) }

// put sets a qubit, or none, on a site.
func (l *layout) put(qubit, site int16) {
	if old := l.cells[site].qubit; old != none {
		l.hash ^= keyOf(old, site)
	}
	if l.cells[site].qubit = qubit; qubit != none {
		l.site[qubit] = site
		l.hash ^= keyOf(qubit, site)
	}
}

// join adds a cx or a swap to the block on two coupled sites, and pays what the block then costs more.
func (l *layout) join(r *region, a, b int16, swap bool) {
	x, y := &l.cells[a], &l.cells[b]
	if x.mate != b || y.mate != a {
		x.mate, y.mate, x.gates, x.swapped = b, a, 0, false
	}
	before := x.cost()
	if swap {
		x.swapped = !x.swapped
	} else {
		x.gates = min(x.gates+1, 3)
	}
	y.gates, y.swapped = x.gates, x.swapped
	l.cost += (x.cost() - before) * r.weightOf(int32(a), int32(b))
}

// swap exchanges what two coupled sites hold, which takes only two cx with a 0, and none between two.
// To draw in an empty site costs extra, since it widens the program.
func (l *layout) swap(r *region, a, b int16) {
	const widening = unit / 2
	x, y := &l.cells[a], &l.cells[b]
	switch {
	case x.stirred && y.stirred || x.mate == b && y.mate == a && x.gates == 1:
		l.join(r, a, b, true)
	case x.stirred || y.stirred:
		l.join(r, a, b, false)
		l.join(r, a, b, false)
	}
	x.stirred, y.stirred = y.stirred, x.stirred
	first, second := x.qubit, y.qubit
	if first == none || second == none {
		l.cost += widening
	}
	l.put(second, a)
	l.put(first, b)
}

// A step is a cx from one qubit to another, or the placing of the first, if the second is none.
type step [2]int16

func (s step) sorted() step { return step{min(s[0], s[1]), max(s[0], s[1])} }

// A move is one way to take a step.
type move struct {
	at     int16 // the site to place on; or the swaps that the control makes, while the target makes the rest
	table  uint8 // which of the region's paths they follow
	ending ending
}

type ending uint8

const (
	plain   ending = iota
	crossed        // the two qubits change places after the cx, which costs one more
	bridged        // they stop one site apart, and four cx act across it
)

// play takes a step whose qubits are at the ends of path, by calling swap and cx on sites.
// It calls meet with the sites of the two qubits once they are in place, and asks whether a site between them is 0.
func (m move) play(path []int16, swap, meet, cx func(a, b int16), zero func(site int16) bool) {
	near, away := int(m.at), int(m.at)+1
	if m.ending == bridged {
		away++
	}
	for i := range near {
		swap(path[i], path[i+1])
	}
	for i := len(path) - 1; i > away; i-- {
		swap(path[i], path[i-1])
	}
	control, next := path[near], path[near+1]
	meet(control, path[away])
	cx(control, next)
	switch m.ending {
	case crossed:
		swap(control, next)
	case bridged:
		cx(next, path[away])
		if cx(control, next); !zero(next) {
			cx(next, path[away])
		}
	case plain:
	}
}

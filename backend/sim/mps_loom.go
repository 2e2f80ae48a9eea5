package sim

import (
	"math"
	"slices"
)

// A loom is a chain that has sites for only some qubits. The others are 0.
type loom struct {
	*chain
	bits    []int   // by site: its key bit
	snapped float64 // what the circuit lost on its way to this chain
}

// insert gives a qubit that is 0 a site, which is an isometry both ways.
func (l *loom) insert(bit, site int) {
	bond := 1
	if site < len(l.sites) {
		bond = l.sites[site].rows
	}
	g := newGrid(bond, 2*bond)
	for i := range bond {
		g.row(i)[i] = 1
	}
	if site <= l.centre {
		l.centre++
	}
	l.sites, l.bits = slices.Insert(l.sites, site, g), slices.Insert(l.bits, site, bit)
}

// halves moves the centre to a qubit. It returns the matrix of its 0, and the norm of its 1.
func (l *loom) halves(bit int) (zero grid, one float64) {
	l.moveCentre(slices.Index(l.bits, bit))
	g := l.sites[l.centre]
	zero = newGrid(g.rows, g.columns/2)
	for i := range g.rows {
		one += weightOf(g.row(i)[copy(zero.row(i), g.row(i)):])
	}
	return zero, math.Sqrt(one)
}

// remove keeps the part in which a qubit is 0, and returns the norm of the other.
func (l *loom) remove(bit int) float64 {
	zero, one := l.halves(bit)
	site := l.centre
	if site+1 < len(l.sites) {
		l.sites[site+1] = zero.times(l.sites[site+1])
	} else {
		l.centre--
		left := l.sites[l.centre]
		l.sites[l.centre] = left.withRows(2 * left.rows).times(zero).withRows(left.rows)
	}
	l.sites, l.bits = slices.Delete(l.sites, site, site+1), slices.Delete(l.bits, site, site+1)
	return one
}

// step exchanges a site with the next one up or down, and leaves the centre on it.
func (l *loom) step(site int, up bool) {
	l.moveCentre(site)
	if !up {
		site--
	}
	g := l.sites[site]
	both := g.withRows(2 * g.rows).times(l.sites[site+1]).withRows(4 * g.rows)
	for i := range g.rows {
		a, b := both.row(4*i+1), both.row(4*i+2)
		for k := range a {
			a[k], b[k] = b[k], a[k]
		}
	}
	passed, rest := l.leaveRight(site, both.withRows(2*g.rows), l.cutoff)
	l.sites[site+1], l.centre, l.discarded = passed, site+1, l.discarded+rest
	if l.bits[site], l.bits[site+1] = l.bits[site+1], l.bits[site]; !up {
		l.moveCentre(site)
	}
}

// arrange gives sites to the key bits of a list, in its order, and to no others that lack one.
// Only the sites of a product state can change places.
func (l *loom) arrange(order []int) error {
	rank := func(bit int) int { return slices.Index(order, bit) }
	byRank := func(a, b int) int { return rank(a) - rank(b) }
	if !slices.IsSortedFunc(l.bits, byRank) {
		if slices.ContainsFunc(l.sites, func(g grid) bool { return g.rows > 1 }) {
			return errOutOfOrder
		}
		bits, sites := slices.Clone(l.bits), slices.Clone(l.sites)
		slices.SortStableFunc(l.bits, byRank)
		for site, bit := range l.bits {
			l.sites[site] = sites[slices.Index(bits, bit)]
		}
	}
	for _, bit := range order {
		site, found := slices.BinarySearchFunc(l.bits, bit, byRank)
		if !found {
			l.insert(bit, site)
		}
	}
	return nil
}

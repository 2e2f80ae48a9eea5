package sim

import (
	"math"
	"slices"

	"example.com/circ2qasm/ir"
)

// The work of factoring a grid: for each entry and unit of rank, and once.
const (
	factorCost = 6
	siteCost   = 1000
)

// chain is a matrix product state. A site's rows are its left bond, and its columns its bit and then its
// right bond. The sites on either side of the centre are isometries, so the centre holds the norm, and
// what is cut from it is what the state loses. A site's values are replaced, never changed.
type chain struct {
	sites  []grid
	centre int
	cutoff float64 // the norm that one cut may discard

	discarded, work float64
}

// A product is a number times a matrix of norm at most 1 on each of some sites.
type product struct {
	factor complex128
	on     map[int]ir.Matrix
}

// productSum is an operator on a chain. It multiplies the bonds that it spans by its length, until they are cut.
type productSum []product

func newChain(sites int, cutoff float64) *chain {
	return &chain{sites: slices.Repeat([]grid{{1, 2, []complex128{1, 0}}}, sites), cutoff: cutoff}
}

func (c *chain) clone() *chain {
	twin := *c
	twin.sites = slices.Clone(c.sites)
	return &twin
}

func (c *chain) bytes() (bytes int64) {
	for _, site := range c.sites {
		bytes += int64(cap(site.values)) * amplitudeBytes
	}
	return bytes
}

func (c *chain) norm() float64 { return math.Sqrt(weightOf(c.sites[c.centre].values)) }

func (c *chain) cut(g grid, cutoff float64) (mix, basis grid, rest float64) {
	mix, basis, rest = g.factor(cutoff)
	c.work += siteCost + float64(factorCost*len(g.values)*basis.rows)
	return mix, basis, rest
}

// leaveRight makes a site the isometry within g, whose rows are its left bond and bit, and returns what passes to the right.
func (c *chain) leaveRight(site int, g grid, cutoff float64) (passed grid, rest float64) {
	mix, basis, rest := c.cut(g.transposed(), cutoff)
	c.sites[site] = basis.transposed().withRows(g.rows / 2)
	return mix.transposed(), rest
}

// moveCentre cuts each bond on the way. Those cuts are orthogonal to each other.
func (c *chain) moveCentre(to int) {
	lost := 0.0
	for ; c.centre < to; c.centre++ {
		g := c.sites[c.centre]
		passed, rest := c.leaveRight(c.centre, g.withRows(2*g.rows), c.cutoff)
		c.sites[c.centre+1], lost = passed.times(c.sites[c.centre+1]), math.Hypot(lost, rest)
	}
	for ; c.centre > to; c.centre-- {
		g, left := c.sites[c.centre], c.sites[c.centre-1]
		g.values = slices.Clone(g.values)
		mix, basis, rest := c.cut(g, c.cutoff)
		c.sites[c.centre], lost = basis, math.Hypot(lost, rest)
		c.sites[c.centre-1] = left.withRows(2 * left.rows).times(mix).withRows(left.rows)
	}
	c.discarded += lost
}

// act adds, to a stretch of the columns of sum, a matrix on the bit of a site. sum has a row for each left bond and bit.
func act(sum grid, column int, m ir.Matrix, site grid) {
	in := site.withRows(2 * site.rows)
	for i := range in.rows {
		out := sum.row(i)[column:]
		addScaled(out, m[2*(i&1)], in.row(i&^1))
		addScaled(out, m[2*(i&1)+1], in.row(i|1))
	}
}

// turn applies a unitary to one site, which leaves an isometry one.
func (c *chain) turn(site int, m ir.Matrix) {
	g := c.sites[site]
	turned := newGrid(2*g.rows, g.columns/2)
	act(turned, 0, m, g)
	c.sites[site], c.work = turned.withRows(g.rows), c.work+float64(factorCost*len(g.values))
}

// apply carries all the products side by side from their first site to their last, and cuts the bonds on the way back.
func (c *chain) apply(op productSum) {
	first, last := len(c.sites)-1, 0
	for _, p := range op {
		for site := range p.on {
			first, last = min(first, site), max(last, site)
		}
	}
	first = min(first, last)
	c.moveCentre(first)
	bond := c.sites[first].rows
	carried := newGrid(bond, len(op)*bond)
	for i := range bond {
		for k, p := range op {
			carried.row(i)[k*bond+i] = p.factor
		}
	}
	// What lies to the right of a cut is an isometry for each product.
	gain := math.Sqrt(float64(len(op)))
	for site := first; site <= last; site++ {
		g := c.sites[site]
		stride := g.columns / 2
		sum := newGrid(2*carried.rows, len(op)*stride)
		if site == last {
			sum, stride = newGrid(sum.rows, stride), 0
		}
		share := newGrid(carried.rows, g.rows)
		for k, p := range op {
			for i := range share.rows {
				copy(share.row(i), carried.row(i)[k*g.rows:])
			}
			act(sum, k*stride, p.at(site), share.times(g))
		}
		if site == last {
			c.sites[site] = sum.withRows(carried.rows)
			break
		}
		const finer = 8 // than the cuts on the way back, which see the true weights
		var rest float64
		carried, rest = c.leaveRight(site, sum, c.cutoff/finer)
		c.discarded += gain * rest
	}
	c.centre = last
	c.moveCentre(first)
}

func (p product) at(site int) ir.Matrix {
	if m, ok := p.on[site]; ok {
		return m
	}
	return identity
}

// times returns the operator that applies first and then op.
func (op productSum) times(first productSum) (result productSum) {
	for _, a := range op {
		for _, b := range first {
			p := product{a.factor * b.factor, map[int]ir.Matrix{}}
			for _, on := range []map[int]ir.Matrix{a.on, b.on} {
				for site := range on {
					p.on[site] = a.at(site).Times(b.at(site))
				}
			}
			result = append(result, p)
		}
	}
	return result
}

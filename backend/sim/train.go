package sim

import (
	"fmt"
	"math"
	"math/cmplx"
	"slices"
)

const (
	// trainCutoff is the share of a train's norm that one cut takes for rounding noise.
	trainCutoff = 4e-15
	// mostTrainEntries limits one site while a train is being made.
	mostTrainEntries = 1 << 20
)

// Train is a vector over some qubits, of any norm, as a matrix product with a site for each, the lowest first.
// Waves, windows and their sums and shifts have small bonds at any width. A train is never changed.
type Train struct {
	sites []grid // those of a chain of norm 1, whose centre is the first
	norm  float64
	work  float64
}

// A Machine is a matrix on consecutive qubits, as an automaton that reads a column's bits and writes a row's,
// the lowest first. It has the links of each qubit. An entry is the sum over all paths from state 0 to state 0
// of the product of their weights.
type Machine [][]Link

// Link is one move of a Machine.
type Link struct {
	From, To int
	In, Out  uint
	Weight   complex128
}

var passingLinks = []Link{{Weight: 1}, {In: 1, Out: 1, Weight: 1}}

// NewTrain returns the basis state 0.
func NewTrain(qubits int) *Train { return &Train{sites: newChain(qubits, 0).sites, norm: 1} }

// Norm is the Euclidean norm.
func (t *Train) Norm() float64 { return t.norm }

// Work is what it cost to make the train from its operands, in the units of Options.MaxWork.
func (t *Train) Work() float64 { return t.work }

// Bytes is the memory that it takes.
func (t *Train) Bytes() int64 { return (&chain{sites: t.sites}).bytes() }

// Times returns a multiple.
func (t *Train) Times(factor complex128) *Train {
	product := &Train{sites: slices.Clone(t.sites), norm: t.norm * cmplx.Abs(factor)}
	if product.norm > 0 {
		product.sites[0] = grid{1, 1, []complex128{direction(factor)}}.times(t.sites[0])
	}
	return product
}

// Below returns the train with one more qubit on top, which is 0 or 1.
func (t *Train) Below(one bool) *Train {
	top := grid{1, 2, []complex128{1, 0}}
	if one {
		slices.Reverse(top.values)
	}
	return &Train{sites: append(slices.Clip(t.sites), top), norm: t.norm}
}

// Dot is the sum of conj(t)*u.
func (t *Train) Dot(u *Train) complex128 {
	overlap := grid{1, 1, []complex128{1}}
	for site, g := range t.sites {
		adjoint := g.withRows(2 * g.rows).transposed()
		for i, a := range adjoint.values {
			adjoint.values[i] = cmplx.Conj(a)
		}
		overlap = adjoint.times(overlap.times(u.sites[site]).withRows(2 * g.rows))
	}
	return overlap.values[0] * complex(t.norm*u.norm, 0)
}

// Plus returns t + factor*u. Its norm is right to rounding of the operands' norms, however much cancels:
// one found from overlaps would lose half of the digits.
func (t *Train) Plus(factor complex128, u *Train) (*Train, error) {
	u = u.Times(factor)
	return weave(t.norm+u.norm, strand{Train: t}, strand{Train: u})
}

// Rounded returns the train without what would be noise in one of the given norm.
func (t *Train) Rounded(beside float64) (*Train, error) { return weave(beside, strand{Train: t}) }

// Through returns the machine's matrix times t, on the qubits from first on.
func (t *Train) Through(m Machine, first int) (*Train, error) { return weave(0, strand{t, m, first}) }

// A strand is a train and the machine, if any, that acts on it.
type strand struct {
	*Train
	machine Machine
	first   int
}

// advance takes the strand's columns of carried, one for each state and left bond, over a site.
// The result has a row for each state and right bond, and a column for each row of carried and bit.
func (s strand) advance(carried grid, site int) (next grid, ok bool) {
	links, states, g := passingLinks, 1, s.sites[site]
	if at := site - s.first; at >= 0 && at < len(s.machine) {
		links = s.machine[at]
	}
	for _, l := range links {
		states = max(states, l.To+1)
	}
	right, count := g.columns/2, carried.columns
	if 2*max(states, carried.rows/g.rows)*right*count > mostTrainEntries {
		return grid{}, false
	}
	next = newGrid(states*right, 2*count)
	across, shares := g.transposed(), map[int]grid{}
	for _, l := range links {
		if (l.From+1)*g.rows > carried.rows {
			continue // no path leads there
		}
		share, known := shares[l.From]
		if !known {
			share = across.times(grid{g.rows, count, carried.values[l.From*g.rows*count:][:g.rows*count]})
			shares[l.From] = share
		}
		for k := range right {
			to := next.row(l.To*right + k)
			for i, a := range share.row(int(l.In)*right + k) {
				to[2*i+int(l.Out)] += l.Weight * a
			}
		}
	}
	return next, true
}

// weave sums strands. It makes each site an isometry on the way up, and cuts the bonds on the way down,
// where it drops what is noise beside the result's norm or the given one.
func weave(beside float64, strands ...strand) (*Train, error) {
	ch, scale := newChain(len(strands[0].sites), 0), 0.0
	carried := make([]grid, len(strands))
	for _, s := range strands {
		scale = max(scale, s.norm)
	}
	for k, s := range strands {
		carried[k] = grid{1, 1, []complex128{complex(s.norm/max(scale, math.SmallestNonzeroFloat64), 0)}}
	}
	for site := range ch.sites {
		var all grid
		for k, s := range strands {
			next, ok := s.advance(carried[k], site)
			if !ok || next.columns > 4*widestBond {
				return nil, fmt.Errorf("%w: a matrix product form would need bonds of over %d", ErrTooLarge, widestBond)
			}
			carried[k], all = next, grid{all.rows + next.rows, next.columns, append(all.values, next.values...)}
		}
		if site == len(ch.sites)-1 {
			ones := grid{1, all.rows, slices.Repeat([]complex128{1}, all.rows)}
			ch.sites[site] = ones.times(all).withRows(all.columns / 2)
			break
		}
		mix, largest := ch.leaveBalanced(site, all)
		scale *= largest
		for k := range carried {
			size := carried[k].rows * mix.columns
			carried[k], mix.values = grid{carried[k].rows, mix.columns, mix.values[:size]}, mix.values[size:]
		}
	}
	ch.centre = len(ch.sites) - 1
	if scale > 0 {
		ch.cutoff = trainCutoff * max(ch.norm(), beside/scale)
	}
	return ch.train(scale), nil
}

// leaveBalanced makes a site the isometry that spans the rows of g, and returns them in its terms, over the norm of the
// largest. Each row is kept to its own rounding, since the sites to come may magnify a small one.
func (c *chain) leaveBalanced(site int, g grid) (mix grid, largest float64) {
	const roundingEach = 4e-16
	norms := make([]float64, g.rows)
	for i := range norms {
		norms[i] = normalise(g.row(i))
	}
	mix, basis, _ := c.cut(g, roundingEach*math.Sqrt(float64(g.rows)))
	c.sites[site] = basis.transposed().withRows(g.columns / 2)
	largest = slices.Max(norms)
	for i, norm := range norms {
		if norm > 0 {
			scaleBy(mix.row(i), norm/largest)
		}
	}
	return mix, largest
}

func scaleBy(v []complex128, factor float64) {
	for i, a := range v {
		v[i] = complex(factor*real(a), factor*imag(a))
	}
}

// normalise scales v to norm 1 unless it is 0, and returns the norm that it had.
func normalise(v []complex128) float64 {
	norm := math.Sqrt(weightOf(v))
	if norm > 0 {
		scaleBy(v, 1/norm)
	}
	return norm
}

// train uses a chain up, and returns a multiple of it.
func (c *chain) train(factor float64) *Train {
	c.moveCentre(0)
	c.sites[0].values = slices.Clone(c.sites[0].values)
	norm := factor * normalise(c.sites[0].values)
	return &Train{sites: c.sites, norm: norm, work: c.work}
}

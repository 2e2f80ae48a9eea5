package sim

import (
	"cmp"
	"fmt"
	"math"
	"math/big"
	"math/rand/v2"
	"slices"

	"example.com/circ2qasm/ir"
)

// chainState is a finished chain, whose centre is its first site.
type chainState struct {
	*chain
	parityFrame
	unlisted float64
}

// A prefix fixes the first sites of a chain. The rest are isometries, so its weight is that of all that it leads to.
type prefix struct {
	bits   *big.Int
	bond   grid
	weight float64
	paths  []*big.Int // those that must be listed, and start so
}

func wholeChain(paths []*big.Int) prefix {
	return prefix{bits: new(big.Int), bond: grid{1, 1, []complex128{1}}, paths: paths}
}

func (c *chainState) extend(p prefix, site int) (longer [2]prefix) {
	both := p.bond.times(c.sites[site]).withRows(2)
	for bit := range longer {
		longer[bit] = prefix{bits: p.bits, bond: grid{1, both.columns, both.row(bit)}, weight: weightOf(both.row(bit))}
	}
	longer[1].bits = new(big.Int).SetBit(p.bits, site, 1)
	for _, path := range p.paths {
		side := &longer[path.Bit(site)]
		side.paths = append(side.paths, path)
	}
	return longer
}

// largest lists so many heavy terms, and those with the given sites. It returns the norm of the
// others as a sum of their weights: a difference of two norms would lose half of the digits.
func (c *chainState) largest(beam int, paths []*big.Int) (list *termList, unlisted float64) {
	level, weight := []prefix{wholeChain(paths)}, 0.0
	for site := range c.sites {
		var next, free []prefix
		for _, p := range level {
			for _, longer := range c.extend(p, site) {
				if len(longer.paths) > 0 {
					next = append(next, longer)
				} else {
					free = append(free, longer)
				}
			}
		}
		slices.SortStableFunc(free, func(a, b prefix) int { return cmp.Compare(b.weight, a.weight) })
		for i, p := range free {
			if i < beam && p.weight > faint*faint {
				next = append(next, p)
			} else {
				weight += p.weight
			}
		}
		level = next
	}
	list = newTermList(len(c.sites), len(level))
	for i, p := range level {
		c.writeKey(list.key(i), p.bits)
		list.amplitudes[i] = p.bond.values[0]
	}
	return list, math.Sqrt(weight)
}

func (c *chainState) writeKey(key []big.Word, sites *big.Int) {
	clear(key)
	for bit, reads := range c.reads {
		if oddOverlap(reads, sites) != c.negated[bit] {
			flipBit(key, bit)
		}
	}
}

// sample deals the shots to the two values of one site after another, and visits each key that got some.
func (c *chainState) sample(shots int, seed uint64, visit func(key []big.Word, hits int)) {
	chance, key := rand.New(rand.NewPCG(seed, 0)), newTermList(len(c.sites), 1).keys
	var deal func(p prefix, site, shots int)
	deal = func(p prefix, site, shots int) {
		if shots == 0 {
			return
		}
		if site == len(c.sites) {
			c.writeKey(key, p.bits)
			visit(key, shots)
			return
		}
		longer, ones := c.extend(p, site), 0
		for range shots {
			if chance.Float64()*(longer[0].weight+longer[1].weight) < longer[1].weight {
				ones++
			}
		}
		deal(longer[0], site+1, shots-ones)
		deal(longer[1], site+1, ones)
	}
	deal(wholeChain(nil), 0, shots)
}

// chainSuccess is the probability that all qubits outside a register read 0.
func (s *State) chainSuccess(register []int) float64 {
	ch := s.chain.clone()
	for bit, inside := range s.circuit.marks(register) {
		if !inside {
			ch.apply(s.chain.projector(ir.Control{Qubit: bit, OnZero: true}))
		}
	}
	return ch.norm() * ch.norm()
}

// listed fails if the state has more than rounding noise outside its list.
func (s *State) listed() error {
	if s.Unlisted() > s.dropped+ir.Rounding(0) {
		return fmt.Errorf("%w: the matrix product state has too many amplitudes to list, though it can be sampled", ErrTooLarge)
	}
	return nil
}

// betterListed reports whether a chain leaves out amplitudes that another engine might hold.
func (s *State) betterListed() bool {
	heaviest := 0.0
	for _, a := range s.list.amplitudes {
		heaviest = max(heaviest, squared(a))
	}
	return s.listed() != nil && (heaviest*maxSparseWords >= 1 || s.fits(vectorBytes(s.circuit.active, 0)))
}

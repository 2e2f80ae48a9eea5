package sim

import (
	"math/big"
	"math/bits"
	"math/cmplx"
	"slices"

	"example.com/circ2qasm/ir"
)

// parityFrame lets a chain leave out every x and cx: each qubit is the XOR of some sites, perhaps negated.
// A Fourier transform that is written in parities then acts on the plain bits, which it hardly entangles.
type parityFrame struct {
	reads   []*big.Int // by qubit: the sites whose XOR it is
	flips   []*big.Int // by qubit: the sites to flip so that it alone changes
	negated []bool
}

func newParityFrame(sites []int) parityFrame {
	f := parityFrame{negated: make([]bool, len(sites))}
	for _, site := range sites {
		f.reads = append(f.reads, new(big.Int).SetBit(new(big.Int), site, 1))
	}
	f.flips = slices.Clone(f.reads)
	return f
}

func (f *parityFrame) cx(control ir.Control, target int) {
	q := control.Qubit
	f.reads[target], f.flips[q] = new(big.Int).Xor(f.reads[target], f.reads[q]), new(big.Int).Xor(f.flips[q], f.flips[target])
	f.negated[target] = f.negated[target] != (f.negated[q] != control.OnZero)
}

func members(set *big.Int) (sites []int) {
	eachBit(set.Bits(), func(site int) { sites = append(sites, site) })
	return sites
}

func oddOverlap(a, b *big.Int) bool {
	var sum big.Word
	x, y := a.Bits(), b.Bits()
	for i := range min(len(x), len(y)) {
		sum ^= x[i] & y[i]
	}
	return bits.OnesCount(uint(sum))&1 == 1
}

func everywhere(factor complex128, m ir.Matrix, sites []int) product {
	p := product{factor, map[int]ir.Matrix{}}
	for _, site := range sites {
		p.on[site] = m
	}
	return p
}

// diagonal multiplies by one number where a qubit is 0, and another where it is 1. Neither may exceed 1 in size.
func (f *parityFrame) diagonal(q int, onZero, onOne complex128) productSum {
	if f.negated[q] {
		onZero, onOne = onOne, onZero
	}
	return byParity(members(f.reads[q]), onZero, onOne)
}

func byParity(sites []int, even, odd complex128) productSum {
	if len(sites) == 1 {
		return productSum{everywhere(1, ir.Matrix{even, 0, 0, odd}, sites)}
	}
	return productSum{{factor: (even + odd) / 2}, everywhere((even-odd)/2, pauliZ, sites)}
}

func (f *parityFrame) projector(on ir.Control) productSum {
	if on.OnZero {
		return f.diagonal(on.Qubit, 1, 0)
	}
	return f.diagonal(on.Qubit, 0, 1)
}

// gate is a matrix of norm at most 1 on a qubit.
func (f *parityFrame) gate(q int, m ir.Matrix) productSum {
	flips := members(f.flips[q])
	if len(flips) > 1 {
		return append(f.diagonal(q, m[0], m[3]), productSum{everywhere(1, pauliX, flips)}.times(f.diagonal(q, m[2], m[1]))...)
	}
	if f.negated[q] {
		m = ir.Matrix{m[3], m[2], m[1], m[0]}
	}
	others := slices.DeleteFunc(members(f.reads[q]), func(site int) bool { return site == flips[0] })
	if len(others) == 0 {
		return productSum{everywhere(1, m, flips)}
	}
	// The site gets m where the others are even, and x m x where they are odd.
	var mean, half ir.Matrix
	for i := range m {
		mean[i], half[i] = (m[i]+m[3-i])/2, (m[i]-m[3-i])/2
	}
	signed := everywhere(1, pauliZ, others)
	signed.on[flips[0]] = half
	return productSum{everywhere(1, mean, flips), signed}
}

// controlled is the identity plus, where the controls hold, the step's matrix less the identity.
func (f *parityFrame) controlled(s *step) (op productSum, ok bool) {
	const mostProducts = 32
	m := s.matrix
	op = productSum{{factor: 2}}.times(f.gate(s.target, ir.Matrix{(m[0] - 1) / 2, m[1] / 2, m[2] / 2, (m[3] - 1) / 2}))
	for _, control := range s.controls {
		if op = op.times(f.projector(control)); len(op) > mostProducts {
			return nil, false
		}
	}
	return append(op, product{factor: 1}), true
}

// parityPhase multiplies by one phase where the XOR of some sites is 0, and by another where it is 1.
type parityPhase struct {
	sites     *big.Int
	even, odd complex128
}

// star is all the phases whose sites are a hub but for one, in two or four products however many they are.
func star(hub *big.Int, phases []parityPhase) productSum {
	even, odd := everywhere(1, identity, nil), everywhere(1, identity, nil)
	for _, p := range phases {
		other := new(big.Int).Xor(p.sites, hub).BitLen() - 1
		even.on[other] = even.at(other).Times(ir.Matrix{p.even, 0, 0, p.odd})
		odd.on[other] = odd.at(other).Times(ir.Matrix{p.odd, 0, 0, p.even})
	}
	sites := members(hub)
	return append(byParity(sites, 1, 0).times(productSum{even}), byParity(sites, 0, 1).times(productSum{odd})...)
}

// busiestHub returns a set of sites, one fewer than the first phase has, from which the most phases differ by one site.
func busiestHub(phases []parityPhase, flipped *big.Int) (hub *big.Int) {
	most := -1
	for _, site := range members(phases[0].sites) {
		candidate, count := new(big.Int).SetBit(phases[0].sites, site, 0), -int(flipped.Bit(site))
		for _, p := range phases {
			if p.around(candidate) {
				count += 2
			}
		}
		if count > most {
			hub, most = candidate, count
		}
	}
	return hub
}

func (p parityPhase) around(hub *big.Int) bool {
	var differ big.Int
	return differ.Xor(p.sites, hub).BitLen() == int(differ.TrailingZeroBits())+1
}

// coupling is 0 for a phase that cannot entangle, and 1 for one that does so fully.
func (p parityPhase) coupling() float64 { return cmplx.Abs(p.even*p.even-p.odd*p.odd) / 2 }

// unframe returns the x and cx on sites after which each qubit is the given site, by Gauss-Jordan elimination.
func (f parityFrame) unframe(sites []int) (actions []action) {
	reads, done := slices.Clone(f.reads), new(big.Int)
	cx := func(control, target int) {
		flip := productSum{everywhere(1, pauliX, []int{target})}.times(byParity([]int{control}, 0, 1))
		actions = append(actions, action{productSum: append(byParity([]int{control}, 1, 0), flip...)})
		for q, set := range reads {
			reads[q] = new(big.Int).SetBit(set, control, set.Bit(control)^set.Bit(target))
		}
	}
	for q, site := range sites {
		if reads[q].Bit(site) == 0 {
			cx(site, members(new(big.Int).AndNot(reads[q], done))[0])
		}
		for _, other := range members(reads[q]) {
			if other != site {
				cx(other, site)
			}
		}
		done.SetBit(done, site, 1)
	}
	for q, site := range sites {
		if f.negated[q] {
			actions = append(actions, action{productSum: productSum{everywhere(1, pauliX, []int{site})}, unitary: true})
		}
	}
	return actions
}

package reference

import (
	"fmt"
	"math/big"
	"math/cmplx"
	"slices"

	"example.com/circ2qasm/backend/sim"
	"example.com/circ2qasm/ir/operator"
)

// A stroke is a weight times a matrix on each axis. Sums of strokes are all the leaves of a spec.
type stroke struct {
	weight complex128
	moves  []move
}

// A move adds a number to the index on one axis. As a machine goes through
// the axis's bits, add and only lose theirs, and add takes up the carry.
type move struct {
	add   *big.Int
	only  *big.Int // unless nil, the one index that it accepts, and replaces by add
	wraps bool     // around the axis; otherwise what leaves the axis is lost

	run   *run // unless nil, it is the sum of the moves by add + step*m, times ratio^m, for m below the count
	below bool // so far, m is below the count
}

type run struct {
	count  *big.Int
	step   int64        // 1 or -1
	powers []complex128 // ratio^(2^k), for each bit of the count
}

func (s stroke) key() string {
	var key []byte
	for _, m := range s.moves {
		key = m.only.Append(append(m.add.Append(key, 32), ' '), 32)
		if key = append(key, ' '); m.run != nil {
			key = fmt.Appendf(key, "%p%t", m.run, m.below)
		}
	}
	return string(key)
}

// unwrapped turns a move around an axis whose size is no power of two into two moves that do not wrap.
// Its sums must lie between -size and 0.
func unwrapped(strokes []stroke, shape operator.Shape) []stroke {
	for axis, size := range shape {
		for _, s := range strokes {
			if m := &s.moves[axis]; m.wraps && operator.AxisPadded(size) {
				m.wraps = false
				if m.add.Sign() != 0 || m.run != nil {
					twin := slices.Clone(s.moves)
					twin[axis].add = new(big.Int).Add(m.add, size)
					strokes = append(strokes, stroke{s.weight, twin})
				}
			}
		}
	}
	return strokes
}

// A choice is one value of a bit of m: what it adds at that bit, its weight, and what is left of the run.
type choice struct {
	gain   int64
	weight complex128
	run    *run
	below  bool
}

// choices lists the values that a bit of m may take on an axis of the given width. A move without a run has only 0.
func (m move) choices(bit, width int) (all []choice) {
	if m.run == nil {
		return []choice{{weight: 1}}
	}
	last := bit == min(len(m.run.powers), width)-1
	wholeAxis := m.run.count.BitLen() > width
	for value, c := range []choice{{0, 1, m.run, m.below}, {m.run.step, m.run.powers[bit], m.run, m.below}} {
		if limit := int(m.run.count.Bit(bit)); value != limit {
			c.below = value < limit
		}
		if c.weight == 0 || last && !c.below && !wholeAxis {
			continue
		}
		if last {
			c.run, c.below = nil, false
		}
		all = append(all, c)
	}
	return all
}

// over visits the ways in which a move can take one bit of an axis of the given width, and what is then left of it.
func (m move) over(bit, width int, visit func(in, out uint, weight complex128, rest move)) {
	choices := m.choices(bit, width)
	for in := range uint(2) {
		rest, kept := m, int64(in)
		if m.only != nil {
			if m.only.Bit(0) != in {
				continue
			}
			rest.only, kept = new(big.Int).Rsh(m.only, 1), 0
		}
		for _, c := range choices {
			sum := new(big.Int).Add(m.add, big.NewInt(kept+c.gain))
			out := sum.Bit(0)
			if sum.Rsh(sum, 1); m.wraps {
				sum.Mod(sum, new(big.Int).Lsh(big.NewInt(1), uint(width-1-bit)))
			}
			if rest.add, rest.run, rest.below = sum, c.run, c.below; bit < width-1 || sum.Sign() == 0 {
				visit(in, out, c.weight, rest)
			}
		}
	}
}

// spendStrokes reports whether so many may be made. Each is a few terms' worth.
func (e *Evaluator) spendStrokes(count int, shape operator.Shape) bool {
	const terms = 4
	return e.spendTerms(float64(terms*count), shape.Size())
}

// machineOf returns the sum of the strokes, but that it may also lead into and out of the padding.
// A state is all that is left of a stroke to do, so that nearby offsets soon share one.
func (e *Evaluator) machineOf(strokes []stroke, shape operator.Shape) (machine sim.Machine) {
	strokes = unwrapped(strokes, shape)
	for axis, size := range slices.Backward(shape) {
		width := operator.AxisQubits(size)
		for bit := range width {
			if !e.spendStrokes(len(strokes), shape) {
				return nil
			}
			var links []sim.Link
			var next []stroke
			numbers := map[string]int{}
			for from, s := range strokes {
				if len(machine) == 0 {
					from = 0
				}
				s.moves[axis].over(bit, width, func(in, out uint, weight complex128, rest move) {
					left := stroke{1, s.moves[:axis:axis]}
					if bit < width-1 {
						left.moves = append(left.moves, rest)
					}
					key := left.key()
					if _, known := numbers[key]; !known {
						numbers[key], next = len(next), append(next, left)
					}
					links = append(links, sim.Link{From: from, To: numbers[key], In: in, Out: out, Weight: s.weight * weight})
				})
			}
			machine, strokes = append(machine, links), next
		}
	}
	return machine
}

func adjointMachine(machine sim.Machine) sim.Machine {
	adjoint := make(sim.Machine, len(machine))
	for site, links := range machine {
		for _, l := range links {
			adjoint[site] = append(adjoint[site], sim.Link{From: l.From, To: l.To, In: l.Out, Out: l.In, Weight: cmplx.Conj(l.Weight)})
		}
	}
	return adjoint
}

// insideMachine is the projection that clears the padding. It is in state 1 while the bits read are below those of the size.
func insideMachine(shape operator.Shape) (machine sim.Machine) {
	for _, size := range slices.Backward(shape) {
		width, padded := operator.AxisQubits(size), operator.AxisPadded(size)
		for bit := range width {
			var links []sim.Link
			for from := range 2 {
				for in := range uint(2) {
					to := from
					if limit := size.Bit(bit); in != limit && padded {
						to = int(limit)
					}
					if last := bit == width-1; !last {
						links = append(links, sim.Link{From: from, To: to, In: in, Out: in, Weight: 1})
					} else if to == 1 || !padded {
						links = append(links, sim.Link{From: from, In: in, Out: in, Weight: 1})
					}
				}
			}
			machine = append(machine, links)
		}
	}
	return machine
}

// waveMachine takes 0 to a wave, padding included.
func waveMachine(numbers []*big.Int, shape operator.Shape) (machine sim.Machine) {
	for axis, size := range slices.Backward(shape) {
		for bit := range uint(operator.AxisQubits(size)) {
			machine = append(machine, []sim.Link{{Weight: 1}, {Out: 1, Weight: rootOfUnity(new(big.Int).Lsh(numbers[axis], bit), size)}})
		}
	}
	return machine
}

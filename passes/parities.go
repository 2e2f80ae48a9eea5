package passes

import (
	"math"
	"math/rand/v2"

	"example.com/circ2qasm/ir"
)

// parityMerger merges rz gates that see the same parity, on whichever qubits and however far apart.
//
// In a sum over paths, each gate that makes a superposition gives its qubit a new binary variable,
// and cx adds one qubit's variables to another's. An rz only weights a path by the parity on its
// qubit, so two on one parity add up.
type parityMerger struct {
	link
	random     *rand.PCG
	fromZero   bool
	wires      []wire
	ring       []heldGate
	first, end int
	latest     []int // by a hash of the parity: the number of the last rz on it
}

// parity stands for a set of variables by the xor of a random label for each.
// Two sets share a label with probability 2^-128.
type parity [2]uint64

type wire struct {
	parity  parity
	flipped bool
}

type heldGate struct {
	ir.Gate
	wire
	lost float64
}

const paritySlots = 2 * window

func newParityMerger(l link, opts Options) stage {
	return &parityMerger{link: l, random: rand.NewPCG(1, 1), fromZero: opts.FromZero, first: 1, end: 1}
}

func (p *parityMerger) fresh() wire {
	return wire{parity: parity{p.random.Uint64(), p.random.Uint64()}}
}

func (p *parityMerger) put(g ir.Gate) {
	for len(p.wires) <= int(max(g.Q[0], g.Q[1])) {
		if p.wires = append(p.wires, wire{}); !p.fromZero {
			p.wires[len(p.wires)-1] = p.fresh()
		}
	}
	switch w := &p.wires[g.Q[0]]; {
	case g.Kind == ir.CX:
		if *w == (wire{}) {
			return // the control is always 0
		}
		target := &p.wires[g.Q[1]]
		*target = wire{parity{target.parity[0] ^ w.parity[0], target.parity[1] ^ w.parity[1]}, target.flipped != w.flipped}
	case g.Kind == ir.RZ:
		if p.merge(g.Angle, *w) {
			p.spare++
			return
		}
	case math.Abs(g.Angle) == 1: // x or y, but for a phase
		w.flipped = !w.flipped
	default:
		*w = p.fresh()
	}
	if p.end-p.first == window {
		p.release()
	}
	if len(p.ring) < window {
		p.ring = append(withRoom(p.ring, window), heldGate{})
	}
	*p.held(p.end) = heldGate{Gate: g, wire: p.wires[g.Q[0]]}
	p.end++
}

func (p *parityMerger) held(number int) *heldGate { return &p.ring[uint(number-1)%window] }

// merge adds an rz to an earlier one, or else notes that it is the next gate to be held.
func (p *parityMerger) merge(angle float64, on wire) bool {
	if on.flipped {
		angle = -angle
	}
	if on.parity == (parity{}) {
		p.addPhase(-angle / 2)
		return true
	}
	if p.latest == nil {
		p.latest = make([]int, paritySlots)
	}
	slot := &p.latest[on.parity[0]%paritySlots]
	if *slot < p.first || p.held(*slot).parity != on.parity {
		*slot = p.end
		return false
	}
	earlier := p.held(*slot)
	if earlier.flipped {
		angle = -angle
	}
	accumulate(&earlier.Angle, &earlier.lost, angle)
	p.reduce(&earlier.Angle)
	return true
}

func (p *parityMerger) release() {
	p.next(p.held(p.first).Gate)
	p.first++
}

func (p *parityMerger) flush() {
	for p.first < p.end {
		p.release()
	}
}

package passes

import (
	"math"

	"example.com/circ2qasm/ir"
)

const (
	window   = 1 << 13 // gates held back for later ones to meet
	lookBack = 16      // commuting gates that a gate may pass on each of its qubits
)

// canceller merges rotations about one axis and cancels pairs of h and of cx,
// looking back through gates that commute.
type canceller struct {
	link
	ring       []node
	first, end int // the numbers of the oldest node held and of the next to come; 0 is no node
	last       perQubit[int]
}

// node is a gate in the doubly linked list of each of its qubits.
type node struct {
	ir.Gate
	before, after [2]int
	lost          float64 // what rounding took from the angle
	removed       bool
}

func newCanceller(l link, _ Options) stage { return &canceller{link: l, first: 1, end: 1} }

func (c *canceller) node(number int) *node { return &c.ring[uint(number-1)%window] }

// side says which of the node's two lists belongs to qubit.
func (n *node) side(qubit int32) int {
	if n.Q[0] == qubit {
		return 0
	}
	return 1
}

// axis is the rotation that the gate commutes with on qubit, or its own kind if there is none.
func axis(g ir.Gate, qubit int32) ir.Kind {
	switch {
	case g.Kind != ir.CX:
		return g.Kind
	case g.Q[0] == qubit:
		return ir.RZ
	}
	return ir.RX
}

func (c *canceller) put(g ir.Gate) {
	twin := c.findTwin(g, g.Q[0])
	if twin != 0 && g.Kind == ir.CX && c.findTwin(g, g.Q[1]) != twin {
		twin = 0
	}
	switch hasAngle := g.Kind.Row().HasAngle; {
	case twin == 0:
		if !hasAngle || !c.vanishes(&g) {
			c.push(g)
			return
		}
	case hasAngle:
		n := c.node(twin)
		if accumulate(&n.Angle, &n.lost, g.Angle); c.vanishes(&n.Gate) {
			c.remove(twin)
		}
	default:
		c.remove(twin)
	}
	c.spare += oneQubitGates[g.Kind]
}

// findTwin returns the latest gate of g's kind and qubits that g can reach along qubit, or 0.
func (c *canceller) findTwin(g ir.Gate, qubit int32) int {
	number, along := *c.last.at(qubit), axis(g, qubit)
	for steps := 0; number >= c.first && steps < lookBack; steps++ {
		n := c.node(number)
		if n.Kind == g.Kind && n.Q[0] == g.Q[0] && (g.Kind != ir.CX || n.Q[1] == g.Q[1]) {
			return number
		}
		if axis(n.Gate, qubit) != along {
			break
		}
		number = n.before[n.side(qubit)]
	}
	return 0
}

// vanishes reduces a rotation's angle to [-1, 1], and reports whether it may be dropped.
// Angles that are only rounding noise go too, while together they stay well inside ir.Rounding.
func (c *canceller) vanishes(g *ir.Gate) bool {
	const noise = 1e-15
	c.reduce(&g.Angle)
	return math.Abs(g.Angle) <= noise && c.affordTurn(g.Angle)
}

func (c *canceller) push(g ir.Gate) {
	if c.end-c.first == window {
		c.release()
	}
	if len(c.ring) < window {
		c.ring = append(withRoom(c.ring, window), node{})
	}
	n := c.node(c.end)
	*n = node{Gate: g}
	for side, qubit := range g.Q[:g.Arity()] {
		last := c.last.at(qubit)
		if n.before[side] = *last; *last >= c.first {
			previous := c.node(*last)
			previous.after[previous.side(qubit)] = c.end
		}
		*last = c.end
	}
	c.end++
}

func (c *canceller) remove(number int) {
	n := c.node(number)
	n.removed = true
	c.spare += oneQubitGates[n.Kind]
	for side, qubit := range n.Q[:n.Arity()] {
		before, after := n.before[side], n.after[side]
		if before >= c.first {
			previous := c.node(before)
			previous.after[previous.side(qubit)] = after
		}
		if after == 0 {
			*c.last.at(qubit) = before
		} else {
			following := c.node(after)
			following.before[following.side(qubit)] = before
		}
	}
}

// release hands on the oldest gate.
func (c *canceller) release() {
	if n := c.node(c.first); !n.removed {
		c.next(n.Gate)
	}
	c.first++
}

func (c *canceller) flush() {
	for c.first < c.end {
		c.release()
	}
}

package passes

import (
	"math"

	"example.com/circ2qasm/ir"
	"example.com/circ2qasm/ir/target"
)

// basisChanger rewrites one-qubit gates, cx and rzz on live couplers as an IBM device's rz, sx, x and entangler.
// It holds one matrix for each qubit, and carries a last turn about z through any gate that lets it pass.
type basisChanger struct {
	link
	device *target.Device
	freeRX bool
	held   []ir.Matrix
}

var hadamard, quarterBack = matrixOf(ir.H, 0), matrixOf(ir.Sdg, 0)

func (c *basisChanger) apply(m ir.Matrix, qubits ...int32) {
	for _, q := range qubits {
		for int(q) >= len(c.held) {
			c.held = append(c.held, identity)
		}
		c.held[q] = m.Times(c.held[q])
	}
}

func (c *basisChanger) put(g ir.Gate) {
	a, b := g.Q[0], g.Q[1]
	switch {
	case g.Kind == ir.CX:
		c.apply(hadamard, b)
		c.putCZ(a, b)
		c.apply(hadamard, b)
	case g.Kind != ir.RZZ:
		c.apply(matrixOf(g.Kind, g.Angle), a)
	case g.Angle == 0.5: // rzz(pi/2) = exp(-i pi/4) (s x s) cz
		c.putCZ(a, b)
		c.apply(quarterBack.Adjoint(), a, b)
		c.addPhase(-0.25)
	case c.device.Allows(ir.RZZ, int(a), int(b)):
		c.putDiagonal(g)
	case c.device.Allows(ir.RZZ, int(b), int(a)):
		c.putDiagonal(ir.NewRotation(ir.RZZ, g.Angle, int(b), int(a)))
	default:
		for _, part := range g.Kind.Row().Decompose(g.Angle) {
			c.put(part.On([]int{int(a), int(b)}))
		}
	}
}

// putCZ starts from cz because that is symmetric, and so suits a coupler that points either way.
func (c *basisChanger) putCZ(a, b int32) {
	kind, ok := c.device.EntanglerOn(int(a), int(b))
	if !ok {
		a, b = b, a
		kind, _ = c.device.EntanglerOn(int(a), int(b))
	}
	g := ir.Gate{Kind: kind, Q: [3]int32{a, b}}
	if kind == ir.CZ {
		c.putDiagonal(g)
		return
	}
	c.apply(hadamard, b)
	if kind == ir.ECR { // cx = x_a ecr sdg_a rx_b(-pi/2)
		c.apply(quarterBack, a)
		c.apply(matrixOf(ir.RX, -0.5), b)
	}
	turn := c.pulses(a)
	c.turn(b, c.pulses(b))
	c.next(g)
	if kind == ir.ECR { // which reverses z on its first qubit, as x does
		c.apply(matrixOf(ir.X, 0), a)
	}
	c.apply(matrixOf(ir.RZ, turn), a)
	c.apply(hadamard, b)
}

func (c *basisChanger) putDiagonal(g ir.Gate) {
	for _, q := range g.Q[:2] {
		c.apply(matrixOf(ir.RZ, c.pulses(q)), q)
	}
	c.next(g)
}

// pulses writes what is held for a qubit, but for a last turn about z, whose angle it returns.
func (c *basisChanger) pulses(qubit int32) (carried float64) {
	c.apply(identity, qubit)
	first, middle, last, phase := c.held[qubit].Euler()
	c.held[qubit] = identity
	c.addPhase(phase)
	pulse := func(before float64, kind ir.Kind, angle, lacked float64) {
		c.turn(qubit, before)
		c.next(ir.Gate{Kind: kind, Q: [3]int32{qubit}, Angle: angle})
		c.addPhase(lacked)
	}
	// ry(m) = rz(1/2) rx(m) rz(-1/2) = rz(1) rx(1/2) rz(m-1) rx(1/2), and sx and x are rx but for a phase.
	switch middle = c.snapped(middle); {
	case middle == 0:
		return first + last
	case middle == 1:
		pulse(0, ir.X, 0, -0.5)
		return last - first + 1
	case middle == 0.5:
		pulse(first-0.5, ir.SX, 0, -0.25)
	case c.freeRX:
		pulse(first-0.5, ir.RX, middle, 0)
	default:
		pulse(first, ir.SX, 0, -0.25)
		pulse(middle-1, ir.SX, 0, -0.25)
		return last + 1
	}
	return last + 0.5
}

// turn writes an rz, with its angle in (0, 2). A whole turn is -1.
func (c *basisChanger) turn(qubit int32, angle float64) {
	angle = c.snapped(angle)
	turns := math.Floor(angle / 2)
	c.addPhase(turns)
	switch angle -= 2 * turns; angle {
	case 0:
	case 2:
		c.addPhase(1)
	default:
		c.next(ir.Gate{Kind: ir.RZ, Q: [3]int32{qubit}, Angle: angle})
	}
}

// snapped takes the rounding error off a multiple of pi/4.
func (c *basisChanger) snapped(angle float64) float64 {
	if exact := math.Round(4*angle) / 4; math.Abs(angle-exact) <= nearlyExact && c.affordTurn(angle-exact) {
		return exact
	}
	return angle
}

func (c *basisChanger) flush() {
	for qubit := range c.held {
		c.turn(int32(qubit), c.pulses(int32(qubit)))
	}
}

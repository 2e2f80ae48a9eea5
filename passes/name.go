package passes

import (
	"math"

	"example.com/circ2qasm/ir"
)

// namer wraps angles into [0, 2), since some consumers refuse a sign,
// and calls a rotation by its own name where it has one.
type namer struct {
	link
}

func newNamer(l link, _ Options) stage { return namer{l} }

// named holds the gate that a rotation is, up to a phase, by axis and by angle in quarters.
var named = func() (kinds [ir.NumKinds][8]ir.Kind) {
	for _, kind := range []ir.Kind{ir.X, ir.Y, ir.Z, ir.S, ir.Sdg, ir.T, ir.Tdg, ir.SX} {
		rotation, _, _ := ir.Gate{Kind: kind}.AsRotation()
		kinds[rotation.Kind][int(4*rotation.Angle)&7] = kind
	}
	return kinds
}()

func (n namer) put(g ir.Gate) {
	if g.Arity() != 1 || !g.Kind.Row().HasAngle {
		n.next(g)
		return
	}
	// A whole turn is -1.
	turns := math.Floor(g.Angle / 2)
	if g.Angle -= 2 * turns; g.Angle == 2 {
		g.Angle, turns = 0, turns+1
	}
	phase := turns - 2*math.Floor(turns/2)
	if g.Angle == 0 {
		n.addPhase(phase)
		n.spare++
		return
	}
	if quarters := 4 * g.Angle; quarters == math.Trunc(quarters) && named[g.Kind][int(quarters)] != ir.GPhase {
		angle := g.Angle
		g.Kind, g.Angle = named[g.Kind][int(quarters)], 0
		rotation, own, _ := g.AsRotation()
		phase += (angle-rotation.Angle)/2 - own
	}
	n.addPhase(phase)
	n.next(g)
}

func (namer) flush() {}

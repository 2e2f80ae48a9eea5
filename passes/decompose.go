package passes

import (
	"math"

	"example.com/circ2qasm/ir"
)

// decomposer leaves only rx, ry, rz, h and cx.
type decomposer struct {
	link
	fixed [ir.NumKinds][]ir.Gate // the decompositions that take no angle, once met
}

func newDecomposer(l link, _ Options) stage { return &decomposer{link: l} }

func (d *decomposer) put(g ir.Gate) {
	if g.Kind == ir.CP && math.Abs(math.Remainder(g.Angle, 2)) == 1 {
		g.Kind, g.Angle = ir.CZ, 0
		d.spare += oneQubitGates[ir.CP] - oneQubitGates[ir.CZ]
	}
	row := g.Kind.Row()
	if g.Kind == ir.GPhase {
		d.addPhase(g.Angle)
		return
	}
	if row.Decompose == nil {
		g, phase, _ := g.AsRotation()
		d.addPhase(phase)
		d.next(g)
		return
	}
	parts := d.fixed[g.Kind]
	if parts == nil {
		if parts = row.Decompose(g.Angle); !row.HasAngle {
			d.fixed[g.Kind] = parts
		}
	}
	wires := []int{int(g.Q[0]), int(g.Q[1]), int(g.Q[2])}
	for _, part := range parts {
		d.put(part.On(wires))
	}
}

func (*decomposer) flush() {}

package passes

import "example.com/circ2qasm/ir"

// knownBits follows the qubits that are still in a basis state, starting from all 0,
// and removes the controls and phases that this decides. It keeps only the first column of the unitary.
type knownBits struct {
	next func(ir.Gate)
	bits perQubit[bit]
}

type bit uint8

const (
	zero bit = iota
	one
	unknown
)

func newKnownBits(next func(ir.Gate)) stage { return &knownBits{next: next} }

var withoutControl = map[ir.Kind]ir.Kind{
	ir.CX: ir.X, ir.CY: ir.Y, ir.CZ: ir.Z, ir.CH: ir.H, ir.CP: ir.P, ir.CRX: ir.RX, ir.CRY: ir.RY, ir.CRZ: ir.RZ,
	ir.CCX: ir.CX, ir.CSwap: ir.Swap,
}

func (k *knownBits) put(g ir.Gate) {
	switch {
	case g.Arity() == 0:
		k.next(g)
		return
	case g.Arity() == 1:
		k.putOneQubit(g)
		return
	case g.Kind == ir.RCCX && k.putRelativeToffoli(g):
		return
	case (g.Kind == ir.CCX || g.Kind == ir.CZ || g.Kind == ir.CP) && *k.bits.at(g.Q[1]) != unknown:
		g.Q[0], g.Q[1] = g.Q[1], g.Q[0] // these are symmetric in their first two qubits
	}
	plain, hasControl := withoutControl[g.Kind]
	if control := *k.bits.at(g.Q[0]); hasControl && control != unknown {
		if control == one {
			k.put(ir.Gate{Kind: plain, Q: [3]int32{g.Q[1], g.Q[2]}, Angle: g.Angle})
		}
		return
	}
	for _, q := range g.Q[:g.Arity()] {
		*k.bits.at(q) = unknown
	}
	k.next(g)
}

func (k *knownBits) putOneQubit(g ir.Gate) {
	if value := k.bits.at(g.Q[0]); *value != unknown {
		switch m := g.Kind.Row().Matrix(g.Angle); {
		case m[1] == 0:
			putPhase(k.next, ir.Arg(m[3**value]))
			return
		case m[0] == 0:
			*value ^= one
		default:
			*value = unknown
		}
	}
	k.next(g)
}

// putRelativeToffoli uses that, where its first qubit is 1, the gate is x or z as the second is 1 or 0.
func (k *knownBits) putRelativeToffoli(g ir.Gate) (done bool) {
	first, second, target := int(g.Q[0]), int(g.Q[1]), int(g.Q[2])
	switch a, b := *k.bits.at(g.Q[0]), *k.bits.at(g.Q[1]); {
	case a == zero:
	case b == zero:
		k.put(ir.NewGate(ir.CZ, first, target))
	case b == one:
		k.put(ir.NewGate(ir.CX, first, target))
	case a == one:
		k.put(ir.NewGate(ir.Z, target))
		k.put(ir.NewGate(ir.CY, second, target))
		k.put(ir.NewGate(ir.Sdg, second))
	default:
		return false
	}
	return true
}

func (*knownBits) flush() {}

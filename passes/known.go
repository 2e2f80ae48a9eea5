package passes

import "example.com/circ2qasm/ir"

// knownBits follows the qubits that are still in a basis state, starting from all 0,
// and removes the controls and phases that this decides. It keeps only the first column of the unitary.
type knownBits struct {
	link
	bits perQubit[bit]
}

type bit uint8

const (
	zero bit = iota
	one
	unknown
)

func newKnownBits(l link, _ Options) stage { return &knownBits{link: l} }

var withoutControl = [ir.NumKinds]ir.Kind{
	ir.CX: ir.X, ir.CY: ir.Y, ir.CZ: ir.Z, ir.CH: ir.H, ir.CP: ir.P, ir.CRX: ir.RX, ir.CRY: ir.RY, ir.CRZ: ir.RZ,
	ir.CCX: ir.CX, ir.CSwap: ir.Swap,
}

func (k *knownBits) put(g ir.Gate) {
	k.bits.at(max(g.Q[0], g.Q[1], g.Q[2]))
	k.spare += oneQubitGates[g.Kind]
	k.simplify(g)
}

func (k *knownBits) emit(g ir.Gate) {
	k.spare -= oneQubitGates[g.Kind]
	k.next(g)
}

func (k *knownBits) simplify(g ir.Gate) {
	switch {
	case g.Arity() == 0:
		k.emit(g)
		return
	case g.Arity() == 1:
		k.putOneQubit(g)
		return
	case g.Kind == ir.Swap:
		k.putSwap(int(g.Q[0]), int(g.Q[1]))
		return
	case g.Kind == ir.RCCX && k.putRelativeToffoli(g):
		return
	case g.Kind == ir.CRZ && k.bits[g.Q[1]] != unknown:
		k.simplify(ir.NewRotation(ir.P, g.Angle*(float64(k.bits[g.Q[1]])-0.5), int(g.Q[0])))
		return
	case (g.Kind == ir.CCX || g.Kind == ir.CZ || g.Kind == ir.CP) && k.bits[g.Q[1]] < k.bits[g.Q[0]]:
		g.Q[0], g.Q[1] = g.Q[1], g.Q[0] // these are symmetric in their first two qubits
	}
	switch plain, control := withoutControl[g.Kind], k.bits[g.Q[0]]; {
	case plain == ir.GPhase || control == unknown:
		for _, q := range g.Q[:g.Arity()] {
			k.bits[q] = unknown
		}
		k.emit(g)
	case control == zero:
	case g.Kind == ir.CX && k.spare < 1:
		if k.bits[g.Q[1]] != unknown {
			k.bits[g.Q[1]] ^= one
		}
		k.emit(g)
	default:
		k.simplify(ir.Gate{Kind: plain, Q: [3]int32{g.Q[1], g.Q[2]}, Angle: g.Angle})
	}
}

// putSwap starts with the cx whose control is better known, which may then do nothing.
func (k *knownBits) putSwap(a, b int) {
	if k.bits[b] < k.bits[a] {
		a, b = b, a
	}
	first, second := k.bits[a], k.bits[b]
	if first == second && first != unknown {
		return
	}
	k.simplify(ir.NewGate(ir.CX, a, b))
	k.simplify(ir.NewGate(ir.CX, b, a))
	k.simplify(ir.NewGate(ir.CX, a, b))
	k.bits[a], k.bits[b] = second, first
}

func (k *knownBits) putOneQubit(g ir.Gate) {
	if value := &k.bits[g.Q[0]]; *value != unknown {
		switch m := g.Kind.Row().Matrix(g.Angle); {
		case m[1] == 0:
			k.addPhase(ir.Arg(m[3**value]))
			return
		case m[0] == 0:
			*value ^= one
		default:
			*value = unknown
		}
	}
	k.emit(g)
}

// putRelativeToffoli uses that, where its first qubit is 1, the gate is x or z as the second is 1 or 0.
func (k *knownBits) putRelativeToffoli(g ir.Gate) (done bool) {
	first, second, target := int(g.Q[0]), int(g.Q[1]), int(g.Q[2])
	switch a, b := k.bits[g.Q[0]], k.bits[g.Q[1]]; {
	case a == zero:
	case b == zero:
		k.simplify(ir.NewGate(ir.CZ, first, target))
	case b == one:
		k.simplify(ir.NewGate(ir.CX, first, target))
	case a == one:
		k.simplify(ir.NewGate(ir.Z, target))
		k.simplify(ir.NewGate(ir.CY, second, target))
		k.simplify(ir.NewGate(ir.Sdg, second))
	default:
		return false
	}
	return true
}

func (*knownBits) flush() {}

package passes

import (
	"math"

	"example.com/circ2qasm/internal/numeric/kak"
	"example.com/circ2qasm/ir"
)

// blockRewriter gathers each run of gates on one pair of qubits, from its first cx on,
// and builds it anew from its matrix where that takes fewer cx.
type blockRewriter struct {
	link
	fewRotations bool
	open         perQubit[*block]
	unused       []*block
	space        []ir.Gate
}

type block struct {
	qubits [2]int32
	gates  []ir.Gate
	cx     int
}

// longestBlock bounds what is held back for one pair.
const longestBlock = 256

func newBlockRewriter(l link, opts Options) stage {
	return &blockRewriter{link: l, fewRotations: opts.FewRotations}
}

func (r *blockRewriter) put(g ir.Gate) {
	r.open.at(max(g.Q[0], g.Q[1]))
	b := r.open[g.Q[0]]
	if g.Kind == ir.CX {
		if b == nil || b != r.open[g.Q[1]] {
			r.release(b)
			r.release(r.open[g.Q[1]])
			b = r.start(g.Q[0], g.Q[1])
		}
		b.cx++
	}
	if b == nil {
		r.next(g)
	} else if b.gates = append(b.gates, g); len(b.gates) == longestBlock {
		r.release(b)
	}
}

func (r *blockRewriter) start(low, high int32) *block {
	if len(r.unused) == 0 {
		r.unused = append(r.unused, new(block))
	}
	b := r.unused[len(r.unused)-1]
	r.unused = r.unused[:len(r.unused)-1]
	b.qubits, b.gates, b.cx = [2]int32{low, high}, b.gates[:0], 0
	r.open[low], r.open[high] = b, b
	return b
}

func (r *blockRewriter) release(b *block) {
	if b == nil {
		return
	}
	gates := b.gates
	if b.mayGain() {
		gates = r.rewritten(b)
	}
	for _, g := range gates {
		r.next(g)
	}
	r.open[b.qubits[0]], r.open[b.qubits[1]] = nil, nil
	r.unused = append(r.unused, b)
}

// mayGain rules out the commonest blocks without arithmetic: one cx,
// and two around a single rotation that is not a Clifford gate.
func (b *block) mayGain() bool {
	if b.cx != 2 {
		return b.cx > 2
	}
	if len(b.gates) < 3 || b.gates[1].Kind == ir.CX || b.gates[2] != b.gates[0] {
		return true
	}
	halves := 2 * b.gates[1].Angle
	return math.Abs(halves-math.Round(halves)) <= 2*kak.Tolerance
}

// rewritten returns the block's gates, or better ones.
func (r *blockRewriter) rewritten(b *block) []ir.Gate {
	u := b.matrixOf(b.gates)
	if kak.Cost(&u) >= b.cx {
		return b.gates
	}
	circuit := kak.Decompose(&u)
	gates, phase := b.appendCircuit(r.space[:0], &circuit)
	r.space = gates
	added := (len(gates) - circuit.CX) - (len(b.gates) - b.cx)
	if added > r.spare || r.fewRotations && generalAngles(gates) > generalAngles(b.gates) || !r.afford(distance(u, b.matrixOf(gates), phase)) {
		return b.gates
	}
	r.spare -= added
	r.addPhase(phase)
	return gates
}

// matrixOf multiplies out gates on the block's qubits, the first of which is the low bit.
func (b *block) matrixOf(gates []ir.Gate) kak.Matrix {
	u := kak.Matrix{0: 1, 5: 1, 10: 1, 15: 1}
	for _, g := range gates {
		own, other := 4, 8 // how far apart the rows are that differ in each qubit
		if g.Q[0] != b.qubits[0] {
			own, other = other, own
		}
		if g.Kind == ir.CX {
			for at := own; at < own+4; at++ {
				u[at], u[at+other] = u[at+other], u[at]
			}
			continue
		}
		m := g.Kind.Row().Matrix(g.Angle)
		for _, at := range [...]int{0, 1, 2, 3, other, other + 1, other + 2, other + 3} {
			u[at], u[at+own] = m[0]*u[at]+m[1]*u[at+own], m[2]*u[at]+m[3]*u[at+own]
		}
	}
	return u
}

// distance is the Frobenius norm of u - exp(i*pi*phase) * v.
func distance(u, v kak.Matrix, phase float64) float64 {
	sum, factor := 0.0, ir.Phase(phase)
	for i := range u {
		d := u[i] - factor*v[i]
		sum += real(d)*real(d) + imag(d)*imag(d)
	}
	return math.Sqrt(sum)
}

// appendCircuit appends the gates of c, and returns the global phase that they lack.
// A last rz on the control, or rx on the target, passes through the cx to join the next layer.
func (b *block) appendCircuit(gates []ir.Gate, c *kak.Circuit) (result []ir.Gate, phase float64) {
	carried := [2]ir.Matrix{{1, 0, 0, 1}, {1, 0, 0, 1}}
	for layer, pair := range c.Layers[:c.CX+1] {
		for side, qubit := range b.qubits {
			start, m := len(gates), ir.Matrix(pair[side]).Times(carried[side])
			var lacked float64
			if side == 0 {
				gates, lacked, _ = appendEuler(gates, m, qubit)
			} else {
				gates, lacked = appendEulerAboutX(gates, m, qubit)
			}
			phase, carried[side] = math.Remainder(phase+lacked, 2), ir.Matrix{1, 0, 0, 1}
			if last := len(gates) - 1; layer < c.CX && last >= start && gates[last].Kind == [2]ir.Kind{ir.RZ, ir.RX}[side] {
				gates, carried[side] = gates[:last], productOf(gates[last:])
			}
		}
		if layer < c.CX {
			gates = append(gates, ir.Gate{Kind: ir.CX, Q: [3]int32{b.qubits[0], b.qubits[1]}})
		}
	}
	return gates, phase
}

// appendEulerAboutX is appendEuler with x as the outer axis: h exchanges x and z, and reverses y.
func appendEulerAboutX(gates []ir.Gate, m ir.Matrix, qubit int32) (result []ir.Gate, phase float64) {
	start := len(gates)
	gates, phase, _ = appendEuler(gates, ir.Matrix{1, 1, 1, -1}.Times(m).Times(ir.Matrix{0.5, 0.5, 0.5, -0.5}), qubit)
	for i := start; i < len(gates); i++ {
		switch g := &gates[i]; g.Kind {
		case ir.RX:
			g.Kind = ir.RZ
		case ir.RZ:
			g.Kind = ir.RX
		default:
			g.Angle = -g.Angle
		}
	}
	return gates, phase
}

func (r *blockRewriter) flush() {
	for qubit := range r.open {
		r.release(r.open[qubit])
	}
}

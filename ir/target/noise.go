package target

import (
	"math"

	"example.com/circ2qasm/ir"
)

// Noise holds the chance that each operation of a machine goes wrong. A turn about z costs nothing.
type Noise struct {
	OneQubit, TwoQubit, Readout float64 // typical values, for whatever the tables below lack

	OneQubitOn, ReadoutOn map[int]float64
	TwoQubitOn            map[[2]int]float64 // the lower qubit first
}

func errorOf[K comparable](table map[K]float64, key K, typical float64) float64 {
	if own, ok := table[key]; ok {
		return own
	}
	return typical
}

// Between is the error of a two-qubit gate on a and b.
func (n *Noise) Between(a, b int) float64 {
	return errorOf(n.TwoQubitOn, unordered(a, b), n.TwoQubit)
}

// Pulse is the error of a one-qubit gate.
func (n *Noise) Pulse(qubit int) float64 { return errorOf(n.OneQubitOn, qubit, n.OneQubit) }

// Reading is the error of measuring a qubit.
func (n *Noise) Reading(qubit int) float64 { return errorOf(n.ReadoutOn, qubit, n.Readout) }

// Typical is the chance that so many typical gates and measurements all go right.
func (n *Noise) Typical(twoQubit, oneQubit, measured float64) float64 {
	fidelity := math.Pow(1-n.TwoQubit, twoQubit) * math.Pow(1-n.OneQubit, oneQubit)
	return fidelity * math.Pow(1-n.Readout, measured)
}

// Meter estimates the fidelity of a stream of native gates: the chance that none of them, and no
// measurement, goes wrong. It leaves out the decay of idle qubits, and crosstalk.
type Meter struct {
	Noise *Noise
	loss  float64 // minus the logarithm of the fidelity
}

// Put accounts for one gate.
func (m *Meter) Put(g ir.Gate) {
	switch {
	case g.Arity() == 2:
		m.loss -= math.Log1p(-m.Noise.Between(int(g.Q[0]), int(g.Q[1])))
	case g.Arity() == 1 && g.Kind != ir.RZ:
		m.loss -= math.Log1p(-m.Noise.Pulse(int(g.Q[0])))
	}
}

// Measure accounts for reading the qubits.
func (m *Meter) Measure(qubits ...int) {
	for _, qubit := range qubits {
		m.loss -= math.Log1p(-m.Noise.Reading(qubit))
	}
}

// Fidelity is the estimate so far.
func (m *Meter) Fidelity() float64 { return math.Exp(-m.loss) }

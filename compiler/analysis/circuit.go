package analysis

import (
	"math/cmplx"
	"slices"

	"example.com/circ2qasm/backend/sim"
	"example.com/circ2qasm/internal/numeric"
	"example.com/circ2qasm/ir"
	"example.com/circ2qasm/ir/operator"
)

func (a *Analyzer) circuitLinear(n *operator.Circuit) *linear {
	const perTerm = 100 // for passing an amplitude to the simulator and back
	backward := &ir.Program{Qubits: n.Program.Qubits, Gates: ir.Inverted(n.Program.Gates), Controls: map[int][]ir.Control{}}
	for place, controls := range n.Program.Controls {
		backward.Controls[len(backward.Gates)-1-place] = controls
	}
	circuits := map[bool]*sim.Circuit{}
	for adjoint, program := range map[bool]*ir.Program{false: n.Program, true: backward} {
		var err error
		if circuits[adjoint], err = sim.Compile(a.ctx, program, sim.Options{}); err != nil {
			return nil
		}
	}
	m := &linear{rows: 1 << n.Program.Qubits, norm: 1, err: epsilon * float64(4+len(backward.Gates)) / 4}
	m.cost = circuits[false].DenseWork() + perTerm*float64(m.rows)
	var terms []sim.Term // made once, since each holds a big index
	m.apply = func(x []complex128, adjoint bool) []complex128 {
		y, norm := make([]complex128, len(x)), numeric.Norm2(x)
		if norm == 0 {
			return y
		}
		if terms == nil {
			terms = sim.Vector(slices.Repeat([]complex128{1}, len(x)))
		}
		input := make([]sim.Term, 0, len(x))
		for i, v := range x {
			if v != 0 {
				input = append(input, sim.Term{Index: terms[i].Index, Amplitude: numeric.Over(v, norm)})
			}
		}
		state, err := circuits[adjoint].Apply(a.ctx, nil, input)
		var amplitudes []complex128
		if err == nil {
			amplitudes, err = state.Amplitudes()
		}
		if err != nil {
			return slices.Repeat([]complex128{cmplx.NaN()}, len(x)) // every bound drawn from it is "unknown"
		}
		for i, v := range amplitudes {
			y[i] = scale(v, norm)
		}
		return y
	}
	return m
}

func (a *Analyzer) circuitTable(n *operator.Circuit) *table {
	m := a.circuitLinear(n)
	if m == nil {
		return nil
	}
	t := &table{rows: m.rows, data: make([]complex128, m.rows*m.rows), err: m.err, largest: 1}
	for k := range m.rows {
		for i, v := range m.column(k) {
			t.data[i*m.rows+k] = v
		}
	}
	return t
}

func (m *linear) column(k int) []complex128 {
	x := make([]complex128, m.rows)
	x[k] = 1
	return m.apply(x, false)
}

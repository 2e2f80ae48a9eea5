package dense

import (
	"math"
	"math/rand/v2"
	"slices"

	"gonum.org/v1/gonum/floats"

	"example.com/circ2qasm/internal/numeric/linalg"
	"example.com/circ2qasm/ir"
)

// mostFitted is the most qubits of a state that is fitted.
const mostFitted = 5

// fittedCost is the cx in which a state on so few qubits can usually be had.
// Counting degrees of freedom gives at least 6 on four qubits, and 13 on five.
func fittedCost(qubits int, isReal bool) int {
	if isReal {
		return [...]int{0, 0, 1, 3, 7, 14}[qubits]
	}
	return [...]int{0, 0, 1, 3, 7, 15}[qubits]
}

// layouts lists, by the number of qubits, the pairs that are linked in turn.
var layouts = map[int][][2]int{
	3: {{0, 1}, {1, 2}, {0, 2}},
	4: {{0, 1}, {2, 3}, {0, 2}, {1, 3}, {0, 3}, {1, 2}},
	5: {{1, 4}, {2, 3}, {0, 2}, {3, 4}, {1, 3}, {0, 4}, {2, 4}, {0, 1}, {0, 3}, {1, 2}},
}

// fit returns a circuit that prepares a small state, or nil. Its cz are placed beforehand, with a few more
// rotations between them than the state has degrees of freedom, and the angles are solved for from fixed starts.
func fit(s state, isReal bool) *script {
	qubits, rng := len(s.wires), rand.New(rand.NewPCG(1, 1))
	const starts, spare = 4, 2
	least := fittedCost(qubits, isReal)
	for links := least; links < int(unfittedCost(qubits, isReal)) && links <= least+spare; links++ {
		for start := range starts {
			// On three qubits, real gates do not reach every real state with so few cx.
			if a := newAnsatz(qubits, 1, links, isReal && (qubits > 3 || start == 0), rng); a.solve(s.amplitudes) {
				return a.script(links, s.wires)
			}
		}
	}
	return nil
}

// fittedUnitaryCost is the cx in which a unitary on three qubits is fitted. Its degrees of freedom ask for 14.
const fittedUnitaryCost = 15

// fitUnitary returns a circuit for a unitary on three qubits with fewer than toBeat cx, or nil.
func fitUnitary(u *linalg.Matrix, toBeat int) *script {
	const starts = 3
	want, rng := normalized(transposed(u).Data), rand.New(rand.NewPCG(1, 1))
	for links := fittedUnitaryCost; links < min(toBeat, fittedUnitaryCost+2); links++ {
		for range starts {
			if a := newAnsatz(3, u.Cols, links, false, rng); a.solve(want) {
				return a.script(links, ir.Span(0, 3))
			}
		}
	}
	return nil
}

// An ansatz is a circuit of ry, rz, cz and a global phase, whose angles are unknown.
type ansatz struct {
	gates          []ir.Gate
	qubits, inputs int // the state is the images of the first so many basis states, end to end
	// table has a row for each real part of an amplitude and then, unless all gates are real, for each imaginary part.
	// Its first column is the state, and the others are the derivatives by the half angles, in radians.
	table [][]float64
	// products and factor are the upper triangles of table times its transpose, and of the space to solve with that.
	products, factor []float64
}

func newAnsatz(qubits, inputs, links int, isReal bool, rng *rand.Rand) *ansatz {
	a := &ansatz{qubits: qubits, inputs: inputs, table: make([][]float64, inputs<<qubits)}
	for wire := range qubitsOf(inputs) {
		a.gates = append(a.gates, ir.NewRotation(ir.RZ, 4*rng.Float64(), wire))
	}
	rotate := func(wires ...int) {
		for _, wire := range wires {
			a.gates = append(a.gates, ir.NewRotation(ir.RY, 4*rng.Float64(), wire))
			if !isReal {
				a.gates = append(a.gates, ir.NewRotation(ir.RZ, 4*rng.Float64(), wire))
			}
		}
	}
	rotate(ir.Span(0, qubits)...)
	for i := range links {
		pair := layouts[qubits][i%len(layouts[qubits])]
		a.gates = append(a.gates, ir.NewGate(ir.CZ, pair[:]...))
		rotate(pair[:]...)
	}
	if !isReal {
		a.gates, a.table = append(a.gates, ir.NewRotation(ir.GPhase, 0)), make([][]float64, 2*inputs<<qubits)
	}
	for i := range a.table {
		a.table[i] = make([]float64, 1+len(a.gates)-links)
	}
	a.products, a.factor = make([]float64, len(a.table)*len(a.table)), make([]float64, len(a.table)*len(a.table))
	return a
}

func (a *ansatz) script(links int, wires []int) *script {
	s, gates := &script{}, mapped(a.gates, func(g ir.Gate) ir.Gate { return g.On(wires) })
	s.add(links, func(b *ir.Builder) { b.Add(gates...) })
	return s
}

// run fills in the table, or only its first column, and returns how far the state is from want.
func (a *ansatz) run(gates []ir.Gate, want []complex128, derivatives bool) (miss []float64) {
	for _, row := range a.table {
		row[0] = 0
	}
	for input := range a.inputs {
		a.table[input<<a.qubits+input][0] = 1 / math.Sqrt(float64(a.inputs))
	}
	columns := 1
	for _, g := range gates {
		if g.Kind == ir.CZ {
			for i, row := range a.table {
				if i>>g.Q[0]&(i>>g.Q[1])&1 == 1 {
					floats.Scale(-1, row[:columns])
				}
			}
		} else if a.rotate(g, columns, derivatives); derivatives {
			columns++
		}
	}
	miss = make([]float64, len(a.table))
	for i, row := range a.table {
		if miss[i] = row[0] - real(want[i%len(want)]); i >= len(want) {
			miss[i] = row[0] - imag(want[i-len(want)])
		}
	}
	return miss
}

// rotate applies a gate to the first columns, as plane rotations of pairs of rows, and may add its derivative after them.
func (a *ansatz) rotate(g ir.Gate, columns int, derivative bool) {
	bit, half := a.qubits+qubitsOf(a.inputs), ir.Phase(g.Angle/2)
	switch g.Kind {
	case ir.RY:
		bit = int(g.Q[0])
	case ir.GPhase:
		half *= half
	}
	cos, sin := real(half), imag(half)
	for k := range len(a.table) / 2 {
		low, high := a.table[spread(k, bit)], a.table[spread(k, bit)|1<<bit]
		if g.Kind == ir.RZ && k>>g.Q[0]&1 == 0 {
			low, high = high, low
		}
		first, second := low[:columns], high[:columns]
		for j, x := range first {
			y := second[j]
			first[j], second[j] = cos*x-sin*y, sin*x+cos*y
		}
		if derivative {
			low[columns], high[columns] = -high[0], low[0]
		}
	}
}

// solve moves the angles by the Levenberg-Marquardt method, and reports whether the state is reached.
func (a *ansatz) solve(want []complex128) bool {
	const steps, patience = 150, 12 // the miss must shrink by a fifth in each stretch of patience steps
	damping, mark := 1.0, math.Inf(1)
	var miss []float64 // nil once the gates have moved
	for i := range steps {
		if miss == nil {
			miss = a.linearize(want)
		}
		size := floats.Norm(miss, 2)
		if size <= noise {
			return true
		}
		if i%patience == 0 {
			if size > 0.8*mark {
				break
			}
			mark = size
		}
		if next := a.moved(slices.Clone(miss), damping*size+1e-13); floats.Norm(a.run(next, want, false), 2) < size {
			a.gates, damping, miss = next, damping/2, nil
		} else {
			damping *= 4
		}
	}
	return false
}

// linearize fills in the table and its products, and returns how far the state is from want.
func (a *ansatz) linearize(want []complex128) (miss []float64) {
	miss = a.run(a.gates, want, true)
	for i, row := range a.table {
		for j, other := range a.table[i:] {
			a.products[i*len(miss)+i+j] = floats.Dot(row, other)
		}
	}
	return miss
}

// moved returns the gates after one damped Gauss-Newton step, and destroys miss.
// The state's own column stands in for the one direction in which no angle can move it.
func (a *ansatz) moved(miss []float64, damping float64) []ir.Gate {
	copy(a.factor, a.products)
	for i := range miss {
		a.factor[i*len(miss)+i] += damping
	}
	gates := slices.Clone(a.gates)
	if !solvePositive(symmetric(len(miss), a.factor), miss) {
		return gates
	}
	move := make([]float64, len(a.table[0]))
	for i, row := range a.table {
		floats.AddScaled(move, miss[i]/math.Pi, row)
	}
	for i, g := range gates {
		if g.Kind == ir.CZ {
			continue
		}
		if move = move[1:]; g.Kind == ir.GPhase {
			gates[i].Angle -= move[0]
		} else {
			gates[i].Angle -= 2 * move[0]
		}
	}
	return gates
}

package dense

import (
	"math"
	"math/cmplx"
	"math/rand/v2"
	"slices"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/mat"

	"example.com/circ2qasm/ir"
)

// fit returns a circuit that prepares a small state, or nil. Its cz are placed beforehand, with about as many
// rotations between them as the state has degrees of freedom, and the angles are solved for from fixed starts.
func fit(s state, isReal bool) *script {
	qubits := len(s.wires)
	rng := rand.New(rand.NewPCG(1, 1))
	const starts = 4
	for links := fittedCosts[qubits]; links < int(unfittedCost(qubits, isReal)) && links <= fittedCosts[qubits]+2; links++ {
		for start := range starts {
			// Real gates are quicker to solve for, but do not reach every real state.
			a := newAnsatz(qubits, links, isReal && start < starts/2, rng)
			if a.solve(s.amplitudes) {
				circuit := &script{}
				circuit.add(links, func(b *ir.Builder) {
					for _, g := range a.gates {
						b.Add(g.On(s.wires))
					}
				})
				return circuit
			}
		}
	}
	return nil
}

// An ansatz is a circuit of ry, rz, cz and a global phase, whose angles are unknown.
type ansatz struct {
	gates  []ir.Gate
	isReal bool
}

func newAnsatz(qubits, links int, isReal bool, rng *rand.Rand) *ansatz {
	a := &ansatz{isReal: isReal}
	rotate := func(wire int) {
		a.gates = append(a.gates, ir.NewRotation(ir.RY, 4*rng.Float64(), wire))
		if !isReal {
			a.gates = append(a.gates, ir.NewRotation(ir.RZ, 4*rng.Float64(), wire))
		}
	}
	for wire := range qubits {
		rotate(wire)
	}
	for i := range links {
		first, second := layout(qubits, i)
		a.gates = append(a.gates, ir.NewGate(ir.CZ, first, second))
		rotate(first)
		rotate(second)
	}
	if !isReal {
		a.gates = append(a.gates, ir.NewRotation(ir.GPhase, 0))
	}
	return a
}

// layout places link i in a brick wall on a ring.
func layout(qubits, i int) (first, second int) {
	first = 2 * i
	if qubits%2 == 0 {
		first += first / qubits
	}
	return first % qubits, (first + 1) % qubits
}

// run returns the miss of the ansatz's state, as real numbers. If asked, it adds the derivative by each angle.
func (a *ansatz) run(want []complex128, derivatives bool) (miss []float64, slopes [][]float64) {
	n := len(want)
	states := make([]complex128, n, n*len(a.gates)) // the state, and then its derivatives
	states[0] = 1
	for _, g := range a.gates {
		apply(g, states)
		if derivatives && g.Kind != ir.CZ {
			// Half a turn more is the derivative of a rotation, but for a factor.
			states = append(states, states[:n]...)
			if g.Angle = 1; g.Kind == ir.GPhase {
				g.Angle = 0.5
			}
			apply(g, states[len(states)-n:])
		}
	}
	for k, v := range want {
		states[k] -= v
	}
	for vector := range slices.Chunk(states, n) {
		parts := mapped(vector, func(v complex128) float64 { return real(v) })
		if !a.isReal {
			parts = append(parts, mapped(vector, func(v complex128) float64 { return imag(v) })...)
		}
		slopes = append(slopes, parts)
	}
	return slopes[0], slopes[1:]
}

// apply applies a gate to each of several states that lie end to end.
func apply(g ir.Gate, states []complex128) {
	bit, half := 1<<g.Q[0], ir.Phase(g.Angle/2)
	if g.Kind == ir.GPhase {
		for i := range states {
			states[i] *= half * half
		}
		return
	}
	for start := 0; start < len(states); start += 2 * bit {
		for i := start; i < start+bit; i++ {
			low, high := states[i], states[i+bit]
			switch g.Kind {
			case ir.RY:
				states[i], states[i+bit] = times(low, real(half))-times(high, imag(half)), times(low, imag(half))+times(high, real(half))
			case ir.RZ:
				states[i], states[i+bit] = low*cmplx.Conj(half), high*half
			default:
				if i>>g.Q[1]&1 == 1 {
					states[i+bit] = -high
				}
			}
		}
	}
}

// solve moves the angles by the Levenberg-Marquardt method, and reports whether the state is reached.
func (a *ansatz) solve(want []complex128) bool {
	const steps, patience = 150, 15 // the miss must shrink by a fifth in each stretch of patience steps
	miss, slopes := a.run(want, true)
	damping, mark := 1.0, math.Inf(1)
	for i := range steps {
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
		next := a.moved(miss, slopes, damping*size*size+1e-14)
		if nextMiss, _ := next.run(want, false); floats.Norm(nextMiss, 2) >= size {
			damping *= 4
			continue
		}
		*a, damping = *next, damping/2
		miss, slopes = a.run(want, true)
	}
	return false
}

// moved returns the ansatz after one damped Gauss-Newton step.
func (a *ansatz) moved(miss []float64, slopes [][]float64, damping float64) *ansatz {
	normal, move := mat.NewSymDense(len(slopes), nil), make([]float64, len(slopes))
	for i, slope := range slopes {
		move[i] = floats.Dot(slope, miss)
		for j, other := range slopes[:i] {
			normal.SetSym(j, i, floats.Dot(slope, other))
		}
		normal.SetSym(i, i, 1+damping)
	}
	next := &ansatz{slices.Clone(a.gates), a.isReal}
	if !solvePositive(normal, move) {
		return next
	}
	for i, g := range next.gates {
		switch g.Kind {
		case ir.CZ:
			continue
		case ir.GPhase:
			next.gates[i].Angle -= move[0] / math.Pi
		default:
			next.gates[i].Angle -= move[0] * 2 / math.Pi
		}
		move = move[1:]
	}
	return next
}

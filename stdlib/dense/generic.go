package dense

import (
	"math"
	"math/cmplx"

	"example.com/circ2qasm/internal/numeric"
	"example.com/circ2qasm/ir"
)

// PrepareCost is the usual number of cx that Prepare takes for a state without structure:
// about 2^qubits if it is complex, and half of that, near the least possible, if it is real.
func PrepareCost(qubits int, isReal bool) int64 {
	if qubits > 62 {
		return math.MaxInt64
	}
	if 1<<qubits > smallTable {
		return unfittedCost(qubits, isReal)
	}
	cost := int64(fittedCost(min(qubits, mostFitted), isReal))
	for m := mostFitted + 1; m <= qubits; m++ {
		cost += levelCost(m, isReal)
	}
	return cost
}

// levelCost is the cx that it takes to free one of so many qubits.
func levelCost(qubits int, isReal bool) int64 {
	if isReal && qubits > 3 {
		return 1<<(qubits-2) + 1
	}
	return 1<<(qubits-1) - 1
}

// generic takes a state to all 0 without looking for structure. That work waits for Expand.
func generic(s state) *script {
	qubits, isReal := len(s.wires), s.isReal()
	if qubits <= 2 {
		return levels(s, isReal)
	}
	wires := ir.Span(0, qubits)
	op := &foretold{newLazy("disentangle", qubits, len(s.amplitudes), func() *script {
		return levels(state{s.amplitudes, wires}, isReal)
	}, func(b *ir.Builder) { outlineLevels(b, qubits, isReal) }), int(PrepareCost(qubits, isReal))}
	call := &script{}
	call.add(int(PrepareCost(qubits, isReal)), func(b *ir.Builder) { b.Call(op, s.wires) })
	return call
}

func outlineLevels(b *ir.Builder, qubits int, isReal bool) {
	for m := qubits; m > 0; m-- {
		if !isReal || m <= 3 {
			b.Call(grayShape(m-1), ir.Span(0, m))
			continue
		}
		b.Call(grayShape(m-2), ir.Span(0, m-1))
		b.RepeatGates(2, ir.NewGate(ir.CY, 1, 0), ir.NewRotation(ir.RX, 0.1, 0))
		b.Gate(ir.S, 0)
	}
	b.Rotate(ir.GPhase, 0.1)
}

// unfittedCost is the cx of a state without a fit. A large one goes without, so that its outline is exact.
func unfittedCost(qubits int, isReal bool) (cost int64) {
	for m := 1; m <= qubits; m++ {
		cost += levelCost(m, isReal)
	}
	return cost
}

func levels(s state, isReal bool) *script {
	circuit, small := &script{}, len(s.amplitudes) <= smallTable
	for len(s.wires) > 0 {
		if m := len(s.wires); small && m > 2 && m <= mostFitted {
			if fitted := fit(s, isReal); fitted != nil {
				circuit.undo(fitted)
				return circuit
			}
		}
		if isReal && len(s.wires) > 3 {
			s = circuit.realLevel(s)
		} else {
			s = circuit.complexLevel(s)
		}
	}
	circuit.rotate(ir.GPhase, -ir.Arg(s.amplitudes[0]))
	return circuit
}

// clearing returns a Gray-code walk that takes each pair of neighbouring amplitudes to (rest[k], 0).
func clearing(amplitudes []complex128) (w *walk, rest []complex128) {
	gates := make([]spin, len(amplitudes)/2)
	for k := range gates {
		a, b := amplitudes[2*k], amplitudes[2*k+1]
		if norm := math.Sqrt(numeric.SquaredAbs(a) + numeric.SquaredAbs(b)); norm > 1e-100 {
			gates[k] = spin{times(a, 1/norm), times(b, 1/norm)}.adjoint()
		} else {
			gates[k] = spin{1, 0}
		}
	}
	w = walkUpToDiagonal(gates)
	rest = make([]complex128, len(gates))
	for k, g := range w.closedProducts() {
		rest[k] = g.a*amplitudes[2*k] - cmplx.Conj(g.b)*amplitudes[2*k+1]
	}
	return w, normalized(rest)
}

// complexLevel frees the first wire.
func (s *script) complexLevel(from state) state {
	w, rest := clearing(from.amplitudes)
	s.walk(w, from.wires[1:], from.wires[0])
	return state{rest, from.wires[1:]}
}

// realLevel frees the first wire of a real state with half the stops. In the eigenbasis of y on the top wire,
// the state is a complex one on the other wires beside its conjugate. A walk in SU(2) clears the first,
// and between two y it is its own conjugate, which clears the second.
func (s *script) realLevel(from state) state {
	half, top := len(from.amplitudes)/2, len(from.wires)-1
	complexState := make([]complex128, half)
	for k := range complexState {
		complexState[k] = from.pair(k, top)
	}
	w, rest := clearing(complexState)
	target, mirror := from.wires[0], from.wires[top]
	s.rotate(ir.RX, -0.5, mirror)
	s.gate(ir.CY, mirror, target)
	s.walk(w, from.wires[1:top], target)
	s.gate(ir.S, from.wires[top-1]) // makes the leftover z an iz, which is in SU(2)
	s.gate(ir.CY, mirror, target)
	s.rotate(ir.RX, 0.5, mirror)
	amplitudes := make([]complex128, half)
	for k, v := range rest {
		if k >= len(rest)/2 {
			v *= 1i
		}
		amplitudes[k], amplitudes[len(rest)+k] = toComplex(real(v)), toComplex(imag(v))
	}
	return state{amplitudes, from.wires[1:]}
}

package synth

import (
	"math/big"
	"slices"

	"example.com/circ2qasm/internal/diag"
	"example.com/circ2qasm/internal/numeric"
	"example.com/circ2qasm/ir"
	"example.com/circ2qasm/ir/operator"
	"example.com/circ2qasm/stdlib"
	"example.com/circ2qasm/stdlib/dense"
)

// offerLeaf encodes what leaves no choice: the identity, the user's circuit, and the states that a spec names.
func offerLeaf(s *step) error {
	switch n := s.node.(type) {
	case *operator.Identity:
		s.offer(identity(s.system, 1))
	case *operator.Circuit:
		s.offer(newEncoding(stdlib.Program{Program: n.Program}, s.system, 1, 0).named("", "the circuit in "+n.File))
	case *operator.Basis:
		s.offer(basisState(n))
	case *operator.Wave:
		s.offer(waveState(n))
	case *operator.Vector, *operator.Sum:
		if values, ok := writtenOut(n); ok {
			s.offerVector(values)
		}
	}
	return nil
}

func basisState(n *operator.Basis) *encoding {
	op := ir.NewOp("basis_state", n.Shape.Qubits(), func(b *ir.Builder) {
		for axis, index := range n.Index {
			for bit := range index.BitLen() {
				if index.Bit(bit) == 1 {
					b.Gate(ir.X, n.Shape.Lowest(axis)+bit)
				}
			}
		}
	})
	return newEncoding(op, op.Qubits(), 1, 0).named("", "a basis state")
}

func waveState(n *operator.Wave) *encoding {
	op := ir.NewOp("wave", n.Shape.Qubits(), func(b *ir.Builder) {
		for axis, size := range n.Shape {
			wires := axisWires(n.Shape, axis)
			uniform, _ := stdlib.Geometric(size, slices.Repeat([]float64{1}, len(wires)))
			b.Call(uniform, wires)
			for bit, wire := range wires {
				b.Rotate(ir.P, 2*numeric.Turns(n.Number[axis], numeric.Pow2(bit), size), wire)
			}
		}
	})
	size := new(big.Float).SetPrec(64).SetInt(n.Shape.Size())
	norm, _ := size.Sqrt(size).Float64()
	return newEncoding(op, op.Qubits(), norm, 0).named("", "a wave")
}

func axisWires(shape operator.Shape, axis int) []int {
	return ir.Span(shape.Lowest(axis), operator.AxisQubits(shape[axis]))
}

func (s *step) offerVector(values []complex128) {
	const description = "a state prepared from its entries"
	norm, tol := numeric.Norm2(values), s.tol
	if norm == 0 {
		s.offer(identity(s.system, 0))
		return
	}
	// A state that is cut short could put something on padding.
	if s.Shape.Padded() {
		padded := make([]complex128, 1<<s.system)
		for i, at := range registerIndices(s.Shape) {
			padded[at] = values[i]
		}
		values, tol = padded, 0
	}
	op, err := dense.Prepare(values, tol/norm)
	s.offer(newEncoding(op, s.system, norm, min(tol, norm*err)).named("", description))
	if s.worthReading(len(values)) {
		op, err = stdlib.PrepareByLookUp(values, justUnder*s.tol/norm)
		s.offer(newEncoding(op, s.system, norm, norm*err).named("", description+", read from memory"))
	}
}

// registerIndices lists where each row-major index of a small shape lies in the system register.
func registerIndices(shape operator.Shape) []int {
	indices := []int{0}
	for _, size := range shape {
		next := make([]int, 0, len(indices)*int(size.Int64()))
		for _, outer := range indices {
			for i := range int(size.Int64()) {
				next = append(next, outer<<operator.AxisQubits(size)|i)
			}
		}
		indices = next
	}
	return indices
}

// writtenOut returns the entries of a vector, or of a small sum of vectors and basis states.
func writtenOut(n operator.Node) ([]complex128, bool) {
	const largestSum = 1 << 16
	if v, ok := n.(*operator.Vector); ok {
		return v.Values, v.Shape.Qubits() <= stdlib.IndexBits(diag.MaxTableEntries)+2
	}
	_, size, ok := n.Info().Shape.Dims(largestSum)
	if !ok || !n.Info().State {
		return nil, false
	}
	sum := make([]complex128, size)
	for _, t := range linearTerms(n) {
		switch leaf := t.node.(type) {
		case *operator.Vector:
			for i, v := range leaf.Values {
				sum[i] += t.factor * v
			}
		case *operator.Basis:
			at := int64(0)
			for axis, index := range leaf.Index {
				at = at*leaf.Shape[axis].Int64() + index.Int64()
			}
			sum[at] += t.factor
		default:
			return nil, false
		}
	}
	return sum, true
}

package dense

import (
	"math"
	"math/bits"
	"slices"

	"example.com/circ2qasm/internal/numeric"
	"example.com/circ2qasm/ir"
)

// Mux rotates its last qubit about axis, RY or RZ, by angles()[k] where the controls hold k.
// It takes at most 2^controls cx.
func Mux(axis ir.Kind, controls int, angles func() []float64) ir.Op {
	return newLazy("mux_"+axis.String(), controls+1, 1<<min(controls, 62), func() *script {
		terms, _ := sparsest(slices.Clone(angles()), 4, 0)
		s := &script{}
		s.walk(walkOver(axis, terms, false), ir.Span(0, controls), controls)
		return s
	}, func(b *ir.Builder) { outlineWalk(b, axis, controls) })
}

// Phases multiplies basis state k by the phase of values[k], or by any phase where that is 0.
// N values take at most N - 2 cx.
func Phases(values []complex128) ir.Op {
	qubits := qubitsOf(len(values))
	return ir.NewOp("diagonal", qubits, exactDiagonal(mapped(values, func(v complex128) float64 {
		if v == 0 {
			return math.NaN()
		}
		return ir.Arg(numeric.Sign(v))
	}), ir.Span(0, qubits)).write)
}

// outlineWalk bounds the closed walks with so many controls, even if an int cannot count their stops.
func outlineWalk(b *ir.Builder, axis ir.Kind, controls int) {
	counted := min(controls, 60)
	full := shape{axis: axis, controls: counted, stops: 1 << counted, links: 1 << counted &^ 1}
	b.Repeat(numeric.Pow2(controls-counted), full, ir.Span(0, counted+1))
}

func outlineDiagonal(b *ir.Builder, qubits int) {
	for controls := range qubits {
		outlineWalk(b, ir.RZ, controls)
	}
	b.Rotate(ir.GPhase, 0.1)
}

func exactDiagonal(phases []float64, wires []int) *script {
	terms, _ := sparsest(slices.Clone(phases), 2, 0)
	return diagonalOver(terms, wires)
}

// diagonalOver applies the phases with these Walsh terms. Each qubit in turn is the target of the terms
// that are left and contain it; which end to start from matters only where terms are missing.
func diagonalOver(terms []float64, wires []int) *script {
	best := diagonalFromTop(terms, wires)
	if nonzero(terms[1:]) == len(terms)-1 {
		return best
	}
	mirrored, backward := make([]float64, len(terms)), slices.Clone(wires)
	slices.Reverse(backward)
	for s, term := range terms {
		mirrored[bits.Reverse32(uint32(s))>>(32-len(wires))] = term
	}
	if other := diagonalFromTop(mirrored, backward); other.cx < best.cx {
		return other
	}
	return best
}

func diagonalFromTop(terms []float64, wires []int) *script {
	s := &script{}
	s.rotate(ir.GPhase, terms[0])
	for top, wire := range wires {
		w := walkOver(ir.RZ, terms[1<<top:2<<top], false)
		for i := range w.angles {
			w.angles[i] *= -2
		}
		s.walk(w, wires[:top], wire)
	}
	return s
}

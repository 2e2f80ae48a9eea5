package synth

import (
	"math/cmplx"
	"slices"

	"example.com/circ2qasm/compiler/analysis"
	"example.com/circ2qasm/internal/numeric"
	"example.com/circ2qasm/internal/numeric/linalg"
	"example.com/circ2qasm/ir"
	"example.com/circ2qasm/ir/operator"
	"example.com/circ2qasm/stdlib"
	"example.com/circ2qasm/stdlib/dense"
)

// offerFourier encodes a circulant, or a corner of one, as the diagonal of its eigenvalues between two transforms.
func offerFourier(s *step) error {
	if s.passesThrough() {
		return nil
	}
	if err := s.whole(); err != nil {
		return err
	}
	tol := s.spendable()
	r, err := s.ring(tol)
	moving := err == nil && !slices.Contains(r.movingBits(), 0)
	if s.analyzer.IsCirculant(s.node) && !s.Shape.Padded() && (err != nil || moving && r.shape.Equal(s.Shape)) {
		if err := s.tableMayWin(r, s.system, tol); err != nil {
			return err
		}
		values, spent, ok := s.analyzer.Eigenvalues(s.node)
		if !ok {
			return s.inapplicable("the eigenvalues cannot be computed")
		}
		f := newTransforms(s.Shape, axisBits(s.Shape))
		for _, e := range s.eigenvalueTables(f, values, max(0, tol-spent)) {
			e.err += spent
			s.offer(s.describe(e))
		}
		return nil
	}
	if err != nil || len(r.values) == 0 {
		return err
	}
	return s.offerEmbedded(r.unrolled(), max(0, tol-r.err))
}

func axisBits(shape operator.Shape) []int {
	bits := make([]int, len(shape))
	for axis, size := range shape {
		bits[axis] = operator.AxisQubits(size)
	}
	return bits
}

// transforms is a Fourier transform on some axes of a register, and the code in which they leave the frequency.
type transforms struct {
	shape operator.Shape
	axes  []stdlib.QFT // one with no bits leaves its axis alone
}

func newTransforms(shape operator.Shape, bits []int) transforms {
	f := transforms{shape, make([]stdlib.QFT, len(bits))}
	for axis, b := range bits {
		f.axes[axis].Bits = b
	}
	return f
}

// banded returns cheaper transforms that, there and back, err by no more than tol, and by how much they do.
func (f transforms) banded(tol float64) (_ transforms, err float64) {
	f.axes = slices.Clone(f.axes)
	for axis, q := range f.axes {
		f.axes[axis] = stdlib.NewQFT(q.Bits, tol/float64(2*len(f.axes)))
		err += 2 * f.axes[axis].Error()
	}
	return f, err
}

// wires lists those of the code, lowest bit first.
func (f transforms) wires() (wires []int) {
	for axis, q := range slices.Backward(f.axes) {
		wires = append(wires, q.Wires(ir.Span(f.shape.Lowest(axis), q.Bits))...)
	}
	return wires
}

// inCode reorders a row-major table of frequencies by their code.
func inCode[T any](f transforms, table []T) []T {
	coded := make([]T, len(table))
	for k, entry := range table {
		code, lowest := 0, 0
		for _, q := range slices.Backward(f.axes) {
			if q.Bits > 0 {
				code |= q.Code(k>>lowest&(1<<q.Bits-1)) << lowest
			}
			lowest += q.Bits
		}
		coded[code] = entry
	}
	return coded
}

// around returns the op that writes inner, given its flags, between the transforms and their inverses.
func (f transforms) around(flags int, inner func(b *ir.Builder, flags []int)) ir.Op {
	system := f.shape.Qubits()
	return ir.NewOp("fourier", system+flags, func(b *ir.Builder) {
		b.Around(func() {
			for axis, q := range f.axes {
				if q.Bits > 0 {
					b.Call(q, axisWires(f.shape, axis))
				}
			}
		}, func() { inner(b, ir.Span(system, flags)) })
	})
}

// shareOfTransforms is the part of a table's error that goes to the pairs that its transforms leave out.
const shareOfTransforms = 0.125

// diagonal lists the encodings of the circulant with these eigenvalues.
func (f transforms) diagonal(values []complex128, tol float64) (list []*encoding) {
	scale, system := numeric.NormMax(values), f.shape.Qubits()
	if scale == 0 {
		return []*encoding{identity(system, 0)}
	}
	list = f.folded(values, tol)
	f, turned := f.banded(shareOfTransforms * tol / scale)
	tol *= justUnder
	if turned > 0 {
		tol = max(0, tol-4*turned*scale)
	}
	// Folding halves a table for a few gates a bit, so only cutting the whole one short could beat it.
	const alwaysTried, cuttable = 1 << 10, 1e-7
	if len(list) > 0 && len(values) > alwaysTried && tol < cuttable*scale {
		return list
	}
	for _, built := range dense.EncodeDiagonal(inCode(f, values), tol) {
		op := f.around(built.Flags, func(b *ir.Builder, flags []int) { b.Call(built.Op, f.wires(), flags) })
		list = append(list, newEncoding(op, system, built.Scale, built.Err+turned*built.Scale).
			named("fourier", "a Fourier transform around "+count(len(values), "eigenvalue")))
	}
	return list
}

// offerFrequencyBlocks encodes a block circulant by the small matrix that it has at each frequency.
func offerFrequencyBlocks(s *step) error {
	axes := 0
	for most := s.analyzer.CirculantAxes(s.node); axes < most && !operator.AxisPadded(s.Shape[axes]); {
		axes++
	}
	if s.passesThrough() || axes == 0 || axes == len(s.Shape) || !s.mergeable(s.node, operator.Fourier) {
		return nil
	}
	inner, selectors := s.Shape[axes:], s.Shape[:axes].Qubits()
	if inner.Qubits() > stdlib.IndexBits(analysis.MaxBlockRows) {
		return s.inapplicable("the blocks have more than %d rows", analysis.MaxBlockRows)
	}
	if err := s.outclassed(denseCost(selectors, inner.Qubits())); err != nil {
		return err
	}
	if s.tableWaits(selectors + 2*inner.Qubits()) {
		return errLater
	}
	blocks, spent, ok := s.analyzer.Blocks(s.node, axes)
	if !ok {
		return s.inapplicable("the blocks of 2^%d frequencies are too many to tabulate", selectors)
	}
	f := newTransforms(s.Shape, axisBits(s.Shape[:axes]))
	table := inCode(f, blocks)
	if inner.Padded() {
		fill := linalg.Norm(table[0])
		for k, block := range table {
			table[k] = padded(block, inner, fill)
		}
	}
	for _, built := range dense.EncodeBlocks(table, max(0, s.spendable()-spent)) {
		op := f.around(built.Flags, func(b *ir.Builder, flags []int) { b.Call(built.Op, ir.Span(0, inner.Qubits()), f.wires(), flags) })
		s.offer(s.describe(newEncoding(op, s.system, built.Scale, spent+built.Err).
			named("fourier", "a Fourier transform around "+count(len(blocks), "block"))))
	}
	return nil
}

// symmetry tells how a spectrum repeats between the frequencies k and -k.
func symmetry(values []complex128) (even, conjugate bool) {
	noise := roundingNoise * numeric.NormMax(values)
	even, conjugate = true, true
	for k := 1; k < len(values)/2 && (even || conjugate); k++ {
		mirror := values[len(values)-k]
		even = even && cmplx.Abs(values[k]-mirror) <= noise
		conjugate = conjugate && cmplx.Abs(values[k]-cmplx.Conj(mirror)) <= noise
	}
	return even, conjugate
}

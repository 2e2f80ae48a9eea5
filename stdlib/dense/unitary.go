package dense

import (
	"math"
	"math/bits"
	"math/cmplx"
	"slices"
	"sync"

	"example.com/circ2qasm/internal/numeric/kak"
	"example.com/circ2qasm/internal/numeric/linalg"
	"example.com/circ2qasm/ir"
)

// Multiplexed applies blocks[k] to its first qubits where the others hold k.
// One block takes at most 3, 19, 95, 423 and 1783 cx on 2 to 6 qubits, but for near degeneracy.
// On three qubits, Expand usually finds a circuit with 15.
func Multiplexed(blocks []*linalg.Matrix) ir.Op {
	targets, selectors := qubitsOf(blocks[0].Rows), qubitsOf(len(blocks))
	op := newLazy("unitary", targets+selectors, len(blocks)<<(2*targets), func() *script {
		s := &script{}
		s.multiplexed(blocks, ir.Span(0, targets+selectors), true)
		return s
	}, func(b *ir.Builder) {
		outlineMultiplexed(b, targets, selectors)
		outlineDiagonal(b, targets+selectors)
	})
	if selectors <= fewSelectors {
		op.outline = nil
	}
	return newBlockDiagonal(op, blocks)
}

// blockDiagonal is an op whose blocks are known, so that a control is just one more selector.
type blockDiagonal struct {
	*lazy
	blocks []*linalg.Matrix
	fitted func() *script // nil where there is no fit with fewer cx
}

func newBlockDiagonal(op *lazy, blocks []*linalg.Matrix) *blockDiagonal {
	d := &blockDiagonal{lazy: op, blocks: blocks}
	d.fitted = sync.OnceValue(func() *script { return fitUnitary(joined(blocks), op.script().cx) })
	return d
}

// worthFitting says that a fit may save cx. It takes too long to try for the sake of an outline.
func (d *blockDiagonal) worthFitting() bool {
	return d.qubits == 3 && d.script().cx > fittedUnitaryCost
}

func (d *blockDiagonal) Expand(b *ir.Builder) {
	if d.worthFitting() && d.fitted() != nil {
		d.fitted().write(b)
	} else {
		d.lazy.Expand(b)
	}
}

func (d *blockDiagonal) Outline(b *ir.Builder) {
	if d.lazy.Outline(b); d.worthFitting() {
		b.RepeatGates(6*d.script().cx+9, ir.NewRotation(ir.RY, 0.1, 0)) // the fit's own one-qubit gates
	}
}

// joined returns the block-diagonal matrix.
func joined(blocks []*linalg.Matrix) *linalg.Matrix {
	n := blocks[0].Rows
	u := linalg.New(n*len(blocks), n*len(blocks))
	for i := range u.Rows {
		copy(u.Row(i)[i-i%n:], blocks[i/n].Row(i%n))
	}
	return u
}

func (d *blockDiagonal) ExpandControlled(b *ir.Builder, control int) {
	idle := slices.Repeat([]*linalg.Matrix{linalg.Identity(d.blocks[0].Rows)}, len(d.blocks))
	b.Call(Multiplexed(append(idle, d.blocks...)), ir.Span(0, d.qubits), []int{control})
}

// fewSelectors is the most selectors that are ever worth splitting off one by one.
const fewSelectors = 2

// outlineMultiplexed bounds script.multiplexed up to a diagonal, with more than fewSelectors.
func outlineMultiplexed(b *ir.Builder, targets, selectors int) {
	for range 1<<targets - 1 {
		b.Call(grayShape(targets+selectors-1), ir.Span(0, targets+selectors))
	}
}

// multiplexed writes the blocks on the first wires, selected by the others, and returns the diagonal
// that must follow. If exact, that is the identity.
func (s *script) multiplexed(blocks []*linalg.Matrix, wires []int, exact bool) []complex128 {
	targets, selectors := qubitsOf(blocks[0].Rows), qubitsOf(len(blocks))
	if targets == 0 {
		return s.settle(mapped(blocks, func(m *linalg.Matrix) complex128 { return m.Data[0] }), wires, exact)
	}
	if diagonal := s.structured(blocks, wires, exact); diagonal != nil {
		return diagonal
	}
	switch {
	case len(wires) == 1:
		s.unitary(ir.Matrix(blocks[0].Data), wires[0])
		return ones(2)
	case len(wires) == 2 && (exact || targets == 2):
		return s.twoQubit(blocks, wires, exact)
	case targets == 1:
		return s.settle(s.oneTarget(blocks, wires, exact), wires, exact)
	case selectors == 0:
		return s.blockZXZ(blocks[0], wires, exact)
	case selectors == 1 || selectors <= fewSelectors && (exact || targets > 2):
		return slices.Repeat(s.splitSelector(blocks, wires, exact), 2)
	}
	return s.settle(s.splitTarget(blocks, wires), wires, exact)
}

func ones(count int) []complex128 { return slices.Repeat([]complex128{1}, count) }

// settle writes the diagonal if exact, and returns what is still owed.
func (s *script) settle(diagonal []complex128, wires []int, exact bool) []complex128 {
	if !exact {
		return diagonal
	}
	s.then(exactDiagonal(mapped(diagonal, ir.Arg), wires))
	return ones(len(diagonal))
}

func (s *script) twoQubit(blocks []*linalg.Matrix, wires []int, exact bool) []complex128 {
	u := kak.Matrix(joined(blocks).Data)
	var circuit kak.Circuit
	diagonal := [4]complex128{1, 1, 1, 1}
	if exact {
		circuit = kak.Decompose(&u)
	} else {
		circuit, diagonal = kak.UpToDiagonal(&u)
	}
	for i, layer := range circuit.Layers[:circuit.CX+1] {
		if i > 0 {
			s.gate(ir.CX, wires...)
		}
		s.unitary(ir.Matrix(layer[0]), wires[0])
		s.unitary(ir.Matrix(layer[1]), wires[1])
	}
	return diagonal[:]
}

// oneTarget writes blocks of two rows as one walk, up to a diagonal. If exact, real rotations leave none.
func (s *script) oneTarget(blocks []*linalg.Matrix, wires []int, exact bool) []complex128 {
	var w *walk
	var applied []spin
	if slices.ContainsFunc(blocks, func(m *linalg.Matrix) bool { return !m.IsReal() }) {
		w = walkUpToDiagonal(mapped(blocks, func(m *linalg.Matrix) spin { return spin{m.Data[0], -cmplx.Conj(m.Data[1])} }))
		applied = w.closedProducts()
	} else {
		terms, _ := sparsest(mapped(blocks, func(m *linalg.Matrix) float64 {
			return 2 * math.Atan2(-real(m.Data[1]), real(m.Data[0])) / math.Pi
		}), 4, 0)
		reflects := slices.ContainsFunc(blocks, func(m *linalg.Matrix) bool { return real(m.Data[0]*m.Data[3]-m.Data[1]*m.Data[2]) < 0 })
		w = walkOver(ir.RY, terms, !exact || reflects)
		applied = mapped(anglesOf(terms), func(angle float64) spin { return turn(angle, 0) })
	}
	s.walk(w, wires[1:], wires[0])
	diagonal := make([]complex128, 2*len(blocks))
	for k, block := range blocks {
		rest := ir.Matrix(block.Data).Times(applied[k].adjoint().matrix())
		diagonal[2*k], diagonal[2*k+1] = unit(rest[0]), unit(rest[3])*w.leftover(k)
	}
	return diagonal
}

// leftover is -1 where an open walk ends in one more gate, and else 1.
func (w *walk) leftover(k int) complex128 {
	return complex(float64(1-2*(bits.OnesCount32(w.end&uint32(k))%2)), 0)
}

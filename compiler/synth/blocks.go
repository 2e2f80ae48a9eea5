package synth

import (
	"fmt"
	"math"
	"math/big"
	"slices"

	"example.com/circ2qasm/compiler/analysis"
	"example.com/circ2qasm/internal/numeric"
	"example.com/circ2qasm/internal/numeric/linalg"
	"example.com/circ2qasm/ir"
	"example.com/circ2qasm/ir/operator"
	"example.com/circ2qasm/stdlib"
	"example.com/circ2qasm/stdlib/dense"
)

// blockRow is a block circulant with its coinciding offsets merged.
type blockRow struct {
	outer  *ring // its values are not used
	blocks []operator.Node
	inner  operator.Shape
}

// offerBlocks encodes a block circulant as a sum of shifts, each with its block beside it.
func offerBlocks(s *step) error {
	node := s.node
	if m, ok := node.(*operator.Matrix); ok {
		node, _, _ = s.analyzer.Structure(m)
	}
	n, ok := node.(*operator.Block)
	if !ok || s.opts.Paper && len(s.offers) > 0 && !writtenBlocks(n) {
		return nil
	}
	row := s.merged(n)
	if writtenBlocks(n) && s.opts.Paper {
		s.offers = nil // the paper's circuit for unitary blocks, whatever structure they happen to have
	}
	multiplexed := s.offerMultiplexed(row)
	if len(s.offers) > 0 {
		if err := s.outclassed(float64(2 * len(row.blocks) * row.inner.Qubits())); err != nil || multiplexed && s.opts.Paper {
			return err
		}
	}
	terms := make([]term, len(row.blocks))
	for t, block := range row.blocks {
		terms[t] = term{1, block}
	}
	choices, kept, err := s.planTerms(terms, s.tol)
	if err != nil {
		return err
	}
	if len(kept) == 0 {
		s.offer(identity(s.system, 0))
		return nil
	}
	for _, parts := range s.combinations(choices) {
		weights, err := make([]complex128, len(terms)), 0.0
		for i, part := range parts {
			weights[kept[i]], err = complex(part.alpha, 0), err+part.err
		}
		s.offerBlockSums(row, weights, func(sel selection) (ir.Op, float64, float64) {
			choose := &stdlib.Select{Ops: make([]ir.Op, 1<<sel.bits)}
			for i, part := range parts {
				if index, _, ok := sel.slot(kept[i]); ok {
					choose.Ops[index], choose.Width = part.Op, max(choose.Width, part.Op.Qubits())
				}
			}
			return choose, 1, err
		}, parts)
	}
	return nil
}

// writtenBlocks reports whether every block is a multiple of a written-out matrix.
func writtenBlocks(n *operator.Block) bool {
	return !slices.ContainsFunc(n.Blocks, func(block operator.Node) bool {
		return slices.ContainsFunc(linearTerms(block), func(t term) bool {
			_, written := t.node.(*operator.Matrix)
			return !written
		})
	})
}

func (s *step) merged(n *operator.Block) blockRow {
	outer := n.Shape[:n.Axes()]
	row := blockRow{inner: n.Shape[n.Axes():]}
	var offsets [][]*big.Int
	place := map[string]int{}
	for t, block := range n.Blocks {
		offset := make([]*big.Int, len(outer))
		for axis, size := range outer {
			offset[axis] = new(big.Int).Mod(n.Offsets[t][axis], size)
			if twice := new(big.Int).Lsh(offset[axis], 1); twice.Cmp(size) > 0 {
				offset[axis].Sub(offset[axis], size)
			}
		}
		key := fmt.Sprint(offset)
		if at, ok := place[key]; ok {
			earlier := row.blocks[at]
			row.blocks[at] = s.derive(n, func() operator.Node {
				return &operator.Sum{Common: like(block), Terms: []operator.Node{earlier, block}}
			}, "merged", t)
			continue
		}
		place[key], offsets, row.blocks = len(offsets), append(offsets, offset), append(row.blocks, block)
	}
	row.outer = &ring{
		shape: outer, values: make([]complex128, len(offsets)),
		offset: func(_ *big.Int, term, axis int) *big.Int { return offsets[term][axis] },
	}
	return row
}

// offerMultiplexed applies small blocks that are known entry by entry as one multiplexor, with no flag if they are unitary.
func (s *step) offerMultiplexed(row blockRow) (offered bool) {
	if row.inner.Qubits() > stdlib.IndexBits(analysis.MaxBlockRows) ||
		s.outclassed(denseCost(stdlib.IndexBits(len(row.blocks)), row.inner.Qubits())) != nil {
		return false
	}
	matrices, weights, spent := make([]*linalg.Matrix, len(row.blocks)), make([]complex128, len(row.blocks)), 0.0
	for t, block := range row.blocks {
		if !s.plain(block) {
			return false
		}
		one, err, ok := s.analyzer.Blocks(block, 0)
		if !ok {
			return false
		}
		if norm := linalg.Norm(one[0]); norm > 0 {
			matrices[t], weights[t] = padded(one[0].Scaled(complex(1/norm, 0)), row.inner, 1), complex(norm, 0)
		}
		spent += err
	}
	total := numeric.Norm1(weights)
	if total == 0 {
		return false
	}
	s.offerBlockSums(row, weights, func(sel selection) (ir.Op, float64, float64) {
		table := slices.Repeat([]*linalg.Matrix{linalg.Identity(1 << row.inner.Qubits())}, 1<<sel.bits)
		for t, m := range matrices {
			if index, _, ok := sel.slot(t); ok && m != nil {
				table[index] = m
			}
		}
		built := dense.EncodeBlocks(table, max(0, s.tol-spent)*justUnder/total)[0]
		return ir.NewOp("select_block", built.Op.Qubits(), func(b *ir.Builder) {
			var r stdlib.Registers
			inner, flags, index := r.Take(row.inner.Qubits()), r.Take(built.Flags), r.Take(sel.bits)
			b.Call(built.Op, inner, index, flags)
		}), built.Scale, spent + total*built.Err
	}, nil)
	return true
}

// offerBlockSums offers a circuit for each way to index the blocks of positive weight. For each, choose returns the op that
// applies the blocks, divided by their weights and by scale: on the inner axes, then flags, then the index.
func (s *step) offerBlockSums(row blockRow, weights []complex128, choose func(selection) (op ir.Op, scale, err float64), parts []*encoding) {
	terms := slices.DeleteFunc(ir.Span(0, len(weights)), func(t int) bool { return weights[t] == 0 })
	if len(terms) == 0 {
		return
	}
	low, high := row.inner.Qubits(), row.outer.shape.Qubits()
	for _, narrow := range s.adderWidths() {
		selections := s.selections(row.outer, terms, narrow, true)
		if worthLookingUp(row.outer.shape, len(terms), selections) {
			selections = append(selections[:min(1, len(selections))], lookedUp(terms, spell(row.outer, terms, narrow)))
		}
		for _, sel := range selections[:min(2, len(selections))] {
			blocks, scale, err := choose(sel)
			c := combination{selection: sel, system: s.system}
			c.tabulate(weights)
			c.involution = false
			blockFlags, shiftFlags := blocks.Qubits()-low-sel.bits, sel.shift.Qubits()-high-sel.bits
			c.shift = ir.NewOp("select_shift_and_block", s.system+blockFlags+shiftFlags+sel.bits, func(b *ir.Builder) {
				var r stdlib.Registers
				inner, outer, first, second, index := r.Take(low), r.Take(high), r.Take(blockFlags), r.Take(shiftFlags), r.Take(sel.bits)
				b.Call(blocks, inner, first, index)
				b.Call(sel.shift, outer, second, index)
			})
			list := []*encoding{c.balanced()}
			if !s.opts.Paper && !s.controlled {
				list = append(list, c.unbalanced()...)
			}
			for _, e := range list {
				e.alpha, e.err, e.shifts = e.alpha*scale, e.err+err, nil
				s.offer(s.describe(e.named("lcu", e.description+", each with its block", parts...)))
			}
		}
	}
}

// denseCost is about the least that 2^selectors unstructured blocks on so many qubits cost.
func denseCost(selectors, qubits int) float64 { return math.Ldexp(0.25, selectors+2*qubits) - 1 }

// padded lays a matrix out on the register of a shape, with fill on the diagonal of the padding.
func padded(m *linalg.Matrix, shape operator.Shape, fill float64) *linalg.Matrix {
	if !shape.Padded() {
		return m
	}
	whole := linalg.Identity(1 << shape.Qubits()).Scaled(complex(fill, 0))
	indices := registerIndices(shape)
	for i, row := range indices {
		for k, column := range indices {
			whole.Set(row, column, m.At(i, k))
		}
	}
	return whole
}

// offerDense encodes a small matrix entry by entry, whatever it was made from.
func offerDense(s *step) error {
	_, written := s.node.(*operator.Matrix)
	if s.passesThrough() || s.Method != operator.Auto && !s.opts.Paper || s.opts.Paper && (!written || len(s.offers) > 0) ||
		s.Shape.Size().Cmp(big.NewInt(analysis.MaxBlockRows)) > 0 || !s.mergeable(s.node, operator.Auto) {
		return nil
	}
	if len(s.offers) > 0 && !written && s.analyzer.IsCirculant(s.node) && !s.Shape.Padded() {
		return nil // the Fourier transform diagonalises it for less
	}
	const widest = 8
	if s.system > widest {
		return s.inapplicable("padding makes the matrix too large to write out")
	}
	if err := s.outclassed(denseCost(0, s.system)); err != nil {
		return err
	}
	one, spent, ok := s.analyzer.Blocks(s.node, 0)
	if !ok {
		return s.inapplicable("the entries of the matrix cannot be computed")
	}
	norm := linalg.Norm(one[0])
	if norm == 0 {
		return nil
	}
	for _, built := range dense.EncodeBlocks([]*linalg.Matrix{padded(one[0], s.Shape, norm)}, max(0, s.spendable()-spent)) {
		s.offer(s.describe(newEncoding(built.Op, s.system, built.Scale, spent+built.Err).named("dense", "a dense matrix, entry by entry")))
	}
	return nil
}

package synth

import (
	"cmp"
	"math"
	"math/big"
	"slices"

	"example.com/circ2qasm/internal/numeric"
	"example.com/circ2qasm/ir"
	"example.com/circ2qasm/ir/operator"
	"example.com/circ2qasm/stdlib"
)

// selection shifts every axis of a ring by the offset that an index names.
type selection struct {
	name  string
	shift ir.Op // on the ring, then flags, then the index
	bits  int
	// slot is that of coding, for a term on all axes at once. A term without a slot is left out.
	slot func(term int) (index, either int, ok bool)

	signs      int
	involution bool
	ladder     bool
}

// joined gives each axis its own part of the index.
func joined(r *ring, codings []coding) selection {
	sel := selection{involution: true}
	lowest, flags := make([]int, len(codings)), 0
	for axis, c := range slices.Backward(codings) {
		lowest[axis] = sel.bits
		sel.signs |= c.sign << sel.bits
		sel.bits, flags = sel.bits+c.bits, flags+c.flags
		sel.involution, sel.ladder = sel.involution && c.involution, sel.ladder || c.ladder
		if c.bits > 0 || sel.name == "" {
			sel.name = c.name
		}
	}
	system := r.shape.Qubits()
	sel.shift = ir.NewOp("select_shift", system+flags+sel.bits, func(b *ir.Builder) {
		var registers stdlib.Registers
		registers.Take(system)
		for axis, c := range codings {
			b.Call(c.shift, axisWires(r.shape, axis), registers.Take(c.flags), ir.Span(system+flags+lowest[axis], c.bits))
		}
	})
	var scratch big.Int
	sel.slot = func(term int) (index, either int, ok bool) {
		for axis, c := range codings {
			part, free, ok := c.slot(r.offset(&scratch, term, axis))
			if !ok {
				return 0, 0, false
			}
			index, either = index|part<<lowest[axis], either|free<<lowest[axis]
		}
		return index, either, true
	}
	return sel
}

// selections lists the few most promising ways to index the terms by a table.
// With onlyShifts, each term has one slot, at which the selection is its shift.
func (s *step) selections(r *ring, terms []int, narrow, onlyShifts bool) (list []selection) {
	const manyTerms, smallTable = 1 << 10, 1 << 8
	tried := 4
	if len(terms) > manyTerms {
		tried = 1
	}
	largest := stdlib.IndexBits(max(smallTable, 4*len(terms)))
	ranked := make([][]coding, len(r.shape))
	for axis, size := range r.shape {
		full := len(terms) > manyTerms && len(r.shape) == 1 && size.Cmp(big.NewInt(int64(2*len(terms)))) < 0
		ranked[axis] = slices.DeleteFunc(newAxisCoder(r, axis, terms, narrow).codings(full), func(c coding) bool {
			return c.bits > largest || onlyShifts && (c.ladder || c.sign != 0)
		})
		if len(ranked[axis]) == 0 {
			return nil
		}
		slices.SortStableFunc(ranked[axis], func(a, b coding) int { return cmp.Compare(s.roughCost(a), s.roughCost(b)) })
	}
	var seen [][]int
	add := func(pick func(codings []coding) int) {
		picks, codings, apart := make([]int, len(ranked)), make([]coding, len(ranked)), s.sideBySide()
		for axis := range ranked {
			if picks[axis] = pick(ranked[axis]); picks[axis] < 0 {
				return
			}
			codings[axis] = ranked[axis][picks[axis]]
			codings[axis].shift = apart(codings[axis].shift)
		}
		if slices.ContainsFunc(seen, func(other []int) bool { return slices.Equal(other, picks) }) {
			return
		}
		if sel := joined(r, codings); sel.bits <= largest {
			list, seen = append(list, sel), append(seen, picks)
		}
	}
	for rank := range tried {
		add(func(codings []coding) int { return min(rank, len(codings)-1) })
	}
	if s.controlled || len(r.shape) > 1 {
		add(func(codings []coding) int {
			return slices.IndexFunc(codings, func(c coding) bool { return c.involution })
		})
	}
	return list
}

// roughCost ranks a coding before its table is made.
func (s *step) roughCost(c coding) float64 {
	return numeric.Float(s.costs.Of(c.shift).TwoQubit) + 2*(math.Ldexp(1, c.bits)-float64(c.bits)-1)
}

// spelling has a word for each term: the bits of its offsets, on all axes, that differ between terms.
type spelling struct {
	words []*big.Int
	bits  int
	shift ir.Op // on the ring, then flags, then the word
}

func spell(r *ring, terms []int, narrow bool) spelling {
	list, bits := make([]*big.Int, len(terms)), 0
	for i := range list {
		list[i] = new(big.Int)
	}
	codings := make([]coding, len(r.shape))
	var scratch, v big.Int
	for axis, size := range slices.Backward(r.shape) {
		c := newAxisCoder(r, axis, terms, narrow)
		codings[axis] = c.binary(new(big.Int), false)
		places := c.field(func(v, offset *big.Int) *big.Int { return reduce(v.Set(offset), size) }).places
		for i, t := range terms {
			reduce(v.Set(r.offset(&scratch, t, axis)), size)
			for k, place := range places {
				list[i].SetBit(list[i], bits+k, v.Bit(place))
			}
		}
		bits += len(places)
	}
	return spelling{list, bits, joined(r, codings).shift}
}

// lookedUp numbers two or more terms in order, and looks their offsets up in a table.
func lookedUp(terms []int, spelt spelling) selection {
	bits, shift := spelt.bits, spelt.shift
	table := &stdlib.Lookup{Words: spelt.words, Bits: bits}
	front, indexBits := shift.Qubits()-bits, stdlib.IndexBits(len(terms))
	return selection{
		name: "table look-up", bits: indexBits,
		shift: ir.NewOp("select_shift", front+indexBits, func(b *ir.Builder) {
			word := b.Work(bits)
			b.Around(func() { b.Call(table, ir.Span(front, indexBits), word) }, func() { b.Call(shift, ir.Span(0, front), word) })
		}),
		slot: func(term int) (int, int, bool) {
			index, ok := slices.BinarySearch(terms, term)
			return index, 0, ok
		},
	}
}

// worthLookingUp reports whether the terms are few against the table that would hold them all.
func worthLookingUp(shape operator.Shape, terms int, tables []selection) bool {
	const cxPerTerm = 4
	return terms > 1 && terms <= 1<<20 && (len(tables) == 0 || cxPerTerm*terms/3 < 1<<tables[0].bits && shape.Qubits() > 1)
}

package synth

import (
	"math"
	"math/big"
	"slices"

	"example.com/circ2qasm/internal/diag"
	"example.com/circ2qasm/internal/numeric"
	"example.com/circ2qasm/ir"
	"example.com/circ2qasm/ir/operator"
	"example.com/circ2qasm/stdlib"
)

// A table is as long as the matrix, however short the spec. These rules keep the planner from making one that cannot win.

// longTable is the number of index bits from which a table takes longer to plan than any other method.
const longTable = 13

// tableWaits reports whether a table should let the methods that build on the operands go first, and set a price to beat.
func (s *step) tableWaits(bits int) bool {
	operands := operator.Operands(s.node)
	return bits >= longTable && !s.lastCall && s.pin() == operator.Auto && len(operands) > 0 && !slices.ContainsFunc(operands, s.isDense)
}

// isDense reports whether a quarter or more of the diagonals of a node are in use.
func (s *step) isDense(n operator.Node) bool {
	_, size, small := s.Shape.Dims(diag.MaxTableEntries)
	if !small {
		return false
	}
	stencil, ok := s.analyzer.Stencil(n, 0)
	return ok && len(stencil.Values) >= size/4
}

// tableFits rules out a table that is past the limit, or so large that not even a smooth one, cut short, could win.
func (s *step) tableFits(bits int) error {
	if bits > stdlib.IndexBits(diag.MaxTableEntries) {
		return s.inapplicable("a table of 2^%d eigenvalues is past the limit of %d entries", bits, diag.MaxTableEntries)
	}
	if s.outclassed(s.leastForTable(bits)) != nil {
		return s.tableLoses(bits)
	}
	return nil
}

func (s *step) tableLoses(bits int) error {
	return s.inapplicable("it would tabulate 2^%d eigenvalues", bits)
}

func (s *step) leastForTable(bits int) float64 {
	const mostCut = 64
	least := math.Ldexp(1, bits) / mostCut
	if s.countsT() { // each term is a rotation, and a table in memory costs about the root of its bits
		return min(16*least, 128*math.Sqrt(math.Ldexp(1, bits)))
	}
	return least
}

// leastForRough is about the least that a table costs if it cannot be cut short: folded, and two numbers to a cx.
func leastForRough(bits int) float64 { return math.Ldexp(1, bits-2) }

// tableMayWin is asked before the eigenvalues of a ring are tabulated. The ring is nil if its row is not known.
func (s *step) tableMayWin(r *ring, bits int, tol float64) error {
	if err := s.tableFits(bits); err != nil {
		return err
	}
	if s.tableWaits(bits) {
		return errLater
	}
	if r == nil || bits < longTable || s.countsT() || !s.outclassedAt(leastForRough(bits), math.MaxInt) {
		return nil
	}
	// The frequencies whose low bits are 0 are a part of the table, and a part costs no more than the whole.
	// Ever larger ones are tried, so the work stays in proportion to the price to beat.
	const smallest, growth = 7, 2
	for part, before := smallest, 0.0; part < bits-growth; part += growth {
		kept := r.fewerBits(part)
		price, flags := s.priceOfPart(r, kept, tol)
		if part > longTable && price < 2*before {
			break // the table is smooth, and a larger part would add little
		}
		before, price = price, max(price, s.leastForTable(bits))
		width := s.widthOfTable(r, flags)
		if s.outclassedAt(leastForRough(bits), width) { // then no free diagonal is filled to lower alpha
			price *= max(1, square(r.leastAlpha(kept)/s.analyzer.Norm(s.node).Lo))
		}
		if s.outclassedAt(price, width) {
			return s.tableLoses(bits)
		}
	}
	return nil
}

// fewerBits shortens the longest axes that the ring moves along, until they have so many bits in all.
func (r *ring) fewerBits(most int) []int {
	bits := r.movingBits()
	for total(bits) > most {
		bits[slices.Index(bits, slices.Max(bits))]--
	}
	return bits
}

// leastAlpha bounds that of the ring's table by a part of it, and by the odd frequencies next to those if they are weighted apart.
func (r *ring) leastAlpha(bits []int) float64 {
	even := numeric.NormMax(eigenvalues(r.row(bits), bits))
	if !r.tilts() {
		return even
	}
	next := *r
	next.values = slices.Clone(r.values)
	var scratch big.Int
	for t := range next.values {
		next.values[t] *= ir.Phase(2 * numeric.Ratio(r.offset(&scratch, t, 0), r.shape[0]))
	}
	return (even + numeric.NormMax(eigenvalues(next.row(bits), bits))) / 2
}

// priceOfPart is the least for the ring's transforms around a table on axes of fewer bits, and the fewest flags.
func (s *step) priceOfPart(r *ring, bits []int, tol float64) (price float64, flags int) {
	values := eigenvalues(r.row(bits), bits)
	scale := numeric.NormMax(values)
	if scale == 0 {
		return 0, 0
	}
	price, flags = math.Inf(1), math.MaxInt
	f := newTransforms(operator.NewShape(powersOfTwo(bits)...), bits)
	for _, e := range f.diagonal(values, tol) {
		price, flags = min(price, numeric.Float(s.price(e.Op))), min(flags, e.Flags())
	}
	priceOf := func(f transforms) float64 {
		f, _ = f.banded(shareOfTransforms * tol / scale)
		return numeric.Float(s.price(f.around(0, func(*ir.Builder, []int) {})))
	}
	return price - priceOf(f) + priceOf(newTransforms(r.shape, r.movingBits())), flags
}

// widthOfTable is the fewest qubits that a table with so many flags takes, once the corner is cut out of its ring.
func (s *step) widthOfTable(r *ring, flags int) int {
	system := r.shape.Qubits()
	e := r.corner(newEncoding(identity(system+flags, 1).Op, system, 1, 0), true)
	s.measure(e, s.controlled)
	return e.width
}

func total(bits []int) (sum int) {
	for _, b := range bits {
		sum += b
	}
	return sum
}

func powersOfTwo(bits []int) (dims []int) {
	for _, b := range bits {
		dims = append(dims, 1<<b)
	}
	return dims
}

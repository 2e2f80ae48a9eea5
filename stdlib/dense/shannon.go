package dense

import (
	"math"
	"math/cmplx"
	"slices"

	"example.com/circ2qasm/internal/numeric/linalg"
	"example.com/circ2qasm/ir"
)

// cosineSine is a unitary written as diag(left) * [[cos, -sin], [sin, cos]] * diag(right), with diagonal cos and sin.
type cosineSine struct {
	left, right [2]*linalg.Matrix
	cos, sin    []float64
}

// newCosineSine splits u by the polar forms of its upper blocks. Their positive parts commute, and the difference
// of those has an eigenvalue that moves with the angle at every angle, so that no cluster needs special care.
// A real u gives real factors.
func newCosineSine(u *linalg.Matrix) cosineSine {
	n := u.Rows / 2
	cos, first := polarParts(u.Slice(0, n, 0, n))
	sin, second := polarParts(u.Slice(0, n, n, 2*n).Scaled(-1))
	lower := linalg.Add(product(u.Slice(n, 2*n, 0, n), first.Adjoint(), sin), product(u.Slice(n, 2*n, n, 2*n), second.Adjoint(), cos))
	differences, v := linalg.EigenHermitian(linalg.Add(cos, sin.Scaled(-1)))
	split := cosineSine{
		left:  [2]*linalg.Matrix{v, linalg.Mul(lower, v)},
		right: [2]*linalg.Matrix{linalg.Mul(v.Adjoint(), first), linalg.Mul(v.Adjoint(), second)},
	}
	for _, difference := range differences {
		total := math.Sqrt(2 - difference*difference)
		split.cos, split.sin = append(split.cos, (total+difference)/2), append(split.sin, (total-difference)/2)
	}
	return split
}

// rotation is the middle factor on the two rows that share index i.
func (c cosineSine) rotation(i int) *linalg.Matrix {
	cos, sin := complex(c.cos[i], 0), complex(c.sin[i], 0)
	return &linalg.Matrix{Rows: 2, Cols: 2, Data: []complex128{cos, -sin, sin, cos}}
}

// polarParts returns a = positive * unitary.
func polarParts(a *linalg.Matrix) (positive, unitary *linalg.Matrix) {
	u, values, v := linalg.SVD(a)
	return linalg.Mul(timesDiagonal(u, mapped(values, toComplex)), u.Adjoint()), linalg.Mul(u, v.Adjoint())
}

func toComplex(x float64) complex128 { return complex(x, 0) }

func product(a, b, c *linalg.Matrix) *linalg.Matrix { return linalg.Mul(linalg.Mul(a, b), c) }

// timesDiagonal scales the columns of a by the first entries of diagonal.
func timesDiagonal(a *linalg.Matrix, diagonal []complex128) *linalg.Matrix {
	a = a.Clone()
	for i := range a.Data {
		a.Data[i] *= diagonal[i%a.Cols]
	}
	return a
}

// absorb returns the blocks with a diagonal before them.
func absorb(blocks []*linalg.Matrix, diagonal []complex128) []*linalg.Matrix {
	result := make([]*linalg.Matrix, len(blocks))
	for k, block := range blocks {
		result[k] = timesDiagonal(block, diagonal[k*block.Cols:])
	}
	return result
}

// splitTarget takes the top target out by the cosine-sine decomposition, which makes it a selector on both sides.
func (s *script) splitTarget(blocks []*linalg.Matrix, wires []int) []complex128 {
	var lefts, middles, rights []*linalg.Matrix
	for _, block := range blocks {
		split := newCosineSine(block)
		lefts, rights = append(lefts, split.left[:]...), append(rights, split.right[:]...)
		for i := range split.cos {
			middles = append(middles, split.rotation(i))
		}
	}
	diagonal := s.onWire(middles, wires, qubitsOf(blocks[0].Rows)-1, s.multiplexed(rights, wires, false))
	return s.multiplexed(absorb(lefts, diagonal), wires, false)
}

// onWire writes a diagonal and then blocks of two rows on wires[place], selected by all the other wires.
// It returns the diagonal that must follow.
func (s *script) onWire(blocks []*linalg.Matrix, wires []int, place int, before []complex128) []complex128 {
	order := slices.Concat([]int{place}, without(ir.Span(0, len(wires)), place))
	inner := make([]complex128, len(before))
	for i := range inner {
		inner[i] = before[scatter(i, order)]
	}
	return reordered(s.multiplexed(absorb(blocks, inner), pick(wires, order), false), order)
}

// demultiplexed writes each pair of blocks that differ in the top selector as after * diag(d, d') * before,
// and returns the Walsh terms of the rz on that selector that diag(d, d') is.
func demultiplexed(blocks []*linalg.Matrix) (after, before []*linalg.Matrix, terms []float64) {
	half := len(blocks) / 2
	var angles []float64
	for k, low := range blocks[:half] {
		values, vectors := linalg.EigenUnitary(linalg.Mul(low, blocks[half+k].Adjoint()))
		for i, value := range values {
			angles, values[i] = append(angles, -ir.Arg(value)), ir.Phase(ir.Arg(value)/2)
		}
		after, before = append(after, vectors), append(before, linalg.Mul(timesDiagonal(vectors, values).Adjoint(), low))
	}
	terms, _ = truncated(angles, 0)
	return after, before, terms
}

// splitSelector takes the top selector out. The diagonal that it returns is on the other wires.
func (s *script) splitSelector(blocks []*linalg.Matrix, wires []int, exact bool) []complex128 {
	lower, top := wires[:len(wires)-1], wires[len(wires)-1]
	after, before, terms := demultiplexed(blocks)
	diagonal := s.multiplexed(before, lower, false)
	s.walk(walkOver(ir.RZ, terms, false), lower, top)
	return s.multiplexed(absorb(after, diagonal), lower, exact)
}

// blockZXZ writes u as four unitaries on the lower wires and three walks on the top one. The outer walks are
// left open, and the middle absorbs their last links (Krol and Al-Ars, arXiv:2403.13692).
func (s *script) blockZXZ(u *linalg.Matrix, wires []int, exact bool) []complex128 {
	lower, top := wires[:len(wires)-1], wires[len(wires)-1]
	// ry = s h rz h s', and the s gates go into the sides.
	split := newCosineSine(u)
	rightAfter, rightBefore, rightTerms := demultiplexed([]*linalg.Matrix{split.right[0], split.right[1].Scaled(-1i)})
	leftAfter, leftBefore, leftTerms := demultiplexed([]*linalg.Matrix{split.left[0], split.left[1].Scaled(1i)})
	opening := walkOver(ir.RZ, rightTerms, true)
	closing := walkOver(ir.RZ, mapped(leftTerms, func(term float64) float64 { return -term }), true)

	phases := make([]complex128, len(split.cos))
	for i := range phases {
		phases[i] = complex(split.cos[i], split.sin[i])
	}
	middle := []*linalg.Matrix{
		linalg.Mul(timesDiagonal(leftBefore[0], mapped(phases, cmplx.Conj)), rightAfter[0]),
		linalg.Mul(timesDiagonal(leftBefore[0], phases), rightAfter[0]),
	}
	for i := range middle[1].Data {
		middle[1].Data[i] *= closing.leftover(i/len(phases)) * opening.leftover(i%len(phases))
	}

	diagonal := s.multiplexed(rightBefore, lower, false)
	s.walk(opening, lower, top)
	s.gate(ir.H, top)
	diagonal = s.splitSelector(absorb(middle, slices.Repeat(diagonal, 2)), wires, false)
	s.gate(ir.H, top)
	backward := &script{}
	backward.walk(closing, lower, top)
	s.undo(backward)
	return slices.Repeat(s.multiplexed(absorb(leftAfter, diagonal), lower, exact), 2)
}

// gather writes a circuit that takes 2^k orthonormal columns into the first k wires, with 0 on the others,
// and returns what they have become there. If keepReal, real columns stay real.
func (s *script) gather(columns *linalg.Matrix, wires []int, keepReal bool) *linalg.Matrix {
	n := columns.Cols
	place := qubitsOf(n)
	for ; len(wires) > place; wires = without(wires, place) {
		var lefts, middles, rests []*linalg.Matrix
		for row := 0; row < columns.Rows; row += 2 * n {
			q, r := linalg.QR(columns.Slice(row, row+2*n, 0, n))
			split := newCosineSine(q)
			lefts = append(lefts, split.left[0].Adjoint(), split.left[1].Adjoint())
			rests = append(rests, linalg.Mul(split.right[0], r.Slice(0, n, 0, n)))
			for i := range n {
				middles = append(middles, split.rotation(i).Adjoint())
			}
		}
		owed := s.onWire(middles, wires, place, s.multiplexed(lefts, wires, keepReal))
		columns = linalg.New(columns.Rows/2, n)
		for i := range columns.Data {
			columns.Data[i] = rests[i/(n*n)].Data[i%(n*n)] * cmplx.Conj(owed[spread(i/n, place)])
		}
	}
	return columns
}

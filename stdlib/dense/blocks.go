package dense

import (
	"math"
	"math/cmplx"
	"slices"

	"example.com/circ2qasm/internal/numeric"
	"example.com/circ2qasm/internal/numeric/linalg"
	"example.com/circ2qasm/ir"
)

// EncodeBlocks returns encodings, within tol, of the block-diagonal matrix with these square blocks, fewest cx per
// success first. The qubits of a block come first, then the selectors, then the flags.
// Blocks that are one multiple of unitaries take no flag.
func EncodeBlocks(blocks []*linalg.Matrix, tol float64) []Built {
	n := blocks[0].Rows
	qubits := qubitsOf(n * len(blocks))
	if values := diagonalOf(blocks); values != nil {
		return EncodeDiagonal(values, tol)
	}
	least, largest := math.Inf(1), 0.0
	for _, block := range blocks {
		values := linalg.SingularValues(block)
		least, largest = min(least, values[n-1]), max(largest, values[0])
	}
	if scale := least + (largest-least)/2; largest-scale <= tol+noise*largest {
		return []Built{{Op: Multiplexed(unitaryParts(blocks)), Scale: scale, Err: min(tol, max(0, largest-scale-noise*largest))}}
	}
	const mostBuiltAtOnce = 1 << 14
	if len(blocks)*n*n > mostBuiltAtOnce && len(blocks) > 1<<fewSelectors {
		return []Built{{Op: lazyBlocks(blocks, largest), Flags: 1, Scale: largest}}
	}
	return offer("encode_blocks", qubits, newSingular(blocks).encodings(largest, tol))
}

// diagonalOf returns the diagonal of blocks that have nothing else, or nil.
func diagonalOf(blocks []*linalg.Matrix) (values []complex128) {
	for _, block := range blocks {
		for i, entry := range block.Data {
			if i%(block.Rows+1) == 0 {
				values = append(values, entry)
			} else if entry != 0 {
				return nil
			}
		}
	}
	return values
}

func unitaryParts(blocks []*linalg.Matrix) []*linalg.Matrix {
	return mapped(blocks, func(block *linalg.Matrix) *linalg.Matrix {
		u, _, v := linalg.SVD(block)
		return linalg.Mul(u, v.Adjoint())
	})
}

func lazyBlocks(blocks []*linalg.Matrix, scale float64) ir.Op {
	targets, selectors := qubitsOf(blocks[0].Rows), qubitsOf(len(blocks))
	qubits := targets + selectors
	return newLazy("encode_blocks", qubits+1, math.MaxInt, func() *script {
		d := newSingular(blocks)
		right, left := toBasis(d.right, d.rows, false), toBasis(d.left, d.rows, false)
		return &between(right, polar(d.between(right, left), scale, 0, 2), left).script
	}, func(b *ir.Builder) {
		outlineMultiplexed(b, targets, selectors)
		b.Call(grayShape(qubits), ir.Span(0, qubits+1))
		b.RepeatGates(qubits+1, ir.NewGate(ir.X, qubits))
		outlineDiagonal(b, qubits)
		outlineMultiplexed(b, targets, selectors)
	})
}

// singular holds the singular value decompositions of all the blocks.
type singular struct {
	left, right []*linalg.Matrix
	values      []complex128
	rows        int
}

func newSingular(blocks []*linalg.Matrix) singular {
	d := singular{rows: blocks[0].Rows}
	for _, block := range blocks {
		u, values, v := linalg.SVD(block)
		d.left, d.right, d.values = append(d.left, u), append(d.right, v), append(d.values, mapped(values, toComplex)...)
	}
	return d
}

// encodings takes the right singular vectors to basis states, scales those, and takes them to the left vectors.
// The phases that the two sides leave over go either with the singular values or into the left side.
func (d singular) encodings(largest, tol float64) (encodings []*encoding) {
	rank, spent := d.simplify(tol/2 + noise*largest)
	spent = min(max(0, spent-noise*largest), tol/2)
	right := toBasis(d.right, rank, false)
	add := func(values []complex128, left side) {
		for _, middle := range diagonalEncodings(values, tol-spent) {
			middle.err = min(tol, middle.err+spent)
			encodings = append(encodings, between(right, middle, left))
		}
	}
	if len(d.left) > 1 {
		left := toBasis(d.left, rank, false)
		add(d.between(right, left), left)
	}
	if len(d.left) <= 1<<fewSelectors {
		add(d.values, toBasis(absorb(d.left, right.phases), rank, true))
	}
	return encodings
}

// simplify changes the decompositions by spent <= tol, so that blocks that are multiples of unitaries
// have one side only, or so that a single matrix has a lower rank.
func (d singular) simplify(tol float64) (rank int, spent float64) {
	for first := 0; first < len(d.values); first += d.rows {
		spent = max(spent, real(d.values[first]-d.values[first+d.rows-1]))
	}
	if spent <= tol {
		for k, u := range d.left {
			d.left[k], d.right[k] = linalg.Identity(d.rows), linalg.Mul(d.right[k], u.Adjoint())
		}
		for i := range d.values {
			d.values[i] = d.values[i-i%d.rows]
		}
		return d.rows, spent
	}
	// Gathering half of the columns takes as many cx as a whole unitary.
	rank = numeric.CeilPow2(slices.IndexFunc(append(slices.Clone(d.values), 0), func(v complex128) bool { return real(v) <= tol }))
	if len(d.left) > 1 || rank > d.rows/4 {
		return d.rows, 0
	}
	spent = real(d.values[rank])
	clear(d.values[rank:])
	return rank, spent
}

// between returns the diagonal that belongs between the sides.
func (d singular) between(right, left side) []complex128 {
	values := slices.Clone(d.values)
	for i := range values {
		values[i] *= right.phases[i] * cmplx.Conj(left.phases[i])
	}
	return values
}

func between(right side, middle *encoding, left side) *encoding {
	e := &encoding{flags: middle.flags, scale: middle.scale, err: middle.err}
	e.then(right.script)
	e.then(&middle.script)
	e.undo(left.script)
	return e
}

// A side takes column j of the blocks to basis state j times the conjugate of phases[j].
type side struct {
	*script
	phases []complex128
}

// toBasis returns the side for the first rank columns of each block. If exact, its phases are 1.
func toBasis(blocks []*linalg.Matrix, rank int, exact bool) side {
	n := blocks[0].Rows
	wires, s := ir.Span(0, qubitsOf(n*len(blocks))), &script{}
	switch {
	case rank == 1:
		s, _ = disentangle(blocks[0].Slice(0, n, 0, 1).Data, wires, 0)
		return side{s, ones(n)}
	case rank < n:
		rest := s.gather(blocks[0].Slice(0, n, 0, rank), wires, false)
		phases := s.multiplexed([]*linalg.Matrix{rest.Adjoint()}, wires[:qubitsOf(rank)], exact)
		return side{s, append(phases, ones(n-rank)...)}
	}
	phases := s.multiplexed(mapped(blocks, (*linalg.Matrix).Adjoint), wires, exact)
	if len(blocks) > 1<<fewSelectors {
		return side{s, phases}
	}
	// Controlling each gate of such a circuit would take several times the cx of one more selector.
	applied := mapped(absorb(blocks, phases), (*linalg.Matrix).Adjoint)
	op := newBlockDiagonal(newLazy("unitary", len(wires), 0, func() *script { return s }, nil), applied)
	call := &script{}
	call.add(s.cx, func(b *ir.Builder) { b.Call(op, wires) })
	return side{call, phases}
}

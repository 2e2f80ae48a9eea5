package analysis

import (
	"math/big"
	"slices"

	"example.com/circ2qasm/internal/numeric"
	"example.com/circ2qasm/ir/operator"
)

// Structure returns a structured node that equals a written-out matrix up to rounding, and its name.
// The node has the matrix's shape or, if that is a power of two, may split it into several axes.
func (a *Analyzer) Structure(m *operator.Matrix) (n operator.Node, name string, ok bool) {
	found := remember(a, "structure", m, nil, func() structure {
		n, name := findStructure(m)
		return pinned(m, n, name)
	})
	return found.node, found.name, found.node != nil
}

// Regrouped finds blocks or levels in a written-out matrix whose size is no power of two. The node has the same
// entries, but each of its axes is padded by itself, so it does not lie on the qubits as the matrix does.
func (a *Analyzer) Regrouped(m *operator.Matrix) (n operator.Node, name string, ok bool) {
	found := remember(a, "regrouped", m, nil, func() structure {
		if _, _, plain := a.Structure(m); plain || !m.Shape.Padded() {
			return structure{}
		}
		n, name := findLevels(m)
		return pinned(m, n, name)
	})
	return found.node, found.name, found.node != nil
}

type structure struct {
	node operator.Node
	name string
}

func pinned(m *operator.Matrix, n operator.Node, name string) structure {
	if n != nil {
		n.Info().Method = m.Method
	}
	return structure{n, name}
}

// square is a view of a square part of a written-out matrix.
type square struct {
	values       []complex128 // from its first entry on
	rows, stride int
	slack        float64 // entries that differ by no more are equal
}

func squareOf(m *operator.Matrix) square {
	rows := rowsOf(m.Shape, len(m.Values))
	return square{m.Values, rows, rows, numeric.NormMax(m.Values) * min(4e-15, 4e-13/float64(rows))}
}

func (s square) at(i, k int) complex128 { return s.values[i*s.stride+k] }

func (s square) part(i, k, rows int) square {
	return square{s.values[i*s.stride+k:], rows, s.stride, s.slack}
}

// pattern names the entry, in the first or last rows or columns, that a structure repeats at [i][k].
type pattern func(i, k int) (int, int)

func (s square) toeplitzPattern(block int) pattern {
	return func(i, k int) (int, int) {
		back := min(i, k) / block * block
		return i - back, k - back
	}
}

func (s square) circulantPattern(block int) pattern {
	return func(i, k int) (int, int) { return i % block, mod(k-i/block*block, s.rows) }
}

func (s square) hankelPattern() pattern {
	return func(i, k int) (int, int) {
		row := min(i+k, s.rows-1)
		return row, i + k - row
	}
}

// breaks counts the entries that do not follow a pattern, up to most, and returns the first.
func (s square) breaks(p pattern, most int) (count, row, column int) {
	for i := range s.rows {
		for k := range s.rows {
			if roughly(s.at(i, k)-s.at(p(i, k))) <= s.slack {
				continue
			}
			if count++; count == 1 {
				row, column = i, k
			}
			if count == most {
				return count, row, column
			}
		}
	}
	return count, row, column
}

func allFollow(parts []square, p pattern) bool {
	return !slices.ContainsFunc(parts, func(s square) bool {
		count, _, _ := s.breaks(p, 1)
		return count > 0
	})
}

// levels is a matrix taken apart from the outside in: each of parts lies at an offset on the axes so far.
type levels struct {
	shape   operator.Shape
	open    []bool
	offsets [][]*big.Int
	parts   []square
}

// peel splits off an axis on which all parts are Toeplitz or circulant with blocks of the given size.
func (l *levels) peel(block int) bool {
	first := l.parts[0]
	if !allFollow(l.parts, first.toeplitzPattern(block)) {
		return false
	}
	count, open := first.rows/block, !allFollow(l.parts, first.circulantPattern(block))
	next := levels{shape: append(l.shape, big.NewInt(int64(count))), open: append(l.open, open)}
	for t, s := range l.parts {
		for d := 1 - count; d < count; d++ {
			if d >= 0 || open {
				next.offsets = append(next.offsets, append(slices.Clone(l.offsets[t]), big.NewInt(int64(d))))
				next.parts = append(next.parts, s.part(max(0, -d)*block, max(0, d)*block, block))
			}
		}
	}
	*l = next
	return true
}

func findStructure(m *operator.Matrix) (operator.Node, string) {
	whole := squareOf(m)
	l := &levels{offsets: [][]*big.Int{nil}, parts: []square{whole}}
	if l.peel(1) {
		return l.node(m)
	}
	if allFollow(l.parts, whole.hankelPattern()) {
		values := make([]complex128, 2*whole.rows-1)
		for j := range values {
			values[j] = whole.at(whole.hankelPattern()(j, 0))
		}
		return &operator.Hankel{Common: m.Common, Values: values, Rows: whole.rows, Columns: whole.rows}, "Hankel"
	}
	if m.Shape.Padded() {
		return nil, ""
	}
	return findLevels(m)
}

func findLevels(m *operator.Matrix) (operator.Node, string) {
	l := &levels{offsets: [][]*big.Int{nil}, parts: []square{squareOf(m)}}
	for block := 2; block < l.parts[0].rows; block++ {
		if l.parts[0].rows%block == 0 && l.peel(block) {
			block = 0
		}
	}
	// A few large blocks that hardly repeat are no structure: more likely one entry of a plainer one is mistyped.
	if rows := l.parts[0].rows; len(l.shape) == 0 || rows > MaxBlockRows || rows > 1 && 2*len(l.parts)*rows*rows > len(m.Values) {
		return nil, ""
	}
	return l.node(m)
}

func (l *levels) node(m *operator.Matrix) (operator.Node, string) {
	name, rows := "circulant", l.parts[0].rows
	if slices.Contains(l.open, true) {
		name = "Toeplitz"
	}
	if rows == 1 {
		values := make([]complex128, len(l.parts))
		for t, s := range l.parts {
			values[t] = s.at(0, 0)
		}
		if len(l.shape) > 1 {
			name = "multi-level " + name
		}
		s := NewStencil(l.shape, l.open, l.offsets, values)
		if clean := s.cleaned(2*s.rounding(), 0); !s.isHermitian() && clean.isHermitian() {
			s = clean
		}
		return s.Node(m.Pos), name
	}
	inner := operator.Common{Pos: m.Pos, Shape: operator.NewShape(rows)}
	common := operator.Common{Pos: m.Pos, Shape: slices.Concat(l.shape, inner.Shape)}
	blocks, sum := &operator.Block{Common: common}, &operator.Sum{Common: common}
	for t, s := range l.parts {
		block := &operator.Matrix{Common: inner, Values: denseTable(rows, rows, s.at).data}
		if numeric.NormMax(block.Values) == 0 {
			continue
		}
		place := NewStencil(l.shape, l.open, l.offsets[t:t+1], []complex128{1}).Node(m.Pos)
		blocks.Offsets, blocks.Blocks = append(blocks.Offsets, l.offsets[t]), append(blocks.Blocks, block)
		sum.Terms = append(sum.Terms, &operator.Kron{Common: common, Left: place, Right: block})
	}
	switch {
	case name == "circulant":
		return blocks, "block circulant"
	case len(sum.Terms) == 1:
		return sum.Terms[0], "block Toeplitz"
	}
	return sum, "block Toeplitz"
}

package synth

import (
	"math/big"
	"slices"

	"example.com/circ2qasm/compiler/analysis"
	"example.com/circ2qasm/internal/numeric"
	"example.com/circ2qasm/ir"
	"example.com/circ2qasm/ir/operator"
	"example.com/circ2qasm/stdlib"
)

// ring is a circulant that holds a wanted matrix in its corner. Encoders see only the circulant.
type ring struct {
	shape  operator.Shape
	values []complex128
	// offset returns the diagonal of a term, not reduced. It may use scratch, and must not be changed.
	offset func(scratch *big.Int, term, axis int) *big.Int
	err    float64

	system   operator.Shape
	windows  []*window // for each axis; nil where the ring is the matrix itself
	reversed bool      // the columns of the one axis come in reverse order, as a Hankel matrix's do
}

// window is the corner of one axis that the matrix takes up.
type window struct {
	rows, columns *big.Int
	first, last   *big.Int // the diagonals that cross it
}

func newWindow(rows, columns *big.Int) *window {
	one := big.NewInt(1)
	return &window{rows, columns, new(big.Int).Sub(one, rows), new(big.Int).Sub(columns, one)}
}

func ringOf(stencil *analysis.Stencil) *ring {
	r := &ring{
		shape: slices.Clone(stencil.Shape), values: stencil.Values, err: stencil.Err,
		system: stencil.Shape, windows: make([]*window, len(stencil.Shape)),
		offset: func(_ *big.Int, term, axis int) *big.Int { return stencil.Offset(term, axis) },
	}
	if stencil.Small() {
		r.offset = func(scratch *big.Int, term, axis int) *big.Int {
			return scratch.SetInt64(int64(stencil.Int(term, axis)))
		}
	}
	return r
}

// ring finds the step's node as a corner of a circulant. An axis that wraps keeps its size, whatever that is.
func (s *step) ring(tol float64) (*ring, error) {
	if err := s.whole(); err != nil {
		return nil, err
	}
	n, corner, reversed := s.node, (*window)(nil), false
	if m, ok := n.(*operator.Matrix); ok {
		if structured, _, found := s.analyzer.Structure(m); found {
			n = structured
		}
	}
	switch leaf := n.(type) {
	case *operator.Hankel:
		n, corner, reversed = s.derive(leaf, func() operator.Node { return flipped(leaf) }, "flipped"), hankelWindow(leaf), true
	case *operator.Toeplitz:
		if leaf.Rows != 0 {
			corner = newWindow(big.NewInt(int64(leaf.Rows)), big.NewInt(int64(leaf.Columns)))
			n = s.derive(leaf, func() operator.Node { return &operator.Toeplitz{Common: like(leaf), Diagonals: leaf.Diagonals} }, "square")
		}
	}
	stencil, ok := s.analyzer.Stencil(n, tol)
	if !ok {
		return nil, s.inapplicable("the result of this step is not circulant or Toeplitz on each axis, or has too many diagonals to list")
	}
	if stencil.Err > s.tol {
		return nil, s.tooPrecise("rounding leaves an error of %.2g in the diagonals, where %.2g is allowed", stencil.Err, s.tol)
	}
	r := ringOf(stencil)
	r.reversed = reversed
	for axis, size := range stencil.Shape {
		if corner != nil {
			r.open(axis, corner)
		} else if stencil.Open[axis] {
			r.open(axis, newWindow(size, size))
		}
	}
	return r, nil
}

// flipped is the Toeplitz matrix that a Hankel matrix becomes when it is padded to a power of two and its columns reversed.
func flipped(h *operator.Hankel) operator.Node {
	size := 1 << h.Shape.Qubits()
	values := slices.Clone(h.Values)
	slices.Reverse(values)
	return &operator.Toeplitz{
		Common:    operator.Common{Pos: h.Pos, Shape: operator.NewShape(size)},
		Diagonals: &operator.Band{First: []int{size - len(values)}, Dims: []int{len(values)}, Values: values},
	}
}

func hankelWindow(h *operator.Hankel) *window {
	size := int64(1) << h.Shape.Qubits()
	return &window{big.NewInt(int64(h.Rows)), big.NewInt(int64(h.Columns)), big.NewInt(size - int64(len(h.Values))), big.NewInt(size - 1)}
}

// extent returns the least and the greatest offset on an axis.
func (r *ring) extent(axis int) (least, greatest *big.Int) {
	least, greatest = new(big.Int), new(big.Int)
	var scratch big.Int
	for t := range r.values {
		d := r.offset(&scratch, t, axis)
		if t == 0 || d.Cmp(least) < 0 {
			least.Set(d)
		}
		if t == 0 || d.Cmp(greatest) > 0 {
			greatest.Set(d)
		}
	}
	return least, greatest
}

// moves reports whether any term shifts along an axis.
func (r *ring) moves(axis int) bool {
	var scratch big.Int
	for t := range r.values {
		if r.offset(&scratch, t, axis).Sign() != 0 {
			return true
		}
	}
	return false
}

// open makes an axis the least power of two at which no diagonal wraps around into the window.
func (r *ring) open(axis int, w *window) {
	least, greatest := r.extent(axis)
	size := numeric.Pow2(operator.AxisQubits(r.system[axis]))
	if least.Sub(w.last, least).Cmp(size) >= 0 || greatest.Sub(greatest, w.first).Cmp(size) >= 0 {
		size.Lsh(size, 1)
	}
	r.shape[axis], r.windows[axis] = size, w
}

// modular reports whether an axis needs arithmetic modulo something other than a power of two.
func (r *ring) modular(axis int) bool { return operator.AxisPadded(r.shape[axis]) && r.moves(axis) }

func (r *ring) anyModular() bool {
	return slices.ContainsFunc(ir.Span(0, len(r.shape)), r.modular)
}

// embedded reports whether the ring is more than the matrix itself.
func (r *ring) embedded() bool {
	return slices.ContainsFunc(r.windows, func(w *window) bool { return w != nil })
}

// unrolled writes each modular axis as a Toeplitz one, on which every diagonal but the main one appears twice.
func (r *ring) unrolled() *ring {
	for axis, size := range r.shape {
		if !r.modular(axis) {
			continue
		}
		from, next := r, *r
		next.shape, next.windows, next.values = slices.Clone(r.shape), slices.Clone(r.windows), slices.Clone(r.values)
		var copies []int
		var scratch big.Int
		for t, value := range r.values {
			if r.offset(&scratch, t, axis).Sign() != 0 {
				copies, next.values = append(copies, t), append(next.values, value)
			}
		}
		next.offset = func(scratch *big.Int, term, along int) *big.Int {
			if term < len(from.values) {
				return from.offset(scratch, term, along)
			}
			d := from.offset(scratch, copies[term-len(from.values)], along)
			switch {
			case along != axis:
				return d
			case d.Sign() > 0:
				return scratch.Sub(d, size)
			}
			return scratch.Add(d, size)
		}
		next.open(axis, newWindow(size, size))
		r = &next
	}
	return r
}

// offerCorners offers the corner of an encoding that has no adder of its own, by each kind of comparator.
func (s *step) offerCorners(r *ring, e *encoding) {
	for _, narrow := range s.adderWidths() {
		if whole := *e; !narrow || r.embedded() {
			s.offer(s.describe(r.corner(&whole, narrow)))
		}
	}
}

// corner cuts the wanted matrix out of an encoding of the ring. The ring's further qubits become flags,
// and others are raised where an index is outside the window, on the way in or on the way out.
func (r *ring) corner(e *encoding, narrow bool) *encoding {
	if e.err, e.torus = e.err+r.err, r.shape; !r.embedded() {
		return e
	}
	type fence struct {
		op    ir.Op
		wires []int
	}
	var registers stdlib.Registers
	system := registers.Take(r.system.Qubits())
	var wires []int
	var before, both, after []fence
	for axis, w := range slices.Backward(r.windows) {
		x := axisWires(r.system, axis)
		wires = slices.Concat(wires, x, registers.Take(operator.AxisQubits(r.shape[axis])-len(x)))
		add := func(list *[]fence, limit *big.Int) {
			if limit.BitLen() <= len(x) {
				*list = append(*list, fence{stdlib.AtLeast(len(x), limit, narrow), slices.Concat(x, registers.Take(1))})
			}
		}
		switch {
		case w == nil:
		case w.rows.Cmp(w.columns) == 0:
			add(&both, w.rows) // raised twice, the flag lets padding map to padding, which is harmless
		default:
			add(&before, w.columns)
			add(&after, w.rows)
		}
	}
	wires = append(wires, registers.Take(e.Flags())...)
	inner := e.Op
	e.System, e.shifts, e.selfInverse = len(system), nil, e.selfInverse && !r.reversed && before == nil && after == nil
	e.Op = ir.NewOp("corner", registers.One(), func(b *ir.Builder) {
		raise := func(fences []fence) {
			for _, f := range fences {
				b.Call(f.op, f.wires)
			}
		}
		raise(before)
		b.Around(func() { raise(both) }, func() {
			if r.reversed {
				b.Each(ir.X, system)
			}
			b.Call(inner, wires)
		})
		raise(after)
	})
	if e.description += ", in a circulant of shape " + r.shape.String(); r.reversed {
		e.description += ", after a flip"
	}
	return e
}

// row tabulates a ring whose axes are powers of two, with each offset reduced to so many bits.
func (r *ring) row(bits []int) []complex128 {
	row := make([]complex128, 1<<total(bits))
	var scratch big.Int
	for t, value := range r.values {
		at := 0
		for axis, b := range bits {
			at = at<<b | int(r.offset(&scratch, t, axis).Int64())&(1<<b-1)
		}
		row[at] += value
	}
	return row
}

// movingBits is the width of each axis that the ring moves along, and 0 for the others.
func (r *ring) movingBits() []int {
	bits := make([]int, len(r.shape))
	for axis, size := range r.shape {
		if r.moves(axis) {
			bits[axis] = operator.AxisQubits(size)
		}
	}
	return bits
}

package reference

import (
	"math/big"
	"math/cmplx"
	"slices"

	"gonum.org/v1/gonum/blas/cblas128"
	"gonum.org/v1/gonum/cmplxs"

	"example.com/circ2qasm/backend/sim"
	"example.com/circ2qasm/ir/operator"
)

const (
	maxDense = 1 << 25 // entries in a table
	maxTerms = 1 << 22 // terms in a list
	// tableRatio: a list gives way to a table once it holds one in so many entries.
	tableRatio = 64
)

// Vector is indexed row-major. It starts as a list of terms, whose indices may have any
// length, and becomes a table if it fills up. It is not safe for concurrent use.
type Vector struct {
	size    *big.Int
	table   []complex128
	terms   []sim.Term
	settled bool // the terms are distinct and in order
}

// NewVector returns a zero vector.
func NewVector(size *big.Int) *Vector { return &Vector{size: size} }

// TableOf returns the vector with the given entries, which it keeps.
func TableOf(entries []complex128) *Vector {
	return &Vector{size: big.NewInt(int64(len(entries))), table: entries}
}

func basis(size, index *big.Int) *Vector {
	v := NewVector(size)
	v.Add(index, 1)
	return v
}

// upTo returns a size as an int, if it is at most limit.
func upTo(size *big.Int, limit int) (int, bool) {
	return int(size.Int64()), size.IsInt64() && size.Int64() <= int64(limit)
}

// Add adds to one entry.
func (v *Vector) Add(index *big.Int, a complex128) {
	switch {
	case v.table != nil:
		v.table[index.Int64()] += a
	case a != 0:
		v.terms, v.settled = append(v.terms, sim.Term{Index: new(big.Int).Set(index), Amplitude: a}), false
		if _, full := upTo(v.size, min(maxDense, len(v.terms)*tableRatio)); full {
			v.table, v.terms = v.Table(), nil
		}
	}
}

// AddScaled adds factor times w, and returns v.
func (v *Vector) AddScaled(factor complex128, w *Vector) *Vector {
	if w.table == nil {
		w.Each(func(index *big.Int, a complex128) { v.Add(index, factor*a) })
		return v
	}
	v.table, v.terms = v.Table(), nil
	cmplxs.AddScaled(v.table, factor, w.table)
	return v
}

func (v *Vector) times(factor complex128) *Vector { return NewVector(v.size).AddScaled(factor, v) }

// Table returns all the entries of a vector that is small enough. The caller must not change them.
func (v *Vector) Table() []complex128 {
	if v.table != nil {
		return v.table
	}
	table := make([]complex128, v.size.Int64())
	for _, term := range v.terms {
		table[term.Index.Int64()] += term.Amplitude
	}
	return table
}

func (v *Vector) settle() {
	if v.settled {
		return
	}
	slices.SortStableFunc(v.terms, func(a, b sim.Term) int { return a.Index.Cmp(b.Index) })
	merged := v.terms[:0]
	for _, term := range v.terms {
		if last := len(merged) - 1; last >= 0 && merged[last].Index.Cmp(term.Index) == 0 {
			merged[last].Amplitude += term.Amplitude
		} else {
			merged = append(merged, term)
		}
	}
	v.terms, v.settled = slices.DeleteFunc(merged, func(term sim.Term) bool { return term.Amplitude == 0 }), true
}

// Each visits the entries that are not zero, in order. The visit must neither keep nor change the index.
func (v *Vector) Each(visit func(index *big.Int, a complex128)) {
	v.settle()
	for _, term := range v.terms {
		visit(term.Index, term.Amplitude)
	}
	var index big.Int
	for i, a := range v.table {
		if a != 0 {
			visit(index.SetInt64(int64(i)), a)
		}
	}
}

// Terms lists the entries that are not zero, in order.
func (v *Vector) Terms() []sim.Term {
	if v.table != nil {
		return sim.Vector(v.table)
	}
	v.settle()
	return v.terms
}

// Entries counts those that take memory.
func (v *Vector) Entries() int {
	v.settle()
	return len(v.table) + len(v.terms)
}

// Norm is the Euclidean norm, free of overflow.
func (v *Vector) Norm() float64 {
	entries := v.table
	if entries == nil {
		v.Each(func(_ *big.Int, a complex128) { entries = append(entries, a) })
	}
	return cblas128.Nrm2(cblas128.Vector{N: len(entries), Inc: 1, Data: entries})
}

// dot is the sum of conj(v)*w.
func (v *Vector) dot(w *Vector) (sum complex128) {
	if v.table != nil || w.table != nil {
		return cmplxs.Dot(v.Table(), w.Table())
	}
	rest := w.Terms()
	for _, term := range v.Terms() {
		for len(rest) > 0 && rest[0].Index.Cmp(term.Index) < 0 {
			rest = rest[1:]
		}
		if len(rest) > 0 && rest[0].Index.Cmp(term.Index) == 0 {
			sum += cmplx.Conj(term.Amplitude) * rest[0].Amplitude
		}
	}
	return sum
}

// trimmed drops from a list the terms far below rounding, so that iterations stay short.
func (v *Vector) trimmed() *Vector {
	if v.table == nil {
		floor := epsilon / 1e4 * v.Norm()
		v.terms = slices.DeleteFunc(v.terms, func(term sim.Term) bool { return cmplx.Abs(term.Amplitude) < floor })
	}
	return v
}

func (v *Vector) grain() float64 { return 0 }

// Resized moves each entry to the same place in another shape of as many axes, and drops those outside it.
func (v *Vector) Resized(from, to operator.Shape) *Vector {
	if from.Equal(to) {
		return v
	}
	out := NewVector(to.Size())
	if size, ok := upTo(out.size, maxDense); ok && v.table != nil {
		out.table = make([]complex128, size)
		copyBox(out.table, v.table, to, from)
		return out
	}
	v.Each(func(index *big.Int, a complex128) {
		place := digits(index, from)
		for axis, digit := range place {
			if digit.Cmp(to[axis]) >= 0 {
				return
			}
		}
		out.Add(flat(place, to), a)
	})
	return out
}

// copyBox copies the corner that two tables share.
func copyBox(dst, src []complex128, dstShape, srcShape operator.Shape) {
	if len(dstShape) == 1 {
		copy(dst, src)
		return
	}
	dstRows, srcRows := int(dstShape[0].Int64()), int(srcShape[0].Int64())
	dstWidth, srcWidth := len(dst)/dstRows, len(src)/srcRows
	for row := range min(dstRows, srcRows) {
		copyBox(dst[row*dstWidth:][:dstWidth], src[row*srcWidth:][:srcWidth], dstShape[1:], srcShape[1:])
	}
}

// digits splits a row-major index into one for each axis.
func digits(index *big.Int, shape operator.Shape) []*big.Int {
	place, rest := make([]*big.Int, len(shape)), new(big.Int).Set(index)
	for axis := len(shape) - 1; axis > 0; axis-- {
		_, place[axis] = rest.QuoRem(rest, shape[axis], new(big.Int))
	}
	place[0] = rest
	return place
}

// flat joins one index for each axis, each taken modulo its axis, into a row-major one.
func flat(place []*big.Int, shape operator.Shape) *big.Int {
	var index, digit big.Int
	for axis, size := range shape {
		index.Add(index.Mul(&index, size), digit.Mod(place[axis], size))
	}
	return &index
}

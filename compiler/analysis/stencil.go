package analysis

import (
	"math"
	"math/big"
	"math/cmplx"
	"slices"

	"example.com/circ2qasm/internal/numeric"
	"example.com/circ2qasm/ir/operator"
)

// Stencil is the sum over its terms t of Values[t] times the Kronecker product, over the axes,
// of the matrix that has only diagonal Offset(t, axis). It is never changed once made.
type Stencil struct {
	Shape operator.Shape
	// Open marks the axes that are Toeplitz; the others wrap. An axis whose offsets are all 0 is not open.
	Open   []bool
	Values []complex128 // none is 0; their offsets are distinct, and sorted
	Err    float64      // bounds the spectral distance to the node

	offsets offsets // by term, then by axis
}

// NewStencil adds up the given terms. A nil open means that every axis wraps.
func NewStencil(shape operator.Shape, open []bool, offsets [][]*big.Int, values []complex128) *Stencil {
	s := draft(shape, open)
	for _, offset := range offsets {
		for _, d := range offset {
			s.offsets.push(d)
		}
	}
	s.Values = values
	return s.finish().reported()
}

// Offset returns the diagonal of term t on an axis, which the caller must not change.
// On a wrapping axis of size n it is reduced to -n/2 < d <= n/2.
func (s *Stencil) Offset(t, axis int) *big.Int { return s.offsets.at(t*len(s.Shape) + axis) }

// offset lists the offsets of term t on the leading axes.
func (s *Stencil) offset(t, axes int) []*big.Int {
	offset := make([]*big.Int, axes)
	for axis := range offset {
		offset[axis] = s.Offset(t, axis)
	}
	return offset
}

// Small reports whether Int may be used.
func (s *Stencil) Small() bool { return s.offsets.large == nil }

// Int is Offset for a stencil that is Small.
func (s *Stencil) Int(t, axis int) int { return s.offsets.small[t*len(s.Shape)+axis] }

// Filter returns the terms to keep. Err stays as it is: what is left out is the caller's to count.
func (s *Stencil) Filter(keep func(t int) bool) *Stencil {
	kept := s.empty()
	for t, v := range s.Values {
		if keep(t) {
			kept.copyTerm(s, t, v)
		}
	}
	return kept.closeUnusedAxes()
}

// draft starts a stencil whose terms may come in any order, and be zero or repeated, until finish.
func draft(shape operator.Shape, open []bool) *Stencil {
	s := &Stencil{Shape: shape, Open: make([]bool, len(shape))}
	copy(s.Open, open)
	return s
}

// empty is a draft with the same axes and Err.
func (s *Stencil) empty() *Stencil {
	e := draft(s.Shape, s.Open)
	e.Err = s.Err
	return e
}

func (s *Stencil) reserve(terms int) {
	s.Values = make([]complex128, 0, terms)
	s.offsets.small = make([]int, 0, terms*len(s.Shape))
}

func (s *Stencil) copyTerm(from *Stencil, t int, value complex128) {
	s.offsets.pushFrom(&from.offsets, t*len(from.Shape), len(from.Shape))
	s.Values = append(s.Values, value)
}

// finish sorts and adds up a draft. A sum that cancels down to the rounding of its terms is dropped into Err.
func (s *Stencil) finish() *Stencil {
	axes := len(s.Shape)
	for axis, size := range s.Shape {
		if !s.Open[axis] {
			s.offsets.wrap(axis, axes, size)
		}
	}
	done := s.empty()
	done.reserve(len(s.Values))
	for order := s.offsets.sorted(len(s.Values), axes); len(order) > 0; {
		t := int(order[0])
		sum, lost, mass := s.Values[t], complex128(0), roughly(s.Values[t])
		for order = order[1:]; len(order) > 0 && s.offsets.compare(t, int(order[0]), axes) == 0; order = order[1:] {
			term := s.Values[order[0]]
			next := sum + term
			back := next - sum
			lost += (sum - (next - back)) + (term - back)
			sum, mass = next, mass+roughly(term)
		}
		switch sum += lost; {
		case !s.inside(t):
		case finite(sum) && roughly(sum) <= epsilon*mass:
			done.Err += roughly(sum)
		default:
			done.Err += min(roughly(lost), epsilon*roughly(sum))
			done.copyTerm(s, t, sum)
		}
	}
	return done.closeUnusedAxes()
}

// roughly is between |z| and 1.5 |z|.
func roughly(z complex128) float64 { return math.Abs(real(z)) + math.Abs(imag(z)) }

// inside reports whether the diagonal of term t meets the matrix.
func (s *Stencil) inside(t int) bool {
	for axis, open := range s.Open {
		if open && s.Offset(t, axis).CmpAbs(s.Shape[axis]) >= 0 {
			return false
		}
	}
	return true
}

func (s *Stencil) closeUnusedAxes() *Stencil {
	for axis, open := range s.Open {
		s.Open[axis] = open && s.moves(axis)
	}
	return s
}

// moves reports whether any offset on the axis is not 0.
func (s *Stencil) moves(axis int) bool {
	for t := range s.Values {
		if s.offsets.sign(t*len(s.Shape)+axis) != 0 {
			return true
		}
	}
	return false
}

func (s *Stencil) wraps() bool { return !slices.Contains(s.Open, true) }

func (s *Stencil) float(t, axis int) float64 { return s.offsets.float(t*len(s.Shape) + axis) }

// reach is the largest distance of an offset from 0 on the axis.
func (s *Stencil) reach(axis int) (reach float64) {
	for t := range s.Values {
		reach = max(reach, math.Abs(s.float(t, axis)))
	}
	return reach
}

// residue is the offset of term t modulo a small n.
func (s *Stencil) residue(t, axis, n int) int {
	if s.Small() {
		return mod(s.Int(t, axis), n)
	}
	return int(new(big.Int).Mod(s.Offset(t, axis), big.NewInt(int64(n))).Int64())
}

// box returns the least offset and the extent on each axis, if their volume is at most limit.
func (s *Stencil) box(limit int) (first, dims []int, ok bool) {
	if !s.Small() || len(s.Values) == 0 {
		return nil, nil, false
	}
	total := 1.0
	for axis := range s.Shape {
		lo, hi := s.Int(0, axis), s.Int(0, axis)
		for t := range s.Values {
			lo, hi = min(lo, s.Int(t, axis)), max(hi, s.Int(t, axis))
		}
		first, dims, total = append(first, lo), append(dims, hi-lo+1), total*float64(hi-lo+1)
	}
	return first, dims, total <= float64(limit)
}

// grid tabulates the terms row-major, each at its offset less first, modulo dims. A nil first is 0.
func (s *Stencil) grid(first, dims []int) []complex128 {
	table := make([]complex128, volume(dims))
	for t, v := range s.Values {
		index := 0
		for axis, n := range dims {
			j := s.residue(t, axis, n)
			if first != nil {
				j = mod(j-first[axis], n)
			}
			index = index*n + j
		}
		table[index] += v
	}
	return table
}

func volume(dims []int) int {
	total := 1
	for _, n := range dims {
		total *= n
	}
	return total
}

// advance steps a row-major index.
func advance(index, dims []int) {
	for axis, n := range slices.Backward(dims) {
		if index[axis]++; index[axis] < n {
			return
		}
		index[axis] = 0
	}
}

// reported returns s with an Err of 0 if it is only ordinary rounding.
func (s *Stencil) reported() *Stencil {
	if s.Err == 0 || s.Err > ordinary*max(numeric.Norm2(s.Values), cmplx.Abs(total(s.Values))) {
		return s
	}
	return s.withErr(0)
}

func (s *Stencil) withErr(err float64) *Stencil {
	other := *s
	other.Err = err
	return &other
}

func total(values []complex128) (sum complex128) {
	for _, v := range values {
		sum += v
	}
	return sum
}

package analysis

import (
	"math"
	"math/big"
	"math/cmplx"
	"slices"

	"example.com/circ2qasm/internal/diag"
	"example.com/circ2qasm/internal/numeric"
	"example.com/circ2qasm/ir"
	"example.com/circ2qasm/ir/operator"
)

// sineSymbol is for a stencil whose open axes are tridiagonal and, after a phase ramp on the indices, symmetric.
// Sine waves diagonalise it: its eigenvalues are the symbol at k/(2n+2) turns for k from 1 to n.
func sineSymbol(s *Stencil) *symbol {
	if s == nil || !s.Small() || len(s.Values) > wideStencil {
		return nil
	}
	ring := s.withErr(s.Err)
	ring.Values = slices.Clone(s.Values)
	sizes, first, last := slices.Clone(s.Shape), origin(len(s.Shape)), slices.Clone(s.Shape)
	for axis, open := range s.Open {
		if !open {
			continue
		}
		if s.reach(axis) > 1 || !ring.balance(axis) {
			return nil
		}
		first[axis], sizes[axis] = one, new(big.Int).Lsh(new(big.Int).Add(sizes[axis], one), 1)
	}
	return stencilSymbol(ring, newCell(sizes, first, last))
}

// balance turns the diagonals above and below on a tridiagonal axis by opposite phases, and reports
// whether that made them equal.
func (s *Stencil) balance(axis int) bool {
	axes, unpaired := len(s.Shape), 0
	var turn complex128
	for t := range s.Values {
		if unpaired += s.Int(t, axis); s.Int(t, axis) != 1 {
			continue
		}
		wanted := slices.Clone(s.offsets.small[t*axes : (t+1)*axes])
		wanted[axis] = -1
		mirror := 0
		for mirror < len(s.Values) && !slices.Equal(wanted, s.offsets.small[mirror*axes:(mirror+1)*axes]) {
			mirror++
		}
		if mirror == len(s.Values) {
			return false
		}
		if turn == 0 {
			turn = cmplx.Sqrt(numeric.Sign(s.Values[mirror]) * cmplx.Conj(numeric.Sign(s.Values[t])))
		}
		up, down := s.Values[t]*turn, s.Values[mirror]*cmplx.Conj(turn)
		if cmplx.Abs(up-down) > 8*epsilon*cmplx.Abs(up) {
			return false
		}
		s.Err += cmplx.Abs(up - down)
		s.Values[t], s.Values[mirror] = up, up
	}
	return unpaired == 0
}

// byDiagonals bounds a stencil. One with open axes is a corner of a larger circulant, whose numerical range
// holds its own. From inside, a wave under a sine window has the Rayleigh quotient of a tapered symbol.
func (a *Analyzer) byDiagonals(n operator.Node, q query) (Interval, bool) {
	if a.IsCirculant(n) {
		return a.byRow(n, q), false
	}
	s := a.stencil(n, 0)
	if s == nil {
		return anything, false
	}
	nodes := remember(a, "embeddings", n, nil, func() [2]operator.Node {
		long := s.longAxes()
		return [2]operator.Node{s.embedded(long).Node(diag.Pos{}), s.tapered(long).embedded(long).Node(diag.Pos{})}
	})
	outer, inner := nodes[0], nodes[1]
	switch {
	case s.wraps():
		return a.answer(outer, q).widened(s.Err), false
	case q.limited(): // each value of the symbol is within the leak of a singular value
		leak := s.leak() + s.Err
		return Interval{a.answer(outer, query{0, q.sign, q.limit - leak}).Lo - leak, q.limit}, false
	case q != smallestSingular:
		bound := Interval{a.answer(inner, q).Lo, a.answer(outer, q).Hi}
		if q == largestSingular { // the taper all but erases a diagonal near the corner, yet no entry exceeds the norm
			bound.Lo = max(bound.Lo, numeric.NormMax(s.Values))
		}
		return bound.widened(s.Err + s.rounding()), false
	}
	least := Interval{-a.support(outer, s.awayFromZero()).Hi, a.SmallestSingular(outer).Hi + s.leak()}
	if a.hermitian(n) && least.Lo > -math.Inf(1) { // a definite matrix has its least singular value at an end of its spectrum
		if bottom, top := a.ends(n); bottom.Lo >= 0 {
			least = least.meet(bottom)
		} else if top.Hi <= 0 {
			least = least.meet(top.scaled(-1))
		}
	}
	return q.rate(least.widened(s.Err)), false
}

// byRow bounds the norm of a circulant from below by that of a row.
func (a *Analyzer) byRow(n operator.Node, q query) Interval {
	if s := a.exactStencil(n); s != nil && q == largestSingular {
		return Interval{numeric.Norm2(s.Values), numeric.Norm1(s.Values)}.widened(s.Err)
	}
	return anything
}

// longAxes counts the leading axes that are made to wrap. The few rows across a long strip are nearly all edge,
// so they are left as they are, to be the blocks of a block circulant.
func (s *Stencil) longAxes() int {
	const across, quickToSearch = 8, 16
	if len(s.Shape) == 2 && s.Open[0] && s.Open[1] && s.reach(0) <= quickToSearch && rowsOf(s.Shape[1:], across) > 0 && rowsOf(s.Shape, iteratedRows) == 0 {
		return 1
	}
	return len(s.Shape)
}

// embedded has s in its corner, and is circulant on the leading axes.
func (s *Stencil) embedded(axes int) *Stencil {
	ring := s.withErr(s.Err)
	ring.Shape, ring.Open = slices.Clone(s.Shape), slices.Clone(s.Open)
	for axis, open := range s.Open[:axes] {
		if open {
			ring.Shape[axis], ring.Open[axis] = numeric.Pow2(operator.AxisQubits(s.Shape[axis])+1), false
		}
	}
	return ring
}

// tapered weighs each diagonal by the overlap of a sine window with itself, moved by that offset on the leading axes.
func (s *Stencil) tapered(axes int) *Stencil {
	result := s.withErr(s.Err)
	result.Values = slices.Clone(s.Values)
	for axis, open := range s.Open[:axes] {
		span := numeric.Float(s.Shape[axis]) + 1
		for t := 0; open && t < len(s.Values); t++ {
			part := math.Abs(s.float(t, axis)) / span
			turn := ir.Phase(part)
			result.Values[t] = scale(result.Values[t], (1-part)*real(turn)+imag(turn)/(span*math.Tan(math.Pi/span)))
		}
	}
	return result
}

// leak bounds how far a wave under the sine window is from an eigenvector.
func (s *Stencil) leak() (leak float64) {
	for axis, open := range s.Open[:s.longAxes()] {
		step := math.Pi / (numeric.Float(s.Shape[axis]) + 1)
		for t := 0; open && t < len(s.Values); t++ {
			leak += cmplx.Abs(s.Values[t]) * min(2, step*math.Abs(s.float(t, axis)))
		}
	}
	return leak
}

// awayFromZero is the direction in which samples of the symbol reach least far: from their hull towards 0.
func (s *Stencil) awayFromZero() complex128 {
	const samples = 1 << 12
	dims := make([]int, len(s.Shape))
	for axis := range dims {
		dims[axis] = 1
		if s.moves(axis) {
			dims[axis] = max(1, numeric.CeilPow2(int(math.Pow(samples/4, 1/float64(len(dims))))))
		}
	}
	if len(dims) == 1 {
		dims[0] = numeric.CeilPow2(int(min(max(samples/4, 4*s.reach(0)), 4*samples)))
	}
	points := s.grid(nil, dims)
	numeric.AlongAxes(points, dims, synthesise)
	// If the hull misses 0 it lies within half a turn, around the mean, and there its distance has one peak.
	mean := numeric.Sign(total(points))
	if s.isHermitian() {
		return complex(-math.Copysign(1, real(mean)), 0)
	}
	lo, hi := -math.Pi/2, math.Pi/2
	for _, z := range points {
		turn := cmplx.Phase(z * cmplx.Conj(mean))
		lo, hi = max(lo, turn-math.Pi/2), min(hi, turn+math.Pi/2)
	}
	distance := func(turn float64) float64 {
		u, least := cmplx.Conj(mean*cmplx.Rect(1, turn)), math.Inf(1)
		for _, z := range points {
			least = min(least, real(z*u))
		}
		return least
	}
	for hi-lo > 1e-9 {
		if left, right := lo+(hi-lo)/3, hi-(hi-lo)/3; distance(left) < distance(right) {
			lo = left
		} else {
			hi = right
		}
	}
	return -mean * cmplx.Rect(1, (lo+hi)/2)
}

package analysis

import (
	"math/big"

	"example.com/circ2qasm/internal/numeric"
	"example.com/circ2qasm/ir/operator"
)

// maxSparse limits the entries, or the frequencies, of a state that is too large to write out.
const maxSparse = 1 << 16

func (a *Analyzer) normOfColumn(n operator.Node) Interval {
	if bound, ok := a.normOfSeparateImages(n); ok {
		return bound
	}
	if s := a.column(n); s != nil {
		return around(numeric.Norm2(s.Values), s.Err)
	}
	return nonNegative
}

// normOfSeparateImages is for a circulant on points so far apart that their images do not meet.
func (a *Analyzer) normOfSeparateImages(n operator.Node) (bound Interval, ok bool) {
	if _, isProduct := n.(*operator.Product); !isProduct {
		return bound, false
	}
	op, x := a.operands(n)[0], a.column(a.operands(n)[1])
	if x == nil || x.Err > 0 || len(x.Values) > mostMatched || !a.IsCirculant(op) {
		return bound, false
	}
	s := a.stencil(op, 0)
	if s == nil || !s.Shape.Equal(x.Shape) {
		return bound, false
	}
	reach := make([]float64, len(s.Shape))
	for axis := range reach {
		reach[axis] = s.reach(axis)
	}
	for t := range x.Values {
		for u := range t {
			if !x.apart(t, u, reach) {
				return bound, false
			}
		}
	}
	row := numeric.Norm2(s.Values)
	return around(row, s.Err+2*epsilon*row).scaled(numeric.Norm2(x.Values)), true
}

// apart reports whether two terms are more than twice the reach from each other on some axis, either way round.
func (s *Stencil) apart(t, u int, reach []float64) bool {
	for axis, size := range s.Shape {
		forth := new(big.Int).Sub(s.Offset(t, axis), s.Offset(u, axis))
		back := new(big.Int).Sub(size, forth.Abs(forth))
		if min(numeric.Float(forth), numeric.Float(back)) > 2*reach[axis] {
			return true
		}
	}
	return false
}

// column is the circulant whose first column is the state, or nil: index j is its offset -j.
// Its Err bounds the Euclidean error of that column.
func (a *Analyzer) column(n operator.Node) *Stencil {
	n = a.plain(n)
	return remember(a, "column", n, nil, func() *Stencil {
		of := a.operands(n)
		switch n := n.(type) {
		case *operator.Basis:
			return NewStencil(n.Shape, nil, [][]*big.Int{negated(n.Index)}, []complex128{1})
		case *operator.Vector:
			return vectorColumn(n)
		case *operator.Scaled:
			return a.column(of[0]).scaled(n.Factor)
		case *operator.Kron:
			return kronStencils(a.column(of[0]), a.column(of[1]))
		case *operator.Sum:
			terms := make([]*Stencil, len(of))
			for t := range of {
				terms[t] = a.column(of[t])
			}
			return addStencils(terms)
		case *operator.Product:
			return a.columnImage(of[0], a.column(of[1]), new(maxImageSteps))
		}
		return nil
	})
}

func vectorColumn(n *operator.Vector) *Stencil {
	dims, _, _ := n.Shape.Dims(len(n.Values))
	s, index := draft(n.Shape, nil), make([]int, len(dims))
	for _, v := range n.Values {
		if v != 0 {
			for _, j := range index {
				s.offsets.pushInt(-j)
			}
			if s.Values = append(s.Values, v); len(s.Values) > maxSparse {
				return nil
			}
		}
		advance(index, dims)
	}
	return s.finish()
}

// maxImageSteps limits the nodes that columnImage visits, since it meets a shared one many times.
const maxImageSteps = 64

// Every node of a tree may ask for an image, so those past longImage entries share one budget.
const (
	longImage = 1 << 14
	maxImaged = 1 << 20
)

// normOfImage is for an operator whose own norm is not known yet, and so may not be asked for.
func (a *Analyzer) normOfImage(op, state operator.Node) Interval {
	if _, _, small := op.Info().Shape.Dims(longImage); !small && a.imaged > maxImaged {
		return nonNegative
	}
	if y := a.composedImage(op, a.column(state), new(maxImageSteps)); y != nil {
		return around(numeric.Norm2(y.Values), y.Err)
	}
	return nonNegative
}

func (a *Analyzer) composedImage(op operator.Node, x *Stencil, steps *int) *Stencil {
	of := a.operands(op)
	switch op := op.(type) {
	case *operator.Scaled:
		return a.columnImage(of[0], x, steps).scaled(op.Factor)
	case *operator.Product:
		return a.columnImage(of[0], a.columnImage(of[1], x, steps), steps)
	case *operator.Sum:
		terms := make([]*Stencil, len(of))
		for t := range of {
			terms[t] = a.columnImage(of[t], x, steps)
		}
		return addStencils(terms)
	case *operator.Power:
		for k := int64(0); x != nil && op.Exponent.Cmp(big.NewInt(k)) > 0; k++ {
			x = a.columnImage(of[0], x, steps)
		}
		return x
	case *operator.Evolve, *operator.Exp:
		return a.exponentialImage(op, x)
	case *operator.Inverse:
		return a.inverseImage(op, x)
	}
	return nil
}

// columnImage applies an operator that has a stencil, or is a polynomial or a short series in such.
func (a *Analyzer) columnImage(op operator.Node, x *Stencil, steps *int) *Stencil {
	if *steps--; x == nil || *steps < 0 {
		return nil
	}
	s := a.stencil(op, 0)
	if s == nil {
		return a.composedImage(op, x, steps)
	}
	if !s.Shape.Equal(x.Shape) {
		return nil
	}
	if entries := len(s.Values) + len(x.Values); entries > longImage {
		a.imaged += entries
	}
	var y *Stencil
	if s.wraps() {
		y = convolve(s, x, s.Open)
	} else {
		y = clippedImage(s, x)
	}
	if y == nil {
		return nil
	}
	norm := a.Norm(op).Hi
	if x.Err == 0 && len(x.Values) == 1 {
		norm = numeric.Norm2(s.Values)
	}
	y.Err += productErr(norm, s.Err+2*epsilon*norm, numeric.Norm2(x.Values), x.Err)
	return y
}

// clippedImage moves each entry by each offset, and drops what leaves an open axis.
func clippedImage(s, x *Stencil) *Stencil {
	if len(s.Values)*len(x.Values) > maxSparse {
		return nil
	}
	y := draft(s.Shape, nil)
	for t, v := range s.Values {
		for u, w := range x.Values {
			weight := v * w
			for axis, size := range s.Shape {
				index := new(big.Int).Neg(x.Offset(u, axis))
				if index.Sub(index.Mod(index, size), s.Offset(t, axis)); s.Open[axis] && (index.Sign() < 0 || index.Cmp(size) >= 0) {
					weight = 0
				}
				y.offsets.push(index.Neg(index))
			}
			y.Values = append(y.Values, weight)
		}
	}
	return y.finish()
}

package analysis

import (
	"math"
	"math/big"
	"slices"

	"example.com/circ2qasm/internal/numeric"
	"example.com/circ2qasm/internal/numeric/linalg"
	"example.com/circ2qasm/ir/operator"
)

// maxSeriesEntries limits the matrices of a blockSeries, all together.
const maxSeriesEntries = 1 << 18

// blockSeries is a block circulant as its offsets and their dense blocks. Operations on nil give nil.
type blockSeries struct {
	shape   operator.Shape // of the circulant axes
	rows    int
	offsets [][]*big.Int
	blocks  []*linalg.Matrix
	err     float64
	places  map[string]int
}

func newSeries(shape operator.Shape, rows int, err float64) *blockSeries {
	return &blockSeries{shape: shape, rows: rows, err: err, places: map[string]int{}}
}

// at returns the block at an offset, to be added to.
func (b *blockSeries) at(offset []*big.Int) []complex128 {
	key := offsetKey(offset, b.shape)
	if _, ok := b.places[key]; !ok {
		b.places[key] = len(b.blocks)
		b.offsets, b.blocks = append(b.offsets, offset), append(b.blocks, linalg.New(b.rows, b.rows))
	}
	return b.blocks[b.places[key]].Data
}

func (b *blockSeries) add(offset []*big.Int, block *linalg.Matrix) {
	sum := b.at(offset)
	for i, v := range block.Data {
		sum[i] += v
	}
}

func (b *blockSeries) mass() (mass float64) {
	for _, block := range b.blocks {
		mass += numeric.Norm2(block.Data)
	}
	return mass
}

// series writes n over leading axes on which it is circulant, unless it holds a function or a long row there.
func (a *Analyzer) series(n operator.Node, axes int) *blockSeries {
	n = a.plain(n)
	return remember(a, "series", n, axes, func() *blockSeries {
		shape := n.Info().Shape
		result := newSeries(shape[:axes], rowsOf(shape[axes:], MaxBlockRows), 0)
		if axes == 0 {
			t := a.table(n, 0, nil)
			if t == nil {
				return nil
			}
			result.err = t.err
			result.add(nil, t.block(0))
			return result
		}
		if s := a.exactStencil(n); s != nil {
			return s.series(axes)
		}
		return a.composedSeries(n, result)
	})
}

func (a *Analyzer) composedSeries(n operator.Node, result *blockSeries) *blockSeries {
	of, axes := a.operands(n), len(result.shape)
	switch n := n.(type) {
	case *operator.Scaled:
		return result.gather(a.series(of[0], axes), n.Factor, false)
	case *operator.Adjoint:
		return result.gather(a.series(of[0], axes), 1, true)
	case *operator.Sum:
		for _, term := range of {
			result = result.gather(a.series(term, axes), 1, false)
		}
		return result
	case *operator.Block:
		outer := min(axes, n.Axes())
		for t, block := range of {
			result = result.join(shift(n, t).series(outer), a.series(block, axes-outer), true)
		}
		return result
	case *operator.Kron:
		left := min(axes, len(of[0].Info().Shape))
		return result.join(a.series(of[0], left), a.series(of[1], axes-left), true)
	case *operator.Product:
		return result.join(a.series(of[0], axes), a.series(of[1], axes), false)
	case *operator.Power:
		const highest = 5 // bits
		if n.Exponent.BitLen() > highest {
			return nil
		}
		base := a.series(of[0], axes)
		product := base
		for range n.Exponent.Int64() - 1 {
			product = newSeries(result.shape, result.rows, 0).join(product, base, false)
		}
		return product
	}
	if s := a.stencil(n, 0); s != nil && s.Shape.Equal(n.Info().Shape) {
		return s.series(axes)
	}
	return nil
}

func (s *Stencil) series(axes int) *blockSeries {
	dims, rows, _ := s.Shape[axes:].Dims(MaxBlockRows)
	result := newSeries(s.Shape[:axes], rows, s.Err)
	for t, v := range s.Values {
		if s.addDiagonal(result.at(s.offset(t, axes)), t, dims, v); len(result.blocks)*rows*rows > maxSeriesEntries {
			return nil
		}
	}
	return result
}

// gather adds a multiple of x, or its adjoint.
func (b *blockSeries) gather(x *blockSeries, z complex128, adjoint bool) *blockSeries {
	if b == nil || x == nil {
		return nil
	}
	for t, block := range x.blocks {
		if adjoint {
			b.add(negated(x.offsets[t]), block.Adjoint())
		} else {
			b.add(x.offsets[t], block.Scaled(z))
		}
	}
	b.err += (x.err + epsilon*x.mass()) * roughly(z)
	return b
}

// join adds the product, or the Kronecker product, of x and y.
func (b *blockSeries) join(x, y *blockSeries, kron bool) *blockSeries {
	if b == nil || x == nil || y == nil || (len(b.blocks)+len(x.blocks)*len(y.blocks))*b.rows*b.rows > maxSeriesEntries {
		return nil
	}
	for t, p := range x.blocks {
		for u, q := range y.blocks {
			if kron {
				b.add(slices.Concat(x.offsets[t], y.offsets[u]), linalg.Kron(p, q))
				continue
			}
			offset := origin(len(b.shape))
			for axis, d := range offset {
				d.Add(x.offsets[t][axis], y.offsets[u][axis])
			}
			b.add(offset, linalg.Mul(p, q))
		}
	}
	b.err += productErr(x.mass(), x.err+epsilon*x.mass(), y.mass(), y.err)
	return b
}

// blockSymbol is the symbol of a block circulant with small blocks, or nil.
func (a *Analyzer) blockSymbol(n operator.Node) *symbol {
	const mostAxes = 4 // a cell has 2^axes corners
	axes := a.CirculantAxes(n)
	if axes == 0 || axes > mostAxes || rowsOf(n.Info().Shape[axes:], MaxBlockRows) == 0 {
		return nil
	}
	b := a.series(n, axes)
	if b == nil {
		return nil
	}
	terms := draft(b.shape, nil) // its offsets follow the blocks, and its values are their norms
	for t, offset := range b.offsets {
		for _, d := range offset {
			terms.offsets.push(d)
		}
		terms.Values = append(terms.Values, complex(linalg.Norm(b.blocks[t]), 0))
	}
	sym := &symbol{whole: wholeRing(b.shape)}
	for axis, size := range b.shape {
		terms.offsets.wrap(axis, axes, size)
		sym.reach = append(sym.reach, terms.reach(axis))
	}
	rows := float64(b.rows)
	sym.cost = terms.cost()*(1+rows*rows/8) + (100+rows*rows*rows/4)*float64(int(1)<<axes)
	sym.rate = func(c *cell, q query) Interval { return b.over(c, terms).rate(q) }
	return sym
}

// affineBlock is an affine whose values are matrices.
type affineBlock struct {
	value *linalg.Matrix
	slope []*linalg.Matrix // only of the axes that are wider than a point
	rest  float64
}

func (b *blockSeries) over(c *cell, terms *Stencil) affineBlock {
	x := affineBlock{value: linalg.New(b.rows, b.rows), rest: b.err}
	var wide []int
	for axis, radius := range c.radius {
		if radius > 0 {
			wide, x.slope = append(wide, axis), append(x.slope, linalg.New(b.rows, b.rows))
		}
	}
	for t, block := range b.blocks {
		sweep, norm := 0.0, real(terms.Values[t])
		for _, axis := range wide {
			sweep += math.Abs(terms.float(t, axis)) * c.radius[axis]
		}
		if sweep > 1 {
			x.rest += norm
			continue
		}
		x.rest += norm * (sweep*sweep/2 + epsilon*(1+math.Sqrt(float64(b.rows))))
		phase := c.phase(terms, t, 0, len(c.radius))
		addMultiple(x.value.Data, phase, block.Data)
		for i, axis := range wide {
			addMultiple(x.slope[i].Data, phase*complex(0, terms.float(t, axis)*c.radius[axis]), block.Data)
		}
	}
	return x
}

func addMultiple(sum []complex128, z complex128, x []complex128) {
	for i, v := range x {
		sum[i] += z * v
	}
}

// rate uses that the largest value is convex, and so peaks at a corner. The smallest singular value is at
// least the smallest eigenvalue of the Hermitian part of W'M, for any unitary W, and that is concave.
func (x affineBlock) rate(q query) Interval {
	best := nothing
	if len(x.slope) == 0 || q.limited() {
		spread := x.rest
		for _, g := range x.slope {
			spread += linalg.Norm(g)
		}
		for _, v := range matrixValues(x.value, q.direction) {
			best = best.larger(q.rate(around(v, spread)))
		}
		return best
	}
	var polar *linalg.Matrix
	if q == smallestSingular {
		u, _, v := linalg.SVD(x.value)
		polar = linalg.Mul(v, u.Adjoint())
	}
	for corner := range 1 << len(x.slope) {
		m := x.value.Clone()
		for axis, g := range x.slope {
			addMultiple(m.Data, complex(float64(corner>>axis&1*2-1), 0), g.Data)
		}
		if polar != nil {
			best.Hi = max(best.Hi, min(0, x.rest-linalg.HermitianValues(linalg.Mul(polar, m))[0]))
		} else {
			best.Hi = max(best.Hi, slices.Max(matrixValues(m, q.direction))+x.rest)
		}
	}
	return best.orUnknown()
}

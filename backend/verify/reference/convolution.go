package reference

import (
	"math"
	"math/big"
	"math/cmplx"
	"slices"

	"gonum.org/v1/gonum/cmplxs"

	"example.com/circ2qasm/ir/operator"
)

// convolution is a matrix that commutes with the cyclic shifts of its leading axes, so that its first
// columns give all the others. With no such axes it is a plain matrix, and with blocks of 1 a circulant.
type convolution struct {
	e     *Evaluator
	axes  operator.Shape
	block int
	// kernel is indexed by place on the axes, row within the block, and column within the block.
	kernel *Vector

	spectrum []complex128 // the kernel's transform: one block for each frequency
	taps     [2][][]tap   // for the matrix and its adjoint, by column within the block
}

// tap is an entry of the kernel.
type tap struct {
	place []*big.Int // on the axes, then the row within the block
	value complex128
}

func (e *Evaluator) newConvolution(axes operator.Shape, block int) *convolution {
	c := &convolution{e: e, axes: axes, block: block}
	c.kernel = NewVector(c.kernelShape().Size())
	return c
}

// shape is that of the vectors which the matrix acts on.
func (c *convolution) shape() operator.Shape {
	return slices.Concat(c.axes, operator.NewShape(c.block))
}

func (c *convolution) kernelShape() operator.Shape {
	return slices.Concat(c.axes, operator.NewShape(c.block*c.block))
}

// addColumn adds v, moved down by so many blocks, to one of the first columns.
func (c *convolution) addColumn(column int, v *Vector, blocks *big.Int) {
	if v.size.Cmp(c.kernel.size) == 0 {
		c.kernel.AddScaled(1, v)
		return
	}
	block := big.NewInt(int64(c.block))
	start, at := big.NewInt(int64(c.block*c.block)), new(big.Int)
	start.Add(start.Mul(start, blocks), big.NewInt(int64(column)))
	v.Each(func(index *big.Int, a complex128) { c.kernel.Add(at.Add(at.Mul(index, block), start), a) })
}

// linear wraps the finished convolution, whose entries were made with the given doubt.
func (c *convolution) linear(doubt float64) *linear {
	bound := c.bound()
	return &linear{size: c.shape().Size(), axes: c.axes, conv: c, apply: c.apply, bound: bound, doubt: doubt + rounding*bound}
}

func (c *convolution) apply(v *Vector, adjoint bool) *Vector {
	const fewTaps = 64          // in a column, that cost less than the transforms
	const entriesPerProduct = 8 // of a transform, that cost as much as one product of terms
	products := float64(v.Entries()) * float64(c.kernel.Entries()) / float64(c.block)
	_, fits := upTo(c.kernel.size, maxDense)
	size, _ := v.size.Float64()
	switch {
	case products == 0:
		return NewVector(v.size)
	case v.table != nil && c.kernel.table == nil && len(c.kernel.terms) <= fewTaps*c.block:
		return c.byShifts(v.table, adjoint)
	case fits && products >= min(size/entriesPerProduct, maxTerms):
		return c.byTransform(v, adjoint)
	}
	return c.byTerms(v, adjoint, products)
}

// blocks returns the block of each frequency, row-major, one after another.
func (c *convolution) blocks() []complex128 {
	if c.spectrum != nil {
		return c.spectrum
	}
	dims, _, _ := c.axes.Dims(maxDense)
	spectrum := slices.Clone(c.kernel.Table())
	if c.e.transform(spectrum, dims, true); c.e.err == nil { // the search for a norm goes on after a failure
		c.spectrum = spectrum
	}
	return spectrum
}

func (c *convolution) byTransform(v *Vector, adjoint bool) *Vector {
	dims, count, _ := c.axes.Dims(maxDense)
	b := c.block
	if !c.e.reserveTable(count*b*b) || !c.e.spend(float64(4*count*b*b)) {
		return NewVector(v.size)
	}
	in, out := slices.Clone(v.Table()), make([]complex128, count*b)
	c.e.transform(in, dims, true)
	cmplxs.ScaleReal(1/float64(count), in)
	blocks := c.blocks()
	for row := range out {
		first := row - row%b
		for k, a := range blocks[row*b:][:b] {
			if adjoint {
				out[first+k] += cmplx.Conj(a) * in[row]
			} else {
				out[row] += a * in[first+k]
			}
		}
	}
	c.e.transform(out, dims, false)
	return TableOf(out)
}

// byShifts adds up one shifted copy of a table for each tap.
func (c *convolution) byShifts(in []complex128, adjoint bool) *Vector {
	out := make([]complex128, len(in))
	if c.e.spend(float64(len(in)) * float64(4+len(c.kernel.terms)/c.block)) {
		for column, taps := range c.columns(adjoint) {
			for _, t := range taps {
				c.addShifted(out, in, 0, column, t)
			}
		}
	}
	return TableOf(out)
}

// addShifted adds one tap's share of in to out, which span the axes from the given one on.
func (c *convolution) addShifted(out, in []complex128, axis, column int, t tap) {
	if axis == len(c.axes) {
		out[t.place[axis].Int64()] += t.value * in[column]
		return
	}
	stride := len(in) / int(c.axes[axis].Int64())
	shift := int(t.place[axis].Int64()) * stride
	if stride == 1 {
		cmplxs.AddScaled(out[shift:], t.value, in[:len(in)-shift])
		cmplxs.AddScaled(out[:shift], t.value, in[len(in)-shift:])
		return
	}
	for from := 0; from < len(in); from += stride {
		c.addShifted(out[(from+shift)%len(in):][:stride], in[from:][:stride], axis+1, column, t)
	}
}

func (c *convolution) byTerms(v *Vector, adjoint bool, products float64) *Vector {
	out, shape, last := NewVector(v.size), c.shape(), len(c.axes)
	if !c.e.spendTerms(products, v.size) {
		return out
	}
	columns := c.columns(adjoint)
	var at, digit big.Int
	v.Each(func(index *big.Int, a complex128) {
		place := digits(index, shape)
		column := columns[place[last].Int64()]
		place[last].SetInt64(0)
		for _, t := range column {
			at.SetInt64(0)
			for axis, size := range shape {
				if digit.Add(place[axis], t.place[axis]); digit.Cmp(size) >= 0 {
					digit.Sub(&digit, size)
				}
				at.Add(at.Mul(&at, size), &digit)
			}
			out.Add(&at, t.value*a)
		}
	})
	return out
}

// columns lists the first columns of the matrix or of its adjoint.
func (c *convolution) columns(adjoint bool) [][]tap {
	side := 0
	if adjoint {
		side = 1
	}
	if c.taps[side] != nil {
		return c.taps[side]
	}
	columns, shape, last := make([][]tap, c.block), c.kernelShape(), len(c.axes)
	c.kernel.Each(func(index *big.Int, a complex128) {
		place := digits(index, shape)
		row, column := int(place[last].Int64())/c.block, int(place[last].Int64())%c.block
		if adjoint {
			row, column, a = column, row, cmplx.Conj(a)
			for axis, size := range c.axes {
				place[axis].Mod(place[axis].Neg(place[axis]), size)
			}
		}
		place[last].SetInt64(int64(row))
		columns[column] = append(columns[column], tap{place, a})
	})
	c.taps[side] = columns
	return columns
}

// bound is an upper bound on the norm that takes little time.
func (c *convolution) bound() float64 {
	const fewBlocks = 256
	b := c.block
	if c.kernel.table == nil {
		moduli, area := make([]complex128, b*b), big.NewInt(int64(b*b))
		var within big.Int
		c.kernel.Each(func(index *big.Int, a complex128) {
			moduli[within.Mod(index, area).Int64()] += complex(cmplx.Abs(a), 0)
		})
		return schurBound(moduli, b)
	}
	if len(c.kernel.table) <= fewBlocks*b*b && b <= smallBlock {
		return c.largest(blockNorm)
	}
	return c.largest(schurBound)
}

// largest is the greatest measure of any frequency's block.
func (c *convolution) largest(measure func(block []complex128, rows int) float64) (most float64) {
	for block := range slices.Chunk(c.blocks(), c.block*c.block) {
		most = max(most, measure(block, c.block))
	}
	return most
}

// schurBound is the geometric mean of the largest row sum and column sum, which bounds the norm.
func schurBound(block []complex128, rows int) float64 {
	var widest, tallest float64
	for i := range rows {
		var row, column float64
		for k := range rows {
			row, column = row+cmplx.Abs(block[i*rows+k]), column+cmplx.Abs(block[k*rows+i])
		}
		widest, tallest = max(widest, row), max(tallest, column)
	}
	return math.Sqrt(widest) * math.Sqrt(tallest)
}

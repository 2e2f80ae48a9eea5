package reference

import (
	"math"
	"math/cmplx"
	"slices"

	"gonum.org/v1/gonum/cmplxs"
)

// function is a function of a matrix.
type function interface {
	// onBlocks replaces each block of a block-diagonal matrix by its image.
	onBlocks(c *convolution, blocks []complex128)
	// onVector applies the function of a, or the adjoint of that, by products with a alone.
	onVector(e *Evaluator, a *linear, v *Vector, adjoint bool) *Vector
	// spread is about how far the image, of the given norm, moves when the matrix moves by doubt.
	spread(doubt, norm float64) float64
}

// exponential is exp(factor * A).
type exponential complex128

func (f exponential) onBlocks(c *convolution, blocks []complex128) {
	for block := range slices.Chunk(blocks, c.block*c.block) {
		exponentiate(block, c.block, complex128(f))
	}
}

func (f exponential) spread(doubt, norm float64) float64 {
	return cmplx.Abs(complex128(f)) * doubt * norm
}

// inversion is the inverse, with the options of operator.Inverse.
type inversion struct{ cutoff, regularize float64 }

func (f inversion) onBlocks(c *convolution, blocks []complex128) {
	least := 0.0
	if f.cutoff > 0 {
		// A singular value that equals the threshold is kept, whichever way it was rounded.
		least = f.cutoff * c.largest(blockNorm) * (1 - 64*rounding)
	}
	reciprocal := func(sigma float64) float64 {
		switch {
		case f.regularize > 0:
			return 1 / (sigma + f.regularize/sigma)
		case sigma < least:
			return 0
		}
		return 1 / sigma
	}
	for block := range slices.Chunk(blocks, c.block*c.block) {
		invert(block, c.block, reciprocal)
	}
}

func (f inversion) spread(doubt, norm float64) float64 {
	if f.regularize > 0 {
		return doubt / f.regularize
	}
	return doubt * norm * norm
}

// Factoring blocks takes about blockCost * rows^3 of work each.
const (
	blockCost      = 100
	quickFactoring = 2e9
	largestBlock   = 2048
)

// function takes f(a) block by block if a has small ones, and else by iteration.
func (e *Evaluator) function(f function, a *linear) *linear {
	budget := quickFactoring
	if inverse, ok := f.(inversion); ok && inverse.cutoff > 0 {
		budget = e.opts.MaxWork // no iteration can stand in
	}
	if rows, ok := a.blockRows(largestBlock); ok && factoringWork(1, rows) <= budget {
		c := e.entries(a, rows)
		if image := e.byDecay(f, c, a.doubt); image != nil {
			return image
		}
		count, _ := a.axes.Size().Float64()
		if _, fits := upTo(c.kernel.size, maxDense); fits && factoringWork(count, rows) <= 10*budget {
			return e.byBlocks(f, c, a.doubt)
		}
	}
	return e.byIteration(f, a)
}

func factoringWork(blocks float64, rows int) float64 {
	return blocks * blockCost * math.Pow(float64(rows), 3)
}

// byBlocks applies f to the block of each frequency.
func (e *Evaluator) byBlocks(f function, c *convolution, doubt float64) *linear {
	dims, count, _ := c.axes.Dims(maxDense)
	image := &convolution{e: e, axes: c.axes, block: c.block, spectrum: slices.Clone(c.blocks())}
	if e.spend(factoringWork(float64(count), c.block) / workShare) {
		f.onBlocks(c, image.spectrum)
	}
	kernel := slices.Clone(image.spectrum)
	cmplxs.ScaleReal(1/float64(count), kernel)
	e.transform(kernel, dims, false)
	image.kernel = TableOf(kernel)
	result := image.linear(0)
	result.doubt += f.spread(doubt, result.bound)
	return result
}

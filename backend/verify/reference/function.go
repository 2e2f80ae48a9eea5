package reference

import (
	"errors"
	"math"
	"math/cmplx"
	"slices"

	"gonum.org/v1/gonum/cmplxs"

	"example.com/circ2qasm/ir/operator"
)

// function is a function of a matrix.
type function interface {
	// onBlocks replaces each block of a block-diagonal matrix by its image.
	onBlocks(c *convolution, blocks []complex128)
	// spread is about how far the image, of the given norm, moves when the matrix moves by doubt.
	spread(doubt, norm float64) float64
}

// functionOf returns a node's function and operand, or nil for a node of another kind.
func functionOf(n operator.Node) (function, operator.Node) {
	switch n := n.(type) {
	case *operator.Evolve:
		return exponential(complex(0, -n.Time)), n.Of
	case *operator.Exp:
		return exponential(1), n.Of
	case *operator.Inverse:
		return inversion{n.Cutoff, n.Regularize, n.Of}, n.Of
	}
	return nil, nil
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
type inversion struct {
	cutoff, regularize float64
	of                 operator.Node // a cutoff is a share of its norm
}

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
	blockCost       = 100
	quickFactoring  = 2e9
	largestBlock    = 2048
	factoringTables = 2 // the real form and its factors take the memory of so many steps on a block
)

// function takes f(a) block by block if a has small ones, and else by iteration.
func (e *Evaluator) function(f function, a *linear) *linear {
	if image := e.byFactoring(f, a, quickFactoring); image != nil {
		return image
	}
	spent, image := e.work, e.byIteration(f, a)
	// Factoring is slow, but can tell a singular value from a cutoff however near they lie.
	if inverse, ok := f.(inversion); ok && inverse.cutoff > 0 && errors.Is(e.err, errNearCutoff) {
		e.work, e.err = spent, nil
		if factored := e.byFactoring(f, a, e.opts.MaxWork); factored != nil {
			return factored
		}
		e.fail(errNearCutoff)
	}
	return image
}

// byFactoring returns nil if the blocks are too large for the budget.
func (e *Evaluator) byFactoring(f function, a *linear, budget float64) *linear {
	rows, ok := a.blockRows(largestBlock)
	if !ok || factoringWork(1, rows) > budget {
		return nil
	}
	c := e.entries(a, rows)
	if image := e.byDecay(f, c, a.doubt); image != nil {
		return image
	}
	if _, fits := upTo(c.kernel.size, maxDense); !fits || factoringWork(float(a.axes.Size()), rows) > 10*budget {
		return nil
	}
	return e.byBlocks(f, c, a.doubt)
}

func factoringWork(blocks float64, rows int) float64 {
	return blocks * blockCost * math.Pow(float64(rows), 3)
}

// byBlocks applies f to the block of each frequency.
func (e *Evaluator) byBlocks(f function, c *convolution, doubt float64) *linear {
	dims, count, _ := c.axes.Dims(maxDense)
	if !e.reserveTable(max(count, factoringTables) * c.block * c.block) {
		return e.newConvolution(c.axes, c.block).linear(0)
	}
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

package reference

import (
	"math"
	"math/big"
	"math/cmplx"
	"math/rand/v2"

	"example.com/circ2qasm/ir/operator"
)

const (
	// largestStart is the largest size at which Lanczos starts from a random table, and so can be trusted to find the top.
	largestStart = 1 << 12
	// normWork is what may be spent on narrowing down a norm.
	normWork = 5e8
)

// Norm encloses the spectral norm of the operator n, up to rounding. hi may be infinite.
func (e *Evaluator) Norm(n operator.Node) (lo, hi float64, err error) {
	e.work = 0
	lo, hi = e.norm(n)
	return lo, hi, e.err
}

// norm remembers its answers, and leaves the work that its caller may do as it was.
func (e *Evaluator) norm(n operator.Node) (lo, hi float64) {
	e.linear(n)
	if _, known := e.norms[n]; !known && e.err == nil {
		spent := e.work
		lo, hi = e.findNorm(n)
		e.norms[n], e.work = [2]float64{lo, hi}, spent
	}
	return e.norms[n][0], e.norms[n][1]
}

// likelyNorm is norm, but trusts that Lanczos from a random table has come near the top even if it has not settled.
func (e *Evaluator) likelyNorm(n operator.Node) (lo, hi float64) {
	const near = 1.002
	lo, hi = e.norm(n)
	if _, random := upTo(n.Info().Shape.Size(), largestStart); random {
		hi = min(hi, near*lo)
	}
	return lo, min(hi, e.linear(n).bound)
}

func (e *Evaluator) findNorm(n operator.Node) (lo, hi float64) {
	a := e.linear(n)
	if hi = a.bound; a.guessed {
		hi = math.Inf(1)
	}
	if a.conv != nil {
		if lo, top, ok := a.conv.norm(); ok {
			return lo, min(hi, top)
		}
	}
	switch n := n.(type) {
	case *operator.Kron:
		lo, hi = e.norm(n.Left)
		if rightLo, rightHi := e.norm(n.Right); hi > 0 && rightHi > 0 {
			return lo * rightLo, hi * rightHi
		}
		return 0, 0
	case *operator.Toeplitz:
		if lo, top, ok := e.toeplitzNorm(n); ok {
			return lo, min(hi, top)
		}
	}
	if e.Long(n) {
		return e.normByTrains(n), hi
	}
	return e.normByLanczos(a, hi)
}

// toeplitzNorm succeeds if the matrix is so much larger than its band that it has about the norm of its circulant.
// A plane wave that is cut off at the edges misses a share |d|/n of the diagonal at offset d.
func (e *Evaluator) toeplitzNorm(n *operator.Toeplitz) (lo, hi float64, ok bool) {
	const mostLost = 1e-3
	if _, small := upTo(n.Shape.Size(), largestStart); small || n.Rows > 0 {
		return 0, 0, false
	}
	lost := 0.0
	e.coefficients(n.Diagonals, n.Shape, func(offset []*big.Int, value complex128) {
		for axis, d := range offset {
			lost += cmplx.Abs(value) * math.Abs(ratio(d, n.Shape[axis]))
		}
	})
	lo, hi, ok = e.embedded(n.Diagonals, n.Shape).conv.norm()
	return lo - lost, hi, ok && lost <= mostLost*lo
}

// normByLanczos is given an upper bound, which it lowers if it converges.
func (e *Evaluator) normByLanczos(a *linear, hi float64) (float64, float64) {
	const settled = 1e-13
	// Running out of work here only leaves the interval wide.
	e.work = 0
	steps := 64
	size, random := upTo(a.size, largestStart)
	if random {
		steps += 8 * size
	}
	lo, converged := lanczos(func(v *Vector, adjoint bool) *Vector {
		if e.work > normWork && !adjoint || len(v.terms) > largestStart*4 {
			return nil
		}
		if image := a.apply(v, adjoint); e.err == nil {
			return image
		}
		return nil
	}, start(a.size), steps, settled)
	if e.err = e.ctx.Err(); converged && random {
		hi = lo
	}
	return lo, hi
}

// norm encloses the norm by that of the blocks, at all frequencies or on a grid of them.
func (c *convolution) norm() (lo, hi float64, ok bool) {
	count, _ := c.axes.Size().Float64()
	if c.kernel.table != nil {
		if c.block > 1 && factoringWork(count, c.block) > quickFactoring {
			return 0, 0, false
		}
		lo = c.largest(blockNorm)
		return lo, lo, true
	}
	reach := c.reach()
	const finest, coarsest, points = 1 << 12, 8, 1 << 16
	for stretch := float64(finest); stretch >= coarsest; stretch /= 2 {
		grid, fits := c.grid(reach, stretch)
		entries := float(grid.Size()) * float64(c.block*c.block)
		if !fits || entries > points && (stretch > coarsest || !c.e.fits(tableCopies*entryBytes*entries)) {
			continue
		}
		// By Bernstein's inequality, a symbol of degree d sampled at n points shows at least cos(pi*d/n) of its peak.
		lo = c.onRings(grid, 0).largest(blockNorm)
		hi = lo
		for axis, length := range grid {
			if whole, _ := c.axes[axis].Float64(); length.Cmp(c.axes[axis]) != 0 {
				lo *= math.Cos(math.Pi * reach[axis] / whole)
				hi /= math.Cos(math.Pi * reach[axis] / float64(length.Int64()))
			}
		}
		return lo, hi, true
	}
	return c.normBySampling()
}

// normBySampling takes the symbol of a circulant at frequency 0 and at random ones. It succeeds if
// one of them comes near the sum of the moduli, as it does for a few scattered diagonals.
func (c *convolution) normBySampling() (lo, hi float64, ok bool) {
	const mostProducts, near = 1 << 15, 0.99
	if c.block > 1 {
		return 0, 0, false
	}
	taps, chance := c.columns(false)[0], rand.New(rand.NewPCG(1, 1))
	hi = c.bound()
	frequency := operator.NewShape(make([]int, len(c.axes))...)
	for products := 0; products < mostProducts && lo < near*hi; products += len(taps) {
		var symbol complex128
		for _, t := range taps {
			value := t.value
			for axis, size := range c.axes {
				value *= rootOfUnity(new(big.Int).Mul(t.place[axis], frequency[axis]), size)
			}
			symbol += value
		}
		lo = max(lo, cmplx.Abs(symbol))
		for axis, size := range c.axes {
			frequency[axis] = Below(chance, size)
		}
	}
	return lo, hi, lo >= near*hi
}

// Below draws an integer from 0 to limit-1, about evenly.
func Below(r *rand.Rand, limit *big.Int) *big.Int {
	bytes := make([]byte, limit.BitLen()/8+8)
	for i := range bytes {
		bytes[i] = byte(r.Uint32())
	}
	x := new(big.Int).SetBytes(bytes)
	return x.Mod(x, limit)
}

package reference

import (
	"math"
	"math/big"
	"math/cmplx"
	"math/rand/v2"

	"gonum.org/v1/gonum/cmplxs"
	"gonum.org/v1/gonum/lapack"
	"gonum.org/v1/gonum/lapack/gonum"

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

// start is a unit vector for Lanczos: a random table, or for a large size one entry far from the edges.
func start(size *big.Int) *Vector {
	count, small := upTo(size, largestStart)
	if !small {
		return basis(size, golden(size))
	}
	return Random(rand.New(rand.NewPCG(1, 1)), count)
}

// golden is 0.618 times the size, an index that lies far inside every axis, whatever the shape.
func golden(size *big.Int) *big.Int {
	root := new(big.Int).Sqrt(new(big.Int).Mul(big.NewInt(5), new(big.Int).Mul(size, size)))
	return root.Rsh(root.Sub(root, size), 1)
}

// Random returns a unit vector, with every direction equally likely.
func Random(r *rand.Rand, size int) *Vector {
	v := TableOf(make([]complex128, size))
	for i := range v.table {
		v.table[i] = complex(r.NormFloat64(), r.NormFloat64())
	}
	return v.times(complex(1/v.Norm(), 0))
}

// lanczos approaches the largest singular value from below, by Golub-Kahan bidiagonalisation from the
// unit vector v. It has converged once doubling the steps gains less than the relative tolerance.
// apply may return nil to stop it.
func lanczos(apply func(v *Vector, adjoint bool) *Vector, v *Vector, steps int, tolerance float64) (top float64, converged bool) {
	const firstLook = 16
	var lengths []float64 // the bidiagonal's entries, zigzag
	var previous *Vector
	longest := 0.0
	for half, look := 0, firstLook; half < 2*steps; half++ {
		image := apply(v, half%2 == 1)
		if image == nil {
			break
		}
		if image = image.times(1); previous != nil {
			image.AddScaled(complex(-lengths[half-1], 0), previous)
		}
		length := image.trimmed().Norm()
		if math.IsNaN(length) || math.IsInf(length, 0) {
			return length, false
		}
		lengths, longest = append(lengths, length), max(longest, length)
		if length <= 4*rounding*longest {
			return largestOf(lengths), true
		}
		if len(lengths) == look {
			before := top
			if top, look = largestOf(lengths), 2*look; top-before <= tolerance*top {
				return top, true
			}
		}
		previous, v = v, image.times(complex(1/length, 0))
	}
	return largestOf(lengths), false
}

// largestOf is the largest eigenvalue of the symmetric matrix with only the given entries beside its diagonal.
func largestOf(lengths []float64) float64 {
	values := make([]float64, len(lengths)+1)
	// Dsterf would do, but it panics where it has to rescale very large or very small entries.
	gonum.Implementation{}.Dsteqr(lapack.EVCompNone, len(values), values, append([]float64{}, lengths...), nil, 1, nil)
	return values[len(lengths)]
}

// SpectralNorm is the norm of the matrix with the given columns, tables of one size.
// It is good to five digits, or to three for a large matrix whose singular values crowd at the top.
func SpectralNorm(columns []*Vector) float64 {
	if len(columns) == 0 {
		return 0
	}
	const large = 128
	tolerance := 1e-6
	if len(columns) > large {
		tolerance = 1e-3
	}
	tables := make([][]complex128, len(columns))
	for k, column := range columns {
		tables[k] = column.Table()
	}
	norm, _ := lanczos(func(v *Vector, adjoint bool) *Vector {
		in, out := v.Table(), make([]complex128, max(len(tables), len(tables[0])))
		for k, column := range tables {
			if adjoint {
				out[k] = cmplxs.Dot(column, in[:len(column)])
			} else {
				cmplxs.AddScaled(out[:len(column)], in[k], column)
			}
		}
		if adjoint {
			return TableOf(out[:len(tables)])
		}
		return TableOf(out[:len(tables[0])])
	}, Random(rand.New(rand.NewPCG(1, 1)), len(columns)), 8*len(columns), tolerance)
	return norm
}

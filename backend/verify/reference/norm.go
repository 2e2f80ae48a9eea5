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
	const settled = 1e-13
	e.work = 0
	a := e.linear(n)
	if hi = a.bound; a.guessed {
		hi = math.Inf(1)
	}
	if e.err != nil {
		return 0, hi, e.err
	}
	if a.conv != nil {
		if lo, top, ok := a.conv.norm(); ok {
			return lo, min(hi, top), e.err
		}
	}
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
	return lo, hi, e.err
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
		if _, quick := upTo(grid.Size(), points/c.block/c.block); !fits || !quick && stretch > coarsest {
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
	return c.normAtZero()
}

// normAtZero succeeds if all entries have one phase, so that the symbol peaks at frequency 0.
func (c *convolution) normAtZero() (lo, hi float64, ok bool) {
	var sum complex128
	c.kernel.Each(func(_ *big.Int, a complex128) { sum, hi = sum+a, hi+cmplx.Abs(a) })
	lo = cmplx.Abs(sum)
	return lo, hi, c.block == 1 && lo >= hi*(1-rounding)
}

// start is a unit vector for Lanczos: a random table, or for a large size one entry far from the edges.
func start(size *big.Int) *Vector {
	count, small := upTo(size, largestStart)
	if !small {
		// The index of 0.618 times the size lies inside every axis, whatever the shape.
		golden := new(big.Int).Sqrt(new(big.Int).Mul(big.NewInt(5), new(big.Int).Mul(size, size)))
		return basis(size, golden.Rsh(golden.Sub(golden, size), 1))
	}
	return Random(rand.New(rand.NewPCG(1, 1)), count)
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

package reference

import (
	"math"
	"math/big"
	"math/rand/v2"
	"slices"

	"gonum.org/v1/gonum/cmplxs"
)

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

// largestOf is the largest eigenvalue of the symmetric matrix T with only the given entries beside its diagonal.
// It bisects on whether x - T is positive definite, which takes linear time where finding all eigenvalues would not.
func largestOf(lengths []float64) float64 {
	if len(lengths) == 0 || slices.Max(lengths) == 0 {
		return 0
	}
	scale, lo, hi := slices.Max(lengths), 1.0, 2.0
	for hi-lo > 2*epsilon {
		x := (lo + hi) / 2
		pivot := x
		for i := 0; i < len(lengths) && pivot > 0; i++ {
			entry := lengths[i] / scale
			pivot = x - entry*entry/pivot
		}
		if pivot > 0 {
			hi = x
		} else {
			lo = x
		}
	}
	return lo * scale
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

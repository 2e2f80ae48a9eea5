package sim

import (
	"math"

	"gonum.org/v1/gonum/cmplxs"
)

// grid is a complex matrix, row by row.
type grid struct {
	rows, columns int
	values        []complex128
}

func newGrid(rows, columns int) grid { return grid{rows, columns, make([]complex128, rows*columns)} }

func (g grid) row(i int) []complex128 { return g.values[i*g.columns:][:g.columns] }

// withRows reads the same values as so many rows.
func (g grid) withRows(rows int) grid { return grid{rows, len(g.values) / rows, g.values} }

func (g grid) transposed() grid {
	t := newGrid(g.columns, g.rows)
	for i := range g.rows {
		for k, a := range g.row(i) {
			t.values[k*g.rows+i] = a
		}
	}
	return t
}

func (g grid) times(h grid) grid {
	product := newGrid(g.rows, h.columns)
	for i := range g.rows {
		for k, a := range g.row(i) {
			addScaled(product.row(i), a, h.row(k))
		}
	}
	return product
}

func addScaled(sum []complex128, factor complex128, v []complex128) {
	if factor != 0 {
		cmplxs.AddScaled(sum[:len(v)], factor, v)
	}
}

func weightOf(v []complex128) (weight float64) {
	for _, a := range v {
		weight += squared(a)
	}
	return weight
}

// removeAlong takes from v its part along a unit vector. It returns that part, and the weight left.
func removeAlong(v, unit []complex128) (part complex128, weight float64) {
	part = cmplxs.Dot(unit, v)
	cmplxs.AddScaled(v, -part, unit)
	return part, real(cmplxs.Dot(v, v))
}

// factor uses g up to write it as mix times basis, whose rows are orthonormal and few, plus a rest whose
// Frobenius norm it returns. This is Gram-Schmidt on the largest row first, until the rest is under cutoff.
// It finds nearly the rank that singular values would, for a tenth of the work.
func (g grid) factor(cutoff float64) (mix, basis grid, rest float64) {
	most := min(g.rows, g.columns)
	parts, weights := newGrid(most, g.rows), make([]float64, g.rows)
	basis = newGrid(most, g.columns)
	for i := range weights {
		weights[i] = weightOf(g.row(i))
	}
	rank := 0
	for {
		pivot, total := 0, 0.0
		for i, weight := range weights {
			if total += weight; weight > weights[pivot] {
				pivot = i
			}
		}
		if rest = math.Sqrt(total); rest <= cutoff || rank == most {
			break
		}
		// A row that is mostly cancelled is no longer orthogonal to what was taken from it.
		v, weight := g.row(pivot), weights[pivot]
		for k := range rank {
			var part complex128
			part, weight = removeAlong(v, basis.row(k))
			parts.row(k)[pivot] += part
		}
		if weight < weights[pivot]/4 {
			weights[pivot] = weight
			continue
		}
		norm := math.Sqrt(weight)
		addScaled(basis.row(rank), complex(1/norm, 0), v)
		parts.row(rank)[pivot], weights[pivot] = complex(norm, 0), 0
		for i := range weights {
			if weights[i] > 0 {
				parts.row(rank)[i], weights[i] = removeAlong(g.row(i), basis.row(rank))
			}
		}
		rank++
	}
	if rank == 0 {
		rank, basis.values[0] = 1, 1
	}
	parts.rows, basis.rows, basis.values = rank, rank, basis.values[:rank*g.columns]
	return parts.transposed(), basis, rest
}

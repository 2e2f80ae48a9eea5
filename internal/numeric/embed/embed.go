// Package embed chooses the free entries of a circulant that holds a Toeplitz matrix in its corner,
// so that the circulant's norm, and with it the scale of its encoding, is small.
package embed

import (
	"math/cmplx"
	"slices"
)

// Complete returns the first row of a circulant, of a power-of-two length, with its free entries
// chosen to nearly minimise the largest modulus of its transform. What row holds there is ignored,
// and the result is never worse than zeros. The other entries are copied exactly, and if they are
// real, imaginary, Hermitian or symmetric, up to sign, so is the result.
func Complete(row []complex128, free []bool) []complex128 {
	filled := withZeros(row, free)
	var held []symmetry
	for _, s := range []symmetry{{conjugate: true}, {mirror: true}, {mirror: true, conjugate: true}} {
		for _, s.negate = range []bool{false, true} {
			if s.holds(filled, free) {
				held = append(held, s)
			}
		}
	}
	minimise(filled, free)
	for _, s := range held {
		s.restore(filled, free)
	}
	return filled
}

func withZeros(row []complex128, free []bool) []complex128 {
	given := slices.Clone(row)
	for j, isFree := range free {
		if isFree {
			given[j] = 0
		}
	}
	return given
}

// A symmetry maps a row to one whose transform has the same moduli.
type symmetry struct {
	mirror, conjugate, negate bool // a mirror swaps entries j and -j
}

func (s symmetry) partner(j, length int) int {
	if s.mirror {
		return -j & (length - 1)
	}
	return j
}

func (s symmetry) image(z complex128) complex128 {
	if s.conjugate {
		z = cmplx.Conj(z)
	}
	if s.negate {
		z = -z
	}
	return z + 0 // no negative zeros
}

// holds reports whether the symmetry maps the given entries to themselves.
func (s symmetry) holds(given []complex128, free []bool) bool {
	for j, z := range given {
		if k := s.partner(j, len(given)); free[k] != free[j] || given[k] != s.image(z) {
			return false
		}
	}
	return true
}

// restore averages the free entries with their images. The norm is convex, so that cannot raise it.
func (s symmetry) restore(filled []complex128, free []bool) {
	for j := range filled {
		if k := s.partner(j, len(filled)); free[j] && j <= k {
			filled[j] = filled[j]*0.5 + s.image(filled[k])*0.5
			filled[k] = s.image(filled[j])
		}
	}
}

package embed

import (
	"cmp"
	"math"
	"slices"

	"example.com/circ2qasm/internal/numeric"
)

// CompleteReal is Complete under the constraint filled[(centre-j) mod M] = u*conj(filled[j]), exactly,
// with u = 1 or u = -1. The transform is then real up to a linear phase and a constant. The centre is
// in 0..M-1. It reports false if it finds no mirror that agrees with the given entries.
func CompleteReal(row []complex128, free []bool) (filled []complex128, centre int, ok bool) {
	given := withZeros(row, free)
	effort := steps(len(row))
	mirrors := findMirrors(given, free, min(effort/4, 12))
	if len(mirrors) == 0 {
		return nil, 0, false
	}
	best, lowest := mirrors[0], math.Inf(1)
	if len(mirrors) > 1 {
		for _, s := range mirrors {
			mirrored, stillFree := s.extend(given, free)
			if _, peak := minimise(mirrored, stillFree, effort/8); peak < lowest*(1-1e-6) {
				best, lowest = s, peak
			}
		}
	}
	given, free = best.extend(given, free)
	filled, _ = minimise(given, free, effort)
	keepSymmetries(filled, given, free, best.centre)
	return filled, best.centre, true
}

// agrees reports whether given entries that the mirror pairs with each other are each other's images.
func (s symmetry) agrees(given []complex128, free []bool) bool {
	for j, z := range given {
		if k := s.partner(j, len(given)); !free[j] && !free[k] && given[k] != s.image(z) {
			return false
		}
	}
	return true
}

// extend adds the images of the given entries to them.
func (s symmetry) extend(given []complex128, free []bool) (mirrored []complex128, stillFree []bool) {
	mirrored, stillFree = slices.Clone(given), slices.Clone(free)
	for j, z := range given {
		if k := s.partner(j, len(given)); !free[j] && free[k] {
			mirrored[k], stillFree[k] = s.image(z), false
		}
	}
	return mirrored, stillFree
}

// findMirrors returns at most limit mirrors that agree with the given entries. Those that share the
// most with them come first, since they add the least to the row.
func findMirrors(given []complex128, free []bool, limit int) []symmetry {
	const rounding = 1e-13
	pairs, shared, matched := overlaps(given, free)
	var mirrors []symmetry
	for _, negate := range []bool{false, true} {
		sign := 1.0
		if negate {
			sign = -1
		}
		// Entries too small to show in the sums can still disagree, so centres that pair nothing are tried too.
		centres := landmarks(len(given), func(c int) bool { return shared[c]-sign*matched[c] < rounding })
		centres = append(centres, landmarks(len(given), func(c int) bool { return pairs[c] < 0.5 })...)
		slices.Sort(centres)
		for _, c := range slices.Compact(centres) {
			mirrors = append(mirrors, symmetry{mirror: true, conjugate: true, negate: negate, centre: c})
		}
	}
	share := func(s symmetry) float64 { return math.Round(shared[s.centre] * 1e9) }
	slices.SortStableFunc(mirrors, func(a, b symmetry) int {
		return cmp.Or(cmp.Compare(share(b), share(a)), cmp.Compare(a.centre, b.centre))
	})
	var found []symmetry
	for _, s := range mirrors[:min(len(mirrors), 16*limit)] {
		if len(found) < limit && s.agrees(given, free) {
			found = append(found, s)
		}
	}
	return found
}

// overlaps returns, for each centre c, three sums over the j for which both j and c-j are given: of 1, of
// |x_j|^2 and of Re(x_j x_(c-j)), with x scaled to norm 1. A mirror agrees where the last two are equal up to u.
func overlaps(given []complex128, free []bool) (pairs, shared, matched []float64) {
	n, scale := len(given), cmp.Or(numeric.Norm2(given), 1)
	mask, power, values := make([]complex128, n), make([]complex128, n), make([]complex128, n)
	for j, z := range given {
		if !free[j] {
			z = numeric.Over(z, scale)
			mask[j], power[j], values[j] = 1, complex(dot(z, z), 0), z
		}
	}
	for _, x := range [][]complex128{mask, power, values} {
		numeric.FFT(x)
	}
	convolve := func(a, b []complex128) []float64 {
		product, sums := make([]complex128, n), make([]float64, n)
		for k := range product {
			product[k] = a[k] * b[k]
		}
		numeric.InverseFFT(product)
		for c, z := range product {
			sums[c] = real(z)
		}
		return sums
	}
	return convolve(mask, mask), convolve(mask, power), convolve(values, values)
}

// landmarks picks from each run of valid centres the two at either end and the middle one, and 0 if it is valid.
func landmarks(n int, valid func(c int) bool) (centres []int) {
	for start := 0; start < n; start++ {
		if !valid(start) {
			continue
		}
		end := start
		for end+1 < n && valid(end+1) {
			end++
		}
		centres = append(centres, start, min(start+1, end), (start+end)/2, max(end-1, start), end)
		start = end
	}
	return centres
}

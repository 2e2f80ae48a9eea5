package dense

import (
	"math"
	"slices"

	"example.com/circ2qasm/internal/numeric"
)

// noise is the error in an angle or a unit vector that is put down to rounding, and charged to no one.
const noise = 8e-15

// sparsest writes a table of angles as a sum of few Walsh terms, angles[k] = sum over s of (-1)^popcount(s&k) * terms[s],
// with no entry off by more than err <= tol. An angle may change by multiples of period, and NaN may become anything.
// The table is overwritten.
func sparsest(angles []float64, period, tol float64) (terms []float64, err float64) {
	lifted := lift(angles, period)
	fillByCopying(angles)
	terms, err = truncated(angles, tol)
	if lifted != nil {
		if other, otherErr := truncated(lifted, tol); grayLength(other) <= grayLength(terms) {
			return other, otherErr
		}
	}
	return terms, err
}

func nonzero(terms []float64) (count int) {
	for _, term := range terms {
		if term != 0 {
			count++
		}
	}
	return count
}

// fillByCopying gives each NaN the value of an entry that differs from it in few bits.
func fillByCopying(table []float64) {
	for bit := len(table) / 2; bit > 0 && slices.ContainsFunc(table, math.IsNaN); bit /= 2 {
		for k, v := range table {
			if math.IsNaN(v) {
				table[k] = table[k^bit]
			}
		}
	}
	if math.IsNaN(table[0]) {
		clear(table)
	}
}

// lift fills in and unwraps the angles, so that they are a polynomial of low degree in the bits of the index.
// It returns nil if that changes nothing, or gives angles so large that they lose digits.
func lift(angles []float64, period float64) []float64 {
	const largest = 128
	lifted := slices.Clone(angles)
	interpolate(lifted, period)
	for k, angle := range angles {
		if !(math.Abs(lifted[k]) <= largest) {
			return nil
		}
		if !math.IsNaN(angle) {
			lifted[k] = angle + period*math.Round((lifted[k]-angle)/period)
		}
	}
	if slices.Equal(lifted, angles) {
		return nil
	}
	return lifted
}

// interpolate writes f as g + top*h, where top is the index's top bit and h is bound only where both halves of f are.
// That takes no more monomials than f has bound entries, and each is reduced modulo period.
func interpolate(f []float64, period float64) {
	if len(f) == 1 {
		// The bias sends both signs of half a period the same way, whatever their rounding.
		if f[0] -= period * math.Round(f[0]/period-1e-9); math.IsNaN(f[0]) {
			f[0] = 0
		}
		return
	}
	g, h := f[:len(f)/2], f[len(f)/2:]
	var unpaired []float64
	if slices.ContainsFunc(g, math.IsNaN) {
		unpaired = slices.Clone(h)
	}
	for i := range h {
		h[i] -= g[i]
	}
	interpolate(h, period)
	for i, upper := range unpaired {
		if math.IsNaN(g[i]) {
			g[i] = upper - h[i]
		}
	}
	interpolate(g, period)
	for i := range h {
		h[i] += g[i]
	}
}

// truncated turns the angles into their Walsh terms, in place, and drops as many of the smallest as tol allows.
func truncated(angles []float64, tol float64) (terms []float64, err float64) {
	free := noise * max(1, peak(angles)/8)
	terms = angles
	numeric.Walsh(terms)
	var small []float64
	for s := range terms {
		if terms[s] /= float64(len(terms)); terms[s] != 0 && math.Abs(terms[s]) <= tol+free {
			small = append(small, math.Abs(terms[s]))
		}
	}
	if len(small) == 0 {
		return terms, 0
	}
	cut, err := largestCut(terms, small, tol+free)
	for s, term := range terms {
		if math.Abs(term) <= cut {
			terms[s] = 0
		}
	}
	return terms, min(max(err-free, 0), tol)
}

// largestCut bisects for a size up to which terms can be dropped, and returns the largest change in an entry.
func largestCut(terms, sizes []float64, tol float64) (cut, err float64) {
	dropped := make([]float64, len(terms))
	change := func(size float64) float64 {
		for s, term := range terms {
			if dropped[s] = 0; math.Abs(term) <= size {
				dropped[s] = term
			}
		}
		numeric.Walsh(dropped)
		return peak(dropped)
	}
	cut = peak(sizes)
	if err = change(cut); err <= tol {
		return cut, err
	}
	slices.Sort(sizes)
	// The change is at most the sum of what is dropped, and by Parseval at least its Euclidean norm.
	low, high, safe := 0, 0, 0.0
	for sum, squares := 0.0, 0.0; high < len(sizes) && squares <= tol*tol; high++ {
		if sum <= 0.99*tol {
			safe = sizes[high]
		}
		sum, squares = sum+sizes[high], squares+sizes[high]*sizes[high]
	}
	cut, err = 0, 0
	for high-low > (len(terms)-low)>>8 {
		middle := (low + high) / 2
		if sizes[middle] < safe {
			cut, low = sizes[middle], middle+1
		} else if found := change(sizes[middle]); found <= tol {
			cut, err, low = sizes[middle], found, middle+1
		} else {
			high = middle
		}
	}
	if 0 < cut && cut < safe {
		err = change(cut)
	}
	return cut, err
}

// peak is the largest magnitude among numbers that are not NaN.
func peak(values []float64) (largest float64) {
	for _, v := range values {
		if v = math.Abs(v); v > largest {
			largest = v
		}
	}
	return largest
}

// anglesOf sums the terms: it is the table that a walk over them really applies.
func anglesOf(terms []float64) []float64 {
	angles := slices.Clone(terms)
	numeric.Walsh(angles)
	return angles
}

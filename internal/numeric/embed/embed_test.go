package embed

import (
	"fmt"
	"math"
	"math/cmplx"
	"math/rand/v2"
	"slices"
	"testing"

	"example.com/circ2qasm/internal/numeric"
)

// toeplitz lays the diagonals -(n-1)..n-1 into a row of the given length, with rubbish in the free entries.
func toeplitz(n, length int, diagonal func(d int) complex128) (row []complex128, free []bool) {
	row, free = slices.Repeat([]complex128{99}, length), slices.Repeat([]bool{true}, length)
	for d := 1 - n; d < n; d++ {
		j := (d + length) % length
		row[j], free[j] = diagonal(d), false
	}
	return row, free
}

func hilbert(n, length int) ([]complex128, []bool) {
	return toeplitz(n, length, func(d int) complex128 { return complex(1/float64(d+n), 0) })
}

func eigenvalues(row []complex128) []complex128 {
	values := make([]complex128, len(row))
	for k := range values {
		for j, z := range row {
			values[k] += z * cmplx.Rect(1, 2*math.Pi*float64(j*k%len(row))/float64(len(row)))
		}
	}
	return values
}

func norm(row []complex128) (largest float64) {
	for _, z := range eigenvalues(row) {
		largest = max(largest, cmplx.Abs(z))
	}
	return largest
}

func expectGiven(t *testing.T, filled, row []complex128, free []bool) {
	t.Helper()
	for j, z := range row {
		if !free[j] && filled[j] != z || cmplx.IsNaN(filled[j]) {
			t.Fatalf("entry %d went from %v to %v", j, z, filled[j])
		}
	}
}

func isMirror(row []complex128, u complex128) bool {
	for j, z := range row {
		if row[(len(row)-j)%len(row)] != u*cmplx.Conj(z) {
			return false
		}
	}
	return true
}

func TestHilbertMatrix(t *testing.T) {
	row, free := hilbert(64, 256)
	filled := Complete(row, free)
	expectGiven(t, filled, row, free)
	if got := norm(filled); got > 2.25 {
		t.Errorf("norm %v, from %v with zeros", got, norm(withZeros(row, free)))
	}
}

// smallestCircle searches the plane by nested ternary searches, which suits a convex function.
func smallestCircle(points []complex128) float64 {
	least := func(f func(float64) float64) float64 {
		low, high := -100.0, 100.0
		for range 50 {
			if a, b := (2*low+high)/3, (low+2*high)/3; f(a) < f(b) {
				high = b
			} else {
				low = a
			}
		}
		return f(low)
	}
	return least(func(x float64) float64 {
		return least(func(y float64) (radius float64) {
			for _, z := range points {
				radius = max(radius, cmplx.Abs(z-complex(x, y)))
			}
			return radius
		})
	})
}

func TestOneFreeEntryFindsTheSmallestCircle(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 2))
	for trial := range 40 {
		n := 1 << (trial % 5)
		row, free := toeplitz(n, 2*n, func(int) complex128 { return complex(rng.NormFloat64(), float64(trial%2)*rng.NormFloat64()) })
		points := eigenvalues(withZeros(row, free))
		for k := 1; k < len(points); k += 2 {
			points[k] = -points[k]
		}
		filled := Complete(row, free)
		expectGiven(t, filled, row, free)
		if got, want := norm(filled), smallestCircle(points); got > want*1.0005 {
			t.Errorf("trial %d: norm %v, and %v is possible", trial, got, want)
		}
	}
}

func TestSymmetriesAreKeptExactly(t *testing.T) {
	rng := rand.New(rand.NewPCG(3, 4))
	for trial := range 48 {
		const n = 7
		isReal, u := trial%2 == 0, []complex128{0, 1, -1}[trial%3]
		scale := []float64{1, 1e-200, 1e200, 1}[trial%4]
		values := map[int]complex128{}
		for d := 1 - n; d < n; d++ {
			values[d] = complex(scale*rng.NormFloat64(), float64(trial%2)*scale*rng.NormFloat64())
		}
		row, free := toeplitz(n, 32, func(d int) complex128 { return values[d] + u*cmplx.Conj(values[-d]) })
		filled := Complete(row, free)
		expectGiven(t, filled, row, free)
		if norm(filled) >= norm(withZeros(row, free)) {
			t.Errorf("trial %d: no better than zeros", trial)
		}
		if u != 0 && !isMirror(filled, u) {
			t.Errorf("trial %d: the row's own mirror was lost", trial)
		}
		if isReal && slices.ContainsFunc(filled, func(z complex128) bool { return imag(z) != 0 }) {
			t.Errorf("trial %d: a real row became complex", trial)
		}
	}
}

func TestNothingToChoose(t *testing.T) {
	for _, c := range []struct {
		row  []complex128
		free []bool
	}{
		{nil, nil},
		{[]complex128{2}, []bool{false}},
		{[]complex128{1, 2i}, []bool{false, false}},
		{[]complex128{0, 0}, []bool{true, true}},
		{[]complex128{3, 0, 0, 0}, []bool{false, true, true, true}},
	} {
		if got := Complete(c.row, c.free); !slices.Equal(got, c.row) {
			t.Errorf("%v became %v", c.row, got)
		}
	}
}

func BenchmarkComplete(b *testing.B) {
	for _, length := range []int{1 << 8, 1 << 12, 1 << 16, 1 << 20} {
		row, free := hilbert(length/4, length)
		b.Run(fmt.Sprint(length), func(b *testing.B) {
			var filled []complex128
			for b.Loop() {
				filled = Complete(row, free)
			}
			numeric.FFT(filled)
			b.ReportMetric(numeric.NormMax(filled), "norm")
		})
	}
}

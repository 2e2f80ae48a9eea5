package reference

import (
	"math"
	"slices"
	"testing"
)

func TestLargestOfAtAnyScale(t *testing.T) {
	for _, scale := range []float64{1e-200, 1, 1e200} {
		if got := largestOf([]float64{3 * scale, 4 * scale}); math.Abs(got/scale-5) > 1e-12 {
			t.Errorf("got %g, want %g", got, 5*scale)
		}
	}
}

// A path of n places has the eigenvalues 2 cos(pi k/(n+1)).
func TestLargestOfAPath(t *testing.T) {
	for _, n := range []int{2, 3, 5000} {
		if got, want := largestOf(slices.Repeat([]float64{1}, n-1)), 2*math.Cos(math.Pi/float64(n+1)); math.Abs(got-want) > 1e-14 {
			t.Errorf("%d places: got %g, want %g", n, got, want)
		}
	}
}

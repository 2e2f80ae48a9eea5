package reference

import (
	"math"
	"testing"
)

func TestLargestOfAtAnyScale(t *testing.T) {
	for _, scale := range []float64{1e-200, 1, 1e200} {
		if got := largestOf([]float64{3 * scale, 4 * scale}); math.Abs(got/scale-5) > 1e-12 {
			t.Errorf("got %g, want %g", got, 5*scale)
		}
	}
}

package stdlib_test

import (
	"math"
	"math/bits"
	"math/cmplx"
	"testing"

	"example.com/circ2qasm/internal/optest"
	"example.com/circ2qasm/ir"
	"example.com/circ2qasm/stdlib"
)

// gather packs the given bits of k, lowest first.
func gather(k int, wires []int) (packed int) {
	for i, wire := range wires {
		packed |= (k >> wire & 1) << i
	}
	return packed
}

// distanceFromFourier gives each row of the true transform the phase that the op has there.
func distanceFromFourier(q stdlib.QFT, m matrix) float64 {
	size := len(m)
	want := tabulate(size, func(k, x int) complex128 {
		return cmplx.Rect(1/math.Sqrt(float64(size)), -2*math.Pi*float64(k*x%size)/float64(size))
	})
	got := tabulate(size, func(k, x int) complex128 { return m[bits.Reverse(uint(q.Code(k)))>>(bits.UintSize-q.Bits)][x] })
	overlaps := got.times(want.adjoint())
	return tabulate(size, func(k, x int) complex128 {
		return got[k][x] - cmplx.Rect(1, cmplx.Phase(overlaps[k][k]))*want[k][x]
	}).norm()
}

func testQFT(t *testing.T) {
	for width := 1; width <= 6; width++ {
		for band := range width {
			for anchor := (width - 1 - band) * oneIf(band > 0); anchor < width; anchor++ {
				q := stdlib.QFT{Bits: width, Band: band, Anchor: anchor}
				distance, bound := distanceFromFourier(q, check(t, q)), q.Error()
				if !(distance <= bound+rounding) || bound < 0.5 && distance < 0.9*bound {
					t.Errorf("%+v is %g from the transform, and its bound is %g", q, distance, bound)
				}
			}
		}
	}
}

func TestLooserTransformsAreCheaper(t *testing.T) {
	const width = 20
	before := twoQubit(stdlib.NewQFT(width, 0))
	for _, tol := range []float64{1e-4, 1e-3, 1e-2, 1e-1} {
		q := stdlib.NewQFT(width, tol)
		if q.Error() > tol || twoQubit(q) >= before {
			t.Errorf("within %g, %+v errs by %g and takes %d cx, after %d", tol, q, q.Error(), twoQubit(q), before)
		}
		before = twoQubit(q)
	}
}

func testFold(t *testing.T) {
	for width := 2; width <= 4; width++ {
		fold, size := stdlib.Fold{Bits: width}, 1<<width
		m := check(t, fold)
		smaller, upper, middle := fold.Results(ir.Span(0, fold.Qubits()))
		for k := range size {
			image := m.imageOf(t, stdlib.QFT{Bits: width}.Code(k))
			got := [...]int{gather(image, smaller), image >> upper & 1, image >> middle & 1}
			if want := [...]int{min(k, size-k) % (size / 2), oneIf(k >= size/2), oneIf(k == size/2)}; got != want {
				t.Errorf("frequency %d of %d folds to %v, want %v", k, size, got, want)
			}
		}
	}
}

func testReflection(t *testing.T) {
	for width := range 9 {
		want := identity(1 << width)
		want[0][0] = -1
		optest.Equal(t, check(t, stdlib.Reflection{Bits: width}), want, rounding)
	}
}

func testFlagFailure(t *testing.T) {
	for width := range 7 {
		checkPermutation(t, stdlib.FlagFailure{Bits: width}, func(k int) int { return k ^ oneIf(k%(1<<width) != 0)<<width })
	}
}

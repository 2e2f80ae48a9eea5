package numeric

import (
	"math"
	"math/big"
	"math/bits"
	"math/cmplx"
	"math/rand/v2"
	"slices"
	"testing"
)

func randomValues(n int) []complex128 {
	rng, values := rand.New(rand.NewPCG(uint64(n), 1)), make([]complex128, n)
	for i := range values {
		values[i] = complex(rng.NormFloat64(), rng.NormFloat64())
	}
	return values
}

// plainSum is entry k of the Fourier transform of a row-major table.
func plainSum(table []complex128, dims []int, k int) (sum complex128) {
	for j, v := range table {
		turns, restOfJ, restOfK := 0.0, j, k
		for _, n := range slices.Backward(dims) {
			turns += float64(restOfJ%n*(restOfK%n)%n) / float64(n)
			restOfJ, restOfK = restOfJ/n, restOfK/n
		}
		sum += v * cmplx.Rect(1, -2*math.Pi*turns)
	}
	return sum
}

func TestFFTAgainstThePlainSum(t *testing.T) {
	shapes := [][]int{{1009}, {1024}, {4096}, {10007}, {3, 4}, {4, 1, 5}, {1, 2, 1}, {2, 3, 8}}
	for n := 1; n <= 33; n++ {
		shapes = append(shapes, []int{n})
	}
	for _, dims := range shapes {
		size := 1
		for _, n := range dims {
			size *= n
		}
		table, got := randomValues(size), randomValues(size)
		AlongAxes(got, dims, FFT)
		for k := 0; k < size; k += 1 + size/50 {
			if d := cmplx.Abs(got[k] - plainSum(table, dims, k)); d > 3e-14*math.Sqrt(float64(size)) {
				t.Fatalf("%v: entry %d is off by %g", dims, k, d)
			}
		}
		AlongAxes(got, dims, InverseFFT)
		for j := range got {
			if d := cmplx.Abs(got[j] - table[j]); d > 1e-14 {
				t.Fatalf("%v: entry %d comes back off by %g", dims, j, d)
			}
		}
	}
}

func TestWalshAgainstThePlainSum(t *testing.T) {
	for _, n := range []int{1, 2, 32} {
		values := make([]float64, n)
		for k := range values {
			values[k] = float64(k*k%7 + 1)
		}
		got := slices.Clone(values)
		Walsh(got)
		for s := range got {
			want := 0.0
			for k, v := range values {
				want += v * float64(1-2*(bits.OnesCount(uint(s&k))%2))
			}
			if got[s] != want {
				t.Errorf("entry %d of %d is %g, want %g", s, n, got[s], want)
			}
		}
	}
}

func TestNormsAtAnyScale(t *testing.T) {
	for _, scale := range []float64{0, 0x1p-1060, 1, 0x1p1000} {
		values := []complex128{complex(3*scale, -4*scale), 0, complex(0, 12*scale)}
		for want, got := range map[float64]float64{17: Norm1(values), 13: Norm2(values), 12: NormMax(values)} {
			if !(math.Abs(got-want*scale) <= 1e-15*want*scale) {
				t.Errorf("got %g, want %g", got, want*scale)
			}
		}
		if got := Sign(values[0]); scale > 0 && !(cmplx.Abs(got-(0.6-0.8i)) < 1e-15) || scale == 0 && got != 1 {
			t.Errorf("the sign at scale %g is %v", scale, got)
		}
	}
	if got := Norm1([]complex128{1e308, 1e308, 1}); !math.IsInf(got, 1) {
		t.Errorf("an overflow gives %g", got)
	}
}

func TestNormsOfLongVectorsKeepTheirDigits(t *testing.T) {
	values := slices.Repeat([]complex128{0.1}, 1<<20)
	values[0] = 0.3
	if got, want := Norm1(values), 0.1*(1<<20+2); math.Abs(got/want-1) > 1e-15 {
		t.Errorf("Norm1 is off by %g", got/want-1)
	}
	if got, want := Norm2(values), 0.1*math.Sqrt(1<<20+8); math.Abs(got/want-1) > 1e-15 {
		t.Errorf("Norm2 is off by %g", got/want-1)
	}
}

func TestLargeIntegers(t *testing.T) {
	n := Pow2(2000)
	for want, got := range map[float64]float64{
		0.25:     Ratio(Pow2(1998), n),
		-1.5:     Ratio(big.NewInt(-3), big.NewInt(2)),
		0.625:    Turns(big.NewInt(-3), Pow2(1997), n),
		0x1p1000: Float(Pow2(1000)),
		8:        float64(CeilPow2(5)),
		4:        float64(CeilPow2(4)),
		1:        float64(CeilPow2(0)),
	} {
		if got != want {
			t.Errorf("got %g, want %g", got, want)
		}
	}
}

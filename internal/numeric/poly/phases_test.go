package poly

import (
	"fmt"
	"math"
	"math/cmplx"
	"math/rand/v2"
	"testing"
)

func randomPolynomial(rng *rand.Rand, degree int) []complex128 {
	b := make([]complex128, degree+1)
	for j := range b {
		b[j] = complex(rng.NormFloat64(), rng.NormFloat64())
	}
	return b
}

func scaled(b []complex128, factor complex128) []complex128 {
	out := make([]complex128, len(b))
	for j, z := range b {
		out[j] = z * factor
	}
	return out
}

// centred is b(z) z^(-n/2) at z = exp(i angle).
func centred(b []complex128, angle float64) (sum complex128) {
	for j, z := range b {
		sum += z * cmplx.Rect(1, angle*(float64(j)-float64(len(b)-1)/2))
	}
	return sum
}

// laurent rewrites a Chebyshev series in z, or an odd one in z^2.
func laurent(c []complex128, odd bool) []complex128 {
	n, stride := len(c)-1, 1
	if odd {
		stride = 2
	}
	b := make([]complex128, 2*n/stride+1)
	for j := n; j >= 0; j -= stride {
		b[(n+j)/stride] += c[j] / 2
		b[(n-j)/stride] += c[j] / 2
	}
	return b
}

func coefficients(t testing.TB, a Approximation, err error) []complex128 {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
	c, err := a.Chebyshev()
	if err != nil {
		t.Fatal(err)
	}
	if int64(len(c)) != a.Degree.Int64()+1 {
		t.Fatalf("%d coefficients at degree %v", len(c), a.Degree)
	}
	return c
}

// checkedPhases multiplies the 2x2 matrices at points of the circle.
func checkedPhases(t *testing.T, b []complex128) []complex128 {
	t.Helper()
	phases, err := Phases(b)
	if err != nil {
		t.Fatalf("degree %d: %v", len(b)-1, err)
	}
	for angle := 0.0; angle < 7; angle += 0.375 {
		left, right, half := complex(1, 0), complex(0, 0), cmplx.Rect(1, angle/2)
		for k, f := range phases {
			if k > 0 {
				left, right = left*half, right*cmplx.Conj(half)
			}
			s := complex(1/math.Hypot(1, cmplx.Abs(f)), 0)
			left, right = s*(left-right*cmplx.Conj(f)), s*(left*f+right)
		}
		if gap := cmplx.Abs(right - centred(b, angle)); gap > 5e-13+2e-15*float64(len(b)) || math.IsNaN(gap) {
			t.Fatalf("degree %d: off by %.3g at angle %v", len(b)-1, gap, angle)
		}
	}
	return phases
}

// climb finds the largest modulus by hill climbing from a fine grid.
func climb(b []complex128) (top float64) {
	step := 0.25 / float64(len(b))
	for start := 0.0; start < 2*math.Pi; start += step {
		at, value := start, cmplx.Abs(centred(b, start))
		for radius := step / 2; radius > 1e-9 && value > 0.95*top; radius /= 2 {
			for _, next := range []float64{at - radius, at + radius} {
				if v := cmplx.Abs(centred(b, next)); v > value {
					at, value = next, v
				}
			}
		}
		top = max(top, value)
	}
	return top
}

func TestPeak(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 2))
	for _, degree := range []int{0, 1, 2, 3, 7, 8, 31, 40} {
		for range 4 {
			b := randomPolynomial(rng, degree)
			want := climb(b)
			for _, scale := range []float64{1, 1e-250, 1e250} {
				if got := Peak(scaled(b, complex(scale, 0))) / scale; got < want*(1-1e-15) || got > want*(1+1e-7) {
					t.Errorf("degree %d: got %v, want %v", degree, got, want)
				}
			}
		}
	}
	if got := Peak([]complex128{0, 1, 0, 0, 1e-12i, 0}); got < 1+1e-12 || got > 1+1.02e-12 {
		t.Errorf("flat modulus: got %v", got)
	}
	if got := Peak(make([]complex128, 5)); got != 0 {
		t.Errorf("zero: got %v", got)
	}
}

func TestPhasesAtTheSafePeak(t *testing.T) {
	rng := rand.New(rand.NewPCG(3, 4))
	for _, degree := range []int{0, 1, 2, 3, 4, 5, 9, 31, 63, 64, 65, 127, 128, 500, 2047} {
		cosine, spike, monomial := make([]complex128, degree+1), make([]complex128, degree+1), make([]complex128, degree+1)
		cosine[0], cosine[degree], monomial[degree/2] = 1, 1i, -1
		for j := range spike {
			spike[j] = 1
		}
		for _, b := range [][]complex128{randomPolynomial(rng, degree), cosine, spike, monomial} {
			checkedPhases(t, scaled(b, complex(SafePeak/Peak(b), 0)))
		}
		checkedPhases(t, make([]complex128, degree+1))
	}
}

func TestPhasesOfEvolutions(t *testing.T) {
	for _, tau := range []float64{1e-10, 1e-3, 1, math.Pi, -10, 100, 1500} {
		for _, tol := range []float64{0.3, 1e-2, 1e-6, 1e-9, 1e-12, 1e-15} {
			t.Run(fmt.Sprint(tau, tol), func(t *testing.T) {
				a, err := Evolution(tau, tol)
				checkedPhases(t, scaled(laurent(coefficients(t, a, err), false), complex(1/(a.Peak*(1+Headroom(2*a.Err))), 0)))
			})
		}
	}
}

func TestPhasesOfAnImaginaryPolynomialAreImaginary(t *testing.T) {
	for _, least := range []float64{1, 0.5, 0.1, 0.002} {
		a, err := Inverse(least, 1e-8)
		for _, f := range checkedPhases(t, scaled(laurent(coefficients(t, a, err), true), complex(0, SafePeak/a.Peak))) {
			if real(f) != 0 {
				t.Fatalf("least %v: phase %v", least, f)
			}
		}
	}
}

func TestPhasesRefuse(t *testing.T) {
	for _, b := range [][]complex128{nil, {1}, {0.6, 0.6i}, {0.5, 0, 0.5}, {cmplx.NaN()}, {0.5, cmplx.Inf()}, make([]complex128, 2*MaxDegree+2)} {
		if _, err := Phases(b); err == nil {
			t.Errorf("phases for %d coefficients", len(b))
		}
	}
}

func BenchmarkPhases(b *testing.B) {
	run := func(name string, p []complex128) {
		b.Run(fmt.Sprintf("%s/%d", name, len(p)-1), func(b *testing.B) {
			for b.Loop() {
				if _, err := Phases(p); err != nil {
					b.Fatal(err)
				}
			}
		})
	}
	for _, size := range []float64{990, 99_000} {
		for _, tol := range []float64{1e-6, 1e-14} {
			a, err := Evolution(size, tol)
			run(fmt.Sprint("evolution", tol), scaled(laurent(coefficients(b, a, err), false), complex(1/(a.Peak*(1+Headroom(2*a.Err))), 0)))
		}
		a, err := Inverse(27/size, 1e-8*size/27)
		run("inverse", scaled(laurent(coefficients(b, a, err), true), complex(0, SafePeak/a.Peak)))
		p := randomPolynomial(rand.New(rand.NewPCG(5, 6)), 2*int(size))
		run("random", scaled(p, complex(SafePeak/Peak(p), 0)))
	}
}

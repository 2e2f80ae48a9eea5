package poly

import (
	"fmt"
	"math"
	"math/cmplx"
	"math/rand/v2"
	"testing"

	"example.com/circ2qasm/internal/numeric"
)

// clenshaw sums a Chebyshev series.
func clenshaw(c []complex128, x float64) complex128 {
	var next, after complex128
	for j := len(c) - 1; j > 0; j-- {
		next, after = c[j]+complex(2*x, 0)*next-after, next
	}
	return c[0] + complex(x, 0)*next - after
}

// A piece is an interval on which f is wanted.
type piece struct {
	low, high float64
	f         func(x float64) complex128
}

func realPiece(low, high float64, f func(float64) float64) piece {
	return piece{low, high, func(x float64) complex128 { return complex(f(x), 0) }}
}

// expectApproximates checks every promise at points that crowd towards the ends of each piece, and
// the peak between the pieces too. Peak must not be loose by more than a few percent either.
func expectApproximates(t *testing.T, a Approximation, err error, tol float64, odd bool, pieces ...piece) {
	t.Helper()
	c := coefficients(t, a, err)
	if a.Err > tol || math.IsNaN(a.Err) {
		t.Fatalf("Err %v is past %v", a.Err, tol)
	}
	rounding := 1e-15 * float64(len(c)+9) * a.Peak
	for _, p := range pieces {
		for k := range 201 {
			x := p.low + (p.high-p.low)*math.Pow(math.Sin(math.Pi*float64(k)/400), 4)
			for _, x := range []float64{x, p.low + p.high - x} {
				x = max(p.low, min(x, p.high))
				if gap := cmplx.Abs(clenshaw(c, x) - p.f(x)); gap > a.Err+rounding || math.IsNaN(gap) {
					t.Fatalf("degree %v: off by %.4g at %v, and Err is %.4g", a.Degree, gap, x, a.Err)
				}
			}
		}
	}
	if peak := Peak(laurent(c, odd)); peak > a.Peak*(1+1e-7) || peak*1.03+2*a.Err < a.Peak {
		t.Errorf("degree %v: the peak is %v, and Peak is %v", a.Degree, peak, a.Peak)
	}
	for j, z := range c {
		if odd && (imag(z) != 0 || j%2 == 0 && z != 0) {
			t.Fatalf("coefficient %d is %v", j, z)
		}
	}
}

func forTolerances(t *testing.T, name any, check func(t *testing.T, tol float64)) {
	for _, tol := range []float64{0.7, 1e-2, 1e-5, 1e-8, 1e-13} {
		t.Run(fmt.Sprint(name, ",", tol), func(t *testing.T) { check(t, tol) })
	}
}

func TestEvolution(t *testing.T) {
	for _, tau := range []float64{0, 1e-300, 1e-10, -0.01, 1, 2.404825557695773, -10, 100, 9000} {
		forTolerances(t, tau, func(t *testing.T, tol float64) {
			a, err := Evolution(tau, tol)
			expectApproximates(t, a, err, tol, false, piece{-1, 1, func(x float64) complex128 { return cmplx.Rect(1, -tau*x) }})
		})
	}
}

func TestExponential(t *testing.T) {
	for _, c := range [][2]float64{{1e-9, 0}, {0.5, 0.3}, {1, -1}, {3, 1}, {3, 0.2}, {3, -0.9}, {10, 0.5}, {20, -1}, {150, 0}, {1000, 0.999}, {1000, 0.99}, {1e4, 1}} {
		rate, top := c[0], c[1]
		forTolerances(t, c, func(t *testing.T, tol float64) {
			a, err := Exponential(rate, top, tol)
			expectApproximates(t, a, err, tol, false, realPiece(-1, top, func(x float64) float64 { return math.Exp(rate * (x - top)) }))
			if rate*(1-top) > 5 && a.Peak > 3 {
				t.Errorf("the peak %v is not damped", a.Peak)
			}
		})
	}
}

func reciprocalFrom(least float64) piece {
	return realPiece(least, 1, func(x float64) float64 { return 1 / x })
}

func TestInverse(t *testing.T) {
	for _, least := range []float64{1, 1 - 1e-15, 1 - 1e-9, 0.999, 0.9, 0.5, 1.0 / 3, 0.1, 0.003} {
		forTolerances(t, least, func(t *testing.T, tol float64) {
			a, err := Inverse(least, tol/least)
			expectApproximates(t, a, err, tol/least, true, reciprocalFrom(least))
		})
	}
}

func TestPseudoInverse(t *testing.T) {
	for _, c := range [][2]float64{{0, 0.2}, {1e-16, 0.5}, {1e-6, 0.1}, {0.01, 1}, {0.9, 1}, {0.3, 0.6}, {0.1, 0.12}, {0.001, 0.01}} {
		below, above := c[0], c[1]
		forTolerances(t, c, func(t *testing.T, tol float64) {
			a, err := PseudoInverse(below, above, tol/above)
			expectApproximates(t, a, err, tol/above, true, reciprocalFrom(above), realPiece(0, below, func(float64) float64 { return 0 }))
		})
	}
}

func TestRegularized(t *testing.T) {
	for _, m := range []float64{1e-5, 0.01, 0.5, 1, 7, 1e12} {
		forTolerances(t, m, func(t *testing.T, tol float64) {
			tol /= m + math.Sqrt(m)
			a, err := Regularized(m, tol)
			expectApproximates(t, a, err, tol, true, realPiece(0, 1, func(x float64) float64 { return x / (x*x + m) }))
		})
	}
}

func TestRandomParameters(t *testing.T) {
	rng := rand.New(rand.NewPCG(7, 8))
	for range 60 {
		tol, above, fraction := math.Pow(10, -12*rng.Float64()), math.Pow(30, -rng.Float64()), 0.9*rng.Float64()
		rate, top := math.Pow(300, rng.Float64())/10, 2*rng.Float64()-1
		t.Run(fmt.Sprint(tol, above, fraction, rate, top), func(t *testing.T) {
			a, err := Inverse(above, tol)
			expectApproximates(t, a, err, tol, true, reciprocalFrom(above))
			a, err = PseudoInverse(fraction*above, above, tol)
			expectApproximates(t, a, err, tol, true, reciprocalFrom(above), realPiece(0, fraction*above, func(float64) float64 { return 0 }))
			a, err = Exponential(rate, top, tol)
			expectApproximates(t, a, err, tol, false, realPiece(-1, top, func(x float64) float64 { return math.Exp(rate * (x - top)) }))
		})
	}
}

func TestInverseBeatsTheShortestPolynomial(t *testing.T) {
	const least, tol = 0.01, 1e-6
	shortest, chosen := shortestInverse(least, tol).design(), cheapestInverse(least, tol).design()
	if ratio := math.Exp(chosen.cost() - shortest.cost()); ratio > 0.8 {
		t.Errorf("degree * peak^2 is %v of the shortest polynomial's", ratio)
	}
}

func TestFitBeatsDamping(t *testing.T) {
	const tol = 1e-6
	a, err := Exponential(3, 0.2, tol)
	if err != nil {
		t.Fatal(err)
	}
	fitted := design{degree: numeric.Float(a.Degree), peak: a.Peak}
	if ratio := math.Exp(fitted.cost() - exponential{3, 0.2}.damped(tol).cost()); ratio > 0.5 {
		t.Errorf("degree * peak^2 is %v of the damped series'", ratio)
	}
}

func TestHugeDegreesHaveBoundsButNoTable(t *testing.T) {
	for _, size := range []float64{2e5, 1e12, 1e30, 1e140} {
		for name, build := range map[string]func() (Approximation, error){
			"evolution":      func() (Approximation, error) { return Evolution(-size, 1e-9) },
			"heat":           func() (Approximation, error) { return Exponential(size*size, 1, 1e-9) },
			"damped":         func() (Approximation, error) { return Exponential(size, 0.5, 1e-9) },
			"inverse":        func() (Approximation, error) { return Inverse(1/size, 1e-9*size) },
			"pseudo-inverse": func() (Approximation, error) { return PseudoInverse(0.2/size, 1/size, 1e-9*size) },
			"regularized":    func() (Approximation, error) { return Regularized(1/(size*size), 1e-9*size) },
		} {
			a, err := build()
			if err != nil {
				t.Fatalf("%s at %g: %v", name, size, err)
			}
			if ratio := numeric.Float(a.Degree) / size; ratio < 1 || ratio > 500 || !(a.Err <= 1e-9*size && a.Peak < 3*size) {
				t.Errorf("%s at %g: %v", name, size, a)
			}
			if _, err := a.Chebyshev(); err == nil {
				t.Errorf("%s at %g has coefficients", name, size)
			}
		}
	}
}

func TestRefusals(t *testing.T) {
	refused := func(_ Approximation, err error) bool { return err != nil }
	nan, inf := math.NaN(), math.Inf(1)
	for i, ok := range []bool{
		refused(Evolution(1, 1e-20)), refused(Evolution(inf, 0.1)), refused(Evolution(1, nan)),
		refused(Exponential(0, 1, 0.1)), refused(Exponential(1, nan, 0.1)), refused(Exponential(1, 1, 0)), refused(Exponential(1e308, 0, 1e-9)),
		refused(Inverse(0, 0.1)), refused(Inverse(nan, 0.1)), refused(Inverse(1e-12, 1e-8)), refused(Inverse(1e-308, 1e300)), refused(Inverse(5e-324, inf)),
		refused(PseudoInverse(0.5, 0.5, 0.1)), refused(PseudoInverse(0.1, 0.5, -1)),
		refused(Regularized(0, 0.1)), refused(Regularized(nan, 0.1)),
	} {
		if !ok {
			t.Errorf("case %d was accepted", i)
		}
	}
}

func BenchmarkApproximations(b *testing.B) {
	for name, build := range map[string]func() (Approximation, error){
		"evolution":      func() (Approximation, error) { return Evolution(3000, 1e-9) },
		"heat":           func() (Approximation, error) { return Exponential(2e5, 1, 1e-9) },
		"damped":         func() (Approximation, error) { return Exponential(50, 0.5, 1e-9) },
		"damped-short":   func() (Approximation, error) { return Exponential(5, 0.5, 1e-9) },
		"inverse":        func() (Approximation, error) { return Inverse(0.01, 1e-7) },
		"pseudo-inverse": func() (Approximation, error) { return PseudoInverse(0.01, 0.03, 1e-7) },
	} {
		b.Run(name, func(b *testing.B) {
			for b.Loop() {
				if _, err := build(); err != nil {
					b.Fatal(err)
				}
			}
		})
	}
}

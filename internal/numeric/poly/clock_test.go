package poly

import (
	"fmt"
	"math"
	"math/cmplx"
	"slices"
	"testing"
)

// reading is the clock's estimate of 1/l. The window is two exponentials, so each amplitude is two geometric sums.
func reading(c Clock, l float64) (sum float64) {
	table := c.Table()
	m := float64(len(table))
	dirichlet := func(u float64) float64 {
		if u == 0 {
			return m
		}
		return math.Sin(math.Pi*u) / math.Sin(math.Pi*u/m)
	}
	for y, g := range table {
		u := math.Remainder(c.Tau*l*m-float64(y), m)
		amplitude := dirichlet(u+0.5) + dirichlet(u-0.5)
		sum += g * amplitude * amplitude / (2 * m * m)
	}
	return c.Scale * sum
}

func expectInverts(t *testing.T, c Clock, kappa, tol float64) {
	t.Helper()
	if table := c.Table(); len(table) != 1<<c.Bits || slices.Max(table) > 1 || slices.Min(table) < -1 || c.Err > tol {
		t.Fatalf("%d entries for %+v", len(table), c)
	}
	var worst float64
	step := 0.07 / (c.Tau * math.Ldexp(1, c.Bits))
	for k := range 30 {
		for _, l := range []float64{min(1/kappa+step*float64(k), 1), -max(1-step*float64(k), 1/kappa), math.Pow(kappa, -float64(k)/30)} {
			worst = max(worst, math.Abs(reading(c, l)-1/l))
		}
	}
	t.Logf("%d bits, scale %.3g kappa, error %.3g of %.3g", c.Bits, c.Scale/kappa, worst, c.Err)
	if worst > c.Err || math.IsNaN(worst) {
		t.Errorf("off by %.4g, and Err is %.4g", worst, c.Err)
	}
}

func TestClock(t *testing.T) {
	for _, kappa := range []float64{1, 1.05, 3, 10, 100} {
		for _, eps := range []float64{0.9, 1e-1, 1e-2, 1e-3, 1e-6} {
			t.Run(fmt.Sprint(kappa, eps), func(t *testing.T) {
				c, err := NewClock(kappa, eps*kappa)
				if err != nil {
					t.Fatal(err)
				}
				expectInverts(t, c, kappa, eps*kappa)
			})
		}
	}
}

func TestFormulaClock(t *testing.T) {
	for _, kappa := range []float64{1, 1.3, 2, 6.9, 14.7, 50} {
		for _, eps := range []float64{0.1, 1e-4, 3e-7} {
			t.Run(fmt.Sprint(kappa, eps), func(t *testing.T) { expectInverts(t, formulaClock(kappa, eps*kappa), kappa, eps*kappa) })
		}
	}
}

func TestFormulaClockWhereverTheEdgeFallsBetweenReadings(t *testing.T) {
	for kappa := 1.0; kappa < 70; kappa *= 1.013 {
		c := formulaClock(kappa, kappa)
		if worst := (dial{kappa, c.Bits, c.Scale}).worst(c.Table()); worst > 0.85*c.Err {
			t.Errorf("kappa %v: off by %v, and Err is %v", kappa, worst, c.Err)
		}
	}
}

func TestClockMatchesItsDefinition(t *testing.T) {
	const l = 0.41
	c, err := NewClock(3, 0.01)
	if err != nil {
		t.Fatal(err)
	}
	m := math.Ldexp(1, c.Bits)
	var sum float64
	for y, g := range c.Table() {
		var amplitude complex128
		for x := 0.0; x < m; x++ {
			amplitude += cmplx.Rect(math.Sqrt2/m*math.Sin(math.Pi*(x+0.5)/m), 2*math.Pi*x*(c.Tau*l-float64(y)/m))
		}
		sum += c.Scale * g * real(amplitude*cmplx.Conj(amplitude))
	}
	if math.Abs(sum-reading(c, l)) > 1e-12 || math.Abs(sum-1/l) > c.Err {
		t.Errorf("%v by the definition, %v in closed form", sum, reading(c, l))
	}
}

func TestClockLimits(t *testing.T) {
	if c, err := NewClock(1e12, 1e4); err != nil || c.Bits < 41 || c.Bits > 52 || c.Table() != nil {
		t.Errorf("%+v, %v", c, err)
	}
	for _, c := range [][2]float64{{0.5, 0.1}, {math.NaN(), 0.1}, {10, 1e-20}} {
		if _, err := NewClock(c[0], c[1]); err == nil {
			t.Errorf("%v was accepted", c)
		}
	}
}

func BenchmarkNewClock(b *testing.B) {
	for b.Loop() {
		if _, err := NewClock(10, 1e-6); err != nil {
			b.Fatal(err)
		}
	}
}

package stdlib_test

import (
	"math"
	"math/cmplx"
	"math/rand/v2"
	"testing"

	"example.com/circ2qasm/internal/optest"
	"example.com/circ2qasm/stdlib"
)

func testAngles(t *testing.T) {
	turns, phases := []float64{0, 0.3, -1.7, 2, 1, 0.01, -0.5, 1.2}, []float64{1, -0.9, 0, 0.4, 0.7, -0.2, 0.5, 0.15}
	for _, tol := range []float64{0.5, 1e-6} {
		both := stdlib.NewAngles(3, func() []float64 { return turns }, func() []float64 { return phases }, tol)
		for swapped := range 3 {
			m := check(t, both.WithSwapped(swapped))
			for k, turn := range turns {
				sin, cos := math.Sincos(math.Pi * turn / 2)
				phase := cmplx.Rect(1, math.Pi*phases[k])
				miss := math.Hypot(cmplx.Abs(m[k][k]-phase*complex(cos, 0)), cmplx.Abs(m[8+k][k]-phase*complex(sin, 0)))
				if miss > both.Error() || both.Error() > tol {
					t.Errorf("entry %d is off by %g, with %g declared and %g allowed", k, miss, both.Error(), tol)
				}
			}
		}
	}
}

func testPrepareByLookUp(t *testing.T) {
	const tol = 1e-5
	random := rand.New(rand.NewPCG(3, 4))
	for _, c := range []struct {
		qubits, filled int
		imaginary      float64
	}{{2, 3, 0}, {2, 4, 1}, {8, 200, 0}, {8, 131, 1}} {
		amplitudes, squares := make([]complex128, 1<<c.qubits), 0.0
		for k := range c.filled {
			amplitudes[k] = complex(random.NormFloat64(), c.imaginary*random.NormFloat64())
			squares += real(amplitudes[k] * cmplx.Conj(amplitudes[k]))
		}
		op, err := stdlib.PrepareByLookUp(amplitudes, tol)
		if c.qubits == 2 {
			check(t, op)
		}
		miss := 0.0
		for k, got := range optest.Column(t, op, c.qubits, 0) {
			if miss = math.Hypot(miss, cmplx.Abs(got-amplitudes[k]/complex(math.Sqrt(squares), 0))); k >= c.filled && cmplx.Abs(got) > rounding {
				t.Errorf("%+v puts %v on index %d", c, got, k)
			}
		}
		if miss > err+rounding || err > tol {
			t.Errorf("%+v is off by %g, with %g declared", c, miss, err)
		}
	}
}

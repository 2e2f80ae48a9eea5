package kak

import (
	"math"
	"math/cmplx"
	"math/rand/v2"
	"testing"

	"example.com/circ2qasm/internal/optest"
	"example.com/circ2qasm/ir"
)

func randomLayer(rng *rand.Rand, b *ir.Builder, clifford bool) {
	for q := range 2 {
		for _, axis := range []ir.Kind{ir.RZ, ir.RY, ir.P} {
			angle := 4 * rng.Float64()
			if clifford {
				angle = float64(rng.IntN(8)) / 2
			}
			b.Rotate(axis, angle, q)
		}
	}
}

// dressed is exp(i(a XX + b YY + c ZZ)) between random one-qubit gates.
func dressed(t testing.TB, seed uint64, coordinates [3]float64) *Matrix {
	op := ir.NewOp("dressed", 2, func(b *ir.Builder) {
		rng := rand.New(rand.NewPCG(seed, 0))
		randomLayer(rng, b, seed%2 == 0)
		for i, axis := range []ir.Kind{ir.RY, ir.RX, ir.RZ} {
			b.Around(func() {
				b.Rotate(axis, 0.5, 0)
				b.Rotate(axis, 0.5, 1)
				b.Gate(ir.CX, 0, 1)
			}, func() { b.Rotate(ir.RZ, -2*coordinates[i]/math.Pi, 1) })
		}
		randomLayer(rng, b, seed%2 == 0)
	})
	var u Matrix
	for i, row := range optest.Matrix(t, op) {
		copy(u[4*i:], row)
	}
	return &u
}

func expectEqual(t *testing.T, c Circuit, diagonal [4]complex128, u *Matrix) {
	t.Helper()
	got := optest.Matrix(t, ir.NewOp("circuit", 2, func(b *ir.Builder) {
		for i, layer := range c.Layers[:c.CX+1] {
			if i > 0 {
				b.Gate(ir.CX, 0, 1)
			}
			b.Unitary(ir.Matrix(layer[0]), 0)
			b.Unitary(ir.Matrix(layer[1]), 1)
		}
	}))
	for i, entry := range u {
		if miss := cmplx.Abs(diagonal[i/4]*got[i/4][i%4] - entry); !(miss <= 4*Tolerance) {
			t.Fatalf("entry %d is off by %g in %v", i, miss, *u)
		}
	}
}

func TestFewestCX(t *testing.T) {
	const q = math.Pi / 4
	for want, cases := range [][][3]float64{
		{{0, 0, 0}, {2 * q, 0, -4 * q}, {2 * q, 2 * q, 2 * q}},
		{{q, 0, 0}, {0, -q, 0}, {2 * q, 0, 3 * q}},
		{{q, q, 0}, {0.3, 0, 0}, {0, 0.3, 0.3}, {0.2, 2 * q, -0.7}, {1e-9, 0, 0}, {q - 1e-9, 0, 0}, {q, 1e-11, 0}},
		{{q, q, q}, {0.3, 0.3, 0.3}, {0.1, 0.5, -0.9}, {1e-9, 1e-9, 1e-9}, {q, q, 1e-12}, {q, 1e-8, 1e-8}},
	} {
		for _, coordinates := range cases {
			for seed := range uint64(20) {
				u := dressed(t, seed, coordinates)
				c := Decompose(u)
				if c.CX != want || Cost(u) != want {
					t.Fatalf("%v takes %d cx and is said to cost %d, want %d", coordinates, c.CX, Cost(u), want)
				}
				expectEqual(t, c, [4]complex128{1, 1, 1, 1}, u)
			}
		}
	}
}

func TestNearDegeneratePoints(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 2))
	for seed := range uint64(2000) {
		var coordinates [3]float64
		for i := range coordinates {
			coordinates[i] = float64(rng.IntN(8))*math.Pi/8 + rng.NormFloat64()*math.Pow(10, -18*rng.Float64())
		}
		u := dressed(t, seed, coordinates)
		expectEqual(t, Decompose(u), [4]complex128{1, 1, 1, 1}, u)
		c, diagonal := UpToDiagonal(u)
		expectEqual(t, c, diagonal, u)
	}
}

func TestDiagonalSavesOneCX(t *testing.T) {
	rng := rand.New(rand.NewPCG(3, 4))
	for seed := range uint64(200) {
		u := dressed(t, seed, [3]float64{rng.Float64(), rng.Float64(), rng.Float64()})
		c, diagonal := UpToDiagonal(u)
		if c.CX > 2 {
			t.Errorf("%d cx for %v", c.CX, *u)
		}
		expectEqual(t, c, diagonal, u)
	}
}

func BenchmarkDecompose(b *testing.B) {
	u := dressed(b, 1, [3]float64{0.1, 0.5, -0.9})
	for b.Loop() {
		Decompose(u)
	}
}

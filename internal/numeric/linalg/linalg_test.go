package linalg

import (
	"fmt"
	"math"
	"math/cmplx"
	"math/rand/v2"
	"slices"
	"testing"
)

func random(rng *rand.Rand, rows, cols int, isReal bool) *Matrix {
	m := New(rows, cols)
	for i := range m.Data {
		m.Data[i] = complex(rng.NormFloat64(), 0)
		if !isReal {
			m.Data[i] += complex(0, rng.NormFloat64())
		}
	}
	return m
}

// product multiplies by the definition, sharing nothing with Mul.
func product(factors ...*Matrix) *Matrix {
	a := factors[0]
	for _, b := range factors[1:] {
		out := New(a.Rows, b.Cols)
		for i := range out.Data {
			for k := range a.Cols {
				out.Data[i] += a.At(i/b.Cols, k) * b.At(k, i%b.Cols)
			}
		}
		a = out
	}
	return a
}

func diagonalOf[T any](rows, cols int, values []T, entry func(T) complex128) *Matrix {
	m := New(rows, cols)
	for i, v := range values {
		m.Set(i, i, entry(v))
	}
	return m
}

func fromReal(x float64) complex128  { return complex(x, 0) }
func fromAngle(x float64) complex128 { return cmplx.Rect(1, x) }

func expectClose(t *testing.T, what string, got, want *Matrix, scale float64) {
	t.Helper()
	tol := 1e-15 * float64(max(want.Rows, want.Cols)+2) * scale
	for i, z := range want.Data {
		if gap := cmplx.Abs(got.Data[i] - z); gap > tol || math.IsNaN(gap) {
			t.Fatalf("%s, %dx%d: entry %d is off by %.3g, more than %.3g", what, want.Rows, want.Cols, i, gap, tol)
		}
	}
}

func expectUnitary(t *testing.T, u *Matrix, isReal bool) {
	t.Helper()
	expectClose(t, "unitarity", product(u.Adjoint(), u), Identity(u.Rows), 1)
	if isReal && !u.IsReal() {
		t.Fatal("real input gave a complex factor")
	}
}

// spectra are descending, with repeats, zeros, tight clusters and a wide range.
func spectra(rng *rand.Rand, n int) [][]float64 {
	var all [][]float64
	for _, draw := range []func() float64{
		rng.Float64,
		func() float64 { return 0 },
		func() float64 { return 1 },
		func() float64 { return float64(rng.IntN(2)) },
		func() float64 { return 1 - 1e-14*rng.Float64() },
		func() float64 { return float64(rng.IntN(2))/2 + 1e-8*rng.Float64() },
		func() float64 { return math.Pow(10, -200*rng.Float64()*rng.Float64()) },
	} {
		s := make([]float64, n)
		for i := range s {
			s[i] = draw()
		}
		slices.Sort(s)
		slices.Reverse(s)
		all = append(all, s)
	}
	return all
}

// forSpectra calls check with unitaries of many sizes, dense and sparse, and spectra to go with them.
func forSpectra(check func(unitary func(int) *Matrix, s []float64, isReal bool)) {
	rng := rand.New(rand.NewPCG(1, 2))
	for _, n := range []int{0, 1, 2, 3, 4, 8, 13, 32} {
		for trial := range 4 + 400/(n*n+1) {
			isReal := trial%2 == 0
			unitary := func(n int) *Matrix {
				m := random(rng, n, n, isReal)
				for i := range m.Data {
					if trial%4 >= 2 && rng.IntN(n) > 0 {
						m.Data[i] = 0
					}
				}
				q, _ := QR(m)
				return q
			}
			for _, s := range spectra(rng, n) {
				check(unitary, s, isReal)
			}
		}
	}
}

func TestSVD(t *testing.T) {
	turn := 0
	forSpectra(func(unitary func(int) *Matrix, want []float64, isReal bool) {
		turn++
		n := len(want)
		rows, cols := n+[]int{0, 3, 0}[turn%3], n+[]int{0, 0, 2}[turn%3]
		scale := []float64{1, 1, 1, 1e-290, 1e290}[turn%5]
		a := product(unitary(rows), diagonalOf(rows, cols, want, fromReal), unitary(cols)).Scaled(fromReal(scale))
		u, s, v := SVD(a)
		expectUnitary(t, u, isReal)
		expectUnitary(t, v, isReal)
		expectClose(t, "product", product(u, diagonalOf(rows, cols, s, fromReal), v.Adjoint()), a, 4*scale)
		for _, got := range [][]float64{s, SingularValues(a)} {
			expectClose(t, "values", diagonalOf(n, n, got, fromReal), diagonalOf(n, n, want, fromReal).Scaled(fromReal(scale)), 4*scale)
		}
	})
}

func TestEigenHermitian(t *testing.T) {
	forSpectra(func(unitary func(int) *Matrix, s []float64, isReal bool) {
		n := len(s)
		q, want := unitary(n), diagonalOf(n, n, s, func(x float64) complex128 { return complex(0.5-x, 0) })
		a := product(q, want, q.Adjoint())
		values, vectors := EigenHermitian(a)
		expectUnitary(t, vectors, isReal)
		expectClose(t, "product", product(vectors, diagonalOf(n, n, values, fromReal), vectors.Adjoint()), a, 1)
		expectClose(t, "values", diagonalOf(n, n, values, fromReal), want, 1)
		expectClose(t, "values alone", diagonalOf(n, n, HermitianValues(a), fromReal), want, 1)
	})
}

func TestEigenUnitary(t *testing.T) {
	check := func(a *Matrix) {
		values, vectors := EigenUnitary(a)
		expectUnitary(t, vectors, false)
		d := diagonalOf(a.Rows, a.Rows, values, func(z complex128) complex128 { return z })
		expectClose(t, "product", product(vectors, d, vectors.Adjoint()), a, 1)
	}
	forSpectra(func(unitary func(int) *Matrix, s []float64, _ bool) {
		q := unitary(len(s))
		check(q)
		check(product(q, diagonalOf(len(s), len(s), s, func(x float64) complex128 { return fromAngle(math.Pi * x) }), q.Adjoint()))
	})
	for n := 2; n <= 33; n++ {
		cycle := New(n, n)
		for i := range n {
			cycle.Set((i+1)%n, i, 1)
		}
		check(cycle)
	}
}

func TestQR(t *testing.T) {
	forSpectra(func(unitary func(int) *Matrix, s []float64, isReal bool) {
		n := len(s)
		tall := product(unitary(n+2), diagonalOf(n+2, n, s, fromReal), unitary(n))
		for _, a := range []*Matrix{tall, tall.Adjoint()} {
			q, r := QR(a)
			expectUnitary(t, q, isReal)
			expectClose(t, "product", product(q, r), a, 1)
			for i, z := range r.Data {
				if row, col := i/r.Cols, i%r.Cols; row > col && z != 0 || row == col && (imag(z) != 0 || real(z) < 0) {
					t.Fatalf("r[%d][%d] = %v", row, col, z)
				}
			}
		}
	})
}

func TestInverse(t *testing.T) {
	forSpectra(func(unitary func(int) *Matrix, s []float64, _ bool) {
		n := len(s)
		a := product(unitary(n), diagonalOf(n, n, s, func(x float64) complex128 { return complex(x+0.01, 0) }), unitary(n))
		inverse, ok := Inverse(a)
		if !ok {
			t.Fatal("a regular matrix was refused")
		}
		expectClose(t, "product", product(a, inverse), Identity(n), 100)
	})
	for _, data := range [][]complex128{{0, 0, 0, 0}, {1, 1i, 1i, -1}, {1, 0, 0, 1e-17}, {1e-310, 0, 0, 1e-310}, {cmplx.NaN(), 0, 0, 1}} {
		if _, ok := Inverse(&Matrix{2, 2, data}); ok {
			t.Errorf("%v was inverted", data)
		}
	}
}

func TestExp(t *testing.T) {
	forSpectra(func(unitary func(int) *Matrix, s []float64, _ bool) {
		n := len(s)
		q := unitary(n)
		exponent := func(x float64) complex128 { return complex(-3*x, 20*x) }
		want := diagonalOf(n, n, s, func(x float64) complex128 { return cmplx.Exp(exponent(x)) })
		expectClose(t, "exponential", Exp(product(q, diagonalOf(n, n, s, exponent), q.Adjoint())), product(q, want, q.Adjoint()), 20)
	})
	expectClose(t, "Jordan block", Exp(&Matrix{2, 2, []complex128{1, 5, 0, 1}}), &Matrix{2, 2, []complex128{math.E, 5 * math.E, 0, math.E}}, 14)
}

func TestAlgebra(t *testing.T) {
	a, b := &Matrix{1, 2, []complex128{1, 2i}}, &Matrix{2, 2, []complex128{1, 2, 3, 4}}
	kron := Kron(a, b)
	expectClose(t, "Kron", kron, &Matrix{2, 4, []complex128{1, 2, 2i, 4i, 3, 4, 6i, 8i}}, 0)
	expectClose(t, "Slice", kron.Slice(1, 2, 1, 3), &Matrix{1, 2, []complex128{4, 6i}}, 0)
	expectClose(t, "Mul", Mul(a, b), &Matrix{1, 2, []complex128{1 + 6i, 2 + 8i}}, 0)
	expectClose(t, "Add", Add(b, b.Adjoint()), &Matrix{2, 2, []complex128{2, 5, 5, 8}}, 0)
	if got := Norm(a); math.Abs(got-math.Sqrt(5)) > 1e-15 {
		t.Errorf("Norm = %v", got)
	}
}

func TestInputThatIsNotFiniteGivesNaN(t *testing.T) {
	for _, bad := range []complex128{cmplx.NaN(), cmplx.Inf()} {
		a := Identity(3)
		a.Set(1, 2, bad)
		values, _ := EigenUnitary(a)
		for i, x := range []float64{Norm(a), HermitianValues(a)[0], real(values[0]), real(Exp(a).At(0, 0))} {
			if !math.IsNaN(x) {
				t.Errorf("%v: result %d is %v", bad, i, x)
			}
		}
	}
}

func BenchmarkFactorisations(b *testing.B) {
	rng := rand.New(rand.NewPCG(3, 4))
	run := func(name string, a *Matrix, f func(*Matrix)) {
		b.Run(fmt.Sprintf("%s/%d/real=%v", name, a.Rows, a.IsReal()), func(b *testing.B) {
			for b.Loop() {
				f(a)
			}
		})
	}
	for _, n := range []int{2, 4, 64} {
		a := random(rng, n, n, false)
		q, _ := QR(a)
		run("SVD", a, func(a *Matrix) { SVD(a) })
		run("EigenHermitian", a, func(a *Matrix) { EigenHermitian(a) })
		run("EigenUnitary", q, func(a *Matrix) { EigenUnitary(a) })
	}
	for _, isReal := range []bool{true, false} {
		a := random(rng, 512, 512, isReal)
		run("SingularValues", a, func(a *Matrix) { SingularValues(a) })
		run("HermitianValues", a, func(a *Matrix) { HermitianValues(a) })
	}
}

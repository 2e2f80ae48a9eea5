package stdlib_test

import (
	"errors"
	"math"
	"math/big"
	"math/cmplx"
	"testing"

	"example.com/circ2qasm/internal/numeric/poly"
	"example.com/circ2qasm/internal/optest"
	"example.com/circ2qasm/ir"
	"example.com/circ2qasm/stdlib"
)

// randomCoefficients keeps the polynomial's modulus below 1.
func randomCoefficients(degree int) []complex128 {
	random, b := seeded(degree), make([]complex128, degree+1)
	for j := range b {
		b[j] = cmplx.Rect(0.9/float64(len(b)), 2*math.Pi*random.Float64())
	}
	return b
}

func polynomial(b []complex128) stdlib.Polynomial {
	return stdlib.Polynomial{Degree: big.NewInt(int64(len(b) - 1)), Phases: func() ([]complex128, error) { return poly.Phases(b) }}
}

func testShiftPolynomial(t *testing.T) {
	for width := 1; width <= 4; width++ {
		for anchor := range width {
			for _, c := range [][2]int{{0, 0}, {0, 3}, {2, 0}, {4, -1}, {6, 2}} {
				b, centre, size := randomCoefficients(c[0]), c[1], 1<<width
				op := stdlib.ShiftPolynomial(stdlib.QFT{Bits: width, Anchor: anchor}, polynomial(b), centre)
				want := tabulate(size, func(i, x int) (sum complex128) {
					for k := range size {
						mean := float64(k>>anchor<<anchor) + float64(int(1)<<anchor-1)/2
						for j, coefficient := range b {
							turns := float64(centre+j-len(b)/2)*mean + float64(k*(i-x))
							sum += coefficient * cmplx.Rect(1/float64(size), 2*math.Pi*turns/float64(size))
						}
					}
					return sum
				})
				optest.Equal(t, check(t, op).corner(width), want, 1e-10)
			}
		}
	}
}

// chebyshev returns T_0..T_degree of a matrix. The odd ones act on singular values, from its right to its left vectors.
func chebyshev(a matrix, degree int) []matrix {
	list := []matrix{identity(len(a)), a}
	for k := 2; k <= degree; k++ {
		list = append(list, []matrix{a.adjoint(), a}[k%2].times(list[k-1]).scaled(2).plus(-1, list[k-2]))
	}
	return list
}

func testQubitization(t *testing.T) {
	for flags := range 4 {
		u, a := randomInvolution(t, 2, flags)
		for half := range 4 {
			b, want := randomCoefficients(2*half), a.scaled(0)
			for j := range b {
				b[j] = b[min(j, 2*half-j)]
				want = want.plus(b[j], chebyshev(a, half)[max(j-half, half-j)])
			}
			optest.Equal(t, check(t, stdlib.Qubitization(u, polynomial(b))).corner(2), want, 1e-10)
		}
	}
}

func testQSVT(t *testing.T) {
	for flags := range 5 {
		u, a := randomBlock(t, 1, flags)
		for degree := 1; degree <= 7; degree += 2 {
			b, want := randomCoefficients(degree), a.scaled(0)
			for j := range b {
				b[j] = complex(0, imag(b[min(j, degree-j)]))
				want = want.plus(b[j]/1i, chebyshev(a.adjoint(), degree)[max(2*j-degree, degree-2*j)])
			}
			optest.Equal(t, check(t, stdlib.QSVT(u, polynomial(b))).corner(1), want, 1e-10)
		}
	}
}

func TestPhasesAreFoundOnlyToExpand(t *testing.T) {
	u, _ := randomBlock(t, 1, 1)
	failure, calls := errors.New("no phases"), 0
	op := stdlib.QSVT(u, stdlib.Polynomial{Degree: big.NewInt(1e15 + 1), Phases: func() ([]complex128, error) {
		calls++
		return nil, failure
	}})
	if got, want := twoQubit(op), 1e15*twoQubit(u.Op); got < want || calls > 0 {
		t.Errorf("counted %d cx, want %d or more, in %d searches for phases", got, want, calls)
	}
	if err := ir.Walk(t.Context(), op, func(ir.Gate) {}); !errors.Is(err, failure) {
		t.Errorf("got the error %v, want %v", err, failure)
	}
}

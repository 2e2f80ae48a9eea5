package stdlib_test

import (
	"math"
	"math/big"
	"math/cmplx"
	"testing"

	"example.com/circ2qasm/internal/optest"
	"example.com/circ2qasm/ir"
	"example.com/circ2qasm/stdlib"
)

func testAmplify(t *testing.T) {
	for flags := range 4 {
		u, a := randomBlock(t, 1, flags)
		angle := math.Asin(min(1, math.Hypot(cmplx.Abs(a[0][0]), cmplx.Abs(a[1][0]))))
		for rounds := range 4 {
			gain := complex(math.Sin(float64(2*rounds+1)*angle)/math.Sin(angle), 0)
			state := check(t, stdlib.Amplify(u, big.NewInt(int64(rounds)), true))
			optest.Equal(t, matrix{{state[0][0], state[1][0]}}, matrix{{gain * a[0][0], gain * a[1][0]}}, rounding)

			// On each singular value s = sin(a), sin((2k + 1)a) is (-1)^k T_2k+1(s).
			want := chebyshev(a, 2*rounds+1)[2*rounds+1].scaled(number(1 - 2*(rounds%2)))
			optest.Equal(t, check(t, stdlib.Amplify(u, big.NewInt(int64(rounds)), false)).corner(1), want, rounding)
		}
	}
}

func testPower(t *testing.T) {
	for flags := range 3 {
		u, a := randomBlock(t, 1, flags)
		want := a
		for exponent := range int64(6) {
			optest.Equal(t, check(t, stdlib.Power(u, big.NewInt(exponent+1))).corner(1), want, rounding)
			want = want.times(a)
		}
	}
}

func testDilation(t *testing.T) {
	u, a := randomBlock(t, 2, 1)
	m := check(t, stdlib.Dilation(u.Op))
	optest.Equal(t, m.corner(3), tabulate(8, func(i, k int) complex128 {
		return a[i/2][k/2]*number(oneIf(i%2 < k%2)) + cmplx.Conj(a[k/2][i/2])*number(oneIf(i%2 > k%2))
	}), rounding)
	optest.Equal(t, m.times(m), identity(len(m)), rounding)
}

func testHermitianPart(t *testing.T) {
	u, a := randomBlock(t, 2, 1)
	m := check(t, stdlib.HermitianPart(u.Op))
	optest.Equal(t, m.corner(2), a.plus(1, a.adjoint()).scaled(0.5), rounding)
	optest.Equal(t, m.times(m), identity(len(m)), rounding)
}

func testTaylorSelect(t *testing.T) {
	const order = 3
	u, a := randomBlock(t, 1, 1)
	for backward, factor := range map[bool]complex128{false: -1i, true: 1i} {
		m, want := check(t, stdlib.TaylorSelect{U: u, Order: order, Backward: backward}), identity(2)
		for k := range order + 1 {
			unary := 2 * (1<<k - 1)
			optest.Equal(t, tabulate(2, func(i, j int) complex128 { return m[unary+i][unary+j] }), want, rounding)
			want = want.times(a).scaled(factor)
		}
	}
}

func series(a matrix, step float64, order int) matrix {
	sum := identity(len(a))
	for k, term := 1, sum; k <= order; k++ {
		term = term.times(a).scaled(complex(0, -step/float64(k)))
		sum = sum.plus(1, term)
	}
	return sum
}

func testTaylorSegment(t *testing.T) {
	u, a := randomInvolution(t, 1, 1)
	for i, step := range []float64{math.Ln2, -math.Ln2, 0.1, -1e-3, 1e-9, 0.5} {
		order := 1 + i%2 + oneIf(i == 5)
		op, s := stdlib.TaylorSegment(u, step, order), series(a, step, order)
		got := check(t, op).corner(1)
		optest.Equal(t, got, s.scaled(1.5).plus(-0.5, s.times(s.adjoint()).times(s)), rounding)

		// The whole state, flags included, is within twice the series' remainder.
		remainder := math.Pow(math.Abs(step), float64(order+1)) / math.Gamma(float64(order+2))
		column, exact := optest.Column(t, op, op.Qubits(), 0), series(a, step, 30)
		column[0], column[1] = column[0]-exact[0][0], column[1]-exact[1][0]
		optest.Equal(t, matrix{column}, matrix{make([]complex128, len(column))}, 2*remainder*(1+2*remainder)+ir.Rounding(0))
	}
}

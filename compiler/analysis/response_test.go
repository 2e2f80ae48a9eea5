package analysis

import (
	"fmt"
	"math"
	"math/big"
	"testing"

	"example.com/circ2qasm/ir/operator"
)

// chainOrRing is a Hermitian stencil that sines or waves diagonalise.
func (g generator) chainOrRing(size int) node {
	centre, side := complex(g.NormFloat64(), 0), complex(g.NormFloat64(), 0)
	switch g.IntN(4) {
	case 0:
		return circulant(sized(size), side, centre, side)
	case 1:
		return circulant(sized(size), 0.5i, side, centre, side, -0.5i)
	}
	return toeplitz(sized(size), side, centre, side)
}

func (g generator) point(dims []int) node {
	var index []int
	for _, n := range dims {
		index = append(index, g.IntN(n))
	}
	return basis(sized(dims...), bigs(index...)...)
}

func TestNormsByEigenvectors(t *testing.T) {
	for seed := range 80 {
		g := newGenerator(seed)
		dims := [][]int{{2}, {7}, {33}, {40}, {18, 2}, {3, 15}}[g.IntN(6)]
		h := g.chainOrRing(dims[0])
		if len(dims) > 1 {
			across := g.chainOrRing(dims[1])
			h = sum(kronSum(h, across), kron(h, across))
		}
		// A weak stencil needs a low degree, and so shorter axes than these.
		h = multiple(complex([]float64{0.5, 0.01, 1e-4}[g.IntN(3)]/naiveNorm(h), 0), h)
		shifted := sum(h, multiple([]complex128{1, -1}[g.IntN(2)], identity(like(h))))
		op := []node{exp(h), inverse(shifted), damped(shifted, 0.3), damped(h, 0.3)}[g.IntN(4)]
		a, state := New(t.Context()), g.point(dims)
		if !a.IsCirculant(op) && g.IntN(2) == 0 {
			state = wave(like(h), origin(len(dims))...)
		}
		got, _ := a.normByEigenvectors(op, state)
		want := naive(product(op, state)).frobenius()
		pins(t, fmt.Sprint(seed, describe(op)), got, want, 1e-13*want, 1e-11*want)
	}
}

func TestSeriesOnAFewEntries(t *testing.T) {
	for seed := range 60 {
		g := newGenerator(seed)
		dims := [][]int{{5}, {24}, {6, 4}}[g.IntN(3)]
		var m node = &operator.Toeplitz{Common: sized(dims...), Diagonals: g.diagonals(dims, true)}
		if naiveNorm(m) == 0 {
			continue
		}
		m = multiple(complex(0.4/naiveNorm(m), 0), m)
		h, unit := sum(m, adjoint(m)), identity(like(m))
		op := []node{exp(h), sum(evolve(h, 2), m), inverse(sum(m, multiple(1i, unit))), inverse(sum(exp(h), multiple(-8i, unit)))}[g.IntN(4)]
		state := product(op, sum(g.point(dims), multiple(0.5i, g.point(dims))))
		want := naive(state).frobenius()
		pins(t, fmt.Sprint(seed, describe(op)), New(t.Context()).normOfColumn(state), want, 1e-13*want, 1e-11*want)
	}
}

func TestResponsesOfLongMatrices(t *testing.T) {
	const rows = 1_000_003
	long, huge, zero := sized(rows), ring(two(100)), new(big.Int)
	// The inverse of 1 - S/2 takes ones to 2(1 - 2^-m), at a distance m from the end.
	upwind, flat := func(c operator.Common) node { return inverse(toeplitz(c, 0, 1, -0.5)) }, 2*math.Sqrt(rows-5.0/3)
	// Two diagonals that commute give binomial coefficients: the mean of 1/|4 - x - y|^2 over two circles.
	far, binomials := &operator.Toeplitz{Common: huge, Diagonals: &operator.Diagonals{
		Offsets: [][]*big.Int{bigs(0), bigs(-1), {new(big.Int).Neg(two(80))}}, Values: []complex128{4, -1, -1},
	}}, math.Sqrt(1/math.Sqrt(0.75)/16)
	rod := toeplitz(long, -1, 2, -1)
	square := kronSum(toeplitz(huge, 1, -2, 1), circulant(huge, 1, -2, 1))
	for name, c := range map[string]struct {
		n           node
		want, width float64
	}{
		"upwind on ones":       {product(upwind(long), wave(long, zero)), flat, 1e-11},
		"upwind in a product":  {product(kron(upwind(long), upwind(huge)), kron(wave(long, zero), basis(huge, two(70)))), flat / math.Sqrt(0.75), 1e-11},
		"a far diagonal":       {product(inverse(far), basis(huge, zero)), binomials, 1e-11},
		"a rod without losses": {product(inverse(rod), wave(long, zero)), math.Sqrt((math.Pow(rows+1, 5) - rows - 1) / 120), 1e-3},
		"heat on a cylinder":   {product(exp(square), basis(like(square), two(70), zero)), 0.2070019212239867, 1e-11}, // exp(-4) I0(4)
	} {
		pins(t, name, New(t.Context()).Norm(c.n), c.want, 1e-13*c.want, c.width*c.want)
	}
}

// Across this strip every frequency sees [[1, 1], [0, 1]] up to phases, whose norm is the golden ratio.
func TestTheNormOfAStrip(t *testing.T) {
	strip := &operator.Toeplitz{Common: sized(1<<40+1, 3), Diagonals: &operator.Diagonals{
		Offsets: [][]*big.Int{bigs(1, 2), bigs(-1, 1)}, Values: []complex128{1i, 1i},
	}}
	pins(t, "norm", New(t.Context()).Norm(strip), math.Phi, 1e-12, 2*fair*math.Phi)
}

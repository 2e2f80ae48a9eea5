package analysis

import (
	"errors"
	"slices"
	"strings"
	"testing"

	"example.com/circ2qasm/internal/diag"
	"example.com/circ2qasm/ir/operator"
)

func withKappa(n node, kappa float64) *operator.Inverse {
	return &operator.Inverse{Common: like(n), Of: n, Kappa: kappa}
}

func TestRefusals(t *testing.T) {
	huge, small := ring(two(100)), sized(8)
	lopsided := toeplitz(small, 1, 2, 3)
	dented := naive(toeplitz(sized(70), 1, 2, 3))
	dented[40][17] = 5
	for _, c := range []struct {
		n     node
		words []string
	}{
		{inverse(laplacian(small)), []string{"singular", "cutoff=", "regularize="}},
		{inverse(circulant(huge, 1, 0.3, 1)), []string{"singular"}},
		{inverse(circulant(small, -1, 2+1e-12, -1)), []string{"singular", "past the limit"}},
		{inverse(toeplitz(huge, -1, 2, -1)), []string{"singular"}},
		{inverse(toeplitz(sized(500), 0, 1, 2)), []string{"singular"}},
		{inverse(sum(identity(small), multiple(-1, identity(small)))), []string{"singular"}},
		{&operator.Inverse{Common: small, Of: circulant(small, -1, 0, -1), Cyclic: true}, []string{"resonant", "speed", "damping"}},
		{inverse(toeplitz(huge, 0, 1, 2)), []string{"cannot compute", "kappa="}},
		{withKappa(circulant(huge, -1, 4, -1), 2.9), []string{"kappa=2.9 is too small", "at least 3"}},
		{pseudo(laplacian(huge), 1e-13), []string{"still singular", "1e-12"}},
		{evolve(circulant(huge, 0, 0, 1), 1), []string{"Hermitian", "(A + adjoint(A))/2"}},
		{exp(lopsided), []string{"circulant or a Hermitian"}},
		{exp(circulant(huge, 0, 800, 1)), []string{"past the limit"}},
		{raised(laplacian(huge), two(20)), []string{"past the limit"}},
		{geometric(huge, 1.5, false), []string{"grows past"}},
		{multiple(1e-305, lopsided), []string{"below the limit"}},
		{written(dented), []string{"nearest to a Toeplitz", "entry [40][17] is 5 where entry [23][0] is 0"}},
		{circulant(small, 0, 0, 0), []string{"is zero"}},
		{sum(lopsided, multiple(-1, lopsided)), []string{"is zero"}},
		{product(laplacian(huge), wave(huge, origin(1)...)), []string{"is zero"}},
		{product(circulant(sized(6), 1, 1, 1), wave(sized(6), bigs(2)...)), []string{"is zero"}},
		{raised(toeplitz(sized(3), 0, 0, 1), two(2)), []string{"is zero"}},
	} {
		pos := (&diag.Source{Name: "spec", Text: "emit here"}).At(5)
		c.n.Info().Pos = pos
		_, err := New(t.Context()).Check(c.n)
		var fault *diag.Error
		if !errors.As(err, &fault) || fault.Pos != pos || fault.Hint == "" {
			t.Errorf("%.200s: got %v, want a diagnostic with a hint", describe(c.n), err)
			continue
		}
		for _, word := range c.words {
			if !strings.Contains(err.Error(), word) {
				t.Errorf("%q lacks %q", err, word)
			}
		}
	}
}

func TestAssumptions(t *testing.T) {
	huge, oracle := ring(two(100)), wideOracle()
	for _, c := range []struct {
		n    node
		want []string
	}{
		{withKappa(circulant(huge, -1, 4, -1), 3), nil},
		{withKappa(circulant(huge, -1, 4, -1), 100), nil},
		{evolve(circulant(huge, 1, 0, 1+1e-9), 1), nil},
		{evolve(sum(oracle, adjoint(oracle)), 1), nil},
		{evolve(product(adjoint(oracle), oracle), 1), nil},
		{pseudo(laplacian(huge), 1e-9), nil},
		{damped(laplacian(huge), 1e-9), nil},
		{inverse(sum(oracle, multiple(2, identity(like(oracle))))), nil},
		{evolve(oracle, 1), []string{"the matrix in evolve is Hermitian"}},
		{withKappa(oracle, 10), []string{"kappa=10"}},
	} {
		if got, err := New(t.Context()).Check(c.n); err != nil || !slices.Equal(got, c.want) {
			t.Errorf("%.200s: got %q, %v; want %q", describe(c.n), got, err, c.want)
		}
	}
	a, trusted := New(t.Context()), withKappa(oracle, 10)
	if sigma, assumed := a.Least(trusted); sigma != 0.1 || !assumed || a.Norm(trusted) != (Interval{1, 10}) {
		t.Errorf("least = %g, %v; norm = %v", sigma, assumed, a.Norm(trusted))
	}
	pins(t, "a slight skew", a.Skew(circulant(huge, 1, 0, 1+0x1p-30)), 0x1p-30, 1e-20, 1e-20)
}

func TestStructure(t *testing.T) {
	g, four := newGenerator(3), sized(4)
	blocks := []node{&operator.Matrix{Common: four, Values: g.values(16)}, &operator.Matrix{Common: four, Values: g.values(16)}}
	for want, n := range map[string]node{
		"circulant":             circulant(sized(7), 1, 2, 3i),
		"Toeplitz":              toeplitz(sized(7), 1, 2, 3i),
		"Hankel":                &operator.Hankel{Common: four, Rows: 4, Columns: 4, Values: []complex128{1, 2, 3, 4, 5, 6, 7}},
		"multi-level circulant": kronSum(laplacian(sized(8)), circulant(four, 1, 2, 3)),
		"multi-level Toeplitz":  kronSum(laplacian(sized(8)), toeplitz(four, 1, 2, 3)),
		"block circulant":       sum(kron(laplacian(four), blocks[0]), kron(identity(four), blocks[1])),
		"block Toeplitz":        sum(kron(toeplitz(four, 1, 2, 3), blocks[0]), kron(identity(four), blocks[1])),
	} {
		found, name, ok := New(t.Context()).Structure(written(naive(n)))
		if !ok || name != want {
			t.Fatalf("got %q, want %q", name, want)
		}
		near(t, name, naive(found), naive(n), 0)
	}
	if _, name, ok := New(t.Context()).Structure(written(dense{{1, 2}, {3, 1 + 1e-12}})); ok {
		t.Errorf("a matrix without structure is %s", name)
	}
}

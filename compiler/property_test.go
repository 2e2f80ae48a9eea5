package compiler_test

import (
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"example.com/circ2qasm/compiler"
)

// randomValues draws a dense or a sparse list, at any scale. Its first value is never 0.
func randomValues(random *rand.Rand, count int, isComplex bool) []complex128 {
	scale, sparse := math.Pow10(random.IntN(7)-3), random.IntN(3) == 0
	values := make([]complex128, count)
	for i := range values {
		if sparse && i > 0 && random.IntN(3) > 0 {
			continue
		}
		if values[i] = complex(scale*random.NormFloat64(), 0); isComplex {
			values[i] += complex(0, scale*random.NormFloat64())
		}
	}
	return values
}

// structures make a spec and its matrix of size n from 2n-1 values.
var structures = []struct {
	name  string
	build func(n int, v []complex128) (string, matrix)
}{
	{"circulant", func(n int, v []complex128) (string, matrix) {
		return "circulant(row=" + list(v[:n]) + ")", circulant(v[:n]...)
	}},
	{"toeplitz", func(n int, v []complex128) (string, matrix) {
		down, across := v[:n], slices.Concat(v[:1], v[n:])
		return fmt.Sprintf("toeplitz(column=%s, row=%s)", list(down), list(across)), tabulate(n, n, func(i, k int) complex128 {
			if i >= k {
				return down[i-k]
			}
			return across[k-i]
		})
	}},
	{"hankel", func(n int, v []complex128) (string, matrix) {
		return fmt.Sprintf("hankel(column=%s, last_row=%s)", list(v[:n]), list(v[n-1:])),
			tabulate(n, n, func(i, k int) complex128 { return v[i+k] })
	}},
}

func forRandomMatrices(t *testing.T, seed uint64, check func(t *testing.T, random *rand.Rand, spec string, want matrix)) {
	for s, structure := range structures {
		for n := 1; n <= 17; n++ {
			for c, field := range []string{"real", "complex"} {
				t.Run(fmt.Sprintf("%s/%d/%s", structure.name, n, field), func(t *testing.T) {
					t.Parallel()
					random := rand.New(rand.NewPCG(seed, uint64(100*n+10*s+c)))
					spec, want := structure.build(n, randomValues(random, 2*n-1, field == "complex"))
					check(t, random, spec, want)
				})
			}
		}
	}
}

func TestRandomOperators(t *testing.T) {
	forRandomMatrices(t, 1, func(t *testing.T, _ *rand.Rand, spec string, want matrix) {
		checkPromise(t, spec, compiler.Options{}, want, 1e-8)
	})
}

func TestRandomOperatorsWithOptions(t *testing.T) {
	choices := []compiler.Options{{Paper: true}, {Target: "readable"}, {Optimize: "qubits"}, {}}
	forRandomMatrices(t, 2, func(t *testing.T, random *rand.Rand, spec string, want matrix) {
		checkPromise(t, spec, choices[random.IntN(len(choices))], want, math.Pow10(-1-random.IntN(6)))
	})
}

func TestRandomStates(t *testing.T) {
	forRandomMatrices(t, 3, func(t *testing.T, random *rand.Rand, spec string, a matrix) {
		v := randomValues(random, len(a), random.IntN(2) == 0)
		want := tabulate(len(a), 1, func(i, _ int) (sum complex128) {
			for k, entry := range a[i] {
				sum += entry * v[k]
			}
			return sum
		})
		checkPromise(t, spec+" * "+list(v), compiler.Options{}, want, 1e-8)
	})
}

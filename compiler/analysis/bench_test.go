package analysis

import (
	"math/big"
	"testing"

	"example.com/circ2qasm/ir/operator"
)

// BenchmarkAnalysis asks what a compilation would.
func BenchmarkAnalysis(b *testing.B) {
	g, mega, huge := newGenerator(1), ring(two(20)), ring(two(100))
	row := func(n int) node {
		return &operator.Circulant{Common: sized(n), Row: &operator.Band{First: []int{0}, Dims: []int{n}, Values: g.values(n)}}
	}
	for _, c := range []struct {
		name string
		n    node
	}{
		{"stencil 2^100", laplacian(huge)},
		{"walk 2^20", product(evolve(laplacian(mega), 10), basis(mega, new(big.Int)))},
		{"solve 2^20", product(inverse(circulant(mega, -1, 4, -1)), basis(mega, new(big.Int)))},
		{"solve 2^100", inverse(circulant(huge, -1, 4+1i, -0.3i))},
		{"flat peak 2^100", inverse(circulant(huge, -1, 4i, -0.5))},
		{"row 2^12", row(1 << 12)},
		{"row 2^20", row(1 << 20)},
		{"oracle 2^20", product(&operator.Circulant{Common: mega, Row: &operator.Oracle{Program: g.program(20)}}, basis(mega, new(big.Int)))},
		{"Toeplitz 64", toeplitz(sized(64), g.values(127)...)},
		{"Toeplitz 2^12", toeplitz(sized(1<<12), g.values(1<<13-1)...)},
		{"Toeplitz solve 2^12", inverse(toeplitz(sized(1<<12), g.values(1<<13-1)...))},
		{"banded solve 2^12", inverse(toeplitz(sized(1<<12), 1, 2, 0.3, 2, 1))},
	} {
		b.Run(c.name, func(b *testing.B) {
			b.ReportAllocs()
			for b.Loop() {
				a := New(b.Context())
				if _, err := a.Check(c.n); err != nil {
					b.Fatal(err)
				}
				op := c.n
				if op.Info().State {
					op = operator.Operands(op)[0]
				}
				a.Stencil(op, 1e-8*a.Norm(op).Lo)
			}
		})
	}
}

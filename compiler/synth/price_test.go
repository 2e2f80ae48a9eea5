package synth_test

import (
	"math/big"
	"testing"

	"example.com/circ2qasm/compiler"
)

var fewestT = compiler.Options{Optimize: "t"}

func TestOptimizingTLowersIt(t *testing.T) {
	for text, factor := range map[string]int64{
		"circulant(row=[1.1 + sin(j^2) for j in 0..4095])":                           2,
		"circulant(row=[sin(j^2) + 1i*cos(j^3) for j in 0..4095])":                   2,
		"[sin(j^2) for j in 0..3000]":                                                2,
		"evolve(circulant(size=2^20, diagonals={1: 1, -1: 1}), time=5) within 1e-6":  2,
		"circulant(size=2^100, diagonals={0: 2, 1: -1, -1: -1})":                     1,
		`circulant(row=[1.1 + sin(j^2) for j in 0..4095], method="lcu") within 1e-4`: 2,
	} {
		usual, _ := estimate(t, compiler.Options{}, "%s", text)
		least, _ := estimate(t, fewestT, "%s", text)
		if new(big.Int).Mul(least.TTotal, big.NewInt(factor)).Cmp(usual.TTotal) > 0 {
			t.Errorf("%s takes %v T at the least, and %v as a rule", text, least.TTotal, usual.TTotal)
		}
	}
}

func TestTablesReadFromMemory(t *testing.T) {
	g := newGenerator(t, 12)
	narrow := compiler.Options{Optimize: "t", MaxQubits: 40}
	for name, j := range map[string]job{
		"complex row": {ring(128, 0, g.complexes(128)...), 1e-2, narrow},
		"state":       {vector(shape{300}, g.complexes(300)...), 1e-3, fewestT},
	} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			checkBuiltAs(t, j, "read from memory")
		})
	}
}

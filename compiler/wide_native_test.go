//go:build !race

package compiler_test

import (
	"testing"

	"example.com/circ2qasm/compiler"
)

// The memory allowed holds no vector, and no list of a misread program's terms.
func TestWideProgramsInADevicesGatesAreDecided(t *testing.T) {
	const (
		walk  = "evolve(circulant(size=2^30, diagonals={1: 0.5, -1: 0.5}), time=1) * basis(5) within 1e-3"
		adder = "toeplitz(size=2^32, diagonals={0: 2, 1: -1, -1: -1})"
	)
	fractional := onSnapshot(t, "ibm_kingston")
	fractional.Fractional = true
	for _, c := range []struct {
		spec string
		opts compiler.Options
	}{
		{walk, compiler.Options{Target: "ionq-native"}},
		{adder, onSnapshot(t, "ibm_brussels")},
		{adder, fractional},
	} {
		c.opts.MaxMemory = 16 << 20
		verdict, err := compiler.Verify(t.Context(), expression(c.spec), nil, c.opts)
		if err != nil || !verdict.OK {
			t.Errorf("%s with %+v: %+v, %v", c.spec, c.opts, verdict, err)
		}
	}
}

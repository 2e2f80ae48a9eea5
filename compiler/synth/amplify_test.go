package synth_test

import (
	"fmt"
	"math"
	"math/big"
	"math/cmplx"
	"slices"
	"testing"

	"example.com/circ2qasm/backend/sim"
)

// The state is too wide for its norm to be computed, but has only two entries, so it can be simulated.
func TestAmplifyingByAGivenProbability(t *testing.T) {
	t.Parallel()
	const qubits, within = 24, 1e-6
	for _, tilt := range []float64{0.15, 0.6, 2} {
		path := writeProgram(t, qubits, fmt.Sprintf("ry(%v) q[0];\ns q[0];\n", 2*tilt))
		state := fmt.Sprintf("(circuit(%s) - identity(2^%d)) * basis(0)", path, qubits)
		want := []complex128{complex(math.Cos(tilt)-1, 0), complex(0, math.Sin(tilt))}
		probability := math.Pow(math.Sin(tilt/2), 2) // at an alpha of 2

		program, err := job{term: term{text: fmt.Sprintf("amplify(%s, probability=%v)", state, probability)}, within: within}.emit(t)
		if err != nil {
			t.Fatal(err)
		}
		m := program.Manifest
		final, err := sim.Run(t.Context(), program, sim.Options{Threads: 1})
		if err != nil {
			t.Fatal(err)
		}
		miss, success := slices.Clone(want), 0.0
		final.Project(m.SystemOut, func(i *big.Int, a complex128) {
			if success += math.Pow(cmplx.Abs(a), 2); i.BitLen() <= 1 {
				miss[i.Int64()] -= a * cmplx.Rect(m.Alpha, m.GlobalPhase)
			} else {
				miss = append(miss, a*complex(m.Alpha, 0))
			}
		})
		if off := (matrix{miss}).norm(); len(m.Assumed) != 1 || success < 0.99 || off > m.ErrorBound+1e-10 {
			t.Errorf("tilt %v: success %v, off by %g with %+v", tilt, success, off, m)
		}
	}
}

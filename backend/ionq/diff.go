package ionq

import (
	"context"
	"fmt"
	"math"
	"strings"

	"example.com/circ2qasm/internal/diag"
	"example.com/circ2qasm/ir"
)

// Diff returns a short account of how an input differs from a stored one, or "" if it does not.
// Angles are compared modulo a turn, to 1e-9 of a radian, and the layout is ignored.
func Diff(ctx context.Context, got, stored *diag.Source) (string, error) {
	const shownGates = 5
	was, err := Read(ctx, stored, math.MaxInt64)
	if err != nil {
		return "", err
	}
	is, err := Read(ctx, got, math.MaxInt64)
	if err != nil {
		return "", err
	}
	var out strings.Builder
	if was.Qubits != is.Qubits {
		fmt.Fprintf(&out, "- \"qubits\": %d\n+ \"qubits\": %d\n", was.Qubits, is.Qubits)
	}
	differing := 0
	for i := range min(len(was.Gates), len(is.Gates)) {
		if a, b := was.Gates[i], is.Gates[i]; !sameGate(a, b) {
			if differing++; differing <= shownGates {
				fmt.Fprintf(&out, "@@ gate %d\n- %s\n+ %s\n", i+1, appendGate(nil, a), appendGate(nil, b))
			}
		}
	}
	if len(was.Gates) != len(is.Gates) {
		fmt.Fprintf(&out, "gates: %d stored, %d now\n", len(was.Gates), len(is.Gates))
	} else if differing > shownGates {
		fmt.Fprintf(&out, "%d of %d gates differ\n", differing, len(is.Gates))
	}
	if out.Len() == 0 {
		return "", nil
	}
	return fmt.Sprintf("--- %s\n+++ %s\n%s", stored.Name, got.Name, out.String()), nil
}

func sameGate(a, b ir.Gate) bool {
	return a.Kind == b.Kind && a.Q == b.Q && math.Pi*math.Abs(math.Remainder(a.Angle-b.Angle, 2)) <= 1e-9
}

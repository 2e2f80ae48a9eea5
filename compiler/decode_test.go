package compiler_test

import (
	"encoding/json"
	"fmt"
	"math"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/google/go-cmp/cmp/cmpopts"

	"example.com/circ2qasm/compiler"
	"example.com/circ2qasm/ir"
)

// decodeJSON decodes counts for a program with an alpha of 10 and one flag.
func decodeJSON(t *testing.T, shape string, system int, counts, ideal string) (fields map[string]any) {
	t.Helper()
	register, _ := json.Marshal(ir.Span(0, system))
	text := compiler.QASM{
		Source: compiler.Source{Text: fmt.Sprintf("OPENQASM 3.0; qubit[%d] q;", system+1)},
		Manifest: &compiler.Source{Text: fmt.Sprintf(`{"format": 1, "kind": "state", "qubits": %d, "shape": %s, "system_in": %s, "system_out": %[3]s,
			"flags": [%d], "work": [], "alpha": 10, "global_phase": 0, "error_bound": 0}`, system+1, shape, register, system)},
	}
	decoded, err := compiler.Decode(t.Context(), text, compiler.Counts{Source: compiler.Source{Text: counts}}, new(expression(ideal)), compiler.Options{})
	if err != nil {
		t.Fatal(err)
	}
	encoded, err := json.Marshal(decoded)
	if err != nil || json.Unmarshal(encoded, &fields) != nil {
		t.Fatal(err)
	}
	return fields
}

func TestDecodeByHand(t *testing.T) {
	// The bits are the flag, the row, and two for the column, whose value 3 is padding.
	got := decodeJSON(t, "[2, 3]", 3, `{"0001": 36, "0100": 16, "0110": 4, "0011": 3, "1001": 41}`, "identity([2, 3]) * [[0, 3, 0], [-4i, 0, 0]]")
	want := map[string]any{
		"shots": 100.0, "accepted": 56.0, "success_probability": 0.56, "discarded": 0.03, "shape": []any{2.0, 3.0},
		"probabilities":   []any{0.0, 36.0 / 56, 0.0, 16.0 / 56, 0.0, 4.0 / 56},
		"magnitudes":      []any{0.0, 6.0, 0.0, 4.0, 0.0, 2.0},
		"standard_errors": []any{0.5, 0.4, 0.5, math.Sqrt(0.84) / 2, 0.5, math.Sqrt(0.96) / 2},
		"total_variation": ((36.0/56 - 0.36) + (0.64 - 16.0/56) + 4.0/56) / 2,
	}
	if diff := cmp.Diff(want, got, cmpopts.EquateApprox(0, 1e-14)); diff != "" {
		t.Error(diff)
	}
}

func TestDecodeOfALongVectorGivesMaps(t *testing.T) {
	counts := fmt.Sprintf(`{"01%s": 0.25, "0%s1": 0.75}`, strings.Repeat("0", 69), strings.Repeat("0", 69))
	got := decodeJSON(t, "[1180591620717411303424]", 70, counts, "basis(2^69, size=2^70)")
	want := map[string]any{"590295810358705651712": 0.25, "1": 0.75}
	if !cmp.Equal(got["probabilities"], any(want)) || got["total_variation"] != 0.75 || got["shots"] != nil || got["standard_errors"] != nil {
		t.Errorf("got %v", got)
	}
}

package target

import (
	"errors"
	"testing"

	"example.com/circ2qasm/internal/diag"
)

func FuzzReadDevice(f *testing.F) {
	f.Add(configuration, properties)
	f.Add(properties, "")
	f.Add(`{"configuration": `+configuration+`, "properties": `+properties+"}", "")
	f.Add("["+configuration+"]", "")
	f.Add(`{"name": "line", "n_qubits": 4, "basis_gates": ["cz", "rz", "sx", "x"], "fractional_gates": ["rx", "rzz"],
		"coupling_map": [[0, 1], [1, 2], [2, 3]], "dead_qubits": [3], "dead_edges": [[2, 3]],
		"median_gate_error": {"cz": 0.002, "sx": 0.0002}, "median_readout_error": 0.01}`, "")
	f.Fuzz(func(t *testing.T, first, second string) {
		texts := []string{first}
		if second != "" {
			texts = append(texts, second)
		}
		d, err := readTexts(texts...)
		if err != nil {
			if fault, ok := errors.AsType[*diag.Error](err); !ok || fault.Pos.Source == nil || fault.Error() == "" {
				t.Errorf("%v has no position", err)
			}
			return
		}
		if len(d.Live) == 0 {
			t.Error("no qubit is live")
		}
		for _, a := range d.Live {
			for _, b := range d.Neighbours(a) {
				if a == b || b < 0 || b >= d.Qubits || !d.Allows(d.Entangler, a, b) && !d.Allows(d.Entangler, b, a) {
					t.Errorf("%d and %d are neighbours without a coupler", a, b)
				}
			}
		}
	})
}

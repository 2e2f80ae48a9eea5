package ionq

import (
	"strings"
	"testing"

	"example.com/circ2qasm/internal/diag"
	"example.com/circ2qasm/internal/gatetest"
)

const bell = `{"gateset": "native", "qubits": 2, "circuit": [
{"gate": "gpi2", "target": 0, "phase": 0.25}, {"gate": "gpi2", "target": 1, "phase": 0.25},
{"gate": "zz", "targets": [0, 1], "angle": 0.25}, {"gate": "gpi2", "target": 1, "phase": 0}]}`

func changed(old, replacement string) *diag.Source {
	return &diag.Source{Name: "bell.json", Text: strings.Replace(bell, old, replacement, 1)}
}

func TestAnglesAreTurns(t *testing.T) {
	for _, text := range []string{bell, `{"shots": 10, "input": ` + bell + "}"} {
		p, err := Read(t.Context(), &diag.Source{Text: text}, 4)
		if err != nil || !IsProgram(text) {
			t.Fatal(err)
		}
		if d := gatetest.Distance(gatetest.OfProgram(p)[:1], gatetest.Columns{{0.5 - 0.5i, 0, 0, 0.5 - 0.5i}}); d > 1e-15 {
			t.Errorf("the Bell pair is off by %g", d)
		}
	}
}

func TestFaults(t *testing.T) {
	for _, c := range [][3]string{
		{"native", "qis", `1:1: an IonQ input needs "gateset": "native"`},
		{`"qubits": 2`, `"qubits": 1e30`, "an IonQ input needs"},
		{`"qubits": 2`, `"qubits": 1`, "2:74: the program has no such qubit"},
		{"[0, 1]", "[1, 1]", "already acts on this qubit"},
		{"[0, 1]", "[1]", "3:1: this is not a native gate"},
		{`"zz"`, `"ms"`, "not a native gate"},
		{`"phase": 0}`, `"phase": 0, "control": 0}`, "not a native gate"},
		{`"phase": 0}`, `"phase": 1e999}`, "not a native gate"},
		{`"phase": 0}`, `"phase": 0, "phase": 1}`, "given twice"},
		{"}]}", "}, 7]}", "past the limit of 4 gates"},
		{"}]}", "}]", "not JSON"},
	} {
		if _, err := Read(t.Context(), changed(c[0], c[1]), 4); err == nil || !strings.Contains(err.Error(), c[2]) {
			t.Errorf("%s gives %v, want %s", c[1], err, c[2])
		}
	}
}

func TestDiff(t *testing.T) {
	for _, c := range [][3]string{
		{`"phase": 0}`, ` "phase":0.99999999999999}`, ""},
		{`"phase": 0}`, `"phase": 1e-8}`, "@@ gate 4\n"},
		{`"qubits": 2`, `"qubits": 3`, `- "qubits": 3`},
		{`, {"gate": "gpi2", "target": 1, "phase": 0}`, "", "3 stored, 4 now"},
	} {
		diff, err := Diff(t.Context(), &diag.Source{Text: bell}, changed(c[0], c[1]))
		if err != nil || !strings.Contains(diff, c[2]) || (diff == "") != (c[2] == "") {
			t.Errorf("%s gives %q, %v", c[1], diff, err)
		}
	}
}

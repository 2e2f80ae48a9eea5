package compiler_test

import (
	"fmt"
	"strings"
	"testing"

	"example.com/circ2qasm/compiler"
)

// Each text is the identity, so only its target can find fault with it.
func TestVerifyHoldsATextToItsTarget(t *testing.T) {
	const toy = `{"backend_name": "toy", "n_qubits": 4, "basis_gates": ["ecr", "rz", "sx", "x"],
		"coupling_map": [[0, 1], [1, 2], [2, 3]], "dead_edges": [[2, 3]]}`
	device, err := compiler.ReadDevice(compiler.Source{Name: "toy.json", Text: toy})
	if err != nil {
		t.Fatal(err)
	}
	const ecr = "gate ecr a, b { s a; sx b; cx a, b; x a; gphase(-0.7853981633974483); }\n"
	const ownECR = "gate ecr a, b { sx b; s a; cx a, b; x a; gphase(-pi/4); }\n"
	kingston := onSnapshot(t, "ibm_kingston").Device
	dead := 0
	for !kingston.Wired(dead, dead+1) || kingston.Allows(kingston.Entangler, dead, dead+1) {
		dead++
	}
	for _, c := range []struct {
		target, named  string
		device         *compiler.Device
		preamble, gate string
		a, b           int
		fault, warning string
	}{
		{target: "portable", gate: "ch", b: 3},
		{target: "ionq", gate: "cz", b: 3},
		{target: "ionq", gate: "ch", b: 3, fault: "target ionq"},
		{target: "braket", gate: "cz", b: 3, fault: "target braket"},
		{target: "braket-verbatim", gate: "cx", b: 3, fault: "target braket-verbatim"},
		{target: "ibm", named: "mine", gate: "cz", b: 3},
		{target: "ibm", named: "mine", gate: "swap", b: 3, fault: "target ibm"},
		{target: "ibm", named: "ibm_kingston", gate: "cz", b: 1},
		{target: "ibm", named: "ibm_kingston", gate: "cz", b: 3, fault: "no coupler"},
		{target: "ibm", named: "ibm_kingston", gate: "cx", b: 1, fault: "not the gate"},
		{target: "ibm", named: "ibm_kingston", gate: "cz", a: dead, b: dead + 1, warning: "dead"},
		{target: "ibm", device: kingston, gate: "cz", a: dead, b: dead + 1, fault: "dead"},
		{target: "ibm", device: device, preamble: ecr, gate: "ecr", b: 1},
		{target: "ibm", device: device, preamble: ecr, gate: "ecr", a: 1, fault: "direction"},
		{target: "ibm", device: device, preamble: ecr, gate: "ecr", a: 2, b: 3, fault: "dead"},
		{target: "ibm", device: device, preamble: ecr, gate: "ecr", a: 3, b: 4, fault: "past the 4 qubits"},
		{target: "ibm", device: device, preamble: ownECR, gate: "ecr", b: 1, warning: "defined by others"},
		{target: "ibm", device: device, preamble: ownECR, gate: "ecr", b: 2, fault: "no coupler", warning: "defined by others"},
		{target: "portable", device: device, gate: "cx", b: 1, fault: "not the gate"},
	} {
		line := fmt.Sprintf("%s $%d, $%d;\n", c.gate, c.a, c.b)
		text := &compiler.QASM{
			Source: compiler.Source{Text: "OPENQASM 3.0;\ninclude \"stdgates.inc\";\n" + c.preamble + line + line},
			Manifest: &compiler.Source{Text: fmt.Sprintf(`{"format": 1, "kind": "operator", "target": %q, "device": %q, "qubits": 2, "shape": [4],
				"system_in": [%d, %d], "system_out": [%[3]d, %d], "flags": [], "work": [], "alpha": 1, "global_phase": 0, "error_bound": 0}`,
				c.target, c.named, c.a, c.b)},
		}
		verdict, err := compiler.Verify(t.Context(), expression("identity(4)"), text, compiler.Options{Device: c.device})
		if err != nil {
			t.Fatalf("%+v: %v", c, err)
		}
		says := func(lines []string, words string) bool {
			return (len(lines) > 0) == (words != "") && strings.Contains(strings.Join(lines, "\n"), words)
		}
		if verdict.OK != (c.fault == "") || !says(verdict.Faults, c.fault) || !says(verdict.Warnings, c.warning) {
			t.Errorf("%s for %s %s: %+v", line, c.target, c.named, verdict)
		}
	}
}

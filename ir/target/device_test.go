package target

import (
	"errors"
	"math"
	"slices"
	"strings"
	"testing"

	"example.com/circ2qasm/internal/diag"
	"example.com/circ2qasm/ir"
)

func readTexts(texts ...string) (*Device, error) {
	var files []diag.Source
	for _, text := range texts {
		files = append(files, diag.Source{Name: "device.json", Text: text})
	}
	return ReadDevice(files)
}

func TestSnapshots(t *testing.T) {
	for name, want := range map[string]struct {
		qubits    int
		entangler ir.Kind
		dead      [2]int
		rx, rzz   bool
	}{
		"ibm_kingston": {156, ir.CZ, [2]int{120, 121}, true, true},
		"brussels":     {127, ir.ECR, [2]int{96, 97}, false, false},
		"IBM_Miami":    {120, ir.CZ, [2]int{21, 31}, true, false},
	} {
		file, _ := Snapshot(name)
		d, err := ReadDevice([]diag.Source{file})
		if err != nil {
			t.Fatal(err)
		}
		if d.Qubits != want.qubits || d.Entangler != want.entangler || d.HasRX != want.rx || d.HasRZZ != want.rzz || d.Noise == nil ||
			!strings.HasPrefix(d.Calibrated, "2026-04") || !strings.Contains(file.Text, `"source"`) {
			t.Errorf("%s: %+v", name, d)
		}
		if !d.Allows(d.Entangler, 0, 1) || d.Allows(d.Entangler, 1, 0) != (d.Entangler == ir.CZ) || d.Allows(d.Entangler, want.dead[0], want.dead[1]) {
			t.Errorf("%s has the wrong couplers", name)
		}
	}
}

const (
	configuration = `{"backend_name": "ibm_test", "n_qubits": 4, "basis_gates": ["ecr", "id", "rz", "sx", "x"],
		"coupling_map": [[1, 0], [1, 2], [3, 2]], "processor_type": {"family": "Eagle", "revision": 3},
		"gates": [{"name": "rz", "parameters": ["theta"], "qasm_def": null, "coupling_map": [[0], [1]]}]}`
	properties = `{"backend_name": "ibm_test", "last_update_date": "2026-01-02 03:04:05+00:00",
		"qubits": [[{"name": "T1", "value": NaN}, {"name": "readout_error", "value": 0.02}], [{"name": "readout_error", "value": 0.04}], [], []],
		"gates": [{"gate": "sx", "qubits": [0], "parameters": [{"name": "gate_error", "value": 0.001}]},
			{"gate": "x", "qubits": [0], "parameters": []}, {"gate": "measure_2", "qubits": [0], "parameters": []},
			{"gate": "ecr", "qubits": [1, 0], "parameters": [{"name": "gate_length", "value": 660}, {"name": "gate_error", "value": 0.01}]},
			{"gate": "ecr", "qubits": [1, 2], "parameters": [{"name": "gate_error", "value": 0.03}]},
			{"gate": "ecr", "qubits": [3, 2], "parameters": [{"name": "gate_error", "value": 1}]}]}`
)

func TestIBMDumps(t *testing.T) {
	if d, err := readTexts(configuration); err != nil || d.Noise != nil || len(d.Live) != 4 {
		t.Errorf("a configuration alone: %+v, %v", d, err)
	}
	for _, texts := range [][]string{
		{properties},
		{configuration, properties},
		{properties, configuration},
		{"[" + configuration + "," + properties + "]"},
		{`{"configuration": ` + configuration + `, "properties": ` + properties + "}"},
	} {
		d, err := readTexts(texts...)
		if err != nil {
			t.Fatal(err)
		}
		if d.Name != "ibm_test" || !slices.Equal(d.Live, []int{0, 1, 2}) || !d.Allows(ir.ECR, 1, 0) || d.Allows(ir.ECR, 0, 1) || d.Allows(ir.ECR, 3, 2) {
			t.Errorf("%+v", d)
		}
		meter := Meter{Noise: d.Noise}
		for _, g := range []ir.Gate{ir.NewGate(ir.SX, 0), ir.NewRotation(ir.RZ, 0.3, 0), ir.NewGate(ir.ECR, 1, 0), ir.NewGate(ir.ECR, 1, 2)} {
			meter.Put(g)
		}
		if meter.Measure(0, 1); math.Abs(meter.Fidelity()-0.999*0.99*0.97*0.98*0.96) > 1e-12 {
			t.Errorf("the fidelity is %g", meter.Fidelity())
		}
	}
}

func TestBadDevices(t *testing.T) {
	const good = `{"n_qubits": 3, "basis_gates": ["cz", "rz", "sx", "x"], "coupling_map": [[0, 1], [1, 2]]}`
	with := func(old, replacement string) string { return strings.Replace(good, old, replacement, 1) }
	also := func(field string) string { return with("{", "{"+field+", ") }
	for text, want := range map[string]string{
		"":                                     "is empty",
		good[:40]:                              "is not JSON",
		"null":                                 "describes no device",
		"[1]":                                  "a JSON number where an object",
		"{}":                                   "no n_qubits",
		with("3", `"3"`):                       "n_qubits has a JSON string where a whole number",
		with("3", "-1"):                        "has -1 qubits",
		with("3", "1000000000"):                "from 1 to 4096",
		with("3", "4"):                         "disconnected: no chain of couplers joins qubit 3",
		with("coupling_map", "edges"):          "no coupling_map",
		with("basis_gates", "basis"):           "no basis_gates",
		with(`"cz"`, `"iswap"`):                "one of cz, ecr and cx",
		with("[1, 2]", "[1, 3]"):               "[1,3], but the device has 3 qubits",
		with("[1, 2]", "[1, null]"):            "[1,null]",
		with("[1, 2]", "[1]"):                  "not a pair",
		with("[1, 2]", "[1, 1]"):               "to itself",
		also(`"dead_qubits": [7]`):             "dead_qubits has [7]",
		also(`"dead_qubits": [0, 1, 2]`):       "no live coupler",
		also(`"dead_edges": [[1, 0], [1, 2]]`): "no live coupler",
		also(`"median_readout_error": 2`):      "not a probability",
		"[" + good + "," + properties + "]":    "not describe the same device",
	} {
		_, err := readTexts(text)
		if fault, ok := errors.AsType[*diag.Error](err); !ok || fault.Pos.Source == nil || fault.Hint == "" || !strings.Contains(err.Error(), want) {
			t.Errorf("%s\ngives %v, want %q", text, err, want)
		}
	}
}

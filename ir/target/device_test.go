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

// Some of IBM's devices have ecr on one coupler and cx on the next, and list a coupler that has neither.
func TestGatesKeepToTheirOwnCouplers(t *testing.T) {
	const mixed = `{"n_qubits": 4, "basis_gates": ["cx", "ecr", "id", "rz", "sx", "x"], "coupling_map": [[1, 0], [1, 2], [3, 2]],
		"gates": [{"name": "ecr", "parameters": [], "coupling_map": [[1, 2]]}, {"name": "cx", "parameters": [], "coupling_map": [[3, 2]]},
			{"name": "reset", "parameters": null, "qasm_def": null}]}`
	const calibrated = `{"qubits": [[], [], [], []], "general": [], "general_qlists": [{"name": "lf_3", "qubits": [1, 2, 3]}], "gates": [
		{"gate": "sx", "qubits": [1], "name": "sx1", "parameters": []}, {"gate": "x", "qubits": [1], "name": "x1", "parameters": []},
		{"gate": "ecr", "qubits": [1, 0], "name": "ecr1_0", "parameters": [{"name": "gate_error", "value": 1}]},
		{"gate": "ecr", "qubits": [1, 2], "name": "ecr1_2", "parameters": [{"name": "gate_error", "value": 0.01}]},
		{"gate": "rzz", "qubits": [1, 2], "name": "rzz1_2", "parameters": [{"name": "gate_error", "value": 0.01}]},
		{"gate": "cx", "qubits": [3, 2], "name": "cx3_2", "parameters": [{"name": "gate_error", "value": 0.02}]}]}`
	for _, texts := range [][]string{{mixed}, {calibrated}, {mixed, calibrated}} {
		d, err := readTexts(texts...)
		if err != nil {
			t.Fatal(err)
		}
		if !slices.Equal(d.Live, []int{1, 2, 3}) || !d.Allows(ir.ECR, 1, 2) || d.Allows(ir.CX, 1, 2) || !d.Allows(ir.CX, 3, 2) || d.Allows(ir.ECR, 3, 2) ||
			d.Allows(ir.RZZ, 1, 2) != d.HasRZZ || d.Allows(ir.RZZ, 3, 2) || d.Noise != nil && d.Noise.Between(2, 3) != 0.02 {
			t.Errorf("%+v", d)
		}
	}
}

func TestWhatIsNotOperationalIsDead(t *testing.T) {
	for _, mark := range []string{"0", "false"} {
		off := `{"name": "operational", "value": ` + mark + "}, "
		for before, want := range map[string][]int{
			`{"name": "T1"`:                          {1, 2},
			`{"name": "gate_length"`:                 {1, 2},
			`{"name": "gate_error", "value": 0.001}`: {1, 2},
			`{"name": "gate_error", "value": 0.03}`:  {0, 1},
		} {
			d, err := readTexts(configuration, strings.Replace(properties, before, off+before, 1))
			if err != nil || !slices.Equal(d.Live, want) {
				t.Errorf("%s before %s: %+v, %v", off, before, d, err)
			}
		}
	}
}

func TestBadDevices(t *testing.T) {
	const good = `{"n_qubits": 3, "basis_gates": ["cz", "rz", "sx", "x"], "coupling_map": [[0, 1], [1, 2]]}`
	with := func(old, replacement string) string { return strings.Replace(good, old, replacement, 1) }
	also := func(field string) string { return with("{", "{"+field+", ") }
	for text, want := range map[string]string{
		"":                            "is empty",
		good[:40]:                     "is not JSON",
		"null":                        "describes no device",
		"[1]":                         "a JSON number where an object",
		"{}":                          "no n_qubits",
		with("3", `"3"`):              "n_qubits has a JSON string where a whole number",
		with("3", "-1"):               "has -1 qubits",
		with("3", "1000000000"):       "from 1 to 4096",
		with("3", "4"):                "disconnected: no chain of couplers joins qubit 3",
		with("coupling_map", "edges"): "no coupling_map",
		with("basis_gates", "basis"):  "no basis_gates",
		with(`"cz"`, `"iswap"`):       "one of cz, ecr and cx",
		with("[1, 2]", "[1, 3]"):      "[1,3], but the device has 3 qubits",
		with("[1, 2]", "[1, null]"):   "[1,null]",
		with("[1, 2]", "[1]"):         "not a pair",
		with("[1, 2]", "[1, 1]"):      "to itself",
		also(`"gates": [{"name": "cz", "coupling_map": [[0]]}]`): "not a pair",
		also(`"dead_qubits": [7]`):                               "dead_qubits has [7]",
		also(`"dead_qubits": [0, 1, 2]`):                         "no live coupler",
		also(`"dead_edges": [[1, 0], [1, 2]]`):                   "no live coupler",
		also(`"median_readout_error": 2`):                        "not a probability",
		"[" + good + "," + properties + "]":                      "not describe the same device",
	} {
		_, err := readTexts(text)
		if fault, ok := errors.AsType[*diag.Error](err); !ok || fault.Pos.Source == nil || fault.Hint == "" || !strings.Contains(err.Error(), want) {
			t.Errorf("%s\ngives %v, want %q", text, err, want)
		}
	}
}

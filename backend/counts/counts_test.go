package counts

import (
	"maps"
	"strings"
	"testing"

	"example.com/circ2qasm/internal/diag"
)

var (
	qiskit = Layout{Measured: []int{0, 1, 2}, Work: []int{3}, Usual: Right}
	braket = Layout{Measured: []int{0, 1, 2}, Work: []int{3}, Usual: Left}
	ionq   = Layout{Measured: []int{0, 1, 2}, Work: []int{3}, Usual: Left, Register: 4, Decimal: true}
)

// packed is what Qiskit's BitArray and NumPy make of the shots 001, 001, 001 and 110.
const packed = "eJyb7BfqGxDJyFDGUK2eklqcXKRupaBeU2qorqOgnpZfVFKUmBefX5SSChJ3S8wpTgWKF2ckFqQC+RomOgqGmjoKtQpkAy5GRkY2AOUhG8E="

// In every file, three shots of four have only c[0] set, and the fourth has c[1] and c[2].
var files = []struct {
	layout Layout
	shots  int64
	text   string
}{
	{qiskit, 4, `{"001": 3, "110": 1}`},
	{qiskit, 4, `[{"0 01": 3.0, "1 10": 1e0}]`},
	{qiskit, 4, `{'001': 2, '0b001': np.int64(1), '110': 1}`},
	{qiskit, 0, `{"1": 0.75, "6": 0.25}`},
	{qiskit, 4, `["001", "110", "001", "001"]`},
	{Layout{Measured: qiskit.Measured, Usual: Right, Forced: Left}, 4, `{"100": 3, "011": 1}`},
	{braket, 4, `{"backend_name": "aer", "results": [{"shots": 4, "data": {"counts": {"0x1": 3, "0x6": 1}}, "header": {}}]}`},
	{qiskit, 4, `{"results": [{"data": {"meas": {"samples": ["0x1", "0x6", "0x1", "0x1"], "num_bits": 3}}}], "metadata": {}}`},
	{qiskit, 4, `{"__type__": "PrimitiveResult", "__value__": {"pub_results": [{"__value__": {"data": {"__value__": {"shape": [], "fields":
		{"c": {"__type__": "BitArray", "__value__": {"num_bits": 3, "array": {"__type__": "ndarray", "__value__": "` + packed + `"}}}}}}}}]}}`},
	{braket, 4, `{"qubits": 4, "engine": "dense", "counts": {"001": 3, "110": 1}}`},
	{braket, 4, `Counter({'100': 3, '011': 1})`},
	{qiskit, 4, `{"measurements": [[0, 1, 0], [0, 1, 0], [1, 0, 1], [0, 1, 0]], "measuredQubits": [2, 0, 1], "measurementProbabilities": null}`},
	{qiskit, 400, `{"measurementProbabilities": {"1000": 0.75, "0110": 0.25}, "measuredQubits": [0, 1, 2, 3], "taskMetadata": {"id": "a\"}", "shots": 400}}`},
	{ionq, 4, `{"100": 3, "011": 1}`},
	{ionq, 0, `{"0": 0, "1": 0.75, "6": 0.25, "10": 0}`},
	{ionq, 0, `{"06a2099c-f845": {"1": 0.75, "6": 0.25}}`},
	{ionq, 4, `["1", "6", "1", "1"]`},
	{ionq, 0, `{"probabilities": {"registers": {"output_all": {"1000": 0.75, "0110": 0.25}}}}`},
	{qiskit, 4, `{"histogram": {"registers": {"output_all": {"0000": 4}, "c": {"100": 3, "011": 1}}}}`},
	{ionq, 4, `{"shots": [` + strings.Repeat(`{"registers": {"output_all": [1, 0, 0, 0]}}, `, 3) + `{"registers": {"output_all": [0, 1, 1, 0]}}]}`},
}

func TestEveryForm(t *testing.T) {
	for _, c := range files {
		table, err := Read(&diag.Source{Text: c.text}, c.layout)
		if err != nil {
			t.Errorf("%s: %v", c.text, err)
			continue
		}
		got := map[int64]float64{}
		for _, o := range table.Outcomes {
			if o.Weight > 0 && !o.Stray {
				got[o.Bits.Int64()] += o.Weight / table.Total
			}
		}
		if !maps.Equal(got, map[int64]float64{1: 0.75, 6: 0.25}) || table.Shots != c.shots {
			t.Errorf("%s gives %v of %d shots", c.text, got, table.Shots)
		}
	}
}

func TestAWorkQubitAtOneIsMarked(t *testing.T) {
	table, err := Read(&diag.Source{Text: `{"10": 3, "11": 1}`}, ionq)
	if err != nil || !table.Outcomes[0].Stray || table.Outcomes[0].Bits.Int64() != 2 {
		t.Errorf("got %+v, %v", table, err)
	}
}

func TestFaults(t *testing.T) {
	for text, want := range map[string]string{
		``:                                    "the file is empty",
		`{"001": 3,}`:                         "1:11: this is not JSON",
		`7`:                                   "there are no counts here",
		`{}`:                                  "there are no shots here",
		`[]`:                                  "there are no shots here",
		`{"001": 0}`:                          "there are no shots here",
		`{"01": 3}`:                           "1:2: the counts have the wrong width: 2 bits here, but the program measures 3 bits",
		`{"0": 3, "1": 1}`:                    "1 bit here",
		`{"001": 3, "1101": 1}`:               "1:12: the counts have the wrong width: 4 bits",
		`{"0x9": 3}`:                          "takes 4 bits, but the program gives 3",
		`{"samples": ["0x1"], "num_bits": 2}`: "2 bits here",
		`{"001": 3, "0x6": 1}`:                "not written like the others",
		`{"001": 3, "012": 1}`:                "not an outcome",
		`{"001": 3, "001": 1}`:                "given twice",
		`{"001": 1.1, "110": -0.1}`:           "0 or more",
		`{"001": "3"}`:                        "without quotes",
		`{"001": 0.5, "110": 0.2}`:            "neither counts nor probabilities",
		`{"001": 1e308, "110": 1e308}`:        "neither counts nor probabilities",
		`[{"001": 3}, {"110": 1}]`:            "more than one circuit",
		`[[0, 2, 1]]`:                         "a shot must be",
		`{"id": "7", "status": "failed"}`:     "none of these 2 members",
		`{"array": {"__value__": "AAAA"}}`:    "as Qiskit packs them",
		`{"measurements": [[0, 1]], "measuredQubits": [0, 1]}`: "measures qubit 2, which is not among these",
	} {
		if _, err := Read(&diag.Source{Text: text}, qiskit); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s gives %v, want %s", text, err, want)
		}
	}
}

func FuzzRead(f *testing.F) {
	for _, c := range files {
		f.Add(c.text)
	}
	f.Fuzz(func(t *testing.T, text string) {
		for _, layout := range []Layout{qiskit, ionq} {
			if table, err := Read(&diag.Source{Text: text}, layout); err == nil && !(table.Total > 0) || err != nil && err.Error() == "" {
				t.Errorf("got %+v, %v", table, err)
			}
		}
	})
}

//go:build qiskit

package crosscheck

import (
	"bytes"
	"encoding/json"
	"os"
	"os/exec"
	"path/filepath"
	"testing"

	"example.com/circ2qasm/ir"
)

func python(t *testing.T, stdin []byte, args ...string) {
	t.Helper()
	interpreter := os.Getenv("CIRC2QASM_PYTHON")
	if interpreter == "" {
		t.Fatal("CIRC2QASM_PYTHON must name a Python with Qiskit, Aer, Cirq and SciPy; `.ci/run qiskit` installs one")
	}
	cmd := exec.CommandContext(t.Context(), interpreter, append([]string{"-B"}, args...)...)
	cmd.Stdin = bytes.NewReader(stdin)
	output, err := cmd.CombinedOutput()
	t.Logf("\n%s", output)
	if err != nil {
		t.Fatal(err)
	}
}

func build(t *testing.T) string {
	t.Helper()
	binary := filepath.Join(t.TempDir(), "circ2qasm")
	if output, err := exec.CommandContext(t.Context(), "go", "build", "-o", binary, "../cmd/circ2qasm").CombinedOutput(); err != nil {
		t.Fatalf("%v\n%s", err, output)
	}
	return binary
}

func TestBlocksAgainstSciPy(t *testing.T) { python(t, nil, "check_blocks.py", build(t)) }

func TestDialectsInQiskitAndCirq(t *testing.T) { python(t, nil, "check_dialects.py", build(t)) }

func TestRoutedProgramsInQiskit(t *testing.T) { python(t, nil, "check_ibm.py", build(t)) }

func TestNoisyRunThroughDecode(t *testing.T) { python(t, nil, "check_decode.py", build(t)) }

func TestStateFromAer(t *testing.T) { python(t, nil, "check_aer.py", build(t)) }

func TestOperatorInAQiskitCircuit(t *testing.T) { python(t, nil, "check_embedding.py", build(t)) }

type gateJSON struct {
	Name   string    `json:"name"`
	Qubits []int32   `json:"qubits"`
	Angles []float64 `json:"angles"` // in units of pi
}

func describe(g ir.Gate) gateJSON {
	described := gateJSON{Name: g.Kind.String(), Qubits: g.Q[:g.Arity()], Angles: []float64{}}
	if g.Kind.Row().HasAngle {
		described.Angles = []float64{g.Angle}
	}
	return described
}

// The compiler and its checker share the gate table, so neither would notice a wrong row.
func TestGateTableAgainstQiskit(t *testing.T) {
	type rowJSON struct {
		Gate     gateJSON     `json:"gate"`
		Inverse  gateJSON     `json:"inverse"`
		Standard bool         `json:"standard"`
		Matrix   [][2]float64 `json:"matrix,omitempty"`
		Parts    []gateJSON   `json:"parts,omitempty"`
	}
	var rows []rowJSON
	for kind := range ir.NumKinds {
		row, angles := kind.Row(), []float64{0}
		if row.HasAngle {
			angles = []float64{0.3, -1.7, 1, 2.5}
		}
		for _, angle := range angles {
			g := ir.NewRotation(kind, angle, 0, 1, 2)
			described := rowJSON{Gate: describe(g), Inverse: describe(g.Inverse()), Standard: row.Standard}
			if row.Matrix != nil {
				for _, entry := range row.Matrix(angle) {
					described.Matrix = append(described.Matrix, [2]float64{real(entry), imag(entry)})
				}
			}
			if row.Decompose != nil {
				for _, part := range row.Decompose(angle) {
					described.Parts = append(described.Parts, describe(part))
				}
			}
			rows = append(rows, described)
		}
	}
	table, err := json.Marshal(rows)
	if err != nil {
		t.Fatal(err)
	}
	python(t, table, "check_gates.py")
}

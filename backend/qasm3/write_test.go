package qasm3

import (
	"bytes"
	"io"
	"math"
	"math/big"
	"math/rand/v2"
	"regexp"
	"strconv"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"example.com/circ2qasm/internal/gatetest"
	"example.com/circ2qasm/ir"
	"example.com/circ2qasm/ir/target"
)

var sameInteger = cmp.Comparer(func(a, b *big.Int) bool { return a.Cmp(b) == 0 })

func sampleManifest() *ir.Manifest {
	return &ir.Manifest{
		Format: 1, Generator: "circ2qasm test", Kind: ir.KindState, Target: "portable", Qubits: 6,
		Shape: []*big.Int{big.NewInt(3)}, SystemIn: []int{0, 1}, SystemOut: []int{0, 1}, Flags: []int{2}, Work: []int{3, 4, 5},
		Alpha: 2.5e-20, GlobalPhase: 0.25, ErrorBound: 1e-3, SuccessProbability: ir.Probability{Present: true},
		Assumed: []string{"a\nx q[0];\r\u0085\u2028 é 😀 */"}, Methods: []string{},
	}
}

func sampleText(t *testing.T) string {
	t.Helper()
	var text strings.Builder
	if err := NewGateWriter(io.Discard, target.Portable).WriteProgram(&text, sampleManifest(), strings.NewReader("rz(0.5) q[0];\ncx q[0], q[1];\n"), true); err != nil {
		t.Fatal(err)
	}
	return text.String()
}

func TestFlatProgramReadsBack(t *testing.T) {
	text := sampleText(t)
	want := &ir.Program{
		Qubits: 6, Gates: []ir.Gate{ir.NewRotation(ir.RZ, 0.5/math.Pi, 0), ir.NewGate(ir.CX, 0, 1)},
		Bits: 3, Measures: []ir.Measure{{}, {Qubit: 1, Bit: 1}, {Qubit: 2, Bit: 2}}, Manifest: sampleManifest(),
	}
	for _, variant := range []string{text, byteOrderMark + strings.ReplaceAll(text, "\n", " \r\n")} {
		if diff := cmp.Diff(want, mustRead(t, variant), sameInteger); diff != "" {
			t.Error(diff)
		}
	}
	if !strings.HasPrefix(text, "OPENQASM 3.0;\n// format: 1\n") || regexp.MustCompile(`[^ -~\n]`).MatchString(text) {
		t.Errorf("the header is misshapen, or not plain ASCII:\n%s", text)
	}
}

func TestEveryGateReadsBack(t *testing.T) {
	gates := gatetest.Random(rand.New(rand.NewPCG(5, 6)), 4, 300)
	if d := gatetest.Distance(gatetest.OfProgram(mustRead(t, flatText(4, gates))), gatetest.Unitary(4, gates...)); d > 1e-13 {
		t.Errorf("off by %g", d)
	}
}

func TestAnglesArePlainAndExact(t *testing.T) {
	plain := regexp.MustCompile(`^\d+\.\d+$`)
	for _, radians := range []float64{0, math.Copysign(0, -1), 1, 1e-300, 1e22, math.Pi, math.Nextafter(1, 2)} {
		text := string(appendAngle(nil, radians))
		if back, _ := strconv.ParseFloat(text, 64); back != radians || !plain.MatchString(text) {
			t.Errorf("%g is written %s", radians, text)
		}
	}
}

func TestReadableKeepsTheUnitary(t *testing.T) {
	rng := rand.New(rand.NewPCG(7, 8))
	phase := ir.NewOp("phase", 0, func(b *ir.Builder) { b.Rotate(ir.GPhase, 0.3) })
	first, second := gatetest.Op(2, gatetest.Random(rng, 2, 30)...), gatetest.Op(2, gatetest.Random(rng, 2, 30)...)
	run := gatetest.Random(rng, 2, 5)
	inner := ir.NewOp("2 h-q", 2, func(b *ir.Builder) {
		work := b.Work(1)[0]
		b.Around(func() { b.Gate(ir.RCCX, 0, 1, work) }, func() { b.Gate(ir.T, work) })
		b.Around(func() { b.Call(first, []int{1, 0}) }, func() { b.CallAdjoint(second, []int{0, 1}) })
		b.RepeatGates(3, run...)
		b.Call(gatetest.Op(1), []int{0})
		b.Repeat(big.NewInt(2), phase)
	})
	op := ir.NewOp("all", 3, func(b *ir.Builder) {
		b.Repeat(big.NewInt(11), inner, []int{2, 0})
		b.CallAdjoint(ir.Controlled(inner), []int{0, 2, 1})
		b.CallAdjoint(phase)
	})
	var gates []ir.Gate
	var text strings.Builder
	if err := ir.Walk(t.Context(), op, func(g ir.Gate) { gates = append(gates, g) }); err != nil {
		t.Fatal(err)
	}
	if err := WriteReadable(&text, sampleManifest(), op, true); err != nil {
		t.Fatal(err)
	}
	p := mustRead(t, text.String())
	if d := gatetest.Distance(gatetest.OfProgram(p), gatetest.Unitary(6, gates...)); d > 1e-12 || len(p.Measures) != 3 {
		t.Errorf("off by %g, with %d measurements:\n%s", d, len(p.Measures), &text)
	}
}

func TestReadableFoldsRepeats(t *testing.T) {
	step := gatetest.Op(1, ir.NewGate(ir.H, 0))
	var text bytes.Buffer
	err := WriteReadable(&text, sampleManifest(), ir.NewOp("many", 3, func(b *ir.Builder) { b.Repeat(big.NewInt(1e12), step, []int{0}) }), false)
	if err != nil || text.Len() > 10_000 {
		t.Errorf("%d bytes, and %v", text.Len(), err)
	}
}

func TestManifestFileReadsBack(t *testing.T) {
	var text strings.Builder
	if err := WriteManifest(&text, sampleManifest()); err != nil {
		t.Fatal(err)
	}
	m, err := ReadManifest(source(byteOrderMark + text.String()))
	if diff := cmp.Diff(sampleManifest(), m, sameInteger); err != nil || diff != "" {
		t.Error(err, diff)
	}
	for marked, message := range map[string]string{
		"": "is empty", `{"format": 1,§}`: "not JSON", "§[]": "not a JSON object", "{}": "has no format", `{"x": 1, "format": §2}`: "format 1",
	} {
		_, err := ReadManifest(unmarked(marked))
		wantFault(t, err, marked, message)
	}
}

func TestManifestFaults(t *testing.T) {
	for line, message := range map[string]string{
		"format: §2":                  "format 1",
		`kind: §"matrix"`:             `"operator" or "state"`,
		"format: §1.0":                "without a point",
		"qubits: §0":                  "number of qubits",
		"shape: §[0]":                 "whole numbers",
		"shape: §[null]":              "whole numbers",
		"shape: [9]":                  "takes 4 qubits",
		"system_in: §[1, 1]":          "already in system_in",
		"system_out: §[0]":            "lists 1",
		"flags: §[1]":                 "already in system_out",
		"flags: §[-1]":                "does not have",
		"work: §[6]":                  "does not have",
		"work: §[3":                   "list of qubit numbers",
		"alpha: §0":                   "above 0",
		`alpha: §1, "norm": 3`:        "above 0",
		"alpha: 1\n// alpha: §2":      "twice",
		"alpha: 1\n// control: 2":     "already in control",
		"global_phase: §null":         "a number",
		"error_bound: §-1":            "0 or more",
		"success_probability: §1.001": "from 0 to 1",
	} {
		key, _, _ := strings.Cut(line, ":")
		marked := regexp.MustCompile("// "+key+":.*").ReplaceAllLiteralString(sampleText(t), "// "+line)
		_, err := Read(t.Context(), unmarked(marked), testLimit)
		wantFault(t, err, marked, message)
	}
	if p := mustRead(t, "// format: by hand\n// qubits: 1\nqubit q;"); p.Manifest != nil {
		t.Error("notes were taken for a manifest")
	}
}

func TestDiff(t *testing.T) {
	text := sampleText(t)
	for _, c := range []struct{ old, stored, want string }{
		{"\n", "\r\n", ""},
		{"circ2qasm test", "circ2qasm 9", ""},
		{"rz(0.5) q[0];", "// a note\nrz( 6.783185307179586 )  q[0] ;", ""},
		{"rz(0.5)", "rz(-5.7831853072)", ""},
		{"global_phase: 0.25", "global_phase: 6.533185307179586", ""},
		{"error_bound: 0.001", "error_bound: 1.0000001e-3", ""},
		{"[3,4,5]", "[3, 4, 5]", ""},
		{"rz(0.5)", "rz(0.50000001)", "- rz(0.50000001) q[0];\n+ rz(0.5) q[0];"},
		{"cx q[0], q[1]", "cx q[1], q[0]", "+ cx q[0], q[1];"},
		{"cx q[0], q[1];\n", "", "8 statements stored, 9 now"},
		{"2.5e-20", "2.6e-20", "- // alpha: 2.6e-20\n+ // alpha: 2.5e-20"},
		{"// shape: [3]\n", "", "+ // shape: [3]"},
		{text, "", "0 statements stored"},
	} {
		got, err := Diff(t.Context(), source(text), source(strings.ReplaceAll(text, c.old, c.stored)))
		if err != nil || !strings.Contains(got, c.want) || (got == "") != (c.want == "") {
			t.Errorf("with %q for %q: %v\n%s", c.stored, c.old, err, got)
		}
	}
}

func BenchmarkWrite100kGates(b *testing.B) {
	gates, w := benchmarkGates(), NewGateWriter(io.Discard, target.Portable)
	for b.Loop() {
		for _, g := range gates {
			w.Put(g)
		}
	}
}

package qasm3

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"math"
	"math/cmplx"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"example.com/circ2qasm/internal/diag"
	"example.com/circ2qasm/internal/gatetest"
	"example.com/circ2qasm/ir"
	"example.com/circ2qasm/ir/target"
)

const testLimit = 1_000_000

func source(text string) *diag.Source { return &diag.Source{Name: "t.qasm", Text: text} }

func mustRead(t *testing.T, text string) *ir.Program {
	t.Helper()
	p, err := Read(t.Context(), source(text), testLimit)
	if err != nil {
		t.Fatal(err)
	}
	return p
}

func TestGeneralGatesHaveTheirPhases(t *testing.T) {
	const theta, phi, lambda = 0.7, -1.9, 2.3
	turn := func(radians float64) complex128 { return cmplx.Rect(1, radians) }
	v := func(theta, phase float64) gatetest.Columns {
		cos, sin := complex(math.Cos(theta/2), 0)*turn(phase), complex(math.Sin(theta/2), 0)*turn(phase)
		return gatetest.Columns{{cos, turn(phi) * sin}, {-turn(lambda) * sin, turn(phi+lambda) * cos}}
	}
	controlled := func(m gatetest.Columns) gatetest.Columns {
		return gatetest.Columns{{m[0][0], m[0][1], 0, 0}, {m[1][0], m[1][1], 0, 0}, {0, 0, 1, 0}, {0, 0, 0, 1}}
	}
	const flip = "qubit[2] q; x q[1]; %s q[1], q[0]; x q[1];"
	for text, want := range map[string]gatetest.Columns{
		"qubit q; U(0.7, -1.9, 2.3) q;":                   v(theta, theta/2),
		"qubit q; u3(0.7, -1.9, 2.3) q;":                  v(theta, -(phi+lambda)/2),
		"qubit q; u2(-1.9, 2.3) q;":                       v(math.Pi/2, -(phi+lambda)/2),
		"OPENQASM 2.0; qreg q[1]; u3(0.7,-1.9,2.3) q[0];": v(theta, 0),
		"OPENQASM 2.0; qreg q[1]; U(0.7,-1.9,2.3) q;":     v(theta, 0),
		"OPENQASM 2.0; qreg q[1]; u2(-1.9,2.3) q;":        v(math.Pi/2, 0),
		fmt.Sprintf(flip, "cu(0.7, -1.9, 2.3, 0.4)"):      controlled(v(theta, 0.4)),
		fmt.Sprintf(flip, "cu3(0.7, -1.9, 2.3)"):          controlled(v(theta, 0)),
		fmt.Sprintf(flip, "ctrl @ U(0.7, -1.9, 2.3)"):     controlled(v(theta, theta/2)),
		"qubit q; rz(1e15) q;":                            {{turn(-5e14), 0}, {0, turn(5e14)}},
	} {
		if d := gatetest.Distance(gatetest.OfProgram(mustRead(t, text)), want); d > 1e-14 {
			t.Errorf("%s is off by %g", text, d)
		}
	}
}

func TestEquivalentPrograms(t *testing.T) {
	const q = "qubit[3] q; "
	for _, pair := range [][2]string{
		{q + "h q;", q + "h q[0]; h q[1]; h q[2];"},
		{"qubit a; qubit[2] b; cx a, b;", q + "cx q[0], q[1]; cx q[0], q[2];"},
		{q + "cx q[0:1], q[1:2];", q + "cx q[0], q[1]; cx q[1], q[2];"},
		{q + "cx q[2:-1:1], q[{1, 0}]; h q[-1]; x q[:1]; s q[0:2:2];", q + "cx q[2], q[1]; cx q[1], q[0]; h q[2]; x q[0]; x q[1]; s q[0]; s q[2];"},
		{"h $0; barrier $0, $1; cx $0, $2; cx $2, $1;", q + "h q[0]; cx q[0], q[2]; cx q[2], q[1]; barrier;"},
		{q + "reset q; id q; CX q[0], q[1]; phase(1) q[0]; u1(2) q[1]; cphase(3) q[1], q[2];", q + "cx q[0], q[1]; p(1.0) q[0]; p(2.0) q[1]; cp(3.0) q[1], q[2];"},
		{q + "rx(-2**2 + 2**-1 + 7 % 4 * (1 - 3) - 6/3/2 + 2**3**0) q[0];", q + "rx(-8.5) q[0];"},
		{q + "const float θ = τ/4; const int n = 5/2; rx(sin(θ) * sqrt(4) + log(euler) + 0x10 + 1_0e-1) q[n];", q + "rx(20.0) q[2];"},
		{q + "const angle[2] a = -1.5; rx(a) q[0]; ry(float(1)/2) q[3/2];", q + "rx(3*pi/2) q[0]; ry(.5) q[1];"},
		{q + "for int i in [0:1] { for uint k in [i+1:2] cp(pi/2**(k-i)) q[i], q[k]; h q[i]; }",
			q + "cp(pi/2) q[0], q[1]; cp(pi/4) q[0], q[2]; h q[0]; cp(pi/2) q[1], q[2]; h q[1];"},
		{q + "for float a in {1, 2} { rx(a/4) q[0]; h q[0]; } for int i in [1:0] x q;", q + "rx(0.25) q[0]; h q[0]; rx(0.5) q[0]; h q[0];"},
		{q + "gate g(b, a) x, y { rx(b) x; cx x, y; ry(a/2) y; gphase(a); }; g(1, 3) q[2], q[0];", q + "rx(1) q[2]; cx q[2], q[0]; ry(1.5) q[0]; gphase(3);"},
		{q + "gate g a { for int i in [1:2] { rx(i) a; t a; } } inv @ g q[0];", q + "tdg q[0]; rx(-2) q[0]; tdg q[0]; rx(-1) q[0];"},
		{q + "gate g(a, b, c) x { h x; } gate f x { g(1j, 0, 0) x; } g(0.5, -0.5j, (1e-05-0.5j)) q[0]; f q[1];", q + "h q[0:1];"},
		{q + "gate h a { h a; x a; } h q[0];", q + "h q[0]; x q[0];"},
		{q + "gate g a { h a; t a; } pow(-2) @ g q[0]; pow(0) @ g q[1];", q + "tdg q[0]; h q[0]; tdg q[0]; h q[0];"},
		{q + "ctrl(2) @ x q[0], q[1], q[2]; ctrl @ swap q[2], q[0], q[1];", q + "ccx q[0], q[1], q[2]; cswap q[2], q[0], q[1];"},
		{q + "negctrl @ ctrl @ s q[0], q[1], q[2];", q + "x q[0]; ctrl @ cp(pi/2) q[0], q[1], q[2]; x q[0];"},
		{q + "ctrl @ gphase(1) q[0]; negctrl @ gphase(2) q[1];", q + "p(1) q[0]; gphase(2); p(-2) q[1];"},
		{q + "pow(0.5) @ x q[0]; pow(0.25) @ z q[1]; pow(1.5) @ cz q[1], q[2];", q + "sx q[0]; t q[1]; cp(-pi/2) q[1], q[2];"},
		{q + "inv @ pow(0.5) @ z q[0]; pow(0.5) @ inv @ z q[1]; pow(0.5) @ gphase(4);", q + "sdg q[0]; s q[1]; gphase(2 - pi);"},
		{q + "gate g a { h a; t a; gphase(1); } ctrl @ pow(0.3) @ g q[1], q[0]; pow(0.7) @ ctrl @ g q[1], q[0];", q + "ch q[1], q[0]; cp(pi/4) q[1], q[0]; p(1) q[1];"},
		{q + "gate g a { negctrl @ gphase(1) a; } pow(0.5) @ g q[0];", q + "x q[0]; p(0.5) q[0]; x q[0];"},
		{q + "pow(1000000001) @ t q[0]; pow(-3) @ ry(0.5) q[1];", q + "t q[0]; ry(-1.5) q[1];"},
		{q + "rzz(1) q[0], q[1]; rxx(2) q[1], q[2];", q + "p(1) q[0]; p(1) q[1]; cp(-2) q[0], q[1]; gphase(-0.5); h q[1:2]; rzz(2) q[1], q[2]; h q[1:2];"},
		{q + "rccx q[0], q[1], q[2];", q + "h q[2]; t q[2]; cx q[1], q[2]; tdg q[2]; cx q[0], q[2]; t q[2]; cx q[1], q[2]; tdg q[2]; h q[2];"},
		{"OPENQASM 2.0;\ninclude \"qelib1.inc\";\nqreg input[2]; qreg in[1]; gate g(angle) a { rx(angle^2/4) a; } g(1/2) in; h input;", q + "rx(0.0625) q[2]; h q[0:1];"},
		{"\uFEFF// é\r\nOPENQASM 3;\r\n/* a\r\n; */ qubit[3]\u00A0q;\r\n@note x;\r\ncx q[0], // why\r\n q[1],;", q + "cx q[0], q[1];"},
	} {
		if d := gatetest.Distance(gatetest.OfProgram(mustRead(t, pair[0])), gatetest.OfProgram(mustRead(t, pair[1]))); d > 1e-14 {
			t.Errorf("%s\nis off by %g from\n%s", pair[0], d, pair[1])
		}
	}
}

func TestMeasurements(t *testing.T) {
	p := mustRead(t, `qubit[2] a; qubit b; bit[2] c; creg d[1]; c = measure a; h b;
		measure b -> d[0]; c[0] = measure b; bit e = measure a[0]; measure a;`)
	want := []ir.Measure{{Qubit: 2, Bit: 0}, {Qubit: 1, Bit: 1}, {Qubit: 2, Bit: 2}, {Qubit: 0, Bit: 3}}
	if diff := cmp.Diff(want, p.Measures); diff != "" || p.Bits != 4 {
		t.Errorf("%d bits, and %s", p.Bits, diff)
	}
}

// doubling defines g0 to g<levels>, each of which calls the one before twice.
func doubling(levels int, first string) string {
	var text strings.Builder
	fmt.Fprintf(&text, "gate g0 a { %s }", first)
	for i := range levels {
		fmt.Fprintf(&text, "gate g%d a { g%d a; g%[2]d a; }", i+1, i)
	}
	return text.String()
}

// wantFault checks the message of err, and that it points where marked has a §.
func wantFault(t *testing.T, err error, marked, message string) {
	t.Helper()
	fault, ok := errors.AsType[*diag.Error](err)
	if at := strings.Index(marked, "§"); !ok || !strings.Contains(fault.Message+" "+fault.Hint, message) || at >= 0 && fault.Pos.Offset != at {
		t.Errorf("%.200s\nwant %q, got %v", marked, message, err)
	}
}

func unmarked(text string) *diag.Source { return source(strings.Replace(text, "§", "", 1)) }

func TestFaults(t *testing.T) {
	const q = "qubit[2] q; bit[2] c; "
	for marked, message := range map[string]string{
		"§":                                    "no qubits",
		"OPENQASM §4.0;":                       "only OpenQASM 2 and 3",
		q + "§OPENQASM 3;":                     "first statement",
		`include §"mine.inc";`:                 "can be included",
		q + "h q[0]§\nx q[1];":                 "not finished",
		q + "h q[0]§":                          "not finished",
		q + "cx q[0] §q[1];":                   `unexpected "q"`,
		q + "gate g a { h a;§":                 "ends in the middle",
		q + "rz(\n§−1) q;":                     "plain ASCII",
		q + "§/* h q;":                         "never closed",
		"§\xff\xfeO\x00":                       "UTF-8",
		q + "§cxx q[0], q[1];":                 "did you mean",
		q + "h §r[0];":                         "no register",
		q + "h q[§2];":                         "outside q",
		q + "h q[§0.5];":                       "whole number",
		q + "h q[§1:0];":                       "empty",
		q + "h q[0:§0:1];":                     "step",
		q + "h §c;":                            "holds bits",
		q + "§q[0] = measure q[1];":            "holds qubits",
		q + "c[0] = §1;":                       "only be given a measurement",
		q + "§c[0] = measure q;":               "2 qubits into 1 bit",
		q + "cx q[0], §q[0];":                  "different ones",
		q + "cx q, §q[1];":                     "different ones",
		q + "qubit[3] r; cx q, §r;":            "size 3",
		q + "§cx q[0];":                        "takes 2 qubits",
		q + "§rz q[0];":                        "takes 1 angle",
		q + "rz(§1/2*pi) q[0];":                "drops the remainder",
		q + "rz(§1.0/0) q[0];":                 "finite",
		q + "rz(§1e999) q[0];":                 "finite",
		q + "rz(2§^3) q[0];":                   "2**3",
		q + "rz(§theta) q[0];":                 "no constant",
		q + "rz(§sine(1)) q[0];":               "did you mean sin?",
		q + "const uint n = §-1;":              "does not fit",
		q + "qubit §q;":                        "already declared",
		q + "qubit[§0] r;":                     "1 or more",
		q + "§qubit[99999999999] r;":           "limit of",
		q + "h §$0;":                           "mixed",
		"h $0; §qubit q;":                      "mixed",
		q + "c = measure q; h §q[0];":          "measured",
		q + "h q; §reset q[0];":                "reset after",
		q + "§if (c[0]) x q;":                  "fixed circuit",
		q + "for int i in [0:1] { §while (1) ": "fixed circuit",
		q + "§#pragma noise":                   "pragma",
		q + "§input float t;":                  "const float",
		q + "for int i in [0:1] §qubit r;":     "inside a loop",
		q + "for int i in [§0:] h q;":          "both ends",
		q + "gate g a { §g a; }":               "calls itself",
		q + "gate g a { h §q[0]; }":            "its own qubit arguments",
		q + "gate g a { §reset a; }":           "only gates",
		q + "gate g(a) §a {}":                  "already has",
		q + "gate g a {} gate §g a {}":         "already defined",
		q + "§ctrl(9999999999) @ x q;":         "more controls",
		q + "§pow @ x q;":                      "exponent",
		q + "pow(0.5) @ §swap q[0], q[1];":     "not whole",

		q + "§for int i in [0:999999999999] h q;":               "--max-gates",
		q + "§for int i in [0:999999999999] {}":                 "yield no gates",
		q + "gate g a { h a; } §pow(1e300) @ g q[0];":           "--max-gates",
		q + doubling(2000, "h a;") + "§g2000 q[0];":             "--max-gates",
		q + doubling(90, "") + "§g90 q[0];":                     "yield no gates",
		q + "rz(" + strings.Repeat("(", 1e6):                    "nesting",
		q + "rz(" + strings.Repeat("-", 1e6) + "1) q;":          "nesting",
		q + "rz(" + strings.Repeat("1**", 1e5) + "1) q;":        "nesting",
		q + strings.Repeat("for int i in [0:1] ", 1e3) + "h q;": "nesting",
	} {
		_, err := Read(t.Context(), unmarked(marked), testLimit)
		wantFault(t, err, marked, message)
	}
}

func TestUnitaryRefusesMeasureAndReset(t *testing.T) {
	for marked, message := range map[string]string{
		"qubit q; bit c; §c = measure q;": "cannot measure",
		"qubit q; §bit c = measure q;":    "cannot measure",
		"qubit q; §reset q;":              "cannot reset",
	} {
		_, _, err := ReadUnitary(t.Context(), unmarked(marked), testLimit)
		wantFault(t, err, marked, message)
	}
}

func TestUnitaryDoubtsADisputedPhase(t *testing.T) {
	for _, marked := range []string{
		"qubit[1] q; h q[0]; §U(1, 2, 3) q[0]; u3(1, 2, 3) q[0];",
		"qubit[2] q; ctrl @ §u3(1, 2, 3) q[0], q[1];",
		"gate g a { §u2(1, 2) a; } qubit q; g q;",
		"qubit q; u(1, 2, 3) q;",
		"gate u3(a, b, c) q { ry(a) q; } qubit q; u3(1, 2, 3) q;",
		"OPENQASM 2.0; qreg q[1]; U(1, 2, 3) q[0];",
	} {
		_, doubt, err := ReadUnitary(t.Context(), unmarked(marked), testLimit)
		switch {
		case err != nil || (doubt != nil) != strings.Contains(marked, "§"):
			t.Errorf("%s gives the doubt %v and the error %v", marked, doubt, err)
		case doubt != nil:
			wantFault(t, doubt, marked, "global phase")
		}
	}
}

func TestComplexArgumentsThatAGateReads(t *testing.T) {
	const marked = "gate g(a) x { for int i in [0:0] rx(a) x; } qubit[1] q; g(0.5§j) q[0];"
	_, err := Read(t.Context(), unmarked(marked), testLimit)
	wantFault(t, err, marked, "unexpected")
}

func TestLimitAndCancellation(t *testing.T) {
	src := source("qubit[1] q; h q[0]; h q[0]; h q[0];")
	if _, err := Read(t.Context(), src, 3); err != nil {
		t.Error(err)
	}
	_, err := Read(t.Context(), src, 2)
	wantFault(t, err, "", "limit of 2 gates")
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	if _, err := Read(ctx, src, 3); !errors.Is(err, context.Canceled) {
		t.Errorf("got %v", err)
	}
}

func flatText(qubits int, gates []ir.Gate) string {
	text := bytes.NewBufferString(fmt.Sprintf("OPENQASM 3.0;\nqubit[%d] q;\n", qubits))
	w := NewGateWriter(text, target.Portable)
	for _, g := range gates {
		w.Put(g)
	}
	_ = w.Flush() // a buffer cannot fail
	return text.String()
}

func TestScannerAgreesWithParser(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 2))
	pieces := strings.Split(" |\n|\r\n|;|,|(|)|[|]|-|+|.|e|E|_|0|7|q|$|$1|x|é|\u00A0|//|/**/|pi|@|U(1,2e-1,-.3) q[1];|measure q[0];|u3|gate h a {x a;}", "|")
	accepted := 0
	for round := range 3000 {
		text := flatText(3, gatetest.Random(rng, 3, 3))
		if round%4 == 0 {
			text = strings.NewReplacer("qubit[3] q;", "x $2;", "q[", "$", "]", "").Replace(text)
		}
		angle := []string{"pi", "-pi/2", "3*pi/4", "pi*-0.25", "-1.5*pi"}[round%5]
		if round%3 == 0 {
			text += fmt.Sprintf("gate g(t) a, b { rz(%s) a; cx a, b; ry(t) b; }\ng(%[1]s) q[0], q[1];", angle)
			if round%4 == 0 {
				text = strings.ReplaceAll(text, "q[0], q[1]", "$0, $1")
			}
		}
		for range rng.IntN(3) {
			at := 20 + rng.IntN(len(text)-20)
			text = text[:at] + pieces[rng.IntN(len(pieces))] + text[at+rng.IntN(2):]
		}
		fast, fastErr := newReader(t.Context(), source(text), testLimit).read()
		r := newReader(t.Context(), source(text), testLimit)
		r.parserOnly = true
		slow, slowErr := r.read()
		if diff := cmp.Diff(slow, fast); diff != "" || fmt.Sprint(fastErr) != fmt.Sprint(slowErr) {
			t.Fatalf("%q\n%v\n%v\n%s", text, fastErr, slowErr, diff)
		}
		if fastErr == nil {
			accepted++
		}
	}
	if accepted < 1000 || accepted > 2500 {
		t.Errorf("%d texts were sound, which tests one side too little", accepted)
	}
}

func TestIsProgram(t *testing.T) {
	for text, want := range map[string]bool{
		"OPENQASM 3.0;": true, "\uFEFF\r\n// a\n/* b */ OPENQASM 2.0;": true,
		"": false, "# OPENQASM": false, "OPENQASMx": false, "emit identity(2)": false,
	} {
		if IsProgram(text) != want {
			t.Errorf("IsProgram(%q) is not %v", text, want)
		}
	}
}

// benchmarkGates is like a compiled program: rotations at full precision, and cx.
func benchmarkGates() []ir.Gate {
	rng := rand.New(rand.NewPCG(3, 4))
	gates := gatetest.Random(rng, 20, 100_000, ir.CX, ir.CX, ir.RZ, ir.RY)
	for i := range gates {
		if gates[i].Kind != ir.CX {
			gates[i].Angle = 2 * rng.Float64()
		}
	}
	return gates
}

func BenchmarkRead100kGates(b *testing.B) {
	src := source(flatText(20, benchmarkGates()))
	for _, parserOnly := range []bool{false, true} {
		b.Run(fmt.Sprint("parserOnly=", parserOnly), func(b *testing.B) {
			b.SetBytes(int64(len(src.Text)))
			for b.Loop() {
				r := newReader(b.Context(), src, testLimit)
				r.parserOnly = parserOnly
				if _, err := r.read(); err != nil {
					b.Fatal(err)
				}
			}
		})
	}
}

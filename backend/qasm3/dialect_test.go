package qasm3

import (
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"example.com/circ2qasm/internal/diag"
	"example.com/circ2qasm/internal/gatetest"
	"example.com/circ2qasm/ir"
	"example.com/circ2qasm/ir/target"
)

func readDialect(t *testing.T, text string) *ir.Program {
	t.Helper()
	p, err := Read(t.Context(), &diag.Source{Name: "test.qasm", Text: text}, 1000)
	if err != nil {
		t.Fatal(err)
	}
	return p
}

func TestDialectsAreReadBackGateForGate(t *testing.T) {
	for dialect, kinds := range map[*target.Target][]ir.Kind{
		target.IBM:            {ir.RZ, ir.SX, ir.X, ir.CZ, ir.ECR, ir.RZZ},
		target.Braket:         {ir.CX, ir.Sdg, ir.Tdg, ir.SX, ir.RY},
		target.BraketVerbatim: {ir.GPI, ir.GPI2, ir.RZZ},
	} {
		gates := gatetest.Random(rand.New(rand.NewPCG(1, 2)), 2, 50, kinds...)
		var body, text strings.Builder
		w := NewGateWriter(&body, dialect)
		for _, g := range gates {
			w.Put(g)
		}
		if err := w.Flush(); err != nil {
			t.Fatal(err)
		}
		if err := w.WriteProgram(&text, sampleManifest(), strings.NewReader(body.String()), true); err != nil {
			t.Fatal(err)
		}
		got := readDialect(t, text.String()).Gates
		sameRow := func(a, b ir.Gate) bool { return a.Kind == b.Kind && a.Q == b.Q }
		if !slices.EqualFunc(got, gates, sameRow) || gatetest.Distance(gatetest.Unitary(2, got...), gatetest.Unitary(2, gates...)) > 1e-13 {
			t.Errorf("%s comes back as %v from\n%s", dialect.Name, got, &text)
		}
	}
}

func TestVendorGatesMeanWhatTheirTextSays(t *testing.T) {
	g, r := ir.NewGate, ir.NewRotation
	renamed := strings.NewReplacer("ecr", "mine", "rzz", "mine")
	for text, want := range map[string][]ir.Gate{
		renamed.Replace(definitions[ir.ECR]) + "mine $0, $1;":            {g(ir.ECR, 0, 1)},
		renamed.Replace(definitions[ir.RZZ]) + "mine(pi/8) $0, $1;":      {r(ir.RZZ, 0.125, 0, 1)},
		"gate ecr a, b { cx a, b; } ecr $0, $1;":                         {g(ir.CX, 0, 1)},
		"gate cx a, b {}" + definitions[ir.RZZ] + "rzz(pi/8) $0, $1;":    {r(ir.RZ, 0.125, 1)},
		"pow(3) @ gpi2(pi/8) $1;":                                        {r(ir.GPI2, 1.125, 1), r(ir.GPhase, 1)},
		"inv @ gpi(pi/8) $1;":                                            {r(ir.GPI, 0.125, 1)},
		verbatimPragma + "\r\nbox{ zz(pi/8) $0, $1; } si $0; // the end": {r(ir.RZZ, 0.125, 0, 1), g(ir.Sdg, 0)},
	} {
		if d := gatetest.Distance(gatetest.OfProgram(readDialect(t, text)), gatetest.Unitary(2, want...)); d > 1e-14 {
			t.Errorf("%s is off by %g", text, d)
		}
	}
}

func TestFaultsOfDialects(t *testing.T) {
	for text, want := range map[string]string{
		verbatimPragma + "\ngpi(0.0) $0;":        "1:1: this pragma needs a box",
		verbatimPragma + "\nbox { gpi(0.0) $0;":  "1:1: this box is never closed",
		`include "stdgates.inc"; cnot $0, $1;`:   `there is no gate "cnot"`,
		"pow(0.5) @ zz(1.0) $0, $1;":             "a power that is not whole",
		"#pragma braket noise bit_flip(0.1) $0;": "not supported",
	} {
		if _, err := Read(t.Context(), &diag.Source{Text: text}, 1000); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s gives %v, want %s", text, err, want)
		}
	}
}

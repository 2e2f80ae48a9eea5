package compiler_test

import (
	"encoding/json"
	"math"
	"math/cmplx"
	"regexp"
	"strings"
	"testing"

	"example.com/circ2qasm/compiler"
)

// rules has for each target a pattern of all that its consumer takes, comments aside.
var rules = func() map[string]string {
	expand := strings.NewReplacer("ANGLE", `\([0-6]\.\d+\)`, "TURNS", `0(\.\d+)?`, "Q", `q\[\d+\]`, "P", `\$\d+`).Replace
	version, bits := `OPENQASM 3\.0;\n`, `(bit\[\d+\] c;\n)?`
	flat := func(named, twoQubit string) string {
		return expand(`qubit\[\d+\] q;\n` + bits + `(((x|y|z|h|s|t|` + named + `|r[xyz]ANGLE) Q|` + twoQubit + ` Q, Q);\n)*(c\[\d+\] = measure Q;\n)*`)
	}
	return map[string]string{
		"ionq":   version + `include "stdgates\.inc";\n` + flat("sdg|tdg|sx", "cx"),
		"braket": version + flat("si|ti|v", "cnot"),
		"braket-verbatim": version + bits +
			expand(`#pragma braket verbatim\nbox \{\n((gpi2?ANGLE P|zz\([01]\.\d+\) P, P);\n)+\}\n(c\[\d+\] = measure P;\n)*`),
		"ionq-native": expand(`\{"gateset": "native", "qubits": \d+, "circuit": \[` +
			`(\n\{"gate": ("gpi2?", "target": \d+, "phase": TURNS|"zz", "targets": \[\d+, \d+\], "angle": 0\.(25|([01]|2[0-4])\d*|2))\},?)*\n\]\}\n`),
	}
}()

func TestEachTextFitsItsTarget(t *testing.T) {
	comment := regexp.MustCompile(`(?m)^//.*\n`)
	for name, rule := range rules {
		fits := regexp.MustCompile(`^` + rule + `$`)
		for spec, controlled := range map[string]bool{
			"circulant(row=[2, 1, 0, 1]) * basis(0)":                         false,
			"toeplitz(column=[1, 2+3i, 4-1i])":                               true,
			"circulant(size=2^10, diagonals={0: 2, 1: -1, -1: -1})":          false,
			"evolve(circulant(size=16, diagonals={1: 1, -1: 1}), time=-2.5)": false,
			"-1i * identity(4)":                                              false,
			"identity(4) * basis(1)":                                         false,
		} {
			opts := compiler.Options{Target: name, Controlled: controlled}
			text := compileText(t, spec, opts)
			if !fits.MatchString(comment.ReplaceAllString(text, "")) || name == "ionq-native" && !json.Valid([]byte(text)) {
				t.Errorf("%s does not fit %s:\n%.2000s", spec, name, text)
			}
			if verdict, err := compiler.Verify(t.Context(), expression(spec), nil, opts); err != nil || !verdict.OK {
				t.Errorf("%s on %s: %+v, %v", spec, name, verdict, err)
			}
		}
	}
}

// One qubit meets a thousand gates here, so any drift in what is carried along on it shows.
func TestLongMultiplexorInNativeGates(t *testing.T) {
	spec := expression("circulant(row=[sin(j^2) for j in 0..1023]) * basis(1)")
	for _, name := range []string{"ionq-native", "braket-verbatim"} {
		if verdict, err := compiler.Verify(t.Context(), spec, nil, compiler.Options{Target: name}); err != nil || !verdict.OK {
			t.Errorf("%s: %+v, %v", name, verdict, err)
		}
	}
}

func TestEveryTargetGivesTheSameVector(t *testing.T) {
	for _, name := range compiler.Targets() {
		opts := compiler.Options{Target: name}
		if name == "ibm" {
			file, err := compiler.DeviceFile("ibm_brussels")
			if err != nil {
				t.Fatal(err)
			}
			if opts.Device, err = compiler.ReadDevice(file); err != nil {
				t.Fatal(err)
			}
		}
		outcome, err := compiler.Run(t.Context(), expression("circulant(row=[2, 1, 0, 1]) * basis(0)"), opts)
		if err != nil {
			t.Fatal(name, err)
		}
		vector, err := outcome.Vector()
		if err != nil {
			t.Fatal(name, err)
		}
		for i, want := range []complex128{2, 1, 0, 1} {
			if !(cmplx.Abs(vector.Values[i]-want) < 1e-12) {
				t.Errorf("%s gives %v", name, vector.Values)
			}
		}
	}
}

func TestForteHasThirtySixQubits(t *testing.T) {
	ring := func(bits string) compiler.Spec {
		return expression("circulant(size=2^" + bits + ", diagonals={0: 2, 1: -1, -1: -1})")
	}
	wide, err := compiler.Estimate(t.Context(), ring("30"), compiler.Options{})
	if err != nil || wide.Qubits <= 36 || wide.EstimatedFidelity != nil {
		t.Fatalf("got %+v, %v", wide, err)
	}
	for name := range rules {
		cost, err := compiler.Estimate(t.Context(), ring("30"), compiler.Options{Target: name, MaxQubits: 100})
		if err != nil || cost.Qubits > 36 {
			t.Fatalf("%s: got %+v, %v", name, cost, err)
		}
		two, one := float64(cost.Counts.TwoQubit.Int64()), float64(cost.Counts.OneQubit.Int64())
		gates := math.Pow(0.9925, two) * math.Pow(0.9999, one)
		if f := *cost.EstimatedFidelity; f > gates || f < gates*math.Pow(0.9955, 36) || !strings.Contains(strings.Join(cost.Warnings, ""), "noise would drown") {
			t.Errorf("%s: a fidelity of %g, with %q", name, f, cost.Warnings)
		}
		_, err = compiler.Compile(t.Context(), ring("40"), compiler.Options{Target: name})
		if err == nil || !strings.Contains(err.Error(), "takes 41 qubits, and IonQ Forte has 36") {
			t.Errorf("%s: got %v", name, err)
		}
	}
}

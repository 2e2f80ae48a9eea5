package main

import (
	"encoding/json"
	"math"
	"math/cmplx"
	"os/exec"
	"strings"
	"testing"
)

// The files in testdata/format1 are as version 0.1.0 wrote them, and stand for those that users have kept.
// Nothing renews them: when this test fails, it is the reader that must change.
var format1 = []struct{ spec, program string }{
	{"operator.circ", "operator.qasm"},
	{"operator.circ", "controlled.qasm"},
	{"operator.circ", "paper.qasm"},
	{"state.circ", "state.qasm"},
	{"state.circ", "readable.qasm"},
	{"state.circ", "ibm.qasm"},
	{"state.circ", "ionq.qasm"},
	{"state.circ", "ionq-native.json"},
	{"state.circ", "braket.qasm"},
	{"state.circ", "braket-verbatim.qasm"},
}

// storedVector is the product in state.circ, worked out by hand.
var storedVector = []complex128{5 + 2i, 3 - 3i, -8 + 1i}

type answer struct {
	OK         bool
	Qubits     int
	Vector     [][2]float64
	Magnitudes []float64
}

func askOfFormat1(t *testing.T, args ...string) (got answer) {
	t.Helper()
	var stderr strings.Builder
	cmd := exec.CommandContext(t.Context(), "circ2qasm", append(args, "--json")...)
	cmd.Dir, cmd.Stderr = "testdata/format1", &stderr
	output, err := cmd.Output()
	if err == nil {
		err = json.Unmarshal(output, &got)
	}
	if err != nil {
		t.Fatalf("%v: %v\n%s%s", args, err, output, stderr.String())
	}
	return got
}

func TestFormat1(t *testing.T) {
	for _, spec := range []string{"operator.circ", "state.circ"} {
		if !askOfFormat1(t, "verify", spec).OK {
			t.Errorf("%s no longer compiles to a right program", spec)
		}
	}
	for _, stored := range format1 {
		name, ending, _ := strings.Cut(stored.program, ".")
		t.Run(name+"/manifest apart", func(t *testing.T) {
			checkStored(t, stored.spec, stored.program, name+".counts.json", "--manifest", name+".manifest.json")
		})
		if ending == "qasm" {
			t.Run(name+"/alone", func(t *testing.T) { checkStored(t, stored.spec, stored.program, name+".counts.json") })
		}
	}
}

func checkStored(t *testing.T, spec, program, counts string, flags ...string) {
	t.Helper()
	t.Parallel()
	ask := func(args ...string) answer { return askOfFormat1(t, append(args, flags...)...) }
	if !ask("verify", spec, program).OK {
		t.Error("it no longer verifies")
	}
	ran := ask("run", program)
	if ran.Qubits == 0 {
		t.Error("it ran on no qubits")
	}
	if spec != "state.circ" {
		return
	}
	decoded := ask("decode", program, counts)
	if len(ran.Vector) != len(storedVector) || len(decoded.Magnitudes) != len(storedVector) {
		t.Fatalf("ran to %v and decoded to %v, want %v", ran.Vector, decoded.Magnitudes, storedVector)
	}
	const sampling = 0.05 // several standard errors of the 10^6 stored shots
	for i, want := range storedVector {
		if got := complex(ran.Vector[i][0], ran.Vector[i][1]); cmplx.Abs(got-want) > 1e-9 {
			t.Errorf("entry %d ran to %v, want %v", i, got, want)
		}
		if got := decoded.Magnitudes[i]; math.Abs(got-cmplx.Abs(want)) > sampling {
			t.Errorf("entry %d decoded to %v, want %v", i, got, cmplx.Abs(want))
		}
	}
}

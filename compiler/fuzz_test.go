package compiler

import (
	"errors"
	"math"
	"slices"
	"testing"
)

// FuzzReadProgram covers OpenQASM, IonQ's JSON, and a manifest in comments or in a file of its own.
func FuzzReadProgram(f *testing.F) {
	for _, target := range []string{"portable", "readable", "ionq-native", "braket-verbatim"} {
		spec := Spec{Source: Source{Text: "circulant(row=[1, 2]) * basis(0)"}, Expression: true}
		program, err := Compile(f.Context(), spec, Options{Target: target})
		if err != nil {
			f.Fatal(err)
		}
		text, err := program.text()
		if err = errors.Join(err, program.Close()); err != nil {
			f.Fatal(err)
		}
		if text.Manifest == nil {
			text.Manifest = &Source{}
		}
		f.Add(text.Text, text.Manifest.Text)
	}
	f.Add("OPENQASM 2.0;\ninclude \"qelib1.inc\";\ngate g(t) a, b { u3(t, -pi/2, sin(t)^2) a; CX a, b; }\nqreg q[2]; creg c[2];\ng(0.5) q[0], q[1]; barrier q; measure q -> c;", "")
	f.Add("OPENQASM 3;\nconst int n = 3; qubit[n] q; let r = q[0:1];\nfor int i in [0:n-2] { negctrl @ inv @ pow(2) @ rz(tau/2**i) q[i], q[i+1]; }\nh r; gphase(1e-3); cx q[{0, 1}], q[-1];", "")
	f.Add("OPENQASM 3;\ngate g(t) a, b { rz(-3*pi/4) a; /* } */ cx a, b; for int i in [0:1] { ry(t) b; } }\ngate k a, b { g(pi*0.5) b, a; }\nqubit[2] q; k q[0], q[1];", "")
	f.Fuzz(func(t *testing.T, text, manifest string) {
		const maxGates = 2000
		q := QASM{Source: Source{Text: text}}
		if manifest != "" {
			q.Manifest = &Source{Text: manifest}
		}
		p, err := q.read(t.Context(), Options{MaxGates: maxGates})
		if err != nil {
			if fault, ok := errors.AsType[*Error](err); !ok || fault.Pos.Source == nil || fault.Error() == "" {
				t.Errorf("%v has no position", err)
			}
			return
		}
		if len(p.Gates) > maxGates {
			t.Errorf("%d gates passed the limit", len(p.Gates))
		}
		for i, g := range p.Gates {
			qubits := slices.Clone(g.Q[:g.Arity()])
			for _, control := range p.Controls[i] {
				qubits = append(qubits, int32(control.Qubit))
			}
			slices.Sort(qubits)
			outside := func(q int32) bool { return q < 0 || int(q) >= p.Qubits }
			if slices.ContainsFunc(qubits, outside) || len(qubits) != len(slices.Compact(qubits)) || math.IsNaN(g.Angle) || math.IsInf(g.Angle, 0) {
				t.Errorf("%v with the controls %v is no gate on %d qubits", g, p.Controls[i], p.Qubits)
			}
		}
	})
}

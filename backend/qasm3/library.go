package qasm3

import (
	"math"
	"sync"

	"example.com/circ2qasm/grammar/qasm"
	"example.com/circ2qasm/internal/diag"
	"example.com/circ2qasm/ir"
)

// gate is a row of the gate table, or else has a body.
type gate struct {
	angles, qubits int
	kind           ir.Kind
	body           *block
	ignoresAngles  bool // its body never reads them
	extent
}

func rowGate(kind ir.Kind) *gate {
	g := &gate{qubits: kind.Row().Qubits, kind: kind, extent: extent{gates: 1}}
	if kind.Row().HasAngle {
		g.angles = 1
	}
	return g
}

// primitives holds the rows of the gate table that OpenQASM knows, under all their names.
var primitives = func() map[string]*gate {
	gates := map[string]*gate{}
	for kind := range ir.NumKinds {
		if row := kind.Row(); row.Standard || kind == ir.SXdg {
			gates[row.Name] = rowGate(kind)
		}
	}
	for alias, name := range map[string]string{"CX": "cx", "phase": "p", "u1": "p", "cphase": "cp", "cu1": "cp"} {
		gates[alias] = gates[name]
	}
	return gates
}()

// withControl holds the row that is a kind under one control, or GPhase if there is none.
var withControl = func() (kinds [ir.NumKinds]ir.Kind) {
	for kind := range ir.NumKinds {
		if g := primitives["c"+kind.String()]; g != nil {
			kinds[kind] = g.kind
		}
	}
	kinds[ir.GPhase] = ir.P
	return kinds
}()

// primitive returns the row of the gate table, applied.
func (g *gate) primitive(angles []number, qubits []int) ir.Gate {
	if g.angles == 0 {
		return ir.NewGate(g.kind, qubits...)
	}
	return ir.NewRotation(g.kind, halfTurns(angles[0].value), qubits...)
}

// halfTurns converts radians to units of pi. Division alone would lose the last digits of a large angle.
func halfTurns(radians float64) float64 {
	if math.Abs(radians) > 4*math.Pi {
		radians = 2 * math.Atan2(math.Sincos(radians/2))
	}
	return radians / math.Pi
}

// commonGates has the rest of stdgates.inc and qelib1.inc that both versions agree on.
// Here u is the general one-qubit gate with a real first entry.
const commonGates = `
gate id a {}
gate u0(length) a {}
gate u(theta, phi, lambda) a { p(lambda) a; ry(theta) a; p(phi) a; }
gate cu3(theta, phi, lambda) c, a { ctrl @ u(theta, phi, lambda) c, a; }
gate cu(theta, phi, lambda, gamma) c, a { p(gamma) c; cu3(theta, phi, lambda) c, a; }
gate csx c, a { ctrl @ sx c, a; }
gate rzz(theta) a, b { cx a, b; rz(theta) b; cx a, b; }
gate rxx(theta) a, b { cx a, b; rx(theta) a; cx a, b; }
gate c3x c, d, e, a { ctrl @ ccx c, d, e, a; }
gate c4x c, d, e, f, a { ctrl(2) @ ccx c, d, e, f, a; }
gate c3sqrtx c, d, e, a { ctrl(3) @ sx c, d, e, a; }
gate rccx c, d, a { ctrl @ negctrl @ z c, d, a; ctrl @ cy c, d, a; }
gate rc3x c, d, e, a { ctrl(2) @ negctrl @ rz(-pi) c, d, e, a; ctrl(3) @ ry(-pi) c, d, e, a; }
`

// version3Gates has the phases that the OpenQASM 3 specification gives.
const version3Gates = `
gate U(theta, phi, lambda) a { u(theta, phi, lambda) a; gphase(theta/2); }
gate u3(theta, phi, lambda) a { rz(lambda) a; ry(theta) a; rz(phi) a; }
gate u2(phi, lambda) a { u3(pi/2, phi, lambda) a; }
`

// disputedGates are those of version3Gates, which Qiskit and Cirq read and write as in version2Gates.
var disputedGates = []string{"U", "u3", "u2"}

// version2Gates has the phases that Qiskit gives, since OpenQASM 2 leaves them open.
const version2Gates = `
gate U(theta, phi, lambda) a { u(theta, phi, lambda) a; }
gate u3(theta, phi, lambda) a { u(theta, phi, lambda) a; }
gate u2(phi, lambda) a { u(pi/2, phi, lambda) a; }
`

// The libraries are parsed when a program first needs more than the gate table.
var (
	version3Library = sync.OnceValue(func() map[string]*gate { return parseLibrary(commonGates + version3Gates) })
	version2Library = sync.OnceValue(func() map[string]*gate { return parseLibrary(commonGates + version2Gates) })
)

func parseLibrary(text string) map[string]*gate {
	src := &diag.Source{Name: "<standard gates>", Text: text}
	s, p, rest := newScope(src, func() map[string]*gate { return nil }), newParser(src), scanner{text: text}
	for rest.skipBlank(); rest.at < len(text); rest.skipBlank() {
		var tree qasm.IStatementContext
		tree, rest.at = p.statement(rest.at, false)
		s.define(tree.(*qasm.DefinitionContext), p, &rest)
	}
	return s.gates
}

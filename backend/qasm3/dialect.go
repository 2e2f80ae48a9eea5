package qasm3

import (
	"strings"

	"example.com/circ2qasm/internal/diag"
	"example.com/circ2qasm/ir"
	"example.com/circ2qasm/ir/target"
)

const verbatimPragma = "#pragma braket verbatim"

// definitions has the gates of IBM's machines that stdgates.inc lacks, global phase included.
var definitions = [ir.NumKinds]string{
	ir.ECR: "gate ecr a, b { s a; sx b; cx a, b; x a; gphase(-0.7853981633974483); }",
	ir.RZZ: "gate rzz(p0) a, b { cx a, b; rz(p0) b; cx a, b; }",
}

// braketNames has Braket's built-in gates, where stdgates.inc has no such name.
var braketNames = [ir.NumKinds]string{
	ir.CX: "cnot", ir.Sdg: "si", ir.Tdg: "ti", ir.SX: "v", ir.SXdg: "vi", ir.P: "phaseshift", ir.CP: "cphaseshift",
	ir.CCX: "ccnot", ir.ECR: "ecr", ir.RZZ: "zz", ir.GPI: "gpi", ir.GPI2: "gpi2",
}

// ownName is what a dialect calls a gate, or "" where it goes by stdgates.inc.
func ownName(dialect *target.Target, kind ir.Kind) string {
	switch {
	case dialect.Syntax == target.Amazon:
		return braketNames[kind]
	case dialect.Routed && definitions[kind] != "":
		return kind.String()
	}
	return ""
}

// braketGates are known to a program that includes no file.
var braketGates = func() map[string]*gate {
	gates := map[string]*gate{}
	for kind, name := range braketNames {
		if name != "" {
			gates[name] = rowGate(ir.Kind(kind))
		}
	}
	return gates
}()

// definedRow returns the row of the gate table that a definition spells out as we do, or nil.
// Any other definition means what its body says, whatever its name.
func definedRow(text string) *gate {
	for kind, definition := range definitions {
		if definition != "" && sameTokens(text, definition) {
			return rowGate(ir.Kind(kind))
		}
	}
	return nil
}

func sameTokens(a, b string) bool {
	first, second := scanner{text: a}, scanner{text: b}
	for {
		if x := first.token(); x != second.token() {
			return false
		} else if x == "" {
			return true
		}
	}
}

// verbatimBox moves past the start or the end of Braket's verbatim box, which changes no gate.
func (r *reader) verbatimBox(s *scanner) bool {
	if r.box != nil && s.peek() == '}' {
		r.box = nil
		return s.take('}')
	}
	if s.peek() != '#' || r.box != nil {
		return false
	}
	rest := *s
	if rest.skipLine(); strings.Join(strings.Fields(s.text[s.at:rest.at]), " ") != verbatimPragma {
		return false
	}
	if rest.skipBlank(); rest.word() != "box" || !rest.take('{') {
		fail(diag.Errorf(r.statement, "this pragma needs a box after it").Hintf("put the gates in box { ... }, starting on the next line"))
	}
	r.box, *s = new(r.statement), rest
	return true
}

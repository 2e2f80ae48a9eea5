package ionq

import (
	"context"
	"maps"
	"math"
	"slices"
	"strings"

	"example.com/circ2qasm/internal/diag"
	"example.com/circ2qasm/internal/jsontext"
	"example.com/circ2qasm/ir"
)

const (
	maxQubits = 1 << 20
	inputHint = "use the file that compile --target ionq-native wrote"
)

// IsProgram reports whether a text is JSON that has a circuit. No spec starts with a brace.
func IsProgram(text string) bool {
	return strings.HasPrefix(strings.TrimLeft(text, "\uFEFF \t\r\n"), "{") && strings.Contains(text, `"circuit"`)
}

// Read reads an input of at most maxGates native gates, or a whole job that has one.
func Read(ctx context.Context, src *diag.Source, maxGates int64) (*ir.Program, error) {
	input, fault := jsontext.Parse(src)
	if fault != nil {
		return nil, fault.Hintf(inputHint)
	}
	fields, err := input.Fields()
	if inner := fields["input"]; inner.IsObject() {
		input = inner
		fields, err = input.Fields()
	}
	if err != nil {
		return nil, err
	}
	gateset, _ := fields["gateset"].Quoted()
	qubits, ok := fields["qubits"].Whole(maxQubits)
	if gateset != "native" || !ok || qubits == 0 || !fields["circuit"].IsList() {
		return nil, diag.Errorf(input.Pos, `an IonQ input needs "gateset": "native", "qubits" from 1 to %d, and a list as its "circuit"`, maxQubits).
			Hintf(inputHint)
	}
	p := &ir.Program{Qubits: int(qubits)}
	for entry := range fields["circuit"].Items() {
		if int64(len(p.Gates)) == maxGates {
			return nil, diag.Errorf(entry.Pos, "the program is past the limit of %d gates", maxGates).Hintf("raise --max-gates")
		}
		g, err := readGate(entry, qubits)
		if err != nil {
			return nil, err
		}
		if p.Gates = append(p.Gates, g); ctx.Err() != nil {
			return nil, ctx.Err()
		}
	}
	return p, nil
}

// forms has for each gate its row of the gate table and its keys, in alphabetical order.
var forms = map[string]struct {
	kind  ir.Kind
	angle string
	keys  []string
}{
	"gpi":  {ir.GPI, "phase", []string{"gate", "phase", "target"}},
	"gpi2": {ir.GPI2, "phase", []string{"gate", "phase", "target"}},
	"zz":   {ir.RZZ, "angle", []string{"angle", "gate", "targets"}},
}

func readGate(entry jsontext.Value, qubits int64) (g ir.Gate, err error) {
	fields, err := entry.Fields()
	if err != nil {
		return g, err
	}
	name, _ := fields["gate"].Quoted()
	form, known := forms[name]
	turns, ok := fields[form.angle].Number()
	operands := []jsontext.Value{fields["target"]}
	if form.kind == ir.RZZ {
		operands = slices.Collect(fields["targets"].Items())
	}
	if !known || !ok || len(operands) != form.kind.Row().Qubits || !slices.Equal(slices.Sorted(maps.Keys(fields)), form.keys) {
		return g, diag.Errorf(entry.Pos, "this is not a native gate of IonQ's Forte").
			Hintf(`write gpi and gpi2 as {"gate": "gpi", "target": 0, "phase": 0.5}, and zz as {"gate": "zz", "targets": [0, 1], "angle": 0.25}`)
	}
	g = ir.Gate{Kind: form.kind, Angle: 2 * math.Mod(turns, 2)}
	for i, operand := range operands {
		qubit, ok := operand.Whole(qubits - 1)
		if !ok {
			return g, diag.Errorf(operand.Pos, "the program has no such qubit").Hintf("its qubits are 0 to %d", qubits-1)
		}
		if g.Q[i] = int32(qubit); i > 0 && g.Q[i] == g.Q[0] {
			return g, diag.Errorf(operand.Pos, "the gate already acts on this qubit, and needs different ones")
		}
	}
	return g, nil
}

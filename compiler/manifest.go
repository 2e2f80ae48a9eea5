package compiler

import (
	"fmt"

	"example.com/circ2qasm/compiler/synth"
	"example.com/circ2qasm/internal/diag"
	"example.com/circ2qasm/ir"
	"example.com/circ2qasm/ir/operator"
	"example.com/circ2qasm/ir/target"
)

// newManifest fills in all that is known before the gates are.
func newManifest(root *operator.Common, plan *synth.Result, work int, dialect *target.Target, controlled bool) Manifest {
	system, own := root.Shape.Qubits(), plan.Op.Qubits()
	m := Manifest{
		Format:     ir.ManifestFormat,
		Generator:  "circ2qasm " + Version,
		Kind:       KindOperator,
		Target:     dialect.Name,
		Qubits:     own + work,
		Shape:      root.Shape,
		SystemIn:   ir.Span(0, system),
		SystemOut:  ir.Span(0, system),
		Flags:      ir.Span(own-plan.Flags, plan.Flags),
		Work:       ir.Span(own, work),
		Alpha:      plan.Alpha,
		ErrorBound: plan.Err,
		Norm:       plan.Norm,
		Assumed:    listOf(plan.Assumed),
		Methods:    listOf(plan.Methods),
	}
	if controlled {
		m.Control = &system
	}
	if root.State {
		m.Kind = KindState
		m.SuccessProbability = ir.Probability{Present: true, Value: plan.Success}
	}
	return m
}

// listOf returns a copy that is [] in JSON when empty, never null.
func listOf(items []string) []string { return append([]string{}, items...) }

// warnings lists what only the finished manifest can tell.
func warnings(m *Manifest, within float64) (found []string) {
	gates, norm := m.Counts.Gates(), m.Alpha
	if m.Norm != nil {
		norm = *m.Norm
	}
	if rounding := m.Alpha / norm * ir.Rounding(gates); rounding > within {
		found = append(found, fmt.Sprintf("rounding may add a relative error of %.3g, which is past the budget of %.3g", rounding, within))
	}
	if gates > diag.ManyGates {
		found = append(found, fmt.Sprintf("the program has %d gates, and other tools may be slow to read it", gates))
	}
	return found
}

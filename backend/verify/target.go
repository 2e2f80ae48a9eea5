package verify

import (
	"fmt"
	"slices"

	"example.com/circ2qasm/internal/diag"
	"example.com/circ2qasm/ir"
	"example.com/circ2qasm/ir/target"
)

// The gates that a provider takes. A global phase is no gate that it would have to run.
var (
	nativeGates = []ir.Kind{ir.GPhase, ir.GPI, ir.GPI2, ir.RZZ}
	commonGates = []ir.Kind{ir.GPhase, ir.X, ir.Y, ir.Z, ir.H, ir.S, ir.Sdg, ir.T, ir.Tdg, ir.SX, ir.RX, ir.RY, ir.RZ, ir.CX, ir.Swap}
	targetGates = map[string][]ir.Kind{
		target.IBM.Name:            {ir.GPhase, ir.RZ, ir.SX, ir.X, ir.RX, ir.CZ, ir.ECR, ir.CX, ir.RZZ},
		target.IonQ.Name:           slices.Concat(commonGates, []ir.Kind{ir.P, ir.CY, ir.CZ}),
		target.Braket.Name:         slices.Concat(commonGates, []ir.Kind{ir.SXdg, ir.RZZ}),
		target.IonQNative.Name:     nativeGates,
		target.BraketVerbatim.Name: nativeGates,
	}
)

// CheckTarget holds a program to the gates of its manifest's target, and to a device, which may be nil.
// It reports the first gate that would be refused. The targets portable and readable take any gate that can be read.
//
// Without a device, one that the manifest names is looked up among the snapshots. The program may be for
// another day's calibration, so only what no calibration changes is then a fault, and the rest a warning.
func CheckTarget(p *ir.Program, device *target.Device) (faults, warnings []string) {
	name, calibrated := p.Manifest.Target, device != nil
	if calibrated {
		name = target.IBM.Name
	} else if file, ok := target.Snapshot(p.Manifest.Device); ok {
		device, _ = target.ReadDevice([]diag.Source{file}) // a test reads every snapshot
	}
	kinds := targetGates[name]
	if kinds != nil && p.Expanded {
		warnings = append(warnings, "the text has gates that are defined by others, so it is not held to the gates of "+name)
	}
	doubted := false
	for i, g := range p.Gates {
		var fault, doubt string
		if kinds != nil && !p.Expanded && (!slices.Contains(kinds, g.Kind) || p.Controls[i] != nil && name != target.IonQ.Name) {
			fault = "is not among those of the target " + name
		} else if device != nil {
			fault, doubt = misfit(device, g, p.Controls[i], !p.Expanded)
		}
		switch {
		case fault != "" || doubt != "" && calibrated:
			return []string{fmt.Sprintf("gate %d (%v) %s", i+1, g, fault+doubt)}, warnings
		case doubt != "" && !doubted:
			doubted = true
			warnings = append(warnings, fmt.Sprintf("gate %d (%v) %s, by the built-in snapshot; check your own calibration with --device FILE", i+1, g, doubt))
		}
	}
	return nil, warnings
}

// misfit says why a device cannot run a gate: a fault by how it is built, or a doubt by its calibration.
// Unless the gate stands in the text as it is, only its qubits count.
func misfit(d *target.Device, g ir.Gate, controls []ir.Control, written bool) (fault, doubt string) {
	var qubits []int
	for _, control := range controls {
		qubits = append(qubits, control.Qubit)
	}
	for _, q := range g.Q[:g.Arity()] {
		qubits = append(qubits, int(q))
	}
	switch {
	case slices.ContainsFunc(qubits, func(q int) bool { return q >= d.Qubits }):
		return fmt.Sprintf("is past the %d qubits of %s", d.Qubits, d.Name), ""
	case len(qubits) > 2 || len(qubits) == 2 && !d.Wired(qubits[0], qubits[1]):
		return "joins qubits that share no coupler on " + d.Name, ""
	case len(qubits) == 2 && !slices.Contains(d.Neighbours(qubits[0]), qubits[1]):
		return "", "uses a coupler that is dead on " + d.Name
	case !written:
	case g.Kind == ir.RX && !d.HasRX || g.Kind == ir.RZZ && !d.Allows(g.Kind, qubits[0], qubits[1]):
		return "", "is a fractional gate that " + d.Name + " does not offer there"
	case len(qubits) == 2 && !d.Allows(g.Kind, qubits[0], qubits[1]):
		if d.Allows(g.Kind, qubits[1], qubits[0]) {
			return "", "goes against the direction of its coupler on " + d.Name
		}
		return "is not the gate of its coupler on " + d.Name, ""
	}
	return "", ""
}

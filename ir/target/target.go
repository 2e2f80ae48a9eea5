// Package target describes the consumers of our programs, one row each.
//
// It is not offered to outside programs; use package compiler.
package target

import (
	"slices"
	"strings"

	"example.com/circ2qasm/internal/diag"
)

// Target is a dialect of output.
type Target struct {
	Name string
	// Folded targets keep ops as gate definitions, and are not simplified.
	Folded bool
	// Routed targets are compiled for the couplers and the basis of a device.
	Routed bool
	// Native targets have only IonQ's own gates: gpi, gpi2 and zz.
	Native bool

	Syntax Syntax
	// Physical qubits are written $0, and belong to no register.
	Physical bool
	// FirstBitLeft says that the provider's results have c[0] leftmost.
	FirstBitLeft bool

	// Machine is what runs the target's programs, where that is always the same. It is nil otherwise.
	Machine *Machine
	// MaxGates is the most gates that the provider is known to take in a job, or 0.
	MaxGates int64
	// MaxBytes is the longest request that the provider takes, or 0.
	MaxBytes int64
}

// Syntax is the form of a target's text.
type Syntax int

// The forms of text.
const (
	Standard Syntax = iota // OpenQASM 3 with stdgates.inc
	Amazon                 // OpenQASM 3 with Braket's built-in gates
	IonQJSON               // the input of an IonQ job, which has no room for a manifest
)

// The targets.
var (
	Portable   = &Target{Name: "portable"}
	Readable   = &Target{Name: "readable", Folded: true}
	IBM        = &Target{Name: "ibm", Routed: true, Physical: true}
	IonQ       = &Target{Name: "ionq", FirstBitLeft: true, Machine: Forte, MaxGates: ionqGates, MaxBytes: ionqBytes}
	IonQNative = &Target{
		Name: "ionq-native", Native: true, Syntax: IonQJSON,
		FirstBitLeft: true, Machine: Forte, MaxGates: ionqGates, MaxBytes: ionqBytes,
	}
	Braket         = &Target{Name: "braket", Syntax: Amazon, FirstBitLeft: true, Machine: Forte, MaxGates: braketGates}
	BraketVerbatim = &Target{
		Name: "braket-verbatim", Native: true, Syntax: Amazon, Physical: true,
		FirstBitLeft: true, Machine: Forte, MaxGates: braketGates,
	}
)

const (
	ionqGates   = 150_000
	ionqBytes   = 10_000_000
	braketGates = 2_000 // on demand; a reservation allows 5,000
)

var all = []*Target{Portable, Readable, IBM, IonQ, IonQNative, Braket, BraketVerbatim}

// Names lists the targets, the default first.
func Names() []string {
	names := make([]string, len(all))
	for i, t := range all {
		names[i] = t.Name
	}
	return names
}

// Named finds a target. The empty name is the default.
func Named(name string) (*Target, error) {
	names := Names()
	if name == "" {
		return all[0], nil
	}
	if at := slices.Index(names, name); at >= 0 {
		return all[at], nil
	}
	err := diag.Errorf(diag.Pos{}, "there is no target %q", name)
	if nearest := diag.Nearest(name, names); nearest != "" {
		return nil, err.Hintf("did you mean %s?", nearest)
	}
	return nil, err.Hintf("the targets are %s", strings.Join(names, ", "))
}

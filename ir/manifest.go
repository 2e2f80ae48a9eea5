package ir

import (
	"math/big"
	"slices"
)

// ManifestFormat is the version of the manifest that this release writes.
const ManifestFormat = 1

// The kinds of program.
const (
	KindOperator = "operator"
	KindState    = "state"
)

// Manifest says how to read a program: the result is
// Alpha * exp(i*GlobalPhase) * <flags and work 0| U |flags and work 0>.
// docs/commands.md describes each field.
type Manifest struct {
	Format    int        `json:"format"`
	Generator string     `json:"generator"`
	Kind      string     `json:"kind"`
	Target    string     `json:"target"`
	Device    string     `json:"device,omitempty"`
	Qubits    int        `json:"qubits"`
	Shape     []*big.Int `json:"shape"`

	SystemIn  []int `json:"system_in"`
	SystemOut []int `json:"system_out"`
	Flags     []int `json:"flags"`
	Work      []int `json:"work"`
	Control   *int  `json:"control,omitempty"`
	// On a device, qubits may start elsewhere than they end.
	ControlIn *int  `json:"control_in,omitempty"`
	FlagsIn   []int `json:"flags_in,omitempty"`

	Alpha       float64  `json:"alpha"`
	GlobalPhase float64  `json:"global_phase"` // radians
	ErrorBound  float64  `json:"error_bound"`
	Norm        *float64 `json:"norm"`
	Assumed     []string `json:"assumed"`

	// SuccessProbability is left out of an operator's manifest, and null in a state's where unknown.
	SuccessProbability Probability `json:"success_probability,omitzero"`

	Methods []string `json:"methods"`
	Counts  Counts   `json:"counts"`
}

// Named lists the qubits that the manifest names, some of them twice.
func (m *Manifest) Named() []int {
	qubits := slices.Concat(m.SystemIn, m.SystemOut, m.FlagsIn, m.Flags, m.Work)
	for _, control := range []*int{m.Control, m.ControlIn} {
		if control != nil {
			qubits = append(qubits, *control)
		}
	}
	return qubits
}

// Renumbered returns the manifest with each qubit q that starts called in[q], and each that ends out[q].
func (m *Manifest) Renumbered(in, out []int) Manifest {
	list := func(qubits, numbers []int) []int {
		qubits = slices.Clone(qubits)
		for i, q := range qubits {
			qubits[i] = numbers[q]
		}
		return qubits
	}
	one := func(qubit *int, numbers []int) *int {
		if qubit == nil {
			return nil
		}
		return new(numbers[*qubit])
	}
	r := *m
	r.SystemIn, r.FlagsIn, r.ControlIn = list(m.SystemIn, in), list(m.FlagsIn, in), one(m.ControlIn, in)
	r.SystemOut, r.Flags, r.Work, r.Control = list(m.SystemOut, out), list(m.Flags, out), list(m.Work, out), one(m.Control, out)
	return r
}

// Rounding is the error, over alpha, that floating point may add to a program of so many gates.
func Rounding(gates int64) float64 { return 1e-12 + 1e-15*float64(gates) }

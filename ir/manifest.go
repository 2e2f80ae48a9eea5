package ir

import "math/big"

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
	Qubits    int        `json:"qubits"`
	Shape     []*big.Int `json:"shape"`

	SystemIn  []int `json:"system_in"`
	SystemOut []int `json:"system_out"`
	Flags     []int `json:"flags"`
	Work      []int `json:"work"`
	Control   *int  `json:"control,omitempty"`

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

// Rounding is the error, over alpha, that floating point may add to a program of so many gates.
func Rounding(gates int64) float64 { return 1e-12 + 1e-15*float64(gates) }

package report

import "math/big"

// Roles divides the qubits by what they are for.
type Roles struct {
	System  int `json:"system"`
	Control int `json:"control"`
	Flags   int `json:"flags"`
	Work    int `json:"work"`
}

// Part is all the calls that one subroutine makes of another. Its figures are totals over the whole circuit,
// before simplification. Its Parts, if it has any, add up to it.
type Part struct {
	Name      string   `json:"name"`
	Calls     *big.Int `json:"calls"` // 0 for what is no subroutine: the caller's own gates, and its slivers
	TwoQubit  *big.Int `json:"two_qubit"`
	OneQubit  *big.Int `json:"one_qubit"`
	GateShare float64  `json:"gate_share"` // of all the circuit's gates, from 0 to 1
	Parts     []*Part  `json:"parts,omitempty"`
}

// Share is what one step of the spec adds to the error bound. A step's parts follow it, one Depth further in.
type Share struct {
	Step        string  `json:"step"`
	Description string  `json:"description"`
	Depth       int     `json:"depth"`
	Error       float64 `json:"error"` // without that of its parts, in the units of the result
	Share       float64 `json:"share"` // of the error bound, from 0 to 1
	WithParts   float64 `json:"share_with_parts"`
}

// Candidate is one way to build one step of the spec. One that was ruled out early has no figures.
type Candidate struct {
	Step        string   `json:"step"`
	Method      string   `json:"method"`
	Description string   `json:"description,omitempty"`
	TwoQubit    *big.Int `json:"two_qubit,omitempty"`
	Alpha       float64  `json:"alpha,omitempty"`
	Qubits      int      `json:"qubits,omitempty"`
	PerSuccess  float64  `json:"per_success,omitempty"` // 0 where it is past floating point
	Chosen      bool     `json:"chosen"`
	RuledOut    string   `json:"ruled_out,omitempty"`
}

// Diagram is the top level of a circuit.
type Diagram struct {
	Registers []Register `json:"registers"` // those of system, control, flags and work that have qubits
	Blocks    []Block    `json:"blocks"`    // in the order that they act
}

// Register is the qubits of one role.
type Register struct {
	Name   string `json:"name"`
	Qubits int    `json:"qubits"`
}

// Block is a call, or a run of plain gates, at the top level.
type Block struct {
	Name      string   `json:"name"`
	Repeats   *big.Int `json:"repeats"` // at least 1
	Adjoint   bool     `json:"adjoint"`
	Registers []string `json:"registers"` // the names of those that it touches, in the diagram's order
}

// Package report puts results before people and other programs: estimates of cost, tables and plots.
//
// It is not offered to outside programs; use package compiler.
package report

import (
	"fmt"
	"io"
	"math"
	"math/big"
	"strings"

	"example.com/circ2qasm/ir"
)

// DefaultFailureBudget is the chance that a fault-tolerant run may fail, where none is named.
const DefaultFailureBudget = 1e-3

// Estimate is what a circuit would cost. docs/commands.md describes its JSON.
type Estimate struct {
	Description string   `json:"description"`
	Qubits      int      `json:"qubits"`
	Alpha       float64  `json:"alpha"`
	ErrorBound  float64  `json:"error_bound"`
	Norm        *float64 `json:"norm"`
	Assumed     []string `json:"assumed"`

	SuccessProbability ir.Probability `json:"success_probability,omitzero"`

	Methods []string `json:"methods"`
	Counts  Counts   `json:"counts"`
	Exact   bool     `json:"exact"` // otherwise the counts are upper bounds

	// EstimatedFidelity is the chance that a run has no fault, where the target names a machine.
	EstimatedFidelity *float64 `json:"estimated_fidelity,omitempty"`

	Logical      Logical  `json:"logical"`
	TTotal       *big.Int `json:"t_total"`
	TPerRotation int      `json:"t_per_rotation"`
	TRule        string   `json:"t_rule"`

	Physical        *Physical `json:"physical"`
	PhysicalRefused string    `json:"physical_refused,omitempty"` // why Physical is nil

	QubitsByRole Roles    `json:"qubits_by_role"`
	OracleCalls  *big.Int `json:"oracle_calls"`
	// BestCaseSuccess is the least that an operator's chance of success can be on its best input.
	BestCaseSuccess *float64 `json:"best_case_success_probability,omitempty"`
	// ExpectedRepetitions is the runs per success: for an operator, on its best input. It is nil where unknown.
	ExpectedRepetitions *float64 `json:"expected_repetitions"`

	Breakdown  *Part       `json:"breakdown"`
	Budget     []Share     `json:"budget"`
	Candidates []Candidate `json:"candidates"`
	Diagram    Diagram     `json:"diagram"`

	Warnings []string `json:"warnings,omitempty"`
}

// Counts is [ir.Counts] for circuits too long to write.
type Counts struct {
	TwoQubit *big.Int `json:"two_qubit"`
	OneQubit *big.Int `json:"one_qubit"`
	Depth    *big.Int `json:"depth"`
}

// Logical is the LogicalCounts of Microsoft's resource estimator, which refuses any other field.
type Logical struct {
	Qubits        int      `json:"numQubits"`
	T             *big.Int `json:"tCount"`
	Rotations     *big.Int `json:"rotationCount"`
	RotationDepth *big.Int `json:"rotationDepth"`
	Toffoli       *big.Int `json:"cczCount"`
	CCiX          int      `json:"ccixCount"` // always 0: every Toffoli is counted as a ccz
	Measurements  int      `json:"measurementCount"`
}

const perToffoli = 4

// TotalT prices logical gates in T gates, by the model of Microsoft's estimator:
// a third of the failure budget goes to the synthesis of rotations, in equal shares.
func TotalT(t, toffolis, rotations *big.Int, failureBudget float64) (total *big.Int, perRotation int) {
	if rotations.Sign() > 0 {
		perRotation = int(math.Ceil(0.53*(log2(rotations)+math.Log2(3)-math.Log2(failureBudget)) + 4.86))
	}
	total = new(big.Int).Mul(toffolis, big.NewInt(perToffoli))
	return total.Add(total.Add(total, t), new(big.Int).Mul(rotations, big.NewInt(int64(perRotation)))), perRotation
}

// CountT sets TTotal from the logical counts, and states the rule.
func (e *Estimate) CountT(failureBudget float64) {
	l := &e.Logical
	e.TTotal, e.TPerRotation = TotalT(l.T, l.Toffoli, l.Rotations, failureBudget)
	e.TRule = fmt.Sprintf("a Toffoli is %d T, with an ancilla and a measurement", perToffoli)
	if l.Rotations.Sign() > 0 {
		e.TRule += fmt.Sprintf("; a rotation is %d T, for a failure budget of %g", e.TPerRotation, failureBudget)
	}
}

func log2(n *big.Int) float64 {
	var mantissa big.Float
	exponent := new(big.Float).SetInt(n).MantExp(&mantissa)
	fraction, _ := mantissa.Float64()
	return float64(exponent) + math.Log2(fraction)
}

// WriteText writes the estimate for a terminal.
func (e *Estimate) WriteText(w io.Writer) error {
	bound := "at most "
	if e.Exact {
		bound = ""
	}
	l := &e.Logical
	rows := [][]string{
		{"circuit", e.Description},
		{"methods", strings.Join(e.Methods, ", ")},
		{"qubits", e.qubitsInWords()},
		{"gates", fmt.Sprintf("%s%s two-qubit, %s one-qubit, depth %s", bound, Count(e.Counts.TwoQubit), Count(e.Counts.OneQubit), Count(e.Counts.Depth))},
		{"alpha", fmt.Sprintf("%.6g, with an error of at most %.3g", e.Alpha, e.ErrorBound)},
	}
	rows = append(rows, e.runRows()...)
	if e.EstimatedFidelity != nil {
		rows = append(rows, []string{"fidelity", fmt.Sprintf("about %.2g, the chance of a run without a fault", *e.EstimatedFidelity)})
	}
	for _, assumed := range e.Assumed {
		rows = append(rows, []string{"assumed", assumed})
	}
	rows = append(rows,
		[]string{"logical", fmt.Sprintf("%s%s Toffoli, %s T, %s other rotations in %s layers, before simplification",
			bound, Count(l.Toffoli), Count(l.T), Count(l.Rotations), Count(l.RotationDepth))},
		[]string{"T total", fmt.Sprintf("%s%s (%s)", bound, Count(e.TTotal), e.TRule)},
	)
	if err := WriteTable(w, "<<", append(rows, e.physicalRows()...)); err != nil {
		return err
	}
	return e.writeSections(w)
}

// Count writes a number in full while that can be read, and otherwise rounded up to four digits.
func Count(n *big.Int) string {
	const longest, kept = 12, 4
	digits := n.String()
	if len(digits) <= longest {
		return digits
	}
	unit := new(big.Int).Exp(big.NewInt(10), big.NewInt(int64(len(digits)-kept)), nil)
	up := new(big.Int).Sub(unit, big.NewInt(1))
	digits = up.Add(up, n).String()
	return fmt.Sprintf("%s.%se+%d", digits[:1], digits[1:kept], len(digits)-1)
}

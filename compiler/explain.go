package compiler

import (
	"fmt"
	"io"
	"math"

	"example.com/circ2qasm/backend/report"
	"example.com/circ2qasm/compiler/synth"
)

// Candidate is one way to build one step of a spec: its costs, or the reason that it was ruled out.
type Candidate = synth.Candidate

// Explain writes a table of the candidates under the step that each is for, with the chosen ones starred.
func (p *Program) Explain(w io.Writer) error {
	rows := [][]string{{"", "method", "two-qubit", "alpha", "qubits", "per success", "construction, or why not"}}
	var step string
	for _, c := range p.Candidates {
		if c.Step != step {
			step = c.Step
			rows = append(rows, []string{step})
		}
		row := []string{" ", fmt.Sprint(c.Method), "-", "-", "-", "-", c.Description}
		if c.Chosen {
			row[0] = "*"
		}
		if c.TwoQubit != nil {
			copy(row[2:], []string{report.Count(c.TwoQubit), fmt.Sprintf("%.4g", c.Alpha), fmt.Sprint(c.Qubits), roughly(c.PerSuccess)})
		}
		if c.RuledOut != "" && c.Description != "" {
			row[6] += "; ruled out: "
		}
		row[6] += c.RuledOut
		rows = append(rows, row)
	}
	return report.WriteTable(w, "<<>>>><", rows)
}

func roughly(cost float64) string {
	switch {
	case math.IsInf(cost, 0) || math.IsNaN(cost):
		return "-"
	case cost >= 1e7:
		return fmt.Sprintf("%.3g", cost)
	}
	return fmt.Sprintf("%.1f", cost)
}

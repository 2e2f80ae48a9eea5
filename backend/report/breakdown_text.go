package report

import (
	"cmp"
	"fmt"
	"io"
	"slices"
	"strings"
)

func (e *Estimate) qubitsInWords() string {
	r := e.QubitsByRole
	var roles []string
	for _, role := range []Register{{"system", r.System}, {"control", r.Control}, {"flag", r.Flags}, {"work", r.Work}} {
		if role.Qubits > 0 {
			roles = append(roles, fmt.Sprint(role.Qubits, " ", role.Name))
		}
	}
	if roles == nil {
		return fmt.Sprint(e.Qubits)
	}
	return fmt.Sprintf("%d (%s)", e.Qubits, strings.Join(roles, ", "))
}

// runRows gives the oracle calls and the chance of success, where there are any to give.
func (e *Estimate) runRows() (rows [][]string) {
	if e.OracleCalls != nil && e.OracleCalls.Sign() > 0 {
		rows = append(rows, []string{"oracle", Count(e.OracleCalls) + " calls of a row's preparation, forwards or backwards"})
	}
	if p := cmp.Or(e.SuccessProbability.Value, e.BestCaseSuccess); p != nil {
		text := fmt.Sprintf("with probability %.4g", *p)
		if runs := e.ExpectedRepetitions; runs != nil && *runs >= 1.0005 {
			text += fmt.Sprintf(", so once in %.4g runs", *runs)
		}
		if e.BestCaseSuccess != nil {
			text += ", on the best input"
		}
		rows = append(rows, []string{"success", text})
	}
	return rows
}

// writeSections writes the heavier subroutines, the steps that err, and the rival methods. The JSON has them all.
func (e *Estimate) writeSections(w io.Writer) error {
	for _, section := range []struct {
		align string
		rows  [][]string
	}{
		{">>><", append([][]string{{"gates", "two-qubit", "calls", "subroutine, before simplification"}}, partRows(e.Breakdown, 0)...)},
		{">><", append([][]string{{"error", "at most", "step of the spec"}}, budgetRows(e.Budget)...)},
		{">><", append([][]string{{"per success", "alpha", "methods compared (* chosen)"}}, rivalRows(e.Candidates)...)},
	} {
		if len(section.rows) == 1 {
			continue
		}
		if _, err := fmt.Fprintln(w); err != nil {
			return err
		}
		if err := WriteTable(w, section.align, section.rows); err != nil {
			return err
		}
	}
	return nil
}

func shareInPercent(share float64) string { return fmt.Sprintf("%.1f%%", 100*share) }

func partRows(p *Part, depth int) [][]string {
	const leastShown = 0.05
	if p == nil || p.GateShare < leastShown || depth == 0 && p.Parts == nil {
		return nil
	}
	calls := ""
	if p.Calls.Sign() > 0 {
		calls = Count(p.Calls)
	}
	rows := [][]string{{shareInPercent(p.GateShare), Count(p.TwoQubit), calls, strings.Repeat("  ", depth) + p.Name}}
	for _, part := range p.Parts {
		rows = append(rows, partRows(part, depth+1)...)
	}
	return rows
}

func budgetRows(budget []Share) (rows [][]string) {
	const leastShown = 0.01
	for _, s := range budget {
		if s.Share >= leastShown {
			rows = append(rows, []string{shareInPercent(s.Share), fmt.Sprintf("%.3g", s.Error), s.Step})
		}
	}
	return rows
}

// rivalRows shows the chosen and the best of each other method, for the outermost step at which methods differ.
func rivalRows(candidates []Candidate) [][]string {
	const mostShown = 4
	for _, chosen := range candidates {
		if !chosen.Chosen {
			continue
		}
		shown := []Candidate{chosen}
		for _, c := range candidates {
			known := slices.ContainsFunc(shown, func(other Candidate) bool { return other.Method == c.Method })
			if c.Step == chosen.Step && c.PerSuccess > 0 && c.RuledOut == "" && !known && len(shown) < mostShown {
				shown = append(shown, c)
			}
		}
		if len(shown) == 1 {
			continue
		}
		rows := make([][]string, len(shown))
		for i, c := range shown {
			rows[i] = []string{fmt.Sprintf("%.4g", c.PerSuccess), fmt.Sprintf("%.4g", c.Alpha), "  " + cmp.Or(c.Method, "as written")}
		}
		rows[0][2] = "*" + rows[0][2][1:] + ", for the " + chosen.Step
		return rows
	}
	return nil
}

package report

import (
	"encoding/csv"
	"fmt"
	"io"
	"slices"
	"strconv"
	"strings"
	"unicode"
)

// Series is the estimates at the points of a sweep. Without a sweep it has no names and one row.
type Series struct {
	Names []string
	Rows  []Row
}

// Row is one point of a series.
type Row struct {
	Values   []Value   // one for each name
	Estimate *Estimate // nil if the point is refused
	Refused  string
}

// Value is what a swept name stands for at one point.
type Value struct {
	Text   string // as it was written, but for quotes
	Number string // in decimal, or "" if it is no plain number
}

type csvColumn struct {
	name string
	of   func(*Estimate) any
}

// csvColumns keep their names and their order from one version to the next.
var csvColumns = []csvColumn{
	{"qubits", func(e *Estimate) any { return e.Qubits }},
	{"two_qubit", func(e *Estimate) any { return e.Counts.TwoQubit }},
	{"one_qubit", func(e *Estimate) any { return e.Counts.OneQubit }},
	{"depth", func(e *Estimate) any { return e.Counts.Depth }},
	{"exact", func(e *Estimate) any { return e.Exact }},
	{"alpha", func(e *Estimate) any { return e.Alpha }},
	{"error_bound", func(e *Estimate) any { return e.ErrorBound }},
	{"success_probability", func(e *Estimate) any { return e.SuccessProbability.Value }},
	{"expected_repetitions", func(e *Estimate) any { return e.ExpectedRepetitions }},
	{"oracle_calls", func(e *Estimate) any { return e.OracleCalls }},
	{"t_count", func(e *Estimate) any { return e.Logical.T }},
	{"toffoli_count", func(e *Estimate) any { return e.Logical.Toffoli }},
	{"rotation_count", func(e *Estimate) any { return e.Logical.Rotations }},
	{"t_total", func(e *Estimate) any { return e.TTotal }},
	{"physical_qubits", physically(func(p *Physical) any { return p.Qubits })},
	{"code_distance", physically(func(p *Physical) any { return p.CodeDistance })},
	{"seconds", physically(func(p *Physical) any { return p.Seconds })},
	{"estimated_fidelity", func(e *Estimate) any { return e.EstimatedFidelity }},
	{"methods", func(e *Estimate) any { return strings.Join(e.Methods, " ") }},
}

func physically(of func(*Physical) any) func(*Estimate) any {
	return func(e *Estimate) any {
		if e.Physical == nil {
			return ""
		}
		return of(e.Physical)
	}
}

// WriteCSV writes a heading and a line for each point: the swept values, the fixed columns, and why it was refused.
func (s *Series) WriteCSV(w io.Writer) error {
	var swept, fixed []string
	for _, column := range csvColumns {
		fixed = append(fixed, column.name)
	}
	fixed = append(fixed, "refused")
	for _, name := range s.Names {
		if slices.Contains(fixed, name) {
			name = "set." + name
		}
		swept = append(swept, csvCell(name))
	}
	records := [][]string{append(swept, fixed...)}
	for _, row := range s.Rows {
		records = append(records, row.record())
	}
	return csv.NewWriter(w).WriteAll(records)
}

func (r Row) record() (cells []string) {
	for _, value := range r.Values {
		cell := value.Number
		if cell == "" {
			cell = csvCell(value.Text)
		}
		cells = append(cells, cell)
	}
	for _, column := range csvColumns {
		var cell string
		if r.Estimate != nil {
			cell = csvCell(column.of(r.Estimate))
		}
		cells = append(cells, cell)
	}
	return append(cells, csvCell(r.Refused))
}

// csvCell writes a number in full, and puts an apostrophe before text that a spreadsheet would take for a formula.
func csvCell(value any) string {
	switch value := value.(type) {
	case *float64:
		if value == nil {
			return ""
		}
		return csvCell(*value)
	case float64:
		return strconv.FormatFloat(value, 'g', -1, 64)
	case string:
		value = strings.Map(blankControl, value)
		if strings.IndexAny(strings.TrimSpace(value), "=+-@") == 0 {
			return "'" + value
		}
		return value
	}
	return fmt.Sprint(value)
}

func blankControl(r rune) rune {
	if unicode.IsControl(r) {
		return ' '
	}
	return r
}

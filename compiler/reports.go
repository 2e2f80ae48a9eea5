package compiler

import (
	"cmp"
	"errors"
	"fmt"
	"io"
	"path/filepath"

	"example.com/circ2qasm/backend/report"
	"example.com/circ2qasm/internal/data"
)

// WriteCostsCSV writes estimates as CSV, with the columns that docs/commands.md lists.
// A single estimate is a sweep of one point that sets nothing.
func WriteCostsCSV(w io.Writer, results []Swept[*Cost]) error {
	series := seriesOf(results)
	return series.WriteCSV(w)
}

// WriteCostsHTML writes the estimates that a spec gave under opts as one page, which needs no other file.
// It plots a sweep, and shows in full the last point that was done.
func WriteCostsHTML(w io.Writer, spec Spec, opts Options, results []Swept[*Cost]) error {
	page := report.Page{
		Title:    filepath.Base(cmp.Or(spec.Name, "a spec")),
		Spec:     data.DecodeText(spec.Text),
		Settings: flagsOf(spec, opts),
		Series:   seriesOf(results),
	}
	return page.WriteHTML(w)
}

func seriesOf(results []Swept[*Cost]) (series report.Series) {
	for i, r := range results {
		var row report.Row
		if r.Refused != nil {
			row.Refused = reasonOf(r.Refused)
		} else {
			row.Estimate = r.Result
		}
		for _, setting := range r.Point {
			if i == 0 {
				series.Names = append(series.Names, setting.Name)
			}
			value := report.Value{Text: setting.unquoted()}
			if number, ok := setting.literal(); ok {
				value.Number = number
			}
			row.Values = append(row.Values, value)
		}
		series.Rows = append(series.Rows, row)
	}
	return series
}

// reasonOf is a fault in one line, without its place and hint.
func reasonOf(err error) string {
	if fault, ok := errors.AsType[*Error](err); ok {
		return fault.Message
	}
	return err.Error()
}

// flagsOf lists what a reader needs beside the spec's text to get the same figures.
func flagsOf(spec Spec, opts Options) (flags []string) {
	add := func(given bool, words ...any) {
		if given {
			flags = append(flags, fmt.Sprint(words...))
		}
	}
	for _, set := range spec.Set {
		add(true, "--set ", set)
	}
	add(spec.Within != "", "--within ", spec.Within)
	add(opts.Paper, "--paper")
	add(opts.Controlled, "--controlled")
	add(opts.Optimize != "" && opts.Optimize != "gates", "--optimize ", opts.Optimize)
	add(opts.MaxQubits > 0, "--max-qubits ", opts.MaxQubits)
	add(opts.Target != "" && opts.Target != Targets()[0], "--target ", opts.Target)
	if opts.Device != nil {
		add(true, "--device ", opts.Device.Name)
	}
	add(opts.Fractional, "--fractional")
	add(opts.QubitModel != "" && opts.QubitModel != QubitModels()[0], "--qubit-model ", opts.QubitModel)
	add(opts.FailureBudget != 0 && opts.FailureBudget != DefaultFailureBudget, "--failure-budget ", opts.FailureBudget)
	return flags
}

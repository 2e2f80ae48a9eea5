package main

import (
	"cmp"
	"fmt"
	"io"
	"strings"

	"github.com/spf13/cobra"

	"example.com/circ2qasm/compiler"
)

type estimateCommand struct {
	*settings
	out            *outputs
	output, format string
}

func newEstimate(shared *settings, out *outputs) *cobra.Command {
	c := &estimateCommand{settings: shared, out: out}
	cmd := &cobra.Command{
		Use:   "estimate SPEC",
		Short: "Report what a spec's circuit would cost, at any size",
		Long: `Report the qubits, gates and T count of a spec's circuit. Up to 100,000 gates the counts are those of
compile. A longer circuit is not built, and gets upper bounds. SPEC is a file, - for standard input, or -e 'TEXT'.`,
		Example: `  circ2qasm estimate walk.circ --set n=2^100
  circ2qasm estimate walk.circ --sweep t=1,10,100 --sweep n=2^10,2^20 --json
  circ2qasm estimate walk.circ --sweep n=2^10,2^20,2^40 --format html -o walk.html
  circ2qasm estimate walk.circ --paper --format qdk -o counts.json`,
		RunE: c.run,
	}
	flags := cmd.Flags()
	flags.StringVar(&c.format, "format", "text", "report as `FORMAT`: text, json, csv, html, or qdk for Microsoft's resource estimator")
	flags.BoolVar(&c.json, "json", false, "the same as --format json")
	flags.StringVarP(&c.output, "output", "o", "", "write the report to `FILE` (default standard output)")
	flags.Float64Var(&c.options.FailureBudget, "failure-budget", compiler.DefaultFailureBudget, "let a fault-tolerant run fail with probability `E`, which sets the code distance and the T gates of a rotation")
	flags.StringVar(&c.options.QubitModel, "qubit-model", compiler.QubitModels()[0], "build the surface code from qubits of `MODEL`: "+strings.Join(compiler.QubitModels(), ", "))
	c.addSweepFlag(cmd)
	c.addSpecFlags(cmd)
	flags.Lookup("max-gates").Hidden = true // there is no limit here, but the flags of compile should carry over
	return cmd
}

// costs are the results of a sweep, or of the one point that sets nothing.
type costs = []compiler.Swept[*compiler.Cost]

// checkFormat settles what --format and --json ask for together.
func (c *estimateCommand) checkFormat() error {
	switch c.format {
	case "text":
		if c.json {
			c.format = "json"
		}
	case "json", "qdk":
	case "csv", "html":
		if c.json {
			return refuse("--json and --format %s ask for different things", c.format).Hintf("leave one out")
		}
	default:
		return refuse("there is no format %q", c.format).Hintf("use --format text, json, csv, html or qdk")
	}
	return nil
}

func (c *estimateCommand) write(w io.Writer, spec compiler.Spec, results costs) error {
	fields := func(cost *compiler.Cost) any {
		if c.format == "qdk" {
			return cost.Logical
		}
		return cost
	}
	switch swept := len(c.sweeps) > 0; {
	case c.format == "csv":
		return compiler.WriteCostsCSV(w, results)
	case c.format == "html":
		return compiler.WriteCostsHTML(w, spec, c.options, results)
	case c.format == "text" && swept:
		return writeCosts(w, results)
	case c.format == "text":
		return results[0].Result.WriteText(w)
	case swept:
		return writeSweepJSON(w, results, fields)
	}
	return writeJSON(w, fields(results[0].Result))
}

func (c *estimateCommand) run(cmd *cobra.Command, args []string) error {
	if err := c.checkFormat(); err != nil {
		return err
	}
	if c.options.FailureBudget == 0 {
		return refuse("the failure budget is 0").Hintf("give a probability between 0 and 1, such as 0.001")
	}
	in := &inputs{cmd: cmd}
	spec, points, err := in.series(c.settings, args)
	if err != nil {
		return err
	}
	warnOfEnding(cmd, c.output, strings.Replace(c.format, "qdk", "json", 1))
	output, err := c.out.plan(cmp.Or(c.output, stream), in)
	if err != nil {
		return err
	}

	results := compiler.Sweep(points, c.options, func(point compiler.Point, opts compiler.Options) (*compiler.Cost, error) {
		return compiler.Estimate(cmd.Context(), spec.At(point), opts)
	})
	for _, r := range results {
		if r.Refused == nil {
			warn(cmd, r.Point, r.Result.Warnings)
		}
	}
	refused, swept := allRefused(results), len(c.sweeps) > 0
	if refused != nil && (!swept || output.stream == nil || misnamed(results) != nil) {
		return refused
	}
	return cmp.Or(c.out.write(result{output, func(w io.Writer) error { return c.write(w, spec, results) }}), refused)
}

func writeCosts(w io.Writer, results costs) error {
	headings := []string{"qubits", "two-qubit", "depth", "T total", "physical", "seconds", "counts", "alpha", "methods"}
	return compiler.WriteSweep(w, results, headings, func(c *compiler.Cost) []any {
		counts := "bounds"
		if c.Exact {
			counts = "exact"
		}
		var physical, seconds any = "-", "-"
		if c.Physical != nil {
			physical, seconds = c.Physical.Qubits, fmt.Sprintf("%.3g", c.Physical.Seconds)
		}
		return []any{c.Qubits, c.Counts.TwoQubit, c.Counts.Depth, c.TTotal, physical, seconds, counts, c.Alpha, strings.Join(c.Methods, ",")}
	})
}

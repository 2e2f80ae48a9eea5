package main

import (
	"cmp"
	"fmt"
	"io"
	"slices"
	"strconv"
	"strings"

	"github.com/spf13/cobra"

	"example.com/circ2qasm/compiler"
)

type compileCommand struct {
	*settings
	out                      *outputs
	output, manifest, golden string
	explain                  bool
}

func newCompile(shared *settings, out *outputs) *cobra.Command {
	c := &compileCommand{settings: shared, out: out}
	cmd := &cobra.Command{
		Use:   "compile SPEC",
		Short: "Write a spec's circuit as OpenQASM 3",
		Long: `Write a spec's circuit as OpenQASM 3, and a summary of it to standard error.
SPEC is a file, - for standard input, or -e 'TEXT'.`,
		Example: `  circ2qasm compile ring.circ -o ring.qasm
  circ2qasm compile ring.circ --set n=2^40 --target readable
  circ2qasm compile -e 'circulant(row=[2, -1, 0, -1]) * basis(0)' --manifest ring.json
  circ2qasm compile ring.circ --check ring.qasm
  circ2qasm compile walk.circ --explain -o walk.qasm
  circ2qasm compile walk.circ --sweep t=1..10 -o 'walk_{t}.qasm'`,
		RunE: c.run,
	}
	flags := cmd.Flags()
	flags.StringVarP(&c.output, "output", "o", "", "write the program to `FILE` (default standard output)")
	flags.StringVar(&c.manifest, "manifest", "", "also write the manifest to `FILE`, as JSON")
	flags.StringVar(&c.golden, "check", "", "compare the program with the file `GOLDEN`, and exit with 1 if they differ")
	flags.BoolVar(&c.options.NoMeasure, "no-measure", false, "leave the measurements out of a state's program")
	flags.BoolVar(&c.explain, "explain", false, "list the constructions that were weighed, with their costs")
	flags.StringVar(&c.options.StopAfter, "dump-after", "", "write the program as it is after `PASS`: "+strings.Join(compiler.Passes(), ", "))
	c.addSweepFlag(cmd)
	c.addSpecFlags(cmd)
	return cmd
}

// compiled is what is left of a program once it has been written.
type compiled struct {
	*compiler.Program
	golden, diff string // with --check, the stored file and how the program differs from it
}

func (c *compileCommand) run(cmd *cobra.Command, args []string) error {
	in := &inputs{cmd: cmd}
	spec, points, err := in.series(c.settings, args)
	if err != nil {
		return err
	}
	goldens := map[string]*compiler.Source{}
	for _, point := range points {
		if goldens[point.String()], err = in.optional(fillIn(c.golden, point)); err != nil {
			return err
		}
	}
	if c.output == "" && c.golden == "" {
		c.output = stream
	}
	output, err := c.out.planEach(c.output, points, in)
	if err != nil {
		return err
	}
	manifest, err := c.out.planEach(c.manifest, points, in)
	if err != nil {
		return err
	}

	compileAt := func(point compiler.Point, opts compiler.Options) (done compiled, err error) {
		if done.Program, err = compiler.Compile(cmd.Context(), spec.At(point), opts); err != nil {
			return done, err
		}
		defer func() { _ = done.Close() }()
		if !done.HoldsManifest() && c.output != "" && c.manifest == "" {
			done.Warnings = append(done.Warnings, "this target's text has no room for the manifest, which verify and decode need; save it with --manifest FILE")
		}
		if golden := goldens[point.String()]; golden != nil {
			done.golden = golden.Name
			if done.diff, err = done.Diff(cmd.Context(), *golden); err != nil {
				return done, err
			}
		}
		return done, c.out.write(result{output.at(point), done.WriteQASM}, result{manifest.at(point), done.WriteManifest})
	}
	if len(c.sweeps) > 0 {
		return c.reportSweep(cmd, compiler.Sweep(points, c.options, compileAt))
	}
	done, err := compileAt(nil, c.options)
	if err != nil {
		return err
	}
	if err := c.report(cmd, nil, done); err != nil {
		return err
	}
	if done.golden == "" {
		summarise(cmd.ErrOrStderr(), done.Program)
	}
	return nil
}

// report prints the warnings, the candidates and the verdict of --check.
func (c *compileCommand) report(cmd *cobra.Command, point compiler.Point, done compiled) error {
	stderr := cmd.ErrOrStderr()
	warn(cmd, point, done.Warnings)
	if c.explain {
		if point != nil {
			fmt.Fprintln(stderr, point)
		}
		_ = done.Explain(stderr) // there is nowhere to report that standard error failed
		fmt.Fprintln(stderr)
	}
	switch {
	case done.diff != "":
		fmt.Fprintf(stderr, "FAILED: the program differs from %s\n", done.golden)
		fmt.Fprintln(cmd.OutOrStdout(), strings.TrimRight(done.diff, "\n"))
		return statusFailed
	case done.golden != "":
		fmt.Fprintf(stderr, "ok: the program matches %s\n", done.golden)
	}
	return nil
}

func (c *compileCommand) reportSweep(cmd *cobra.Command, results []compiler.Swept[compiled]) (failed error) {
	if err := misnamed(results); err != nil {
		return err
	}
	for _, r := range results {
		if r.Refused == nil {
			failed = cmp.Or(c.report(cmd, r.Point, r.Result), failed)
		} else if c.golden != "" {
			failed = statusFailed // a stored program that can no longer be compiled does not match
		}
	}
	_ = compiler.WriteSweep(cmd.ErrOrStderr(), results, []string{"qubits", "two-qubit", "depth", "alpha"}, func(done compiled) []any {
		m := &done.Manifest
		return []any{m.Qubits, m.Counts.TwoQubit, m.Counts.Depth, m.Alpha}
	})
	return cmp.Or(allRefused(results), failed)
}

// summarise says what was built, what it costs, and how to tell that a run of it succeeded.
func summarise(w io.Writer, program *compiler.Program) {
	m := &program.Manifest
	roles := "system " + ranges(m.SystemIn)
	if !slices.Equal(m.SystemIn, m.SystemOut) {
		roles += ", ending on " + ranges(m.SystemOut)
	}
	if m.Control != nil {
		roles += fmt.Sprint("; control ", *m.Control)
	}
	success := "always: no qubit must read 0"
	if len(m.Flags) > 0 {
		roles += "; flags " + ranges(m.Flags)
		success = fmt.Sprintf("when qubits %s read 0", ranges(m.Flags))
		if len(m.Flags) == 1 {
			success = fmt.Sprintf("when qubit %d reads 0", m.Flags[0])
		}
		if p := m.SuccessProbability.Value; p != nil {
			success += fmt.Sprintf(", with probability %.4g", *p)
		}
	}
	if len(m.Work) > 0 {
		roles += "; work " + ranges(m.Work)
	}
	fmt.Fprintf(w, "built    %s\nqubits   %d (%s)\ngates    %d two-qubit, %d one-qubit, depth %d\nalpha    %.6g, with an error of at most %.3g\nsuccess  %s\n",
		program.Description, m.Qubits, roles, m.Counts.TwoQubit, m.Counts.OneQubit, m.Counts.Depth, m.Alpha, m.ErrorBound, success)
	if m.Device != "" {
		fmt.Fprintln(w, "device  ", m.Device)
	}
	if program.EstimatedFidelity != nil {
		fmt.Fprintf(w, "fidelity about %.2g, the chance of a run without a fault\n", *program.EstimatedFidelity)
	}
	for _, assumed := range m.Assumed {
		fmt.Fprintln(w, "assumed ", assumed)
	}
}

// ranges writes qubit numbers with each run shortened: "0-3, 7".
func ranges(qubits []int) string {
	var parts []string
	for len(qubits) > 0 {
		run := 1
		for run < len(qubits) && qubits[run] == qubits[0]+run {
			run++
		}
		part := strconv.Itoa(qubits[0])
		if run > 1 {
			part += "-" + strconv.Itoa(qubits[run-1])
		}
		parts, qubits = append(parts, part), qubits[run:]
	}
	return strings.Join(parts, ", ")
}

package main

import (
	"cmp"
	"errors"
	"io"
	"path/filepath"
	"strconv"
	"strings"

	"github.com/spf13/cobra"

	"example.com/circ2qasm/compiler"
	"example.com/circ2qasm/internal/diag"
)

// mostShots keeps sampling, which draws each shot, under a minute or so.
const mostShots = 1_000_000_000

type runCommand struct {
	*settings
	out                                *outputs
	shots                              int
	seed                               uint64
	manifest, vector, amplitudes, plot string
}

func newRun(shared *settings, out *outputs) *cobra.Command {
	c := &runCommand{settings: shared, out: out}
	cmd := &cobra.Command{
		Use:   "run SPEC|FILE",
		Short: "Simulate a state's spec, or any OpenQASM program",
		Long: `Simulate a state's spec through its emitted text, and print the vector in the spec's units.
Text that starts with OPENQASM, or IonQ's JSON, is run as it is. The input is a file, - for standard input, or -e 'TEXT'.`,
		Example: `  circ2qasm run -e 'circulant(row=[0.75, 0.25]) * [3, 4]'
  circ2qasm run filter.circ --vector filtered.npy --plot filtered.svg
  circ2qasm run disk.circ --sweep w=0.1..0.5:200 --plot response.svg
  circ2qasm run bell.qasm --shots 1000 --seed 7 --json`,
		RunE: c.run,
	}
	flags := cmd.Flags()
	flags.Var(positive[int]{&c.shots, nil}, "shots", "measure `N` times, and count the outcomes")
	flags.Func("seed", "draw the shots from the seed `S` (default 0)", func(text string) (err error) {
		if c.seed, err = strconv.ParseUint(text, 0, 64); err != nil {
			return errors.New("it must be a whole number from 0 to 2^64 - 1")
		}
		return nil
	})
	flags.StringVar(&c.vector, "vector", "", "save the vector, in its shape, to the NumPy `FILE`")
	flags.StringVar(&c.amplitudes, "amplitudes", "", "save the whole register before measurement to the NumPy `FILE`")
	flags.StringVar(&c.manifest, "manifest", "", "take a program's manifest from the JSON in `FILE`")
	flags.StringVar(&c.plot, "plot", "", "draw the vector, or a sweep's response, in the SVG `FILE`")
	c.addSweepFlag(cmd)
	c.addSimulatorFlags(cmd)
	c.addSpecFlags(cmd)
	return cmd
}

// runJob is the input of run, and the places for its results.
type runJob struct {
	spec                     compiler.Spec
	manifest                 *compiler.Source
	points                   []compiler.Point
	vector, amplitudes, plot fileSeries
	response                 *destination // the one plot of a whole sweep
	stdout                   *destination // nil if a file goes there instead
}

func (c *runCommand) prepare(in *inputs, args []string) (job runJob, err error) {
	if c.shots > mostShots {
		return job, refuse("%d shots are past the limit of %d", c.shots, mostShots).Hintf("--amplitudes gives the exact distribution")
	}
	if job.spec, job.points, err = in.series(c.settings, args); err != nil {
		return job, err
	}
	if job.manifest, err = in.optional(c.manifest); err != nil {
		return job, err
	}
	if job.manifest != nil && (len(c.sweeps) > 0 || len(c.set) > 0 || c.within != "") {
		return job, refuse("--manifest describes a finished program, which --set, --sweep and --within cannot change").
			Hintf("run the spec that it was compiled from")
	}
	warnOfEnding(in.cmd, c.vector, "npy")
	warnOfEnding(in.cmd, c.amplitudes, "npy")
	warnOfEnding(in.cmd, c.plot, "svg")
	if job.vector, err = c.out.planEach(c.vector, job.points, in); err != nil {
		return job, err
	}
	if job.amplitudes, err = c.out.planEach(c.amplitudes, job.points, in); err != nil {
		return job, err
	}
	if len(c.sweeps) > 0 && fillIn(c.plot, job.points[0]) == c.plot {
		job.response, err = c.out.plan(c.plot, in)
	} else {
		job.plot, err = c.out.planEach(c.plot, job.points, in)
	}
	if stdout, taken := c.out.plan(stream, in); taken == nil {
		job.stdout = stdout
	}
	return job, err
}

func (c *runCommand) run(cmd *cobra.Command, args []string) error {
	job, err := c.prepare(&inputs{cmd: cmd}, args)
	if err != nil {
		return err
	}
	if len(c.sweeps) > 0 {
		return c.sweep(cmd, &job)
	}
	report, files, err := c.simulate(cmd, &job, nil, c.options)
	if err != nil {
		return err
	}
	warn(cmd, nil, report.Warnings)
	write := report.writeText
	if c.json {
		write = func(w io.Writer) error { return writeJSON(w, report.fields()) }
	}
	return c.out.write(append(files, result{job.stdout, write})...)
}

// simulate runs one point, and returns what to print and the files to write.
func (c *runCommand) simulate(cmd *cobra.Command, job *runJob, point compiler.Point, opts compiler.Options) (report outcomeReport, files []result, err error) {
	var input compiler.Runnable = job.spec.At(point)
	if job.manifest != nil {
		input = compiler.QASM{Source: job.spec.Source, Manifest: job.manifest}
	}
	opts.NeedVector = c.shots == 0 || c.vector != "" || c.plot != ""
	if report.Outcome, err = compiler.Run(cmd.Context(), input, opts); err != nil {
		return report, nil, err
	}
	if report.vector, err = report.Vector(); err != nil {
		tooLong := errors.Is(err, compiler.ErrTooLarge)
		switch {
		case c.vector != "" || c.plot != "":
			return report, nil, err
		case tooLong && c.shots == 0:
			return report, nil, refuse("%v", err).Hintf("sample it with --shots N")
		case tooLong:
			report.Warnings = append(report.Warnings, "the vector is left out: "+err.Error())
		}
	}
	if c.shots > 0 {
		if report.counts, err = c.sample(report.Outcome); err != nil {
			return report, nil, err
		}
	}
	writeAmplitudes := func(w io.Writer) error {
		register, err := report.Amplitudes()
		if err != nil {
			return err
		}
		return register.WriteNPY(w)
	}
	writePlot := func(w io.Writer) error { return report.vector.WritePlot(w, job.title(point)) }
	return report, []result{
		{job.vector.at(point), report.vector.WriteNPY},
		{job.amplitudes.at(point), writeAmplitudes},
		{job.plot.at(point), writePlot},
	}, nil
}

// sample refuses so many shots of so spread a state that their counts would be past the limit on a table.
func (c *runCommand) sample(outcome *compiler.Outcome) (map[string]int, error) {
	// Over 2^25 equally likely outcomes, a trial of 2^16 shots repeats about 64, and 2^25 shots find more than 2^24.
	const many, trial, repeats = 2 * diag.MaxTableEntries, 1 << 16, 64
	if c.shots > many && len(outcome.Sample(trial, c.seed)) > trial-repeats {
		return nil, refuse("nearly every shot of this state differs, so the counts of %d are past the limit of 2^24 entries in a table", c.shots).
			Hintf("take fewer shots")
	}
	return outcome.Sample(c.shots, c.seed), nil
}

func (job *runJob) title(point compiler.Point) string {
	name := filepath.Base(job.spec.Name)
	if job.spec.Expression {
		name = job.spec.Text
	}
	return strings.Join(append([]string{name}, job.spec.At(point).Set...), ", ")
}

// sweptRun is all that is kept of a point, so that its state can be freed.
type sweptRun struct {
	outcomeJSON
	response compiler.Response
	warnings []string
}

func (c *runCommand) sweep(cmd *cobra.Command, job *runJob) error {
	if c.shots > 0 && !c.json {
		return refuse("the table of a sweep has no room for counts").Hintf("add --json")
	}
	results := compiler.Sweep(job.points, c.options, func(point compiler.Point, opts compiler.Options) (kept sweptRun, err error) {
		report, files, err := c.simulate(cmd, job, point, opts)
		if err != nil {
			return kept, err
		}
		kept.Success, kept.warnings = report.SuccessProbability, report.Warnings
		if c.json {
			kept.outcomeJSON = report.fields()
		}
		if report.vector != nil {
			kept.response = report.vector.Response()
		}
		return kept, c.out.write(files...)
	})

	if err := misnamed(results); err != nil {
		return err
	}
	responses := make([]compiler.Swept[compiler.Response], len(results))
	for i, r := range results {
		warn(cmd, r.Point, r.Result.warnings)
		responses[i] = compiler.Swept[compiler.Response]{Point: r.Point, Result: r.Result.response, Refused: r.Refused}
	}
	write := func(w io.Writer) error {
		if c.json {
			return writeSweepJSON(w, results, func(r sweptRun) any { return r.outcomeJSON })
		}
		return compiler.WriteSweep(w, results, []string{"success", "norm", "largest entry"}, func(r sweptRun) []any {
			return []any{*r.Success, r.response.Norm, r.response.Largest}
		})
	}
	refused := allRefused(results)
	if refused != nil {
		job.response = nil
	}
	plot := func(w io.Writer) error { return compiler.PlotSweep(w, job.title(nil), responses) }
	return cmp.Or(c.out.write(result{job.response, plot}, result{job.stdout, write}), refused)
}

package main

import (
	"errors"
	"fmt"
	"io"
	"math"
	"strings"

	"github.com/spf13/cobra"

	"example.com/circ2qasm/compiler"
)

type verifyCommand struct {
	*settings
	manifest, amplitudes string
}

func newVerify(shared *settings) *cobra.Command {
	c := &verifyCommand{settings: shared}
	cmd := &cobra.Command{
		Use:   "verify SPEC [FILE]",
		Short: "Simulate a program's text and compare it with the spec",
		Long: `Read the OpenQASM in FILE, simulate it, and compare it with the spec, scale and phase included.
Without FILE, compile the spec and judge that text. SPEC is a file, - for standard input, or -e 'TEXT'.

Exit status: 0 the program is right; 1 it is wrong; 2 bad input; 3 it is too large to judge.`,
		Example: `  circ2qasm verify ring.circ ring.qasm
  circ2qasm verify -e 'hankel(column=[1, 17, 99])' --json
  circ2qasm verify ring.circ transpiled.qasm --manifest ring.json
  circ2qasm verify ring.circ ring.qasm --amplitudes state.npy`,
		RunE: c.run,
	}
	cmd.Flags().StringVar(&c.manifest, "manifest", "", "take the program's manifest from the JSON in `FILE`")
	cmd.Flags().StringVar(&c.amplitudes, "amplitudes", "", "judge the final state in the NumPy `FILE`, computed elsewhere, in place of simulating")
	c.addSimulatorFlags(cmd)
	c.addSpecFlags(cmd)
	return cmd
}

func (c *verifyCommand) run(cmd *cobra.Command, args []string) error {
	in := &inputs{cmd: cmd}
	spec, files, err := in.spec(c.settings, args, 1)
	if err != nil {
		return err
	}
	var text *compiler.QASM
	if len(files) > 0 {
		text = &compiler.QASM{}
		if text.Source, err = in.read(files[0]); err != nil {
			return err
		}
		if ending(files[0]) == ".circ" && !strings.Contains(text.Text, "OPENQASM") && !strings.Contains(spec.Text, "OPENQASM") {
			return refuse("%s is a spec, where a compiled program is needed", files[0]).Hintf("name one spec, and after it the file that compile wrote, if any")
		}
		if text.Manifest, err = in.optional(c.manifest); err != nil {
			return err
		}
	} else if c.manifest != "" {
		return refuse("--manifest describes a program, and none is named").Hintf("name its file after the spec")
	}

	verdict, err := c.judge(in, spec, text)
	if errors.Is(err, compiler.ErrTooLarge) {
		return c.report(cmd.OutOrStdout(), verdictJSON{Undecided: err.Error()}, "undecided: "+err.Error(), statusUndecided)
	}
	if err != nil {
		return err
	}
	warn(cmd, nil, verdict.Warnings)
	exit := statusDone
	if !verdict.OK {
		exit = statusFailed
	}
	return c.report(cmd.OutOrStdout(), verdictJSON{
		OK:       verdict.OK,
		Error:    finite(verdict.Error),
		Allowed:  finite(verdict.Allowed),
		Engine:   verdict.Engine,
		Coverage: verdict.Coverage,
		Probes:   verdict.Probes,
		Faults:   verdict.Faults,
	}, describeVerdict(verdict), exit)
}

func (c *verifyCommand) judge(in *inputs, spec compiler.Spec, text *compiler.QASM) (*compiler.Verdict, error) {
	if !in.cmd.Flags().Changed("amplitudes") {
		return compiler.Verify(in.cmd.Context(), spec, text, c.options)
	}
	name, file, err := in.open(c.amplitudes)
	if err != nil {
		return nil, err
	}
	defer func() { _ = file.Close() }()
	return compiler.VerifyAmplitudes(in.cmd.Context(), spec, text, name, file, c.options)
}

type verdictJSON struct {
	OK        bool     `json:"ok"`
	Error     *float64 `json:"error"`
	Allowed   *float64 `json:"allowed"`
	Engine    string   `json:"engine,omitempty"`
	Coverage  string   `json:"coverage,omitempty"`
	Probes    int      `json:"probes,omitempty"`
	Faults    []string `json:"faults,omitempty"`
	Undecided string   `json:"undecided,omitempty"`
}

func (c *verifyCommand) report(w io.Writer, fields verdictJSON, words string, exit status) (err error) {
	if c.json {
		err = writeJSON(w, fields)
	} else {
		_, err = fmt.Fprintln(w, words)
	}
	if err != nil {
		return unwritable(stream, err)
	}
	return exit
}

// finite returns nil, which is null, for a number that JSON cannot hold.
func finite(x float64) *float64 {
	if math.IsNaN(x) || math.IsInf(x, 0) {
		return nil
	}
	return &x
}

func describeVerdict(v *compiler.Verdict) string {
	headline := "FAILED"
	if v.OK {
		headline = "ok"
	}
	if v.Engine != "" {
		coverage := "checked whole"
		if v.Probes == 1 {
			coverage = "sampled with 1 probe"
		} else if v.Probes > 0 {
			coverage = fmt.Sprintf("sampled with %d probes", v.Probes)
		}
		headline += fmt.Sprintf(": relative error %.3g, allowed %.3g (%s, %s engine)", v.Error, v.Allowed, coverage, v.Engine)
	}
	return strings.Join(append([]string{headline}, v.Faults...), "\n  ")
}

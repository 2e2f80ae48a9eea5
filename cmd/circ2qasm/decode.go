package main

import (
	"io"
	"path/filepath"
	"slices"

	"github.com/spf13/cobra"

	"example.com/circ2qasm/compiler"
)

type decodeCommand struct {
	*settings
	out                   *outputs
	counts                compiler.Counts
	manifest, ideal, plot string
	afterIdeal            int // the index of the argument that follows --ideal's value
}

func newDecode(shared *settings, out *outputs) *cobra.Command {
	c := &decodeCommand{settings: shared, out: out}
	cmd := &cobra.Command{
		Use:   "decode FILE COUNTS.json",
		Short: "Turn a device's counts into numbers",
		Long: `Keep the shots of the program in FILE that succeeded, and print the magnitudes of its vector in the spec's units.
COUNTS.json holds counts, probabilities or single shots, as Qiskit, IBM, Braket or IonQ saves them; - is standard input.`,
		Example: `  circ2qasm decode walk.qasm counts.json
  circ2qasm decode walk.qasm counts.json --ideal walk.circ --plot walk.svg
  circ2qasm decode walk.json probabilities.json --manifest walk.manifest.json --shots 1000 --json`,
		RunE: c.run,
	}
	flags := cmd.Flags()
	flags.SortFlags = false
	flags.StringVar(&c.manifest, "manifest", "", "take the program's manifest from the JSON in `FILE`")
	flags.StringVar(&c.counts.BitOrder, "bit-order", "", "read c[0] on this `SIDE` of a string of bits: right or left (default the provider's)")
	flags.Var(positive[int64]{&c.counts.Shots, nil}, "shots", "take probabilities to come from `N` shots, for their error bars")
	flags.Func("ideal", "compare with the state in `SPEC`: a file, -, or -e 'TEXT'", func(spec string) error {
		c.ideal, c.afterIdeal = spec, flags.NArg()
		return nil
	})
	flags.StringArrayVar(&c.set, "set", nil, "replace a let of that spec with `NAME=EXPR`; repeatable")
	flags.StringVar(&c.plot, "plot", "", "draw the measured magnitudes, beside any ideal ones, in the SVG `FILE`")
	c.addSimulatorFlags(cmd)
	flags.Var(positive[int64]{&c.options.MaxGates, nil}, "max-gates", "refuse a program of more than `N` gates")
	return cmd
}

func (c *decodeCommand) run(cmd *cobra.Command, args []string) error {
	in := &inputs{cmd: cmd}
	text, ideal, err := c.read(in, args)
	if err != nil {
		return err
	}
	warnOfEnding(cmd, c.plot, "svg")
	plot, err := c.out.plan(c.plot, in)
	if err != nil {
		return err
	}
	stdout, taken := c.out.plan(stream, in)
	if taken != nil {
		stdout = nil // the plot goes there instead
	}
	decoded, err := compiler.Decode(cmd.Context(), text, c.counts, ideal, c.options)
	if err != nil {
		return err
	}
	warn(cmd, nil, decoded.Warnings)
	write := decoded.WriteText
	if c.json {
		write = func(w io.Writer) error { return writeJSON(w, decoded) }
	}
	draw := func(w io.Writer) error { return decoded.WritePlot(w, filepath.Base(text.Name)) }
	return c.out.write(result{plot, draw}, result{stdout, write})
}

func (c *decodeCommand) read(in *inputs, args []string) (text compiler.QASM, ideal *compiler.Spec, err error) {
	// The flag parser takes the -e of --ideal -e 'TEXT' for the value, and leaves the text as an argument.
	if c.ideal == "-e" && c.afterIdeal < len(args) {
		ideal = new(expressionSpec(args[c.afterIdeal], c.settings))
		args = slices.Concat(args[:c.afterIdeal], args[c.afterIdeal+1:])
	}
	if len(args) != 2 {
		return text, nil, refuse("decode needs two files, a program and its counts").Hintf("the usage is `%s`", in.cmd.UseLine())
	}
	if c.ideal != "" && ideal == nil {
		spec, _, err := in.spec(c.settings, []string{c.ideal}, 0)
		if err != nil {
			return text, nil, err
		}
		ideal = &spec
	} else if ideal == nil && len(c.set) > 0 {
		return text, nil, refuse("--set changes a spec, and none is named").Hintf("add --ideal SPEC")
	}
	if text.Source, err = in.read(args[0]); err != nil {
		return text, nil, err
	}
	if c.counts.Source, err = in.read(args[1]); err != nil {
		return text, nil, err
	}
	text.Manifest, err = in.optional(c.manifest)
	return text, ideal, err
}

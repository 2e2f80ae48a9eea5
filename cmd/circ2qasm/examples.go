package main

import (
	"fmt"
	"io"
	"os"
	"path"
	"path/filepath"
	"strings"

	"github.com/spf13/cobra"

	"example.com/circ2qasm/examples"
	"example.com/circ2qasm/internal/diag"
)

type examplesCommand struct {
	out  *outputs
	into string
}

func newExamples(out *outputs) *cobra.Command {
	c := &examplesCommand{out: out}
	cmd := &cobra.Command{
		Use:   "examples [NAME]",
		Short: "List, print or save the bundled examples",
		Long: `List the bundled examples, or print the one called NAME, which may also be a file that an example loads.
--into saves that example with the files that it loads, or all of them if none is named.`,
		Example: `  circ2qasm examples
  circ2qasm examples walk | circ2qasm run -
  circ2qasm examples blur --into .
  circ2qasm examples --into examples`,
		ValidArgsFunction: completeExample,
		RunE:              c.run,
	}
	cmd.Flags().StringVar(&c.into, "into", "", "save in `FOLDER`, with the data files and oracles")
	_ = cmd.MarkFlagDirname("into") // the flag exists
	return cmd
}

func (c *examplesCommand) run(cmd *cobra.Command, args []string) error {
	switch {
	case len(args) > 1:
		return refuse("examples takes one name at most").Hintf("to save them all, use `circ2qasm examples --into FOLDER`")
	case len(args) == 0 && c.into != "":
		return c.save(cmd, examples.Files(), func(name string) string { return name })
	case len(args) == 0:
		return c.print(listExamples())
	}
	example, err := findExample(args[0])
	if err != nil {
		return err
	}
	needs := example.Needs()
	if c.into != "" {
		return c.save(cmd, append(needs, example), path.Base)
	}
	for _, file := range needs {
		fmt.Fprintf(cmd.ErrOrStderr(), "note: this loads %s; `circ2qasm examples %s --into .` saves it too\n", path.Base(file.Path), example.Name())
	}
	return c.print(example.Text)
}

func (c *examplesCommand) print(text string) error {
	stdout, err := c.out.plan(stream, &inputs{})
	if err != nil {
		return err
	}
	return c.out.write(result{stdout, writeString(text)})
}

// save never replaces a file that differs, since the user may have edited it.
func (c *examplesCommand) save(cmd *cobra.Command, files []examples.File, rename func(string) string) error {
	place := func(file examples.File) string { return filepath.Join(c.into, filepath.FromSlash(rename(file.Path))) }
	var missing []examples.File
	for _, file := range files {
		info, err := os.Stat(place(file))
		if err != nil {
			missing = append(missing, file)
		} else if info.Size() != int64(len(file.Text)) || !holds(place(file), file.Text) {
			return refuse("%s exists, and differs from the example", place(file)).Hintf("move it away, or name another folder")
		}
	}
	results := make([]result, len(missing))
	for i, file := range missing {
		if err := os.MkdirAll(filepath.Dir(place(file)), 0o777); err != nil {
			return unwritable(place(file), err)
		}
		to, err := c.out.plan(place(file), &inputs{})
		if err != nil {
			return err
		}
		results[i] = result{to, writeString(file.Text)}
	}
	if err := c.out.write(results...); err != nil {
		return err
	}
	for _, file := range files {
		fmt.Fprintln(cmd.ErrOrStderr(), "saved", place(file))
	}
	return nil
}

func holds(name, text string) bool {
	found, err := os.ReadFile(name)
	return err == nil && string(found) == text
}

func writeString(text string) func(io.Writer) error {
	return func(w io.Writer) error {
		_, err := io.WriteString(w, text)
		return err
	}
}

func listExamples() string {
	var list strings.Builder
	for _, file := range examples.Files() {
		if file.IsSpec() {
			fmt.Fprintf(&list, "%-16s %s\n", file.Name(), file.Summary())
		}
	}
	return list.String()
}

// findExample takes a name with or without its folder and the ending .circ.
func findExample(name string) (examples.File, error) {
	wanted := strings.TrimSuffix(filepath.ToSlash(name), ".circ")
	var names []string
	for _, file := range examples.Files() {
		short := path.Base(file.Name())
		if wanted == file.Name() || wanted == short {
			return file, nil
		}
		names = append(names, short, file.Name())
	}
	fault := refuse("there is no example %q", name)
	if nearest := diag.Nearest(wanted, names); nearest != "" {
		return examples.File{}, fault.Hintf("did you mean %s?", nearest)
	}
	return examples.File{}, fault.Hintf("`circ2qasm examples` lists them")
}

func completeExample(_ *cobra.Command, args []string, typed string) (names []cobra.Completion, _ cobra.ShellCompDirective) {
	for _, file := range examples.Files() {
		if len(args) == 0 && file.IsSpec() && strings.HasPrefix(file.Name(), typed) {
			names = append(names, cobra.CompletionWithDesc(file.Name(), file.Summary()))
		}
	}
	return names, cobra.ShellCompDirectiveNoFileComp
}

package main

import (
	"errors"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"example.com/circ2qasm/compiler"
)

// stream is the path of standard input, or of standard output.
const stream = "-"

// inputs reads the files of one command, and remembers them so that none is written over.
type inputs struct {
	cmd       *cobra.Command
	files     []os.FileInfo
	usedStdin bool
}

func (in *inputs) read(path string) (compiler.Source, error) {
	if path != stream {
		if info, err := os.Stat(path); err == nil {
			in.files = append(in.files, info)
		}
		return compiler.ReadFile(path)
	}
	name, stdin, err := in.open(path)
	if err != nil {
		return compiler.Source{}, err
	}
	return compiler.Read(name, stdin)
}

// open is for an input that may be too long to read whole.
func (in *inputs) open(path string) (name string, r io.ReadCloser, err error) {
	if path != stream {
		if r, err = os.Open(path); err != nil {
			return "", nil, refuse("cannot read %s: %v", path, errors.Unwrap(err))
		}
		return path, r, nil
	}
	if in.usedStdin {
		return "", nil, refuse("standard input is named twice").Hintf("put one of the two in a file")
	}
	in.usedStdin = true
	return "<stdin>", io.NopCloser(in.cmd.InOrStdin()), nil
}

func ending(path string) string { return strings.ToLower(filepath.Ext(path)) }

// optional reads the file that a flag names, if it names one.
func (in *inputs) optional(path string) (*compiler.Source, error) {
	if path == "" {
		return nil, nil
	}
	source, err := in.read(path)
	return &source, err
}

// device reads the files or snapshots that --device names into the options.
func (in *inputs) device(s *settings) (err error) {
	if len(s.devices) == 0 {
		return nil
	}
	files := make([]compiler.Source, len(s.devices))
	for i, name := range s.devices {
		read := compiler.DeviceFile
		if info, err := os.Stat(name); err == nil && !info.IsDir() || name == stream {
			read = in.read
		}
		if files[i], err = read(name); err != nil {
			return err
		}
	}
	if !in.cmd.Flags().Changed("target") {
		s.options.Target = "" // the device decides
	}
	s.options.Device, err = compiler.ReadDevice(files...)
	return err
}

// expressionSpec is a spec given as text on the command line.
func expressionSpec(text string, s *settings) compiler.Spec {
	return compiler.Spec{Source: compiler.Source{Name: "<expression>", Text: text}, Set: s.set, Within: s.within, Expression: true}
}

// spec reads the spec from -e or from the first argument, and returns the rest, of which there may be extra.
func (in *inputs) spec(s *settings, args []string, extra int) (spec compiler.Spec, rest []string, err error) {
	spec = compiler.Spec{Set: s.set, Within: s.within, Expression: in.cmd.Flags().Changed("expression")}
	rest = args
	if !spec.Expression {
		if len(args) == 0 {
			return spec, nil, refuse("%s needs a spec", in.cmd.Name()).
				Hintf("name a file, or - for standard input, or give the text, as in -e 'circulant(row=[2, 1, 0]) * basis(0)'")
		}
		rest = args[1:]
	}
	if len(rest) > extra {
		fault := refuse("one argument too many: %s", rest[extra]).Hintf("the usage is `%s`", in.cmd.UseLine())
		if in.cmd.Flags().Lookup("output") != nil {
			fault.Hint += "; to write to a file, put -o before it"
		}
		return spec, nil, fault
	}
	if err := in.device(s); err != nil {
		return spec, nil, err
	}
	if spec.Expression {
		return expressionSpec(s.expression, s), rest, nil
	}
	if slices.Contains([]string{".csv", ".tsv", ".npy", ".npz", ".mtx"}, ending(args[0])) {
		return spec, nil, refuse("%s is a data file, where a spec is needed", args[0]).
			Hintf(`say what it holds, as in -e 'circulant(row=load(%q))'`, args[0])
	}
	spec.Source, err = in.read(args[0])
	if info, statErr := os.Stat(args[0]); statErr == nil && info.Mode().IsRegular() {
		spec.Dir = filepath.Dir(args[0])
	}
	return spec, rest, err
}

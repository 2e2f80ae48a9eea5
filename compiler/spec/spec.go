// Package spec evaluates the text of a spec into an operator tree. docs/language.md defines the language.
//
// The syntax tree is first translated into closures, which finds every unknown name, even in a branch
// that is never taken, and leaves no look-ups for the inside of a comprehension. Then the closures run.
// Either stage gives up at its first fault by panicking with a diagnostic, which Load returns.
//
// It is not offered to outside programs; use package compiler.
package spec

import (
	"context"
	"slices"
	"strings"
	"unicode"

	"example.com/circ2qasm/compiler/spec/syntax"
	"example.com/circ2qasm/internal/data"
	"example.com/circ2qasm/internal/diag"
	"example.com/circ2qasm/ir/operator"
)

// Options are what the command line adds to a spec.
type Options struct {
	Dir        string   // where relative paths are tried first, before the working directory
	Set        []string // each NAME=EXPR replaces a let; of two for one name, the later counts
	Swept      int      // how many of those, the last, come from a sweep
	Within     string   // an expression that replaces `within`, or ""
	Expression bool     // the word emit may be left out
}

// The names under which diagnostics show a replacement.
const setFlag, sweepFlag = "--set", "--sweep"

// Load evaluates a spec. A fault in it, or in a file that it names, is a *diag.Error.
func Load(ctx context.Context, src *diag.Source, opts Options) (job *operator.Job, err error) {
	file, err := parse(ctx, src, opts)
	if err != nil {
		return nil, err
	}
	t := newTranslator(&machine{ctx: ctx, dir: opts.Dir}, file.Lets)
	defer t.locate(&err)
	defer syntax.Catch(&err)
	var lets []func()
	for _, let := range file.Lets {
		lets = append(lets, t.let(let))
	}
	emit := t.operand("the result", file.Emit)
	var within func() operand
	if file.Within != nil {
		within = t.operand("within", file.Within)
	}

	for _, let := range lets {
		let()
	}
	job = &operator.Job{Root: t.result(emit()), Within: operator.DefaultWithin}
	job.WithinPos = job.Root.Info().Pos
	if within != nil {
		given := within()
		job.Within, job.WithinPos = given.real(), given.pos
		if job.Within <= 0 || job.Within >= 1 {
			return nil, given.errorf("must lie strictly between 0 and 1, not %s", given.value).
				Hintf("it is the relative error allowed, such as 1e-6")
		}
	}
	job.Warnings = t.warnings
	return job, nil
}

// parse reads the spec, and puts the command line's expressions in place of its own.
func parse(ctx context.Context, src *diag.Source, opts Options) (*syntax.File, error) {
	if len(src.Text) > diag.MaxSpecBytes {
		return nil, diag.Errorf(src.At(0), "the spec is past the limit of %d MB", diag.MaxSpecBytes>>20).
			Hintf(`keep long rows in a data file, and read it with load("row.npy")`)
	}
	file, err := syntax.Parse(ctx, &diag.Source{Name: src.Name, Text: data.DecodeText(src.Text)}, opts.Expression)
	if err != nil {
		return nil, err
	}
	for i, set := range opts.Set {
		flag := setFlag
		if i >= len(opts.Set)-opts.Swept {
			flag = sweepFlag
		}
		if err := replaceLet(ctx, file.Lets, &diag.Source{Name: flag, Text: set}); err != nil {
			return nil, err
		}
	}
	if opts.Within != "" {
		file.Within, err = syntax.ParseExpr(ctx, &diag.Source{Name: "--within", Text: opts.Within}, 0)
	}
	return file, err
}

func replaceLet(ctx context.Context, lets []syntax.Let, set *diag.Source) (err error) {
	before, after, ok := strings.Cut(set.Text, "=")
	if !ok {
		return diag.Errorf(set.At(len(set.Text)), "expected '=' and a value").Hintf("write --set NAME=EXPR, such as --set n=2^10")
	}
	name := strings.TrimSpace(before)
	var names []string
	for i, let := range lets {
		if let.Name.Name == name {
			if _, isText := let.Value.(*syntax.Text); isText && isBareWord(strings.TrimSpace(after), names) {
				set.Text = before + `="` + strings.TrimSpace(after) + `"`
			}
			lets[i].Value, err = syntax.ParseExpr(ctx, set, len(before)+1)
			return err
		}
		names = append(names, let.Name.Name)
	}
	fault := diag.Errorf(set.At(0), "the spec has no let named %q", name)
	if len(names) == 0 {
		return fault.Hintf("%s replaces the value of a let, and this spec has none", set.Name)
	}
	return suggest(fault, name, names, "its lets are")
}

// isBareWord reports whether a value is text, such as a method or a path, whose quotes the shell has taken.
func isBareWord(value string, lets []string) bool {
	foreign := func(r rune) bool {
		return !unicode.IsLetter(r) && !unicode.IsDigit(r) && !strings.ContainsRune("_-./", r)
	}
	return value != "" && !strings.ContainsFunc(value, foreign) && !slices.Contains(lets, value)
}

// suggest hints at the nearest of the names, or else lists them.
func suggest(fault *diag.Error, wrong string, names []string, lead string) *diag.Error {
	const most = 12
	if nearest := diag.Nearest(wrong, names); nearest != "" {
		return fault.Hintf("did you mean %s?", nearest)
	}
	if len(names) > most {
		names = append(names[:most:most], "...")
	}
	return fault.Hintf("%s %s", lead, strings.Join(names, ", "))
}

// result is the node of what the spec emits.
func (m *machine) result(emitted operand) operator.Node {
	if !emitted.isTerm() {
		panic(emitted.mismatch("an operator or a state").Hintf("emit something like circulant(row=[2, 1, 0, 1]), or such an operator times a list"))
	}
	return m.term(emitted).settled()
}

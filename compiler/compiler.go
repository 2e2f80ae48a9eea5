// Package compiler turns specs of structured matrices into OpenQASM 3, and checks and runs that text.
// It has one function for each command of circ2qasm: [Compile], [Verify], [Run], [Estimate] and [Decode].
// [Sweep] repeats any of them over values of the spec's names.
//
// A fault in the input comes back as an [*Error], which prints as a diagnostic with its position.
package compiler

import (
	"context"
	"slices"
	"strings"

	"example.com/circ2qasm/backend/qasm3"
	"example.com/circ2qasm/backend/report"
	"example.com/circ2qasm/backend/sim"
	"example.com/circ2qasm/compiler/spec"
	"example.com/circ2qasm/internal/diag"
	"example.com/circ2qasm/ir"
	"example.com/circ2qasm/ir/operator"
	"example.com/circ2qasm/ir/target"
	"example.com/circ2qasm/passes"
)

// Version is the version of this release.
const Version = "0.1.0"

// DefaultMaxGates is the length of the longest program that is written or read, unless [Options] says otherwise.
const DefaultMaxGates = diag.DefaultMaxGates

// The values of a manifest's Kind.
const (
	KindOperator = ir.KindOperator
	KindState    = ir.KindState
)

// ErrTooLarge is wrapped in the error of a job that no simulator can hold.
// From [Verify] it means that the program was judged neither right nor wrong.
var ErrTooLarge = sim.ErrTooLarge

type (
	// Error is a fault in the input: a Message, a Hint at what would work, and a Pos where there is one.
	Error = diag.Error

	// Source is a Text under the Name that diagnostics give it.
	Source = diag.Source

	// Manifest says how to read a program: which qubit is which, the scale and phase of the result,
	// and what it costs. It marshals to the JSON that docs/commands.md describes.
	Manifest = ir.Manifest
)

// Spec is the text of a spec, with all else that decides its meaning.
type Spec struct {
	Source
	Dir        string   // where relative paths start; "" is the working directory
	Set        []string // "NAME=EXPR", each replacing a let
	Within     string   // an expression that replaces the spec's within
	Expression bool     // the word emit may be left out

	swept int // how many of Set, the last, [Spec.At] has added
}

// QASM is the text of an OpenQASM 3 program, ours or not, or of an IonQ job's input in native gates.
type QASM struct {
	Source
	Manifest *Source // JSON that stands in for the manifest in the program's comments
}

// Options steer compilation and simulation. The zero value gives the defaults.
type Options struct {
	Target     string // one of [Targets]
	Paper      bool   // use only the constructions of Zhou and Wang
	Controlled bool   // add a control qubit
	Optimize   string // what to spend least of: "gates", "qubits" or "t"
	MaxQubits  int    // 0 is no limit
	MaxGates   int64  // 0 is [DefaultMaxGates]
	NoMeasure  bool   // leave the measurements out of a state's program
	StopAfter  string // one of [Passes], to see the program as it is after that one

	Device     *Device // from [ReadDevice]; the target ibm needs one, and is the default with one
	Fractional bool    // use the device's rx and rzz, by any angle

	FailureBudget float64 // the chance that a fault-tolerant run may fail, for [Estimate]; 0 is [DefaultFailureBudget]
	QubitModel    string  // one of [QubitModels], for [Estimate]

	NeedVector bool // for [Run]: refuse a state that is too long to list, before simulating it

	Threads   int   // 0 is all cores
	MaxMemory int64 // bytes for the simulator; 0 is half of the machine's

	Watcher Watcher // if set, it is told of the job's progress
}

// Targets lists the dialects of output, the default first.
func Targets() []string { return target.Names() }

// Passes lists the stages that simplify a flat target's gates, in order.
func Passes() []string { return passes.Names() }

// Check reports an option that no spec could be compiled with. Every command begins with it.
func (o Options) Check() error {
	if o.MaxQubits < 0 || o.MaxGates < 0 || o.Threads < 0 || o.MaxMemory < 0 {
		return refuse("a limit is negative").Hintf("give a positive one, or 0 for the default")
	}
	if !slices.Contains([]string{"", "gates", "qubits", "t"}, o.Optimize) {
		return refuse("cannot optimize for %q", o.Optimize).Hintf("use --optimize gates, qubits or t")
	}
	if !(o.FailureBudget >= 0 && o.FailureBudget < 1) {
		return refuse("the failure budget is %g", o.FailureBudget).Hintf("give a probability between 0 and 1, such as 0.001")
	}
	if _, err := report.QubitModelNamed(o.QubitModel); err != nil {
		return err
	}
	dialect, err := target.Named(o.Target)
	switch {
	case err != nil || o.StopAfter == "":
		return err
	case dialect.Folded:
		return refuse("the target %s goes through no passes", dialect.Name).Hintf("leave out --target or --dump-after")
	case dialect.Machine != nil:
		return refuse("the target %s takes only the gates that the last pass leaves", dialect.Name).Hintf("leave out --target or --dump-after")
	case !slices.Contains(Passes(), o.StopAfter):
		return refuse("there is no pass %q", o.StopAfter).Hintf("the passes are %s", strings.Join(Passes(), ", "))
	}
	return nil
}

func (o Options) maxGates() int64 {
	if o.MaxGates == 0 {
		return DefaultMaxGates
	}
	return o.MaxGates
}

func (o Options) simulator() sim.Options {
	return sim.Options{Threads: o.Threads, MaxMemory: o.MaxMemory}
}

// simulating begins a stage that the simulator reports on.
func (o Options) simulating(stage string) sim.Options {
	opts := o.simulator()
	opts.Progress = o.begin(stage)
	return opts
}

// refuse returns a diagnostic that belongs to no place in a text.
func refuse(format string, args ...any) *Error { return diag.Errorf(diag.Pos{}, format, args...) }

// load evaluates the spec, once the options are known to be sound.
func (s Spec) load(ctx context.Context, opts Options) (*operator.Job, error) {
	if err := opts.Check(); err != nil {
		return nil, err
	}
	if isProgram(s.Text) {
		return nil, diag.Errorf(s.Source.At(0), "this is a compiled program, where a spec is needed").
			Hintf("name the spec that it was compiled from first, as in `circ2qasm verify SPEC FILE`")
	}
	opts.begin("evaluating")
	return spec.Load(ctx, &s.Source, spec.Options{Dir: s.Dir, Set: s.Set, Swept: s.swept, Within: s.Within, Expression: s.Expression})
}

func (q *QASM) read(ctx context.Context, opts Options) (*ir.Program, error) {
	opts.begin("reading")
	program, err := readProgram(ctx, &q.Source, opts.maxGates())
	if err != nil || q.Manifest == nil {
		return program, err
	}
	m, err := qasm3.ReadManifest(q.Manifest)
	if err != nil {
		return nil, err
	}
	program.Adopt(m)
	return program, nil
}

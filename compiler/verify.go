package compiler

import (
	"context"
	"errors"
	"io"
	"math"
	"slices"

	"example.com/circ2qasm/backend/verify"
	"example.com/circ2qasm/internal/data"
	"example.com/circ2qasm/internal/diag"
	"example.com/circ2qasm/ir"
	"example.com/circ2qasm/ir/operator"
)

// Verdict is the outcome of [Verify].
type Verdict struct {
	OK       bool
	Error    float64  // the distance from what the spec asks for, over the norm of that
	Allowed  float64  // the most that Error may be
	Engine   string   // the simulator that ran
	Coverage string   // "whole", or "sampled" where only some inputs were tried
	Probes   int      // the number of those inputs
	Faults   []string // the promises that the program breaks
	Warnings []string // from compiling the spec, if that was done, and about what could not be checked
}

// Verify simulates the text of a program and compares it with what the spec asks for, scale and
// phase included. With a nil text it compiles the spec and judges the text of that.
// The text must also keep to the gates of its target, and to the live couplers of [Options.Device].
//
// A wrong program is a verdict, not an error. One too large to judge is [ErrTooLarge].
func Verify(ctx context.Context, spec Spec, text *QASM, opts Options) (*Verdict, error) {
	return judge(ctx, spec, text, opts, func(job *operator.Job, program *ir.Program) (*verify.Report, error) {
		return verify.Check(ctx, job, program, opts.simulating("verifying"))
	})
}

// VerifyAmplitudes is [Verify] for a state that another simulator computed by running the text from all 0.
// It reads a NumPy file of complex128 or complex64, laid out like [Outcome.Amplitudes], in one pass and
// without holding it in memory. The name is for diagnostics. Of an operator that state shows the first
// column, so the verdict is "sampled".
//
// A file of the wrong type, length or norm is an error, not a verdict.
func VerifyAmplitudes(ctx context.Context, spec Spec, text *QASM, name string, npy io.Reader, opts Options) (*Verdict, error) {
	register, err := data.OpenRegister(name, npy)
	if err != nil {
		return nil, err
	}
	var controlled bool
	verdict, err := judge(ctx, spec, text, opts, func(job *operator.Job, program *ir.Program) (*verify.Report, error) {
		if controlled = program.Manifest.Control != nil; program.Physical {
			compact(program)
		}
		state := &verify.Amplitudes{Name: name, Length: register.Length, Single: register.Single, Each: register.Each}
		return verify.CheckAmplitudes(ctx, job, program, state, opts.simulating("verifying"))
	})
	if err == nil && controlled {
		verdict.Warnings = append(verdict.Warnings, "the control starts at 0, so this state shows only that the program then does nothing; compile without --controlled to check a column")
	}
	return verdict, err
}

// judge gets the job and the program for a check, and returns its verdict.
func judge(ctx context.Context, spec Spec, text *QASM, opts Options, check func(*operator.Job, *ir.Program) (*verify.Report, error)) (*Verdict, error) {
	job, err := spec.load(ctx, opts)
	if err != nil {
		return nil, err
	}
	warnings := job.Warnings
	if text == nil {
		if text, warnings, err = emitted(ctx, job, opts); err != nil {
			return nil, err
		}
	}
	program, err := text.read(ctx, opts)
	if err != nil {
		return nil, err
	}
	if program.Manifest == nil {
		return nil, text.lacksManifest()
	}
	faults, doubts := verify.CheckTarget(program, opts.Device)
	report, err := check(job, program)
	if errors.Is(err, ErrTooLarge) && faults != nil {
		report = &verify.Report{Error: math.NaN(), Allowed: math.NaN()}
	} else if err != nil {
		return nil, err
	}
	return &Verdict{
		OK:       report.OK && faults == nil,
		Error:    report.Error,
		Allowed:  report.Allowed,
		Engine:   report.Engine,
		Coverage: report.Coverage,
		Probes:   report.Probes,
		Faults:   append(report.Faults, faults...),
		Warnings: slices.Concat(warnings, doubts),
	}, nil
}

func (q *QASM) lacksManifest() error {
	return diag.Errorf(q.At(0), "the program has no manifest to give its qubits and its scale").
		Hintf("keep the comments that compile wrote, or supply the manifest with --manifest FILE")
}

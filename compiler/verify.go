package compiler

import (
	"context"

	"example.com/circ2qasm/backend/verify"
	"example.com/circ2qasm/internal/diag"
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
	Warnings []string // from compiling the spec, if that was done
}

// Verify simulates the text of a program and compares it with what the spec asks for, scale and
// phase included. With a nil text it compiles the spec and judges the text of that.
//
// A wrong program is a verdict, not an error. One too large to judge is [ErrTooLarge].
func Verify(ctx context.Context, spec Spec, text *QASM, opts Options) (*Verdict, error) {
	job, err := spec.load(ctx, opts)
	if err != nil {
		return nil, err
	}
	var warnings []string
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
	report, err := verify.Check(ctx, job, program, opts.simulator())
	if err != nil {
		return nil, err
	}
	return &Verdict{
		OK:       report.OK,
		Error:    report.Error,
		Allowed:  report.Allowed,
		Engine:   report.Engine,
		Coverage: report.Coverage,
		Probes:   report.Probes,
		Faults:   report.Faults,
		Warnings: warnings,
	}, nil
}

func (q *QASM) lacksManifest() error {
	return diag.Errorf(q.At(0), "the program has no manifest to give its qubits and its scale").
		Hintf("keep the comments that compile wrote, or supply the manifest with --manifest FILE")
}

package compiler

import (
	"context"

	"example.com/circ2qasm/ir"
)

// CompileAndRead reads back the text that a spec compiles to, in any target's form.
func CompileAndRead(ctx context.Context, spec Spec, opts Options) (*ir.Program, error) {
	job, err := spec.load(ctx, opts)
	if err != nil {
		return nil, err
	}
	text, _, err := emitted(ctx, job, opts)
	if err != nil {
		return nil, err
	}
	return text.read(ctx, opts)
}

// EstimateByBounds is Estimate as it treats a circuit too long to count.
func EstimateByBounds(ctx context.Context, spec Spec, opts Options) (*Cost, error) {
	return estimate(ctx, spec, opts, -1)
}

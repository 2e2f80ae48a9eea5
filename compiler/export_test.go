package compiler

import "context"

// EstimateByBounds is Estimate as it treats a circuit too long to count.
func EstimateByBounds(ctx context.Context, spec Spec) (*Cost, error) {
	return estimate(ctx, spec, Options{}, -1)
}

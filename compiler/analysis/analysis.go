// Package analysis finds the structure of an operator tree, and bounds its norms, singular values
// and spectra. Every bound is an interval that holds the truth, or "unknown".
//
// A question goes to the cheapest source that settles it: a rule on the operands, a table of
// eigenvalues or blocks, a search over the frequencies of the symbol, and last a Lanczos iteration,
// whose bound a factorisation makes certain where that is affordable.
//
// It is not offered to outside programs; use package compiler.
package analysis

import (
	"context"

	"example.com/circ2qasm/ir/operator"
)

const (
	epsilon = 0x1p-52
	// ordinary is the relative error below which a bound on rounding is reported as 0.
	ordinary = 2e-14
	// MaxCondition is the condition number past which a matrix counts as singular.
	MaxCondition = 1e12
	// MaxBlockRows is the size of the largest matrix that may have no structure.
	MaxBlockRows = 64
)

// Analyzer answers questions about nodes and remembers the answers, which callers must not change.
// It is not safe for concurrent use. Once its context is done, costly questions get "unknown".
type Analyzer struct {
	ctx   context.Context
	memos map[memoKey]any

	iterated   float64 // the work spent so far on iterations past iteratedRows
	multiplied int     // the terms of long products made so far, on shapes too large to tabulate
	imaged     int     // the entries of long images made so far
	expanded   int     // the entries of the terms of series summed so far
	regrouped  int     // the products that were applied factor by factor
}

// New returns an analyzer that knows nothing yet.
func New(ctx context.Context) *Analyzer {
	return &Analyzer{ctx: ctx, memos: map[memoKey]any{}}
}

func (a *Analyzer) cancelled() bool { return a.ctx.Err() != nil }

// memoKey names a question about a node. The detail is comparable, and nil for most.
type memoKey struct {
	question string
	node     operator.Node
	detail   any
}

func remember[V any](a *Analyzer, question string, n operator.Node, detail any, answer func() V) V {
	key := memoKey{question, n, detail}
	if known, ok := a.memos[key]; ok {
		value, _ := known.(V) // a nil interface has no type
		return value
	}
	value := answer()
	a.memos[key] = value
	return value
}

// reported drops a bound on rounding that is ordinary for a result of the given norm.
func reported(err, norm float64) float64 {
	if err <= ordinary*norm {
		return 0
	}
	return err
}

// Package passes turns a folded circuit into a stream of one- and two-qubit gates.
// Every pass keeps the unitary, global phase included, and works in bounded memory.
//
// It is not offered to outside programs; use package compiler.
package passes

import (
	"context"
	"math"
	"slices"

	"example.com/circ2qasm/ir"
	"example.com/circ2qasm/ir/target"
)

// Options says what the gates are for.
type Options struct {
	Target *target.Target
	// FromZero promises that every qubit starts in 0, as in a state's program.
	FromZero bool
}

// A stage takes gates one at a time, and hands gates on to the next.
type stage interface {
	put(g ir.Gate)
	flush()
}

type pass struct {
	name    string
	applies func(Options) bool
	start   func(next func(ir.Gate)) stage
}

func always(Options) bool { return true }

var pipeline = []pass{
	// First, while a Toffoli is still one gate.
	{"known-bits", func(o Options) bool { return o.FromZero }, newKnownBits},
	{"decompose", always, newDecomposer},
	{"cancel", always, newCanceller},
	// After cancel, whose rules need rotations about single axes.
	{"fuse", always, newFuser},
	{"name", always, newNamer},
}

// Run hands the gates of op to put, and returns the global phase, in radians, that they lack.
func Run(ctx context.Context, op ir.Op, opts Options, put func(ir.Gate)) (globalPhase float64, err error) {
	var phase float64
	next := func(g ir.Gate) {
		if g.Kind != ir.GPhase {
			put(g)
		} else if phase += g.Angle; math.Abs(phase) > 1 {
			phase -= 2 * math.Round(phase/2)
		}
	}
	var stages []stage
	for _, p := range slices.Backward(pipeline) {
		if p.applies(opts) {
			s := p.start(next)
			stages, next = append(stages, s), s.put
		}
	}
	if err := ir.Walk(ctx, op, next); err != nil {
		return 0, err
	}
	for _, s := range slices.Backward(stages) {
		s.flush()
	}
	return math.Pi * phase, nil
}

// putPhase hands on a global phase in units of pi.
func putPhase(next func(ir.Gate), phase float64) {
	if phase != 0 {
		next(ir.Gate{Kind: ir.GPhase, Angle: phase})
	}
}

// perQubit holds a value for each qubit, growing as higher ones appear.
type perQubit[T any] []T

func (p *perQubit[T]) at(qubit int32) *T {
	if missing := int(qubit) + 1 - len(*p); missing > 0 {
		*p = append(*p, make([]T, missing)...)
	}
	return &(*p)[qubit]
}

// Package passes turns a folded circuit into a stream of one- and two-qubit gates.
// Every pass keeps the unitary, global phase included, and works in bounded memory.
// Together they never exceed either count of ir.Costs, and stay within ir.Rounding.
//
// It is not offered to outside programs; use package compiler.
package passes

import (
	"context"
	"math"
	"math/big"
	"slices"
	"strings"

	"example.com/circ2qasm/internal/diag"
	"example.com/circ2qasm/ir"
	"example.com/circ2qasm/ir/target"
)

// Options says what the gates are for.
type Options struct {
	Target *target.Target
	// FromZero promises that every qubit starts in 0, as in a state's program.
	FromZero bool
	// FewRotations forbids saving a cx at the price of rotations that are not Clifford or T gates.
	FewRotations bool
	// StopAfter names the last pass to run, one of Names. Empty means all.
	StopAfter string
}

// A stage takes gates one at a time, and hands gates on to the next.
type stage interface {
	put(g ir.Gate)
	flush()
}

// link is what a stage has of the world.
type link struct {
	next func(ir.Gate)
	*ledger
}

type pass struct {
	name    string
	applies func(Options) bool
	start   func(link, Options) stage
}

func always(Options) bool { return true }

var pipeline = []pass{
	// First, while a Toffoli is still one gate.
	{"known-bits", func(o Options) bool { return o.FromZero }, newKnownBits},
	{"decompose", always, newDecomposer},
	// Before parities, which lose track of a qubit at each h.
	{"cancel", always, newCanceller},
	{"parities", always, newParityMerger},
	// A rotation that has gone may have stood between two cx.
	{"cancel-again", always, newCanceller},
	// From here on, rotations about single axes are no longer kept apart.
	{"blocks", always, newBlockRewriter},
	// A block that has lost all its cx no longer parts the blocks around it.
	{"blocks-again", always, newBlockRewriter},
	{"fuse", always, newFuser},
	{"name", always, newNamer},
}

// Names lists the passes in the order in which they run.
func Names() []string {
	names := make([]string, len(pipeline))
	for i, p := range pipeline {
		names[i] = p.name
	}
	return names
}

// Run hands the gates of op to put, and returns the global phase, in radians, that they lack.
func Run(ctx context.Context, op ir.Op, opts Options, put func(ir.Gate)) (globalPhase float64, err error) {
	chosen := pipeline
	if opts.StopAfter != "" {
		last := slices.Index(Names(), opts.StopAfter)
		if last < 0 {
			return 0, diag.Errorf(diag.Pos{}, "there is no pass %q", opts.StopAfter).Hintf("the passes are %s", strings.Join(Names(), ", "))
		}
		chosen = pipeline[:last+1]
	}
	strict := newChain(chosen, opts, 0, put)
	var held []ir.Gate
	err = ir.Walk(ctx, op, func(g ir.Gate) {
		if len(held) == shortCircuit {
			strict.put(g)
		} else if held = append(withRoom(held, shortCircuit), g); len(held) == shortCircuit {
			strict.putAll(held)
		}
	})
	if err != nil {
		return 0, err
	}
	if len(held) < shortCircuit {
		if phase, ok := runOnCredit(chosen, opts, op, held, put); ok {
			return phase, nil
		}
		strict.putAll(held)
	}
	return strict.finish(), nil
}

// shortCircuit is the length below which a circuit is held whole, and so can be run twice.
const shortCircuit = 1 << 16

// runOnCredit lets the passes add one-qubit gates before any have been saved,
// and hands on the result only if it is within the bound in the end. The gates are those of op.
func runOnCredit(passes []pass, opts Options, op ir.Op, gates []ir.Gate, put func(ir.Gate)) (globalPhase float64, ok bool) {
	const credit = math.MaxInt32
	result := make([]ir.Gate, 0, 2*len(gates))
	c := newChain(passes, opts, credit, func(g ir.Gate) { result = append(result, g) })
	c.putAll(gates)
	if globalPhase = c.finish(); c.spare < credit {
		count := 0
		for _, g := range result {
			count += oneQubitGates[g.Kind]
		}
		if ir.NewCosts().Of(op).OneQubit.Cmp(big.NewInt(int64(count))) < 0 {
			return 0, false
		}
	}
	for _, g := range result {
		put(g)
	}
	return globalPhase, true
}

// chain is a list of running passes.
type chain struct {
	ledger
	put    func(ir.Gate)
	stages []stage // last first
}

func newChain(passes []pass, opts Options, spare int, put func(ir.Gate)) *chain {
	c := &chain{ledger: ledger{spare: spare}}
	c.put = func(g ir.Gate) {
		if g.Kind == ir.GPhase {
			c.addPhase(g.Angle)
			return
		}
		c.emitted++
		put(g)
	}
	for _, p := range slices.Backward(passes) {
		if p.applies(opts) {
			s := p.start(link{c.put, &c.ledger}, opts)
			c.stages, c.put = append(c.stages, s), s.put
		}
	}
	return c
}

func (c *chain) putAll(gates []ir.Gate) {
	for _, g := range gates {
		c.put(g)
	}
}

// finish empties the stages, and returns the global phase in radians.
func (c *chain) finish() float64 {
	for _, s := range slices.Backward(c.stages) {
		s.flush()
	}
	return math.Pi * c.phase
}

// withRoom makes room for one more entry in a list that will never pass a given length.
// It grows in two leaps, since copying and touching fresh memory is much of the time of a short circuit.
func withRoom[T any](list []T, most int) []T {
	const first = 512
	switch {
	case len(list) < cap(list):
		return list
	case len(list) == 0:
		return make([]T, 0, first)
	}
	return append(make([]T, 0, most), list...)
}

// perQubit holds a value for each qubit, growing as higher ones appear.
type perQubit[T any] []T

func (p *perQubit[T]) at(qubit int32) *T {
	for int(qubit) >= len(*p) {
		var zero T
		*p = append(*p, zero)
	}
	return &(*p)[qubit]
}

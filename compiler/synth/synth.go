// Package synth turns an operator tree into a folded circuit. Each method offers block encodings
// of a node, and the planner keeps the few that are worth building on.
//
// It is not offered to outside programs; use package compiler.
package synth

import (
	"context"
	"errors"
	"fmt"
	"math"
	"math/big"
	"slices"

	"example.com/circ2qasm/internal/diag"
	"example.com/circ2qasm/ir"
	"example.com/circ2qasm/ir/operator"
	"example.com/circ2qasm/stdlib"
)

// Options steer the planner.
type Options struct {
	Paper      bool   // use only the constructions of Zhou and Wang
	Controlled bool   // add a control qubit after the system
	Optimize   string // "qubits" asks for the narrowest circuit, and "t" for the fewest T gates per success
	MaxQubits  int    // 0 is no limit
	Machine    string // what has only MaxQubits, where that is not the user's own limit

	// TotalT is the price in T gates of so many T gates, Toffolis and other rotations. Optimize "t" needs it.
	TotalT func(t, toffolis, rotations *big.Int) *big.Int
	// Count, if set, gives the two-qubit gates that an op really takes. It settles close choices.
	Count func(ir.Op) (int64, error)
	// Routed says that Count includes routing, which may well double a cost, and by more for one circuit than another.
	Routed bool
	// Failed holds the errors of earlier plans for this job that turned out not to build.
	Failed []error

	roomy bool // plan as if there were no limit on qubits, and give up if that proves wrong
}

// Result is the chosen circuit: || Alpha * <flags 0| Op |flags 0> - wanted || <= Err.
type Result struct {
	Op         ir.Op // on the system, the control if any, and the flags
	Flags      int
	Alpha, Err float64
	Norm       *float64 // a lower bound on ||wanted||, where one is known
	Success    *float64 // the probability that a state's flags read 0, where it is known

	Methods, Assumed, Warnings []string
	Description                string
	Candidates                 []Candidate
	Spending                   *Spending
}

// BuildError is the failure of a table that was put off until its circuit had won.
type BuildError struct {
	attempt attempt
	cause   *diag.Error
}

func (e *BuildError) Error() string { return e.cause.Error() }
func (e *BuildError) Unwrap() error { return e.cause }

var errCramped = errors.New("the best circuit is too wide")

// Plan finds the circuit for a job with the fewest two-qubit gates per success.
func Plan(ctx context.Context, job *operator.Job, opts Options) (*Result, error) {
	// Most circuits fit a machine with room to spare, and looking for narrow ones is slow.
	opts.roomy = opts.Machine != ""
	result, err := newPlanner(ctx, opts).result(job)
	if opts.roomy = false; errors.Is(err, errCramped) {
		result, err = newPlanner(ctx, opts).result(job)
	}
	if cause := context.Cause(ctx); cause != nil {
		return nil, cause
	}
	return result, err
}

func (p *planner) result(job *operator.Job) (*Result, error) {
	assumed, err := p.analyzer.Check(job.Root)
	if err != nil {
		return nil, err
	}
	p.fromZero = job.Root.Info().State && !p.opts.Controlled && !p.opts.Routed
	e, err := p.meet(job.Root, job.Within)
	if err != nil {
		return nil, p.withWayOut(err, job)
	}
	root := job.Root.Info()
	switch {
	case e.alpha == 0:
		return nil, diag.Errorf(root.Pos, "the result is zero, which no circuit can give").Hintf("make at least one entry other than 0")
	case e.alpha < diag.MinAlpha || e.alpha > diag.MaxAlpha:
		return nil, diag.Errorf(root.Pos, "alpha is %.3g, which is outside the limits of %g to %g", e.alpha, diag.MinAlpha, diag.MaxAlpha).
			Hintf("work in units in which the entries are nearer to 1")
	}

	r := &Result{
		Op: p.final(e), Flags: e.Flags(), Alpha: e.alpha, Err: e.err, Methods: e.methods,
		Assumed: assumed, Description: e.description, Candidates: p.explain(e), Spending: spending(e),
	}
	for _, part := range e.tree() {
		if part.assumed != "" && !slices.Contains(r.Assumed, part.assumed) {
			r.Assumed = append(r.Assumed, part.assumed)
		}
	}
	r.Warnings = append(r.Warnings, p.paperWarnings(job.Root, e)...)
	norm := p.analyzer.Norm(job.Root)
	if norm.Lo > 0 {
		r.Norm = &norm.Lo
	} else {
		r.Warnings = append(r.Warnings, "the norm of the result has no computable lower bound, so within is relative to alpha instead")
	}
	if root.State && norm.Lo > 0 && norm.Hi-norm.Lo <= max(knownToWithin*norm.Lo, e.err) {
		success := min(1, square((norm.Lo+norm.Hi)/2/e.alpha))
		r.Success = &success
	}
	return r, nil
}

// knownToWithin is the relative width of an interval that passes for a number in the manifest.
const knownToWithin = 1e-9

// meet finds the best encoding within a relative error. Where the norm is unknown, alpha stands in for it.
func (p *planner) meet(root operator.Node, within float64) (*encoding, error) {
	if norm := p.analyzer.Norm(root).Lo; norm > 0 {
		return p.choose(root, within*norm)
	}
	scale := p.upper(root)
	for {
		e, err := p.choose(root, within*scale)
		if err != nil || e.err <= within*e.alpha || e.alpha == 0 {
			return e, err
		}
		scale = min(e.alpha, scale/2)
	}
}

// withWayOut adds to a refusal the looser error, if there is one, at which the job can be done.
func (p *planner) withWayOut(err error, job *operator.Job) error {
	var refusal *refusal
	if !errors.As(err, &refusal) {
		return err
	}
	if refusal.precision {
		for exponent := max(-15, int(math.Floor(math.Log10(job.Within)))+1); exponent < 0 && p.ctx.Err() == nil; exponent++ {
			if _, looser := p.meet(job.Root, math.Pow10(exponent)); looser == nil {
				return diag.Errorf(job.WithinPos, "within %g is out of reach: %s", job.Within, refusal.Message).
					Hintf("within 1e%d can be met", exponent)
			}
		}
	}
	return refusal.diagnostic
}

// choose picks the encoding to emit. Costs are upper bounds, so where they are close the real counts decide.
func (p *planner) choose(root operator.Node, tol float64) (*encoding, error) {
	all, err := p.plan(request{root, tol, p.opts.Controlled})
	if err != nil {
		return nil, err
	}
	narrowest := slices.MinFunc(all, byWidth).width
	limit := p.opts.MaxQubits
	if p.opts.roomy && slices.MinFunc(all, byScore).width > limit {
		return nil, errCramped
	}
	if p.opts.Machine != "" && narrowest > limit {
		return nil, diag.Errorf(root.Info().Pos, "the narrowest circuit known takes %d qubits, and %s has %d", narrowest, p.opts.Machine, limit).
			Hintf("ask for a smaller size or a larger within, or use --target portable")
	}
	if limit > 0 && narrowest > limit {
		return nil, diag.Errorf(root.Info().Pos, "the narrowest circuit known takes %d qubits, and --max-qubits is %d", narrowest, limit).
			Hintf("allow %d qubits, or ask for a smaller size or a larger within", narrowest)
	}
	if p.opts.Optimize == "qubits" {
		limit = narrowest
	}
	contenders := slices.DeleteFunc(slices.Clone(all), func(e *encoding) bool { return limit > 0 && e.width > limit })
	if p.opts.Routed {
		contenders = worthRouting(contenders, startsFromBasis(root))
		err = p.count(contenders)
	} else {
		err = p.recount(contenders, startsFromBasis(root))
	}
	if err != nil {
		return nil, err
	}
	slices.SortStableFunc(contenders, byScore)
	const nearTie = 0.01
	tied := slices.DeleteFunc(slices.Clone(contenders), func(e *encoding) bool { return e.score() > contenders[0].score()+nearTie })
	return slices.MinFunc(tied, byWidth), nil
}

// recount replaces the bounds of the small contenders that might yet win by their real counts.
func (p *planner) recount(contenders []*encoding, knownBits bool) error {
	const mostGates, mostContenders, mostTiny = 2e5, 8, 32
	const short = 2000
	fewGates := 500.0
	if p.fromZero { // amplification calls a tiny circuit several times
		fewGates = short
	}
	best, slack := slices.MinFunc(contenders, byScore), math.Log(1.1)
	if knownBits { // these can remove most of a circuit
		slack = math.Log(8)
	} else if best.gates <= short {
		slack = math.Log(1.3)
	}
	var near []*encoding
	for _, e := range contenders {
		// The passes gain about as much on one variant of a method as on another.
		rival := slices.ContainsFunc(near, func(other *encoding) bool { return slices.Equal(other.methods, e.methods) })
		contends := e.gates <= fewGates || e.score() <= best.score()+slack+2/(1+best.price) // little may be left of a tiny circuit
		contends = contends && e.gates <= mostGates && (knownBits || !rival) && len(near) < mostContenders
		if contends || p.fromZero && e.price <= tiny && len(near) < mostTiny {
			near = append(near, e)
		}
	}
	return p.count(near)
}

// worthRouting keeps the contenders that might win once routed. A routed count cannot be set against
// a bound that lacks the swaps, so either all that are kept are short enough to count, or one is kept.
func worthRouting(contenders []*encoding, knownBits bool) []*encoding {
	const mostGates, mostContenders = 2e4, 6
	slices.SortStableFunc(contenders, byScore)
	best, slack := contenders[0], math.Log(2)
	if best.gates > mostGates {
		return contenders[:1]
	} else if knownBits {
		slack = math.Log(8)
	}
	contenders = slices.DeleteFunc(contenders, func(e *encoding) bool {
		return e.gates > mostGates || e.score() > best.score()+slack+2/(1+best.price)
	})
	return contenders[:min(len(contenders), mostContenders)]
}

// count gives each of several rivals its real count.
func (p *planner) count(rivals []*encoding) error {
	if p.opts.Count == nil || p.countsT() || len(rivals) < 2 {
		return nil
	}
	for _, e := range rivals {
		count, err := p.opts.Count(p.final(e))
		var failure *BuildError
		if errors.As(err, &failure) {
			continue // it is reported if it still wins
		} else if err != nil {
			return fmt.Errorf("counting gates: %w", err)
		}
		e.twoQubit, e.routed = float64(count), p.opts.Routed
		e.setPrice(e.twoQubit)
	}
	return nil
}

// startsFromBasis reports whether a state's operators act on qubits that are partly in a basis state.
func startsFromBasis(n operator.Node) bool {
	switch n := n.(type) {
	case *operator.Product:
		return startsFromBasis(n.Right)
	case *operator.Scaled:
		return startsFromBasis(n.Of)
	case *operator.Basis, *operator.Kron:
		return n.Info().State
	}
	return false
}

// final puts the control, if one was asked for, between the system and the flags.
func (p *planner) final(e *encoding) ir.Op {
	if !p.opts.Controlled {
		return e.Op
	}
	return ir.NewOp("with_control", e.Op.Qubits()+1, func(b *ir.Builder) {
		var r stdlib.Registers
		system, control, flags := r.Take(e.System), r.Take(1), r.Take(e.Flags())
		b.Call(ir.Controlled(e.Op), system, flags, control)
	})
}

package compiler

import (
	"cmp"
	"context"
	"math/big"
	"slices"

	"example.com/circ2qasm/backend/report"
	"example.com/circ2qasm/internal/diag"
	"example.com/circ2qasm/ir"
	"example.com/circ2qasm/ir/operator"
)

// Compile builds the cheapest circuit that it knows for a spec.
// The same spec, options, version and platform give the same text.
func Compile(ctx context.Context, spec Spec, opts Options) (*Program, error) {
	job, err := spec.load(ctx, opts)
	if err != nil {
		return nil, err
	}
	return compile(ctx, job, opts)
}

func compile(ctx context.Context, job *operator.Job, opts Options) (*Program, error) {
	opts.begin("planning")
	return withPlan(ctx, job, opts, func(plan *plan) (*Program, error) {
		limit := gateLimit{gates: opts.maxGates(), pos: job.Root.Info().Pos, bound: plan.cost.Gates()}
		if limit.hopeless() {
			return nil, limit.refusal()
		}
		p := &Program{
			Description: plan.Description,
			Candidates:  plan.Candidates,
			measure:     job.Root.Info().State && !opts.NoMeasure,
		}
		if err := p.emit(ctx, plan, limit, opts); err != nil {
			_ = p.Close() // the first error is the one to report
			return nil, err
		}
		p.Warnings = append(listOf(slices.Concat(job.Warnings, plan.Warnings)), warnings(&p.Manifest, job.Within)...)
		p.assess(plan.passes.Target)
		return p, nil
	})
}

// emitted compiles a job to the text that a user would receive.
func emitted(ctx context.Context, job *operator.Job, opts Options) (text *QASM, warnings []string, err error) {
	p, err := compile(ctx, job, opts)
	if err != nil {
		return nil, nil, err
	}
	defer func() { _ = p.Close() }()
	text, err = p.text()
	return text, p.Warnings, err
}

// emit streams the plan's gates into the program, and completes the manifest with their counts and phase.
func (p *Program) emit(ctx context.Context, plan *plan, limit gateLimit, opts Options) error {
	const reportEvery = 1 << 10
	opts.begin("compiling")
	ctx, stop := context.WithCancelCause(ctx)
	defer stop(nil)
	folded := plan.passes.Target.Folded
	if folded {
		p.folded = plan.Op
	}
	var counter ir.Counter
	var streamed int
	p.gates = newGateWriter(&p.body, plan.passes.Target)
	phase, err := plan.stream(ctx, func(g ir.Gate) {
		if counter.Gates() > limit.gates {
			return
		}
		if counter.Put(g); counter.Gates() > limit.gates {
			stop(limit.refusal())
		}
		if streamed++; streamed%reportEvery == 0 {
			opts.report("compiling", counter.Gates(), limit.expected())
		}
		if !folded {
			p.gates.Put(g)
		}
	})
	p.Manifest, p.EstimatedFidelity = plan.manifest, plan.fidelity
	p.Manifest.GlobalPhase, p.Manifest.Counts = phase, counter.Counts
	if err = cmp.Or(context.Cause(ctx), err); err != nil {
		return err
	}
	return p.gates.Flush()
}

// gateLimit is --max-gates, set against an upper bound on the gates of one circuit.
type gateLimit struct {
	gates int64
	bound *big.Int
	pos   diag.Pos
}

// hopeless reports whether to refuse without streaming. The simplifier may bring a circuit
// under its bound, so one that is near the limit, or quick to stream, gets its chance.
func (l gateLimit) hopeless() bool {
	slack := big.NewInt(l.gates/4 + diag.ManyGates)
	return new(big.Int).Sub(l.bound, slack).Cmp(big.NewInt(l.gates)) > 0
}

// expected is the most gates that will be streamed.
func (l gateLimit) expected() int64 {
	if l.bound.IsInt64() {
		return min(l.gates, l.bound.Int64())
	}
	return l.gates
}

func (l gateLimit) refusal() error {
	return diag.Errorf(l.pos, "the circuit has up to %s gates, which is past the limit of %d", report.Count(l.bound), l.gates).
		Hintf("`circ2qasm estimate` counts it without building it; or raise --max-gates, or allow a larger within")
}

package compiler

import (
	"cmp"
	"context"
	"math/big"
	"slices"

	"example.com/circ2qasm/backend/report"
	"example.com/circ2qasm/ir"
)

// Cost is the outcome of [Estimate]. It marshals to the JSON that docs/commands.md describes.
type Cost = report.Estimate

// DefaultFailureBudget is the chance that a fault-tolerant run may fail, unless [Options] says otherwise.
const DefaultFailureBudget = report.DefaultFailureBudget

// QubitModels lists the kinds of physical qubit that [Estimate] knows, the default first.
func QubitModels() []string { return report.QubitModels() }

// mostStreamed is the largest bound on gates at which they are counted one by one. Counts are promised
// to be exact up to 10^5 gates, and the margin is for circuits that the simplifier brings under that.
const mostStreamed = 400_000

// Estimate says what a spec's circuit would cost, at any size. A short circuit is counted exactly.
// A long one is never built, and its counts are upper bounds.
func Estimate(ctx context.Context, spec Spec, opts Options) (*Cost, error) {
	return estimate(ctx, spec, opts, mostStreamed)
}

func estimate(ctx context.Context, spec Spec, opts Options, streamed int64) (*Cost, error) {
	job, err := spec.load(ctx, opts)
	if err != nil {
		return nil, err
	}
	model, err := report.QubitModelNamed(opts.QubitModel)
	if err != nil {
		return nil, err
	}
	return withPlan(ctx, job, opts, func(plan *plan) (*Cost, error) {
		m := &plan.manifest
		cost := &Cost{
			Description:        plan.Description,
			Alpha:              m.Alpha,
			ErrorBound:         m.ErrorBound,
			Norm:               m.Norm,
			Assumed:            m.Assumed,
			SuccessProbability: m.SuccessProbability,
			Methods:            m.Methods,
			Exact:              plan.cost.Gates().Cmp(big.NewInt(streamed)) <= 0,
		}
		if !cost.Exact {
			cost.Counts, cost.Logical = plan.bounds()
			if cost.Counts = onMachine(cost.Counts, plan.passes.Target, m.Qubits); plan.routing != nil {
				cost.Counts = plan.routedBounds(cost.Counts)
			}
		} else if cost.Counts, cost.Logical, err = plan.count(ctx); err != nil {
			return nil, err
		}
		cost.Qubits, cost.EstimatedFidelity, cost.Warnings = m.Qubits, plan.fidelity, slices.Concat(job.Warnings, plan.Warnings)
		if fidelity, warnings := machineOutlook(plan.passes.Target, m, cost.Counts.TwoQubit, cost.Counts.OneQubit); fidelity != nil {
			cost.EstimatedFidelity, cost.Warnings = fidelity, append(listOf(cost.Warnings), warnings...)
		}
		cost.Logical.Qubits = m.Qubits
		plan.itemize(cost)
		if m.Kind == KindState && !opts.NoMeasure {
			cost.Logical.Measurements = len(m.SystemOut) + len(m.Flags)
		}
		failureBudget := cmp.Or(opts.FailureBudget, DefaultFailureBudget)
		cost.CountT(failureBudget)
		cost.Protect(model, failureBudget)
		return cost, nil
	})
}

func (o Options) totalT(t, toffolis, rotations *big.Int) *big.Int {
	total, _ := report.TotalT(t, toffolis, rotations, cmp.Or(o.FailureBudget, DefaultFailureBudget))
	return total
}

// bounds allows for every gate in a layer of its own: the passes never add to the gates, but they may to the depth.
// An angle from an unbuilt table is both a rotation and a T gate, since it may turn out to be either.
func (p *plan) bounds() (report.Counts, report.Logical) {
	r := ir.ResourcesOf(p.Op)
	return report.Counts{TwoQubit: p.cost.TwoQubit, OneQubit: p.cost.OneQubit, Depth: p.cost.Gates()},
		report.Logical{T: new(big.Int).Add(&r.T, &r.Unknown), Toffoli: &r.Toffoli, Rotations: &r.Rotations, RotationDepth: r.RotationDepth()}
}

// count takes the logical counts before the passes, where a Toffoli is still one gate.
func (p *plan) count(ctx context.Context) (report.Counts, report.Logical, error) {
	var plain ir.Counter
	var logical ir.LogicalCounter
	_, err := p.stream(ctx, plain.Put)
	if err == nil {
		err = ir.Walk(ctx, p.Op, logical.Put)
	}
	n := big.NewInt
	return report.Counts{TwoQubit: n(plain.TwoQubit), OneQubit: n(plain.OneQubit), Depth: n(plain.Depth)},
		report.Logical{T: n(logical.T), Toffoli: n(logical.Toffoli), Rotations: n(logical.Rotations), RotationDepth: n(logical.RotationDepth)},
		err
}

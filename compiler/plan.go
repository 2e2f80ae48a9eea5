package compiler

import (
	"context"
	"errors"

	"example.com/circ2qasm/compiler/synth"
	"example.com/circ2qasm/ir"
	"example.com/circ2qasm/ir/operator"
	"example.com/circ2qasm/ir/target"
	"example.com/circ2qasm/passes"
)

// plan is the circuit that the planner chose, still folded and without its tables.
type plan struct {
	*synth.Result
	cost     ir.Cost
	manifest Manifest // lacks the counts and the global phase
	passes   passes.Options

	routing  *passes.Routing // nil but on a device
	fidelity *float64        // on a device, once the gates are streamed
}

// mostFailures is the number of unbuildable plans after which the last one's error is the answer.
const mostFailures = 16

// withPlan hands use the cheapest plan for a job, and the next whenever a plan's tables fail to build.
func withPlan[T any](ctx context.Context, job *operator.Job, opts Options, use func(*plan) (*T, error)) (*T, error) {
	dialect, err := opts.dialect()
	if err != nil {
		return nil, err
	}
	root := job.Root.Info()
	fromZero := root.State && !opts.Controlled
	planner := synth.Options{
		Paper:      opts.Paper,
		Controlled: opts.Controlled,
		Optimize:   opts.Optimize,
		MaxQubits:  opts.MaxQubits,
		TotalT:     opts.totalT,
		Count:      func(op ir.Op) (int64, error) { return countTwoQubit(ctx, op, fromZero) },
	}
	if machine := dialect.Machine; machine != nil && (opts.MaxQubits == 0 || opts.MaxQubits >= machine.Qubits) {
		planner.MaxQubits, planner.Machine = machine.Qubits, machine.Name
	}
	if dialect.Native {
		planner.Count = func(op ir.Op) (int64, error) { return countNative(ctx, op, dialect, fromZero) }
	}
	if dialect.Routed {
		planner.MaxQubits, planner.Machine = opts.deviceLimit()
		planner.Routed, planner.Count = true, func(op ir.Op) (int64, error) { return countRouted(ctx, op, opts, fromZero) }
	}
	for {
		chosen, err := synth.Plan(ctx, job, planner)
		if err != nil {
			return nil, err
		}
		cost := ir.NewCosts().Of(chosen.Op)
		p := &plan{
			Result:   chosen,
			cost:     cost,
			manifest: newManifest(root, chosen, cost.Work, dialect, opts.Controlled),
			passes:   passes.Options{Target: dialect, FromZero: fromZero, FewRotations: opts.Optimize == "t", StopAfter: opts.StopAfter},
		}
		if dialect.Routed {
			p.routing = new(opts.routing(chosen.Op, cost.Work, fromZero))
		}
		result, err := use(p)
		if _, unbuilt := errors.AsType[*synth.BuildError](err); !unbuilt || len(planner.Failed) == mostFailures {
			return result, err
		}
		planner.Failed = append(planner.Failed, err)
	}
}

// countTwoQubit is the planner's cost function. All targets with cx share it, and so get the same construction.
func countTwoQubit(ctx context.Context, op ir.Op, fromZero bool) (int64, error) {
	var counter ir.Counter
	_, err := passes.Run(ctx, op, passes.Options{Target: target.Portable, FromZero: fromZero}, counter.Put)
	return counter.TwoQubit, err
}

// countNative is countTwoQubit for native gates, where one zz may do the work of several cx.
func countNative(ctx context.Context, op ir.Op, dialect *target.Target, fromZero bool) (int64, error) {
	var counter ir.Counter
	_, err := passes.RunOnMachine(ctx, op, passes.Options{Target: dialect, FromZero: fromZero}, op.Qubits(), counter.Put)
	return counter.TwoQubit, err
}

// stream hands put the gates that the target's text stands for, and returns the global phase that they lack.
func (p *plan) stream(ctx context.Context, put func(ir.Gate)) (globalPhase float64, err error) {
	if p.passes.Target.Folded {
		return 0, ir.Walk(ctx, p.Op, put)
	}
	if p.routing != nil {
		return p.streamRouted(ctx, put)
	}
	if p.passes.Target.Machine != nil {
		return passes.RunOnMachine(ctx, p.Op, p.passes, p.manifest.Qubits, put)
	}
	return passes.Run(ctx, p.Op, p.passes, put)
}

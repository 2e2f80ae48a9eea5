// Package verify judges a program, read back from its text, against what a spec wants.
// It simulates the gates, computes the spec by arithmetic of its own, and holds
// the program to each promise of its manifest. docs/verification.md lists them.
//
// It is not offered to outside programs; use package compiler.
package verify

import (
	"context"
	"errors"
	"fmt"
	"math"
	"math/big"
	"math/rand/v2"

	"example.com/circ2qasm/backend/sim"
	"example.com/circ2qasm/backend/verify/reference"
	"example.com/circ2qasm/ir"
	"example.com/circ2qasm/ir/operator"
)

// The values of Report.Coverage.
const (
	Whole   = "whole"
	Sampled = "sampled"
)

// Report is a verdict. If the manifest does not even fit the spec and the program,
// nothing is simulated: Engine and Coverage are empty, and Error and Allowed are NaN.
type Report struct {
	OK       bool
	Error    float64 // ||got - wanted|| over ||wanted||; if sampled, the most that a probe showed
	Allowed  float64 // the spec's `within`, plus rounding
	Engine   string  // the simulator's
	Coverage string
	Probes   int      // the number of inputs tried, if sampled
	Faults   []string // the promises broken, in plain words
}

// checker holds one verification.
type checker struct {
	ctx      context.Context
	job      *operator.Job
	root     *operator.Common
	program  *ir.Program
	manifest *ir.Manifest
	opts     sim.Options

	fused     *sim.Circuit // the program as it is
	circuit   *sim.Circuit // the same, postselected and truncating
	reference *reference.Evaluator
	chance    *rand.Rand
	rounding  float64 // what floating point may add to an amplitude

	// What one column has, and costs.
	columnEntries int
	columnWork    float64

	hard   struct{ inside, padding []*big.Int } // the indices to try in a sample
	worst  suspect
	found  findings
	report Report
	meter  meter
}

// findings are what the simulations showed. All norms are over alpha.
type findings struct {
	distance float64 // of got from wanted, on inputs and outputs outside the padding
	// intoPadding and outOfPadding are what crossed its border.
	intoPadding, outOfPadding float64
	idle                      float64 // the distance from the identity where the control is 0
	leak                      float64 // what was left on work qubits
	success                   float64 // a state's probability that all other qubits read 0

	normLo, normHi float64 // enclose ||wanted||
	doubt          float64 // an estimate of the reference's own rounding error
	dropped        float64 // what the simulator took for rounding noise
	// discarded is what a matrix product state lost or could not place. It counts toward the error reported.
	discarded float64
}

// Check judges p, which must have a manifest. A wrong program gives a report with faults.
// One that can be shown neither right nor wrong gives an error that wraps sim.ErrTooLarge.
func Check(ctx context.Context, job *operator.Job, p *ir.Program, opts sim.Options) (*Report, error) {
	return check(ctx, job, p, opts, (*checker).simulate)
}

// check holds the manifest to what observe finds.
func check(ctx context.Context, job *operator.Job, p *ir.Program, opts sim.Options, observe func(*checker) error) (*Report, error) {
	if p.Manifest == nil {
		return nil, errors.New("the program has no manifest")
	}
	opts = opts.WithDefaults() // so that the simulator and the reference have one budget
	c := &checker{
		ctx: ctx, job: job, root: job.Root.Info(), program: p, manifest: p.Manifest, opts: opts,
		reference: reference.New(ctx, opts), chance: rand.New(rand.NewPCG(1, 2)),
		found:  findings{normHi: math.Inf(1)},
		report: Report{Error: math.NaN(), Allowed: math.NaN()},
	}
	if c.checkLayout(); len(c.report.Faults) > 0 {
		return &c.report, nil
	}
	if c.meter.report = opts.Progress; opts.Progress != nil {
		c.opts.Progress = c.meter.passes
	}
	err := observe(c)
	if err != nil && !errors.Is(err, sim.ErrTooLarge) {
		return nil, err
	}
	// What was found before a limit was met can still show the program wrong.
	if c.report.Engine != "" {
		if undecided := c.judge(); err == nil {
			err = undecided
		}
	}
	c.checkClaims()
	if c.report.OK = len(c.report.Faults) == 0; c.report.OK && err != nil {
		return nil, err
	}
	return &c.report, nil
}

func (c *checker) simulate() (err error) {
	if c.fused, err = sim.Compile(c.ctx, c.program, c.opts); err != nil {
		return err
	}
	c.circuit = c.fused.Postselected(c.manifest.Flags, c.manifest.Work).Truncating(c.ctx, c.program, c.cutoff(), false)
	c.rounding = ir.Rounding(max(int64(len(c.program.Gates)), count(c.program).Gates()))
	if c.root.State {
		if decided, err := c.tryTrainsFirst(); decided || err != nil {
			return err
		}
		return c.inEitherForm(c.checkState, c.checkStateByTrains)
	}
	if err = c.inEitherForm(c.checkOperator, c.checkOperatorByTrains); err != nil || c.refuted() {
		return err
	}
	return c.checkWork()
}

// cutoff is what one cut of a matrix product state may discard: so little that many thousands leave the verdict alone.
func (c *checker) cutoff() float64 {
	const share = 1e-7
	if len(c.manifest.Work) > 0 { // these are held to rounding
		return 0
	}
	return share * min(c.job.Within, c.manifest.ErrorBound/c.manifest.Alpha)
}

func (c *checker) faultf(format string, args ...any) {
	c.report.Faults = append(c.report.Faults, fmt.Sprintf(format, args...))
}

package verify

import (
	"errors"
	"math"
	"math/big"
	"reflect"
	"testing"

	"example.com/circ2qasm/backend/sim"
	"example.com/circ2qasm/ir"
	"example.com/circ2qasm/ir/operator"
)

// turnLastColumn adds a phase where the lowest qubits are all 1.
func turnLastColumn(c *trial, width int, angle float64) *trial {
	gates, controls := c.Gates, make([]ir.Control, width-1)
	for q := range controls {
		controls[q].Qubit = q + 1
	}
	c.Gates = nil
	c.putUnder(ir.NewRotation(ir.P, angle/math.Pi, 0), controls...)
	c.put(gates...)
	return c
}

// In a sum of dozens of columns, one that is off by twice what is allowed does not show.
func TestOneColumnIsFoundInASum(t *testing.T) {
	const width, within = 40, 1e-3
	for _, build := range []func() *trial{func() *trial { return blend(width, 1) }, func() *trial { return paddedIdentity(width + 2) }} {
		for _, wrap := range []func(*trial) *trial{func(c *trial) *trial { return c }, controlled} {
			for _, angle := range []float64{within / 2, 2 * within} {
				c := build()
				c.job.Within, c.Manifest.ErrorBound = within, within*c.Manifest.Alpha
				report, err := wrap(turnLastColumn(c, width, angle)).check(t.Context())
				if err != nil || report.OK != (angle < within) || report.Error < 0.75*angle {
					t.Errorf("a phase of %g: got %+v, %v", angle, report, err)
				}
			}
		}
	}
}

func TestThreadsChangeNoVerdict(t *testing.T) {
	var reports []*Report
	for _, threads := range []int{1, 7} {
		c := blend(40, 1)
		for range 3 * 2000 { // the identity, long enough for probes to run together
			c.put(ir.NewGate(ir.CX, 0, 1), ir.NewGate(ir.CX, 1, 0))
		}
		c = turnLastColumn(c, 40, 1)
		c.opts.Threads = threads
		report, err := c.check(t.Context())
		if reports = append(reports, report); err != nil || report.OK {
			t.Fatalf("got %+v, %v", report, err)
		}
	}
	if !reflect.DeepEqual(reports[0], reports[1]) {
		t.Errorf("one thread gives %+v, and seven %+v", reports[0], reports[1])
	}
}

// What is wanted is kept for as long as the check lasts, and a run has only what is left.
func TestTheSimulatorAndTheReferenceShareTheirMemory(t *testing.T) {
	const width = 20
	common := operator.Common{Shape: operator.NewShape(1 << width), State: true}
	c := newTrial(&operator.Wave{Common: common, Number: []*big.Int{new(big.Int)}}, 1<<(width/2), 0, 0)
	c.Manifest.Kind = ir.KindState
	c.put(hadamards(width)...)
	opts := sim.Options{MaxMemory: 1 << 30}.WithDefaults()
	whole := opts.Budget.Room()
	if report, err := Check(t.Context(), c.job, c.Program, opts); err != nil || !report.OK || opts.Budget.Room() > whole-16<<width {
		t.Errorf("got %+v, %v, with %d bytes of %d left", report, err, opts.Budget.Room(), whole)
	}
	opts.Budget.Keep(opts.Budget.Room() - 8<<width)
	if _, err := sim.Run(t.Context(), c.Program, opts); !errors.Is(err, sim.ErrTooLarge) {
		t.Errorf("with room for half of the vector: got %v", err)
	}
}

// The paths outgrow what is kept of them, and the leak needs one of the inputs whose first flag is 1.
func TestThinnedPathsLoseNoInput(t *testing.T) {
	c := interfering()
	c.put(ir.NewGate(ir.CX, 1, c.Manifest.Work[0]))
	assertFault(t, c, "work qubits")
}

// Even from column 0, only paths that cancel clear the work qubit, and there is too little work allowed to run every input.
func TestMisleadingPathsGiveWayToAFewFullRuns(t *testing.T) {
	const flags, work = 12, 13
	for _, leaks := range []bool{false, true} {
		c := newTrial(circulant(big.NewInt(2), 0, 1), 1, flags, 1)
		layer := func() {
			for q := 1; q <= flags; q++ {
				c.put(ir.NewGate(ir.H, q))
			}
		}
		for range 2 {
			c.put(ir.NewGate(ir.CX, 1, work))
			layer()
			for q := range 2 * (flags - 2) {
				q = 3 + min(q, 2*(flags-2)-1-q)
				c.put(ir.NewGate(ir.CCX, q, q-1, q-2))
			}
			layer()
		}
		if c.opts.MaxWork = 2e7; leaks {
			c.put(ir.NewGate(ir.CX, 2, work))
		}
		if report, err := c.check(t.Context()); err != nil || report.OK == leaks {
			t.Errorf("with a leak %t: got %+v, %v", leaks, report, err)
		}
	}
}

func TestASampleSurvivesAnErrorBoundThatIsNoDistance(t *testing.T) {
	for _, bound := range []float64{-1, math.NaN()} {
		c := paddedIdentity(40)
		c.Manifest.ErrorBound = bound
		assertFault(t, c, "not a distance")
	}
}

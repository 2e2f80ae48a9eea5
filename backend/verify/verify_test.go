package verify

import (
	"context"
	"errors"
	"math"
	"math/big"
	"slices"
	"strings"
	"testing"

	"example.com/circ2qasm/backend/sim"
	"example.com/circ2qasm/ir"
	"example.com/circ2qasm/ir/operator"
)

// trial is a job and a program for it, built by hand.
type trial struct {
	job *operator.Job
	*ir.Program
	opts sim.Options
}

func (c *trial) put(gates ...ir.Gate) { c.Gates = append(c.Gates, gates...) }

func (c *trial) putUnder(g ir.Gate, controls ...ir.Control) {
	c.Controls[len(c.Gates)] = controls
	c.put(g)
}

func (c *trial) toffoli(a, b, target int) {
	for _, g := range ir.RCCX.Row().Decompose(0) {
		c.put(g.On([]int{a, b, target}))
	}
}

func newTrial(root operator.Node, alpha float64, flags, work int) *trial {
	shape := root.Info().Shape
	width := shape.Qubits()
	m := &ir.Manifest{
		Kind: ir.KindOperator, Target: "portable", Qubits: width + flags + work, Shape: shape, Alpha: alpha,
		SystemIn: ir.Span(0, width), SystemOut: ir.Span(0, width), Flags: ir.Span(width, flags), Work: ir.Span(width+flags, work),
	}
	return &trial{
		job:     &operator.Job{Root: root, Within: 1e-8},
		Program: &ir.Program{Qubits: m.Qubits, Manifest: m, Controls: map[int][]ir.Control{}},
	}
}

func circulant(size *big.Int, first int, values ...complex128) *operator.Circulant {
	return &operator.Circulant{
		Common: operator.Common{Shape: operator.Shape{size}},
		Row:    &operator.Band{First: []int{first}, Dims: []int{len(values)}, Values: values},
	}
}

// blend encodes 3i*I + i*(add 1) on 2^width sites, by a ripple of relative-phase Toffolis under the last flag.
func blend(width, flags int) *trial {
	c := newTrial(circulant(new(big.Int).Lsh(big.NewInt(1), uint(width)), -1, 1i, 3i), 4, flags, width-1)
	c.Manifest.GlobalPhase, c.Manifest.Norm = math.Pi/2, new(4.0)
	carry := width + flags - 1 // the carry into bit k is on carry+k
	c.put(ir.NewRotation(ir.RY, 1.0/3, carry))
	for k := 1; k < width; k++ {
		c.toffoli(carry+k-1, k-1, carry+k)
	}
	for k := width - 1; k > 0; k-- {
		c.put(ir.NewGate(ir.CX, carry+k, k))
		c.toffoli(carry+k-1, k-1, carry+k)
	}
	c.put(ir.NewGate(ir.CX, carry, 0), ir.NewRotation(ir.RY, -1.0/3, carry))
	return c
}

// blendedState is blend on basis(0), which gives (3i, i, 0, ...).
func blendedState(width int) *trial {
	c := blend(width, 1)
	common := operator.Common{Shape: c.job.Root.Info().Shape, State: true}
	c.job.Root = &operator.Product{Common: common, Left: c.job.Root, Right: &operator.Basis{Common: common, Index: operator.NewShape(0)}}
	c.Manifest.Kind, c.Manifest.Norm = ir.KindState, new(math.Sqrt(10))
	c.Manifest.SuccessProbability = ir.Probability{Present: true, Value: new(10.0 / 16)}
	for bit, q := range slices.Concat(c.Manifest.SystemOut, c.Manifest.Flags) {
		c.Measures = append(c.Measures, ir.Measure{Qubit: q, Bit: bit})
	}
	return c
}

// controlled puts all that a program does, its global phase too, under one more qubit.
func controlled(c *trial) *trial {
	control := c.Qubits
	for i := range c.Gates {
		c.Controls[i] = append(c.Controls[i], ir.Control{Qubit: control})
	}
	c.put(ir.NewRotation(ir.P, c.Manifest.GlobalPhase/math.Pi, control))
	c.Qubits++
	c.Manifest.Control, c.Manifest.Qubits, c.Manifest.GlobalPhase = &control, c.Qubits, 0
	return c
}

// paddedIdentity is the identity on 3 * 2^(width-2) sites, with a phase on the padding, which is free.
func paddedIdentity(width int) *trial {
	c := newTrial(circulant(new(big.Int).Lsh(big.NewInt(3), uint(width-2)), 0, 1), 1, 1, 0)
	c.put(ir.NewGate(ir.CZ, width-1, width-2))
	return c
}

// flip is evolve(X, time=1/2).
func flip() *trial {
	x := circulant(big.NewInt(2), 1, 1)
	c := newTrial(&operator.Evolve{Common: x.Common, Of: x, Time: 0.5}, 1, 1, 0)
	c.put(ir.NewRotation(ir.RX, 1/math.Pi, 0))
	return c
}

func (c *trial) check(ctx context.Context) (*Report, error) {
	return Check(ctx, c.job, c.Program, c.opts)
}

func TestRightProgramsPass(t *testing.T) {
	for name, c := range map[string]struct {
		*trial
		coverage string
	}{
		"small": {blend(3, 1), Whole}, "middling": {blend(12, 1), Sampled}, "huge": {blend(200, 20), Sampled},
		"state": {blendedState(3), Whole}, "huge state": {blendedState(1000), Whole},
		"controlled": {controlled(blend(3, 1)), Whole}, "huge controlled": {controlled(blend(64, 1)), Sampled},
		"controlled state": {controlled(blendedState(3)), Whole}, "evolve": {flip(), Whole},
		"padded": {paddedIdentity(3), Whole}, "middling padded": {paddedIdentity(12), Sampled}, "huge padded": {paddedIdentity(64), Sampled},
	} {
		report, err := c.check(t.Context())
		if err != nil || !report.OK || report.Error > 1e-12 || report.Coverage != c.coverage || (report.Probes > 0) != (c.coverage == Sampled) {
			t.Errorf("%s: %+v, %v", name, report, err)
		}
	}
}

func assertFault(t *testing.T, c *trial, words string) {
	t.Helper()
	report, err := c.check(t.Context())
	if err != nil || report.OK || !strings.Contains(strings.Join(report.Faults, "\n"), words) {
		t.Errorf("want a fault with %q, got %+v, %v", words, report, err)
	}
}

func TestEveryLostGateAndNudgedAngleFails(t *testing.T) {
	for _, c := range []struct{ width, stride int }{{3, 1}, {70, 53}} {
		for at := 0; at < len(blend(c.width, 1).Gates); at += c.stride {
			lost, nudged := blend(c.width, 1), blend(c.width, 1)
			lost.Gates = slices.Delete(lost.Gates, at, at+1)
			assertFault(t, lost, "")
			if nudged.Gates[at].Angle != 0 {
				nudged.Gates[at].Angle += 1e-6
				assertFault(t, nudged, "")
			}
		}
	}
}

func TestFaultsAreNamed(t *testing.T) {
	for _, width := range []int{3, 64} {
		top, flag := width-1, width
		both := []ir.Control{{Qubit: top}, {Qubit: top - 1}}
		for _, c := range []struct {
			*trial
			words  string
			mutate func(c *trial)
		}{
			{blend(width, 1), "the spec allows", func(c *trial) { c.Manifest.Alpha *= 1 + 1e-6 }},
			{blend(width, 1), "the spec allows", func(c *trial) { c.Manifest.GlobalPhase += 1e-6 }},
			{blend(width, 1), "the spec allows", func(c *trial) { c.put(ir.NewGate(ir.Z, top)) }},
			{blend(width, 1), "manifest's error_bound", func(c *trial) { c.Manifest.Alpha *= 1 + 1e-9 }},
			{blend(width, 1), "within times the norm", func(c *trial) { c.Manifest.ErrorBound = 5e-8 }},
			{blend(width, 1), "no lower bound", func(c *trial) { c.Manifest.Norm = new(4.001) }},
			{blend(width, 1), "work qubits", func(c *trial) { c.put(ir.NewGate(ir.CX, flag, c.Qubits-1)) }},
			{blend(width, 2), "work qubits", func(c *trial) { c.put(ir.NewGate(ir.CX, flag, c.Qubits-1)) }},
			{blend(width, 1), "must not", func(c *trial) { c.Measures = []ir.Measure{{}} }},
			{blend(width, 1), "counts say", func(c *trial) { c.Manifest.Counts = count(c.Program); c.Manifest.Counts.Depth++ }},
			{blend(width, 1), "kind", func(c *trial) { c.Manifest.Kind = ir.KindState }},
			{blend(width, 1), "shape", func(c *trial) { c.Manifest.Shape = operator.NewShape(7) }},
			{blend(width, 1), "two roles", func(c *trial) { c.Manifest.Flags[0] = 0 }},
			{blend(width, 1), "has only", func(c *trial) { c.Manifest.Flags[0] = -1 }},
			{blend(width, 1), "uses a qubit", func(c *trial) { c.Manifest.Work = nil }},
			{blend(width, 1), "are used", func(c *trial) { c.Manifest.Qubits++ }},
			{blend(width, 1), "not distinct", func(c *trial) { c.Manifest.SystemIn[0] = 1 }},
			{blend(width, 1), "on a device", func(c *trial) { slices.Reverse(c.Manifest.SystemIn) }},
			{blend(width, 1), "positive", func(c *trial) { c.Manifest.Alpha = 0 }},
			{paddedIdentity(width), "padding must stay empty", func(c *trial) { c.put(ir.NewRotation(ir.CRY, 1e-5, top, top-1)) }},
			{paddedIdentity(width), "out of the padding", func(c *trial) {
				c.put(ir.NewRotation(ir.CRY, 1e-5, top-1, top))
			}},
			{controlled(blend(width, 1)), "control at 0", func(c *trial) {
				c.putUnder(ir.NewGate(ir.Z, 0), append(both, ir.Control{Qubit: *c.Manifest.Control, OnZero: true})...)
			}},
			{controlled(blendedState(width)), "control at 0", func(c *trial) {
				c.putUnder(ir.NewRotation(ir.GPhase, 0.1), ir.Control{Qubit: *c.Manifest.Control, OnZero: true})
			}},
			{blendedState(width), "the spec allows", func(c *trial) { c.Manifest.GlobalPhase = 0 }},
			{blendedState(width), "work qubits", func(c *trial) { c.put(ir.NewGate(ir.CX, flag, c.Qubits-1)) }},
			{blendedState(width), "success_probability", func(c *trial) { *c.Manifest.SuccessProbability.Value += 1e-6 }},
			{blendedState(width), "must end by measuring", func(c *trial) { c.Measures = c.Measures[1:] }},
			{blendedState(width), "amplify", func(c *trial) { c.job.Root = &operator.Amplify{Common: *c.job.Root.Info(), Of: c.job.Root} }},
			{flip(), "that of an evolve", func(c *trial) { c.Manifest.Alpha = 2; c.put(ir.NewRotation(ir.RY, 2.0/3, 1)) }},
		} {
			c.mutate(c.trial)
			assertFault(t, c.trial, c.words)
		}
	}
}

// An error of e in each column, all in one direction, has a norm of e times the root of their number.
func TestWholeErrorIsTheSpectralNorm(t *testing.T) {
	const width, e = 6, 1e-4
	c := newTrial(circulant(big.NewInt(1<<width), 0, append([]complex128{1 + e}, slices.Repeat([]complex128{e}, 1<<width-1)...)...), 1, 0, 0)
	c.job.Within = 10 * e
	report, err := c.check(t.Context())
	if want := 64 * e / (1 + 64*e); err != nil || report.OK || math.Abs(report.Error-want) > 1e-6*want {
		t.Errorf("got %+v, %v; want an error of %g", report, err, want)
	}
}

func TestRoundsLiftThePromiseOfAmplify(t *testing.T) {
	c := blendedState(3)
	c.job.Root = &operator.Amplify{Common: *c.job.Root.Info(), Of: c.job.Root, Rounds: new(big.Int)}
	if report, err := c.check(t.Context()); err != nil || !report.OK {
		t.Errorf("got %+v, %v", report, err)
	}
}

// Between the two cx, the flags pass through all their values and come back: only cancelling paths clear the work qubit.
func interfering() *trial {
	const flags = 11
	c := newTrial(circulant(big.NewInt(2), 0, 1), 1, flags, 1)
	for range 2 {
		c.put(ir.NewGate(ir.CX, flags, flags+1))
		for q := range 2 * flags {
			q = 1 + min(q, 2*flags-1-q)
			c.putUnder(ir.NewGate(ir.H, q), ir.Control{Qubit: q - 1})
		}
	}
	return c
}

func TestWorkClearedByInterferencePasses(t *testing.T) {
	if report, err := interfering().check(t.Context()); err != nil || !report.OK {
		t.Errorf("got %+v, %v", report, err)
	}
}

func TestUndecidedIsNeverPassed(t *testing.T) {
	crowded := blend(64, 1)
	crowded.opts.MaxMemory = 1 << 16
	for q := range 64 {
		crowded.put(ir.NewGate(ir.H, q))
	}
	vacuous := newTrial(circulant(big.NewInt(2), 0, 1), 1e30, 1, 0)
	vacuous.put(ir.NewGate(ir.X, 1))
	for _, c := range []*trial{crowded, vacuous} {
		if report, err := c.check(t.Context()); !errors.Is(err, sim.ErrTooLarge) {
			t.Errorf("got %+v, %v", report, err)
		}
	}
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	if _, err := blend(3, 1).check(ctx); !errors.Is(err, context.Canceled) {
		t.Errorf("cancelled: got %v", err)
	}
}

func BenchmarkCheck(b *testing.B) {
	for name, c := range map[string]*trial{"8 sites": blend(3, 1), "2^10 sites": blend(10, 1), "2^1000 sites": blend(1000, 1)} {
		b.Run(name, func(b *testing.B) {
			for b.Loop() {
				if report, err := c.check(b.Context()); err != nil || !report.OK {
					b.Fatal(report, err)
				}
			}
		})
	}
}

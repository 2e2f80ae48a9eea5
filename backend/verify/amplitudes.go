package verify

import (
	"cmp"
	"context"
	"math"
	"math/big"
	"math/bits"
	"math/cmplx"
	"slices"

	"example.com/circ2qasm/backend/sim"
	"example.com/circ2qasm/backend/verify/reference"
	"example.com/circ2qasm/internal/diag"
	"example.com/circ2qasm/ir"
	"example.com/circ2qasm/ir/operator"
)

// External is Report.Engine for a state that was computed elsewhere.
const External = "external"

// Amplitudes is the whole register that a program leaves from all 0, with qubit 0 as the lowest bit of the index.
type Amplitudes struct {
	Name   string
	Length int
	Single bool // in single precision
	// Each visits them once, in order.
	Each func(visit func(first int, piece []complex128) error) error
}

// rounding is what floating point may add to a unit vector. In single precision that is about two roundings a gate.
func (a *Amplitudes) rounding(gates int64) float64 {
	if a.Single {
		return 1e-6 + 1e-7*float64(gates)
	}
	return ir.Rounding(gates)
}

// CheckAmplitudes is Check with the given state in place of a simulation.
// Amplitudes that cannot be any state of the program's qubits are an error, not a verdict.
func CheckAmplitudes(ctx context.Context, job *operator.Job, p *ir.Program, state *Amplitudes, opts sim.Options) (*Report, error) {
	if p.Qubits >= bits.UintSize-1 || state.Length != 1<<p.Qubits {
		return nil, diag.Errorf(diag.Pos{}, "%s has %d amplitudes, but the program's %d qubits have 2^%[3]d", state.Name, state.Length, p.Qubits).
			Hintf("save the whole register before measurement, flags and work qubits included, as `run --amplitudes` does")
	}
	return check(ctx, job, p, opts, func(c *checker) error { return c.checkAmplitudes(state) })
}

func (c *checker) checkAmplitudes(state *Amplitudes) error {
	f, m := &c.found, c.manifest
	c.rounding = state.rounding(max(int64(len(c.program.Gates)), count(c.program).Gates()))
	wanted, err := c.firstColumn()
	if err != nil {
		return err
	}
	sums, err := c.weigh(state, wanted)
	if err != nil {
		return err
	}
	if norm := math.Sqrt(sums.all); !(math.Abs(norm-1) <= c.rounding) {
		return diag.Errorf(diag.Pos{}, "%s has the norm %.15g, but a state's is 1, here within %.3g", state.Name, norm, c.rounding).
			Hintf("save the register unscaled, and as complex64 if it was computed in single precision")
	}
	c.report.Engine, c.report.Coverage = External, Whole
	if !c.root.State || m.Control != nil {
		c.report.Coverage, c.report.Probes = Sampled, 1
	}
	f.leak = math.Sqrt(sums.work)
	f.distance, f.intoPadding, f.success = math.Sqrt(sums.wrong), math.Sqrt(sums.padding), sums.success
	if m.Control != nil {
		// With the control at 0 the flags cannot fail, so the manifest's probability is not on trial.
		f.idle = math.Hypot(f.distance, f.intoPadding)
		c.manifest = new(*m)
		c.manifest.SuccessProbability.Value = nil
	}
	return nil
}

// placed is an amplitude that is wanted, and its index in the whole register.
type placed struct {
	at        int
	amplitude complex128
}

// firstColumn lists in order, over alpha, what is wanted from all 0, and finds the norm to judge it by.
func (c *checker) firstColumn() (entries []placed, err error) {
	f, m, shape := &c.found, c.manifest, c.root.Shape
	var wanted *reference.Vector
	if c.root.State {
		if wanted, f.doubt, err = c.reference.State(c.job.Root); err != nil {
			return nil, err
		}
		f.normHi = wanted.Norm()
	} else {
		if f.normLo, f.normHi, err = c.reference.Norm(c.job.Root); err != nil {
			return nil, err
		}
		first := reference.NewVector(shape.Size())
		first.Add(new(big.Int), 1)
		if wanted, err = c.reference.Apply(c.job.Root, first); err != nil {
			return nil, err
		}
		f.doubt = c.reference.Doubt(c.job.Root)
	}
	f.normLo, f.normHi, f.doubt = max(f.normLo, wanted.Norm())/m.Alpha, f.normHi/m.Alpha, f.doubt/m.Alpha
	if m.Control != nil {
		return []placed{{0, 1}}, nil
	}
	wanted.Resized(shape, reference.Register(shape)).Each(func(index *big.Int, a complex128) {
		at := 0
		for bit, q := range m.SystemOut {
			at |= int(index.Bit(bit)) << q
		}
		entries = append(entries, placed{at, a / complex(m.Alpha, 0)})
	})
	slices.SortFunc(entries, func(a, b placed) int { return cmp.Compare(a.at, b.at) })
	return entries, nil
}

// weights are squared norms: of the whole state, of the part with a work qubit at 1, of that where the
// flags read 0 too, of the padding's share in that, and of the rest's distance from what is wanted.
type weights struct{ all, work, success, padding, wrong float64 }

// weigh passes over the state once. Summing piece by piece keeps the rounding of a long sum small.
func (c *checker) weigh(state *Amplitudes, wanted []placed) (total weights, err error) {
	m := c.manifest
	maskOf := func(qubits []int) (mask int) {
		for _, q := range qubits {
			mask |= 1 << q
		}
		return mask
	}
	flags := maskOf(m.Flags)
	work := ^(flags | maskOf(c.withControl(m.SystemOut))) // and any qubit that has no role
	phase, inPadding := cmplx.Rect(1, m.GlobalPhase), c.registerPadding()
	squared := func(a complex128) float64 { return real(a)*real(a) + imag(a)*imag(a) }
	err = state.Each(func(first int, piece []complex128) error {
		var w weights
		for i, a := range piece {
			at, weight := first+i, squared(a)
			w.all += weight
			switch {
			case at&work != 0:
				w.work += weight
				continue
			case at&flags != 0:
				continue
			case len(wanted) > 0 && wanted[0].at == at:
				w.wrong += squared(phase*a - wanted[0].amplitude)
				wanted = wanted[1:]
			case weight > 0 && inPadding(at):
				w.padding += weight
			default:
				w.wrong += weight
			}
			w.success += weight
		}
		total = weights{total.all + w.all, total.work + w.work, total.success + w.success, total.padding + w.padding, total.wrong + w.wrong}
		if c.opts.Progress != nil {
			c.opts.Progress(first+len(piece), state.Length)
		}
		return c.ctx.Err()
	})
	return total, err
}

// registerPadding is paddingOf for an index of the whole register.
func (c *checker) registerPadding() func(at int) bool {
	if !c.root.Shape.Padded() {
		return func(int) bool { return false }
	}
	isPadding, index := paddingOf(c.root.Shape), new(big.Int)
	return func(at int) bool {
		var system int64
		for bit, q := range c.manifest.SystemOut {
			system |= int64(at>>q&1) << bit
		}
		return isPadding(index.SetInt64(system))
	}
}

package compiler_test

import (
	"errors"
	"slices"
	"testing"

	"example.com/circ2qasm/backend/sim"
	"example.com/circ2qasm/backend/verify"
	"example.com/circ2qasm/compiler"
	"example.com/circ2qasm/compiler/spec"
	"example.com/circ2qasm/ir"
	"example.com/circ2qasm/ir/operator"
)

// A wideProgram is one whose columns verify can only sample.
type wideProgram struct {
	name, spec string
	opts       compiler.Options
	device     string
	maxWork    float64 // below the default, it makes verify take fewer probes, and give up sooner on a mutant that fills the state
	// One in so many of its mutants is tried by the quick test, or none if 0, and by the one behind the tag mutants.
	quick, slow int
}

const (
	stencil   = "diagonals={0: 2, 1: -1, -1: -1})"
	hop       = "diagonals={1: 0.5, -1: 0.5})"
	scattered = "diagonals={3: 1, 2^20 + 5: 2, -123456789: 0.5i})"
)

var widePrograms = []wideProgram{
	{name: "stencil", spec: "circulant(size=2^64, " + stencil, quick: 61, slow: 1},
	{name: "scattered", spec: "circulant(size=2^32, " + scattered, quick: 61, slow: 1},
	{name: "dirichlet", spec: "toeplitz(size=2^32, " + stencil, slow: 1},
	{name: "odd", spec: "circulant(size=10^12 + 39, " + stencil, quick: 211, slow: 1},
	{name: "odd-scattered", spec: "circulant(size=10^9 + 7, " + scattered, slow: 1},
	{name: "odd-toeplitz", spec: "toeplitz(size=10^12 + 39, " + scattered, slow: 1},
	{name: "grid", spec: "circulant(size=[2^16, 100003], diagonals={[0, 0]: 4, [0, 1]: -1, [0, -1]: -1, [1, 0]: -1, [-1, 0]: -1})", slow: 1},
	{name: "hankel", spec: "kron(hankel(column=[1, 2, 3, 4, 5], last_row=[5, 1, -1, 2, 7]), circulant(size=2^24, " + stencil + ")", slow: 1},
	{name: "controlled", spec: "toeplitz(size=10^7 + 19, " + stencil, opts: compiler.Options{Controlled: true}, quick: 211, slow: 1},
	{name: "narrow", spec: "circulant(size=2^24, " + stencil, opts: compiler.Options{Optimize: "qubits"}, maxWork: 2e9, slow: 199},
	{name: "routed", spec: "circulant(size=2^24, " + stencil, device: "ibm_kingston", maxWork: 1e11, slow: 1},
	{name: "native", spec: "circulant(size=2^16, " + stencil, opts: compiler.Options{Target: "braket-verbatim"}, maxWork: 2e9, slow: 1},
	{name: "solve", spec: "inverse(circulant(size=2^20, diagonals={0: 4, 1: -1, -1: -1})) within 1e-3", slow: 1},
	{name: "short-walk", spec: "evolve(circulant(size=2^12, " + hop + `, time=3, method="qsp") within 1e-3`, maxWork: 2e9, slow: 1},
	{name: "walk", spec: "evolve(circulant(size=2^26, " + hop + `, time=3, method="qsp") within 1e-3`, maxWork: 2e9, slow: 199},
}

// A mutation replaces one gate by some others, or by none.
type mutation struct {
	at   int
	with []ir.Gate
}

// mutationsOf drops each gate, nudges its angle, exchanges its qubits, and moves each of those to a neighbour.
func mutationsOf(p *ir.Program) (all []mutation) {
	const nudge = 0.01
	used := slices.Compact(slices.Sorted(slices.Values(p.Manifest.Named())))
	for at, g := range p.Gates {
		add := func(change func(g *ir.Gate)) {
			changed := g
			if change(&changed); g.Arity() == 1 || changed.Q[0] != changed.Q[1] {
				all = append(all, mutation{at, []ir.Gate{changed}})
			}
		}
		all = append(all, mutation{at: at})
		if g.Kind.Row().HasAngle {
			add(func(g *ir.Gate) { g.Angle += nudge })
		}
		if g.Arity() == 2 && g.Kind != ir.CZ && g.Kind != ir.RZZ {
			add(func(g *ir.Gate) { g.Q[0], g.Q[1] = g.Q[1], g.Q[0] })
		}
		for i, q := range g.Q[:g.Arity()] {
			next := slices.Index(used, int(q)) + 1 - 2*(at%2)
			add(func(g *ir.Gate) { g.Q[i] = int32(used[(next+len(used))%len(used)]) })
		}
	}
	return all
}

func (m mutation) apply(p *ir.Program) *ir.Program {
	mutant := *p
	mutant.Gates = slices.Concat(p.Gates[:m.at], m.with, p.Gates[m.at+1:])
	return &mutant
}

// build strikes the counts from the manifest, so that only simulation can tell a mutant.
func (w wideProgram) build(t *testing.T) (*operator.Job, *ir.Program) {
	t.Helper()
	if w.device != "" {
		w.opts = onSnapshot(t, w.device)
	}
	job, err := spec.Load(t.Context(), &compiler.Source{Text: w.spec}, spec.Options{Expression: true})
	if err != nil {
		t.Fatal(err)
	}
	p := reread(t, compileText(t, w.spec, w.opts))
	p.Manifest.Counts = ir.Counts{}
	return job, p
}

// tryMutants requires of one in so many mutants that it fails, or that a search finds it to do no harm.
func (w wideProgram) tryMutants(t *testing.T, stride int) {
	job, p := w.build(t)
	opts := sim.Options{Threads: 1, MaxMemory: 64 << 20, MaxWork: w.maxWork}
	original, err := verify.Check(t.Context(), job, p, opts)
	if err != nil || !original.OK || original.Coverage != verify.Sampled {
		t.Fatalf("unchanged: %+v, %v", original, err)
	}
	search, tally := newHarmSearch(t, job, p), map[string]int{}
	mutations := mutationsOf(p)
	for i := stride / 2; i < len(mutations); i += stride {
		m := mutations[i]
		mutant := m.apply(p)
		switch report, err := verify.Check(t.Context(), job, mutant, opts); {
		case errors.Is(err, sim.ErrTooLarge):
			tally["undecided"]++
		case err != nil:
			t.Fatal(err)
		case !report.OK:
			// The search must be able to see harm where there is some.
			if tally["failed"]++; tally["failed"] == 1 && w.maxWork == 0 && search.harm(mutant) == "" {
				t.Errorf("with %v for gate %d it fails with %q, but the search finds nothing", m.with, m.at+1, report.Faults)
			}
		default:
			tally["passed"]++
			if harm := search.harm(mutant); harm != "" {
				t.Errorf("with %v for gate %d (%v) it passes, but %s", m.with, m.at+1, p.Gates[m.at], harm)
			}
		}
	}
	t.Logf("%d gates, %d mutants, %d probes on the %s engine: %v", len(p.Gates), len(mutations), original.Probes, original.Engine, tally)
}

func TestSomeMutantsOfWidePrograms(t *testing.T) {
	for _, w := range widePrograms {
		if w.quick > 0 {
			t.Run(w.name, func(t *testing.T) { w.tryMutants(t, w.quick) })
		}
	}
}

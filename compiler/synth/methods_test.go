package synth_test

import (
	"fmt"
	"math"
	"math/cmplx"
	"slices"
	"strings"
	"testing"

	"example.com/circ2qasm/compiler"
)

var (
	paper      = compiler.Options{Paper: true}
	controlled = compiler.Options{Controlled: true}
	narrowest  = compiler.Options{Optimize: "qubits"}
)

func (o outcome) perSuccess() float64 { return float64(o.Counts.TwoQubit) * o.Alpha * o.Alpha }

func (o outcome) mustUse(t *testing.T, methods ...string) {
	t.Helper()
	for _, method := range methods {
		if !slices.Contains(o.Methods, method) {
			t.Errorf("the methods are %v, without %s", o.Methods, method)
		}
	}
}

// contest is a call, and the pins that must apply to it.
type contest struct {
	name string
	term
	within float64
	pins   string
}

// hold checks each pin against the matrix and against the automatic choice, which must be within 5% of the best.
func hold(t *testing.T, contests []contest) {
	for _, c := range contests {
		t.Run(c.name, func(t *testing.T) {
			t.Parallel()
			auto := job{term: c.term, within: c.within}.check(t)
			for method := range strings.FieldsSeq(c.pins) {
				pinned := job{term: c.by(method), within: c.within}.check(t)
				pinned.mustUse(t, method)
				if apart := pinned.got.plus(-1, auto.got).norm(); apart > pinned.ErrorBound+auto.ErrorBound+1e-10*pinned.Alpha {
					t.Errorf("%s is %g from the automatic choice", method, apart)
				}
				if auto.perSuccess() > 1.05*pinned.perSuccess() {
					t.Errorf("%s takes %g two-qubit gates per success by %v, and %g by %s", c.text, auto.perSuccess(), auto.Methods, pinned.perSuccess(), method)
				}
			}
		})
	}
}

func (g *generator) grid(s shape) (diagonals []diagonal) {
	for i, value := range g.complexes(4) {
		offset := make([]int, len(s))
		offset[i%len(s)] = min(i, 1) * (i - 2 | 1)
		diagonals = append(diagonals, diagonal{offset, value})
	}
	return diagonals
}

// hopping is Hermitian and complex, with a norm below 2.
func hopping(build func(int, int, ...complex128) term, n int) term {
	return build(n, -1, 0.3-0.4i, 0.25, 0.3+0.4i)
}

func TestMatricesByEveryMethod(t *testing.T) {
	const all, tabled = "lcu fourier qsp", "lcu fourier"
	g := newGenerator(t, 1)
	small := func(n int) term { return written(g.dense(n)) }
	hold(t, []contest{
		{"real row", ring(16, 0, g.reals(16)...), 1e-9, all},
		{"complex row", ring(8, 0, g.complexes(8)...), 1e-9, all},
		{"folded row", ring(64, -3, g.reals(7)...), 1e-9, tabled},
		{"loose row", ring(32, -3, 0.001, 0.02, -0.3, 1, 0.4i, 0.01, 0.002), 3e-2, all},
		{"ring of 1", ring(1, 0, -2i), 1e-9, ""},
		{"ring of 6", ring(6, 0, g.complexes(6)...), 1e-9, all},
		{"ring of 11", ring(11, -1, g.reals(3)...), 1e-9, all},
		{"scattered", stencil("circulant", shape{32}, slices.Concat(along(3, 1i), along(-9, 0.5), along(14, -2))), 1e-9, all},
		{"two far diagonals", stencil("toeplitz", shape{16}, slices.Concat(along(10, 1.209), along(-1, -0.799))), 0.1, all},
		{"grid", stencil("circulant", shape{4, 4}, g.grid(shape{4, 4})), 1e-9, tabled},
		{"odd grid", stencil("circulant", shape{3, 2, 3}, g.grid(shape{3, 2, 3})), 1e-9, tabled},
		{"toeplitz", rectangle("toeplitz", 5, g.complexes(9)), 1e-9, all},
		{"toeplitz band", band(16, -1, g.reals(3)...), 1e-9, all},
		{"toeplitz grid", stencil("toeplitz", shape{3, 4}, g.grid(shape{3, 4})), 1e-9, tabled},
		{"wide toeplitz", rectangle("toeplitz", 3, g.reals(8)), 1e-9, all},
		{"hankel", rectangle("hankel", 6, g.complexes(11)), 1e-9, all},
		{"tall hankel", rectangle("hankel", 7, g.reals(9)), 1e-9, all},
		{"geometric", geometric(16, 0.5+0.3i, false, 0), 1e-3, all},
		{"two-sided geometric", geometric(16, -0.4, true, 0.7), 1e-2, all},
		{"growing geometric", geometric(11, 1.2i, true, 0), 1e-9, tabled},
		{"window", window(16, -2, 4, 0), 1e-9, all},
		{"window that laps", window(6, -1, 7, 0.3), 1e-9, tabled},
		{"ramp", described(4, "[1, 2, 3, 4]", 0.9, func(j int) complex128 { return complex(float64(j+1), 0) }), 1e-9, all},
		{"written circulant", written(ring(8, -1, g.complexes(3)...).matrix), 1e-9, all},
		{"written hankel", written(rectangle("hankel", 4, g.reals(7)).matrix), 1e-9, all},
		{"dense", small(5), 1e-9, ""},
		{"blocks", blocks(4, -1, small(2), small(2), small(2)), 1e-9, tabled},
		{"padded blocks", blocks(4, 0, small(3), band(3, 0, 1, 2)), 1e-9, tabled},
		{"odd ring of blocks", blocks(3, 0, small(2), written(g.unitary(2))), 1e-9, "lcu"},
	})
}

func TestFunctionsByEveryMethod(t *testing.T) {
	const all = "lcu fourier qsp"
	g := newGenerator(t, 2)
	laplacian, blur := ring(8, -1, -1, 2, -1), ring(8, -1, 0.25, 0.5, 0.25)
	hold(t, []contest{
		{"evolve", evolve(hopping(ring, 8), 2.5), 1e-6, all},
		{"evolve back", evolve(hopping(ring, 4), -0.6), 3e-2, all + " taylor"},
		{"evolve briefly", evolve(hopping(ring, 4), 1e-6), 1e-9, all + " taylor"},
		{"evolve a ring of 6", evolve(hopping(ring, 6), 1), 1e-3, all},
		{"evolve with a skew part", evolve(ring(4, -1, 1.001, 0, 1), 1), 1e-2, all},
		{"evolve toeplitz", evolve(hopping(band, 5), -1.5), 1e-4, "qsp"},
		{"evolve hankel", evolve(rectangle("hankel", 3, g.reals(5)), 0.5), 1e-4, "qsp"},
		{"evolve a grid", evolve(kron(hopping(ring, 2), hopping(ring, 4)), 1), 1e-4, all},
		{"heat", exp(scaled(-0.7, laplacian)), 1e-6, all},
		{"advection", exp(ring(8, -1, 0.9, -1, 0.1i)), 1e-6, all},
		{"exp of a ring of 6", exp(ring(6, -1, 1, -2, 1)), 1e-4, all},
		{"exp of toeplitz", exp(hopping(band, 5)), 1e-4, "qsp"},
		{"inverse", inverse(ring(8, -1, -1, 4, -1)), 1e-3, all + " hhl"},
		{"indefinite", inverse(ring(4, -1, 2, -1, 2)), 1e-2, all + " hhl"},
		{"not hermitian", inverse(ring(4, 0, 3, 1i)), 3e-2, all + " hhl"},
		{"inverse of a ring of 6", inverse(ring(6, -1, 1, 4i, -0.5)), 1e-3, all},
		{"inverse of toeplitz", inverse(band(5, -1, 1i, 4, -1)), 1e-4, "qsp"},
		{"inverse of a short toeplitz", inverse(band(3, -1, 1, -3, 1)), 1e-1, "qsp hhl"},
		{"cutoff", cutOff(laplacian, 1e-9), 1e-3, all},
		{"cutoff on a ring of 6", cutOff(ring(6, -1, -1, 2, -1), 1e-9), 1e-3, all},
		{"cutoff on toeplitz", cutOff(band(5, -1, 1, 0, 1), 0.1), 1e-3, "qsp"},
		{"regularize", regularized(blur, 0.05), 1e-4, all},
		{"regularize a ring of 6", regularized(ring(6, 0, 0.5, 0.5i), 0.1), 1e-4, all},
		{"regularize toeplitz", regularized(band(5, 0, 0.5, 0.5), 0.1), 1e-4, "qsp"},
	})
}

func TestThePapersConstructions(t *testing.T) {
	g := newGenerator(t, 3)
	row, other := ring(4, 0, g.complexes(4)...), ring(4, -1, g.reals(2)...)
	pair := ring(2, 0, 3, 1)
	unitary := func() term { return scaled(g.complexes(1)[0], written(g.unitary(2))) }
	for _, c := range []contest{
		{"circulant", row, 1e-9, "lcu"},
		{"toeplitz", rectangle("toeplitz", 4, g.reals(7)), 1e-9, "lcu"},
		{"hankel", rectangle("hankel", 3, g.reals(5)), 1e-9, "lcu"},
		{"circulant blocks", stencil("circulant", shape{4, 3}, g.grid(shape{4, 3})), 1e-9, "lcu"},
		{"unitary blocks", blocks(4, 0, unitary(), unitary(), unitary()), 1e-9, "lcu"},
		{"blocks from circuits", blocks(2, 0, g.circuit(2), g.circuit(2)), 1e-9, "lcu"},
		{"oracle", g.oracle(8, 0, 0), 1e-9, "lcu"},
		{"oracle with garbage", g.oracle(4, 2, 0.4), 1e-9, "lcu"},
		{"product", product(row, adjoint(scaled(1i, other))), 1e-9, "product-oracle"},
		{"product of oracles", product(product(g.oracle(4, 1, 0), g.oracle(4, 0, 1)), other), 1e-9, "product-oracle"},
		{"product on a ring of 5", power(ring(5, -1, 1, 0, 2i), 3), 1e-9, "product-oracle"},
		{"product of two shapes", product(row, stencil("circulant", shape{2, 2}, g.grid(shape{2, 2}))), 1e-9, "lcu"},
		{"product with a written grid", product(written(kron(pair, ring(4, 0, 1, 2)).matrix), ring(8, 0, 1, 2, 3)), 1e-9, "lcu"},
		{"taylor", evolve(hopping(ring, 4), 1.2), 5e-2, "taylor lcu"},
		{"taylor back", evolve(ring(4, -1, -0.5, 3, -0.5), -0.4), 1e-2, "taylor"},
		{"taylor of an oracle", evolve(g.oracle(2, 1, 0), 0.3), 1e-2, "taylor"},
		{"taylor of a product", evolve(product(pair, ring(2, 0, 0.1, -0.05)), 0.5), 1e-2, "taylor product-oracle"},
		{"hhl over taylor", product(inverse(pair), vector(shape{2}, -4, 1i)), 0.1, "hhl taylor"},
		{"hhl of a product", product(inverse(product(ring(2, 1, 1), pair)), basis(shape{2}, 1)), 0.3, "hhl taylor product-oracle"},
		{"amplify", amplify(product(row, basis(shape{4}, 1))), 1e-9, "amplify lcu"},
	} {
		t.Run(c.name, func(t *testing.T) {
			t.Parallel()
			job{c.term, c.within, paper}.check(t).mustUse(t, strings.Fields(c.pins)...)
		})
	}
}

func TestStepsThatThePaperLacks(t *testing.T) {
	t.Parallel()
	rod := stencil("toeplitz", shape{5}, along(-1, 0.3-0.4i, 0.25, 0.3+0.4i))
	for _, a := range []term{exp(rod), regularized(rod, 0.5), cutOff(stencil("toeplitz", shape{4}, along(1, 1, 0.2)), 1e-6), sum(exp(rod), rod)} {
		j := job{term: a, within: 1e-3, opts: paper}
		if o := j.check(t); !slices.Equal(slices.Sorted(slices.Values(o.Methods)), []string{"lcu", "qsp"}) {
			t.Errorf("%s takes %v", a.text, o.Methods)
		}
		if cost, _ := estimate(t, paper, "%s", j.spec()); len(cost.Warnings) != 1 || !strings.Contains(cost.Warnings[0], "the paper has no construction") {
			t.Errorf("%s warns %q", a.text, cost.Warnings)
		}
	}
}

func TestKnownCirculantsAreMultipliedClassically(t *testing.T) {
	o := job{term: product(ring(8, 0, 1, 1), ring(8, 0, 1, -1)), within: 1e-9}.check(t)
	if slices.Contains(o.Methods, "product-oracle") || o.Alpha > 2.01 {
		t.Errorf("got alpha %g by %v, want that of the row (1, 0, -1)", o.Alpha, o.Methods)
	}
}

func TestOneBudgetThroughNesting(t *testing.T) {
	g := newGenerator(t, 4)
	a := sum(product(g.oracle(4, 1, 0), g.circuit(4)), band(4, -1, 0.5, 4, 0.5i))
	job{term: amplify(product(inverse(a), vector(shape{4}, g.complexes(4)...))), within: 1e-3}.check(t).mustUse(t, "amplify", "qsp", "lcu")
}

func TestAmplificationInRounds(t *testing.T) {
	state := product(ring(8, -1, -1, 2.2, -1).by("lcu"), wave(shape{8}, 0))
	angle := math.Asin(math.Sqrt(job{state, 1e-9, paper}.check(t).success))
	for rounds := range 4 {
		got := job{amplify(state).with("rounds=%d", rounds), 1e-9, paper}.check(t).success
		if want := math.Pow(math.Sin(float64(2*rounds+1)*angle), 2); math.Abs(got-want) > 1e-9 {
			t.Errorf("%d rounds succeed with probability %g, want %g", rounds, got, want)
		}
	}
	if got := (job{amplify(state).with("rounds=1000"), 1e-9, paper}).check(t).success; got < 0.99 {
		t.Errorf("more rounds than are needed succeed with probability %g", got)
	}
}

func TestAmplifyingARoughStateThatNearlySucceeds(t *testing.T) {
	for _, tail := range []complex128{0.001, 0.007, 0.013, -0.013} {
		state := product(ring(8, 0, 1, tail).by("lcu"), wave(shape{8}, 0))
		job{term: amplify(state), within: 0.03}.check(t)
		job{term: amplify(state).with("rounds=0"), within: 0.03}.check(t)
	}
}

func TestCyclicResponse(t *testing.T) {
	const sectors, order, speed = 4, 3, 0.4
	const omega = order * speed
	call := func(k term, more string, mass, damping, force matrix) term {
		dynamic := k.plus(1i*omega, eye(sectors).kron(damping)).plus(-omega*omega, eye(sectors).kron(mass))
		text := fmt.Sprintf("cyclic(stiffness=%s, order=%d, speed=%v%s)", k.text, order, speed, more)
		return term{text, k.shape, inverse(term{matrix: dynamic}).times(wave(shape{sectors}, order).kron(force))}
	}
	k, one := ring(sectors, -1, -1, 3, -1), eye(1)
	mass := written(matrix{{1, 0}, {0, 0.5}})
	coupled := blocks(sectors, -1, written(matrix{{0, 0}, {0, -1}}), written(matrix{{6, -1}, {-1, 5}}), written(matrix{{0, 0}, {0, -1}}))
	hold(t, []contest{
		{"undamped", call(k, "", one, one.scaled(0), one), 3e-2, "fourier lcu"},
		{"damped", call(k, ", mass=0.25, damping=0.3, force=2", one.scaled(0.25), one.scaled(0.3), one.scaled(2)), 3e-2, "fourier qsp hhl"},
		{"two to a sector", call(coupled, ", mass="+mass.text+", force=[1, -2]", mass.matrix, eye(2).scaled(0), matrix{{1}, {-2}}), 1e-3, "fourier qsp"},
	})

	// Above its resonance a sector moves against the force, by 1/(3 - 2 cos(2 pi 3/4) - 4 * 1.2^2).
	got := job{term: call(k, ", mass=4", one.scaled(4), one.scaled(0), one), within: 1e-9}.check(t).got[0][0]
	if cmplx.Abs(got-1/(3-5.76)) > 1e-8 {
		t.Errorf("the first sector moves by %v, want %g", got, 1/(3-5.76))
	}
}

func TestOptions(t *testing.T) {
	g := newGenerator(t, 5)
	for name, a := range map[string]term{
		"phase":    scaled(-1i, identity(shape{2})),
		"lcu":      ring(6, -1, g.complexes(3)...).by("lcu"),
		"fourier":  ring(8, 0, g.complexes(8)...).by("fourier"),
		"qsp":      band(7, -1, g.complexes(3)...).by("qsp"),
		"hankel":   rectangle("hankel", 3, g.reals(6)),
		"circuit":  product(g.circuit(4), g.oracle(4, 1, 0)),
		"blocks":   blocks(3, 0, g.circuit(2), written(g.dense(2))),
		"evolve":   evolve(hopping(band, 3), 1).by("qsp"),
		"taylor":   evolve(hopping(ring, 2), -0.7).by("taylor"),
		"qsvt":     inverse(band(4, 0, 3, 1)).by("qsp"),
		"hhl":      inverse(ring(2, 0, 1, -3)).by("hhl"),
		"power":    power(band(3, 0, 1, 1i).by("lcu"), 5),
		"products": product(band(4, -1, 1, 2, 3).by("lcu"), band(4, -1, 1, -1, 2i).by("lcu")),
	} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			job{a, 1e-2, controlled}.check(t)
			free, narrow := job{term: a, within: 1e-2}.check(t), job{a, 1e-2, narrowest}.check(t)
			if narrow.Qubits > free.Qubits {
				t.Errorf("--optimize qubits takes %d, where the default takes %d", narrow.Qubits, free.Qubits)
			}
			job{a, 1e-2, compiler.Options{MaxQubits: narrow.Qubits}}.check(t)
		})
	}
}

package analysis

import (
	"fmt"
	"math"
	"math/cmplx"
	"slices"
	"strings"
	"testing"

	"example.com/circ2qasm/internal/diag"
	"example.com/circ2qasm/ir/operator"
)

// oracleSlack is the relative error of the tests' own arithmetic.
const oracleSlack = 2e-13

func describe(n node) string {
	text := strings.TrimPrefix(fmt.Sprintf("%T", n), "*operator.") + n.Info().Shape.String()
	if c, ok := n.(*operator.Circulant); ok {
		text += fmt.Sprint(c.Row, c.Ramp)
	}
	var operands []string
	for _, of := range operator.Operands(n) {
		operands = append(operands, describe(of))
	}
	return text + "(" + strings.Join(operands, ", ") + ")"
}

// gross is the largest norm met on the way to n, to which rounding is in proportion.
func gross(n node, norm func(node) float64) float64 {
	largest := norm(n)
	for _, of := range operator.Operands(n) {
		largest = max(largest, gross(of, norm))
	}
	if p, ok := n.(*operator.Product); ok {
		largest = max(largest, norm(p.Left)*norm(p.Right))
	}
	return largest
}

func holds(t *testing.T, what string, got Interval, want, slack float64) {
	t.Helper()
	if !(got.Lo <= want+slack && want-slack <= got.Hi) {
		t.Errorf("%s = %v, which misses %v", what, got, want)
	}
}

func pins(t *testing.T, what string, got Interval, want, slack, width float64) {
	t.Helper()
	if holds(t, what, got, want, slack); got.Hi-got.Lo > width {
		t.Errorf("%s = %v, which is loose around %v", what, got, want)
	}
}

func forTrees(t *testing.T, count int, check func(t *testing.T, a *Analyzer, n node, m dense, scale float64)) {
	t.Helper()
	for seed := range count {
		g := newGenerator(seed)
		n := g.tree(g.dims(), g.IntN(4), naiveNorm)
		if !t.Run(fmt.Sprint(seed), func(t *testing.T) { check(t, New(t.Context()), n, naive(n), gross(n, naiveNorm)) }) {
			t.Log(describe(n))
		}
	}
}

// truths answers every kind of query by brute force, from the singular values and the reach in a direction.
func truths(sigmas []float64, reach func(complex128) float64) map[query]float64 {
	last := len(sigmas) - 1
	answers := map[query]float64{largestSingular: sigmas[last], smallestSingular: -sigmas[0]}
	for _, u := range []complex128{1, -1, 0.6 + 0.8i} {
		answers[query{u, 1, math.Inf(1)}] = reach(u)
	}
	if under, over := sigmas[last/2], sigmas[min(last, last/2+1)]; over-under > 1e-6*sigmas[last] && over > 1e-6 {
		answers[query{0, 1, (under + over) / 2}], answers[query{0, -1, -(under + over) / 2}] = under, -over
	}
	return answers
}

func TestBoundsOnRandomTrees(t *testing.T) {
	forTrees(t, 400, func(t *testing.T, a *Analyzer, n node, m dense, scale float64) {
		sigmas, slack, width := m.sigmas(), oracleSlack*scale, 1e-8*scale
		pins(t, "norm", a.Norm(n), slices.Max(sigmas), slack, width)
		pins(t, "smallest", a.SmallestSingular(n), sigmas[0], slack, width)
		pins(t, "skew", a.Skew(n), m.plus(-1, m.adjoint()).norm()/2, slack, width)
		spectrum := a.Spectrum(n)
		pins(t, "top", Interval{spectrum.Hi - width, spectrum.Hi}, m.reach(1), slack, 2*width)
		pins(t, "bottom", Interval{spectrum.Lo, spectrum.Lo + width}, -m.reach(-1), slack, 2*width)
	})
}

// The sources that serve large sizes are each asked about small ones, where the truth is known.
func TestEverySourceHoldsTheTruth(t *testing.T) {
	forTrees(t, 300, func(t *testing.T, a *Analyzer, n node, m dense, scale float64) {
		n = a.plain(n)
		for q, want := range truths(m.sigmas(), m.reach) {
			for name, ask := range map[string]source{"form": a.byForm, "diagonals": a.byDiagonals, "terms": a.byTerms, "norm": a.byNorm, "other": a.byOtherBounds, "iteration": a.byIteration, "interior": a.byInterior} {
				got, _ := ask(n, q)
				holds(t, fmt.Sprint(name, q), got, want, oracleSlack*scale)
			}
			if sym := a.newSymbol(n); sym != nil {
				got, _ := a.explore(sym, q, 1000)
				pins(t, fmt.Sprint("symbol", q), got, want, oracleSlack*scale, 1e-6*scale)
			}
		}
	})
}

func (s *Stencil) dense() dense {
	m := eye(volume(ints(s.Shape))).scaled(0)
	for t, v := range s.Values {
		var offset []int
		for axis := range s.Shape {
			offset = append(offset, s.Int(t, axis))
		}
		m.addShift(v, offset, ints(s.Shape), func(axis int) bool { return s.Open[axis] })
	}
	return m
}

func near(t *testing.T, what string, got, want dense, tol float64) {
	t.Helper()
	if distance := got.plus(-1, want).norm(); !(distance <= tol) {
		t.Errorf("%s is off by %g, more than %g", what, distance, tol)
	}
}

func TestStencilsRebuildTheMatrix(t *testing.T) {
	forTrees(t, 400, func(t *testing.T, a *Analyzer, n node, m dense, scale float64) {
		for _, tol := range []float64{1e-2 * scale, 1e-10 * scale} {
			s, ok := a.Stencil(n, tol)
			if a.HasProgram(n) && ok || !a.HasProgram(n) && a.IsCirculant(n) && !ok {
				t.Fatalf("ok = %v", ok)
			}
			if !ok {
				return
			}
			if s.Err > tol || slices.Contains(s.Values, 0) {
				t.Errorf("Err = %g for tol %g, with values %v", s.Err, tol, s.Values)
			}
			near(t, "stencil", s.dense(), m, s.Err+oracleSlack*scale)
			near(t, "its node", naive(s.Node(diag.Pos{})), s.dense(), oracleSlack*scale)
			if a.Skew(n).Hi == 0 {
				near(t, "its adjoint", s.dense().adjoint(), s.dense(), 0)
			}
		}
	})
}

func TestBlocksRebuildTheMatrix(t *testing.T) {
	forTrees(t, 400, func(t *testing.T, a *Analyzer, n node, m dense, scale float64) {
		dims, fourier := ints(n.Info().Shape), dense{{1}}
		for axes := 0; axes <= a.CirculantAxes(n); axes++ {
			if axes > 0 {
				size := float64(dims[axes-1])
				fourier = fourier.kron(tabulate(dims[axes-1], dims[axes-1], func(j, k int) complex128 {
					return cmplx.Rect(1/math.Sqrt(size), 2*math.Pi*float64(j*k)/size)
				}))
			}
			blocks, err, ok := a.Blocks(n, axes)
			if !ok {
				t.Fatalf("no blocks over %d axes", axes)
			}
			rows := blocks[0].Rows
			diagonal := tabulate(len(m), len(m), func(i, k int) complex128 { return blocks[i/rows].At(i%rows, k%rows) * indicator(i/rows == k/rows) })
			f := fourier.kron(eye(rows))
			near(t, "blocks", f.times(diagonal).times(f.adjoint()), m, err+oracleSlack*scale)
		}
	})
}

func TestProductsWithVectors(t *testing.T) {
	forTrees(t, 300, func(t *testing.T, a *Analyzer, n node, m dense, scale float64) {
		n = a.plain(n)
		maps := map[string]*linear{"linear": a.linear(n), "composed": a.composedLinear(n)}
		if s := a.exactStencil(n); s != nil {
			maps["fourier"] = s.fourierLinear(ints(s.Shape))
		}
		for name, l := range maps {
			if l != nil {
				matrix := func(l *linear) dense {
					return tabulate(len(m), len(m), func(i, k int) complex128 { return l.column(k)[i] })
				}
				near(t, name, matrix(l), m, l.err+oracleSlack*scale)
				near(t, name+" adjoint", matrix(l.adjoint()), m.adjoint(), l.err+oracleSlack*scale)
			}
		}
	})
}

func TestNormsOfRandomStates(t *testing.T) {
	for seed := range 400 {
		g := newGenerator(seed)
		n := g.state(g.dims(), 1+g.IntN(3))
		a, want, scale := New(t.Context()), naiveNorm(n), gross(n, naiveNorm)
		what := fmt.Sprint(seed, describe(n))
		pins(t, what, a.Norm(n), want, oracleSlack*scale, 1e-11*scale)
		holds(t, "waves "+what, a.normOfWaves(n), want, oracleSlack*scale)
		holds(t, "quadrature "+what, a.normByQuadrature(n), want, oracleSlack*scale)
		holds(t, "symbol "+what, a.normBySymbol(n), want, oracleSlack*scale)
		holds(t, "column "+what, a.normOfColumn(n), want, oracleSlack*scale)
	}
}

// eigenvalues works through a tree of circulants on one axis, frequency by frequency.
func eigenvalues(n node) []complex128 {
	size := sizeOf(n)
	values := make([]complex128, size)
	if c, ok := n.(*operator.Circulant); ok {
		roots := make([]complex128, size)
		for k := range roots {
			roots[k] = cmplx.Rect(1, 2*math.Pi*float64(k)/float64(size))
		}
		eachRampedTerm(c, func(offset []int, v complex128) {
			for k := range values {
				values[k] += v * roots[(offset[0]+size)*k%size]
			}
		})
		return values
	}
	var of [][]complex128
	for _, operand := range operator.Operands(n) {
		of = append(of, eigenvalues(operand))
	}
	var threshold float64
	if inv, ok := n.(*operator.Inverse); ok {
		threshold = inv.Cutoff * slices.Max(moduli(of[0]))
	}
	for k := range values {
		switch n := n.(type) {
		case *operator.Identity:
			values[k] = 1
		case *operator.Scaled:
			values[k] = n.Factor * of[0][k]
		case *operator.Sum:
			for _, term := range of {
				values[k] += term[k]
			}
		case *operator.Product:
			values[k] = of[0][k] * of[1][k]
		case *operator.Adjoint:
			values[k] = cmplx.Conj(of[0][k])
		case *operator.Power:
			values[k] = cmplx.Pow(of[0][k], complex(float64(n.Exponent.Int64()), 0))
		case *operator.Evolve:
			values[k] = cmplx.Exp(of[0][k] * complex(0, -n.Time))
		case *operator.Exp:
			values[k] = cmplx.Exp(of[0][k])
		case *operator.Inverse:
			if z := of[0][k]; cmplx.Abs(z) >= threshold {
				values[k] = cmplx.Conj(z) / (z*cmplx.Conj(z) + complex(n.Regularize, 0))
			}
		}
	}
	return values
}

func moduli(values []complex128) (list []float64) {
	for _, v := range values {
		list = append(list, cmplx.Abs(v))
	}
	slices.Sort(list)
	return list
}

func ringNorm(n node) float64 { return slices.Max(moduli(eigenvalues(n))) }

// At these sizes rows are cut to their decay, and a search has many cells to rule out.
func TestRandomRings(t *testing.T) {
	for seed := range 60 {
		g := newGenerator(seed)
		g.rings = true
		n := g.tree([]int{[]int{300, 512, 701}[seed%3]}, 1+g.IntN(3), ringNorm)
		a, want, scale := New(t.Context()), eigenvalues(n), gross(n, ringNorm)
		what, slack := fmt.Sprint(seed, describe(n)), 5*oracleSlack*scale
		reach := func(u complex128) float64 {
			return real(slices.MaxFunc(want, func(x, y complex128) int { return int(math.Copysign(1, real((x-y)/u))) }) / u)
		}
		for q, truth := range truths(moduli(want), reach) {
			// A budget that reaches every frequency may still stop at a fair bound, where the symbol is flat.
			got, final := a.explore(a.newSymbol(a.plain(n)), q, maxEvaluations)
			pins(t, fmt.Sprint(what, q), got, truth, slack, map[bool]float64{true: 1e-8, false: fair}[final]*scale)
		}
		agree := func(name string, got []complex128, err, tol float64) {
			for k := range got {
				if distance := cmplx.Abs(got[k] - want[k]); !(distance <= err+slack && err <= tol) {
					t.Errorf("%s of %s: eigenvalue %d is off by %g, with err %g and tol %g", name, what, k, distance, err, tol)
					return
				}
			}
		}
		values, err, _ := a.Eigenvalues(n)
		agree("table", values, err, 1e-10*scale)
		tol := []float64{1e-3, 1e-9}[seed%2] * scale
		s, _ := a.Stencil(n, tol)
		agree("stencil", eigenvalues(s.Node(diag.Pos{})), s.Err, tol)
		if first, c, err, ok := a.Laurent(n, tol); ok && len(c) < 2000 {
			band := &operator.Band{First: []int{first%len(want) + len(want)}, Dims: []int{len(c)}, Values: c}
			agree("Laurent series", eigenvalues(&operator.Circulant{Common: like(n), Row: band}), err, tol)
		}
	}
}

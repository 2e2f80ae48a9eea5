package analysis

import (
	"context"
	"errors"
	"fmt"
	"math"
	"math/big"
	"math/cmplx"
	"slices"
	"testing"

	"example.com/circ2qasm/ir"
	"example.com/circ2qasm/ir/operator"
)

func plus(x *big.Int, d int64) *big.Int { return new(big.Int).Add(x, big.NewInt(d)) }

func laplacian(c operator.Common) node { return circulant(c, -1, 2, -1) }

func scattered(c operator.Common, offsets []*big.Int, values ...complex128) node {
	row := &operator.Diagonals{Values: values}
	for _, d := range offsets {
		row.Offsets = append(row.Offsets, []*big.Int{d})
	}
	return &operator.Circulant{Common: c, Row: row}
}

func geometric(c operator.Common, ratio complex128, symmetric bool, ramp ...float64) node {
	return &operator.Circulant{Common: c, Row: &operator.Geometric{Ratio: ratio, Symmetric: symmetric}, Ramp: ramp}
}

func window(c operator.Common, first, last *big.Int, ramp ...float64) node {
	return &operator.Circulant{Common: c, Row: &operator.Window{First: first, Last: last}, Ramp: ramp}
}

func kronSum(x, y node) node { return sum(kron(x, identity(like(y))), kron(identity(like(x)), y)) }

// dimers is a chain with alternating bonds v and w. Its singular values are |v + w exp(i theta)|.
func dimers(size *big.Int, v, w complex128) node {
	hop := written(dense{{0, 0}, {w, 0}})
	return &operator.Block{
		Common:  operator.Common{Shape: operator.Shape{size, big.NewInt(2)}},
		Offsets: [][]*big.Int{bigs(0), bigs(1), bigs(-1)},
		Blocks:  []node{written(dense{{0, v}, {v, 0}}), hop, adjoint(hop)},
	}
}

func wideOracle() node {
	p := &ir.Program{Qubits: 40}
	for q := range p.Qubits {
		p.Gates = append(p.Gates, ir.NewRotation(ir.RY, 0.4, q))
	}
	return &operator.Circulant{Common: ring(two(40)), Row: &operator.Oracle{Program: p}}
}

// sineLevel is eigenvalue k of the Toeplitz matrix (-1, 2, -1).
func sineLevel(k, n float64) float64 { return math.Pow(2*math.Sin(k*math.Pi/(2*n+2)), 2) }

type closedForm struct {
	name        string
	n           node
	norm, least float64 // a least of -1 is not checked
	width       float64 // relative to the norm
}

func closedForms() []closedForm {
	huge, vast, odd := ring(two(100)), ring(two(1000)), ring(plus(two(30), 1))
	screened, walk := circulant(huge, -1, 4, -1), circulant(huge, 0.5, 0, 0.5)
	fine, million := ring(two(40)), sized(1_000_000)
	wide := make([]complex128, 301)
	for j := range wide {
		wide[j] = cmplx.Pow(0.9i, complex(float64(j), 0))
	}
	return []closedForm{
		{"laplacian", laplacian(vast), 4, 0, 1e-14},
		{"screened", screened, 6, 2, 1e-14},
		{"tiny", multiple(1e-300, screened), 6e-300, 2e-300, 1e-14},
		{"tiny row", circulant(huge, -1e-300, 4e-300i, -1e-300), math.Sqrt(20) * 1e-300, 4e-300, 1e-12},
		{"enormous row", inverse(circulant(huge, -1e299, 4e299, -1e299)), 0.5e-299, 1 / 6e299, 1e-13},
		{"zero between the roots", circulant(odd, 0, 1, 1), 2, 2 * math.Sin(math.Pi/2/(1<<30+1)), 1e-14},
		{"zero on a root", circulant(ring(new(big.Int).Mul(two(90), big.NewInt(3))), 1, 1, 1), 3, 0, 1e-14},
		{"zero next to a root", circulant(ring(two(30)), 1, 1, 1), 3, math.Sqrt(3) * 2 * math.Pi / 3 / (1 << 30), 1e-14},
		{"complex", circulant(huge, 0, 2, cmplx.Rect(1, 1)), 3, 1, 1e-12},
		{"grid", kronSum(screened, laplacian(fine)), 10, 2, 1e-13},
		{"common step", scattered(huge, []*big.Int{new(big.Int), two(50), two(51)}, 4, 4i, -1), 9, 1, 1e-12},
		{"scattered", scattered(huge, []*big.Int{new(big.Int), two(0), plus(two(77), 12345)}, 5, 1, -2), 8, 2, 0.02},
		{"half way round", scattered(huge, []*big.Int{new(big.Int), two(0), two(99)}, 5, 1, -2), 8, 2, 1e-12},
		{"wide", circulant(fine, wide...), 10, 1 / 1.9, 1e-3},
		{"geometric", geometric(huge, 0.999i, false), 1000, 1 / 1.999, 1e-11},
		{"two-sided", geometric(huge, 0.9, true), 19, 1.0 / 19, 1e-11},
		{"slow two-sided", geometric(huge, 1-0x1p-20, true), 0x1p21 - 1, 1 / (0x1p21 - 1), 1e-14},
		{"ramp", geometric(huge, 0.99, false, 1), 100, 1 / 1.99, 1e-11},
		{"window", window(vast, two(0), two(900)), 0x1p900, 0, 1e-12},
		{"window with a ramp", window(huge, two(0), two(40), 0.3), 0x1p40, 0, 1e-11},
		{"geometric and stencil", sum(geometric(huge, 0.9, true), laplacian(huge)), 19, -1, 1e-11},
		{"evolve", evolve(walk, 1e30), 1, 1, 0},
		{"heat", exp(multiple(-3, screened)), math.Exp(-6), math.Exp(-18), 1e-13},
		{"inverse", inverse(screened), 0.5, 1.0 / 6, 1e-13},
		{"regularized", damped(laplacian(fine), 0.01), 5, 0, 1e-11},
		{"poisson", pseudo(laplacian(sized(1<<12)), 1e-9), 1 / math.Pow(2*math.Sin(math.Pi/(1<<12)), 2), 0, 1e-8},
		{"power", raised(walk, two(200)), 1, 0, 1e-14},
		{"product", product(inverse(screened), laplacian(huge)), 4.0 / 6, 0, 1e-12},
		{"difference", sum(exp(multiple(-1, laplacian(huge))), multiple(-2, identity(huge))), 2 - math.Exp(-4), 1, 1e-12},
		{"dimers", dimers(two(100), 1, 0.4i), 1.4, 0.6, 1e-11},
		{"tridiagonal", toeplitz(million, -1, 2, -1), sineLevel(1e6, 1e6), sineLevel(1, 1e6), 1e-14},
		{"indefinite tridiagonal", toeplitz(million, 1i, 0, -1i), 2 * math.Cos(math.Pi/1_000_001), 2 * math.Sin(math.Pi/2/1_000_001), 1e-13},
		{"open grid", kronSum(toeplitz(million, -1, 2, -1), toeplitz(sized(999), -1, 2, -1)), sineLevel(1e6, 1e6) + sineLevel(999, 999), sineLevel(1, 1e6) + sineLevel(1, 999), 1e-13},
		{"five diagonals", toeplitz(huge, 1, -2, 7, -2, 1), 13, 4, 1e-12},
		{"flat minimum", toeplitz(huge, 1, -4, 7, -4, 1), 17, 1, 1e-7}, // a search stops early on a quartic
		{"bidiagonal", toeplitz(huge, 0, 3i, 1), 4, 2, 1e-4},
		{"corner", &operator.Toeplitz{Common: huge, Diagonals: &operator.Diagonals{Offsets: [][]*big.Int{{plus(two(100), -1)}}, Values: []complex128{3i}}}, 3, -1, 1e-13},
		{"regularized Toeplitz", damped(toeplitz(huge, 1, -4, 6, -4, 1), 0.01), 5, -1, 1e-9},
		{"product of open stencils", product(toeplitz(huge, -1, 2, -1), toeplitz(huge, 0, 1, -1)), 8, -1, 0.5},
		{"wide oracle", wideOracle(), 1, -1, 0},
		{"wide oracle, shifted", sum(wideOracle(), multiple(2, identity(fine))), 3, -1, 1e-13},
	}
}

func TestClosedForms(t *testing.T) {
	for _, c := range closedForms() {
		t.Run(c.name, func(t *testing.T) {
			a := New(t.Context())
			pins(t, "norm", a.Norm(c.n), c.norm, 1e-13*c.norm, c.width*c.norm)
			if c.least >= 0 {
				pins(t, "smallest", a.SmallestSingular(c.n), c.least, 1e-15*c.norm+1e-13*c.least, c.width*c.norm)
			}
		})
	}
}

func TestStatesAtAnySize(t *testing.T) {
	huge, zero := ring(two(100)), new(big.Int)
	screened, point := circulant(huge, -1, 4, -1), basis(huge, two(70))
	rho := 2 - math.Sqrt(3)
	response := math.Sqrt((1 + rho*rho) / (1 - rho*rho) / 12)
	for name, c := range map[string]struct {
		n    node
		want float64
	}{
		"column":              {product(screened, point), math.Sqrt(18)},
		"solve":               {product(inverse(screened), point), response},
		"solve after a walk":  {product(inverse(screened), product(evolve(screened, 1e20), point)), response},
		"eigenvector":         {product(inverse(screened), wave(huge, two(98))), 0x1p50 / 4},
		"two waves":           {product(screened, sum(wave(huge, zero), wave(huge, two(99)))), 0x1p50 * math.Sqrt(40)},
		"dipole":              {product(laplacian(huge), sum(point, multiple(-1, basis(huge, plus(two(70), 1))))), math.Sqrt(20)},
		"distant points":      {product(laplacian(huge), sum(point, basis(huge, zero))), math.Sqrt(12)},
		"across the seam":     {product(laplacian(huge), sum(basis(huge, two(99)), basis(huge, plus(two(99), -1)))), 2},
		"window":              {product(window(huge, two(0), two(80)), point), 0x1p40},
		"slow geometric":      {product(geometric(huge, 1-0x1p-40, false), point), 1 / math.Sqrt(0x1p-39-0x1p-80)},
		"edge":                {product(toeplitz(huge, -1, 2, -1), basis(huge, zero)), math.Sqrt(5)},
		"edges of ones":       {product(toeplitz(huge, -1, 2, -1), wave(huge, zero)), math.Sqrt2},
		"sectors":             {product(inverse(dimers(two(100), 1, 0.5)), kron(wave(huge, two(99)), basis(sized(2), zero))), 0x1p50 * 2},
		"grid":                {product(kron(inverse(screened), screened), kron(point, wave(huge, zero))), response * 0x1p51},
		"solve on open ends":  {product(inverse(toeplitz(sized(5000), -1, 4, -1)), basis(sized(5000), zero)), rho / math.Sqrt(1-rho*rho)},
		"heat on open ends":   {product(exp(toeplitz(sized(3000), 1, -2, 1)), basis(sized(3000), big.NewInt(1500))), math.Sqrt(0.2070019212239867)}, // exp(-4) I0(4)
		"far open end":        {product(inverse(toeplitz(huge, -1, 4, -1)), basis(huge, plus(two(100), -1))), rho / math.Sqrt(1-rho*rho)},
		"far from the ends":   {product(inverse(toeplitz(huge, -1, 4, -1)), point), response},
		"point among dimers":  {product(inverse(dimers(two(100), 1, 0.5)), kron(point, basis(sized(2), zero))), 1 / math.Sqrt(0.75)},
		"wide oracle on ones": {product(wideOracle(), wave(ring(two(40)), zero)), 0x1p20},
	} {
		pins(t, name, New(t.Context()).Norm(c.n), c.want, 1e-13*c.want, 1e-11*c.want)
	}
}

func TestRowsOfFunctionsAtAnySize(t *testing.T) {
	rho := 2 - math.Sqrt(3)
	for _, size := range []*big.Int{two(20), plus(two(1000), -1)} {
		c := ring(size)
		for name, f := range map[string]struct {
			n     node
			entry func(d int) complex128
		}{
			"walk":  {evolve(circulant(c, 0.5, 0, 0.5), 100), func(d int) complex128 { return []complex128{1, -1i, -1, 1i}[d&3] * complex(math.Jn(d, 100), 0) }},
			"solve": {inverse(circulant(c, -1, 4, -1)), func(d int) complex128 { return complex(math.Pow(rho, math.Abs(float64(d)))/math.Sqrt(12), 0) }},
			"advection": {exp(circulant(c, 0, -300, 300)), func(d int) complex128 {
				log, _ := math.Lgamma(float64(max(d, 0) + 1))
				return complex(math.Exp(float64(d)*math.Log(300)-300-log), 0) * indicator(d >= 0)
			}},
			"power": {raised(circulant(c, 0, 0.5, 0.5), big.NewInt(1000)), func(d int) complex128 {
				ways, _ := new(big.Int).Binomial(1000, int64(max(d, 0))).Float64()
				return complex(math.Ldexp(ways, -1000), 0) * indicator(d >= 0)
			}},
		} {
			const tol = 1e-7
			s, ok := New(t.Context()).Stencil(f.n, tol)
			if !ok || len(s.Values) > 300 || s.Err > tol/10 {
				t.Fatalf("%s: ok = %v, %+v", name, ok, s)
			}
			row, missed := map[int]complex128{}, 0.0
			for term, v := range s.Values {
				row[s.Int(term, 0)] = v
				if real(v) != 0 && imag(v) != 0 {
					t.Errorf("%s: noise in %v", name, v)
				}
			}
			for d := -700; d <= 700; d++ {
				missed += cmplx.Abs(row[d] - f.entry(d))
			}
			if missed > s.Err+1e-11 {
				t.Errorf("%s: off by %g, with Err %g", name, missed, s.Err)
			}
		}
	}
}

func TestErrCountsOnlyAmplifiedRounding(t *testing.T) {
	a, c := New(t.Context()), sized(16)
	for name, n := range map[string]node{
		"sum":     sum(multiple(0.1, laplacian(c)), multiple(0.7i, identity(c))),
		"product": product(circulant(c, 0.1, 0.2, 0.3), laplacian(c)),
		"inverse": inverse(circulant(c, -1, 4, -1)),
		"evolve":  evolve(laplacian(c), 1),
	} {
		s, _ := a.Stencil(n, 0)
		if _, err, _ := a.Eigenvalues(n); s.Err != 0 || err != 0 {
			t.Errorf("%s: errors %g and %g, want 0", name, s.Err, err)
		}
	}
	for name, n := range map[string]node{"long time": evolve(laplacian(c), 1e9), "ill conditioned": inverse(circulant(c, -1, 2+1e-7, -1))} {
		s, _ := a.Stencil(n, 0)
		if _, err, _ := a.Eigenvalues(n); min(s.Err, err) < 1e-9*a.Norm(n).Hi {
			t.Errorf("%s: errors %g and %g are too small", name, s.Err, err)
		}
	}
	noise := sum(multiple(0.1, identity(c)), multiple(0.2, identity(c)), multiple(-0.3, identity(c)), circulant(c, 1, 0, 1))
	if s, _ := a.Stencil(noise, 0); len(s.Values) != 2 {
		t.Errorf("noise made a term: %v", s.Values)
	}
}

func TestGap(t *testing.T) {
	a := New(t.Context())
	line := laplacian(sized(1 << 14))
	want := math.Pow(2*math.Sin(math.Pi/(1<<14)), 2)
	for _, n := range []node{line, kronSum(line, line)} {
		if below, above, ok := a.Gap(pseudo(n, 1e-10)); !ok || below > 1e-13 || above > want || above < want*(1-1e-6) {
			t.Errorf("gap = %g, %g, %v; want 0, %g", below, above, ok, want)
		}
	}
	// A search gives only a fair bound on such a norm, and a cutoff needs all its digits.
	spiky := scattered(sized(1<<19), bigs(0, 1, 1000, 77777, 123457), 1, 1i, 0.7, -0.9+0.2i, 0.3)
	sigmas := moduli(eigenvalues(spiky))
	kept, _ := slices.BinarySearch(sigmas, 0.5*slices.Max(sigmas))
	if below, above, ok := a.Gap(pseudo(spiky, 0.5)); !ok || math.Abs(below-sigmas[kept-1]) > 1e-12 || math.Abs(above-sigmas[kept]) > 1e-12 {
		t.Errorf("gap = %v, %v, %v; want %v", below, above, ok, sigmas[kept-1:kept+1])
	}
	if below, above, ok := a.Gap(pseudo(laplacian(ring(two(100))), 1e-3)); ok {
		t.Errorf("a dense spectrum has the gap %g, %g", below, above)
	}
}

func TestLaurentDoesNotWrap(t *testing.T) {
	first, c, err, ok := New(t.Context()).Laurent(evolve(circulant(sized(8), 0.5, 0, 0.5), 10), 1e-6)
	if !ok || first != -22 || len(c) != 45 || err > 1e-6 || cmplx.Abs(c[42]-complex(math.Jn(20, 10), 0)) > 1e-14 {
		t.Errorf("got %d, %v, %g, %v", first, c, err, ok)
	}
	if _, _, _, ok := New(t.Context()).Laurent(inverse(circulant(sized(8), 2, -1, 2)), 1e-6); ok {
		t.Error("a pole between the eigenvalues has a series")
	}
}

func TestTurns(t *testing.T) {
	// The library's sine reduces any float exactly.
	for _, exponent := range []int{0, 30, 100, 1000} {
		for _, theta := range []float64{0, 1, -0.3, math.Pi, 1e-200} {
			sin, cos := math.Sincos(math.Ldexp(theta, exponent))
			if got := Turns(theta, two(exponent)); math.Abs(got) > 1 || cmplx.Abs(cmplx.Rect(1, math.Pi*got)-complex(cos, sin)) > 2e-15 {
				t.Errorf("Turns(%g, 2^%d) = %v", theta, exponent, got)
			}
		}
	}
}

// Past the size of a table, singular values come from iterations and solvers.
func TestIterationsAgainstDenseArithmetic(t *testing.T) {
	const size = 90
	g, c := newGenerator(1), sized(size)
	hollow := g.values(2*size - 1)
	hollow[size-1] = 0
	for name, n := range map[string]node{
		"banded":  toeplitz(c, 1, -2, 0.5i, 3, 1),
		"corners": sum(toeplitz(c, 1, 0.3, -2), circulant(c, 1i, 0, 2)),
		"dense":   toeplitz(c, g.values(2*size-1)...),
		"hollow":  toeplitz(c, hollow...),
		"hankel":  &operator.Hankel{Common: c, Rows: size, Columns: size, Values: g.values(2*size - 1)},
		"product": product(toeplitz(c, 1, 3, -1), toeplitz(c, 2, 0.5, 2)),
	} {
		a, m := New(t.Context()), naive(n)
		sigmas := m.sigmas()
		top, _ := a.byIteration(n, largestSingular)
		pins(t, name+" norm", top, slices.Max(sigmas), 1e-12, 2*fair*slices.Max(sigmas))
		bottom, _ := a.byIteration(n, smallestSingular)
		pins(t, name+" smallest", bottom.scaled(-1), sigmas[0], 1e-12, 0.03*sigmas[0])
		for kind, s := range map[string]*linear{"band": a.bandSolver(n, a.linear(n), linearWork), "Levinson": a.levinsonSolver(n, a.linear(n), linearWork)} {
			if s == nil {
				if kind == "band" || len(operator.Operands(n)) == 0 {
					t.Errorf("%s has no %s solver", name, kind)
				}
				continue
			}
			x := tabulate(size, 1, func(i, _ int) complex128 { return cmplx.Rect(1, float64(i*i)) })
			for adjoint, m := range map[bool]dense{false: m, true: m.adjoint()} {
				y := s.apply(slices.Concat(x...), adjoint)
				near(t, fmt.Sprint(name, kind, adjoint), m.times(tabulate(size, 1, func(i, _ int) complex128 { return y[i] })), x, s.backward*length(y)+1e-12)
			}
		}
	}
}

func TestSharedNodesAreWalkedOnce(t *testing.T) {
	for _, leaf := range []node{circulant(ring(two(60)), 0.25, 0.5, 0.25), toeplitz(sized(300), 0.25, 0.5, 0.25), toeplitz(sized(6), 0.2, 0.5, 0.3)} {
		n := leaf
		for range 60 {
			n = multiple(0.5, sum(n, product(n, identity(like(n)))))
		}
		a, want := New(t.Context()), New(t.Context()).Norm(leaf).Lo
		if _, err := a.Check(product(n, basis(like(n), two(0)))); err != nil {
			t.Fatal(err)
		}
		pins(t, "norm", a.Norm(n), want, 1e-12, fair)
	}
}

func TestCancelled(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	if _, err := New(ctx).Check(inverse(toeplitz(sized(4096), newGenerator(1).values(8191)...))); !errors.Is(err, context.Canceled) {
		t.Errorf("got %v", err)
	}
}

func TestACutoffSurvivesOnShorterAxes(t *testing.T) {
	n := pseudo(kron(identity(ring(two(100))), circulant(sized(2), 1, 1)), 1e-9)
	holds(t, "norm", New(t.Context()).Norm(product(n, basis(like(n), origin(2)...))), math.Sqrt(0.125), 1e-15)
}

func TestExtremeScales(t *testing.T) {
	long, short := newGenerator(2).values(599), []complex128{1, -2i, 0.5, 3, 1}
	for name, build := range map[string]func(values func([]complex128) []complex128) node{
		"small": func(v func([]complex128) []complex128) node { return toeplitz(sized(6), v(short)...) },
		"banded": func(v func([]complex128) []complex128) node {
			return toeplitz(sized(300), v([]complex128{1, 2, 0.3, 2, 1})...)
		},
		"dense":  func(v func([]complex128) []complex128) node { return toeplitz(sized(300), v(long)...) },
		"row":    func(v func([]complex128) []complex128) node { return circulant(sized(599), v(long)...) },
		"ring":   func(v func([]complex128) []complex128) node { return circulant(ring(two(60)), v(short)...) },
		"blocks": func(v func([]complex128) []complex128) node { return dimers(two(60), v(short)[0], v(short)[1]) },
	} {
		ask := func(factor float64) []Interval {
			a, n := New(t.Context()), build(func(v []complex128) []complex128 { return dense{v}.scaled(complex(factor, 0))[0] })
			point := basis(like(n), origin(len(n.Info().Shape))...)
			return []Interval{
				a.Norm(n).scaled(1 / factor), a.SmallestSingular(n).scaled(1 / factor), a.Skew(n).scaled(1 / factor),
				a.Norm(product(inverse(n), point)).scaled(factor), a.Norm(product(n, product(evolve(sum(n, adjoint(n)), 0.01/factor), point))).scaled(1 / factor),
			}
		}
		want := ask(1)
		for _, factor := range []float64{1e-290, 1e290} {
			for i, got := range ask(factor) {
				middle := (want[i].Lo + want[i].Hi) / 2
				pins(t, fmt.Sprint(name, " ", factor, " ", i), got, middle, want[i].Hi-want[i].Lo+1e-13*middle, rough*middle)
			}
		}
	}
}

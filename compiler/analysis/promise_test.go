package analysis

import (
	"fmt"
	"math"
	"math/big"
	"math/bits"
	"slices"
	"testing"

	"example.com/circ2qasm/ir"
	"example.com/circ2qasm/ir/operator"
)

// spreader builds leaves of size*stride rows whose entries lie stride apart, so that each is the Kronecker product
// of a small leaf and the identity, or for a Hankel matrix the reversal. Nothing in the package looks for that,
// and the same seed at a stride of 1 gives the small leaves, from which dense arithmetic gets the truth.
type spreader struct {
	generator
	size, stride int
	reversal     complex128 // an eigenvalue of the reversal, to stand in for it
}

func (s spreader) common() operator.Common { return sized(s.size * s.stride) }

func (s spreader) spread(values []complex128) []complex128 {
	wide := make([]complex128, (len(values)-1)*s.stride+1)
	for j, v := range values {
		wide[j*s.stride] = v
	}
	return wide
}

func (s spreader) complexes(count int) []complex128 {
	return tabulate(1, count, func(int, int) complex128 { return complex(s.NormFloat64(), s.NormFloat64()) / 4 })[0]
}

func (s spreader) toeplitz(diagonals int) node {
	return toeplitz(s.common(), s.spread(s.complexes(diagonals))...)
}

// singular has nothing on or below its main diagonal.
func (s spreader) singular() node {
	return toeplitz(s.common(), s.spread([]complex128{0, 0, 0, 1, s.complexes(1)[0]})...)
}

func (s spreader) hermitian() node {
	half := s.toeplitz(5)
	return sum(half, adjoint(half))
}

func (s spreader) hankel() node {
	rim, rows := make([]complex128, s.stride-1), s.size*s.stride
	values := slices.Concat(rim, s.spread(s.complexes(2*s.size-1)), rim)
	return multiple(s.reversal, &operator.Hankel{Common: s.common(), Rows: rows, Columns: rows, Values: values})
}

func (s spreader) wideProgram() *ir.Program {
	p, idle := s.program(bits.Len(uint(s.size-1))), bits.Len(uint(s.stride-1))
	p.Qubits += idle
	for i := range p.Gates {
		for k := range p.Gates[i].Q {
			p.Gates[i].Q[k] += int32(idle)
		}
	}
	return p
}

func (s spreader) block(x, y node) node {
	return &operator.Block{Common: sized(2, s.size*s.stride), Offsets: [][]*big.Int{bigs(0), bigs(1)}, Blocks: []node{x, y}}
}

// vector has the norm of its small form.
func (s spreader) vector(n node) node {
	var values []complex128
	for _, v := range s.complexes(sizeOf(n) / s.stride) {
		values = append(values, slices.Repeat([]complex128{v / complex(math.Sqrt(float64(s.stride)), 0)}, s.stride)...)
	}
	return &operator.Vector{Common: stateOf(like(n)), Values: values}
}

func TestEveryKindHasANormAtFourThousandRows(t *testing.T) {
	for name, c := range map[string]struct {
		size, stride int
		build        func(s spreader) node
	}{
		"Toeplitz":   {13, 315, func(s spreader) node { return s.toeplitz(25) }},
		"Hankel":     {13, 315, func(s spreader) node { return sum(s.hankel(), s.singular()) }},
		"product":    {8, 512, func(s spreader) node { return product(s.singular(), adjoint(s.singular())) }},
		"power":      {8, 512, func(s spreader) node { return raised(s.singular(), big.NewInt(5)) }},
		"blocks":     {7, 291, func(s spreader) node { return s.block(s.toeplitz(3), s.singular()) }},
		"inverse":    {6, 682, func(s spreader) node { return product(s.singular(), inverse(s.toeplitz(3))) }},
		"regularize": {7, 585, func(s spreader) node { return damped(s.singular(), 0.3) }},
		"cutoff":     {7, 585, func(s spreader) node { return pseudo(s.singular(), 1e-9) }},
		"mid cutoff": {3, 1365, func(s spreader) node { return pseudo(s.hankel(), 0.9) }},
		"exp":        {5, 819, func(s spreader) node { return exp(multiple(60, s.hermitian())) }},
		"evolve":     {5, 819, func(s spreader) node { return sum(evolve(s.hermitian(), 2), s.singular()) }},
		"long time":  {5, 819, func(s spreader) node { return evolve(s.hermitian(), 1e9) }},
		"circuit": {8, 512, func(s spreader) node {
			return sum(&operator.Circuit{Common: s.common(), Program: s.wideProgram()}, s.singular())
		}},
		"oracle": {8, 512, func(s spreader) node {
			return product(s.singular(), &operator.Circulant{Common: s.common(), Row: &operator.Oracle{Program: s.wideProgram()}})
		}},
	} {
		t.Run(name, func(t *testing.T) {
			build := func(stride int, reversal complex128) (op, state node) {
				s := spreader{newGenerator(1), c.size, stride, reversal}
				op = c.build(s)
				return op, product(op, s.vector(op))
			}
			small, smallState := build(1, 1)
			mirrored, _ := build(1, -1)
			op, state := build(c.stride, 1)
			a, norm, length := New(t.Context()), max(naiveNorm(small), naiveNorm(mirrored)), naiveNorm(smallState)
			if _, err := a.Check(state); err != nil {
				t.Fatal(err)
			}
			pins(t, "operator", a.Norm(op), norm, 1e-5*norm, rough*norm)
			pins(t, "state", a.Norm(state), length, 1e-5*length, 1e-6*length)
		})
	}
}

// unstructured lists matrices that no symbol diagonalises.
func unstructured(size int) map[string]node {
	g, c := spreader{newGenerator(3), size, 1, 1}, sized(size)
	return map[string]node{
		"banded": toeplitz(c, 1, -2, 0.5i, 3, 1), "definite": toeplitz(c, 1, -3i, 9, 3i, 1), "dense": g.toeplitz(2*size - 1),
		"grid": kronSum(toeplitz(sized(size/8), 1, 5, 0.5i), circulant(sized(8), 1, 0, 0.3)), "singular": g.singular(),
	}
}

func TestGapsByIteration(t *testing.T) {
	for name, n := range unstructured(48) {
		sigmas := naive(n).sigmas()
		for _, i := range []int{0, 7, 30, 46} {
			under, over := New(t.Context()).neighboursByIteration(n, (sigmas[i]+sigmas[i+1])/2, func(_, _ Interval) bool { return false })
			if under.Lo = max(0, under.Lo); sigmas[i+1]-sigmas[i] > 1e-9 {
				pins(t, fmt.Sprint(name, " under ", i), under, sigmas[i], 1e-13, 1e-9)
				pins(t, fmt.Sprint(name, " over ", i), over, sigmas[i+1], 1e-13, 1e-9)
			}
		}
	}
}

func TestCertificatesTellTrueBoundsFromFalse(t *testing.T) {
	for name, n := range unstructured(48) {
		a, m := New(t.Context()), naive(n)
		for q, want := range truths(m.sigmas(), m.reach) {
			if q.limited() || math.Abs(want) < 1e-3 {
				continue
			}
			near := 1e-5 * math.Abs(want)
			if got := a.certified(n, q, Interval{want - 1, want + near}); got.Hi < want+near || got.Hi > want+100*near {
				t.Errorf("%s %v: %v became %v", name, q, want+near, got.Hi)
			}
			if got := a.certified(n, q, Interval{want - 1, want - 100*near}); !math.IsInf(got.Hi, 1) {
				t.Errorf("%s %v: %v passed for %v", name, q, got.Hi, want)
			}
		}
	}
}

func TestFunctionsAppliedToVectors(t *testing.T) {
	const size = 24
	s := spreader{newGenerator(2), size, 1, 1}
	rod := toeplitz(s.common(), -1, 2, -1)
	plate := kronSum(toeplitz(sized(4), -1, 2, -1), toeplitz(sized(6), 0.5, 0, 0.5))
	for name, c := range map[string]struct {
		n    node
		ways string // s for the series, i for sines, q for quadrature
	}{
		"evolve":     {evolve(sum(s.hermitian(), identity(s.common())), -70), "s"},
		"exp":        {exp(multiple(-30, s.hermitian())), "sq"},
		"inverse":    {inverse(sum(s.toeplitz(5), multiple(2, identity(s.common())))), "sq"},
		"regularize": {damped(s.hankel(), 0.1), "sq"},
		"cutoff":     {pseudo(s.singular(), 1e-6), "sq"},
		"power":      {raised(s.hermitian(), big.NewInt(40)), "q"},
		"high power": {raised(multiple(0.25, rod), big.NewInt(9000)), "q"},
		"rod":        {pseudo(rod, 0.3), "siq"},
		"plate":      {evolve(plate, 3), "si"},
	} {
		a, m, v := New(t.Context()), naive(c.n), spreader{newGenerator(4), size, 1, 1}.vector(c.n)
		for _, way := range c.ways {
			if way == 'q' {
				want := naiveNorm(product(c.n, v))
				got := a.normByQuadrature(product(c.n, v))
				holds(t, name+" by quadrature", got, want, 1e-12*want)
				pins(t, name+" from below", Interval{got.Lo, want}, want, 1e-12*want, want/4)
				continue
			}
			l := map[rune]func(node) *linear{'s': a.seriesLinear, 'i': a.sineLinear}[way](c.n)
			if l == nil || l.err > 1e-8*m.norm() {
				t.Fatalf("%s by %c: %+v", name, way, l)
			}
			for adjoint, m := range map[*linear]dense{l: m, l.adjoint(): m.adjoint()} {
				near(t, name, tabulate(size, 3, func(i, k int) complex128 { return adjoint.column(k)[i] }), tabulate(size, 3, func(i, k int) complex128 { return m[i][k] }), l.err+1e-12*m.norm())
			}
		}
	}
}

func TestNormsOfLongPolynomials(t *testing.T) {
	n := toeplitz(sized(1<<20), 0.2, 0.5, 0.25)
	for range 12 {
		n = product(n, n)
	}
	want := math.Pow(0.95, 4096)
	pins(t, "squarings", New(t.Context()).Norm(n), want, 1e-7*want, fair*want)

	c := sized(60)
	x, y := toeplitz(c, 1, 0.5i, -2), circulant(c, 0.3, 1, 1i)
	for _, n := range []node{product(x, y), sum(raised(x, big.NewInt(3)), multiple(2i, adjoint(product(y, x))))} {
		got, _ := New(t.Context()).byInterior(n, largestSingular)
		if want := naiveNorm(n); got.Lo > want || got.Lo < 0.9*want {
			t.Errorf("%v for %v", got, want)
		}
	}
}

func TestNormsWithASlowGeometricRow(t *testing.T) {
	const r = 1 - 0x1p-20
	c := ring(two(40))
	slow, point := geometric(c, r, false), basis(c, two(5))
	for name, c := range map[string]struct {
		n    node
		want float64
	}{
		"stencil":   {product(product(slow, circulant(c, 0, 1, 0.5)), point), math.Sqrt(1 + (r+0.5)*(r+0.5)/(1-r*r))},
		"square":    {product(slow, product(slow, point)), math.Sqrt(1+r*r) / math.Pow(1-r*r, 1.5)},
		"dipole":    {product(slow, sum(point, multiple(-1, basis(c, big.NewInt(33))))), math.Sqrt(2 / (1 + r))},
		"open ends": {product(slow, toeplitz(c, 0, 1, 0.5)), 1.5 / (1 - r)},
	} {
		pins(t, name, New(t.Context()).Norm(c.n), c.want, 1e-6*c.want, rough*c.want)
	}
}

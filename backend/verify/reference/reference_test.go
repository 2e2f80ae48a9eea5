package reference

import (
	"errors"
	"math"
	"math/big"
	"math/cmplx"
	"math/rand/v2"
	"slices"
	"testing"

	"example.com/circ2qasm/backend/sim"
	"example.com/circ2qasm/ir"
	op "example.com/circ2qasm/ir/operator"
)

func on(sizes ...int) op.Common { return op.Common{Shape: op.NewShape(sizes...)} }
func like(n op.Node) op.Common  { return op.Common{Shape: n.Info().Shape} }
func twoTo(bits uint) *big.Int  { return new(big.Int).Lsh(big.NewInt(1), bits) }

// stencil has values at offsets first, first+1, ...
func stencil(first int, values ...complex128) *op.Band {
	return &op.Band{First: []int{first}, Dims: []int{len(values)}, Values: values}
}

func ring(size *big.Int, row op.Coefficients) *op.Circulant {
	return &op.Circulant{Common: op.Common{Shape: op.Shape{size}}, Row: row}
}

func wall(size *big.Int, row op.Coefficients) *op.Toeplitz {
	return &op.Toeplitz{Common: op.Common{Shape: op.Shape{size}}, Diagonals: row}
}

func column(t *testing.T, n op.Node, k *big.Int) *Vector {
	t.Helper()
	v, err := New(t.Context(), sim.Options{}).Apply(n, basis(n.Info().Shape.Size(), k))
	if err != nil {
		t.Fatal(err)
	}
	return v
}

func assertNear(t *testing.T, got, want *Vector, tolerance float64) {
	t.Helper()
	if distance := got.times(1).AddScaled(-1, want).Norm(); !(distance <= tolerance*max(1, want.Norm())) {
		t.Fatalf("off by %g from a vector of norm %g", distance, want.Norm())
	}
}

// plain is a matrix written out, for arithmetic by the definitions.
type plain [][]complex128

func fill(n int, entry func(i, k int) complex128) plain {
	m := make(plain, n)
	for i := range m {
		for k := range n {
			m[i] = append(m[i], entry(i, k))
		}
	}
	return m
}

func (a plain) times(b plain) plain {
	return fill(len(a), func(i, k int) (sum complex128) {
		for j := range a {
			sum += a[i][j] * b[j][k]
		}
		return sum
	})
}

func delta(i, k int) complex128 {
	if i == k {
		return 1
	}
	return 0
}

type trees struct{ *rand.Rand }

func (r trees) values(count int) []complex128 { return Random(r.Rand, count).Table() }

func (r trees) leaf(n int) (op.Node, plain) {
	switch r.IntN(6) {
	case 0:
		c, first, theta := r.values(1+r.IntN(n+2)), r.IntN(9)-4, r.NormFloat64()
		return &op.Circulant{Common: on(n), Row: stencil(first, c...), Ramp: []float64{theta}}, fill(n, func(i, k int) (sum complex128) {
			for j, value := range c {
				sum += value * delta((i+first+j+4*n)%n, k)
			}
			return sum * cmplx.Rect(1, theta*float64((k-i+n)%n))
		})
	case 1:
		rows, columns := n, 1+r.IntN(n)
		if r.IntN(2) == 0 {
			rows, columns = columns, rows
		}
		c, hankel := r.values(rows+columns-1), r.IntN(2) == 0
		m := fill(n, func(i, k int) complex128 {
			switch {
			case i >= rows || k >= columns:
				return 0
			case hankel:
				return c[i+k]
			}
			return c[k-i+rows-1]
		})
		if hankel {
			return &op.Hankel{Common: on(n), Values: c, Rows: rows, Columns: columns}, m
		}
		return &op.Toeplitz{Common: on(n), Diagonals: stencil(1-rows, c...), Rows: rows, Columns: columns}, m
	case 2:
		g := &op.Geometric{Ratio: r.values(2)[0], Symmetric: r.IntN(2) == 0}
		return &op.Circulant{Common: on(n), Row: g}, fill(n, func(i, k int) complex128 {
			j := (k - i + n) % n
			if g.Symmetric {
				j = min(j, n-j)
			}
			return cmplx.Pow(g.Ratio, complex(float64(j), 0))
		})
	case 3:
		return &op.Circulant{Common: on(n), Row: &op.Window{First: big.NewInt(-1), Last: big.NewInt(1)}}, fill(n, func(i, k int) complex128 {
			return delta(i, k) + delta((i+1)%n, k) + delta(i, (k+1)%n)
		})
	case 4:
		c := r.values(n * n)
		return &op.Matrix{Common: on(n), Values: c}, fill(n, func(i, k int) complex128 { return c[i*n+k] })
	}
	return &op.Identity{Common: on(n)}, fill(n, delta)
}

func (r trees) tree(dims []int, depth int) (op.Node, plain) {
	n := int(op.NewShape(dims...).Size().Int64())
	if choice := r.IntN(5); depth > 0 {
		a, x := r.tree(dims, depth-1)
		b, y := r.tree(dims, depth-1)
		z := r.values(2)[0]
		switch choice {
		case 0:
			terms := []op.Node{a, &op.Scaled{Common: on(dims...), Factor: z, Of: b}}
			return &op.Sum{Common: on(dims...), Terms: terms}, fill(n, func(i, k int) complex128 { return x[i][k] + z*y[i][k] })
		case 1:
			return &op.Adjoint{Common: on(dims...), Of: a}, fill(n, func(i, k int) complex128 { return cmplx.Conj(x[k][i]) })
		case 2:
			return &op.Power{Common: on(dims...), Of: a, Exponent: big.NewInt(3)}, x.times(x).times(x)
		}
		return &op.Product{Common: on(dims...), Left: a, Right: b}, x.times(y)
	}
	if len(dims) == 1 {
		return r.leaf(n)
	}
	inner := n / dims[0]
	b, y := r.tree(dims[1:], 0)
	if r.IntN(2) == 0 {
		a, x := r.leaf(dims[0])
		return &op.Kron{Common: on(dims...), Left: a, Right: b},
			fill(n, func(i, k int) complex128 { return x[i/inner][k/inner] * y[i%inner][k%inner] })
	}
	a, x := r.tree(dims[1:], 0)
	return &op.Block{Common: on(dims...), Offsets: [][]*big.Int{{big.NewInt(-1)}, {big.NewInt(2)}}, Blocks: []op.Node{a, b}},
		fill(n, func(i, k int) complex128 {
			row, col := i/inner, k/inner
			return delta(row, (col+1)%dims[0])*x[i%inner][k%inner] + delta((row+2)%dims[0], col)*y[i%inner][k%inner]
		})
}

func TestTreesMatchTheDefinitions(t *testing.T) {
	shapes := [][]int{{1}, {2}, {5}, {8}, {37}, {3, 4}, {2, 1, 3}, {4, 4}, {7}, {131}, {2, 67}, {67, 2}, {2, 1}, {1, 3}, {1, 1}}
	for seed := range 300 {
		r, dims := trees{rand.New(rand.NewPCG(uint64(seed), 0))}, shapes[seed%len(shapes)]
		depth := r.IntN(3)
		if slices.Max(dims) > smallBlock {
			depth = r.IntN(2)
		}
		n, m := r.tree(dims, depth)
		e := New(t.Context(), sim.Options{})
		for _, v := range []*Vector{Random(r.Rand, len(m)), basis(big.NewInt(int64(len(m))), big.NewInt(int64(r.IntN(len(m)))))} {
			want, entries := make([]complex128, len(m)), v.Table()
			for i, row := range m {
				for k, a := range row {
					want[i] += a * entries[k]
				}
			}
			got, err := e.Apply(n, v)
			if err != nil {
				t.Fatalf("seed %d: %v", seed, err)
			}
			assertNear(t, got, TableOf(want), 1e-12)
		}
		if len(m) <= smallBlock {
			lo, hi, _ := e.Norm(n)
			if want := blockNorm(slices.Concat(m...), len(m)); math.Abs(lo-want) > 1e-12*want || math.Abs(hi-want) > 1e-12*want {
				t.Fatalf("seed %d: norm in [%g, %g], want %g", seed, lo, hi, want)
			}
		}
	}
}

func TestKnownColumns(t *testing.T) {
	four, eight := big.NewInt(4), big.NewInt(8)
	swap, singular := ring(big.NewInt(2), stencil(1, 1)), ring(four, stencil(0, 1, 0, 0, 1))
	triangle := wall(big.NewInt(2), stencil(-1, 2i, 1))
	// Qubit 0 reads 1 with probability 1/4, and qubit 2 is garbage.
	program := &ir.Program{Qubits: 3, Gates: []ir.Gate{ir.NewRotation(ir.RY, 1.0/3, 0), ir.NewGate(ir.H, 2), ir.NewGate(ir.S, 2)}}
	circuit := &op.Circuit{Common: on(8), Program: program}
	const a, b = 0.6123724356957945, 0.3535533905932738
	for name, c := range map[string]struct {
		node op.Node
		want []complex128
	}{
		"inverse":    {&op.Inverse{Common: on(4), Of: ring(four, stencil(0, 3, 1))}, []complex128{27. / 80, -1. / 80, 3. / 80, -9. / 80}},
		"cutoff":     {&op.Inverse{Common: on(4), Of: singular, Cutoff: 1e-9}, []complex128{3. / 8, -1. / 8, -1. / 8, 3. / 8}},
		"regularize": {&op.Inverse{Common: on(2), Of: swap, Regularize: 3}, []complex128{0, 0.25}},
		"block":      {&op.Inverse{Common: on(2), Of: triangle}, []complex128{1, -2i}},
		"evolve":     {&op.Evolve{Common: on(2), Of: swap, Time: math.Pi / 2}, []complex128{0, -1i}},
		"exp":        {&op.Exp{Common: on(2), Of: triangle}, []complex128{math.E, 2i * math.E}},
		"power 0":    {&op.Power{Common: on(2), Of: swap, Exponent: new(big.Int)}, []complex128{1, 0}},
		"oracle":     {ring(four, &op.Oracle{Program: program}), []complex128{0.75, 0, 0, 0.25}},
		"circuit":    {circuit, []complex128{a, b, 0, 0, a * 1i, b * 1i, 0, 0}},
		"adjoint":    {&op.Adjoint{Common: on(8), Of: circuit}, []complex128{a, -b, 0, 0, a, -b, 0, 0}},
		"row":        {ring(eight, stencil(0, 1, 2, 3)), []complex128{1, 0, 0, 0, 0, 0, 3, 2}},
	} {
		t.Run(name, func(t *testing.T) { assertNear(t, column(t, c.node, new(big.Int)), TableOf(c.want), 1e-14) })
	}
}

func TestIterationAgreesWithFactoring(t *testing.T) {
	e := New(t.Context(), sim.Options{})
	a := e.linear(wall(big.NewInt(23), stencil(-1, 1i, 2.5, -1, 0.3)))
	v := Random(rand.New(rand.NewPCG(3, 4)), 23)
	for _, f := range []function{exponential(-3i), exponential(1), inversion{}, inversion{regularize: 0.5}} {
		for _, adjoint := range []bool{false, true} {
			assertNear(t, e.byIteration(f, a).apply(v, adjoint), e.byBlocks(f, a.conv, 0).apply(v, adjoint), 1e-13)
		}
	}
}

// Far from any wall, each of these has a closed form at distance d from the start.
func TestFunctionsAtHugeSizes(t *testing.T) {
	for _, size := range []*big.Int{twoTo(64), new(big.Int).Sub(twoTo(1000), big.NewInt(3))} {
		for _, middle := range []*big.Int{new(big.Int), new(big.Int).Rsh(size, 1)} {
			of := func(row op.Coefficients) op.Node { return ring(size, row) }
			if middle.Sign() > 0 {
				of = func(row op.Coefficients) op.Node { return wall(size, row) }
			}
			hop, stiff := of(stencil(-1, 1, 0, 1)), of(stencil(-1, -1, 4, -1))
			for n, entry := range map[op.Node]func(d int) complex128{
				&op.Evolve{Common: like(hop), Of: hop, Time: 5}: func(d int) complex128 { return ir.Phase(-0.5*float64(d)) * complex(math.Jn(d, 10), 0) },
				&op.Inverse{Common: like(stiff), Of: stiff}:     func(d int) complex128 { return complex(math.Pow(2-math.Sqrt(3), float64(d))/math.Sqrt(12), 0) },
			} {
				want := NewVector(size)
				for d := -60; d <= 60; d++ {
					want.Add(flat([]*big.Int{new(big.Int).Add(middle, big.NewInt(int64(d)))}, op.Shape{size}), entry(max(d, -d)))
				}
				assertNear(t, column(t, n, middle), want, 1e-13)
			}
		}
	}
}

// exp(t(V - 1)) is a Poisson bump t sites away. On a ring of 4096 or 8192 it would seem not to have moved.
func TestADistantBumpIsNotAliased(t *testing.T) {
	const rate = 8192
	drift := ring(twoTo(64), stencil(-1, rate, -rate))
	mean := 0.0
	column(t, &op.Exp{Common: like(drift), Of: drift}, new(big.Int)).Each(func(index *big.Int, a complex128) {
		centre(index, twoTo(64))
		mean += float64(index.Int64()) * real(a)
	})
	if math.Abs(mean-rate) > 1e-3 {
		t.Errorf("the bump is at %g", mean)
	}
}

func TestHugeRampsAndPowers(t *testing.T) {
	size := twoTo(1000)
	ramp := ring(size, &op.Diagonals{Offsets: [][]*big.Int{{twoTo(900)}, {big.NewInt(-1)}}, Values: []complex128{1, 1}})
	ramp.Ramp = []float64{0.3}
	// The standard library reduces a large float exactly, and 0.3 times a power of two is one.
	want := basis(size, big.NewInt(1)).times(cmplx.Rect(1, math.Ldexp(0.3, 1000)) * cmplx.Rect(1, -0.3))
	want.Add(new(big.Int).Sub(size, twoTo(900)), cmplx.Rect(1, math.Ldexp(0.3, 900)))
	assertNear(t, column(t, ramp, new(big.Int)), want, 1e-14)

	step := ring(size, stencil(-1, 1))
	assertNear(t, column(t, &op.Power{Common: like(step), Of: step, Exponent: twoTo(500)}, new(big.Int)), basis(size, twoTo(500)), 0)
}

func TestNormsAtLargeSizes(t *testing.T) {
	laplacian := stencil(-1, -1, 2, -1)
	for _, c := range []struct {
		node        op.Node
		norm, width float64
	}{
		{ring(twoTo(1000), laplacian), 4, 1e-6},
		{ring(twoTo(64), &op.Geometric{Ratio: 0.5}), 2, 1e-3},
		{wall(twoTo(64), laplacian), 4, 1e-2},
		{wall(big.NewInt(100), laplacian), 2 + 2*math.Cos(math.Pi/101), 1e-11},
	} {
		lo, hi, err := New(t.Context(), sim.Options{}).Norm(c.node)
		if err != nil || lo > c.norm+1e-12 || hi < c.norm-1e-12 || hi-lo > c.width {
			t.Errorf("%v: got [%.15g, %.15g] and %v, want %.15g", c.node.Info().Shape, lo, hi, err, c.norm)
		}
	}
}

func TestStates(t *testing.T) {
	wave := &op.Wave{Common: on(4), Number: op.NewShape(1)}
	pair := &op.Sum{Common: on(2), Terms: []op.Node{
		&op.Vector{Common: on(2), Values: []complex128{1, 0}},
		&op.Scaled{Common: on(2), Factor: 2, Of: &op.Basis{Common: on(2), Index: op.NewShape(1)}},
	}}
	moved := &op.Product{Common: on(4), Left: ring(big.NewInt(4), stencil(1, 1)), Right: wave}
	got, _, err := New(t.Context(), sim.Options{}).State(&op.Amplify{Common: on(2, 4), Of: &op.Kron{Common: on(2, 4), Left: pair, Right: moved}})
	if err != nil {
		t.Fatal(err)
	}
	assertNear(t, got, TableOf([]complex128{1i, -1, -1i, 1, 2i, -2, -2i, 2}), 1e-15)
}

func TestWhatCannotBeComputedIsTooLarge(t *testing.T) {
	huge, singular := twoTo(64), ring(big.NewInt(4), stencil(0, 1, -1))
	plate := wall(huge, stencil(0, 1, 0.5))
	for name, n := range map[string]op.Node{
		"window":   ring(huge, &op.Window{First: new(big.Int), Last: twoTo(40)}),
		"no decay": ring(huge, &op.Geometric{Ratio: 1i}),
		"singular": &op.Inverse{Common: on(4), Of: singular},
		"cutoff":   &op.Inverse{Common: like(plate), Of: plate, Cutoff: 0.5},
		"power":    &op.Power{Common: like(plate), Of: plate, Exponent: twoTo(100)},
		"time":     &op.Evolve{Common: like(plate), Of: plate, Time: 1e30},
	} {
		_, err := New(t.Context(), sim.Options{MaxWork: 1e8}).Apply(n, basis(n.Info().Shape.Size(), new(big.Int)))
		if !errors.Is(err, sim.ErrTooLarge) {
			t.Errorf("%s: got %v", name, err)
		}
	}
}

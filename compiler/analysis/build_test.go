package analysis

import (
	"math/big"
	"math/rand/v2"
	"slices"

	"example.com/circ2qasm/ir"
	"example.com/circ2qasm/ir/operator"
)

type node = operator.Node

func bigs(list ...int) []*big.Int { return operator.NewShape(list...) }

func two(exponent int) *big.Int { return new(big.Int).Lsh(big.NewInt(1), uint(exponent)) }

func ring(size *big.Int) operator.Common { return operator.Common{Shape: operator.Shape{size}} }

func sized(dims ...int) operator.Common { return operator.Common{Shape: operator.NewShape(dims...)} }

func like(n node) operator.Common {
	return operator.Common{Shape: n.Info().Shape, State: n.Info().State}
}

func stateOf(c operator.Common) operator.Common { return operator.Common{Shape: c.Shape, State: true} }

func centred(values []complex128) *operator.Band {
	return &operator.Band{First: []int{-len(values) / 2}, Dims: []int{len(values)}, Values: values}
}

func circulant(c operator.Common, values ...complex128) node {
	return &operator.Circulant{Common: c, Row: centred(values)}
}

func toeplitz(c operator.Common, values ...complex128) node {
	return &operator.Toeplitz{Common: c, Diagonals: centred(values)}
}

func written(m dense) *operator.Matrix {
	return &operator.Matrix{Common: sized(len(m)), Values: slices.Concat(m...)}
}

func identity(c operator.Common) node    { return &operator.Identity{Common: c} }
func multiple(z complex128, n node) node { return &operator.Scaled{Common: like(n), Factor: z, Of: n} }
func sum(terms ...node) node             { return &operator.Sum{Common: like(terms[0]), Terms: terms} }
func product(x, y node) node             { return &operator.Product{Common: like(y), Left: x, Right: y} }
func adjoint(n node) node                { return &operator.Adjoint{Common: like(n), Of: n} }
func raised(n node, k *big.Int) node     { return &operator.Power{Common: like(n), Of: n, Exponent: k} }
func evolve(n node, t float64) node      { return &operator.Evolve{Common: like(n), Of: n, Time: t} }
func exp(n node) node                    { return &operator.Exp{Common: like(n), Of: n} }
func inverse(n node) *operator.Inverse   { return &operator.Inverse{Common: like(n), Of: n} }

func pseudo(n node, cutoff float64) *operator.Inverse {
	return &operator.Inverse{Common: like(n), Of: n, Cutoff: cutoff}
}

func damped(n node, m float64) node { return &operator.Inverse{Common: like(n), Of: n, Regularize: m} }

func kron(x, y node) node {
	return &operator.Kron{Common: operator.Common{Shape: slices.Concat(x.Info().Shape, y.Info().Shape), State: x.Info().State}, Left: x, Right: y}
}

func basis(c operator.Common, index ...*big.Int) node {
	return &operator.Basis{Common: stateOf(c), Index: index}
}
func wave(c operator.Common, number ...*big.Int) node {
	return &operator.Wave{Common: stateOf(c), Number: number}
}

// generator draws trees. With rings set, they are circulant on one axis.
type generator struct {
	*rand.Rand
	rings bool
}

func newGenerator(seed int) generator {
	return generator{Rand: rand.New(rand.NewPCG(uint64(seed), 7))}
}

func (g generator) values(count int) []complex128 {
	values, kind := make([]complex128, count), g.IntN(3)
	for i := range values {
		values[i] = []complex128{complex(float64(g.IntN(5)-2), 0), complex(g.NormFloat64(), 0), complex(g.NormFloat64(), g.NormFloat64())}[kind]
	}
	return values
}

func (g generator) offset(dims []int, open bool) []*big.Int {
	var offset []int
	for _, n := range dims {
		reach := []int{1, 2, min(2*n, 12)}[g.IntN(3)]
		if open {
			reach = min(reach, n-1)
		}
		offset = append(offset, g.IntN(2*reach+1)-reach)
	}
	return bigs(offset...)
}

func (g generator) diagonals(dims []int, open bool) *operator.Diagonals {
	row := &operator.Diagonals{Values: g.values(1 + g.IntN(4))}
	for range row.Values {
		row.Offsets = append(row.Offsets, g.offset(dims, open))
	}
	return row
}

func (g generator) program(qubits int) *ir.Program {
	p := &ir.Program{Qubits: qubits}
	for range 2 * qubits {
		q := g.IntN(qubits)
		if p.Gates = append(p.Gates, ir.NewRotation(ir.RY, g.Float64(), q)); qubits > 1 {
			p.Gates = append(p.Gates, ir.NewGate(ir.CX, q, (q+1)%qubits))
		}
	}
	return p
}

func (g generator) circulant(dims []int) node {
	c := sized(dims...)
	n := &operator.Circulant{Common: c, Row: g.diagonals(dims, false)}
	switch kind := g.IntN(7); {
	case len(dims) > 1:
	case kind == 0:
		n.Row = &operator.Geometric{Ratio: []complex128{0.5, -0.7, 0.3 + 0.6i, 1, -1, 1i, 0, 1.001}[g.IntN(8)], Symmetric: g.IntN(2) == 0}
	case kind == 1:
		first := g.IntN(9) - 6
		n.Row = &operator.Window{First: big.NewInt(int64(first)), Last: big.NewInt(int64(first + g.IntN(dims[0]+30)))}
	case kind == 2 && !c.Shape.Padded() && !g.rings:
		n.Row = &operator.Oracle{Program: g.program(c.Shape.Qubits() + g.IntN(2))}
	}
	if g.IntN(5) == 0 {
		for range dims {
			n.Ramp = append(n.Ramp, g.NormFloat64())
		}
	}
	return n
}

func (g generator) leaf(dims []int) node {
	c, n := sized(dims...), dims[0]
	other := 1 + g.IntN(n)
	rows, columns := []int{n, n, other}[other%3], []int{n, other, n}[other%3]
	switch kind := g.IntN(12); {
	case kind == 0:
		return identity(c)
	case g.rings:
	case kind <= 2:
		return &operator.Toeplitz{Common: c, Diagonals: g.diagonals(dims, true)}
	case len(dims) > 1:
	case kind == 3 && rows != columns:
		return &operator.Toeplitz{Common: c, Rows: rows, Columns: columns, Diagonals: &operator.Band{First: []int{1 - rows}, Dims: []int{rows + columns - 1}, Values: g.values(rows + columns - 1)}}
	case kind == 4:
		return &operator.Hankel{Common: c, Rows: rows, Columns: columns, Values: g.values(rows + columns - 1)}
	case kind == 5:
		return &operator.Matrix{Common: c, Values: g.values(n * n)}
	case kind == 6:
		return written(naive(g.leaf(dims)))
	case kind == 7 && !c.Shape.Padded():
		return &operator.Circuit{Common: c, Program: g.program(c.Shape.Qubits())}
	}
	return g.circulant(dims)
}

// tree draws an operator whose functions are well posed, as judged by the given norm.
func (g generator) tree(dims []int, depth int, norm func(node) float64) node {
	if depth == 0 {
		return g.leaf(dims)
	}
	next := func(dims []int) node { return g.tree(dims, g.IntN(depth), norm) }
	unit := func() node {
		n := next(dims)
		return multiple(complex(1/max(norm(n), 0.1), 0), n)
	}
	hermitian := func() node {
		n := unit()
		return sum(n, adjoint(n))
	}
	if len(dims) > 1 && g.IntN(2) == 0 {
		split := 1 + g.IntN(len(dims)-1)
		if g.IntN(2) == 0 {
			return kron(next(dims[:split]), next(dims[split:]))
		}
		block := &operator.Block{Common: sized(dims...)}
		for range 1 + g.IntN(3) {
			block.Offsets, block.Blocks = append(block.Offsets, g.offset(dims[:split], false)), append(block.Blocks, next(dims[split:]))
		}
		return block
	}
	return []func() node{
		func() node { return multiple(g.values(1)[0], next(dims)) },
		func() node { return sum(next(dims), next(dims)) },
		func() node { return sum(next(dims), next(dims), next(dims)) },
		func() node { return product(next(dims), next(dims)) },
		func() node { n := next(dims); return product(adjoint(n), n) },
		func() node { return adjoint(next(dims)) },
		func() node { return raised([]func() node{unit, hermitian}[g.IntN(2)](), big.NewInt(int64(g.IntN(6)))) },
		hermitian,
		func() node { return evolve(hermitian(), 3*g.NormFloat64()) },
		func() node { return exp([]func() node{unit, hermitian}[g.IntN(2)]()) },
		func() node {
			return inverse(sum(unit(), multiple([]complex128{1.5, -1.2, 2i}[g.IntN(3)], identity(sized(dims...)))))
		},
		func() node { return damped(unit(), 0.01+g.Float64()/4) },
		func() node { return pseudo(sum(unit(), multiple(0.37, identity(sized(dims...)))), 0.1+g.Float64()/2) },
	}[g.IntN(13)]()
}

func (g generator) dims() []int {
	return [][]int{{1}, {2}, {4}, {5}, {8}, {9}, {12}, {2, 2}, {3, 4}, {4, 2}, {5, 2}, {1, 3}, {2, 3, 2}}[g.IntN(13)]
}

func naiveNorm(n node) float64 { return naive(n).norm() }

func (g generator) state(dims []int, depth int) node {
	c := sized(dims...)
	var index []int
	for _, n := range dims {
		index = append(index, g.IntN(n))
	}
	switch kind := g.IntN(7); {
	case depth == 0:
	case kind == 0:
		return sum(g.state(dims, depth-1), multiple(g.values(1)[0], g.state(dims, depth-1)))
	case kind == 1 && len(dims) > 1:
		return kron(g.state(dims[:1], depth-1), g.state(dims[1:], depth-1))
	case kind == 2:
		return &operator.Amplify{Common: stateOf(c), Of: g.state(dims, depth-1)}
	default:
		return product(g.tree(dims, g.IntN(3), naiveNorm), g.state(dims, depth-1))
	}
	return []node{basis(c, bigs(index...)...), wave(c, bigs(index...)...), &operator.Vector{Common: stateOf(c), Values: g.values(volume(dims))}}[g.IntN(3)]
}

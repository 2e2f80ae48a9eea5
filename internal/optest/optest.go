// Package optest is the test that every op must pass: its adjoint and controlled forms match its matrix,
// its declared cost bounds its expansion, and it returns its work qubits to 0.
package optest

import (
	"math"
	"math/big"
	"math/cmplx"
	"slices"
	"testing"

	"example.com/circ2qasm/backend/sim"
	"example.com/circ2qasm/ir"
)

// Check tests op in all its forms, and returns its matrix by [row][column].
func Check(t testing.TB, op ir.Op) [][]complex128 {
	t.Helper()
	matrix := Matrix(t, op)
	size := len(matrix)
	adjoint, controlled := zeros(size), zeros(2*size)
	for i, row := range matrix {
		controlled[i][i] = 1
		copy(controlled[size+i][size:], row)
		for j, entry := range row {
			adjoint[j][i] = cmplx.Conj(entry)
		}
	}
	inverse := ir.NewOp("adjoint_"+op.Name(), op.Qubits(), func(b *ir.Builder) {
		b.CallAdjoint(op, ir.Span(0, op.Qubits()))
	})
	expect(t, inverse, adjoint)
	expect(t, ir.Controlled(op), controlled)
	return matrix
}

func expect(t testing.TB, op ir.Op, want [][]complex128) {
	t.Helper()
	p := Program(t, op)
	got := corner(t, op, p, op.Qubits())
	if distance := Distance(got, want); !(distance <= ir.Rounding(int64(len(p.Gates)))*math.Sqrt(float64(len(want)))) {
		t.Errorf("%s is %.3g away from what the op's own matrix implies", op.Name(), distance)
	}
}

// Matrix returns the matrix of op by [row][column], having checked its cost and its work qubits.
func Matrix(t testing.TB, op ir.Op) [][]complex128 {
	t.Helper()
	return Block(t, op, op.Qubits())
}

// Block is the corner of Matrix in which all but the first so many qubits are 0.
func Block(t testing.TB, op ir.Op, qubits int) [][]complex128 {
	t.Helper()
	return corner(t, op, Program(t, op), qubits)
}

func corner(t testing.TB, op ir.Op, p *ir.Program, qubits int) [][]complex128 {
	t.Helper()
	circuit := compile(t, p)
	block := zeros(1 << qubits)
	for j := range block {
		for i, entry := range column(t, op, p, circuit, qubits, j) {
			block[i][j] = entry
		}
	}
	return block
}

// Column is one column of Block.
func Column(t testing.TB, op ir.Op, qubits, index int) []complex128 {
	t.Helper()
	p := Program(t, op)
	return column(t, op, p, compile(t, p), qubits, index)
}

func compile(t testing.TB, p *ir.Program) *sim.Circuit {
	t.Helper()
	circuit, err := sim.Compile(t.Context(), p, sim.Options{Threads: 1})
	if err != nil {
		t.Fatal(err)
	}
	return circuit
}

func column(t testing.TB, op ir.Op, p *ir.Program, circuit *sim.Circuit, qubits, index int) []complex128 {
	t.Helper()
	state, err := circuit.Apply(t.Context(), nil, sim.Basis(uint64(index)))
	if err != nil {
		t.Fatalf("%s: %v", op.Name(), err)
	}
	if work := ir.Span(op.Qubits(), p.Qubits-op.Qubits()); len(work) > 0 {
		if left := state.NormOutsideZero(work); !(left <= ir.Rounding(int64(len(p.Gates)))) {
			t.Fatalf("%s leaves amplitude %.3g in its work qubits on input %d", op.Name(), left, index)
		}
	}
	entries := make([]complex128, 1<<qubits)
	state.Project(ir.Span(0, qubits), func(row *big.Int, a complex128) { entries[row.Int64()] = a })
	return entries
}

// Program unfolds op, and checks that its gates are well formed and within its declared cost.
func Program(t testing.TB, op ir.Op) *ir.Program {
	t.Helper()
	declared := ir.NewCosts().Of(op)
	p := &ir.Program{Qubits: max(1, op.Qubits()+declared.Work)}
	if err := ir.Walk(t.Context(), op, func(g ir.Gate) { p.Gates = append(p.Gates, g) }); err != nil {
		t.Fatalf("%s: %v", op.Name(), err)
	}
	for _, g := range p.Gates {
		if math.IsNaN(g.Angle) || math.IsInf(g.Angle, 0) {
			t.Fatalf("%s: %v has no finite angle", op.Name(), g)
		}
		for i, q := range g.Q[:g.Arity()] {
			if q < 0 || int(q) >= op.Qubits()+declared.Work || slices.Contains(g.Q[:i], q) {
				t.Fatalf("%s: %v repeats a qubit, or is outside the %d + %d declared", op.Name(), g, op.Qubits(), declared.Work)
			}
		}
	}
	actual := ir.NewCosts().Of(ir.NewOp("unfolded", p.Qubits, func(b *ir.Builder) { b.Add(p.Gates...) }))
	if actual.TwoQubit.Cmp(declared.TwoQubit) > 0 || actual.OneQubit.Cmp(declared.OneQubit) > 0 {
		t.Errorf("%s declares %v two-qubit and %v one-qubit gates, but has %v and %v",
			op.Name(), declared.TwoQubit, declared.OneQubit, actual.TwoQubit, actual.OneQubit)
	}
	return p
}

// Equal fails the test unless the matrices are within tol in the Frobenius norm.
func Equal(t testing.TB, got, want [][]complex128, tol float64) {
	t.Helper()
	if distance := Distance(got, want); !(distance <= tol) {
		t.Errorf("the matrices are %.3g apart, want at most %.3g", distance, tol)
	}
}

// Distance is the Frobenius norm of the difference, and infinite between different shapes.
func Distance(a, b [][]complex128) float64 {
	if !slices.EqualFunc(a, b, func(x, y []complex128) bool { return len(x) == len(y) }) {
		return math.Inf(1)
	}
	var norm float64
	for i, row := range a {
		for j, entry := range row {
			norm = math.Hypot(norm, cmplx.Abs(entry-b[i][j]))
		}
	}
	return norm
}

func zeros(size int) [][]complex128 {
	matrix := make([][]complex128, size)
	for i := range matrix {
		matrix[i] = make([]complex128, size)
	}
	return matrix
}

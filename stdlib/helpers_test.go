package stdlib_test

import (
	"math"
	"math/cmplx"
	"math/rand/v2"
	"testing"

	"example.com/circ2qasm/internal/numeric/linalg"
	"example.com/circ2qasm/internal/optest"
	"example.com/circ2qasm/ir"
	"example.com/circ2qasm/stdlib"
)

const rounding = 1e-11

// matrix is indexed by row and then column.
type matrix [][]complex128

func tabulate(size int, entry func(i, k int) complex128) matrix {
	m := make(matrix, size)
	for i := range m {
		m[i] = make([]complex128, size)
		for k := range m[i] {
			m[i][k] = entry(i, k)
		}
	}
	return m
}

func oneIf(condition bool) int {
	if condition {
		return 1
	}
	return 0
}

func number(n int) complex128 { return complex(float64(n), 0) }

func permutation(size int, image func(k int) int) matrix {
	return tabulate(size, func(i, k int) complex128 { return number(oneIf(i == image(k))) })
}

func identity(size int) matrix { return permutation(size, func(k int) int { return k }) }

func (m matrix) times(n matrix) matrix {
	return tabulate(len(m), func(i, k int) (sum complex128) {
		for j, entry := range m[i] {
			sum += entry * n[j][k]
		}
		return sum
	})
}

func (m matrix) plus(factor complex128, n matrix) matrix {
	return tabulate(len(m), func(i, k int) complex128 { return m[i][k] + factor*n[i][k] })
}

func (m matrix) scaled(factor complex128) matrix { return m.plus(factor-1, m) }

func (m matrix) adjoint() matrix {
	return tabulate(len(m), func(i, k int) complex128 { return cmplx.Conj(m[k][i]) })
}

func (m matrix) corner(qubits int) matrix {
	return tabulate(1<<qubits, func(i, k int) complex128 { return m[i][k] })
}

func (m matrix) norm() float64 {
	flat := linalg.New(len(m), len(m))
	for i, row := range m {
		copy(flat.Row(i), row)
	}
	return linalg.Norm(flat)
}

// imageOf is the row of a column's one entry, which must have modulus 1.
func (m matrix) imageOf(t *testing.T, column int) int {
	t.Helper()
	for i, row := range m {
		if math.Abs(cmplx.Abs(row[column])-1) < rounding {
			return i
		}
	}
	t.Fatalf("input %d does not go to a basis state", column)
	return 0
}

func check(t *testing.T, op ir.Op) matrix {
	t.Helper()
	return optest.Check(t, op)
}

func checkPermutation(t *testing.T, op ir.Op, image func(k int) int) {
	t.Helper()
	if distance := optest.Distance(check(t, op), permutation(1<<op.Qubits(), image)); !(distance <= rounding) {
		t.Errorf("%+v is %.3g away from its permutation", op, distance)
	}
}

// checkState holds the first column of op to the roots of the weights, normalised.
func checkState(t *testing.T, op ir.Op, weight func(j int) float64) (total float64) {
	t.Helper()
	m := check(t, op)
	for j := range m {
		total += weight(j)
	}
	for j, row := range m {
		if want := math.Sqrt(weight(j) / total); !(cmplx.Abs(row[0]-complex(want, 0)) <= rounding) {
			t.Errorf("%s on %d qubits has amplitude %v at %d, want %g", op.Name(), op.Qubits(), row[0], j, want)
		}
	}
	return total
}

func twoQubit(op ir.Op) int { return int(ir.NewCosts().Of(op).TwoQubit.Int64()) }

func seeded(stream int) *rand.Rand { return rand.New(rand.NewPCG(7, uint64(stream))) }

// scramble returns a unitary with no symmetry, and with a global phase.
func scramble(random *rand.Rand, qubits int) ir.Op {
	gates := []ir.Gate{ir.NewRotation(ir.GPhase, random.Float64())}
	for range 3 {
		for q := range qubits {
			gates = append(gates, ir.NewRotation(ir.RY, random.Float64(), q), ir.NewRotation(ir.P, random.Float64(), q))
			if qubits > 1 {
				gates = append(gates, ir.NewGate(ir.CX, q, (q+1)%qubits))
			}
		}
	}
	return ir.NewOp("scramble", qubits, func(b *ir.Builder) { b.Add(gates...) })
}

// randomBlock returns an encoding and the matrix that it encodes.
func randomBlock(t *testing.T, system, flags int) (stdlib.Block, matrix) {
	t.Helper()
	op := scramble(seeded(8*system+flags), system+flags)
	return stdlib.Block{Op: op, System: system}, optest.Block(t, op, system)
}

// randomInvolution is randomBlock for a Hermitian matrix, by an op that is its own inverse.
func randomInvolution(t *testing.T, system, flags int) (stdlib.Block, matrix) {
	t.Helper()
	u, _ := randomBlock(t, system, flags)
	op := ir.NewOp("involution", system+flags, func(b *ir.Builder) {
		b.Around(func() { b.Call(u.Op, ir.Span(0, system+flags)) }, func() { b.Gate(ir.Z, 0) })
	})
	return stdlib.Block{Op: op, System: system}, optest.Block(t, op, system)
}

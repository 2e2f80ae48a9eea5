package dense

import (
	"math"
	"math/cmplx"
	"math/rand/v2"
	"testing"

	"example.com/circ2qasm/internal/numeric/linalg"
	"example.com/circ2qasm/internal/optest"
	"example.com/circ2qasm/ir"
)

func seeded(seed int) *rand.Rand { return rand.New(rand.NewPCG(uint64(seed), 7)) }

func table[T any](qubits int, entry func(k int) T) []T { return mapped(ir.Span(0, 1<<qubits), entry) }

func gaussian(rng *rand.Rand, qubits int, isReal bool) []complex128 {
	return table(qubits, func(int) complex128 {
		if isReal {
			return complex(rng.NormFloat64(), 0)
		}
		return complex(rng.NormFloat64(), rng.NormFloat64())
	})
}

func gaussianMatrix(rng *rand.Rand, qubits int, isReal bool) *linalg.Matrix {
	return &linalg.Matrix{Rows: 1 << qubits, Cols: 1 << qubits, Data: gaussian(rng, 2*qubits, isReal)}
}

func randomUnitary(rng *rand.Rand, qubits int, isReal bool) *linalg.Matrix {
	q, _ := linalg.QR(gaussianMatrix(rng, qubits, isReal))
	return q
}

func cxOf(op ir.Op) int { return int(ir.NewCosts().Of(op).TwoQubit.Int64()) }

func expectCX(t *testing.T, op ir.Op, most int) {
	t.Helper()
	if got := cxOf(op); got > most {
		t.Errorf("%s on %d qubits takes %d cx, want at most %d", op.Name(), op.Qubits(), got, most)
	}
}

func rounding(op ir.Op) float64 { return ir.Rounding(ir.NewCosts().Of(op).Gates().Int64()) }

func blockRows(blocks []*linalg.Matrix) (rows [][]complex128) {
	for k, block := range blocks {
		for i := range block.Rows {
			row := make([]complex128, block.Rows*len(blocks))
			copy(row[k*block.Rows:], block.Row(i))
			rows = append(rows, row)
		}
	}
	return rows
}

func diagonalRows(values []complex128) [][]complex128 {
	return blockRows(mapped(values, func(v complex128) *linalg.Matrix { return &linalg.Matrix{Rows: 1, Cols: 1, Data: []complex128{v}} }))
}

func phaseOf(angle float64) complex128 { return cmplx.Rect(1, math.Pi*angle) }

// matrixOf checks small ops in all their forms, and larger ones as they are.
func matrixOf(t *testing.T, op ir.Op) [][]complex128 {
	t.Helper()
	if op.Qubits() <= 5 {
		return optest.Check(t, op)
	}
	optest.Program(t, ir.Controlled(op))
	return optest.Matrix(t, op)
}

// onUniform returns what op makes of the sum of all basis states of the first qubits, with 0 on the others.
func onUniform(t *testing.T, op ir.Op, qubits int) []complex128 {
	t.Helper()
	spread := ir.NewOp("on_uniform", op.Qubits(), func(b *ir.Builder) {
		b.Each(ir.H, ir.Span(0, qubits))
		b.Call(op, ir.Span(0, op.Qubits()))
	})
	return mapped(optest.Column(t, spread, qubits, 0), func(v complex128) complex128 { return v * complex(math.Sqrt(float64(int(1)<<qubits)), 0) })
}

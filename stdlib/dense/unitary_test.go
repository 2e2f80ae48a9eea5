package dense

import (
	"fmt"
	"math"
	"math/cmplx"
	"math/rand/v2"
	"slices"
	"testing"

	"example.com/circ2qasm/internal/numeric/linalg"
	"example.com/circ2qasm/internal/optest"
	"example.com/circ2qasm/ir"
)

func expectMultiplexed(t *testing.T, blocks []*linalg.Matrix) (exact, upToDiagonal ir.Op) {
	t.Helper()
	exact = Multiplexed(blocks)
	optest.Equal(t, matrixOf(t, exact), blockRows(blocks), rounding(exact))
	s := &script{}
	diagonal := s.multiplexed(blocks, ir.Span(0, exact.Qubits()), false)
	upToDiagonal = ir.NewOp("unitary", exact.Qubits(), s.write)
	got := optest.Matrix(t, upToDiagonal)
	for i, row := range got {
		got[i] = mapped(row, func(v complex128) complex128 { return v * diagonal[i] })
	}
	optest.Equal(t, got, blockRows(blocks), rounding(upToDiagonal))
	return exact, upToDiagonal
}

func TestMultiplexed(t *testing.T) {
	for _, c := range []struct{ targets, selectors, exact, upToDiagonal int }{
		{0, 0, 0, 0}, {1, 0, 0, 0}, {2, 0, 3, 2}, {3, 0, 19, 18}, {4, 0, 95, 94}, {5, 0, 423, 422},
		{0, 3, 6, 0}, {1, 1, 2, 1}, {1, 2, 9, 3}, {1, 3, 21, 7}, {2, 1, 9, 8}, {2, 2, 25, 21}, {2, 3, 75, 45}, {3, 1, 45, 44}, {3, 3, 279, 217},
	} {
		for _, isReal := range []bool{false, true} {
			t.Run(fmt.Sprint(c.targets, c.selectors, isReal), func(t *testing.T) {
				rng := seeded(5)
				exact, upToDiagonal := expectMultiplexed(t, table(c.selectors, func(int) *linalg.Matrix { return randomUnitary(rng, c.targets, isReal) }))
				expectCX(t, exact, c.exact)
				expectCX(t, upToDiagonal, c.upToDiagonal)
			})
		}
	}
}

func TestThreeQubitsAreFitted(t *testing.T) {
	for seed := range 6 {
		var counter ir.Counter
		for _, g := range optest.Program(t, Multiplexed([]*linalg.Matrix{randomUnitary(seeded(seed), 3, seed%2 == 0)})).Gates {
			counter.Put(g)
		}
		if counter.TwoQubit > fittedUnitaryCost {
			t.Errorf("seed %d takes %d cx", seed, counter.TwoQubit)
		}
	}
}

func TestStructureIsNoticed(t *testing.T) {
	rng := seeded(6)
	one, two := randomUnitary(rng, 1, false), randomUnitary(rng, 2, false)
	for _, c := range []struct {
		blocks []*linalg.Matrix
		most   int
	}{
		{[]*linalg.Matrix{linalg.Identity(16)}, 0},
		{[]*linalg.Matrix{linalg.Kron(one, linalg.Kron(two, one))}, 3},
		{[]*linalg.Matrix{linalg.Kron(two, two)}, 6},
		{[]*linalg.Matrix{two, two, two, two}, 3},
		{[]*linalg.Matrix{one, one, one.Adjoint(), one.Adjoint()}, 2},
		{table(3, func(int) *linalg.Matrix {
			m := ir.RY.Row().Matrix(4 * rng.Float64())
			return &linalg.Matrix{Rows: 2, Cols: 2, Data: m[:]}
		}), 8},
	} {
		exact, _ := expectMultiplexed(t, c.blocks)
		expectCX(t, exact, c.most)
	}
}

// degenerate is a permutation or a Fourier matrix, perhaps nudged, whose splits have repeated values.
func degenerate(rng *rand.Rand, qubits int) *linalg.Matrix {
	n := 1 << qubits
	u := linalg.New(n, n)
	for i, j := range rng.Perm(n) {
		u.Set(i, j, 1)
	}
	if rng.IntN(3) == 0 {
		for i := range u.Data {
			u.Data[i] = cmplx.Rect(1/math.Sqrt(float64(n)), 2*math.Pi*float64(i/n*(i%n)%n)/float64(n))
		}
	}
	nudge := gaussianMatrix(rng, qubits, false).Scaled(complex(math.Pow(10, -25*rng.Float64()), 0))
	return linalg.Mul(u, linalg.Exp(linalg.Add(nudge, nudge.Adjoint().Scaled(-1))))
}

func TestDegenerateUnitaries(t *testing.T) {
	for seed := range 60 {
		rng := seeded(seed)
		targets := 1 + rng.IntN(3)
		expectMultiplexed(t, table(rng.IntN(5-targets), func(int) *linalg.Matrix { return degenerate(rng, targets) }))
	}
}

func expectEncodesBlocks(t *testing.T, blocks []*linalg.Matrix, tol float64) []Built {
	t.Helper()
	built, want := EncodeBlocks(blocks, tol), blockRows(blocks)
	for _, e := range built {
		t.Logf("%d cx, %d flags, scale %.4g, error %.2g", cxOf(e.Op), e.Flags, e.Scale, e.Err)
		if e.Op.Qubits() <= 4 {
			optest.Check(t, e.Op)
		}
		miss := linalg.New(len(want), len(want))
		for i, row := range optest.Block(t, e.Op, e.Op.Qubits()-e.Flags) {
			for j, got := range row {
				miss.Set(i, j, got*complex(e.Scale, 0)-want[i][j])
			}
		}
		if allowed := e.Err + e.Scale*rounding(e.Op); !(linalg.Norm(miss) <= allowed && e.Err <= tol) {
			t.Errorf("off by %g, with %g declared and %g allowed", linalg.Norm(miss), e.Err, tol)
		}
	}
	return built
}

func TestEncodeBlocks(t *testing.T) {
	rng := seeded(7)
	random := func(targets, selectors int) []*linalg.Matrix {
		return table(selectors, func(int) *linalg.Matrix { return gaussianMatrix(rng, targets, false) })
	}
	ofRank := func(qubits, rank int) []*linalg.Matrix {
		a := gaussianMatrix(rng, qubits, false)
		low := linalg.Mul(a.Slice(0, a.Rows, 0, rank), a.Slice(0, rank, 0, a.Cols))
		return []*linalg.Matrix{linalg.Add(low, a.Scaled(1e-11))}
	}
	for _, c := range []struct {
		name   string
		blocks []*linalg.Matrix
		price  float64
	}{
		{"scalars", random(0, 2), 5},
		{"2 rows", random(1, 0), 1},
		{"4 rows", random(2, 0), 8},
		{"8 rows", random(3, 0), 44},
		{"32 rows", random(5, 0), 876},
		{"2 of 2 rows", random(1, 1), 6},
		{"8 of 2 rows", random(1, 3), 33},
		{"4 of 4 rows", random(2, 2), 61},
		{"unitaries", table(3, func(int) *linalg.Matrix { return randomUnitary(rng, 1, false).Scaled(3) }), 21},
		{"multiples of unitaries", table(3, func(k int) *linalg.Matrix { return randomUnitary(rng, 1, false).Scaled(complex(float64(k), 0)) }), 28},
		{"rank 1", ofRank(5, 1), 60},
		{"rank 2", ofRank(4, 2), 70},
		{"rank 3", ofRank(5, 3), 290},
		{"zero blocks", []*linalg.Matrix{linalg.New(2, 2), gaussianMatrix(rng, 1, true)}, 6},
	} {
		t.Run(c.name, func(t *testing.T) {
			built := expectEncodesBlocks(t, c.blocks, 1e-8)
			if price := bestPrice(built, slices.Max(mapped(c.blocks, linalg.Norm))); price > c.price*(1+1e-9) {
				t.Errorf("%.1f cx per success, want at most %g", price, c.price)
			}
			expectEncodesBlocks(t, c.blocks, 0)
			if c.blocks[0].Rows <= 8 {
				expectEncodesBlocks(t, c.blocks, 2)
			}
		})
	}
}

func TestOutlinesOfManyBlocks(t *testing.T) {
	rng := seeded(8)
	for _, isReal := range []bool{false, true} {
		blocks := table(7, func(int) *linalg.Matrix { return randomUnitary(rng, 2, isReal) })
		scaled := mapped(blocks, func(u *linalg.Matrix) *linalg.Matrix { return timesDiagonal(u, []complex128{1, 0.5, 0.2, 0}) })
		for op, want := range map[ir.Op][]*linalg.Matrix{Multiplexed(blocks): blocks, lazyBlocks(scaled, 1): scaled} {
			optest.Program(t, ir.Controlled(op))
			sums := mapped(blockRows(want), func(row []complex128) (sum complex128) {
				for _, v := range row {
					sum += v
				}
				return sum
			})
			optest.Equal(t, [][]complex128{onUniform(t, op, 9)}, [][]complex128{sums}, rounding(op))
		}
	}
}

func TestEncodeManyBlocks(t *testing.T) {
	rng := seeded(9)
	blocks := table(9, func(int) *linalg.Matrix { return gaussianMatrix(rng, 3, false) })
	e := EncodeBlocks(blocks, 0)[0]
	const k, j = 300, 5
	got := optest.Column(t, e.Op, 12, 8*k+j)[8*k:][:8]
	optest.Equal(t, [][]complex128{got}, [][]complex128{blocks[k].Scaled(complex(1/e.Scale, 0)).Slice(0, 8, j, j+1).Data}, rounding(e.Op))
}

func BenchmarkEncodeBlocks(b *testing.B) {
	for _, c := range [][2]int{{1, 3}, {6, 0}, {1, 12}} {
		rng := seeded(1)
		blocks := table(c[1], func(int) *linalg.Matrix { return gaussianMatrix(rng, c[0], false) })
		b.Run(fmt.Sprintf("rows=%d/blocks=%d", 1<<c[0], len(blocks)), func(b *testing.B) {
			var built []Built
			for b.Loop() {
				built = EncodeBlocks(blocks, 1e-8)
			}
			b.ReportMetric(bestPrice(built, slices.Max(mapped(blocks, linalg.Norm))), "cx/success")
		})
	}
}

package stdlib_test

import (
	"math"
	"math/big"
	"math/bits"
	"math/cmplx"
	"slices"
	"testing"

	"example.com/circ2qasm/internal/optest"
	"example.com/circ2qasm/ir"
	"example.com/circ2qasm/stdlib"
)

func testGeometric(t *testing.T) {
	for _, weights := range [][]float64{{1, 1, 1, 1}, {0.3, 2, 0.7, 1.9, 0.1}, {0.5, 0, 3}, {}} {
		for count := 1; count <= 1<<len(weights); count++ {
			op, total := stdlib.Geometric(big.NewInt(int64(count)), weights)
			want := checkState(t, op, func(j int) float64 {
				product := float64(oneIf(j < count))
				for bit, weight := range weights {
					product *= math.Pow(weight, float64(j>>bit&1))
				}
				return product
			})
			if math.Abs(total-want) > rounding {
				t.Errorf("%d products of %v add up to %g, want %g", count, weights, total, want)
			}
		}
	}
}

func testThermometer(t *testing.T) {
	for _, weights := range [][]float64{{2}, {1, 3}, {0, 1, 0, 2, 0}, {5, 1e-30, 4, 3, 2, 1}} {
		checkState(t, stdlib.Thermometer(weights), func(j int) float64 {
			return weights[bits.Len(uint(j))] * float64(oneIf(j&(j+1) == 0))
		})
	}
}

func testSineWindow(t *testing.T) {
	for width := 1; width <= 5; width++ {
		checkState(t, stdlib.SineWindow(width), func(x int) float64 {
			return math.Pow(math.Sin(math.Pi*(float64(x)+0.5)/float64(int(1)<<width)), 2)
		})
	}
}

func TestAWideSineWindowIsCounted(t *testing.T) {
	const width = 50
	if got := twoQubit(stdlib.SineWindow(width)); got < 1<<(width-1) || got > 1<<width {
		t.Errorf("it takes %d cx, want about 2^%d", got, width)
	}
}

func testPhases(t *testing.T) {
	want := tabulate(8, func(i, k int) complex128 {
		return cmplx.Rect(float64(oneIf(i == k)), math.Pi*(0.3+0.7*float64(k&1)-1.1*float64(k>>2)))
	})
	optest.Equal(t, check(t, stdlib.Phases(0.3, []float64{0.7, 0, -1.1})), want, rounding)
}

func testProgram(t *testing.T) {
	op := stdlib.Program{Program: &ir.Program{
		Qubits:   4,
		Gates:    []ir.Gate{ir.NewGate(ir.X, 0), ir.NewGate(ir.CX, 0, 1)},
		Controls: map[int][]ir.Control{1: {{Qubit: 2, OnZero: true}, {Qubit: 3}}},
	}}
	checkPermutation(t, op, func(k int) int { return k ^ 1 ^ 2*oneIf(k&0b1101 == 0b1000) })
}

func testSelect(t *testing.T) {
	const width, size = 2, 4
	random := seeded(1)
	for count := 1; count <= 9; count++ {
		op := &stdlib.Select{Ops: make([]ir.Op, count), Width: width}
		blocks := slices.Repeat([]matrix{identity(size)}, count)
		for term := range count {
			if term%3 != 2 {
				op.Ops[term] = scramble(random, width-term%3)
				own := optest.Matrix(t, op.Ops[term])
				blocks[term] = tabulate(size, func(i, k int) complex128 {
					return own[i%len(own)][k%len(own)] * number(oneIf(i/len(own) == k/len(own)))
				})
			}
		}
		optest.Equal(t, check(t, op)[:size*count], tabulate(1<<op.Qubits(), func(i, k int) complex128 {
			if i/size != k/size || i/size >= count {
				return 0
			}
			return blocks[i/size][i%size][k%size]
		})[:size*count], rounding)
	}
}

func randomWords(stream, count, width int) []*big.Int {
	words := make([]*big.Int, count)
	for i, word := range seeded(stream).Perm(max(count, 1<<width))[:count] {
		words[i] = big.NewInt(int64(word % (1 << width)))
	}
	return words
}

func testLookup(t *testing.T) {
	for count := 2; count <= 9; count++ {
		op := &stdlib.Lookup{Words: randomWords(count, count, 3), Bits: 3}
		m, indexBits := check(t, op), stdlib.IndexBits(count)
		for k := range m {
			if index := k % (1 << indexBits); index < count && cmplx.Abs(m[k^int(op.Words[index].Int64())<<indexBits][k]-1) > rounding {
				t.Errorf("input %d does not look up its word among %v", k, op.Words)
			}
		}
	}
}

func testScatter(t *testing.T) {
	for stream, size := range [][2]int{{2, 1}, {2, 4}, {3, 4}, {4, 2}, {5, 5}, {6, 3}, {20, 12}, {stdlib.MaxScattered, 10}} {
		words := randomWords(stream, size[0], size[1])
		op := stdlib.NewScatter(words, size[1])
		if op.Qubits() < 8 {
			check(t, op)
		}
		if !slices.Equal(slices.Sorted(slices.Values(op.Order)), ir.Span(0, len(words))) {
			t.Errorf("%v is no order of %d words", op.Order, len(words))
		}
		gates := optest.Program(t, op).Gates
		for code, word := range op.Order {
			wires := slices.Concat(slices.Repeat([]uint{1}, code), make([]uint, op.Qubits()-code))
			runClassically(t, gates, wires)
			for bit, wire := range op.Wires {
				if wires[wire] != words[word].Bit(bit) {
					t.Errorf("code %d gives the wrong bit %d of %v", code, bit, words[word])
				}
			}
		}
	}
}

func runClassically(t *testing.T, gates []ir.Gate, wires []uint) {
	for _, g := range gates {
		switch g.Kind {
		case ir.X:
			wires[g.Q[0]] ^= 1
		case ir.CX:
			wires[g.Q[1]] ^= wires[g.Q[0]]
		default:
			t.Fatalf("%v is neither x nor cx", g)
		}
	}
}

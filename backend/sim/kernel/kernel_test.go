package kernel

import (
	"math/cmplx"
	"math/rand/v2"
	"slices"
	"testing"
)

// Each size of matrix is tried on every target qubit, in a vector fenced by sentinels. One qubit
// picks the matrix, and another is left out of the tile, so that half of the vector must not change.
func TestKernelsOnEveryTarget(t *testing.T) {
	const qubits, fence, sentinel = 9, 5, complex(1e300, -7)
	r := rand.New(rand.NewPCG(1, 1))
	draw := func(count int) (v []complex128) {
		for range count {
			v = append(v, complex(r.NormFloat64(), r.NormFloat64()))
		}
		return v
	}
	for trial := range (MaxQubits + 8) * qubits {
		size, target := max(1, MaxQubits-trial/qubits), trial%qubits // most on one qubit, where runs of all lengths occur
		order := append([]int{target}, slices.DeleteFunc(r.Perm(qubits), func(q int) bool { return q == target })...)
		rows, control, idle := 1<<size, order[size], order[size+1]
		var strides []int
		for _, q := range order[:size] {
			strides = append(strides, 1<<q)
		}
		steps := []Step{{1 << control, rows * rows}}
		for _, q := range order[size+2:] {
			steps = append(steps, Step{Amplitudes: 1 << q})
		}
		slices.SortFunc(steps, func(a, b Step) int { return a.Amplitudes - b.Amplitudes })
		tile, input := NewTile(strides, steps), draw(1<<qubits)
		plain, packed := draw(2*rows*rows), make([]complex128, 2*rows*rows)
		for i, entry := range plain {
			packed[i/(rows*rows)*rows*rows+Place(rows, i/rows%rows, i%rows)] = entry
		}
		sentinels := slices.Repeat([]complex128{sentinel}, fence)
		chosen := slices.Concat(sentinels, input, sentinels)
		twin, want := slices.Clone(chosen), slices.Clone(chosen)
		for i := range input {
			if i>>idle&1 == 0 {
				want[fence+i] = product(input, plain[(i>>control&1)*rows*rows:], order[:size], i)
			}
		}
		tile.Multiply(chosen[fence:fence+len(input)], packed)
		tile.multiplyInGo(twin[fence:fence+len(input)], packed)
		for i := range want {
			if !(cmplx.Abs(chosen[i]-want[i]) < 1e-12 && cmplx.Abs(twin[i]-want[i]) < 1e-12) {
				t.Fatalf("targets %v, amplitude %d: %v, and %v in Go; want %v", order[:size], i-fence, chosen[i], twin[i], want[i])
			}
		}
	}
}

// product returns one amplitude of a row-major matrix on the targets times v.
func product(v, matrix []complex128, targets []int, index int) (sum complex128) {
	for column := range 1 << len(targets) {
		row, from := 0, index
		for k, q := range targets {
			row, from = row|index>>q&1<<k, from&^(1<<q)|column>>k&1<<q
		}
		sum += matrix[row<<len(targets)+column] * v[from]
	}
	return sum
}

func TestAShortVectorIsRefused(t *testing.T) {
	defer func() {
		if recover() == nil {
			t.Error("the kernel ran past the vector")
		}
	}()
	tile := NewTile([]int{4}, nil)
	tile.Multiply(make([]complex128, 4, 8), make([]complex128, 4))
}

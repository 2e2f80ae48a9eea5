package operator

import (
	"math/big"
	"slices"
	"strconv"
	"strings"
)

// Shape lists the sizes of the axes, outermost first. The last axis is on the lowest qubits.
type Shape []*big.Int

// NewShape returns a shape of small axes.
func NewShape(sizes ...int) Shape {
	shape := make(Shape, len(sizes))
	for axis, size := range sizes {
		shape[axis] = big.NewInt(int64(size))
	}
	return shape
}

// AxisQubits is max(1, ceil(log2 size)).
func AxisQubits(size *big.Int) int {
	return max(1, new(big.Int).Sub(size, big.NewInt(1)).BitLen())
}

// AxisPadded reports whether the axis's qubits can hold an index past its size.
func AxisPadded(size *big.Int) bool { return size.BitLen() <= AxisQubits(size) }

// Qubits is the width of the system register.
func (s Shape) Qubits() int {
	total := 0
	for _, size := range s {
		total += AxisQubits(size)
	}
	return total
}

// Lowest returns the lowest qubit of an axis within the system register.
func (s Shape) Lowest(axis int) int { return s[axis+1:].Qubits() }

// Padded reports whether any axis has padding.
func (s Shape) Padded() bool { return slices.ContainsFunc(s, AxisPadded) }

// Size is the number of indices, padding aside.
func (s Shape) Size() *big.Int {
	total := big.NewInt(1)
	for _, size := range s {
		total.Mul(total, size)
	}
	return total
}

// Dims returns the sizes as ints, and their product, if that is at most limit.
func (s Shape) Dims(limit int) (dims []int, size int, ok bool) {
	total := s.Size()
	if total.Cmp(big.NewInt(int64(limit))) > 0 {
		return nil, 0, false
	}
	for _, axis := range s {
		dims = append(dims, int(axis.Int64()))
	}
	return dims, int(total.Int64()), true
}

// Equal reports whether the shapes have the same axes.
func (s Shape) Equal(other Shape) bool {
	return slices.EqualFunc(s, other, func(a, b *big.Int) bool { return a.Cmp(b) == 0 })
}

// String writes the shape as a spec would, with large powers of two kept short.
func (s Shape) String() string {
	const longest = 20
	parts := make([]string, len(s))
	for axis, size := range s {
		parts[axis] = size.String()
		if bits := size.BitLen() - 1; bits > longest && int(size.TrailingZeroBits()) == bits {
			parts[axis] = "2^" + strconv.Itoa(bits)
		}
	}
	return "[" + strings.Join(parts, ", ") + "]"
}

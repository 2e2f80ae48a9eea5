package reference

import (
	"math"
	"math/big"
	"math/cmplx"
	"slices"

	"example.com/circ2qasm/ir/operator"
)

// largestGrid limits the entries of a kernel on rings that stand in for larger ones.
const largestGrid = 1 << 22

// centre rewrites a place on a ring as its distance from 0, with a sign.
func centre(digit, size *big.Int) {
	if new(big.Int).Lsh(digit, 1).Cmp(size) > 0 {
		digit.Sub(digit, size)
	}
}

// reach is, for each axis, the furthest that the kernel lies from 0.
func (c *convolution) reach() []float64 {
	reach, shape := make([]float64, len(c.axes)), c.kernelShape()
	c.kernel.Each(func(index *big.Int, _ complex128) {
		for axis, digit := range digits(index, shape)[:len(c.axes)] {
			centre(digit, shape[axis])
			distance, _ := digit.Float64()
			reach[axis] = max(reach[axis], math.Abs(distance))
		}
	})
	return reach
}

// grid returns rings of at least stretch times the reach, or the axis itself where that is no larger.
// It fails if they are too large for a table.
func (c *convolution) grid(reach []float64, stretch float64) (grid operator.Shape, ok bool) {
	grid = slices.Clone(c.axes)
	for axis, size := range c.axes {
		length := max(1, math.Exp2(math.Ceil(math.Log2(stretch*reach[axis]))))
		if whole, _ := size.Float64(); 2*length < whole {
			grid[axis], _ = big.NewFloat(length).Int(nil)
		}
	}
	_, ok = upTo(grid.Size(), largestGrid/(c.block*c.block*c.block))
	return grid, ok
}

// onRings returns the same stencil on other rings, without the entries up to floor.
func (c *convolution) onRings(rings operator.Shape, floor float64) *convolution {
	moved := c.e.newConvolution(rings, c.block)
	from, to := c.kernelShape(), moved.kernelShape()
	c.kernel.Each(func(index *big.Int, a complex128) {
		if cmplx.Abs(a) > floor {
			place := digits(index, from)
			for axis, size := range c.axes {
				centre(place[axis], size)
			}
			moved.kernel.Add(flat(place, to), a)
		}
	})
	return moved
}

// byDecay finds f of a stencil on large rings from f of it on small ones. That is right once the image
// dies out within them, which shows when rings of another length give the same. It returns nil otherwise.
func (e *Evaluator) byDecay(f function, c *convolution, doubt float64) *linear {
	const shortest = 64
	if c.kernel.table != nil {
		return nil
	}
	reach := c.reach()
	for stretch := float64(shortest); e.err == nil; stretch *= 2 {
		grid, ok := c.grid(reach, stretch)
		if !ok || grid.Equal(c.axes) {
			break
		}
		image := e.byBlocks(f, c.onRings(grid, 0), doubt)
		if e.err != nil || !image.conv.diesOut(c.axes, image.doubt) {
			continue
		}
		// No distant entry can wrap to the same place on rings whose lengths differ by one.
		longer := slices.Clone(grid)
		for axis, length := range grid {
			if length.Cmp(c.axes[axis]) != 0 {
				longer[axis] = new(big.Int).Add(length, big.NewInt(1))
			}
		}
		second := e.byBlocks(f, c.onRings(longer, 0), doubt).conv
		if e.err == nil && image.conv.onRings(longer, 0).kernel.AddScaled(-1, second.kernel).Norm() <= 4*image.doubt*float64(c.block) {
			return image.conv.onRings(c.axes, epsilon/4*image.bound).linear(2 * image.doubt)
		}
	}
	return nil
}

// diesOut reports whether the kernel is within tolerance of 0 on the far half of each ring that is a stand-in.
func (c *convolution) diesOut(axes operator.Shape, tolerance float64) bool {
	dims, _, _ := c.axes.Dims(maxDense)
	tail, stride := 0.0, len(c.kernel.table)
	for axis, n := range dims {
		if stride /= n; c.axes[axis].Cmp(axes[axis]) == 0 {
			continue
		}
		for at, a := range c.kernel.table {
			if j := at / stride % n; 4*min(j, n-j) > n {
				tail = math.Hypot(tail, cmplx.Abs(a))
			}
		}
	}
	return tail <= tolerance && !math.IsInf(tolerance, 0)
}

package stdlib

import (
	"math"
	"math/big"
	"slices"

	"example.com/circ2qasm/ir"
	"example.com/circ2qasm/stdlib/dense"
)

// splitAngle is the angle of the ry that takes 0 to probabilities in the given proportion.
func splitAngle(zero, one float64) float64 {
	return 2 * math.Atan2(math.Sqrt(one), math.Sqrt(zero)) / math.Pi
}

// Geometric returns the op that prepares the numbers j below count, with probabilities in proportion
// to the product of weights[b] over the set bits b of j, and the sum of those products.
// It has a qubit for each weight and needs no table: none of its gates has more than one control.
func Geometric(count *big.Int, weights []float64) (op ir.Op, total float64) {
	// Each set bit of count stands for a block of numbers, which agree with count above it and have 0 there.
	type block struct {
		bit   int
		angle float64 // splits the block from those after it
	}
	var blocks []block
	free := 1.0
	for bit := range count.BitLen() {
		if count.Bit(bit) == 1 {
			later := 0.0
			if total > 0 {
				later = total * weights[bit]
			}
			blocks, total = append(blocks, block{bit, splitAngle(free, later)}), free+later
		}
		if bit < len(weights) {
			free *= 1 + weights[bit]
		}
	}
	return ir.NewOp("geometric_state", len(weights), func(b *ir.Builder) {
		for bit := range blocks[0].bit {
			b.Rotate(ir.RY, splitAngle(1, weights[bit]), bit)
		}
		for i := len(blocks) - 1; i >= 1; i-- {
			if i == len(blocks)-1 {
				b.Rotate(ir.RY, blocks[i].angle, blocks[i].bit)
			} else {
				rotateFromZero(b, blocks[i].angle, blocks[i+1].bit, blocks[i].bit)
			}
		}
		for i, upper := range blocks[1:] {
			b.Around(func() { b.Gate(ir.X, upper.bit) }, func() {
				for bit := blocks[i].bit; bit < upper.bit; bit++ {
					rotateFromZero(b, splitAngle(1, weights[bit]), upper.bit, bit)
				}
			})
		}
	}), total
}

// Thermometer prepares, on one qubit fewer than there are weights, the states whose lowest k qubits
// are 1, with probabilities in proportion to weights[k].
func Thermometer(weights []float64) ir.Op {
	angles := thermometerAngles(weights)
	return ir.NewOp("unary_state", len(angles), func(b *ir.Builder) { climb(b, angles, ir.Span(0, len(angles))) })
}

func thermometerAngles(weights []float64) []float64 {
	angles, later := make([]float64, len(weights)-1), 0.0
	for k, next := range slices.Backward(weights[1:]) {
		later += next
		angles[k] = splitAngle(weights[k], later)
	}
	return angles
}

// climb rotates each wire from 0 where the one before it is 1.
func climb(b *ir.Builder, angles []float64, wires []int) {
	for k, angle := range angles {
		if k == 0 {
			b.Rotate(ir.RY, angle, wires[0])
		} else {
			rotateFromZero(b, angle, wires[k-1], wires[k])
		}
	}
}

// SineWindow prepares amplitudes in proportion to sin(pi (x + 1/2)/2^bits). Its cost is known without any large table.
func SineWindow(bits int) ir.Op {
	levels := make([]ir.Op, bits)
	for level := range levels {
		levels[level] = dense.Mux(ir.RY, level, func() []float64 {
			// Over a stretch of m points, the mean of cos(2 pi (x + 1/2)/2^bits) is damping times its value in the middle.
			stretch := math.Ldexp(math.Pi, -level-1)
			damping := math.Sin(stretch) / math.Ldexp(math.Sin(math.Ldexp(math.Pi, -bits)), bits-level-1)
			mass := make([]float64, 2<<level)
			for i := range mass {
				sine := math.Sin(stretch * (float64(i) + 0.5))
				mass[i] = max(0, 1-damping)/2 + damping*sine*sine
			}
			angles := make([]float64, 1<<level)
			for prefix := range angles {
				angles[prefix] = splitAngle(mass[2*prefix], mass[2*prefix+1])
			}
			return angles
		})
	}
	return ir.NewOp("sine_window", bits, func(b *ir.Builder) {
		for level, mux := range levels {
			b.Call(mux, ir.Span(bits-level, level), []int{bits - 1 - level})
		}
	})
}

// Phases multiplies by exp(i pi (global + the sum of angles[q] over the qubits q that are 1)).
func Phases(global float64, angles []float64) ir.Op {
	return ir.NewOp("phases", len(angles), func(b *ir.Builder) {
		b.Rotate(ir.GPhase, global)
		for wire, angle := range angles {
			b.Rotate(ir.P, angle, wire)
		}
	})
}

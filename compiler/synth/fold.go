package synth

import (
	"math"
	"math/cmplx"
	"slices"

	"example.com/circ2qasm/internal/numeric"
	"example.com/circ2qasm/ir"
	"example.com/circ2qasm/stdlib"
	"example.com/circ2qasm/stdlib/dense"
)

// folded lists the encodings that tabulate only half of a spectrum, which serves where a row is real or symmetric.
// Frequencies 0 and N/2 fall on one entry, so one of them is patched afterwards. That is the larger:
// a positive row has one eigenvalue far above the rest, and a table without it is cheaper.
func (f transforms) folded(values []complex128, tol float64) (list []*encoding) {
	const fewestBits = 6
	bits, half := f.axes[0].Bits, len(values)/2
	if len(f.axes) > 1 || bits < fewestBits {
		return nil
	}
	even, conjugate := symmetry(values)
	if !even && !conjugate {
		return nil
	}
	table, patch := values[:half], values[half]
	swapped := cmplx.Abs(values[0]) > cmplx.Abs(patch)
	if swapped {
		table, patch = values[half:], values[0]
	}
	scale := numeric.NormMax(values)
	var candidates []dense.Built
	switch {
	case even && sameModulus(values):
		candidates = slices.DeleteFunc(dense.EncodeDiagonal(table, tol/2), func(b dense.Built) bool { return b.Flags > 0 })
	case even:
		candidates = dense.EncodeDiagonalAt(table, scale, tol)
	default:
		candidates = dense.EncodeMirrored(table, scale, tol)
	}
	fold := stdlib.Fold{Bits: bits}
	for _, built := range candidates {
		op := f.around(built.Flags, func(b *ir.Builder, flags []int) {
			wires := append(f.wires(), b.Work(bits-1)...)
			smaller, upper, middle := fold.Results(wires)
			b.Around(func() {
				if swapped {
					b.Gate(ir.X, wires[bits-1]) // adds N/2 to the frequency
				}
				b.Call(fold, wires)
			}, func() {
				switch {
				case built.Flags == 0:
					b.Call(built.Op, smaller)
					b.Rotate(ir.P, ir.Arg(patch)-ir.Arg(table[0]), middle)
				case even:
					b.Call(built.Op, smaller, flags)
					steer(b, built.Corner, numeric.Over(patch, built.Scale), middle, flags[0])
				default:
					b.Call(built.Op, smaller, []int{upper}, flags)
					steer(b, built.MirrorCorner, numeric.Over(patch, built.Scale), middle, flags[0])
				}
			})
		})
		list = append(list, newEncoding(op, bits, built.Scale, built.Err).
			named("fourier", "a Fourier transform around "+count(len(values), "eigenvalue")+", folded in half"))
	}
	return list
}

func sameModulus(values []complex128) bool {
	first := cmplx.Abs(values[0])
	return !slices.ContainsFunc(values, func(v complex128) bool { return math.Abs(cmplx.Abs(v)-first) > roundingNoise*first })
}

// steer, where control is 1, takes a flag that the unitary has taken from 0 to a state with the given amplitude on 0.
// A reflection can do that up to a phase, and under a control costs one cz.
func steer(b *ir.Builder, unitary ir.Matrix, amplitude complex128, control, flag int) {
	// First line up the flag's two amplitudes. Then the reflection about half of the summed angles swaps the two states.
	twist := ir.Arg(numeric.Sign(unitary[2])) - ir.Arg(numeric.Sign(unitary[0]))
	from := math.Atan2(cmplx.Abs(unitary[2]), cmplx.Abs(unitary[0]))
	to := math.Acos(min(1, cmplx.Abs(amplitude)))
	b.Around(func() {
		b.Rotate(ir.P, -twist, flag)
		b.Rotate(ir.RY, -(from+to)/math.Pi, flag)
	}, func() { b.Gate(ir.CZ, control, flag) })
	b.Rotate(ir.P, ir.Arg(numeric.Sign(amplitude))-ir.Arg(numeric.Sign(unitary[0])), control)
}

package dense

import (
	"math"
	"math/cmplx"

	"example.com/circ2qasm/internal/numeric"
	"example.com/circ2qasm/ir"
)

// A spin is the element [[a, -conj b], [b, conj a]] of SU(2).
type spin struct{ a, b complex128 }

func (s spin) times(t spin) spin {
	return spin{s.a*t.a - cmplx.Conj(s.b)*t.b, s.b*t.a + cmplx.Conj(s.a)*t.b}
}

func (s spin) adjoint() spin { return spin{cmplx.Conj(s.a), -s.b} }

func (s spin) matrix() ir.Matrix { return ir.Matrix{s.a, -cmplx.Conj(s.b), s.b, cmplx.Conj(s.a)} }

// turn is the rotation of a tilted walk's stop.
func turn(angle, tilt float64) spin {
	half := ir.Phase(angle / 2)
	return spin{complex(real(half), 0), times(ir.Phase(tilt), imag(half))}
}

// unit is z/|z|, and 1 at 0, for |z| <= 1.
func unit(z complex128) complex128 {
	if size := numeric.SquaredAbs(z); size > 1e-200 {
		return times(z, 1/math.Sqrt(size))
	}
	return numeric.Sign(z)
}

// multiplyOut replaces the rotations at the stops of a closed Gray-code walk by their product for each k.
// The second half of a walk repeats the links of the first, so this is a butterfly, as in an FFT.
func multiplyOut(stops []spin) {
	for half := 1; half < len(stops); half *= 2 {
		for start := 0; start < len(stops); start += 2 * half {
			early, late := stops[start:][:half], stops[start+half:][:half]
			for k, first := range early {
				// The late half runs with the next lower control linked, which reverses its rotations.
				second := late[k]
				if half > 1 && k >= half/2 {
					second.b = -second.b
				}
				aa, bb := second.a*first.a, cmplx.Conj(second.b)*first.b
				ba, ab := second.b*first.a, cmplx.Conj(second.a)*first.b
				early[k], late[k] = spin{aa - bb, ab + ba}, spin{aa + bb, ab - ba}
			}
		}
	}
}

// grayWalk is the open walk about tilted axes that visits every mask, in Gray order.
func grayWalk(angles, tilts []float64) *walk {
	masks := make([]uint32, len(angles))
	for i := range masks {
		masks[i] = gray(i)
	}
	return newWalk(ir.RY, qubitsOf(len(angles)), masks, angles, tilts, true)
}

// grayShape is the shape of grayWalk.
func grayShape(controls int) shape {
	return shape{ir.RY, controls, 1 << controls, 1<<controls - 1, min(controls, 1), true}
}

// closedProducts returns what the Gray-code walk would apply for each k if it were closed.
func (w *walk) closedProducts() []spin {
	products := make([]spin, w.stops)
	for i := range products {
		products[i] = turn(w.angles[i], w.tilts[i])
	}
	multiplyOut(products)
	return products
}

// walkUpToDiagonal returns a Gray-code walk that applies gates[k] but for a diagonal after it, and destroys gates.
// It follows Bergholm, Vartiainen, Möttönen and Salomaa, quant-ph/0410066.
func walkUpToDiagonal(gates []spin) *walk {
	demultiplex(gates, make([]complex128, 2*len(gates)))
	angles, tilts := make([]float64, len(gates)), make([]float64, len(gates))
	// A gate is a diagonal times a tilted rotation. The diagonals commute with the links, and move to the end.
	carried := complex(1, 0)
	for i, g := range gates {
		g = g.times(spin{carried, 0})
		carried = unit(g.a)
		angles[i] = 2 * math.Atan2(math.Sqrt(numeric.SquaredAbs(g.b)), math.Sqrt(numeric.SquaredAbs(g.a))) / math.Pi
		tilts[i] = ir.Arg(g.b * carried)
	}
	return grayWalk(angles, tilts)
}

// demultiplex replaces gates by the one-qubit gates that stand between the links of a walk, where a link is
// a controlled iz. It returns d, at the start of space, for which gate k is diag(d[k], conj d[k]) times the walk.
func demultiplex(gates []spin, space []complex128) []complex128 {
	d, half := space[:len(gates)], len(gates)/2
	if half == 0 {
		d[0] = 1
		return d
	}
	early, late := gates[:half], gates[half:]
	for k, low := range early {
		// A diagonal makes high*low' traceless, and so equal to second * iz * second'.
		ratio := late[k].times(low.adjoint())
		phase := unit(ratio.a)
		d[half+k] = phase * -1i
		cos := real(ratio.a * cmplx.Conj(phase))
		second := spin{complex(1+cos, 0), -ratio.b * phase}
		scale := 1 / math.Sqrt(numeric.SquaredAbs(second.a)+numeric.SquaredAbs(second.b))
		second = spin{times(second.a, scale), times(second.b, scale)}
		early[k], late[k] = second.adjoint().times(low), second
	}
	for k, phase := range demultiplex(early, space[len(gates):]) {
		late[k] = late[k].times(spin{phase, 0})
	}
	for k, phase := range demultiplex(late, space[len(gates):]) {
		d[k], d[half+k] = phase, unit(phase*d[half+k])
	}
	return d
}

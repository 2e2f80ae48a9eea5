package stdlib

import (
	"math"
	"math/big"
	"math/cmplx"

	"example.com/circ2qasm/ir"
)

// Polynomial holds the rotations R_0..R_n of signal processing, as the numbers F_k of poly.Phases.
// With Z = diag(sqrt(z), 1/sqrt(z)), entry [0][1] of R_0 Z R_1 ... Z R_n is b(z)/z^(n/2).
type Polynomial struct {
	Degree *big.Int                     // n
	Phases func() ([]complex128, error) // not called for an outline
}

// tilt writes the rotation of f as rz(turn), then rx(angle), then rz(-turn).
func tilt(f complex128) (angle, turn float64) {
	return -2 * math.Atan(cmplx.Abs(f)) / math.Pi, ir.Arg(f) - 0.5
}

// typical stands for every rotation in an outline. Its angles are none that a cost rule finds special.
const typical = 0.3 + 0.7i

// sequence is an op that alternates two steps between the rotations of a polynomial.
type sequence struct {
	name   string
	qubits int
	Polynomial
	// write writes the op for the given rotations, where pairs writes those after the first, two at a time.
	write func(b *ir.Builder, f []complex128, pairs func())
	// pair writes two steps, given the rotation before them and the one after each.
	pair func(b *ir.Builder, before, middle, after complex128)
}

func (s *sequence) Name() string { return s.name }
func (s *sequence) Qubits() int  { return s.qubits }

func (s *sequence) Expand(b *ir.Builder) {
	f, err := s.Phases()
	if err != nil {
		b.Fail(err)
		return
	}
	s.write(b, f, func() {
		for k := len(f) - 1; k >= 2; k -= 2 {
			s.pair(b, f[k], f[k-1], f[k-2])
		}
	})
}

func (s *sequence) Outline(b *ir.Builder) {
	pair := ir.NewOp(s.name+"_steps", s.qubits, func(b *ir.Builder) { s.pair(b, typical, typical*typical, typical) })
	s.write(b, []complex128{typical, typical}, func() { b.Repeat(new(big.Int).Rsh(s.Degree, 1), pair, ir.Span(0, s.qubits)) })
}

// generalised returns the op that, with its last qubit as a flag, encodes b(z)/z^(n/2) for an even n.
// Each call of step applies Z and rz(turn) to the flag. Between two steps the flag may be left XORed with other qubits.
func generalised(name string, qubits int, p Polynomial, step func(b *ir.Builder, turn float64, second bool)) ir.Op {
	flag := qubits - 1
	return &sequence{
		name: name, qubits: qubits, Polynomial: p,
		write: func(b *ir.Builder, f []complex128, pairs func()) {
			angle, turn := tilt(f[len(f)-1])
			b.Gate(ir.X, flag)
			b.Rotate(ir.RZ, turn, flag)
			b.Rotate(ir.RX, angle, flag)
			pairs()
			_, turn = tilt(f[0])
			b.Rotate(ir.RZ, -turn, flag)
		},
		pair: func(b *ir.Builder, before, middle, after complex128) {
			_, previous := tilt(before)
			for i, f := range []complex128{middle, after} {
				angle, turn := tilt(f)
				step(b, turn-previous, i == 1)
				b.Rotate(ir.RX, angle, flag)
				previous = turn
			}
		},
	}
}

// ShiftPolynomial encodes, with one flag, the circulant whose symbol is z^centre * b(z)/z^(n/2), for an even n.
// The bits of the frequency below the transform's anchor are taken at their mean, and each other costs a cx a step.
func ShiftPolynomial(transform QFT, p Polynomial, centre int) ir.Op {
	bits := transform.Bits
	code := transform.Wires(ir.Span(0, bits))
	// Walking along these wires XORs a qubit with one bit of k after another.
	walk := append([]int{code[0]}, code[transform.Anchor+1:]...)
	half := func(i int) float64 { return math.Ldexp(1, i-len(walk)) } // half of the angle of z that bit i of the walk adds
	mean := 1 - math.Ldexp(1, -bits)

	steps := generalised("shift_polynomial", bits+1, p, func(b *ir.Builder, turn float64, second bool) {
		if !second {
			b.Rotate(ir.RZ, turn-mean, bits)
		}
		for i := range walk {
			if second {
				i = len(walk) - 1 - i
				b.Rotate(ir.RZ, half(i), bits)
			}
			b.Gate(ir.CX, walk[i], bits)
			if !second {
				b.Rotate(ir.RZ, half(i), bits)
			}
		}
		if second {
			b.Rotate(ir.RZ, turn-mean, bits)
		}
	})
	var recentre func(b *ir.Builder, i int)
	recentre = func(b *ir.Builder, i int) {
		b.Rotate(ir.RZ, math.Mod(2*float64(centre)*half(i), 4), walk[0])
		if i+1 < len(walk) {
			b.Around(func() { b.Gate(ir.CX, walk[i+1], walk[0]) }, func() { recentre(b, i+1) })
		}
	}
	return ir.NewOp("signal_processing", bits+1, func(b *ir.Builder) {
		b.Around(func() { b.Call(transform, ir.Span(0, bits)) }, func() {
			b.Call(steps, ir.Span(0, bits+1))
			if centre != 0 {
				b.Rotate(ir.GPhase, float64(centre%2)-math.Ldexp(float64(centre), -bits))
				recentre(b, 0)
			}
		})
	})
}

// Qubitization encodes, with one more flag, the sum of b_j T_|j - n/2|(A) for a symmetric b of even degree n,
// where u encodes A and is its own inverse. Then z stands for the walk (2|0><0| - I)u.
func Qubitization(u Block, p Polynomial) ir.Op {
	flag := []int{u.Op.Qubits()}
	// The walk on 0, and then its inverse on 1, are two steps Z whose global phases cancel.
	return generalised("qubitization", flag[0]+1, p, func(b *ir.Builder, turn float64, second bool) {
		walk := func() {
			b.Call(ir.Controlled(u.Op), u.wires(), flag)
			b.Call(ir.Controlled(Reflection{u.Flags()}), u.flagWires(), flag)
			b.Gate(ir.Z, flag[0])
		}
		b.Rotate(ir.RZ, turn, flag[0])
		if second {
			b.Inverse(walk)
		} else {
			b.Around(func() { b.Gate(ir.X, flag[0]) }, walk)
		}
	})
}

// QSVT encodes, with one more flag, an odd real polynomial of the singular values of A', where u encodes A.
// With p(cos t) = the sum of b_j exp(i(2j - n)t), the rotations are those of i*b.
func QSVT(u Block, p Polynomial) ir.Op {
	flag := u.Op.Qubits()
	// turn is rz(-2 angle) on the new flag where those of u are all 0, and rz(2 angle) elsewhere.
	turn := func(b *ir.Builder, angle float64) {
		b.Rotate(ir.RZ, 2*angle, flag)
		whereZero(b, u.flagWires(), nil, 2, func(w []int) { rotateWhere(b, w, -4*angle, flag) })
	}
	angle := func(f complex128) float64 { return math.Atan(imag(f))/math.Pi - 0.5 }
	return &sequence{
		name: "qsvt", qubits: flag + 1, Polynomial: p,
		write: func(b *ir.Builder, f []complex128, pairs func()) {
			b.Around(func() { b.Gate(ir.H, flag) }, func() {
				turn(b, angle(f[len(f)-1])+0.25)
				pairs()
				b.CallAdjoint(u.Op, u.wires())
				turn(b, angle(f[0])+0.25+float64(p.Degree.Bit(1)))
			})
		},
		pair: func(b *ir.Builder, _, middle, after complex128) {
			b.Around(func() { b.CallAdjoint(u.Op, u.wires()) }, func() { turn(b, angle(middle)) })
			turn(b, angle(after))
		},
	}
}

// rotateWhere is rz on target where up to two wires are all 1.
func rotateWhere(b *ir.Builder, wires []int, angle float64, target int) {
	switch len(wires) {
	case 0:
		b.Rotate(ir.RZ, angle, target)
	case 1:
		b.Rotate(ir.CRZ, angle, wires[0], target)
	default:
		for i, sign := range []float64{1, -1, 1, -1} {
			b.Rotate(ir.RZ, sign*angle/4, target)
			b.Gate(ir.CX, wires[i%2], target)
		}
	}
}

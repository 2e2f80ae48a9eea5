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

// combination is a sum of the unitaries of a selection. With amplitudes R on the way in and L on the way out,
// the block is the sum of conj(L[j]) * R[j] times unitary j.
type combination struct {
	selection
	system   int
	weights  []complex128
	terms    int
	cut, tol float64 // the error of the terms left out, and what the preparations may add

	roots *preparation // the last that was made
}

// preparation takes an index to the roots of the moduli of the weights.
type preparation struct {
	op       ir.Op
	tol, err float64
}

func (c *combination) prepareRoots(tol float64) (op ir.Op, err float64) {
	if c.roots == nil || c.roots.tol != tol {
		c.roots = &preparation{tol: tol}
		c.roots.op, c.roots.err = dense.Prepare(rootsOfModuli(c.weights), tol)
	}
	return c.roots.op, c.roots.err
}

func (c *combination) tabulate(values []complex128) {
	c.weights = make([]complex128, 1<<c.bits)
	for t, value := range values {
		index, either, ok := c.slot(t)
		if !ok {
			c.cut += cmplx.Abs(value)
			continue
		}
		c.terms++
		for rest := either; rest != 0; rest &= rest - 1 {
			value /= 2
		}
		for some := either; ; some = (some - 1) & either {
			if c.weights[index|some] += value; some == 0 {
				break
			}
		}
	}
}

func (c *combination) index() []int { return ir.Span(c.shift.Qubits()-c.bits, c.bits) }

func (c *combination) encoding(op ir.Op, alpha, err float64, how string) *encoding {
	return newEncoding(op, c.system, alpha, c.cut+err).named("lcu", "LCU of "+count(c.terms, "shift")+" ("+c.name+how+")")
}

// hermitian reports whether flipping the signs of the index conjugates the weights.
func (c *combination) hermitian() bool {
	for j, w := range c.weights {
		if cmplx.Abs(w-cmplx.Conj(c.weights[j^c.signs])) > roundingNoise*cmplx.Abs(w) {
			return false
		}
	}
	return true
}

func rootsOfModuli(weights []complex128) []complex128 {
	roots := make([]complex128, len(weights))
	for j, w := range weights {
		roots[j] = complex(math.Sqrt(cmplx.Abs(w)), 0)
	}
	return roots
}

// balanced is the paper's circuit, with the least alpha: one preparation around the phases and the shift.
// Only those need a control.
func (c *combination) balanced() *encoding {
	alpha, selfInverse := numeric.Norm1(c.weights), c.involution && c.hermitian()
	tol := c.tol / (2 * alpha)
	if selfInverse && (c.ladder || c.signs != 0) {
		tol = min(tol, roundingNoise) // an unused or unpaired slot must stay empty
	}
	prepare, err := c.prepareRoots(tol)
	form := shiftForm{prepare, phasesOf(c.weights), c.shift}
	flipped := 0
	if selfInverse {
		flipped = c.signs
	}
	e := c.encoding(form.op(flipped), alpha, 2*alpha*err, "")
	if e.selfInverse = selfInverse; c.signs == 0 && !c.ladder {
		e.shifts = []shiftForm{form}
	}
	return e
}

// phasesOf returns a diagonal op with the phases of the weights that are not 0.
func phasesOf(weights []complex128) ir.Op {
	first := numeric.Sign(weights[max(0, slices.IndexFunc(weights, func(w complex128) bool { return w != 0 }))])
	if !slices.ContainsFunc(weights, func(w complex128) bool { return w != 0 && numeric.Sign(w) != first }) {
		return stdlib.Phases(ir.Arg(first), make([]float64, stdlib.IndexBits(len(weights))))
	}
	return dense.Phases(weights)
}

// shiftForm is a combination in the paper's form. Its preparation and phases act on the last qubits of its shift.
type shiftForm struct {
	prepare, phases, shift ir.Op
}

// op also flips the given bits of the index, which the preparation must treat alike.
func (f shiftForm) op(flipped int) ir.Op {
	width, bits := f.shift.Qubits(), f.prepare.Qubits()
	index := ir.Span(width-bits, bits)
	return newLCU(width, func(b *ir.Builder) {
		b.Around(func() { b.Call(f.prepare, index) }, func() {
			b.Call(f.phases, index)
			b.Call(f.shift, ir.Span(0, width))
			for bit, wire := range index {
				if flipped>>bit&1 == 1 {
					b.Gate(ir.X, wire)
				}
			}
		})
	})
}

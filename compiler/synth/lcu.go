package synth

import (
	"cmp"
	"math"
	"math/cmplx"
	"slices"

	"example.com/circ2qasm/internal/numeric"
	"example.com/circ2qasm/ir"
	"example.com/circ2qasm/ir/operator"
	"example.com/circ2qasm/stdlib"
	"example.com/circ2qasm/stdlib/dense"
)

// offerLCU encodes a circulant, or a corner of one, as a linear combination of shifts.
func offerLCU(s *step) error {
	if s.passesThrough() {
		return nil
	}
	tol := s.spendable()
	r, err := s.ring(tol)
	if err != nil {
		return err
	}
	if len(r.values) == 0 {
		zero := identity(s.system, 0)
		zero.err = r.err
		s.offer(zero)
		return nil
	}
	// A long row whose terms cancel has a large alpha, and its tables wait to see whether they are wanted.
	// On a few qubits, too, the transform and its table cost less than most adders.
	const long, cancelling, fewQubits = 1 << 8, 64, 4
	penalty := s.penalty(r, tol)
	if (len(r.values) > long && penalty > cancelling || s.system <= fewQubits && len(r.values) > 2 && s.pin() == operator.Auto) && !s.lastCall {
		return errLater
	}
	if err := s.outclassed(float64(len(r.values)) / 64 * max(1, penalty)); err != nil {
		return err
	}
	rings := []*ring{r}
	if r.anyModular() && !s.opts.Paper && len(r.values) <= 1<<16 {
		rings = append(rings, r.unrolled())
	}
	for _, r := range rings {
		for _, narrow := range s.adderWidths() {
			s.offerShifts(r, max(0, tol-r.err), narrow)
		}
	}
	return nil
}

// penalty is the square of the least alpha of a combination of the ring's shifts, over that of any encoding.
func (s *step) penalty(r *ring, tol float64) float64 {
	if norm := s.analyzer.Norm(s.node).Lo; norm > 0 {
		return square(max(0, numeric.Norm1(r.values)-tol) / norm)
	}
	return 1
}

// adderWidths lists whether to add with work qubits, and then without.
func (s *step) adderWidths() []bool {
	const widestFourier = 256
	if s.narrow() && s.system <= widestFourier {
		return []bool{false, true}
	}
	return []bool{false}
}

func (s *step) offerShifts(r *ring, tol float64, narrow bool) {
	if s.opts.Paper {
		tol = 0
	}
	// No combination costs less than its shift, at the least alpha. One that undoes itself is worth twice as much to a walk.
	penalty := s.penalty(r, tol)
	promising := func(shift ir.Op, besides int, involution bool) bool {
		cost := (numeric.Float(s.price(shift)) + float64(besides)) * penalty
		if involution && s.controlled {
			cost /= 2
		}
		err := s.outclassed(cost)
		if err != nil {
			s.refusals = append(s.refusals, ruledOut{s.method, err})
		}
		return err == nil
	}
	offer := func(list ...*encoding) {
		for _, e := range list {
			s.offer(s.describe(r.corner(e, narrow)))
		}
	}
	offerTable := func(sel selection) {
		if !promising(sel.shift, 0, sel.involution) {
			return
		}
		c := combination{selection: sel, system: r.shape.Qubits()}
		c.tabulate(r.values)
		c.tol = max(0, tol-c.cut) * justUnder
		if s.worthReading(len(c.weights)) {
			offer(c.readFromMemory())
		}
		if offer(c.balanced()); !s.opts.Paper && !s.controlled {
			offer(c.unbalanced()...)
		}
	}

	terms := heaviest(r.values, tol)
	tables := s.selections(r, terms, narrow, s.opts.Paper)
	for _, sel := range tables {
		offerTable(sel)
	}
	const leastPerLookUp = 4 // a term of a look-up takes a Toffoli
	if !worthLookingUp(r.shape, len(terms), tables) ||
		len(terms) > stdlib.MaxScattered && s.outclassed(leastPerLookUp*float64(len(terms)-3)*penalty) != nil {
		return
	}
	spelt := spell(r, terms, narrow)
	if !promising(spelt.shift, 0, false) {
		return
	}
	// The thermometer code takes a cx for each step, each way.
	if len(terms) <= stdlib.MaxScattered && promising(spelt.shift, 2*(len(terms)-1), false) {
		offer(scattered(r, terms, spelt))
	}
	if len(terms) > stdlib.MaxScattered/8 || s.narrow() {
		offerTable(lookedUp(terms, spelt))
	}
}

// heaviest lists, in order, the terms that are left once the smallest, up to a total of tol, are cut.
func heaviest(values []complex128, tol float64) []int {
	var light []int
	for t, v := range values {
		if math.Abs(real(v)) <= tol && math.Abs(imag(v)) <= tol {
			light = append(light, t)
		}
	}
	slices.SortStableFunc(light, func(a, b int) int { return cmp.Compare(cmplx.Abs(values[a]), cmplx.Abs(values[b])) })
	cut := make([]bool, len(values))
	for _, t := range light[:min(len(light), len(values)-1)] {
		if tol -= cmplx.Abs(values[t]); tol < 0 {
			break
		}
		cut[t] = true
	}
	return slices.DeleteFunc(ir.Span(0, len(values)), func(t int) bool { return cut[t] })
}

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

// scattered prepares a thermometer code, a cx for each term, and turns that into the offsets.
func scattered(r *ring, terms []int, spelt spelling) *encoding {
	bits, shift := spelt.bits, spelt.shift
	scatter := stdlib.NewScatter(spelt.words, bits)
	weights, angles := make([]float64, len(terms)), make([]float64, len(terms))
	alpha, before := 0.0, 0.0
	for k, word := range scatter.Order {
		value := r.values[terms[word]]
		phase := ir.Arg(numeric.Sign(value))
		weights[k], angles[k] = cmplx.Abs(value), phase-before
		alpha, before = alpha+weights[k], phase
	}
	cut := 0.0
	for t, value := range r.values {
		if _, kept := slices.BinarySearch(terms, t); !kept {
			cut += cmplx.Abs(value)
		}
	}
	front, code := shift.Qubits()-bits, len(terms)-1
	form := shiftForm{stdlib.Thermometer(weights), stdlib.Phases(angles[0], angles[1:]), ir.NewOp("select_shift", front+code, func(b *ir.Builder) {
		wires := append(ir.Span(front, code), b.Work(scatter.Qubits()-code)...)
		word := make([]int, bits)
		for bit, wire := range scatter.Wires {
			word[bit] = wires[wire]
		}
		b.Around(func() { b.Call(scatter, wires) }, func() { b.Call(shift, ir.Span(0, front), word) })
	})}
	e := newEncoding(form.op(0), r.shape.Qubits(), alpha, cut).named("lcu", "LCU of "+count(len(terms), "shift")+" (scattered)")
	e.shifts = []shiftForm{form}
	return e
}

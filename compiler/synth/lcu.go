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

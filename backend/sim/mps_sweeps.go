package sim

import (
	"context"
	"math"
	"slices"

	"example.com/circ2qasm/ir"
)

// sweepLoom applies the fused sweeps. A qubit outside the register out has a site only while it is not 0,
// so a work qubit that serves one bit after another stands beside each in turn.
func (j job) sweepLoom(ctx context.Context, l *loom, out []int, share float64) (leak float64, err error) {
	seats := j.newSeating(out)
	order := slices.Clone(out)
	for _, bit := range l.bits {
		if !seats.kept[bit] {
			order = append(order, bit)
		}
	}
	if err := l.arrange(order); err != nil {
		return 0, err
	}
	for i := 0; ; i++ {
		if i == j.settled {
			for _, q := range j.work {
				if slices.Contains(l.bits, j.place[q]) {
					leak = math.Hypot(leak, l.remove(j.place[q]))
				}
			}
		}
		if i == len(j.sweeps) {
			return leak, nil
		}
		j.opts.report(i, len(j.sweeps))
		w := &j.sweeps[i]
		if !slices.Contains(l.bits, w.target) {
			l.insert(w.target, seats.siteFor(l, j.sweeps[i:]))
		}
		seats.gather(l, w)
		op := l.operatorOf(w)
		if err := j.affords(ctx, l.chain, len(op), share*paced(i, len(j.sweeps))); err != nil {
			return 0, err
		}
		l.apply(op)
		if !seats.kept[w.target] {
			if _, one := l.halves(w.target); one <= l.cutoff {
				l.discarded += l.remove(w.target)
			}
		}
	}
}

// operatorOf writes a sweep as the identity, plus a product for each part of its table that differs from that.
func (l *loom) operatorOf(w *sweep) productSum {
	target := slices.Index(l.bits, w.target)
	on := func(site int, m ir.Matrix) productSum { return productSum{everywhere(1, m, []int{site})} }
	under := func(bit int, value bool, op productSum) productSum {
		switch site := slices.Index(l.bits, bit); {
		case site >= 0 && value:
			return op.times(on(site, ir.Matrix{0, 0, 0, 1}))
		case site >= 0:
			return op.times(on(site, ir.Matrix{1, 0, 0, 0}))
		case value:
			return nil
		}
		return op
	}
	var change func(matrices []ir.Matrix, controls []int) productSum
	change = func(matrices []ir.Matrix, controls []int) productSum {
		if m := matrices[0]; len(controls) == 0 && m == identity {
			return nil
		} else if len(controls) == 0 {
			return productSum{everywhere(2, ir.Matrix{(m[0] - 1) / 2, m[1] / 2, m[2] / 2, (m[3] - 1) / 2}, []int{target})}
		}
		last, low, high := len(controls)-1, matrices[:len(matrices)/2], matrices[len(matrices)/2:]
		if slices.Equal(low, high) {
			return change(low, controls[:last])
		}
		return append(under(controls[last], false, change(low, controls[:last])), under(controls[last], true, change(high, controls[:last]))...)
	}
	op := change(w.matrices, w.controls)
	for _, control := range w.when {
		op = under(control.Qubit, !control.OnZero, op)
	}
	return append(op, on(target, identity)...)
}

// seating chooses the site of a flag or a work qubit. All its lists are by key bit.
type seating struct {
	kept, flag []bool
	anchor     []bool // kept, and not so busy that it controls all the others
	busy       []int  // the number of sweeps that touch it
}

func (c *Circuit) newSeating(kept []int) *seating {
	s := &seating{kept: make([]bool, len(c.place)), flag: c.marks(c.flags), busy: make([]int, len(c.place))}
	for _, bit := range kept {
		s.kept[bit] = true
	}
	for i := range c.sweeps {
		for _, bit := range c.sweeps[i].bits() {
			s.busy[bit]++
		}
	}
	const hubFactor = 8
	s.anchor = make([]bool, len(c.place))
	byBusy := slices.SortedFunc(slices.Values(kept), func(a, b int) int { return s.busy[a] - s.busy[b] })
	for _, bit := range kept {
		s.anchor[bit] = s.busy[bit] <= hubFactor*(1+s.busy[byBusy[len(kept)*3/4]])
	}
	return s
}

func (w *sweep) bits() []int {
	bits := []int{w.target}
	w.eachControl(func(q int) { bits = append(bits, q) })
	return bits
}

// siteFor seats the target of the first sweep. A flag goes beside the first bit of the register that it will meet.
// Any other qubit goes beside its next partner: one of the register if it can, or else the least busy,
// since a qubit that controls a whole adder says nothing of where a carry belongs.
func (s *seating) siteFor(l *loom, sweeps []sweep) int {
	const horizon = 1 << 13
	bit, fallback := sweeps[0].target, none
	for i := range min(len(sweeps), horizon) {
		l.work += sweepCost
		bits := sweeps[i].bits()
		if !slices.Contains(bits, bit) {
			continue
		}
		partners := slices.DeleteFunc(bits, func(q int) bool { return !slices.Contains(l.bits, q) })
		if at := slices.IndexFunc(partners, func(q int) bool { return s.anchor[q] }); at >= 0 {
			return slices.Index(l.bits, partners[at]) + 1
		}
		if len(partners) > 0 && fallback == none {
			fallback = slices.Index(l.bits, slices.MinFunc(partners, func(a, b int) int { return s.busy[a] - s.busy[b] })) + 1
			if !s.flag[bit] {
				break
			}
		}
	}
	if fallback == none {
		return len(l.sites)
	}
	return fallback
}

// gather brings a sweep's work qubits near its anchors. One may pass from task to task without being 0 in between.
// A lone flag or hub comes too: if it controls every bit of an adder, it travels with the carry, and no sweep spans the chain.
func (s *seating) gather(l *loom, w *sweep) {
	const near = 4
	bits, guests := w.bits(), 0
	guest := func(bit int) bool { return s.flag[bit] || s.kept[bit] && !s.anchor[bit] }
	for _, bit := range bits {
		if guest(bit) {
			guests++
		}
	}
	for _, bit := range bits {
		for !s.anchor[bit] && (!guest(bit) || guests == 1) {
			site, way := slices.Index(l.bits, bit), 0
			for _, q := range bits {
				if gap := slices.Index(l.bits, q) - site; s.anchor[q] && (way == 0 || gap*gap < way*way) {
					way = gap
				}
			}
			if site < 0 || way*way <= near*near {
				break
			}
			l.step(site, way > 0)
		}
	}
}

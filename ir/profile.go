package ir

import "math/big"

// Routine is an op with its outline, its cost, and the calls that the outline makes.
type Routine struct {
	Op      Op
	Outline *Circuit
	Cost    Cost
	Calls   []Calls // in the order of the steps; one inside a conjugation counts its undoing too
}

// Calls is so many calls of a routine, forwards or backwards.
type Calls struct {
	*Routine
	Times *big.Int
}

// Profile is a call graph. It takes each op's outline once, however often the op is called.
type Profile map[Op]*Routine

// Of returns the routine of op, whose cost is that of [Costs]. The caller must not change it.
func (p Profile) Of(op Op) *Routine {
	if p[op] == nil {
		r := &Routine{Op: op, Outline: Outline(op), Cost: zeroCost()}
		p.add(r, r.Outline.Steps, once)
		r.Cost.Work += r.Outline.Work
		p[op] = r
	}
	return p[op]
}

func (p Profile) add(r *Routine, steps []Step, outer *big.Int) {
	for _, step := range steps {
		times := new(big.Int).Mul(outer, step.times())
		switch {
		case step.Op != nil:
			callee := p.Of(step.Op)
			r.Calls = append(r.Calls, Calls{callee, times})
			r.Cost.add(callee.Cost, times)
		case step.Outer != nil:
			p.add(r, step.Outer, new(big.Int).Mul(outer, twice))
			p.add(r, step.Inner, outer)
		default:
			r.Cost.add(costOfGates(step.Gates), times)
		}
	}
}

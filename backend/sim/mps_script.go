package sim

import (
	"context"
	"fmt"
	"math"
	"math/big"
	"math/cmplx"
	"slices"

	"gonum.org/v1/gonum/floats"

	"example.com/circ2qasm/ir"
)

// An action is an operator on a chain, and what it is for.
type action struct {
	productSum
	unitary bool
	// leaked, if set, projects on what the action removes from a work qubit.
	leaked productSum
}

// script is a program as actions on a chain.
type script struct {
	parityFrame       // as it is in the end
	sites       []int // by key bit: where it starts
	actions     []action
	snapped     float64

	held    []ir.Matrix   // by qubit: gates that wait for its next step with controls
	waiting []parityPhase // these commute with all actions since
	pull    map[[2]int]float64
}

// newScript writes the steps for a chain with the given sites. Work qubits and then flags are projected on 0 as early as they can be.
func newScript(ctx context.Context, steps []step, sites, flags, work []int) (*script, error) {
	s := &script{parityFrame: newParityFrame(sites), sites: sites, held: slices.Repeat([]ir.Matrix{identity}, len(sites)), pull: map[[2]int]float64{}}
	settled, closing := 0, map[int][]int{}
	lastUse := make([]int, len(sites))
	for i, step := range steps {
		lastUse[step.target] = i + 1
		for _, control := range step.controls {
			lastUse[control.Qubit] = i + 1
		}
	}
	for _, q := range work {
		settled = max(settled, lastUse[q])
	}
	for _, q := range flags {
		at := max(settled, lastUse[q])
		closing[at] = append(closing[at], q)
	}
	for i := 0; ; i++ {
		if i == settled {
			for _, q := range work {
				s.close(q)
				s.actions[len(s.actions)-1].leaked = s.projector(ir.Control{Qubit: q})
			}
		}
		for _, q := range closing[i] {
			s.close(q)
		}
		if i == len(steps) {
			break
		}
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		if !s.step(&steps[i]) {
			return nil, fmt.Errorf("%w: a gate has too many controls for a matrix product state", ErrTooLarge)
		}
	}
	for q := range sites {
		s.release(q)
	}
	for site := range sites {
		s.flush(new(big.Int).SetBit(new(big.Int), site, 1))
	}
	return s, nil
}

func (s *script) close(q int) {
	s.release(q)
	s.actions = append(s.actions, action{productSum: s.projector(ir.Control{Qubit: q, OnZero: true})})
}

func (s *script) add(op productSum) {
	s.actions = append(s.actions, action{productSum: op, unitary: true})
}

func (s *script) step(g *step) (ok bool) {
	q, m := g.target, g.matrix
	if len(g.controls) == 0 {
		s.held[q] = m.Times(s.held[q])
		return true
	}
	for _, control := range g.controls {
		s.release(control.Qubit)
	}
	s.release(q)
	switch single := len(g.controls) == 1; {
	case single && m == pauliX:
		s.cx(g.controls[0], q)
	case single && isDiagonal(&m):
		// With r^2 = m[3]/m[0], the phase r^(target - target XOR control) is 1/r or r where the control holds.
		r, control := cmplx.Sqrt(m[3]/m[0]), g.controls[0]
		s.phase(q, 1, r)
		s.cx(control, q)
		s.phase(q, 1, 1/r)
		s.cx(control, q)
		if control.OnZero {
			s.phase(control.Qubit, m[0]*r, 1)
		} else {
			s.phase(control.Qubit, 1, m[0]*r)
		}
	default:
		op, ok := s.controlled(g)
		if !ok {
			return false
		}
		s.flush(s.flips[q])
		s.add(op)
	}
	return true
}

// release applies the gates that are held for a qubit.
func (s *script) release(q int) {
	m := s.held[q]
	s.held[q], s.snapped = identity, s.snapped+snap(&m)
	switch {
	case m == identity:
	case isDiagonal(&m):
		s.phase(q, m[0], m[3])
	case m[0] == 0:
		s.phase(q, m[2], m[1])
		s.negated[q] = !s.negated[q]
	default:
		s.flush(s.flips[q])
		s.add(s.gate(q, m))
	}
}

func (s *script) phase(q int, onZero, onOne complex128) {
	if s.negated[q] {
		onZero, onOne = onOne, onZero
	}
	switch sites := members(s.reads[q]); {
	case onZero == onOne:
		s.add(productSum{everywhere(1, ir.Matrix{onZero, 0, 0, onOne}, sites[:1])})
	case len(sites) == 1:
		s.add(byParity(sites, onZero, onOne))
	default:
		s.waiting = append(s.waiting, parityPhase{s.reads[q], onZero, onOne})
	}
}

// flush applies the waiting phases that would change if some sites were flipped.
func (s *script) flush(flipped *big.Int) {
	var due []parityPhase
	s.waiting = slices.DeleteFunc(s.waiting, func(p parityPhase) bool {
		if !oddOverlap(p.sites, flipped) {
			return false
		}
		if sites := members(p.sites); len(sites) == 2 {
			s.pull[[2]int(sites)] += p.coupling()
		}
		due = append(due, p)
		return true
	})
	for len(due) > 0 {
		var rays []parityPhase
		hub := busiestHub(due, flipped)
		due = slices.DeleteFunc(due, func(p parityPhase) bool {
			if !p.around(hub) {
				return false
			}
			rays = append(rays, p)
			return true
		})
		if p := rays[0]; len(rays) == 1 {
			s.add(byParity(members(p.sites), p.even, p.odd))
		} else {
			s.add(star(hub, rays))
		}
	}
}

// betterSites keeps the order of the sites, but moves one that is far from those that it is coupled to, as a flag is.
func (s *script) betterSites() []int {
	const farFactor, farSites = 2, 3 // it must gain so much, and come so much nearer on average
	n := len(s.sites)
	pulls, order := make([][]float64, n), ir.Span(0, n)
	for site := range pulls {
		pulls[site] = make([]float64, n)
	}
	for pair, pull := range s.pull {
		pulls[pair[0]][pair[1]], pulls[pair[1]][pair[0]] = pull, pull
	}
	for site := n - 1; site >= 0; site-- {
		from := slices.Index(order, site)
		order = slices.Delete(order, from, from+1)
		strain := func(gap int) (sum float64) {
			for at, other := range order {
				sum += pulls[site][other] * (math.Abs(float64(at-gap)+0.5) + 0.5)
			}
			return sum
		}
		best, least := from, min(strain(from)/farFactor, strain(from)-farSites*floats.Sum(pulls[site]))
		for gap := range n {
			if sum := strain(gap); sum < least {
				best, least = gap, sum
			}
		}
		order = slices.Insert(order, best, site)
	}
	sites := make([]int, n)
	for q, site := range s.sites {
		sites[q] = slices.Index(order, site)
	}
	return sites
}

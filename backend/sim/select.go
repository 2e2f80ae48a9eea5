package sim

import (
	"context"
	"math/rand/v2"
	"slices"
)

// Postselected returns the circuit for runs that ask only what is left where the flags read 0, and
// whether the work qubits came back to 0. Such a run first does all that bears on the work qubits and
// notes State.Leak; after that it drops each flag's 1 as soon as no later gate can change it.
func (c *Circuit) Postselected(flags, work []int) *Circuit {
	selected := *c
	selected.flags, selected.work = flags, work
	first, rest := c.cone(work)
	selected.settled = len(first)
	first = append(first, rest...)
	selected.sweeps = first

	open := c.marks(flags)
	for i := len(selected.sweeps) - 1; i >= selected.settled; i-- {
		w := &selected.sweeps[i]
		if !open[w.target] || w.diagonal() {
			continue
		}
		if open[w.target] = false; len(w.when) == 0 {
			w.matrices, w.projects = slices.Clone(w.matrices), true
			for k := range w.matrices {
				w.matrices[k][2], w.matrices[k][3] = 0, 0
			}
		}
	}
	return &selected
}

// marks says, by key bit, which are among the qubits.
func (c *Circuit) marks(qubits []int) []bool {
	marked := make([]bool, len(c.place))
	for _, q := range qubits {
		marked[c.place[q]] = true
	}
	return marked
}

func (w *sweep) diagonal() bool {
	for i := range w.matrices {
		if !isDiagonal(&w.matrices[i]) {
			return false
		}
	}
	return true
}

// cone splits the sweeps into those that bear on the last values of some qubits, and those that can wait.
func (c *Circuit) cone(qubits []int) (first, rest []sweep) {
	read, written := c.marks(qubits), make([]bool, len(c.place))
	first = make([]sweep, 0, len(c.sweeps))
	for _, w := range slices.Backward(c.sweeps) {
		writes := !w.diagonal()
		bears := written[w.target] || writes && read[w.target]
		w.eachControl(func(q int) { bears = bears || written[q] })
		if !bears {
			rest = append(rest, w)
			continue
		}
		first = append(first, w)
		read[w.target], written[w.target] = true, written[w.target] || writes
		w.eachControl(func(q int) { read[q] = true })
	}
	slices.Reverse(first)
	slices.Reverse(rest)
	return first, rest
}

func (w *sweep) eachControl(visit func(q int)) {
	for _, q := range w.controls {
		visit(q)
	}
	for _, control := range w.when {
		visit(control.Qubit)
	}
}

// Settle runs a postselected circuit only as far as State.Leak needs.
//
// With a source of chance, it follows each term of the input apart from the others, and keeps them to about so many
// terms in all by measuring a qubit that has long been left alone. Work qubits that every path through the circuit clears
// then still come back to 0; a leak found so proves nothing, since paths may have cancelled.
func (c *Circuit) Settle(ctx context.Context, register []int, input []Term, chance *rand.Rand, terms int) (state *State, err error) {
	err = c.opts.Budget.lend(func(l *lease) (err error) {
		state, err = job{c, l, register, input}.attempt(func(s *State) error {
			if chance != nil {
				s.startThinning(chance, terms)
			}
			return s.settle(ctx)
		})
		return err
	})
	return state, err
}

func (s *State) settle(ctx context.Context) error {
	if err := s.run(ctx, s.circuit.sweeps[:s.circuit.settled]); err != nil {
		return err
	}
	s.leak = s.NormOutsideZero(s.circuit.work)
	return nil
}

// Leak is the norm of the part of a postselected run in which a work qubit ended as 1, whatever the flags read.
func (s *State) Leak() float64 { return s.leak }

package sim

import (
	"context"
	"errors"
	"fmt"
	"math"
	"math/big"
	"slices"
)

// TrainRun is the outcome of Circuit.ApplyToTrain. Its numbers are those that State gives by the same names.
type TrainRun struct {
	Output                         *Train // what is left where all other qubits read 0
	Leak, Dropped, Discarded, Work float64
}

var errOutOfOrder = fmt.Errorf("%w: a matrix product state cannot follow the qubits into another order", ErrTooLarge)

// ApplyToTrain runs a postselected, truncating circuit on a train of norm 1 over the register in, with all
// other qubits at 0, and returns a train over the register out.
//
// Arithmetic, which has work qubits, keeps its bonds small if each of those stands beside the bits that it serves.
// A Fourier transform does in the frame of its parities. Whichever is likelier is tried first.
func (c *Circuit) ApplyToTrain(ctx context.Context, in []int, input *Train, out []int) (run *TrainRun, err error) {
	err = c.memory.lend(func(l *lease) (err error) {
		run, err = job{Circuit: c, lease: l}.weave(ctx, in, input, out)
		return err
	})
	return run, err
}

func (j job) weave(ctx context.Context, in []int, input *Train, out []int) (*TrainRun, error) {
	from, err := j.places(in)
	if err != nil {
		return nil, err
	}
	to, err := j.places(out)
	if err != nil {
		return nil, err
	}
	ways := []func(context.Context, *loom, []int) (leak float64, err error){j.weaveSweeps, j.weaveScript}
	if len(j.work) == 0 {
		slices.Reverse(ways)
	}
	var reasons []error
	for _, way := range ways {
		l := &loom{chain: &chain{sites: slices.Clone(input.sites), cutoff: j.truncation.cutoff}, bits: slices.Clone(from)}
		leak, err := way(ctx, l, to)
		if errors.Is(err, ErrTooLarge) {
			reasons = append(reasons, err)
			continue
		}
		if err != nil {
			return nil, err
		}
		for _, bit := range slices.Clone(l.bits) {
			if !slices.Contains(to, bit) {
				l.remove(bit)
			}
		}
		if !slices.Equal(l.bits, to) {
			reasons = append(reasons, errOutOfOrder)
			continue
		}
		output := l.train(1).Times(j.phase)
		return &TrainRun{Output: output, Leak: leak, Dropped: j.snapped + l.discarded, Discarded: l.discarded, Work: l.work}, nil
	}
	return nil, reasons[0]
}

// A loom is a chain that has sites for only some qubits. The others are 0.
type loom struct {
	*chain
	bits []int // by site: its key bit
}

// insert gives a qubit that is 0 a site, which is an isometry both ways.
func (l *loom) insert(bit, site int) {
	bond := 1
	if site < len(l.sites) {
		bond = l.sites[site].rows
	}
	g := newGrid(bond, 2*bond)
	for i := range bond {
		g.row(i)[i] = 1
	}
	if site <= l.centre {
		l.centre++
	}
	l.sites, l.bits = slices.Insert(l.sites, site, g), slices.Insert(l.bits, site, bit)
}

// halves moves the centre to a qubit. It returns the matrix of its 0, and the norm of its 1.
func (l *loom) halves(bit int) (zero grid, one float64) {
	l.moveCentre(slices.Index(l.bits, bit))
	g := l.sites[l.centre]
	zero = newGrid(g.rows, g.columns/2)
	for i := range g.rows {
		one += weightOf(g.row(i)[copy(zero.row(i), g.row(i)):])
	}
	return zero, math.Sqrt(one)
}

// remove keeps the part in which a qubit is 0, and returns the norm of the other.
func (l *loom) remove(bit int) float64 {
	zero, one := l.halves(bit)
	site := l.centre
	if site+1 < len(l.sites) {
		l.sites[site+1] = zero.times(l.sites[site+1])
	} else {
		l.centre--
		left := l.sites[l.centre]
		l.sites[l.centre] = left.withRows(2 * left.rows).times(zero).withRows(left.rows)
	}
	l.sites, l.bits = slices.Delete(l.sites, site, site+1), slices.Delete(l.bits, site, site+1)
	return one
}

// step exchanges a site with the next one up or down, and leaves the centre on it.
func (l *loom) step(site int, up bool) {
	l.moveCentre(site)
	if !up {
		site--
	}
	g := l.sites[site]
	both := g.withRows(2 * g.rows).times(l.sites[site+1]).withRows(4 * g.rows)
	for i := range g.rows {
		a, b := both.row(4*i+1), both.row(4*i+2)
		for k := range a {
			a[k], b[k] = b[k], a[k]
		}
	}
	passed, rest := l.leaveRight(site, both.withRows(2*g.rows), l.cutoff)
	l.sites[site+1], l.centre, l.discarded = passed, site+1, l.discarded+rest
	if l.bits[site], l.bits[site+1] = l.bits[site+1], l.bits[site]; !up {
		l.moveCentre(site)
	}
}

// arrange gives sites to the key bits of a list, in its order, and to no others that lack one.
// Only the sites of a product state can change places.
func (l *loom) arrange(order []int) error {
	rank := func(bit int) int { return slices.Index(order, bit) }
	byRank := func(a, b int) int { return rank(a) - rank(b) }
	if !slices.IsSortedFunc(l.bits, byRank) {
		if slices.ContainsFunc(l.sites, func(g grid) bool { return g.rows > 1 }) {
			return errOutOfOrder
		}
		bits, sites := slices.Clone(l.bits), slices.Clone(l.sites)
		slices.SortStableFunc(l.bits, byRank)
		for site, bit := range l.bits {
			l.sites[site] = sites[slices.Index(bits, bit)]
		}
	}
	for _, bit := range order {
		site, found := slices.BinarySearchFunc(l.bits, bit, byRank)
		if !found {
			l.insert(bit, site)
		}
	}
	return nil
}

// weaveScript runs the circuit in the frame of its parities, and then leaves that frame.
func (j job) weaveScript(ctx context.Context, l *loom, _ []int) (leak float64, err error) {
	script, err := j.truncation.script()
	if err != nil {
		return 0, err
	}
	order := make([]int, len(script.sites))
	for bit, site := range script.sites {
		order[site] = bit
	}
	if err := l.arrange(order); err != nil {
		return 0, err
	}
	actions := slices.Concat(script.actions, script.unframe(script.sites))
	for i, a := range actions {
		j.opts.report(i, len(actions))
		if err := j.affords(ctx, l.chain, len(a.productSum), chainShare); err != nil {
			return 0, err
		}
		leak = math.Hypot(leak, l.perform(a))
	}
	return leak, nil
}

// unframe returns the x and cx on sites after which each qubit is the given site, by Gauss-Jordan elimination.
func (f parityFrame) unframe(sites []int) (actions []action) {
	reads, done := slices.Clone(f.reads), new(big.Int)
	cx := func(control, target int) {
		flip := productSum{everywhere(1, pauliX, []int{target})}.times(byParity([]int{control}, 0, 1))
		actions = append(actions, action{productSum: append(byParity([]int{control}, 1, 0), flip...)})
		for q, set := range reads {
			reads[q] = new(big.Int).SetBit(set, control, set.Bit(control)^set.Bit(target))
		}
	}
	for q, site := range sites {
		if reads[q].Bit(site) == 0 {
			cx(site, members(new(big.Int).AndNot(reads[q], done))[0])
		}
		for _, other := range members(reads[q]) {
			if other != site {
				cx(other, site)
			}
		}
		done.SetBit(done, site, 1)
	}
	for q, site := range sites {
		if f.negated[q] {
			actions = append(actions, action{productSum: productSum{everywhere(1, pauliX, []int{site})}, unitary: true})
		}
	}
	return actions
}

package sim

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"math"
	"math/big"
	"slices"

	"example.com/circ2qasm/ir"
)

const (
	finestCutoff = 2e-14 // any finer, and rounding noise would fill the bonds
	mostSites    = 512
	mostSteps    = 1 << 17
	mostInputs   = 64
	widestBond   = 192
	// How many of its largest terms a chain lists.
	listedQubits          = 11
	fewListed, manyListed = 128, 1 << listedQubits
)

var errSlowChain = fmt.Errorf("%w: a matrix product state would take too long", ErrTooLarge)

func (c *Circuit) writeScript(ctx context.Context, p *ir.Program) (*script, error) {
	if p.Qubits > mostSites || len(p.Gates) > mostSteps {
		return nil, fmt.Errorf("%w: a matrix product state takes up to %d qubits and %d gates", ErrTooLarge, mostSites, mostSteps)
	}
	low, err := lower(ctx, p)
	if err != nil {
		return nil, err
	}
	keyBits := func(qubits []int) (bits []int) {
		for _, q := range qubits {
			bits = append(bits, c.place[q])
		}
		return bits
	}
	sites := make([]int, p.Qubits)
	for site, q := range siteOrder(p) {
		sites[c.place[q]] = site
	}
	s, err := newScript(ctx, low.steps, sites, keyBits(c.flags), keyBits(c.work))
	if err != nil {
		return nil, err
	}
	if s, err = newScript(ctx, low.steps, s.betterSites(), keyBits(c.flags), keyBits(c.work)); err == nil {
		s.snapped += low.snapped
	}
	return s, err
}

// siteOrder lists the qubits. A device's are numbered as they lie on the chip, so its system goes first, bit by bit.
func siteOrder(p *ir.Program) (order []int) {
	if p.Physical && p.Manifest != nil {
		order = p.Manifest.SystemIn
	}
	return existing(p, slices.Concat(order, ir.Span(0, p.Qubits)))
}

// existing keeps the first mention of each qubit that a program has. A manifest may name any.
func existing(p *ir.Program, qubits []int) []int {
	listed := make([]bool, p.Qubits)
	return slices.DeleteFunc(slices.Clone(qubits), func(q int) (again bool) {
		if q < 0 || q >= p.Qubits {
			return true
		}
		again, listed[q] = listed[q], true
		return again
	})
}

// onChain runs the script, unless the sweeps can be tried and succeed.
func (j job) onChain(ctx context.Context, share float64) (*State, error) {
	if len(j.input) > mostInputs {
		return nil, fmt.Errorf("%w: a matrix product state starts from at most %d terms", ErrTooLarge, mostInputs)
	}
	list, _, err := j.load(j.register, j.input)
	if err != nil {
		return nil, err
	}
	if j.truncation.system != nil {
		if s, err := j.bySweeps(ctx, list, share); !errors.Is(err, ErrTooLarge) {
			return s, err
		}
	}
	script, err := j.truncation.script()
	if err != nil {
		return nil, err
	}
	ch := newChain(len(script.sites), j.truncation.cutoff)
	ch.start(list, func(bit int) int { return script.sites[bit] })
	leak, err := j.play(ctx, ch, script.actions, share)
	if err != nil {
		return nil, err
	}
	return j.finish(ch, script.parityFrame, leak, script.snapped), nil
}

// bySweeps is onChain with each flag and work qubit beside the bits of the system that it serves.
func (j job) bySweeps(ctx context.Context, list *termList, share float64) (*State, error) {
	system := j.truncation.system
	l := &loom{chain: newChain(len(system), j.truncation.cutoff), bits: slices.Clone(system)}
	siteOf := func(bit int) int {
		if !slices.Contains(l.bits, bit) {
			l.insert(bit, len(l.sites))
		}
		return slices.Index(l.bits, bit)
	}
	l.start(list, siteOf)
	leak, err := j.sweepLoom(ctx, l, system, share)
	if err != nil {
		return nil, err
	}
	sites := make([]int, len(j.place))
	for bit := range sites {
		sites[bit] = siteOf(bit)
	}
	return j.finish(l.chain, newParityFrame(sites), leak, j.snapped), nil
}

// start takes a chain from all 0 to the terms of a list.
func (c *chain) start(list *termList, siteOf func(bit int) int) {
	op := productSum{{}}
	for i, a := range list.amplitudes {
		var ones []int
		eachBit(list.key(i), func(bit int) { ones = append(ones, siteOf(bit)) })
		op = append(op, everywhere(a, pauliX, ones))
	}
	c.apply(op)
}

func (j job) finish(ch *chain, frame parityFrame, leak, snapped float64) *State {
	ch.moveCentre(0)
	s := &State{
		circuit: j.Circuit, lease: j.lease, width: len(ch.sites), chain: &chainState{chain: ch, parityFrame: frame},
		leak: leak, work: ch.work, dropped: snapped + ch.discarded,
	}
	beam := fewListed
	if j.truncation.whole {
		beam = manyListed
	}
	s.list, s.chain.unlisted = s.chain.largest(beam, nil)
	return s
}

// play applies actions within a share of the work allowed, and returns the norm that it found on work qubits.
func (j job) play(ctx context.Context, ch *chain, actions []action, share float64) (leak float64, err error) {
	for i, a := range actions {
		j.opts.report(i, len(actions))
		if err := j.affords(ctx, ch, len(a.productSum), share*paced(i, len(actions))); err != nil {
			return 0, err
		}
		leak = math.Hypot(leak, ch.perform(a))
	}
	return leak, nil
}

// paced is the part of its work that a chain may have used so far, so that a hopeless run ends early.
// After a fair start, the work may run ahead of the circuit by a factor of two.
func paced(done, total int) float64 {
	const fairStart, haste = 1.0 / 16, 2
	return min(1, fairStart+haste*float64(done)/float64(total))
}

// perform applies an action, and returns the norm that it found on a work qubit.
func (c *chain) perform(a action) (leak float64) {
	if a.leaked != nil {
		twin := c.clone()
		twin.apply(a.leaked)
		leak, c.work, c.discarded = twin.norm(), twin.work, twin.discarded
	}
	if p := a.productSum[0]; a.unitary && len(a.productSum) == 1 {
		for site, m := range p.on {
			c.turn(site, m)
		}
	} else {
		c.apply(a.productSum)
	}
	return leak
}

// affords says, before an operator of so many products is applied, whether the chain has grown too much.
func (j job) affords(ctx context.Context, ch *chain, products int, share float64) error {
	bond := int64(slices.MaxFunc(ch.sites, func(a, b grid) int { return a.rows - b.rows }).rows)
	grown := bond * int64(products)
	const scratchGrids = 8
	bytes := 2 * amplitudeBytes * grown * grown * int64(len(ch.sites)+scratchGrids)
	switch {
	case !j.opts.Budget.fits(bytes):
		return tooMuchMemory(fmt.Sprintf("a matrix product state with bonds of %d", grown), j.opts)
	case bond > widestBond || grown > 4*widestBond:
		return fmt.Errorf("%w: a matrix product state would need bonds of %d or more", ErrTooLarge, grown)
	case ch.work > share*j.opts.MaxWork:
		return errSlowChain
	}
	return cmp.Or(j.lease.hold(ch.bytes(), max(0, bytes-ch.bytes())), ctx.Err())
}

// Discarded bounds the norm of what a matrix product state lost to its cuts. It is part of Dropped.
func (s *State) Discarded() float64 {
	if s.chain == nil {
		return 0
	}
	return s.chain.discarded
}

// Unlisted is the norm of the amplitudes that a matrix product state holds, but that Project and Terms leave out.
func (s *State) Unlisted() float64 {
	if s.chain == nil {
		return 0
	}
	return s.chain.unlisted
}

// Listing returns the state with the given indices of a register listed too, however small their amplitudes.
// A register of up to 11 qubits is listed in full if all others are 0.
func (s *State) Listing(register []int, indices []*big.Int) *State {
	if s.chain == nil {
		return s
	}
	listing, ch := *s, *s.chain
	var origin big.Int
	for bit, negated := range ch.negated {
		if negated {
			origin.Xor(&origin, ch.flips[bit])
		}
	}
	paths := make([]*big.Int, len(indices))
	for i, index := range indices {
		paths[i] = new(big.Int).Set(&origin)
		eachBit(index.Bits(), func(bit int) { paths[i].Xor(paths[i], ch.flips[s.circuit.place[register[bit]]]) })
	}
	beam := fewListed
	if len(register) <= listedQubits {
		beam = manyListed
	}
	listing.list, ch.unlisted = ch.largest(beam, paths)
	listing.chain = &ch
	return &listing
}

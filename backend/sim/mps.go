package sim

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"math"
	"math/big"
	"slices"
	"strings"
	"sync"

	"example.com/circ2qasm/ir"
)

// MPS names the engine that keeps a matrix product state.
const MPS = "mps"

const (
	finestCutoff = 2e-14 // any finer, and rounding noise would fill the bonds
	mostSites    = 512
	mostSteps    = 1 << 17
	mostInputs   = 64
	widestBond   = 192
	// The shares of Options.MaxWork that a chain may take: at most, and while a list may yet do.
	chainShare, trialShare = 1.0 / 10, 1.0 / 200
	// A chain is tried once a list has so many terms, on more qubits than make a quick vector.
	chainTerms  = 1 << 18
	quickQubits = 24
	// How many of its largest terms a chain lists.
	listedQubits          = 11
	fewListed, manyListed = 128, 1 << listedQubits
)

var (
	errOutgrown  = errors.New("the list has outgrown its trial")
	errSlowChain = fmt.Errorf("%w: a matrix product state would take too long", ErrTooLarge)
)

// truncation is what a circuit needs to run on a chain.
type truncation struct {
	cutoff float64
	// whole says that the caller would rather have every amplitude listed, where that can be done.
	whole  bool
	engine string // that of an earlier run, if any
	script func() (*script, error)
}

// Truncating returns the circuit, compiled from p, with leave to use a matrix product state where the other engines
// would be slow or fail. Each cut may then discard a norm of cutoff. Such a run lists only its largest amplitudes:
// see State.Unlisted. If whole is set, a run that leaves some out is the last resort.
func (c *Circuit) Truncating(ctx context.Context, p *ir.Program, cutoff float64, whole bool) *Circuit {
	truncating := *c
	truncating.truncation = truncation{
		cutoff: max(cutoff, finestCutoff), whole: whole,
		script: sync.OnceValues(func() (*script, error) { return c.writeScript(ctx, p) }),
	}
	return &truncating
}

// Like returns a truncating circuit that starts with the engine that an earlier run chose.
func (c *Circuit) Like(engine string) *Circuit {
	like := *c
	like.truncation.engine = engine
	return &like
}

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
	listed := make([]bool, p.Qubits)
	return slices.DeleteFunc(slices.Concat(order, ir.Span(0, p.Qubits)), func(q int) (again bool) {
		if q < 0 || q >= p.Qubits {
			return true
		}
		again, listed[q] = listed[q], true
		return again
	})
}

// choose runs the exact engines while the state is small, and then tries a chain briefly.
// Only after that may the exact engines, and last a chain, take all that is allowed.
func (j job) choose(ctx context.Context) (*State, error) {
	trialTerms := 0
	switch {
	case j.truncation.script == nil:
		return j.exactly(ctx, 0)
	case j.truncation.engine == MPS:
		return j.onChain(ctx, chainShare)
	case j.truncation.engine == "":
		trialTerms = chainTerms
	}
	err := errSlowChain // the one failure that more work may mend
	s, exactErr := j.exactly(ctx, trialTerms)
	if errors.Is(exactErr, errOutgrown) {
		switch s, err = j.onChain(ctx, trialShare); {
		case err == nil && j.truncation.whole && s.betterListed():
			err = errSlowChain
		case !errors.Is(err, ErrTooLarge):
			return s, err
		}
		s, exactErr = j.exactly(ctx, 0)
	}
	if !errors.Is(exactErr, ErrTooLarge) {
		return s, exactErr
	}
	if errors.Is(err, errSlowChain) {
		s, err = j.onChain(ctx, chainShare)
	}
	if errors.Is(err, ErrTooLarge) {
		err = fmt.Errorf("%w; %s", exactErr, strings.TrimPrefix(err.Error(), ErrTooLarge.Error()+": "))
	}
	return s, err
}

// outgrows reports whether a run on trial should now make way for a chain.
func (s *State) outgrows(terms int) bool {
	return s.trialTerms > 0 && terms > s.trialTerms && s.width > quickQubits
}

func (j job) onChain(ctx context.Context, share float64) (*State, error) {
	c := j.Circuit
	if len(j.input) > mostInputs {
		return nil, fmt.Errorf("%w: a matrix product state starts from at most %d terms", ErrTooLarge, mostInputs)
	}
	script, err := c.truncation.script()
	if err != nil {
		return nil, err
	}
	list, _, err := c.load(j.register, j.input)
	if err != nil {
		return nil, err
	}
	ch, start := newChain(len(script.sites), c.truncation.cutoff), productSum{{}}
	for i, a := range list.amplitudes {
		var ones []int
		eachBit(list.key(i), func(bit int) { ones = append(ones, script.sites[bit]) })
		start = append(start, everywhere(a, pauliX, ones))
	}
	ch.apply(start)
	s := &State{circuit: c, width: len(ch.sites), chain: &chainState{chain: ch, parityFrame: script.parityFrame}}
	for i, a := range script.actions {
		c.opts.report(i, len(script.actions))
		// After a fair start, the work may run ahead of the script by a factor of two.
		const fairStart = 1.0 / 16
		pace := min(1, max(fairStart, 2*float64(i)/float64(len(script.actions))))
		if err := j.affords(ctx, ch, len(a.productSum), share*pace); err != nil {
			return nil, err
		}
		s.leak = math.Hypot(s.leak, ch.perform(a))
	}
	ch.moveCentre(0)
	beam := fewListed
	if c.truncation.whole {
		beam = manyListed
	}
	s.list, s.chain.unlisted = s.chain.largest(beam, nil)
	s.work, s.dropped = ch.work, script.snapped+ch.discarded
	return s, nil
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
	case !j.memory.fits(bytes):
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

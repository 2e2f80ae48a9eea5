package sim

import (
	"context"
	"errors"
	"fmt"
	"strings"
	"sync"

	"example.com/circ2qasm/ir"
)

const (
	// The shares of Options.MaxWork that a chain may take: at most, and while a list may yet do.
	chainShare, trialShare = 1.0 / 10, 1.0 / 200
	// A chain is tried once a list has so many terms, on more qubits than make a quick vector.
	chainTerms  = 1 << 18
	quickQubits = 24
)

var errOutgrown = errors.New("the list has outgrown its trial")

// truncation is what a circuit needs to run on a chain.
type truncation struct {
	cutoff float64
	// whole says that the caller would rather have every amplitude listed, where that can be done.
	whole  bool
	engine string // that of an earlier run, if any
	script func() (*script, error)
	system []int // key bits, if a run from terms should try the sweeps on a chain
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
	// A postselected run has the sweeps through ApplyToTrain instead.
	if m := p.Manifest; m != nil && len(m.Work) > 0 && len(c.work) == 0 && p.Qubits <= mostSites {
		for _, q := range existing(p, m.SystemOut) {
			truncating.truncation.system = append(truncating.truncation.system, c.place[q])
		}
	}
	return &truncating
}

// Like returns a truncating circuit that starts with the engine that an earlier run chose.
func (c *Circuit) Like(engine string) *Circuit {
	like := *c
	like.truncation.engine = engine
	return &like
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
		if err = Both(exactErr, err); len(j.input) == 1 {
			err = hopelessScript{err}
		}
	}
	return s, err
}

// hopelessScript marks the failure of a script from a single basis state, the easiest input that it can have.
type hopelessScript struct{ error }

func (h hopelessScript) Unwrap() error { return h.error }

// After returns the circuit without a way of running it that the error of an earlier run shows to be hopeless.
func (c *Circuit) After(err error) *Circuit {
	after := *c
	if errors.As(err, new(hopelessScript)) {
		after.truncation.script = func() (*script, error) { return nil, errSlowChain }
	}
	return &after
}

// Both gives the reasons of two errors that wrap ErrTooLarge, unless the first has them already.
func Both(first, second error) error {
	reason := strings.TrimPrefix(second.Error(), ErrTooLarge.Error()+": ")
	if strings.Contains(first.Error(), reason) {
		return first
	}
	return fmt.Errorf("%w; %s", first, reason)
}

// outgrows reports whether a run on trial should now make way for a chain.
func (s *State) outgrows(terms int) bool {
	return s.trialTerms > 0 && terms > s.trialTerms && s.width > quickQubits
}

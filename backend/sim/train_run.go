package sim

import (
	"context"
	"errors"
	"fmt"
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
	err = c.opts.Budget.lend(func(l *lease) (err error) {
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
	ways := []func(*loom) (leak float64, err error){
		func(l *loom) (float64, error) { return j.sweepLoom(ctx, l, to, chainShare) },
		func(l *loom) (float64, error) { return j.playOnLoom(ctx, l) },
	}
	if len(j.work) == 0 {
		slices.Reverse(ways)
	}
	var reasons []error
	for _, way := range ways {
		l := &loom{chain: &chain{sites: slices.Clone(input.sites), cutoff: j.truncation.cutoff}, bits: slices.Clone(from), snapped: j.snapped}
		leak, err := way(l)
		if err == nil {
			err = j.reduce(ctx, l, to)
		}
		if errors.Is(err, ErrTooLarge) {
			reasons = append(reasons, err)
			continue
		}
		if err != nil {
			return nil, err
		}
		output := l.train(1).Times(j.phase)
		return &TrainRun{Output: output, Leak: leak, Dropped: l.snapped + l.discarded, Discarded: l.discarded, Work: l.work}, nil
	}
	return nil, reasons[0]
}

// reduce keeps the part in which all qubits outside a list are 0, and sorts the sites into its order.
func (j job) reduce(ctx context.Context, l *loom, order []int) error {
	for _, bit := range slices.Clone(l.bits) {
		if !slices.Contains(order, bit) {
			l.remove(bit)
		}
	}
	for place, bit := range order {
		for site := slices.Index(l.bits, bit); site > place; site-- {
			if err := j.affords(ctx, l.chain, 2, chainShare); err != nil {
				return err
			}
			l.step(site, false)
		}
	}
	return nil
}

// playOnLoom runs the circuit in the frame of its parities, and then leaves that frame.
func (j job) playOnLoom(ctx context.Context, l *loom) (leak float64, err error) {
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
	l.snapped = script.snapped
	return j.play(ctx, l.chain, slices.Concat(script.actions, script.unframe(script.sites)), chainShare)
}

package sim

import (
	"cmp"
	"context"
	"math"
)

const (
	// Blocks are merged and staged a batch at a time. After each, the engine looks at how full the vector is.
	smallBatch   = 16
	largeBatch   = 2048
	batchEntries = 1 << 17 // of a batch's tables, which are copied
)

// runDense turns the state into a vector and applies sweeps until a list would do better, and returns the rest.
func (s *State) runDense(ctx context.Context, sweeps []sweep) (rest []sweep, err error) {
	if s.list != nil {
		if err := s.becomeVector(sweeps); err != nil {
			return nil, err
		}
	}
	stager, allowed := newStager(s.vector, s.circuit.opts.Threads), 0.0
	for {
		count, lost, err := s.runBatch(ctx, stager, sweeps)
		if err != nil {
			return nil, err
		}
		for i := range count {
			if !sweeps[i].moves {
				allowed += s.circuit.faintShare
			}
		}
		switch sweeps = sweeps[count:]; {
		case lost != none:
			return sweeps, s.unspare(lost)
		case len(sweeps) == 0:
			return nil, nil
		}
		if count, dropped, ok := s.emptied(allowed); ok {
			s.dropped += dropped
			return sweeps, s.becomeList(count, func(a complex128) bool { return squared(a) > faint*faint })
		}
	}
}

func denseSweepWork(qubits int) float64 { return sweepCost + math.Ldexp(denseCost, qubits) }

// batchLength fails if a run on a vector over so many qubits would be hopeless once the batch is done.
func (s *State) batchLength(sweeps []sweep, qubits int) (int, error) {
	length := min(len(sweeps), smallBatch)
	if qubits > sliceBits {
		length = min(len(sweeps), largeBatch)
	}
	if s.hopelessAfter(length, float64(length)*denseSweepWork(qubits)) {
		return 0, tooMuchWork(s.width, len(s.circuit.sweeps))
	}
	return length, nil
}

// runBatch applies some sweeps and counts them. It stops short of one that would lose a spare bit, and returns that bit.
func (s *State) runBatch(ctx context.Context, stager *stager, sweeps []sweep) (count, lost int, err error) {
	length, err := s.batchLength(sweeps, stager.qubits)
	if err = cmp.Or(err, s.lease.hold(s.bytes(), s.layout.mostBytes()-s.bytes())); err != nil {
		return 0, none, err
	}
	advance := func(sweeps int) {
		s.work, s.done = s.work+float64(sweeps)*denseSweepWork(stager.qubits), s.done+sweeps
		s.circuit.opts.report(s.done, len(s.circuit.sweeps))
	}
	var blocks []*block
	for entries := 0; count < length && entries < batchEntries; count++ {
		w := &sweeps[count]
		involved, lost := s.layout.examine(w)
		if !involved {
			blocks, entries = append(blocks, blockOf(w, s.layout.positions)), entries+len(w.matrices)
			continue
		}
		if err := cmp.Or(stager.apply(ctx, blocks, advance), ctx.Err()); err != nil {
			return count, none, err
		}
		if lost != none && (!w.moves || !s.layout.exchange(w.target, s.vector, len(stager.scratch))) {
			return count, lost, nil
		}
		blocks = nil
		s.layout.apply(w, s.vector, len(stager.scratch))
		advance(1)
	}
	return count, none, stager.apply(ctx, blocks, advance)
}

package sim

import (
	"context"
	"sync/atomic"

	"example.com/circ2qasm/ir"
)

const (
	sliceBits = 14 // a slice of 256 KiB stays in a core's second cache
	runBits   = 5  // the lowest qubits vary in every slice, so that it is copied in runs
)

// stager applies blocks to a vector in stages, each of which crosses memory once. Only a stage's targets
// need vary within a slice: controls and phases may lie on any qubits, so that a whole adder can be one stage.
// Every amplitude meets the same arithmetic, whichever thread does it.
type stager struct {
	vector  []complex128
	qubits  int
	scratch [][]complex128 // for each thread
}

func newStager(vector []complex128, threads int) *stager {
	threads = min(threads, 1+len(vector)/parallelWork)
	return &stager{vector, countOf(len(vector) - 1), make([][]complex128, threads)}
}

// apply empties a list of blocks, and tells how many sweeps each stage has done.
func (s *stager) apply(ctx context.Context, blocks []*block, done func(sweeps int)) error {
	const run = 1<<runBits - 1
	if s.qubits > sliceBits {
		blocks = merge(blocks)
	}
	for i := range blocks {
		if blocks[i] == nil {
			continue
		}
		stage, all := take(blocks[i:], pick(blocks[i:], func(all, next uses) bool {
			return countOf(run|all.writes|next.writes) <= sliceBits
		}))
		if len(stage) == 1 || s.qubits <= sliceBits {
			s.inPlace(stage)
		} else {
			s.bySlices(ctx, stage, run|all.writes)
		}
		if err := ctx.Err(); err != nil {
			return err
		}
		sweeps := 0
		for _, b := range stage {
			sweeps += b.sweeps
		}
		done(sweeps)
	}
	return nil
}

func (s *stager) inPlace(stage []*block) {
	varying := qubitsOf(len(s.vector) - 1)
	for _, b := range stage {
		p := newPass(b, varying)
		inParallel(len(s.scratch), p.tiles(), func(from, to int) { p.run(s.vector, 0, from, to) })
	}
}

// bySlices applies all of a stage to one slice after another. A scattered slice is copied together
// first, because addresses that lie a power of two apart would compete for the same lines of the cache.
func (s *stager) bySlices(ctx context.Context, stage []*block, varying int) {
	for countOf(varying) < sliceBits {
		varying |= varying + 1
	}
	qubits, fixed := qubitsOf(varying), qubitsOf((len(s.vector)-1)&^varying)
	passes := make([]pass, len(stage))
	for i, b := range stage {
		passes[i] = newPass(b, qubits)
	}
	multiply := func(slice []complex128, base int) {
		for i := range passes {
			passes[i].run(slice, base, 0, passes[i].tiles())
		}
	}
	var taken atomic.Int64
	inParallel(len(s.scratch), len(s.scratch), func(thread, _ int) {
		for ctx.Err() == nil {
			number, base := int(taken.Add(1)-1), 0
			if number>>len(fixed) != 0 {
				return
			}
			for i, q := range fixed {
				base |= number >> i & 1 << q
			}
			if varying == 1<<sliceBits-1 {
				multiply(s.vector[base:], base)
				continue
			}
			if s.scratch[thread] == nil {
				s.scratch[thread] = make([]complex128, 1<<sliceBits)
			}
			eachRun(s.vector[base:], s.scratch[thread], varying, func(there, here []complex128) { copy(here, there) })
			multiply(s.scratch[thread], base)
			eachRun(s.vector[base:], s.scratch[thread], varying, func(there, here []complex128) { copy(there, here) })
		}
	})
}

// eachRun pairs the unbroken runs of a slice in the vector with their places in its copy.
func eachRun(vector, slice []complex128, varying int, visit func(there, here []complex128)) {
	length := (varying + 1) &^ varying
	upper := varying &^ (length - 1)
	for at := 0; len(slice) > 0; at, slice = (at-upper)&upper, slice[length:] {
		visit(vector[at:at+length], slice[:length])
	}
}

// Sweep applies one gate to a vector in place, as the dense engine does when there is nothing to fuse it with.
func Sweep(vector []complex128, target int, gate ir.Matrix, opts Options) {
	w := sweep{table: table{matrices: []ir.Matrix{gate}}, target: target}
	newStager(vector, opts.WithDefaults().Threads).inPlace([]*block{blockOf(&w, qubitsOf(len(vector)-1))})
}

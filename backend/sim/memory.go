package sim

import (
	"errors"
	"runtime/debug"
	"runtime/metrics"
	"sync"
	"sync/atomic"
)

const (
	// Memory under freeBytes is not worth counting: the process itself takes more.
	freeBytes = 8 << 20
	// Garbage may come to 1 part in garbageShare of what is held, or to idleGarbage if that is more.
	garbageShare = 16
	idleGarbage  = 32 << 20
)

var errCrowded = errors.New("other runs hold the memory")

// Budget is the memory that circuits, their runs and their caller share. A run that would fit alone is never refused
// because of other runs: it starts again when they are done. So no outcome depends on the number of threads.
type Budget struct {
	limit   int64
	kept    atomic.Int64 // between runs
	held    atomic.Int64
	others  atomic.Int64 // what the rest of the process had at the last collection
	turns   sync.RWMutex
	crowded atomic.Bool // from now on, runs take turns
}

// A lease is one run's part of a budget. Engines must hold memory before they allocate it.
type lease struct {
	budget *Budget
	held   int64
}

// lend calls run with a lease, and once more if it had to give way.
func (b *Budget) lend(run func(*lease) error) error {
	attempt := func(turn sync.Locker) error {
		turn.Lock()
		defer turn.Unlock()
		l := &lease{budget: b}
		defer l.keep(0)
		return run(l)
	}
	if !b.crowded.Load() {
		if err := attempt(b.turns.RLocker()); !errors.Is(err, errCrowded) {
			return err
		}
		b.crowded.Store(true)
	}
	return attempt(&b.turns)
}

// Keep counts memory that outlasts a run, or gives it back if bytes is negative. No run may be under way.
func (b *Budget) Keep(bytes int64) { b.kept.Add(bytes) }

// Room is what is left beside all that is kept.
func (b *Budget) Room() int64 { return b.limit - max(0, b.kept.Load()-freeBytes) }

func (b *Budget) fits(bytes int64) bool { return bytes <= b.Room() }

// Reclaim is for a caller that is about to allocate between runs. If the limit is near, it returns their garbage to the system.
func (b *Budget) Reclaim(bytes int64) {
	const worthwhile = 8 // 1 part in so many of the limit
	if bytes < freeBytes {
		return
	}
	if resident := residentHeap(); resident+bytes > b.limit && resident > b.others.Load()+b.limit/worthwhile {
		debug.FreeOSMemory()
		b.others.Store(residentHeap())
	}
}

// keep sets what the run holds, and returns what all runs do.
func (l *lease) keep(bytes int64) (total int64) {
	total, l.held = l.budget.held.Add(bytes-l.held), bytes
	return total
}

// hold is for a run that has so many bytes in use and is about to allocate more. Together they must fit the budget.
func (l *lease) hold(inUse, more int64) error {
	total := l.keep(inUse + more)
	if total > l.budget.Room() && total > l.held {
		return errCrowded
	}
	l.budget.collect(total-more, more)
	return nil
}

// collect hands garbage back to the system before an allocation, unless there is little.
// Left to itself, the runtime would keep an outgrown list or vector beside its successor.
func (b *Budget) collect(inUse, more int64) {
	total := inUse + more
	if total < freeBytes {
		return
	}
	allowed := max(freeBytes, min(b.Room()-total, max(idleGarbage, total/garbageShare)))
	if residentHeap()-inUse > b.others.Load()+allowed {
		debug.FreeOSMemory()
		b.others.Store(max(0, residentHeap()-inUse))
	}
}

func residentHeap() (bytes int64) {
	samples := []metrics.Sample{
		{Name: "/memory/classes/heap/objects:bytes"}, {Name: "/memory/classes/heap/unused:bytes"}, {Name: "/memory/classes/heap/free:bytes"},
	}
	metrics.Read(samples)
	for _, sample := range samples {
		bytes += int64(sample.Value.Uint64())
	}
	return bytes
}

// bytes is the memory that the state's terms or amplitudes take.
func (s *State) bytes() int64 {
	if s.list != nil {
		return s.list.bytes()
	}
	return vectorBytes(len(s.layout.indexed), len(s.layout.live)+len(s.layout.idle))
}

// vectorBytes is the size of a vector over so many qubits, with its planes. One that cannot be addressed is just very large.
func vectorBytes(qubits, planes int) int64 {
	const widest, vast = min(40, wordBits-6), 1 << 61
	if qubits > widest {
		return vast
	}
	return int64(amplitudeBytes)<<qubits + int64(planes)*(1<<qubits/8)
}

func (s *State) fits(bytes int64) bool { return s.circuit.opts.Budget.fits(bytes) }

// Hold makes room, during Circuit.Read, for a copy of some of the state. Its error must be passed on to Read.
func (s *State) Hold(bytes int64) error {
	if bytes < freeBytes {
		return nil
	}
	if !s.fits(s.bytes() + bytes) {
		return tooMuchMemory("reading the result", s.circuit.opts)
	}
	return s.lease.hold(s.bytes(), bytes)
}

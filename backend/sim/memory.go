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

// memoryPool is the memory that all runs of a circuit share. A run that would fit alone is never refused
// because of the others: it starts again when they are done. So no outcome depends on the number of threads.
type memoryPool struct {
	limit   int64
	held    atomic.Int64
	others  atomic.Int64 // what the rest of the process had at the last collection
	turns   sync.RWMutex
	crowded atomic.Bool // from now on, runs take turns
}

// A lease is one run's part of a pool. Engines must hold memory before they allocate it.
type lease struct {
	pool *memoryPool
	held int64
}

// lend calls run with a lease, and once more if it had to give way.
func (p *memoryPool) lend(run func(*lease) error) error {
	attempt := func(turn sync.Locker) error {
		turn.Lock()
		defer turn.Unlock()
		l := &lease{pool: p}
		defer l.keep(0)
		return run(l)
	}
	if !p.crowded.Load() {
		if err := attempt(p.turns.RLocker()); !errors.Is(err, errCrowded) {
			return err
		}
		p.crowded.Store(true)
	}
	return attempt(&p.turns)
}

func (p *memoryPool) fits(bytes int64) bool { return bytes <= p.limit }

// keep sets what the run holds, and returns what all runs do.
func (l *lease) keep(bytes int64) (total int64) {
	total, l.held = l.pool.held.Add(bytes-l.held), bytes
	return total
}

// hold is for a run that has so many bytes in use and is about to allocate more. Together they must fit the pool.
func (l *lease) hold(inUse, more int64) error {
	total := l.keep(inUse + more)
	if total > l.pool.limit && total > l.held {
		return errCrowded
	}
	l.pool.collect(total-more, more)
	return nil
}

// collect hands garbage back to the system before an allocation, unless there is little.
// Left to itself, the runtime would keep an outgrown list or vector beside its successor.
func (p *memoryPool) collect(inUse, more int64) {
	total := inUse + more
	if total < freeBytes {
		return
	}
	allowed := max(freeBytes, min(p.limit-total, max(idleGarbage, total/garbageShare)))
	if residentHeap()-inUse > p.others.Load()+allowed {
		debug.FreeOSMemory()
		p.others.Store(max(0, residentHeap()-inUse))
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

func (s *State) fits(bytes int64) bool { return s.circuit.memory.fits(bytes) }

package main

import (
	"os"
	"runtime"
	"runtime/debug"
	"runtime/metrics"
)

// paceCollector lets the heap grow between collections by a fixed amount, or by a quarter if that is more.
// Most commands then end before the first one, and a large heap, which is tables without pointers
// and so quick to scan, does not double. GOGC overrides this.
func paceCollector() {
	if os.Getenv("GOGC") == "" {
		setPace(0)
	}
}

func setPace(live uint64) {
	const headroom, smallestHeap, leastPercent = 32 << 20, 4 << 20, 25
	debug.SetGCPercent(max(leastPercent, int(100*headroom/max(live, smallestHeap))))
	// This object is garbage at once, so the next collection runs its cleanup.
	runtime.AddCleanup(new([64]byte), func(name string) {
		sample := []metrics.Sample{{Name: name}}
		metrics.Read(sample)
		setPace(sample[0].Value.Uint64())
	}, "/gc/heap/live:bytes")
}

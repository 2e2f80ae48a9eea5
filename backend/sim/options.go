package sim

import (
	"fmt"
	"math"
	"os"
	"regexp"
	"runtime"
	"strconv"
	"sync"
)

// Options limit a simulation. In each, 0 asks for the default.
type Options struct {
	Threads   int   // all cores
	MaxMemory int64 // in bytes; half of the machine's
	// Budget is shared by all that is given these options. By default each circuit has its own, of MaxMemory.
	Budget *Budget
	// MaxWork limits one run; by default, to several minutes. Work is counted, never timed, so that
	// results can be reproduced. Its unit is very roughly a nanosecond on one core.
	MaxWork float64
	// Progress, if set, hears how many passes of a run are done. Concurrent runs call it concurrently.
	Progress func(done, total int)
}

// report is called by every engine between its passes.
func (o Options) report(done, total int) {
	if o.Progress != nil {
		o.Progress(done, total)
	}
}

// The work of one sweep, for each amplitude or term.
const (
	denseCost  = 2
	moveCost   = 5
	planeCost  = 1
	branchCost = 16
	sweepCost  = 20 // and once for the sweep
)

const (
	defaultMaxWork = 5e11
	assumedMemory  = 8 << 30 // where the system does not say
	smallMemory    = 64 << 20
	bytesPerGate   = 200
)

// WithDefaults returns the options with every 0 replaced.
func (o Options) WithDefaults() Options {
	if o.Threads <= 0 {
		o.Threads = runtime.GOMAXPROCS(0)
	}
	if o.MaxMemory <= 0 {
		o.MaxMemory = machineMemory() / 2
	}
	if o.Budget == nil {
		o.Budget = &Budget{limit: o.MaxMemory}
	}
	if o.MaxWork <= 0 {
		o.MaxWork = defaultMaxWork
	}
	return o
}

// machineMemory is the installed memory, or the limit of a container or of ulimit -v if that is less.
var machineMemory = sync.OnceValue(func() int64 {
	return min(
		systemFigure("/proc/meminfo", `MemTotal:\s*(\d+) kB`, assumedMemory>>10)<<10,
		systemFigure("/sys/fs/cgroup/memory.max", `^(\d+)`, math.MaxInt64),
		systemFigure("/proc/self/limits", `Max address space\s+(\d+)`, math.MaxInt64),
	)
})

func systemFigure(path, pattern string, otherwise int64) int64 {
	text, _ := os.ReadFile(path) // most systems have no such file
	if match := regexp.MustCompile(pattern).FindSubmatch(text); match != nil {
		if figure, err := strconv.ParseInt(string(match[1]), 10, 64); err == nil {
			return figure
		}
	}
	return otherwise
}

func tooMuchMemory(what string, o Options) error {
	size, unit := float64(o.MaxMemory)/(1<<20), "MB"
	if size >= 1<<10 {
		size, unit = size/(1<<10), "GB"
	}
	return fmt.Errorf("%w: %s needs more than the %.4g %s of memory allowed (--max-memory)", ErrTooLarge, what, size, unit)
}

func tooMuchWork(qubits, sweeps int) error {
	return fmt.Errorf("%w: %d passes over a state of %d qubits would take too long", ErrTooLarge, sweeps, qubits)
}

// inParallel splits 0..count-1 into one range for each thread.
func inParallel(threads, count int, do func(from, to int)) {
	threads = min(threads, count)
	if threads <= 1 {
		do(0, count)
		return
	}
	var group sync.WaitGroup
	for t := range threads {
		group.Go(func() { do(count*t/threads, count*(t+1)/threads) })
	}
	group.Wait()
}

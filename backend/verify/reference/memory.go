package reference

import (
	"errors"
	"math/big"

	"example.com/circ2qasm/backend/sim"
)

const (
	entryBytes = 16
	// A step of arithmetic holds so many vectors at once: its operands, their transforms and plans, and garbage.
	tableCopies, listCopies = 8, 4
	// freeBytes is not worth counting, since the process itself takes more.
	freeBytes = 8 << 20
)

// ListBytes is the memory of a list of so many terms, with indices below size.
func ListBytes(terms int, size *big.Int) int64 {
	const overhead = 96
	return int64(terms) * int64(overhead+size.BitLen()/8)
}

// Bytes is the memory of a vector with so many entries.
func Bytes(entries int, size *big.Int) int64 {
	if count, fits := upTo(size, maxDense); fits && entries >= count/tableRatio {
		return entryBytes * int64(count)
	}
	return ListBytes(entries, size)
}

// workingBytes is the memory that it takes to compute with vectors of a size that have so many entries.
func workingBytes(entries float64, size *big.Int) float64 {
	if count, fits := upTo(size, maxDense); fits && entries*tableRatio >= float64(count) {
		return tableCopies * entryBytes * float64(count)
	}
	return listCopies * entries * float64(ListBytes(1, size))
}

func (e *Evaluator) fits(bytes float64) bool {
	return bytes <= float64(max(e.opts.Budget.Room(), freeBytes))
}

// Holds reports whether there is room, beside all that is kept, for vectors of a size with so many entries.
// It may be called concurrently with itself.
func (e *Evaluator) Holds(entries int, size *big.Int) bool {
	return e.fits(workingBytes(float64(entries), size))
}

// reserveBytes gives up unless there is room. It must come before the allocation.
func (e *Evaluator) reserveBytes(bytes float64) bool {
	if !e.fits(bytes) {
		e.giveUp("needs more memory than is allowed (--max-memory)")
	} else {
		e.opts.Budget.Reclaim(int64(bytes))
	}
	return e.err == nil
}

func (e *Evaluator) reserve(entries float64, size *big.Int) bool {
	return e.reserveBytes(workingBytes(entries, size))
}

func (e *Evaluator) reserveTable(entries int) bool {
	return e.reserveBytes(tableCopies * entryBytes * float64(entries))
}

// keep counts a vector that the evaluator remembers, and as much again for its transform or its taps.
func (e *Evaluator) keep(v *Vector) {
	bytes := 2 * Bytes(len(v.table)+len(v.terms), v.size)
	e.kept += bytes
	e.opts.Budget.Keep(bytes)
}

// Recover forgets a limit that was met, and what was computed, so that another way can be tried.
func (e *Evaluator) Recover() {
	if errors.Is(e.err, sim.ErrTooLarge) {
		e.Release()
	}
}

// Release forgets all that was computed, and gives its memory back to the budget.
func (e *Evaluator) Release() {
	e.opts.Budget.Keep(-e.kept)
	*e = *New(e.ctx, e.opts)
}

package reference

import "math/big"

const (
	entryBytes = 16
	// A step of arithmetic holds so many vectors at once: its operands, their transforms and plans, and garbage.
	tableCopies, listCopies = 8, 4
	// freeBytes is not worth counting, since the process itself takes more.
	freeBytes = 8 << 20
)

// termBytes is the memory of one term of a list.
func termBytes(size *big.Int) float64 {
	const overhead = 96
	return overhead + float64(size.BitLen()/8)
}

// workingBytes is the memory that it takes to compute with vectors of a size that have so many entries.
func workingBytes(entries float64, size *big.Int) float64 {
	if count, fits := upTo(size, maxDense); fits && entries*tableRatio >= float64(count) {
		return tableCopies * entryBytes * float64(count)
	}
	return listCopies * entries * termBytes(size)
}

func (e *Evaluator) fits(bytes float64) bool {
	return bytes <= float64(max(e.opts.MaxMemory-e.kept, freeBytes))
}

// Holds reports whether there is room, beside what the evaluator keeps, for vectors of a size with so many entries.
// It may be called concurrently with itself.
func (e *Evaluator) Holds(entries int, size *big.Int) bool {
	return e.fits(workingBytes(float64(entries), size))
}

// reserveBytes gives up unless there is room. It must come before the allocation.
func (e *Evaluator) reserveBytes(bytes float64) bool {
	if !e.fits(bytes) {
		e.giveUp("needs more memory than is allowed (--max-memory)")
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
	e.kept += 2 * (int64(len(v.table))*entryBytes + int64(len(v.terms))*int64(termBytes(v.size)))
}

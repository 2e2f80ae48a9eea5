package sim

import (
	"slices"

	"example.com/circ2qasm/backend/sim/kernel"
)

const (
	phaseBits   = 11  // of a merged table of phases
	mergeWindow = 512 // blocks that a search may pass over
)

// blockCost is the relative time of a block, by the number of its targets. See BenchmarkBlock.
var blockCost = [kernel.MaxQubits + 1]float64{1, 1, 1.4, 2.2, 4.8, 9, 17}

// merge replaces blocks by fewer that cost less: those on a few qubits by their product, and phases by one table.
// It empties the list that it is given.
func merge(blocks []*block) (merged []*block) {
	for i, first := range blocks {
		if first == nil {
			continue
		}
		rest := blocks[i:]
		best, share, product := []int{0}, 1.0, func([]*block, int) *block { return first }
		consider := func(places []int, cost float64, with func([]*block, int) *block) {
			if ratio := cost / float64(len(places)); ratio < share {
				best, share, product = places, ratio, with
			}
		}
		if first.writes == 0 {
			consider(pick(rest, func(all, next uses) bool {
				return next.writes == 0 && countOf(all.touches|next.touches) <= phaseBits
			}), blockCost[0], phaseProduct)
		}
		for size := countOf(first.touches); size <= kernel.MaxQubits; size++ {
			consider(pick(rest, func(all, next uses) bool {
				return all.touches&next.touches != 0 && countOf(all.touches|next.touches) <= size
			}), blockCost[size], matrixProduct)
		}
		parts, all := take(rest, best)
		whole, sweeps := product(parts, all.touches), 0
		for _, part := range parts {
			sweeps += part.sweeps
		}
		whole.sweeps = sweeps
		merged = append(merged, whole)
	}
	return merged
}

// pick returns the places of the first block, and of the later ones that fit with it and can move up to it.
func pick(blocks []*block, fits func(all, next uses) bool) []int {
	places, all, passed, misses := []int{0}, blocks[0].uses, uses{}, 0
	for i := 1; i < len(blocks) && misses < mergeWindow; i++ {
		switch b := blocks[i]; {
		case b == nil:
		case b.commutes(passed) && fits(all, b.uses):
			places, all = append(places, i), all.with(b.uses)
		default:
			passed, misses = passed.with(b.uses), misses+1
		}
	}
	return places
}

// take removes blocks from a list, and leaves nil in their places.
func take(blocks []*block, places []int) (taken []*block, all uses) {
	for _, i := range places {
		taken, all, blocks[i] = append(taken, blocks[i]), all.with(blocks[i].uses), nil
	}
	return taken, all
}

func phaseProduct(parts []*block, qubits int) *block {
	b := &block{controls: qubitsOf(qubits), matrices: slices.Repeat([]complex128{1}, 1<<countOf(qubits)), uses: uses{touches: qubits}}
	for _, part := range parts {
		for value, entry := range entries(b.controls, part.controls) {
			b.matrices[value] *= part.matrices[entry]
		}
	}
	return b
}

// matrixProduct applies the parts to all columns of the identity at once.
func matrixProduct(parts []*block, qubits int) *block {
	b, rows := &block{targets: qubitsOf(qubits), uses: uses{qubits, qubits}}, 1<<countOf(qubits)
	columns := make([]complex128, rows*rows)
	for row := range rows {
		columns[row*rows+row] = 1
	}
	varying := slices.Concat(b.targets, slices.Repeat([]int{none}, len(b.targets)))
	for _, part := range parts {
		p := newPass(part, varying)
		p.run(columns, 0, 0, p.tiles())
	}
	b.matrices = make([]complex128, len(columns))
	for i, entry := range columns {
		b.matrices[kernel.Place(rows, i%rows, i/rows)] = entry
	}
	return b
}

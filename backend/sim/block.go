package sim

import (
	"math/bits"
	"slices"

	"example.com/circ2qasm/backend/sim/kernel"
	"example.com/circ2qasm/ir"
)

// tileBits sets the tile: the groups of amplitudes that one call of a kernel takes.
const tileBits = 8

// block is what the dense engine applies: a matrix on its targets for each value of its controls, in
// the order of kernel.Place. With no targets it is a table of phases. Qubits are bits of a vector's index.
type block struct {
	targets, controls []int
	matrices          []complex128
	mask, value       int // it acts only where index&mask == value
	uses                  // for reordering
	sweeps            int // how many it stands for
}

// uses holds, as masks, the qubits that some blocks may change, and all that they touch.
type uses struct{ writes, touches int }

func (u uses) commutes(other uses) bool { return u.writes&other.touches|u.touches&other.writes == 0 }

func (u uses) with(other uses) uses { return uses{u.writes | other.writes, u.touches | other.touches} }

func maskOf(qubits []int) (mask int) {
	for _, q := range qubits {
		mask |= 1 << q
	}
	return mask
}

func qubitsOf(mask int) (qubits []int) {
	for ; mask != 0; mask &= mask - 1 {
		qubits = append(qubits, bits.TrailingZeros(uint(mask)))
	}
	return qubits
}

func countOf(mask int) int { return bits.OnesCount(uint(mask)) }

// blockOf renames a sweep's key bits by their positions in an index. A control that has no position is 0.
func blockOf(w *sweep, positions []int) *block {
	b, t, target := &block{sweeps: 1}, w.table, positions[w.target]
	if absent := func(q int) bool { return positions[q] == none }; slices.ContainsFunc(t.controls, absent) {
		t = t.restricted(slices.DeleteFunc(slices.Clone(t.controls), absent))
	}
	if len(w.when) == 0 && w.diagonal() {
		b.controls, b.matrices = []int{target}, make([]complex128, 0, 2*len(t.matrices))
		for _, m := range t.matrices {
			b.matrices = append(b.matrices, m[0], m[3])
		}
	} else {
		b.targets, b.matrices = []int{target}, make([]complex128, 0, len(ir.Matrix{})*len(t.matrices))
		for _, m := range t.matrices {
			b.matrices = append(b.matrices, m[0], m[2], m[1], m[3])
		}
	}
	for _, q := range t.controls {
		b.controls = append(b.controls, positions[q])
	}
	for _, control := range w.when {
		if b.mask |= 1 << positions[control.Qubit]; !control.OnZero {
			b.value |= 1 << positions[control.Qubit]
		}
	}
	b.uses = uses{maskOf(b.targets), maskOf(b.targets) | maskOf(b.controls) | b.mask}
	return b
}

// onTarget rewrites a table of phases as diagonal matrices on any one qubit.
func (b *block) onTarget(target int) *block {
	turned := &block{targets: []int{target}, controls: slices.DeleteFunc(slices.Clone(b.controls), func(q int) bool { return q == target })}
	one := entries(turned.targets, b.controls)[1]
	turned.matrices = make([]complex128, 0, 4<<len(turned.controls))
	for _, zero := range entries(turned.controls, b.controls) {
		turned.matrices = append(turned.matrices, b.matrices[zero], 0, 0, b.matrices[zero|one])
	}
	return turned
}

// pass is a block laid out for slices of a vector, in which only some qubits vary.
type pass struct {
	*block
	tile  kernel.Tile
	steps []kernel.Step // between tiles
	first int           // where in a slice the first tile starts
	fixed int           // the qubits that do not vary
}

// newPass takes the qubit on each bit of a slice's index, the block's targets among them, or none.
func newPass(b *block, varying []int) pass {
	if len(b.targets) == 0 {
		b = b.onTarget(varying[0])
	}
	p, strides := pass{block: b, fixed: -1}, make([]int, len(b.targets))
	for bit, q := range varying {
		if q != none {
			p.fixed &^= 1 << q
		}
		switch target := slices.Index(b.targets, q); {
		case q == none:
			p.steps = append(p.steps, kernel.Step{Amplitudes: 1 << bit})
		case target >= 0:
			strides[target] = 1 << bit
		case b.mask>>q&1 == 1:
			p.first |= b.value >> q & 1 << bit
		default:
			p.steps = append(p.steps, kernel.Step{Amplitudes: 1 << bit, Entries: b.entry(1 << q)})
		}
	}
	inTile := min(len(p.steps), tileBits)
	p.tile, p.steps = kernel.NewTile(strides, p.steps[:inTile]), p.steps[inTile:]
	return p
}

// entry returns where the matrix for an index starts.
func (b *block) entry(index int) (entry int) {
	for i, q := range b.controls {
		entry |= index >> q & 1 << i
	}
	return entry << (2 * len(b.targets))
}

func (p *pass) tiles() int { return 1 << len(p.steps) }

// run multiplies some tiles of the slice whose fixed qubits are those of base.
func (p *pass) run(slice []complex128, base, from, to int) {
	if (base^p.value)&p.mask&p.fixed != 0 {
		return
	}
	matrices := p.matrices[p.entry(base):]
	for tile := from; tile < to; tile++ {
		start, entry := p.first, 0
		for rest := uint(tile); rest != 0; rest &= rest - 1 {
			step := p.steps[bits.TrailingZeros(rest)]
			start, entry = start+step.Amplitudes, entry+step.Entries
		}
		p.tile.Multiply(slice[start:], matrices[entry:])
	}
}

package verify

import (
	"math/big"
	"slices"

	"example.com/circ2qasm/backend/verify/reference"
	"example.com/circ2qasm/ir/operator"
)

// A gate deep in an adder or a comparator acts only if a long run of bits agrees with some constant,
// which a random index never does. This file lists the indices that do.

const (
	mostOffsets = 12
	// Hard places are drawn again, with other bits beside their runs, until an axis has so many.
	enoughPlaces = 2048
	// No further offset is taken up once it has so many.
	mostPlaces = 1 << 14
)

// enough is enoughPlaces, or fewer for a register so narrow that they would repeat.
func enough(width int) int { return enoughPlaces >> max(0, wholeQubits-width) }

func plus(x *big.Int, d int64) *big.Int { return new(big.Int).Add(x, big.NewInt(d)) }

func power(exponent int) *big.Int { return new(big.Int).Lsh(big.NewInt(1), uint(exponent)) }

func (c *checker) below(limit *big.Int) *big.Int { return reference.Below(c.chance, limit) }

func (c *checker) shuffled(list []*big.Int) []*big.Int {
	c.chance.Shuffle(len(list), func(i, k int) { list[i], list[k] = list[k], list[i] })
	return list
}

// writtenOffsets lists the offsets that a spec names, on whichever axis.
func writtenOffsets(root operator.Node) (offsets []*big.Int) {
	add := func(row operator.Coefficients) {
		switch row := row.(type) {
		case *operator.Diagonals:
			offsets = append(offsets, slices.Concat(row.Offsets...)...)
		case *operator.Window:
			offsets = append(offsets, row.First, row.Last)
		case *operator.Band:
			for axis, first := range row.First {
				offsets = append(offsets, operator.NewShape(first, first+row.Dims[axis]-1)...)
			}
		}
	}
	eachNode(root, func(n operator.Node) {
		switch n := n.(type) {
		case *operator.Circulant:
			add(n.Row)
		case *operator.Toeplitz:
			add(n.Diagonals)
		case *operator.Block:
			add(&operator.Diagonals{Offsets: n.Offsets})
		}
	})
	return offsets
}

// eachNode visits each node of a tree once, however often it is shared.
func eachNode(root operator.Node, visit func(operator.Node)) {
	seen := map[operator.Node]bool{}
	for pending := []operator.Node{root}; len(pending) > 0; pending = pending[1:] {
		if n := pending[0]; !seen[n] {
			seen[n], pending = true, append(pending, operator.Operands(n)...)
			visit(n)
		}
	}
}

// offsetsOn lists 0 and some constants that a program may add on an axis: those that the spec names,
// and then those that took column 0 to its rows, which show what products and functions make of them.
func (c *checker) offsetsOn(axis int, firstColumn *reference.Vector) []*big.Int {
	shape := c.root.Shape
	size, capacity := shape[axis], reference.Register(shape)[axis]
	var found []*big.Int
	firstColumn.Each(func(row *big.Int, _ complex128) {
		if len(found) < enoughPlaces {
			digit := new(big.Int).Rsh(row, uint(shape.Lowest(axis)))
			found = append(found, digit.Neg(digit.Mod(digit, capacity)))
		}
	})
	offsets, half := []*big.Int{new(big.Int)}, new(big.Int).Rsh(size, 1)
	for _, d := range slices.Concat(c.shuffled(writtenOffsets(c.job.Root)), c.shuffled(found)) {
		d = new(big.Int).Add(d, half)
		d.Sub(d.Mod(d, size), half)
		if len(offsets) < mostOffsets && !slices.ContainsFunc(offsets, func(known *big.Int) bool { return known.Cmp(d) == 0 }) {
			offsets = append(offsets, d)
		}
	}
	return offsets
}

// runsOf lists numbers that agree with a constant in exactly their lowest k bits, or their highest k, for every k.
// The bit beyond the first that differs takes both values, and the rest are random.
func (c *checker) runsOf(constant *big.Int, width int, high bool) (places []*big.Int) {
	for k := range width {
		free, beyond := c.below(power(k)), k-1
		if !high {
			free, beyond = c.below(power(width)), k+1
			free.Lsh(free.Rsh(free, uint(k)), uint(k))
		}
		free.SetBit(free, k, 1)
		places = append(places, new(big.Int).Xor(constant, free))
		if beyond >= 0 && beyond < width {
			places = append(places, new(big.Int).Xor(constant, free.Xor(free, power(beyond))))
		}
	}
	return places
}

// ends lists the places that even the costliest program is tried on: those of the wrap-around,
// and patterns in which any two neighbouring bits take all their values.
func (c *checker) ends(size *big.Int) []*big.Int {
	width := operator.AxisQubits(size)
	half, stripes := power(width-1), new(big.Int).Quo(power(width+width%2), big.NewInt(3))
	within := func(x *big.Int) *big.Int {
		if x.Mod(x, power(width)).Cmp(size) >= 0 {
			x.Mod(x, half)
		}
		return x
	}
	return []*big.Int{
		plus(size, -1), within(new(big.Int).Lsh(stripes, 1)), within(stripes), half, plus(half, -1), c.below(size), c.below(size),
		big.NewInt(1), plus(size, -2), big.NewInt(0), size, plus(power(width), -1),
	}
}

// hardPlaces lists places of an axis's register, the most telling first. After the ends come those at which
// the index, before or after an offset is taken from it, shares a run of bits with either side of 0 or of the size.
func (c *checker) hardPlaces(size *big.Int, offsets []*big.Int) (inside, padding []*big.Int) {
	width := operator.AxisQubits(size)
	borders := []*big.Int{new(big.Int)}
	if operator.AxisPadded(size) {
		borders = append(borders, size, new(big.Int).Neg(size))
	}
	mask := plus(power(width), -1)
	add := func(places []*big.Int, offset *big.Int) {
		for _, y := range places {
			x := new(big.Int).Add(y, offset)
			if x.And(x, mask).Cmp(size) < 0 {
				inside = append(inside, x)
			} else {
				padding = append(padding, x)
			}
		}
	}
	add(c.ends(size), offsets[0])
	for len(inside) < enough(width) {
		for _, offset := range offsets {
			for _, high := range []bool{false, true} {
				for _, border := range borders {
					if len(inside) < mostPlaces {
						add(c.shuffled(append(c.runsOf(border, width, high), c.runsOf(plus(border, -1), width, high)...)), offset)
					}
				}
			}
		}
	}
	return inside, padding
}

// hardIndices puts the hard places of all axes side by side. padding has the same with one axis past its end.
func (c *checker) hardIndices(firstColumn *reference.Vector) (inside, padding []*big.Int) {
	shape := c.root.Shape
	within, past, count := make([][]*big.Int, len(shape)), make([][]*big.Int, len(shape)), enough(shape.Qubits())
	for axis, size := range shape {
		within[axis], past[axis] = c.hardPlaces(size, c.offsetsOn(axis, firstColumn))
		count = max(count, len(within[axis]), len(past[axis]))
	}
	join := func(i, padded int) *big.Int {
		index := new(big.Int)
		for axis, size := range shape {
			places := within[axis]
			if axis == padded {
				places = past[axis]
			}
			at := i
			if at >= len(places) {
				at = c.chance.IntN(len(places))
			}
			index.Or(index.Lsh(index, uint(operator.AxisQubits(size))), places[at])
		}
		return index
	}
	for i := range count {
		inside = append(inside, join(i, -1))
		for axis := range shape {
			if i < len(past[axis]) {
				padding = append(padding, join(i, axis))
			}
		}
	}
	return inside, padding
}

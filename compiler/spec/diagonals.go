package spec

import (
	"math/big"
	"slices"

	"example.com/circ2qasm/ir/operator"
)

func (o operand) mapping() *mapping {
	entries, ok := o.ref.(*mapping)
	if !ok {
		panic(o.mismatch("a map").Hintf("write each offset and its value, as in {0: 2, 1: -1}"))
	}
	if entries.keys.len() == 0 {
		panic(o.errorf("is empty").Hintf("give at least one offset and its value, as in {0: 1}"))
	}
	return entries
}

// offset reads the key at place i of a map of diagonals.
func (c *call) offset(given operand, entries *mapping, i, axes int) []*big.Int {
	c.spend(given.pos, stepsPerAxis*axes)
	return given.part("each key of diagonals=", entries.keys.at(i)).perAxis(axes)
}

// diagonals reads a map from offsets to numbers. Given bounds, it drops the offsets that lie outside them.
func (c *call) diagonals(given operand, axes int, bounds operator.Shape) operator.Coefficients {
	entries := given.mapping()
	if band := denseBand(entries); band != nil && axes == 1 &&
		(bounds == nil || inside([]*big.Int{big.NewInt(int64(max(-band.First[0], band.First[0]+band.Dims[0]-1)))}, bounds)) {
		c.spend(given.pos, len(band.Values))
		return band
	}
	count := entries.keys.len()
	c.hold(given.pos, count*entriesPerOffset*(axes+1))
	diagonals := &operator.Diagonals{Offsets: make([][]*big.Int, 0, count), Values: make([]complex128, 0, count)}
	for i := range count {
		offset, entry := c.offset(given, entries, i, axes), given.part("each value of diagonals=", entries.values.at(i))
		if entry.isOperator() {
			panic(entry.mismatch("a number").Hintf("block(size=n, diagonals=...) takes operators"))
		}
		if z := entry.number(); bounds == nil || inside(offset, bounds) {
			diagonals.Offsets, diagonals.Values = append(diagonals.Offsets, offset), append(diagonals.Values, z)
		}
	}
	if len(diagonals.Values) == 0 {
		return &operator.Diagonals{Offsets: [][]*big.Int{origin(axes)}, Values: []complex128{0}}
	}
	return diagonals
}

func inside(offset []*big.Int, shape operator.Shape) bool {
	return slices.EqualFunc(offset, shape, func(d, size *big.Int) bool { return d.CmpAbs(size) < 0 })
}

// denseBand tabulates a long map of numbers whose keys count up one by one, which saves
// five sixths of its memory. For any other map it is nil.
func denseBand(entries *mapping) *operator.Band {
	const long = 1024
	keys, values := entries.keys.packed, entries.values.packed
	if len(keys.Dims) != 1 || len(values.Dims) != 1 || len(keys.Values) < long {
		return nil
	}
	for j, key := range keys.Values {
		if !(value{z: key}).isShort() || key != keys.Values[0]+complex(float64(j), 0) {
			return nil
		}
	}
	return &operator.Band{First: []int{int(real(keys.Values[0]))}, Dims: values.Dims, Values: values.Values}
}

package verify

import (
	"math"
	"math/big"
	"math/cmplx"
	"slices"

	"example.com/circ2qasm/backend/sim"
	"example.com/circ2qasm/backend/verify/reference"
	"example.com/circ2qasm/ir/operator"
)

const (
	fewestProbes      = 3
	fewestChainProbes = 6
	mostProbes        = 32
	randomPlaces      = 32 // on each axis, besides its edges and carries
)

// paddingOf returns a test, not for concurrent use, of whether an index of the system register lies
// past the size of some axis. Bits above the register are ignored.
func paddingOf(shape operator.Shape) func(index *big.Int) bool {
	type field struct {
		lowest     uint
		mask, size *big.Int
	}
	var fields []field
	for axis, capacity := range reference.Register(shape) {
		if operator.AxisPadded(shape[axis]) {
			fields = append(fields, field{uint(shape.Lowest(axis)), plus(capacity, -1), shape[axis]})
		}
	}
	var digit big.Int
	return func(index *big.Int) bool {
		return slices.ContainsFunc(fields, func(f field) bool { return digit.And(digit.Rsh(index, f.lowest), f.mask).Cmp(f.size) >= 0 })
	}
}

func plus(x *big.Int, d int64) *big.Int { return new(big.Int).Add(x, big.NewInt(d)) }

// probeOf sums indices that are all in the padding or all outside it.
func (c *checker) probeOf(indices []*big.Int, on bool) probe {
	shape := c.root.Shape
	return probe{c.superposed(indices, shape.Qubits()), paddingOf(shape)(indices[0]), on}
}

// superposed is a unit vector on the given indices, with random phases if there are several.
func (c *checker) superposed(indices []*big.Int, qubits int) *reference.Vector {
	size := new(big.Int).Lsh(big.NewInt(1), uint(qubits))
	v := reference.NewVector(size)
	v.Add(indices[0], 1)
	for _, index := range indices[1:] {
		v.Add(index, cmplx.Rect(1, 2*math.Pi*c.chance.Float64()))
	}
	return reference.NewVector(size).AddScaled(complex(1/v.Norm(), 0), v)
}

// below draws an integer from 0 to limit-1, about evenly.
func (c *checker) below(limit *big.Int) *big.Int {
	bytes := make([]byte, limit.BitLen()/8+8)
	for i := range bytes {
		bytes[i] = byte(c.chance.Uint32())
	}
	x := new(big.Int).SetBytes(bytes)
	return x.Mod(x, limit)
}

// hardPlaces lists places on an axis where adders go wrong. The ends come first, for the wrap-around;
// then, shuffled, a run of ones and of zeros of every length, for the carries, and some at random.
func (c *checker) hardPlaces(size *big.Int) []*big.Int {
	var rest []*big.Int
	for length := range uint(operator.AxisQubits(size)) {
		above := c.below(size)
		zeros := above.SetBit(above.Lsh(above.Rsh(above, length), length), int(length), 1)
		if zeros.Cmp(size) >= 0 {
			zeros.Lsh(big.NewInt(1), length)
		}
		rest = append(rest, zeros, plus(zeros, -1))
	}
	for range randomPlaces {
		rest = append(rest, c.below(size))
	}
	c.chance.Shuffle(len(rest), func(i, k int) { rest[i], rest[k] = rest[k], rest[i] })
	half := new(big.Int).Lsh(big.NewInt(1), uint(operator.AxisQubits(size)-1))
	places := append([]*big.Int{plus(size, -1), half, plus(half, -1), c.below(size), c.below(size), big.NewInt(1), plus(size, -2), big.NewInt(0)}, rest...)
	return slices.DeleteFunc(places, func(x *big.Int) bool { return x.Sign() < 0 || x.Cmp(size) >= 0 })
}

// hardIndices puts the hard places of all axes side by side. padding has the same with one axis past its end.
func (c *checker) hardIndices() (inside, padding []*big.Int) {
	shape, register := c.root.Shape, reference.Register(c.root.Shape)
	places, count := make([][]*big.Int, len(shape)), 0
	for axis, size := range shape {
		places[axis] = c.hardPlaces(size)
		count = max(count, len(places[axis]))
	}
	join := func(i, except int, place *big.Int) *big.Int {
		index := new(big.Int)
		for axis, size := range shape {
			digit := places[axis][i%len(places[axis])]
			if axis == except {
				digit = place
			}
			index.Or(index.Lsh(index, uint(operator.AxisQubits(size))), digit)
		}
		return index
	}
	for i := range count {
		inside = append(inside, join(i, -1, nil))
	}
	for i := range randomPlaces {
		for axis, size := range shape {
			if room := new(big.Int).Sub(register[axis], size); room.Sign() > 0 {
				past := []*big.Int{new(big.Int), plus(room, -1), c.below(room)}[min(i, 2)]
				padding = append(padding, join(i, axis, past.Add(past, size)))
			}
		}
	}
	return inside, padding
}

// edgeProbes deals the hard indices into probes, as many as the work of so many basis states allows.
// On the dense engine further terms in a probe cost nothing; in a matrix product state they cost more than further probes.
func (c *checker) edgeProbes(affordable float64, engine string) []probe {
	inside, padding := c.hardIndices()
	count := int(max(fewestProbes, min(mostProbes, affordable)))
	each := len(inside) + len(padding)
	switch engine {
	case sim.MPS:
		count, each = max(count, fewestChainProbes), 1
	case sim.Sparse:
		each = int(max(1, min(float64(each), affordable/float64(count))))
	}
	deal := func(indices []*big.Int, count int, on bool) (probes []probe) {
		hands := make([][]*big.Int, min(count, len(indices)))
		for i, index := range indices[:min(len(indices), count*each)] {
			hands[i%count] = append(hands[i%count], index)
		}
		for _, hand := range hands {
			probes = append(probes, c.probeOf(hand, on))
		}
		return probes
	}
	const minorShare = 4
	minor := max(1, count/minorShare)
	probes := append(deal(inside, count, true), deal(padding, minor, true)...)
	if c.manifest.Control != nil {
		probes = append(probes, deal(inside, minor, false)...)
	}
	return probes
}

// randomProbes has a random vector for each value of the control, and one on the padding.
func (c *checker) randomProbes() []probe {
	shape, register := c.root.Shape, reference.Register(c.root.Shape)
	var probes []probe
	for _, on := range c.controlValues() {
		probes = append(probes, probe{reference.Random(c.chance, int(shape.Size().Int64())).Resized(shape, register), false, on})
	}
	if shape.Padded() {
		v := reference.Random(c.chance, 1<<shape.Qubits())
		v.AddScaled(-1, v.Resized(register, shape).Resized(shape, register))
		probes = append(probes, probe{reference.NewVector(register.Size()).AddScaled(complex(1/v.Norm(), 0), v), true, true})
	}
	return probes
}

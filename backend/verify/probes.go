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
	fewestChainProbes = 7
	mostProbes        = 32
	minorShare        = 4 // the padding, and the control at 0, get one probe for so many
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

// probeOf sums indices that are all in the padding or all outside it.
func (c *checker) probeOf(indices []*big.Int, on bool) probe {
	shape := c.root.Shape
	return probe{c.superposed(indices, shape.Qubits()), paddingOf(shape)(indices[0]), on, len(indices)}
}

// superposed is a unit vector on the given indices, with random phases if there are several.
func (c *checker) superposed(indices []*big.Int, qubits int) *reference.Vector {
	size := power(qubits)
	v := reference.NewVector(size)
	v.Add(indices[0], 1)
	for _, index := range indices[1:] {
		v.Add(index, cmplx.Rect(1, 2*math.Pi*c.chance.Float64()))
	}
	return reference.NewVector(size).AddScaled(complex(1/v.Norm(), 0), v)
}

// edgeProbes deals the hard indices into probes, as many as the work of so many basis states allows.
// On the dense engine further terms in a probe cost nothing; in a matrix product state they cost more than further probes.
func (c *checker) edgeProbes(affordable float64, engine string) []probe {
	inside, padding := c.hard.inside, c.hard.padding
	count := int(max(fewestProbes, min(mostProbes, affordable)))
	each := len(inside) + len(padding)
	switch engine {
	case sim.MPS:
		count, each = max(count, fewestChainProbes), 1
	case sim.Dense:
		count = int(max(1, min(mostProbes, affordable)))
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
	minor := max(1, count/minorShare)
	probes := append(deal(inside, count, true), deal(padding, minor, true)...)
	if c.manifest.Control != nil {
		probes = append(probes, slices.Concat(deal(inside, minor, false), deal(padding, minor, false))...)
	}
	return probes
}

// randomProbes has a random vector for each value of the control, and one on the padding.
func (c *checker) randomProbes() []probe {
	shape, register := c.root.Shape, reference.Register(c.root.Shape)
	var probes []probe
	for _, on := range c.controlValues() {
		probes = append(probes, probe{reference.Random(c.chance, int(shape.Size().Int64())).Resized(shape, register), false, on, 0})
	}
	if shape.Padded() {
		v := reference.Random(c.chance, 1<<shape.Qubits())
		v.AddScaled(-1, v.Resized(register, shape).Resized(shape, register))
		probes = append(probes, probe{reference.NewVector(register.Size()).AddScaled(complex(1/v.Norm(), 0), v), true, true, 0})
	}
	return probes
}

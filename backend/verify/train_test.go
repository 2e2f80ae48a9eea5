package verify

import (
	"math"
	"slices"
	"testing"

	"example.com/circ2qasm/ir"
	"example.com/circ2qasm/ir/operator"
)

// onOnes makes an operator's trial that of the state A * ones(). prepare makes ones() over its norm.
func onOnes(c *trial, prepare ...ir.Gate) *trial {
	shape := c.job.Root.Info().Shape
	common := operator.Common{Shape: shape, State: true}
	size, _ := shape.Size().Float64()
	c.job.Root = &operator.Product{Common: common, Left: c.job.Root, Right: &operator.Wave{Common: common, Number: operator.NewShape(0)}}
	c.Manifest.Kind, c.Manifest.Norm, c.Manifest.Alpha = ir.KindState, nil, c.Manifest.Alpha*math.Sqrt(size)
	c.Gates = slices.Concat(prepare, c.Gates)
	return c
}

func hadamards(count int) (gates []ir.Gate) {
	for q := range count {
		gates = append(gates, ir.NewGate(ir.H, q))
	}
	return gates
}

func TestStatesWithNoListAreHeldToEveryPromise(t *testing.T) {
	const width, top = 40, 39
	flat := func() *trial { return onOnes(blend(width, 1), hadamards(width)...) }
	padded := func() *trial {
		// The top two bits are 00, 01 or 10 alike.
		third := []ir.Gate{ir.NewRotation(ir.RY, 2*math.Acos(math.Sqrt(1.0/3))/math.Pi, top), ir.NewGate(ir.CH, top, top-1), ir.NewGate(ir.CX, top-1, top)}
		return onOnes(paddedIdentity(width), append(hadamards(width-2), third...)...)
	}
	for _, c := range []*trial{flat(), padded(), controlled(flat())} {
		if report, err := c.check(t.Context()); err != nil || !report.OK || report.Coverage != Whole || report.Error > 1e-10 {
			t.Errorf("got %+v, %v", report, err)
		}
	}
	for _, c := range []struct {
		*trial
		words string
		gate  ir.Gate
	}{
		{flat(), "the spec allows", ir.NewRotation(ir.RZ, 1e-7, 17)},
		{flat(), "work qubits", ir.NewRotation(ir.CRY, 1e-9, 3, width+5)},
		{padded(), "padding must stay empty", ir.NewRotation(ir.CRY, 1e-5, top, top-1)},
		{controlled(padded()), "control at 0", ir.NewRotation(ir.RX, 1e-7, 17)},
	} {
		c.put(c.gate)
		assertFault(t, c.trial, c.words)
	}
}

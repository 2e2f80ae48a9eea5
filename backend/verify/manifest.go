package verify

import (
	"math"
	"slices"

	"example.com/circ2qasm/ir"
	"example.com/circ2qasm/ir/operator"
)

// checkLayout finds the faults of a manifest that leave no way to simulate the program.
func (c *checker) checkLayout() {
	m, kind := c.manifest, ir.KindOperator
	if c.root.State {
		kind = ir.KindState
	}
	if m.Kind != kind {
		c.faultf("the manifest's kind is %q, but the spec's is %q", m.Kind, kind)
	}
	switch shape, width := operator.Shape(m.Shape), c.root.Shape.Qubits(); {
	case slices.Contains(shape, nil):
		c.faultf("the manifest's shape has an axis with no size")
	case !shape.Equal(c.root.Shape):
		c.faultf("the manifest's shape is %v, but the spec's is %v", shape, c.root.Shape)
	case len(m.SystemIn) != width || len(m.SystemOut) != width:
		c.faultf("the shape takes %d qubits, but system_in lists %d and system_out %d", width, len(m.SystemIn), len(m.SystemOut))
	}
	if !(m.Alpha > 0) || math.IsInf(m.Alpha, 0) {
		c.faultf("alpha is %g, which is not a positive number", m.Alpha)
	}
	if math.IsNaN(m.GlobalPhase) || math.IsInf(m.GlobalPhase, 0) {
		c.faultf("global_phase is %g, which is not an angle", m.GlobalPhase)
	}
	c.checkPartition()
}

// checkPartition checks that each qubit in use has exactly one role.
func (c *checker) checkPartition() {
	m := c.manifest
	all := slices.Concat(c.withControl(m.SystemOut), m.Flags, m.Work)
	listed := map[int]bool{}
	for _, q := range all {
		switch {
		case q < 0 || q >= c.program.Qubits:
			c.faultf("the manifest lists qubit %d, but the program has only %d qubits", q, c.program.Qubits)
			return
		case listed[q]:
			c.faultf("the manifest gives qubit %d two roles among system_out, control, flags and work", q)
			return
		}
		listed[q] = true
	}
	inputs := append(c.inputs(), m.FlagsIn...)
	slices.Sort(inputs)
	if count := len(inputs); len(slices.Compact(inputs)) < count || slices.ContainsFunc(inputs, func(q int) bool { return !listed[q] }) {
		c.faultf("system_in and the control are not distinct qubits among those that the manifest lists")
	}
	if m.ControlIn != nil && m.Control == nil || m.FlagsIn != nil && len(m.FlagsIn) != len(m.Flags) {
		c.faultf("control_in and flags_in do not match control and flags")
	}
	// A program of many gates is quicker to scan against a table.
	roles := make([]bool, slices.Max(append(all, 0))+1)
	for _, q := range all {
		roles[q] = true
	}
	stray := func(q int) bool { return q < 0 || q >= len(roles) || !roles[q] }
	for i, g := range c.program.Gates {
		if slices.ContainsFunc(g.Q[:g.Arity()], func(q int32) bool { return stray(int(q)) }) ||
			slices.ContainsFunc(c.program.Controls[i], func(control ir.Control) bool { return stray(control.Qubit) }) {
			c.faultf("gate %d (%v) uses a qubit that is not in the manifest's system_out, control, flags or work", i+1, g)
			return
		}
	}
}

// withControl returns a copy of a register, with the control qubit on top if there is one.
func (c *checker) withControl(register []int) []int {
	if c.manifest.Control == nil {
		return slices.Clone(register)
	}
	return append(slices.Clone(register), *c.manifest.Control)
}

// inputs lists where the system starts, with the control on top if there is one.
func (c *checker) inputs() []int {
	m := c.manifest
	if m.Control == nil || m.ControlIn == nil {
		return c.withControl(m.SystemIn)
	}
	return append(slices.Clone(m.SystemIn), *m.ControlIn)
}

// plain reports whether the target keeps qubits in place.
func plain(m *ir.Manifest) bool {
	return slices.Contains([]string{"portable", "readable", "ionq", "ionq-native", "braket", "braket-verbatim"}, m.Target)
}

// checkClaims checks what the manifest says that needs no simulation.
func (c *checker) checkClaims() {
	m := c.manifest
	if listed := len(c.withControl(m.SystemOut)) + len(m.Flags) + len(m.Work); listed != m.Qubits {
		c.faultf("the manifest says that %d qubits are used, but lists %d", m.Qubits, listed)
	}
	if plain(m) && !slices.Equal(c.inputs(), c.withControl(m.SystemOut)) {
		c.faultf("system_in and system_out differ, which they may only on a device")
	}
	if !(m.ErrorBound >= 0) {
		c.faultf("error_bound is %g, which is not a distance", m.ErrorBound)
	}
	if m.SuccessProbability.Value != nil && !c.root.State {
		c.faultf("the manifest has a success_probability, which only a state can have")
	}
	if _, evolves := c.job.Root.(*operator.Evolve); evolves && m.Alpha > (1+2*c.job.Within)*(1+ir.Rounding(0)) {
		c.faultf("alpha is %.12g, but that of an evolve must be at most 1 + 2*within = %.12g", m.Alpha, 1+2*c.job.Within)
	}
	// A gate under `ctrl @` has no count of its own, and a manifest written by hand may give none.
	if len(c.program.Controls) == 0 && m.Counts != (ir.Counts{}) {
		if found := count(c.program); found != m.Counts {
			c.faultf("the text has %d two-qubit gates, %d one-qubit gates and depth %d, but the manifest's counts say %d, %d and %d",
				found.TwoQubit, found.OneQubit, found.Depth, m.Counts.TwoQubit, m.Counts.OneQubit, m.Counts.Depth)
		}
	}
	c.checkMeasures()
}

func count(p *ir.Program) ir.Counts {
	var counter ir.Counter
	for _, g := range p.Gates {
		counter.Put(g)
	}
	return counter.Counts
}

// checkMeasures lets a state measure nothing, since it may have been compiled so.
func (c *checker) checkMeasures() {
	measures := slices.Clone(c.program.Measures)
	if len(measures) == 0 {
		return
	}
	if !c.root.State {
		c.faultf("the program measures, which an operator's must not")
		return
	}
	var promised []ir.Measure
	for bit, q := range slices.Concat(c.manifest.SystemOut, c.manifest.Flags) {
		promised = append(promised, ir.Measure{Qubit: q, Bit: bit})
	}
	if slices.SortFunc(measures, func(a, b ir.Measure) int { return a.Bit - b.Bit }); !slices.Equal(measures, promised) {
		c.faultf("a state's program must end by measuring system_out, then flags, into c[0], c[1], ..., and this one does not")
	}
}

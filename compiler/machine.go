package compiler

import (
	"fmt"
	"math/big"

	"example.com/circ2qasm/backend/report"
	"example.com/circ2qasm/ir/target"
)

// drowned is the estimated fidelity below which a warning is due.
const drowned = 1.0 / 3

// machineOutlook returns the estimated fidelity of so many gates on a target's machine, if it has one,
// and what stands in the way of running them there.
func machineOutlook(dialect *target.Target, m *Manifest, twoQubit, oneQubit *big.Int) (fidelity *float64, warnings []string) {
	if dialect.Machine == nil {
		return nil, nil
	}
	two, _ := twoQubit.Float64()
	one, _ := oneQubit.Float64()
	estimate := dialect.Machine.Noise.Typical(two, one, float64(len(m.SystemOut)+len(m.Flags)))
	if estimate < drowned {
		warnings = append(warnings, noiseWarning(dialect.Machine.Name, estimate))
	}
	if gates := new(big.Int).Add(twoQubit, oneQubit); gates.Cmp(big.NewInt(dialect.MaxGates)) > 0 {
		warnings = append(warnings, fmt.Sprintf("the provider may refuse %s gates: its limit is reported to be %d", report.Count(gates), dialect.MaxGates))
	}
	return &estimate, warnings
}

func noiseWarning(machine string, fidelity float64) string {
	return fmt.Sprintf("noise would drown the result on %s: the chance of a run without a fault is about %.2g; try a smaller size or a larger within", machine, fidelity)
}

// assess adds what the target's machine and provider would make of the finished program.
func (p *Program) assess(dialect *target.Target) {
	if dialect.Machine == nil {
		return
	}
	counts := p.Manifest.Counts
	fidelity, warnings := machineOutlook(dialect, &p.Manifest, big.NewInt(counts.TwoQubit), big.NewInt(counts.OneQubit))
	p.EstimatedFidelity, p.Warnings = fidelity, append(p.Warnings, warnings...)
	if dialect.MaxBytes > 0 && p.body.size > dialect.MaxBytes {
		p.Warnings = append(p.Warnings, fmt.Sprintf("the provider may refuse %d bytes: its limit is reported to be %d", p.body.size, dialect.MaxBytes))
	}
}

// onMachine turns bounds on portable gates into bounds on those of a target with a machine.
// A native qubit has two pulses before each zz and four at its end, and an idle one has a gate for Braket.
func onMachine(c report.Counts, dialect *target.Target, qubits int) report.Counts {
	affine := func(factor int64, x *big.Int, constant int) *big.Int {
		product := new(big.Int).Mul(big.NewInt(factor), x)
		return product.Add(product, big.NewInt(int64(constant)))
	}
	switch {
	case dialect.Native:
		c.OneQubit, c.Depth = affine(4, c.TwoQubit, 4*qubits), affine(3, c.Depth, 4)
	case dialect.Syntax == target.Amazon:
		c.OneQubit = affine(1, c.OneQubit, qubits)
	}
	return c
}

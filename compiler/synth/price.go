package synth

import (
	"math"
	"math/big"
	"math/cmplx"
	"slices"

	"example.com/circ2qasm/internal/numeric"
	"example.com/circ2qasm/ir"
	"example.com/circ2qasm/stdlib"
)

// countsT reports whether circuits are priced in T gates, and not in two-qubit ones.
func (p *planner) countsT() bool { return p.opts.Optimize == "t" }

// price is what the planner spends least of, per success.
func (p *planner) price(op ir.Op) *big.Int {
	if !p.countsT() {
		return p.costs.Of(op).TwoQubit
	}
	r := p.resources.Of(op)
	return p.opts.TotalT(&r.T, &r.Toffoli, &r.Rotations)
}

func (p *planner) unit() string {
	if p.countsT() {
		return "T gates"
	}
	return "two-qubit gates"
}

// worthReading reports whether a table of so many entries may take fewer T gates if its angles are read from memory.
func (p *planner) worthReading(entries int) bool { return p.countsT() && entries >= 1<<7 }

// widthsOf lists a table of angles, and the forms of it that take fewer qubits if those count.
func (p *planner) widthsOf(table *stdlib.Angles) []*stdlib.Angles {
	list := []*stdlib.Angles{table}
	for swapped := table.Swapped - 1; p.narrow() && swapped >= 0; swapped-- {
		list = append(list, table.WithSwapped(swapped))
	}
	return list
}

// eigenvalueTables lists the encodings of the circulant with these eigenvalues.
func (p *planner) eigenvalueTables(f transforms, values []complex128, tol float64) []*encoding {
	list, scale := f.diagonal(values, tol), numeric.NormMax(values)
	if !p.worthReading(len(values)) || scale == 0 {
		return list
	}
	f, turned := f.banded(tol / scale / 4)
	each := func(angle func(complex128) float64) func() []float64 {
		return func() []float64 {
			angles := make([]float64, len(values))
			for k, v := range values {
				angles[k] = angle(v)
			}
			return inCode(f, angles)
		}
	}
	turn := func(amplitude float64) float64 { return 2 * math.Acos(max(-1, min(1, amplitude/scale))) / math.Pi }
	turns, phases := each(func(v complex128) float64 { return turn(cmplx.Abs(v)) }), each(ir.Arg)
	if sameModulus(values) {
		turns = nil
	} else if !slices.ContainsFunc(values, func(v complex128) bool { return math.Abs(imag(v)) > roundingNoise*scale }) {
		turns, phases = each(func(v complex128) float64 { return turn(real(v)) }), nil
	}
	index := stdlib.IndexBits(len(values))
	for _, table := range p.widthsOf(stdlib.NewAngles(index, turns, phases, justUnder*(tol/scale-turned))) {
		op := f.around(table.Qubits()-index, func(b *ir.Builder, flags []int) { b.Call(table, f.wires(), flags) })
		list = append(list, newEncoding(op, f.shape.Qubits(), scale, scale*(table.Error()+turned)).
			named("fourier", "a Fourier transform around "+count(len(values), "eigenvalue")+", read from memory"))
	}
	return list
}

// readFromMemory is balanced, with the angles of its preparation and its phases looked up.
func (c *combination) readFromMemory() *encoding {
	alpha := numeric.Norm1(c.weights)
	share := c.tol / (3 * alpha)
	prepare, err := stdlib.PrepareByLookUp(rootsOfModuli(c.weights), share)
	form, err := shiftForm{prepare, stdlib.Phases(0, make([]float64, c.bits)), c.shift}, 2*err
	if slices.ContainsFunc(c.weights, func(w complex128) bool { return numeric.Sign(w) != 1 }) {
		phases := stdlib.NewAngles(c.bits, nil, stdlib.PhasesOf(c.weights), share)
		form.phases, err = phases, err+phases.Error()
	}
	return c.encoding(form.op(0), alpha, alpha*err, ", read from memory")
}

package compiler

import "example.com/circ2qasm/ir"

// compact renumbers a program on physical qubits so that it has only those that it names, in their order.
func compact(p *ir.Program) {
	named := make([]bool, p.Qubits)
	eachQubit(p, func(q int) int {
		named[q] = true
		return q
	})
	m := p.Manifest
	if m != nil {
		for _, q := range m.Named() {
			named[q] = true
		}
	}
	numbers := make([]int, p.Qubits)
	p.Qubits = 0
	for q := range numbers {
		if numbers[q] = p.Qubits; named[q] {
			p.Qubits++
		}
	}
	eachQubit(p, func(q int) int { return numbers[q] })
	if m != nil {
		p.Manifest = new(m.Renumbered(numbers, numbers))
	}
}

// eachQubit replaces every qubit of the program's gates and measurements.
func eachQubit(p *ir.Program, replace func(int) int) {
	for i := range p.Gates {
		g := &p.Gates[i]
		for k, q := range g.Q[:g.Arity()] {
			g.Q[k] = int32(replace(int(q)))
		}
	}
	for _, controls := range p.Controls {
		for k := range controls {
			controls[k].Qubit = replace(controls[k].Qubit)
		}
	}
	for i := range p.Measures {
		p.Measures[i].Qubit = replace(p.Measures[i].Qubit)
	}
}

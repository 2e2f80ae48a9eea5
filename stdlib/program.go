package stdlib

import "example.com/circ2qasm/ir"

// Program is the user's own circuit as an op.
type Program struct{ *ir.Program }

// Name implements ir.Op.
func (Program) Name() string { return "user_circuit" }

// Qubits implements ir.Op.
func (p Program) Qubits() int { return p.Program.Qubits }

// Expand implements ir.Op.
func (p Program) Expand(b *ir.Builder) {
	for i, g := range p.Gates {
		b.When(p.Controls[i], func() { b.Add(g) })
	}
}

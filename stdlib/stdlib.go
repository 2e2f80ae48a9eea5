// Package stdlib holds the big ops that circuits are made of: arithmetic, Fourier transforms,
// reflections and the frames of the signal-processing methods. Package dense holds those made from tables.
//
// Registers are little-endian, angles are in units of pi, and a block encoding has its system
// qubits first and its flags after them.
//
// It is not offered to outside programs; use package compiler.
package stdlib

import "example.com/circ2qasm/ir"

// Registers hands out consecutive wires, starting from 0.
type Registers struct{ next int }

// Take returns the next count wires.
func (r *Registers) Take(count int) []int {
	r.next += count
	return ir.Span(r.next-count, count)
}

// One returns the next wire.
func (r *Registers) One() int { return r.Take(1)[0] }

// on is the condition that a wire is 1.
func on(wire int) []ir.Control { return []ir.Control{{Qubit: wire}} }

// rotateFromZero takes target from 0 to ry(angle)|0> where control is 1, in one cz, and is the identity where it is 0.
func rotateFromZero(b *ir.Builder, angle float64, control, target int) {
	if angle != 0 {
		b.Around(func() { b.Rotate(ir.RY, -angle/2, target) }, func() { b.Gate(ir.CZ, control, target) })
	}
}

// Package dense makes ops from tables: multiplexed rotations, diagonals, states, unitaries,
// and block encodings of diagonal and block-diagonal matrices.
//
// Angles are in units of pi. The index of a table is on the first qubits, lowest bit first,
// and a target or flag comes last. Tables have a power-of-two length and are never changed;
// an op may keep one, so the caller must not change it either.
//
// It is not offered to outside programs; use package compiler.
package dense

import (
	"math/bits"
	"slices"
	"sync"

	"example.com/circ2qasm/ir"
)

// smallTable is the most entries for which an op is built just to learn its exact cost.
const smallTable = 1 << 10

// A script is a circuit under construction, which knows how many cx it has so far.
type script struct {
	steps []func(*ir.Builder)
	cx    int
}

func (s *script) add(cx int, step func(*ir.Builder)) {
	s.steps = append(s.steps, step)
	s.cx += cx
}

// gate appends a one-qubit gate, or a controlled Pauli.
func (s *script) gate(kind ir.Kind, wires ...int) {
	g := ir.NewGate(kind, wires...)
	s.add(len(wires)-1, func(b *ir.Builder) { b.Add(g) })
}

func (s *script) rotate(kind ir.Kind, angle float64, wires ...int) {
	s.add(0, func(b *ir.Builder) { b.Rotate(kind, angle, wires...) })
}

func (s *script) unitary(m ir.Matrix, wire int) {
	s.add(0, func(b *ir.Builder) { b.Unitary(m, wire) })
}

func (s *script) walk(w *walk, controls []int, target int) {
	if len(w.masks) > 0 {
		s.add(w.links, func(b *ir.Builder) { b.Call(w, controls, []int{target}) })
	}
}

func (s *script) then(next *script) { s.add(next.cx, next.write) }

func (s *script) undo(next *script) {
	s.add(next.cx, func(b *ir.Builder) { b.Inverse(func() { next.write(b) }) })
}

func (s *script) write(b *ir.Builder) {
	for _, step := range s.steps {
		step(b)
	}
}

// lazy is an op that builds its script when that is first needed.
type lazy struct {
	name    string
	qubits  int
	script  func() *script
	outline func(*ir.Builder) // nil where the script is cheap enough to be its own outline
}

func newLazy(name string, qubits, entries int, build func() *script, outline func(*ir.Builder)) *lazy {
	if entries <= smallTable {
		outline = nil
	}
	return &lazy{name, qubits, sync.OnceValue(build), outline}
}

func (l *lazy) Name() string         { return l.name }
func (l *lazy) Qubits() int          { return l.qubits }
func (l *lazy) Expand(b *ir.Builder) { l.script().write(b) }

func (l *lazy) Outline(b *ir.Builder) {
	if l.outline == nil {
		l.Expand(b)
	} else {
		l.outline(b)
	}
}

// foretold is a lazy op on two or more qubits whose count of cx is all but certain.
type foretold struct {
	*lazy
	cx int
}

func (f *foretold) Forecast(b *ir.Builder) {
	b.RepeatGates(f.cx, ir.NewGate(ir.CZ, 0, 1), ir.NewRotation(ir.RY, 0.1, 0), ir.NewRotation(ir.RZ, 0.1, 0))
}

// qubitsOf is the number of qubits that index a table of this length.
func qubitsOf(length int) int { return bits.Len(uint(length)) - 1 }

// spread makes room in k for a 0 at the given bit.
func spread(k, bit int) int { return k>>bit<<(bit+1) | k&(1<<bit-1) }

func without(wires []int, place int) []int { return slices.Concat(wires[:place], wires[place+1:]) }

func mapped[T, U any](values []T, f func(T) U) []U {
	result := make([]U, len(values))
	for i, v := range values {
		result[i] = f(v)
	}
	return result
}

func times(z complex128, factor float64) complex128 {
	return complex(real(z)*factor, imag(z)*factor)
}

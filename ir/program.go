package ir

import "slices"

// Program is a flat circuit, as read from text: no definitions or loops are left, and all
// measurements come last. Qubits are numbered through the registers in order of declaration.
type Program struct {
	Qubits int
	// Physical qubits are those of a device, and need no declaration.
	Physical bool

	// Expanded says that some gates do not stand in the text, but came from a definition.
	Expanded bool

	Gates []Gate
	// Controls holds what `ctrl @` and `negctrl @` add to a gate, by its place in Gates.
	Controls map[int][]Control

	Bits     int
	Measures []Measure

	Manifest *Manifest // nil if the text has none
}

// Adopt sets the manifest. A device's idle qubits stand nowhere in the text, so it may add some.
func (p *Program) Adopt(m *Manifest) {
	if p.Manifest = m; p.Physical {
		p.Qubits = max(p.Qubits, 1+slices.Max(m.Named()))
	}
}

// Control makes a gate or an op act only when a qubit is 1, or only when it is 0.
type Control struct {
	Qubit  int
	OnZero bool
}

// Measure reads a qubit into a classical bit.
type Measure struct {
	Qubit, Bit int
}

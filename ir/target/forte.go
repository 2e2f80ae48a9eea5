package target

// Machine is a computer whose qubits are all alike, and all coupled.
type Machine struct {
	Name   string
	Qubits int
	Noise  Noise
}

// Forte has the errors that Amazon Braket's example data give for Forte Enterprise 1.
var Forte = &Machine{Name: "IonQ Forte", Qubits: 36, Noise: Noise{TwoQubit: 0.0075, OneQubit: 0.0001, Readout: 0.0045}}

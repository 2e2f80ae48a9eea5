package ir

import "math"

// Row is all that is known about a kind of gate.
type Row struct {
	Name     string
	Qubits   int
	HasAngle bool
	Standard bool // OpenQASM 3 knows it, built in or from stdgates.inc

	// Matrix, where set, acts on the gate's last qubit when all its other qubits are 1.
	Matrix func(angle float64) Matrix
	// Decompose gives the same unitary, global phase included, in one-qubit gates and cx,
	// on qubits 0, 1, 2. It is set for all wider gates but cx, and for gpi and gpi2.
	Decompose func(angle float64) []Gate
}

// Row returns the kind's row of the gate table.
func (k Kind) Row() *Row { return &table[k] }

func (k Kind) String() string { return table[k].Name }

var table = [NumKinds]Row{
	GPhase: {Name: "gphase", HasAngle: true, Standard: true},
	X:      {Name: "x", Qubits: 1, Standard: true, Matrix: pauliX},
	Y:      {Name: "y", Qubits: 1, Standard: true, Matrix: pauliY},
	Z:      {Name: "z", Qubits: 1, Standard: true, Matrix: fixedPhase(1)},
	H:      {Name: "h", Qubits: 1, Standard: true, Matrix: hadamard},
	S:      {Name: "s", Qubits: 1, Standard: true, Matrix: fixedPhase(0.5)},
	Sdg:    {Name: "sdg", Qubits: 1, Standard: true, Matrix: fixedPhase(-0.5)},
	T:      {Name: "t", Qubits: 1, Standard: true, Matrix: fixedPhase(0.25)},
	Tdg:    {Name: "tdg", Qubits: 1, Standard: true, Matrix: fixedPhase(-0.25)},
	SX:     {Name: "sx", Qubits: 1, Standard: true, Matrix: rootX(0.5 + 0.5i)},
	SXdg:   {Name: "sxdg", Qubits: 1, Matrix: rootX(0.5 - 0.5i)},
	RX:     {Name: "rx", Qubits: 1, HasAngle: true, Standard: true, Matrix: rotateX},
	RY:     {Name: "ry", Qubits: 1, HasAngle: true, Standard: true, Matrix: rotateY},
	RZ:     {Name: "rz", Qubits: 1, HasAngle: true, Standard: true, Matrix: rotateZ},
	P:      {Name: "p", Qubits: 1, HasAngle: true, Standard: true, Matrix: phaseShift},
	CX:     {Name: "cx", Qubits: 2, Standard: true, Matrix: pauliX},
	CY:     {Name: "cy", Qubits: 2, Standard: true, Matrix: pauliY, Decompose: decomposeCY},
	CZ:     {Name: "cz", Qubits: 2, Standard: true, Matrix: fixedPhase(1), Decompose: decomposeCZ},
	CH:     {Name: "ch", Qubits: 2, Standard: true, Matrix: hadamard, Decompose: decomposeCH},
	CP:     {Name: "cp", Qubits: 2, HasAngle: true, Standard: true, Matrix: phaseShift, Decompose: decomposeCP},
	CRX:    {Name: "crx", Qubits: 2, HasAngle: true, Standard: true, Matrix: rotateX, Decompose: decomposeCRX},
	CRY:    {Name: "cry", Qubits: 2, HasAngle: true, Standard: true, Matrix: rotateY, Decompose: decomposeCRY},
	CRZ:    {Name: "crz", Qubits: 2, HasAngle: true, Standard: true, Matrix: rotateZ, Decompose: decomposeCRZ},
	Swap:   {Name: "swap", Qubits: 2, Standard: true, Decompose: decomposeSwap},
	CCX:    {Name: "ccx", Qubits: 3, Standard: true, Matrix: pauliX, Decompose: decomposeCCX},
	CSwap:  {Name: "cswap", Qubits: 3, Standard: true, Decompose: decomposeCSwap},
	RCCX:   {Name: "rtof", Qubits: 3, Decompose: decomposeRCCX},
	ECR:    {Name: "ecr", Qubits: 2, Decompose: decomposeECR},
	RZZ:    {Name: "rzz", Qubits: 2, HasAngle: true, Decompose: decomposeRZZ},
	GPI:    {Name: "gpi", Qubits: 1, HasAngle: true, Matrix: halfTurnAbout, Decompose: decomposeGPI},
	GPI2:   {Name: "gpi2", Qubits: 1, HasAngle: true, Matrix: quarterTurnAbout, Decompose: decomposeGPI2},
}

func pauliX(float64) Matrix { return Matrix{0, 1, 1, 0} }
func pauliY(float64) Matrix { return Matrix{0, -1i, 1i, 0} }

func hadamard(float64) Matrix {
	const r = 1 / math.Sqrt2
	return Matrix{r, r, r, -r}
}

func rootX(diagonal complex128) func(float64) Matrix {
	return func(float64) Matrix { return Matrix{diagonal, 1 - diagonal, 1 - diagonal, diagonal} }
}

func phaseShift(angle float64) Matrix { return Matrix{1, 0, 0, Phase(angle)} }

func fixedPhase(angle float64) func(float64) Matrix {
	return func(float64) Matrix { return phaseShift(angle) }
}

func rotateX(angle float64) Matrix {
	half := Phase(angle / 2)
	cos, sin := complex(real(half), 0), complex(0, -imag(half))
	return Matrix{cos, sin, sin, cos}
}

func rotateY(angle float64) Matrix {
	half := Phase(angle / 2)
	cos, sin := complex(real(half), 0), complex(imag(half), 0)
	return Matrix{cos, -sin, sin, cos}
}

func rotateZ(angle float64) Matrix {
	half := Phase(angle / 2)
	return Matrix{complex(real(half), -imag(half)), 0, 0, half}
}

func halfTurnAbout(axis float64) Matrix { return Matrix{0, Phase(-axis), Phase(axis), 0} }

func quarterTurnAbout(axis float64) Matrix {
	const r = 1 / math.Sqrt2
	return Matrix{r, -1i * r * Phase(-axis), -1i * r * Phase(axis), r}
}

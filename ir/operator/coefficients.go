package operator

import (
	"math/big"

	"example.com/circ2qasm/ir"
)

// Coefficients gives a number to each offset of a structured matrix. An offset has one
// integer for each axis, and +1 is just above the main diagonal.
type Coefficients interface {
	coefficients()
}

// Band tabulates a box of offsets: Values is row-major over Dims, and its entry j has offset First+j.
type Band struct {
	First, Dims []int
	Values      []complex128
}

// Diagonals lists a few offsets, which may be as large as the axes. Repeated ones add up.
type Diagonals struct {
	Offsets [][]*big.Int
	Values  []complex128
}

// Geometric is Ratio^j at each offset j in 0..n-1 of one axis, or Ratio^min(j, n-j) if Symmetric.
type Geometric struct {
	Ratio     complex128
	Symmetric bool
}

// Window is 1 at each offset from First to Last, both included, of one axis.
type Window struct {
	First, Last *big.Int
}

// Oracle gives offset j the probability that Program, run from all 0, reads j on its lowest qubits.
// There j is laid out as a system index, and every axis is a power of two. Further qubits are garbage.
type Oracle struct {
	File    string
	Program *ir.Program
}

func (*Band) coefficients()      {}
func (*Diagonals) coefficients() {}
func (*Geometric) coefficients() {}
func (*Window) coefficients()    {}
func (*Oracle) coefficients()    {}

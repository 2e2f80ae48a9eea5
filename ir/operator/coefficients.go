package operator

import "math/big"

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

func (*Band) coefficients()      {}
func (*Diagonals) coefficients() {}

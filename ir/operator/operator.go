// Package operator is what the user asked for: a literal tree of operators and states,
// with positions and no algorithms. Nodes are immutable pointers, and may be shared.
//
// It is not offered to outside programs; use package compiler.
package operator

import "example.com/circ2qasm/internal/diag"

// DefaultWithin is the relative error allowed where a spec names none.
const DefaultWithin = 1e-8

// Job is an evaluated spec.
type Job struct {
	Root      Node
	Within    float64
	WithinPos diag.Pos // the root's position where the spec has no `within`
}

// Node is a square matrix or a vector, indexed row-major over its shape.
type Node interface {
	Info() *Common
}

// Common is what every node has.
type Common struct {
	Pos    diag.Pos
	Shape  Shape
	State  bool   // a vector, not a matrix
	Method Method // what `method=` pinned
}

// Info implements Node.
func (c *Common) Info() *Common { return c }

// Method names a family of constructions.
type Method string

// The values of `method=`.
const (
	Auto    Method = ""
	LCU     Method = "lcu"
	Fourier Method = "fourier"
	QSP     Method = "qsp"
	Taylor  Method = "taylor"
	HHL     Method = "hhl"
)

// Circulant has the coefficient of offset d at [i][(i+d) mod n], on every axis.
// Offsets need not be reduced, and those that coincide add up.
type Circulant struct {
	Common
	Row Coefficients
}

// Toeplitz has the coefficient of offset d at [i][i+d], on every axis. All offsets lie inside the matrix.
type Toeplitz struct {
	Common
	Diagonals Coefficients // a *Band or a *Diagonals
	// Rows and Columns are set for a rectangular matrix, which has one axis of the larger
	// size and is zero from that row and that column on. Otherwise both are 0.
	Rows, Columns int
}

// Hankel has Values[i+k] at [i][k] for i < Rows and k < Columns, and is zero elsewhere.
// It has one axis, of the larger size, and Rows+Columns-1 values.
type Hankel struct {
	Common
	Values        []complex128
	Rows, Columns int
}

// Identity is the identity matrix.
type Identity struct{ Common }

// Scaled is a number times an operator or a state.
type Scaled struct {
	Common
	Factor complex128
	Of     Node
}

// Product is the matrix Left times the operator or state Right.
type Product struct {
	Common
	Left, Right Node
}

// Package operator is what the user asked for: a literal tree of operators and states,
// with positions and no algorithms. Nodes are immutable pointers, and may be shared.
//
// It is not offered to outside programs; use package compiler.
package operator

import (
	"math/big"

	"example.com/circ2qasm/internal/diag"
	"example.com/circ2qasm/ir"
)

// DefaultWithin is the relative error allowed where a spec names none.
const DefaultWithin = 1e-8

// Job is an evaluated spec.
type Job struct {
	Root      Node
	Within    float64
	WithinPos diag.Pos // the root's position where the spec has no `within`
	Warnings  []string // about the files that the spec read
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
	// Ramp, unless nil, multiplies the coefficient of j by exp(i * sum of Ramp[a]*j[a]), with j reduced to 0..n-1.
	Ramp []float64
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

// Block is the sum of kron(V, Blocks[t]), where the circulant V has only a 1, at Offsets[t].
// Its shape is the axes of V and then the shape of the blocks. There is at least one block.
// Offsets need not be reduced, and those that coincide add up.
type Block struct {
	Common
	Offsets [][]*big.Int
	Blocks  []Node
}

// Axes is the number of axes that count blocks.
func (b *Block) Axes() int { return len(b.Offsets[0]) }

// Matrix is a square matrix written out row by row. It has one axis.
type Matrix struct {
	Common
	Values []complex128
}

// Circuit is the unitary of the user's program, which measures nothing. It has one axis, of 2^qubits.
type Circuit struct {
	Common
	File    string
	Program *ir.Program
}

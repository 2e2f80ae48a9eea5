// Package ir is the compiler's common language: gates, folded circuits of ops,
// their adjoints, controlled forms and costs, flat programs, and the manifest.
//
// It is not offered to outside programs; use package compiler.
package ir

import (
	"fmt"
	"math"
	"strings"
)

// Kind names a row of the gate table.
type Kind uint8

// The gates. Controls come first among a gate's qubits.
const (
	GPhase Kind = iota
	X
	Y
	Z
	H
	S
	Sdg
	T
	Tdg
	SX
	SXdg
	RX
	RY
	RZ
	P
	CX
	CY
	CZ
	CH
	CP
	CRX
	CRY
	CRZ
	Swap
	CCX
	CSwap
	RCCX // a Toffoli up to signs, its own inverse; valid only in pairs that see the same three bits

	// The gates that machines have of their own.
	ECR  // (X_0 - Y_0 X_1)/sqrt(2)
	RZZ  // exp(-i angle Z Z/2), which IonQ and Braket call zz
	GPI  // cos(angle) X + sin(angle) Y
	GPI2 // a quarter turn about that axis
	NumKinds
)

// Gate is one application of a row of the gate table. It holds no pointers, so long runs are cheap.
type Gate struct {
	Kind  Kind
	Q     [3]int32
	Angle float64 // in units of pi, so that Clifford and T angles are exact
}

// NewGate returns a gate without an angle.
func NewGate(kind Kind, qubits ...int) Gate { return NewRotation(kind, 0, qubits...) }

// NewRotation returns a gate with an angle in units of pi.
func NewRotation(kind Kind, angle float64, qubits ...int) Gate {
	g := Gate{Kind: kind, Angle: angle}
	for i, q := range qubits {
		g.Q[i] = int32(q)
	}
	return g
}

// Arity is the number of qubits that the gate acts on.
func (g Gate) Arity() int { return table[g.Kind].Qubits }

// Inverse returns the exact inverse, global phase included.
func (g Gate) Inverse() Gate {
	switch g.Kind {
	case S:
		g.Kind = Sdg
	case Sdg:
		g.Kind = S
	case T:
		g.Kind = Tdg
	case Tdg:
		g.Kind = T
	case SX:
		g.Kind = SXdg
	case SXdg:
		g.Kind = SX
	case GPI:
	case GPI2:
		g.Angle -= math.Copysign(1, g.Angle)
	default:
		g.Angle = 0 - g.Angle // unlike negation, leaves 0 without a sign
	}
	return g
}

// On returns the gate with each qubit q replaced by wires[q].
func (g Gate) On(wires []int) Gate {
	for i := range g.Arity() {
		g.Q[i] = int32(wires[g.Q[i]])
	}
	return g
}

func (g Gate) String() string {
	var out strings.Builder
	out.WriteString(g.Kind.String())
	if table[g.Kind].HasAngle {
		fmt.Fprintf(&out, "(%g pi)", g.Angle)
	}
	for _, q := range g.Q[:g.Arity()] {
		fmt.Fprintf(&out, " %d", q)
	}
	return out.String()
}

// Matrix is a one-qubit operator in row-major order.
type Matrix [4]complex128

// Times returns the product m*n, in which n acts first.
func (m Matrix) Times(n Matrix) Matrix {
	return Matrix{m[0]*n[0] + m[1]*n[2], m[0]*n[1] + m[1]*n[3], m[2]*n[0] + m[3]*n[2], m[2]*n[1] + m[3]*n[3]}
}

// Phase returns exp(i*pi*angle), exactly at the multiples of 1/2.
func Phase(angle float64) complex128 {
	quarters := math.Round(2 * angle)
	sin, cos := math.Sincos(math.Pi * (angle - quarters/2))
	switch int(math.Mod(quarters, 4)) & 3 {
	case 1:
		return complex(-sin, cos)
	case 2:
		return complex(-cos, -sin)
	case 3:
		return complex(sin, -cos)
	}
	return complex(cos, sin)
}

package operator

import "math/big"

// The operands of a sum or product have the node's shape or, where nothing is padded,
// another of the same size. Either way they lie alike on the qubits.

// Scaled is a number times an operator or a state.
type Scaled struct {
	Common
	Factor complex128
	Of     Node
}

// Sum adds two or more operators, or states.
type Sum struct {
	Common
	Terms []Node
}

// Product is the matrix Left times the operator or state Right.
type Product struct {
	Common
	Left, Right Node
}

// Power is an operator to a power of 0 or more.
type Power struct {
	Common
	Of       Node
	Exponent *big.Int
}

// Adjoint is the conjugate transpose of an operator.
type Adjoint struct {
	Common
	Of Node
}

// Kron joins two operators, or two states. Left has the outer axes, on the higher qubits.
type Kron struct {
	Common
	Left, Right Node
}

// Evolve is exp(-i * Of * Time). Nothing has checked yet that Of is Hermitian.
type Evolve struct {
	Common
	Of   Node
	Time float64
}

// Exp is the matrix exponential.
type Exp struct {
	Common
	Of Node
}

// Inverse is the inverse of A = Of. An option that was not given is 0, and Cutoff excludes Regularize.
type Inverse struct {
	Common
	Of         Node
	Kappa      float64 // the user's bound on the condition number
	Cutoff     float64 // asks for the pseudo-inverse without singular values below Cutoff * ||A||
	Regularize float64 // asks for inverse(A'A + Regularize) A'
	Cyclic     bool    // A is the dynamic stiffness of a cyclic structure, so singular means resonant
}

// Amplify is the state Of, to be made likely by amplitude amplification.
type Amplify struct {
	Common
	Of          Node
	Rounds      *big.Int // nil asks for as many as it takes
	Probability float64  // the user's figure for the success of Of, or 0
}

// Operands lists the nodes that n is made of.
func Operands(n Node) []Node {
	switch n := n.(type) {
	case *Block:
		return n.Blocks
	case *Sum:
		return n.Terms
	case *Product:
		return []Node{n.Left, n.Right}
	case *Kron:
		return []Node{n.Left, n.Right}
	case *Scaled:
		return []Node{n.Of}
	case *Power:
		return []Node{n.Of}
	case *Adjoint:
		return []Node{n.Of}
	case *Evolve:
		return []Node{n.Of}
	case *Exp:
		return []Node{n.Of}
	case *Inverse:
		return []Node{n.Of}
	case *Amplify:
		return []Node{n.Of}
	}
	return nil
}

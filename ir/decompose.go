package ir

import "slices"

func cx(control, target int) Gate { return NewGate(CX, control, target) }

// conjugated returns outer, then inner, then the inverse of outer.
func conjugated(outer Gate, inner ...Gate) []Gate {
	return slices.Concat([]Gate{outer}, inner, []Gate{outer.Inverse()})
}

func decomposeCY(float64) []Gate { return conjugated(NewGate(Sdg, 1), cx(0, 1)) }
func decomposeCZ(float64) []Gate { return conjugated(NewGate(H, 1), cx(0, 1)) }
func decomposeCH(float64) []Gate { return conjugated(NewRotation(RY, 0.25, 1), cx(0, 1)) }

// halves uses that x reverses a rotation about y or z.
func halves(kind Kind, angle float64) []Gate {
	return []Gate{NewRotation(kind, angle/2, 1), cx(0, 1), NewRotation(kind, -angle/2, 1), cx(0, 1)}
}

func decomposeCRY(angle float64) []Gate { return halves(RY, angle) }
func decomposeCRZ(angle float64) []Gate { return halves(RZ, angle) }
func decomposeCRX(angle float64) []Gate { return conjugated(NewGate(H, 1), halves(RZ, angle)...) }

func decomposeCP(angle float64) []Gate {
	return append(halves(P, angle), NewRotation(P, angle/2, 0))
}

func decomposeSwap(float64) []Gate { return conjugated(cx(0, 1), cx(1, 0)) }

func decomposeCCX(float64) []Gate {
	return conjugated(NewGate(H, 2),
		cx(1, 2), NewGate(Tdg, 2), cx(0, 2), NewGate(T, 2), cx(1, 2), NewGate(Tdg, 2), cx(0, 2), NewGate(T, 2),
		NewGate(T, 1), cx(0, 1), NewGate(Tdg, 1), cx(0, 1), NewGate(T, 0))
}

func decomposeCSwap(float64) []Gate { return conjugated(cx(2, 1), decomposeCCX(0)...) }

// rccxFrame is the basis in which a relative-phase Toffoli is one cx from qubit 0.
func rccxFrame() []Gate {
	return []Gate{NewRotation(RY, 0.25, 2), cx(1, 2), NewRotation(RY, 0.25, 2)}
}

func decomposeRCCX(float64) []Gate {
	return slices.Concat(rccxFrame(), []Gate{cx(0, 2)}, Inverted(rccxFrame()))
}

func decomposeECR(float64) []Gate {
	return []Gate{NewGate(S, 0), NewRotation(RX, 0.5, 1), cx(0, 1), NewGate(X, 0)}
}

func decomposeRZZ(angle float64) []Gate { return conjugated(cx(0, 1), NewRotation(RZ, angle, 1)) }
func decomposeGPI(axis float64) []Gate  { return conjugated(NewRotation(RZ, -axis, 0), NewGate(X, 0)) }

func decomposeGPI2(axis float64) []Gate {
	return conjugated(NewRotation(RZ, -axis, 0), NewRotation(RX, 0.5, 0))
}

// Inverted returns the inverse of a run of gates.
func Inverted(gates []Gate) []Gate {
	inverse := make([]Gate, len(gates))
	for i, g := range gates {
		inverse[len(gates)-1-i] = g.Inverse()
	}
	return inverse
}

package analysis

import (
	"math"
	"math/cmplx"

	"example.com/circ2qasm/internal/numeric"
	"example.com/circ2qasm/internal/numeric/linalg"
	"example.com/circ2qasm/ir/operator"
)

// function is what an evolve, an exp or an inverse does to its operand.
type function struct {
	exponential bool
	rate        complex128 // of an exponential: exp(rate * A)
	hermitian   bool       // the operand is Hermitian
	threshold   float64    // of an inverse: singular values below it are cut
	damping     float64    // of an inverse: the square root of regularize=
}

func (a *Analyzer) function(n operator.Node) function {
	f := function{hermitian: a.hermitian(a.operand(n))}
	switch n := n.(type) {
	case *operator.Evolve:
		f.exponential, f.rate = true, complex(0, -n.Time)
	case *operator.Exp:
		f.exponential, f.rate = true, 1
	case *operator.Inverse:
		f.threshold, f.damping = a.threshold(n), math.Sqrt(n.Regularize)
	}
	return f
}

// gain is what an inverse makes of a singular value.
func (f function) gain(sigma float64) float64 {
	switch {
	case sigma < f.threshold:
		return 0
	case f.damping > 0:
		h := math.Hypot(sigma, f.damping)
		return sigma / h / h
	}
	return 1 / sigma
}

// sensitivity is the square root of how much an inverse amplifies an error near a singular value.
func (f function) sensitivity(sigma float64) float64 {
	if sigma < f.threshold {
		return 0
	}
	return 1 / math.Hypot(sigma, f.damping)
}

// ofScalar returns the value, and its error if z is off by err.
func (f function) ofScalar(z complex128, err float64) (complex128, float64) {
	if f.exponential {
		value := cmplx.Exp(f.rate * z)
		return value, times(cmplx.Abs(value), f.drift(cmplx.Abs(z), err))
	}
	sigma := cmplx.Abs(z)
	s := f.sensitivity(sigma)
	return scale(cmplx.Conj(numeric.Sign(z)), f.gain(sigma)), times(err*s, s)
}

// drift is the relative error of an exponential.
func (f function) drift(norm, err float64) float64 {
	return math.Expm1(cmplx.Abs(f.rate) * (err + epsilon*norm/2))
}

// ofMatrix is ofScalar for a matrix.
func (f function) ofMatrix(m *linalg.Matrix, err float64) (*linalg.Matrix, float64) {
	noise := epsilon * math.Sqrt(float64(m.Rows))
	switch {
	case f.exponential && f.hermitian:
		values, vectors := linalg.EigenHermitian(m)
		mapped, norm := make([]complex128, len(values)), max(-values[0], values[len(values)-1])
		for i, x := range values {
			mapped[i] = cmplx.Exp(scale(f.rate, x))
		}
		return compose(vectors, mapped, vectors), times(numeric.NormMax(mapped), f.drift(norm, err+noise*norm))
	case f.exponential:
		result, norm := linalg.Exp(m.Scaled(f.rate)), linalg.Norm(m)
		return result, times(max(1, linalg.Norm(result)), f.drift(norm, err+noise*norm))
	}
	u, sigmas, v := linalg.SVD(m)
	mapped, s := make([]complex128, len(sigmas)), 0.0
	for i, sigma := range sigmas {
		mapped[i], s = complex(f.gain(sigma), 0), max(s, f.sensitivity(sigma))
	}
	if f.threshold > 0 { // an error also turns the kept directions towards the cut ones
		s = max(s, gapSensitivity(sigmas, f.threshold))
	}
	return compose(v, mapped, u), times((err+noise*sigmas[0])*s, s)
}

func gapSensitivity(descending []float64, threshold float64) float64 {
	for i := 1; i < len(descending); i++ {
		if kept := descending[i-1]; descending[i] < threshold && kept >= threshold {
			return math.Sqrt2 / math.Sqrt(kept) / math.Sqrt(kept-descending[i])
		}
	}
	return 0
}

// compose returns left * diag(values) * right'.
func compose(left *linalg.Matrix, values []complex128, right *linalg.Matrix) *linalg.Matrix {
	weighted := left.Clone()
	for i := range weighted.Data {
		weighted.Data[i] *= values[i%len(values)]
	}
	return linalg.Mul(weighted, right.Adjoint())
}

package numeric

import (
	"math"
	"math/big"
	"math/cmplx"
)

// Norm1 is the sum of the moduli.
func Norm1(values []complex128) float64 {
	var sum, lost float64 // compensated, since alpha is such a sum over as many as 2^24 terms
	for _, v := range values {
		term := cmplx.Abs(v) - lost
		next := sum + term
		if math.IsInf(next, 0) {
			return next
		}
		sum, lost = next, (next-sum)-term
	}
	return sum
}

// Norm2 is the Euclidean norm, computed without overflow or underflow on the way.
func Norm2(values []complex128) float64 {
	var scale, sum, lost float64
	for _, v := range values {
		scale = max(scale, math.Abs(real(v)), math.Abs(imag(v)))
	}
	if scale == 0 || math.IsInf(scale, 0) {
		return scale
	}
	for _, v := range values {
		re, im := real(v)/scale, imag(v)/scale
		term := re*re + im*im - lost
		next := sum + term
		sum, lost = next, (next-sum)-term
	}
	return scale * math.Sqrt(sum)
}

// SquaredAbs is |z|^2, with no root and no guard against overflow.
func SquaredAbs(z complex128) float64 { return real(z)*real(z) + imag(z)*imag(z) }

// Conjugate works in place.
func Conjugate(values []complex128) {
	for i, v := range values {
		values[i] = cmplx.Conj(v)
	}
}

// NormMax is the largest modulus.
func NormMax(values []complex128) (largest float64) {
	for _, v := range values {
		if !(math.Abs(real(v))+math.Abs(imag(v)) <= largest) { // most need no root
			largest = max(largest, cmplx.Abs(v))
		}
	}
	return largest
}

// Over divides by a real number, without the overflow that complex division risks.
func Over(z complex128, divisor float64) complex128 {
	return complex(real(z)/divisor, imag(z)/divisor)
}

// Sign is z/|z|, and 1 at 0.
func Sign(z complex128) complex128 {
	if z == 0 {
		return 1
	}
	if imag(z) == 0 {
		return Over(z, math.Abs(real(z)))
	}
	z = Over(z, max(math.Abs(real(z)), math.Abs(imag(z)))) // the modulus of a subnormal number has few digits
	return Over(z, cmplx.Abs(z))
}

// Float is the float nearest to n.
func Float(n *big.Int) float64 {
	f, _ := n.Float64()
	return f
}

// Ratio is a/b as a float, for integers of any size.
func Ratio(a, b *big.Int) float64 {
	const exact = 53
	if a.BitLen() <= exact && b.BitLen() <= exact {
		return float64(a.Int64()) / float64(b.Int64())
	}
	ratio, _ := new(big.Float).Quo(new(big.Float).SetInt(a), new(big.Float).SetInt(b)).Float64()
	return ratio
}

// Turns is the fractional part of a*b/n, in [0, 1].
func Turns(a, b, n *big.Int) float64 {
	var product big.Int
	return Ratio(product.Mod(product.Mul(a, b), n), n)
}

// Pow2 returns 2^exponent.
func Pow2(exponent int) *big.Int { return new(big.Int).Lsh(big.NewInt(1), uint(exponent)) }

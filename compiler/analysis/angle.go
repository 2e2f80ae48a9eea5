package analysis

import (
	"encoding/binary"
	"math"
	"math/big"
	"math/cmplx"
	"sync"

	"example.com/circ2qasm/internal/diag"
	"example.com/circ2qasm/internal/numeric"
	"example.com/circ2qasm/ir"
)

// angleBits leaves a float's worth of digits, and more, after a product with the largest offset.
const angleBits = diag.MaxAxisBits + 152

// angle is a fraction of a whole turn, in units of 2^-angleBits. It is never changed.
type angle struct{ units *big.Int }

var (
	one       = big.NewInt(1)
	wholeTurn = numeric.Pow2(angleBits)
	turnMask  = new(big.Int).Sub(wholeTurn, one)
)

// twoPi has enough digits to reduce the largest float. It is 32 atan(1/5) - 8 atan(1/239).
var twoPi = sync.OnceValue(func() *big.Float {
	const bits = angleBits + 1024 + 64
	arctan := func(factor, inverse int64) *big.Int {
		sum, power := new(big.Int), new(big.Int).Lsh(big.NewInt(factor), bits)
		power.Quo(power, big.NewInt(inverse))
		var term big.Int
		for k, step := int64(1), big.NewInt(-inverse*inverse); power.Sign() != 0; k += 2 {
			sum.Add(sum, term.Quo(power, big.NewInt(k)))
			power.Quo(power, step)
		}
		return sum
	}
	scaled := new(big.Float).SetInt(new(big.Int).Sub(arctan(32, 5), arctan(8, 239)))
	return scaled.SetMantExp(scaled, -bits)
})

func newAngle(units *big.Int) angle { return angle{units.And(units, turnMask)} }

func angleOfTurns(turns *big.Float) angle {
	units, _ := turns.SetMantExp(turns, angleBits).Int(nil)
	return newAngle(units)
}

func radians(theta float64) angle {
	if theta == 0 {
		return angle{new(big.Int)}
	}
	return angleOfTurns(new(big.Float).Quo(big.NewFloat(theta), twoPi()))
}

// argument is exact on the real and imaginary axes.
func argument(z complex128) angle {
	return angleOfTurns(big.NewFloat(cmplx.Phase(z) / (2 * math.Pi)))
}

// fraction is the angle of k/n turns.
func fraction(k, n *big.Int) angle {
	units := new(big.Int).Lsh(k, angleBits)
	return newAngle(units.Div(units, n))
}

func (x angle) plus(y angle) angle     { return newAngle(new(big.Int).Add(x.units, y.units)) }
func (x angle) times(j *big.Int) angle { return newAngle(new(big.Int).Mul(x.units, j)) }

// halfTurns is the angle in units of pi, in [-1, 1], with all its digits however small it is.
func (x angle) halfTurns() float64 {
	units := x.units
	if units.BitLen() == angleBits {
		units = new(big.Int).Sub(units, wholeTurn)
	}
	drop := max(0, units.BitLen()-62)
	return math.Ldexp(float64(new(big.Int).Rsh(units, uint(drop)).Int64()), drop+1-angleBits)
}

func (x angle) phase() complex128 { return ir.Phase(x.halfTurns()) }

// Turns is the angle of theta*j radians in units of pi, reduced to [-1, 1], for j as large as an axis.
func Turns(theta float64, j *big.Int) float64 { return radians(theta).times(j).halfTurns() }

// rotor gives the phases of the small multiples of an angle, without big arithmetic.
type rotor struct{ high, low uint64 }

func (x angle) rotor() rotor {
	var digits [16]byte
	new(big.Int).Rsh(x.units, angleBits-8*uint(len(digits))).FillBytes(digits[:])
	return rotor{binary.BigEndian.Uint64(digits[:]), binary.BigEndian.Uint64(digits[8:])}
}

func (r rotor) halfTurns(j int) float64 {
	return float64(int64(r.high*uint64(j)))*0x1p-63 + float64(r.low)*float64(j)*0x1p-127
}

// power is z^exponent for an exponent of any size.
func power(z complex128, exponent *big.Int) complex128 {
	const bySquaring = 10 // bits
	switch {
	case exponent.BitLen() <= bySquaring:
		result := complex128(1)
		for bit := exponent.BitLen() - 1; bit >= 0; bit-- {
			if result *= result; exponent.Bit(bit) == 1 {
				result *= z
			}
		}
		return result
	case !finite(z):
		return z
	}
	modulus := math.Pow(cmplx.Abs(z), numeric.Float(exponent))
	if modulus == 0 {
		return 0
	}
	return scale(argument(z).times(exponent).phase(), modulus)
}

func scale(z complex128, factor float64) complex128 {
	return complex(real(z)*factor, imag(z)*factor)
}

func finite(z complex128) bool {
	return math.Abs(real(z)) <= math.MaxFloat64 && math.Abs(imag(z)) <= math.MaxFloat64
}

package stdlib

import (
	"math/big"
	"strings"

	"example.com/circ2qasm/ir"
)

// Addend describes a number bit by bit, lowest first: '0', '1', or 'q' for the next qubit of a register.
// Bits past its end are 0.
type Addend string

// Register is the addend held in so many qubits.
func Register(bits int) Addend { return Addend(strings.Repeat("q", bits)) }

// Constant is the addend that is always value.
func Constant(value *big.Int) Addend { return Masked(value, new(big.Int)) }

// Masked is the addend with qubits at the set bits of varying, and the bits of fixed elsewhere.
func Masked(fixed, varying *big.Int) Addend {
	digits := make([]byte, max(fixed.BitLen(), varying.BitLen()))
	for i := range digits {
		if digits[i] = '0' + byte(fixed.Bit(i)); varying.Bit(i) == 1 {
			digits[i] = 'q'
		}
	}
	return Addend(digits)
}

// Qubits is the number of bits that are qubits.
func (a Addend) Qubits() int { return strings.Count(string(a), "q") }

// digit is one bit of an addend, or a carry: a wire, or one of two constants.
type digit int

const (
	alwaysZero digit = -1 - iota
	alwaysOne
)

// digits spells the addend out to the given length, on the wires of its register.
func (a Addend) digits(length int, register []int) []digit {
	digits := make([]digit, length)
	for i := range digits {
		switch {
		case i >= len(a) || a[i] == '0':
			digits[i] = alwaysZero
		case a[i] == '1':
			digits[i] = alwaysOne
		default:
			digits[i], register = digit(register[0]), register[1:]
		}
	}
	return digits
}

// gated writes the product of the addend and control into work qubits, and returns it with its register.
func (a Addend) gated(b *ir.Builder, register []int, control int) (Addend, []int) {
	var wires []int
	lastOne := strings.LastIndexByte(string(a), '1')
	for i, d := range a.digits(len(a), register) {
		switch {
		case d == alwaysZero:
		case i == lastOne:
			wires = append(wires, control)
		case d == alwaysOne:
			wires = append(wires, b.Work(1)...)
			b.Gate(ir.CX, control, wires[len(wires)-1])
		default:
			wires = append(wires, b.Work(1)...)
			b.Gate(ir.RCCX, control, int(d), wires[len(wires)-1])
		}
	}
	return Addend(strings.ReplaceAll(string(a), "1", "q")), wires
}

package stdlib_test

import (
	"math/big"
	"math/cmplx"
	"strings"
	"testing"

	"example.com/circ2qasm/internal/optest"
	"example.com/circ2qasm/stdlib"
)

// addends lists every pattern of up to so many bits that does not end in a 0.
func addends(bits int) []stdlib.Addend {
	all, prefixes := []stdlib.Addend{""}, []stdlib.Addend{""}
	for range bits {
		var longer []stdlib.Addend
		for _, prefix := range prefixes {
			all, longer = append(all, prefix+"1", prefix+"q"), append(longer, prefix+"0", prefix+"1", prefix+"q")
		}
		prefixes = longer
	}
	return all
}

// valueOf is the number that an addend stands for when its qubits hold register.
func valueOf(addend stdlib.Addend, register int, signed bool) (value int) {
	for place, digit := range addend {
		bit := oneIf(digit == '1')
		if digit == 'q' {
			bit, register = register&1, register>>1
		}
		if signed && place == len(addend)-1 {
			bit = -bit
		}
		value += bit << place
	}
	return value
}

// adders lists every adder of so many bits, and some of one bit more.
func adders(most int) (list []stdlib.Adder) {
	for bits := 1; bits <= most+1; bits++ {
		for i, addend := range addends(bits) {
			if bits > most && (i%7 != 0 || addend.Qubits() > 2) {
				continue
			}
			for _, narrow := range []bool{false, true} {
				list = append(list, stdlib.Adder{Bits: bits, Addend: addend, Narrow: narrow})
				if strings.HasSuffix(string(addend), "q") {
					list = append(list, stdlib.Adder{Bits: bits, Addend: addend, Narrow: narrow, Signed: true})
				}
			}
		}
	}
	return list
}

// plus adds to the lowest bits of k, with a wrap-around.
func plus(k, bits, value int) int { return k>>bits<<bits | (k+value)&(1<<bits-1) }

func testAdder(t *testing.T) {
	for _, a := range adders(4) {
		checkPermutation(t, a, func(k int) int { return plus(k, a.Bits, valueOf(a.Addend, k>>a.Bits, a.Signed)) })
	}
}

func testMirrored(t *testing.T) {
	for _, a := range adders(2) {
		checkPermutation(t, stdlib.Mirrored{Adder: a}, func(k int) int {
			return plus(k, a.Bits, (2*(k>>a.Qubits())-1)*valueOf(a.Addend, k>>a.Bits, a.Signed))
		})
	}
}

func testLadder(t *testing.T) {
	for bits := 2; bits <= 5; bits++ {
		m := check(t, stdlib.Ladder{Bits: bits})
		for x := range 1 << bits {
			partner := 1 - 2*(x&1)
			for choice, step := range map[int]int{0: 0, 1: partner, 3: -partner} {
				if k := choice<<bits | x; cmplx.Abs(m[plus(k, bits, step)][k]-1) > rounding {
					t.Errorf("choice %d of a ladder on %d bits does not move %d by %d", choice, bits, x, step)
				}
			}
		}
	}
}

func testRingStep(t *testing.T) {
	for _, modulus := range []int{3, 5, 6, 7, 10, 12, 15} {
		for _, both := range []bool{false, true} {
			op := stdlib.RingStep{Modulus: stdlib.Constant(big.NewInt(int64(modulus))), Both: both}
			m, size := check(t, op), 1<<len(op.Modulus)
			for k := range m {
				x, step := k%size, k/size&1
				if both && k < 2*size {
					step = -step
				}
				if x < modulus && cmplx.Abs(m[k-x+(x+step+modulus)%modulus][k]-1) > rounding {
					t.Errorf("%+v does not move input %d by %d", op, k, step)
				}
			}
		}
	}
}

func testOverflow(t *testing.T) {
	for _, a := range adders(3) {
		if a.Signed {
			continue
		}
		op, flag := stdlib.Overflow{Bits: a.Bits, Addend: a.Addend, Narrow: a.Narrow}, 1<<a.Bits
		m := check(t, op)
		for k := range m {
			want := k ^ (k%flag+valueOf(a.Addend, k/flag/2, false))&flag
			entry := m[want][k]
			if want&flag != 0 { // the flag ends as 1, so the sign is free
				entry *= entry
			}
			if cmplx.Abs(entry-1) > rounding {
				t.Errorf("%+v takes %d to %d with amplitude %v", op, k, want, m[want][k])
			}
		}
	}
}

func TestAtLeast(t *testing.T) {
	const bits, size = 4, 16
	for limit := 1; limit < size; limit++ {
		m := optest.Matrix(t, stdlib.AtLeast(bits, big.NewInt(int64(limit)), false))
		for x := range size {
			if matrix(m).imageOf(t, x) != x+size*oneIf(x >= limit) {
				t.Errorf("%d is compared wrongly with %d", x, limit)
			}
		}
	}
}

func testModularAdder(t *testing.T) {
	for _, modulus := range []int{3, 5, 6, 7, 11} {
		constant := stdlib.Constant(big.NewInt(int64(modulus)))
		for i, addend := range addends(len(constant)) {
			if len(constant) < 4 || i%9 == 0 && addend.Qubits() < 3 {
				checkModularAdder(t, stdlib.ModularAdder{Modulus: constant, Addend: addend, Narrow: i%4 == 3}, modulus)
			}
		}
	}
}

func checkModularAdder(t *testing.T, op stdlib.ModularAdder, modulus int) {
	m, size := check(t, op), 1<<len(op.Modulus)
	for k := range m {
		x, value := k%(2*size), valueOf(op.Addend, k/size/2, false)
		switch image := m.imageOf(t, k); {
		case image-image%(2*size) != k-x:
			t.Errorf("%+v changes its addend on input %d", op, k)
		case x < modulus && value < modulus && cmplx.Abs(m[k-x+(x+value)%modulus][k]-1) > rounding:
			t.Errorf("%+v takes %d + %d to %d, with amplitude %v", op, x, value, image%(2*size), m[image][k])
		}
	}
}

func TestMasked(t *testing.T) {
	if got := stdlib.Masked(big.NewInt(0b10001), big.NewInt(0b110)); got != "1qq01" || got.Qubits() != 2 {
		t.Errorf("got %q, with %d qubits", got, got.Qubits())
	}
}

func testDivide(t *testing.T) {
	const bits = 4
	for _, divisor := range []int{3, 5, 6, 7, 11} {
		op := stdlib.Divide{Bits: bits, Divisor: stdlib.Constant(big.NewInt(int64(divisor)))}
		m := check(t, op)
		for x := range 1 << bits {
			if cmplx.Abs(m[x/divisor<<len(op.Divisor)|x%divisor][x]-1) > rounding {
				t.Errorf("%d is not divided by %d", x, divisor)
			}
		}
	}
}

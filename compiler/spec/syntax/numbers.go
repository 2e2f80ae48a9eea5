package syntax

import (
	"math"
	"math/big"
	"strconv"
	"strings"

	"example.com/circ2qasm/internal/diag"
)

// ExactBelow bounds the integers that a float holds along with both their neighbours.
const ExactBelow = 1 << 53

// number evaluates the text of a NUMBER token.
func number(pos diag.Pos, text string) *Number {
	if z, ok := floatLiteral(text); ok {
		return &Number{start: start(pos), Value: z}
	}
	if !allDigits(text) {
		panic(diag.Errorf(pos, "this number is too large for a float, and would be infinity").Hintf("floats reach about 1.8e308"))
	}
	const bitsPerDigit = 3 // at least
	if digits := strings.TrimLeft(text, "0"); len(digits)*bitsPerDigit <= diag.MaxIntegerBits {
		if n, _ := new(big.Int).SetString(digits, 10); n.BitLen() <= diag.MaxIntegerBits {
			return &Number{start: start(pos), Big: n}
		}
	}
	panic(TooManyBits(pos))
}

// floatLiteral evaluates an unsigned literal, unless it overflows or is an integer that a float would round.
func floatLiteral(text string) (complex128, bool) {
	digits := strings.TrimRight(text, "ij")
	x, err := strconv.ParseFloat(digits, 64)
	if len(digits) < len(text) {
		return complex(0, x), err == nil
	}
	return complex(x, 0), err == nil && (x < ExactBelow || !allDigits(text))
}

func allDigits(text string) bool { return strings.Trim(text, "0123456789") == "" }

// scanNumbers reads, from offset on, as many whole items as are plain numbers, such as -1.5, 1/3 or 2+3i, or in
// a map pairs of them. It is a hundred times as fast as the parser, to which it leaves everything else.
// The run is nil if it would be empty, and end is just past its last number.
func scanNumbers(src *diag.Source, offset int, isMap bool) (run *Numbers, end int) {
	s := scanner{text: src.Text, at: offset}
	s.peek()
	first := s.at
	var keys, values []complex128
	for {
		var key complex128
		if isMap {
			var ok bool
			if key, ok = s.number(); !ok || s.peek() != ':' {
				break
			}
			s.at++
		}
		value, ok := s.number()
		after := s.peek()
		if !ok || after != ',' && after != ']' && after != '}' {
			break
		}
		if len(values) == diag.MaxTableEntries {
			panic(TooManyEntries(src.At(first)))
		}
		if values, end = append(values, value), s.end; isMap {
			keys = append(keys, key)
		}
		if after != ',' {
			break
		}
		s.at++
	}
	if values == nil {
		return nil, 0
	}
	return &Numbers{start(src.At(first)), keys, values}, end
}

type scanner struct {
	text string
	at   int
	end  int // just past the last literal
}

// peek skips blanks and comments, and returns the next byte, or 0 at the end.
func (s *scanner) peek() byte {
	for ; s.at < len(s.text); s.at++ {
		switch c := s.text[s.at]; c {
		case ' ', '\t', '\r', '\n':
		case '#':
			comment, _, _ := strings.Cut(s.text[s.at:], "\n")
			s.at += len(comment) - 1
		default:
			return c
		}
	}
	return 0
}

// number reads a plain number, which Python prints in parentheses if it is complex.
func (s *scanner) number() (complex128, bool) {
	if s.peek() != '(' {
		return s.bare()
	}
	s.at++
	z, ok := s.bare()
	ok = ok && s.peek() == ')'
	s.accept(')', ')')
	s.end = s.at
	return z, ok
}

// bare reads a signed literal, and a real one that divides it or an imaginary one that is added to it.
func (s *scanner) bare() (complex128, bool) {
	z, ok := s.signed()
	if ok && s.peek() == '/' {
		s.at++
		divisor, ok := s.signed()
		x := real(z) / real(divisor)
		if x == 0 {
			x = 0 // and not -0
		}
		return complex(x, 0), ok && imag(z) == 0 && imag(divisor) == 0 && math.Abs(x) < ExactBelow
	}
	if next := s.peek(); !ok || next != '+' && next != '-' {
		return z, ok
	}
	second, ok := s.signed()
	return z + second, ok && imag(z) == 0 && real(second) == 0
}

func (s *scanner) signed() (complex128, bool) {
	sign := s.peek()
	if sign == '+' || sign == '-' {
		s.at++
		s.peek()
	}
	first := s.at
	if s.digits(); s.accept('.', '.') {
		s.digits()
	}
	if s.accept('e', 'E') {
		s.accept('+', '-')
		s.digits()
	}
	s.accept('i', 'j')
	if s.at == first {
		return 0, false
	}
	s.end = s.at
	z, ok := floatLiteral(s.text[first:s.at])
	if sign == '-' {
		z = 0 - z
	}
	return z, ok
}

func (s *scanner) digits() {
	for s.at < len(s.text) && s.text[s.at]-'0' <= 9 {
		s.at++
	}
}

func (s *scanner) accept(one, other byte) bool {
	if s.at == len(s.text) || s.text[s.at] != one && s.text[s.at] != other {
		return false
	}
	s.at++
	return true
}

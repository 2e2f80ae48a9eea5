package qasm3

import (
	"math"
	"regexp"
	"strconv"
	"strings"
	"sync"
)

// scanner reads the simplest forms straight from the text, some thirty times faster than the parser.
type scanner struct {
	text string
	at   int
}

// IsProgram reports whether text opens with an OpenQASM version line, comments aside.
func IsProgram(text string) bool {
	s := scanner{text: text}
	s.skipBlank()
	return s.word() == "OPENQASM"
}

// peek returns the next byte, or 0 at the end.
func (s *scanner) peek() byte {
	if s.at < len(s.text) {
		return s.text[s.at]
	}
	return 0
}

func (s *scanner) skipSpace() {
	const noBreakSpace = "\u00A0"
	for {
		switch c := s.peek(); {
		case c == ' ' || c == '\n' || c == '\t' || c == '\r':
			s.at++
		case c < 0x80 || !s.skipPrefix(byteOrderMark) && !s.skipPrefix(noBreakSpace):
			return
		}
	}
}

func (s *scanner) skipPrefix(prefix string) bool {
	found := strings.HasPrefix(s.text[s.at:], prefix)
	if found {
		s.at += len(prefix)
	}
	return found
}

// skipPast moves past the next end, if there is one.
func (s *scanner) skipPast(end string) bool {
	length := strings.Index(s.text[s.at:], end)
	if length >= 0 {
		s.at += length + len(end)
	}
	return length >= 0
}

func (s *scanner) skipLine() {
	for s.at < len(s.text) && s.text[s.at] != '\n' && s.text[s.at] != '\r' {
		s.at++
	}
}

// skipComment moves past a whole comment, if one starts here.
func (s *scanner) skipComment() bool {
	start := s.at
	switch {
	case s.peek() != '/':
	case s.skipPrefix("//"):
		s.skipLine()
	case !s.skipPrefix("/*") || !s.skipPast("*/"):
		s.at = start
	}
	return s.at > start
}

// skipBlank moves past space and comments.
func (s *scanner) skipBlank() {
	for s.skipSpace(); s.skipComment(); {
		s.skipSpace()
	}
}

// take moves past space and then c, if c is next.
func (s *scanner) take(c byte) bool {
	if s.peek() != c {
		if s.skipSpace(); s.peek() != c {
			return false
		}
	}
	s.at++
	return true
}

func isDigit(c byte) bool  { return c-'0' < 10 }
func isLetter(c byte) bool { return (c|0x20)-'a' < 26 || c == '_' }

// word reads a name in ASCII, or returns "".
func (s *scanner) word() string {
	start := s.at
	for c := s.peek(); isLetter(c) || isDigit(c) && s.at > start; c = s.peek() {
		s.at++
	}
	return s.text[start:s.at]
}

// index reads a whole number of a few digits.
func (s *scanner) index() (value int, ok bool) {
	const longest = 9
	start := s.at
	for ; isDigit(s.peek()); s.at++ {
		value = 10*value + int(s.text[s.at]-'0')
	}
	return value, s.at > start && s.at-start <= longest
}

// decimal reads a finite number, with any sign and exponent.
func (s *scanner) decimal() (value float64, ok bool) {
	start := s.at
	for c := s.peek(); isDigit(c) || c == '.' || c == '-' || c == '+' || c|0x20 == 'e'; c = s.peek() {
		s.at++
	}
	value, err := strconv.ParseFloat(s.text[start:s.at], 64)
	return value, err == nil
}

// angles appends a gate's plain angles, which stand in parentheses.
func (s *scanner) angles(list []number, of *gate) (_ []number, ok bool) {
	for separator := byte('('); len(list) < of.angles; separator = ',' {
		if !s.take(separator) {
			return list, false
		}
		if of.ignoresAngles && s.skipComplex() {
			list = append(list, number{})
			continue
		}
		value, ok := s.angle()
		if !ok {
			return list, false
		}
		list = append(list, number{value: value})
	}
	return list, of.angles == 0 || s.take(')')
}

// pythonComplex matches 0.5j and (0.5-1e-05j).
var pythonComplex = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`^ *(\([-+.e\d]+j\)|[-+.e\d]+j)`) })

// skipComplex moves past a complex number as Python prints it. That is not OpenQASM, but Qiskit exports
// a state preparation so: as a gate that takes the amplitudes, and whose body has no use for them.
func (s *scanner) skipComplex() bool {
	const longest = 64
	length := len(pythonComplex().FindString(s.text[s.at:min(s.at+longest, len(s.text))]))
	s.at += length
	return length > 0
}

// angle reads a decimal, or a multiple of pi as exporters write it: -pi/2, 3*pi/4 or pi*0.25.
func (s *scanner) angle() (value float64, ok bool) {
	s.skipSpace()
	switch {
	case s.skipPrefix("pi"):
		value = math.Pi
	case s.skipPrefix("-pi"):
		value = -math.Pi
	default:
		if value, ok = s.decimal(); !ok || !s.skipPrefix("*pi") {
			return value, ok
		}
		value *= math.Pi
	}
	if operator := s.peek(); operator == '*' || operator == '/' {
		s.at++
		factor, ok := s.decimal()
		if !ok {
			return 0, false
		}
		value = arithmetic(string(operator), number{value: value}, number{value: factor}).value
	}
	return value, !math.IsInf(value, 0) && !math.IsNaN(value)
}

package data

import (
	"math"
	"slices"
	"strconv"
)

// element is a numeric type of NumPy.
type element struct {
	bigEndian bool
	kind      byte
	size      int
}

var elementSizes = map[byte][]int{'b': {1}, 'i': {1, 2, 4, 8}, 'u': {1, 2, 4, 8}, 'f': {2, 4, 8, 16}, 'c': {8, 16, 32}}

// parseElement reads a type such as "<f8".
func parseElement(descr string) (element, bool) {
	if len(descr) < len("<f8") {
		return element{}, false
	}
	size, err := strconv.Atoi(descr[2:])
	ordered := descr[0] == '<' || descr[0] == '>' || descr[0] == '|' && size == 1
	return element{descr[0] == '>', descr[1], size}, err == nil && ordered && slices.Contains(elementSizes[descr[1]], size)
}

func unsigned(bytes string, bigEndian bool) (n uint64) {
	for i := range len(bytes) {
		if bigEndian {
			n = n<<8 | uint64(bytes[i])
		} else {
			n |= uint64(bytes[i]) << (8 * i)
		}
	}
	return n
}

func (e element) decode(bytes string) complex128 {
	switch e.kind {
	case 'c':
		return complex(e.float(bytes[:e.size/2]), e.float(bytes[e.size/2:]))
	case 'f':
		return complex(e.float(bytes), 0)
	case 'i':
		unused := 64 - 8*e.size
		return complex(float64(int64(unsigned(bytes, e.bigEndian)<<unused)>>unused), 0)
	}
	return complex(float64(unsigned(bytes, e.bigEndian)), 0)
}

func (e element) float(bytes string) float64 {
	if len(bytes) == 16 {
		return extended(e.halves(bytes))
	}
	bits := unsigned(bytes, e.bigEndian)
	switch len(bytes) {
	case 2:
		return half(bits)
	case 4:
		return float64(math.Float32frombits(uint32(bits)))
	}
	return math.Float64frombits(bits)
}

// half decodes IEEE binary16.
func half(bits uint64) float64 {
	sign, exponent, fraction := 1-2*float64(bits>>15), int(bits>>10&31), float64(bits&1023)
	switch exponent {
	case 0:
		return sign * math.Ldexp(fraction, -24)
	case 31:
		return math.NaN()
	}
	return sign * math.Ldexp(1024+fraction, exponent-25)
}

// extended decodes a long double as x86 stores it: 80 bits, and padding.
func extended(low, high uint64) float64 {
	if longExponent(high) == longMost {
		return math.NaN()
	}
	return (1 - 2*float64(high>>15&1)) * math.Ldexp(float64(low), longExponent(high)-63)
}

const longMost = 1 << 14 // the exponent of NaN and infinity

func longExponent(bits uint64) int { return int(bits&(1<<15-1)) - (longMost - 1) }

// mayBeBinary128 reports whether long doubles could be IEEE binary128, which a file does not tell apart from x86's.
// NumPy leaves stray bytes in x86's padding, where the other has its exponent, so the whole array has to decide.
func (e element) mayBeBinary128(body string) bool {
	if e.size != 32 && (e.kind != 'f' || e.size != 16) {
		return false
	}
	likely := func(bits uint64) bool { return max(longExponent(bits), -longExponent(bits)) < 1100 } // within a float's range
	someQuad, seen := false, map[[2]uint64]bool{}
	for ; body != ""; body = body[16:] {
		low, high := e.halves(body[:16])
		switch x86 := low>>63 == 1 && likely(high); {
		case x86 && len(seen) < 2:
			seen[[2]uint64{low, high & 0xffff}] = true
		case !x86 && (low != 0 || high&0x7fff != 0) && (low>>63 == 0 || likely(high>>48)):
			return true
		}
		someQuad = someQuad || likely(high>>48)
	}
	return someQuad && len(seen) < 2
}

func (e element) halves(bytes string) (low, high uint64) {
	if e.bigEndian {
		return unsigned(bytes[8:], true), unsigned(bytes[:8], true)
	}
	return unsigned(bytes[:8], false), unsigned(bytes[8:], false)
}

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
		low, high := bytes[:8], bytes[8:]
		if e.bigEndian {
			low, high = high, low
		}
		return extended(unsigned(low, e.bigEndian), unsigned(high, e.bigEndian))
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

// extended decodes a long double as x86 stores it: 80 bits, and padding. The file does not tell
// that apart from IEEE binary128, so whatever has a likely binary128 exponent in its padding is NaN.
func extended(low, high uint64) float64 {
	const bias, mask = 16383, 1<<15 - 1
	exponent := int(high & mask)
	const reach = 1100 // of a float's exponent
	if quad := int(high>>48&mask) - bias; max(quad, -quad) < reach || low>>63 == 0 && low != 0 {
		return math.NaN()
	}
	return (1 - 2*float64(high>>15&1)) * math.Ldexp(float64(low), exponent-bias-63)
}

// Package kak writes a two-qubit unitary with the fewest cx, global phase included.
//
// Every such unitary is exp(i(a XX + b YY + c ZZ)) between one-qubit gates (Kraus and Cirac, quant-ph/0011050).
// With a, b and c reduced modulo pi/2, it takes no cx if all are 0, one if two are 0 and the third is pi/4,
// two if one is 0, and otherwise three.
package kak

import (
	"math"
	"math/cmplx"
)

// Tolerance is how near, in radians, a coordinate must be to a special value to be taken for it.
// Doing so changes the unitary by no more than the difference.
const Tolerance = 2e-14

// Circuit is Layers[0], and then for each i from 1 to CX a cx from qubit 0 to qubit 1 and Layers[i].
// A layer holds a gate for each qubit; the global phase is part of them.
type Circuit struct {
	CX     int
	Layers [4][2]Single
}

// Cost is the number of cx in Decompose(u), in a fraction of the time.
func Cost(u *Matrix) int {
	m := toMagic(u)
	// The imaginary part of the trace is +-4 sin(2a) sin(2b) sin(2c).
	if upper, lower := m.squares(); math.Abs(imag(upper+lower)) > 100*Tolerance {
		return 3
	}
	return coordinatesOf(&m).cost()
}

// Decompose returns a circuit that equals the unitary u.
func Decompose(u *Matrix) Circuit {
	m := toMagic(u)
	k := coordinatesOf(&m)
	circuit := k.core()
	// The gates before the core are the eigenvectors, and those after it are whatever is left of u.
	before := k.vectors.adjoint()
	before = fromMagic(&before)
	first := factor(&before)
	for q := range first {
		circuit.Layers[0][q] = circuit.Layers[0][q].times(first[q])
	}
	done := circuit.Matrix()
	done = done.adjoint()
	after := u.Times(&done)
	for q, gate := range factor(&after) {
		circuit.Layers[circuit.CX][q] = gate.times(circuit.Layers[circuit.CX][q])
	}
	return circuit
}

// UpToDiagonal returns a circuit that equals u once it is followed by the diagonal. It has at most two cx
// (Shende, Bullock and Markov, quant-ph/0308033), unless u is so nearly degenerate that rounding hides the diagonal.
func UpToDiagonal(u *Matrix) (c Circuit, diagonal [4]complex128) {
	if Cost(u) < 3 {
		return Decompose(u), [4]complex128{1, 1, 1, 1}
	}
	m := toMagic(u)
	upper, lower := m.squares()
	even := cmplx.Rect(1, math.Atan2(imag(upper+lower), real(upper-lower))/2)
	diagonal = [4]complex128{even, cmplx.Conj(even), cmplx.Conj(even), even}
	rest := *u
	for i := range rest {
		rest[i] *= cmplx.Conj(diagonal[i/4])
	}
	return Decompose(&rest), diagonal
}

// Matrix multiplies the circuit out.
func (c *Circuit) Matrix() Matrix {
	product := kron(c.Layers[0])
	for _, layer := range c.Layers[1 : c.CX+1] {
		for column := range 4 {
			product[4+column], product[12+column] = product[12+column], product[4+column]
		}
		gates := kron(layer)
		product = gates.Times(&product)
	}
	return product
}

// coordinates are sorted so that pi/4 >= |a| >= |c| >= |b|. The vectors are the real eigenvectors, in the magic basis,
// of the transpose of the unitary times itself, in the order that goes with a, b and c.
type coordinates struct {
	a, b, c float64
	vectors Matrix
}

func coordinatesOf(m *Matrix) coordinates {
	transposed := m.transposed()
	square := transposed.Times(m)
	vectors := diagonalize(&square)
	// The eigenvalues are exp(2i t) for t = a-b+c, -a+b+c, a+b-c and -a-b-c. Each coordinate is half
	// the sum of two of the first three, and is listed here by the one that it leaves out: b, a, c.
	var t, without [3]float64
	for i := range t {
		t[i] = cmplx.Phase(square[5*i]) / 2
	}
	for i := range without {
		without[i] = math.Remainder((t[(i+1)%3]+t[(i+2)%3])/2, math.Pi/2)
	}
	for _, pair := range [...][2]int{{0, 2}, {0, 1}, {2, 1}} {
		if i, j := pair[0], pair[1]; math.Abs(without[i]) > math.Abs(without[j]) {
			without[i], without[j] = without[j], without[i]
			vectors.rotateColumns(i, j, 0, 1)
		}
	}
	return coordinates{a: without[1], b: without[0], c: without[2], vectors: vectors}
}

func (k coordinates) cost() int {
	switch {
	case math.Abs(k.a) <= Tolerance:
		return 0
	case math.Abs(k.c) <= Tolerance && math.Pi/4-math.Abs(k.a) <= Tolerance:
		return 1
	case math.Abs(k.b) <= Tolerance:
		return 2
	}
	return 3
}

// core is exp(i(a XX + b YY + c ZZ)) up to one-qubit gates after it.
// A cx turns XX into X on its control, ZZ into Z on its target, and YY into minus their product.
func (k coordinates) core() Circuit {
	const r = 1 / math.Sqrt2
	one, h := Single{1, 0, 0, 1}, Single{r, r, r, -r}
	s, sdg := Single{1, 0, 0, 1i}, Single{1, 0, 0, -1i}
	z := Single{cmplx.Rect(1, k.c), 0, 0, cmplx.Rect(1, -k.c)}
	switch k.cost() {
	case 0:
		return Circuit{0, [4][2]Single{{one, one}}}
	case 1:
		return Circuit{1, [4][2]Single{{h, one}, {one, one}}}
	case 2:
		return Circuit{2, [4][2]Single{{one, one}, {expX(k.a), z}, {one, one}}}
	}
	return Circuit{3, [4][2]Single{{one, sdg}, {expX(-k.b).times(s), h.times(s)}, {expX(k.a), z.times(h)}, {one, one}}}
}

func expX(angle float64) Single {
	sin, cos := math.Sincos(angle)
	return Single{complex(cos, 0), complex(0, sin), complex(0, sin), complex(cos, 0)}
}

package stdlib

import (
	"math"
	"slices"

	"example.com/circ2qasm/ir"
)

// QFT takes x to the frequencies k, with amplitudes exp(-2 pi i xk/2^Bits), up to a phase for each k.
// Those phases cancel around anything that is diagonal in k, and leaving them brings the cost down
// to one cx for each pair of qubits.
//
// The result is coded. Wire i of Wires holds bit i of k XOR bit i-1, but wire 0 holds bit Anchor.
type QFT struct {
	Bits   int
	Band   int // pairs of qubits further apart than this are left out; 0 leaves none out
	Anchor int // at least Bits - 1 - Band; each unit costs a cx
}

// NewQFT returns the cheapest transform within tol of an exact one.
func NewQFT(bits int, tol float64) QFT {
	best := QFT{Bits: bits}
	// Leaving out the one farthest pair saves nothing, since the anchor must move.
	err := best.apartError(bits-1) + best.apartError(bits-2)
	for band := bits - 3; band >= 1 && err <= tol; band-- {
		best = QFT{Bits: bits, Band: band, Anchor: bits - 1 - band}
		err += best.apartError(band)
	}
	return best
}

// apartError is the error of leaving out all the pairs that are so far apart.
func (q QFT) apartError(apart int) float64 {
	return float64(q.Bits-apart) * math.Ldexp(math.Pi, -apart-2)
}

// Error bounds the distance from an exact transform.
func (q QFT) Error() (sum float64) {
	for apart := q.Bits - 1; q.Band > 0 && apart > q.Band; apart-- {
		sum += q.apartError(apart)
	}
	return sum
}

// Wires orders the wires of x as the bits of the code.
func (QFT) Wires(x []int) []int {
	reversed := slices.Clone(x)
	slices.Reverse(reversed)
	return reversed
}

// Code is the number that Wires hold for frequency k.
func (q QFT) Code(k int) int { return (k^k<<1)&(1<<q.Bits-2) | k>>q.Anchor&1 }

// Name implements ir.Op.
func (QFT) Name() string { return "qft" }

// Qubits implements ir.Op.
func (q QFT) Qubits() int { return q.Bits }

// Expand implements ir.Op. The phase f*x*k between two bits is f/2 * (x + k - (x XOR k)), of which
// the term in k alone is left out. Each later wire holds its x XOR the latest bit of k.
func (q QFT) Expand(b *ir.Builder) {
	w, band := q.Wires(ir.Span(0, q.Bits)), q.Band
	if band == 0 {
		band = q.Bits
	}
	// Between neighbours the phase has an extra half turn, which makes h give the XOR of two bits of k.
	phase := func(apart int) float64 {
		if apart == 1 {
			return 0.5
		}
		return -math.Ldexp(1, -apart)
	}
	sum := 0.0
	for j := 1; j < q.Bits; j++ {
		sum += phase(j) / 2
		b.Rotate(ir.P, sum, w[j])
	}
	for i := range w {
		b.Gate(ir.H, w[i])
		if 0 < i && i <= q.Anchor {
			b.Gate(ir.CX, w[i], w[0])
		}
		for j := i + 1; j < q.Bits && j <= i+band; j++ {
			if j == i+band {
				b.Gate(ir.CX, w[0], w[j])
			} else {
				b.Gate(ir.CX, w[i], w[j])
			}
			b.Rotate(ir.P, -phase(j-i)/2, w[j])
		}
	}
}

// Fold pairs each frequency k with 2^Bits - k, in 5*Bits - 6 cx. Its qubits are the code of an exact QFT, of at least
// 2 bits, and then Bits - 1 that come in as 0. It leaves signs, so it belongs around something diagonal.
type Fold struct{ Bits int }

// Name implements ir.Op.
func (Fold) Name() string { return "fold" }

// Qubits implements ir.Op.
func (f Fold) Qubits() int { return 2*f.Bits - 1 }

// Results names the op's wires afterwards: the smaller of the pair, modulo half the size;
// whether k was in the upper half; and whether it was the middle, which shares its place with 0.
func (f Fold) Results(wires []int) (smaller []int, upper, middle int) {
	return slices.Concat(wires[:1], wires[2:f.Bits]), wires[1], wires[f.Qubits()-1]
}

// Expand implements ir.Op. Negation is a complement, which the code nearly is, and an increment.
func (f Fold) Expand(b *ir.Builder) {
	for i := f.Bits - 2; i >= 1; i-- {
		b.Gate(ir.CX, i+1, i)
	}
	b.Gate(ir.CX, 0, 1)
	carry := ir.Span(f.Bits, f.Bits-1)
	b.Around(func() { b.Gate(ir.X, 0) }, func() { b.Gate(ir.RCCX, 1, 0, carry[0]) })
	for i := 1; i < len(carry); i++ {
		b.Gate(ir.RCCX, carry[i-1], i+1, carry[i])
		b.Gate(ir.CX, carry[i-1], i+1)
	}
}

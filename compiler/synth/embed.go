package synth

import (
	"math"
	"math/big"
	"math/cmplx"
	"slices"

	"example.com/circ2qasm/internal/numeric"
	"example.com/circ2qasm/internal/numeric/embed"
	"example.com/circ2qasm/ir"
	"example.com/circ2qasm/ir/operator"
)

// offerEmbedded encodes a corner of a circulant by the circulant's eigenvalues. On one axis the diagonals that miss
// the corner are free, and are chosen to lower alpha; where that leaves it high, a ring twice the size frees more.
func (s *step) offerEmbedded(r *ring, tol float64) error {
	bits := total(r.movingBits())
	if err := s.tableMayWin(r, bits, tol); err != nil {
		return err
	}
	alpha := s.offerSpectrum(r, tol)
	// Twice the table can only pay if it might take more than a factor of sqrt(2) off alpha.
	if len(r.shape) == 1 && r.embedded() && alpha > math.Sqrt2*s.analyzer.Norm(s.node).Lo && s.tableFits(bits+6) == nil {
		wider := *r
		wider.shape = operator.Shape{new(big.Int).Lsh(r.shape[0], 1)}
		s.offerSpectrum(&wider, tol)
	}
	return nil
}

// offerSpectrum returns the least alpha of what it offers.
func (s *step) offerSpectrum(r *ring, tol float64) (alpha float64) {
	bits := r.movingBits()
	row := r.row(bits)
	best := newSpectrum(r, row, bits)
	// Filling the free diagonals leaves a rough spectrum, however smooth that of a short row was.
	mayFill := len(r.values) > len(row)/8 || bits[0] < longTable || s.countsT() || !s.outclassedAt(leastForRough(bits[0]), s.widthOfTable(r, 1))
	if len(bits) == 1 && bits[0] > 0 && r.embedded() && mayFill {
		// A full ring loses the few gates of a sparse one, so it has to gain something.
		const gain = 0.99
		if filled := newSpectrum(r, embed.Complete(row, r.windows[0].free(len(row))), bits); filled.alpha < gain*best.alpha {
			best = filled
		}
	}
	for _, e := range s.eigenvalueTables(newTransforms(r.shape, bits), best.values, tol) {
		if inner := e.Op; best.tilt != 0 {
			e.Op = ir.NewOp("tilted", inner.Qubits(), func(b *ir.Builder) {
				b.Around(func() { b.Rotate(ir.RY, best.tilt, bits[0]-1) }, func() { b.Call(inner, ir.Span(0, inner.Qubits())) })
			})
		}
		s.offerCorners(r, e)
	}
	return best.alpha
}

// free marks the entries of a ring's row that lie on no diagonal of the window.
func (w *window) free(size int) []bool {
	free := slices.Repeat([]bool{true}, size)
	for d := int(w.first.Int64()); d <= int(w.last.Int64()); d++ {
		free[d&(size-1)] = false
	}
	return free
}

// spectrum is the table for a ring, and the state in which the ring's top qubit must meet it.
type spectrum struct {
	values []complex128
	alpha  float64
	tilt   float64 // the angle of an ry on the top qubit
}

// tilts reports whether the ring is twice the size of its matrix, on one axis.
func (r *ring) tilts() bool {
	return len(r.shape) == 1 && r.movingBits()[0] == r.system.Qubits()+1
}

// eigenvalues are those of a row on axes of so many bits.
func eigenvalues(row []complex128, bits []int) []complex128 {
	values := slices.Clone(row)
	numeric.Conjugate(values)
	numeric.AlongAxes(values, powersOfTwo(bits), numeric.FFT)
	numeric.Conjugate(values)
	return values
}

// newSpectrum transforms a row. In a ring twice the size of the matrix, the top qubit's + and - parts meet the even and the odd
// frequencies. Weighting them by need makes alpha the mean of the two largest eigenvalues, and not the larger.
func newSpectrum(r *ring, row []complex128, bits []int) spectrum {
	const gain = 0.98
	values := eigenvalues(row, bits)
	var largest [2]float64
	for k, v := range values {
		largest[k&1] = max(largest[k&1], cmplx.Abs(v))
	}
	plain, mean := max(largest[0], largest[1]), (largest[0]+largest[1])/2
	if !r.tilts() || mean >= gain*plain {
		return spectrum{values: values, alpha: plain}
	}
	for parity := range largest {
		largest[parity] = max(largest[parity], roundingNoise*plain) // rounding noise must not be blown up into a table
	}
	mean = (largest[0] + largest[1]) / 2
	for k, v := range values {
		values[k] = numeric.Over(v, largest[k&1]/mean)
	}
	even, odd := math.Sqrt(largest[0]), math.Sqrt(largest[1])
	return spectrum{values, mean, 2 * math.Atan2(even-odd, even+odd) / math.Pi}
}

package synth

import (
	"math"
	"math/cmplx"

	"example.com/circ2qasm/internal/numeric"
	"example.com/circ2qasm/ir/operator"
)

// offerSine encodes a function of a symmetric tridiagonal Toeplitz matrix, such as the Laplacian between fixed ends.
// Its eigenvectors are sines, the odd vectors of a ring of size 2n + 2. So with c the row of that function on the ring,
// entry [i][k] is c[i-k] - c[i+k+2]: a Toeplitz matrix less a Hankel one, however high the degree would be.
func offerSine(s *step) error {
	const mostRows = 1 << 16
	f := s.scalarFunction()
	_, rows, small := s.Shape.Dims(mostRows)
	if f == nil || !small || len(s.Shape) > 1 || s.pin() != operator.Auto || !s.plain(s.node) {
		return nil
	}
	centre, side, ok := s.tridiagonal(operator.Operands(s.node)[0])
	if !ok {
		return nil
	}
	if !s.lastCall {
		return errLater
	}
	// Two tables of at least a cx a row, under a control, at about twice the norm.
	if err := s.outclassed(16 * float64(rows)); err != nil {
		return err
	}
	row, rounding := sineRow(rows, centre, side, f)
	if !(rounding <= s.tol/2) {
		return s.tooPrecise("rounding leaves an error of %.2g in the eigenvalues, where %.2g is allowed", rounding, s.tol)
	}
	difference := s.derive(s.node, func() operator.Node {
		diagonals, images := make([]complex128, 2*rows-1), make([]complex128, 2*rows-1)
		for j := range diagonals {
			diagonals[j], images[j] = row[max(j-rows+1, rows-1-j)], -row[j+2]
		}
		band := &operator.Band{First: []int{1 - rows}, Dims: []int{len(diagonals)}, Values: diagonals}
		return &operator.Sum{Common: like(s.node), Terms: []operator.Node{
			&operator.Toeplitz{Common: like(s.node), Diagonals: band},
			&operator.Hankel{Common: like(s.node), Values: images, Rows: rows, Columns: rows},
		}}
	}, "sines")
	return s.offerEach(difference, max(0, s.spendable()-rounding), func(e *encoding) *encoding {
		whole := e.derived(e.Op)
		whole.err, whole.description = e.err+rounding, "a Toeplitz matrix less its mirror image, by the sine transform"
		return whole
	})
}

// scalarFunction is what the step's node does to each eigenvalue of a normal operand, or nil.
func (s *step) scalarFunction() func(complex128) complex128 {
	switch n := s.node.(type) {
	case *operator.Evolve:
		if s.hermitian(n.Of) {
			return func(x complex128) complex128 { return turned(real(x), n.Time) }
		}
	case *operator.Exp:
		return cmplx.Exp
	case *operator.Inverse:
		threshold := 0.0
		if n.Cutoff > 0 {
			below, above, ok := s.analyzer.Gap(n)
			if threshold = (below + above) / 2; !ok {
				return nil
			}
		}
		return func(x complex128) complex128 {
			if size := cmplx.Abs(x); size > threshold {
				return numeric.Over(cmplx.Conj(numeric.Sign(x)), size+n.Regularize/size)
			}
			return 0
		}
	}
	return nil
}

// tridiagonal returns the two values of a Toeplitz matrix with the same one on both sides of its main diagonal.
func (p *planner) tridiagonal(n operator.Node) (centre, side complex128, ok bool) {
	stencil, ok := p.analyzer.Stencil(n, 0)
	if !ok || stencil.Err > 0 || len(stencil.Shape) > 1 || !stencil.Open[0] || len(stencil.Values) > 3 || !stencil.Small() {
		return 0, 0, false
	}
	var three [3]complex128
	for t, value := range stencil.Values {
		d := stencil.Int(t, 0)
		if d < -1 || d > 1 {
			return 0, 0, false
		}
		three[d+1] = value
	}
	return three[1], three[0], three[0] == three[2]
}

// sineRow returns the row, on the ring, of f of the eigenvalues centre + 2*side*cos(pi k/(rows + 1)), and how far rounding
// may have moved them. The frequencies 0 and rows + 1 cancel in the difference, so they are free. Where f
// is smooth there they follow it, so that the row dies out; otherwise they copy a neighbour.
func sineRow(rows int, centre, side complex128, f func(complex128) complex128) (row []complex128, rounding float64) {
	const lastPlace, smooth, roomToDecay = 1e-15, 1e-3, 32
	row = make([]complex128, 2*rows+2)
	allReal := true
	for k := 1; k <= rows; k++ {
		// From the nearer end of the band, so that a small eigenvalue keeps its digits.
		edge, steps := 2*side, k
		if 2*k > rows+1 {
			edge, steps = -edge, rows+1-k
		}
		inward := edge * complex(2*square(math.Sin(math.Pi/2*float64(steps)/float64(rows+1))), 0)
		x := centre + edge - inward
		row[k] = f(x)
		row[len(row)-k], allReal = row[k], allReal && imag(row[k]) == 0
		rounding = max(rounding, cmplx.Abs(f(x+complex(lastPlace*(cmplx.Abs(centre+edge)+cmplx.Abs(inward)), 0))-row[k]))
	}
	peak := numeric.NormMax(row)
	atEdge := func(x, neighbour complex128) complex128 {
		if value := f(x); rows >= roomToDecay && cmplx.Abs(value-neighbour) <= smooth*peak && (!allReal || imag(value) == 0) {
			return value
		}
		return neighbour
	}
	row[0], row[rows+1] = atEdge(centre+2*side, row[1]), atEdge(centre-2*side, row[rows])
	numeric.InverseFFT(row)
	for j, c := range row {
		if allReal {
			row[j] = complex(real(c), 0)
		}
	}
	return row, rounding
}

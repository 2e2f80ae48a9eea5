package dense

import (
	"math"
	"math/cmplx"
	"slices"

	"gonum.org/v1/gonum/blas"
	"gonum.org/v1/gonum/blas/blas64"
	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/lapack/lapack64"

	"example.com/circ2qasm/internal/numeric"
	"example.com/circ2qasm/ir"
)

// A solver looks for the tilted Gray-code walk whose product for each k has a given entry <1|U|0>.
// With two angles at each stop, N complex values take N stops.
//
// The unknowns are the Walsh sums of the stops' rotation vectors. If all rotations commuted, sum k would be
// the logarithm of product k, so the miss in that logarithm is a good correction; Anderson mixing improves it.
type solver struct {
	values   []complex128
	sums     []float64 // real parts, then imaginary parts
	solvedAt float64   // the scale that sums are for, or 0
	effort   int       // evaluations left

	terms    []float64
	products []spin
}

// largestSolved is the longest table for which a tilted walk is sought.
const largestSolved = 1 << 16

func effortFor(entries int) int { return min(600, max(60, 1<<18/entries)) }

func newSolver(values []complex128) *solver {
	n := len(values)
	return &solver{values: values, effort: effortFor(n), terms: make([]float64, 2*n), products: make([]spin, n)}
}

// logarithm is the rotation vector that has the entry b, beside a diagonal of modulus cos.
func logarithm(b complex128, cos float64) complex128 {
	sin := math.Sqrt(numeric.SquaredAbs(b))
	if sin < 1e-8 {
		return b
	}
	return times(b, math.Atan2(sin, cos)/sin)
}

// stops leaves the rotation vectors for these sums in terms, by mask.
func (s *solver) stops(sums []float64) (x, y []float64) {
	n := len(s.values)
	floats.ScaleTo(s.terms, 1/float64(n), sums)
	numeric.Walsh(s.terms[:n])
	numeric.Walsh(s.terms[n:])
	return s.terms[:n], s.terms[n:]
}

// evaluate sets the correction to sums, and returns the largest error in an entry.
func (s *solver) evaluate(sums, wanted, correction []float64, scale float64) float64 {
	s.effort--
	n := len(s.values)
	x, y := s.stops(sums)
	for i := range s.products {
		v := complex(x[gray(i)], y[gray(i)])
		s.products[i] = spin{1, v}
		if size := math.Sqrt(numeric.SquaredAbs(v)); size > 1e-9 {
			sin, cos := math.Sincos(size)
			s.products[i] = spin{complex(cos, 0), times(v, sin/size)}
		}
	}
	multiplyOut(s.products)
	var worst float64
	for k, p := range s.products {
		got := logarithm(p.b, math.Sqrt(numeric.SquaredAbs(p.a)))
		correction[k], correction[n+k] = wanted[k]-real(got), wanted[n+k]-imag(got)
		worst = max(worst, numeric.SquaredAbs(p.b-numeric.Over(s.values[k], scale)))
	}
	return math.Sqrt(worst)
}

// longestPolished is the longest table whose solution is taken on from the error allowed down to rounding.
const longestPolished = 1 << 14

// finish is solve for a walk that will be used. Error saves it no gate, so it leaves as little as it can.
func (s *solver) finish(scale, tol float64) (err float64, ok bool) {
	if len(s.values) > longestPolished {
		return s.solve(scale, tol, tol)
	}
	return s.solve(scale, tol, 0)
}

// solve tries for entries within tol of values/scale, starting from the last solution.
// Once there, it goes on toward aim for as long as it gains. It returns the error.
func (s *solver) solve(scale, tol, aim float64) (err float64, ok bool) {
	n := len(s.values)
	wanted, correction := make([]float64, 2*n), make([]float64, 2*n)
	for k, v := range s.values {
		v = numeric.Over(v, scale)
		v = logarithm(v, math.Sqrt(max(0, 1-numeric.SquaredAbs(v))))
		wanted[k], wanted[n+k] = real(v), imag(v)
	}
	sums := slices.Clone(wanted)
	if s.solvedAt != 0 {
		floats.ScaleTo(sums, s.solvedAt/scale, s.sums)
	}
	rounding := ir.Rounding(int64(n)) / 8
	patience := 7 // steps in which the error must halve
	var mixer anderson
	mark, since, least := math.Inf(1), 0, tol+rounding
	for s.effort > 0 && since < patience {
		miss := s.evaluate(sums, wanted, correction, scale)
		if miss <= least {
			if !ok {
				ok, s.sums, s.solvedAt = true, make([]float64, len(sums)), scale
				if aim < tol {
					s.effort, patience = effortFor(n), 4*patience
				}
			}
			copy(s.sums, sums)
			if least = miss; least <= aim+rounding {
				break
			}
		}
		if since++; miss < mark/2 {
			mark, since = miss, 0
		}
		mixer.step(sums, correction)
	}
	return min(tol, max(0, least-rounding)), ok
}

// walk returns the last solution.
func (s *solver) walk() *walk {
	x, y := s.stops(s.sums)
	angles, tilts := make([]float64, len(x)), make([]float64, len(x))
	for i := range angles {
		v := complex(x[gray(i)], y[gray(i)])
		angles[i], tilts[i] = 2*cmplx.Abs(v)/math.Pi, ir.Arg(v)
	}
	return grayWalk(angles, tilts)
}

// anderson speeds up a fixed-point iteration, by the mix of its latest steps that leaves the least correction.
type anderson struct {
	next, correction []float64   // of the step before
	moves, changes   [][]float64 // their differences from step to step
	gram             [memory][memory]float64
	steps            int

	factor   [memory * memory]float64
	overlaps [memory]float64
}

const memory = 10

func (a *anderson) step(x, correction []float64) {
	floats.Add(x, correction)
	if a.next == nil {
		a.next, a.correction = slices.Clone(x), slices.Clone(correction)
		return
	}
	slot := a.steps % memory
	if a.steps++; slot == len(a.moves) {
		a.moves, a.changes = append(a.moves, make([]float64, len(x))), append(a.changes, make([]float64, len(x)))
	}
	floats.SubTo(a.moves[slot], x, a.next)
	floats.SubTo(a.changes[slot], correction, a.correction)
	copy(a.next, x)
	copy(a.correction, correction)
	size := len(a.moves)
	gram, overlaps := symmetric(size, a.factor[:]), a.overlaps[:size]
	for i, change := range a.changes {
		a.gram[i][slot] = floats.Dot(change, a.changes[slot])
		a.gram[slot][i] = a.gram[i][slot]
		overlaps[i] = floats.Dot(change, correction)
		for j := range i {
			gram.Data[j*size+i] = a.gram[i][j]
		}
		gram.Data[i*size+i] = a.gram[i][i] * (1 + 1e-10)
	}
	if solvePositive(gram, overlaps) {
		for i, move := range a.moves {
			floats.AddScaled(x, -overlaps[i], move)
		}
	}
}

// symmetric lays a matrix over space, which is to hold its upper triangle.
func symmetric(rows int, space []float64) blas64.Symmetric {
	return blas64.Symmetric{Uplo: blas.Upper, N: rows, Stride: rows, Data: space[:rows*rows]}
}

// solvePositive replaces b by the solution of a*x = b, and destroys a. It fails unless a is positive definite.
func solvePositive(a blas64.Symmetric, b []float64) bool {
	factor, ok := lapack64.Potrf(a)
	if ok {
		x := blas64.Vector{N: len(b), Inc: 1, Data: b}
		blas64.Trsv(blas.Trans, factor, x)
		blas64.Trsv(blas.NoTrans, factor, x)
	}
	return ok
}

package poly

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/blas"
	"gonum.org/v1/gonum/blas/blas64"
	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/lapack/gonum"
)

// maxFitted is the most coefficients that a fit solves for, which keeps it to milliseconds.
const maxFitted = 160

// A span is an interval on which the polynomial must follow f, or, without an f, only stay small.
type span struct {
	low, high float64
	f         func(x float64) float64
}

func (s span) at(angle float64) float64 { return (s.low+s.high)/2 + (s.high-s.low)/2*math.Sin(angle) }

// A fit looks for a short real polynomial by weighted least squares. Unlike a closed form, it is
// free to swing between -peak and peak where there is no f, and that saves degree.
type fit struct {
	spans []span // they cover [-1, 1], or [0, 1] for an odd polynomial
	odd   bool
	tol   float64
	gain  float64 // the most by which a fit is expected to divide the known degree
}

func (f fit) degree(terms int) int {
	if f.odd {
		return 2*terms - 1
	}
	return terms - 1
}

// improve returns a fitted design if it is cheaper than the one known.
func (f fit) improve(known design) design {
	terms := maxFitted
	for terms > 1 && float64(f.degree(terms)) > 1.5*known.degree {
		terms--
	}
	// A loose fit may be too short for certify to resolve f.
	if terms < 2 || known.degree > f.gain*float64(f.degree(maxFitted)) || f.tol > 0.02*known.peak {
		return known
	}
	table := f.tabulate(terms)
	for _, penalty := range []float64{1, 0.25} {
		if c := f.cheapestSolution(table, penalty*f.tol/known.peak); c != nil {
			if d := f.certify(c); d.err <= f.tol {
				known = cheaper(known, d)
			}
		}
	}
	return known
}

// A tabulation has a row for each node: the basis there, and last f. The rows without an f come last.
type tabulation struct {
	terms, bound int // bound is the number of rows with an f
	rows         []float64
}

func (f fit) tabulate(terms int) tabulation {
	t := tabulation{terms: terms}
	nodes := terms + terms/2 + 8
	for _, s := range f.spans {
		for k := range nodes {
			x := s.at(math.Pi * (float64(k)/float64(nodes-1) - 0.5))
			before, current, factor := x, 1.0, 2*x
			if f.odd {
				current, factor = x, 4*x*x-2
			}
			for range terms {
				t.rows = append(t.rows, current)
				before, current = current, factor*current-before
			}
			var wanted float64
			if s.f != nil {
				wanted = s.f(x)
				t.bound++
			}
			t.rows = append(t.rows, wanted)
		}
	}
	return t
}

// cheapestSolution weighs the polynomial's size against its error by the penalty. One QR factorisation
// solves that problem for every number of terms; the result is the cheapest that meets tol on the nodes.
func (f fit) cheapestSolution(t tabulation, penalty float64) (best []float64) {
	width := t.terms + 1
	r := slices.Clone(t.rows)
	floats.Scale(penalty, r[t.bound*width:])
	gonum.Implementation{}.Dgeqr2(len(r)/width, width, r, width, make([]float64, width), make([]float64, width))
	lowest := math.Inf(1)
	for terms := t.terms; terms > 0; terms -= 1 + terms/48 {
		c := make([]float64, terms)
		for j := range c {
			c[j] = r[j*width+t.terms]
		}
		blas64.Trsv(blas.NoTrans, blas64.Triangular{Uplo: blas.Upper, Diag: blas.NonUnit, N: terms, Data: r, Stride: width}, blas64.Vector{N: terms, Data: c, Inc: 1})
		d := design{degree: float64(f.degree(terms))}
		for i := range len(r) / width {
			value := floats.Dot(c, t.rows[i*width:][:terms])
			d.peak = max(d.peak, math.Abs(value))
			if i < t.bound {
				d.err = max(d.err, math.Abs(value-t.rows[i*width+t.terms]))
			}
		}
		if d.err <= 0.9*f.tol && d.cost() < lowest {
			best, lowest = c, d.cost()
		}
	}
	return best
}

// certify measures a solution between the nodes too. On a span the error is a polynomial, but for
// terms of f that are below rounding at the degree used here.
func (f fit) certify(solution []float64) design {
	c := make([]complex128, f.degree(len(solution))+1)
	for j, v := range solution {
		c[f.degree(j+1)] = complex(v, 0)
	}
	d := design{degree: float64(len(c) - 1), peak: seriesPeak(c, 0, 1e-5), coefficients: func() []complex128 { return c }}
	for _, s := range f.spans {
		if s.f == nil {
			continue
		}
		gap := interpolant(4*len(c)+63, func(angle float64) float64 {
			x := s.at(angle)
			var next, after float64
			for j := len(c) - 1; j > 0; j-- {
				next, after = real(c[j])+2*x*next-after, next
			}
			return real(c[0]) + x*next - after - s.f(x)
		})
		d.err = max(d.err, seriesPeak(gap, 0, 0.01))
	}
	return d
}

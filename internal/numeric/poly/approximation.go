// Package poly holds the polynomials of quantum signal processing: approximations to functions on
// [-1, 1], bounds on their size, the rotations that realise them, and the table of an HHL clock.
package poly

import (
	"fmt"
	"math"
	"math/big"
	"math/cmplx"
	"sort"
	"sync"

	"example.com/circ2qasm/internal/numeric"
)

// MaxDegree is the highest degree at which an Approximation has coefficients.
const MaxDegree = 100_000

// eagerDegree is the highest degree at which coefficients are computed only to sharpen a bound.
const eagerDegree = 1 << 13

// An Approximation is a polynomial p that stands in for a function f. Making one is cheap at any degree.
//
// Err leaves out the rounding of the coefficients, which stays below 1e-15*(Degree + 10)*Peak: the
// order of the rounding in the gates that realise p.
type Approximation struct {
	Degree *big.Int
	Peak   float64 // bounds |p| on [-1, 1]
	Err    float64 // bounds |p - f| on the domain of f
	// Chebyshev returns the Degree+1 coefficients of p in the basis T_j, or an error past MaxDegree.
	// They are computed once and shared, so callers must not change them.
	Chebyshev func() ([]complex128, error)
}

// A design is an Approximation whose degree is still a float, for comparing with others.
type design struct {
	degree, peak, err float64
	coefficients      func() []complex128
}

// cost is proportional to the gates per success, with an allowance for those around the polynomial.
func (d design) cost() float64 { return math.Log(d.degree+2) + 2*math.Log(d.peak) }

func cheaper(a, b design) design {
	if b.cost() < a.cost() {
		return b
	}
	return a
}

func (d design) approximation() (Approximation, error) {
	if !finite(d.degree) || !finite(d.peak) {
		return Approximation{}, fmt.Errorf("the polynomial's degree or size is past %.1e", math.MaxFloat64)
	}
	return d.withDegree(whole(d.degree)), nil
}

func (d design) withDegree(degree *big.Int) Approximation {
	return Approximation{Degree: degree, Peak: d.peak, Err: d.err, Chebyshev: sync.OnceValues(func() ([]complex128, error) {
		if d.degree > MaxDegree {
			return nil, fmt.Errorf("a polynomial of degree %.6g is past the limit of %d", d.degree, MaxDegree)
		}
		return d.coefficients(), nil
	})}
}

func whole(x float64) *big.Int {
	n, _ := big.NewFloat(math.Ceil(x)).Int(nil)
	return n
}

func finite(x float64) bool { return math.Abs(x) <= math.MaxFloat64 }

// reachable refuses a tolerance below the spacing of floats at the function's size, and caps one that asks for nothing.
func reachable(tol, size float64) (float64, error) {
	if least := size * epsilon / 2; tol < least || math.IsNaN(tol) {
		return 0, fmt.Errorf("an error of %.3g is out of reach of 64-bit floats, which stop at %.3g here", tol, least)
	}
	return min(tol, size/2), nil
}

// leastWhole returns the least whole n >= from that is enough, given that all larger ones are too.
// Past 2^53 it is the least among floats, and it is infinite if there is none.
func leastWhole(from float64, enough func(n float64) bool) float64 {
	low, high := from-1, from
	for finite(high) && !enough(high) {
		low, high = high, 2*high+1
	}
	for {
		middle := math.Floor(low/2 + high/2)
		if middle <= low || middle >= high {
			return high
		}
		if enough(middle) {
			high = middle
		} else {
			low = middle
		}
	}
}

// interpolant returns the Chebyshev coefficients up to degree of the real function f(sin(angle)).
// The angle is the argument because it keeps its digits both near x = 0 and near x = 1.
func interpolant(degree int, f func(angle float64) float64) []complex128 {
	n := numeric.CeilPow2(degree + 1)
	values := make([]complex128, 2*n)
	for k := range n {
		values[k] = complex(f(math.Pi*float64(n-2*k-1)/float64(2*n)), 0)
		values[2*n-1-k] = values[k]
	}
	numeric.FFT(values)
	c := make([]complex128, degree+1)
	for j := range c {
		c[j] = complex(real(values[j]*cmplx.Rect(1/float64(n), -math.Pi*float64(j)/float64(2*n))), 0)
	}
	c[0] /= 2
	return c
}

// oddInterpolant is interpolant for an odd function, which is asked only for positive angles.
func oddInterpolant(degree int, f func(angle float64) float64) []complex128 {
	c := interpolant(degree, func(angle float64) float64 {
		if angle < 0 {
			return 0
		}
		return 2 * f(angle)
	})
	for j := 0; j < len(c); j += 2 {
		c[j] = 0
	}
	return c
}

// seriesPeak bounds |sum of c[j] T_j| over j >= from, on [-1, 1].
func seriesPeak(c []complex128, from int, slack float64) float64 {
	n := len(c) - 1
	laurent := make([]complex128, 2*n+1)
	for j := from; j <= n; j++ {
		laurent[n+j] += c[j] / 2
		laurent[n-j] += c[j] / 2
	}
	return peakWithin(laurent, slack)
}

// truncate cuts a Chebyshev series to the fewest terms that stay within tol of it.
func truncate(c []complex128, tol float64) (head []complex128, err float64) {
	var ignored float64
	for len(c) > 1 && ignored+cmplx.Abs(c[len(c)-1]) <= tol/1024 {
		ignored += cmplx.Abs(c[len(c)-1])
		c = c[:len(c)-1]
	}
	terms, err := len(c), ignored
	for terms > 1 && err+cmplx.Abs(c[terms-1]) <= tol {
		terms--
		err += cmplx.Abs(c[terms])
	}
	if terms > eagerDegree {
		return c[:terms], err
	}
	// The sum of the moduli overstates a tail whose terms do not peak together; its root mean square understates it.
	floor := terms
	for power := 0.0; floor > 1 && power+numeric.SquaredAbs(c[floor-1])/2 <= tol*tol; floor-- {
		power += numeric.SquaredAbs(c[floor-1]) / 2
	}
	sort.Search(terms-floor, func(i int) bool {
		measured := ignored + seriesPeak(c, floor+i, 0.02)
		if measured <= tol {
			terms, err = floor+i, measured
		}
		return measured <= tol
	})
	return c[:terms], err
}

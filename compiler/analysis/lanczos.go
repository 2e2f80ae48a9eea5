package analysis

import (
	"math"
	"math/rand/v2"

	"example.com/circ2qasm/internal/numeric"
)

// unlucky is the safety margin of the outer Lanczos bounds: they fail only if the random start has less than
// this part of its usual overlap with an eigenvector. The chance of that is its square.
const unlucky = 1e-7

func randomUnit(rows int) []complex128 {
	random, x := rand.New(rand.NewPCG(1, 2)), make([]complex128, rows)
	for i := range x {
		x[i] = complex(random.NormFloat64(), random.NormFloat64())
	}
	return divided(x, numeric.Norm2(x))
}

func divided(x []complex128, divisor float64) []complex128 {
	y := make([]complex128, len(x))
	for i, v := range x {
		y[i] = numeric.Over(v, divisor)
	}
	return y
}

// dot is the real part of x'y.
func dot(x, y []complex128) (sum float64) {
	for i, v := range x {
		sum += real(v)*real(y[i]) + imag(v)*imag(y[i])
	}
	return sum
}

// alternately applies m/size and its adjoint in turn. That is what the dilation [0, M; M', 0], whose eigenvalues
// are the singular values with both signs, does to a vector that lies in one of its halves.
func (m *linear) alternately(size float64, adjointFirst bool) func([]complex128) []complex128 {
	adjoint := !adjointFirst
	return func(x []complex128) []complex128 {
		adjoint = !adjoint
		y := m.apply(x, adjoint)
		for i, v := range y {
			y[i] = numeric.Over(v, size)
		}
		return y
	}
}

// lanczos iterates from a unit vector on a Hermitian operator, or a dilation, whose norm is not far from 1.
// It asks now and then, and at the last step, whether that is enough. It fails on an overflow.
func (a *Analyzer) lanczos(start []complex128, steps int, dilation bool, apply func([]complex128) []complex128, enough func(*tridiagonal) bool) bool {
	t := &tridiagonal{overlap: unlucky / math.Sqrt(float64(len(start)))}
	if dilation {
		t.overlap /= math.Sqrt2
	}
	previous, current, alpha, beta := make([]complex128, len(start)), start, 0.0, 0.0
	for step, check := 1, 4; ; step++ {
		next := apply(current)
		if addMultiple(next, complex(-beta, 0), previous); !dilation {
			alpha = dot(current, next)
			addMultiple(next, complex(-alpha, 0), current)
		}
		t.size = max(t.size, math.Abs(alpha)+beta)
		beta = math.Sqrt(dot(next, next))
		if t.size = max(t.size, math.Abs(alpha)+2*beta); !(t.size < math.Inf(1)) || a.cancelled() {
			return false
		}
		t.diagonal, t.beside = append(t.diagonal, alpha), append(t.beside, max(beta, epsilon*t.size))
		if last := step >= steps || beta <= epsilon*t.size; last || step >= check {
			if check += 2 + check/8*2; enough(t) || last { // even, or a dilation would have a root at 0
				return true
			}
		}
		for i, v := range next {
			next[i] = scale(v, 1/beta)
		}
		previous, current = current, next
	}
}

// tridiagonal is the recurrence of the Lanczos polynomials. The last of them, p, takes the start
// to a unit vector, so there is no eigenvalue where |p| is past 1/overlap.
type tridiagonal struct {
	diagonal, beside []float64
	size             float64 // about its norm
	overlap          float64 // the least that the start has with an eigenvector
}

// noise is how far rounding in the iteration may move an eigenvalue.
func (t *tridiagonal) noise() float64 {
	return 4 * epsilon * t.size * math.Sqrt(float64(len(t.diagonal)))
}

// sturm describes p at one point.
type sturm struct {
	log   float64 // of |p|
	ratio float64 // of p to the polynomial before it
	roots int     // those of the polynomial before it that lie past the point
}

// rootsPast counts those of p less a multiple of the polynomial before it.
func (s sturm) rootsPast(multiple float64) int {
	if s.ratio <= multiple {
		return s.roots + 1
	}
	return s.roots
}

// at is for sign times the operator.
func (t *tridiagonal) at(x, sign float64) sturm {
	s, product := sturm{ratio: math.Inf(1)}, 1.0
	for i, alpha := range t.diagonal {
		s.roots = s.rootsPast(0)
		if s.ratio = (x - sign*alpha - t.beside[max(0, i-1)]/s.ratio) / t.beside[i]; s.ratio == 0 {
			s.ratio = -epsilon * epsilon
		}
		if product *= math.Abs(s.ratio); product > 1e100 || product < 1e-100 {
			s.log, product = s.log+math.Log(product), 1
		}
	}
	s.log += math.Log(product)
	return s
}

// edge bisects for where a property ends that holds at from.
func (t *tridiagonal) edge(from, to float64, holds func(x float64) bool) (inside, outside float64) {
	for math.Abs(to-from) > 2*epsilon*max(t.size, math.Abs(from), math.Abs(to)) {
		if middle := (from + to) / 2; holds(middle) {
			from = middle
		} else {
			to = middle
		}
	}
	return from, to
}

// end bounds the largest eigenvalue of sign times the operator. It lies between the last root of p
// and the point where p reaches 1/overlap.
func (t *tridiagonal) end(sign float64) Interval {
	if t.size == 0 {
		return Interval{}
	}
	free := func(x float64) bool {
		s := t.at(x, sign)
		return s.rootsPast(0) == 0 && s.log > -math.Log(t.overlap)
	}
	far := 2 * t.size
	for !free(far) {
		far *= 2
	}
	root, _ := t.edge(-2*t.size, far, func(x float64) bool { return t.at(x, sign).rootsPast(0) > 0 })
	beyond, _ := t.edge(far, root, free)
	return Interval{root, beyond}.widened(t.noise())
}

// next bounds the first eigenvalue of sign times the operator that is past a level, for a norm of at most 1.
// Between two roots |p| has one peak, so the stretch that it frees of eigenvalues is an interval. And if a multiple of
// the polynomial before it is taken from p, so that the level is a root, an eigenvalue comes before the next root.
func (t *tridiagonal) next(level, sign float64) Interval {
	const far = 2
	here := t.at(level, sign)
	free := func(x float64) bool {
		s := t.at(x, sign)
		return s.rootsPast(0) == here.rootsPast(0) && s.log > -math.Log(t.overlap)
	}
	bound := Interval{level, math.Inf(1)}
	if free(level) {
		if free(far) {
			return exactly(math.Inf(1))
		}
		bound.Lo, _ = t.edge(level, far, free)
	}
	if _, root := t.edge(level, far, func(x float64) bool { return t.at(x, sign).rootsPast(here.ratio) >= here.roots }); root < far {
		bound.Hi = max(bound.Lo, root)
	}
	return bound.widened(t.noise())
}

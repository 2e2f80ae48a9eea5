package analysis

import (
	"math"
	"math/cmplx"
	"math/rand/v2"

	"example.com/circ2qasm/internal/numeric"
	"example.com/circ2qasm/ir/operator"
)

// iteratedRows is the size up to which an iteration runs until its bound is tight.
const iteratedRows = 1 << 12

// unlucky is the safety margin of the outer Lanczos bounds: they fail only if the random start has less than
// this part of its usual overlap with the extreme eigenvector. The chance of that is its square.
const unlucky = 1e-7

// byIteration answers from products with vectors.
func (a *Analyzer) byIteration(n operator.Node, q query) (Interval, bool) {
	const briefWork, allBriefWork, briefRows = 1e8, 2e9, 1 << 20
	rows := rowsOf(n.Info().Shape, briefRows)
	if rows == 0 || q.limited() || a.IsCirculant(n) {
		return anything, false
	}
	m := a.linear(n)
	if m == nil {
		return anything, false
	}
	work := linearWork / 4
	if rows > iteratedRows {
		// Even the fewest steps take five products, and a deep tree asks about very many nodes.
		work = briefWork
		charge := max(work, 5*m.cost)
		if a.iterated+charge > allBriefWork {
			return anything, false
		}
		a.iterated += charge
	}
	switch q {
	case smallestSingular:
		return q.rate(a.leastByIteration(n, m, work)), false
	case largestSingular:
		_, top := a.singularEnds(m, work, func(_, top Interval) bool { return top.within(fair) })
		return top, false
	}
	size := m.norm
	if !(size > 0 && size < math.Inf(1)) {
		return anything, false
	}
	part := func(x []complex128) []complex128 {
		y := make([]complex128, len(x))
		addMultiple(y, numeric.Over(cmplx.Conj(q.direction), 2*size), m.apply(x, false))
		addMultiple(y, numeric.Over(q.direction, 2*size), m.apply(x, true))
		return y
	}
	_, top := a.lanczos(rows, stepsWithin(work, m), part, func(bottom, top Interval) bool {
		return top.within(fair/4) || top.Hi-top.Lo <= max(fair*nearZero*max(top.Lo, -bottom.Hi), 100*epsilon)
	})
	return top.scaled(size).widened(m.err), false
}

func stepsWithin(work float64, m *linear) int {
	return int(max(2, min(work/(2*m.cost+8*float64(m.rows)), 4*float64(m.rows)+100)))
}

// leastByIteration iterates on the inverse where there is a way to solve, and else on the operator itself.
func (a *Analyzer) leastByIteration(n operator.Node, m *linear, work float64) Interval {
	tight := func(bottom, _ Interval) bool { return bottom.within(rough / 4) }
	least := nonNegative
	inverse := a.solver(n, work/16)
	if inverse == nil {
		if least, _ = a.singularEnds(m, work/8, tight); least.within(rough / 4) {
			return least
		}
		inverse = a.solver(n, 3*work)
	}
	if inverse == nil {
		bottom, _ := a.singularEnds(m, 4*work, tight)
		return least.meet(bottom)
	}
	_, top := a.singularEnds(inverse, work, func(_, top Interval) bool { return top.within(rough / 10) })
	return least.meet(top.reciprocal().widened(inverse.backward))
}

// singularEnds bounds the smallest and the largest singular value, by iterating on A'A.
func (a *Analyzer) singularEnds(m *linear, work float64, enough func(bottom, top Interval) bool) (bottom, top Interval) {
	size := numeric.Norm2(m.apply(randomUnit(m.rows), false))
	if !(size > 0 && size < math.Inf(1)) {
		return nonNegative, nonNegative
	}
	root := func(x Interval) Interval {
		return x.through(func(y float64) float64 { return math.Sqrt(max(0, y)) }).scaled(size)
	}
	gram := func(x []complex128) []complex128 {
		return divided(m.apply(divided(m.apply(x, false), size), true), size)
	}
	bottom, top = a.lanczos(m.rows, stepsWithin(work, m), gram, func(bottom, top Interval) bool { return enough(root(bottom), root(top)) })
	return root(bottom).widened(m.err).meet(nonNegative), root(top).widened(m.err).meet(nonNegative)
}

func divided(x []complex128, divisor float64) []complex128 {
	y := make([]complex128, len(x))
	for i, v := range x {
		y[i] = numeric.Over(v, divisor)
	}
	return y
}

func randomUnit(rows int) []complex128 {
	random, x := rand.New(rand.NewPCG(1, 2)), make([]complex128, rows)
	for i := range x {
		x[i] = complex(random.NormFloat64(), random.NormFloat64())
	}
	return divided(x, numeric.Norm2(x))
}

// dot is the real part of x'y.
func dot(x, y []complex128) (sum float64) {
	for i, v := range x {
		sum += real(v)*real(y[i]) + imag(v)*imag(y[i])
	}
	return sum
}

// lanczos bounds the extreme eigenvalues of a Hermitian operator whose norm is not far from 1.
func (a *Analyzer) lanczos(rows, steps int, apply func([]complex128) []complex128, enough func(bottom, top Interval) bool) (bottom, top Interval) {
	t := tridiagonal{overlap: unlucky / math.Sqrt(float64(rows))}
	previous, current, beta := make([]complex128, rows), randomUnit(rows), 0.0
	for step, check := 1, 4; ; step++ {
		next := apply(current)
		addMultiple(next, complex(-beta, 0), previous)
		alpha := dot(current, next)
		addMultiple(next, complex(-alpha, 0), current)
		t.size = max(t.size, math.Abs(alpha)+beta)
		beta = numeric.Norm2(next)
		if t.size = max(t.size, math.Abs(alpha)+2*beta); !(t.size < math.Inf(1)) || a.cancelled() {
			return anything, anything
		}
		t.diagonal, t.beside = append(t.diagonal, alpha), append(t.beside, max(beta, epsilon*t.size))
		if last := step >= steps || beta <= epsilon*t.size; last || step >= check {
			check += 2 + check/4
			if bottom, top = t.end(-1).scaled(-1), t.end(1); last || enough(bottom, top) {
				return bottom, top
			}
		}
		previous, current = current, divided(next, beta)
	}
}

// tridiagonal is the recurrence of the Lanczos polynomials.
type tridiagonal struct {
	diagonal, beside []float64
	size             float64 // about its norm
	overlap          float64 // the least that the start has with an eigenvector
}

// end bounds the largest eigenvalue of sign times the operator. The last polynomial p takes the start to a
// unit vector, so that eigenvalue lies between the last root of p and the point where p reaches 1/overlap.
func (t *tridiagonal) end(sign float64) Interval {
	if t.size == 0 {
		return Interval{}
	}
	logValue := func(x float64) float64 { // -Inf up to the last root
		sum, product, ratio := 0.0, 1.0, math.Inf(1)
		for i, alpha := range t.diagonal {
			if ratio = (x - sign*alpha - t.beside[max(0, i-1)]/ratio) / t.beside[i]; ratio <= 0 {
				return math.Inf(-1)
			}
			if product *= ratio; product > 1e100 || product < 1e-100 {
				sum, product = sum+math.Log(product), 1
			}
		}
		return sum + math.Log(product)
	}
	crossing := func(level float64) (lo, hi float64) {
		lo, hi = -2*t.size, 2*t.size
		for logValue(hi) <= level {
			hi *= 2
		}
		for hi-lo > 2*epsilon*max(t.size, hi) {
			if middle := (lo + hi) / 2; logValue(middle) <= level {
				lo = middle
			} else {
				hi = middle
			}
		}
		return lo, hi
	}
	root, _ := crossing(math.Inf(-1))
	_, beyond := crossing(-math.Log(t.overlap))
	return Interval{root, beyond}.widened(4 * epsilon * t.size * math.Sqrt(float64(len(t.diagonal))))
}

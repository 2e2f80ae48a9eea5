package analysis

import (
	"math"
	"math/cmplx"

	"example.com/circ2qasm/internal/numeric"
	"example.com/circ2qasm/ir/operator"
)

// solver factors n within the given work, or returns nil. Of its bounds, only backward is set.
func (a *Analyzer) solver(n operator.Node, work float64) *linear {
	n = a.plain(n)
	found := remember(a, "solver", n, nil, func() **linear { return new(*linear) })
	m := a.linear(n)
	if *found != nil || m == nil {
		return *found
	}
	// Levinson's recursion beats all but a narrow band.
	if s := a.exactStencil(n); s == nil || s.reach(0) > math.Sqrt(200*float64(m.rows)) {
		*found = a.levinsonSolver(n, m, work)
	}
	if *found == nil {
		*found = a.bandSolver(n, m, work)
	}
	return *found
}

// functionLinear prefers the ways that lose no digits, as long as they are quick.
func (a *Analyzer) functionLinear(n operator.Node) (m *linear) {
	const quick = linearWork / 64
	if inv, ok := n.(*operator.Inverse); ok {
		m = a.inverseLinear(inv)
	} else {
		m = a.exponentialLinear(n)
	}
	if m != nil && (m.cost <= quick || m.backward > 0) {
		return m
	}
	if sines := a.sineLinear(n); sines != nil {
		return sines
	}
	if series := a.seriesLinear(n); m == nil || series != nil && series.cost < m.cost {
		return series
	}
	return m
}

func (a *Analyzer) inverseLinear(n *operator.Inverse) *linear {
	f, of := a.function(n), a.bounded(n.Of)
	if of == nil {
		return nil
	}
	least := 0.0
	if f.damping == 0 {
		if least, _ = a.Least(n); least <= f.threshold {
			return nil
		}
	}
	iterated := a.conjugateGradients(of, f.damping, math.Hypot(least, f.damping))
	if f.damping > 0 {
		return iterated
	}
	work := linearWork
	if iterated != nil && iterated.err <= 1e-13*iterated.norm {
		work = 4 * iterated.cost
	}
	direct := a.solver(n.Of, work)
	if direct == nil || 2*direct.backward >= least {
		return iterated
	}
	m := *direct
	m.norm, m.err = 1/least, direct.backward/least/(least-direct.backward)
	return &m
}

// conjugateGradients applies inverse(A'A + damping^2) A', where least^2 is at most the least eigenvalue of what is inverted.
func (a *Analyzer) conjugateGradients(of *linear, damping, least float64) *linear {
	size := math.Hypot(of.norm, damping)
	condition := size / least
	steps := 4 + condition/2*math.Log(2*condition/epsilon)
	m := &linear{rows: of.rows, cost: steps * (2*of.cost + 8*float64(of.rows)), norm: 1 / least}
	if !(m.cost <= linearWork) {
		return nil
	}
	m.err = 2 * (of.err + epsilon*size) / least / least * max(1, condition/2)
	shift := complex(damping/size*damping/size, 0)
	m.apply = func(x []complex128, adjoint bool) []complex128 {
		y, length := make([]complex128, len(x)), numeric.Norm2(x)
		if length == 0 {
			return y
		}
		residual := divided(of.apply(divided(x, length), !adjoint), size)
		direction, square := append([]complex128(nil), residual...), dot(residual, residual)
		for step, goal := 0, square*epsilon*epsilon/16; float64(step) < 2*steps && square > goal && !a.cancelled(); step++ {
			image := divided(of.apply(divided(of.apply(direction, adjoint), size), !adjoint), size)
			addMultiple(image, shift, direction)
			along := complex(square/dot(direction, image), 0)
			addMultiple(y, along, direction)
			addMultiple(residual, -along, image)
			next := dot(residual, residual)
			for i, r := range residual {
				direction[i] = r + scale(direction[i], next/square)
			}
			square = next
		}
		return divided(y, size/length)
	}
	return m
}

// exponentialLinear takes steps short enough for a Taylor series to lose no digits.
func (a *Analyzer) exponentialLinear(n operator.Node) *linear {
	const terms = 18
	of, rate := a.bounded(a.operand(n)), a.function(n).rate
	if of == nil {
		return nil
	}
	steps := max(1, math.Ceil(cmplx.Abs(rate)*of.norm))
	small := combination(numeric.Over(rate, steps), of)
	growth := times(cmplx.Abs(rate), a.support(a.operand(n), cmplx.Conj(numeric.Sign(rate))).Hi)
	step := &linear{rows: of.rows, cost: terms * (small.cost + 2*float64(of.rows)), norm: math.Exp(growth / steps), err: 3 * (small.err + epsilon)}
	step.apply = func(x []complex128, adjoint bool) []complex128 {
		y := x
		for k := terms; k > 0; k-- {
			y = divided(small.apply(y, adjoint), float64(k))
			addMultiple(y, 1, x)
		}
		return y
	}
	return a.repeated(step, steps)
}

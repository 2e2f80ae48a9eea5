package analysis

import (
	"slices"

	"example.com/circ2qasm/internal/numeric"
	"example.com/circ2qasm/ir/operator"
)

// levinsonSolver solves with a dense Toeplitz or Hankel matrix. Levinson's recursion is not stable where a
// leading block is nearly singular, so its result is refined, and then accepted only if a residual bears it out.
func (a *Analyzer) levinsonSolver(n operator.Node, m *linear, work float64) *linear {
	const refinements, accepted = 2, 1e-13
	if h, ok := n.(*operator.Hankel); ok && h.Rows == h.Columns {
		if flipped := a.levinsonSolver(a.flipped(h), a.linear(a.flipped(h)), work); flipped != nil {
			inverse := chain(leading(m.rows, m.rows, true), flipped)
			inverse.backward = flipped.backward
			return inverse
		}
	}
	s := a.exactStencil(n)
	if s == nil || m == nil || len(s.Shape) != 1 || 4*float64(m.rows)*float64(m.rows) > work || m.norm == 0 {
		return nil
	}
	// An imaginary shift keeps the recursion from breaking down, and the refinement takes it out again.
	for _, shift := range []complex128{0, 1e-7i} {
		diagonals := divided(s.opened(0).grid([]int{1 - m.rows}, []int{2*m.rows - 1}), m.norm)
		diagonals[m.rows-1] += shift
		first, last := a.levinson(diagonals)
		rough := combination(complex(1/m.norm, 0), gohbergSemencul(first, last))
		if rough == nil {
			continue
		}
		inverse := &linear{rows: m.rows, cost: (refinements + 1) * (rough.cost + m.cost)}
		inverse.apply = func(x []complex128, adjoint bool) []complex128 {
			y := rough.apply(x, adjoint)
			for range refinements {
				addMultiple(y, -1, rough.apply(residual(m, y, x, adjoint), adjoint))
			}
			return y
		}
		x := randomUnit(m.rows)
		y := inverse.apply(x, false)
		if backward := numeric.Norm2(residual(m, y, x, false)) / numeric.Norm2(y); backward <= accepted*m.norm {
			inverse.backward = m.err + 16*backward
			return inverse
		}
	}
	return nil
}

// residual is A y - x.
func residual(m *linear, y, x []complex128, adjoint bool) []complex128 {
	r := m.apply(y, adjoint)
	addMultiple(r, -1, x)
	return r
}

// levinson returns the first and last columns of the inverse. The main diagonal is in the middle of the list.
func (a *Analyzer) levinson(diagonals []complex128) (first, last []complex128) {
	rows := (len(diagonals) + 1) / 2
	first, reversed := make([]complex128, rows), make([]complex128, rows) // the last column grows at its top
	first[0], reversed[0] = 1/diagonals[rows-1], 1/diagonals[rows-1]
	for size := 1; size < rows && !a.cancelled(); size++ {
		var below, above complex128 // what each column leaves in the new row
		for j := range size {
			below += diagonals[rows-1-size+j] * first[j]
			above += diagonals[rows-1+size-j] * reversed[j]
		}
		gain := 1 / (1 - below*above)
		for j := 0; j <= size; j++ {
			f, b := first[j], reversed[size-j]
			first[j], reversed[size-j] = gain*(f-below*b), gain*(b-above*f)
		}
	}
	slices.Reverse(reversed)
	return first, reversed
}

// gohbergSemencul writes the inverse of a Toeplitz matrix with four triangular ones, made of its outer columns.
func gohbergSemencul(first, last []complex128) *linear {
	rows := len(first)
	if first[0] == 0 || !finite(total(first)+total(last)) {
		return nil
	}
	// Entry j of a column goes on the diagonal start - j.
	triangle := func(column []complex128, start int) *linear {
		values := slices.Clone(column)
		slices.Reverse(values)
		return gridStencil(draft(operator.NewShape(rows), []bool{true}), []int{start - rows + 1}, []int{rows}, values).linear()
	}
	return combination(1/first[0],
		chain(triangle(first, 0), triangle(last, rows-1)),
		combination(-1, chain(triangle(last, -1), triangle(first, rows))))
}

package analysis

import (
	"math"
	"math/big"
	"math/cmplx"

	"example.com/circ2qasm/internal/diag"
	"example.com/circ2qasm/internal/numeric"
	"example.com/circ2qasm/ir/operator"
)

// tailShare is the part of a tolerance that goes to cutting an endless row.
const tailShare = 0.01

// Stencil lists the diagonals of a tree that is circulant or Toeplitz on each axis, if there are not
// too many. It aims at an absolute error far below tol; rounding may leave Err above it.
// The stencil of a written-out matrix may split its axis into several.
// A tree with an oracle or a circuit in it has none.
func (a *Analyzer) Stencil(n operator.Node, tol float64) (*Stencil, bool) {
	if n.Info().State || a.HasProgram(n) {
		return nil, false
	}
	s := a.stencil(n, tol)
	if s == nil || !finite(total(s.Values)) || !(s.Err < math.Inf(1)) {
		return nil, false
	}
	if s = s.reported(); s.Err > 0 && s.Err <= ordinary*numeric.Norm1(s.Values) {
		s = s.withErr(reported(s.Err, a.Norm(n).Lo))
	}
	return s, true
}

// stencil is nil where there is none. Its Err includes all rounding, and it simulates oracles.
func (a *Analyzer) stencil(n operator.Node, tol float64) *Stencil {
	if n = a.plain(n); a.traits(n).approximate && tol > 0 {
		_, exponent := math.Frexp(min(tol, math.MaxFloat64))
		tol = math.Ldexp(0.5, exponent)
	} else {
		tol = 0
	}
	return remember(a, "stencil", n, tol, func() *Stencil {
		if a.cancelled() && len(a.operands(n)) > 0 {
			return nil
		}
		if s := a.newStencil(n, tol); s != nil {
			return s
		}
		return a.stencilFromTable(n, tol)
	})
}

func (a *Analyzer) newStencil(n operator.Node, tol float64) *Stencil {
	of := a.operands(n)
	switch n := n.(type) {
	case *operator.Identity:
		return identityStencil(draft(n.Shape, nil))
	case *operator.Circulant:
		return a.circulantStencil(n, tol)
	case *operator.Toeplitz:
		return toeplitzStencil(n)
	case *operator.Matrix:
		if found, _, ok := a.Structure(n); ok {
			return a.stencil(found, tol)
		}
	case *operator.Scaled:
		return a.stencil(of[0], tol/cmplx.Abs(n.Factor)).scaled(n.Factor)
	case *operator.Adjoint:
		return a.stencil(of[0], tol).adjoint()
	case *operator.Sum:
		return a.sumStencil(n, tol, func(_ int, s *Stencil) *Stencil { return s })
	case *operator.Block:
		return a.sumStencil(n, tol, func(t int, s *Stencil) *Stencil { return kronStencils(shift(n, t), s) })
	case *operator.Kron:
		return kronStencils(a.factorStencils(of[0], of[1], tol))
	case *operator.Product:
		if x, y := a.factorStencils(of[0], of[1], tol); x != nil && y != nil && a.mayMultiply(x, y) {
			return multiplyStencils(x, y, x.peak(), y.peak(), tol*tailShare/2)
		}
	case *operator.Power:
		return a.powerStencil(of[0], n.Exponent, tol)
	case *operator.Evolve, *operator.Exp, *operator.Inverse:
		return a.functionStencil(n, tol)
	}
	return nil
}

// shift is the circulant that places block t.
func shift(n *operator.Block, t int) *Stencil {
	return NewStencil(n.Shape[:n.Axes()], nil, n.Offsets[t:t+1], []complex128{1})
}

func (a *Analyzer) sumStencil(n operator.Node, tol float64, place func(t int, s *Stencil) *Stencil) *Stencil {
	terms := make([]*Stencil, len(a.operands(n)))
	for t, of := range a.operands(n) {
		if terms[t] = place(t, a.stencil(of, tol/float64(len(terms)))); terms[t] == nil {
			return nil
		}
	}
	return addStencils(terms)
}

func (a *Analyzer) factorStencils(left, right operator.Node, tol float64) (x, y *Stencil) {
	share := func(n, other operator.Node) *Stencil {
		if tol == 0 || !a.traits(n).approximate {
			return a.stencil(n, 0)
		}
		return a.stencil(n, tol/2/a.Norm(other).Hi)
	}
	if x = share(left, right); x == nil {
		return nil, nil
	}
	return x, share(right, left)
}

// powerStencil squares its way up, and gives each cut its share of the error that it grows into.
func (a *Analyzer) powerStencil(of operator.Node, exponent *big.Int, tol float64) *Stencil {
	const manySquarings = 8
	if !a.IsCirculant(of) {
		return nil
	}
	norm, times := a.Norm(of).Hi, numeric.Float(exponent)
	base := a.stencil(of, tol/times/math.Pow(norm, times-1))
	switch {
	case base == nil || len(base.Values) == 0 && base.Err == 0:
		return base
	case len(base.Values) == 1:
		return base.monomialPower(exponent)
	case exponent.BitLen() > manySquarings && rowsOf(base.Shape, smallRing) > 0:
		return nil // the table does it in one step
	}
	result, reached := base, 1.0
	for bit := exponent.BitLen() - 2; bit >= 0 && result != nil; bit-- {
		bound := math.Pow(norm, reached)
		if a.cancelled() || !(result.Err <= bound) {
			return nil
		}
		reached *= 2
		tail := tol * tailShare / float64(2*exponent.BitLen()) * (reached / times) / math.Pow(norm, times-reached)
		if !(tail < bound*bound) {
			tail = 0
		}
		if result = multiplyStencils(result, result, bound, bound, tail); exponent.Bit(bit) == 1 {
			result = multiplyStencils(result, base, bound*bound, norm, tail*norm)
			reached++
		}
	}
	return result
}

func (s *Stencil) monomialPower(exponent *big.Int) *Stencil {
	result, v := draft(s.Shape, nil), s.Values[0]
	for axis := range s.Shape {
		result.offsets.push(new(big.Int).Mul(s.Offset(0, axis), exponent))
	}
	result.Values = []complex128{power(v, exponent)}
	result.Err = powerErr(cmplx.Abs(v), s.Err+inexact(v), exponent)
	return result.finish()
}

// inexact is the rounding that a power amplifies. Those of real and imaginary numbers have none.
func inexact(z complex128) float64 {
	if real(z) == 0 || imag(z) == 0 {
		return 0
	}
	return epsilon * cmplx.Abs(z)
}

// powerErr bounds the error of a power from the norm and the error of its base.
func powerErr(norm, err float64, exponent *big.Int) float64 {
	count := min(numeric.Float(exponent), math.MaxFloat64)
	if err == 0 || norm == 0 {
		return math.Pow(err, count)
	}
	return times(count*err, math.Exp((count-1)*(math.Log(norm)+math.Log1p(err/norm))))
}

// stencilFromTable transforms the eigenvalues of a whole ring back.
func (a *Analyzer) stencilFromTable(n operator.Node, tol float64) *Stencil {
	dims, _, ok := n.Info().Shape.Dims(maxTerms)
	if !ok || len(a.operands(n)) == 0 || !a.IsCirculant(n) {
		return nil
	}
	t := a.table(n, len(dims), nil)
	if t == nil {
		return nil
	}
	s := gridStencil(draft(n.Info().Shape, nil), make([]int, len(dims)), dims, rowOf(t.data, dims))
	s.Err = t.err + 2*epsilon*t.norm()
	return s.cleaned(s.Err, tol*tailShare)
}

// rowOf returns the row that has the given eigenvalues.
func rowOf(eigenvalues []complex128, dims []int) []complex128 {
	row := make([]complex128, len(eigenvalues))
	for k, v := range eigenvalues {
		row[k] = numeric.Over(v, float64(len(row)))
	}
	numeric.AlongAxes(row, dims, numeric.FFT)
	return row
}

// gridStencil fills a draft from a row-major table whose first entry has the given offset.
func gridStencil(s *Stencil, first, dims []int, table []complex128) *Stencil {
	return listed(s, &operator.Band{First: first, Dims: dims, Values: table})
}

// mayMultiply keeps long products within one budget where no table bounds their length,
// since a chain of shared factors doubles it at each level.
func (a *Analyzer) mayMultiply(x, y *Stencil) bool {
	const long, budget = 1 << 12, 1 << 20
	if _, _, small := x.Shape.Dims(diag.MaxTableEntries); small || min(len(x.Values), len(y.Values)) <= long {
		return true
	}
	a.multiplied += len(x.Values) + len(y.Values)
	return a.multiplied <= budget
}

package analysis

import (
	"math"
	"math/big"
	"math/cmplx"
	"slices"

	"example.com/circ2qasm/internal/numeric"
	"example.com/circ2qasm/ir/operator"
)

func (a *Analyzer) stateNorm(n operator.Node) Interval {
	n = a.plain(n)
	return remember(a, "state norm", n, nil, func() Interval {
		bound, final := a.stateNormByForm(n)
		// Past a small size, a second way is worth its time only if the first lost many digits.
		sources, width := []func(operator.Node) Interval{a.normOfWaves, a.normOfColumn, a.normOfShrunk, a.normOfVector}, settled
		if rowsOf(n.Info().Shape, iteratedRows) > 0 {
			width = 1e-12
		}
		if rowsOf(n.Info().Shape, smallRing) > 0 {
			sources = []func(operator.Node) Interval{a.normOfWaves, a.normOfVector}
		} else if rowsOf(n.Info().Shape, iteratedRows) == 0 && a.waveAxes(n) == len(n.Info().Shape) {
			sources = sources[:1] // a transform of all the entries would only find the same eigenvalues
		}
		for _, source := range sources {
			if !final && !bound.within(width) {
				found := source(n)
				bound = bound.meet(found)
				final = found.Lo <= 0 && a.isNoise(n, found.Hi)
			}
		}
		if !final && !bound.within(fair) {
			bound = bound.meet(a.normByOperands(n))
		}
		if !final && !bound.within(rough) {
			bound = bound.meet(a.normByQuadrature(n)).meet(a.normBySymbol(n))
		}
		if !final && bound.Lo <= 0 {
			bound = bound.meet(a.normByFactors(n))
		}
		return bound.meet(nonNegative).tidy()
	})
}

func rootOfSize(shape operator.Shape) float64 {
	root, _ := new(big.Float).Sqrt(new(big.Float).SetPrec(64).SetInt(shape.Size())).Float64()
	return root
}

func (a *Analyzer) stateNormByForm(n operator.Node) (bound Interval, final bool) {
	of := a.operands(n)
	switch n := n.(type) {
	case *operator.Vector:
		return exactly(numeric.Norm2(n.Values)), true
	case *operator.Basis:
		return exactly(1), true
	case *operator.Wave:
		return exactly(rootOfSize(n.Shape)), true
	case *operator.Scaled:
		return a.stateNorm(of[0]).scaled(cmplx.Abs(n.Factor)), true
	case *operator.Kron:
		return a.stateNorm(of[0]).times(a.stateNorm(of[1])), true
	case *operator.Product:
		return a.imageNormByForm(of[0], of[1])
	}
	return nonNegative, false
}

// applied is a new node for an operator times a state.
func (a *Analyzer) applied(op, state operator.Node) operator.Node {
	return remember(a, "applied", op, state, func() operator.Node {
		return &operator.Product{Common: operator.Common{Shape: op.Info().Shape, State: true}, Left: op, Right: state}
	})
}

func (a *Analyzer) imageNormByForm(op, state operator.Node) (bound Interval, final bool) {
	if a.unitary(op) {
		return a.Norm(op).times(a.stateNorm(state)), true
	}
	if scaled, ok := state.(*operator.Scaled); ok {
		return a.stateNorm(a.applied(op, scaled.Of)).scaled(cmplx.Abs(scaled.Factor)), true
	}
	// Circulants commute, so a unitary one may be applied last.
	if inner, ok := state.(*operator.Product); ok && a.IsCirculant(op) && inner.Left.Info().Shape.Equal(op.Info().Shape) && a.IsCirculant(inner.Left) && a.unitary(inner.Left) {
		return a.Norm(inner.Left).times(a.stateNorm(a.applied(op, inner.Right))), true
	}
	_, isBasis := state.(*operator.Basis)
	switch op := op.(type) {
	case *operator.Scaled:
		return a.stateNorm(a.applied(op.Of, state)).scaled(cmplx.Abs(op.Factor)), true
	case *operator.Product:
		if a.unitary(op.Left) {
			return a.Norm(op.Left).times(a.stateNorm(a.applied(op.Right, state))), true
		}
		if a.IsCirculant(op) && a.unitary(op.Right) {
			return a.Norm(op.Right).times(a.stateNorm(a.applied(op.Left, state))), true
		}
	case *operator.Kron:
		if left, right, ok := splitState(state, op.Left.Info().Shape, op.Right.Info().Shape); ok {
			return a.stateNorm(a.applied(op.Left, left)).times(a.stateNorm(a.applied(op.Right, right))), true
		}
	case *operator.Exp, *operator.Inverse:
		if rowsOf(op.Info().Shape, iteratedRows) == 0 {
			return a.normByEigenvectors(op, state)
		}
	case *operator.Circulant:
		if isBasis && a.runs(op) != nil {
			return exactly(a.runsNorm(op)), true
		}
		if _, oracle := op.Row.(*operator.Oracle); oracle && isBasis {
			return Interval{1 / rootOfSize(op.Shape), 1}, false
		}
	}
	if wave, ok := state.(*operator.Wave); ok && !a.IsCirculant(op) && len(wave.Shape) == 1 {
		if s := a.exactStencil(op); s != nil && s.Shape.Equal(wave.Shape) {
			return s.waveImageNorm(wave.Number), true
		}
	}
	return nonNegative, false
}

// splitState writes a state as a Kronecker product over two shapes, if it is one by its form.
func splitState(state operator.Node, outer, inner operator.Shape) (left, right operator.Node, ok bool) {
	if !state.Info().Shape.Equal(slices.Concat(outer, inner)) {
		return nil, nil, false
	}
	x, y, axes := operator.Common{Shape: outer, State: true}, operator.Common{Shape: inner, State: true}, len(outer)
	switch state := state.(type) {
	case *operator.Kron:
		return state.Left, state.Right, state.Left.Info().Shape.Equal(outer)
	case *operator.Basis:
		return &operator.Basis{Common: x, Index: state.Index[:axes]}, &operator.Basis{Common: y, Index: state.Index[axes:]}, true
	case *operator.Wave:
		return &operator.Wave{Common: x, Number: state.Number[:axes]}, &operator.Wave{Common: y, Number: state.Number[axes:]}, true
	}
	return nil, nil, false
}

// runsNorm is the Euclidean norm of a row in closed form.
func (a *Analyzer) runsNorm(n *operator.Circulant) (norm float64) {
	if row, ok := n.Row.(*operator.Window); ok {
		width := new(big.Int).Sub(row.Last, row.First)
		laps, left := new(big.Int).DivMod(width.Add(width, one), n.Shape[0], new(big.Int))
		rest := new(big.Int).Sub(n.Shape[0], left)
		return math.Hypot((numeric.Float(laps)+1)*math.Sqrt(numeric.Float(left)), numeric.Float(laps)*math.Sqrt(numeric.Float(rest)))
	}
	for _, r := range a.runs(n) {
		count := numeric.Float(r.count)
		largest := cmplx.Abs(r.start) * math.Exp(max(0, r.growth*(count-1)))
		norm = math.Hypot(norm, largest*math.Sqrt(series(-2*math.Abs(r.growth), count)))
	}
	return norm
}

// waveImageNorm is for a Toeplitz matrix on one axis. Each entry of the image is the wave's own times the
// symbol of the diagonals that meet its row, and those change only where one starts or ends.
func (s *Stencil) waveImageNorm(number []*big.Int) Interval {
	type change struct {
		row *big.Int
		by  complex128
	}
	size, c := s.Shape[0], pointCell(s.Shape, number)
	changes := []change{{size, 0}}
	for t, v := range s.Values {
		d, term := s.Offset(t, 0), v*c.phase(s, t, 0, 1)
		if d.Sign() < 0 {
			changes = append(changes, change{new(big.Int).Neg(d), term})
		} else {
			changes = append(changes, change{new(big.Int), term}, change{new(big.Int).Sub(size, d), -term})
		}
	}
	slices.SortStableFunc(changes, func(x, y change) int { return x.row.Cmp(y.row) })
	var norm float64
	var sum complex128
	exact := isOrigin(number) // as long as no sum has been rounded
	for i, next := range changes[1:] {
		before := sum
		sum += changes[i].by
		exact = exact && sum-before == changes[i].by && sum-changes[i].by == before
		norm = math.Hypot(norm, cmplx.Abs(sum)*math.Sqrt(numeric.Float(new(big.Int).Sub(next.row, changes[i].row))))
	}
	err := s.Err
	if !exact {
		err += 4 * epsilon * numeric.Norm1(s.Values)
	}
	return around(norm, err*rootOfSize(s.Shape))
}

func (a *Analyzer) normByOperands(n operator.Node) Interval {
	of := a.operands(n)
	if _, ok := n.(*operator.Product); ok {
		return Interval{a.SmallestSingular(of[0]).Lo, a.Norm(of[0]).Hi}.times(a.stateNorm(of[1]))
	}
	bound := Interval{}
	for _, term := range of {
		norm := a.stateNorm(term)
		bound = Interval{max(0, bound.Lo-norm.Hi, norm.Lo-bound.Hi), bound.Hi + norm.Hi}.orUnknown()
	}
	return bound
}

// normByFactors reads (A B) v as A (B v), since each step may have a bound where the whole has none.
func (a *Analyzer) normByFactors(n operator.Node) Interval {
	if _, ok := n.(*operator.Product); !ok {
		return nonNegative
	}
	return a.imageByFactors(a.operands(n)[0], a.operands(n)[1])
}

func (a *Analyzer) imageByFactors(op, state operator.Node) Interval {
	const mostRegrouped = 32 // shared factors would double the steps at each level
	if _, ok := op.(*operator.Product); !ok || a.regrouped >= mostRegrouped || rowsOf(op.Info().Shape, iteratedRows) == 0 {
		return nonNegative
	}
	a.regrouped++
	return a.stateNorm(a.applied(a.operands(op)[0], a.applied(a.operands(op)[1], state)))
}

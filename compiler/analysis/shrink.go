package analysis

import (
	"math"
	"math/big"
	"math/cmplx"
	"slices"

	"example.com/circ2qasm/internal/numeric"
	"example.com/circ2qasm/ir/operator"
)

// normOfShrunk is for the response to a point, which dies out long before it has crossed a large axis.
// It has the same norm on shorter axes. The response to a flat state is flat, as far from the ends.
func (a *Analyzer) normOfShrunk(n operator.Node) Interval {
	shape := slices.Clone(n.Info().Shape)
	for axis, spread := range a.spread(n) {
		if short := 4*spread + 4; short <= maxVector && 2*short < numeric.Float(shape[axis]) {
			shape[axis] = big.NewInt(int64(numeric.CeilPow2(int(short))))
		}
	}
	if shape.Equal(n.Info().Shape) || rowsOf(shape, maxVector) == 0 {
		return nonNegative
	}
	if a.startsFlat(n) {
		return a.normOfStretched(n, shape, 0)
	}
	return a.normOfVector(a.shrunk(n, shape))
}

// startsFlat reports whether a state is some operators applied to ones.
func (a *Analyzer) startsFlat(n operator.Node) bool {
	switch n := a.plain(n).(type) {
	case *operator.Product, *operator.Scaled:
		of := a.operands(n)
		return a.startsFlat(of[len(of)-1])
	default:
		return isFlat(n)
	}
}

// normOfStretched gives the axes from the first on their true lengths again. Each entry more adds the same to the square.
func (a *Analyzer) normOfStretched(n operator.Node, shape operator.Shape, first int) Interval {
	if first == len(shape) {
		return a.normOfVector(a.shrunk(n, shape)).meet(nonNegative)
	}
	short, size := a.normOfStretched(n, shape, first+1), n.Info().Shape[first]
	if shape[first].Cmp(size) == 0 || !(short.Hi > 0 && short.Hi < math.Inf(1)) {
		return short
	}
	doubled := slices.Clone(shape)
	doubled[first] = new(big.Int).Lsh(shape[first], 1)
	unit := short.Hi
	square := func(x Interval) Interval { return x.scaled(1 / unit).through(func(y float64) float64 { return y * y }) }
	gained := square(a.normOfStretched(n, doubled, first+1)).plus(square(short).scaled(-1)).widened(8 * epsilon).meet(nonNegative)
	return square(short).plus(gained.scaled(numeric.Ratio(size, shape[first]) - 1)).through(math.Sqrt).scaled(unit)
}

// spread bounds, on each axis, how far n carries an entry, rounding aside.
func (a *Analyzer) spread(n operator.Node) []float64 {
	n = a.plain(n)
	return remember(a, "spread", n, nil, func() []float64 {
		shape, of := n.Info().Shape, a.operands(n)
		spread := slices.Repeat([]float64{math.Inf(1)}, len(shape))
		switch n := n.(type) {
		case *operator.Basis:
			clear(spread)
		case *operator.Wave:
			if isFlat(n) {
				clear(spread)
			}
		case *operator.Kron:
			for t, first := range []int{0, len(of[0].Info().Shape)} {
				if !a.startsFlat(of[t]) { // only a state that is flat all over is stretched back
					copy(spread[first:], a.spread(of[t]))
				}
			}
		case *operator.Identity, *operator.Circulant, *operator.Toeplitz:
			if s := a.listedLeaf(n); s != nil {
				for axis := range spread {
					spread[axis] = s.reach(axis)
				}
			}
		default:
			if _, isSum := n.(*operator.Sum); len(of) > 0 && (!isSum || !n.Info().State) { // two points may be far apart
				return a.composedSpread(n)
			}
		}
		return spread
	})
}

// listedLeaf is the stencil of a leaf, unless that takes a simulation or is more than rounding off.
func (a *Analyzer) listedLeaf(n operator.Node) *Stencil {
	if s, ok := a.Stencil(n, 0); ok && s.Err == 0 {
		return s
	}
	return nil
}

func (a *Analyzer) composedSpread(n operator.Node) []float64 {
	spread := make([]float64, len(n.Info().Shape))
	_, isProduct := n.(*operator.Product)
	for t, of := range a.operands(n) {
		var part []float64
		if block, ok := n.(*operator.Block); ok {
			for axis := range block.Axes() {
				part = append(part, shift(block, t).reach(axis))
			}
		}
		if !of.Info().Shape.Equal(n.Info().Shape[len(part):]) {
			return slices.Repeat([]float64{math.Inf(1)}, len(spread))
		}
		for axis, x := range append(part, a.spread(of)...) {
			if isProduct {
				x += spread[axis]
			}
			spread[axis] = max(spread[axis], x)
		}
	}
	degree := a.degree(n)
	for axis, x := range spread {
		if spread[axis] = x * degree; math.IsInf(degree, 1) {
			spread[axis] = degree
		}
	}
	return spread
}

// degree is that of a polynomial, in the operand and its adjoint, which equals n up to rounding.
func (a *Analyzer) degree(n operator.Node) float64 {
	const digits = 45
	switch n := n.(type) {
	case *operator.Power:
		return numeric.Float(n.Exponent)
	case *operator.Evolve, *operator.Exp:
		return digits + 4*times(cmplx.Abs(a.function(n).rate), a.Norm(a.operand(n)).Hi)
	case *operator.Inverse:
		least := math.Sqrt(n.Regularize)
		if least == 0 {
			least = a.SmallestSingular(n.Of).Lo
		}
		if least <= a.threshold(n) {
			return math.Inf(1)
		}
		condition := 1 + a.Norm(n.Of).Hi/least
		return condition * (digits + math.Log(condition))
	}
	return 1
}

// shrunk is the same tree on a shape that is shorter on axes where its spread allows that.
func (a *Analyzer) shrunk(n operator.Node, shape operator.Shape) operator.Node {
	if n = a.plain(n); n.Info().Shape.Equal(shape) {
		return n
	}
	return remember(a, "shrunk", n, shape.String(), func() operator.Node {
		common := operator.Common{Shape: shape, State: n.Info().State}
		var of []operator.Node
		for t, operand := range a.operands(n) {
			axes := len(operand.Info().Shape)
			part := shape[len(shape)-axes:]
			if _, isKron := n.(*operator.Kron); isKron && t == 0 {
				part = shape[:axes]
			}
			of = append(of, a.shrunk(operand, part))
		}
		if basis, ok := n.(*operator.Basis); ok {
			return &operator.Basis{Common: common, Index: shrunkIndex(basis, shape)}
		}
		if isFlat(n) {
			return &operator.Wave{Common: common, Number: origin(len(shape))}
		}
		if len(of) > 0 {
			return rebuilt(n, common, of)
		}
		s := a.listedLeaf(n)
		small := draft(shape, s.Open)
		small.offsets.pushFrom(&s.offsets, 0, len(s.Values)*len(shape))
		small.Values = s.Values
		return small.finish().Node(common.Pos)
	})
}

// shrunkIndex keeps a point as far from its nearer end as it was, or else puts it in the middle.
func shrunkIndex(basis *operator.Basis, shape operator.Shape) (index []*big.Int) {
	for axis, j := range basis.Index {
		middle := new(big.Int).Rsh(shape[axis], 1)
		if j.Cmp(middle) > 0 {
			j = new(big.Int).Sub(j, basis.Shape[axis])
			if j.Add(j, shape[axis]).Cmp(middle) < 0 {
				j = middle
			}
		}
		index = append(index, j)
	}
	return index
}

// rebuilt is n with another shape and other operands. An inverse loses its cutoff, which must cut nothing.
func rebuilt(n operator.Node, common operator.Common, of []operator.Node) operator.Node {
	if slices.Contains(of, nil) {
		return nil
	}
	switch n := n.(type) {
	case *operator.Scaled:
		return &operator.Scaled{Common: common, Factor: n.Factor, Of: of[0]}
	case *operator.Adjoint:
		return &operator.Adjoint{Common: common, Of: of[0]}
	case *operator.Sum:
		return &operator.Sum{Common: common, Terms: of}
	case *operator.Product:
		return &operator.Product{Common: common, Left: of[0], Right: of[1]}
	case *operator.Kron:
		return &operator.Kron{Common: common, Left: of[0], Right: of[1]}
	case *operator.Block:
		block := &operator.Block{Common: common, Blocks: of}
		for t := range of {
			block.Offsets = append(block.Offsets, shift(n, t).offset(0, n.Axes()))
		}
		return block
	case *operator.Power:
		return &operator.Power{Common: common, Of: of[0], Exponent: n.Exponent}
	case *operator.Evolve:
		return &operator.Evolve{Common: common, Of: of[0], Time: n.Time}
	case *operator.Exp:
		return &operator.Exp{Common: common, Of: of[0]}
	case *operator.Inverse:
		return &operator.Inverse{Common: common, Of: of[0], Regularize: n.Regularize}
	}
	return nil
}

package reference

import (
	"math/big"
	"math/cmplx"
	"slices"

	"example.com/circ2qasm/ir/operator"
)

const (
	smallBlock  = 64      // rows of a block whose entries are always worth having
	smallKernel = 1 << 20 // and the entries of all such blocks together
)

// blockRows is the size of the blocks that the cyclic axes leave, if it is at most limit.
func (a *linear) blockRows(limit int) (int, bool) {
	return upTo(new(big.Int).Quo(a.size, a.axes.Size()), limit)
}

// tabulated works out a's entries where that is cheap. A tree that shares nodes then takes one step for each.
func (e *Evaluator) tabulated(a *linear) *linear {
	rows, small := a.blockRows(smallBlock)
	if !small || a.conv != nil {
		return a
	}
	if _, few := upTo(a.size, smallKernel/rows); !few && rows > 1 {
		return a
	}
	return e.entries(a, rows).linear(a.doubt)
}

func (e *Evaluator) entries(a *linear, rows int) *convolution {
	if a.conv != nil {
		return a.conv
	}
	c := e.newConvolution(a.axes, rows)
	for k := range rows {
		column := a.apply(basis(a.size, big.NewInt(int64(k))), false)
		if e.reserve(float64(len(c.kernel.terms)+column.Entries()), c.kernel.size) && e.spendEntries(float64(column.Entries()), c.kernel.size) {
			c.addColumn(k, column, new(big.Int))
		}
	}
	return c
}

func sharedAxes(a, b operator.Shape) operator.Shape {
	count := 0
	for count < min(len(a), len(b)) && a[count].Cmp(b[count]) == 0 {
		count++
	}
	return a[:count]
}

func scaled(factor complex128, a *linear) *linear {
	result := *a
	result.conv, result.bound, result.doubt = nil, cmplx.Abs(factor)*a.bound, cmplx.Abs(factor)*a.doubt
	result.apply = func(v *Vector, adjoint bool) *Vector {
		if adjoint {
			return a.apply(v, true).times(cmplx.Conj(factor))
		}
		return a.apply(v, false).times(factor)
	}
	return &result
}

func adjointOf(a *linear) *linear {
	result := *a
	result.conv, result.apply = nil, func(v *Vector, adjoint bool) *Vector { return a.apply(v, !adjoint) }
	return &result
}

func (e *Evaluator) sum(terms []*linear) *linear {
	result := &linear{size: terms[0].size, axes: terms[0].axes}
	for _, term := range terms {
		result.axes, result.guessed = sharedAxes(result.axes, term.axes), result.guessed || term.guessed
		result.bound, result.doubt = result.bound+term.bound, result.doubt+term.doubt
	}
	result.apply = func(v *Vector, adjoint bool) *Vector {
		out := NewVector(v.size)
		for _, term := range terms {
			if e.reserve(float64(len(out.terms)), out.size) && e.spendTerms(float64(len(out.terms))/float64(len(terms)), out.size) {
				out.AddScaled(1, term.apply(v, adjoint))
			}
		}
		return out
	}
	return result
}

// multiplied returns the bounds of a product of either kind.
func multiplied(a, b *linear) *linear {
	return &linear{bound: a.bound * b.bound, doubt: a.doubt*b.bound + a.bound*b.doubt, guessed: a.guessed || b.guessed}
}

func (e *Evaluator) product(left, right *linear) *linear {
	result := multiplied(left, right)
	result.size, result.axes = left.size, sharedAxes(left.axes, right.axes)
	result.apply = func(v *Vector, adjoint bool) *Vector {
		switch {
		case !e.spend(0):
			return NewVector(v.size)
		case adjoint:
			return right.apply(left.apply(v, true), true)
		}
		return left.apply(right.apply(v, false), false).trimmed()
	}
	return result
}

func (e *Evaluator) power(n *operator.Power) *linear {
	if n.Exponent.Sign() == 0 {
		return e.shift(n.Shape, nil)
	}
	base := e.linear(n.Of)
	result := base
	for bit := n.Exponent.BitLen() - 2; bit >= 0; bit-- {
		if result = e.tabulated(e.product(result, result)); n.Exponent.Bit(bit) == 1 {
			result = e.tabulated(e.product(result, base))
		}
	}
	return result
}

func (e *Evaluator) kron(left, right *linear) *linear {
	result := multiplied(left, right)
	result.size, result.axes = new(big.Int).Mul(left.size, right.size), left.axes
	if _, whole := left.blockRows(1); whole {
		result.axes = slices.Concat(left.axes, right.axes)
	}
	result.apply = func(v *Vector, adjoint bool) *Vector {
		return e.onRows(left, e.onRows(right, v, adjoint), adjoint)
	}
	return result
}

// onRows reads v as a matrix whose rows fit a, applies a to each, and returns the transpose of that.
func (e *Evaluator) onRows(a *linear, v *Vector, adjoint bool) *Vector {
	out, rows := NewVector(v.size), new(big.Int).Quo(v.size, a.size)
	row, number := NewVector(a.size), new(big.Int)
	var high, low, at big.Int
	flush := func() {
		image := a.apply(row, adjoint)
		if len(out.terms) > maxTerms {
			e.spendTerms(float64(len(out.terms)), out.size)
		}
		if e.reserve(float64(len(out.terms)+image.Entries()), out.size) && e.spendEntries(float64(image.Entries()), out.size) {
			image.Each(func(index *big.Int, x complex128) { out.Add(at.Add(at.Mul(index, rows), number), x) })
		}
		row = NewVector(a.size)
	}
	v.Each(func(index *big.Int, x complex128) {
		if high.QuoRem(index, a.size, &low); high.Cmp(number) != 0 {
			flush()
			number.Set(&high)
		}
		row.Add(&low, x)
	})
	flush()
	return out
}

func (e *Evaluator) blockCirculant(n *operator.Block) *linear {
	axes := n.Shape[:n.Axes()]
	rows, small := upTo(n.Shape[n.Axes():].Size(), smallBlock)
	if !small {
		terms := make([]*linear, len(n.Blocks))
		for t, block := range n.Blocks {
			terms[t] = e.kron(e.shift(axes, n.Offsets[t]), e.linear(block))
		}
		return e.sum(terms)
	}
	c, doubt := e.newConvolution(axes, rows), 0.0
	for t, block := range n.Blocks {
		a := e.linear(block)
		doubt += a.doubt
		for k := range rows {
			c.addColumn(k, a.apply(basis(a.size, big.NewInt(int64(k))), false), rowOf(n.Offsets[t], axes))
		}
	}
	return c.linear(doubt)
}

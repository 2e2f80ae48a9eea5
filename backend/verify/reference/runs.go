package reference

import (
	"math"
	"math/big"
	"math/cmplx"
	"slices"

	"example.com/circ2qasm/ir/operator"
)

// longestRow is the most entries of a window or a geometric row that are listed on a ring too large for a table.
const longestRow = 1 << 16

// Long reports whether a tree has a row that is too long to list. It can then be applied only to trains.
func (e *Evaluator) Long(n operator.Node) bool {
	long, known := e.long[n]
	if !known {
		long = slices.ContainsFunc(operator.Operands(n), e.Long)
		if c, ok := n.(*operator.Circulant); ok {
			_, fits := upTo(c.Shape.Size(), maxDense)
			long = !fits && runLength(c) > longestRow
		}
		e.long[n] = long
	}
	return long
}

// runLength counts the entries above rounding of a window, or of one side of a geometric row. Other rows give 0.
func runLength(c *operator.Circulant) float64 {
	switch row := c.Row.(type) {
	case *operator.Window:
		return float(new(big.Int).Sub(row.Last, row.First)) + 1
	case *operator.Geometric:
		return geometricLength(row, c.Shape[0])
	}
	return 0
}

// runBound is at least the sum of the moduli of a window or a geometric row.
func runBound(c *operator.Circulant) float64 {
	g, ok := c.Row.(*operator.Geometric)
	if !ok {
		return runLength(c)
	}
	sum, growth := geometricLength(g, c.Shape[0]), logModulus(g.Ratio)
	if growth != 0 {
		sum = math.Expm1(sum*growth) / math.Expm1(growth)
	}
	if g.Symmetric {
		sum *= 2
	}
	return sum * (1 + rounding)
}

// logModulus is log|z|, to full relative precision near the unit circle too.
func logModulus(z complex128) float64 {
	if modulus := cmplx.Abs(z); math.Abs(modulus-1) > 0.5 {
		return math.Log(modulus)
	}
	re, im := precise(real(z)), precise(imag(z))
	excess, _ := re.Sub(re.Add(re.Mul(re, re), im.Mul(im, im)), precise(1)).Float64()
	return math.Log1p(excess) / 2
}

func precise(x float64) *big.Float { return new(big.Float).SetPrec(turnBits).SetFloat64(x) }

// newRun has the ratio z * exp(i*theta). Each squaring loses a bit, so they are done with many to spare.
func newRun(count *big.Int, step int64, z complex128, theta float64) *run {
	r := &run{count: count, step: step}
	re, im := precise(real(z)), precise(imag(z))
	for k := range uint(count.BitLen()) {
		x, _ := re.Float64()
		y, _ := im.Float64()
		r.powers = append(r.powers, complex(x, y)*turn(theta, new(big.Int).Lsh(big.NewInt(1), k)))
		if modulus := math.Hypot(x, y); modulus > 0 && !math.IsInf(modulus, 0) {
			cross := new(big.Float).Mul(re, im)
			re.Sub(re.Mul(re, re), im.Mul(im, im))
			im.Add(cross, cross)
		}
	}
	return r
}

// runStrokes writes a window or a geometric row as a few runs of offsets from 0 to size-1. Other rows give nil.
func runStrokes(c *operator.Circulant) (strokes []stroke) {
	size, theta, one := c.Shape[0], 0.0, big.NewInt(1)
	if c.Ramp != nil {
		theta = c.Ramp[0]
	}
	// add gives offset first + step*m the coefficient value * z^m, for m below the count.
	add := func(first *big.Int, step int64, count *big.Int, value, z complex128) {
		if count.Sign() > 0 && value != 0 {
			m := move{add: new(big.Int).Neg(first), wraps: true, run: newRun(count, -step, z, float64(step)*theta)}
			strokes = append(strokes, stroke{value * turn(theta, first), []move{m}})
		}
	}
	switch row := c.Row.(type) {
	case *operator.Window:
		count := new(big.Int).Sub(row.Last, row.First)
		laps, count := count.QuoRem(count.Add(count, one), size, new(big.Int))
		add(new(big.Int), 1, size, complex(float(laps), 0), 1)
		first := new(big.Int).Mod(row.First, size)
		if room := new(big.Int).Sub(size, first); count.Cmp(room) > 0 {
			add(new(big.Int), 1, new(big.Int).Sub(count, room), 1, 1)
			count = room
		}
		add(first, 1, count, 1, 1)
	case *operator.Geometric:
		count := size
		if row.Symmetric {
			count = new(big.Int).Rsh(size, 1)
			count.Add(count, one)
			add(new(big.Int).Sub(size, one), -1, new(big.Int).Sub(size, count), row.Ratio, row.Ratio)
		}
		add(new(big.Int), 1, count, 1, row.Ratio)
	}
	return strokes
}

// unlisted is the product of a vector with an operator that has a long row.
func (e *Evaluator) unlisted(v *Vector, _ bool) *Vector {
	e.giveUp("has a row too long to list")
	return NewVector(v.size)
}

package reference

import (
	"math"
	"math/big"
	"math/cmplx"
	"slices"
	"sync"

	"example.com/circ2qasm/backend/sim"
	"example.com/circ2qasm/internal/diag"
	"example.com/circ2qasm/ir"
	"example.com/circ2qasm/ir/operator"
)

// visitor is given an offset, which it must not keep, and its coefficient.
type visitor func(offset []*big.Int, value complex128)

func (e *Evaluator) coefficients(row operator.Coefficients, shape operator.Shape, visit visitor) {
	switch row := row.(type) {
	case *operator.Diagonals:
		for t, offset := range row.Offsets {
			visit(offset, row.Values[t])
		}
	case *operator.Band:
		if e.spendEntries(float64(len(row.Values)), shape.Size()) {
			band(row, visit)
		}
	case *operator.Window:
		count, _ := new(big.Int).Sub(row.Last, row.First).Float64()
		if e.spendEntries(count+1, shape[0]) {
			one := big.NewInt(1)
			for d := new(big.Int).Set(row.First); d.Cmp(row.Last) <= 0; d.Add(d, one) {
				visit([]*big.Int{d}, 1)
			}
		}
	case *operator.Geometric:
		e.geometric(row, shape[0], visit)
	case *operator.Oracle:
		e.oracle(row.Program, shape, visit)
	}
}

func band(b *operator.Band, visit visitor) {
	offset := operator.NewShape(b.First...)
	for at, value := range b.Values {
		for axis, d := range slices.Backward(offset) {
			d.SetInt64(int64(b.First[axis] + at%b.Dims[axis]))
			at /= b.Dims[axis]
		}
		if value != 0 {
			visit(offset, value)
		}
	}
}

// geometricLength counts the powers on one side, without a tail whose sum is below rounding.
func geometricLength(g *operator.Geometric, size *big.Int) float64 {
	count := float(size)
	if g.Symmetric {
		count = math.Floor(count/2) + 1
	}
	if growth := logModulus(g.Ratio); growth < 0 {
		count = min(count, math.Ceil(math.Log(-epsilon*math.Expm1(growth))/growth)+1)
	}
	return count
}

func (e *Evaluator) geometric(g *operator.Geometric, size *big.Int, visit visitor) {
	count := geometricLength(g, size)
	if !e.spendEntries(count, size) {
		return
	}
	value := complex(1, 0)
	for j := range int64(count) {
		visit([]*big.Int{big.NewInt(j)}, value)
		if g.Symmetric && j > 0 && big.NewInt(2*j).Cmp(size) != 0 {
			visit([]*big.Int{big.NewInt(-j)}, value)
		}
		value *= g.Ratio
	}
}

func (e *Evaluator) oracle(p *ir.Program, shape operator.Shape, visit visitor) {
	s, err := sim.Run(e.ctx, p, e.opts)
	if e.fail(err); err != nil {
		return
	}
	register := Register(shape)
	row, size := NewVector(register.Size()), register.Size()
	var j big.Int
	s.Project(ir.Span(0, p.Qubits), func(index *big.Int, a complex128) {
		row.Add(j.Mod(index, size), complex(real(a)*real(a)+imag(a)*imag(a), 0))
	})
	row.Each(func(index *big.Int, probability complex128) { visit(digits(index, register), probability) })
}

// Register is a shape with its padding: each axis as large as its qubits can count.
func Register(shape operator.Shape) operator.Shape {
	padded := make(operator.Shape, len(shape))
	for axis, size := range shape {
		padded[axis] = new(big.Int).Lsh(big.NewInt(1), uint(operator.AxisQubits(size)))
	}
	return padded
}

func float(x *big.Int) float64 {
	f, _ := x.Float64()
	return f
}

func ratio(above, below *big.Int) float64 { return float(above) / float(below) }

// rootOfUnity is exp(2 pi i j/n).
func rootOfUnity(j, n *big.Int) complex128 {
	return cmplx.Rect(1, 2*math.Pi*ratio(new(big.Int).Mod(j, n), n))
}

// turnBits is enough for the largest float times the largest index, with a fraction to spare.
const turnBits = 1024 + diag.MaxAxisBits + 128

// turn is exp(i*theta*j), with the product taken exactly.
func turn(theta float64, j *big.Int) complex128 {
	if x, _ := j.Float64(); j.BitLen() <= 53 && !math.IsInf(theta*x, 0) {
		high := theta * x
		return cmplx.Rect(1, high) * cmplx.Rect(1, math.FMA(theta, x, -high))
	}
	turns := new(big.Float).SetPrec(turnBits).SetInt(j)
	turns.Quo(turns.Mul(turns, big.NewFloat(theta)), twoPi())
	whole, _ := turns.Int(nil)
	fraction, _ := turns.Sub(turns, new(big.Float).SetInt(whole)).Float64()
	return cmplx.Rect(1, 2*math.Pi*fraction)
}

// twoPi sums Euler's series pi/2 = 1 + 1/3 + 1*2/(3*5) + ..., which gains a bit a term, in fixed point.
var twoPi = sync.OnceValue(func() *big.Float {
	sum, term := new(big.Int), new(big.Int).Lsh(big.NewInt(4), turnBits)
	for k := int64(1); term.Sign() > 0; k++ {
		sum.Add(sum, term)
		term.Quo(term.Mul(term, big.NewInt(k)), big.NewInt(2*k+1))
	}
	return new(big.Float).SetMantExp(new(big.Float).SetInt(sum), -turnBits)
})

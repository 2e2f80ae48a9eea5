package synth

import (
	"math"
	"math/big"
	"math/cmplx"
	"slices"

	"example.com/circ2qasm/compiler/analysis"
	"example.com/circ2qasm/internal/numeric"
	"example.com/circ2qasm/ir"
	"example.com/circ2qasm/ir/operator"
	"example.com/circ2qasm/stdlib"
)

// run is a stretch of a row with scale * ratio^i at offset first + i, or first - i if descending, for i below count.
// It stays inside 0..n-1 if the row has a ramp.
type run struct {
	first, count *big.Int
	descending   bool
	scale        complex128
}

// progression is a geometric or window row, as the runs that add up to it.
type progression struct {
	size   *big.Int
	ratio  complex128
	ramp   float64
	runs   []run
	moduli []float64 // of ratio^(2^b)
	phases []float64
}

// offerRuns encodes a geometric or window row, whose index is a product state or nearly one, without a table.
func offerRuns(s *step) error {
	n, ok := s.node.(*operator.Circulant)
	if !ok {
		return nil
	}
	g := progression{size: s.Shape[0], ratio: 1}
	if n.Ramp != nil {
		g.ramp = n.Ramp[0]
	}
	symmetric := false
	switch row := n.Row.(type) {
	case *operator.Geometric:
		g.ratio, symmetric = row.Ratio, row.Symmetric
		g.runs = geometricRuns(g.size, row)
	case *operator.Window:
		g.runs = windowRuns(g.size, row, g.ramp != 0)
	default:
		return nil
	}
	g.moduli, g.phases = squarings(g.ratio, s.system+1)
	tol := s.tol * justUnder / float64(len(g.runs))
	for _, narrow := range s.adderWidths() {
		var choices [][]*encoding
		for _, r := range g.runs {
			e := g.encode(r, tol, narrow)
			s.measure(e, true)
			choices = append(choices, []*encoding{e})
		}
		if s.offerSums(choices); symmetric && len(g.runs) == 2 && !operator.AxisPadded(g.size) {
			s.offer(g.twoSided(s.tol*justUnder, narrow))
		}
	}
	return nil
}

func nonEmpty(runs ...run) []run {
	return slices.DeleteFunc(runs, func(r run) bool { return r.count.Sign() == 0 || r.scale == 0 })
}

func geometricRuns(size *big.Int, row *operator.Geometric) []run {
	zero := new(big.Int)
	if !row.Symmetric {
		return []run{{zero, size, false, 1}}
	}
	below := new(big.Int).Rsh(size, 1)
	return nonEmpty(run{zero, new(big.Int).Sub(size, below), false, 1}, run{new(big.Int).Sub(size, big.NewInt(1)), below, true, row.Ratio})
}

func windowRuns(size *big.Int, row *operator.Window, splitAtZero bool) []run {
	length := new(big.Int).Sub(row.Last, row.First)
	laps, rest := new(big.Int).DivMod(length.Add(length, big.NewInt(1)), size, new(big.Int))
	zero, first := new(big.Int), new(big.Int).Mod(row.First, size)
	whole := run{zero, size, false, complex(numeric.Float(laps), 0)}
	if room := new(big.Int).Sub(size, first); splitAtZero && rest.Cmp(room) > 0 {
		return nonEmpty(whole, run{first, room, false, 1}, run{zero, rest.Sub(rest, room), false, 1})
	}
	return nonEmpty(whole, run{first, rest, false, 1})
}

// squarings returns the moduli and phases of z^(2^b). Each squaring doubles the error, so it works in more bits than that loses.
func squarings(z complex128, count int) (moduli, phases []float64) {
	number := func(x float64) *big.Float { return new(big.Float).SetPrec(uint(count + 128)).SetFloat64(x) }
	re, im := number(real(z)), number(imag(z))
	for range count {
		x, _ := re.Float64()
		y, _ := im.Float64()
		if z = complex(x, y); z == 0 || cmplx.IsInf(z) {
			re, im = number(math.Min(cmplx.Abs(z), math.MaxFloat64)), number(0)
		}
		moduli, phases = append(moduli, cmplx.Abs(z)), append(phases, ir.Arg(numeric.Sign(z)))
		cross, real2, imag2 := number(0).Mul(re, im), number(0).Mul(re, re), number(0).Mul(im, im)
		re, im = real2.Sub(real2, imag2), cross.Add(cross, cross)
	}
	return moduli, phases
}

// shortened cuts a run to the least power of two whose tail is within tol, and returns the size of that tail.
func (g *progression) shortened(count *big.Int, tol float64) (kept *big.Int, tail float64) {
	head := 1.0
	for bit := 0; bit < count.BitLen() && numeric.Pow2(bit).Cmp(count) < 0; bit++ {
		if q := g.moduli[bit]; q < 1 && head*q/(1-q) <= tol {
			return numeric.Pow2(bit), head * q / (1 - q)
		}
		head *= 1 + g.moduli[bit]
	}
	return count, 0
}

func indexBits(count *big.Int) int { return new(big.Int).Sub(count, big.NewInt(1)).BitLen() }

func (g *progression) encode(r run, tol float64, narrow bool) *encoding {
	scale := cmplx.Abs(r.scale)
	kept, tail := g.shortened(r.count, tol/scale)
	bits := indexBits(kept)
	prepare, total := stdlib.Geometric(kept, g.moduli[:bits])
	angles := make([]float64, bits)
	for bit := range angles {
		ramp := analysis.Turns(g.ramp, numeric.Pow2(bit))
		if angles[bit] = g.phases[bit] + ramp; r.descending {
			angles[bit] = g.phases[bit] - ramp
		}
	}
	shift, _ := shiftBy(g.size, r.first, stdlib.Register(bits), r.descending, narrow)
	form := shiftForm{prepare, stdlib.Phases(ir.Arg(r.scale)+analysis.Turns(g.ramp, r.first), angles), shift}
	e := newEncoding(form.op(0), operator.AxisQubits(g.size), scale*total, scale*tail).
		named("lcu", "LCU of "+count(kept, "shift")+" (no table)")
	e.shifts, e.torus = []shiftForm{form}, operator.Shape{g.size}
	return e
}

// twoSided serves both halves of a symmetric row with one adder: in two's complement, -1 - i is the complement of i.
func (g *progression) twoSided(tol float64, narrow bool) *encoding {
	system, modulus := operator.AxisQubits(g.size), g.moduli[0]
	kept, tail := g.shortened(numeric.Pow2(system-1), tol/(1+modulus))
	bits := indexBits(kept) + 1
	prepare, total := stdlib.Geometric(numeric.Pow2(bits), append(slices.Clone(g.moduli[:bits-1]), modulus))
	ramp := make([]float64, bits)
	for bit := range bits - 1 {
		ramp[bit] = analysis.Turns(g.ramp, numeric.Pow2(bit))
	}
	ramp[bits-1] = analysis.Turns(g.ramp, new(big.Int).Sub(g.size, kept))
	shift := ir.NewOp("select_shift", system+bits, func(b *ir.Builder) {
		index := ir.Span(system, bits)
		b.Around(func() { b.FanOut(index[bits-1], index[:bits-1]) }, func() {
			b.Call(stdlib.Phases(0, ramp), index)
			b.CallAdjoint(stdlib.Adder{Bits: system, Addend: stdlib.Register(bits), Signed: true, Narrow: narrow}, ir.Span(0, system+bits))
		})
	})
	form := shiftForm{prepare, stdlib.Phases(0, append(slices.Clone(g.phases[:bits-1]), g.phases[0])), shift}
	e := newEncoding(form.op(0), system, total, tail*(1+modulus)).named("lcu", "LCU of "+count(numeric.Pow2(bits), "shift")+" (two-sided, no table)")
	if g.ramp == 0 {
		e.shifts, e.torus = []shiftForm{form}, operator.Shape{g.size}
	}
	return e
}

package analysis

import (
	"math"
	"math/big"
	"math/cmplx"

	"example.com/circ2qasm/internal/numeric"
	"example.com/circ2qasm/ir"
	"example.com/circ2qasm/ir/operator"
)

// run is a geometric series along a ring: the offset first + step*j has the coefficient
// start * exp(growth*j) * exp(i*turn*j), for j < count. Geometric and window rows are sums of runs.
type run struct {
	first, count *big.Int
	step         int64 // 1 or -1
	start        complex128
	growth       float64
	turn         angle
}

// runs returns the row of n in closed form, or nil if it has none.
func (a *Analyzer) runs(n *operator.Circulant) []run {
	return remember(a, "runs", n, nil, func() []run {
		ramp := radians(0)
		if n.Ramp != nil {
			ramp = radians(n.Ramp[0])
		}
		switch row := n.Row.(type) {
		case *operator.Geometric:
			return geometricRuns(row, n.Shape[0], ramp)
		case *operator.Window:
			return windowRuns(row, n.Shape[0], ramp)
		}
		return nil
	})
}

func geometricRuns(row *operator.Geometric, size *big.Int, ramp angle) []run {
	if row.Ratio == 0 {
		return []run{{new(big.Int), one, 1, 1, 0, ramp}}
	}
	growth, turn := math.Log(cmplx.Abs(row.Ratio)), argument(row.Ratio)
	if !row.Symmetric || size.BitLen() <= 1 {
		return []run{{new(big.Int), size, 1, 1, growth, turn.plus(ramp)}}
	}
	last := new(big.Int).Sub(size, one)
	back, minusOne := new(big.Int).Rsh(last, 1), big.NewInt(-1)
	return []run{
		{new(big.Int), new(big.Int).Sub(size, back), 1, 1, growth, turn.plus(ramp)},
		{minusOne, back, -1, row.Ratio * ramp.times(last).phase(), growth, turn.plus(ramp.times(minusOne))},
	}
}

// windowRuns splits a window into its whole laps and what is left on either side of offset 0,
// where the ramp starts again.
func windowRuns(row *operator.Window, size *big.Int, ramp angle) (runs []run) {
	width := new(big.Int).Sub(row.Last, row.First)
	laps, left := new(big.Int).DivMod(width.Add(width, one), size, new(big.Int))
	if laps.Sign() > 0 {
		runs = append(runs, run{new(big.Int), size, 1, complex(numeric.Float(laps), 0), 0, ramp})
	}
	for from := new(big.Int).Mod(row.First, size); left.Sign() > 0; from = new(big.Int) {
		count := new(big.Int).Sub(size, from)
		if count.Cmp(left) > 0 {
			count.Set(left)
		}
		first := from
		if new(big.Int).Lsh(from, 1).Cmp(size) > 0 {
			first = new(big.Int).Sub(from, size)
		}
		runs = append(runs, run{first, count, 1, ramp.times(from).phase(), 0, ramp})
		left.Sub(left, count)
	}
	return runs
}

// series is the sum of exp(growth*j) over j < count.
func series(growth, count float64) float64 {
	if growth == 0 {
		return count
	}
	return math.Expm1(growth*count) / math.Expm1(growth)
}

// mass is the sum of the moduli.
func (r run) mass() float64 { return cmplx.Abs(r.start) * series(r.growth, numeric.Float(r.count)) }

// length is the number of terms after which the rest weigh at most tol, or mere rounding.
func (r run) length(tol float64) (terms, tail float64) {
	count := numeric.Float(r.count)
	if r.growth >= 0 {
		return count, 0
	}
	tol = max(tol, epsilon/16)
	terms = max(1, math.Ceil(math.Log(-tol*math.Expm1(r.growth))/r.growth))
	tail = math.Exp(r.growth*terms) / -math.Expm1(r.growth)
	if r.step < 0 {
		terms-- // this run starts one step further down the decay
	}
	if terms >= count {
		return count, 0
	}
	return terms, tail
}

// shortRuns reports whether the terms of a closed form are cheaper to use than the form.
func (a *Analyzer) shortRuns(n *operator.Circulant) bool {
	const few = 128
	for _, r := range a.runs(n) {
		if terms, _ := r.length(0); terms > few {
			return false
		}
	}
	return true
}

// runStencil lists the terms of a closed form.
func runStencil(shape operator.Shape, runs []run, tol float64, most int) *Stencil {
	s, listed := draft(shape, nil), 0.0
	for _, r := range runs {
		terms, _ := r.length(tol / float64(len(runs)))
		listed += terms
	}
	if listed > float64(most) {
		return nil
	}
	s.reserve(int(listed))
	for _, r := range runs {
		terms, tail := r.length(tol / float64(len(runs)))
		first, turn := offsets{}, r.turn.rotor()
		first.push(r.first)
		for j := range int(terms) {
			if first.large == nil {
				s.offsets.pushInt(first.small[0] + int(r.step)*j)
			} else {
				s.offsets.push(new(big.Int).Add(r.first, big.NewInt(r.step*int64(j))))
			}
			s.Values = append(s.Values, scale(r.start*ir.Phase(turn.halfTurns(j)), math.Exp(r.growth*float64(j))))
		}
		s.Err += tail + epsilon*r.mass()*max(0, r.growth*terms)
	}
	s = s.finish()
	return s.cleaned(2*s.rounding(), 0)
}

// expm1 is exp(x + i*pi*halfTurns) - 1, with all its digits near 0.
func expm1(x, halfTurns float64) complex128 {
	sine, phase := imag(ir.Phase(halfTurns/2)), ir.Phase(halfTurns)
	return complex(math.Expm1(x)*real(phase)-2*sine*sine, math.Exp(x)*imag(phase))
}

// ratio is the angle from one term of the symbol to the next.
func (r run) ratio(frequency angle) angle { return r.turn.plus(frequency.times(big.NewInt(r.step))) }

// at is the symbol of the run.
func (r run) at(frequency angle) complex128 {
	ratio, count := r.ratio(frequency), numeric.Float(r.count)
	lead, below := r.start*frequency.times(r.first).phase(), expm1(r.growth, ratio.halfTurns())
	if cmplx.Abs(below)*count < epsilon {
		return scale(lead, count)
	}
	return lead * (expm1(r.growth*count, ratio.times(r.count).halfTurns()) / below)
}

// over encloses the symbol of the run on one axis of a cell, by the best of three forms.
func (r run) over(c *cell, axis int) affine {
	frequency, radius, mass := c.frequency[axis], c.radius[axis], r.mass()
	count := numeric.Float(r.count)
	noise := 4 * epsilon * (1 + max(0, r.growth*count))
	best := constant(r.at(frequency), len(c.radius))
	if radius == 0 {
		best.rest = noise * cmplx.Abs(best.value)
		return best
	}
	// Near the pole of the quotient below: a secant, and a bound on the second derivative.
	terms, tail := r.length(0)
	sweep := (math.Abs(numeric.Float(r.first)) + terms) * radius
	best.rest = mass*(sweep*sweep+noise) + 3*tail
	if sweep < 1 {
		step := fraction(c.half[axis], c.sizes[axis])
		best.slope[axis] = scale(r.at(frequency.plus(step))-r.at(frequency.plus(step.times(big.NewInt(-1)))), 0.5)
	} else {
		best = disc(mass, len(c.radius))
	}
	// Elsewhere: (the term past the last - the first) / (the ratio - 1).
	wave := func(value complex128, offset *big.Int) affine {
		x := constant(0, len(c.radius))
		x.addWave(value*frequency.times(offset).phase(), []float64{numeric.Float(offset) * radius}, axis)
		return x
	}
	end := new(big.Int).Mul(r.count, big.NewInt(r.step))
	if end.Add(end, r.first); end.CmpAbs(c.sizes[axis]) == 0 {
		end.SetInt64(0)
	}
	above := wave(scale(r.start*r.turn.times(r.count).phase(), math.Exp(r.growth*count)), end).plus(wave(-r.start, r.first))
	below := wave(scale(r.turn.phase(), math.Exp(r.growth)), big.NewInt(r.step))
	if radius <= 1 {
		below.value = expm1(r.growth, r.ratio(frequency).halfTurns())
		below.rest = math.Exp(r.growth)*radius*radius/2 + noise*cmplx.Abs(below.value)
	} else {
		below.value--
	}
	if quotient := above.times(below.inverse()); quotient.rest < best.rest {
		return quotient
	}
	return best
}

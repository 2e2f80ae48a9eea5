package stdlib

import (
	"math"
	"math/big"
	"math/cmplx"
	"slices"

	"example.com/circ2qasm/internal/numeric"
	"example.com/circ2qasm/ir"
	"example.com/circ2qasm/stdlib/dense"
)

// Angles is a table of 2^Index rotations that is read from memory: each angle is looked up as a binary number,
// and costs one rotation a digit. That trades a rotation for each entry against far fewer Toffolis, and more qubits and cx.
//
// Its qubits are the index and then, if Turn is set, a target. Where the index holds k, it is ry(Turn()[k]) on the target
// times exp(i pi Phase()[k]). Either table may be nil.
type Angles struct {
	Index       int
	Turn, Phase func() []float64
	Digits      int // of each angle
	// Swapped is how many bits of the index are read by swapping. Each doubles the work qubits, and halves the look-ups.
	Swapped int
}

const mostDigits = 52

// NewAngles returns the form within tol that takes the fewest Toffolis, or the nearest to that error.
func NewAngles(index int, turn, phase func() []float64, tol float64) *Angles {
	a := &Angles{Index: index, Turn: turn, Phase: phase, Digits: 1}
	for a.Digits < mostDigits && a.Error() > tol {
		a.Digits++
	}
	// One more swapped bit must save a tenth, since it doubles the qubits.
	for a.Swapped < index-1 && a.WithSwapped(a.Swapped+1).Toffolis() < 0.9*a.Toffolis() {
		a.Swapped++
	}
	return a
}

// WithSwapped returns the same op with another trade of Toffolis against qubits.
func (a *Angles) WithSwapped(bits int) *Angles {
	other := *a
	other.Swapped = bits
	return &other
}

func (a *Angles) wordBits() (bits int) {
	for _, table := range []func() []float64{a.Turn, a.Phase} {
		if table != nil {
			bits += a.Digits
		}
	}
	return bits
}

// Error bounds what rounding the angles does to the op. A turn has twice the period of a phase, and half its effect.
func (a *Angles) Error() float64 {
	return float64(a.wordBits()/a.Digits) * math.Ldexp(math.Pi, -a.Digits)
}

// Toffolis is about the number that the op takes.
func (a *Angles) Toffolis() float64 {
	return 2 * (math.Ldexp(2, a.Index-a.Swapped) + float64((1<<a.Swapped-1)*a.wordBits()))
}

// Name implements ir.Op.
func (*Angles) Name() string { return "rotate_by_look_up" }

// Qubits implements ir.Op.
func (a *Angles) Qubits() int {
	if a.Turn != nil {
		return a.Index + 1
	}
	return a.Index
}

// Expand implements ir.Op. The high bits of the index fetch a page of words, and the low ones swap one to the front.
func (a *Angles) Expand(b *ir.Builder) {
	width, target := a.wordBits(), a.Index
	page := b.Work(width << a.Swapped)
	b.Around(func() {
		b.Call(pages{a}, ir.Span(a.Swapped, a.Index-a.Swapped), page)
		for bit := a.Swapped - 1; bit >= 0; bit-- {
			for i, wire := range page[:width<<bit] {
				// The other half is only to be undone, so it need not receive this one.
				b.Gate(ir.CX, wire, page[width<<bit+i])
				b.Gate(ir.RCCX, bit, page[width<<bit+i], wire)
			}
		}
	}, func() {
		word := page[:width]
		if a.Turn != nil {
			b.Rotate(ir.RY, 2-math.Ldexp(2, -a.Digits), target)
			for digit, wire := range word[:a.Digits] {
				b.Around(func() { b.Gate(ir.CX, wire, target) }, func() { b.Rotate(ir.RY, -math.Ldexp(2, digit-a.Digits), target) })
			}
			word = word[a.Digits:]
		}
		for digit, wire := range word {
			b.Rotate(ir.P, math.Ldexp(2, digit-a.Digits), wire)
		}
	})
}

// pages is the look-up of Angles, whose words are made only when it is expanded.
type pages struct{ *Angles }

func (pages) Name() string  { return "look_up" }
func (p pages) Qubits() int { return p.Index - p.Swapped + p.wordBits()<<p.Swapped }

func (p pages) Expand(b *ir.Builder) {
	table := &Lookup{Words: make([]*big.Int, 1<<(p.Index-p.Swapped)), Bits: p.wordBits() << p.Swapped}
	for i := range table.Words {
		table.Words[i] = new(big.Int)
	}
	lowest := 0
	for i, angles := range []func() []float64{p.Turn, p.Phase} {
		if angles == nil {
			continue
		}
		var number big.Int
		for k, angle := range angles() {
			number.SetInt64(int64(math.Round(math.Ldexp(angle, p.Digits+i-2))) & (1<<p.Digits - 1))
			word := table.Words[k>>p.Swapped]
			word.Or(word, number.Lsh(&number, uint(k&(1<<p.Swapped-1)*p.wordBits()+lowest)))
		}
		lowest += p.Digits
	}
	table.Expand(b)
}

func (p pages) Outline(b *ir.Builder) {
	index := p.Index - p.Swapped
	bits := p.Qubits() - index
	b.Work(index - 1)
	b.RepeatGates(bits+2, ir.NewGate(ir.X, 0))
	and := ir.NewGate(ir.RCCX, 0, 1, 2)
	b.RepeatGates(1<<index-2, ir.NewGate(ir.X, 1), and, ir.NewGate(ir.X, 1), ir.NewGate(ir.CX, 0, 2), and)
	b.RepeatGates((1<<index-1)*bits, ir.NewGate(ir.CX, 0, 1))
}

// PhasesOf returns the table of the values' phases, with 0 for a value of 0.
func PhasesOf(values []complex128) func() []float64 {
	return func() []float64 {
		angles := make([]float64, len(values))
		for k, v := range values {
			angles[k] = ir.Arg(numeric.Sign(v))
		}
		return angles
	}
}

// PrepareByLookUp returns an op whose first column is amplitudes/norm within err, which is at most tol if that can be had.
// It splits on one qubit after another, and reads the longer tables of angles from memory. An amplitude of 0 stays exact
// where all that follow it in its block are 0 too, as in padding.
func PrepareByLookUp(amplitudes []complex128, tol float64) (op ir.Op, err float64) {
	const fewestLookedUp = 7 // bits of index, below which plain rotations take fewer T
	qubits := IndexBits(len(amplitudes))
	signed := !slices.ContainsFunc(amplitudes, func(v complex128) bool { return imag(v) != 0 })
	levels := make([]ir.Op, qubits)
	share := tol / float64(max(1, qubits+1-fewestLookedUp))
	for level := range levels {
		turns := func() []float64 { return splitTurns(amplitudes, level, signed) }
		if levels[level] = dense.Mux(ir.RY, level, turns); level >= fewestLookedUp {
			table := NewAngles(level, turns, nil, share)
			levels[level], err = table, err+table.Error()
		}
	}
	phases := NewAngles(qubits, nil, PhasesOf(amplitudes), share)
	if !signed {
		err += phases.Error()
	}
	return ir.NewOp("prepare", qubits, func(b *ir.Builder) {
		for level, split := range levels {
			b.Call(split, ir.Span(qubits-level, level), []int{qubits - 1 - level})
		}
		if !signed {
			b.Call(phases, ir.Span(0, qubits))
		}
	}), err
}

// splitTurns lists, for each value of the top level bits, the angle that shares its weight between the next bit's two.
func splitTurns(amplitudes []complex128, level int, signed bool) []float64 {
	turns, half := make([]float64, 1<<level), len(amplitudes)>>(level+1)
	size := func(first int) float64 {
		if half > 1 {
			return numeric.Norm2(amplitudes[first:][:half])
		} else if signed {
			return real(amplitudes[first])
		}
		return cmplx.Abs(amplitudes[first])
	}
	for k := range turns {
		turns[k] = 2 * math.Atan2(size((2*k+1)*half), size(2*k*half)) / math.Pi
	}
	return turns
}

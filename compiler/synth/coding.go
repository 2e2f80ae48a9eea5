package synth

import (
	"math"
	"math/big"
	"math/cmplx"
	"slices"
	"strings"

	"example.com/circ2qasm/internal/numeric"
	"example.com/circ2qasm/ir"
	"example.com/circ2qasm/ir/operator"
	"example.com/circ2qasm/stdlib"
)

// coding spells the offsets of one axis in an index register.
type coding struct {
	name        string
	shift       ir.Op // subtracts the offset; on the axis, then flags, then the index
	flags, bits int
	// slot returns the index of an offset, and the bits of it that may as well be set as not.
	slot func(offset *big.Int) (index, either int, ok bool)

	sign       int  // the bit of the index that negates the offset, or 0
	involution bool // the shift undoes itself, once the sign is flipped
	ladder     bool // an index stands for no shift of its own, and one of them for nothing
}

// bitField is a set of numbers that agree outside some varying bits.
type bitField struct {
	fixed, varying big.Int
	places         []int
}

func fieldOf(values func(yield func(*big.Int))) *bitField {
	f, first := &bitField{}, true
	var difference big.Int
	values(func(v *big.Int) {
		if first {
			f.fixed.Set(v)
			first = false
		}
		f.varying.Or(&f.varying, difference.Xor(v, &f.fixed))
	})
	f.fixed.AndNot(&f.fixed, &f.varying)
	for bit := range f.varying.BitLen() {
		if f.varying.Bit(bit) == 1 {
			f.places = append(f.places, bit)
		}
	}
	return f
}

func (f *bitField) addend() stdlib.Addend { return stdlib.Masked(&f.fixed, &f.varying) }

// gather packs the varying bits of v, which it may change, if v is in the set.
func (f *bitField) gather(v *big.Int) (index int, ok bool) {
	if f.varying.IsInt64() && f.varying.BitLen() == len(f.places) && v.IsInt64() {
		index = int(v.Int64() & f.varying.Int64())
	} else {
		for i, place := range f.places {
			index |= int(v.Bit(place)) << i
		}
	}
	return index, v.AndNot(v, &f.varying).Cmp(&f.fixed) == 0
}

// axisCoder finds the codings of the given terms on one axis of a ring.
type axisCoder struct {
	*ring
	axis, bits int
	size       *big.Int
	terms      []int
	narrow     bool
}

func newAxisCoder(r *ring, axis int, terms []int, narrow bool) *axisCoder {
	return &axisCoder{r, axis, operator.AxisQubits(r.shape[axis]), r.shape[axis], terms, narrow}
}

// field is that of the numbers that spell makes of the offsets.
func (c *axisCoder) field(spell func(v, offset *big.Int) *big.Int) *bitField {
	var scratch, v big.Int
	return fieldOf(func(yield func(*big.Int)) {
		for _, t := range c.terms {
			yield(spell(&v, c.offset(&scratch, t, c.axis)))
		}
	})
}

// reduce is v modulo size, quickly for the usual v that is within one size of that.
func reduce(v, size *big.Int) *big.Int {
	if v.Sign() < 0 {
		v.Add(v, size)
	}
	if v.Sign() < 0 || v.Cmp(size) >= 0 {
		v.Mod(v, size)
	}
	return v
}

// centre reduces v to -size/2 < v <= size/2.
func (c *axisCoder) centre(v *big.Int) *big.Int {
	if reduce(v, c.size); v.BitLen() == c.bits && int(v.TrailingZeroBits()) < c.bits-1 {
		v.Sub(v, c.size)
	}
	return v
}

// codings lists the usual ways, or with few only those that can suit a full row.
func (c *axisCoder) codings(few bool) []coding {
	zero := new(big.Int)
	plain := c.binary(zero, false)
	if plain.bits == 0 {
		return []coding{plain}
	}
	list := []coding{plain}
	if !few {
		least, greatest := c.extentOfTerms()
		list = append(list, c.binary(zero, true), c.binary(least, false), c.binary(greatest, true))
	}
	if operator.AxisPadded(c.size) {
		return append(list, c.steps()...)
	}
	list = append(list, c.mirrored())
	if !few {
		list = slices.Concat(list, c.signed(false), c.signed(true), c.ladder())
	}
	return list
}

func (c *axisCoder) extentOfTerms() (least, greatest *big.Int) {
	kept := *c.ring
	kept.values = make([]complex128, len(c.terms))
	kept.offset = func(scratch *big.Int, term, axis int) *big.Int { return c.offset(scratch, c.terms[term], axis) }
	return kept.extent(c.axis)
}

// adder adds modulo the size of an axis, with one flag if that is no power of two.
func adder(size *big.Int, addend stdlib.Addend, narrow bool) (op ir.Op, flags int) {
	if operator.AxisPadded(size) {
		return stdlib.ModularAdder{Modulus: stdlib.Constant(size), Addend: addend, Narrow: narrow}, 1
	}
	return stdlib.Adder{Bits: operator.AxisQubits(size), Addend: addend, Narrow: narrow}, 0
}

// shiftBy subtracts base plus the addend from an axis, or base minus it if descending.
func shiftBy(size, base *big.Int, addend stdlib.Addend, descending, narrow bool) (op ir.Op, flags int) {
	bits := operator.AxisQubits(size)
	constant := stdlib.Constant(reduce(new(big.Int).Neg(base), size))
	if constant == "" && addend == "" {
		return identity(bits, 1).Op, 0
	}
	variable, flags := adder(size, addend, narrow)
	return ir.NewOp("shift", variable.Qubits(), func(b *ir.Builder) {
		if fixed, _ := adder(size, constant, narrow); constant != "" {
			b.Call(fixed, ir.Span(0, bits+flags))
		}
		switch all := ir.Span(0, variable.Qubits()); {
		case addend == "":
		case descending:
			b.Call(variable, all)
		default:
			b.CallAdjoint(variable, all)
		}
	}), flags
}

// binary spells how far an offset is above base, or below it.
func (c *axisCoder) binary(base *big.Int, descending bool) coding {
	spell := func(v, offset *big.Int) *big.Int {
		if v.Sub(offset, base); descending {
			v.Neg(v)
		}
		return reduce(v, c.size)
	}
	f := c.field(spell)
	addend := f.addend()
	shift, flags := shiftBy(c.size, base, addend, descending, c.narrow)
	var v big.Int
	return coding{
		name: "binary", shift: shift, flags: flags, bits: len(f.places),
		involution: base.Sign() == 0 && flags == 0 && (addend == "" || len(addend) == c.bits && len(strings.TrimLeft(string(addend), "0")) == 1),
		slot: func(offset *big.Int) (int, int, bool) {
			index, ok := f.gather(spell(&v, offset))
			return index, 0, ok
		},
	}
}

// signed spells an offset, or its negative, in two's complement.
func (c *axisCoder) signed(negated bool) []coding {
	value := func(v, offset *big.Int) *big.Int {
		if v.Set(offset); negated {
			v.Neg(v)
		}
		return c.centre(v)
	}
	// x and -1 - x take the same number of bits.
	size := func(v *big.Int) *big.Int {
		if v.Sign() < 0 {
			v.Not(v)
		}
		return v
	}
	sizes := c.field(func(v, offset *big.Int) *big.Int { return size(value(v, offset)) })
	width := len(sizes.addend()) + 1
	span := numeric.Pow2(width)
	f := c.field(func(v, offset *big.Int) *big.Int { return reduce(value(v, offset), span) })
	if width >= c.bits || f.varying.BitLen() != width {
		return nil
	}
	var shift ir.Op = stdlib.Adder{Bits: c.bits, Addend: f.addend(), Signed: true, Narrow: c.narrow}
	if !negated {
		shift = adjointOf(shift)
	}
	var v big.Int
	return []coding{{name: "two's complement", shift: shift, bits: len(f.places), slot: func(offset *big.Int) (int, int, bool) {
		if size(value(&v, offset)).BitLen() >= width {
			return 0, 0, false
		}
		index, ok := f.gather(reduce(value(&v, offset), span))
		return index, 0, ok
	}}}
}

// mirrored spells the size of an offset and, on the last qubit, its sign. A symmetric row then needs half a table.
func (c *axisCoder) mirrored() coding {
	f := c.field(func(v, offset *big.Int) *big.Int { return v.Abs(c.centre(v.Set(offset))) })
	sign := 1 << min(len(f.places), 62)
	var v big.Int
	return coding{
		name: "sign and size", shift: stdlib.Mirrored{Adder: stdlib.Adder{Bits: c.bits, Addend: f.addend(), Narrow: c.narrow}},
		bits: len(f.places) + 1, sign: sign, involution: true,
		slot: func(offset *big.Int) (index, either int, ok bool) {
			negative := c.centre(v.Set(offset)).Sign() < 0
			if v.Abs(&v).Sign() == 0 || v.BitLen() == c.bits {
				either = sign
			}
			if index, ok = f.gather(&v); negative {
				index |= sign
			}
			return index, either, ok
		},
	}
}

// steps serves nearest neighbours on a ring whose size is no power of two, for less than a modular adder.
func (c *axisCoder) steps() []coding {
	least, greatest := c.extentOfTerms()
	if c.narrow || least.BitLen() > 1 || greatest.BitLen() > 1 {
		return nil
	}
	step := stdlib.RingStep{Modulus: stdlib.Constant(c.size), Both: least.Sign() < 0 && greatest.Sign() > 0}
	result := coding{name: "steps", shift: step, bits: 1, slot: func(offset *big.Int) (int, int, bool) {
		return offset.BitLen(), 0, offset.Sign() == 0 || offset.Cmp(least) == 0 || offset.Cmp(greatest) == 0
	}}
	if step.Both {
		result.bits, result.sign, result.involution = 2, 2, true
		result.slot = func(offset *big.Int) (int, int, bool) {
			return [...]int{3, 0, 1}[offset.Sign()+1], 2 - 2*min(1, offset.BitLen()), offset.BitLen() <= 1
		}
	} else if greatest.Sign() > 0 {
		result.shift = adjointOf(step)
	}
	return []coding{result}
}

// ladder serves three points, a power of two apart, whose outer two have the same weight.
func (c *axisCoder) ladder() []coding {
	f := c.field(func(v, offset *big.Int) *big.Int { return v.Abs(c.centre(v.Set(offset))) })
	stride := new(big.Int).Or(&f.fixed, &f.varying)
	low := stride.BitLen() - 1
	if c.narrow || int(stride.TrailingZeroBits()) != low || c.bits-low < 2 {
		return nil
	}
	var v big.Int
	slot := func(offset *big.Int) (index, either int, ok bool) {
		c.centre(v.Set(offset))
		return [...]int{3, 0, 1}[v.Sign()+1], 0, v.Sign() == 0 || v.CmpAbs(stride) == 0
	}
	if !c.symmetric(slot) {
		return nil
	}
	ladder := stdlib.Ladder{Bits: c.bits - low}
	shift := ir.NewOp("shift", c.bits+2, func(b *ir.Builder) { b.Call(ladder, ir.Span(low, ladder.Qubits())) })
	return []coding{{name: "ladder", shift: shift, bits: 2, slot: slot, involution: true, ladder: true}}
}

// symmetric reports whether the terms that have a slot are unchanged by negating their offsets on this axis.
func (c *axisCoder) symmetric(slot func(*big.Int) (int, int, bool)) bool {
	imbalance := map[string]complex128{}
	var scratch big.Int
	for t, value := range c.values {
		index, _, ok := slot(c.offset(&scratch, t, c.axis))
		if !ok || index == 0 {
			continue
		}
		var rest []byte
		for axis := range c.shape {
			if axis != c.axis {
				rest = append(c.offset(&scratch, t, axis).Append(rest, 16), ' ')
			}
		}
		imbalance[string(rest)] += value * complex(float64(index-2), 0)
	}
	noise := roundingNoise * numeric.NormMax(c.values) / math.Sqrt(float64(len(c.values)))
	for _, difference := range imbalance {
		if cmplx.Abs(difference) > noise {
			return false
		}
	}
	return true
}

// roundingNoise is the relative difference below which two computed numbers count as one.
const roundingNoise = 1e-14

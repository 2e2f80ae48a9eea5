package counts

import (
	"cmp"
	"fmt"
	"math"
	"math/big"
	"slices"
	"strings"

	"example.com/circ2qasm/internal/diag"
)

const widthHint = "check that these are the results of this program, with the measurements that compile wrote"

// columns says where in an outcome each bit of the program stands.
type columns struct {
	width          int
	measured, work []int
}

func (l Layout) byBit() columns {
	c := columns{width: len(l.Measured)}
	for bit := range l.Measured {
		c.measured = append(c.measured, bit)
	}
	return c
}

func (l Layout) byQubit() columns { return columns{l.Register, l.Measured, l.Work} }

// interpret turns the text of each outcome into the program's bits.
func (f *file) interpret(table *Table, layout Layout) error {
	for i := range f.entries { // Qiskit parts registers by spaces
		f.entries[i].outcome = strings.Map(func(r rune) rune {
			if r == ' ' || r == '_' {
				return -1
			}
			return r
		}, f.entries[i].outcome)
	}
	base := f.base(layout)
	if base == 2 {
		table.Side = cmp.Or(layout.Forced, f.side, layout.Usual)
	}
	c, err := f.columns(layout, base)
	if err != nil {
		return err
	}
	for _, e := range f.entries {
		value, err := e.value(base, table.Side, c.width, layout)
		if err != nil {
			return err
		}
		o := Outcome{Bits: new(big.Int), Weight: e.weight}
		for bit, column := range c.measured {
			o.Bits.SetBit(o.Bits, bit, value.Bit(column))
		}
		o.Stray = slices.ContainsFunc(c.work, func(column int) bool { return value.Bit(column) == 1 })
		table.Outcomes = append(table.Outcomes, o)
	}
	return nil
}

// base tells strings of bits from numbers, by all the outcomes together.
func (f *file) base(layout Layout) int {
	first := f.entries[0].outcome
	if strings.HasPrefix(first, "0x") {
		return 16
	}
	decimal := layout.Decimal && len(first) != len(layout.Measured) && len(first) != layout.Register
	for _, e := range f.entries {
		if len(e.outcome) > 1 && e.outcome[0] == '0' || f.side == Left {
			return 2
		}
		decimal = decimal || strings.ContainsAny(e.outcome, "23456789") || layout.Decimal && len(e.outcome) != len(first)
	}
	if decimal {
		return 10
	}
	return 2
}

func (f *file) columns(layout Layout, base int) (columns, error) {
	width := len(strings.TrimPrefix(f.entries[0].outcome, "0b"))
	switch {
	case f.qubits.IsList():
		return f.listedColumns(layout)
	case base == 10 && layout.Decimal:
		return layout.byQubit(), nil
	case base != 2:
		if width = cmp.Or(f.width, len(layout.Measured)); width != len(layout.Measured) && width != layout.Register {
			return columns{}, wrongWidth(f.pos, width, layout)
		}
	}
	if width == layout.Register && (width != len(layout.Measured) || f.perQubit) {
		return layout.byQubit(), nil
	}
	return layout.byBit(), nil
}

// listedColumns follows Braket's list of the qubit in each column.
func (f *file) listedColumns(layout Layout) (c columns, err error) {
	places := map[int]int{}
	for item := range f.qubits.Items() {
		qubit, ok := item.Whole(math.MaxInt32)
		if _, repeated := places[int(qubit)]; !ok || repeated {
			return c, diag.Errorf(item.Pos, "the measured qubits must be distinct whole numbers").Hintf(formsHint)
		}
		places[int(qubit)] = c.width
		c.width++
	}
	for _, qubit := range layout.Measured {
		column, ok := places[qubit]
		if !ok {
			return c, diag.Errorf(f.qubits.Pos, "the program measures qubit %d, which is not among these", qubit).Hintf(widthHint)
		}
		c.measured = append(c.measured, column)
	}
	for _, qubit := range layout.Work {
		if column, ok := places[qubit]; ok {
			c.work = append(c.work, column)
		}
	}
	if c.width > len(c.measured)+len(c.work)+1 { // the one more may be a control
		return c, wrongWidth(f.qubits.Pos, c.width, layout)
	}
	return c, nil
}

// value returns an outcome with its first column as the lowest bit.
func (e entry) value(base int, side Side, width int, layout Layout) (*big.Int, error) {
	digits := []byte(strings.TrimPrefix(e.outcome, map[int]string{2: "0b", 16: "0x"}[base]))
	if side == Left {
		slices.Reverse(digits)
	}
	if base == 2 && len(digits) != width && strings.Trim(string(digits), "01") == "" {
		if len(digits) == len(layout.Measured) || len(digits) == layout.Register {
			return nil, diag.Errorf(e.pos, "this outcome has %s, where %d are expected", bits(len(digits)), width).Hintf(widthHint)
		}
		return nil, wrongWidth(e.pos, len(digits), layout)
	}
	value, ok := new(big.Int).SetString(string(digits[:min(len(digits), width+diag.MaxIntegerBits)]), base)
	if !ok || strings.ContainsAny(e.outcome, "+-") || len(digits) > width+diag.MaxIntegerBits {
		return nil, diag.Errorf(e.pos, "this is not an outcome, or not written like the others").
			Hintf(`write all as bits ("110"), all in hexadecimal ("0x6") or all in decimal ("6")`)
	}
	if value.BitLen() > width {
		return nil, diag.Errorf(e.pos, "read as a number, this outcome takes %s, but the program gives %d", bits(value.BitLen()), width).Hintf(widthHint)
	}
	return value, nil
}

func wrongWidth(pos diag.Pos, width int, layout Layout) error {
	expected := bits(len(layout.Measured))
	if layout.Register > len(layout.Measured) {
		expected += fmt.Sprintf(" of its %d qubits", layout.Register)
	}
	return diag.Errorf(pos, "the counts have the wrong width: %s here, but the program measures %s", bits(width), expected).Hintf(widthHint)
}

func bits(count int) string {
	if count == 1 {
		return "1 bit"
	}
	return fmt.Sprint(count, " bits")
}

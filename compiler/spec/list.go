package spec

import (
	"slices"

	"example.com/circ2qasm/compiler/spec/syntax"
	"example.com/circ2qasm/internal/data"
	"example.com/circ2qasm/internal/diag"
)

// list is a list of anything. While it is a rectangular table of ordinary numbers it is packed,
// in the form that the operator tree takes; otherwise its values are in items.
type list struct {
	packed  data.Array
	items   []value
	entries int // values at the bottom of all its nesting, an empty list counting as one
	depth   int
	numbers *data.Array // the items as a table, once that has been asked for
}

// mapping keeps its entries as written, since those with equal keys add up wherever they are used.
type mapping struct {
	keys, values *list
}

// sparseList is the table of a sparse file, which is written out only if it must be.
type sparseList struct {
	*data.Sparse
	machine *machine
	dense   *list
}

func (s *sparseList) written(pos diag.Pos) *list {
	if s.dense == nil {
		table, ok := s.Dense()
		if !ok {
			panic(syntax.TooManyEntries(pos).Hintf("a sparse file this large can only go to matrix(), and must be circulant or Toeplitz"))
		}
		s.machine.kept += len(table.Values)
		s.machine.hold(pos, 0)
		s.dense = packedList(table)
	}
	return s.dense
}

func packedList(table data.Array) *list {
	return &list{packed: table, entries: len(table.Values), depth: len(table.Dims)}
}

func (l *list) len() int {
	if l.packed.Dims == nil {
		return len(l.items)
	}
	return l.packed.Dims[0]
}

func (l *list) at(i int) value {
	switch len(l.packed.Dims) {
	case 0:
		return l.items[i]
	case 1:
		return value{z: l.packed.Values[i]}
	}
	width := l.entries / l.packed.Dims[0]
	return value{ref: packedList(data.Array{Dims: l.packed.Dims[1:], Values: l.packed.Values[i*width : (i+1)*width]})}
}

// listBuilder fills a list.
type listBuilder struct {
	list
	pos      diag.Pos
	expected int // how many values are likely to come
}

// add appends v, and returns how many entries that copied.
func (b *listBuilder) add(v value) (copied int) {
	if v.ref == nil && len(b.packed.Dims) == 1 && b.entries < diag.MaxTableEntries {
		b.packed.Values = append(b.packed.Values, v.z)
		b.packed.Dims[0]++
		b.entries++
		return 0
	}
	row, packable := data.Array{Values: []complex128{v.z}}, v.ref == nil
	entries, depth := 1, 0
	switch inner := v.ref.(type) {
	case *list:
		row, packable = inner.packed, inner.packed.Dims != nil
		entries, depth = max(1, inner.entries), inner.depth
	case *mapping:
		entries, depth = max(1, inner.values.entries), inner.values.depth
	}
	if b.entries += entries; b.entries > diag.MaxTableEntries {
		panic(syntax.TooManyEntries(b.pos))
	}
	if b.depth = max(b.depth, depth+1); b.depth > diag.MaxNesting {
		panic(syntax.TooDeep(b.pos))
	}
	if packable && b.len() == 0 {
		b.packed.Dims = append([]int{0}, row.Dims...)
		b.packed.Values = make([]complex128, 0, min(max(1, b.expected)*entries, diag.MaxTableEntries))
	}
	if packable && b.packed.Dims != nil && slices.Equal(b.packed.Dims[1:], row.Dims) {
		b.packed.Values = append(b.packed.Values, row.Values...)
		b.packed.Dims[0]++
		return entries
	}
	if b.items == nil {
		b.unpack()
	}
	b.items = append(b.items, v)
	return entries
}

func (b *listBuilder) unpack() {
	rows := packedList(b.packed)
	b.items = make([]value, 0, min(max(rows.len()+1, b.expected), diag.MaxTableEntries))
	for i := range rows.len() {
		b.items = append(b.items, rows.at(i))
	}
	b.packed = data.Array{}
}

func (b *listBuilder) done() *list {
	b.depth = max(b.depth, 1)
	return new(b.list) // a copy, which does not keep the builder alive
}

func (v value) isList() bool {
	switch v.ref.(type) {
	case *list, *sparseList:
		return true
	}
	return false
}

func (o operand) list() *list {
	switch ref := o.ref.(type) {
	case *list:
		return ref
	case *sparseList:
		return ref.written(o.pos)
	case *term:
		if ref.state {
			panic(o.mismatch("a list").Hintf("arithmetic on a list makes a state; for a list, write [2 * x for x in c]"))
		}
	}
	panic(o.mismatch("a list"))
}

func (o operand) filledList() *list {
	l := o.list()
	if l.len() == 0 {
		panic(o.errorf("is empty").Hintf("give at least one entry; a range a..b includes both ends, and is empty if b < a"))
	}
	return l
}

// table reads a rectangular table of numbers, which must not be changed.
func (o operand) table() data.Array {
	l := o.filledList()
	if l.packed.Dims != nil {
		return l.packed
	}
	if l.numbers == nil {
		values := make([]complex128, 0, l.entries)
		dims := o.grid(func(entry operand) { values = append(values, entry.number()) })
		l.numbers = &data.Array{Dims: dims, Values: values}
	}
	return *l.numbers
}

// vector reads a flat list of numbers.
func (o operand) vector() []complex128 {
	table := o.table()
	if len(table.Dims) != 1 {
		panic(o.mismatch("a flat list").Hintf("pick a row with [0], or a file's column with load(..., column=0)"))
	}
	return table.Values
}

// grid visits the entries of a rectangular table in row-major order, and returns its dimensions.
func (o operand) grid(visit func(entry operand)) (dims []int) {
	inside := "an entry of " + o.role
	for first := o; first.isList(); {
		l := first.filledList()
		dims, first = append(dims, l.len()), o.part(inside, l.at(0))
	}
	var walk func(v value, dims []int)
	walk = func(v value, dims []int) {
		if v.isList() != (len(dims) > 0) {
			panic(o.errorf("is ragged: it mixes lists with single entries").Hintf("nest every entry equally deep"))
		}
		if len(dims) == 0 {
			visit(o.part(inside, v))
			return
		}
		l := o.part(inside, v).list()
		if l.len() != dims[0] {
			panic(o.errorf("is ragged: one row has length %d, and another %d", dims[0], l.len()).Hintf("fill the short rows with zeros"))
		}
		for i := range dims[0] {
			walk(l.at(i), dims[1:])
		}
	}
	walk(o.value, dims)
	return dims
}

func (m *machine) index(of, at operand) value {
	if entries, ok := of.ref.(*mapping); ok {
		return m.lookUp(entries, at)
	}
	l := of.list()
	if !at.isShort() || real(at.z) < 0 || real(at.z) >= float64(l.len()) {
		at.integer()
		panic(diag.Errorf(at.pos, "index %s is outside a list of length %d", at.value, l.len()).
			Hintf("indices run from 0 to len(x) - 1; write x[j %% len(x)] to wrap around"))
	}
	return l.at(int(real(at.z)))
}

// lookUp adds up the values that a map has for a key.
func (m *machine) lookUp(entries *mapping, key operand) value {
	m.spend(key.pos, stepsPerList*entries.keys.entries)
	wanted := key.integers()
	var found []operand
	for i := range entries.keys.len() {
		if slices.EqualFunc(wanted, key.part("a key", entries.keys.at(i)).integers(), sameInteger) {
			found = append(found, key.part("a value", entries.values.at(i)))
		}
	}
	if found == nil {
		panic(diag.Errorf(key.pos, "the map has no such key").Hintf("give it one, with the value 0"))
	}
	return m.total(key.pos, found)
}

package spec

import (
	"math/big"
	"math/cmplx"
	"slices"

	"example.com/circ2qasm/internal/data"
	"example.com/circ2qasm/internal/diag"
	"example.com/circ2qasm/ir/operator"
)

func toeplitz(c *call) value {
	if c.has("diagonals") || !c.has("column") && !c.has("row") {
		_, given := c.oneOf("column", "row", "diagonals")
		shape := c.arg("size").shape()
		return c.made(&operator.Toeplitz{Common: c.common(shape), Diagonals: c.diagonals(given, len(shape), shape)})
	}
	var column, row []complex128
	given, hasColumn := c.optional("column")
	if hasColumn {
		column = given.vector()
	}
	if arg, ok := c.optional("row"); !ok {
		row = conjugates(column)
		row[0] = column[0]
	} else if row = arg.vector(); hasColumn {
		requireCorner(arg, row[0], "first", column[0])
	} else {
		given, column = arg, conjugates(row)
	}
	c.copying(c.pos, len(column)+len(row))
	values := slices.Concat(column[1:], row)
	slices.Reverse(values[:len(column)-1])
	node := &operator.Toeplitz{
		Common:    c.common(c.tableShape(given, []int{max(len(column), len(row))})),
		Diagonals: &operator.Band{First: []int{1 - len(column)}, Dims: []int{len(values)}, Values: values},
	}
	if len(column) != len(row) {
		node.Rows, node.Columns = len(column), len(row)
	}
	return c.made(node)
}

// requireCorner refuses a row and a column that disagree on the entry which they share.
func requireCorner(row operand, ofRow complex128, end string, ofColumn complex128) {
	if cmplx.Abs(ofRow-ofColumn) > rounding*cmplx.Abs(ofColumn) {
		panic(diag.Errorf(row.pos, "the corner values disagree: the row starts with %s, but the column's %s entry is %s", value{z: ofRow}, end, value{z: ofColumn}).
			Hintf("they are the same entry of the matrix, so make them equal"))
	}
}

func hankel(c *call) value {
	column := c.arg("column").vector()
	row := make([]complex128, len(column))
	if arg, ok := c.optional("last_row"); ok {
		row = arg.vector()
		requireCorner(arg, row[0], "last", column[len(column)-1])
	}
	c.copying(c.pos, len(column)+len(row))
	shape := operator.NewShape(max(len(column), len(row)))
	return c.made(&operator.Hankel{Common: c.common(shape), Values: slices.Concat(column, row[1:]), Rows: len(column), Columns: len(row)})
}

func identity(c *call) value { return c.identity(c.pos, c.arg("size").shape()) }

func (m *machine) identity(pos diag.Pos, shape operator.Shape) value {
	return m.made(&operator.Identity{Common: operator.Common{Pos: pos, Shape: shape}})
}

func matrix(c *call) value {
	given := c.arg("table")
	if sparse, ok := given.ref.(*sparseList); ok {
		c.spend(c.pos, stepsPerWord*sparse.Len())
		if node := banded(c.common(operator.NewShape(sparse.Rows)), sparse.Sparse); node != nil {
			return c.made(node)
		}
	}
	table := given.table()
	if len(table.Dims) != 2 && len(table.Values) != 1 || len(table.Dims) == 2 && table.Dims[0] != table.Dims[1] {
		panic(given.errorf("must be a square table, and has the shape %s", operator.NewShape(table.Dims...)).
			Hintf("write a list of n rows of n numbers, filled out with zeros"))
	}
	return c.made(&operator.Matrix{Common: c.common(operator.NewShape(table.Dims[0])), Values: table.Values})
}

// banded describes a sparse matrix by its diagonals, or is nil if they are not constant.
func banded(common operator.Common, sparse *data.Sparse) operator.Node {
	for _, wrap := range []bool{true, false} {
		offsets, values, ok := sparse.Diagonals(wrap)
		if !ok {
			continue
		}
		diagonals := &operator.Diagonals{Values: values}
		for _, d := range offsets {
			diagonals.Offsets = append(diagonals.Offsets, []*big.Int{big.NewInt(int64(d))})
		}
		if wrap {
			return &operator.Circulant{Common: common, Row: diagonals}
		}
		return &operator.Toeplitz{Common: common, Diagonals: diagonals}
	}
	return nil
}

func block(c *call) value {
	name, given := c.oneOf("row", "column", "diagonals")
	var outer operator.Shape
	var offsets [][]*big.Int
	var blocks []*term
	if name == "diagonals" {
		outer = c.arg("size").shape()
		entries := given.mapping()
		for i := range entries.keys.len() {
			c.hold(given.pos, entriesPerOffset*(len(outer)+1))
			offset := c.offset(given, entries, i, len(outer))
			if entry := given.part("each value of diagonals=", entries.values.at(i)); entry.value != (value{}) {
				offsets, blocks = append(offsets, offset), append(blocks, entry.operator())
			}
		}
	} else {
		outer, offsets, blocks = c.blockTable(given, name == "column")
	}
	if blocks == nil {
		panic(given.errorf("has only zeros, so its blocks have no shape").Hintf("give at least one operator"))
	}
	inner := blocks[0].shape
	node := &operator.Block{Common: c.common(slices.Concat(outer, inner)), Offsets: offsets}
	for i, b := range blocks {
		if requireAlike(given.pos, inner, b.shape); !inner.Equal(b.shape) {
			blocks[i] = c.product(b.pos, c.identity(b.pos, inner).ref.(*term), b).ref.(*term) // takes the first block's axes
		}
		node.Blocks = append(node.Blocks, blocks[i].node)
	}
	return c.made(node, blocks...)
}

// blockTable reads a row or a column of blocks, and leaves out those that are 0.
func (c *call) blockTable(given operand, isColumn bool) (shape operator.Shape, offsets [][]*big.Int, blocks []*term) {
	c.spend(given.pos, given.list().entries)
	var places []int64
	var place int64
	shape = c.tableShape(given, given.grid(func(entry operand) {
		if entry.value != (value{}) {
			c.hold(given.pos, 2*entriesPerOffset)
			places, blocks = append(places, place), append(blocks, entry.operator())
		}
		place++
	}))
	for _, place := range places {
		offset := unravel(big.NewInt(place), shape)
		if isColumn {
			for _, d := range offset {
				d.Neg(d)
			}
		}
		offsets = append(offsets, offset)
	}
	return shape, offsets, blocks
}

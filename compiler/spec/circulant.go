package spec

import (
	"math/big"
	"math/cmplx"
	"slices"

	"example.com/circ2qasm/internal/data"
	"example.com/circ2qasm/internal/diag"
	"example.com/circ2qasm/ir/operator"
)

func circulant(c *call) value {
	name, given := c.oneOf(unnamed, "row", "column", "diagonals", "kernel")
	var shape operator.Shape
	var row operator.Coefficients
	switch name {
	case "diagonals":
		shape = c.arg("size").shape()
		row = c.diagonals(given, len(shape), nil)
	case "kernel":
		shape = c.arg("size").shape()
		row = c.kernel(given, shape)
	default:
		shape, row = c.row(given)
	}
	ramp := c.ramp(shape)
	if name == unnamed && (ramp != nil || !symmetric(row)) {
		panic(diag.Errorf(given.pos, "this could be the first row or the first column, and the two give different matrices").
			Hintf("write row=... as in the paper, or column=... as in SciPy"))
	}
	if name != "column" {
		return c.made(&operator.Circulant{Common: c.common(shape), Row: row, Ramp: ramp})
	}
	if band, ok := row.(*operator.Band); ok {
		c.copying(c.pos, len(band.Values))
	}
	if transposed, ok := transpose(row); ok && ramp == nil {
		return c.made(&operator.Circulant{Common: c.common(shape), Row: transposed})
	}
	// The transpose is the adjoint of the conjugate.
	for axis := range ramp {
		ramp[axis] = -ramp[axis]
	}
	return c.adjoint(c.pos, c.made(&operator.Circulant{Common: c.common(shape), Row: conjugated(row), Ramp: ramp}).ref.(*term))
}

// row reads a whole row, tabulated or described, and finds the shape that it belongs to.
func (c *call) row(given operand) (operator.Shape, operator.Coefficients) {
	switch row := given.ref.(type) {
	case *operator.Oracle:
		return c.oracleShape(given, row), row
	case operator.Coefficients:
		size := c.arg("size")
		shape := size.shape()
		if len(shape) != 1 {
			panic(size.errorf("must have one axis for geometric() or window()").Hintf("join one circulant for each axis with kron"))
		}
		return shape, row
	case *mapping:
		panic(given.mismatch("a list").Hintf("a map goes to diagonals=, along with size="))
	}
	table := given.table()
	c.spend(c.pos, len(table.Values))
	return c.tableShape(given, table.Dims), &operator.Band{First: make([]int, len(table.Dims)), Dims: table.Dims, Values: table.Values}
}

// tableShape is the shape that a table implies, with which size= must agree.
func (c *call) tableShape(given operand, dims []int) operator.Shape {
	shape := operator.NewShape(dims...)
	if size, ok := c.optional("size"); ok && !size.shape().Equal(shape) {
		panic(size.errorf("is %s, but %s has the shape %s", size.shape(), given.role, shape).
			Hintf("leave size= out; for a few entries of a large matrix, use diagonals={0: a, 1: b}"))
	}
	return shape
}

func (c *call) oracleShape(given operand, row *operator.Oracle) operator.Shape {
	size, ok := c.optional("size")
	if !ok {
		return programShape(given, row.Program.Qubits)
	}
	shape := size.shape()
	if shape.Padded() {
		panic(size.errorf("must be a power of two, from 2 up, on every axis for an oracle, not %s", shape).
			Hintf("an oracle's index is read from whole qubits; a list or diagonals= works at any size"))
	}
	if shape.Qubits() > row.Program.Qubits {
		panic(size.errorf("needs %d qubits, but %s has %d", shape.Qubits(), row.File, row.Program.Qubits).
			Hintf("this oracle serves sizes up to 2^%d", row.Program.Qubits))
	}
	return shape
}

// kernel puts entry k on the offset len/2 - k, which makes a convolution.
func (c *call) kernel(given operand, shape operator.Shape) *operator.Band {
	table := given.table()
	if len(table.Dims) != len(shape) {
		panic(given.errorf("has the shape %s, but size= is %s", operator.NewShape(table.Dims...), shape).
			Hintf("nest the kernel once for each axis, as in [[1, 2, 1]] on two"))
	}
	c.copying(c.pos, len(table.Values))
	band := &operator.Band{Dims: table.Dims, Values: slices.Clone(table.Values)}
	slices.Reverse(band.Values)
	for _, length := range table.Dims {
		band.First = append(band.First, length/2-(length-1))
	}
	return band
}

// ramp reads ramp=, and is nil where that changes nothing.
func (c *call) ramp(shape operator.Shape) (angles []float64) {
	arg, ok := c.optional("ramp")
	if !ok {
		return nil
	}
	if arg.isList() {
		for _, angle := range arg.vector() {
			angles = append(angles, arg.part(arg.role, value{z: angle}).real())
		}
	} else {
		angles = []float64{arg.real()}
	}
	if len(angles) != len(shape) {
		panic(arg.errorf("must have one angle for each axis: %d, not %d", len(shape), len(angles)).Hintf("on several axes write a list, such as [0.1, 0]"))
	}
	if !slices.ContainsFunc(angles, func(angle float64) bool { return angle != 0 }) {
		return nil
	}
	return angles
}

// transpose returns the row whose offsets are the negatives of those of a whole row, if it can be described.
func transpose(row operator.Coefficients) (operator.Coefficients, bool) {
	switch row := row.(type) {
	case *operator.Band:
		return &operator.Band{First: row.First, Dims: row.Dims, Values: mirrored(data.Array{Dims: row.Dims, Values: row.Values})}, true
	case *operator.Window:
		return &operator.Window{First: new(big.Int).Neg(row.Last), Last: new(big.Int).Neg(row.First)}, true
	case *operator.Geometric:
		return row, row.Symmetric
	}
	return nil, false
}

// mirrored moves entry j to -j, modulo the size of each axis.
func mirrored(table data.Array) []complex128 {
	values := slices.Clone(table.Values)
	var mirror func(to, from []complex128, dims []int)
	mirror = func(to, from []complex128, dims []int) {
		if len(dims) == 1 {
			copy(to, from)
			slices.Reverse(to[1:])
			return
		}
		width := len(from) / dims[0]
		for j := range dims[0] {
			k := (dims[0] - j) % dims[0]
			mirror(to[k*width:][:width], from[j*width:][:width], dims[1:])
		}
	}
	mirror(values, table.Values, table.Dims)
	return values
}

// rounding is the relative difference up to which two computed numbers count as the same.
const rounding = 1e-14

// symmetric reports whether a whole row is also the first column.
func symmetric(row operator.Coefficients) bool {
	transposed, ok := transpose(row)
	switch row := row.(type) {
	case *operator.Band:
		var difference, total float64
		for j, z := range transposed.(*operator.Band).Values {
			difference += cmplx.Abs(z - row.Values[j])
			total += cmplx.Abs(z)
		}
		return difference <= rounding*total
	case *operator.Window:
		return sameInteger(row.First, transposed.(*operator.Window).First)
	}
	return ok
}

func conjugated(row operator.Coefficients) operator.Coefficients {
	switch row := row.(type) {
	case *operator.Band:
		return &operator.Band{First: row.First, Dims: row.Dims, Values: conjugates(row.Values)}
	case *operator.Geometric:
		return &operator.Geometric{Ratio: cmplx.Conj(row.Ratio) + zero, Symmetric: row.Symmetric}
	}
	return row
}

func conjugates(values []complex128) []complex128 {
	all := make([]complex128, len(values))
	for j, z := range values {
		all[j] = cmplx.Conj(z) + zero
	}
	return all
}

func geometric(c *call) value {
	row := &operator.Geometric{Ratio: c.arg("ratio").number()}
	if symmetric, ok := c.optional("symmetric"); ok {
		row.Symmetric = symmetric.truth()
	}
	return value{ref: row}
}

func window(c *call) value {
	first, last := c.arg("first"), c.arg("last")
	row := &operator.Window{First: first.integer(), Last: last.integer()}
	if row.First.Cmp(row.Last) > 0 {
		panic(diag.Errorf(c.pos, "the window from %s to %s is empty", first.value, last.value).Hintf("put the lower offset first; both ends are included"))
	}
	return value{ref: row}
}

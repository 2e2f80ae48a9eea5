package spec

import (
	"errors"
	"fmt"
	"io/fs"
	"math"
	"math/big"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"example.com/circ2qasm/backend/qasm3"
	"example.com/circ2qasm/compiler/spec/syntax"
	"example.com/circ2qasm/internal/data"
	"example.com/circ2qasm/internal/diag"
	"example.com/circ2qasm/ir"
	"example.com/circ2qasm/ir/operator"
)

// read returns the file that an argument names: beside the spec if it is there, else in the working directory.
func (m *machine) read(file operand) *diag.Source {
	name := file.text()
	path := name
	if !filepath.IsAbs(name) {
		path = filepath.Join(m.dir, name)
	}
	text, err := data.ReadFile(path)
	if errors.Is(err, fs.ErrNotExist) && path != name {
		if other, otherErr := data.ReadFile(name); !errors.Is(otherErr, fs.ErrNotExist) {
			path, text, err = name, other, otherErr
		}
	}
	if err != nil {
		panic(unreadable(file, path, err))
	}
	m.spend(file.pos, stepsPerFile+len(text)/stepsPerWord)
	return &diag.Source{Name: path, Text: text}
}

func unreadable(file operand, path string, err error) *diag.Error {
	if cause, ok := errors.AsType[*fs.PathError](err); ok {
		err = cause.Err
	}
	fault := diag.Errorf(file.pos, "cannot read %q: %v", file.text(), err)
	if !errors.Is(err, fs.ErrNotExist) {
		return fault
	}
	if strings.HasPrefix(file.text(), "~") {
		return fault.Hintf("only a shell knows ~; write the folder out")
	}
	entries, _ := os.ReadDir(filepath.Dir(path)) // without them the hint is just less helpful
	var names []string
	for _, entry := range entries {
		names = append(names, entry.Name())
	}
	if nearest := diag.Nearest(filepath.Base(path), names); nearest != "" {
		return fault.Hintf("did you mean %q?", nearest)
	}
	return fault.Hintf("a relative path starts in the spec's folder, or else in the working directory")
}

// refuseFile passes on a reader's fault, which points at the spec if it has no place in the file.
func refuseFile(file operand, err error) {
	if fault, ok := errors.AsType[*diag.Error](err); ok && fault.Pos.Source == nil {
		fault.Pos = file.pos
	}
	if err != nil {
		panic(syntax.Stop{Err: err})
	}
}

// warn keeps a reader's doubt as one line, once however often the file is read.
func (m *machine) warn(doubt *diag.Error) {
	line, column, _ := doubt.Pos.Locate()
	text := fmt.Sprintf("%s:%d:%d: %s (%s)", doubt.Pos.Source.Name, line, column, doubt.Message, doubt.Hint)
	if !slices.Contains(m.warnings, text) {
		m.warnings = append(m.warnings, text)
	}
}

func load(c *call) value {
	file := c.arg("file")
	opts := data.Options{Warn: c.warn}
	if name, ok := c.optional("name"); ok {
		opts.Array = name.text()
	}
	if column, ok := c.optional("column"); ok {
		opts.Column = &data.Column{}
		if name, ok := column.ref.(string); ok {
			opts.Column.Name, opts.Column.Named = name, true
		} else if !column.isShort() || real(column.z) < 0 {
			panic(column.mismatch("a name in double quotes, or a number from 0"))
		}
		opts.Column.Number = int(min(real(column.z), math.MaxInt32))
	}
	if decimal, ok := c.optional("decimal"); ok {
		if mark := decimal.text(); mark != "." && mark != "," {
			panic(decimal.errorf(`must be "." or ",", not %q`, mark))
		}
		opts.Decimal = decimal.text()[0]
	}
	if header, ok := c.optional("header"); ok {
		opts.Header = new(header.truth())
	}
	if index, ok := c.optional("index"); ok {
		opts.Index = new(index.truth())
	}
	if trailing, ok := c.optional("trailing"); ok {
		opts.Trailing = trailing.truth()
	}
	table, sparse, err := data.Parse(c.read(file), opts)
	refuseFile(file, err)
	if sparse != nil {
		c.copying(c.pos, entriesPerListed*sparse.Len())
		return value{ref: &sparseList{Sparse: sparse, machine: c.machine}}
	}
	c.copying(c.pos, len(table.Values))
	return value{ref: packedList(table)}
}

// program reads the OpenQASM file of a call, with any doubt about its global phase.
func (c *call) program() (name string, program *ir.Program, doubt *diag.Error) {
	file := c.arg("file")
	src := c.read(file)
	src.Text = data.DecodeText(src.Text)
	program, doubt, err := qasm3.ReadUnitary(c.ctx, src, diag.DefaultMaxGates)
	refuseFile(file, err)
	if program.Qubits == 0 {
		panic(diag.Errorf(file.pos, "%q has no qubits", file.text()).Hintf("declare them, as in qubit[3] q;"))
	}
	c.spend(c.pos, stepsPerWord*len(program.Gates))
	c.hold(c.pos, entriesPerListed*len(program.Gates))
	return file.text(), program, doubt
}

// programShape is the one axis that all the qubits of a program make.
func programShape(file operand, qubits int) operator.Shape {
	return file.part("the program", bigValue(new(big.Int).Lsh(big.NewInt(1), uint(qubits)))).shape()
}

func oracle(c *call) value {
	name, program, _ := c.program() // probabilities have no phase
	return value{ref: &operator.Oracle{File: name, Program: program}}
}

func circuit(c *call) value {
	name, program, doubt := c.program()
	if doubt != nil {
		c.warn(doubt)
	}
	return c.made(&operator.Circuit{Common: c.common(programShape(c.arg("file"), program.Qubits)), File: name, Program: program})
}

// Package qasm3 writes programs as OpenQASM 3, reads OpenQASM 2 and 3 into flat programs,
// and compares two texts.
//
// It is not offered to outside programs; use package compiler.
package qasm3

import (
	"bufio"
	"bytes"
	"fmt"
	"io"
	"math"
	"slices"
	"strconv"
	"strings"

	"example.com/circ2qasm/ir"
	"example.com/circ2qasm/ir/target"
)

const bufferSize = 1 << 16

// GateWriter writes the gates of a flat target, one a line.
type GateWriter struct {
	out     *bufio.Writer
	dialect *target.Target
	names   []string // by qubit
	used    [ir.NumKinds]bool
}

// NewGateWriter returns a buffered writer of gates, which must be flushed.
func NewGateWriter(w io.Writer, dialect *target.Target) *GateWriter {
	return &GateWriter{out: bufio.NewWriterSize(w, bufferSize), dialect: dialect}
}

// Put writes one gate. A failure is reported by Flush.
func (w *GateWriter) Put(g ir.Gate) {
	for highest := int(max(g.Q[0], g.Q[1], g.Q[2])); len(w.names) <= highest; {
		w.names = append(w.names, w.qubit(len(w.names)))
	}
	w.used[g.Kind] = true
	if name := ownName(w.dialect, g.Kind); name != "" {
		w.out.Write(appendNamed(w.out.AvailableBuffer(), name, g, w.names))
	} else {
		w.out.Write(appendGate(w.out.AvailableBuffer(), "", g, w.names))
	}
}

func (w *GateWriter) qubit(index int) string {
	if w.dialect.Physical {
		return "$" + strconv.Itoa(index)
	}
	return element("q", index)
}

// Flush writes what is buffered, and returns the first error met.
func (w *GateWriter) Flush() error { return w.out.Flush() }

// WriteProgram writes a whole program around body, which is what Put has written.
func (w *GateWriter) WriteProgram(to io.Writer, m *ir.Manifest, body io.Reader, measure bool) error {
	out := bufio.NewWriterSize(to, bufferSize)
	if err := writeHeader(out, m, w.dialect); err != nil {
		return err
	}
	for kind, definition := range definitions {
		if w.used[kind] && w.dialect.Routed && definition != "" {
			fmt.Fprintln(out, definition)
		}
	}
	if !w.dialect.Physical {
		fmt.Fprintf(out, "qubit[%d] q;\n", m.Qubits)
	}
	measured := declareBits(out, m, measure)
	if w.dialect.Native {
		body = io.MultiReader(strings.NewReader(verbatimPragma+"\nbox {\n"), body, strings.NewReader("}\n"))
	}
	if _, err := out.ReadFrom(body); err != nil {
		return err
	}
	writeMeasures(out, measured, w.qubit)
	return out.Flush()
}

func writeHeader(out *bufio.Writer, m *ir.Manifest, dialect *target.Target) error {
	out.WriteString("OPENQASM 3.0;\n")
	lines, err := manifestLines(m, "// %s: %s\n")
	for _, line := range lines {
		out.WriteString(line)
	}
	if dialect.Syntax == target.Standard {
		out.WriteString("include \"stdgates.inc\";\n")
	}
	return err
}

// declareBits returns the qubit that each bit will read.
func declareBits(out *bufio.Writer, m *ir.Manifest, measure bool) []int {
	if !measure {
		return nil
	}
	measured := slices.Concat(m.SystemOut, m.Flags)
	fmt.Fprintf(out, "bit[%d] c;\n", len(measured))
	return measured
}

func writeMeasures(out *bufio.Writer, measured []int, name func(qubit int) string) {
	for bit, qubit := range measured {
		fmt.Fprintf(out, "c[%d] = measure %s;\n", bit, name(qubit))
	}
}

func element(register string, index int) string { return register + "[" + strconv.Itoa(index) + "]" }

func elements(register string, size int) []string {
	names := make([]string, size)
	for i := range names {
		names[i] = element(register, i)
	}
	return names
}

// appendGate appends the lines for g, using only what stdgates.inc defines.
func appendGate(text []byte, indent string, g ir.Gate, names []string) []byte {
	row := g.Kind.Row()
	if !row.Standard && row.Decompose != nil {
		wires := []int{int(g.Q[0]), int(g.Q[1]), int(g.Q[2])}
		for _, part := range row.Decompose(g.Angle) {
			text = appendGate(text, indent, part.On(wires), names)
		}
		return text
	}
	text = append(text, indent...)
	if !row.Standard {
		text, row = append(text, "inv @ "...), g.Inverse().Kind.Row()
	}
	return appendNamed(text, row.Name, g, names)
}

// appendNamed appends the line that applies g under the given name.
func appendNamed(text []byte, name string, g ir.Gate, names []string) []byte {
	row := g.Kind.Row()
	text = append(text, name...)
	if row.HasAngle {
		text = append(appendAngle(append(text, '('), math.Pi*g.Angle), ')')
	}
	for i, qubit := range g.Q[:row.Qubits] {
		if i > 0 {
			text = append(text, ',')
		}
		text = append(append(text, ' '), names[qubit]...)
	}
	return append(text, ";\n"...)
}

// appendAngle appends the shortest decimal that reads back as the same number. Some consumers
// refuse an exponent, and others a number without a digit on each side of a point.
func appendAngle(text []byte, radians float64) []byte {
	if radians == 0 {
		return append(text, "0.0"...) // never with a sign
	}
	start := len(text)
	if text = strconv.AppendFloat(text, radians, 'f', -1, 64); bytes.IndexByte(text[start:], '.') < 0 {
		text = append(text, ".0"...)
	}
	return text
}

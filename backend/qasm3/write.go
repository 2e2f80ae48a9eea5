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

	"example.com/circ2qasm/ir"
)

const bufferSize = 1 << 16

// GateWriter writes gates on the register q, one a line.
type GateWriter struct {
	out   *bufio.Writer
	names []string // by qubit
}

// NewGateWriter returns a buffered writer of gates, which must be flushed.
func NewGateWriter(w io.Writer) *GateWriter {
	return &GateWriter{out: bufio.NewWriterSize(w, bufferSize)}
}

// Put writes one gate. A failure is reported by Flush.
func (w *GateWriter) Put(g ir.Gate) {
	for highest := int(max(g.Q[0], g.Q[1], g.Q[2])); len(w.names) <= highest; {
		w.names = append(w.names, element("q", len(w.names)))
	}
	w.out.Write(appendGate(w.out.AvailableBuffer(), "", g, w.names))
}

// Flush writes what is buffered, and returns the first error met.
func (w *GateWriter) Flush() error { return w.out.Flush() }

// WriteFlat writes a whole program around a body that a GateWriter wrote.
func WriteFlat(w io.Writer, m *ir.Manifest, body io.Reader, measure bool) error {
	out := bufio.NewWriterSize(w, bufferSize)
	if err := writeHeader(out, m); err != nil {
		return err
	}
	fmt.Fprintf(out, "qubit[%d] q;\n", m.Qubits)
	measured := declareBits(out, m, measure)
	if _, err := out.ReadFrom(body); err != nil {
		return err
	}
	writeMeasures(out, measured, elements("q", m.Qubits))
	return out.Flush()
}

func writeHeader(out *bufio.Writer, m *ir.Manifest) error {
	out.WriteString("OPENQASM 3.0;\n")
	lines, err := manifestLines(m, "// %s: %s\n")
	for _, line := range lines {
		out.WriteString(line)
	}
	out.WriteString("include \"stdgates.inc\";\n")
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

func writeMeasures(out *bufio.Writer, measured []int, names []string) {
	for bit, qubit := range measured {
		fmt.Fprintf(out, "c[%d] = measure %s;\n", bit, names[qubit])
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
	text = append(text, row.Name...)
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

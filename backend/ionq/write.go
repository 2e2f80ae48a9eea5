// Package ionq writes, reads and compares the input of an IonQ job in native gates: JSON, with angles in turns.
//
// It is not offered to outside programs; use package compiler.
package ionq

import (
	"bufio"
	"fmt"
	"io"
	"strconv"
	"strings"

	"example.com/circ2qasm/ir"
)

// GateWriter writes gpi, gpi2 and zz as the entries of a list, one a line.
type GateWriter struct {
	out     *bufio.Writer
	started bool
}

// NewGateWriter returns a buffered writer of gates, which must be flushed.
func NewGateWriter(w io.Writer) *GateWriter { return &GateWriter{out: bufio.NewWriterSize(w, 1<<16)} }

// Put writes one gate. A failure is reported by Flush.
func (w *GateWriter) Put(g ir.Gate) {
	text := w.out.AvailableBuffer()
	if w.started {
		text = append(text, ',')
	}
	w.started = true
	w.out.Write(appendGate(append(text, '\n'), g))
}

func appendGate(text []byte, g ir.Gate) []byte {
	if g.Kind == ir.RZZ {
		text = fmt.Appendf(text, `{"gate": "zz", "targets": [%d, %d], "angle": `, g.Q[0], g.Q[1])
	} else {
		text = fmt.Appendf(text, `{"gate": "%s", "target": %d, "phase": `, g.Kind, g.Q[0])
	}
	return append(strconv.AppendFloat(text, g.Angle/2, 'f', -1, 64), '}')
}

// Flush writes what is buffered, and returns the first error met.
func (w *GateWriter) Flush() error { return w.out.Flush() }

// WriteProgram writes a whole input around body, which is what Put has written.
// It has no measurements to leave out: IonQ measures every qubit.
func (*GateWriter) WriteProgram(to io.Writer, m *ir.Manifest, body io.Reader, _ bool) error {
	head := fmt.Sprintf(`{"gateset": "native", "qubits": %d, "circuit": [`, m.Qubits)
	_, err := io.Copy(to, io.MultiReader(strings.NewReader(head), body, strings.NewReader("\n]}\n")))
	return err
}

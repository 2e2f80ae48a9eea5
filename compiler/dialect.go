package compiler

import (
	"context"
	"io"

	"example.com/circ2qasm/backend/ionq"
	"example.com/circ2qasm/backend/qasm3"
	"example.com/circ2qasm/ir"
	"example.com/circ2qasm/ir/target"
)

// gateWriter writes a flat target's gates, and later the whole program around them.
type gateWriter interface {
	Put(g ir.Gate)
	Flush() error
	WriteProgram(to io.Writer, m *ir.Manifest, body io.Reader, measure bool) error
}

func newGateWriter(w io.Writer, dialect *target.Target) gateWriter {
	if dialect.Syntax == target.IonQJSON {
		return ionq.NewGateWriter(w)
	}
	return qasm3.NewGateWriter(w, dialect)
}

// isProgram tells a program for any target from a spec.
func isProgram(text string) bool { return qasm3.IsProgram(text) || ionq.IsProgram(text) }

func readProgram(ctx context.Context, src *Source, maxGates int64) (*ir.Program, error) {
	if ionq.IsProgram(src.Text) {
		return ionq.Read(ctx, src, maxGates)
	}
	return qasm3.Read(ctx, src, maxGates)
}

// HoldsManifest reports whether the program's text carries its manifest.
// IonQ's JSON has no room for one, so [Program.WriteManifest] is then the only way to keep it.
func (p *Program) HoldsManifest() bool { return p.Manifest.Target != target.IonQNative.Name }

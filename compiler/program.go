package compiler

import (
	"context"
	"io"
	"strings"

	"example.com/circ2qasm/backend/ionq"
	"example.com/circ2qasm/backend/qasm3"
	"example.com/circ2qasm/ir"
)

// Program is a compiled spec. Close it when done, since a long one is kept in a temporary file.
type Program struct {
	Manifest    Manifest
	Description string // what was built, in a few words
	Warnings    []string
	Candidates  []Candidate // what the planner weighed

	// EstimatedFidelity is the chance that a run has no fault. It is nil unless the target names a machine.
	EstimatedFidelity *float64

	measure bool
	folded  ir.Op // set for a target that keeps ops as gate definitions
	body    spool // the gates of any other target
	gates   gateWriter
}

// WriteQASM writes the program as OpenQASM 3, with its manifest in comments.
// For the target ionq-native it writes IonQ's JSON instead, without the manifest.
func (p *Program) WriteQASM(w io.Writer) error {
	if p.folded != nil {
		return qasm3.WriteReadable(w, &p.Manifest, p.folded, p.measure)
	}
	return p.gates.WriteProgram(w, &p.Manifest, p.body.reader(), p.measure)
}

// WriteManifest writes the manifest as one JSON object.
func (p *Program) WriteManifest(w io.Writer) error { return qasm3.WriteManifest(w, &p.Manifest) }

// Diff compares the program with a stored text, and returns a short account of what differs, or "".
// Angles are compared modulo 2 pi and numbers to 1e-9, and the generator is ignored.
func (p *Program) Diff(ctx context.Context, golden Source) (string, error) {
	text, err := p.text()
	if err != nil {
		return "", err
	}
	if !p.HoldsManifest() {
		return ionq.Diff(ctx, &text.Source, &golden)
	}
	return qasm3.Diff(ctx, &text.Source, &golden)
}

// Close frees the program's text.
func (p *Program) Close() error { return p.body.close() }

func (p *Program) text() (*QASM, error) {
	const header = 1 << 14
	var text strings.Builder
	text.Grow(header + int(p.body.size))
	if err := p.WriteQASM(&text); err != nil {
		return nil, err
	}
	compiled := &QASM{Source: Source{Name: "<compiled>", Text: text.String()}}
	if p.HoldsManifest() {
		return compiled, nil
	}
	var manifest strings.Builder
	err := p.WriteManifest(&manifest)
	compiled.Manifest = &Source{Name: "<manifest>", Text: manifest.String()}
	return compiled, err
}

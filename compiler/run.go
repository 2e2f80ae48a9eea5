package compiler

import (
	"cmp"
	"context"
	"errors"
	"io"
	"slices"

	"example.com/circ2qasm/backend/report"
	"example.com/circ2qasm/backend/sim"
	"example.com/circ2qasm/internal/data"
	"example.com/circ2qasm/internal/diag"
	"example.com/circ2qasm/ir"
)

// Runnable is what [Run] takes: a [Spec] or a [QASM].
type Runnable interface {
	qasm(ctx context.Context, opts Options) (text *QASM, warnings []string, err error)
}

// Outcome is the state that a program ends in, before its measurements.
type Outcome struct {
	Qubits   int
	Engine   string    // the simulator that ran
	Manifest *Manifest // nil for a program that has none
	Warnings []string  // from compiling the spec, if that was done, and from the run

	// SuccessProbability is the chance that all flags read 0. It is set only where the manifest is that of a state.
	SuccessProbability *float64

	vector  []complex128
	tooLong error // why a state has no vector
	program *ir.Program
	state   *sim.State
}

// Array is a table of complex numbers in row-major order.
type Array struct {
	Shape  []int
	Values []complex128
}

// WriteNPY writes the array as a NumPy file of complex128.
func (a *Array) WriteNPY(w io.Writer) error {
	return data.WriteNPY(w, data.Array{Dims: a.Shape, Values: a.Values})
}

// WritePlot draws the array as SVG: lines for one axis, and a heat map for more.
func (a *Array) WritePlot(w io.Writer, title string) error {
	return report.PlotVector(w, title, a.Shape, a.Values)
}

// Run simulates a program from the state of all 0. A spec is compiled first, and its text is read back,
// unless it starts with OPENQASM: then it is run as it is. A controlled state's vector and success come
// from a second run, with the control at 1.
func Run(ctx context.Context, input Runnable, opts Options) (*Outcome, error) {
	text, warnings, err := input.qasm(ctx, opts)
	if err != nil {
		return nil, err
	}
	program, err := text.read(ctx, opts)
	if err != nil {
		return nil, err
	}
	written := program.Manifest
	if program.Physical {
		compact(program)
	}
	circuit, err := sim.Compile(ctx, program, opts.simulating("simulating"))
	if err != nil {
		return nil, err
	}
	m := program.Manifest
	isState := m != nil && m.Kind == KindState
	if isState && opts.NeedVector {
		if err := circuit.CheckResult(m); errors.Is(err, ErrTooLarge) {
			return nil, refuse("%v", err).Hintf("sample it with --shots N, and without --vector or --plot")
		}
	}
	const widestRegister = 32 // qubits whose amplitudes might be saved
	listable := !isState || program.Qubits <= widestRegister || circuit.CheckResult(m) == nil
	circuit = circuit.Truncating(ctx, program, 0, listable)
	out := &Outcome{Qubits: program.Qubits, Manifest: written, Warnings: warnings, program: program}
	if isState && m.Control != nil { // first, so that the two states are never held together
		on, err := circuit.Apply(ctx, []int{*cmp.Or(m.ControlIn, m.Control)}, sim.Basis(1))
		if err == nil {
			err = out.readResult(on)
		}
		if err != nil {
			return nil, err
		}
		out.Warnings = append(out.Warnings, "the vector and its success are for the control at 1; counts and amplitudes are for 0, where it starts")
	}
	if out.state, err = circuit.Apply(ctx, nil, sim.Basis(0)); err == nil && isState && m.Control == nil {
		err = out.readResult(out.state)
	}
	if err != nil {
		return nil, err
	}
	out.Engine = out.state.Engine()
	return out, nil
}

func (o *Outcome) readResult(state *sim.State) error {
	var success float64
	o.vector, success, o.tooLong = state.Result(o.program.Manifest)
	if o.SuccessProbability = &success; errors.Is(o.tooLong, ErrTooLarge) {
		return nil
	}
	return o.tooLong
}

// Vector returns the state that the spec asked for, in its units and without padding.
// For one with too many entries to list, which can still be sampled, the error wraps [ErrTooLarge].
func (o *Outcome) Vector() (*Array, error) {
	if o.SuccessProbability == nil {
		return nil, refuse("only the program of a state, with its manifest, has a vector").Hintf("save the whole register with --amplitudes")
	}
	if o.tooLong != nil {
		return nil, o.tooLong
	}
	vector := &Array{Values: o.vector}
	for _, size := range o.Manifest.Shape {
		vector.Shape = append(vector.Shape, int(size.Int64()))
	}
	return vector, nil
}

func (q QASM) qasm(_ context.Context, opts Options) (*QASM, []string, error) {
	return &q, nil, opts.Check()
}

func (s Spec) qasm(ctx context.Context, opts Options) (*QASM, []string, error) {
	if isProgram(s.Text) {
		if len(s.Set) > 0 || s.Within != "" {
			return nil, nil, refuse("%s is a compiled program, which --set and --within cannot change", s.Name).
				Hintf("run the spec that it was compiled from")
		}
		return QASM{Source: s.Source}.qasm(ctx, opts)
	}
	job, err := s.load(ctx, opts)
	if err != nil {
		return nil, nil, err
	}
	if root := job.Root.Info(); !root.State {
		return nil, nil, diag.Errorf(root.Pos, "this is an operator, and only a state can be run").
			Hintf("apply it to one, as in `A * basis(0)` or `A * [1, 2, 3]`")
	}
	return emitted(ctx, job, opts)
}

// Amplitudes returns the whole register, with qubit 0 as the lowest bit of the index.
// Of physical qubits it has those that the program names, in their order.
func (o *Outcome) Amplitudes() (*Array, error) {
	values, err := o.state.Amplitudes()
	if err != nil {
		return nil, err
	}
	return &Array{Shape: []int{len(values)}, Values: values}, nil
}

// Sample measures the state shots times, and counts each string of bits, with c[0] rightmost.
// A program that measures nothing has its system and then its flags measured, or without a manifest all its qubits.
func (o *Outcome) Sample(shots int, seed uint64) map[string]int {
	program := *o.program
	if len(program.Measures) == 0 {
		qubits := ir.Span(0, o.Qubits)
		if m := program.Manifest; m != nil {
			qubits = slices.Concat(m.SystemOut, m.Flags)
		}
		program.Bits, program.Measures = len(qubits), make([]ir.Measure, len(qubits))
		for bit, qubit := range qubits {
			program.Measures[bit] = ir.Measure{Qubit: qubit, Bit: bit}
		}
	}
	return o.state.Sample(&program, shots, seed)
}

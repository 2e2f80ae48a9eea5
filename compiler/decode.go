package compiler

import (
	"context"
	"fmt"
	"math/big"
	"slices"

	"example.com/circ2qasm/backend/counts"
	"example.com/circ2qasm/backend/report"
	"example.com/circ2qasm/backend/verify/reference"
	"example.com/circ2qasm/internal/data"
	"example.com/circ2qasm/internal/diag"
	"example.com/circ2qasm/ir"
	"example.com/circ2qasm/ir/operator"
	"example.com/circ2qasm/ir/target"
)

type (
	// Decoded is the outcome of [Decode]. It marshals to the JSON that docs/commands.md describes.
	Decoded = report.Decoded

	// DecodedEntry is what the shots say about one entry of the vector.
	DecodedEntry = report.Entry
)

// Counts is the result of a job: counts, probabilities or single shots, as Qiskit, IBM, Braket or IonQ saves them.
type Counts struct {
	Source
	BitOrder string // the side of c[0], "right" or "left"; "" leaves it to the file's form, and then to the target
	Shots    int64  // for probabilities whose file does not give the number
}

// Decode keeps the shots of a state's program that succeeded, and turns them into the magnitudes
// of the vector, in the spec's units. With an ideal spec, it also measures how far they are from that.
func Decode(ctx context.Context, text QASM, results Counts, ideal *Spec, opts Options) (*Decoded, error) {
	if err := opts.Check(); err != nil {
		return nil, err
	}
	program, err := text.readState(ctx, opts)
	if err != nil {
		return nil, err
	}
	table, err := results.read(program)
	if err != nil {
		return nil, err
	}
	decoded, err := postselect(table, program.Manifest)
	if err != nil {
		return nil, err
	}
	if table.Shots == 0 {
		decoded.Warnings = append(decoded.Warnings, "these are probabilities of an unknown number of shots, so there are no error bars; give it with --shots N")
	}
	if results.BitOrder != "" && table.Side == counts.Unstated {
		decoded.Warnings = append(decoded.Warnings, "--bit-order has no effect, since these outcomes are numbers and not strings of bits")
	}
	if ideal != nil {
		if err := compareWithIdeal(ctx, decoded, *ideal, opts); err != nil {
			return nil, err
		}
	}
	return decoded, nil
}

// readState reads a program whose shots can be decoded.
func (q *QASM) readState(ctx context.Context, opts Options) (*ir.Program, error) {
	if !isProgram(q.Text) {
		return nil, diag.Errorf(q.At(0), "this is not a compiled program").Hintf("name the file that compile wrote first, and then the counts")
	}
	program, err := q.read(ctx, opts)
	switch {
	case err != nil:
		return nil, err
	case program.Manifest == nil:
		return nil, q.lacksManifest()
	case program.Manifest.Kind != KindState:
		return nil, diag.Errorf(q.At(0), "this is the program of an operator, which measures nothing").
			Hintf("compile and run a state, such as `A * basis(0)`")
	}
	return program, nil
}

func (c Counts) read(program *ir.Program) (*counts.Table, error) {
	m := program.Manifest
	layout := counts.Layout{Measured: slices.Concat(m.SystemOut, m.Flags), Work: m.Work, Usual: counts.Right}
	var known bool
	if layout.Forced, known = map[string]counts.Side{"": counts.Unstated, "right": counts.Right, "left": counts.Left}[c.BitOrder]; !known {
		return nil, refuse("there is no bit order %q", c.BitOrder).Hintf("use --bit-order right or left, for the side on which c[0] stands")
	}
	if c.Shots < 0 || c.Shots > counts.MaxShots {
		return nil, refuse("%d is no number of shots", c.Shots).Hintf("give one from 1 to 2^53")
	}
	dialect, err := target.Named(m.Target)
	if err != nil {
		return nil, fmt.Errorf("in the manifest: %w", err)
	}
	if dialect.FirstBitLeft {
		layout.Usual = counts.Left
	}
	// IonQ reads every qubit, and so may a user who adds the measurements.
	layout.Decimal = dialect == target.IonQ || dialect == target.IonQNative
	if layout.Decimal || len(program.Measures) == 0 {
		layout.Register = program.Qubits
	}
	table, err := counts.Read(&Source{Name: c.Name, Text: data.DecodeText(c.Text)}, layout)
	switch {
	case err != nil || c.Shots == 0:
	case table.Shots <= 1: // one outcome with a weight of 1 may as well be a probability
		table.Shots = c.Shots
	case table.Shots != c.Shots:
		err = diag.Errorf(table.Pos, "this has %d shots, but --shots is %d", table.Shots, c.Shots).Hintf("leave out --shots")
	}
	return table, err
}

func postselect(table *counts.Table, m *Manifest) (*Decoded, error) {
	var accepted []report.Tally
	var discarded float64
	for _, o := range table.Outcomes {
		if o.Weight == 0 || o.Bits.BitLen() > len(m.SystemOut) {
			continue
		}
		if index, inside := unpadded(o.Bits, m.Shape); inside && !o.Stray {
			accepted = append(accepted, report.Tally{Index: index, Weight: o.Weight})
		} else {
			discarded += o.Weight
		}
	}
	if len(accepted) == 0 {
		return nil, noneAccepted(table, m, discarded > 0)
	}
	decoded := report.NewDecoded(m.Shape, m.Alpha, table.Shots, accepted, table.Total)
	decoded.Discarded = discarded / table.Total
	return decoded, nil
}

// unpadded returns the row-major index of a value of the system register, unless that is padding.
func unpadded(register *big.Int, shape []*big.Int) (index *big.Int, inside bool) {
	index, rest, stride := new(big.Int), new(big.Int).Set(register), big.NewInt(1)
	for _, size := range slices.Backward(shape) {
		span := new(big.Int).Lsh(big.NewInt(1), uint(operator.Shape{size}.Qubits()))
		_, digit := rest.QuoRem(rest, span, new(big.Int))
		if digit.Cmp(size) >= 0 {
			return nil, false
		}
		index.Add(index, digit.Mul(digit, stride))
		stride.Mul(stride, size)
	}
	return index, true
}

func noneAccepted(table *counts.Table, m *Manifest, faults bool) error {
	cause, hint := "a flag reads 1 in every one", "take more shots, or raise the chance of success with amplify(...)"
	if faults {
		cause = "every one whose flags read 0 lies in the padding or has a work qubit at 1, which only a fault can give"
	}
	if p := m.SuccessProbability.Value; p != nil {
		hint = fmt.Sprintf("without noise a shot succeeds with probability %.3g; %s", *p, hint)
	}
	if table.Side != counts.Unstated {
		hint += "; or try --bit-order " + map[counts.Side]string{counts.Right: "left", counts.Left: "right"}[table.Side]
	}
	return diag.Errorf(table.Pos, "no shot is accepted: %s", cause).Hintf("%s", hint)
}

// compareWithIdeal works out the spec's vector by the arithmetic of verify, with no circuit.
func compareWithIdeal(ctx context.Context, decoded *Decoded, ideal Spec, opts Options) error {
	job, err := ideal.load(ctx, opts)
	if err != nil {
		return err
	}
	const hint = "give --ideal the spec that the program was compiled from, with the same --set"
	switch root := job.Root.Info(); {
	case !root.State:
		return diag.Errorf(root.Pos, "this is an operator, and counts can be compared only with a state").Hintf(hint)
	case !root.Shape.Equal(decoded.Shape):
		return diag.Errorf(root.Pos, "this has the shape %v, but the program's is %v", root.Shape, operator.Shape(decoded.Shape)).Hintf(hint)
	}
	vector, doubt, err := reference.New(ctx, opts.simulator().WithDefaults()).State(job.Root)
	if err != nil {
		return fmt.Errorf("the ideal vector is out of reach: %w", err)
	}
	norm := vector.Norm()
	if !(norm > doubt) {
		return diag.Errorf(job.Root.Info().Pos, "the ideal vector is zero, and has no distribution").Hintf(hint)
	}
	decoded.Compare(norm, vector.Each)
	return nil
}

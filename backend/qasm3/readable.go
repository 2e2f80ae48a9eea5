package qasm3

import (
	"bufio"
	"crypto/sha256"
	"fmt"
	"io"
	"math/big"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"example.com/circ2qasm/ir"
	"example.com/circ2qasm/ir/target"
)

// WriteReadable writes op with a gate definition for each op that it calls. The registers are sys,
// ctl, flag and work, in that order, and the manifest numbers qubits through them.
func WriteReadable(w io.Writer, m *ir.Manifest, op ir.Op, measure bool) error {
	out := bufio.NewWriterSize(w, bufferSize)
	if err := writeHeader(out, m, target.Readable); err != nil {
		return err
	}
	d := definer{out: out, ofOp: map[ir.Op]defined{}, ofText: map[[sha256.Size]byte]string{}, taken: map[string]bool{}}
	circuit, width, err := d.defineCallees(op)
	if err != nil {
		return err
	}
	controls := 0
	if m.Control != nil {
		controls = 1
	}
	var names []string
	var declarations strings.Builder
	for i, size := range []int{len(m.SystemIn), controls, len(m.Flags), len(m.Work)} {
		if name := [...]string{"sys", "ctl", "flag", "work"}[i]; size > 0 {
			fmt.Fprintf(&declarations, "qubit[%d] %s;\n", size, name)
			names = append(names, elements(name, size)...)
		}
	}
	if width > len(names) {
		return fmt.Errorf("%s takes %d qubits, but its manifest lists %d", op.Name(), width, len(names))
	}
	main := d.body(circuit, names, "")
	out.WriteString("\n" + declarations.String())
	measured := declareBits(out, m, measure)
	out.Write(main)
	writeMeasures(out, measured, func(qubit int) string { return names[qubit] })
	return out.Flush()
}

// definer writes gate definitions, each before its first use.
type definer struct {
	out    *bufio.Writer
	ofOp   map[ir.Op]defined
	ofText map[[sha256.Size]byte]string // so that ops that come out alike share a definition
	taken  map[string]bool
}

// defined is a gate whose arguments are an op's qubits, and then all the work qubits that it needs.
type defined struct {
	name          string // "" if the gate does nothing
	qubits, width int
	phases        []ir.Step // the steps of an op on no qubits, which no gate can stand for
}

const bodyIndent = "  "

// defineCallees defines all that op calls, and returns its expansion and the qubits that this takes.
func (d *definer) defineCallees(op ir.Op) (circuit *ir.Circuit, width int, err error) {
	if circuit, err = ir.Expand(op); err != nil {
		return nil, 0, err
	}
	work, err := d.defineSteps(circuit.Steps)
	return circuit, circuit.Qubits + circuit.Work + work, err
}

// defineSteps returns the most work qubits that any callee needs.
func (d *definer) defineSteps(steps []ir.Step) (work int, err error) {
	for _, step := range steps {
		needed := 0
		if step.Op != nil {
			err = d.defineOp(step.Op)
			needed = d.ofOp[step.Op].width - step.Op.Qubits()
		} else if step.Outer != nil {
			needed, err = d.defineSteps(slices.Concat(step.Outer, step.Inner))
		}
		if err != nil {
			return 0, err
		}
		work = max(work, needed)
	}
	return work, nil
}

func (d *definer) defineOp(op ir.Op) error {
	if _, ok := d.ofOp[op]; ok {
		return nil
	}
	circuit, width, err := d.defineCallees(op)
	if err != nil {
		return err
	}
	gate := defined{qubits: op.Qubits(), width: width}
	if width == 0 {
		gate.phases = circuit.Steps
	} else {
		stem := fmt.Sprintf("%s_%d", notInName.ReplaceAllString(op.Name(), "_"), op.Qubits())
		gate.name = d.define(stem, gate, d.body(circuit, gate.arguments(), bodyIndent))
	}
	d.ofOp[op] = gate
	return nil
}

var notInName = regexp.MustCompile(`^[0-9]|\W`)

func (g defined) arguments() []string {
	names := make([]string, g.width)
	for i := range names {
		if i < g.qubits {
			names[i] = "q" + strconv.Itoa(i)
		} else {
			names[i] = "w" + strconv.Itoa(i-g.qubits)
		}
	}
	return names
}

// define writes a definition unless it is empty or known, and returns its name.
// The stem ends in a number, so it is no keyword, standard gate or register.
func (d *definer) define(stem string, like defined, body []byte) string {
	if len(body) == 0 {
		return ""
	}
	arguments := strings.Join(like.arguments(), ", ")
	key := sha256.Sum256(fmt.Appendf(nil, "%s %s %x", stem, arguments, sha256.Sum256(body)))
	name, ok := d.ofText[key]
	if ok {
		return name
	}
	for name = stem; d.taken[name]; {
		name = fmt.Sprintf("%s_v%d", stem, len(d.taken))
		stem += "_" // should even that be taken
	}
	d.ofText[key], d.taken[name] = name, true
	fmt.Fprintf(d.out, "\ngate %s %s {\n%s}\n", name, arguments, body)
	return name
}

// body returns the text of a circuit whose callees are defined.
func (d *definer) body(circuit *ir.Circuit, names []string, indent string) []byte {
	b := bodyWriter{definer: d, names: names, free: circuit.Qubits + circuit.Work, indent: indent}
	b.steps(circuit.Steps, false)
	return b.text
}

type bodyWriter struct {
	*definer
	names  []string // by wire
	free   int      // the first wire that callees may use for work
	indent string
	text   []byte
}

func (b *bodyWriter) steps(steps []ir.Step, adjoint bool) {
	for i := range steps {
		if adjoint {
			i = len(steps) - 1 - i
		}
		switch step := steps[i]; {
		case step.Op != nil:
			b.call(b.ofOp[step.Op], step.On, adjoint != step.Adjoint, step.Times)
		case step.Outer != nil:
			b.steps(step.Outer, false)
			b.steps(step.Inner, adjoint)
			b.steps(step.Outer, true)
		case step.Times != nil && b.free > 0:
			run := defined{qubits: b.free, width: b.free}
			run.name = b.define(fmt.Sprint("run_", b.free), run, b.body(&ir.Circuit{Steps: []ir.Step{{Gates: step.Gates}}}, run.arguments(), bodyIndent))
			b.call(run, ir.Span(0, b.free), adjoint, step.Times)
		case adjoint:
			b.gates(ir.Inverted(step.Gates))
		default:
			b.gates(step.Gates)
		}
	}
}

func (b *bodyWriter) gates(gates []ir.Gate) {
	for _, g := range gates {
		if g.Kind != ir.RCCX {
			b.text = appendGate(b.text, b.indent, g, b.names)
			continue
		}
		toffoli := defined{qubits: 3, width: 3}
		name := "relative_toffoli"
		if !b.taken[name] {
			b.define(name, toffoli, appendGate(nil, bodyIndent, ir.NewGate(ir.RCCX, 0, 1, 2), toffoli.arguments()))
		}
		b.text = appendCall(b.text, b.indent, name, []string{b.names[g.Q[0]], b.names[g.Q[1]], b.names[g.Q[2]]})
	}
}

// call applies a gate so many times, by definitions that double it.
// Qiskit would work out pow(k) @ as a matrix, and keeps a for loop as control flow.
func (b *bodyWriter) call(gate defined, on []int, adjoint bool, times *big.Int) {
	if times == nil {
		times = big.NewInt(1)
	}
	if gate.width == 0 {
		b.gates([]ir.Gate{{Kind: ir.GPhase, Angle: b.phaseOf(gate.phases, adjoint) * count(times)}})
	}
	if gate.name == "" {
		return
	}
	operands := make([]string, len(on), gate.width)
	for i, wire := range on {
		operands[i] = b.names[wire]
	}
	operands = append(operands, b.names[b.free:][:gate.width-len(on)]...)
	prefix, name := b.indent, gate.name
	if adjoint {
		prefix += "inv @ "
	}
	for bit := range times.BitLen() {
		if bit > 0 {
			half := appendCall(nil, bodyIndent, name, gate.arguments())
			name = b.define(fmt.Sprintf("%s_x%v", gate.name, new(big.Int).Lsh(big.NewInt(1), uint(bit))), gate, slices.Repeat(half, 2))
		}
		if times.Bit(bit) == 1 {
			b.text = appendCall(b.text, prefix, name, operands)
		}
	}
}

// phaseOf adds up steps that act on no qubits.
func (d *definer) phaseOf(steps []ir.Step, adjoint bool) (total float64) {
	for _, step := range steps {
		phase := d.phaseOf(step.Inner, false) + d.phaseOf(d.ofOp[step.Op].phases, step.Adjoint)
		for _, g := range step.Gates {
			phase += g.Angle
		}
		total += phase * count(step.Times)
	}
	if adjoint {
		return -total
	}
	return total
}

func count(times *big.Int) float64 {
	if times == nil {
		return 1
	}
	f, _ := times.Float64()
	return f
}

func appendCall(text []byte, prefix, name string, operands []string) []byte {
	return fmt.Appendf(text, "%s%s %s;\n", prefix, name, strings.Join(operands, ", "))
}

package synth_test

import (
	"fmt"
	"math"
	"math/big"
	"math/bits"
	"math/cmplx"
	"slices"
	"strings"
	"testing"

	"example.com/circ2qasm/backend/qasm3"
	"example.com/circ2qasm/backend/sim"
	"example.com/circ2qasm/compiler"
	"example.com/circ2qasm/ir"
)

func expression(text string) compiler.Spec {
	return compiler.Spec{Source: compiler.Source{Name: "test.circ", Text: text}, Expression: true}
}

// job is a term to compile.
type job struct {
	term
	within float64
	opts   compiler.Options
}

func (j job) spec() string { return fmt.Sprintf("%s within %v", j.text, j.within) }

// emit compiles the job, and reads its text back.
func (j job) emit(t *testing.T) (*ir.Program, error) {
	compiled, err := compiler.Compile(t.Context(), expression(j.spec()), j.opts)
	if err != nil {
		return nil, err
	}
	defer func() { _ = compiled.Close() }()
	var text strings.Builder
	if err := compiled.WriteQASM(&text); err != nil {
		return nil, err
	}
	return qasm3.Read(t.Context(), &compiler.Source{Name: "test.qasm", Text: text.String()}, compiler.DefaultMaxGates)
}

// outcome is what a program's text says and does.
type outcome struct {
	*ir.Manifest
	got     matrix  // in the user's units, without padding
	success float64 // of a state
}

// check compiles the job, simulates its text, and holds that to every promise of the manifest.
func (j job) check(t *testing.T) outcome {
	t.Helper()
	program, err := j.emit(t)
	if err != nil {
		t.Fatalf("%s with %+v: %v", j.spec(), j.opts, err)
	}
	result, err := j.judge(t, program, sim.Options{Threads: 1})
	if err != nil {
		t.Fatalf("%s with %+v: %v", j.spec(), j.opts, err)
	}
	return result
}

// places lists where each row-major index lies in the system register.
func (s shape) places() []int {
	places := make([]int, s.size())
	for index := range places {
		for axis, digit := range s.at(index) {
			places[index] = places[index]<<max(1, bits.Len(uint(s[axis]-1))) | digit
		}
	}
	return places
}

// simulate returns the first columns of the block, padding and global phase included, with a control as the top bit.
func simulate(t *testing.T, program *ir.Program, inputs []int, opts sim.Options) (matrix, error) {
	m := program.Manifest
	circuit, err := sim.Compile(t.Context(), program, opts)
	if err != nil {
		return nil, err
	}
	circuit = circuit.Postselected(m.Flags, m.Work)
	register := m.SystemIn
	if m.Control != nil {
		register = append(slices.Clone(register), *m.Control)
	}
	got := tabulate(1<<len(register), len(inputs), func(int, int) complex128 { return 0 })
	for k, input := range inputs {
		state, err := circuit.Apply(t.Context(), register, sim.Basis(uint64(input)))
		if err != nil {
			return nil, err
		}
		if !(state.Leak() <= 1e-9) {
			return nil, fmt.Errorf("input %d leaves a norm of %g on the work qubits", input, state.Leak())
		}
		state.Project(register, func(i *big.Int, a complex128) { got[i.Int64()][k] = a * cmplx.Rect(1, m.GlobalPhase) })
	}
	return got, nil
}

// judge returns the first promise that the program breaks.
func (j job) judge(t *testing.T, program *ir.Program, opts sim.Options) (outcome, error) {
	m, places := program.Manifest, j.shape.places()
	size, columns, on := 1<<len(m.SystemIn), 1<<len(m.SystemIn), 0
	if m.Kind == compiler.KindState {
		columns = 1
	}
	inputs := ir.Span(0, columns)
	if j.opts.Controlled {
		inputs, on = append(ir.Span(size, columns), inputs...), size
	}
	block, err := simulate(t, program, inputs, opts)
	if err != nil {
		return outcome{}, err
	}
	result := outcome{Manifest: m, got: tabulate(len(places), len(j.matrix[0]), func(i, k int) complex128 {
		return complex(m.Alpha, 0) * block[on+places[i]][places[k]]
	})}
	result.success = math.Pow(result.got.norm()/m.Alpha, 2)

	rounding := ir.Rounding(int64(len(program.Gates)))
	exact := tabulate(len(block), len(inputs), func(i, k int) complex128 {
		inside := slices.Contains(places, i%size) && slices.Contains(places, k%columns)
		padding := !slices.Contains(places, i%size) && !slices.Contains(places, k%columns)
		switch {
		case k >= columns:
			return block[i][k] - oneIf(i == inputs[k])
		case i/size == on/size && (inside || padding):
			return 0
		}
		return block[i][k]
	})
	if leak := exact.norm(); !(leak <= 10*rounding) {
		return result, fmt.Errorf("an amplitude of %g crosses into or out of padding, or acts under a control of 0", leak)
	}
	if miss := result.got.plus(-1, j.matrix).norm(); !(miss <= m.ErrorBound+m.Alpha*rounding) {
		return result, fmt.Errorf("the result is off by %g, past its error bound of %g", miss, m.ErrorBound)
	}
	return result, j.judgeManifest(result)
}

func (j job) judgeManifest(o outcome) error {
	norm, stated := j.norm(), o.SuccessProbability.Value
	switch {
	case o.Norm == nil || *o.Norm > norm*(1+1e-10):
		return fmt.Errorf("the manifest has no true lower bound on the norm %g: %+v", norm, o.Manifest)
	case o.ErrorBound > j.within*norm*(1+1e-10):
		return fmt.Errorf("the error bound %g is past the budget of %g", o.ErrorBound, j.within*norm)
	case strings.HasPrefix(j.text, "evolve(") && o.Alpha > 1+2*j.within+1e-12:
		return fmt.Errorf("an evolution has alpha %v", o.Alpha)
	case strings.HasPrefix(j.text, "amplify(") && !strings.Contains(j.text, "rounds=") && o.success < 0.99:
		return fmt.Errorf("an amplified state succeeds with probability %g", o.success)
	case stated != nil && math.Abs(math.Sqrt(*stated)-math.Sqrt(o.success)) > 2*o.ErrorBound/o.Alpha+1e-8:
		return fmt.Errorf("the success probability is %g, and the manifest says %g", o.success, *stated)
	case j.opts.MaxQubits > 0 && o.Qubits > j.opts.MaxQubits:
		return fmt.Errorf("the circuit takes %d qubits", o.Qubits)
	}
	return nil
}

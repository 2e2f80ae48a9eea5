package compiler_test

import (
	"bytes"
	"encoding/binary"
	"fmt"
	"math"
	"math/cmplx"
	"slices"
	"strings"
	"testing"

	"example.com/circ2qasm/compiler"
)

func npy(descr, shape string, values any) []byte {
	header := fmt.Sprintf("{'descr': '%s', 'fortran_order': False, 'shape': (%s), }\n", descr, shape)
	file := append(binary.LittleEndian.AppendUint16([]byte("\x93NUMPY\x01\x00"), uint16(len(header))), header...)
	file, _ = binary.Append(file, binary.LittleEndian, values)
	return file
}

func doubles(state []complex128) []byte { return npy("<c16", fmt.Sprint(len(state), ","), state) }

func singles(state []complex128) []byte {
	rounded := make([]complex64, len(state))
	for i, a := range state {
		rounded[i] = complex64(a)
	}
	return npy("<c8", fmt.Sprint(len(state), ","), rounded)
}

// finalState runs a spec's program, and returns a judge of files against the two.
func finalState(t *testing.T, spec string, opts compiler.Options) ([]complex128, *compiler.Manifest, func([]byte) (*compiler.Verdict, error)) {
	t.Helper()
	text := compiler.QASM{Source: compiler.Source{Text: compileText(t, spec, opts)}}
	outcome, err := compiler.Run(t.Context(), text, compiler.Options{})
	if err != nil {
		t.Fatal(err)
	}
	register, err := outcome.Amplitudes()
	if err != nil {
		t.Fatal(err)
	}
	return register.Values, outcome.Manifest, func(file []byte) (*compiler.Verdict, error) {
		return compiler.VerifyAmplitudes(t.Context(), expression(spec), &text, "state.npy", bytes.NewReader(file), compiler.Options{})
	}
}

func TestAmplitudesPassInBothPrecisions(t *testing.T) {
	for _, c := range []struct {
		spec, coverage string
		opts           compiler.Options
	}{
		{"toeplitz(column=[1, 3i, 6], row=[1, -1, -2]) * [1, 2, 2]", "whole", compiler.Options{}},
		{"circulant(size=2^15, diagonals={0: 2, 1: -1i}) * basis(2^15-1)", "whole", compiler.Options{Optimize: "qubits"}},
		{"circulant(row=[[1, 2, 3], [4i, 5, 6]])", "sampled", compiler.Options{}},
		{"hankel(column=[1, 17, 99])", "sampled", compiler.Options{Controlled: true}},
	} {
		state, _, judge := finalState(t, c.spec, c.opts)
		negated := slices.Clone(state)
		for i := range negated {
			negated[i] *= -1
		}
		for _, save := range []func([]complex128) []byte{doubles, singles} {
			if v, err := judge(save(state)); err != nil || !v.OK || v.Coverage != c.coverage || c.opts.Controlled != (len(v.Warnings) > 0) {
				t.Errorf("%s: got %+v, %v", c.spec, v, err)
			}
			if v, err := judge(save(negated)); err != nil || v.OK {
				t.Errorf("%s, negated: got %+v, %v", c.spec, v, err)
			}
		}
	}
}

func TestWrongAmplitudes(t *testing.T) {
	state, m, judge := finalState(t, `circulant(size=31, diagonals={0: 2, 1: -1, -1: -1}, method="lcu")`, compiler.Options{})
	// moved turns a little of the first amplitude into another, which keeps the norm.
	moved := func(to int) []complex128 {
		sin, cos := math.Sincos(1e-6)
		wrong, s, c := slices.Clone(state), complex(sin, 0), complex(cos, 0)
		wrong[0], wrong[to] = c*state[0]-s*state[to], s*state[0]+c*state[to]
		return wrong
	}
	turned := slices.Clone(state)
	turned[0] *= cmplx.Rect(1, 1e-6)
	for fault, wrong := range map[string][]complex128{"result is off": turned, "padding": moved(31), "work qubits": moved(1 << m.Work[0])} {
		if v, err := judge(doubles(wrong)); err != nil || !strings.Contains(strings.Join(v.Faults, "\n"), fault) {
			t.Errorf("%s: got %+v, %v", fault, v, err)
		}
		if v, err := judge(singles(wrong)); err != nil || !v.OK {
			t.Errorf("%s, below single precision: got %+v, %v", fault, v, err)
		}
	}

	changed := func(a complex128) []byte { return doubles(append([]complex128{a}, state[1:]...)) }
	good, length := doubles(state), fmt.Sprint(len(state), ",")
	for message, file := range map[string][]byte{
		"has 32 amplitudes":         doubles(state[:32]),
		"has 1099511627776":         npy("<c16", "1099511627776,", state),
		"has the norm":              changed(0),
		"amplitude 0 is NaN":        changed(cmplx.NaN()),
		"cut off after":             good[:len(good)-1],
		"more bytes follow":         append(slices.Clone(good), 0),
		"not little-endian":         npy(">c16", length, state),
		"complex64 or complex128":   npy("<f8", length, state),
		"one axis":                  npy("<c16", "1, "+length, state),
		"does not start as a NumPy": nil,
	} {
		if _, err := judge(file); err == nil || !strings.Contains(err.Error(), message) {
			t.Errorf("%s: got %v", message, err)
		}
	}
}

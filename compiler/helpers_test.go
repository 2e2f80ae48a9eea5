package compiler_test

import (
	"math/big"
	"math/cmplx"
	"strconv"
	"strings"
	"testing"

	"gonum.org/v1/gonum/mat"

	"example.com/circ2qasm/backend/qasm3"
	"example.com/circ2qasm/backend/sim"
	"example.com/circ2qasm/compiler"
	"example.com/circ2qasm/ir"
)

// matrix is indexed by row and then column. A state has one column.
type matrix [][]complex128

func tabulate(rows, columns int, entry func(i, k int) complex128) matrix {
	m := make(matrix, rows)
	for i := range m {
		m[i] = make([]complex128, columns)
		for k := range m[i] {
			m[i][k] = entry(i, k)
		}
	}
	return m
}

func column(values ...complex128) matrix {
	return tabulate(len(values), 1, func(i, _ int) complex128 { return values[i] })
}

func circulant(row ...complex128) matrix {
	n := len(row)
	return tabulate(n, n, func(i, k int) complex128 { return row[(k-i+n)%n] })
}

// norm is the spectral norm, which the real form [[X, -Y], [Y, X]] of X + iY shares.
func (m matrix) norm() float64 {
	rows, columns := len(m), len(m[0])
	form := mat.NewDense(2*rows, 2*columns, nil)
	for i, row := range m {
		for k, z := range row {
			form.Set(i, k, real(z))
			form.Set(i+rows, k+columns, real(z))
			form.Set(i, k+columns, -imag(z))
			form.Set(i+rows, k, imag(z))
		}
	}
	var svd mat.SVD
	svd.Factorize(form, mat.SVDNone)
	return svd.Values(nil)[0]
}

func list(values []complex128) string {
	items := make([]string, len(values))
	for i, value := range values {
		items[i] = strconv.FormatComplex(value, 'g', -1, 128)
	}
	return "[" + strings.Join(items, ", ") + "]"
}

func expression(text string) compiler.Spec {
	return compiler.Spec{Source: compiler.Source{Name: "test.circ", Text: text}, Expression: true}
}

func compileText(t *testing.T, spec string, opts compiler.Options) string {
	t.Helper()
	program, err := compiler.Compile(t.Context(), expression(spec), opts)
	if err != nil {
		t.Fatal(err)
	}
	var text strings.Builder
	if err := program.WriteQASM(&text); err != nil {
		t.Fatal(err)
	}
	if err := program.Close(); err != nil {
		t.Fatal(err)
	}
	return text.String()
}

func reread(t *testing.T, text string) *ir.Program {
	t.Helper()
	program, err := qasm3.Read(t.Context(), &compiler.Source{Name: "test.qasm", Text: text}, compiler.DefaultMaxGates)
	if err != nil {
		t.Fatal(err)
	}
	return program
}

// block simulates a program with one axis, and returns what it got in the user's units, padding included.
func block(t *testing.T, program *ir.Program) matrix {
	t.Helper()
	m := program.Manifest
	circuit, err := sim.Compile(t.Context(), program, sim.Options{Threads: 1})
	if err != nil {
		t.Fatal(err)
	}
	rows, columns := 1<<len(m.SystemOut), 1<<len(m.SystemIn)
	if m.Kind == compiler.KindState {
		columns = 1
	}
	got := tabulate(rows, columns, func(int, int) complex128 { return 0 })
	for k := range columns {
		state, err := circuit.Apply(t.Context(), m.SystemIn, sim.Basis(uint64(k)))
		if err != nil {
			t.Fatal(err)
		}
		if stray := state.NormOutsideZero(m.Work); stray > 1e-10 {
			t.Errorf("input %d leaves a norm of %g on the work qubits", k, stray)
		}
		state.Project(m.SystemOut, func(i *big.Int, a complex128) { got[i.Int64()][k] = a * cmplx.Rect(m.Alpha, m.GlobalPhase) })
	}
	return got
}

// checkPromise compiles a spec, and holds its re-read text to ||got - want|| <= error_bound <= within * ||want||.
func checkPromise(t *testing.T, spec string, opts compiler.Options, want matrix, within float64) {
	t.Helper()
	program, err := compiler.CompileAndRead(t.Context(), expression(spec+" within "+strconv.FormatFloat(within, 'g', -1, 64)), opts)
	if err != nil {
		t.Fatal(err)
	}
	m, n := program.Manifest, len(want)
	if len(m.Shape) != 1 || m.Shape[0].Int64() != int64(n) {
		t.Fatalf("%s has the shape %v, want [%d]", spec, m.Shape, n)
	}
	got := block(t, program)
	miss := tabulate(len(got), len(got[0]), func(i, k int) complex128 {
		switch {
		case i < n && k < n:
			return got[i][k] - want[i][k]
		case i >= n && k >= n: // within the padding, anything goes
			return 0
		}
		return got[i][k]
	}).norm()
	if rounding := m.Alpha * ir.Rounding(int64(len(program.Gates))); !(miss <= m.ErrorBound+rounding) {
		t.Errorf("%s is off by %g, past its error bound of %g", spec, miss, m.ErrorBound)
	}
	if norm := want.norm() * (1 + 1e-12); m.ErrorBound > within*norm || m.Norm != nil && *m.Norm > norm {
		t.Errorf("%s has the norm %g, which does not fit the manifest %+v", spec, norm, m)
	}
}

package ir_test

import (
	"encoding/json"
	"math"
	"math/cmplx"
	"math/rand/v2"
	"testing"

	"example.com/circ2qasm/internal/gatetest"
	"example.com/circ2qasm/ir"
)

func wantSame(t *testing.T, what any, got, want gatetest.Columns) {
	t.Helper()
	if d := gatetest.Distance(got, want); d > 1e-13 {
		t.Errorf("%v is off by %g", what, d)
	}
}

// everyGate lists each row on the lowest qubits, at plain and special angles.
func everyGate() (gates []ir.Gate) {
	for kind := range ir.NumKinds {
		angles := []float64{0}
		if kind.Row().HasAngle {
			angles = []float64{0, 0.3, -0.5, 1, 2, -3.7}
		}
		for _, angle := range angles {
			gates = append(gates, ir.NewRotation(kind, angle, ir.Span(0, kind.Row().Qubits)...))
		}
	}
	return gates
}

func columnsOf(m ir.Matrix) gatetest.Columns { return gatetest.Columns{{m[0], m[2]}, {m[1], m[3]}} }

func TestRowsAgreeWithTheTextbook(t *testing.T) {
	for _, g := range everyGate() {
		row := g.Kind.Row()
		want := gatetest.Unitary(row.Qubits, g)
		if row.Matrix != nil {
			got, m := gatetest.Unitary(row.Qubits), row.Matrix(g.Angle)
			low, high := len(got)/2-1, len(got)-1
			got[low][low], got[high][low], got[low][high], got[high][high] = m[0], m[1], m[2], m[3]
			wantSame(t, "the matrix of "+g.String(), got, want)
		}
		if (row.Decompose != nil) != (row.Qubits > 1 && g.Kind != ir.CX || g.Kind == ir.GPI || g.Kind == ir.GPI2) {
			t.Errorf("%v: exactly the wide gates other than cx, with gpi and gpi2, need a decomposition", g)
		} else if row.Decompose != nil {
			parts := row.Decompose(g.Angle)
			wantSame(t, "the decomposition of "+g.String(), gatetest.Unitary(row.Qubits, parts...), want)
			for _, part := range parts {
				if part.Arity() != 1 && part.Kind != ir.CX {
					t.Errorf("%v decomposes into %v", g, part)
				}
			}
		}
		wantSame(t, "the inverse of "+g.String(), gatetest.Unitary(row.Qubits, g, g.Inverse()), gatetest.Unitary(row.Qubits))
		if rotation, phase, ok := g.AsRotation(); ok {
			wantSame(t, "the rotation of "+g.String(), gatetest.Unitary(1, rotation, ir.NewRotation(ir.GPhase, phase)), want)
		}
	}
}

func TestPhaseIsExactAtQuarterTurns(t *testing.T) {
	for angle, want := range map[float64]complex128{0: 1, 0.5: 1i, -0.5: -1i, 1: -1, -3: -1, 1e15 + 1.5: -1i, 1e300: 1} {
		if got := ir.Phase(angle); got != want {
			t.Errorf("Phase(%g) = %v", angle, got)
		}
	}
	for angle := -5.0; angle < 5; angle += 0.137 {
		if cmplx.Abs(ir.Phase(angle)-cmplx.Rect(1, math.Pi*angle)) > 4e-15 {
			t.Errorf("Phase(%g) = %v", angle, ir.Phase(angle))
		}
	}
}

func TestAnyOneQubitUnitary(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 2))
	for round := range 2000 {
		gates := gatetest.Random(rng, 1, 1+round%4)
		gates = append(gates, ir.NewRotation(ir.RY, math.Pow(10, -float64(round%25)), 0))
		want := gatetest.Unitary(1, gates...)
		m := ir.Matrix{want[0][0], want[1][0], want[0][1], want[1][1]}
		wantSame(t, gates, unitaryOf(t, ir.NewOp("unitary", 1, func(b *ir.Builder) { b.Unitary(m, 0) })), want)
		wantSame(t, gates, columnsOf(m.Adjoint().Times(m)), gatetest.Unitary(1))
	}
}

func TestCounter(t *testing.T) {
	var counter ir.Counter
	for _, g := range []ir.Gate{
		ir.NewGate(ir.H, 0), ir.NewGate(ir.H, 5), ir.NewRotation(ir.GPhase, 1), ir.NewGate(ir.CZ, 0, 1), ir.NewGate(ir.Swap, 1, 5), ir.NewGate(ir.X, 0),
	} {
		counter.Put(g)
	}
	if want := (ir.Counts{TwoQubit: 4, OneQubit: 3, Depth: 5}); counter.Counts != want {
		t.Errorf("got %+v, want %+v", counter.Counts, want)
	}
}

func TestProbabilityHasThreeStates(t *testing.T) {
	for _, text := range []string{`{}`, `{"P":null}`, `{"P":0.25}`} {
		var holder struct {
			P ir.Probability `json:",omitzero"`
		}
		if err := json.Unmarshal([]byte(text), &holder); err != nil {
			t.Fatal(err)
		}
		if back, err := json.Marshal(holder); err != nil || string(back) != text {
			t.Errorf("%s came back as %s, %v", text, back, err)
		}
	}
}

package compiler_test

import (
	"encoding/json"
	"fmt"
	"math"
	"math/big"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"example.com/circ2qasm/backend/report"
	"example.com/circ2qasm/compiler"
)

const hopping = "circulant(size=2^100, diagonals={1: 1, -1: 1})"

func byBounds(t *testing.T, spec string, opts compiler.Options) *compiler.Cost {
	t.Helper()
	cost, err := compiler.EstimateByBounds(t.Context(), expression(spec), opts)
	if err != nil {
		t.Fatal(err)
	}
	return cost
}

// checkParts returns the calls of each subroutine in a tree whose parts must add up.
func checkParts(t *testing.T, p *report.Part, calls map[string]int64) map[string]int64 {
	t.Helper()
	calls[p.Name] += p.Calls.Int64()
	two, one, share := new(big.Int), new(big.Int), 0.0
	for _, part := range p.Parts {
		checkParts(t, part, calls)
		two, one, share = two.Add(two, part.TwoQubit), one.Add(one, part.OneQubit), share+part.GateShare
	}
	if p.TwoQubit.Sign() < 0 || p.OneQubit.Sign() < 0 ||
		p.Parts != nil && (two.Cmp(p.TwoQubit) != 0 || one.Cmp(p.OneQubit) != 0 || math.Abs(share-p.GateShare) > 1e-12) {
		t.Errorf("the parts of %+v add up to %v, %v and %g", p, two, one, share)
	}
	return calls
}

// checkShares holds for any estimate by bounds on the portable target.
func checkShares(t *testing.T, cost *compiler.Cost) {
	t.Helper()
	checkParts(t, cost.Breakdown, map[string]int64{})
	if b := cost.Breakdown; b.TwoQubit.Cmp(cost.Counts.TwoQubit) != 0 || b.OneQubit.Cmp(cost.Counts.OneQubit) != 0 {
		t.Errorf("the breakdown has %+v, and the counts are %+v", b, cost.Counts)
	}
	total := 0.0
	for _, s := range cost.Budget {
		if total += s.Error; !(s.Share >= 0 && s.Share <= s.WithParts+1e-12) {
			t.Errorf("the step %+v", s)
		}
	}
	if !(math.Abs(total-cost.ErrorBound) <= 1e-9*cost.ErrorBound) {
		t.Errorf("the steps err by %g, and the circuit by %g", total, cost.ErrorBound)
	}
	if r := cost.QubitsByRole; r.System+r.Control+r.Flags+r.Work != cost.Qubits || r.Work < 0 {
		t.Errorf("%d qubits have the roles %+v", cost.Qubits, r)
	}
	if _, err := json.Marshal(cost); err != nil {
		t.Error(err)
	}
}

func TestTaylorSeriesCallsAsThePaperSays(t *testing.T) {
	for _, c := range []struct {
		spec       string
		segments   int64 // ceil(alpha * time / ln 2)
		controlled bool
	}{
		{"evolve(" + hopping + ", time=5) within 1e-6", 15, false},
		{"evolve(" + hopping + ", time=5) within 1e-6", 15, true},
		{"evolve(" + hopping + ", time=1e6) * basis(0) within 1e-3", 2885391, false},
	} {
		cost := byBounds(t, c.spec, compiler.Options{Paper: true, Controlled: c.controlled})
		var order int64
		_, rest, _ := strings.Cut(cost.Description, "order ")
		if _, err := fmt.Sscan(rest, &order); err != nil {
			t.Fatal(err)
		}
		selects, calls := 3*c.segments*order, checkParts(t, cost.Breakdown, map[string]int64{})
		if calls["lcu"] != selects || cost.OracleCalls.Int64() != 2*selects {
			t.Errorf("%s: %v oracle calls and %v; want %d selects", c.spec, cost.OracleCalls, calls, selects)
		}
	}
}

func TestOracleCalls(t *testing.T) {
	for spec, want := range map[string]int64{
		"C(2,1,0,1)":                            2,
		"C(2,1,0,1) * [1,2,3,4]":                2,
		"C(2,1,0,1) * C(1,2,0,0) * C(1,0,0,3)":  6,
		"C(2,1,0,1) * hankel(column=[1,2,3,4])": 4,
		"C(0.5,0.25,0,0.25)^100":                200,
		"[1,2,3,4]":                             0,
	} {
		if got := byBounds(t, spelledOut(spec), compiler.Options{Paper: true}).OracleCalls; got.Int64() != want {
			t.Errorf("%s: %v calls, want %d", spec, got, want)
		}
	}
}

func TestExpectedRepetitions(t *testing.T) {
	// Alpha is 3. The eigenvalues are 1, -1 and 2 +- i, and a column has the length sqrt(3).
	const matrix = "circulant(row=[1, 1, -1, 0])"
	for spec, want := range map[string]float64{matrix: 9.0 / 5, matrix + " * basis(0)": 3} {
		cost := byBounds(t, spec, compiler.Options{Paper: true})
		if math.Abs(*cost.ExpectedRepetitions-want) > 1e-6 || (cost.BestCaseSuccess != nil) != (spec == matrix) {
			t.Errorf("%s: %g runs, want %g", spec, *cost.ExpectedRepetitions, want)
		}
	}
}

func TestBudgetFollowsTheError(t *testing.T) {
	const walk = "evolve(" + hopping + ", time=5)"
	alone := byBounds(t, walk+" within 1e-4", compiler.Options{Paper: true})
	cost := byBounds(t, "3 * "+walk+" * basis(0) within 1e-4", compiler.Options{Paper: true})
	checkShares(t, cost)
	i := slices.IndexFunc(cost.Budget, func(s report.Share) bool { return s.Share > 0 })
	if s := cost.Budget[i]; i == 0 || s.Description != alone.Description || math.Abs(s.Error/alone.ErrorBound-3) > 1e-6 || cost.Budget[0].WithParts < 1-1e-12 {
		t.Errorf("got %+v, where the evolution alone errs by %g", cost.Budget, alone.ErrorBound)
	}
}

func TestBudgetMultipliesAnOperandsError(t *testing.T) {
	// The two smallest diagonals are cut, and an evolution is off by its time times the error of its operand.
	const spec = `evolve(circulant(size=2^30, diagonals={1: 1, -1: 1, 77: 1e-9, -77: 1e-9}, method="lcu"), time=10, method="qsp") within 1e-3`
	cost := byBounds(t, spec, compiler.Options{})
	checkShares(t, cost)
	if operand := cost.Budget[len(cost.Budget)-1]; operand.Depth == 0 || math.Abs(operand.Error/2e-8-1) > 1e-6 {
		t.Errorf("got %+v", cost.Budget)
	}
}

func TestBreakdownOfWhatCannotBeWritten(t *testing.T) {
	const laplacian = "circulant(size=2^100, diagonals={0: 2.01, 1: -1, -1: -1})"
	for _, opts := range []compiler.Options{{}, {Paper: true}} {
		checkShares(t, byBounds(t, "amplify(inverse("+laplacian+") * basis(0)) within 1e-3", opts))
	}
}

func TestSharedPartsAreFoldedOnce(t *testing.T) {
	const doublings = 50
	dir := t.TempDir()
	if err := os.WriteFile(filepath.Join(dir, "u.qasm"), []byte("OPENQASM 3.0; include \"stdgates.inc\"; qubit[2] q; h q[0]; cx q[0], q[1];"), 0o600); err != nil {
		t.Fatal(err)
	}
	lines := []string{`let a0 = circuit("u.qasm")`}
	for i := range doublings {
		lines = append(lines, fmt.Sprintf("let a%d = a%d * adjoint(a%d)", i+1, i, i))
	}
	spec := expression(fmt.Sprint(strings.Join(lines, "\n"), "\nemit a", doublings))
	spec.Dir, spec.Expression = dir, false
	cost, err := compiler.Estimate(t.Context(), spec, compiler.Options{})
	if err != nil {
		t.Fatal(err)
	}
	if calls := checkParts(t, cost.Breakdown, map[string]int64{}); calls["user_circuit"] != 1<<doublings || len(cost.Diagram.Blocks) != 16 {
		t.Errorf("got the calls %v and the diagram %v", calls, cost.Diagram)
	}
}

func TestDiagram(t *testing.T) {
	for spec, want := range map[string]string{
		"evolve(" + hopping + ", time=5) * basis(1)": "basis_state 1 false [system]; taylor 1 false [system flags work]; ",
		"adjoint(evolve(" + hopping + ", time=5))":   "amplify 15 true [system flags work]; ",
		"circulant(row=[4, 3, 2, 5])":                "prepare 1 false [flags]; select_shift 1 false [system flags]; prepare 1 true [flags]; ",
	} {
		var got strings.Builder
		for _, b := range byBounds(t, spec, compiler.Options{Paper: true}).Diagram.Blocks {
			fmt.Fprint(&got, b.Name, " ", b.Repeats, " ", b.Adjoint, " ", b.Registers, "; ")
		}
		if got.String() != want {
			t.Errorf("%s: got %s", spec, &got)
		}
	}
}

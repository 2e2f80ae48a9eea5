package synth_test

import (
	"fmt"
	"regexp"
	"strings"
	"testing"

	"example.com/circ2qasm/compiler"
)

// pinnable matches the calls that take method=.
var pinnable = regexp.MustCompile(`^(circulant|toeplitz|hankel|matrix|block|evolve|exp|inverse)\(`)

// perSuccess is two_qubit * alpha^2, if the spec is short enough to count exactly.
func perSuccess(t *testing.T, spec string, opts compiler.Options) (float64, bool) {
	cost, err := compiler.Estimate(t.Context(), expression(spec), opts)
	if err != nil || !cost.Exact {
		return 0, false
	}
	return float64(cost.Counts.TwoQubit.Int64()) * cost.Alpha * cost.Alpha, true
}

// checkAgainstPins takes a spec with a %s in place of the call that is pinned.
func checkAgainstPins(t *testing.T, around string, call term, opts compiler.Options) {
	t.Helper()
	automatic, ok := perSuccess(t, fmt.Sprintf(around, call.text), opts)
	if !ok {
		return
	}
	for _, method := range []string{"lcu", "fourier", "qsp", "taylor"} {
		spec := fmt.Sprintf(around, call.by(method).text)
		if pinned, ok := perSuccess(t, spec, opts); ok && automatic > 1.05*pinned {
			t.Errorf("%.4g gates per success, and %.4g for %s (controlled: %v)", automatic, pinned, spec, opts.Controlled)
		}
	}
}

func TestNoPinBeatsTheAutomaticChoice(t *testing.T) {
	t.Parallel()
	for seed := *firstSeed; seed < *firstSeed+*seeds/5; seed++ {
		t.Run(fmt.Sprint(seed), func(t *testing.T) {
			g := newGenerator(t, seed)
			s := pick(g, shape{pick(g, 2, 4, 4, 8, 8, 16, 32)}, shape{1 + g.IntN(12)}, shape{1 + g.IntN(4), 2 + g.IntN(3)})
			call := g.leaf(s)
			if g.oneIn(2) {
				call = g.function(s, g.IntN(4)/3)
			}
			if !pinnable.MatchString(call.text) {
				return
			}
			widen := strings.NewReplacer("size=[8]", pick(g, "size=[8]", "size=[8]", "size=[64]", "size=[100]", "size=[2^10]")).Replace
			state := " * " + g.state(s, 0).text
			around := pick(g, "%s", "%s", "%s"+state, "%s"+state, "%s * "+basis(s, g.IntN(s.size())).text, "amplify(%s"+state+")")
			within := pick(g, 0.1, 1e-2, 1e-3, 1e-6)
			call.text = widen(call.text)
			checkAgainstPins(t, widen(fmt.Sprint(around, " within ", within)), call, compiler.Options{Controlled: around == "%s" && g.oneIn(4)})
		})
	}
}

// The passes leave little of these circuits, so their counts before the passes mislead.
func TestTinyStatesAreChosenByTheirRealCounts(t *testing.T) {
	t.Parallel()
	for call, around := range map[string]string{
		"inverse(circulant(size=7, diagonals={2: -0.54}), regularize=0.5)":             "%s * [1, 1, 2, 1, 1, 1, 2] within 1e-3",
		"exp(circulant(size=4, diagonals={-1: -0.1645-0.249i, 0: -0.489+0.439i}))":     "%s * basis(2) within 1e-6",
		"circulant(size=32, diagonals={-18: 1, -5: -1})":                               "amplify(%s * basis(17)) within 1e-6",
		"circulant(size=4, row=window(1, 3), ramp=-0.588)":                             "%s * basis(1) within 1e-3",
		"inverse(circulant(size=6, diagonals={-1: 0.51131, 0: 0.0151}), regularize=4)": "%s * basis(3) within 0.1",
	} {
		checkAgainstPins(t, around, term{text: call}, compiler.Options{})
	}
}

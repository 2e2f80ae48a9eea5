package compiler_test

import (
	"regexp"
	"strconv"
	"testing"

	"example.com/circ2qasm/compiler"
)

func TestVerifyCatchesMutants(t *testing.T) {
	// Each changes one match of a pattern; the group is a number.
	mutations := []struct {
		name, pattern string
		change        func(float64) float64 // nil loses the whole match
	}{
		{"angle nudged", `(?m)^ry\(([\d.]+)\)`, func(x float64) float64 { return x + 1e-4 }},
		{"gate lost", `(?m)^cx .*\n()`, nil},
		{"wrong alpha", `// alpha: (\S+)`, func(x float64) float64 { return x * (1 + 1e-6) }},
		{"wrong global phase", `// global_phase: (\S+)`, func(x float64) float64 { return x + 1e-6 }},
	}
	for _, spec := range []string{
		"circulant(row=[0.3, -1.1, 2i, 0.7, 0.2])",
		"toeplitz(column=[1, 3, 6, 10], row=[1, -1, -2, -3]) * [1, 2, 2, 5]",
		"hankel(column=[1, 17, 99])",
	} {
		passes := func(text string) bool {
			verdict, err := compiler.Verify(t.Context(), expression(spec), &compiler.QASM{Source: compiler.Source{Text: text}}, compiler.Options{})
			if err != nil {
				t.Fatal(err)
			}
			return verdict.OK
		}
		text := compileText(t, spec, compiler.Options{})
		if !passes(text) {
			t.Fatalf("%s fails unchanged", spec)
		}
		for _, m := range mutations {
			matches := regexp.MustCompile(m.pattern).FindAllStringSubmatchIndex(text, -1)
			if len(matches) == 0 {
				t.Fatalf("%s, %s: nothing to change", spec, m.name)
			}
			at := matches[len(matches)/2]
			mutant := text[:at[0]] + text[at[1]:]
			if m.change != nil {
				number, err := strconv.ParseFloat(text[at[2]:at[3]], 64)
				if err != nil {
					t.Fatal(err)
				}
				mutant = text[:at[2]] + strconv.FormatFloat(m.change(number), 'f', -1, 64) + text[at[3]:]
			}
			if passes(mutant) {
				t.Errorf("%s, %s: the mutant passed", spec, m.name)
			}
		}
	}
}

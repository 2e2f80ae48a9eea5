package spec

import (
	"testing"

	"example.com/circ2qasm/compiler/spec/syntax"
	"example.com/circ2qasm/internal/diag"
)

func TestOnlyTablesStillInUseAreHeld(t *testing.T) {
	const table = "[j for j in 0..99]"
	for text, want := range map[string]int{
		table:                                   100,
		"[" + table + " for k in 0..9]":         1000,
		"[sum(" + table + ") for k in 0..9]":    10,
		"[" + table + "[k] for k in 0..9]":      10,
		"[x for k in 0..9 for x in [k, k + 1]]": 20,
		"len([" + table + ", 1])":               0,
		"circulant(row=" + table + ")":          100,
		"circulant(column=" + table + ")":       200,
		"[2 * " + table + " for k in 0..9]":     10 * (100 + entriesPerItem),
	} {
		expr, err := syntax.ParseExpr(t.Context(), &diag.Source{Text: text}, 0)
		if err != nil {
			t.Fatal(err)
		}
		m := &machine{ctx: t.Context()}
		if newTranslator(m, nil).expr(expr)(); m.held != want {
			t.Errorf("%s holds %d entries, want %d", text, m.held, want)
		}
	}
}

package qasm3

import (
	"context"
	"encoding/json"
	"fmt"
	"maps"
	"math"
	"reflect"
	"slices"
	"strings"

	"example.com/circ2qasm/internal/diag"
)

const (
	diffTolerance   = 1e-9
	shownStatements = 5
	shownWidth      = 100
)

// Diff returns a short account of how a text differs from a stored one, or "" if it does not.
// Angles are compared modulo 2 pi and numbers to 1e-9. The generator, layout and other comments are ignored.
func Diff(ctx context.Context, got, stored *diag.Source) (string, error) {
	var out strings.Builder
	diffManifests(&out, got, stored)
	if err := diffStatements(ctx, &out, got, stored); err != nil || out.Len() == 0 {
		return "", err
	}
	return fmt.Sprintf("--- %s\n+++ %s\n%s", stored.Name, got.Name, out.String()), nil
}

// show writes one side of a difference, if that side has anything.
func show(out *strings.Builder, sign, text string) {
	if runes := []rune(text); len(runes) > shownWidth {
		text = string(runes[:shownWidth]) + "..."
	}
	if text = strings.Join(strings.Fields(text), " "); text != "" {
		fmt.Fprintln(out, sign, strings.ReplaceAll(asASCII(text), "\x1b", " "))
	}
}

func diffManifests(out *strings.Builder, got, stored *diag.Source) {
	pairs := map[string][2]string{}
	for side, src := range []*diag.Source{stored, got} {
		for _, f := range commentFields(src.Text) {
			pair := pairs[f.key]
			pair[side] = f.value
			pairs[f.key] = pair
		}
	}
	for _, key := range slices.Sorted(maps.Keys(pairs)) {
		if pair := pairs[key]; key != "generator" && !sameField(key, pair[0], pair[1]) {
			for side, value := range pair {
				if value != "" {
					show(out, [...]string{"-", "+"}[side], "// "+key+": "+value)
				}
			}
		}
	}
}

func sameField(key, a, b string) bool {
	first, second := jsonValue(a), jsonValue(b)
	x, xOK := asFloat(first)
	y, yOK := asFloat(second)
	switch scale := max(math.Abs(x), math.Abs(y)); {
	case !xOK || !yOK:
		return reflect.DeepEqual(first, second)
	case key == "global_phase":
		return sameAngle(x, y)
	case key == "alpha" || key == "norm": // in the user's units, which may be tiny
		return math.Abs(x-y) <= diffTolerance*scale
	default:
		return math.Abs(x-y) <= diffTolerance*max(1, scale)
	}
}

// jsonValue keeps numbers as text, since a shape may need hundreds of digits.
func jsonValue(text string) (value any) {
	decoder := json.NewDecoder(strings.NewReader(text))
	decoder.UseNumber()
	if !json.Valid([]byte(text)) || decoder.Decode(&value) != nil {
		return []byte(text)
	}
	return value
}

func asFloat(value any) (float64, bool) {
	text, _ := value.(json.Number)
	x, err := text.Float64()
	return x, err == nil
}

func sameAngle(x, y float64) bool { return math.Abs(math.Remainder(x-y, 2*math.Pi)) <= diffTolerance }

func diffStatements(ctx context.Context, out *strings.Builder, got, stored *diag.Source) error {
	was, is := scanner{text: stored.Text}, scanner{text: got.Text}
	differing, before, after := 0, 0, 0
	for {
		if (before+after)%checkEvery <= 1 && ctx.Err() != nil {
			return ctx.Err()
		}
		a, b := was.statement(), is.statement()
		if a == "" && b == "" {
			break
		}
		before, after = before+min(1, len(a)), after+min(1, len(b))
		if a == b || sameStatement(a, b) {
			continue
		}
		if differing++; differing <= shownStatements {
			line, _, _ := stored.At(was.at - len(a)).Locate()
			fmt.Fprintf(out, "@@ line %d\n", line)
			show(out, "-", a)
			show(out, "+", b)
		}
	}
	if before != after {
		fmt.Fprintf(out, "%s stored, %d now\n", plural(before, "statement"), after)
	} else if differing > shownStatements {
		fmt.Fprintf(out, "%d of %d statements differ\n", differing, after)
	}
	return nil
}

// statement reads up to the next semicolon or brace, and returns "" at the end of the text.
func (s *scanner) statement() string {
	s.skipBlank()
	start := s.at
	for s.at < len(s.text) {
		if c := s.text[s.at]; c == ';' || c == '{' || c == '}' {
			s.at++
			break
		}
		if !s.skipComment() {
			s.at++
		}
	}
	return s.text[start:s.at]
}

// sameStatement compares token by token. A number in parentheses is an angle.
func sameStatement(a, b string) bool {
	first, second := scanner{text: a}, scanner{text: b}
	for inParentheses := false; ; {
		x, y := first.token(), second.token()
		if x != y {
			one, other := scanner{text: x}, scanner{text: y}
			u, uOK := one.decimal()
			v, vOK := other.decimal()
			if !inParentheses || !uOK || !vOK || !sameAngle(u, v) {
				return false
			}
		}
		switch x {
		case "":
			return true
		case "(", ")":
			inParentheses = x == "("
		}
	}
}

// token reads a name, a signed number or one byte, and returns "" at the end of the text.
func (s *scanner) token() string {
	s.skipBlank()
	start := s.at
	if s.word() == "" && start < len(s.text) {
		if _, ok := s.decimal(); !ok {
			s.at = start + 1
		}
	}
	return s.text[start:s.at]
}

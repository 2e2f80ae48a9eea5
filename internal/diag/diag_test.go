package diag

import (
	"strings"
	"testing"
)

func TestRendering(t *testing.T) {
	for marked, want := range map[string]string{
		"§":                "f:1:1: bad\n    \n    ^",
		"a\r\nπ = §b\r\nc": "f:2:5: bad\n    π = b\n        ^",
		"a\n§":             "f:2:1: bad\n    \n    ^",
		"\t\x1b[1m§x":      "f:1:6: bad\n      [1mx\n         ^",
		"\uFEFFa §b":       "f:1:3: bad\n    a b\n      ^",
		"§\uFEFFa":         "f:1:1: bad\n    a\n    ^",
	} {
		src := &Source{Name: "f", Text: strings.Replace(marked, "§", "", 1)}
		if got := Errorf(src.At(strings.Index(marked, "§")), "bad").Error(); got != want {
			t.Errorf("%q gives\n%s\nwant\n%s", marked, got, want)
		}
	}
	if got := Errorf(Pos{}, "no %d", 1).Hintf("try %d", 2).Error(); got != "no 1\n  hint: try 2" {
		t.Errorf("got %q", got)
	}
}

func TestLongLinesAreCutAroundTheCaret(t *testing.T) {
	for _, before := range []int{0, 70, 71, 5000} {
		src := &Source{Name: "f", Text: strings.Repeat("a", before) + "X" + strings.Repeat("b", 5000)}
		lines := strings.Split(Errorf(src.At(before), "bad").Error(), "\n")
		if len(lines[1]) > 120 || strings.Index(lines[1], "X") != strings.Index(lines[2], "^") {
			t.Errorf("got\n%s", strings.Join(lines, "\n"))
		}
	}
}

func TestOffsetsOutsideTheTextAreClamped(t *testing.T) {
	for offset, want := range map[int]int{-1: 1, 99: 3} {
		if line, column, _ := (&Source{Text: "ab"}).At(offset).Locate(); line != 1 || column != want {
			t.Errorf("offset %d is at %d:%d", offset, line, column)
		}
	}
}

func TestNearest(t *testing.T) {
	candidates := []string{"circulant", "size", "row", "rot"}
	for name, want := range map[string]string{
		"circulent": "circulant", "CIRCULANT": "circulant", "szie": "size", "ro": "row", "hankel": "", "": "", strings.Repeat("size", 1e5): "",
	} {
		if got := Nearest(name, candidates); got != want {
			t.Errorf("%.20q gives %q, want %q", name, got, want)
		}
	}
}

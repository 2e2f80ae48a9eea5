package data

import (
	"errors"
	"math/cmplx"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"sync"

	"example.com/circ2qasm/internal/diag"
)

// spellings maps what other programs write to what strconv reads.
var spellings = strings.NewReplacer(
	"\u2212", "-", "\u2013", "-", "D", "e", "d", "e", "*im", "i", "im", "i", "*I", "i", "j", "i", "J", "i", "I", "i",
	"+-", "-", " + -", "-", " + ", "+", " - ", "-", "\u00a0", " ",
)

// parseNumber reads a real or a complex number as NumPy, MATLAB, Julia or Fortran write it.
func parseNumber(text string) (z complex128, ok bool) {
	if madeOf(text, ".eE+-") {
		x, err := strconv.ParseFloat(text, 64)
		return complex(x, 0), err == nil
	}
	// Around a real number, parentheses are an accountant's minus sign.
	if text = spellings.Replace(text); !madeOf(text, ".eE+-i()") || strings.HasPrefix(text, "(") && !strings.HasSuffix(text, "i)") {
		return 0, false
	}
	z, err := strconv.ParseComplex(text, 128)
	return z, err == nil
}

// madeOf reports whether text has only digits and these other bytes.
func madeOf(text, others string) bool {
	for i := range len(text) {
		if !isDigit(text[i]) && strings.IndexByte(others, text[i]) < 0 {
			return false
		}
	}
	return true
}

func isDigit(c byte) bool { return c-'0' <= 9 }

func isFinite(z complex128) bool { return !cmplx.IsNaN(z) && !cmplx.IsInf(z) }

// pattern compiles a regular expression at its first use, to keep start-up short.
func pattern(expression string) func(string) bool {
	compiled := sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(expression) })
	return func(text string) bool { return compiled().MatchString(text) }
}

var (
	notFinite        = pattern(`(?i)^\(?[-+−]?(nan|inf|infinity|∞)([-+].*|[ij]|\))?$|[-+] ?(nan|inf)\*?(i|j|im)\)?$`)
	spreadsheetError = pattern(`^#(N/A|NV\b|[A-Z/0]+[!?]|NUM\b)`)
	startsAsNumber   = pattern(`^[-+−(<>~$ ]*[.,]?\d`)
	holdsWord        = pattern(`\pL\pL`)
)

// meantAsNumber reports whether a cell is a number, or a damaged or missing one, and so no name.
func meantAsNumber(text string) bool {
	_, ok := parseNumber(text)
	return ok || notFinite(text) || spreadsheetError(text) || startsAsNumber(text) && !holdsWord(text) ||
		slices.Contains([]string{"NA", "N/A", "n/a", "NULL", "null", "None", "missing", "-", "?"}, text)
}

// badNumber says why a cell is refused.
func badNumber(pos diag.Pos, text string) *diag.Error {
	switch _, err := strconv.ParseFloat(text, 64); {
	case text == "":
		return diag.Errorf(pos, "this cell is empty").Hintf("write 0 if that is what it means")
	case notFinite(text):
		return diag.Errorf(pos, "%.40q is not a finite number", text).Hintf("NaN and infinity are refused; replace it")
	case errors.Is(err, strconv.ErrRange):
		return diag.Errorf(pos, "%.40q is too large for a float", text).Hintf("floats reach about 1.8e308")
	case !meantAsNumber(text) && !startsAsNumber(text):
		return diag.Errorf(pos, "%.40q is not a number", text).Hintf("start a note with #; beside a column of labels, pick the numbers with column=")
	}
	return diag.Errorf(pos, "%.40q is not a number", text).Hintf("write numbers like -1.5e-3 or 1+2i, without units, brackets or grouped digits")
}

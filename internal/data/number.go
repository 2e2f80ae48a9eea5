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
	"\u2212", "-", "\u2013", "-", "D", "e", "d", "e", "Q", "e", "f", "e", "*im", "i", "im", "i", "*I", "i", "j", "i", "J", "i", "I", "i",
	"+-", "-", "++", "+", " + -", "-", " + ", "+", " - ", "-", "\u00a0", " ",
)

// parseNumber reads a real or a complex number as NumPy, MATLAB, Julia or Fortran write it.
func parseNumber(text string) (z complex128, ok bool) {
	if isPlain(text) {
		x, err := strconv.ParseFloat(text, 64)
		if err != nil && bareExponent(text) {
			at := len(text) - len("-100")
			x, err = strconv.ParseFloat(text[:at]+"e"+text[at:], 64)
		}
		return complex(x, 0), err == nil
	}
	if strings.Contains(text, ",") && fortranPair(text) {
		first, second, _ := strings.Cut(text[1:len(text)-1], ",")
		x, okX := parseNumber(strings.TrimSpace(first))
		y, okY := parseNumber(strings.TrimSpace(second))
		return complex(real(x), real(y)), okX && okY
	}
	if strings.HasPrefix(text, "(") && paddedComplex(text) {
		text = strings.ReplaceAll(text, " ", "")
	}
	// Around a real number, parentheses are an accountant's minus sign.
	if text = spellings.Replace(text); !madeOf(text, ".eE+-i()") || strings.HasPrefix(text, "(") && !strings.HasSuffix(text, "i)") {
		return 0, false
	}
	z, err := strconv.ParseComplex(text, 128)
	return z, err == nil
}

// isPlain is madeOf for the bytes of a real number, which nearly every cell is.
func isPlain(text string) bool {
	for i := range len(text) {
		if c := text[i]; !isDigit(c) && c != '.' && c != '-' && c != '+' && c|0x20 != 'e' {
			return false
		}
	}
	return true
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

const fortranReal = `[-+]?\d*\.\d*([eEdD]?[-+]?\d+)?`

var (
	notFinite        = pattern(`(?i)^\(?[-+−]?(nan|inf|infinity|∞)([-+].*|[ij]|\))?$|[-+] ?(nan|inf)\*?(i|j|im)\)?$`)
	spreadsheetError = pattern(`^(#(N/A|NV\b|[\p{Lu}/0¡¿]+[!?]|NUM\b)|Err:\d+$)`)
	startsAsNumber   = pattern(`^[-+−(<>~$ \p{Cf}]*[.,]?\p{Nd}`)
	withUnit         = pattern(`^[-+−]?\d+[.,]\d+\pL+$`)
	noValue          = pattern(`^(<NA>|NaT|--|\*{3,}|[-+][ij]|(?i:true|false))$`)
	paddedComplex    = pattern(`^\( *[^ ]+([-+] +[^ ]+)?j\)$`) // as NumPy pads to the width of its format

	// Fortran drops the E from an exponent of three digits, and writes 1+2i as (1.0,2.0). Python's tuple (1.0, 2.0) is no match.
	bareExponent = pattern(`^[-+]?\d?\.\d+[-+][1-3]\d\d$`)
	fortranPair  = pattern(`^\(( +` + fortranReal + ` *, *|` + fortranReal + `,)` + fortranReal + ` *\)$`)
	holdsWord    = pattern(`\pL\pL`)
)

// meantAsNumber reports whether a cell is a number, or a damaged or missing one, and so no name.
func meantAsNumber(text string) bool {
	_, ok := parseNumber(text)
	return ok || notFinite(text) || spreadsheetError(text) || startsAsNumber(text) && !holdsWord(text) || withUnit(text) || noValue(text) ||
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
	case noValue(text):
		return diag.Errorf(pos, "%.40q is not a number", text).Hintf("write a number in its place; start a note with #, or add header=true to load() if this is a name")
	case !meantAsNumber(text) && !startsAsNumber(text):
		return diag.Errorf(pos, "%.40q is not a number", text).Hintf("start a note with #; beside a column of labels, pick the numbers with column=")
	}
	return diag.Errorf(pos, "%.40q is not a number", text).Hintf("write numbers like -1.5e-3 or 1+2i, without units, brackets or grouped digits")
}

package syntax

import (
	"strings"
	"unicode/utf8"

	"example.com/circ2qasm/internal/diag"
)

// TooDeep is the refusal of what passes diag.MaxNesting.
func TooDeep(pos diag.Pos) *diag.Error {
	return diag.Errorf(pos, "this is past the limit of %d levels of nesting", diag.MaxNesting).
		Hintf("flatten it: a sum or a list may be of any length, and a repeated factor is a power")
}

// TooManyBits is the refusal of what passes diag.MaxIntegerBits.
func TooManyBits(pos diag.Pos) *diag.Error {
	return diag.Errorf(pos, "this integer is past the limit of 2^16 (%d) bits", diag.MaxIntegerBits).
		Hintf("for a small number such as 1/2^j, write 0.5^j")
}

// TooManyEntries is the refusal of what passes diag.MaxTableEntries.
func TooManyEntries(pos diag.Pos) *diag.Error {
	return diag.Errorf(pos, "this table is past the limit of 2^24 (%d) entries", diag.MaxTableEntries).
		Hintf("diagonals=, geometric(), window() and oracle() describe a row of any size without a table")
}

func tooManyTokens(pos diag.Pos) *diag.Error {
	return diag.Errorf(pos, "the spec is past the limit of 2^23 tokens, lists of plain numbers aside").
		Hintf(`write a long table as a comprehension, or keep it in a data file and read it with load("row.npy")`)
}

// foreseeTokens refuses at once a text whose names and brackets alone are too many, as the parser would much later.
func foreseeTokens(src *diag.Source) {
	count, inWord := 0, false
	for at := 0; at < len(src.Text) && len(src.Text) > allTokens; at++ {
		c := src.Text[at]
		letter := (c|0x20)-'a' < 26
		switch {
		case c == '#' || c == '"': // passing over the whole line can only lower the count
			line, _, _ := strings.Cut(src.Text[at:], "\n")
			at += len(line)
		case letter && !inWord, c == '[' || c == ']' || c == '{' || c == '}':
			if count++; count > allTokens {
				panic(tooManyTokens(src.At(at)))
			}
		}
		inWord = letter || c-'0' <= 9 || c == '.' || c == '_' || c >= utf8.RuneSelf
	}
}

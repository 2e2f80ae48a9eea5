package syntax

import "example.com/circ2qasm/internal/diag"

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

package data

import (
	"strings"

	"example.com/circ2qasm/internal/diag"
)

// gaps watches the lines without numbers among the rows of a table, since a row that has lost its cells is one.
// In a single column that is a plain blank line, as a spreadsheet saves an empty cell.
type gaps struct {
	emptyCells *span // the first line of nothing but separators
	blank      *span // the first blank line between two rows, with no comment beside it
	tight      bool  // some rows follow each other directly, so the file is not double-spaced

	rows      int
	pending   *span // the first blank line since the last row
	commented bool  // since the last row
}

// skip notes a line that holds no cells.
func (g *gaps) skip(line span, separator byte) {
	switch {
	case !isBlank(line.text):
		g.commented = true
	case separator != blanks && strings.IndexByte(line.text, separator) >= 0:
		if g.emptyCells == nil {
			g.emptyCells = new(line)
		}
	case g.pending == nil:
		g.pending = new(line)
	}
}

func (g *gaps) row() {
	if g.blank == nil && !g.commented {
		g.blank = g.pending
	}
	g.tight = g.tight || g.rows > 0 && g.pending == nil
	g.rows, g.pending, g.commented = g.rows+1, nil, false
}

// leadingGaps starts the watch above the first row. A gap below a title, unlike one below a header, is only layout.
func (t *textTable) leadingGaps() (g gaps) {
	above := span{t.file.Text[:t.rows.at], 0}
	if t.names != nil {
		if filled(t.names) != t.width || t.width == 1 && t.opts.Column == nil && strings.Contains(t.header.trimmed().text, " ") {
			return g
		}
		_, rest, _ := strings.Cut(above.text[t.header.at:], "\n")
		above = above.from(len(above.text) - len(rest))
	}
	for line := range allLines(above) {
		g.skip(line, t.separator)
	}
	if t.names == nil {
		g.pending = nil
	}
	return g
}

func (t *textTable) doubtGaps(g *gaps) {
	const doubleSpaced = 4 // rows, from which a blank line after each is a habit
	if g.emptyCells != nil {
		t.doubt(diag.Errorf(t.file.At(g.emptyCells.at), "every cell of this row is empty").Hintf("fill it with zeros, or remove it"), "a blank line")
	} else if g.blank != nil && t.width == 1 && (g.tight || g.rows < doubleSpaced) {
		t.doubt(diag.Errorf(t.file.At(g.blank.at), "this line is ambiguous: it may be blank, or an empty cell").
			Hintf("write 0 if that is what it means, or remove it"), "a blank line")
	}
}

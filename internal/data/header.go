package data

import (
	"slices"
	"strings"

	"example.com/circ2qasm/internal/diag"
)

// layout is where the rows of a text table start, and what stands above them.
type layout struct {
	rows   span     // the text from the first row on
	sample [][]span // the first cells of the first rows
	width  int      // the cells of a row, an index column included
	names  []span   // the last line above the rows, or nil
	header span
}

// maxTitleLines bounds the lines of words above a table.
const maxTitleLines = 100

// findLayout passes over titles and names. A line that may be a damaged row is never passed over in silence.
func (t *textTable) findLayout(body span) error {
	var lines []span
	for line := range contentLines(body) {
		if lines = append(lines, line); len(lines) > maxTitleLines {
			break
		}
	}
	sample := sampleRows(t.file, lines, t.separator)
	for i, line := range lines {
		cells, err := split(t.file, nil, line, t.separator)
		if err != nil {
			return err
		}
		below := sample[i+1:]
		if t.omitsIndex(line, cells, below) {
			cells = slices.Insert(cells, 0, span{at: line.at})
		}
		if allEmpty(cells) && len(below) > 0 && countNumbers(below[0]) == 0 && !allEmpty(below[0]) {
			continue // between a title and a header
		}
		above, err := t.isAbove(lines[i:], cells, below)
		if err != nil {
			return err
		}
		if !above {
			t.rows, t.sample, t.width = body.from(line.at-body.at), sample[i:], filled(cells)
			if len(cells) >= mostNames {
				_, t.width, err = eachCell(t.file, line, t.separator, func(int, span) {})
			}
			return err
		}
		t.names, t.header = cells, line
	}
	if strings.ContainsAny(t.header.text, "0123456789") || len(lines) > maxTitleLines {
		return diag.Errorf(t.file.At(t.header.at), "neither this line nor any above it is a row of numbers").
			Hintf("write the numbers without brackets or labels; start a note with #")
	}
	return refuse(t.file, "it is empty: it holds no numbers").Hintf("give it at least one row of numbers")
}

// isAbove reports whether the first of the lines, which has these cells, stands above the rows.
func (t *textTable) isAbove(lines, cells []span, below [][]span) (bool, error) {
	header := t.opts.Header
	if header != nil && !*header {
		return false, nil
	}
	var next []span
	if len(lines) > 1 {
		next, _ = split(t.file, nil, lines[1], t.separator) // a fault in it is reported in its turn
	}
	unnamed := t.names == nil || len(cells) > 1 && filled(t.names) == 1
	switch {
	case aboveRows(cells, next, t.separator), header != nil && unnamed:
		return true, nil
	case unnamed && len(below) > 0 && countsFrom(0, cells):
		return t.countIsHeader(lines[0], len(cells), below)
	}
	return false, nil
}

// aboveRows reports whether a line is a title or a header.
func aboveRows(cells, next []span, separator byte) bool {
	numbers := countNumbers(cells)
	switch {
	case numbers == 0:
		return !allEmpty(cells)
	case len(next) == 0:
		return false
	case (hasIndex(cells) || namedIndex(cells)) && countsFrom(0, cells[1:]): // pandas, with columns that have no names
		return next[0].text == "0" || !meantAsNumber(next[0].text)
	case numbers == filled(cells):
		return false
	}
	words := filled(cells) - numbers
	return countNumbers(next) == 0 && next[filled(next)-1].text != "" && !meantAsNumber(cells[0].text) ||
		separator == blanks && words >= numbers && len(cells) != len(next) && (words > 1 || !meantAsNumber(cells[0].text))
}

// columnNames returns the header's names if it has one for each column, and nil under a mere title.
func (l *layout) columnNames(file *diag.Source, separator byte) ([]string, error) {
	cells := l.names
	if cells == nil { // NumPy writes its header as a comment
		for line := range allLines(span{file.Text[:l.rows.at], 0}) {
			if line = line.trimmed(); strings.HasPrefix(line.text, "#") {
				cells, _ = split(file, nil, line.from(1), separator) // a comment need not be well formed
			}
		}
		if len(cells) != l.width || hasIndex(cells) {
			return nil, nil
		}
	}
	switch count := filled(cells); {
	case separator == blanks && l.width == 1 && count > 1:
		return []string{l.header.trimmed().text}, nil
	case count > l.width && separator != blanks:
		l.width = count // so the first row is found to lack a cell
	case count < l.width && (count == 1 || separator == blanks), count > l.width:
		return nil, nil
	case count < l.width:
		return nil, diag.Errorf(file.At(l.header.at), "this header names %d columns, but the first row has %d cells", count, l.width).
			Hintf("name every column; start a title with #")
	}
	names := make([]string, l.width)
	for i := range names {
		names[i] = cells[i].text
	}
	return names, nil
}

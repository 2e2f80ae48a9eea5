package data

import (
	"slices"
	"strconv"
	"strings"

	"example.com/circ2qasm/internal/diag"
)

// layout is where the rows of a text table start, and what stands above them.
type layout struct {
	rows   span   // the text from the first row on
	width  int    // the cells of a row, an index column included
	names  []span // the last line above the rows, or nil
	header span
	doubt  *diag.Error // set if the first row might be a header
}

// maxTitleLines bounds the lines of words above a table.
const maxTitleLines = 100

// findLayout passes over titles and names. A line that may be a damaged row is never passed over.
func findLayout(file *diag.Source, body span, separator byte, header *bool) (l layout, err error) {
	var lines []span
	for line := range contentLines(body) {
		if lines = append(lines, line); len(lines) > maxTitleLines {
			break
		}
	}
	for i, line := range lines {
		cells, err := split(file, nil, line, separator)
		if err != nil {
			return l, err
		}
		var next []span
		if i+1 < len(lines) {
			next, _ = split(file, nil, lines[i+1], separator) // a fault in it is reported in its turn
		}
		if separator == blanks && len(next) == len(cells)+1 && namesNoIndex(lines[i:]) {
			cells = slices.Insert(cells, 0, span{at: line.at})
		}
		switch {
		case header != nil && !*header:
		case aboveRows(cells, next, separator), header != nil && (l.names == nil || len(cells) > 1 && filled(l.names) == 1):
			l.names, l.header = cells, line
			continue
		case header == nil && l.names == nil && len(cells) > 2 && countsUp(cells) && allHavePoints(next):
			return l, ambiguousHeader(file, line)
		case header == nil && l.names == nil && countsUp(cells) && floatsOnly(lines[i+1:], len(cells)):
			l.doubt = ambiguousHeader(file, line)
		}
		l.rows, l.width = body.from(line.at-body.at), filled(cells)
		return l, nil
	}
	return l, refuse(file, "it is empty: it holds no numbers").Hintf("give it at least one row of numbers")
}

func ambiguousHeader(file *diag.Source, line span) *diag.Error {
	return diag.Errorf(file.At(line.at), "this row is ambiguous: it may hold numbers, or name the columns as pandas does").
		Hintf("add header=true or header=false to load()")
}

// floatsOnly reports whether rows look written by a program that would have put 0.0 for 0 in the row above them.
func floatsOnly(rows []span, width int) bool {
	return len(rows) > 0 && !slices.ContainsFunc(rows, func(row span) bool { return strings.Count(row.text, ".") < width }) &&
		(width > 1 || slices.ContainsFunc(rows, func(row span) bool { return strings.HasSuffix(row.text, ".0") || longFloat(row.text) }))
}

var longFloat = pattern(`\.\d{12}`)

// namesNoIndex reports whether, between blanks, the first of two or more lines is a header over an index as pandas or R write them.
func namesNoIndex(lines []span) bool {
	starts := func(line int, prefix string) bool {
		return line >= len(lines) || strings.HasPrefix(lines[line].text, prefix)
	}
	return starts(0, " ") && starts(1, "0 ") && starts(2, "1 ") || starts(0, `"`) && starts(1, `"1" `) && !starts(1, `"1" "`)
}

// aboveRows reports whether a line is a title or a header.
func aboveRows(cells, next []span, separator byte) bool {
	numbers := countNumbers(cells)
	switch {
	case numbers == 0:
		return slices.ContainsFunc(cells, func(cell span) bool { return cell.text != "" })
	case len(next) == 0:
		return false
	case hasIndex(cells) && countsUp(cells[1:]): // pandas, with columns that have no names
		return next[0].text == "0" || !meantAsNumber(next[0].text)
	case numbers == filled(cells):
		return false
	}
	words := filled(cells) - numbers
	return countNumbers(next) == 0 && next[filled(next)-1].text != "" && !meantAsNumber(cells[0].text) ||
		separator == blanks && words >= numbers && len(cells) != len(next) && (words > 1 || !meantAsNumber(cells[0].text))
}

func countNumbers(cells []span) (n int) {
	for _, cell := range cells {
		if meantAsNumber(cell.text) {
			n++
		}
	}
	return n
}

func countsUp(cells []span) bool {
	for i, cell := range cells {
		if cell.text != strconv.Itoa(i) {
			return false
		}
	}
	return true
}

func allHavePoints(cells []span) bool {
	return cells != nil && !slices.ContainsFunc(cells, func(cell span) bool { return !strings.ContainsAny(cell.text, ".j") })
}

// hasIndex reports whether a header starts as pandas and R write it above a column of row labels.
func hasIndex(names []span) bool {
	return len(names) > 1 && (names[0].text == "" || names[0].text == "Unnamed: 0")
}

// indexColumns counts the columns of row labels. pandas adds one each time that a table is read and saved again.
func indexColumns(names []span) (n int) {
	for hasIndex(names[n:]) && (n == 0 || names[n].text != "") {
		n++
	}
	return n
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

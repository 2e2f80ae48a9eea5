package data

import (
	"strconv"
	"strings"

	"example.com/circ2qasm/internal/diag"
)

// pandas labels rows and columns 0, 1, 2, ..., which a table may also hold as numbers. This file weighs the two readings.

// sampleRows splits the start of each line, which is enough to see how a table was written.
func sampleRows(file *diag.Source, lines []span, separator byte) (rows [][]span) {
	const longest = 1 << 12
	for _, line := range lines {
		cut := len(line.text) > longest
		cells, _ := split(file, nil, span{line.text[:min(len(line.text), longest)], line.at}, separator) // a fault is reported in its turn
		if cut && len(cells) > 1 {
			cells = cells[:len(cells)-1]
		}
		if len(cells) == 0 {
			cells = []span{{at: line.at}}
		}
		rows = append(rows, cells[:filled(cells)])
	}
	return rows
}

func firstColumn(rows [][]span) (column []span) {
	for _, row := range rows {
		column = append(column, row[0])
	}
	return column
}

func countsFrom(first int, cells []span) bool {
	for i, cell := range cells {
		if cell.text != strconv.Itoa(first+i) {
			return false
		}
	}
	return true
}

// style is how the numbers beside a count are written.
type style struct {
	floats    bool // none is a bare integer
	mixed     bool // some column has both kinds, which pandas never writes
	pointZero bool // some whole number is written as 2.0, where the count has 2
	long      bool // some number has more digits than people type
}

var (
	pointZero = pattern(`\d[.,]0$`)
	longFloat = pattern(`[.,]\d{12}`)
)

func styleOf(rows [][]span, firstColumn int) style {
	s, isFloat := style{floats: true}, map[int]bool{}
	for _, row := range rows {
		for column := firstColumn; column < len(row); column++ {
			text := row[column].text
			float := strings.ContainsAny(text, ".,ej")
			if above, seen := isFloat[column]; seen && above != float {
				s.mixed = true
			}
			isFloat[column], s.floats = float, s.floats && float
			s.pointZero, s.long = s.pointZero || pointZero(text), s.long || longFloat(text)
		}
	}
	return s
}

// longCount is the length from which a count is unlikely to be an accident.
const longCount = 3

// showsLabels reports whether a count beside such numbers can hardly be numbers too.
// No one sign is enough: a table of x and cos(x) starts with 0,1 above long floats.
func (s style) showsLabels(count int) bool {
	return s.floats && (count >= longCount && (s.pointZero || s.long) || s.pointZero && s.long)
}

// countIsHeader decides on a first row 0, 1, 2, ... above others.
func (t *textTable) countIsHeader(line span, width int, below [][]span) (bool, error) {
	doubt := diag.Errorf(t.file.At(line.at), "this row is ambiguous: it may hold numbers, or name the columns as pandas does").
		Hintf("add header=true or header=false to load()")
	switch s := styleOf(below, 0); {
	case s.showsLabels(width):
		t.doubt(doubt, "names")
		return true, nil
	case s.floats && width >= longCount:
		return false, doubt
	case !s.mixed && line.at == 0 && !strings.Contains(line.text, ", "):
		t.doubt(doubt, "numbers")
	}
	return false, nil
}

// hasIndex reports whether a header starts as pandas and R write it above a column of row labels.
func hasIndex(names []span) bool {
	return len(names) > 1 && (names[0].text == "" || names[0].text == "Unnamed: 0")
}

func namedIndex(names []span) bool {
	return len(names) > 1 && strings.EqualFold(names[0].text, "index")
}

// omitsIndex reports whether a header has no cell above the labels of its rows, as R's write.table and a printed
// DataFrame have it. A title may be one word short of the rows too, so there must be some other sign.
func (t *textTable) omitsIndex(line span, names []span, below [][]span) bool {
	if len(below) == 0 || len(below[0]) != len(names)+1 {
		return false
	}
	words, labels := countNumbers(names) == 0, firstColumn(below)
	if t.opts.Index != nil {
		return *t.opts.Index && words
	}
	delimited := words && t.separator != blanks && len(names) > 1 && len(below) > 1
	quoted := strings.HasPrefix(line.text, `"`) && t.file.Text[labels[0].at-1] == '"' && t.file.Text[below[0][1].at-1] != '"'
	return countsFrom(0, labels) && (delimited || t.separator == blanks && strings.HasPrefix(line.text, " ")) ||
		countsFrom(1, labels) && (delimited || quoted || names[0].text == "V1")
}

// indexColumns counts the columns of row labels, given the header's cells if it has one for each column.
func (t *textTable) indexColumns(names []span) (n int) {
	for hasIndex(names[n:]) && (n == 0 || names[n].text != "") { // pandas adds one each time that a table is read and saved again
		n++
	}
	switch index := t.opts.Index; {
	case index != nil && *index:
		return max(n, 1)
	case index != nil:
		return 0
	case n == 0 && t.opts.Column == nil && t.width > 1 && t.countIsIndex(names):
		return 1
	}
	return n
}

// countIsIndex decides on a first column that no empty name marks as labels.
func (t *textTable) countIsIndex(names []span) bool {
	labels, s := firstColumn(t.sample), styleOf(t.sample, 1)
	doubt := diag.Errorf(t.file.At(labels[0].at), "this column is ambiguous: it may hold numbers, or count the rows as an index does").
		Hintf("add index=true or index=false to load(), or pick a column with column=")
	fromZero := countsFrom(0, labels)
	switch {
	case !fromZero && !countsFrom(1, labels):
	case namedIndex(names):
		return true
	case len(labels) == 1 && (!s.floats || !s.pointZero), s.mixed, countsFrom(0, t.sample[0]): // the last has its own warning
	case fromZero && names == nil && s.showsLabels(len(labels)):
		t.doubt(doubt, "an index")
		return true
	case fromZero || s.floats && len(labels) >= longCount || len(t.names) == t.width-1 && len(t.names) > 1:
		t.doubt(doubt, "numbers")
	}
	return false
}

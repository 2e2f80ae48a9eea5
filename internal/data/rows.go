package data

import (
	"strings"

	"example.com/circ2qasm/internal/diag"
)

var looseImaginary = pattern(`^\+[\d.]+([eE][-+]?\d+)?(i|j|im)$`)

// read parses the cells first to last-1 of every row.
func (t *textTable) read(first, last int) ([]complex128, error) {
	rows := 1 + strings.Count(t.rows.text, "\n")
	r := rowReader{textTable: t, first: first, last: last, marks: decimalMarks{given: t.opts.Decimal}}
	r.values = make([]complex128, 0, min(rows*(last-first), len(t.rows.text)/2+1, diag.MaxTableEntries))
	gaps := t.leadingGaps()
	for line := range allLines(t.rows) {
		content := uncommented(line.text)
		if isBlank(content) {
			gaps.skip(line, t.separator)
			continue
		}
		gaps.row()
		if err := r.row(span{content, line.at}); err != nil {
			return nil, err
		}
	}
	t.doubtGaps(&gaps)
	return r.values, r.marks.check(t.file, t.separator)
}

// rowReader gathers the numbers of a table.
type rowReader struct {
	*textTable
	first, last int
	marks       decimalMarks
	values      []complex128
	fault       error // of the first bad cell, which is told only if its row is not ragged
	spare       span  // the cell past the width, in the last row to have one
}

func (r *rowReader) row(line span) error {
	isFirst := len(r.values) == 0
	if len(r.values)+r.last-r.first > diag.MaxTableEntries {
		return diag.Errorf(r.file.At(line.at), "%s", tooManyEntries)
	}
	count, full, err := eachCell(r.file, line, r.separator, r.cell)
	switch {
	case err != nil:
		return err
	case count < r.width || full > r.width:
		return r.ragged(line, count, full)
	case count == r.width:
		r.unclosed = nil
	case isFirst:
		r.unclosed = diag.Errorf(r.file.At(r.spare.at), "the last cell of every row is empty: a column may be missing").
			Hintf("add trailing=true to load() if the rows just end in a separator")
	}
	return r.fault
}

func (r *rowReader) cell(column int, cell span) {
	if column == r.width {
		r.spare = cell
	}
	if column < r.first || column >= r.last || r.fault != nil {
		return
	}
	z, err := r.marks.parse(r.file, cell)
	if real(z) == 0 && imag(z) != 0 && r.separator == blanks && column > 0 && looseImaginary(cell.text) {
		err = diag.Errorf(r.file.At(cell.at), "%.40q is ambiguous: it may be a cell, or a part of the number before it", cell.text).
			Hintf("write 1+2i or 1 + 2i for one number, and leave the + out for two")
	}
	r.values, r.fault = append(r.values, z), err
}

func (t *textTable) ragged(line span, count, full int) error {
	top, _, _ := strings.Cut(t.rows.text, "\n")
	first, _ := split(t.file, nil, span{uncommented(top), t.rows.at}, t.separator) // it has been split before
	if len(first) == count && count > t.width {
		return badNumber(t.file.At(first[t.width].at), "")
	}
	fault := diag.Errorf(t.file.At(line.at), "the rows are ragged: this one has length %d, and those above have %d", full, t.width)
	if t.doubtful {
		return fault.Hintf(`fill the short rows with zeros; if these are decimal commas, add decimal="," to load()`)
	}
	return fault.Hintf("fill the short rows with zeros; start a note with #")
}

package data

import (
	"strings"

	"example.com/circ2qasm/internal/diag"
)

// textTable is a CSV, TSV or plain text file whose form has been worked out.
type textTable struct {
	layout
	file      *diag.Source
	separator byte
	doubtful  bool // its commas could be decimal ones
	survey    survey
	opts      Options
	unclosed  *diag.Error // set while every row ends in a separator
}

func parseText(file *diag.Source, opts Options) (Array, error) {
	t, err := openText(file, opts)
	if err != nil {
		return Array{}, err
	}
	names, err := t.columnNames(file, t.separator)
	if err != nil {
		return Array{}, err
	}
	first := 0
	if names != nil && t.names != nil {
		first = indexColumns(t.names[:min(len(t.names), len(names))])
		names = names[first:]
	}
	last := t.width
	if opts.Column != nil {
		at, err := opts.Column.find(file, names, t.width-first)
		if err != nil {
			return Array{}, err
		}
		first, last = first+at, first+at+1
	}
	values, err := t.read(first, last)
	if err == nil && names == nil {
		err = t.checkUnnamed(first)
	}
	return flattened(Array{Dims: []int{len(values) / (last - first), last - first}, Values: values}), err
}

// checkUnnamed looks for a second meaning in a table that has been read from column first on, and that has no names to settle it.
func (t *textTable) checkUnnamed(first int) error {
	if t.unclosed != nil && t.opts.Column == nil && !t.opts.Trailing {
		return t.unclosed
	}
	if t.doubt != nil {
		t.warn(t.doubt, "numbers")
	}
	if t.separator == blanks && t.width > 2 && len(t.names) == t.width-1 && strings.HasPrefix(t.rows.text, "0 ") && strings.Contains(t.rows.text, "\n1 ") {
		t.warn(diag.Errorf(t.file.At(t.header.at), "this line is ambiguous: it may be a title, or name the columns after an index").
			Hintf("start a title with #, and a header over an index with a space"), "a title")
	}
	if s := &t.survey; t.doubtful && first == 0 && s.rows > 1 {
		fault := ambiguousComma(t.file, s.firstComma)
		if s.long || !s.uneven {
			return fault
		}
		t.warn(fault, "two cells")
	}
	return nil
}

func (t *textTable) warn(doubt *diag.Error, reading string) {
	if t.opts.Warn != nil {
		doubt.Message += "; it is read as " + reading
		t.opts.Warn(doubt)
	}
}

func openText(file *diag.Source, opts Options) (t textTable, err error) {
	t.file, t.opts = file, opts
	body := span{file.Text, 0}
	s := &t.survey
	if line, _, _ := strings.Cut(file.Text, "\n"); strings.HasPrefix(line, "sep=") && len(strings.TrimSuffix(line, "\r")) == len("sep=;") {
		t.separator, body = line[len("sep=")], body.from(len(line)) // as Excel names it
	} else {
		*s = surveyRows(body)
		if t.separator, t.doubtful, err = s.separator(file, opts.Decimal); err != nil {
			return t, err
		}
	}
	if t.layout, err = findLayout(file, body, t.separator, opts.Header); err != nil || !t.doubtful || len(t.names) != 1 {
		return t, err
	}
	// One name above lines like 1,5: a header over fractions, or a title over pairs.
	if opts.Column == nil || !opts.Column.Named || opts.Column.Name != t.names[0].text {
		return t, ambiguousComma(file, s.firstComma)
	}
	t.separator, t.doubtful, t.width = blanks, false, 1
	return t, nil
}

var looseImaginary = pattern(`^\+[\d.]+([eE][-+]?\d+)?(i|j|im)$`)

// read parses the cells first to last-1 of every row.
func (t *textTable) read(first, last int) (values []complex128, err error) {
	rows := 1 + strings.Count(t.rows.text, "\n")
	values = make([]complex128, 0, min(rows*(last-first), len(t.rows.text)/2+1, diag.MaxTableEntries))
	marks := decimalMarks{given: t.opts.Decimal}
	var cells []span
	var gap span // the first row of empty cells
	warned := false
	for line := range allLines(t.rows) {
		if line.text = uncommented(line.text); isBlank(line.text) {
			if gap.text == "" && t.separator != blanks && strings.IndexByte(line.text, t.separator) >= 0 {
				gap = line
			}
			continue
		}
		if gap.text != "" && !warned {
			warned = true
			t.warn(diag.Errorf(t.file.At(gap.at), "every cell of this row is empty").Hintf("fill it with zeros, or remove it"), "a blank line")
		}
		if cells, err = split(t.file, cells[:0], line, t.separator); err != nil {
			return nil, err
		}
		if len(cells) < t.width || filled(cells) > t.width {
			return nil, t.ragged(line, cells)
		}
		if len(cells) == t.width {
			t.unclosed = nil
		} else if len(values) == 0 {
			t.unclosed = diag.Errorf(t.file.At(cells[t.width].at), "the last cell of every row is empty: a column may be missing").
				Hintf("add trailing=true to load() if the rows just end in a separator")
		}
		if len(values)+last-first > diag.MaxTableEntries {
			return nil, diag.Errorf(t.file.At(line.at), "%s", tooManyEntries)
		}
		for _, cell := range cells[first:last] {
			z, err := marks.parse(t.file, cell)
			if err != nil {
				return nil, err
			}
			if real(z) == 0 && imag(z) != 0 && t.separator == blanks && cell.at != cells[0].at && looseImaginary(cell.text) {
				return nil, diag.Errorf(t.file.At(cell.at), "%.40q is ambiguous: it may be a cell, or a part of the number before it", cell.text).
					Hintf("write 1+2i or 1 + 2i for one number, and leave the + out for two")
			}
			values = append(values, z)
		}
	}
	return values, marks.check(t.file, t.separator)
}

func (t *textTable) ragged(line span, cells []span) error {
	top, _, _ := strings.Cut(t.rows.text, "\n")
	first, _ := split(t.file, nil, span{uncommented(top), t.rows.at}, t.separator) // it has been split before
	if len(first) == len(cells) && len(cells) > t.width {
		return badNumber(t.file.At(first[t.width].at), "")
	}
	fault := diag.Errorf(t.file.At(line.at), "the rows are ragged: this one has length %d, and those above have %d", filled(cells), t.width)
	if t.doubtful {
		return fault.Hintf(`fill the short rows with zeros; if these are decimal commas, add decimal="," to load()`)
	}
	return fault.Hintf("fill the short rows with zeros; start a note with #")
}

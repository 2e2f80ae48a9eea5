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
	if names != nil && hasIndex(t.names) {
		first, names = 1, names[1:]
	}
	last := t.width
	if opts.Column != nil {
		at, err := opts.Column.find(file, names, t.width-first)
		if err != nil {
			return Array{}, err
		}
		first, last = first+at, first+at+1
	}
	values, err := t.read(first, last, opts.Decimal)
	return flattened(Array{Dims: []int{len(values) / (last - first), last - first}, Values: values}), err
}

func openText(file *diag.Source, opts Options) (t textTable, err error) {
	t.file = file
	body := span{file.Text, 0}
	var s survey
	if line, _, _ := strings.Cut(file.Text, "\n"); strings.HasPrefix(line, "sep=") && len(strings.TrimSuffix(line, "\r")) == len("sep=;") {
		t.separator, body = line[len("sep=")], body.from(len(line)) // as Excel names it
	} else {
		s = surveyRows(body)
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

// read parses the cells first to last-1 of every row.
func (t *textTable) read(first, last int, decimal byte) (values []complex128, err error) {
	rows := 1 + strings.Count(t.rows.text, "\n")
	values = make([]complex128, 0, min(rows*(last-first), len(t.rows.text)/2+1, diag.MaxTableEntries))
	marks := decimalMarks{given: decimal}
	var cells []span
	for line := range contentLines(t.rows) {
		if cells, err = split(t.file, cells[:0], line, t.separator); err != nil {
			return nil, err
		}
		if len(cells) < t.width || filled(cells) > t.width {
			return nil, t.ragged(line, cells)
		}
		if len(values)+last-first > diag.MaxTableEntries {
			return nil, diag.Errorf(t.file.At(line.at), "%s", tooManyEntries)
		}
		for _, cell := range cells[first:last] {
			z, err := marks.parse(t.file, cell)
			if err != nil {
				return nil, err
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

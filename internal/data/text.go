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
	unclosed  *diag.Error   // set while every row ends in a separator
	doubts    []*diag.Error // told only if the table can be read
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
	first, last, err := t.wantedColumns(names)
	if err != nil {
		return Array{}, err
	}
	values, err := t.read(first, last)
	if err != nil {
		return Array{}, err
	}
	rows := len(values) / (last - first)
	if names == nil {
		if err := t.checkUnnamed(first, rows); err != nil {
			return Array{}, err
		}
	}
	if t.width == 1 && opts.Header == nil && opts.Column == nil && endsInFraction(t.header.trimmed().text) {
		t.doubt(diag.Errorf(file.At(t.header.at), "this line is ambiguous: it may be a title, or a damaged number").
			Hintf("start a title with #, and write a number alone"), "a title")
	}
	if opts.Warn != nil {
		for _, doubt := range t.doubts {
			opts.Warn(doubt)
		}
	}
	return flattened(Array{Dims: []int{rows, last - first}, Values: values}), nil
}

var endsInFraction = pattern(`[.,]\d+"?$`)

// wantedColumns returns the range of cells to read in each row.
func (t *textTable) wantedColumns(names []string) (first, last int, err error) {
	var header []span
	if names != nil {
		header = t.names[:min(len(t.names), len(names))]
	}
	if first = t.indexColumns(header); first == t.width {
		return 0, 0, diag.Errorf(t.file.At(t.rows.at), "this table has no column beside its index").Hintf("leave index= out")
	}
	if t.opts.Column == nil {
		return first, t.width, nil
	}
	if names != nil {
		names = names[first:]
	}
	at, err := t.opts.Column.find(t.file, names, t.width-first)
	return first + at, first + at + 1, err
}

// checkUnnamed looks for a second meaning in a table that has been read from column first on, and that has no names to settle it.
func (t *textTable) checkUnnamed(first, rows int) error {
	if t.unclosed != nil && t.opts.Column == nil && !t.opts.Trailing {
		if rows == 1 { // one cell is more easily lost than a whole column
			return t.unclosed
		}
		t.doubt(t.unclosed, "no column")
	}
	if s := &t.survey; t.doubtful && first == 0 && s.rows > 1 {
		fault := ambiguousComma(t.file, s.firstComma)
		if s.long || !s.uneven {
			return fault
		}
		t.doubt(fault, "two cells")
	}
	return nil
}

// doubt notes the reading that was taken of something ambiguous.
func (t *textTable) doubt(fault *diag.Error, reading string) {
	fault.Message += "; it is read as " + reading
	t.doubts = append(t.doubts, fault)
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
	if err = t.findLayout(body); err != nil || !t.doubtful || len(t.names) != 1 {
		return t, err
	}
	// One name above lines like 1,5: a header over fractions, or a title over pairs.
	if opts.Column == nil || !opts.Column.Named || opts.Column.Name != t.names[0].text {
		return t, ambiguousComma(file, s.firstComma)
	}
	t.separator, t.doubtful, t.width = blanks, false, 1
	return t, nil
}

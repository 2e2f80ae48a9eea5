// Package data reads tables of numbers from the files that people keep them in, and writes NumPy files.
// What is damaged or could mean two things is refused with its place and cause, never guessed at.
// Where one meaning is that of an ordinary clean table, it is taken with a warning.
package data

import (
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"example.com/circ2qasm/internal/diag"
)

// Array is a table of complex numbers in row-major order.
type Array struct {
	Dims   []int
	Values []complex128
}

// Options say which part of a file to read, and settle what its text leaves open.
type Options struct {
	Column  *Column
	Array   string // the name of an array in a .npz file or a JSON object
	Decimal byte   // '.' or ',' in a text table, or 0 to find out
	Header  *bool  // whether a text table has a row of names, or nil to find out
	Index   *bool  // whether its first column labels the rows, or nil to find out

	Trailing bool              // a separator at the end of every row stands before no cell
	Warn     func(*diag.Error) // if set, hears of a likely reading that is not the only one
}

// Column is one column of a table, by its name or else by its number from 0.
type Column struct {
	Named  bool
	Name   string
	Number int
}

// ReadFile returns the bytes of a file of at most diag.MaxDataBytes.
func ReadFile(path string) (string, error) {
	file, err := os.Open(path)
	if err != nil {
		return "", err
	}
	defer func() { _ = file.Close() }()
	info, err := file.Stat()
	if err != nil {
		return "", err
	}
	if info.Mode()&os.ModeDevice != 0 && filepath.ToSlash(path) != "/dev/stdin" {
		return "", errors.New("it is a device, not a file")
	}
	return readAll(file, info.Size())
}

var errTooLong = fmt.Errorf("it is past the limit of %d GB for a data file", diag.MaxDataBytes>>30)

func readAll(r io.Reader, size int64) (string, error) {
	if size > diag.MaxDataBytes {
		return "", errTooLong
	}
	// A stream of unknown length is read in pieces, since one buffer that grows takes several times its size.
	const pieceBytes = 16 << 20
	var pieces []string
	for total := 0; total <= diag.MaxDataBytes; size = pieceBytes {
		var piece strings.Builder
		piece.Grow(int(size) + 1)
		_, err := io.CopyN(&piece, r, size+1)
		pieces, total = append(pieces, piece.String()), total+piece.Len()
		if errors.Is(err, io.EOF) && total <= diag.MaxDataBytes {
			return strings.Join(pieces, ""), nil
		} else if err != nil && !errors.Is(err, io.EOF) {
			return "", err
		}
	}
	return "", errTooLong
}

// Parse reads the bytes of a file. A single row or column comes back with one dimension. A large
// Matrix Market matrix in coordinates comes back as sparse, in place of table.
// Errors are of type *diag.Error, with no position if the file is not text.
func Parse(file *diag.Source, opts Options) (table Array, sparse *Sparse, err error) {
	extension := strings.ToLower(filepath.Ext(file.Name))
	switch {
	case strings.HasPrefix(file.Text, zipMagic) || extension == ".npz":
		table, err = parseNPZ(file, opts.Array)
	case strings.HasPrefix(file.Text, npyMagic) || extension == ".npy":
		if err = requireOneArray(file, opts); err == nil {
			table, err = parseNPY(file)
		}
	default:
		return parseDecoded(&diag.Source{Name: file.Name, Text: DecodeText(file.Text)}, extension, opts)
	}
	if err == nil {
		table, err = choose(file, table, opts.Column)
	}
	return table, nil, err
}

func parseDecoded(file *diag.Source, extension string, opts Options) (table Array, sparse *Sparse, err error) {
	if strings.ContainsAny(file.Text[:min(len(file.Text), 4096)], "\x00\x01\x02\x03\x04") {
		return Array{}, nil, refuse(file, "it is neither text nor a NumPy array").Hintf(formats)
	}
	if extension == ".json" || isJSON(file) {
		table, err = parseJSON(file, opts)
		return table, nil, err
	}
	if err := requireOneArray(file, opts); err != nil {
		return Array{}, nil, err
	}
	if extension != ".mtx" && !isMarket(file.Text) {
		table, err = parseText(file, opts)
		return table, nil, err
	}
	if sparse, err = parseMarket(file); err != nil {
		return Array{}, nil, err
	}
	if opts.Column != nil {
		at, err := opts.Column.find(file, nil, sparse.Columns)
		if err != nil {
			return Array{}, nil, err
		}
		sparse = sparse.column(at)
	}
	if sparse.keep() {
		return Array{}, sparse, nil
	}
	table, ok := sparse.Dense()
	if !ok {
		return Array{}, nil, refuse(file, "%s", tooManyEntries)
	}
	return flattened(table), nil, nil
}

const formats = "save it as CSV, TSV or plain text, .npy, .npz, .json or Matrix Market"

func requireOneArray(file *diag.Source, opts Options) error {
	if opts.Array != "" {
		return refuse(file, "name= picks an array of a .npz or .json file, and this is neither").Hintf("column= picks a column")
	}
	return nil
}

// refuse is a fault of a whole file, or of one that has no lines.
func refuse(file *diag.Source, format string, args ...any) *diag.Error {
	return diag.Errorf(diag.Pos{}, "%s: %s", file.Name, fmt.Sprintf(format, args...))
}

var tooManyEntries = fmt.Sprintf("the table is past the limit of 2^24 (%d) entries", diag.MaxTableEntries)

// choose takes a column from a table without names, if one is asked for, and flattens a single row or column.
func choose(file *diag.Source, table Array, column *Column) (Array, error) {
	if len(table.Dims) == 0 {
		table.Dims = []int{1}
	}
	if column == nil {
		return flattened(table), nil
	}
	width := 1
	if len(table.Dims) > 2 {
		return Array{}, refuse(file, "it has %d dimensions, so it has no columns", len(table.Dims)).Hintf("leave column= out, and index the table")
	} else if len(table.Dims) == 2 {
		width = table.Dims[1]
	}
	at, err := column.find(file, nil, width)
	if err != nil {
		return Array{}, err
	}
	values := make([]complex128, table.Dims[0])
	for i := range values {
		values[i] = table.Values[i*width+at]
	}
	return Array{Dims: table.Dims[:1], Values: values}, nil
}

func flattened(table Array) Array {
	if len(table.Dims) == 2 && slices.Contains(table.Dims, 1) {
		table.Dims = []int{len(table.Values)}
	}
	return table
}

// find returns the place of the column among width, whose names may be nil.
func (c *Column) find(file *diag.Source, names []string, width int) (int, error) {
	switch {
	case c.Named && names == nil:
		return 0, refuse(file, "its columns have no names, so none is %q", c.Name).Hintf("pick one by number, from 0 to %d", width-1)
	case c.Named:
		return findName(file, "column", c.Name, names)
	case c.Number >= width:
		return 0, refuse(file, "it has no column %d", c.Number).Hintf("its columns are numbered from 0 to %d", width-1)
	}
	return c.Number, nil
}

// findName minds case only if the name is there in that very case.
func findName(file *diag.Source, kind, name string, names []string) (int, error) {
	matches := func(other string) bool { return other == name }
	if !slices.Contains(names, name) {
		matches = func(other string) bool { return strings.EqualFold(other, name) }
	}
	at := slices.IndexFunc(names, matches)
	if at < 0 {
		fault := refuse(file, "it has no %s named %q", kind, name)
		if nearest := diag.Nearest(name, names); nearest != "" {
			return 0, fault.Hintf("did you mean %q?", nearest)
		}
		return 0, fault.Hintf("it has %s", listed(names))
	}
	if slices.ContainsFunc(names[at+1:], matches) {
		return 0, refuse(file, "it has more than one %s named %q", kind, name).Hintf("rename one")
	}
	return at, nil
}

func listed(names []string) string {
	const most = 12
	var quoted []string
	for _, name := range names[:min(most, len(names))] {
		quoted = append(quoted, fmt.Sprintf("%.40q", name))
	}
	if len(names) > most {
		quoted = append(quoted, "...")
	}
	return strings.Join(quoted, ", ")
}

package data

import (
	"cmp"
	"math/cmplx"
	"strconv"
	"strings"

	"example.com/circ2qasm/internal/diag"
)

const marketBanner = "%%matrixmarket"

func isMarket(text string) bool {
	text = strings.TrimSpace(text)
	return strings.EqualFold(text[:min(len(text), len(marketBanner))], marketBanner)
}

// market is a Matrix Market file that is being read.
type market struct {
	file       *diag.Source
	coordinate bool
	parts      int                         // the numbers that make a value: 0 in a pattern, 2 if complex
	mirror     func(complex128) complex128 // gives the entry across the diagonal, or is nil
	skew       bool

	matrix         Sparse
	promised, read int // entries
	row, column    int // of the next entry of an array
	side           int // the sign of row - column in the entries off the diagonal so far
}

var (
	marketParts   = map[string]int{"pattern": 0, "real": 1, "double": 1, "integer": 1, "unsigned-integer": 1, "complex": 2}
	marketMirrors = map[string]func(complex128) complex128{
		"general":        nil,
		"symmetric":      func(z complex128) complex128 { return z },
		"skew-symmetric": func(z complex128) complex128 { return 0 - z },
		"hermitian":      cmplx.Conj,
	}
)

func parseMarket(file *diag.Source) (*Sparse, error) {
	m := &market{file: file}
	body := span{file.Text, 0}.trimmed()
	banner, _, _ := strings.Cut(body.text, "\n")
	if !m.banner(strings.Fields(strings.ToLower(banner))) {
		return nil, diag.Errorf(file.At(body.at), "this is not the first line of a Matrix Market matrix").
			Hintf("it reads like %%%%MatrixMarket matrix coordinate real general")
	}
	var cells []span
	for line := range contentLines(body) {
		var err error
		if cells, err = split(file, cells[:0], line, blanks); err != nil {
			return nil, err
		}
		read := m.entry
		if m.matrix.Rows == 0 {
			read = m.size
		}
		if err := read(cells); err != nil {
			return nil, err
		}
	}
	if m.matrix.Rows == 0 || m.read < m.promised {
		return nil, diag.Errorf(file.At(body.at+len(body.text)), "the file is cut off: it ends after %d of its %d entries", m.read, m.promised).
			Hintf("save it again, or correct its line of sizes")
	}
	if !m.matrix.merge() {
		return nil, refuse(file, "its repeated entries add up to infinity")
	}
	for _, e := range m.matrix.entries { // only now, since one triangle is usually in order, and quick to merge
		if m.mirror != nil && e.row != e.column {
			m.matrix.entries = append(m.matrix.entries, entry{e.column, e.row, m.mirror(e.value)})
		}
	}
	return &m.matrix, nil
}

func (m *market) banner(words []string) bool {
	if len(words) != 5 || words[0] != marketBanner || words[1] != "matrix" {
		return false
	}
	var knownField, knownSymmetry bool
	m.coordinate, m.skew = words[2] == "coordinate", words[4] == "skew-symmetric"
	m.parts, knownField = marketParts[words[3]]
	m.mirror, knownSymmetry = marketMirrors[words[4]]
	return knownField && knownSymmetry && (m.coordinate || words[2] == "array" && m.parts > 0)
}

func (m *market) errorf(cell span, format string, args ...any) *diag.Error {
	return diag.Errorf(m.file.At(cell.at), format, args...)
}

func (m *market) size(cells []span) error {
	sizes := make([]int, 2, 3)
	if m.coordinate {
		sizes = sizes[:3]
	}
	for i := range sizes {
		var err error
		if len(cells) == len(sizes) {
			sizes[i], err = strconv.Atoi(cells[i].text)
		}
		if len(cells) != len(sizes) || err != nil || sizes[i] < 0 {
			return m.errorf(cells[0], "expected a line of %d sizes", len(sizes)).Hintf("it has the rows, the columns, and for coordinates the number of entries")
		}
	}
	rows, columns := sizes[0], sizes[1]
	switch {
	case rows == 0 || columns == 0:
		return m.errorf(cells[0], "this matrix is empty")
	case m.mirror != nil && rows != columns:
		return m.errorf(cells[0], "a matrix with a symmetry must be square, not %d by %d", rows, columns).Hintf("call it general in the first line")
	case m.coordinate:
		m.promised = sizes[2]
	case rows > diag.MaxTableEntries/columns:
		return m.errorf(cells[0], "%s", tooManyEntries)
	case m.skew:
		m.promised, m.row = rows*(rows-1)/2, 1
	case m.mirror != nil:
		m.promised = rows * (rows + 1) / 2
	default:
		m.promised = rows * columns
	}
	if m.promised > diag.MaxTableEntries {
		return m.errorf(cells[0], "%s", tooManyEntries)
	}
	room := min(m.promised, len(m.file.Text)/2)
	if m.mirror != nil {
		room *= 2
	}
	m.matrix = Sparse{Rows: rows, Columns: columns, entries: make([]entry, 0, room)}
	return nil
}

func (m *market) entry(cells []span) (err error) {
	if m.read++; m.read > m.promised {
		return m.errorf(cells[0], "the line of sizes promises %d entries, and this is one more", m.promised).Hintf("correct that line")
	}
	want := m.parts
	if m.coordinate {
		want += 2
	}
	if len(cells) != want {
		return m.errorf(cells[0], "expected %d numbers on this line, found %d", want, len(cells)).Hintf("the first line says what an entry consists of")
	}
	e := entry{value: 1}
	if e.row, e.column, err = m.place(cells); err != nil {
		return err
	}
	var parts [2]float64
	for i, cell := range cells[want-m.parts:] {
		z, ok := parseNumber(cell.text)
		if !ok || imag(z) != 0 {
			return badNumber(m.file.At(cell.at), cell.text)
		}
		parts[i] = real(z)
		e.value = complex(parts[0], parts[1])
	}
	m.matrix.entries = append(m.matrix.entries, e)
	switch side := cmp.Compare(e.row, e.column); {
	case m.mirror == nil:
	case side == 0 && m.mirror(e.value) != e.value:
		return m.errorf(cells[0], "this entry on the diagonal breaks the symmetry that the first line states").Hintf("call the matrix general, and list both triangles")
	case side*m.side < 0:
		return m.errorf(cells[0], "a matrix with a symmetry lists one triangle, and this entry is in the other").Hintf("call the matrix general in the first line")
	case side != 0:
		m.side = side
	}
	return nil
}

// place returns where an entry belongs, from 0. An array runs down its columns, or those of its lower triangle.
func (m *market) place(cells []span) (row, column int, err error) {
	if !m.coordinate {
		row, column = m.row, m.column
		if m.row++; m.row == m.matrix.Rows {
			if m.row, m.column = 0, m.column+1; m.mirror != nil {
				m.row = m.column
			}
			if m.skew {
				m.row++
			}
		}
		return row, column, nil
	}
	var index [2]int
	for i, size := range []int{m.matrix.Rows, m.matrix.Columns} {
		if index[i], err = strconv.Atoi(cells[i].text); err != nil || index[i] < 1 || index[i] > size {
			return 0, 0, m.errorf(cells[i], "%.40q is not an index from 1 to %d", cells[i].text, size).Hintf("Matrix Market counts from 1")
		}
	}
	return index[0] - 1, index[1] - 1, nil
}

package data

import (
	"cmp"
	"maps"
	"slices"

	"example.com/circ2qasm/internal/diag"
)

// Sparse is a matrix that lists only its entries which are not 0.
type Sparse struct {
	Rows, Columns int
	entries       []entry
}

type entry struct {
	row, column int
	value       complex128
}

// merge adds up repeated entries and drops zeros. It reports whether all sums are finite.
func (s *Sparse) merge() bool {
	slices.SortFunc(s.entries, func(a, b entry) int { return cmp.Or(a.row-b.row, a.column-b.column) })
	merged := s.entries[:0]
	for _, e := range s.entries {
		if n := len(merged) - 1; n >= 0 && merged[n].row == e.row && merged[n].column == e.column {
			merged[n].value += e.value
		} else {
			merged = append(merged, e)
		}
	}
	s.entries = slices.DeleteFunc(merged, func(e entry) bool { return e.value == 0 })
	return !slices.ContainsFunc(s.entries, func(e entry) bool { return !isFinite(e.value) })
}

// Len is the number of entries that are not 0.
func (s *Sparse) Len() int { return len(s.entries) }

// keep reports whether s is better left as it is than made a table.
func (s *Sparse) keep() bool {
	const smallest, density = 1 << 12, 4
	size := float64(s.Rows) * float64(s.Columns)
	return s.Rows > 1 && s.Columns > 1 && size > smallest && size > float64(density*len(s.entries))
}

// Dense writes the matrix out, unless that passes diag.MaxTableEntries.
func (s *Sparse) Dense() (Array, bool) {
	if s.Rows > diag.MaxTableEntries/s.Columns {
		return Array{}, false
	}
	table := Array{Dims: []int{s.Rows, s.Columns}, Values: make([]complex128, s.Rows*s.Columns)}
	for _, e := range s.entries {
		table.Values[e.row*s.Columns+e.column] = e.value
	}
	return table, true
}

// column returns the matrix of one column alone.
func (s *Sparse) column(at int) *Sparse {
	one := &Sparse{Rows: s.Rows, Columns: 1}
	for _, e := range s.entries {
		if e.column == at {
			one.entries = append(one.entries, entry{e.row, 0, e.value})
		}
	}
	return one
}

// Diagonals returns the offsets, column less row, and the values of a square matrix that is constant along
// each diagonal and is not zero. With wrap, a diagonal runs on round the edge, as in a circulant.
func (s *Sparse) Diagonals(wrap bool) (offsets []int, values []complex128, ok bool) {
	type diagonal struct {
		value complex128
		count int
	}
	found := map[int]diagonal{}
	for _, e := range s.entries {
		offset := e.column - e.row
		if wrap && offset < 0 {
			offset += s.Rows
		}
		d, seen := found[offset]
		// Even in the corners, k whole diagonals have k^2/4 entries.
		if seen && d.value != e.value || len(found)*len(found)/4 > len(s.entries) {
			return nil, nil, false
		}
		found[offset] = diagonal{e.value, d.count + 1}
	}
	offsets = slices.Sorted(maps.Keys(found))
	for _, offset := range offsets {
		length := s.Rows
		if !wrap {
			length -= max(offset, -offset)
		}
		if found[offset].count != length {
			return nil, nil, false
		}
		values = append(values, found[offset].value)
	}
	return offsets, values, s.Rows == s.Columns && len(offsets) > 0
}

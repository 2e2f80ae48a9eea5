package report

import (
	"bufio"
	"fmt"
	"io"
	"math/big"
	"strings"
	"unicode/utf8"
)

// Cell writes a value for a table, with long numbers shortened.
func Cell(value any) string {
	switch value := value.(type) {
	case *big.Int:
		return Count(value)
	case float64:
		return fmt.Sprintf("%.6g", value)
	}
	return fmt.Sprint(value)
}

// WriteTable writes rows in aligned columns. Each character of align is '<' or '>', for one column's side.
// A row with fewer cells ends in a note, which runs on to the right and widens no column.
func WriteTable(w io.Writer, align string, rows [][]string) error {
	isNote := func(row []string, column int) bool { return len(row) < len(align) && column == len(row)-1 }
	widths := make([]int, len(align))
	for _, row := range rows {
		for column, cell := range row {
			if !isNote(row, column) {
				widths[column] = max(widths[column], utf8.RuneCountInString(cell))
			}
		}
	}
	out := bufio.NewWriter(w)
	for _, row := range rows {
		cells := make([]string, len(row))
		for column, cell := range row {
			width := widths[column]
			if align[column] == '<' || isNote(row, column) {
				width = -width
			}
			cells[column] = fmt.Sprintf("%*s", width, cell)
		}
		fmt.Fprintln(out, strings.TrimRight(strings.Join(cells, "  "), " "))
	}
	return out.Flush()
}

package data

import (
	"iter"
	"strings"
	"unicode"

	"example.com/circ2qasm/internal/diag"
)

// span is a line or a cell, and its offset in the file.
type span struct {
	text string
	at   int
}

func (s span) from(offset int) span { return span{s.text[offset:], s.at + offset} }

func (s span) trimmed() span {
	if n := len(s.text); n > 0 && isGraphic(s.text[0]) && isGraphic(s.text[n-1]) {
		return s
	}
	s = s.from(len(s.text) - len(strings.TrimLeftFunc(s.text, unicode.IsSpace)))
	s.text = strings.TrimRightFunc(s.text, unicode.IsSpace)
	return s
}

func isGraphic(c byte) bool { return c > ' ' && c <= '~' }

// allLines yields the lines of s without their ends.
func allLines(s span) iter.Seq[span] {
	return func(yield func(span) bool) {
		for line := range strings.Lines(s.text) {
			if !yield(span{strings.TrimSuffix(strings.TrimSuffix(line, "\n"), "\r"), s.at}) {
				return
			}
			s.at += len(line)
		}
	}
}

// contentLines yields the lines that hold cells, without their comments.
func contentLines(s span) iter.Seq[span] {
	return func(yield func(span) bool) {
		for line := range allLines(s) {
			if line.text = uncommented(line.text); !isBlank(line.text) && !yield(line) {
				return
			}
		}
	}
}

// isBlank is true of a spreadsheet's empty row too.
func isBlank(line string) bool {
	if line != "" && isDigit(line[0]) {
		return false
	}
	return !strings.ContainsFunc(line, func(r rune) bool { return r != ',' && r != ';' && !unicode.IsSpace(r) })
}

func uncommented(line string) string {
	if first := strings.TrimLeft(line, " \t"); strings.HasPrefix(first, "%") || strings.HasPrefix(first, "//") || strings.HasPrefix(first, `"# `) {
		return ""
	}
	at := strings.IndexByte(line, '#')
	if at < 0 || at > 0 && line[at-1] != ' ' && line[at-1] != '\t' || strings.Count(line[:at], `"`)%2 == 1 || spreadsheetError(line[at:]) {
		return line
	}
	return line[:at]
}

// blanks is the separator that stands for any run of spaces and tabs.
const blanks = ' '

// eachCell visits the cells of a line, without their quotes and the blanks around them.
// It returns their number, and that up to the last which is not empty, as filled does.
func eachCell(file *diag.Source, line span, separator byte, visit func(column int, cell span)) (count, full int, err error) {
	for full = 1; ; {
		if count > diag.MaxTableEntries {
			return 0, 0, diag.Errorf(file.At(line.at), "%s", tooManyEntries)
		}
		for line.text != "" && line.text[0] != separator && line.text[0] == ' ' || separator == blanks && startsBlank(line.text) {
			line = line.from(1)
		}
		if separator == blanks && line.text == "" {
			return count, full, nil
		}
		length := cellLength(line.text, separator)
		if length < 0 {
			return 0, 0, diag.Errorf(file.At(line.at), "this quote is never closed").Hintf("a quoted cell ends on its own line")
		}
		cell := unquoted(span{line.text[:length], line.at}.trimmed())
		visit(count, cell)
		if count++; cell.text != "" {
			full = count
		}
		if length == len(line.text) {
			return count, full, nil
		}
		line = line.from(length + 1)
	}
}

// mostNames bounds the cells that are kept of one line. A longer row is only ever walked.
const mostNames = 1 << 20

// split appends the cells of a line, up to mostNames of them.
func split(file *diag.Source, cells []span, line span, separator byte) ([]span, error) {
	_, _, err := eachCell(file, line, separator, func(column int, cell span) {
		if column < mostNames {
			cells = append(cells, cell)
		}
	})
	return cells, err
}

func startsBlank(text string) bool { return text != "" && (text[0] == ' ' || text[0] == '\t') }

// cellLength is the length of the first cell of text, or -1 if its quote is left open.
func cellLength(text string, separator byte) int {
	quoted, quotes := false, strings.HasPrefix(text, `"`)
	for i := 0; i < len(text); i++ {
		switch c := text[i]; {
		case c == '"' && quotes:
			quoted = !quoted
		case quoted:
		case c == '(' && i == 0:
			i += bracketed(text)
		case separator == blanks && (strings.HasPrefix(text[i:], " + ") || strings.HasPrefix(text[i:], " - ")):
			i += len(" +") // inside a complex number
		case c == separator || separator == blanks && c == '\t':
			return i
		}
	}
	if quoted {
		return -1
	}
	return len(text)
}

// bracketed is the offset of the parenthesis that closes the complex number at the start of text, or 0.
func bracketed(text string) int {
	const longest = 120
	end := strings.IndexByte(text[:min(len(text), longest)], ')')
	if end < 0 || !madeOf(text[1:end], " .,+-eEdDij") {
		return 0
	}
	return end
}

func unquoted(cell span) span {
	if n := len(cell.text); n >= 2 && cell.text[0] == '"' && cell.text[n-1] == '"' {
		return span{strings.ReplaceAll(cell.text[1:n-1], `""`, `"`), cell.at + 1}.trimmed()
	}
	return cell
}

// filled counts the cells up to the last that is not empty, and at least one.
func filled(cells []span) int {
	n := len(cells)
	for n > 1 && cells[n-1].text == "" {
		n--
	}
	return n
}

func allEmpty(cells []span) bool { return len(cells) == 0 || filled(cells) == 1 && cells[0].text == "" }

func countNumbers(cells []span) (n int) {
	for _, cell := range cells {
		if meantAsNumber(cell.text) {
			n++
		}
	}
	return n
}

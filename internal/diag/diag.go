// Package diag holds diagnostics, which point at a place in the user's text,
// and the limits past which input is refused.
package diag

import (
	"fmt"
	"strings"
	"unicode"
	"unicode/utf8"
)

// Source is a text that the user supplied, under the name that they know it by.
type Source struct {
	Name string
	Text string
}

// At returns the position of the byte at offset.
func (s *Source) At(offset int) Pos { return Pos{Source: s, Offset: offset} }

// Pos is a byte offset into a source. The zero value is no position.
type Pos struct {
	Source *Source
	Offset int
}

// Locate returns the line and column, both from 1, and the text of that line.
// Columns count characters.
func (p Pos) Locate() (line, column int, text string) {
	all := strings.TrimPrefix(p.Source.Text, "\uFEFF") // editors do not show a byte order mark
	offset := min(max(p.Offset-(len(p.Source.Text)-len(all)), 0), len(all))
	start := strings.LastIndexByte(all[:offset], '\n') + 1
	text, _, _ = strings.Cut(all[start:], "\n")
	line = 1 + strings.Count(all[:start], "\n")
	return line, 1 + utf8.RuneCountInString(all[start:offset]), strings.TrimSuffix(text, "\r")
}

// Error is a fault in the user's input.
type Error struct {
	Pos     Pos
	Message string
	Hint    string // what would work
}

// Errorf returns a diagnostic at pos.
func Errorf(pos Pos, format string, args ...any) *Error {
	return &Error{Pos: pos, Message: fmt.Sprintf(format, args...)}
}

// Hintf sets what would work instead, and returns e.
func (e *Error) Hintf(format string, args ...any) *Error {
	e.Hint = fmt.Sprintf(format, args...)
	return e
}

// Error renders "file:line:column: message", the line with a caret under it, and the hint.
func (e *Error) Error() string {
	var out strings.Builder
	if e.Pos.Source == nil {
		out.WriteString(e.Message)
	} else {
		line, column, text := e.Pos.Locate()
		shown, caret := excerpt(text, column-1)
		fmt.Fprintf(&out, "%s:%d:%d: %s\n    %s\n    %*s", e.Pos.Source.Name, line, column, e.Message, shown, caret+1, "^")
	}
	if e.Hint != "" {
		out.WriteString("\n  hint: " + e.Hint)
	}
	return out.String()
}

// excerpt cuts a long line down to the part around column, and blanks what a terminal would obey.
func excerpt(text string, column int) (shown string, caret int) {
	const before, width, ellipsis = 70, 110, "..."
	var out strings.Builder
	first := max(0, column-before)
	caret = column - first
	if first > 0 {
		out.WriteString(ellipsis)
		caret += len(ellipsis)
	}
	at := -1
	for _, r := range text {
		if at++; at < first {
			continue
		}
		if at >= first+width {
			out.WriteString(ellipsis)
			break
		}
		if !unicode.IsPrint(r) {
			r = ' '
		}
		out.WriteRune(r)
	}
	return out.String(), caret
}

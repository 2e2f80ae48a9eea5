package grammar

import (
	"unicode/utf8"

	"github.com/antlr4-go/antlr/v4"
)

// NewStream feeds a lexer from a string in place, starting at an offset. Its indices are byte offsets,
// as positions are; ANTLR's own stream would copy the text into runes and count those.
func NewStream(text string, offset int) antlr.CharStream { return &chars{text: text, at: offset} }

type chars struct {
	text string
	at   int
}

func (c *chars) Consume() {
	_, width := utf8.DecodeRuneInString(c.text[c.at:])
	c.at += width
}

// LA returns the next character, which is as far as a lexer looks.
func (c *chars) LA(int) int {
	if c.at >= len(c.text) {
		return antlr.TokenEOF
	}
	next, _ := utf8.DecodeRuneInString(c.text[c.at:])
	return int(next)
}

func (c *chars) GetText(first, last int) string {
	return c.text[min(first, len(c.text)):min(last+1, len(c.text))]
}

func (c *chars) GetTextFromTokens(first, last antlr.Token) string {
	return c.GetText(first.GetStart(), last.GetStop())
}

func (c *chars) GetTextFromInterval(i antlr.Interval) string { return c.GetText(i.Start, i.Stop) }
func (c *chars) Index() int                                  { return c.at }
func (c *chars) Seek(index int)                              { c.at = index }
func (c *chars) Size() int                                   { return len(c.text) }
func (c *chars) Mark() int                                   { return -1 }
func (c *chars) Release(int)                                 {}
func (c *chars) GetSourceName() string                       { return "" }

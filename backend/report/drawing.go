package report

import (
	"fmt"
	"math/big"
	"slices"
	"strings"
	"unicode/utf8"
)

// The measures of a drawing, in pixels.
const (
	wirePitch   = 50
	boxInset    = 4
	wireStub    = 10
	letterWidth = 7 // of the page's monospaced type, with a little to spare
	lineHeight  = 13
)

// drawing is a diagram cut into one tile for each block, so that it can wrap like text.
type drawing struct {
	Height int
	Wires  []wire
	Tiles  []tile
}

type wire struct {
	Register
	Y int
}

type tile struct {
	Title               string
	Width               int
	Left, Right, Middle int
	Top                 int
	BoxWidth, BoxHeight int
	Ports               []wire // those that the block touches; any other passes behind it
	Lines               []textLine
}

type textLine struct {
	Text string
	Y    int
}

func (d Diagram) drawing() drawing {
	out := drawing{Height: wirePitch * len(d.Registers)}
	for i, register := range d.Registers {
		out.Wires = append(out.Wires, wire{register, wirePitch*i + wirePitch/2})
	}
	for _, block := range d.Blocks {
		ports := slices.DeleteFunc(slices.Clone(out.Wires), func(w wire) bool { return !slices.Contains(block.Registers, w.Name) })
		if len(ports) > 0 {
			out.Tiles = append(out.Tiles, newTile(block, ports))
		}
	}
	return out
}

func newTile(block Block, ports []wire) tile {
	t := tile{Title: printable(block.Name), Left: wireStub, Top: ports[0].Y - wirePitch/2 + boxInset, Ports: ports}
	if block.Adjoint {
		t.Title += "†"
	}
	if block.Repeats.Cmp(big.NewInt(1)) > 0 {
		t.Title += fmt.Sprintf(" ×%s", Count(block.Repeats))
	}
	t.BoxHeight = ports[len(ports)-1].Y + wirePitch/2 - boxInset - t.Top
	lines := wrap(t.Title, t.BoxHeight/lineHeight)
	for i, line := range lines {
		t.BoxWidth = max(t.BoxWidth, letterWidth*(utf8.RuneCountInString(line)+2))
		t.Lines = append(t.Lines, textLine{line, t.Top + (t.BoxHeight+lineHeight*(2*i+1-len(lines)))/2})
	}
	t.Middle, t.Right, t.Width = t.Left+t.BoxWidth/2, t.Left+t.BoxWidth, t.BoxWidth+2*wireStub
	return t
}

// wrap breaks text between words into at most so many lines, as narrow as that allows.
func wrap(text string, most int) []string {
	const narrowest = 10
	for width := narrowest; ; width++ {
		var lines []string
		for word := range strings.FieldsSeq(text) {
			if last := len(lines) - 1; last >= 0 && utf8.RuneCountInString(lines[last]+word) < width {
				lines[last] += " " + word
			} else {
				lines = append(lines, word)
			}
		}
		if len(lines) <= most {
			return lines
		}
	}
}

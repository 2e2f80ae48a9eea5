package report

import (
	"bufio"
	_ "embed" // for the page's template
	"fmt"
	"html/template"
	"io"
	"slices"
	"strings"
	"sync"
)

//go:embed page.html
var pageText string

var pageTemplate = sync.OnceValue(func() *template.Template {
	return template.Must(template.New("page").Funcs(template.FuncMap{
		"cell":    Cell,
		"join":    strings.Join,
		"short":   func(x float64) string { return fmt.Sprintf("%.4g", x) },
		"percent": func(share float64) string { return fmt.Sprintf("%.1f%%", 100*share) },
	}).Parse(pageText))
})

// Page is a report as one HTML file, which has no script and refers to no other file.
type Page struct {
	Title    string
	Spec     string
	Settings []string // the flags that bear on the figures
	Series
}

// pageView is a page with its parts laid out for the template.
type pageView struct {
	*Page
	Scaling  *scaling
	Refusals []refusal

	Detail   *Estimate // that of the last point that was done
	At       string
	Parts    []nestedPart
	Drawing  drawing
	Physical [][]string
}

type refusal struct{ At, Reason string }

type nestedPart struct {
	*Part
	Depth int
}

// WriteHTML writes the page.
func (p *Page) WriteHTML(w io.Writer) (err error) {
	const none = -1
	view := pageView{Page: p}
	if view.Scaling, err = p.scaling(); err != nil {
		return err
	}
	for _, row := range p.Rows {
		if row.Estimate == nil {
			view.Refusals = append(view.Refusals, refusal{p.describe(row, none), row.Refused})
		}
	}
	for _, row := range slices.Backward(p.Rows) {
		if e := row.Estimate; e != nil {
			view.Detail, view.At = e, p.describe(row, none)
			view.Parts, view.Drawing, view.Physical = flatten(nil, e.Breakdown, 0), e.Diagram.drawing(), e.physicalRows()
			break
		}
	}
	out := bufio.NewWriter(w)
	if err := pageTemplate().Execute(out, view); err != nil {
		return err
	}
	return out.Flush()
}

func flatten(parts []nestedPart, part *Part, depth int) []nestedPart {
	if part == nil {
		return parts
	}
	parts = append(parts, nestedPart{part, depth})
	for _, inner := range part.Parts {
		parts = flatten(parts, inner, depth+1)
	}
	return parts
}

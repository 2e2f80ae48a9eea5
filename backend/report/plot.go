package report

import (
	"fmt"
	"image/color"
	"io"
	"math"
	"math/cmplx"
	"slices"
	"strconv"
	"strings"

	"gonum.org/v1/plot"
	"gonum.org/v1/plot/plotter"
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"
	"gonum.org/v1/plot/vg/vgsvg"
)

const (
	plotWidth  = 18 * vg.Centimeter
	plotHeight = 10 * vg.Centimeter
	margin     = 3 * vg.Millimeter

	// invisible is the share of the largest value below which a part is not worth drawing.
	invisible = 1e-3
)

// Curve is one line of a plot. A NaN among its Y leaves a gap.
type Curve struct {
	Name string
	X, Y []float64
	// Errors, if set, are drawn as bars on either side of Y, where the points are few enough to have markers.
	Errors []float64
}

// PlotVector writes a vector as SVG: lines for one axis, and for more a heat map with the last axis across.
func PlotVector(w io.Writer, title string, shape []int, values []complex128) error {
	part := func(name string, of func(complex128) float64) Curve {
		curve := Curve{Name: name, X: make([]float64, len(values)), Y: make([]float64, len(values))}
		for i, value := range values {
			curve.X[i], curve.Y[i] = float64(i), of(value)
		}
		return curve
	}
	re := part("real", func(z complex128) float64 { return real(z) })
	im := part("imaginary", func(z complex128) float64 { return imag(z) })
	curves := []Curve{part("magnitude", cmplx.Abs), re, im}
	if peak(im) <= invisible*peak(re) {
		curves = []Curve{{Name: "value", X: re.X, Y: re.Y}}
	}
	if len(shape) > 1 {
		return plotHeat(w, title, shape[len(shape)-1], curves[0])
	}
	p := newPlot(title, "index", "value")
	p.X.Tick.Marker = wholeTicks{}
	p.Y.Min, p.Y.Max = 0, 0
	return plotCurves(w, p, curves)
}

// WritePlot draws the measured magnitudes as SVG, by row-major index, with their error bars and any ideal ones.
// Of a vector too long to list it draws the indices that were seen, in order.
func (d *Decoded) WritePlot(w io.Writer, title string) error {
	entries, xLabel := d.Entries, "the indices that were seen, in order"
	if size, ok := d.listed(); ok {
		entries, xLabel = d.all(size), "index"
	}
	places := make([]float64, len(entries))
	for i := range places {
		places[i] = float64(i)
	}
	curves := []Curve{{Name: "measured", X: places, Y: column(entries, func(e Entry) float64 { return e.Magnitude })}}
	if d.Shots > 0 {
		curves[0].Errors = column(entries, func(e Entry) float64 { return e.StandardError })
	}
	if d.TotalVariation != nil {
		curves = append(curves, Curve{Name: "ideal", X: places, Y: column(entries, func(e Entry) float64 { return e.Ideal })})
	}
	p := newPlot(title, xLabel, "magnitude")
	p.X.Tick.Marker = wholeTicks{}
	p.Y.Min, p.Y.Max = 0, 0
	return plotCurves(w, p, curves)
}

// PlotResponse writes curves of positive values against a swept one as SVG, on a logarithmic scale if they span decades.
func PlotResponse(w io.Writer, title, xLabel, yLabel string, curves []Curve) error {
	const decades = 100
	p := newPlot(title, xLabel, yLabel)
	least := math.Inf(1)
	for _, curve := range curves {
		for _, y := range curve.Y {
			if y < least {
				least = y
			}
		}
	}
	if least > 0 && peak(curves...) > decades*least {
		p.Y.Scale, p.Y.Tick.Marker = plot.LogScale{}, plot.LogTicks{Prec: -1}
	} else {
		p.Y.Min, p.Y.Max = 0, 0
	}
	return plotCurves(w, p, curves)
}

func newPlot(title, xLabel, yLabel string) *plot.Plot {
	p := plot.New()
	p.Title.Text, p.X.Label.Text, p.Y.Label.Text = printable(title), printable(xLabel), printable(yLabel)
	p.Title.Padding = margin
	p.Legend.Top, p.Legend.Left, p.Legend.Padding = true, true, 3
	return p
}

// lineColors stay apart for readers who confuse red and green.
var lineColors = []color.RGBA{{0, 90, 160, 255}, {230, 140, 0, 255}, {0, 158, 115, 255}, {200, 100, 160, 255}, {86, 180, 233, 255}, {60, 60, 60, 255}}

func plotCurves(w io.Writer, p *plot.Plot, curves []Curve) error {
	const mostMarkers, mostNames = 64, 12
	unit, suffix := unitOf(peak(curves...))
	p.Y.Label.Text += suffix
	grid := plotter.NewGrid()
	grid.Vertical.Color, grid.Horizontal.Color = color.Gray{Y: 230}, color.Gray{Y: 230}
	p.Add(grid)
	for i, curve := range slices.Backward(curves) { // the first ends up on top
		if curve.Errors != nil && len(curve.X) <= mostMarkers {
			p.Add(curve.errorBars(unit, lineStyle(i)))
		}
		for _, points := range curve.pieces(unit) {
			line, markers, err := plotter.NewLinePoints(thinned(points))
			if err != nil {
				return fmt.Errorf("cannot plot: %w", err)
			}
			line.LineStyle = lineStyle(i)
			markers.Color, markers.Shape, markers.Radius = line.Color, draw.CircleGlyph{}, 2
			if p.Add(line); len(curve.X) <= mostMarkers || len(points) == 1 {
				p.Add(markers)
			}
		}
	}
	if len(curves) > 1 && len(curves) <= mostNames {
		for i, curve := range curves {
			p.Legend.Add(printable(curve.Name), &plotter.Line{LineStyle: lineStyle(i)})
		}
	}
	return writeSVG(w, plotWidth, plotHeight, func(c draw.Canvas) {
		// The legend gets a strip of its own, where it hides no data.
		legend := p.Legend
		p.Legend = plot.NewLegend()
		strip := 1.15 * legend.Rectangle(c).Size().X // a viewer's font may be wider
		legend.Draw(draw.Crop(c, c.Size().X-strip, 0, 0, -4*margin))
		p.Draw(draw.Crop(c, 0, -strip-margin, 0, 0))
	})
}

func lineStyle(i int) draw.LineStyle {
	style := draw.LineStyle{Color: lineColors[i%len(lineColors)], Width: 1}
	if i == 0 {
		style.Width = 1.5
	}
	if i >= len(lineColors) {
		style.Dashes = []vg.Length{4, 2}
	}
	return style
}

// errorBars stop at 0, since they are for magnitudes.
func (c Curve) errorBars(unit float64, style draw.LineStyle) *plotter.YErrorBars {
	bars := &plotter.YErrorBars{LineStyle: style, CapWidth: plotter.DefaultCapWidth, YErrors: make(plotter.YErrors, len(c.Y))}
	for i, y := range c.Y {
		bars.XYs = append(bars.XYs, plotter.XY{X: c.X[i], Y: y / unit})
		bars.YErrors[i].Low, bars.YErrors[i].High = min(y, c.Errors[i])/unit, c.Errors[i]/unit
	}
	return bars
}

// pieces returns the runs of points between gaps, in the given unit.
func (c Curve) pieces(unit float64) (pieces []plotter.XYs) {
	open := false
	for i, y := range c.Y {
		if math.IsNaN(y) {
			open = false
			continue
		}
		if !open {
			pieces, open = append(pieces, nil), true
		}
		pieces[len(pieces)-1] = append(pieces[len(pieces)-1], plotter.XY{X: c.X[i], Y: y / unit})
	}
	return pieces
}

// thinned keeps of a long curve the lowest and highest point in each stretch, so that no peak is lost.
func thinned(points plotter.XYs) (kept plotter.XYs) {
	const stretches = 1024
	for stretch := range slices.Chunk(points, (len(points)+stretches-1)/stretches) {
		var low, high int
		for i, point := range stretch {
			if point.Y < stretch[low].Y {
				low = i
			}
			if point.Y > stretch[high].Y {
				high = i
			}
		}
		if kept = append(kept, stretch[min(low, high)]); low != high {
			kept = append(kept, stretch[max(low, high)])
		}
	}
	return kept
}

func peak(curves ...Curve) (peak float64) {
	for _, curve := range curves {
		for _, y := range curve.Y {
			if math.Abs(y) > peak {
				peak = math.Abs(y)
			}
		}
	}
	return peak
}

// unitOf picks a power of ten that keeps the labels of an axis short, and says so for its title.
func unitOf(peak float64) (unit float64, suffix string) {
	if peak == 0 || peak > 1e-3 && peak < 1e5 {
		return 1, ""
	}
	exponent := max(-307, int(math.Floor(math.Log10(peak))))
	return math.Pow10(exponent), fmt.Sprintf(" (in units of 1e%d)", exponent)
}

// wholeTicks marks an axis of indices, at multiples of a power of two.
type wholeTicks struct{}

func (wholeTicks) Ticks(low, high float64) (ticks []plot.Tick) {
	const most = 8
	step := math.Exp2(max(0, math.Ceil(math.Log2((high-low)/most))))
	for at := 0.0; at <= high; at += step {
		ticks = append(ticks, plot.Tick{Value: at, Label: fmt.Sprintf("%.0f", at)})
	}
	return ticks
}

// printable shortens a user's text, and drops what XML cannot hold. The canvas escapes the rest.
func printable(text string) string {
	const longest = 80
	runes := slices.DeleteFunc([]rune(text), func(r rune) bool { return !strconv.IsPrint(r) })
	if len(runes) > longest {
		return string(runes[:longest]) + "..."
	}
	return string(runes)
}

func writeSVG(w io.Writer, width, height vg.Length, paint func(draw.Canvas)) error {
	svg := vgsvg.New(width, height)
	canvas := draw.New(svg)
	canvas.SetColor(color.White)
	canvas.Fill(canvas.Path())
	paint(draw.Crop(canvas, margin, -margin, margin, -margin))
	var text strings.Builder
	if _, err := svg.WriteTo(&text); err != nil {
		return err
	}
	_, err := svgRepairs.WriteString(w, text.String())
	return err
}

// The canvas labels its PNG images as JPEG, which strict viewers drop. It does not let them
// stretch to their frames, and it names a font with no fallback.
var svgRepairs = strings.NewReplacer(
	`<image `, `<image preserveAspectRatio="none" `,
	`href="data:image/jpg;`, `href="data:image/png;`,
	`style="font-family:Liberation Serif;`, `style="font-family:Liberation Serif,Times New Roman,Times,serif;`,
)

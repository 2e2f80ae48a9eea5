package report

import (
	"cmp"
	"fmt"
	"html/template"
	"image/color"
	"math"
	"math/big"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"gonum.org/v1/plot"
	"gonum.org/v1/plot/plotter"
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"
)

// scaling is the plots of a series against one swept name, and the key that they share.
type scaling struct {
	Against string
	Plots   []figure
	Key     []keyEntry
}

type figure struct {
	Title string
	SVG   template.HTML
}

type keyEntry struct{ Name, Color, Dashes string }

// measures give common logarithms, since a count can be past floating point. One that is not finite leaves a gap.
var measures = []struct {
	title string
	log   func(*Estimate) float64
}{
	{"Two-qubit gates", func(e *Estimate) float64 { return log10(e.Counts.TwoQubit) }},
	{"T total", func(e *Estimate) float64 { return log10(e.TTotal) }},
	{"Qubits", func(e *Estimate) float64 { return math.Log10(float64(e.Qubits)) }},
	{"Depth", func(e *Estimate) float64 { return log10(e.Counts.Depth) }},
}

func log10(n *big.Int) float64 { return log2(n) * math.Log10(2) }

// track is the rows that differ only along the axis, in its order.
type track struct {
	name string
	rows []Row
}

// scaling returns nil if nothing is swept.
func (s *Series) scaling() (*scaling, error) {
	if len(s.Names) == 0 {
		return nil, nil
	}
	x := s.axis()
	tracks := s.tracks(x)
	result := &scaling{Against: s.Names[x.index]}
	for _, measure := range measures {
		svg, err := x.draw(s.Names[x.index], tracks, measure.log)
		if err != nil {
			return nil, err
		}
		if svg != "" {
			result.Plots = append(result.Plots, figure{measure.title, svg})
		}
	}
	if len(s.Names) > 1 && len(tracks) <= len(lineColors)*len(dashes) {
		for i, track := range tracks {
			c := lineColors[i%len(lineColors)]
			result.Key = append(result.Key, keyEntry{track.name, fmt.Sprintf("#%02x%02x%02x", c.R, c.G, c.B), strings.Trim(fmt.Sprint(dashes[i%len(dashes)]), "[]")})
		}
	}
	return result, nil
}

// dashes tell the lines apart in print. Their number is prime to that of the colors.
var dashes = [][]vg.Length{nil, {6, 3}, {2, 2}, {8, 2, 2, 2}, {3, 5}}

func (s *Series) tracks(x axis) (tracks []track) {
	places := map[string]int{}
	for _, row := range s.Rows {
		name := s.describe(row, x.index)
		if _, seen := places[name]; !seen {
			places[name], tracks = len(tracks), append(tracks, track{name: name})
		}
		tracks[places[name]].rows = append(tracks[places[name]].rows, row)
	}
	for _, track := range tracks {
		slices.SortStableFunc(track.rows, func(a, b Row) int { return cmp.Compare(x.of(a), x.of(b)) })
	}
	return tracks
}

// describe writes a row's settings, without the one at the index except.
func (s *Series) describe(row Row, except int) string {
	var settings []string
	for i, value := range row.Values {
		if i != except {
			settings = append(settings, s.Names[i]+"="+value.Text)
		}
	}
	return strings.Join(settings, ", ")
}

// axis places the values of one swept name along a plot.
type axis struct {
	index   int
	place   map[string]float64
	ticks   plot.Ticker
	numeric bool
}

func (x axis) of(row Row) float64 { return x.place[row.Values[x.index].Text] }

// axis picks the name with the most values, a numeric one before any other.
func (s *Series) axis() (best axis) {
	rank := func(x axis) int {
		if x.numeric && len(x.place) > 1 {
			return len(s.Rows) + len(x.place)
		}
		return len(x.place)
	}
	for i := range s.Names {
		if x := s.axisOf(i); rank(x) >= rank(best) {
			best = x
		}
	}
	return best
}

// axisOf is logarithmic for positive numbers that span a wide range, and evenly spaced for anything but numbers.
func (s *Series) axisOf(index int) axis {
	const wide, mostLabels, longestLabel = 50, 5, 12
	x := axis{index: index, place: map[string]float64{}, ticks: plot.DefaultTicks{}, numeric: true}
	var texts []string
	low, high, binary := math.Inf(1), math.Inf(-1), true
	for _, row := range s.Rows {
		value := row.Values[index]
		if _, seen := x.place[value.Text]; seen {
			continue
		}
		number, err := strconv.ParseFloat(value.Number, 64)
		fraction, _ := math.Frexp(number)
		x.place[value.Text], x.numeric, texts = number, x.numeric && err == nil, append(texts, value.Text)
		low, high, binary = min(low, number), max(high, number), binary && fraction == 0.5
	}
	if x.numeric && low > 0 && high/low >= wide {
		for text, number := range x.place {
			x.place[text] = math.Log2(number) * math.Log10(2)
		}
		x.ticks = logTicks{binary}
		return x
	}
	// The library cannot mark a range that is next to nothing, or next to overflow.
	if size := max(-low, high); x.numeric && high-low > 1e-6*size && size > 1e-30 && size < 1e30 {
		return x
	}
	var labels plot.ConstantTicks
	for i, text := range texts {
		if x.place[text] = float64(i); i%((len(texts)+mostLabels-1)/mostLabels) == 0 {
			labels = append(labels, plot.Tick{Value: float64(i), Label: fmt.Sprintf("%.*s", longestLabel, printable(text))})
		}
	}
	x.ticks = labels
	return x
}

// svgOpening is what an SVG file needs and a page does not.
const svgOpening = `(?s)\A.*?<svg [^>]*?(viewBox="[^"]*")[^>]*>`

// draw returns "" if no point has a value.
func (x axis) draw(label string, tracks []track, measure func(*Estimate) float64) (template.HTML, error) {
	const width, height, mostMarkers, slack = 11 * vg.Centimeter, 7 * vg.Centimeter, 32, 0.1
	p := newPlot("", label, "")
	p.X.Tick.Marker, p.Y.Tick.Marker = x.ticks, logTicks{}
	grid := plotter.NewGrid()
	grid.Vertical.Color, grid.Horizontal.Color = color.Gray{Y: 230}, color.Gray{Y: 230}
	p.Add(grid)
	for i, track := range tracks {
		for _, points := range x.curve(track, measure).pieces(1) {
			line, markers, err := plotter.NewLinePoints(thinned(points))
			if err != nil {
				return "", fmt.Errorf("cannot plot: %w", err)
			}
			line.LineStyle = draw.LineStyle{Color: lineColors[i%len(lineColors)], Width: 1.3, Dashes: dashes[i%len(dashes)]}
			markers.Color, markers.Shape, markers.Radius = line.Color, draw.CircleGlyph{}, 2
			if p.Add(line); len(points) <= mostMarkers {
				p.Add(markers)
			}
		}
	}
	if p.Y.Min > p.Y.Max {
		return "", nil
	}
	p.Y.Min, p.Y.Max = p.Y.Min-slack, p.Y.Max+slack
	var svg strings.Builder
	err := writeSVG(&svg, width, height, p.Draw)
	// The canvas has escaped the labels.
	return template.HTML(regexp.MustCompile(svgOpening).ReplaceAllString(svg.String(), "<svg $1>")), err
}

func (x axis) curve(t track, measure func(*Estimate) float64) (curve Curve) {
	for _, row := range t.rows {
		y := math.NaN()
		if row.Estimate != nil && !math.IsInf(measure(row.Estimate), 0) {
			y = measure(row.Estimate)
		}
		curve.X, curve.Y = append(curve.X, x.of(row)), append(curve.Y, y)
	}
	return curve
}

// logTicks marks an axis of common logarithms with the numbers themselves.
type logTicks struct{ binary bool }

func (t logTicks) Ticks(low, high float64) (ticks []plot.Tick) {
	const most, rounding = 5, 1e-9
	low, high = low-rounding, high+rounding
	unit, multiples := 1.0, []float64{1}
	switch {
	case t.binary:
		unit = math.Log10(2)
	case high-low < 0.6:
		multiples = []float64{1, 1.2, 1.5, 2, 2.5, 3, 4, 5, 6, 8}
	case high-low < 2:
		multiples = []float64{1, 2, 5}
	}
	step := math.Ceil((high - low - 4*rounding) / unit / most)
	if step > 5 {
		step = 5 * math.Ceil(step/5)
	}
	step = max(step, 1)
	for power := step * math.Floor(low/unit/step); power*unit <= high; power += step {
		for _, multiple := range multiples {
			if at := power*unit + math.Log10(multiple); at >= low && at <= high {
				ticks = append(ticks, plot.Tick{Value: min(max(at, low+rounding), high-rounding), Label: t.label(multiple, int(power))})
			}
		}
	}
	return ticks
}

func (t logTicks) label(multiple float64, power int) string {
	switch {
	case t.binary:
		return fmt.Sprintf("2^%d", power)
	case power >= -1 && power <= 4:
		return fmt.Sprintf("%.5g", multiple*math.Pow10(power))
	}
	return fmt.Sprintf("%ge%d", multiple, power)
}

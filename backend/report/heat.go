package report

import (
	"image"
	"image/color"
	"io"
	"math"
	"slices"

	"gonum.org/v1/plot"
	"gonum.org/v1/plot/palette"
	"gonum.org/v1/plot/palette/moreland"
	"gonum.org/v1/plot/plotter"
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"
)

// plotHeat writes a row-major table as a picture with row 0 at the top, beside its scale of colours.
func plotHeat(w io.Writer, title string, columns int, table Curve) error {
	const side, barWidth = 12 * vg.Centimeter, 2.2 * vg.Centimeter
	top := peak(table)
	if top == 0 {
		top = 1
	}
	unit, suffix := unitOf(top)
	colors, err := moreland.NewLuminance([]color.Color{color.RGBA{40, 25, 80, 255}, color.RGBA{50, 140, 140, 255}, color.RGBA{245, 230, 90, 255}})
	if err != nil {
		return err
	}
	var bottom float64
	if slices.Min(table.Y) < -invisible*top {
		colors, bottom = moreland.SmoothBlueRed(), -top
	}
	colors.SetMax(top / unit)
	colors.SetMin(bottom / unit)

	rows := len(table.Y) / columns
	picture := paintTable(rows, columns, colors, func(cell int) float64 { return max(table.Y[cell], bottom) / unit })
	p := newPlot(title, "column", "row")
	p.Add(plotter.NewImage(picture, -0.5, 0.5-float64(rows), float64(columns)-0.5, 0.5))
	p.X.Tick.Marker = wholeTicks{}
	p.Y.Tick.Marker = plot.TickerFunc(func(low, high float64) []plot.Tick {
		ticks := wholeTicks{}.Ticks(-high, -low)
		for i := range ticks {
			ticks[i].Value *= -1
		}
		return ticks
	})

	bar := newPlot("", "", table.Name+suffix)
	bar.Add(&plotter.ColorBar{ColorMap: colors, Vertical: true})
	bar.HideX()
	bar.X.Padding = 0
	return writeSVG(w, side+barWidth+margin, side, func(c draw.Canvas) {
		left := draw.Crop(c, 0, -barWidth-margin, 0, 0)
		p.Draw(left)
		data := p.DataCanvas(left)
		bar.Draw(draw.Crop(c, c.Size().X-barWidth, 0, data.Min.Y-c.Min.Y, data.Max.Y-c.Max.Y))
	})
}

// paintTable gives each cell of a small table many pixels, so that viewers do not blur its edges.
// A pixel that covers many cells shows the one farthest from 0.
func paintTable(rows, columns int, colors palette.ColorMap, value func(cell int) float64) image.Image {
	const pixels = 512
	span := func(pixel, cells int) (from, to int) {
		from = pixel * cells / pixels
		return from, max(from+1, (pixel+1)*cells/pixels)
	}
	shades := colors.Palette(256).Colors()
	picture := image.NewPaletted(image.Rect(0, 0, pixels, pixels), shades)
	for y := range pixels {
		for x := range pixels {
			var extreme float64
			firstColumn, endColumn := span(x, columns)
			for row, endRow := span(y, rows); row < endRow; row++ {
				for column := firstColumn; column < endColumn; column++ {
					if v := value(row*columns + column); math.Abs(v) > math.Abs(extreme) {
						extreme = v
					}
				}
			}
			share := (extreme - colors.Min()) / (colors.Max() - colors.Min())
			picture.SetColorIndex(x, y, uint8(math.Round(share*float64(len(shades)-1))))
		}
	}
	return picture
}

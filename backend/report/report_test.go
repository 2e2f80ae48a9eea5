package report

import (
	"bytes"
	"encoding/xml"
	"errors"
	"io"
	"math"
	"math/big"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"gonum.org/v1/plot/palette/moreland"
	"gonum.org/v1/plot/plotter"
)

func TestCountT(t *testing.T) {
	// The first two are worked examples of Microsoft's estimator.
	for _, c := range []struct{ t, toffoli, rotations, perRotation, total int64 }{
		{22074, 0, 84, 15, 23334},
		{0, 0, 112110, 20, 2242200},
		{3, 10, 0, 0, 43},
	} {
		e := Estimate{Logical: Logical{T: big.NewInt(c.t), Toffoli: big.NewInt(c.toffoli), Rotations: big.NewInt(c.rotations)}}
		if e.CountT(DefaultFailureBudget); int64(e.TPerRotation) != c.perRotation || e.TTotal.Int64() != c.total {
			t.Errorf("%+v: got %d a rotation and %v in all", c, e.TPerRotation, e.TTotal)
		}
	}
}

func TestCountRoundsUp(t *testing.T) {
	for n, want := range map[int64]string{999999999999: "999999999999", 1e12: "1.000e+12", 1e12 + 1: "1.001e+12", 1e13 - 1: "1.000e+13"} {
		if got := Count(big.NewInt(n)); got != want {
			t.Errorf("%d: got %s, want %s", n, got, want)
		}
	}
}

func TestTable(t *testing.T) {
	var got strings.Builder
	if err := WriteTable(&got, "<><", [][]string{{"name", "n", "note"}, {"é", "100", ""}, {"b", "runs on past the rest"}}); err != nil {
		t.Fatal(err)
	}
	if diff := cmp.Diff("name    n  note\né     100\nb     runs on past the rest\n", got.String()); diff != "" {
		t.Error(diff)
	}
}

// texts parses an SVG, and returns its labels.
func texts(t *testing.T, write func(io.Writer) error) (labels []string) {
	t.Helper()
	var svg bytes.Buffer
	if err := write(&svg); err != nil {
		t.Fatal(err)
	}
	if svg.Len() > 300<<10 || bytes.Contains(svg.Bytes(), []byte(",NaN")) {
		t.Errorf("the picture has %d bytes, or a point that is no number", svg.Len())
	}
	if bytes.Contains(svg.Bytes(), []byte("image/jpg")) {
		t.Error("a PNG is labelled as a JPEG")
	}
	for decoder := xml.NewDecoder(&svg); ; {
		token, err := decoder.Token()
		if errors.Is(err, io.EOF) {
			return labels
		} else if err != nil {
			t.Fatal(err)
		}
		if text, ok := token.(xml.CharData); ok {
			labels = append(labels, string(text))
		}
	}
}

func TestPlotVector(t *testing.T) {
	const title = `<b>a & "b"</b>`
	long := make([]complex128, 1<<16)
	for i := range long {
		long[i] = complex(math.Sin(float64(i)), 0)
	}
	for _, c := range []struct {
		shape  []int
		values []complex128
		label  string
	}{
		{[]int{1}, []complex128{0}, "index"},
		{[]int{3}, []complex128{1, 1i, -2}, "imaginary"},
		{[]int{2}, []complex128{2e300, -1e300}, "value (in units of 1e300)"},
		{[]int{2}, []complex128{2e-300, 2e-300}, "value (in units of 1e-300)"},
		{[]int{len(long)}, long, "32768"},
		{[]int{2, 2}, []complex128{0, 0, 0, 0}, "column"},
		{[]int{2, 2}, []complex128{0.1, -0.7, 0.3, 0.2}, "value"},
		{[]int{1, 2, 2}, []complex128{1, 1i, 0, 3}, "magnitude"},
	} {
		labels := texts(t, func(w io.Writer) error { return PlotVector(w, title+"\x00", c.shape, c.values) })
		if !slices.Contains(labels, title) || !slices.Contains(labels, c.label) {
			t.Errorf("shape %v: the title or %q is missing from %q", c.shape, c.label, labels)
		}
	}
}

func TestPlotResponse(t *testing.T) {
	curves := []Curve{{Name: "a=1", X: []float64{1, 2, 3, 4}, Y: []float64{1, math.NaN(), 10, 1000}}, {Name: "a=2", X: []float64{1}, Y: []float64{math.NaN()}}}
	labels := texts(t, func(w io.Writer) error { return PlotResponse(w, "", "w", "norm", curves) })
	for _, want := range []string{"w", "a=2", "10", "100"} { // the last two only on a logarithmic scale
		if !slices.Contains(labels, want) {
			t.Errorf("%q is missing from %q", want, labels)
		}
	}
}

func TestPeaksSurviveThinning(t *testing.T) {
	points := make(plotter.XYs, 100_000)
	points[777].Y, points[778].Y = 1, -1
	if _, _, low, high := plotter.XYRange(thinned(points)); low != -1 || high != 1 {
		t.Errorf("the line spans %g to %g", low, high)
	}

	colors := moreland.BlackBody()
	colors.SetMax(1)
	const columns = 2048
	picture := paintTable(2, columns, colors, func(cell int) float64 { return float64(cell / (2*columns - 1)) })
	corner := picture.Bounds().Max
	if picture.At(0, 0) == picture.At(corner.X-1, corner.Y-1) || picture.At(0, 0) != picture.At(corner.X-1, 0) {
		t.Error("the last cell alone should light the lower right corner")
	}
}

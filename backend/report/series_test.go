package report

import (
	"encoding/csv"
	"encoding/xml"
	"fmt"
	"math"
	"math/big"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
)

// costing returns an estimate all of whose counts are 2^power.
func costing(power uint) *Estimate {
	n := new(big.Int).Lsh(big.NewInt(1), power)
	return &Estimate{Qubits: 3, Counts: Counts{n, n, n}, Logical: Logical{T: n, Toffoli: n, Rotations: n, RotationDepth: n}, TTotal: n, OracleCalls: n}
}

func TestCSVHoldsNoFormula(t *testing.T) {
	texts := []string{"=1+1", "+A1", "-A1", "@SUM(1,2)", " =1", "\t=1", "\r\n=1", "\x00=1"}
	series := Series{Names: []string{"=name", "alpha"}}
	for _, text := range texts {
		series.Rows = append(series.Rows, Row{Values: []Value{{Text: text}, {"-.5", "-0.5"}}, Refused: text})
	}
	series.Rows = append(series.Rows, Row{Values: []Value{{Text: `a,"b"`}, {"2^2", "4"}}, Estimate: costing(70)})
	var out strings.Builder
	if err := series.WriteCSV(&out); err != nil {
		t.Fatal(err)
	}
	records, err := csv.NewReader(strings.NewReader(out.String())).ReadAll()
	if err != nil {
		t.Fatal(err)
	}
	if diff := cmp.Diff([]string{"'=name", "set.alpha", "qubits", "two_qubit"}, records[0][:4]); diff != "" {
		t.Error(diff)
	}
	for i, text := range texts {
		if r := records[1+i]; r[0][0] != '\'' || r[1] != "-0.5" || r[len(r)-1] != r[0] {
			t.Errorf("%q became %q", text, r)
		}
	}
	if diff := cmp.Diff([]string{`a,"b"`, "4", "3", "1180591620717411303424"}, records[1+len(texts)][:4]); diff != "" {
		t.Error(diff)
	}
}

func TestPlotsOfAwkwardSweeps(t *testing.T) {
	for values, labels := range map[string][]string{
		"1 10 100":                 {"1", "10", "100"},
		"1e-2 1e-8":                {"1e-8", "1e-2"},
		"4 1024":                   {"2^2", "2^10"},
		"1e-300 1e300":             {"1"},
		"-1e308 1e308":             {"-1e308", "1e308"},
		"1 1.0000000000000002":     {"1"},
		"0 5e-324":                 {"0", "5e-324"},
		"0":                        {"0"},
		"1 1e999":                  {"1", "1e999"},
		"qsp </text><b>&amp;\x01$": {"qsp", "</text><b>&a"},
	} {
		series := Series{Names: []string{"<x>"}}
		for i, text := range strings.Fields(values) {
			series.Rows = append(series.Rows, Row{Values: []Value{{text, text}}, Estimate: costing(uint(2000 * i))})
		}
		plots, err := series.scaling()
		if err != nil || len(plots.Plots) != len(measures) {
			t.Fatalf("%s: %v, %v", values, plots, err)
		}
		var svg struct {
			Texts []string `xml:"g>text"`
		}
		text := string(plots.Plots[0].SVG)
		if err := xml.Unmarshal([]byte(text), &svg); err != nil || regexp.MustCompile("NaN|Inf").MatchString(text) {
			t.Fatalf("%s: %v in %s", values, err, text)
		}
		for _, label := range append(labels, "<x>") {
			if !slices.Contains(svg.Texts, label) {
				t.Errorf("%s: no %q among %q", values, label, svg.Texts)
			}
		}
	}
}

func TestLinesFollowTheNumbersInOrder(t *testing.T) {
	series := Series{Names: []string{"n", "m"}}
	for _, n := range []uint{20, 10} {
		for _, m := range []string{"a", "b", "c"} {
			series.Rows = append(series.Rows, Row{Values: []Value{{fmt.Sprint(n), fmt.Sprint(n)}, {Text: m}}, Estimate: costing(n)})
		}
	}
	series.Rows[1].Estimate, series.Rows[5].Estimate.Counts.TwoQubit = nil, new(big.Int)
	x := series.axis()
	var got []string
	for _, track := range series.tracks(x) {
		curve := x.curve(track, measures[0].log)
		got = append(got, fmt.Sprintf("%s %v %.2f", track.name, curve.X, curve.Y))
	}
	if diff := cmp.Diff([]string{"m=a [10 20] [3.01 6.02]", "m=b [10 20] [3.01 NaN]", "m=c [10 20] [NaN 6.02]"}, got); diff != "" {
		t.Error(diff)
	}
}

func TestLogTicksSayWhereTheyAre(t *testing.T) {
	for low := -9.0; low < 12; low += 0.37 {
		for span := 0.2; span < 250; span *= 1.3 {
			ticks := logTicks{}.Ticks(low, low+span)
			if len(ticks) < 1 || len(ticks) > 8 {
				t.Errorf("from %g over %g: %v", low, span, ticks)
			}
			for _, tick := range ticks {
				var value float64
				if _, err := fmt.Sscan(tick.Label, &value); err != nil || math.Abs(math.Log10(value)-tick.Value) > 1e-6 {
					t.Errorf("%v is misplaced", tick)
				}
			}
		}
	}
}

func TestBlocksCoverTheirRegisters(t *testing.T) {
	d := Diagram{
		Registers: []Register{{"system", 4}, {"flags", 1}, {"work", 2}},
		Blocks: []Block{
			{Name: "a name of a good many short words", Repeats: big.NewInt(1), Registers: []string{"flags"}},
			{Name: "add", Repeats: big.NewInt(3), Adjoint: true, Registers: []string{"system", "work"}},
		},
	}.drawing()
	for i, want := range [][]bool{{false, true, false}, {true, true, true}} {
		tile := d.Tiles[i]
		inside := func(y int) bool { return y > tile.Top && y < tile.Top+tile.BoxHeight }
		for j, wire := range d.Wires {
			if inside(wire.Y) != want[j] {
				t.Errorf("%+v and %+v", tile, wire)
			}
		}
		if slices.ContainsFunc(tile.Lines, func(line textLine) bool { return !inside(line.Y) }) {
			t.Errorf("text leaves the box of %+v", tile)
		}
	}
	if add := d.Tiles[1]; add.Title != "add† ×3" || len(add.Ports) != 2 {
		t.Errorf("got %+v", add)
	}
}

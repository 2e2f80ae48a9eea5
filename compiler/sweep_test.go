package compiler_test

import (
	"encoding/json"
	"fmt"
	"strings"
	"testing"

	"example.com/circ2qasm/compiler"
)

func TestPoints(t *testing.T) {
	for sweeps, want := range map[string]string{
		"L=4..6":              `[{"L":4},{"L":5},{"L":6}]`,
		"L=1..-1,7":           `[{"L":1},{"L":0},{"L":-1},{"L":7}]`,
		"L=3..3":              `[{"L":3}]`,
		"eps=1e-2,.5":         `[{"eps":1e-2},{"eps":0.5}]`,
		"w=-0.1..0.2:4":       `[{"w":-0.1},{"w":0},{"w":0.1},{"w":0.2}]`,
		"n=2^70,pi/2":         `[{"n":1180591620717411303424},{"n":"pi/2"}]`,
		"a=1,2;b=3,4":         `[{"a":1,"b":3},{"a":1,"b":4},{"a":2,"b":3},{"a":2,"b":4}]`,
		"c=[j for j in 0..3]": `[{"c":"[j for j in 0..3]"}]`,
		`c=[1,2],"a,b",inf`:   `[{"c":"[1,2]"},{"c":"a,b"},{"c":"inf"}]`,

		"L":                   "needs a name and values",
		"L=1,,2":              "a value is missing",
		"L=1..n":              "plain numbers",
		"w=0.1..0.5":          "needs a count",
		"w=0..1:1":            "from 2 up",
		"w=0..1:nan":          "from 2 up",
		"L=1..1e12":           "past the limit",
		"a=1..1000;b=1..1000": "past the limit",
		"a=1;a=2":             "swept twice",
	} {
		points, err := compiler.Points(strings.Split(sweeps, ";")...)
		var got []byte
		if err == nil {
			got, err = json.Marshal(points)
		}
		if string(got) != want && (err == nil || !strings.Contains(err.Error(), want)) {
			t.Errorf("%s: got %s, %v; want %s", sweeps, got, err, want)
		}
	}
}

func TestSweepIgnoresTheNumberOfThreads(t *testing.T) {
	const memory = 1000
	points, err := compiler.Points("k=0..49")
	if err != nil {
		t.Fatal(err)
	}
	for _, threads := range []int{1, 3, 64} {
		results := compiler.Sweep(points, compiler.Options{Threads: threads, MaxMemory: memory}, func(p compiler.Point, opts compiler.Options) (float64, error) {
			k, _ := p[0].Number()
			switch {
			case k == 7:
				panic("at seven")
			case k == 9 && opts.MaxMemory < memory, k == 11:
				return 0, fmt.Errorf("%w: at %g", compiler.ErrTooLarge, k)
			}
			return k * k, nil
		})
		for k, r := range results {
			if refused := k == 7 || k == 11; refused != (r.Refused != nil) || !refused && r.Result != float64(k*k) {
				t.Errorf("%d threads, point %d: got %+v", threads, k, r)
			}
		}
	}
}

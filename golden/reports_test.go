package golden

import (
	"encoding/json"
	"io"
	"os"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"example.com/circ2qasm/compiler"
)

// reports are stored under their names, with the spec beside them and a file for each format.
var reports = []struct {
	name            string
	options         compiler.Options
	sweeps, formats []string
}{
	{name: "reports/filter", formats: []string{".txt", ".json", ".csv", ".html"}},
	{name: "reports/taylor", options: compiler.Options{Paper: true}, formats: []string{".txt", ".json"}},
	{name: "reports/methods", sweeps: []string{"m=taylor,hhl,qsp", "n=2^4,2^10,2^20"}, formats: []string{".csv", ".html"}},
}

func reportFiles() (paths []string) {
	for _, r := range reports {
		for _, format := range append([]string{".circ"}, r.formats...) {
			paths = append(paths, r.name+format)
		}
	}
	return paths
}

func TestReports(t *testing.T) {
	for _, r := range reports {
		t.Run(r.name, func(t *testing.T) {
			spec, err := compiler.ReadSpec(r.name + ".circ")
			if err != nil {
				t.Fatal(err)
			}
			points, err := compiler.Points(r.sweeps...)
			if err != nil {
				t.Fatal(err)
			}
			results := compiler.Sweep(points, r.options, func(p compiler.Point, opts compiler.Options) (*compiler.Cost, error) {
				return compiler.Estimate(t.Context(), spec.At(p), opts)
			})
			if err := results[0].Refused; err != nil {
				t.Fatal(err)
			}
			writers := map[string]func(io.Writer) error{
				".txt": results[0].Result.WriteText,
				".json": func(w io.Writer) error {
					encoder := json.NewEncoder(w)
					encoder.SetIndent("", " ")
					return encoder.Encode(results[0].Result)
				},
				".csv":  func(w io.Writer) error { return compiler.WriteCostsCSV(w, results) },
				".html": func(w io.Writer) error { return compiler.WriteCostsHTML(w, spec, r.options, results) },
			}
			for _, format := range r.formats {
				var text strings.Builder
				if err := writers[format](&text); err != nil {
					t.Fatal(err)
				}
				compare(t, r.name+format, text.String())
			}
		})
	}
}

// compare checks text against the stored file, which -update writes first.
func compare(t *testing.T, path, text string) {
	t.Helper()
	if *update {
		if err := os.WriteFile(path, []byte(text), 0o666); err != nil {
			t.Fatal(err)
		}
	}
	stored, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	if diff := cmp.Diff(strings.Split(string(stored), "\n"), strings.Split(text, "\n"), cmp.Comparer(sameLine)); diff != "" {
		t.Errorf("%s changed (-stored +now); if that is meant, run go test ./golden -update\n%.3000s", path, diff)
	}
}

package main

import (
	"context"
	"encoding/json"
	"fmt"
	"math/big"
	"os"
	"path/filepath"
	"regexp"
	"strings"

	"example.com/circ2qasm/backend/report"
)

func example(name string) string { return filepath.Join("..", "examples", name+".circ") }

// changesForSize replaces what keeps an example from size 2^100: a table as long, or a cutoff that no longer falls in a gap.
var changesForSize = map[string]struct{ pattern, with string }{
	"heat":    {`\[1 if .*\]`, "basis(0)"},
	"upwind":  {`\[1 if .*\]`, "basis(0)"},
	"poisson": {`cutoff=[^)]*`, "regularize=1e-2"},
}

// estimateRow times one process, and prints it with the most gates of any circuit that it reported.
func (b bench) estimateRow(ctx context.Context, name string, args ...string) error {
	output := filepath.Join(b.scratch, "estimate.json")
	used, err := b.measure(ctx, append([]string{"estimate", "--json", "-o", output}, args...)...)
	if err != nil {
		return err
	}
	text, err := os.ReadFile(output)
	if err != nil {
		return err
	}
	if text[0] != '[' {
		text = fmt.Appendf(nil, "[%s]", text)
	}
	var points []struct {
		Counts  report.Counts
		Exact   bool
		Refused any
	}
	if err := json.Unmarshal(text, &points); err != nil {
		return err
	}
	most, counts := new(big.Int), "exact"
	for _, p := range points {
		if p.Refused != nil {
			return fmt.Errorf("%s: %v", name, p.Refused)
		}
		if gates := new(big.Int).Add(p.Counts.TwoQubit, p.Counts.OneQubit); gates.Cmp(most) > 0 {
			most = gates
		}
		if !p.Exact {
			counts = "bounds"
		}
	}
	fmt.Printf("| %s | %s | %s | %.3f | %.0f |\n", name, report.Count(most), counts, used.seconds, used.megabytes)
	return nil
}

func (b bench) estimate(ctx context.Context) error {
	huge := func(name string, more ...string) []string {
		return append([]string{example(name), "--set", "n=2^100"}, more...)
	}
	type row struct {
		name string
		args []string
	}
	variants := map[string]string{}
	for name, swap := range changesForSize {
		text, err := os.ReadFile(example(name))
		if err != nil {
			return err
		}
		variants[name] = regexp.MustCompile(swap.pattern).ReplaceAllLiteralString(string(text), swap.with)
	}
	variant := func(name string) row {
		return row{name + ", with `" + changesForSize[name].with + "`", []string{"-e", variants[name], "--set", "n=2^100"}}
	}
	rows := []row{
		{"laplacian", huge("laplacian")},
		{"disk", []string{example("disk"), "--set", "blades=2^100"}},
		{"walk", huge("walk")},
		{"rod", huge("rod")},
		{"filter, with `basis(0)`", huge("filter", "--set", "signal=basis(0)")},
		variant("heat"), variant("upwind"), variant("poisson"),
		{"walk, n = 2^2..2^201", []string{example("walk"), "--sweep", "n=" + powersOfTwo(200)}},
		{"walk, t = 1..200", huge("walk", "--sweep", "t=1..200")},
		{"walk, t = 1..200, `--paper`", huge("walk", "--paper", "--sweep", "t=1..200")},
	}
	for _, t := range []string{"1e2", "1e4", "1e6"} {
		rows = append(rows, row{"walk, t = " + t + ", `--paper`", huge("walk", "--paper", "--set", "t="+t)})
	}
	heading("Time and memory of an estimate at size 2^100", "example", "gates", "counts", "seconds", "peak memory, MB")
	for _, r := range rows {
		if err := b.estimateRow(ctx, r.name, r.args...); err != nil {
			return err
		}
	}
	return nil
}

// powersOfTwo lists so many sizes for a sweep, from 4 up.
func powersOfTwo(count int) string {
	sizes := make([]string, count)
	for i := range sizes {
		sizes[i] = fmt.Sprintf("2^%d", i+2)
	}
	return strings.Join(sizes, ",")
}

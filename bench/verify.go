package main

import (
	"context"
	"encoding/json"
	"fmt"
	"os/exec"
	"path/filepath"
	"strings"
	"time"
)

// verify times whole processes that compile a spec, write its text, read it back and judge it.
func (b bench) verify(ctx context.Context) error {
	const walk = "evolve(circulant(size=2^%d, diagonals={1: 0.5, -1: 0.5}), time=10) %s within 1e-6"
	const stencil = "circulant(size=2^64, diagonals={0: 2, 1: -1, -1: -1})"
	type row struct {
		name string
		spec []string
	}
	rows := []row{
		{"stencil, 2^64", []string{"-e", stencil}},
		{"walk, 2^40, on basis(0)", []string{"-e", fmt.Sprintf(walk, 40, "* basis(0)")}},
		{"walk, 2^40", []string{"-e", fmt.Sprintf(walk, 40, "")}},
		{"walk, 2^100", []string{"-e", fmt.Sprintf(walk, 100, "")}},
		{"walk, 2^30, on basis(0), ionq-native", []string{"-e", fmt.Sprintf(walk, 30, "* basis(0)"), "--target", "ionq-native"}},
		{"walk, 2^40, on basis(0), ibm_brussels", []string{"-e", fmt.Sprintf(walk, 40, "* basis(0)"), "--device", "ibm_brussels"}},
		{"stencil, 2^64, ibm_miami", []string{"-e", stencil, "--device", "ibm_miami"}},
	}
	paths, err := filepath.Glob(filepath.Join("cases", "*.circ"))
	if err != nil {
		return err
	}
	for _, path := range paths {
		rows = append(rows, row{strings.TrimSuffix(filepath.Base(path), ".circ"), []string{path}})
	}
	heading("Seconds to verify", "spec", "engine", "coverage", "seconds")
	for _, r := range rows {
		start := time.Now()
		output, err := exec.CommandContext(ctx, b.compiler, append([]string{"verify", "--json"}, r.spec...)...).Output()
		seconds := time.Since(start).Seconds()
		var verdict struct{ Engine, Coverage string }
		if err == nil {
			err = json.Unmarshal(output, &verdict)
		}
		if err != nil {
			return fmt.Errorf("%s: %w\n%s", r.name, err, output)
		}
		fmt.Printf("| %s | %s | %s | %.2f |\n", r.name, verdict.Engine, verdict.Coverage, seconds)
	}
	return nil
}

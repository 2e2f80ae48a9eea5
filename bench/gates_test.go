package main

import (
	"encoding/json"
	"flag"
	"math"
	"os"
	"testing"

	"example.com/circ2qasm/compiler"
)

var update = flag.Bool("update", false, "record the present costs in costs.json")

// TestCostsDoNotRise holds each case to its recorded two-qubit gates per success.
func TestCostsDoNotRise(t *testing.T) {
	const path, resolution = "costs.json", 0.01
	recorded := map[string]float64{}
	text, err := os.ReadFile(path)
	if err == nil {
		err = json.Unmarshal(text, &recorded)
	}
	if err != nil {
		t.Fatal(err)
	}
	all, err := problems()
	if err != nil {
		t.Fatal(err)
	}
	routed, err := onDevice(device)
	if err != nil {
		t.Fatal(err)
	}
	check := func(name string, p problem, opts compiler.Options) {
		t.Run(name, func(t *testing.T) {
			m, cost, err := p.cost(t.Context(), opts)
			if err != nil {
				t.Fatal(err)
			}
			if m.Alpha+m.ErrorBound < p.Norm*(1-1e-12) {
				t.Fatalf("alpha is %g, which cannot hold an operator of norm %g", m.Alpha, p.Norm)
			}
			if opts.Device != nil && cost > p.Routed {
				t.Errorf("the cost is %.2f, and Qiskit's %.2f", cost, p.Routed)
			}
			switch before := recorded[name]; {
			case *update:
				recorded[name] = math.Round(cost*100) / 100
			case cost > before+resolution:
				t.Errorf("the cost rose from %.2f to %.2f; if that is meant, run go test ./bench -update", before, cost)
			case cost < before-resolution:
				t.Logf("the cost fell from %.2f to %.2f; keep the gain with go test ./bench -update", before, cost)
			}
		})
	}
	for _, p := range all {
		if check(p.Name, p, compiler.Options{}); p.Routed > 0 {
			check(p.Name+" on "+device, p, routed)
		}
	}
	if *update {
		if text, err = json.MarshalIndent(recorded, "", "  "); err == nil {
			err = os.WriteFile(path, append(text, '\n'), 0o666)
		}
		if err != nil {
			t.Fatal(err)
		}
	}
}

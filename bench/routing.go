package main

import (
	"context"
	"encoding/json"
	"fmt"
	"math"
	"os"
	"path/filepath"

	"example.com/circ2qasm/compiler"
)

// device is the snapshot that both sides route for.
const device = "ibm_kingston"

func onDevice(name string) (opts compiler.Options, err error) {
	file, err := compiler.DeviceFile(name)
	if err == nil {
		opts.Device, err = compiler.ReadDevice(file)
	}
	return opts, err
}

func (b bench) routed(ctx context.Context) error {
	all, err := problems()
	if err != nil {
		return err
	}
	opts, err := onDevice(device)
	if err != nil {
		return err
	}
	heading("Two-qubit gates per success on "+device, "case", "qubits", "cz", "per success", "expert", "ours / expert", "compile, ms")
	var logs, cases float64
	for _, p := range all {
		if p.Routed == 0 {
			continue
		}
		m, cost, err := p.cost(ctx, opts)
		if err != nil {
			return err
		}
		used, err := b.compile(ctx, p.path(), "--device", device)
		if err != nil {
			return err
		}
		fmt.Printf("| %s | %d | %d | %.1f | %.1f | %.2f | %.0f |\n", p.Name, m.Qubits, m.Counts.TwoQubit, cost, p.Routed, cost/p.Routed, 1e3*used.seconds)
		logs, cases = logs+math.Log(cost/p.Routed), cases+1
	}
	fmt.Printf("\nGeometric mean: %.3g of the expert.\n", math.Exp(logs/cases))
	return nil
}

// overhead sets each case's cost on each built-in device against its cost where all pairs are coupled.
func (bench) overhead(ctx context.Context) error {
	all, err := problems()
	if err != nil {
		return err
	}
	heading("Gates per success on a device, over those without one", append([]string{"case"}, compiler.Devices()...)...)
	logs := make([]float64, len(compiler.Devices()))
	for _, p := range all {
		_, free, err := p.cost(ctx, compiler.Options{})
		if err != nil {
			return err
		}
		fmt.Printf("| %s |", p.Name)
		for i, name := range compiler.Devices() {
			opts, err := onDevice(name)
			if err != nil {
				return err
			}
			_, cost, err := p.cost(ctx, opts)
			if err != nil {
				return err
			}
			fmt.Printf(" %.2f |", cost/free)
			logs[i] += math.Log(cost / free)
		}
		fmt.Println()
	}
	fmt.Print("| geometric mean |")
	for _, sum := range logs {
		fmt.Printf(" %.2f |", math.Exp(sum/float64(len(all))))
	}
	fmt.Println()
	return nil
}

// routing times our whole compilation for the device against Qiskit's routing of our portable program.
func (b bench) routing(ctx context.Context) error {
	snapshot, err := compiler.DeviceFile(device)
	if err != nil {
		return err
	}
	deviceFile, manifest := filepath.Join(b.scratch, "device.json"), filepath.Join(b.scratch, "manifest.json")
	if err := os.WriteFile(deviceFile, []byte(snapshot.Text), 0o600); err != nil {
		return err
	}
	heading("Routing a dense row on "+device, "entries", "gates before", "ours, s", "peak memory, MB", "our cz", "Qiskit, s", "Qiskit's cz")
	for _, bits := range []int{14, 17, 20} {
		row, _, err := b.compileRow(ctx, "dense", bits)
		if err != nil {
			return err
		}
		var seconds float64
		var theirs int
		printed, err := b.runPython(ctx, "route", b.output(), deviceFile)
		if err == nil {
			_, err = fmt.Sscan(printed, &seconds, &theirs)
		}
		if err != nil {
			return err
		}
		spec := []string{"-e", fmt.Sprintf("circulant(row=load(%q))", row), "--manifest", manifest}
		before, _, err := b.countsOf(ctx, manifest, spec)
		if err != nil {
			return err
		}
		after, used, err := b.countsOf(ctx, manifest, append(spec, "--device", device))
		if err != nil {
			return err
		}
		fmt.Printf("| 2^%d | %d | %.2f | %.0f | %d | %.2f | %d |\n", bits, before.Counts.Gates(), used.seconds, used.megabytes, after.Counts.TwoQubit, seconds, theirs)
	}
	return nil
}

// countsOf compiles with arguments that save the manifest, and reads that back.
func (b bench) countsOf(ctx context.Context, manifest string, args []string) (m compiler.Manifest, used usage, err error) {
	if used, err = b.compile(ctx, args...); err != nil {
		return m, used, err
	}
	text, err := os.ReadFile(manifest)
	if err == nil {
		err = json.Unmarshal(text, &m)
	}
	return m, used, err
}

package main

import (
	"context"
	_ "embed"
	"encoding/json"
	"fmt"
	"math"
	"path/filepath"

	"example.com/circ2qasm/compiler"
)

//go:embed rivals.json
var rivalsJSON []byte

// problem is a spec in cases/, with what three rivals built on Qiskit spend on it, in two-qubit gates per success.
type problem struct {
	Name string  `json:"case"`
	Norm float64 `json:"norm"` // of the operator, by SciPy

	Paper  float64 `json:"paper"`
	Stock  float64 `json:"stock"`
	Expert float64 `json:"expert"`
	Routed float64 `json:"routed"` // the expert's, on the device; 0 where it was not measured
}

func problems() ([]problem, error) {
	var recorded struct{ Cases []problem }
	err := json.Unmarshal(rivalsJSON, &recorded)
	return recorded.Cases, err
}

func (p problem) path() string { return filepath.Join("cases", p.Name+".circ") }

// cost compiles the problem, and returns its manifest and its two-qubit gates per success.
func (p problem) cost(ctx context.Context, opts compiler.Options) (*compiler.Manifest, float64, error) {
	spec, err := compiler.ReadSpec(p.path())
	if err != nil {
		return nil, 0, err
	}
	program, err := compiler.Compile(ctx, spec, opts)
	if err != nil {
		return nil, 0, err
	}
	m := &program.Manifest
	ratio := m.Alpha / p.Norm
	return m, float64(m.Counts.TwoQubit) * ratio * ratio, program.Close()
}

func (b bench) gates(ctx context.Context) error {
	all, err := problems()
	if err != nil {
		return err
	}
	heading("Two-qubit gates per success", "case", "qubits", "two-qubit", "per success", "paper", "stock", "expert", "ours / expert", "compile, ms")
	var logs [3]float64
	var worst float64
	for _, p := range all {
		m, cost, err := p.cost(ctx, compiler.Options{})
		if err != nil {
			return err
		}
		used, err := b.compile(ctx, p.path())
		if err != nil {
			return err
		}
		fmt.Printf("| %s | %d | %d | %.1f | %.1f | %.1f | %.1f | %.2f | %.0f |\n",
			p.Name, m.Qubits, m.Counts.TwoQubit, cost, p.Paper, p.Stock, p.Expert, cost/p.Expert, 1e3*used.seconds)
		for i, rival := range []float64{p.Paper, p.Stock, p.Expert} {
			logs[i] += math.Log(cost/rival) / float64(len(all))
		}
		worst = max(worst, cost/p.Expert)
	}
	fmt.Printf("\nGeometric mean: %.3g of the paper, %.3g of stock, %.3g of the expert. Worst case: %.3g of the expert.\n",
		math.Exp(logs[0]), math.Exp(logs[1]), math.Exp(logs[2]), worst)
	return nil
}

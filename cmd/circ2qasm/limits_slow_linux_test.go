//go:build limits

package main

import (
	"strings"
	"testing"
)

// These are refused only after some work, or on reaching the limit itself.
func TestWorkPastALimit(t *testing.T) {
	const oracle = `emit circuit("u.qasm")`
	fullTable := npyHeader("(16777216,)")
	expectRefusals(t, []excess{
		{name: "degree", spec: `emit evolve(circulant(size=8, diagonals={1: 1, -1: 1}), time=2e5, method="qsp")`, words: "limit of 100000"},
		{name: "entries behind a filter", spec: "emit [j for j in 0..10^8 if j > 0]", words: tooLarge},
		{name: "entries of a triangle", spec: "emit [j for k in 0..10^4 for j in 0..k]", words: tooLarge},
		{name: "entries of a map", spec: "emit {j: 1 for j in 0..10^8 if j > 0}", words: tooLarge},
		{name: "lists that double", spec: "let a0 = [1]\n" + levels(60, "let aNEW = [aOLD, aOLD]") + "emit a60", words: tooLarge},
		{name: "operators", spec: "emit [identity(2) for j in 0..10^7 if j > 0]", words: tooLong},
		{name: "long integers", spec: "emit [3^40000 + j for j in 0..10^7 if j > 0]", words: tooLong},
		{name: "rows that cannot be packed", spec: "emit [[1, 2^60] for j in 0..2^23-1]", words: "limit of 10^8 entries"},
		{name: "entries of a file", spec: `emit matrix(load("a.csv"))`, file: "a.csv", text: strings.Repeat("1\n", 1<<24+1), words: tooLarge},
		{
			name: "all the tables", spec: levels(16, `let aNEW = load("a.npy")`) + "emit identity(2)", words: "together past the limit of 10^8 entries",
			file: "a.npy", text: fullTable, length: int64(len(fullTable)) + 8<<24,
		},
		{name: "scattered diagonals", spec: "emit circulant(size=2^40, diagonals={3 * j: 1 for j in 0..2^24-1})", words: "limit of 10^8 entries"},
		{name: "counts", spec: "emit ones(size=2^60)", args: []string{"run", "job.circ", "--shots", "1e9"}, words: tooLarge},
		{name: "entries of a row", spec: `emit load("a.csv")`, file: "a.csv", text: strings.Repeat("1,", 1<<24) + "1", words: tooLarge},
		{name: "a long angle", spec: oracle, file: "u.qasm", text: qasmStart + "rz(" + strings.Repeat("1+", 1<<22) + "1) q[0];", words: "limit of 2^19 tokens"},
		{
			name: "controls", spec: oracle, file: "u.qasm", words: tooMany,
			text: qasmStart + "qubit[3] r;\nfor int i in [1:49000000] { negctrl(3) @ h r[0], r[1], r[2], q[0]; }",
		},
		{
			name: "empty gates that double", spec: oracle, file: "u.qasm", words: "steps that yield no gates",
			text: qasmStart + "gate g0 a { }\n" + levels(100, "gate gNEW a { gOLD a; gOLD a; }") + "g100 q[0];",
		},
		{
			name: "a power of a gate", spec: oracle, file: "u.qasm", words: tooMany,
			text: qasmStart + "qubit r;\ngate g a, b { h a; cx a, b; }\npow(1000000000000) @ g q[0], r;",
		},
		{
			name: "simulator memory", file: "u.qasm", words: "--max-memory",
			text: qasmStart + "qubit[40] r;\nfor int k in [0:39] { ry(1) r; for int i in [0:39] { cz r[i], r[(7 * i + 2 * k + 1) % 40]; } }",
			args: []string{"run", "u.qasm", "--shots", "1", "--max-memory", "256MB"},
		},
	})
}

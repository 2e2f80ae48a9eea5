package main

import (
	"encoding/binary"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"runtime/debug"
	"slices"
	"strconv"
	"strings"
	"testing"
)

// memoryCap holds a process to 4 GB of address space. The C library would take 72 MB of that for each thread.
const memoryCap = "export MALLOC_ARENA_MAX=1 GOMAXPROCS=2 && ulimit -v 4194304"

// under starts the command from a shell that has first set a limit.
func under(limit string, cmd *exec.Cmd) *exec.Cmd {
	cmd.Path, cmd.Args = must(exec.LookPath("sh")), append([]string{"sh", "-c", limit + ` && exec "$@"`, "sh"}, cmd.Args...)
	return cmd
}

// expectRefusal runs the command, and wants status 2 with the words on standard error.
// The Go runtime also ends with 2 when it crashes, which only its text tells apart.
func expectRefusal(t *testing.T, cmd *exec.Cmd, words string) {
	t.Helper()
	var stderr strings.Builder
	cmd.Stderr = &stderr
	err := cmd.Run()
	said := stderr.String()
	crashed := strings.Contains(said, "goroutine ") || strings.Contains(said, "internal error")
	if cmd.ProcessState.ExitCode() != int(statusRefused) || crashed || !strings.Contains(said, words) {
		t.Errorf("got %v and %.600q, want a refusal that says %q", err, said, words)
	}
}

// excess is a job past a limit.
type excess struct {
	name, spec, words string
	file, text        string // an input beside the spec
	length            int64  // if not 0, a hole stretches that input to so many bytes
	args              []string
}

func expectRefusals(t *testing.T, excesses []excess) {
	t.Helper()
	if raceDetector() {
		t.Skip("the race detector needs more address space than the cap")
	}
	for _, e := range excesses {
		t.Run(e.name, func(t *testing.T) {
			folder := t.TempDir()
			writeFile(t, folder, "job.circ", e.spec)
			if e.file != "" {
				writeFile(t, folder, e.file, e.text)
			}
			if e.length > 0 {
				if err := os.Truncate(filepath.Join(folder, e.file), e.length); err != nil {
					t.Fatal(err)
				}
			}
			if e.args == nil {
				e.args = []string{"compile", "job.circ", "-o", "out.qasm"}
			}
			before := namesIn(folder)
			expectRefusal(t, under(memoryCap, command(t, folder, e.args...)), e.words)
			if after := namesIn(folder); !slices.Equal(before, after) {
				t.Errorf("the folder held %q, and now %q", before, after)
			}
		})
	}
}

func raceDetector() bool {
	build, ok := debug.ReadBuildInfo()
	return ok && slices.Contains(build.Settings, debug.BuildSetting{Key: "-race", Value: "true"})
}

func writeFile(t *testing.T, folder, name, text string) {
	t.Helper()
	if err := os.WriteFile(filepath.Join(folder, name), []byte(text), 0o600); err != nil {
		t.Fatal(err)
	}
}

func namesIn(folder string) (names []string) {
	for _, entry := range must(os.ReadDir(folder)) {
		names = append(names, entry.Name())
	}
	return names
}

// levels writes a line for each level from 1, with the level for NEW and the one below for OLD.
func levels(count int, line string) string {
	var text strings.Builder
	for i := range count {
		fmt.Fprintln(&text, strings.NewReplacer("NEW", strconv.Itoa(i+1), "OLD", strconv.Itoa(i)).Replace(line))
	}
	return text.String()
}

func nested(opening, middle, closing string) string {
	const depth = 20_000
	return strings.Repeat(opening, depth) + middle + strings.Repeat(closing, depth)
}

func npyHeader(shape string) string {
	header := "{'descr': '<f8', 'fortran_order': False, 'shape': " + shape + ", }\n"
	return string(binary.LittleEndian.AppendUint16([]byte("\x93NUMPY\x01\x00"), uint16(len(header)))) + header
}

const (
	tooDeep     = "limit of 200"
	tooManyBits = "limit of 2^16 (65536) bits"
	tooLong     = "limit of 10^9 steps"
	tooLarge    = "limit of 2^24"
	tooMany     = "limit of 50000000"
	qasmStart   = "OPENQASM 3.0;\ninclude \"stdgates.inc\";\nqubit[1] q;\n"
)

func TestSpecPastALimit(t *testing.T) {
	const small = "circulant(row=[2, 1, 0, 1])"
	expectRefusals(t, []excess{
		{name: "text", file: "job.circ", length: 65 << 20, words: "limit of 64 MB"},
		{name: "device", spec: "emit identity(2)", file: "d.json", length: 17 << 20, args: []string{"compile", "job.circ", "--device", "d.json"}, words: "limit of 16 MB"},
		{name: "tokens", spec: "emit [" + strings.Repeat("[1],", 1<<22) + "]", words: "limit of 2^23 tokens"},
		{name: "brackets", spec: "emit " + nested("(", "1", ")"), words: tooDeep},
		{name: "lists", spec: "emit " + nested("[", "1", "]"), words: tooDeep},
		{name: "calls", spec: "emit " + nested("adjoint(", small, ")"), words: tooDeep},
		{name: "signs", spec: "emit " + nested("-", "1", ""), words: tooDeep},
		{name: "conditions", spec: "emit " + nested("1 if true else ", "1", ""), words: tooDeep},
		{name: "clauses", spec: "emit [1 " + nested("for j in 0..0 ", "", "") + "]", words: tooDeep},
		{name: "lists through lets", spec: "let a0 = 1\n" + levels(300, "let aNEW = [aOLD]") + "emit a300", words: tooDeep},
		{name: "operators through lets", spec: "let a0 = " + small + "\n" + levels(300, "let aNEW = aOLD * a0 + a0") + "emit a300", words: tooDeep},
		{name: "tall tower", spec: "emit " + nested("2^", "2", ""), words: tooDeep},
		{name: "tower", spec: "emit 9^9^9^9 * " + small, words: tooManyBits},
		{name: "squares", spec: "let a0 = 3\n" + levels(60, "let aNEW = aOLD * aOLD") + "emit a60", words: tooManyBits},
		{name: "digits", spec: "emit " + strings.Repeat("9", 1<<20), words: tooManyBits},
		{name: "long range", spec: "emit [j for j in 0..10^30]", words: tooLarge},
		{name: "square table", spec: "emit [[j + k for j in 0..99999] for k in 0..99999]", words: tooLong},
		{name: "long sums", spec: "emit [sum([j for j in 0..9999]) for k in 0..999999]", words: tooLong},
		{name: "long filter", spec: "emit [j for j in 0..10^12 if j < 0]", words: tooLong},
		{name: "filtered square", spec: "emit [1 for j in 0..10^5 for k in 0..10^5 if j == k]", words: tooLong},
		{name: "choices in a square", spec: "emit [sum([1 if j == k else 0 for j in 0..10^5]) for k in 0..10^5]", words: tooLong},
		{name: "triangle", spec: "emit [sum([j for j in 0..k]) for k in 0..10^6]", words: tooLong},
		{name: "filtered triangle", spec: "emit [1 for k in 0..10^6 for j in 0..k if j < 0]", words: tooLong},
		{name: "axis", spec: "emit identity(2^1000 + 1)", words: "limit of 2^1000"},
		{name: "large alpha", spec: "emit 1e301 * " + small, words: "limit of 1e+300"},
		{name: "small alpha", spec: "emit 1e-305 * " + small, words: "1e-300"},
		{name: "alpha of a power", spec: "emit " + small + "^(10^30)", words: "limit of 1e+300"},
		{name: "gates", spec: "emit evolve(" + small + ", time=1e6)", args: []string{"compile", "job.circ", "--paper", "-o", "out.qasm"}, words: tooMany},
		{
			name:  "an operator times its adjoint, again and again",
			spec:  "let a0 = evolve(circulant(row=[0,1]), time=1)\n" + levels(60, "let aNEW = aOLD * adjoint(aOLD)") + "emit a60",
			words: tooMany,
		},
		{
			name:  "the same with a band on a huge ring",
			spec:  "let a0 = circulant(size=2^40, diagonals={0: 0.5, 1: 0.5})\n" + levels(60, "let aNEW = aOLD * adjoint(aOLD)") + "emit a60",
			words: "more than 1048576 qubits",
		},
	})
}

func TestDataPastALimit(t *testing.T) {
	excesses := []excess{
		{name: "size", file: "a.csv", length: 1<<30 + 1, words: "limit of 1 GB"},
		{name: "npy header", file: "a.npy", text: npyHeader("(1000000000000,)"), words: tooLarge},
		{name: "npy header that overflows", file: "a.npy", text: npyHeader("(4294967296, 4294967296)"), words: tooLarge},
		{name: "Matrix Market header", file: "a.mtx", text: "%%MatrixMarket matrix array real general\n1000000 1000000\n1\n", words: tooLarge},
		{name: "sparse header", file: "a.mtx", text: "%%MatrixMarket matrix coordinate real general\n1000000 1000000 100000000000\n1 1 1\n", words: tooLarge},
		{name: "JSON nesting", file: "a.json", text: nested("[", "1", "]"), words: tooDeep},
	}
	for i, e := range excesses {
		excesses[i].spec = fmt.Sprintf("emit matrix(load(%q))", e.file)
	}
	expectRefusals(t, excesses)
}

func TestProgramPastALimit(t *testing.T) {
	doubling := levels(100, "gate gNEW a { gOLD a; gOLD a; }") + "g100 q[0];"
	var excesses []excess
	for _, e := range []excess{
		{name: "gates that double", text: "gate g0 a { h a; }\n" + doubling, words: tooMany},
		{name: "a gate that calls itself", text: "gate g a { g a; }\ng q[0];", words: `the gate "g" calls itself`},
		{name: "loop", text: "for int i in [0:1000000000000] { h q[0]; }", words: tooMany},
		{name: "brackets", text: "rz(" + nested("(", "1", ")") + ") q[0];", words: tooDeep},
		{name: "register", text: "qubit[1000000000000] r;", words: "limit of 1048576 qubits"},
	} {
		e.file, e.text, e.spec = "u.qasm", qasmStart+e.text, `emit circuit("u.qasm")`
		alone := e
		alone.name, alone.args = e.name+" in run", []string{"run", e.file, "--shots", "1"}
		excesses = append(excesses, e, alone)
	}
	expectRefusals(t, excesses)
}

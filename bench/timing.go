package main

import (
	"context"
	"fmt"
	"math"
	"os"
	"os/exec"
	"path/filepath"
	"strconv"
	"strings"
	"time"

	"example.com/circ2qasm/backend/qasm3"
	"example.com/circ2qasm/compiler"
)

// usage is what one process took.
type usage struct{ seconds, megabytes float64 }

// fastest runs work up to five times, while that takes under a few seconds, and returns its shortest time.
func fastest(work func() (seconds float64, err error)) (float64, error) {
	best, start := math.Inf(1), time.Now()
	for run := 0; run < 5 && time.Since(start) < 5*time.Second; run++ {
		seconds, err := work()
		if err != nil {
			return 0, err
		}
		best = min(best, seconds)
	}
	return best, nil
}

func (b bench) output() string { return filepath.Join(b.scratch, "out.qasm") }

func (b bench) compile(ctx context.Context, spec ...string) (usage, error) {
	return b.measure(ctx, append([]string{"compile", "-o", b.output()}, spec...)...)
}

// measure takes a whole process, from its start to the written file.
func (b bench) measure(ctx context.Context, args ...string) (used usage, err error) {
	used.seconds, err = fastest(func() (float64, error) {
		cmd := exec.CommandContext(ctx, b.compiler, args...)
		start := time.Now()
		if output, err := cmd.CombinedOutput(); err != nil {
			return 0, fmt.Errorf("%w\n%s", err, output)
		}
		used.megabytes = max(used.megabytes, peakMegabytes(cmd.ProcessState))
		return time.Since(start).Seconds(), nil
	})
	return used, err
}

func (b bench) runPython(ctx context.Context, args ...string) (string, error) {
	cmd := exec.CommandContext(ctx, b.python, append([]string{"qiskit_side.py"}, args...)...)
	cmd.Stderr = os.Stderr
	output, err := cmd.Output()
	return strings.TrimSpace(string(output)), err
}

func (b bench) timeQiskit(ctx context.Context, args ...string) (float64, error) {
	return fastest(func() (float64, error) {
		seconds, err := b.runPython(ctx, args...)
		if err != nil {
			return 0, err
		}
		return strconv.ParseFloat(seconds, 64)
	})
}

// compileRow draws a random row into a file, and compiles its circulant.
func (b bench) compileRow(ctx context.Context, kind string, bits int) (row string, used usage, err error) {
	row = filepath.Join(b.scratch, "row.npy")
	if _, err := b.runPython(ctx, "draw", kind, strconv.Itoa(bits), row); err != nil {
		return "", used, err
	}
	used, err = b.compile(ctx, "-e", fmt.Sprintf("circulant(row=load(%q))", row))
	return row, used, err
}

func (b bench) speed(ctx context.Context) error {
	heading("Seconds to compile a circulant", "row", "ours", "Qiskit, LCU", "ratio", "Qiskit, Fourier", "ratio")
	for _, c := range []struct {
		kind string
		bits int
	}{{"dense", 12}, {"complex", 11}} {
		row, ours, err := b.compileRow(ctx, c.kind, c.bits)
		if err != nil {
			return err
		}
		fmt.Printf("| %s, 2^%d | %.3f |", c.kind, c.bits, ours.seconds)
		for _, method := range []string{"lcu", "fourier"} {
			theirs, err := b.timeQiskit(ctx, method, row)
			if err != nil {
				return err
			}
			fmt.Printf(" %.2f | %.1f |", theirs, theirs/ours.seconds)
		}
		fmt.Println()
	}
	return nil
}

func (b bench) growth(ctx context.Context) error {
	heading("Time and memory for a dense row", "entries", "output, MB", "seconds", "seconds a MB", "peak memory, MB")
	for bits := 10; bits <= 20; bits += 2 {
		_, used, err := b.compileRow(ctx, "dense", bits)
		if err != nil {
			return err
		}
		written, err := os.Stat(b.output())
		if err != nil {
			return err
		}
		size := float64(written.Size()) / 1e6
		fmt.Printf("| 2^%d | %.2f | %.3f | %.3f | %.0f |\n", bits, size, used.seconds, used.seconds/size, used.megabytes)
	}
	return b.tenfold(ctx)
}

func (b bench) reader(ctx context.Context) error {
	const bits = 16
	if _, _, err := b.compileRow(ctx, "dense", bits); err != nil {
		return err
	}
	text, err := compiler.ReadFile(b.output())
	if err != nil {
		return err
	}
	var gates int
	ours, err := fastest(func() (float64, error) {
		start := time.Now()
		program, err := qasm3.Read(ctx, &text, compiler.DefaultMaxGates)
		if err == nil {
			gates = len(program.Gates)
		}
		return time.Since(start).Seconds(), err
	})
	if err != nil {
		return err
	}
	theirs, err := b.timeQiskit(ctx, "read", b.output())
	if err != nil {
		return err
	}
	heading("Seconds to read flat gates", "program", "gates", "ours", "Qiskit", "ratio")
	fmt.Printf("| dense, 2^%d | %d | %.3f | %.2f | %.1f |\n", bits, gates, ours, theirs, theirs/ours)
	return nil
}

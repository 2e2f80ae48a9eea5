package main

import (
	"context"
	"encoding/binary"
	"fmt"
	"math"
	"math/cmplx"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"slices"
	"strconv"
	"sync"
	"time"

	"example.com/circ2qasm/backend/qasm3"
	"example.com/circ2qasm/backend/sim"
	"example.com/circ2qasm/compiler"
	"example.com/circ2qasm/ir"
)

const (
	raceQubits     = 22
	largeQubits    = 26 // a vector of 1 GiB, far beyond any cache
	amplitudeBytes = 16
)

func (b bench) simulator(ctx context.Context) error {
	// Memory comes first, while this process is small.
	if err := b.simulatorMemory(ctx); err != nil {
		return err
	}
	row, _, err := b.compileRow(ctx, "dense", raceQubits/2)
	if err != nil {
		return err
	}
	heading("Seconds to simulate", "circuit", "qubits", "gates", "ours", "Aer", "ratio", "ours, full state", "difference")
	if err := b.race(ctx, "circulant, our default"); err != nil {
		return err
	}
	spec := fmt.Sprintf("circulant(row=load(%q))", row)
	if _, err := b.compile(ctx, "-e", spec, "--paper", "--max-qubits", strconv.Itoa(raceQubits)); err != nil {
		return err
	}
	if err := b.race(ctx, "circulant, our `--paper`"); err != nil {
		return err
	}
	for _, c := range [][3]string{
		{"circulant, Qiskit's gates", "draper", row},
		{"random layers", "layers", strconv.Itoa(raceQubits)},
		{"quantum volume", "volume", strconv.Itoa(raceQubits)},
	} {
		if _, err := b.runPython(ctx, c[1], c[2], b.output()); err != nil {
			return err
		}
		if err := b.race(ctx, c[0]); err != nil {
			return err
		}
	}
	return sweeps()
}

// race runs both simulators on the program last written, and compares their amplitudes.
func (b bench) race(ctx context.Context, name string) error {
	text, err := compiler.ReadFile(b.output())
	if err != nil {
		return err
	}
	program, err := qasm3.Read(ctx, &text, compiler.DefaultMaxGates)
	if err != nil {
		return err
	}
	ours, amplitudes, err := simulate(ctx, program)
	if err != nil {
		return err
	}
	full := &ir.Program{Qubits: program.Qubits}
	for q := range program.Qubits {
		full.Gates = append(full.Gates, ir.NewRotation(ir.RY, 0.3, q))
	}
	full.Gates = append(full.Gates, program.Gates...)
	fromFull, _, err := simulate(ctx, full)
	if err != nil {
		return err
	}
	theirs, wanted, err := b.simulateOnAer(ctx, len(amplitudes))
	if err != nil {
		return err
	}
	difference := 0.0
	for i, a := range amplitudes {
		difference = math.Hypot(difference, cmplx.Abs(a-wanted[i]))
	}
	fmt.Printf("| %s | %d | %d | %.2f | %.1f | %.1f | %.2f | %.0e |\n",
		name, program.Qubits, len(program.Gates), ours, theirs, theirs/ours, fromFull, difference)
	if !(difference < 1e-9) {
		return fmt.Errorf("the states of %q differ", name)
	}
	return nil
}

func simulate(ctx context.Context, program *ir.Program) (seconds float64, amplitudes []complex128, err error) {
	seconds, err = fastest(func() (float64, error) {
		start := time.Now()
		state, err := sim.Run(ctx, program, sim.Options{})
		if err == nil {
			amplitudes, err = state.Amplitudes()
		}
		return time.Since(start).Seconds(), err
	})
	return seconds, amplitudes, err
}

func (b bench) simulateOnAer(ctx context.Context, size int) (seconds float64, amplitudes []complex128, err error) {
	path := filepath.Join(b.scratch, "state")
	if seconds, err = b.timeQiskit(ctx, "aer", b.output(), path); err != nil {
		return 0, nil, err
	}
	raw, err := os.ReadFile(path)
	if err != nil {
		return 0, nil, err
	}
	amplitudes = make([]complex128, size)
	_, err = binary.Decode(raw, binary.LittleEndian, amplitudes)
	return seconds, amplitudes, err
}

func (b bench) simulatorMemory(ctx context.Context) error {
	if _, err := b.runPython(ctx, "layers", strconv.Itoa(largeQubits), b.output()); err != nil {
		return err
	}
	cmd := exec.CommandContext(ctx, b.compiler, "run", b.output(), "--shots", "10")
	if output, err := cmd.CombinedOutput(); err != nil {
		return fmt.Errorf("%w\n%s", err, output)
	}
	peak, state := peakMegabytes(cmd.ProcessState), float64(amplitudeBytes<<largeQubits)/1e6
	heading("Memory to run random layers", "qubits", "state, MB", "peak memory, MB", "ratio")
	fmt.Printf("| %d | %.0f | %.0f | %.2f |\n", largeQubits, state, peak, peak/state)
	return nil
}

// sweeps times one gate against the limit: all cores reading and writing the same vector in place, with no arithmetic.
func sweeps() error {
	vector := slices.Repeat([]complex128{1}, 1<<largeQubits)
	nanoseconds := func(work func()) (float64, error) {
		return fastest(func() (float64, error) {
			start := time.Now()
			work()
			return float64(time.Since(start)) / float64(len(vector)), nil
		})
	}
	heading("Nanoseconds an amplitude for one gate", "target", "sweep", "limit", "ratio")
	for _, target := range []int{0, 4, 12, largeQubits - 1} {
		limit, err := nanoseconds(func() {
			var group sync.WaitGroup
			for part := range slices.Chunk(vector, len(vector)/runtime.GOMAXPROCS(0)) {
				group.Go(func() { copy(part, part[min(4, len(part)):]) })
			}
			group.Wait()
		})
		if err != nil {
			return err
		}
		ours, err := nanoseconds(func() { sim.Sweep(vector, target, ir.RX.Row().Matrix(0.3), sim.Options{}) })
		if err != nil {
			return err
		}
		fmt.Printf("| %d | %.2f | %.2f | %.2f |\n", target, ours, limit, ours/limit)
	}
	return nil
}

package main

import (
	"bufio"
	"context"
	"errors"
	"fmt"
	"math/rand/v2"
	"os"
	"path/filepath"
)

// tenfold compiles jobs of a usual size and of ten times that, each from a text file of random numbers.
func (b bench) tenfold(ctx context.Context) error {
	heading("Time and memory at ten times the size", "job", "entries", "input, MB", "output, MB", "seconds", "peak memory, MB")
	for _, job := range []struct {
		name, spec string
		sizes      []int
	}{
		{"dense row of prime size", "circulant(row=load(%q))", []int{10_007, 100_003}},
		{"long file, only summed", "sum(load(%q)) * identity(2)", []int{1_000_000, 10_000_000}},
	} {
		for _, size := range job.sizes {
			path := filepath.Join(b.scratch, "row.csv")
			if err := drawColumn(path, size); err != nil {
				return err
			}
			used, err := b.compile(ctx, "-e", fmt.Sprintf(job.spec, path))
			if err != nil {
				return err
			}
			input, inputErr := os.Stat(path)
			output, outputErr := os.Stat(b.output())
			if err := errors.Join(inputErr, outputErr); err != nil {
				return err
			}
			fmt.Printf("| %s | %d | %.2f | %.2f | %.3f | %.0f |\n",
				job.name, size, float64(input.Size())/1e6, float64(output.Size())/1e6, used.seconds, used.megabytes)
		}
	}
	return nil
}

func drawColumn(path string, count int) error {
	file, err := os.Create(path)
	if err != nil {
		return err
	}
	text, random := bufio.NewWriter(file), rand.New(rand.NewPCG(1, 1))
	for range count {
		fmt.Fprintln(text, 0.1+0.9*random.Float64())
	}
	return errors.Join(text.Flush(), file.Close())
}

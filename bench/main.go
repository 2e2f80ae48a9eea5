// Command bench prints the tables of docs/performance.md, as Markdown. The script bench/run builds and starts it.
package main

import (
	"context"
	"flag"
	"fmt"
	"log"
	"runtime"
	"slices"
	"strings"
)

// bench is what the tables are measured with.
type bench struct {
	compiler, python, scratch string
}

func main() {
	log.SetFlags(0)
	var b bench
	flag.StringVar(&b.compiler, "compiler", "circ2qasm", "the `PROGRAM` to time")
	flag.StringVar(&b.python, "python", "python3", "a `PROGRAM` with Qiskit")
	flag.StringVar(&b.scratch, "scratch", ".", "a `FOLDER` for rows and programs")
	flag.Parse()

	// The tables with memory come first, while this process is small: a child's peak memory starts from its parent's.
	names := []string{"estimate", "growth", "routing", "simulator", "gates", "speed", "reader", "routed", "overhead", "verify"}
	tables := []func(context.Context) error{b.estimate, b.growth, b.routing, b.simulator, b.gates, b.speed, b.reader, b.routed, b.overhead, b.verify}
	for _, name := range flag.Args() {
		if !slices.Contains(names, name) {
			log.Fatalf("there is no table %q; the tables are: %s", name, strings.Join(names, " "))
		}
	}
	fmt.Printf("%s on %s/%s, %d cores\n", runtime.Version(), runtime.GOOS, runtime.GOARCH, runtime.NumCPU())
	for i, name := range names {
		if flag.NArg() == 0 || slices.Contains(flag.Args(), name) {
			if err := tables[i](context.Background()); err != nil {
				log.Fatalf("%s: %v", name, err)
			}
		}
	}
}

// heading starts a table whose columns, after the first, hold numbers.
func heading(title string, columns ...string) {
	fmt.Printf("\n%s\n\n| %s |\n|---|%s\n", title, strings.Join(columns, " | "), strings.Repeat("--:|", len(columns)-1))
}

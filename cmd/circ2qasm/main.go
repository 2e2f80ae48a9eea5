// Command circ2qasm compiles specs of structured matrices to OpenQASM 3, and checks and runs the result.
// It handles flags, files and the exit status; package compiler does the work.
package main

import (
	"errors"
	"fmt"
	"io"
	"os"
	"os/signal"
	"runtime"
	"slices"
	"syscall"
	"time"

	"github.com/spf13/cobra"

	"example.com/circ2qasm/compiler"
)

// status is an exit status. As an error, it ends a command that has already said why.
type status int

const (
	statusDone      status = 0
	statusFailed    status = 1 // a check failed
	statusRefused   status = 2 // bad input, or past a limit
	statusUndecided status = 3
	statusSignal    status = 128 // plus the signal's number, as shells report it
)

func (s status) Error() string { return fmt.Sprint("exit status ", int(s)) }

func main() {
	paceCollector()
	out := newOutputs()
	go abandonOnSignal(catchSignals(), out)
	os.Exit(int(guard(os.Stderr, func() error {
		defer out.bar.finish()
		defer out.abandon()
		return newRoot(out).Execute()
	})))
}

// catchSignals must return before the command starts, or an early signal would kill it with a file staged.
func catchSignals() <-chan os.Signal {
	signal.Ignore(syscall.SIGPIPE) // the write fails instead, and the command cleans up
	caught := make(chan os.Signal, 1)
	for _, fatal := range []os.Signal{os.Interrupt, syscall.SIGTERM, syscall.SIGHUP} {
		if !signal.Ignored(fatal) {
			signal.Notify(caught, fatal)
		}
	}
	return caught
}

// abandonOnSignal makes Ctrl-C end the process at once, wherever it is, with no temporary file left.
func abandonOnSignal(caught <-chan os.Signal, out *outputs) {
	number, _ := (<-caught).(syscall.Signal)
	exit := func() { os.Exit(int(statusSignal) + int(number)) }
	out.mutex.Lock() // for good, so that the command can neither write on nor end with another status
	out.removeStaged()
	time.AfterFunc(erasePatience, exit)
	out.bar.finish()
	exit()
}

// guard turns whatever way a command ends into a message and an exit status.
func guard(stderr io.Writer, command func() error) (exit status) {
	defer func() {
		if cause := recover(); cause != nil {
			fmt.Fprintf(stderr, "circ2qasm: internal error: %v\n  hint: this is a bug in circ2qasm %s; please report it with the input\n", cause, compiler.Version)
			exit = statusRefused
		}
	}()
	err := command()
	if err == nil || errors.As(err, &exit) {
		return exit
	}
	if errors.Is(err, syscall.EPIPE) {
		return statusSignal + status(syscall.SIGPIPE)
	}
	if fault, ok := errors.AsType[*compiler.Error](err); ok && fault.Pos.Source != nil {
		fmt.Fprintln(stderr, err)
	} else {
		fmt.Fprintln(stderr, "circ2qasm:", err)
	}
	return statusRefused
}

// refuse returns a diagnostic about the command line.
func refuse(format string, args ...any) *compiler.Error {
	return &compiler.Error{Message: fmt.Sprintf(format, args...)}
}

// warn prints warnings, under the point of a sweep if they belong to one.
func warn(cmd *cobra.Command, point compiler.Point, warnings []string) {
	for _, warning := range warnings {
		if point != nil {
			warning = point.String() + ": " + warning
		}
		fmt.Fprintln(cmd.ErrOrStderr(), "warning:", warning)
	}
}

// warnOfEnding tells a user who names a file for one format that it gets another.
func warnOfEnding(cmd *cobra.Command, path, format string) {
	known := []string{".csv", ".html", ".jpg", ".json", ".npy", ".npz", ".pdf", ".png", ".svg", ".tsv"}
	if end := ending(path); slices.Contains(known, end) && end != "."+format {
		warn(cmd, nil, []string{fmt.Sprintf("%s is written in the format %s, whatever its name ends in", path, format)})
	}
}

// mostThreads keeps a careless --threads from exhausting the system.
const mostThreads = 1024

func newRoot(out *outputs) *cobra.Command {
	root := &cobra.Command{
		Use:   "circ2qasm",
		Short: "Compile circulant, Toeplitz and Hankel matrices to OpenQASM 3",
		Long: `circ2qasm compiles a spec of a circulant, Toeplitz or Hankel matrix, or of a state, to OpenQASM 3.

Exit status: 0 done; 1 a check failed; 2 bad input, or past a limit; 3 verify could not decide.`,
		Example: `  circ2qasm compile -e 'circulant(size=16, diagonals={0: 2, 1: -1, -1: -1})' -o ring.qasm
  circ2qasm verify ring.circ ring.qasm
  circ2qasm run -e 'toeplitz(column=[1, 3, 6], row=[1, -1, -2]) * [1, 2, 2]'
  circ2qasm estimate ring.circ --set n=2^100`,
		Version:       compiler.Version,
		SilenceErrors: true,
		SilenceUsage:  true,
	}
	root.SetOut(afterBar{out.bar, os.Stdout})
	root.SetErr(afterBar{out.bar, os.Stderr})
	shared := &settings{options: compiler.Options{Watcher: out.bar}}
	root.PersistentFlags().Var(positive[int]{&shared.options.Threads, nil}, "threads", "use at most `N` threads (default all cores)")
	root.PersistentPreRunE = func(*cobra.Command, []string) error {
		if shared.options.Threads > 0 {
			shared.options.Threads = min(shared.options.Threads, mostThreads)
			runtime.GOMAXPROCS(shared.options.Threads)
		}
		return shared.options.Check()
	}
	root.SetFlagErrorFunc(explainFlagError)
	root.AddCommand(
		newCompile(shared, out),
		newVerify(shared),
		newRun(shared, out),
		newEstimate(shared, out),
		newDecode(shared, out),
		newExamples(out),
	)
	root.SetVersionTemplate("circ2qasm {{.Version}}\n")
	for _, cmd := range root.Commands() {
		cmd.Version = root.Version
		completeFlags(cmd)
	}
	refuseUnknownCommands(root)
	return root
}

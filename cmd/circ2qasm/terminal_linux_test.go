package main

import (
	"bytes"
	"context"
	"fmt"
	"io"
	"os"
	"os/exec"
	"os/signal"
	"path/filepath"
	"regexp"
	"strings"
	"syscall"
	"testing"
	"time"

	"golang.org/x/sys/unix"
)

const (
	ring    = "circulant(row=[2, 1, 0, 1]) * basis(0)"
	columns = 72
	// patience only turns a hang into a failure.
	patience = 5 * time.Minute
)

// session is the command on a pseudo-terminal of its own.
type session struct {
	*testing.T
	cmd      *exec.Cmd
	keyboard *os.File
	output   []byte
}

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func command(t *testing.T, folder string, args ...string) *exec.Cmd {
	t.Helper()
	ctx, cancel := context.WithTimeout(t.Context(), patience)
	t.Cleanup(cancel)
	cmd := exec.CommandContext(ctx, "circ2qasm", args...)
	cmd.Dir = folder
	return cmd
}

func onTerminal(t *testing.T, folder string, args ...string) *session {
	t.Helper()
	s := &session{T: t, cmd: command(t, folder, args...), keyboard: must(os.OpenFile("/dev/ptmx", os.O_RDWR|unix.O_NOCTTY, 0))}
	t.Cleanup(func() { _ = s.keyboard.Close() })
	fd := int(s.keyboard.Fd())
	s.check(unix.IoctlSetPointerInt(fd, unix.TIOCSPTLCK, 0))
	s.check(unix.IoctlSetWinsize(fd, unix.TIOCSWINSZ, &unix.Winsize{Row: 24, Col: columns}))
	screen := must(os.OpenFile(fmt.Sprint("/dev/pts/", must(unix.IoctlGetUint32(fd, unix.TIOCGPTN))), os.O_RDWR|unix.O_NOCTTY, 0))
	s.cmd.Stdin, s.cmd.Stdout, s.cmd.Stderr = screen, screen, screen
	s.cmd.SysProcAttr = &syscall.SysProcAttr{Setsid: true, Setctty: true}
	if signal.Ignored(os.Interrupt) { // as in a shell's background job; a child inherits that, but not a handler
		signal.Notify(make(chan os.Signal, 1), os.Interrupt)
	}
	s.check(s.cmd.Start())
	s.check(screen.Close())
	return s
}

func (s *session) check(err error) {
	s.Helper()
	if err != nil {
		s.Fatalf("%v, after %q", err, s.output)
	}
}

func (s *session) await(pattern string) {
	s.Helper()
	for wanted, buffer := regexp.MustCompile(pattern), make([]byte, 1024); !wanted.Match(s.output); {
		n, err := s.keyboard.Read(buffer)
		s.check(err)
		s.output = append(s.output, buffer[:n]...)
	}
}

// end checks the exit status, and returns what is left on the screen.
func (s *session) end(want int) string {
	s.Helper()
	rest, _ := io.ReadAll(s.keyboard) // a closed terminal gives an error, not EOF
	s.output = append(s.output, rest...)
	if err := s.cmd.Wait(); s.cmd.ProcessState.ExitCode() != want {
		s.Fatalf("ended with %v, want status %d, after %q", err, want, s.output)
	}
	var lines []string
	for line := range strings.SplitSeq(string(s.output), "\n") {
		var shown string
		for over := range strings.SplitSeq(line, "\r") {
			shown = over + shown[min(len(over), len(shown)):]
		}
		lines = append(lines, strings.TrimRight(shown, " "))
	}
	return strings.Join(lines, "\n")
}

// stalled returns a compile that stages its program, and then waits until the pipe for its manifest is read.
func stalled(t *testing.T) (folder string, args []string) {
	t.Helper()
	t.Parallel()
	folder = t.TempDir()
	if err := unix.Mkfifo(filepath.Join(folder, "pipe"), 0o600); err != nil {
		t.Fatal(err)
	}
	return folder, []string{"compile", "-e", ring, "-o", "ring.qasm", "--manifest", "pipe"}
}

func TestBarGivesWayToTheSummary(t *testing.T) {
	folder, args := stalled(t)
	s := onTerminal(t, folder, args...)
	s.await(`compiling +\[[ =]+\] +[1-9]\d*s`)
	must(os.ReadFile(filepath.Join(folder, "pipe")))
	if screen := s.end(0); !strings.HasPrefix(screen, "built ") || strings.ContainsAny(screen, "[]") {
		t.Errorf("the screen shows\n%s", screen)
	}
	if bytes.Contains(s.output, []byte(" 0s")) {
		t.Errorf("the bar came in the first second: %q", s.output)
	}
}

func TestNoBarOffATerminal(t *testing.T) {
	folder, args := stalled(t)
	var stderr strings.Builder
	cmd := command(t, folder, args...)
	cmd.Stderr = &stderr
	time.AfterFunc(2*barDelay, func() { _, _ = os.ReadFile(filepath.Join(folder, "pipe")) })
	if err := cmd.Run(); err != nil || !strings.HasPrefix(stderr.String(), "built ") {
		t.Errorf("got %v and %q", err, stderr.String())
	}
}

func TestSignalLeavesTheOldFile(t *testing.T) {
	folder, args := stalled(t)
	old := filepath.Join(folder, "ring.qasm")
	if err := os.WriteFile(old, []byte("old"), 0o600); err != nil {
		t.Fatal(err)
	}
	s := onTerminal(t, folder, args...)
	for len(must(os.ReadDir(folder))) < 3 { // until the new program is staged
		s.output = nil
		s.await(`\]`)
	}
	s.check(s.cmd.Process.Signal(os.Interrupt))
	s.end(130)
	if files, text := must(os.ReadDir(folder)), must(os.ReadFile(old)); len(files) != 2 || string(text) != "old" {
		t.Errorf("left %v, and the text %.20q", files, text)
	}
}

func TestCtrlCStopsABusySweep(t *testing.T) {
	t.Parallel()
	folder := t.TempDir()
	s := onTerminal(t, folder, "run", must(filepath.Abs("../../examples/disk.circ")), "--sweep", "w=0.1..0.6:20000", "--threads", "1", "--plot", "response.svg")
	s.await(`sweeping +\[[ =]+\] +\d+% +\d+s`)
	must(s.keyboard.WriteString("\x03"))
	if screen, files := s.end(130), must(os.ReadDir(folder)); strings.TrimPrefix(screen, "^C") != "" || len(files) > 0 {
		t.Errorf("left %q on the screen, and the files %v", screen, files)
	}
}

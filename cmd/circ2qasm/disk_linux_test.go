package main

import (
	"os"
	"path/filepath"
	"slices"
	"strings"
	"syscall"
	"testing"
)

const (
	earlier = "an earlier result\n"
	// longRow has a program of some tens of kilobytes.
	longRow = "circulant(row=[1 / (1 + j) for j in 0..1023])"
)

// folderWithResult holds one file, called kept, and fails the test unless that is all it holds at the end.
func folderWithResult(t *testing.T) string {
	t.Helper()
	folder := t.TempDir()
	writeFile(t, folder, "kept", earlier)
	t.Cleanup(func() {
		text, err := os.ReadFile(filepath.Join(folder, "kept"))
		if names := namesIn(folder); err != nil || string(text) != earlier || !slices.Equal(names, []string{"kept"}) {
			t.Errorf("the folder holds %q, and the earlier result is %.80q (%v)", names, text, err)
		}
	})
	return folder
}

// printers write a result to standard output.
var printers = [][]string{
	{"compile", "-e", longRow, "--manifest", "kept"},
	{"compile", "-e", ring, "-o", "kept", "--manifest", "-"},
	{"estimate", "-e", ring},
	{"estimate", "-e", ring, "--json"},
	{"run", "-e", ring},
	{"verify", "-e", ring},
	{"verify", "-e", ring, "--json"},
}

func TestFileSizeLimit(t *testing.T) {
	for _, args := range [][]string{
		{"compile", "-e", longRow, "-o", "kept"},
		{"compile", "-e", longRow, "-o", "new.qasm", "--manifest", "kept"},
		{"estimate", "-e", longRow, "--json", "-o", "kept"},
	} {
		t.Run(strings.Join(args, " "), func(t *testing.T) {
			expectRefusal(t, under("ulimit -f 1", command(t, folderWithResult(t), args...)), "file too large")
		})
	}
}

func TestFullDisk(t *testing.T) {
	full := must(os.OpenFile("/dev/full", os.O_WRONLY, 0))
	t.Cleanup(func() { _ = full.Close() })
	for _, args := range append(printers, []string{"compile", "-e", longRow, "-o", "/dev/full", "--manifest", "kept"}) {
		t.Run(strings.Join(args, " "), func(t *testing.T) {
			cmd := command(t, folderWithResult(t), args...)
			cmd.Stdout = full
			expectRefusal(t, cmd, "no space left on device")
		})
	}
}

func TestClosedPipe(t *testing.T) {
	reader, writer, err := os.Pipe()
	if err != nil {
		t.Fatal(err)
	}
	_ = reader.Close()
	t.Cleanup(func() { _ = writer.Close() })
	for _, args := range printers {
		t.Run(strings.Join(args, " "), func(t *testing.T) {
			var stderr strings.Builder
			cmd := command(t, folderWithResult(t), args...)
			cmd.Stdout, cmd.Stderr = writer, &stderr
			cmd.Env = append(os.Environ(), "GOMAXPROCS=1") // a quick command then writes before any other goroutine has run
			if err := cmd.Run(); cmd.ProcessState.ExitCode() != int(statusSignal)+int(syscall.SIGPIPE) || stderr.Len() > 0 {
				t.Errorf("got %v and %q, want the status of a closed pipe and silence", err, stderr.String())
			}
		})
	}
}

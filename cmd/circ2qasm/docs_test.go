package main

import (
	"bytes"
	"flag"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"
)

var update = flag.Bool("update", false, "renew the output that README.md and docs/ show, where it is out of date")

var (
	// A block in any other language, such as a synopsis marked text, is not run.
	fencedBlock = regexp.MustCompile("(?ms)^```(\\w*)\n(.*?)^```$")
	shellBlocks = []string{"", "sh", "bash", "shell", "console"}

	// A command goes on past a backslash at the end of a line. After a prompt, the lines up to the next are its output.
	bareCommand   = regexp.MustCompile(`(?m)^circ2qasm (?:.*\\\n)*.*\n`)
	promptCommand = regexp.MustCompile(`(?m)^\$ ((?:.*\\\n)*.*\n)((?:\n|[^$\n].*\n)*)`)

	showsFailure = regexp.MustCompile(`(?m)^(\S+:\d+:\d+: |circ2qasm: |FAILED|undecided)`)
	roundingDust = regexp.MustCompile(`[\d.]+e-(1[1-9]|[2-9]\d)|\b0\b`)
)

// TestDocs runs the commands on each page, in order, in a folder that holds the examples.
func TestDocs(t *testing.T) {
	pages, err := filepath.Glob("../../docs/*.md")
	if err != nil {
		t.Fatal(err)
	}
	for _, path := range append(pages, "../../README.md") {
		t.Run(filepath.Base(path), func(t *testing.T) {
			t.Parallel()
			text, err := os.ReadFile(path)
			if err != nil {
				t.Fatal(err)
			}
			p := &page{T: t, folder: t.TempDir()}
			if err := os.CopyFS(filepath.Join(p.folder, "examples"), os.DirFS("../../examples")); err != nil {
				t.Fatal(err)
			}
			if renewed := fencedBlock.ReplaceAllStringFunc(string(text), p.block); renewed != string(text) {
				if err := os.WriteFile(path, []byte(renewed), 0o666); err != nil {
					t.Fatal(err)
				}
			}
			if p.commands == 0 && filepath.Base(path) == "README.md" {
				t.Error("found no commands")
			}
		})
	}
}

type page struct {
	*testing.T
	folder   string
	commands int
}

// block runs a fenced block, and returns it as it should be stored.
func (p *page) block(block string) string {
	parts := fencedBlock.FindStringSubmatch(block)
	language, body := parts[1], parts[2]
	if !slices.Contains(shellBlocks, language) {
		return block
	}
	if !promptCommand.MatchString(body) {
		for _, command := range bareCommand.FindAllString(body, -1) {
			p.run(command, false)
		}
		return block
	}
	return "```" + language + "\n" + promptCommand.ReplaceAllStringFunc(body, p.exchange) + "```"
}

// exchange runs one command after a prompt, and compares what is shown with what it prints.
func (p *page) exchange(exchange string) string {
	parts := promptCommand.FindStringSubmatch(exchange)
	command, shown := parts[1], strings.TrimRight(parts[2], "\n")
	if name, ok := strings.CutPrefix(strings.TrimSpace(command), "cat "); ok {
		// Showing a file that is not there yet is how a page brings it in.
		if _, err := os.Stat(filepath.Join(p.folder, name)); err != nil {
			if err := os.WriteFile(filepath.Join(p.folder, name), []byte(shown+"\n"), 0o666); err != nil {
				p.Fatal(err)
			}
		}
	} else if !strings.HasPrefix(command, "circ2qasm ") {
		return exchange
	}
	printed := strings.TrimRight(p.run(command, showsFailure.MatchString(shown)), "\n")
	switch {
	case isExcerpt(shown, printed):
	case *update:
		return "$ " + command + printed + parts[2][len(shown):]
	default:
		p.Errorf("%sprints\n%s\nbut the page shows\n%s\ngo test ./cmd/circ2qasm -run Docs -update renews it", command, printed, shown)
	}
	return exchange
}

func (p *page) run(command string, mustFail bool) string {
	p.commands++
	var output bytes.Buffer
	shell := exec.CommandContext(p.Context(), "sh", "-c", command)
	shell.Dir, shell.Stdout, shell.Stderr = p.folder, &output, &output
	if err := shell.Run(); (err != nil) != mustFail {
		p.Fatalf("%sended with %v:\n%.2000s", command, err, output.String())
	}
	return output.String()
}

// isExcerpt reports whether the lines shown are among those printed, in order, rounding errors aside.
func isExcerpt(shown, printed string) bool {
	rest := strings.Split(roundingDust.ReplaceAllString(printed, "0"), "\n")
	for line := range strings.SplitSeq(roundingDust.ReplaceAllString(shown, "0"), "\n") {
		if line == "" || strings.TrimSpace(line) == "..." {
			continue
		}
		at := slices.Index(rest, line)
		if at < 0 {
			return false
		}
		rest = rest[at+1:]
	}
	return true
}

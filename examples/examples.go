// Package examples holds specs to start from, and the files that they load. Its test compiles and verifies each.
//
// It is not offered to outside programs; use package compiler.
package examples

import (
	"embed"
	"io/fs"
	"path"
	"regexp"
	"slices"
	"strings"
)

//go:embed *.circ *.csv paper
var bundle embed.FS

// File is a spec, or a table or an oracle that a spec loads.
type File struct {
	Path string // with slashes, from the examples' folder
	Text string
}

// Files returns all that is bundled, the top folder first.
func Files() []File {
	var files []File
	for _, pattern := range []string{"*.*", "*/*.*"} {
		paths, _ := fs.Glob(bundle, pattern) // the patterns are well formed
		for _, name := range paths {
			text, _ := bundle.ReadFile(name) // it is in memory, and was just listed
			files = append(files, File{Path: name, Text: string(text)})
		}
	}
	return files
}

// Name is the path, less the ending of a spec.
func (f File) Name() string { return strings.TrimSuffix(f.Path, ".circ") }

// IsSpec tells a spec from a file that one loads.
func (f File) IsSpec() bool { return f.Name() != f.Path }

// Summary is the first sentence of a spec's opening comment.
func (f File) Summary() string {
	line, _, _ := strings.Cut(f.Text, "\n")
	sentence, _, _ := strings.Cut(strings.TrimPrefix(line, "# "), ". ")
	return strings.TrimRight(sentence, ".\r")
}

var loading = regexp.MustCompile(`\b(?:load|oracle)\("([^"]+)"`)

// Needs returns the files that a spec loads.
func (f File) Needs() []File {
	var paths []string
	for _, call := range loading.FindAllStringSubmatch(f.Text, -1) {
		paths = append(paths, path.Join(path.Dir(f.Path), call[1]))
	}
	return slices.DeleteFunc(Files(), func(other File) bool { return !slices.Contains(paths, other.Path) })
}

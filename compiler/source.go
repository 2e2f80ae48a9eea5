package compiler

import (
	"errors"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"strings"

	"example.com/circ2qasm/internal/data"
	"example.com/circ2qasm/internal/diag"
)

// maxProgramBytes leaves room for DefaultMaxGates of the longest gate lines.
const maxProgramBytes int64 = 4 << 30

// ReadSpec reads a spec whose relative paths start in the folder of its file.
func ReadSpec(path string) (Spec, error) {
	source, err := ReadFile(path)
	return Spec{Source: source, Dir: filepath.Dir(path)}, err
}

// ReadFile reads a spec, a program or a manifest, and refuses one that is past the limit on its size.
// The text comes back as UTF-8, however it was saved.
func ReadFile(path string) (Source, error) {
	file, err := os.Open(path)
	if err != nil {
		return Source{}, unreadable(path, err)
	}
	defer func() { _ = file.Close() }()
	return Read(path, file)
}

// Read is [ReadFile] for a stream.
func Read(name string, r io.Reader) (Source, error) {
	var text strings.Builder
	size := knownSize(r)
	readUpTo := func(limit int64) (whole bool, err error) {
		text.Grow(max(0, int(min(size, limit+1))-text.Len()))
		if _, err := io.Copy(&text, io.LimitReader(r, limit+1-int64(text.Len()))); err != nil {
			return false, unreadable(name, err)
		}
		return int64(text.Len()) <= limit, nil
	}

	whole, err := readUpTo(diag.MaxSpecBytes)
	if err == nil && !whole && size <= maxProgramBytes && isProgram(data.DecodeText(text.String())) {
		whole, err = readUpTo(maxProgramBytes)
	}
	if err == nil && !whole {
		err = refuse("%s is past the limit of %d MB for a spec, or %d GB for a program", name, diag.MaxSpecBytes>>20, maxProgramBytes>>30).
			Hintf(`keep long rows in a data file, and read it with load("row.npy")`)
	}
	if err != nil {
		return Source{}, err
	}
	return Source{Name: name, Text: data.DecodeText(text.String())}, nil
}

// knownSize is the length of a file, or 0 for any other stream.
func knownSize(r io.Reader) int64 {
	if file, ok := r.(fs.File); ok {
		if info, err := file.Stat(); err == nil && info.Mode().IsRegular() {
			return info.Size()
		}
	}
	return 0
}

func unreadable(path string, err error) *Error {
	if cause, ok := errors.AsType[*fs.PathError](err); ok {
		err = cause.Err
	}
	fault := refuse("cannot read %s: %v", path, err)
	if !errors.Is(err, fs.ErrNotExist) {
		return fault
	}
	if strings.ContainsAny(path, "(=") {
		return fault.Hintf("to give the text of a spec, put -e before it")
	}
	dir, name := filepath.Split(path)
	entries, _ := os.ReadDir(filepath.Clean(dir)) // without them there is just no hint
	names := make([]string, len(entries))
	for i, entry := range entries {
		names[i] = entry.Name()
	}
	if nearest := diag.Nearest(name, names); nearest != "" && nearest != name {
		return fault.Hintf("did you mean %s?", dir+nearest)
	}
	return fault
}

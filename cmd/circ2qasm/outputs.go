package main

import (
	"errors"
	"fmt"
	"io"
	"io/fs"
	"math/rand/v2"
	"os"
	"path/filepath"
	"slices"
	"sync"
)

// destination is a place that the user named for a result.
type destination struct {
	name     string      // as the user wrote it
	stream   *os.File    // set for standard output and standard error
	path     string      // otherwise the file, behind any symbolic links
	existing fs.FileInfo // nil if there is no such file yet
}

// replaceable reports whether a finished file can be renamed to the destination, unlike a pipe or a device.
func (d *destination) replaceable() bool {
	return d.stream == nil && (d.existing == nil || d.existing.Mode().IsRegular())
}

// outputs writes the files of one command: all of them whole, or none.
type outputs struct {
	planned map[destination]bool // by stream or by path
	bar     *progressBar

	mutex     sync.Mutex // the points of a sweep write at once, and a signal may abandon the files at any time
	staged    map[*destination]string
	abandoned bool
}

func newOutputs() *outputs {
	return &outputs{bar: &progressBar{screen: os.Stderr}, planned: map[destination]bool{}, staged: map[*destination]string{}}
}

// result is something to write. With a nil destination it was not asked for.
type result struct {
	to    *destination
	write func(io.Writer) error
}

// plan checks a path before the work starts, and touches nothing. The empty path gives nil.
func (o *outputs) plan(name string, in *inputs) (*destination, error) {
	if name == "" {
		return nil, nil
	}
	d, err := locate(name)
	if err != nil {
		return nil, unwritable(name, err)
	}
	if d.replaceable() && slices.ContainsFunc(in.files, func(input fs.FileInfo) bool { return os.SameFile(input, d.existing) }) {
		return nil, refuse("%s is an input of this command, and would be written over", name).Hintf("give the result another name")
	}
	place := destination{stream: d.stream}
	if d.stream == nil {
		place.path = d.path
	}
	if o.planned[place] {
		return nil, refuse("two results would both be written to %s", describePath(name)).Hintf("give each a file of its own")
	}
	o.planned[place] = d.stream != nil || d.replaceable()
	return d, nil
}

func describePath(name string) string {
	if name == stream {
		return "standard output"
	}
	return name
}

func locate(name string) (*destination, error) {
	d := &destination{name: name, path: name}
	if name == stream {
		d.stream = os.Stdout
		return d, nil
	}
	info, err := os.Stat(name)
	switch {
	case errors.Is(err, fs.ErrNotExist):
	case err != nil:
		return nil, err
	case info.IsDir():
		return nil, errors.New("it is a folder")
	default:
		d.existing, d.stream = info, standardStream(info)
	}
	if d.replaceable() {
		d.path, err = followLinks(name)
		return d, err
	}
	return d, nil
}

// standardStream recognises /dev/stdout and its like, even where the shell has sent them to a file.
func standardStream(info fs.FileInfo) *os.File {
	if null, err := os.Stat(os.DevNull); err == nil && os.SameFile(null, info) {
		return nil
	}
	for _, file := range []*os.File{os.Stdout, os.Stderr} {
		if open, err := file.Stat(); err == nil && os.SameFile(open, info) {
			return file
		}
	}
	return nil
}

// followLinks returns the absolute path of a file that need not exist, even at the end of a link.
func followLinks(path string) (string, error) {
	const mostLinks = 255
	for range mostLinks {
		dir, name := filepath.Split(path)
		dir, err := filepath.EvalSymlinks(dir + ".")
		if err != nil {
			return "", err
		}
		link, notLink := os.Readlink(filepath.Join(dir, name))
		if notLink != nil {
			return filepath.Abs(filepath.Join(dir, name))
		}
		if path = link; !filepath.IsAbs(link) {
			path = dir + string(filepath.Separator) + link
		}
	}
	return "", errors.New("too many symbolic links")
}

// write stages every file, then feeds the streams, and only then gives the files their names.
func (o *outputs) write(results ...result) error {
	results = slices.DeleteFunc(results, func(r result) bool { return r.to == nil })
	for _, files := range []bool{true, false} {
		for _, r := range results {
			if r.to.replaceable() != files {
				continue
			}
			if err := o.fill(r); err != nil {
				return unwritable(r.to.name, err)
			}
		}
	}
	o.mutex.Lock()
	defer o.mutex.Unlock()
	for _, r := range results {
		if !r.to.replaceable() {
			continue
		}
		if err := os.Rename(o.staged[r.to], r.to.path); err != nil {
			return unwritable(r.to.name, err)
		}
		delete(o.staged, r.to)
	}
	return nil
}

func (o *outputs) fill(r result) error {
	if r.to.stream != nil || r.to.existing != nil && r.to.existing.Mode()&fs.ModeCharDevice != 0 {
		o.bar.finish() // this may reach its terminal
	}
	if r.to.stream != nil {
		return r.write(r.to.stream)
	}
	file, err := o.open(r.to)
	if err != nil {
		return err
	}
	if err := r.write(file); err != nil {
		_ = file.Close() // the first error is the one to report
		return err
	}
	return file.Close()
}

// open returns a device or a pipe itself, and for a file a new one beside it, with the same mode.
func (o *outputs) open(d *destination) (*os.File, error) {
	if d.existing != nil {
		// This also refuses a read-only file, which renaming would not.
		file, err := os.OpenFile(d.path, os.O_WRONLY, 0)
		if err != nil || !d.replaceable() {
			return file, err
		}
		_ = file.Close() // nothing was written
	}
	o.mutex.Lock()
	defer o.mutex.Unlock()
	if o.abandoned {
		return nil, errors.New("interrupted")
	}
	staged := filepath.Join(filepath.Dir(d.path), fmt.Sprintf(".circ2qasm-%016x", rand.Uint64()))
	file, err := os.OpenFile(staged, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o666)
	if err != nil {
		return nil, err
	}
	o.staged[d] = staged
	if d.existing != nil {
		_ = file.Chmod(d.existing.Mode().Perm()) // some file systems have no modes
	}
	return file, nil
}

// abandon removes whatever is staged, and lets nothing more be.
func (o *outputs) abandon() {
	o.mutex.Lock()
	defer o.mutex.Unlock()
	o.removeStaged()
}

// removeStaged needs the mutex.
func (o *outputs) removeStaged() {
	for _, staged := range o.staged {
		_ = os.Remove(staged) // the process is ending, and has nothing else to try
	}
	o.staged, o.abandoned = nil, true
}

// unwritable names the user's path, not that of the staged file.
func unwritable(name string, err error) error {
	if cause, ok := errors.AsType[*fs.PathError](err); ok {
		err = cause.Err
	}
	if errors.Is(err, fs.ErrNotExist) {
		return refuse("cannot write to %s: its folder does not exist", name).Hintf("make the folder first")
	}
	return fmt.Errorf("cannot write to %s: %w", describePath(name), err)
}

package compiler

import (
	"bytes"
	"fmt"
	"io"
	"os"
)

// spoolMemory is the most text that a spool keeps in memory.
const spoolMemory = 8 << 20

// spool holds a program's gates until the manifest, which counts them, has been written.
// A long program goes to a temporary file. The zero value is ready to use.
type spool struct {
	memory bytes.Buffer
	file   *os.File
	named  bool // the file still has to be removed
	size   int64
}

func (s *spool) Write(text []byte) (int, error) {
	s.size += int64(len(text))
	if s.size <= spoolMemory {
		return s.memory.Write(text)
	}
	if err := s.spill(text); err != nil {
		return 0, fmt.Errorf("cannot keep a long program in the folder for temporary files (set TMPDIR to another): %w", err)
	}
	return len(text), nil
}

func (s *spool) spill(text []byte) (err error) {
	if s.file == nil {
		if s.file, err = os.CreateTemp("", "circ2qasm-*"); err != nil {
			return err
		}
		// Where an open file can lose its name, not even a killed process leaves it behind.
		s.named = os.Remove(s.file.Name()) != nil
		if _, err = s.memory.WriteTo(s.file); err != nil {
			return err
		}
		s.memory = bytes.Buffer{}
	}
	_, err = s.file.Write(text)
	return err
}

// reader returns all that was written, from the start.
func (s *spool) reader() io.Reader {
	if s.file == nil {
		return bytes.NewReader(s.memory.Bytes())
	}
	return io.NewSectionReader(s.file, 0, s.size)
}

func (s *spool) close() error {
	s.memory = bytes.Buffer{}
	if s.file == nil {
		return nil
	}
	err := s.file.Close()
	if s.named {
		return os.Remove(s.file.Name())
	}
	return err
}

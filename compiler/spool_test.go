package compiler

import (
	"bytes"
	"io"
	"os"
	"testing"
)

func TestSpoolSpillsAndLeavesNothing(t *testing.T) {
	folder := t.TempDir()
	t.Setenv("TMPDIR", folder)
	var s spool
	var want []byte
	for letter := range byte(5) {
		chunk := bytes.Repeat([]byte{'a' + letter}, spoolMemory/3)
		want = append(want, chunk...)
		if _, err := s.Write(chunk); err != nil {
			t.Fatal(err)
		}
		if got, err := io.ReadAll(s.reader()); err != nil || !bytes.Equal(got, want) {
			t.Fatalf("read back %d bytes of %d: %v", len(got), len(want), err)
		}
	}
	if s.memory.Len() > 0 {
		t.Error("the text is still in memory")
	}
	if err := s.close(); err != nil {
		t.Fatal(err)
	}
	if left, err := os.ReadDir(folder); err != nil || len(left) > 0 {
		t.Errorf("left behind %v: %v", left, err)
	}
}

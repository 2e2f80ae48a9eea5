package examples

import (
	"path/filepath"
	"testing"

	"example.com/circ2qasm/compiler"
)

func TestExamples(t *testing.T) {
	for _, pattern := range []string{"*.circ", "*/*.circ"} {
		paths, err := filepath.Glob(pattern)
		if err != nil || len(paths) == 0 {
			t.Fatalf("nothing matches %s: %v", pattern, err)
		}
		for _, path := range paths {
			t.Run(path, func(t *testing.T) {
				t.Parallel()
				spec, err := compiler.ReadSpec(path)
				if err != nil {
					t.Fatal(err)
				}
				verdict, err := compiler.Verify(t.Context(), spec, nil, compiler.Options{})
				if err != nil {
					t.Fatal(err)
				}
				if !verdict.OK || len(verdict.Warnings) > 0 {
					t.Errorf("%+v", verdict)
				}
			})
		}
	}
}

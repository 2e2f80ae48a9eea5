package compiler_test

import (
	"errors"
	"go/build"
	"io/fs"
	"path/filepath"
	"slices"
	"strings"
	"testing"
)

// mayImport is the architecture. A name stands for a folder and all below it that have no row of their
// own. Any package may also import internal/diag, and those of its own row. Tests may import anything.
var mayImport = map[string][]string{
	"cmd": {"compiler", "examples"},
	"compiler": {
		"compiler/spec", "compiler/analysis", "compiler/synth", "ir", "ir/operator", "ir/target", "stdlib", "passes",
		"backend/qasm3", "backend/sim", "backend/verify", "backend/report", "backend/ionq", "backend/counts", "internal/data",
	},
	"compiler/spec":     {"grammar", "ir/operator", "ir", "internal/data", "backend/qasm3"},
	"compiler/analysis": {"ir/operator", "ir", "internal/numeric", "backend/sim"},
	"compiler/synth":    {"ir/operator", "compiler/analysis", "ir", "stdlib", "internal/numeric"},
	"grammar":           {},
	"ir":                {},
	"ir/operator":       {"ir"},
	"ir/target":         {"ir", "internal/jsontext"},
	"stdlib":            {"ir", "internal/numeric"},
	"passes":            {"ir", "ir/target", "internal/numeric"},
	"backend/qasm3":     {"ir", "ir/target", "grammar", "internal/jsontext"},
	"backend/ionq":      {"ir", "internal/jsontext"},
	"backend/counts":    {"internal/jsontext"},
	"backend/report":    {"ir", "ir/target"},

	// The checker shares no arithmetic with what it checks: neither row reaches analysis, numeric, synth, stdlib or passes.
	"backend/sim":    {"ir"},
	"backend/verify": {"ir", "ir/operator", "ir/target", "backend/sim"},

	"examples":          {},
	"internal/diag":     {},
	"internal/numeric":  {},
	"internal/jsontext": {},
	"internal/data":     {"internal/jsontext"},

	// No row lists these.
	"internal/optest":   {"ir", "backend/sim", "internal/numeric"},
	"internal/gatetest": {"ir"},
	"bench":             {"compiler", "backend/qasm3", "backend/report", "backend/sim", "ir"},
	"crosscheck":        {},
	"golden":            {},
	"tools":             {},
}

func rowOf(folder string) string {
	for folder != "." && mayImport[folder] == nil {
		folder = filepath.ToSlash(filepath.Dir(folder))
	}
	return folder
}

func TestImportGraph(t *testing.T) {
	var packages int
	err := filepath.WalkDir("..", func(path string, entry fs.DirEntry, err error) error {
		if err != nil || !entry.IsDir() || path == ".." {
			return err
		}
		if name := entry.Name(); name[0] == '.' || name[0] == '_' || name == "testdata" {
			return fs.SkipDir
		}
		pkg, err := build.ImportDir(path, 0)
		if _, empty := errors.AsType[*build.NoGoError](err); empty {
			return nil
		}
		packages++
		checkImports(t, strings.TrimPrefix(filepath.ToSlash(path), "../"), pkg.Imports)
		return err
	})
	if err != nil || packages < len(mayImport) {
		t.Fatalf("found %d packages for %d rows: %v", packages, len(mayImport), err)
	}
}

func checkImports(t *testing.T, folder string, imports []string) {
	t.Helper()
	row := rowOf(folder)
	if row == "." {
		t.Errorf("%s has no place in the architecture", folder)
	}
	for _, path := range imports {
		imported, ours := strings.CutPrefix(path, "example.com/circ2qasm/")
		if to := rowOf(imported); ours && to != row && to != "internal/diag" && !slices.Contains(mayImport[row], to) {
			t.Errorf("%s must not import %s", folder, imported)
		}
	}
}

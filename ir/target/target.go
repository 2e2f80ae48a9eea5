// Package target describes the consumers of our programs, one row each.
//
// It is not offered to outside programs; use package compiler.
package target

import (
	"slices"
	"strings"

	"example.com/circ2qasm/internal/diag"
)

// Target is a dialect of output.
type Target struct {
	Name string
	// Folded targets keep ops as gate definitions, and are not simplified.
	Folded bool
}

// The targets.
var (
	Portable = &Target{Name: "portable"}
	Readable = &Target{Name: "readable", Folded: true}
)

var (
	all     = []*Target{Portable, Readable}
	planned = []string{"ibm", "ionq", "ionq-native", "braket", "braket-verbatim"}
)

// Names lists the targets, the default first.
func Names() []string {
	names := make([]string, len(all))
	for i, t := range all {
		names[i] = t.Name
	}
	return names
}

// Named finds a target. The empty name is the default.
func Named(name string) (*Target, error) {
	names := Names()
	if name == "" {
		return all[0], nil
	}
	if at := slices.Index(names, name); at >= 0 {
		return all[at], nil
	}
	err := diag.Errorf(diag.Pos{}, "there is no target %q", name)
	if slices.Contains(planned, name) {
		err = diag.NotBuilt(diag.Pos{}, "the target "+name)
	} else if nearest := diag.Nearest(name, names); nearest != "" {
		return nil, err.Hintf("did you mean %s?", nearest)
	}
	return nil, err.Hintf("use --target %s", strings.Join(names, " or "))
}

package compiler_test

import (
	"context"
	"fmt"

	"example.com/circ2qasm/compiler"
)

// checkGolden fails if a spec no longer compiles to the program that is stored for it.
// `circ2qasm compile SPEC -o GOLDEN` stores one, and renews it after an intended change.
func checkGolden(ctx context.Context, specPath, goldenPath string) error {
	spec, err := compiler.ReadSpec(specPath)
	if err != nil {
		return err
	}
	golden, err := compiler.ReadFile(goldenPath)
	if err != nil {
		return err
	}
	program, err := compiler.Compile(ctx, spec, compiler.Options{})
	if err != nil {
		return err
	}
	defer func() { _ = program.Close() }()
	diff, err := program.Diff(ctx, golden)
	if diff != "" {
		return fmt.Errorf("%s no longer compiles to %s:\n%s", specPath, goldenPath, diff)
	}
	return err
}

// A golden-file test in your own repository keeps a spec and its program in testdata, and compares them:
//
//	func TestShift(t *testing.T) {
//		if err := checkGolden(t.Context(), "testdata/shift.circ", "testdata/shift.qasm"); err != nil {
//			t.Error(err)
//		}
//	}
func Example_goldenFile() {
	if err := checkGolden(context.Background(), "testdata/shift.circ", "testdata/shift.qasm"); err != nil {
		fmt.Println(err)
		return
	}
	fmt.Println("unchanged")
	// Output: unchanged
}

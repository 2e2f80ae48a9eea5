package compiler_test

import (
	"context"
	"errors"
	"fmt"
	"log"
	"strings"

	"example.com/circ2qasm/compiler"
)

func ExampleRun() {
	spec := compiler.Spec{Source: compiler.Source{Name: "smooth.circ", Text: "emit circulant(row=[0.75, 0.25]) * [4, 8]"}}
	outcome, err := compiler.Run(context.Background(), spec, compiler.Options{})
	if err != nil {
		log.Fatal(err)
	}
	vector, err := outcome.Vector()
	if err != nil {
		log.Fatal(err)
	}
	fmt.Printf("%.3f %.3f\n", real(vector.Values[0]), real(vector.Values[1]))
	// Output: 5.000 7.000
}

const ring = "let n = 8\nemit circulant(size=n, diagonals={0: 2, 1: -1, -1: -1})"

func ExampleCompile() {
	spec := compiler.Spec{Source: compiler.Source{Name: "ring.circ", Text: ring}, Set: []string{"n=16"}}
	program, err := compiler.Compile(context.Background(), spec, compiler.Options{})
	if err != nil {
		log.Fatal(err)
	}
	var text strings.Builder
	if err := errors.Join(program.WriteQASM(&text), program.Close()); err != nil {
		log.Fatal(err)
	}
	version, _, _ := strings.Cut(text.String(), "\n")
	fmt.Println(version)
	fmt.Println(program.Manifest.Kind, "on qubits", program.Manifest.SystemIn)
	// Output:
	// OPENQASM 3.0;
	// operator on qubits [0 1 2 3]
}

func ExampleVerify() {
	spec := compiler.Spec{Source: compiler.Source{Name: "ring.circ", Text: ring}}
	verdict, err := compiler.Verify(context.Background(), spec, nil, compiler.Options{})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(verdict.OK, verdict.Coverage)
	// Output: true whole
}

func ExampleEstimate() {
	spec := compiler.Spec{Source: compiler.Source{Name: "ring.circ", Text: ring}, Set: []string{"n=2^100"}}
	cost, err := compiler.Estimate(context.Background(), spec, compiler.Options{})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(cost.QubitsByRole.System, "system qubits; exact counts:", cost.Exact)
	// Output: 100 system qubits; exact counts: true
}

func ExampleError() {
	spec := compiler.Spec{Source: compiler.Source{Name: "typo.circ", Text: "emit circulent(row=[2, 1])"}}
	_, err := compiler.Compile(context.Background(), spec, compiler.Options{})
	if fault, ok := errors.AsType[*compiler.Error](err); ok {
		fmt.Printf("%s; %s\n", fault.Message, fault.Hint)
	}
	// Output: unknown function circulent; did you mean circulant?
}

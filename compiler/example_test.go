package compiler_test

import (
	"context"
	"fmt"
	"log"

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

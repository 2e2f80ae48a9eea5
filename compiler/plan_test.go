package compiler

import (
	"errors"
	"fmt"
	"testing"

	"example.com/circ2qasm/compiler/synth"
)

func TestOnlyFailedTablesAreRetried(t *testing.T) {
	job, err := Spec{Source: Source{Text: "emit circulant(row=[2, 1])"}}.load(t.Context(), Options{})
	if err != nil {
		t.Fatal(err)
	}
	unbuilt := errors.Join(&synth.BuildError{})
	for i, c := range []struct {
		fault           error
		times, attempts int
	}{{unbuilt, 2, 3}, {unbuilt, 1000, mostFailures + 1}, {errors.New("disk full"), 2, 1}} {
		t.Run(fmt.Sprint(i), func(t *testing.T) {
			var attempts int
			_, err := withPlan(t.Context(), job, Options{}, func(p *plan) (*plan, error) {
				if attempts++; attempts <= c.times {
					return nil, c.fault
				}
				return p, nil
			})
			if attempts != c.attempts || (err == nil) != (attempts > c.times) {
				t.Errorf("made %d attempts, want %d; failed: %t", attempts, c.attempts, err != nil)
			}
		})
	}
}

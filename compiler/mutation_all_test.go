//go:build mutants

package compiler_test

import (
	"cmp"
	"flag"
	"testing"
)

var stride = flag.Int("stride", 0, "try one in so many mutants of every wide program; 1 takes hours")

func TestAllMutantsOfWidePrograms(t *testing.T) {
	for _, w := range widePrograms {
		t.Run(w.name, func(t *testing.T) {
			t.Parallel()
			w.tryMutants(t, cmp.Or(*stride, w.slow))
		})
	}
}

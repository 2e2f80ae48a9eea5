package compiler_test

import (
	"errors"
	"flag"
	"math/big"
	"math/cmplx"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"example.com/circ2qasm/backend/sim"
	"example.com/circ2qasm/compiler"
	"example.com/circ2qasm/ir"
)

var thorough = flag.Int("mutants", 1, "try so many times more mutants of wide programs")

const wideWalk = "evolve(circulant(size=2^30, diagonals={1: 0.5, -1: 0.5}), time=10) within 1e-4"

// The ways to spoil a line that holds one gate. The text has its counts struck out, so only simulation can tell.
var spoilers = []func(line string) string{
	func(string) string { return "" },
	func(line string) string { return line + " rz(0.01) " + line[strings.LastIndex(line, "q["):] },
	func(line string) string { return line + " rx(0.01) " + line[strings.LastIndex(line, "q["):] },
}

func TestNoMutantOfAWideProgramPasses(t *testing.T) {
	for _, c := range []struct {
		spec   string
		stride int // between the gates that are spoilt
	}{
		{"circulant(size=2^64, diagonals={0: 2, 1: -1, -1: -1})", 41},
		{"circulant(size=2^64, diagonals={3: 1, 2^40 + 5: 2, -1000: 0.5})", 251},
		{"circulant(size=2^64 - 59, diagonals={0: 2, 1: -1, -1: -1})", 997},
		{wideWalk, 1009},
	} {
		lines := slices.DeleteFunc(strings.Split(compileText(t, c.spec, compiler.Options{}), "\n"), func(line string) bool {
			return strings.HasPrefix(line, "// counts:")
		})
		judge := func(text string) *compiler.Verdict {
			verdict, err := compiler.Verify(t.Context(), expression(c.spec), &compiler.QASM{Source: compiler.Source{Text: text}}, compiler.Options{})
			if errors.Is(err, compiler.ErrTooLarge) {
				return &compiler.Verdict{}
			}
			if err != nil {
				t.Fatalf("%s: %v", c.spec, err)
			}
			return verdict
		}
		original := strings.Join(lines, "\n")
		verdict := judge(original)
		if !verdict.OK || (verdict.Engine == sim.MPS) != (c.spec == wideWalk) {
			t.Fatalf("%s, unchanged: %+v", c.spec, verdict)
		}
		first := slices.IndexFunc(lines, func(line string) bool { return strings.Contains(line, " q[") })
		for at, count := first, 0; at < len(lines) && lines[at] != ""; at, count = at+max(1, c.stride / *thorough), count+1 {
			spoilt := slices.Clone(lines)
			spoilt[at] = spoilers[count%len(spoilers)](lines[at])
			mutant := strings.Join(spoilt, "\n")
			if judge(mutant).OK && blocksDiffer(t, reread(t, original), reread(t, mutant), 2*verdict.Allowed) {
				t.Errorf("%s passes with %q on line %d for %q", c.spec, spoilt[at], at+1, lines[at])
			}
		}
	}
}

// blocksDiffer looks for a column in which two programs differ, on inputs that verify does not try: long runs of equal bits.
func blocksDiffer(t *testing.T, a, b *ir.Program, by float64) bool {
	t.Helper()
	m, r := a.Manifest, rand.New(rand.NewPCG(7, 7))
	var circuits [2]*sim.Circuit
	for i, p := range []*ir.Program{a, b} {
		c, err := sim.Compile(t.Context(), p, sim.Options{})
		if err != nil {
			t.Fatal(err)
		}
		circuits[i] = c.Postselected(m.Flags, m.Work).Truncating(t.Context(), p, by/1e6, false)
	}
	for work := 0.0; work < 1e8; {
		index, bit := new(big.Int), r.UintN(2)
		for i := range m.SystemIn {
			if r.IntN(16) == 0 {
				bit ^= 1
			}
			index.SetBit(index, i, bit)
		}
		difference := map[string]complex128{}
		for i, c := range circuits {
			s, err := c.Apply(t.Context(), m.SystemIn, []sim.Term{{Index: index.Mod(index, m.Shape[0]), Amplitude: complex(float64(1-2*i), 0)}})
			if err != nil {
				t.Fatal(err)
			}
			s.Project(m.SystemOut, func(at *big.Int, a complex128) { difference[at.String()] += a })
			work += s.Work()
		}
		for _, d := range difference {
			if cmplx.Abs(d) > by {
				return true
			}
		}
	}
	return false
}

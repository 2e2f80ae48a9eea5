package synth_test

import (
	"fmt"
	"math"
	"math/bits"
	"math/cmplx"
	"math/rand/v2"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
)

// generator draws random terms, and writes the circuits that they name.
type generator struct {
	*rand.Rand
	t    *testing.T
	pins bool // calls may have a method=
}

func newGenerator(t *testing.T, seed uint64) *generator {
	return &generator{Rand: rand.New(rand.NewPCG(seed, 1)), t: t}
}

func pick[T any](g *generator, choices ...T) T { return choices[g.IntN(len(choices))] }

func (g *generator) oneIn(n int) bool { return g.IntN(n) == 0 }

// number has three decimals, so that a failing spec can be read, and is never 0.
func (g *generator) number() float64 {
	return pick(g, 1.0, -1) * math.Ceil(1000*math.Abs(g.NormFloat64())) / 1000
}

func (g *generator) complexes(count int) []complex128 {
	values := g.reals(count)
	for i := range values {
		values[i] += complex(0, g.number())
	}
	return values
}

func (g *generator) reals(count int) []complex128 {
	values := make([]complex128, count)
	for i := range values {
		values[i] = complex(g.number(), 0)
	}
	return values
}

// values are real, complex, small whole numbers or of very different sizes.
func (g *generator) values(count int) []complex128 {
	values := pick(g, g.reals, g.complexes)(count)
	style := g.IntN(5)
	for i := range values {
		if style == 0 {
			values[i] = pick[complex128](g, 1, 1, -1, 2)
		} else if style == 1 && i > 0 {
			values[i] *= complex(math.Pow10(-g.IntN(5)), 0)
		}
	}
	return values
}

func (g *generator) dense(n int) matrix {
	values := g.values(n * n)
	return tabulate(n, n, func(i, k int) complex128 { return values[i*n+k] })
}

func (g *generator) unitary(n int) matrix {
	m := g.dense(n)
	return m.plus(1, m.adjoint()).scaled(1i).exp()
}

// program writes a circuit, and returns its quoted path and its matrix.
func (g *generator) program(qubits int) (path string, m matrix) {
	size, text := 1<<qubits, ""
	m = eye(size)
	for i := range 2 * qubits {
		q, tilt, turn := i%qubits, g.number(), g.number()
		text += fmt.Sprintf("ry(%v) q[%d];\np(%v) q[%[2]d];\n", 2*tilt, q, turn)
		sin, cos := complex(math.Sin(tilt), 0), complex(math.Cos(tilt), 0)
		gate := matrix{{cos, -sin}, {sin * cmplx.Rect(1, turn), cos * cmplx.Rect(1, turn)}}
		m = eye(size >> (q + 1)).kron(gate).kron(eye(1 << q)).times(m)
		if target := (q + 1) % qubits; target != q {
			text += fmt.Sprintf("cx q[%d], q[%d];\n", q, target)
			m = tabulate(size, size, func(i, k int) complex128 { return m[i^(i>>q&1)<<target][k] })
		}
	}
	return writeProgram(g.t, qubits, text), m
}

// writeProgram returns the quoted path of a file with these statements on the register q.
func writeProgram(t *testing.T, qubits int, body string) string {
	path := filepath.Join(t.TempDir(), "u.qasm")
	text := fmt.Sprintf("OPENQASM 3.0;\ninclude \"stdgates.inc\";\nqubit[%d] q;\n%s", qubits, body)
	if err := os.WriteFile(path, []byte(text), 0o600); err != nil {
		t.Fatal(err)
	}
	return fmt.Sprintf("%q", filepath.ToSlash(path))
}

func (g *generator) circuit(n int) term {
	path, m := g.program(bits.Len(uint(n - 1)))
	return term{"circuit(" + path + ")", shape{n}, m}
}

func (g *generator) oracle(n, garbage int, ramp float64) term {
	path, m := g.program(bits.Len(uint(n-1)) + garbage)
	return described(n, "oracle("+path+")", ramp, func(j int) (probability complex128) {
		for ; j < len(m); j += n {
			probability += m[j][0] * cmplx.Conj(m[j][0])
		}
		return probability
	})
}

// diagonals are near the main one, or anywhere.
func (g *generator) diagonals(s shape, hermitian bool) (list []diagonal) {
	near := g.oneIn(2)
	for _, value := range g.values(pick(g, 1, 2, 2, 3, 5, s.size())) {
		offset, opposite := make([]int, len(s)), make([]int, len(s))
		for axis, n := range s {
			reach := n - 1
			if near {
				reach = min(reach, 1)
			}
			offset[axis] = g.IntN(2*reach+1) - reach
			opposite[axis] = -offset[axis]
		}
		if list = append(list, diagonal{offset, value}); hermitian {
			list = append(list, diagonal{opposite, cmplx.Conj(value)})
		}
	}
	return list
}

func (g *generator) pinned(a term, more ...string) term {
	if !g.pins || g.oneIn(2) {
		return a
	}
	return a.by(pick(g, slices.Concat([]string{"lcu", "fourier", "qsp"}, more, more)...))
}

func (g *generator) leaf(s shape) term {
	n, ramp := s[0], pick(g, 0, 0, g.number())
	switch kind := g.IntN(12); {
	case kind < 2:
		return g.pinned(stencil("toeplitz", s, g.diagonals(s, g.oneIn(3))))
	case kind < 4:
	case kind == 4 && len(s) == 1:
		return g.pinned(written(g.leaf(g.reshaped(s)).matrix))
	case len(s) > 1 && kind < 8:
		return kron(g.leaf(s[:1]), g.leaf(s[1:]))
	case len(s) > 1:
		return blocks(n, -g.IntN(2), []term{g.leaf(s[1:]), g.leaf(s[1:]), g.leaf(s[1:])}[g.IntN(3):]...)
	case kind == 5:
		return g.pinned(geometric(n, g.values(1)[0]/2, g.oneIn(2), ramp))
	case kind == 6:
		first := g.IntN(2*n) - n
		return g.pinned(window(n, first, first+g.IntN(n+2), ramp))
	case kind < 9:
		other := pick(g, n, 1+g.IntN(n))
		return g.pinned(rectangle(pick(g, "toeplitz", "hankel"), pick(g, n, other), g.values(n+other-1)))
	case kind == 9 && n <= 8:
		return written(pick(g, g.dense, g.unitary)(n))
	case n > 1 && n&(n-1) == 0 && g.oneIn(3):
		return g.circuit(n)
	case n > 1 && n&(n-1) == 0:
		return g.oracle(n, g.IntN(2), ramp)
	}
	return g.pinned(stencil("circulant", s, g.diagonals(s, g.oneIn(3))))
}

// reshaped is s, or at times another shape that sums and products take for the same.
func (g *generator) reshaped(s shape) shape {
	if size := s.size(); size >= 4 && size&(size-1) == 0 && !slices.Contains(s, 1) && g.oneIn(2) {
		return pick(g, shape{size}, shape{2, size / 2}, shape{size / 2, 2})
	}
	return s
}

// nearZero is the norm below which a random term may be nothing but rounding.
const nearZero = 1e-6

// unit scales a term to a norm of about 1.
func unit(a term) term {
	if norm := a.norm(); norm > nearZero {
		return scaled(complex(math.Ldexp(1, -math.Ilogb(norm)-1), 0), a)
	}
	return a
}

func (g *generator) hermitian(s shape, depth int) term {
	if depth == 0 || g.oneIn(2) {
		return g.pinned(stencil(pick(g, "circulant", "toeplitz"), s, g.diagonals(s, true)))
	}
	a := g.operator(s, depth-1)
	return pick(g, sum, sum, product)(a, adjoint(a))
}

func (g *generator) function(s shape, depth int) term {
	switch g.IntN(7) {
	case 0, 1:
		return g.pinned(evolve(unit(g.hermitian(s, depth)), g.number()*pick(g, 1, 1, 1, 3, 1e-4, 0)), "taylor")
	case 2:
		return g.pinned(exp(unit(pick(g, g.hermitian(s, depth), stencil("circulant", s, g.diagonals(s, false))))))
	case 3:
		return g.pinned(regularized(unit(g.operator(s, depth)), pick(g, 0.1, 0.5, 4)))
	case 4:
		a := g.operator(s, depth)
		values := a.singularValues()
		for i := 2; i < len(values); i += 2 {
			if above, below := values[i-1]/values[0], values[i]/values[0]; above-below > 0.25 {
				return g.pinned(cutOff(a, (above+below)/2))
			}
		}
	}
	shift := scaled(pick[complex128](g, 1.5, -2, 3, 2i), identity(s))
	return g.pinned(inverse(sum(unit(pick(g, g.operator, g.hermitian)(s, depth)), shift)), "hhl")
}

func (g *generator) operator(s shape, depth int) term {
	if depth == 0 {
		return g.leaf(s)
	}
	operand := func(s shape) term { return g.operator(s, g.IntN(depth)) }
	switch kind := g.IntN(12); {
	case kind < 2:
		return product(operand(s), operand(g.reshaped(s)))
	case kind < 4:
		return sum(operand(s), scaled(g.values(1)[0]*pick[complex128](g, 1, 1, 1, 1, 1e-7, 0), operand(g.reshaped(s))))
	case kind == 4:
		return adjoint(operand(s))
	case kind == 5:
		return power(operand(s), pick(g, 0, 1, 2, 2, 3, 5))
	case kind == 6 && len(s) > 1:
		return kron(operand(s[:1]), operand(s[1:]))
	case kind == 7 && len(s) > 1:
		return blocks(s[0], -g.IntN(2), operand(s[1:]), operand(s[1:]))
	}
	return g.function(s, g.IntN(depth))
}

func (g *generator) state(s shape, depth int) term {
	switch kind := g.IntN(8); {
	case depth == 0 && kind < 3:
		return basis(s, g.IntN(s.size()))
	case depth == 0 && kind == 3:
		return wave(s, s.at(g.IntN(s.size()))...)
	case depth == 0:
		return vector(s, g.values(s.size())...)
	case kind < 2:
		v := amplify(g.state(s, depth-1))
		return pick(g, v, v, v.with("rounds=%d", g.IntN(3)))
	case kind == 2:
		return sum(g.state(s, depth-1), scaled(g.values(1)[0], g.state(s, g.IntN(depth))))
	case kind == 3 && len(s) > 1:
		return kron(g.state(s[:1], depth-1), g.state(s[1:], g.IntN(depth)))
	}
	return product(g.operator(s, g.IntN(depth)), g.state(s, g.IntN(depth)))
}

func (g *generator) job() job {
	s := pick(g, shape{pick(g, 2, 4, 4, 8, 8, 16)}, shape{1 + g.IntN(12)}, shape{1 + g.IntN(4), 2 + g.IntN(3)})
	g.pins = g.oneIn(2)
	j := job{within: pick(g, 0.3, 0.1, 1e-2, 1e-3, 1e-6, 1e-9)}
	if g.oneIn(3) {
		j.term = g.state(s, 1+g.IntN(3))
	} else {
		j.term, j.opts.Controlled = g.operator(s, g.IntN(4)), g.oneIn(4)
	}
	if g.oneIn(8) && j.norm() > nearZero {
		j.term = scaled(pick[complex128](g, 1e-100, 1e100i), j.term)
	}
	j.opts.Paper = g.oneIn(4) && !strings.Contains(j.text, "inverse")
	j.opts.Optimize = pick(g, "", "", "", "qubits")
	j.opts.Target = pick(g, "", "", "", "readable")
	return j
}

package synth_test

import (
	"fmt"
	"math"
	"math/cmplx"
	"slices"
	"strings"
)

// term is an expression of a spec, with the matrix that it stands for.
type term struct {
	text  string
	shape shape
	matrix
}

type shape []int

func (s shape) size() int {
	size := 1
	for _, n := range s {
		size *= n
	}
	return size
}

// at splits a row-major index by axis.
func (s shape) at(index int) []int {
	digits := make([]int, len(s))
	for axis, n := range slices.Backward(s) {
		digits[axis], index = index%n, index/n
	}
	return digits
}

func (s shape) String() string { return list([]int(s)) }

func list[T any](values []T) string {
	items := make([]string, len(values))
	for i, value := range values {
		items[i] = fmt.Sprint(value)
	}
	return "[" + strings.Join(items, ", ") + "]"
}

// with adds an argument to the outermost call.
func (a term) with(format string, args ...any) term {
	a.text = strings.TrimSuffix(a.text, ")") + ", " + fmt.Sprintf(format, args...) + ")"
	return a
}

func (a term) by(method string) term { return a.with("method=%q", method) }

// diagonal is one entry of a stencil.
type diagonal struct {
	offset []int
	value  complex128
}

// along lists the diagonals of one axis, from the first offset on.
func along(first int, values ...complex128) (diagonals []diagonal) {
	for i, value := range values {
		diagonals = append(diagonals, diagonal{[]int{first + i}, value})
	}
	return diagonals
}

// stencil is a circulant or a toeplitz.
func stencil(call string, s shape, diagonals []diagonal) term {
	m := eye(s.size()).scaled(0)
	var entries []string
	for _, d := range diagonals {
		entries = append(entries, fmt.Sprintf("%s: %v", list(d.offset), d.value))
		one := eye(1)
		for axis, n := range s {
			one = one.kron(tabulate(n, n, func(i, k int) complex128 {
				miss := i + d.offset[axis] - k
				return oneIf(miss == 0 || call == "circulant" && miss%n == 0)
			}))
		}
		m = m.plus(d.value, one)
	}
	return term{fmt.Sprintf("%s(size=%v, diagonals={%s})", call, s, strings.Join(entries, ", ")), s, m}
}

func ring(n, first int, values ...complex128) term {
	return stencil("circulant", shape{n}, along(first, values...))
}

func band(n, first int, values ...complex128) term {
	return stencil("toeplitz", shape{n}, along(first, values...))
}

// described is the circulant whose row has the given text and entries, under a ramp.
func described(n int, row string, ramp float64, entry func(j int) complex128) term {
	a := term{fmt.Sprintf("circulant(size=%d, row=%s)", n, row), shape{n}, tabulate(n, n, func(i, k int) complex128 {
		j := (k - i + n) % n
		return entry(j) * cmplx.Rect(1, ramp*float64(j))
	})}
	if ramp != 0 {
		return a.with("ramp=%v", ramp)
	}
	return a
}

func geometric(n int, ratio complex128, symmetric bool, ramp float64) term {
	return described(n, fmt.Sprintf("geometric(%v, symmetric=%v)", ratio, symmetric), ramp, func(j int) complex128 {
		if symmetric {
			j = min(j, n-j)
		}
		return cmplx.Pow(ratio, complex(float64(j), 0))
	})
}

func window(n, first, last int, ramp float64) term {
	return described(n, fmt.Sprintf("window(%d, %d)", first, last), ramp, func(j int) (sum complex128) {
		for d := first; d <= last; d++ {
			sum += oneIf((d-j)%n == 0)
		}
		return sum
	})
}

// rectangle is a toeplitz or a hankel with so many rows, made of its values from the bottom left or the top left.
func rectangle(call string, rows int, values []complex128) term {
	columns := len(values) + 1 - rows
	column, other := slices.Clone(values[:rows]), "last_row"
	if call == "toeplitz" {
		slices.Reverse(column)
		other = "row"
	}
	n := max(rows, columns)
	return term{fmt.Sprintf("%s(column=%s, %s=%s)", call, list(column), other, list(values[rows-1:])), shape{n},
		tabulate(n, n, func(i, k int) complex128 {
			switch {
			case i >= rows || k >= columns:
				return 0
			case call == "toeplitz":
				return values[rows-1-i+k]
			}
			return values[i+k]
		})}
}

func written(m matrix) term {
	rows := make([]string, len(m))
	for i, row := range m {
		rows[i] = list(row)
	}
	return term{"matrix(" + list(rows) + ")", shape{len(m)}, m}
}

// blocks is a block circulant, with its blocks from the first offset on.
func blocks(n, first int, parts ...term) term {
	m := eye(n * len(parts[0].matrix)).scaled(0)
	var entries []string
	for i, part := range parts {
		entries = append(entries, fmt.Sprintf("%d: %s", first+i, part.text))
		m = m.plus(1, ring(n, first+i, 1).kron(part.matrix))
	}
	return term{fmt.Sprintf("block(size=%d, diagonals={%s})", n, strings.Join(entries, ", ")), slices.Concat(shape{n}, parts[0].shape), m}
}

func identity(s shape) term { return term{fmt.Sprintf("identity(%v)", s), s, eye(s.size())} }

func product(a, b term) term {
	return term{"(" + a.text + " * " + b.text + ")", a.shape, a.times(b.matrix)}
}

func sum(a, b term) term {
	return term{"(" + a.text + " + " + b.text + ")", a.shape, a.plus(1, b.matrix)}
}

func scaled(factor complex128, a term) term {
	return term{fmt.Sprintf("(%v * %s)", factor, a.text), a.shape, a.scaled(factor)}
}

func adjoint(a term) term { return term{"adjoint(" + a.text + ")", a.shape, a.adjoint()} }

func kron(a, b term) term {
	return term{"kron(" + a.text + ", " + b.text + ")", slices.Concat(a.shape, b.shape), a.kron(b.matrix)}
}

func power(a term, exponent int) term {
	m := eye(len(a.matrix))
	for range exponent {
		m = m.times(a.matrix)
	}
	return term{fmt.Sprintf("(%s^%d)", a.text, exponent), a.shape, m}
}

func evolve(a term, time float64) term {
	return term{fmt.Sprintf("evolve(%s, time=%v)", a.text, time), a.shape, a.scaled(complex(0, -time)).exp()}
}

func exp(a term) term { return term{"exp(" + a.text + ")", a.shape, a.exp()} }

func inverse(a term) term {
	return term{"inverse(" + a.text + ")", a.shape, a.inverted(func(s float64) float64 { return 1 / s })}
}

func cutOff(a term, cutoff float64) term {
	least := cutoff * a.norm()
	return term{fmt.Sprintf("inverse(%s, cutoff=%v)", a.text, cutoff), a.shape, a.inverted(func(s float64) float64 {
		return real(oneIf(s >= least)) / max(s, least)
	})}
}

func regularized(a term, m float64) term {
	return term{fmt.Sprintf("inverse(%s, regularize=%v)", a.text, m), a.shape, a.inverted(func(s float64) float64 { return s / (s*s + m) })}
}

func amplify(v term) term { return term{"amplify(" + v.text + ")", v.shape, v.matrix} }

// vector writes a list, or on several axes a table.
func vector(s shape, values ...complex128) term {
	var nested func(s shape, values []complex128) string
	nested = func(s shape, values []complex128) string {
		if len(s) == 1 {
			return list(values)
		}
		var rows []string
		for row := range slices.Chunk(values, s[1:].size()) {
			rows = append(rows, nested(s[1:], row))
		}
		return list(rows)
	}
	return term{nested(s, values), s, tabulate(len(values), 1, func(i, _ int) complex128 { return values[i] })}
}

func basis(s shape, index int) term {
	return term{fmt.Sprintf("basis(%s, size=%v)", list(s.at(index)), s), s,
		tabulate(s.size(), 1, func(i, _ int) complex128 { return oneIf(i == index) })}
}

func wave(s shape, numbers ...int) term {
	return term{fmt.Sprintf("wave(%s, size=%v)", list(numbers), s), s, tabulate(s.size(), 1, func(i, _ int) complex128 {
		turns := 0.0
		for axis, j := range s.at(i) {
			turns += float64(numbers[axis]*j) / float64(s[axis])
		}
		return cmplx.Rect(1, 2*math.Pi*turns)
	})}
}

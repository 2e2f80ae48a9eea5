package synth

import (
	"math"
	"math/cmplx"
	"slices"

	"example.com/circ2qasm/internal/numeric"
	"example.com/circ2qasm/ir"
	"example.com/circ2qasm/stdlib/dense"
)

// unbalanced lists the circuits that prepare differently on their two sides. One puts the phases into the way in.
// The others end with a product of small states, nearly free, and pay in alpha = ||weights/L||.
func (c *combination) unbalanced() (list []*encoding) {
	const coarseFrom, worthwhile = 6, 2.5
	if c.bits < 2 {
		return nil
	}
	alpha := numeric.Norm1(c.weights)
	if slices.ContainsFunc(c.weights, func(w complex128) bool { return imag(w) != 0 || real(w) < 0 }) {
		right := rootsOfModuli(c.weights)
		for j, w := range c.weights {
			right[j] *= numeric.Sign(w)
		}
		in, inErr := dense.Prepare(right, c.tol/(2*alpha))
		out, outErr := c.prepareRoots(c.tol / (2 * alpha))
		list = append(list, c.encoding(c.twoSided(in, out), alpha, alpha*(inErr+outErr), ", phases prepared"))
	}
	tops := []int{1}
	if c.bits >= coarseFrom {
		tops = append(tops, c.bits/2)
	}
	least := math.Inf(1)
	for _, top := range tops {
		groups := fitProduct(c.weights, c.bits, top)
		right := divided(c.weights, groups)
		scale := numeric.Norm2(right)
		// Half of the gates cannot make up for much alpha, nor a finer fit for its own gates unless it lowers alpha.
		if square(scale/alpha) > worthwhile || scale > 0.995*least {
			continue
		}
		least = scale
		in, err := dense.Prepare(right, c.tol/scale)
		list = append(list, c.encoding(c.twoSided(in, productState(groups, c.bits)), scale, scale*err, ", one-sided"))
	}
	return list
}

func (c *combination) twoSided(in, out ir.Op) ir.Op {
	shift, index := c.shift, c.index()
	return newLCU(shift.Qubits(), func(b *ir.Builder) {
		b.Call(in, index)
		b.Call(shift, ir.Span(0, shift.Qubits()))
		b.CallAdjoint(out, index)
	})
}

// group is a state of some neighbouring qubits of the index.
type group struct {
	lowest        int
	probabilities []float64
}

func (g group) at(index int) int { return index >> g.lowest & (len(g.probabilities) - 1) }

// fitProduct finds the product L, of single qubits and one state of the top ones, that makes ||weights/L|| small.
// With the others held, the best probabilities for a group are in proportion to the roots of its sums.
func fitProduct(weights []complex128, bits, top int) (groups []group) {
	const sweeps = 3
	for bit := 0; bit <= bits-top; bit++ {
		size := 2
		if bit == bits-top {
			size = 1 << top
		}
		groups = append(groups, group{bit, slices.Repeat([]float64{1}, size)})
	}
	largest := numeric.NormMax(weights)
	squares := make([]float64, len(weights)) // |weights/L|^2
	for j, w := range weights {
		w = numeric.Over(w, largest)
		if squares[j] = real(w)*real(w) + imag(w)*imag(w); weights[j] != 0 {
			squares[j] = max(squares[j], 1e-60) // so that no term is left with no amplitude
		}
	}
	for range sweeps {
		for _, g := range groups {
			roots, total := make([]float64, len(g.probabilities)), 0.0
			for j, square := range squares {
				roots[g.at(j)] += square
			}
			for v, p := range g.probabilities {
				roots[v] = math.Sqrt(roots[v] * p)
				total += roots[v]
			}
			for v, old := range g.probabilities {
				if g.probabilities[v] = roots[v] / total; roots[v] > 0 {
					roots[v] = old / g.probabilities[v]
				}
			}
			for j := range squares {
				squares[j] *= roots[g.at(j)]
			}
		}
	}
	return groups
}

func divided(weights []complex128, groups []group) []complex128 {
	quotients := make([]complex128, len(weights))
	for j, w := range weights {
		probability := 1.0
		for _, g := range groups {
			probability *= g.probabilities[g.at(j)]
		}
		if w != 0 {
			quotients[j] = numeric.Over(w, math.Sqrt(probability))
		}
	}
	return quotients
}

func productState(groups []group, bits int) ir.Op {
	return ir.NewOp("product_state", bits, func(b *ir.Builder) {
		for _, g := range groups {
			amplitudes := make([]complex128, len(g.probabilities))
			for v, p := range g.probabilities {
				amplitudes[v] = cmplx.Sqrt(complex(p, 0))
			}
			op, _ := dense.Prepare(amplitudes, 0)
			b.Call(op, ir.Span(g.lowest, op.Qubits()))
		}
	})
}

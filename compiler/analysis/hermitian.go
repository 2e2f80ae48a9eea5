package analysis

import (
	"math/big"
	"math/cmplx"
	"slices"

	"example.com/circ2qasm/ir/operator"
)

// hermitian reports whether n equals its adjoint by construction, with no rounding to allow for.
func (a *Analyzer) hermitian(n operator.Node) bool {
	n = a.plain(n)
	return remember(a, "hermitian", n, nil, func() bool {
		if a.hermitianByForm(n) {
			return true
		}
		if t := a.traits(n); t.nonlinear {
			return false
		}
		s := a.stencil(n, 0)
		return s != nil && s.isHermitian()
	})
}

func (a *Analyzer) hermitianByForm(n operator.Node) bool {
	of := a.operands(n)
	switch n := n.(type) {
	case *operator.Identity:
		return true
	case *operator.Circulant:
		return symmetricRow(n)
	case *operator.Hankel:
		return n.Rows == n.Columns && allReal(n.Values)
	case *operator.Matrix:
		size := rowsOf(n.Shape, len(n.Values))
		for index, v := range n.Values {
			if v != cmplx.Conj(n.Values[index%size*size+index/size]) {
				return false
			}
		}
		return true
	case *operator.Sum, *operator.Scaled:
		return a.hermitianSum(n)
	case *operator.Product:
		commute := a.IsCirculant(n) && a.hermitian(of[0]) && a.hermitian(of[1])
		return commute || a.equal(factor{n, false}, factor{n, true})
	case *operator.Kron:
		return a.hermitian(of[0]) && a.hermitian(of[1])
	case *operator.Block:
		return a.hermitianBlocks(n)
	case *operator.Power, *operator.Adjoint, *operator.Exp, *operator.Inverse:
		return a.hermitian(of[0])
	}
	return false
}

func symmetricRow(n *operator.Circulant) bool {
	if slices.ContainsFunc(n.Ramp, func(theta float64) bool { return theta != 0 }) {
		return false
	}
	switch row := n.Row.(type) {
	case *operator.Geometric:
		return row.Ratio == 1 || row.Symmetric && imag(row.Ratio) == 0
	case *operator.Window:
		centre := new(big.Int).Add(row.First, row.Last)
		return centre.Mod(centre, n.Shape[0]).Sign() == 0
	}
	return false
}

func allReal(values []complex128) bool {
	return !slices.ContainsFunc(values, func(v complex128) bool { return imag(v) != 0 })
}

// factor is a node or its adjoint.
type factor struct {
	node    operator.Node
	adjoint bool
}

func (f factor) adjointOf() factor { return factor{f.node, !f.adjoint} }

// summand is a multiple of a factor that is no sum, multiple or adjoint itself.
type summand struct {
	factor
	weight complex128
}

// summands flattens n, and adds up the weights of a factor that comes twice.
func (a *Analyzer) summands(n operator.Node) []summand {
	n = a.plain(n)
	return remember(a, "summands", n, nil, func() (list []summand) {
		weight, adjoint := complex128(1), false
		switch n := n.(type) {
		case *operator.Scaled:
			weight = n.Factor
		case *operator.Adjoint:
			adjoint = true
		case *operator.Sum:
		default:
			return []summand{{factor{n, false}, 1}}
		}
		place := map[factor]int{}
		for _, of := range a.operands(n) {
			for _, s := range a.summands(of) {
				if s.weight *= weight; adjoint {
					s = summand{s.adjointOf(), cmplx.Conj(s.weight)}
				}
				if i, seen := place[s.factor]; seen {
					list[i].weight += s.weight
				} else {
					place[s.factor], list = len(list), append(list, s)
				}
			}
		}
		return slices.DeleteFunc(list, func(s summand) bool { return s.weight == 0 })
	})
}

// mostMatched limits the lists that are matched pair by pair.
const mostMatched = 64

func (a *Analyzer) hermitianSum(n operator.Node) bool {
	rest := slices.DeleteFunc(slices.Clone(a.summands(n)), func(s summand) bool { return imag(s.weight) == 0 && a.hermitian(s.node) })
	for len(rest) > 0 && len(rest) <= mostMatched {
		first := rest[0]
		rest = rest[1:]
		mirror := slices.IndexFunc(rest, func(s summand) bool {
			return s.weight == cmplx.Conj(first.weight) && a.equal(first.adjointOf(), s.factor)
		})
		if mirror < 0 {
			return false
		}
		rest = slices.Delete(rest, mirror, mirror+1)
	}
	return len(rest) == 0
}

func (a *Analyzer) hermitianBlocks(n *operator.Block) bool {
	place := map[string]int{}
	for t, offset := range n.Offsets {
		place[offsetKey(offset, n.Shape)] = t
	}
	if len(place) < len(n.Offsets) {
		return false
	}
	for t, offset := range n.Offsets {
		mirror, ok := place[offsetKey(negated(offset), n.Shape)]
		if !ok || !a.equal(factor{n.Blocks[t], true}, factor{n.Blocks[mirror], false}) {
			return false
		}
	}
	return true
}

func negated(offset []*big.Int) []*big.Int {
	result := origin(len(offset))
	for axis, d := range offset {
		result[axis].Neg(d)
	}
	return result
}

// offsetKey is the same for offsets that coincide on the leading axes of a shape.
func offsetKey(offset []*big.Int, shape operator.Shape) string {
	var key []byte
	for axis, d := range offset {
		key = append(new(big.Int).Mod(d, shape[axis]).Append(key, 32), ' ')
	}
	return string(key)
}

// equal reports whether two factors are the same matrix by their form.
func (a *Analyzer) equal(x, y factor) bool {
	return remember(a, "equal", x.node, [2]factor{x, y}, func() bool {
		xs, xWeight := a.chain(x)
		ys, yWeight := a.chain(y)
		return xWeight == yWeight && slices.EqualFunc(xs, ys, func(x, y factor) bool {
			if x.node == y.node {
				_, product := x.node.(*operator.Product) // one that was too long to flatten
				return x.adjoint == y.adjoint || !product && a.hermitian(x.node)
			}
			p, isKron := x.node.(*operator.Kron)
			q, alsoKron := y.node.(*operator.Kron)
			if isKron && alsoKron {
				return a.equal(factor{p.Left, x.adjoint}, factor{q.Left, y.adjoint}) && a.equal(factor{p.Right, x.adjoint}, factor{q.Right, y.adjoint})
			}
			return a.equalTables(x, y)
		})
	})
}

// equalTables compares two small leaves entry by entry.
func (a *Analyzer) equalTables(x, y factor) bool {
	var data [2][]complex128
	for i, f := range []factor{x, y} {
		if len(a.operands(f.node)) > 0 || rowsOf(f.node.Info().Shape, MaxBlockRows) == 0 {
			return false
		}
		t := a.table(f.node, 0, nil)
		if t == nil {
			return false
		}
		if f.adjoint {
			t = t.adjoint()
		}
		data[i] = t.data
	}
	return slices.Equal(data[0], data[1])
}

// chain writes a factor as a weight times a product of factors.
func (a *Analyzer) chain(f factor) (list []factor, weight complex128) {
	weight = 1
	for pending, steps := []factor{f}, 0; len(pending) > 0; steps++ {
		f, pending = pending[len(pending)-1], pending[:len(pending)-1]
		f.node = a.plain(f.node)
		if steps > mostMatched {
			list = append(list, f)
			continue
		}
		switch n := f.node.(type) {
		case *operator.Adjoint:
			pending = append(pending, factor{n.Of, !f.adjoint})
		case *operator.Scaled:
			z := n.Factor
			if f.adjoint {
				z = cmplx.Conj(z)
			}
			weight, pending = weight*z, append(pending, factor{n.Of, f.adjoint})
		case *operator.Product:
			if f.adjoint {
				pending = append(pending, factor{n.Left, true}, factor{n.Right, true})
			} else {
				pending = append(pending, factor{n.Right, false}, factor{n.Left, false})
			}
		default:
			list = append(list, f)
		}
	}
	return list, weight
}

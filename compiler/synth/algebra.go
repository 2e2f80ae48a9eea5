package synth

import (
	"math"
	"math/big"
	"math/cmplx"
	"slices"

	"example.com/circ2qasm/internal/numeric"
	"example.com/circ2qasm/ir"
	"example.com/circ2qasm/ir/operator"
	"example.com/circ2qasm/stdlib"
)

// offerAlgebra builds a node from the encodings of its operands.
func offerAlgebra(s *step) error {
	switch n := s.node.(type) {
	case *operator.Scaled:
		if n.Factor == 0 {
			s.offer(identity(s.system, 0))
			return nil
		}
		return s.offerEach(n.Of, s.tol/cmplx.Abs(n.Factor), func(e *encoding) *encoding { return e.scaled(n.Factor) })
	case *operator.Adjoint:
		return s.offerEach(n.Of, s.tol, (*encoding).adjoint)
	case *operator.Kron:
		return s.offerPairs(n.Left, n.Right, s.kron)
	case *operator.Product:
		if err := s.settledByTable(n.Left, n.Right); err != nil {
			return err
		}
		return s.offerPairs(n.Left, n.Right, s.products)
	case *operator.Power:
		return s.offerPower(n)
	case *operator.Sum:
		return s.offerSum()
	}
	return nil
}

// passesThrough reports whether the node's encodings are just those of its operand, rescaled or reversed.
func (s *step) passesThrough() bool {
	switch s.node.(type) {
	case *operator.Identity, *operator.Scaled, *operator.Adjoint:
		return true
	}
	return s.State
}

// settledByTable rules out building on dense operands, each of which costs as much as the one table of the result.
func (s *step) settledByTable(operands ...operator.Node) error {
	const quickToTry = 16
	_, _, quick := s.Shape.Dims(quickToTry)
	if quick || s.pin() != operator.Auto || !s.offered(operator.Fourier) || !slices.ContainsFunc(operands, s.isDense) {
		return nil
	}
	return s.inapplicable("its operand is dense, and alone costs as much as the table of the result")
}

func (s *step) offered(family operator.Method) bool {
	return slices.ContainsFunc(s.offers, func(e *encoding) bool { return slices.Contains(e.methods, string(family)) })
}

func (s *step) offerEach(operand operator.Node, tol float64, change func(*encoding) *encoding) error {
	encodings, err := s.operand(operand, tol)
	for _, e := range encodings {
		s.offer(change(e))
	}
	return err
}

// exactAlready reports whether a node gains nothing from being allowed an error.
func exactAlready(n operator.Node) bool {
	switch n.(type) {
	case *operator.Identity, *operator.Circuit, *operator.Basis, *operator.Wave:
		return true
	}
	return false
}

// offerPairs plans the two factors of a product, whose errors add as |AB - A'B'| <= eA*|B| + (|A| + eA)*eB.
func (s *step) offerPairs(left, right operator.Node, join func(left, right *encoding) []*encoding) error {
	leftNorm, rightNorm := s.upper(left), s.upper(right)
	if leftNorm == 0 || rightNorm == 0 {
		s.offer(identity(s.system, 0))
		return nil
	}
	share := 0.5 // the left factor's
	if _, vector := right.(*operator.Vector); exactAlready(right) {
		share = 1
	} else if vector {
		share = 0.875
	} else if exactAlready(left) {
		share = 0
	}
	tol := s.tol * justUnder
	leftTol := min(share*tol/rightNorm, leftNorm)
	lefts, err := s.operand(left, leftTol)
	if err != nil {
		return err
	}
	spent := slices.MaxFunc(lefts, byErr).err
	rights, err := s.operand(right, max(0, tol-spent*rightNorm)/(leftNorm+spent))
	if err != nil {
		return err
	}
	if len(lefts) > 1 && len(rights) > 1 {
		lefts, rights = distinct(s.extremes(lefts)), distinct(s.extremes(rights))
	}
	for _, l := range lefts {
		for _, r := range rights {
			for _, e := range join(l, r) {
				e.alpha, e.err = l.alpha*r.alpha, l.err*rightNorm+(leftNorm+l.err)*r.err
				e.gains = []float64{rightNorm, leftNorm + l.err}
				s.offer(e)
			}
		}
	}
	return nil
}

// justUnder keeps a budget that is split and summed again from passing its limit by rounding.
const justUnder = 1 - 1e-9

func distinct(encodings []*encoding) (list []*encoding) {
	for _, e := range encodings {
		if !slices.Contains(list, e) {
			list = append(list, e)
		}
	}
	return list
}

func (s *step) kron(left, right *encoding) []*encoding {
	apart := s.sideBySide()
	first, second := apart(right.Op), apart(left.Op)
	op := ir.NewOp("kron", left.Op.Qubits()+right.Op.Qubits(), func(b *ir.Builder) {
		var r stdlib.Registers
		low, high := r.Take(right.System), r.Take(left.System)
		b.Call(first, low, r.Take(right.Flags()))
		b.Call(second, high, r.Take(left.Flags()))
	})
	e := newEncoding(op, left.System+right.System, 0, 0).named("", "kron of ("+brief(left)+") and ("+brief(right)+")", left, right)
	e.selfInverse = left.selfInverse && right.selfInverse
	return []*encoding{e}
}

func (s *step) products(left, right *encoding) []*encoding {
	if s.opts.Paper && left.shifts != nil && right.shifts != nil && left.torus.Equal(right.torus) {
		return []*encoding{productOracle(left.torus, left, right)}
	}
	description := brief(right) + ", then " + brief(left)
	chain := ir.NewOp("product", s.system+left.Flags()+right.Flags(), func(b *ir.Builder) {
		var r stdlib.Registers
		system := r.Take(s.system)
		b.Call(right.Op, system, r.Take(right.Flags()))
		b.Call(left.Op, system, r.Take(left.Flags()))
	})
	list := []*encoding{newEncoding(chain, s.system, 0, 0).named("", description, left, right)}
	if s.narrow() && min(left.Flags(), right.Flags()) > 1 {
		failed := s.system + max(left.Flags(), right.Flags())
		shared := ir.NewOp("product", failed+1, func(b *ir.Builder) {
			b.Call(right.Op, right.wires())
			b.Call(stdlib.FlagFailure{Bits: right.Flags()}, right.wires()[s.system:], []int{failed})
			b.Call(left.Op, left.wires())
		})
		list = append(list, newEncoding(shared, s.system, 0, 0).named("", description+" on the same flags", left, right))
	}
	return list
}

// offerPower uses that k factors, each within e of a matrix of norm N, err by at most k*e*(N + e)^(k-1).
func (s *step) offerPower(n *operator.Power) error {
	const mostChained = 16
	k, norm := numeric.Float(n.Exponent), s.upper(n.Of)
	if k == 0 {
		s.offer(identity(s.system, 1))
		return nil
	}
	if err := s.settledByTable(n.Of); err != nil {
		return err
	}
	encodings, err := s.operand(n.Of, min(s.tol/math.Pow(norm, k-1), norm)/(2*k))
	for _, factor := range encodings {
		candidates := []*encoding{newEncoding(stdlib.Power(factor.Block, n.Exponent), s.system, 0, 0).
			named("", count(n.Exponent, "time")+" "+brief(factor), factor)}
		if k <= mostChained {
			chain := factor.derived(factor.Op)
			for range int(k) - 1 {
				chain = s.products(factor, chain)[0]
			}
			if chain.shifts != nil {
				candidates = nil
			} else {
				chain.description = candidates[0].description
			}
			candidates = append(candidates, chain)
		}
		for _, e := range candidates {
			if e.alpha, e.err = power(factor.alpha, n.Exponent), 0; factor.err > 0 {
				e.err = k * factor.err * math.Pow(norm+factor.err, k-1)
				e.gains = []float64{e.err / factor.err, 0} // the second part of a chain is more of the same factor
			}
			s.offer(e)
		}
	}
	return err
}

// power avoids math.Pow's repeated squaring, whose rounding grows with the exponent.
func power(base float64, exponent *big.Int) float64 {
	const few = 64
	if k := numeric.Float(exponent); k > few && base != 1 {
		return math.Exp(k * math.Log(base))
	}
	return math.Pow(base, numeric.Float(exponent))
}

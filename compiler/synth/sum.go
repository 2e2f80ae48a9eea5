package synth

import (
	"math"
	"math/cmplx"
	"slices"

	"example.com/circ2qasm/ir"
	"example.com/circ2qasm/ir/operator"
	"example.com/circ2qasm/stdlib"
	"example.com/circ2qasm/stdlib/dense"
)

// term is one part of a linear combination.
type term struct {
	factor complex128
	node   operator.Node
}

// linearTerms opens the sums and scalings at the top of a tree, and gathers the terms that are the same node.
// It stops opening after a while, since a tree of shared sums has exponentially many paths.
func linearTerms(root operator.Node) (terms []term) {
	const mostOpened = 1 << 10
	place, opened := map[operator.Node]int{}, 0
	var open func(factor complex128, n operator.Node)
	open = func(factor complex128, n operator.Node) {
		if scaled, ok := n.(*operator.Scaled); ok {
			open(factor*scaled.Factor, scaled.Of)
		} else if sum, ok := n.(*operator.Sum); ok && opened < mostOpened {
			opened++
			for _, inner := range sum.Terms {
				open(factor, inner)
			}
		} else if at, ok := place[n]; ok {
			terms[at].factor += factor
		} else {
			place[n], terms = len(terms), append(terms, term{factor, n})
		}
	}
	open(1, root)
	return slices.DeleteFunc(terms, func(t term) bool { return t.factor == 0 })
}

func (t term) scaledNode() operator.Node {
	if t.factor == 1 {
		return t.node
	}
	return &operator.Scaled{Common: like(t.node), Factor: t.factor, Of: t.node}
}

// offerSum takes the terms one by one, and again with the circulants among them merged into one.
func (s *step) offerSum() error {
	if s.opts.Paper && len(s.offers) > 0 {
		return nil
	}
	terms := linearTerms(s.node)
	var nodes, circulants []operator.Node
	var others []term
	for _, t := range terms {
		if nodes = append(nodes, t.node); s.plain(t.node) && s.analyzer.IsCirculant(t.node) && t.node.Info().Shape.Equal(s.Shape) {
			circulants = append(circulants, t.scaledNode())
		} else {
			others = append(others, t)
		}
	}
	if err := s.settledByTable(nodes...); err != nil {
		return err
	}
	if len(circulants) > 1 && len(others) > 0 {
		merged := s.derive(s.node, func() operator.Node { return &operator.Sum{Common: like(s.node), Terms: circulants} }, "circulants")
		if err := s.offerTerms(append(others, term{1, merged})); err != nil || s.opts.Paper {
			return err
		}
	}
	if len(s.offers) > 0 {
		if err := s.outclassed(float64(len(terms) * s.system)); err != nil {
			return err
		}
	}
	return s.offerTerms(terms)
}

// planTerms plans the terms of a sum, each with a share of the error, and leaves out those that turn out to be zero.
func (s *step) planTerms(terms []term, tol float64) (choices [][]*encoding, kept []int, err error) {
	inexact := 0
	for _, t := range terms {
		if !exactAlready(t.node) {
			inexact++
		}
	}
	for i, t := range terms {
		share := justUnder * tol / float64(max(1, inexact)) / cmplx.Abs(t.factor)
		encodings, err := s.operandUnder(t.node, share, s.controlled || len(terms) > 1)
		if err != nil {
			return nil, nil, err
		}
		if encodings[0].alpha == 0 && encodings[0].err == 0 {
			continue
		}
		scaled := make([]*encoding, len(encodings))
		for k, e := range encodings {
			scaled[k] = e.scaled(t.factor)
		}
		choices, kept = append(choices, scaled), append(kept, i)
	}
	return choices, kept, nil
}

func (s *step) offerTerms(terms []term) error {
	choices, _, err := s.planTerms(terms, s.tol)
	if err != nil {
		return err
	}
	s.offerSums(choices)
	return nil
}

func (s *step) offerSums(choices [][]*encoding) {
	switch len(choices) {
	case 0:
		s.offer(identity(s.system, 0))
	case 1:
		for _, e := range choices[0] {
			s.offer(e)
		}
	default:
		for _, parts := range s.combinations(choices) {
			s.offer(sum(parts))
		}
	}
}

// sum encodes the sum of two or more encodings, which share their flags.
func sum(parts []*encoding) *encoding {
	choose := &stdlib.Select{}
	weights := make([]complex128, 1<<stdlib.IndexBits(len(parts)))
	e := newEncoding(nil, parts[0].System, 0, 0).named("lcu", "a sum of "+count(len(parts), "term"), parts...)
	e.selfInverse = true
	for i, part := range parts {
		choose.Ops, choose.Width = append(choose.Ops, part.Op), max(choose.Width, part.Op.Qubits())
		weights[i] = complex(math.Sqrt(part.alpha), 0)
		e.alpha, e.err, e.selfInverse = e.alpha+part.alpha, e.err+part.err, e.selfInverse && part.selfInverse
	}
	if !(e.alpha > 0 && e.alpha <= math.MaxFloat64) {
		e.Op = choose // the planner refuses it, or takes it for a zero
		return e
	}
	prepare, _ := dense.Prepare(weights, 0)
	e.Op = ir.NewOp("sum", choose.Qubits(), func(b *ir.Builder) {
		b.Around(func() { b.Call(prepare, ir.Span(choose.Width, prepare.Qubits())) }, func() { b.Call(choose, e.wires()) })
	})
	return e
}

package synth

import (
	"slices"

	"example.com/circ2qasm/ir/operator"
)

// pins sums up what `method=` and --paper ask of a tree.
type pins struct {
	written         []operator.Method // the pins in the spec
	contradictPaper bool
	composed        bool // the paper builds some step from the circuits of its operands
}

func paperMethod(n operator.Node) operator.Method {
	switch n := n.(type) {
	case *operator.Evolve:
		return operator.Taylor
	case *operator.Inverse:
		if n.Cutoff == 0 && n.Regularize == 0 {
			return operator.HHL
		}
	}
	return operator.LCU
}

// beyondPaper reports whether the paper has no construction for a step. It is then built as the LCU of its own row,
// or where it has none, as a polynomial in the paper's encoding of its operand.
func beyondPaper(n operator.Node) bool {
	switch n.(type) {
	case *operator.Exp, *operator.Inverse:
		return paperMethod(n) == operator.LCU
	}
	return false
}

// paperWarnings says where the winner is not what the spec, or the paper, would have it be.
func (p *planner) paperWarnings(root operator.Node, winner *encoding) (warnings []string) {
	if p.opts.Paper && p.pinsWithin(root).contradictPaper {
		warnings = append(warnings, "--paper overrides the method= of the spec")
	}
	if p.opts.Paper && slices.Contains(winner.methods, string(operator.QSP)) {
		warnings = append(warnings, "the paper has no construction for exp, cutoff= or regularize=, so that step is signal processing on the paper's circuit for its matrix")
	}
	return warnings
}

func (p *planner) pinsWithin(n operator.Node) pins {
	if known, ok := p.pins[n]; ok {
		return known
	}
	all := p.pinsBelow(n)
	if own := n.Info().Method; own != operator.Auto {
		all.written = append(all.written, own)
		all.contradictPaper = all.contradictPaper || own != paperMethod(n)
	}
	switch n.(type) {
	case *operator.Product, *operator.Power:
		all.composed = true
	default:
		all.composed = all.composed || paperMethod(n) != operator.LCU
	}
	p.pins[n] = all
	return all
}

func (p *planner) pinsBelow(n operator.Node) (all pins) {
	for _, operand := range operator.Operands(n) {
		inner := p.pinsWithin(operand)
		all.written = append(all.written, inner.written...)
		all.contradictPaper = all.contradictPaper || inner.contradictPaper
		all.composed = all.composed || inner.composed
	}
	slices.Sort(all.written)
	all.written = slices.Compact(all.written)
	return all
}

// pin is the family of methods that the step must use, or Auto.
func (s *step) pin() operator.Method {
	if s.opts.Paper {
		return paperMethod(s.node)
	}
	return s.Method
}

// permits leaves a method that follows the tree to hand the pin on, or to heed it.
func (s *step) permits(m method) bool {
	if s.opts.Paper && m.family == operator.QSP {
		return beyondPaper(s.node) && len(s.offers) == 0
	}
	return m.family == operator.Auto || s.pin() == operator.Auto || s.pin() == m.family
}

// mergeable reports whether one encoding of the given family may stand for the whole of a tree.
// It may not where that would drop the user's own circuit, or a step pinned to something else.
func (p *planner) mergeable(n operator.Node, family operator.Method) bool {
	if n.Info().State || p.analyzer.HasProgram(n) {
		return false
	}
	if p.opts.Paper {
		return !p.pinsWithin(n).composed || beyondPaper(n)
	}
	return !slices.ContainsFunc(p.pinsBelow(n).written, func(pin operator.Method) bool { return pin != family })
}

// whole is nil where the method at work may encode the step's tree as one matrix, and otherwise says why not.
func (s *step) whole() error {
	switch {
	case s.mergeable(s.node, s.method.family):
		return nil
	case s.analyzer.HasProgram(s.node):
		return s.inapplicable("it needs the entries, and these come from a circuit")
	}
	return s.inapplicable("it would replace an operand that is pinned to another method")
}

// plain reports whether a tree has neither pins nor circuits, so that it may be rewritten freely.
func (p *planner) plain(n operator.Node) bool {
	return p.mergeable(n, operator.Auto) && (p.opts.Paper || n.Info().Method == operator.Auto)
}

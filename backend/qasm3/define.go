package qasm3

import (
	"slices"
	"strings"

	"example.com/circ2qasm/grammar/qasm"
	"example.com/circ2qasm/internal/diag"
)

// define reads the body of a gate whose heading has been parsed, and leaves the scanner past it.
// The body comes a statement at a time, since it may be most of a long program.
func (s *scope) define(heading *qasm.DefinitionContext, p *parser, rest *scanner) {
	name := heading.Name().GetText()
	if s.gates[name] != nil {
		fail(diag.Errorf(s.pos(heading.Name().GetSymbol()), "the gate %s is already defined", quoted(name)).Hintf("choose another name"))
	}
	end := rest.at + strings.IndexByte(rest.text[rest.at:], '}') + 1
	if g := definedRow(rest.text[heading.GetStart().GetStart():end]); g != nil && !s.redefines {
		s.gates[name], rest.at = g, end
		return
	}
	s.redefines = s.redefines || primitives[name] != nil
	inner := s.inside(heading)
	body := &block{}
	for rest.skipBlank(); !rest.take('}'); rest.skipBlank() {
		start := rest.at
		if c := inner.plainBodyCall(rest); c != nil {
			body.add(action{run: c.run, extent: c.gate.extent}, s.src.At(start), rest.at)
			continue
		}
		var tree qasm.IStatementContext
		tree, rest.at = p.statement(start, s.version2)
		body.add(inner.action(tree), s.src.At(start), rest.at)
	}
	s.gates[name] = &gate{angles: len(inner.variables), qubits: len(inner.arguments), body: body, ignoresAngles: !*inner.varies, extent: body.extent}
}

// inside returns the scope of a gate's body.
func (s *scope) inside(heading *qasm.DefinitionContext) *scope {
	seen := map[string]bool{}
	names := func(list qasm.INamesContext) (texts []string) {
		if list == nil {
			return nil
		}
		for _, node := range list.AllName() {
			if seen[node.GetText()] {
				fail(diag.Errorf(s.pos(node.GetSymbol()), "the gate already has an argument %s", quoted(node.GetText())))
			}
			seen[node.GetText()], texts = true, append(texts, node.GetText())
		}
		return texts
	}
	inner := *s
	inner.varies = new(bool)
	inner.defining, inner.variables, inner.arguments = heading.Name().GetText(), names(heading.GetAngles()), map[string]int{}
	for i, argument := range names(heading.GetQubits()) {
		inner.arguments[argument] = i
	}
	inner.parserOnly = s.parserOnly || slices.Contains(inner.variables, "pi")
	return &inner
}

// plainBodyCall is plainCall inside a definition. It gives nil for what is left to the parser.
func (s *scope) plainBodyCall(text *scanner) *call {
	c := &call{pos: s.src.At(text.at)}
	name := text.word()
	if c.gate = s.findGate(name, c.pos, text.peek() == '('); c.gate == nil || s.parserOnly {
		return nil
	}
	angles, ok := text.angles(nil, c.gate)
	for _, angle := range angles {
		c.angles = append(c.angles, &expression{pos: c.pos, constant: angle})
	}
	for i := 0; ok && i < c.gate.qubits; i++ {
		if i > 0 && !text.take(',') {
			return nil
		}
		text.skipSpace()
		o := operand{pos: s.src.At(text.at)}
		o.number, ok = s.arguments[text.word()]
		c.operands = append(c.operands, o)
	}
	if !ok || !text.take(';') {
		return nil
	}
	return c
}

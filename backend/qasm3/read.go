package qasm3

import (
	"context"
	"strings"

	"github.com/antlr4-go/antlr/v4"

	"example.com/circ2qasm/grammar/qasm"
	"example.com/circ2qasm/internal/diag"
	"example.com/circ2qasm/ir"
)

// Read unfolds a program of at most maxGates gates, and checks its manifest if it has one.
// The standard gates are known whether or not their file is included.
func Read(ctx context.Context, src *diag.Source, maxGates int64) (*ir.Program, error) {
	r := newReader(ctx, src, maxGates)
	p, err := r.read()
	fields := commentFields(src.Text)
	if err != nil {
		return p, err
	}
	if p.Physical = r.physical || p.Qubits == 0; fields == nil {
		return p, nil
	}
	limit := p.Qubits
	if p.Physical {
		limit = maxQubits
	}
	m, err := decodeManifest(src, fields, limit)
	if err != nil {
		return nil, err
	}
	p.Adopt(m)
	return p, nil
}

// ReadUnitary is Read for a part of a larger circuit: it refuses measure and reset, and ignores any manifest.
// If the program's global phase may not be the one that its author saw, doubt says why.
func ReadUnitary(ctx context.Context, src *diag.Source, maxGates int64) (p *ir.Program, doubt *diag.Error, err error) {
	r := newReader(ctx, src, maxGates)
	r.unitary = true
	if p, err = r.read(); r.disputed.Source != nil {
		doubt = diag.Errorf(*r.disputed, "this gate has the global phase that the OpenQASM 3 standard gives it, which is not that of Qiskit and Cirq").
			Hintf("for theirs, write u in place of U and u3, or export as OpenQASM 2")
	}
	return p, doubt, err
}

// reader runs a program's statements as it meets them.
type reader struct {
	scope
	machine
	parser  *parser
	started bool      // past the first statement
	box     *diag.Pos // where the verbatim box that is open began

	// Room that plain calls reuse.
	angles   []number
	operands []int
}

func newReader(ctx context.Context, src *diag.Source, maxGates int64) *reader {
	return &reader{
		scope:   newScope(src, version3Library),
		machine: machine{ctx: ctx, program: &ir.Program{}, maxGates: maxGates, statement: src.At(0), bitPlace: map[int]int{}},
		parser:  newParser(src),
	}
}

// failure carries an error out of the parser's callbacks and the expansion, as far as read.
type failure struct{ err error }

func fail(err error) { panic(failure{err}) }

func (r *reader) read() (p *ir.Program, err error) {
	defer func() {
		if raised := recover(); raised != nil {
			f, ok := raised.(failure)
			if !ok {
				panic(raised)
			}
			p, err = nil, f.err
		}
	}()
	const shortestCall = len("x $0;")
	text := r.src.Text
	r.program.Gates = make([]ir.Gate, 0, max(0, min(int64(min(strings.Count(text, ";"), len(text)/shortestCall)), r.maxGates)))
	s := scanner{text: text}
	for s.skipBlank(); s.at < len(text); s.skipBlank() {
		r.statement.Offset = s.at
		r.spend(1)
		if s.peek() == '@' { // an annotation, which changes no gate
			s.skipLine()
			continue
		}
		if s.take(';') || r.verbatimBox(&s) {
			continue
		}
		if r.parserOnly || !r.plainCall(&s) {
			var tree qasm.IStatementContext
			tree, s.at = r.parser.statement(r.statement.Offset, r.version2)
			r.execute(tree, &s)
		}
		r.started = true
	}
	if r.box != nil {
		return nil, diag.Errorf(*r.box, "this box is never closed").Hintf("end it with }")
	}
	// On physical qubits, an operator that needs no gates names its qubits only in its manifest.
	if r.program.Qubits == 0 && (r.unitary || commentFields(text) == nil) {
		return nil, diag.Errorf(r.src.At(0), "the program has no qubits").Hintf("declare them, as in qubit[2] q;")
	}
	return r.program, nil
}

// plainCall runs the next statement if it is a sound call with literal angles and indices,
// as nearly all of a long program's are. Anything else, faults included, is left to the parser.
func (r *reader) plainCall(s *scanner) bool {
	name := s.word()
	g := r.findGate(name, r.statement, s.peek() == '(')
	if g == nil {
		return false
	}
	var ok bool
	if r.angles, ok = s.angles(r.angles[:0], g); !ok || !r.plainOperands(s, g.qubits) || !s.take(';') {
		return false
	}
	if at, _ := r.unusable(r.operands); at >= 0 {
		return false
	}
	r.reserve(g.gates)
	r.apply(g, frame{variables: r.angles, qubits: r.operands})
	return true
}

func (r *reader) plainOperands(s *scanner, count int) bool {
	r.operands = r.operands[:0]
	for i := range count {
		if i > 0 && !s.take(',') {
			return false
		}
		s.skipSpace()
		// A physical qubit that is new goes to the parser, which makes room for it.
		first, size, isPhysical := 0, r.program.Qubits, r.physical && s.take('$')
		if !isPhysical {
			of := r.registers[s.word()]
			if of == nil || of.classical || !s.take('[') {
				return false
			}
			first, size = of.first, of.size
		}
		index, ok := s.index()
		if !ok || index >= size || !isPhysical && !s.take(']') {
			return false
		}
		r.operands = append(r.operands, first+index)
	}
	return true
}

func (r *reader) execute(tree qasm.IStatementContext, rest *scanner) {
	switch tree := tree.(type) {
	case *qasm.VersionContext:
		r.setVersion(tree.GetNumber())
	case *qasm.IncludeContext:
		if file := strings.Trim(tree.Text().GetText(), `"'`); file != "stdgates.inc" && file != "qelib1.inc" {
			fail(diag.Errorf(r.pos(tree.Text().GetSymbol()), "only stdgates.inc and qelib1.inc can be included").
				Hintf("copy the definitions from that file into this one"))
		}
		r.includes = true
	case *qasm.RegisterContext:
		declared := r.declare(tree.Name(), tree.Size(), tree.GetKind().GetText() == "bit")
		if tree.Operand() != nil {
			if !declared.classical {
				fail(diag.Errorf(r.statement, "a measurement gives bits, not qubits").Hintf("declare %s with bit", declared.name))
			}
			r.measure(r.statement, []operand{r.operand(tree.Operand(), false), {pos: r.statement, register: declared}}, frame{})
		}
	case *qasm.OldRegisterContext:
		r.declare(tree.Name(), tree.Size(), tree.GetKind().GetText() == "creg")
	case *qasm.ConstantContext:
		r.constants[r.fresh(tree.Name())] = r.cast(tree.Scalar(), r.sum(tree.Sum())).constant
	case *qasm.DefinitionContext:
		r.define(tree, r.parser, rest)
	default:
		b := r.block(tree)
		r.reserve(b.gates)
		r.run(b, frame{})
	}
}

func (r *reader) setVersion(token antlr.Token) {
	if r.started {
		fail(diag.Errorf(r.statement, "the version must be the first statement"))
	}
	switch major, _, _ := strings.Cut(token.GetText(), "."); major {
	case "2":
		r.version2, r.library = true, version2Library
	case "3":
	default:
		fail(diag.Errorf(r.pos(token), "only OpenQASM 2 and 3 can be read"))
	}
}

func (r *reader) declare(name antlr.TerminalNode, size qasm.ISizeContext, classical bool) *register {
	total := &r.program.Qubits
	if classical {
		total = &r.program.Bits
	} else if r.physical {
		fail(mixedQubits(r.statement))
	}
	declared := &register{name: r.fresh(name), first: *total, size: r.size(size, 1), classical: classical, single: size == nil}
	if *total += declared.size; *total > maxQubits {
		fail(tooManyQubits(r.statement))
	}
	r.registers[declared.name] = declared
	r.fitQubits()
	return declared
}

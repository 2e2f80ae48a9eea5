package qasm3

import (
	"maps"
	"slices"

	"github.com/antlr4-go/antlr/v4"

	"example.com/circ2qasm/internal/diag"
)

// scope holds the names that are declared so far. Its methods turn parse trees into
// actions and expressions in which every name is resolved, so no gate can call itself.
type scope struct {
	src        *diag.Source
	version2   bool
	includes   bool // a file of gates, which Braket's programs never do
	redefines  bool // a standard gate, so that a familiar definition may mean something else
	parserOnly bool // lets tests compare the two ways of reading a plain call
	gates      map[string]*gate
	registers  map[string]*register
	constants  map[string]number
	library    func() map[string]*gate

	defining  string         // the name of the gate being defined
	variables []string       // gate parameters and loop variables, outermost first
	arguments map[string]int // the qubits of the gate being defined, or nil outside one
	varies    *bool          // set once a gate's body reads a variable

	disputed *diag.Pos // the first call of a gate whose phase the toolkits do not take from the standard
}

type register struct {
	name        string
	first, size int
	classical   bool
	single      bool // declared without a size
}

func newScope(src *diag.Source, library func() map[string]*gate) scope {
	return scope{
		src: src, gates: map[string]*gate{}, registers: map[string]*register{}, constants: map[string]number{},
		library: library, varies: new(bool), disputed: new(diag.Pos),
	}
}

func (s *scope) pos(token antlr.Token) diag.Pos { return s.src.At(token.GetStart()) }

// findGate prefers the program's own definitions, since exporters define what their include file lacks.
func (s *scope) findGate(name string, pos diag.Pos, searchLibrary bool) *gate {
	if g := s.gates[name]; g != nil {
		return g
	}
	if g := primitives[name]; g != nil {
		return g
	}
	if g := braketGates[name]; g != nil && !s.includes {
		return g
	}
	if !searchLibrary {
		return nil
	}
	if !s.version2 && s.disputed.Source == nil && slices.Contains(disputedGates, name) {
		*s.disputed = pos
	}
	return s.library()[name]
}

func (s *scope) value(name string, pos diag.Pos) *expression {
	for slot, variable := range slices.Backward(s.variables) {
		if variable == name {
			*s.varies = true
			return &expression{pos: pos, varying: func(variables []number) number { return variables[slot] }}
		}
	}
	if n, ok := s.constants[name]; ok {
		return &expression{pos: pos, constant: n}
	}
	value, ok := builtinConstants[name]
	if !ok {
		known := slices.Concat(s.variables, keys(s.constants), []string{"pi", "tau", "euler"})
		fail(unknown(pos, "constant", name, known, "declare it first, as in const float theta = 0.5;"))
	}
	return &expression{pos: pos, constant: number{value: value}}
}

// fresh returns the name of a new register or constant.
func (s *scope) fresh(node antlr.TerminalNode) string {
	name := node.GetText()
	_, isConstant := s.constants[name]
	if _, isBuiltin := builtinConstants[name]; isConstant || s.registers[name] != nil || isBuiltin && !s.version2 {
		fail(diag.Errorf(s.pos(node.GetSymbol()), "%s is already declared", quoted(name)).Hintf("choose another name"))
	}
	return name
}

func keys[T any](m map[string]T) []string { return slices.Sorted(maps.Keys(m)) }

func unknown(pos diag.Pos, what, name string, known []string, hint string) error {
	if nearest := diag.Nearest(name, known); nearest != "" {
		hint = "did you mean " + nearest + "? If not, " + hint
	}
	return diag.Errorf(pos, "there is no %s %s", what, quoted(name)).Hintf("%s", hint)
}

package syntax

import (
	"slices"
	"strings"

	"github.com/antlr4-go/antlr/v4"

	g "example.com/circ2qasm/grammar/spec"
	"example.com/circ2qasm/internal/diag"
)

// expr converts a node of any level of precedence.
func (r *reader) expr(tree antlr.Tree) Expr {
	if atom, ok := tree.(*g.AtomContext); ok {
		return r.atom(atom)
	}
	children := tree.GetChildren()
	if len(children) == 1 {
		return r.expr(children[0])
	}
	switch tree.(type) {
	case *g.ExprContext:
		return r.choice(children, 0)
	case *g.PowerContext, *g.SignedContext:
		return r.power(flatten(tree), 0)
	}
	return r.chain(children, 0)
}

// symbol returns the token of a leaf, and nil for any other node.
func symbol(tree antlr.Tree) antlr.Token {
	if leaf, ok := tree.(antlr.TerminalNode); ok {
		return leaf.GetSymbol()
	}
	return nil
}

// operator returns the one spelling that the tree has for a token.
func operator(token antlr.Token) string {
	switch token.GetTokenType() {
	case g.SpecLexerMINUS:
		return "-"
	case g.SpecLexerPOWER:
		return "^"
	}
	return strings.Replace(token.GetText(), "@", "*", 1)
}

// deeper counts one more level of the nesting that needs no brackets.
func (r *reader) deeper(at antlr.Tree, depth int) int {
	if depth >= diag.MaxNesting {
		panic(TooDeep(r.pos(symbol(at))))
	}
	return depth + 1
}

func (r *reader) choice(parts []antlr.Tree, depth int) Expr {
	then := r.expr(parts[0])
	if len(parts) == 1 {
		return then
	}
	return &Choice{start(then.Pos()), then, r.expr(parts[2]), r.choice(parts[4:], r.deeper(parts[1], depth))}
}

func (r *reader) chain(parts []antlr.Tree, depth int) Expr {
	if not := symbol(parts[0]); not != nil {
		return &Unary{start(r.pos(not)), operator(not), r.chain(parts[1:], r.deeper(parts[0], depth))}
	}
	first := r.expr(parts[0])
	if len(parts) == 1 {
		return first
	}
	chain := &Chain{start: start(first.Pos()), First: first}
	for link := range slices.Chunk(parts[1:], 2) {
		op := symbol(link[0])
		chain.Links = append(chain.Links, Link{r.pos(op), operator(op), r.expr(link[1])})
	}
	return chain
}

// flatten lists the signs, atoms, indices and carets of a power in their order.
func flatten(tree antlr.Tree) (parts []antlr.Tree) {
	for _, child := range tree.GetChildren() {
		if signed, ok := child.(*g.SignedContext); ok {
			parts = append(parts, signed.GetChildren()...)
		} else {
			parts = append(parts, child)
		}
	}
	return parts
}

// power groups to the right, under any sign: -a^-b^c is -(a^(-(b^c))).
func (r *reader) power(parts []antlr.Tree, depth int) Expr {
	if sign := symbol(parts[0]); sign != nil {
		return &Unary{start(r.pos(sign)), operator(sign), r.power(parts[1:], r.deeper(parts[0], depth))}
	}
	base := r.expr(parts[0])
	for parts = parts[1:]; len(parts) > 0; parts = parts[3:] {
		depth = r.deeper(parts[0], depth)
		if op := symbol(parts[0]); op.GetTokenType() == g.SpecLexerPOWER {
			return &Chain{start(base.Pos()), base, []Link{{r.pos(op), operator(op), r.power(parts[1:], depth)}}}
		}
		base = &Index{start(base.Pos()), base, r.expr(parts[1])}
	}
	return base
}

var unescape = strings.NewReplacer(`\"`, `"`, `\\`, `\`)

func (r *reader) atom(tree *g.AtomContext) Expr {
	token := tree.GetStart()
	at, text := start(r.pos(token)), token.GetText()
	switch token.GetTokenType() {
	case g.SpecLexerNUMBER:
		return number(at.Pos(), text)
	case g.SpecLexerSTRING:
		return &Text{at, unescape.Replace(text[1 : len(text)-1])}
	case g.SpecLexerTRUTH:
		return &Truth{at, text == "true"}
	case g.SpecLexerLPAREN:
		return r.expr(tree.Expr())
	case g.SpecLexerLBRACKET:
		return &Collection{at, false, r.items(tree.AllItem()), r.clauses(tree.AllClause())}
	case g.SpecLexerLBRACE:
		return &Collection{at, true, r.entries(tree.AllEntry()), r.clauses(tree.AllClause())}
	}
	if tree.LPAREN() == nil {
		return r.name(token)
	}
	call := &Call{start: at, Name: text}
	for _, argument := range tree.AllArgument() {
		arg := Arg{Value: r.expr(argument.Expr())}
		if argument.NAME() != nil {
			arg.Name = r.name(argument.GetStart())
		}
		call.Args = append(call.Args, arg)
	}
	return call
}

func (r *reader) name(token antlr.Token) *Name { return &Name{start(r.pos(token)), token.GetText()} }

func (r *reader) items(trees []g.IItemContext) (items []Item) {
	for _, tree := range trees {
		if fold, ok := symbol(tree.GetChild(0)).(*folded); ok {
			items = append(items, fold.items...)
		} else {
			items = append(items, Item{Value: r.expr(tree.Expr())})
		}
	}
	return items
}

func (r *reader) entries(trees []g.IEntryContext) (items []Item) {
	for _, tree := range trees {
		if fold, ok := symbol(tree.GetChild(0)).(*folded); ok {
			items = append(items, fold.items...)
		} else {
			items = append(items, Item{r.expr(tree.Expr(0)), r.expr(tree.Expr(1))})
		}
	}
	return items
}

func (r *reader) clauses(trees []g.IClauseContext) (clauses []Clause) {
	for depth, tree := range trees {
		r.deeper(tree.FOR(), depth)
		clause := Clause{Var: r.name(tree.NAME().GetSymbol()), From: r.expr(tree.Sum(0))}
		if tree.RANGE() != nil {
			clause.To = r.expr(tree.Sum(1))
		}
		if tree.IF() != nil {
			clause.If = r.expr(tree.Disjunction())
		}
		clauses = append(clauses, clause)
	}
	return clauses
}

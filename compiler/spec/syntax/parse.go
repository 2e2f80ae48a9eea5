package syntax

import (
	"context"

	"github.com/antlr4-go/antlr/v4"

	g "example.com/circ2qasm/grammar/spec"
	"example.com/circ2qasm/internal/diag"
)

// Parse reads a spec. If bare is set, the word emit may be left out.
func Parse(ctx context.Context, src *diag.Source, bare bool) (file *File, err error) {
	defer Catch(&err)
	foreseeTokens(src)
	r := newReader(ctx, src, 0)
	file = &File{}
	for r.statement() {
		first := r.tokens[0]
		tree := r.parser(r.tokens).Statement()
		switch {
		case file.Emit != nil && tree.LET() != nil:
			panic(r.errorf(first, "this let comes after emit").Hintf("put every let first, and emit last"))
		case file.Emit != nil:
			panic(r.errorf(first, "a spec has one emit, which is its last statement").
				Hintf("to continue an expression on the next line, put it in parentheses"))
		case tree.LET() != nil:
			file.Lets = append(file.Lets, Let{r.name(tree.NAME().GetSymbol()), r.expr(tree.Expr(0))})
		case tree.EMIT() == nil && !bare:
			panic(r.errorf(first, "a statement starts with let or emit").
				Hintf("write emit before the result; to continue an expression on the next line, put it in parentheses"))
		default:
			file.Emit = r.expr(tree.Expr(0))
			if tree.WITHIN() != nil {
				file.Within = r.expr(tree.Expr(1))
			}
		}
	}
	if file.Emit == nil {
		return nil, diag.Errorf(src.At(r.lastEnd), "the spec has no emit").
			Hintf("end it with the operator or state to build, such as emit circulant(row=[2, 1, 0, 1])")
	}
	return file, nil
}

// ParseExpr reads the one expression that fills src from offset on.
func ParseExpr(ctx context.Context, src *diag.Source, offset int) (expr Expr, err error) {
	defer Catch(&err)
	r := newReader(ctx, src, offset)
	if !r.statement() {
		return nil, diag.Errorf(src.At(offset), "expected a value, found nothing").Hintf("write an expression, such as 1e-6 or 2^10")
	}
	expr = r.expr(r.parser(r.tokens).Lone().Expr())
	if r.statement() {
		return nil, r.errorf(r.tokens[0], "expected one expression, found a second").Hintf("remove it")
	}
	return expr, nil
}

// Stop carries an error that is no diagnostic, such as a cancellation, up to Catch.
type Stop struct{ Err error }

// Catch is deferred, and ends the unwinding that a panic with a *diag.Error or a Stop began.
// The front end gives up at its first fault, from deep inside a recursion, as go/parser does.
func Catch(err *error) {
	switch fault := recover().(type) {
	case nil:
	case *diag.Error:
		*err = fault
	case Stop:
		*err = fault.Err
	default:
		panic(fault)
	}
}

// parser returns a parser over tokens, which stops at its first fault.
func (r *reader) parser(tokens []antlr.Token) *g.SpecParser {
	last := tokens[len(tokens)-1]
	end := antlr.NewCommonToken(last.GetSource(), antlr.TokenEOF, antlr.TokenDefaultChannel, last.GetStop()+1, last.GetStop())
	p := g.NewSpecParser(antlr.NewCommonTokenStream(&replay{r.lexer, tokens, end}, antlr.TokenDefaultChannel))
	p.GetInterpreter().SetPredictionMode(antlr.PredictionModeSLL)
	p.RemoveErrorListeners()
	p.AddErrorListener(&faultListener{reader: r, tokens: tokens})
	return p
}

// replay gives a parser tokens that have been read already.
type replay struct {
	antlr.Lexer
	rest []antlr.Token
	end  antlr.Token
}

func (r *replay) NextToken() antlr.Token {
	if len(r.rest) == 0 {
		return r.end
	}
	next := r.rest[0]
	r.rest = r.rest[1:]
	return next
}

package syntax

import (
	"context"
	"strings"

	"github.com/antlr4-go/antlr/v4"

	"example.com/circ2qasm/grammar"
	g "example.com/circ2qasm/grammar/spec"
	"example.com/circ2qasm/internal/diag"
)

// ANTLR's tree takes about a kilobyte a token, so the items of a long table are parsed in batches.
const (
	batchTokens = 512
	maxTokens   = 1 << 20 // of one expression, the items of its tables aside
	allTokens   = 1 << 23 // of a spec, a run of plain numbers counting as none
)

// reader gathers the lexer's tokens into statements, and matches their brackets.
type reader struct {
	ctx     context.Context
	src     *diag.Source
	input   antlr.CharStream
	lexer   *g.SpecLexer
	tokens  []antlr.Token // of the current statement
	open    []bracket
	parsed  int // tokens so far
	lastEnd int // the offset just past the last statement
}

// bracket is one that has not been closed yet.
type bracket struct {
	antlr.Token
	table bool // holds the items of a list or a map
	batch int  // where in tokens its unparsed items start
}

// folded is a token that stands for items which are already parsed.
type folded struct {
	antlr.Token
	items []Item
}

func newReader(ctx context.Context, src *diag.Source, offset int) *reader {
	input := grammar.NewStream(src.Text, offset)
	return &reader{ctx: ctx, src: src, input: input, lexer: g.NewSpecLexer(input)}
}

// statement reads the tokens of the next statement, and reports whether there is one.
func (r *reader) statement() bool {
	r.tokens = r.tokens[:0]
	r.checkContext()
	for {
		token := r.next()
		kind := token.GetTokenType()
		switch {
		case len(r.open) == 0 && (kind == antlr.TokenEOF || kind == g.SpecLexerEND):
			if len(r.tokens) > 0 {
				r.lastEnd = r.last().GetStop() + 1
				return true
			}
			if kind == antlr.TokenEOF {
				return false
			}
		case kind == g.SpecLexerEND && token.GetText() == "\n":
		case len(r.open) > 0 && (kind == antlr.TokenEOF || kind == g.SpecLexerLET || kind == g.SpecLexerEMIT):
			unclosed := r.open[len(r.open)-1]
			panic(r.errorf(unclosed, "this %s is never closed", unclosed.GetText()).Hintf("add the missing %s", closers[unclosed.GetText()]))
		default:
			r.push(token)
		}
	}
}

func (r *reader) checkContext() {
	if err := r.ctx.Err(); err != nil {
		panic(Stop{err})
	}
}

func (r *reader) next() antlr.Token {
	token := r.lexer.NextToken()
	first, last := token.GetStart(), token.GetStop()
	switch token.GetTokenType() {
	case g.SpecLexerSTRAY:
		panic(r.stray(token))
	case g.SpecLexerNUMBER:
		if strings.HasPrefix(r.src.Text[last:], "..") {
			r.input.Seek(last)
			return antlr.NewCommonToken(token.GetSource(), g.SpecLexerNUMBER, antlr.TokenDefaultChannel, first, last-1)
		}
	}
	return token
}

func (r *reader) last() antlr.Token { return r.tokens[len(r.tokens)-1] }

var closers = map[string]string{"(": ")", "[": "]", "{": "}"}

func (r *reader) push(token antlr.Token) {
	if len(r.tokens) >= maxTokens {
		panic(r.errorf(token, "this expression is past the limit of 2^20 tokens").Hintf("put its terms in a list, and use sum()"))
	}
	if r.parsed++; r.parsed > allTokens {
		panic(tooManyTokens(r.pos(token)))
	}
	switch kind := token.GetTokenType(); kind {
	case g.SpecLexerLPAREN, g.SpecLexerLBRACKET, g.SpecLexerLBRACE:
		if len(r.open) >= diag.MaxNesting {
			panic(TooDeep(r.pos(token)))
		}
		indexes := len(r.tokens) > 0 && endsValue(r.last())
		r.open = append(r.open, bracket{token, kind != g.SpecLexerLPAREN && !indexes, len(r.tokens) + 1})
	case g.SpecLexerRPAREN, g.SpecLexerRBRACKET, g.SpecLexerRBRACE:
		r.close(token)
		r.tokens = append(r.tokens, token)
		return
	case g.SpecLexerCOMMA:
		r.foldBatch()
	default:
		r.tokens = append(r.tokens, token)
		return
	}
	r.tokens = append(r.tokens, token)
	r.foldNumbers()
}

func (r *reader) close(token antlr.Token) {
	if len(r.open) == 0 {
		panic(r.errorf(token, "this %s closes nothing", token.GetText()).Hintf("remove it, or add its opening bracket"))
	}
	opener := r.open[len(r.open)-1]
	if want := closers[opener.GetText()]; want != token.GetText() {
		line, column, _ := r.pos(opener).Locate()
		panic(r.errorf(token, "expected %s, found %s", want, token.GetText()).
			Hintf("the %s at line %d, column %d is still open", opener.GetText(), line, column))
	}
	r.open = r.open[:len(r.open)-1]
}

// table returns the innermost bracket if it holds a list or a map, and else nil.
func (r *reader) table() (b *bracket, isMap bool) {
	if len(r.open) == 0 || !r.open[len(r.open)-1].table {
		return nil, false
	}
	b = &r.open[len(r.open)-1]
	return b, b.GetTokenType() == g.SpecLexerLBRACE
}

// foldBatch, just before a comma, parses the items so far if they are many.
func (r *reader) foldBatch() {
	table, isMap := r.table()
	if table == nil || len(r.tokens)-table.batch < batchTokens {
		return
	}
	r.checkContext()
	batch := r.tokens[table.batch:]
	if hasClause(batch) {
		return
	}
	var items []Item
	if isMap {
		items = r.entries(r.parser(batch).SomeEntries().AllEntry())
	} else {
		items = r.items(r.parser(batch).SomeItems().AllItem())
	}
	fold := r.fold(batch[0].GetStart(), r.last().GetStop()+1, items)
	r.tokens = append(r.tokens[:table.batch], fold)
	table.batch = len(r.tokens) + 1
}

// hasClause reports whether tokens hold a `for` outside their own brackets.
func hasClause(tokens []antlr.Token) bool {
	depth := 0
	for _, token := range tokens {
		switch token.GetTokenType() {
		case g.SpecLexerLPAREN, g.SpecLexerLBRACKET, g.SpecLexerLBRACE:
			depth++
		case g.SpecLexerRPAREN, g.SpecLexerRBRACKET, g.SpecLexerRBRACE:
			depth--
		case g.SpecLexerFOR:
			if depth == 0 {
				return true
			}
		}
	}
	return false
}

// foldNumbers, at the start of an item, takes a run of plain numbers straight from the text.
func (r *reader) foldNumbers() {
	table, isMap := r.table()
	if table == nil {
		return
	}
	if run, end := scanNumbers(r.src, r.input.Index(), isMap); run != nil {
		r.tokens = append(r.tokens, r.fold(run.Offset, end, []Item{{Value: run}}))
		r.input.Seek(end)
	}
}

func (r *reader) fold(first, end int, items []Item) antlr.Token {
	return &folded{antlr.NewCommonToken(r.last().GetSource(), g.SpecParserFOLDED, antlr.TokenDefaultChannel, first, end-1), items}
}

func (r *reader) pos(token antlr.Token) diag.Pos { return r.src.At(token.GetStart()) }

func (r *reader) errorf(token antlr.Token, format string, args ...any) *diag.Error {
	return diag.Errorf(r.pos(token), format, args...)
}

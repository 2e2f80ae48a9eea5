package qasm3

import (
	"slices"
	"strings"

	"github.com/antlr4-go/antlr/v4"

	"example.com/circ2qasm/grammar/qasm"
	"example.com/circ2qasm/internal/diag"
)

// maxTokens bounds one statement, whose tree takes about a kilobyte a token.
const maxTokens = 1 << 19

// lexer gives the tokens of one statement. It lets an OpenQASM 2 program use the keywords of version 3
// as names, and closes a gate's body as soon as it opens, so that the parser sees an empty one.
type lexer struct {
	*qasm.QasmLexer
	src      *diag.Source
	version2 bool

	tokens  int
	last    antlr.Token
	heading bool // the statement is a definition, whose body has not opened
}

var version2Words = strings.Fields("OPENQASM include qreg creg gate opaque measure reset barrier if")

type nameToken struct{ antlr.Token }

func (nameToken) GetTokenType() int { return qasm.QasmLexerName }

func (l *lexer) NextToken() antlr.Token {
	if last := l.last; last != nil && l.heading && last.GetText() == "{" {
		l.heading = false
		return antlr.NewCommonToken(last.GetSource(), slices.Index(l.LiteralNames, "'}'"), antlr.TokenDefaultChannel, last.GetStart(), last.GetStop())
	}
	token := l.QasmLexer.NextToken()
	if l.tokens++; l.tokens == 1 {
		l.heading = token.GetText() == "gate"
	} else if l.tokens > maxTokens {
		fail(diag.Errorf(l.src.At(token.GetStart()), "this statement is past the limit of 2^19 tokens").
			Hintf("move a long body into a gate's definition, which may be of any length"))
	}
	if l.version2 && token.GetTokenType() != antlr.TokenEOF && isLetter(token.GetText()[0]) && !slices.Contains(version2Words, token.GetText()) {
		token = nameToken{token}
	}
	l.last = token
	return token
}

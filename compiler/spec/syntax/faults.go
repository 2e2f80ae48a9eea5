package syntax

import (
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/antlr4-go/antlr/v4"

	g "example.com/circ2qasm/grammar/spec"
	"example.com/circ2qasm/internal/diag"
)

// faultListener puts the parser's first fault into plain words.
type faultListener struct {
	antlr.DefaultErrorListener
	*reader
	tokens []antlr.Token
}

func (l *faultListener) SyntaxError(_ antlr.Recognizer, offending any, _, _ int, _ string, _ antlr.RecognitionException) {
	found, _ := offending.(antlr.Token)
	before := l.tokens
	if at := slices.Index(before, found); at >= 0 {
		before = before[:at]
	}
	message, hint := explain(before, found)
	panic(l.errorf(found, "%s, found %s", message, describe(found)).Hintf("%s", hint))
}

func is(token antlr.Token, kinds ...int) bool { return slices.Contains(kinds, token.GetTokenType()) }

func endsValue(token antlr.Token) bool {
	return is(token, g.SpecLexerNUMBER, g.SpecLexerSTRING, g.SpecLexerTRUTH, g.SpecLexerNAME, g.SpecParserFOLDED,
		g.SpecLexerRPAREN, g.SpecLexerRBRACKET, g.SpecLexerRBRACE)
}

func startsValue(token antlr.Token) bool {
	return is(token, g.SpecLexerNUMBER, g.SpecLexerSTRING, g.SpecLexerTRUTH, g.SpecLexerNAME, g.SpecParserFOLDED,
		g.SpecLexerLPAREN, g.SpecLexerLBRACKET, g.SpecLexerLBRACE)
}

func describe(token antlr.Token) string {
	const longest = 24
	switch text := token.GetText(); {
	case is(token, antlr.TokenEOF):
		return "the end of the statement"
	case len(text) > longest || is(token, g.SpecLexerSTRING, g.SpecParserFOLDED):
		return "another value"
	default:
		return "'" + text + "'"
	}
}

// enclosing returns the innermost bracket that tokens leave open, or "", and the kinds of the tokens
// of its last item that stand outside further brackets.
func enclosing(tokens []antlr.Token) (opener string, item []int) {
	depth, whole := 0, false
	for _, token := range slices.Backward(tokens) {
		switch {
		case is(token, g.SpecLexerRPAREN, g.SpecLexerRBRACKET, g.SpecLexerRBRACE):
			depth++
		case is(token, g.SpecLexerLPAREN, g.SpecLexerLBRACKET, g.SpecLexerLBRACE):
			if depth--; depth < 0 {
				return token.GetText(), item
			}
		case depth == 0 && !whole:
			whole = is(token, g.SpecLexerCOMMA)
			item = append(item, token.GetTokenType())
		}
	}
	return "", item
}

// explain says what should have followed the tokens before a fault.
func explain(before []antlr.Token, found antlr.Token) (message, hint string) {
	const statements = "a statement is let NAME = VALUE, or emit VALUE"
	if len(before) == 0 {
		if is(found, g.SpecLexerWITHIN) {
			return "expected let or emit", "within belongs on the line of its emit"
		}
		return "expected the start of a statement", statements + "; to continue one on the next line, put it in parentheses"
	}
	last := before[len(before)-1]
	switch {
	case is(last, g.SpecLexerLET, g.SpecLexerFOR):
		return "expected a name after '" + last.GetText() + "'", "a name starts with a letter, and is not a word of the language"
	case len(before) > 1 && is(before[len(before)-2], g.SpecLexerLET):
		return "expected '=' after the name", statements
	case len(before) > 1 && is(before[len(before)-2], g.SpecLexerFOR):
		return "expected 'in' after the name", "write for j in 0..n-1"
	case !endsValue(last):
		return "expected a value after " + describe(last), missingValue(last, found)
	case len(before) == 1 && is(last, g.SpecLexerNAME) && is(found, g.SpecLexerASSIGN):
		return "expected let before the name", "write let " + last.GetText() + " = ..."
	case len(before) == 1 && is(last, g.SpecLexerNAME) && diag.Nearest(last.GetText(), []string{"let", "emit"}) != "":
		return "expected let or emit before this", "did you mean " + diag.Nearest(last.GetText(), []string{"let", "emit"}) + "?"
	}
	return afterValue(before, found)
}

func missingValue(last, found antlr.Token) string {
	switch {
	case is(found, antlr.TokenEOF):
		return "to continue an expression on the next line, put it in parentheses"
	case last.GetText() == "/" && found.GetText() == "/":
		return "a comment starts with #, and floor(a / b) divides and rounds down"
	}
	return "a value is a number, a name, a call, a list or a map"
}

// afterValue explains a fault that follows a complete value.
func afterValue(before []antlr.Token, found antlr.Token) (message, hint string) {
	opener, item := enclosing(before)
	message = "expected an operator or the end of the statement"
	if opener != "" {
		message = "expected an operator, a comma or '" + closers[opener] + "'"
	}
	has := func(kind int) bool { return slices.Contains(item, kind) }
	switch {
	case startsValue(found):
		return message, "write * to multiply, and a comma between items"
	case has(g.SpecLexerIF) && !has(g.SpecLexerELSE) && !has(g.SpecLexerFOR) && !is(found, g.SpecLexerASSIGN):
		return "expected 'else'", "write a if condition else b"
	case opener == "{" && !has(g.SpecLexerCOLON):
		return "expected ':' after the key", "a map is written {0: 2, 1: -1}"
	}
	switch found.GetTokenType() {
	case g.SpecLexerASSIGN:
		hint = "write == to compare; = only follows the name of a let or of an argument"
	case g.SpecLexerCOLON:
		hint = "an argument is written name=value, a range a..b, and a map in braces"
	case g.SpecLexerRANGE:
		hint = "a range belongs in a comprehension: [j for j in 0..n-1]"
	case g.SpecLexerFOR:
		hint = "a comprehension has square brackets and one item: [j^2 for j in 0..n-1]"
	case g.SpecLexerCOMMA:
		message = "expected an operator or the end of this value"
		hint = "a list has square brackets, [a, b], and a table is indexed as x[i][k]"
	case g.SpecLexerEND:
		hint = "a table is a list of rows: [[1, 2], [3, 4]]"
	case g.SpecLexerWITHIN:
		hint = "within comes once, at the end of emit"
	case g.SpecLexerLET, g.SpecLexerEMIT:
		hint = "start a new line, or write ; between statements"
	default:
		hint = "remove it, or complete the expression"
	}
	return message, hint
}

// stray explains a character that starts no token.
func (r *reader) stray(token antlr.Token) *diag.Error {
	char, _ := utf8.DecodeRuneInString(token.GetText())
	if char == '"' {
		return r.errorf(token, "this text has no closing quote").Hintf(`end it with " on the same line`)
	}
	fault := r.errorf(token, "unexpected character %q", char)
	switch {
	case strings.ContainsRune("'†", char) && len(r.tokens) > 0 && endsValue(r.last()):
		return fault.Hintf("the conjugate transpose is adjoint(A)")
	case strings.ContainsRune("'`‘’“”", char):
		return fault.Hintf(`text goes in plain double quotes: "row.csv"`)
	case strings.ContainsRune("–—", char):
		return fault.Hintf("write a plain - for minus")
	case strings.ContainsRune("×·", char):
		return fault.Hintf("write * to multiply")
	case strings.ContainsRune("&|!", char):
		return fault.Hintf("conditions are joined by and, or and not")
	case char == '\\':
		return fault.Hintf("to continue an expression on the next line, put it in parentheses")
	}
	return fault.Hintf("remove it, or start a comment with #")
}

package qasm3

import (
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/antlr4-go/antlr/v4"

	"example.com/circ2qasm/grammar"
	"example.com/circ2qasm/grammar/qasm"
	"example.com/circ2qasm/internal/diag"
)

// parser gives the tree of one statement at a time, from any place in a text.
type parser struct {
	antlr.BaseParseTreeListener
	antlr.DefaultErrorListener
	src       *diag.Source
	input     antlr.CharStream
	lexer     *lexer
	generated *qasm.QasmParser
	depth     int
}

func newParser(src *diag.Source) *parser {
	p := &parser{src: src, input: grammar.NewStream(src.Text, 0)}
	p.lexer = &lexer{QasmLexer: qasm.NewQasmLexer(p.input), src: src}
	p.generated = qasm.NewQasmParser(nil)
	p.generated.RemoveErrorListeners()
	p.generated.AddErrorListener(p)
	p.generated.AddParseListener(p)
	return p
}

// statement parses the statement at offset, and returns where it ends. Of a gate's definition it takes only the heading.
func (p *parser) statement(offset int, version2 bool) (tree qasm.IStatementContext, end int) {
	p.lexer.Reset()
	p.lexer.version2, p.lexer.tokens, p.lexer.last = version2, 0, nil
	p.input.Seek(offset)
	p.generated.SetTokenStream(antlr.NewCommonTokenStream(p.lexer, antlr.TokenDefaultChannel))
	tree = p.generated.Statement()
	return tree, tree.GetStop().GetStop() + 1
}

// unsupported says what to do instead of each statement that the grammar leaves out.
var unsupported = func() map[string]string {
	hints := map[string]string{}
	for words, hint := range map[string]string{
		"if else while switch break continue end return": "only a fixed circuit can be read; for a quantum condition, use ctrl @",
		"def extern opaque":                     "define the operation with gate",
		"input output":                          "give the value in the text, as in const float theta = 0.5;",
		"let":                                   "name the qubits by their register, as in q[0:3]",
		"array bool complex":                    "constants may be int, uint, float or angle",
		"box delay duration stretch":            "remove the timing, which does not change the result",
		"cal defcal defcalgrammar pragma # nop": "remove it, and give the circuit as gates",
	} {
		for word := range strings.FieldsSeq(words) {
			hints[word] = hint
		}
	}
	return hints
}()

// nests reports whether the rule is one through which the grammar recurs.
func nests(rule antlr.ParserRuleContext) bool {
	return rule.GetRuleIndex() == qasm.QasmParserRULE_factor || rule.GetRuleIndex() == qasm.QasmParserRULE_statement
}

// EnterEveryRule stops the parser before it can overflow the stack, which Go cannot recover from.
func (p *parser) EnterEveryRule(rule antlr.ParserRuleContext) {
	if !nests(rule) {
		return
	}
	first := rule.GetStart()
	if p.depth++; p.depth > diag.MaxNesting {
		fail(diag.Errorf(p.src.At(first.GetStart()), "the nesting here is past the limit of %d", diag.MaxNesting))
	}
	if rule.GetRuleIndex() != qasm.QasmParserRULE_statement {
		return
	}
	word := first.GetText()
	if hint, ok := unsupported[word]; ok && (!p.lexer.version2 || slices.Contains(version2Words, word)) {
		if word == "#" {
			word = "a line that starts with #"
			hint = "remove a pragma, and start a comment with //"
		}
		fail(diag.Errorf(p.src.At(first.GetStart()), "%s is not supported", word).Hintf("%s", hint))
	}
}

// ExitEveryRule undoes EnterEveryRule.
func (p *parser) ExitEveryRule(rule antlr.ParserRuleContext) {
	if nests(rule) {
		p.depth--
	}
}

// SyntaxError stops at the first fault, and words it for a user.
func (p *parser) SyntaxError(_ antlr.Recognizer, symbol any, _, _ int, _ string, _ antlr.RecognitionException) {
	token, _ := symbol.(antlr.Token)
	pos := p.src.At(token.GetStart())
	var previous antlr.Token
	if index := token.GetTokenIndex(); index > 0 {
		previous = p.generated.GetTokenStream().Get(index - 1)
	}
	atEnd := token.GetTokenType() == antlr.TokenEOF
	stray := token.GetTokenType() == qasm.QasmLexerStray
	if previous != nil && !stray && (atEnd || token.GetLine() > previous.GetLine()) && mayEndStatement(previous) {
		fail(diag.Errorf(p.src.At(previous.GetStop()+1), "this statement is not finished").Hintf("close any brackets, and end it with ;"))
	}
	switch text := token.GetText(); {
	case atEnd:
		fail(diag.Errorf(pos, "the program ends in the middle of a statement").Hintf("look for a missing } or ;"))
	case strings.HasPrefix(p.src.Text[pos.Offset:], "/*"):
		fail(diag.Errorf(pos, "this comment is never closed").Hintf("end it with */"))
	case text == "\x00" || text == "\xff" || text == "\xfe":
		fail(diag.Errorf(pos, "this is not UTF-8 text").Hintf("save the file as UTF-8"))
	case previous != nil && previous.GetText() == "=":
		fail(diag.Errorf(pos, "unexpected %s", quoted(text)).Hintf("a bit can only be given a measurement, and a constant a number where it is declared"))
	case text[0] >= utf8.RuneSelf && stray:
		fail(diag.Errorf(pos, "unexpected %s", quoted(text)).Hintf("type it again in plain ASCII, or move it into a comment"))
	default:
		fail(diag.Errorf(pos, "unexpected %s", quoted(text)).Hintf("statements look like qubit[2] q; or rz(pi/2) q[0]; or cx q[0], q[1];"))
	}
}

func mayEndStatement(last antlr.Token) bool {
	return !strings.ContainsAny(last.GetText(), ";{},(")
}

func quoted(text string) string {
	const longest = 40
	if len(text) > longest {
		text = strings.ToValidUTF8(text[:longest], "") + "..."
	}
	return strconv.Quote(text)
}

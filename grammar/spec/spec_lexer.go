// Code generated from ./Spec.g4 by ANTLR 4.13.2. DO NOT EDIT.

package spec

import (
	"fmt"
	"github.com/antlr4-go/antlr/v4"
	"sync"
	"unicode"
)

// Suppress unused import error
var _ = fmt.Printf
var _ = sync.Once{}
var _ = unicode.IsLetter

type SpecLexer struct {
	*antlr.BaseLexer
	channelNames []string
	modeNames    []string
	// TODO: EOF string
}

var SpecLexerLexerStaticData struct {
	once                   sync.Once
	serializedATN          []int32
	ChannelNames           []string
	ModeNames              []string
	LiteralNames           []string
	SymbolicNames          []string
	RuleNames              []string
	PredictionContextCache *antlr.PredictionContextCache
	atn                    *antlr.ATN
	decisionToDFA          []*antlr.DFA
}

func speclexerLexerInit() {
	staticData := &SpecLexerLexerStaticData
	staticData.ChannelNames = []string{
		"DEFAULT_TOKEN_CHANNEL", "HIDDEN",
	}
	staticData.ModeNames = []string{
		"DEFAULT_MODE",
	}
	staticData.LiteralNames = []string{
		"", "'let'", "'emit'", "'within'", "'for'", "'in'", "'if'", "'else'",
		"'and'", "'or'", "'not'", "", "'('", "')'", "'['", "']'", "'{'", "'}'",
		"','", "':'", "'='", "'..'", "'+'",
	}
	staticData.SymbolicNames = []string{
		"", "LET", "EMIT", "WITHIN", "FOR", "IN", "IF", "ELSE", "AND", "OR",
		"NOT", "TRUTH", "LPAREN", "RPAREN", "LBRACKET", "RBRACKET", "LBRACE",
		"RBRACE", "COMMA", "COLON", "ASSIGN", "RANGE", "PLUS", "MINUS", "TIMES",
		"POWER", "COMPARE", "NUMBER", "STRING", "NAME", "END", "BLANK", "STRAY",
	}
	staticData.RuleNames = []string{
		"LET", "EMIT", "WITHIN", "FOR", "IN", "IF", "ELSE", "AND", "OR", "NOT",
		"TRUTH", "LPAREN", "RPAREN", "LBRACKET", "RBRACKET", "LBRACE", "RBRACE",
		"COMMA", "COLON", "ASSIGN", "RANGE", "PLUS", "MINUS", "TIMES", "POWER",
		"COMPARE", "NUMBER", "STRING", "NAME", "END", "BLANK", "STRAY", "DIGITS",
		"LETTER",
	}
	staticData.PredictionContextCache = antlr.NewPredictionContextCache()
	staticData.serializedATN = []int32{
		4, 0, 32, 231, 6, -1, 2, 0, 7, 0, 2, 1, 7, 1, 2, 2, 7, 2, 2, 3, 7, 3, 2,
		4, 7, 4, 2, 5, 7, 5, 2, 6, 7, 6, 2, 7, 7, 7, 2, 8, 7, 8, 2, 9, 7, 9, 2,
		10, 7, 10, 2, 11, 7, 11, 2, 12, 7, 12, 2, 13, 7, 13, 2, 14, 7, 14, 2, 15,
		7, 15, 2, 16, 7, 16, 2, 17, 7, 17, 2, 18, 7, 18, 2, 19, 7, 19, 2, 20, 7,
		20, 2, 21, 7, 21, 2, 22, 7, 22, 2, 23, 7, 23, 2, 24, 7, 24, 2, 25, 7, 25,
		2, 26, 7, 26, 2, 27, 7, 27, 2, 28, 7, 28, 2, 29, 7, 29, 2, 30, 7, 30, 2,
		31, 7, 31, 2, 32, 7, 32, 2, 33, 7, 33, 1, 0, 1, 0, 1, 0, 1, 0, 1, 1, 1,
		1, 1, 1, 1, 1, 1, 1, 1, 2, 1, 2, 1, 2, 1, 2, 1, 2, 1, 2, 1, 2, 1, 3, 1,
		3, 1, 3, 1, 3, 1, 4, 1, 4, 1, 4, 1, 5, 1, 5, 1, 5, 1, 6, 1, 6, 1, 6, 1,
		6, 1, 6, 1, 7, 1, 7, 1, 7, 1, 7, 1, 8, 1, 8, 1, 8, 1, 9, 1, 9, 1, 9, 1,
		9, 1, 10, 1, 10, 1, 10, 1, 10, 1, 10, 1, 10, 1, 10, 1, 10, 1, 10, 3, 10,
		121, 8, 10, 1, 11, 1, 11, 1, 12, 1, 12, 1, 13, 1, 13, 1, 14, 1, 14, 1,
		15, 1, 15, 1, 16, 1, 16, 1, 17, 1, 17, 1, 18, 1, 18, 1, 19, 1, 19, 1, 20,
		1, 20, 1, 20, 1, 21, 1, 21, 1, 22, 1, 22, 1, 23, 1, 23, 1, 24, 1, 24, 1,
		24, 3, 24, 153, 8, 24, 1, 25, 1, 25, 3, 25, 157, 8, 25, 1, 25, 1, 25, 1,
		25, 1, 25, 3, 25, 163, 8, 25, 1, 26, 1, 26, 1, 26, 3, 26, 168, 8, 26, 3,
		26, 170, 8, 26, 1, 26, 1, 26, 3, 26, 174, 8, 26, 1, 26, 1, 26, 3, 26, 178,
		8, 26, 1, 26, 3, 26, 181, 8, 26, 1, 26, 3, 26, 184, 8, 26, 1, 27, 1, 27,
		1, 27, 1, 27, 5, 27, 190, 8, 27, 10, 27, 12, 27, 193, 9, 27, 1, 27, 1,
		27, 1, 28, 1, 28, 1, 28, 5, 28, 200, 8, 28, 10, 28, 12, 28, 203, 9, 28,
		1, 29, 1, 29, 1, 30, 4, 30, 208, 8, 30, 11, 30, 12, 30, 209, 1, 30, 1,
		30, 5, 30, 214, 8, 30, 10, 30, 12, 30, 217, 9, 30, 3, 30, 219, 8, 30, 1,
		30, 1, 30, 1, 31, 1, 31, 1, 32, 4, 32, 226, 8, 32, 11, 32, 12, 32, 227,
		1, 33, 1, 33, 0, 0, 34, 1, 1, 3, 2, 5, 3, 7, 4, 9, 5, 11, 6, 13, 7, 15,
		8, 17, 9, 19, 10, 21, 11, 23, 12, 25, 13, 27, 14, 29, 15, 31, 16, 33, 17,
		35, 18, 37, 19, 39, 20, 41, 21, 43, 22, 45, 23, 47, 24, 49, 25, 51, 26,
		53, 27, 55, 28, 57, 29, 59, 30, 61, 31, 63, 32, 65, 0, 67, 0, 1, 0, 12,
		2, 0, 45, 45, 8722, 8722, 4, 0, 37, 37, 42, 42, 47, 47, 64, 64, 2, 0, 60,
		60, 62, 62, 2, 0, 69, 69, 101, 101, 2, 0, 43, 43, 45, 45, 1, 0, 105, 106,
		1, 0, 10, 10, 3, 0, 10, 10, 34, 34, 92, 92, 1, 0, 48, 57, 2, 0, 10, 10,
		59, 59, 4, 0, 9, 9, 12, 13, 32, 32, 160, 160, 8, 0, 65, 90, 95, 95, 97,
		122, 181, 181, 192, 214, 216, 246, 248, 591, 902, 1023, 247, 0, 1, 1, 0,
		0, 0, 0, 3, 1, 0, 0, 0, 0, 5, 1, 0, 0, 0, 0, 7, 1, 0, 0, 0, 0, 9, 1, 0,
		0, 0, 0, 11, 1, 0, 0, 0, 0, 13, 1, 0, 0, 0, 0, 15, 1, 0, 0, 0, 0, 17, 1,
		0, 0, 0, 0, 19, 1, 0, 0, 0, 0, 21, 1, 0, 0, 0, 0, 23, 1, 0, 0, 0, 0, 25,
		1, 0, 0, 0, 0, 27, 1, 0, 0, 0, 0, 29, 1, 0, 0, 0, 0, 31, 1, 0, 0, 0, 0,
		33, 1, 0, 0, 0, 0, 35, 1, 0, 0, 0, 0, 37, 1, 0, 0, 0, 0, 39, 1, 0, 0, 0,
		0, 41, 1, 0, 0, 0, 0, 43, 1, 0, 0, 0, 0, 45, 1, 0, 0, 0, 0, 47, 1, 0, 0,
		0, 0, 49, 1, 0, 0, 0, 0, 51, 1, 0, 0, 0, 0, 53, 1, 0, 0, 0, 0, 55, 1, 0,
		0, 0, 0, 57, 1, 0, 0, 0, 0, 59, 1, 0, 0, 0, 0, 61, 1, 0, 0, 0, 0, 63, 1,
		0, 0, 0, 1, 69, 1, 0, 0, 0, 3, 73, 1, 0, 0, 0, 5, 78, 1, 0, 0, 0, 7, 85,
		1, 0, 0, 0, 9, 89, 1, 0, 0, 0, 11, 92, 1, 0, 0, 0, 13, 95, 1, 0, 0, 0,
		15, 100, 1, 0, 0, 0, 17, 104, 1, 0, 0, 0, 19, 107, 1, 0, 0, 0, 21, 120,
		1, 0, 0, 0, 23, 122, 1, 0, 0, 0, 25, 124, 1, 0, 0, 0, 27, 126, 1, 0, 0,
		0, 29, 128, 1, 0, 0, 0, 31, 130, 1, 0, 0, 0, 33, 132, 1, 0, 0, 0, 35, 134,
		1, 0, 0, 0, 37, 136, 1, 0, 0, 0, 39, 138, 1, 0, 0, 0, 41, 140, 1, 0, 0,
		0, 43, 143, 1, 0, 0, 0, 45, 145, 1, 0, 0, 0, 47, 147, 1, 0, 0, 0, 49, 152,
		1, 0, 0, 0, 51, 162, 1, 0, 0, 0, 53, 173, 1, 0, 0, 0, 55, 185, 1, 0, 0,
		0, 57, 196, 1, 0, 0, 0, 59, 204, 1, 0, 0, 0, 61, 218, 1, 0, 0, 0, 63, 222,
		1, 0, 0, 0, 65, 225, 1, 0, 0, 0, 67, 229, 1, 0, 0, 0, 69, 70, 5, 108, 0,
		0, 70, 71, 5, 101, 0, 0, 71, 72, 5, 116, 0, 0, 72, 2, 1, 0, 0, 0, 73, 74,
		5, 101, 0, 0, 74, 75, 5, 109, 0, 0, 75, 76, 5, 105, 0, 0, 76, 77, 5, 116,
		0, 0, 77, 4, 1, 0, 0, 0, 78, 79, 5, 119, 0, 0, 79, 80, 5, 105, 0, 0, 80,
		81, 5, 116, 0, 0, 81, 82, 5, 104, 0, 0, 82, 83, 5, 105, 0, 0, 83, 84, 5,
		110, 0, 0, 84, 6, 1, 0, 0, 0, 85, 86, 5, 102, 0, 0, 86, 87, 5, 111, 0,
		0, 87, 88, 5, 114, 0, 0, 88, 8, 1, 0, 0, 0, 89, 90, 5, 105, 0, 0, 90, 91,
		5, 110, 0, 0, 91, 10, 1, 0, 0, 0, 92, 93, 5, 105, 0, 0, 93, 94, 5, 102,
		0, 0, 94, 12, 1, 0, 0, 0, 95, 96, 5, 101, 0, 0, 96, 97, 5, 108, 0, 0, 97,
		98, 5, 115, 0, 0, 98, 99, 5, 101, 0, 0, 99, 14, 1, 0, 0, 0, 100, 101, 5,
		97, 0, 0, 101, 102, 5, 110, 0, 0, 102, 103, 5, 100, 0, 0, 103, 16, 1, 0,
		0, 0, 104, 105, 5, 111, 0, 0, 105, 106, 5, 114, 0, 0, 106, 18, 1, 0, 0,
		0, 107, 108, 5, 110, 0, 0, 108, 109, 5, 111, 0, 0, 109, 110, 5, 116, 0,
		0, 110, 20, 1, 0, 0, 0, 111, 112, 5, 116, 0, 0, 112, 113, 5, 114, 0, 0,
		113, 114, 5, 117, 0, 0, 114, 121, 5, 101, 0, 0, 115, 116, 5, 102, 0, 0,
		116, 117, 5, 97, 0, 0, 117, 118, 5, 108, 0, 0, 118, 119, 5, 115, 0, 0,
		119, 121, 5, 101, 0, 0, 120, 111, 1, 0, 0, 0, 120, 115, 1, 0, 0, 0, 121,
		22, 1, 0, 0, 0, 122, 123, 5, 40, 0, 0, 123, 24, 1, 0, 0, 0, 124, 125, 5,
		41, 0, 0, 125, 26, 1, 0, 0, 0, 126, 127, 5, 91, 0, 0, 127, 28, 1, 0, 0,
		0, 128, 129, 5, 93, 0, 0, 129, 30, 1, 0, 0, 0, 130, 131, 5, 123, 0, 0,
		131, 32, 1, 0, 0, 0, 132, 133, 5, 125, 0, 0, 133, 34, 1, 0, 0, 0, 134,
		135, 5, 44, 0, 0, 135, 36, 1, 0, 0, 0, 136, 137, 5, 58, 0, 0, 137, 38,
		1, 0, 0, 0, 138, 139, 5, 61, 0, 0, 139, 40, 1, 0, 0, 0, 140, 141, 5, 46,
		0, 0, 141, 142, 5, 46, 0, 0, 142, 42, 1, 0, 0, 0, 143, 144, 5, 43, 0, 0,
		144, 44, 1, 0, 0, 0, 145, 146, 7, 0, 0, 0, 146, 46, 1, 0, 0, 0, 147, 148,
		7, 1, 0, 0, 148, 48, 1, 0, 0, 0, 149, 153, 5, 94, 0, 0, 150, 151, 5, 42,
		0, 0, 151, 153, 5, 42, 0, 0, 152, 149, 1, 0, 0, 0, 152, 150, 1, 0, 0, 0,
		153, 50, 1, 0, 0, 0, 154, 156, 7, 2, 0, 0, 155, 157, 5, 61, 0, 0, 156,
		155, 1, 0, 0, 0, 156, 157, 1, 0, 0, 0, 157, 163, 1, 0, 0, 0, 158, 159,
		5, 61, 0, 0, 159, 163, 5, 61, 0, 0, 160, 161, 5, 33, 0, 0, 161, 163, 5,
		61, 0, 0, 162, 154, 1, 0, 0, 0, 162, 158, 1, 0, 0, 0, 162, 160, 1, 0, 0,
		0, 163, 52, 1, 0, 0, 0, 164, 169, 3, 65, 32, 0, 165, 167, 5, 46, 0, 0,
		166, 168, 3, 65, 32, 0, 167, 166, 1, 0, 0, 0, 167, 168, 1, 0, 0, 0, 168,
		170, 1, 0, 0, 0, 169, 165, 1, 0, 0, 0, 169, 170, 1, 0, 0, 0, 170, 174,
		1, 0, 0, 0, 171, 172, 5, 46, 0, 0, 172, 174, 3, 65, 32, 0, 173, 164, 1,
		0, 0, 0, 173, 171, 1, 0, 0, 0, 174, 180, 1, 0, 0, 0, 175, 177, 7, 3, 0,
		0, 176, 178, 7, 4, 0, 0, 177, 176, 1, 0, 0, 0, 177, 178, 1, 0, 0, 0, 178,
		179, 1, 0, 0, 0, 179, 181, 3, 65, 32, 0, 180, 175, 1, 0, 0, 0, 180, 181,
		1, 0, 0, 0, 181, 183, 1, 0, 0, 0, 182, 184, 7, 5, 0, 0, 183, 182, 1, 0,
		0, 0, 183, 184, 1, 0, 0, 0, 184, 54, 1, 0, 0, 0, 185, 191, 5, 34, 0, 0,
		186, 187, 5, 92, 0, 0, 187, 190, 8, 6, 0, 0, 188, 190, 8, 7, 0, 0, 189,
		186, 1, 0, 0, 0, 189, 188, 1, 0, 0, 0, 190, 193, 1, 0, 0, 0, 191, 189,
		1, 0, 0, 0, 191, 192, 1, 0, 0, 0, 192, 194, 1, 0, 0, 0, 193, 191, 1, 0,
		0, 0, 194, 195, 5, 34, 0, 0, 195, 56, 1, 0, 0, 0, 196, 201, 3, 67, 33,
		0, 197, 200, 3, 67, 33, 0, 198, 200, 7, 8, 0, 0, 199, 197, 1, 0, 0, 0,
		199, 198, 1, 0, 0, 0, 200, 203, 1, 0, 0, 0, 201, 199, 1, 0, 0, 0, 201,
		202, 1, 0, 0, 0, 202, 58, 1, 0, 0, 0, 203, 201, 1, 0, 0, 0, 204, 205, 7,
		9, 0, 0, 205, 60, 1, 0, 0, 0, 206, 208, 7, 10, 0, 0, 207, 206, 1, 0, 0,
		0, 208, 209, 1, 0, 0, 0, 209, 207, 1, 0, 0, 0, 209, 210, 1, 0, 0, 0, 210,
		219, 1, 0, 0, 0, 211, 215, 5, 35, 0, 0, 212, 214, 8, 6, 0, 0, 213, 212,
		1, 0, 0, 0, 214, 217, 1, 0, 0, 0, 215, 213, 1, 0, 0, 0, 215, 216, 1, 0,
		0, 0, 216, 219, 1, 0, 0, 0, 217, 215, 1, 0, 0, 0, 218, 207, 1, 0, 0, 0,
		218, 211, 1, 0, 0, 0, 219, 220, 1, 0, 0, 0, 220, 221, 6, 30, 0, 0, 221,
		62, 1, 0, 0, 0, 222, 223, 9, 0, 0, 0, 223, 64, 1, 0, 0, 0, 224, 226, 7,
		8, 0, 0, 225, 224, 1, 0, 0, 0, 226, 227, 1, 0, 0, 0, 227, 225, 1, 0, 0,
		0, 227, 228, 1, 0, 0, 0, 228, 66, 1, 0, 0, 0, 229, 230, 7, 11, 0, 0, 230,
		68, 1, 0, 0, 0, 19, 0, 120, 152, 156, 162, 167, 169, 173, 177, 180, 183,
		189, 191, 199, 201, 209, 215, 218, 227, 1, 6, 0, 0,
	}
	deserializer := antlr.NewATNDeserializer(nil)
	staticData.atn = deserializer.Deserialize(staticData.serializedATN)
	atn := staticData.atn
	staticData.decisionToDFA = make([]*antlr.DFA, len(atn.DecisionToState))
	decisionToDFA := staticData.decisionToDFA
	for index, state := range atn.DecisionToState {
		decisionToDFA[index] = antlr.NewDFA(state, index)
	}
}

// SpecLexerInit initializes any static state used to implement SpecLexer. By default the
// static state used to implement the lexer is lazily initialized during the first call to
// NewSpecLexer(). You can call this function if you wish to initialize the static state ahead
// of time.
func SpecLexerInit() {
	staticData := &SpecLexerLexerStaticData
	staticData.once.Do(speclexerLexerInit)
}

// NewSpecLexer produces a new lexer instance for the optional input antlr.CharStream.
func NewSpecLexer(input antlr.CharStream) *SpecLexer {
	SpecLexerInit()
	l := new(SpecLexer)
	l.BaseLexer = antlr.NewBaseLexer(input)
	staticData := &SpecLexerLexerStaticData
	l.Interpreter = antlr.NewLexerATNSimulator(l, staticData.atn, staticData.decisionToDFA, staticData.PredictionContextCache)
	l.channelNames = staticData.ChannelNames
	l.modeNames = staticData.ModeNames
	l.RuleNames = staticData.RuleNames
	l.LiteralNames = staticData.LiteralNames
	l.SymbolicNames = staticData.SymbolicNames
	l.GrammarFileName = "Spec.g4"
	// TODO: l.EOF = antlr.TokenEOF

	return l
}

// SpecLexer tokens.
const (
	SpecLexerLET      = 1
	SpecLexerEMIT     = 2
	SpecLexerWITHIN   = 3
	SpecLexerFOR      = 4
	SpecLexerIN       = 5
	SpecLexerIF       = 6
	SpecLexerELSE     = 7
	SpecLexerAND      = 8
	SpecLexerOR       = 9
	SpecLexerNOT      = 10
	SpecLexerTRUTH    = 11
	SpecLexerLPAREN   = 12
	SpecLexerRPAREN   = 13
	SpecLexerLBRACKET = 14
	SpecLexerRBRACKET = 15
	SpecLexerLBRACE   = 16
	SpecLexerRBRACE   = 17
	SpecLexerCOMMA    = 18
	SpecLexerCOLON    = 19
	SpecLexerASSIGN   = 20
	SpecLexerRANGE    = 21
	SpecLexerPLUS     = 22
	SpecLexerMINUS    = 23
	SpecLexerTIMES    = 24
	SpecLexerPOWER    = 25
	SpecLexerCOMPARE  = 26
	SpecLexerNUMBER   = 27
	SpecLexerSTRING   = 28
	SpecLexerNAME     = 29
	SpecLexerEND      = 30
	SpecLexerBLANK    = 31
	SpecLexerSTRAY    = 32
)

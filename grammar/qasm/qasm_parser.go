// Code generated from ./Qasm.g4 by ANTLR 4.13.2. DO NOT EDIT.

package qasm // Qasm
import (
	"fmt"
	"strconv"
	"sync"

	"github.com/antlr4-go/antlr/v4"
)

// Suppress unused import errors
var _ = fmt.Printf
var _ = strconv.Itoa
var _ = sync.Once{}

type QasmParser struct {
	*antlr.BaseParser
}

var QasmParserStaticData struct {
	once                   sync.Once
	serializedATN          []int32
	LiteralNames           []string
	SymbolicNames          []string
	RuleNames              []string
	PredictionContextCache *antlr.PredictionContextCache
	atn                    *antlr.ATN
	decisionToDFA          []*antlr.DFA
}

func qasmParserInit() {
	staticData := &QasmParserStaticData
	staticData.LiteralNames = []string{
		"", "'OPENQASM'", "'include'", "'qubit'", "'bit'", "'='", "'measure'",
		"'qreg'", "'creg'", "'const'", "'gate'", "'('", "')'", "'for'", "'in'",
		"'['", "']'", "'->'", "'reset'", "'barrier'", "'{'", "'}'", "'int'",
		"'uint'", "'float'", "'angle'", "','", "'ctrl'", "'negctrl'", "'inv'",
		"'pow'", "'@'", "':'", "'+'", "'-'", "'*'", "'/'", "'%'", "'**'", "'^'",
		"';'",
	}
	staticData.SymbolicNames = []string{
		"", "", "", "", "", "", "", "", "", "", "", "", "", "", "", "", "",
		"", "", "", "", "", "", "", "", "", "", "", "", "", "", "", "", "",
		"", "", "", "", "", "", "Semicolon", "Integer", "Real", "Name", "Physical",
		"Text", "Space", "Comment", "Stray",
	}
	staticData.RuleNames = []string{
		"statement", "block", "scalar", "size", "names", "modifier", "operands",
		"operand", "set", "span", "rest", "sums", "sum", "product", "factor",
		"atom",
	}
	staticData.PredictionContextCache = antlr.NewPredictionContextCache()
	staticData.serializedATN = []int32{
		4, 1, 48, 272, 2, 0, 7, 0, 2, 1, 7, 1, 2, 2, 7, 2, 2, 3, 7, 3, 2, 4, 7,
		4, 2, 5, 7, 5, 2, 6, 7, 6, 2, 7, 7, 7, 2, 8, 7, 8, 2, 9, 7, 9, 2, 10, 7,
		10, 2, 11, 7, 11, 2, 12, 7, 12, 2, 13, 7, 13, 2, 14, 7, 14, 2, 15, 7, 15,
		1, 0, 1, 0, 1, 0, 1, 0, 1, 0, 1, 0, 1, 0, 1, 0, 3, 0, 41, 8, 0, 1, 0, 1,
		0, 1, 0, 1, 0, 3, 0, 47, 8, 0, 1, 0, 1, 0, 1, 0, 1, 0, 3, 0, 53, 8, 0,
		1, 0, 1, 0, 3, 0, 57, 8, 0, 1, 0, 1, 0, 1, 0, 1, 0, 1, 0, 1, 0, 1, 0, 1,
		0, 1, 0, 1, 0, 3, 0, 69, 8, 0, 1, 0, 3, 0, 72, 8, 0, 1, 0, 1, 0, 1, 0,
		1, 0, 1, 0, 3, 0, 79, 8, 0, 1, 0, 1, 0, 1, 0, 1, 0, 1, 0, 1, 0, 1, 0, 3,
		0, 88, 8, 0, 1, 0, 1, 0, 3, 0, 92, 8, 0, 1, 0, 1, 0, 1, 0, 1, 0, 3, 0,
		98, 8, 0, 1, 0, 1, 0, 1, 0, 1, 0, 1, 0, 1, 0, 1, 0, 1, 0, 1, 0, 1, 0, 1,
		0, 1, 0, 1, 0, 1, 0, 3, 0, 114, 8, 0, 1, 0, 1, 0, 5, 0, 118, 8, 0, 10,
		0, 12, 0, 121, 9, 0, 1, 0, 1, 0, 1, 0, 3, 0, 126, 8, 0, 1, 0, 3, 0, 129,
		8, 0, 1, 0, 3, 0, 132, 8, 0, 1, 0, 3, 0, 135, 8, 0, 1, 1, 1, 1, 5, 1, 139,
		8, 1, 10, 1, 12, 1, 142, 9, 1, 1, 1, 1, 1, 1, 2, 1, 2, 3, 2, 148, 8, 2,
		1, 3, 1, 3, 1, 3, 1, 3, 1, 4, 1, 4, 1, 4, 5, 4, 157, 8, 4, 10, 4, 12, 4,
		160, 9, 4, 1, 4, 3, 4, 163, 8, 4, 1, 5, 1, 5, 1, 5, 1, 5, 1, 5, 3, 5, 170,
		8, 5, 1, 5, 1, 5, 1, 6, 1, 6, 1, 6, 5, 6, 177, 8, 6, 10, 6, 12, 6, 180,
		9, 6, 1, 6, 3, 6, 183, 8, 6, 1, 7, 1, 7, 1, 7, 1, 7, 3, 7, 189, 8, 7, 1,
		7, 1, 7, 3, 7, 193, 8, 7, 1, 7, 3, 7, 196, 8, 7, 1, 8, 1, 8, 1, 8, 1, 8,
		1, 9, 1, 9, 3, 9, 204, 8, 9, 1, 9, 3, 9, 207, 8, 9, 1, 10, 1, 10, 3, 10,
		211, 8, 10, 1, 10, 1, 10, 3, 10, 215, 8, 10, 1, 11, 1, 11, 1, 11, 5, 11,
		220, 8, 11, 10, 11, 12, 11, 223, 9, 11, 1, 11, 3, 11, 226, 8, 11, 1, 12,
		1, 12, 1, 12, 5, 12, 231, 8, 12, 10, 12, 12, 12, 234, 9, 12, 1, 13, 1,
		13, 1, 13, 5, 13, 239, 8, 13, 10, 13, 12, 13, 242, 9, 13, 1, 14, 1, 14,
		1, 14, 1, 14, 1, 14, 3, 14, 249, 8, 14, 3, 14, 251, 8, 14, 1, 15, 1, 15,
		1, 15, 1, 15, 1, 15, 1, 15, 3, 15, 259, 8, 15, 1, 15, 1, 15, 1, 15, 1,
		15, 1, 15, 1, 15, 1, 15, 1, 15, 1, 15, 3, 15, 270, 8, 15, 1, 15, 0, 0,
		16, 0, 2, 4, 6, 8, 10, 12, 14, 16, 18, 20, 22, 24, 26, 28, 30, 0, 8, 1,
		0, 41, 42, 1, 0, 3, 4, 1, 0, 7, 8, 1, 0, 22, 25, 1, 0, 27, 30, 1, 0, 33,
		34, 1, 0, 35, 37, 1, 0, 38, 39, 305, 0, 134, 1, 0, 0, 0, 2, 136, 1, 0,
		0, 0, 4, 145, 1, 0, 0, 0, 6, 149, 1, 0, 0, 0, 8, 153, 1, 0, 0, 0, 10, 164,
		1, 0, 0, 0, 12, 173, 1, 0, 0, 0, 14, 195, 1, 0, 0, 0, 16, 197, 1, 0, 0,
		0, 18, 206, 1, 0, 0, 0, 20, 208, 1, 0, 0, 0, 22, 216, 1, 0, 0, 0, 24, 227,
		1, 0, 0, 0, 26, 235, 1, 0, 0, 0, 28, 250, 1, 0, 0, 0, 30, 269, 1, 0, 0,
		0, 32, 33, 5, 1, 0, 0, 33, 34, 7, 0, 0, 0, 34, 135, 5, 40, 0, 0, 35, 36,
		5, 2, 0, 0, 36, 37, 5, 45, 0, 0, 37, 135, 5, 40, 0, 0, 38, 40, 7, 1, 0,
		0, 39, 41, 3, 6, 3, 0, 40, 39, 1, 0, 0, 0, 40, 41, 1, 0, 0, 0, 41, 42,
		1, 0, 0, 0, 42, 46, 5, 43, 0, 0, 43, 44, 5, 5, 0, 0, 44, 45, 5, 6, 0, 0,
		45, 47, 3, 14, 7, 0, 46, 43, 1, 0, 0, 0, 46, 47, 1, 0, 0, 0, 47, 48, 1,
		0, 0, 0, 48, 135, 5, 40, 0, 0, 49, 50, 7, 2, 0, 0, 50, 52, 5, 43, 0, 0,
		51, 53, 3, 6, 3, 0, 52, 51, 1, 0, 0, 0, 52, 53, 1, 0, 0, 0, 53, 54, 1,
		0, 0, 0, 54, 135, 5, 40, 0, 0, 55, 57, 5, 9, 0, 0, 56, 55, 1, 0, 0, 0,
		56, 57, 1, 0, 0, 0, 57, 58, 1, 0, 0, 0, 58, 59, 3, 4, 2, 0, 59, 60, 5,
		43, 0, 0, 60, 61, 5, 5, 0, 0, 61, 62, 3, 24, 12, 0, 62, 63, 5, 40, 0, 0,
		63, 135, 1, 0, 0, 0, 64, 65, 5, 10, 0, 0, 65, 71, 5, 43, 0, 0, 66, 68,
		5, 11, 0, 0, 67, 69, 3, 8, 4, 0, 68, 67, 1, 0, 0, 0, 68, 69, 1, 0, 0, 0,
		69, 70, 1, 0, 0, 0, 70, 72, 5, 12, 0, 0, 71, 66, 1, 0, 0, 0, 71, 72, 1,
		0, 0, 0, 72, 73, 1, 0, 0, 0, 73, 74, 3, 8, 4, 0, 74, 75, 3, 2, 1, 0, 75,
		135, 1, 0, 0, 0, 76, 78, 5, 13, 0, 0, 77, 79, 3, 4, 2, 0, 78, 77, 1, 0,
		0, 0, 78, 79, 1, 0, 0, 0, 79, 80, 1, 0, 0, 0, 80, 81, 5, 43, 0, 0, 81,
		87, 5, 14, 0, 0, 82, 83, 5, 15, 0, 0, 83, 84, 3, 18, 9, 0, 84, 85, 5, 16,
		0, 0, 85, 88, 1, 0, 0, 0, 86, 88, 3, 16, 8, 0, 87, 82, 1, 0, 0, 0, 87,
		86, 1, 0, 0, 0, 88, 91, 1, 0, 0, 0, 89, 92, 3, 2, 1, 0, 90, 92, 3, 0, 0,
		0, 91, 89, 1, 0, 0, 0, 91, 90, 1, 0, 0, 0, 92, 135, 1, 0, 0, 0, 93, 94,
		5, 6, 0, 0, 94, 97, 3, 14, 7, 0, 95, 96, 5, 17, 0, 0, 96, 98, 3, 14, 7,
		0, 97, 95, 1, 0, 0, 0, 97, 98, 1, 0, 0, 0, 98, 99, 1, 0, 0, 0, 99, 100,
		5, 40, 0, 0, 100, 135, 1, 0, 0, 0, 101, 102, 3, 14, 7, 0, 102, 103, 5,
		5, 0, 0, 103, 104, 5, 6, 0, 0, 104, 105, 3, 14, 7, 0, 105, 106, 5, 40,
		0, 0, 106, 135, 1, 0, 0, 0, 107, 108, 5, 18, 0, 0, 108, 109, 3, 12, 6,
		0, 109, 110, 5, 40, 0, 0, 110, 135, 1, 0, 0, 0, 111, 113, 5, 19, 0, 0,
		112, 114, 3, 12, 6, 0, 113, 112, 1, 0, 0, 0, 113, 114, 1, 0, 0, 0, 114,
		115, 1, 0, 0, 0, 115, 135, 5, 40, 0, 0, 116, 118, 3, 10, 5, 0, 117, 116,
		1, 0, 0, 0, 118, 121, 1, 0, 0, 0, 119, 117, 1, 0, 0, 0, 119, 120, 1, 0,
		0, 0, 120, 122, 1, 0, 0, 0, 121, 119, 1, 0, 0, 0, 122, 128, 5, 43, 0, 0,
		123, 125, 5, 11, 0, 0, 124, 126, 3, 22, 11, 0, 125, 124, 1, 0, 0, 0, 125,
		126, 1, 0, 0, 0, 126, 127, 1, 0, 0, 0, 127, 129, 5, 12, 0, 0, 128, 123,
		1, 0, 0, 0, 128, 129, 1, 0, 0, 0, 129, 131, 1, 0, 0, 0, 130, 132, 3, 12,
		6, 0, 131, 130, 1, 0, 0, 0, 131, 132, 1, 0, 0, 0, 132, 133, 1, 0, 0, 0,
		133, 135, 5, 40, 0, 0, 134, 32, 1, 0, 0, 0, 134, 35, 1, 0, 0, 0, 134, 38,
		1, 0, 0, 0, 134, 49, 1, 0, 0, 0, 134, 56, 1, 0, 0, 0, 134, 64, 1, 0, 0,
		0, 134, 76, 1, 0, 0, 0, 134, 93, 1, 0, 0, 0, 134, 101, 1, 0, 0, 0, 134,
		107, 1, 0, 0, 0, 134, 111, 1, 0, 0, 0, 134, 119, 1, 0, 0, 0, 135, 1, 1,
		0, 0, 0, 136, 140, 5, 20, 0, 0, 137, 139, 3, 0, 0, 0, 138, 137, 1, 0, 0,
		0, 139, 142, 1, 0, 0, 0, 140, 138, 1, 0, 0, 0, 140, 141, 1, 0, 0, 0, 141,
		143, 1, 0, 0, 0, 142, 140, 1, 0, 0, 0, 143, 144, 5, 21, 0, 0, 144, 3, 1,
		0, 0, 0, 145, 147, 7, 3, 0, 0, 146, 148, 3, 6, 3, 0, 147, 146, 1, 0, 0,
		0, 147, 148, 1, 0, 0, 0, 148, 5, 1, 0, 0, 0, 149, 150, 5, 15, 0, 0, 150,
		151, 3, 24, 12, 0, 151, 152, 5, 16, 0, 0, 152, 7, 1, 0, 0, 0, 153, 158,
		5, 43, 0, 0, 154, 155, 5, 26, 0, 0, 155, 157, 5, 43, 0, 0, 156, 154, 1,
		0, 0, 0, 157, 160, 1, 0, 0, 0, 158, 156, 1, 0, 0, 0, 158, 159, 1, 0, 0,
		0, 159, 162, 1, 0, 0, 0, 160, 158, 1, 0, 0, 0, 161, 163, 5, 26, 0, 0, 162,
		161, 1, 0, 0, 0, 162, 163, 1, 0, 0, 0, 163, 9, 1, 0, 0, 0, 164, 169, 7,
		4, 0, 0, 165, 166, 5, 11, 0, 0, 166, 167, 3, 24, 12, 0, 167, 168, 5, 12,
		0, 0, 168, 170, 1, 0, 0, 0, 169, 165, 1, 0, 0, 0, 169, 170, 1, 0, 0, 0,
		170, 171, 1, 0, 0, 0, 171, 172, 5, 31, 0, 0, 172, 11, 1, 0, 0, 0, 173,
		178, 3, 14, 7, 0, 174, 175, 5, 26, 0, 0, 175, 177, 3, 14, 7, 0, 176, 174,
		1, 0, 0, 0, 177, 180, 1, 0, 0, 0, 178, 176, 1, 0, 0, 0, 178, 179, 1, 0,
		0, 0, 179, 182, 1, 0, 0, 0, 180, 178, 1, 0, 0, 0, 181, 183, 5, 26, 0, 0,
		182, 181, 1, 0, 0, 0, 182, 183, 1, 0, 0, 0, 183, 13, 1, 0, 0, 0, 184, 192,
		5, 43, 0, 0, 185, 188, 5, 15, 0, 0, 186, 189, 3, 18, 9, 0, 187, 189, 3,
		16, 8, 0, 188, 186, 1, 0, 0, 0, 188, 187, 1, 0, 0, 0, 189, 190, 1, 0, 0,
		0, 190, 191, 5, 16, 0, 0, 191, 193, 1, 0, 0, 0, 192, 185, 1, 0, 0, 0, 192,
		193, 1, 0, 0, 0, 193, 196, 1, 0, 0, 0, 194, 196, 5, 44, 0, 0, 195, 184,
		1, 0, 0, 0, 195, 194, 1, 0, 0, 0, 196, 15, 1, 0, 0, 0, 197, 198, 5, 20,
		0, 0, 198, 199, 3, 22, 11, 0, 199, 200, 5, 21, 0, 0, 200, 17, 1, 0, 0,
		0, 201, 203, 3, 24, 12, 0, 202, 204, 3, 20, 10, 0, 203, 202, 1, 0, 0, 0,
		203, 204, 1, 0, 0, 0, 204, 207, 1, 0, 0, 0, 205, 207, 3, 20, 10, 0, 206,
		201, 1, 0, 0, 0, 206, 205, 1, 0, 0, 0, 207, 19, 1, 0, 0, 0, 208, 210, 5,
		32, 0, 0, 209, 211, 3, 24, 12, 0, 210, 209, 1, 0, 0, 0, 210, 211, 1, 0,
		0, 0, 211, 214, 1, 0, 0, 0, 212, 213, 5, 32, 0, 0, 213, 215, 3, 24, 12,
		0, 214, 212, 1, 0, 0, 0, 214, 215, 1, 0, 0, 0, 215, 21, 1, 0, 0, 0, 216,
		221, 3, 24, 12, 0, 217, 218, 5, 26, 0, 0, 218, 220, 3, 24, 12, 0, 219,
		217, 1, 0, 0, 0, 220, 223, 1, 0, 0, 0, 221, 219, 1, 0, 0, 0, 221, 222,
		1, 0, 0, 0, 222, 225, 1, 0, 0, 0, 223, 221, 1, 0, 0, 0, 224, 226, 5, 26,
		0, 0, 225, 224, 1, 0, 0, 0, 225, 226, 1, 0, 0, 0, 226, 23, 1, 0, 0, 0,
		227, 232, 3, 26, 13, 0, 228, 229, 7, 5, 0, 0, 229, 231, 3, 26, 13, 0, 230,
		228, 1, 0, 0, 0, 231, 234, 1, 0, 0, 0, 232, 230, 1, 0, 0, 0, 232, 233,
		1, 0, 0, 0, 233, 25, 1, 0, 0, 0, 234, 232, 1, 0, 0, 0, 235, 240, 3, 28,
		14, 0, 236, 237, 7, 6, 0, 0, 237, 239, 3, 28, 14, 0, 238, 236, 1, 0, 0,
		0, 239, 242, 1, 0, 0, 0, 240, 238, 1, 0, 0, 0, 240, 241, 1, 0, 0, 0, 241,
		27, 1, 0, 0, 0, 242, 240, 1, 0, 0, 0, 243, 244, 7, 5, 0, 0, 244, 251, 3,
		28, 14, 0, 245, 248, 3, 30, 15, 0, 246, 247, 7, 7, 0, 0, 247, 249, 3, 28,
		14, 0, 248, 246, 1, 0, 0, 0, 248, 249, 1, 0, 0, 0, 249, 251, 1, 0, 0, 0,
		250, 243, 1, 0, 0, 0, 250, 245, 1, 0, 0, 0, 251, 29, 1, 0, 0, 0, 252, 270,
		7, 0, 0, 0, 253, 258, 5, 43, 0, 0, 254, 255, 5, 11, 0, 0, 255, 256, 3,
		24, 12, 0, 256, 257, 5, 12, 0, 0, 257, 259, 1, 0, 0, 0, 258, 254, 1, 0,
		0, 0, 258, 259, 1, 0, 0, 0, 259, 270, 1, 0, 0, 0, 260, 261, 3, 4, 2, 0,
		261, 262, 5, 11, 0, 0, 262, 263, 3, 24, 12, 0, 263, 264, 5, 12, 0, 0, 264,
		270, 1, 0, 0, 0, 265, 266, 5, 11, 0, 0, 266, 267, 3, 24, 12, 0, 267, 268,
		5, 12, 0, 0, 268, 270, 1, 0, 0, 0, 269, 252, 1, 0, 0, 0, 269, 253, 1, 0,
		0, 0, 269, 260, 1, 0, 0, 0, 269, 265, 1, 0, 0, 0, 270, 31, 1, 0, 0, 0,
		38, 40, 46, 52, 56, 68, 71, 78, 87, 91, 97, 113, 119, 125, 128, 131, 134,
		140, 147, 158, 162, 169, 178, 182, 188, 192, 195, 203, 206, 210, 214, 221,
		225, 232, 240, 248, 250, 258, 269,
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

// QasmParserInit initializes any static state used to implement QasmParser. By default the
// static state used to implement the parser is lazily initialized during the first call to
// NewQasmParser(). You can call this function if you wish to initialize the static state ahead
// of time.
func QasmParserInit() {
	staticData := &QasmParserStaticData
	staticData.once.Do(qasmParserInit)
}

// NewQasmParser produces a new parser instance for the optional input antlr.TokenStream.
func NewQasmParser(input antlr.TokenStream) *QasmParser {
	QasmParserInit()
	this := new(QasmParser)
	this.BaseParser = antlr.NewBaseParser(input)
	staticData := &QasmParserStaticData
	this.Interpreter = antlr.NewParserATNSimulator(this, staticData.atn, staticData.decisionToDFA, staticData.PredictionContextCache)
	this.RuleNames = staticData.RuleNames
	this.LiteralNames = staticData.LiteralNames
	this.SymbolicNames = staticData.SymbolicNames
	this.GrammarFileName = "Qasm.g4"

	return this
}

// QasmParser tokens.
const (
	QasmParserEOF       = antlr.TokenEOF
	QasmParserT__0      = 1
	QasmParserT__1      = 2
	QasmParserT__2      = 3
	QasmParserT__3      = 4
	QasmParserT__4      = 5
	QasmParserT__5      = 6
	QasmParserT__6      = 7
	QasmParserT__7      = 8
	QasmParserT__8      = 9
	QasmParserT__9      = 10
	QasmParserT__10     = 11
	QasmParserT__11     = 12
	QasmParserT__12     = 13
	QasmParserT__13     = 14
	QasmParserT__14     = 15
	QasmParserT__15     = 16
	QasmParserT__16     = 17
	QasmParserT__17     = 18
	QasmParserT__18     = 19
	QasmParserT__19     = 20
	QasmParserT__20     = 21
	QasmParserT__21     = 22
	QasmParserT__22     = 23
	QasmParserT__23     = 24
	QasmParserT__24     = 25
	QasmParserT__25     = 26
	QasmParserT__26     = 27
	QasmParserT__27     = 28
	QasmParserT__28     = 29
	QasmParserT__29     = 30
	QasmParserT__30     = 31
	QasmParserT__31     = 32
	QasmParserT__32     = 33
	QasmParserT__33     = 34
	QasmParserT__34     = 35
	QasmParserT__35     = 36
	QasmParserT__36     = 37
	QasmParserT__37     = 38
	QasmParserT__38     = 39
	QasmParserSemicolon = 40
	QasmParserInteger   = 41
	QasmParserReal      = 42
	QasmParserName      = 43
	QasmParserPhysical  = 44
	QasmParserText      = 45
	QasmParserSpace     = 46
	QasmParserComment   = 47
	QasmParserStray     = 48
)

// QasmParser rules.
const (
	QasmParserRULE_statement = 0
	QasmParserRULE_block     = 1
	QasmParserRULE_scalar    = 2
	QasmParserRULE_size      = 3
	QasmParserRULE_names     = 4
	QasmParserRULE_modifier  = 5
	QasmParserRULE_operands  = 6
	QasmParserRULE_operand   = 7
	QasmParserRULE_set       = 8
	QasmParserRULE_span      = 9
	QasmParserRULE_rest      = 10
	QasmParserRULE_sums      = 11
	QasmParserRULE_sum       = 12
	QasmParserRULE_product   = 13
	QasmParserRULE_factor    = 14
	QasmParserRULE_atom      = 15
)

// IStatementContext is an interface to support dynamic dispatch.
type IStatementContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser
	// IsStatementContext differentiates from other interfaces.
	IsStatementContext()
}

type StatementContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyStatementContext() *StatementContext {
	var p = new(StatementContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = QasmParserRULE_statement
	return p
}

func InitEmptyStatementContext(p *StatementContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = QasmParserRULE_statement
}

func (*StatementContext) IsStatementContext() {}

func NewStatementContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *StatementContext {
	var p = new(StatementContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = QasmParserRULE_statement

	return p
}

func (s *StatementContext) GetParser() antlr.Parser { return s.parser }

func (s *StatementContext) CopyAll(ctx *StatementContext) {
	s.CopyFrom(&ctx.BaseParserRuleContext)
}

func (s *StatementContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *StatementContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

type CallContext struct {
	StatementContext
}

func NewCallContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *CallContext {
	var p = new(CallContext)

	InitEmptyStatementContext(&p.StatementContext)
	p.parser = parser
	p.CopyAll(ctx.(*StatementContext))

	return p
}

func (s *CallContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *CallContext) Name() antlr.TerminalNode {
	return s.GetToken(QasmParserName, 0)
}

func (s *CallContext) Semicolon() antlr.TerminalNode {
	return s.GetToken(QasmParserSemicolon, 0)
}

func (s *CallContext) AllModifier() []IModifierContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IModifierContext); ok {
			len++
		}
	}

	tst := make([]IModifierContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IModifierContext); ok {
			tst[i] = t.(IModifierContext)
			i++
		}
	}

	return tst
}

func (s *CallContext) Modifier(i int) IModifierContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IModifierContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IModifierContext)
}

func (s *CallContext) Operands() IOperandsContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IOperandsContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IOperandsContext)
}

func (s *CallContext) Sums() ISumsContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ISumsContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(ISumsContext)
}

type IncludeContext struct {
	StatementContext
}

func NewIncludeContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *IncludeContext {
	var p = new(IncludeContext)

	InitEmptyStatementContext(&p.StatementContext)
	p.parser = parser
	p.CopyAll(ctx.(*StatementContext))

	return p
}

func (s *IncludeContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *IncludeContext) Text() antlr.TerminalNode {
	return s.GetToken(QasmParserText, 0)
}

func (s *IncludeContext) Semicolon() antlr.TerminalNode {
	return s.GetToken(QasmParserSemicolon, 0)
}

type ConstantContext struct {
	StatementContext
}

func NewConstantContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *ConstantContext {
	var p = new(ConstantContext)

	InitEmptyStatementContext(&p.StatementContext)
	p.parser = parser
	p.CopyAll(ctx.(*StatementContext))

	return p
}

func (s *ConstantContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ConstantContext) Scalar() IScalarContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IScalarContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IScalarContext)
}

func (s *ConstantContext) Name() antlr.TerminalNode {
	return s.GetToken(QasmParserName, 0)
}

func (s *ConstantContext) Sum() ISumContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ISumContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(ISumContext)
}

func (s *ConstantContext) Semicolon() antlr.TerminalNode {
	return s.GetToken(QasmParserSemicolon, 0)
}

type MeasureContext struct {
	StatementContext
	from IOperandContext
	into IOperandContext
}

func NewMeasureContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *MeasureContext {
	var p = new(MeasureContext)

	InitEmptyStatementContext(&p.StatementContext)
	p.parser = parser
	p.CopyAll(ctx.(*StatementContext))

	return p
}

func (s *MeasureContext) GetFrom() IOperandContext { return s.from }

func (s *MeasureContext) GetInto() IOperandContext { return s.into }

func (s *MeasureContext) SetFrom(v IOperandContext) { s.from = v }

func (s *MeasureContext) SetInto(v IOperandContext) { s.into = v }

func (s *MeasureContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *MeasureContext) Semicolon() antlr.TerminalNode {
	return s.GetToken(QasmParserSemicolon, 0)
}

func (s *MeasureContext) AllOperand() []IOperandContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IOperandContext); ok {
			len++
		}
	}

	tst := make([]IOperandContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IOperandContext); ok {
			tst[i] = t.(IOperandContext)
			i++
		}
	}

	return tst
}

func (s *MeasureContext) Operand(i int) IOperandContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IOperandContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IOperandContext)
}

type BarrierContext struct {
	StatementContext
}

func NewBarrierContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *BarrierContext {
	var p = new(BarrierContext)

	InitEmptyStatementContext(&p.StatementContext)
	p.parser = parser
	p.CopyAll(ctx.(*StatementContext))

	return p
}

func (s *BarrierContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *BarrierContext) Semicolon() antlr.TerminalNode {
	return s.GetToken(QasmParserSemicolon, 0)
}

func (s *BarrierContext) Operands() IOperandsContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IOperandsContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IOperandsContext)
}

type LoopContext struct {
	StatementContext
}

func NewLoopContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *LoopContext {
	var p = new(LoopContext)

	InitEmptyStatementContext(&p.StatementContext)
	p.parser = parser
	p.CopyAll(ctx.(*StatementContext))

	return p
}

func (s *LoopContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *LoopContext) Name() antlr.TerminalNode {
	return s.GetToken(QasmParserName, 0)
}

func (s *LoopContext) Span() ISpanContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ISpanContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(ISpanContext)
}

func (s *LoopContext) Set() ISetContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ISetContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(ISetContext)
}

func (s *LoopContext) Block() IBlockContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IBlockContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IBlockContext)
}

func (s *LoopContext) Statement() IStatementContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IStatementContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IStatementContext)
}

func (s *LoopContext) Scalar() IScalarContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IScalarContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IScalarContext)
}

type AssignmentContext struct {
	StatementContext
	into IOperandContext
	from IOperandContext
}

func NewAssignmentContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *AssignmentContext {
	var p = new(AssignmentContext)

	InitEmptyStatementContext(&p.StatementContext)
	p.parser = parser
	p.CopyAll(ctx.(*StatementContext))

	return p
}

func (s *AssignmentContext) GetInto() IOperandContext { return s.into }

func (s *AssignmentContext) GetFrom() IOperandContext { return s.from }

func (s *AssignmentContext) SetInto(v IOperandContext) { s.into = v }

func (s *AssignmentContext) SetFrom(v IOperandContext) { s.from = v }

func (s *AssignmentContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *AssignmentContext) Semicolon() antlr.TerminalNode {
	return s.GetToken(QasmParserSemicolon, 0)
}

func (s *AssignmentContext) AllOperand() []IOperandContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IOperandContext); ok {
			len++
		}
	}

	tst := make([]IOperandContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IOperandContext); ok {
			tst[i] = t.(IOperandContext)
			i++
		}
	}

	return tst
}

func (s *AssignmentContext) Operand(i int) IOperandContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IOperandContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IOperandContext)
}

type ResetContext struct {
	StatementContext
}

func NewResetContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *ResetContext {
	var p = new(ResetContext)

	InitEmptyStatementContext(&p.StatementContext)
	p.parser = parser
	p.CopyAll(ctx.(*StatementContext))

	return p
}

func (s *ResetContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ResetContext) Operands() IOperandsContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IOperandsContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IOperandsContext)
}

func (s *ResetContext) Semicolon() antlr.TerminalNode {
	return s.GetToken(QasmParserSemicolon, 0)
}

type DefinitionContext struct {
	StatementContext
	angles INamesContext
	qubits INamesContext
}

func NewDefinitionContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *DefinitionContext {
	var p = new(DefinitionContext)

	InitEmptyStatementContext(&p.StatementContext)
	p.parser = parser
	p.CopyAll(ctx.(*StatementContext))

	return p
}

func (s *DefinitionContext) GetAngles() INamesContext { return s.angles }

func (s *DefinitionContext) GetQubits() INamesContext { return s.qubits }

func (s *DefinitionContext) SetAngles(v INamesContext) { s.angles = v }

func (s *DefinitionContext) SetQubits(v INamesContext) { s.qubits = v }

func (s *DefinitionContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *DefinitionContext) Name() antlr.TerminalNode {
	return s.GetToken(QasmParserName, 0)
}

func (s *DefinitionContext) Block() IBlockContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IBlockContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IBlockContext)
}

func (s *DefinitionContext) AllNames() []INamesContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(INamesContext); ok {
			len++
		}
	}

	tst := make([]INamesContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(INamesContext); ok {
			tst[i] = t.(INamesContext)
			i++
		}
	}

	return tst
}

func (s *DefinitionContext) Names(i int) INamesContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(INamesContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(INamesContext)
}

type VersionContext struct {
	StatementContext
	number antlr.Token
}

func NewVersionContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *VersionContext {
	var p = new(VersionContext)

	InitEmptyStatementContext(&p.StatementContext)
	p.parser = parser
	p.CopyAll(ctx.(*StatementContext))

	return p
}

func (s *VersionContext) GetNumber() antlr.Token { return s.number }

func (s *VersionContext) SetNumber(v antlr.Token) { s.number = v }

func (s *VersionContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *VersionContext) Semicolon() antlr.TerminalNode {
	return s.GetToken(QasmParserSemicolon, 0)
}

func (s *VersionContext) Integer() antlr.TerminalNode {
	return s.GetToken(QasmParserInteger, 0)
}

func (s *VersionContext) Real() antlr.TerminalNode {
	return s.GetToken(QasmParserReal, 0)
}

type OldRegisterContext struct {
	StatementContext
	kind antlr.Token
}

func NewOldRegisterContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *OldRegisterContext {
	var p = new(OldRegisterContext)

	InitEmptyStatementContext(&p.StatementContext)
	p.parser = parser
	p.CopyAll(ctx.(*StatementContext))

	return p
}

func (s *OldRegisterContext) GetKind() antlr.Token { return s.kind }

func (s *OldRegisterContext) SetKind(v antlr.Token) { s.kind = v }

func (s *OldRegisterContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *OldRegisterContext) Name() antlr.TerminalNode {
	return s.GetToken(QasmParserName, 0)
}

func (s *OldRegisterContext) Semicolon() antlr.TerminalNode {
	return s.GetToken(QasmParserSemicolon, 0)
}

func (s *OldRegisterContext) Size() ISizeContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ISizeContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(ISizeContext)
}

type RegisterContext struct {
	StatementContext
	kind antlr.Token
}

func NewRegisterContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *RegisterContext {
	var p = new(RegisterContext)

	InitEmptyStatementContext(&p.StatementContext)
	p.parser = parser
	p.CopyAll(ctx.(*StatementContext))

	return p
}

func (s *RegisterContext) GetKind() antlr.Token { return s.kind }

func (s *RegisterContext) SetKind(v antlr.Token) { s.kind = v }

func (s *RegisterContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *RegisterContext) Name() antlr.TerminalNode {
	return s.GetToken(QasmParserName, 0)
}

func (s *RegisterContext) Semicolon() antlr.TerminalNode {
	return s.GetToken(QasmParserSemicolon, 0)
}

func (s *RegisterContext) Size() ISizeContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ISizeContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(ISizeContext)
}

func (s *RegisterContext) Operand() IOperandContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IOperandContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IOperandContext)
}

func (p *QasmParser) Statement() (localctx IStatementContext) {
	localctx = NewStatementContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 0, QasmParserRULE_statement)
	var _la int

	p.SetState(134)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetInterpreter().AdaptivePredict(p.BaseParser, p.GetTokenStream(), 15, p.GetParserRuleContext()) {
	case 1:
		localctx = NewVersionContext(p, localctx)
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(32)
			p.Match(QasmParserT__0)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(33)

			var _lt = p.GetTokenStream().LT(1)

			localctx.(*VersionContext).number = _lt

			_la = p.GetTokenStream().LA(1)

			if !(_la == QasmParserInteger || _la == QasmParserReal) {
				var _ri = p.GetErrorHandler().RecoverInline(p)

				localctx.(*VersionContext).number = _ri
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}
		{
			p.SetState(34)
			p.Match(QasmParserSemicolon)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case 2:
		localctx = NewIncludeContext(p, localctx)
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(35)
			p.Match(QasmParserT__1)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(36)
			p.Match(QasmParserText)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(37)
			p.Match(QasmParserSemicolon)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case 3:
		localctx = NewRegisterContext(p, localctx)
		p.EnterOuterAlt(localctx, 3)
		{
			p.SetState(38)

			var _lt = p.GetTokenStream().LT(1)

			localctx.(*RegisterContext).kind = _lt

			_la = p.GetTokenStream().LA(1)

			if !(_la == QasmParserT__2 || _la == QasmParserT__3) {
				var _ri = p.GetErrorHandler().RecoverInline(p)

				localctx.(*RegisterContext).kind = _ri
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}
		p.SetState(40)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == QasmParserT__14 {
			{
				p.SetState(39)
				p.Size()
			}

		}
		{
			p.SetState(42)
			p.Match(QasmParserName)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(46)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == QasmParserT__4 {
			{
				p.SetState(43)
				p.Match(QasmParserT__4)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(44)
				p.Match(QasmParserT__5)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(45)
				p.Operand()
			}

		}
		{
			p.SetState(48)
			p.Match(QasmParserSemicolon)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case 4:
		localctx = NewOldRegisterContext(p, localctx)
		p.EnterOuterAlt(localctx, 4)
		{
			p.SetState(49)

			var _lt = p.GetTokenStream().LT(1)

			localctx.(*OldRegisterContext).kind = _lt

			_la = p.GetTokenStream().LA(1)

			if !(_la == QasmParserT__6 || _la == QasmParserT__7) {
				var _ri = p.GetErrorHandler().RecoverInline(p)

				localctx.(*OldRegisterContext).kind = _ri
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}
		{
			p.SetState(50)
			p.Match(QasmParserName)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(52)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == QasmParserT__14 {
			{
				p.SetState(51)
				p.Size()
			}

		}
		{
			p.SetState(54)
			p.Match(QasmParserSemicolon)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case 5:
		localctx = NewConstantContext(p, localctx)
		p.EnterOuterAlt(localctx, 5)
		p.SetState(56)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == QasmParserT__8 {
			{
				p.SetState(55)
				p.Match(QasmParserT__8)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		}
		{
			p.SetState(58)
			p.Scalar()
		}
		{
			p.SetState(59)
			p.Match(QasmParserName)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(60)
			p.Match(QasmParserT__4)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(61)
			p.Sum()
		}
		{
			p.SetState(62)
			p.Match(QasmParserSemicolon)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case 6:
		localctx = NewDefinitionContext(p, localctx)
		p.EnterOuterAlt(localctx, 6)
		{
			p.SetState(64)
			p.Match(QasmParserT__9)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(65)
			p.Match(QasmParserName)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(71)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == QasmParserT__10 {
			{
				p.SetState(66)
				p.Match(QasmParserT__10)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			p.SetState(68)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)

			if _la == QasmParserName {
				{
					p.SetState(67)

					var _x = p.Names()

					localctx.(*DefinitionContext).angles = _x
				}

			}
			{
				p.SetState(70)
				p.Match(QasmParserT__11)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		}
		{
			p.SetState(73)

			var _x = p.Names()

			localctx.(*DefinitionContext).qubits = _x
		}
		{
			p.SetState(74)
			p.Block()
		}

	case 7:
		localctx = NewLoopContext(p, localctx)
		p.EnterOuterAlt(localctx, 7)
		{
			p.SetState(76)
			p.Match(QasmParserT__12)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(78)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if (int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&62914560) != 0 {
			{
				p.SetState(77)
				p.Scalar()
			}

		}
		{
			p.SetState(80)
			p.Match(QasmParserName)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(81)
			p.Match(QasmParserT__13)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(87)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}

		switch p.GetTokenStream().LA(1) {
		case QasmParserT__14:
			{
				p.SetState(82)
				p.Match(QasmParserT__14)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(83)
				p.Span()
			}
			{
				p.SetState(84)
				p.Match(QasmParserT__15)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		case QasmParserT__19:
			{
				p.SetState(86)
				p.Set()
			}

		default:
			p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
			goto errorExit
		}
		p.SetState(91)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}

		switch p.GetTokenStream().LA(1) {
		case QasmParserT__19:
			{
				p.SetState(89)
				p.Block()
			}

		case QasmParserT__0, QasmParserT__1, QasmParserT__2, QasmParserT__3, QasmParserT__5, QasmParserT__6, QasmParserT__7, QasmParserT__8, QasmParserT__9, QasmParserT__12, QasmParserT__17, QasmParserT__18, QasmParserT__21, QasmParserT__22, QasmParserT__23, QasmParserT__24, QasmParserT__26, QasmParserT__27, QasmParserT__28, QasmParserT__29, QasmParserName, QasmParserPhysical:
			{
				p.SetState(90)
				p.Statement()
			}

		default:
			p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
			goto errorExit
		}

	case 8:
		localctx = NewMeasureContext(p, localctx)
		p.EnterOuterAlt(localctx, 8)
		{
			p.SetState(93)
			p.Match(QasmParserT__5)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(94)

			var _x = p.Operand()

			localctx.(*MeasureContext).from = _x
		}
		p.SetState(97)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == QasmParserT__16 {
			{
				p.SetState(95)
				p.Match(QasmParserT__16)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(96)

				var _x = p.Operand()

				localctx.(*MeasureContext).into = _x
			}

		}
		{
			p.SetState(99)
			p.Match(QasmParserSemicolon)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case 9:
		localctx = NewAssignmentContext(p, localctx)
		p.EnterOuterAlt(localctx, 9)
		{
			p.SetState(101)

			var _x = p.Operand()

			localctx.(*AssignmentContext).into = _x
		}
		{
			p.SetState(102)
			p.Match(QasmParserT__4)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(103)
			p.Match(QasmParserT__5)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(104)

			var _x = p.Operand()

			localctx.(*AssignmentContext).from = _x
		}
		{
			p.SetState(105)
			p.Match(QasmParserSemicolon)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case 10:
		localctx = NewResetContext(p, localctx)
		p.EnterOuterAlt(localctx, 10)
		{
			p.SetState(107)
			p.Match(QasmParserT__17)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(108)
			p.Operands()
		}
		{
			p.SetState(109)
			p.Match(QasmParserSemicolon)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case 11:
		localctx = NewBarrierContext(p, localctx)
		p.EnterOuterAlt(localctx, 11)
		{
			p.SetState(111)
			p.Match(QasmParserT__18)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(113)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == QasmParserName || _la == QasmParserPhysical {
			{
				p.SetState(112)
				p.Operands()
			}

		}
		{
			p.SetState(115)
			p.Match(QasmParserSemicolon)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case 12:
		localctx = NewCallContext(p, localctx)
		p.EnterOuterAlt(localctx, 12)
		p.SetState(119)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for (int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&2013265920) != 0 {
			{
				p.SetState(116)
				p.Modifier()
			}

			p.SetState(121)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}
		{
			p.SetState(122)
			p.Match(QasmParserName)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(128)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == QasmParserT__10 {
			{
				p.SetState(123)
				p.Match(QasmParserT__10)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			p.SetState(125)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)

			if (int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&15418995509248) != 0 {
				{
					p.SetState(124)
					p.Sums()
				}

			}
			{
				p.SetState(127)
				p.Match(QasmParserT__11)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		}
		p.SetState(131)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == QasmParserName || _la == QasmParserPhysical {
			{
				p.SetState(130)
				p.Operands()
			}

		}
		{
			p.SetState(133)
			p.Match(QasmParserSemicolon)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case antlr.ATNInvalidAltNumber:
		goto errorExit
	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IBlockContext is an interface to support dynamic dispatch.
type IBlockContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	AllStatement() []IStatementContext
	Statement(i int) IStatementContext

	// IsBlockContext differentiates from other interfaces.
	IsBlockContext()
}

type BlockContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyBlockContext() *BlockContext {
	var p = new(BlockContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = QasmParserRULE_block
	return p
}

func InitEmptyBlockContext(p *BlockContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = QasmParserRULE_block
}

func (*BlockContext) IsBlockContext() {}

func NewBlockContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *BlockContext {
	var p = new(BlockContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = QasmParserRULE_block

	return p
}

func (s *BlockContext) GetParser() antlr.Parser { return s.parser }

func (s *BlockContext) AllStatement() []IStatementContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IStatementContext); ok {
			len++
		}
	}

	tst := make([]IStatementContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IStatementContext); ok {
			tst[i] = t.(IStatementContext)
			i++
		}
	}

	return tst
}

func (s *BlockContext) Statement(i int) IStatementContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IStatementContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IStatementContext)
}

func (s *BlockContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *BlockContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *QasmParser) Block() (localctx IBlockContext) {
	localctx = NewBlockContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 2, QasmParserRULE_block)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(136)
		p.Match(QasmParserT__19)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	p.SetState(140)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for (int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&26390356043742) != 0 {
		{
			p.SetState(137)
			p.Statement()
		}

		p.SetState(142)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}
	{
		p.SetState(143)
		p.Match(QasmParserT__20)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IScalarContext is an interface to support dynamic dispatch.
type IScalarContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetKind returns the kind token.
	GetKind() antlr.Token

	// SetKind sets the kind token.
	SetKind(antlr.Token)

	// Getter signatures
	Size() ISizeContext

	// IsScalarContext differentiates from other interfaces.
	IsScalarContext()
}

type ScalarContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
	kind   antlr.Token
}

func NewEmptyScalarContext() *ScalarContext {
	var p = new(ScalarContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = QasmParserRULE_scalar
	return p
}

func InitEmptyScalarContext(p *ScalarContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = QasmParserRULE_scalar
}

func (*ScalarContext) IsScalarContext() {}

func NewScalarContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ScalarContext {
	var p = new(ScalarContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = QasmParserRULE_scalar

	return p
}

func (s *ScalarContext) GetParser() antlr.Parser { return s.parser }

func (s *ScalarContext) GetKind() antlr.Token { return s.kind }

func (s *ScalarContext) SetKind(v antlr.Token) { s.kind = v }

func (s *ScalarContext) Size() ISizeContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ISizeContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(ISizeContext)
}

func (s *ScalarContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ScalarContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *QasmParser) Scalar() (localctx IScalarContext) {
	localctx = NewScalarContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 4, QasmParserRULE_scalar)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(145)

		var _lt = p.GetTokenStream().LT(1)

		localctx.(*ScalarContext).kind = _lt

		_la = p.GetTokenStream().LA(1)

		if !((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&62914560) != 0) {
			var _ri = p.GetErrorHandler().RecoverInline(p)

			localctx.(*ScalarContext).kind = _ri
		} else {
			p.GetErrorHandler().ReportMatch(p)
			p.Consume()
		}
	}
	p.SetState(147)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == QasmParserT__14 {
		{
			p.SetState(146)
			p.Size()
		}

	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// ISizeContext is an interface to support dynamic dispatch.
type ISizeContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	Sum() ISumContext

	// IsSizeContext differentiates from other interfaces.
	IsSizeContext()
}

type SizeContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptySizeContext() *SizeContext {
	var p = new(SizeContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = QasmParserRULE_size
	return p
}

func InitEmptySizeContext(p *SizeContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = QasmParserRULE_size
}

func (*SizeContext) IsSizeContext() {}

func NewSizeContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *SizeContext {
	var p = new(SizeContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = QasmParserRULE_size

	return p
}

func (s *SizeContext) GetParser() antlr.Parser { return s.parser }

func (s *SizeContext) Sum() ISumContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ISumContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(ISumContext)
}

func (s *SizeContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *SizeContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *QasmParser) Size() (localctx ISizeContext) {
	localctx = NewSizeContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 6, QasmParserRULE_size)
	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(149)
		p.Match(QasmParserT__14)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(150)
		p.Sum()
	}
	{
		p.SetState(151)
		p.Match(QasmParserT__15)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// INamesContext is an interface to support dynamic dispatch.
type INamesContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	AllName() []antlr.TerminalNode
	Name(i int) antlr.TerminalNode

	// IsNamesContext differentiates from other interfaces.
	IsNamesContext()
}

type NamesContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyNamesContext() *NamesContext {
	var p = new(NamesContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = QasmParserRULE_names
	return p
}

func InitEmptyNamesContext(p *NamesContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = QasmParserRULE_names
}

func (*NamesContext) IsNamesContext() {}

func NewNamesContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *NamesContext {
	var p = new(NamesContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = QasmParserRULE_names

	return p
}

func (s *NamesContext) GetParser() antlr.Parser { return s.parser }

func (s *NamesContext) AllName() []antlr.TerminalNode {
	return s.GetTokens(QasmParserName)
}

func (s *NamesContext) Name(i int) antlr.TerminalNode {
	return s.GetToken(QasmParserName, i)
}

func (s *NamesContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *NamesContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *QasmParser) Names() (localctx INamesContext) {
	localctx = NewNamesContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 8, QasmParserRULE_names)
	var _la int

	var _alt int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(153)
		p.Match(QasmParserName)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	p.SetState(158)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_alt = p.GetInterpreter().AdaptivePredict(p.BaseParser, p.GetTokenStream(), 18, p.GetParserRuleContext())
	if p.HasError() {
		goto errorExit
	}
	for _alt != 2 && _alt != antlr.ATNInvalidAltNumber {
		if _alt == 1 {
			{
				p.SetState(154)
				p.Match(QasmParserT__25)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(155)
				p.Match(QasmParserName)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		}
		p.SetState(160)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_alt = p.GetInterpreter().AdaptivePredict(p.BaseParser, p.GetTokenStream(), 18, p.GetParserRuleContext())
		if p.HasError() {
			goto errorExit
		}
	}
	p.SetState(162)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == QasmParserT__25 {
		{
			p.SetState(161)
			p.Match(QasmParserT__25)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IModifierContext is an interface to support dynamic dispatch.
type IModifierContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetKind returns the kind token.
	GetKind() antlr.Token

	// SetKind sets the kind token.
	SetKind(antlr.Token)

	// Getter signatures
	Sum() ISumContext

	// IsModifierContext differentiates from other interfaces.
	IsModifierContext()
}

type ModifierContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
	kind   antlr.Token
}

func NewEmptyModifierContext() *ModifierContext {
	var p = new(ModifierContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = QasmParserRULE_modifier
	return p
}

func InitEmptyModifierContext(p *ModifierContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = QasmParserRULE_modifier
}

func (*ModifierContext) IsModifierContext() {}

func NewModifierContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ModifierContext {
	var p = new(ModifierContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = QasmParserRULE_modifier

	return p
}

func (s *ModifierContext) GetParser() antlr.Parser { return s.parser }

func (s *ModifierContext) GetKind() antlr.Token { return s.kind }

func (s *ModifierContext) SetKind(v antlr.Token) { s.kind = v }

func (s *ModifierContext) Sum() ISumContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ISumContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(ISumContext)
}

func (s *ModifierContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ModifierContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *QasmParser) Modifier() (localctx IModifierContext) {
	localctx = NewModifierContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 10, QasmParserRULE_modifier)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(164)

		var _lt = p.GetTokenStream().LT(1)

		localctx.(*ModifierContext).kind = _lt

		_la = p.GetTokenStream().LA(1)

		if !((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&2013265920) != 0) {
			var _ri = p.GetErrorHandler().RecoverInline(p)

			localctx.(*ModifierContext).kind = _ri
		} else {
			p.GetErrorHandler().ReportMatch(p)
			p.Consume()
		}
	}
	p.SetState(169)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == QasmParserT__10 {
		{
			p.SetState(165)
			p.Match(QasmParserT__10)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(166)
			p.Sum()
		}
		{
			p.SetState(167)
			p.Match(QasmParserT__11)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	}
	{
		p.SetState(171)
		p.Match(QasmParserT__30)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IOperandsContext is an interface to support dynamic dispatch.
type IOperandsContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	AllOperand() []IOperandContext
	Operand(i int) IOperandContext

	// IsOperandsContext differentiates from other interfaces.
	IsOperandsContext()
}

type OperandsContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyOperandsContext() *OperandsContext {
	var p = new(OperandsContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = QasmParserRULE_operands
	return p
}

func InitEmptyOperandsContext(p *OperandsContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = QasmParserRULE_operands
}

func (*OperandsContext) IsOperandsContext() {}

func NewOperandsContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *OperandsContext {
	var p = new(OperandsContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = QasmParserRULE_operands

	return p
}

func (s *OperandsContext) GetParser() antlr.Parser { return s.parser }

func (s *OperandsContext) AllOperand() []IOperandContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IOperandContext); ok {
			len++
		}
	}

	tst := make([]IOperandContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IOperandContext); ok {
			tst[i] = t.(IOperandContext)
			i++
		}
	}

	return tst
}

func (s *OperandsContext) Operand(i int) IOperandContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IOperandContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IOperandContext)
}

func (s *OperandsContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *OperandsContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *QasmParser) Operands() (localctx IOperandsContext) {
	localctx = NewOperandsContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 12, QasmParserRULE_operands)
	var _la int

	var _alt int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(173)
		p.Operand()
	}
	p.SetState(178)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_alt = p.GetInterpreter().AdaptivePredict(p.BaseParser, p.GetTokenStream(), 21, p.GetParserRuleContext())
	if p.HasError() {
		goto errorExit
	}
	for _alt != 2 && _alt != antlr.ATNInvalidAltNumber {
		if _alt == 1 {
			{
				p.SetState(174)
				p.Match(QasmParserT__25)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(175)
				p.Operand()
			}

		}
		p.SetState(180)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_alt = p.GetInterpreter().AdaptivePredict(p.BaseParser, p.GetTokenStream(), 21, p.GetParserRuleContext())
		if p.HasError() {
			goto errorExit
		}
	}
	p.SetState(182)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == QasmParserT__25 {
		{
			p.SetState(181)
			p.Match(QasmParserT__25)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IOperandContext is an interface to support dynamic dispatch.
type IOperandContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	Name() antlr.TerminalNode
	Span() ISpanContext
	Set() ISetContext
	Physical() antlr.TerminalNode

	// IsOperandContext differentiates from other interfaces.
	IsOperandContext()
}

type OperandContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyOperandContext() *OperandContext {
	var p = new(OperandContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = QasmParserRULE_operand
	return p
}

func InitEmptyOperandContext(p *OperandContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = QasmParserRULE_operand
}

func (*OperandContext) IsOperandContext() {}

func NewOperandContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *OperandContext {
	var p = new(OperandContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = QasmParserRULE_operand

	return p
}

func (s *OperandContext) GetParser() antlr.Parser { return s.parser }

func (s *OperandContext) Name() antlr.TerminalNode {
	return s.GetToken(QasmParserName, 0)
}

func (s *OperandContext) Span() ISpanContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ISpanContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(ISpanContext)
}

func (s *OperandContext) Set() ISetContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ISetContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(ISetContext)
}

func (s *OperandContext) Physical() antlr.TerminalNode {
	return s.GetToken(QasmParserPhysical, 0)
}

func (s *OperandContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *OperandContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *QasmParser) Operand() (localctx IOperandContext) {
	localctx = NewOperandContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 14, QasmParserRULE_operand)
	var _la int

	p.SetState(195)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case QasmParserName:
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(184)
			p.Match(QasmParserName)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(192)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == QasmParserT__14 {
			{
				p.SetState(185)
				p.Match(QasmParserT__14)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			p.SetState(188)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}

			switch p.GetTokenStream().LA(1) {
			case QasmParserT__10, QasmParserT__21, QasmParserT__22, QasmParserT__23, QasmParserT__24, QasmParserT__31, QasmParserT__32, QasmParserT__33, QasmParserInteger, QasmParserReal, QasmParserName:
				{
					p.SetState(186)
					p.Span()
				}

			case QasmParserT__19:
				{
					p.SetState(187)
					p.Set()
				}

			default:
				p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
				goto errorExit
			}
			{
				p.SetState(190)
				p.Match(QasmParserT__15)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		}

	case QasmParserPhysical:
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(194)
			p.Match(QasmParserPhysical)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	default:
		p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
		goto errorExit
	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// ISetContext is an interface to support dynamic dispatch.
type ISetContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	Sums() ISumsContext

	// IsSetContext differentiates from other interfaces.
	IsSetContext()
}

type SetContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptySetContext() *SetContext {
	var p = new(SetContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = QasmParserRULE_set
	return p
}

func InitEmptySetContext(p *SetContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = QasmParserRULE_set
}

func (*SetContext) IsSetContext() {}

func NewSetContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *SetContext {
	var p = new(SetContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = QasmParserRULE_set

	return p
}

func (s *SetContext) GetParser() antlr.Parser { return s.parser }

func (s *SetContext) Sums() ISumsContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ISumsContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(ISumsContext)
}

func (s *SetContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *SetContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *QasmParser) Set() (localctx ISetContext) {
	localctx = NewSetContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 16, QasmParserRULE_set)
	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(197)
		p.Match(QasmParserT__19)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(198)
		p.Sums()
	}
	{
		p.SetState(199)
		p.Match(QasmParserT__20)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// ISpanContext is an interface to support dynamic dispatch.
type ISpanContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetFirst returns the first rule contexts.
	GetFirst() ISumContext

	// SetFirst sets the first rule contexts.
	SetFirst(ISumContext)

	// Getter signatures
	Sum() ISumContext
	Rest() IRestContext

	// IsSpanContext differentiates from other interfaces.
	IsSpanContext()
}

type SpanContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
	first  ISumContext
}

func NewEmptySpanContext() *SpanContext {
	var p = new(SpanContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = QasmParserRULE_span
	return p
}

func InitEmptySpanContext(p *SpanContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = QasmParserRULE_span
}

func (*SpanContext) IsSpanContext() {}

func NewSpanContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *SpanContext {
	var p = new(SpanContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = QasmParserRULE_span

	return p
}

func (s *SpanContext) GetParser() antlr.Parser { return s.parser }

func (s *SpanContext) GetFirst() ISumContext { return s.first }

func (s *SpanContext) SetFirst(v ISumContext) { s.first = v }

func (s *SpanContext) Sum() ISumContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ISumContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(ISumContext)
}

func (s *SpanContext) Rest() IRestContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IRestContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IRestContext)
}

func (s *SpanContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *SpanContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *QasmParser) Span() (localctx ISpanContext) {
	localctx = NewSpanContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 18, QasmParserRULE_span)
	var _la int

	p.SetState(206)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case QasmParserT__10, QasmParserT__21, QasmParserT__22, QasmParserT__23, QasmParserT__24, QasmParserT__32, QasmParserT__33, QasmParserInteger, QasmParserReal, QasmParserName:
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(201)

			var _x = p.Sum()

			localctx.(*SpanContext).first = _x
		}
		p.SetState(203)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == QasmParserT__31 {
			{
				p.SetState(202)
				p.Rest()
			}

		}

	case QasmParserT__31:
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(205)
			p.Rest()
		}

	default:
		p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
		goto errorExit
	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IRestContext is an interface to support dynamic dispatch.
type IRestContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetSecond returns the second rule contexts.
	GetSecond() ISumContext

	// GetThird returns the third rule contexts.
	GetThird() ISumContext

	// SetSecond sets the second rule contexts.
	SetSecond(ISumContext)

	// SetThird sets the third rule contexts.
	SetThird(ISumContext)

	// Getter signatures
	AllSum() []ISumContext
	Sum(i int) ISumContext

	// IsRestContext differentiates from other interfaces.
	IsRestContext()
}

type RestContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
	second ISumContext
	third  ISumContext
}

func NewEmptyRestContext() *RestContext {
	var p = new(RestContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = QasmParserRULE_rest
	return p
}

func InitEmptyRestContext(p *RestContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = QasmParserRULE_rest
}

func (*RestContext) IsRestContext() {}

func NewRestContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *RestContext {
	var p = new(RestContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = QasmParserRULE_rest

	return p
}

func (s *RestContext) GetParser() antlr.Parser { return s.parser }

func (s *RestContext) GetSecond() ISumContext { return s.second }

func (s *RestContext) GetThird() ISumContext { return s.third }

func (s *RestContext) SetSecond(v ISumContext) { s.second = v }

func (s *RestContext) SetThird(v ISumContext) { s.third = v }

func (s *RestContext) AllSum() []ISumContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(ISumContext); ok {
			len++
		}
	}

	tst := make([]ISumContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(ISumContext); ok {
			tst[i] = t.(ISumContext)
			i++
		}
	}

	return tst
}

func (s *RestContext) Sum(i int) ISumContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ISumContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(ISumContext)
}

func (s *RestContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *RestContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *QasmParser) Rest() (localctx IRestContext) {
	localctx = NewRestContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 20, QasmParserRULE_rest)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(208)
		p.Match(QasmParserT__31)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	p.SetState(210)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if (int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&15418995509248) != 0 {
		{
			p.SetState(209)

			var _x = p.Sum()

			localctx.(*RestContext).second = _x
		}

	}
	p.SetState(214)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == QasmParserT__31 {
		{
			p.SetState(212)
			p.Match(QasmParserT__31)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(213)

			var _x = p.Sum()

			localctx.(*RestContext).third = _x
		}

	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// ISumsContext is an interface to support dynamic dispatch.
type ISumsContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	AllSum() []ISumContext
	Sum(i int) ISumContext

	// IsSumsContext differentiates from other interfaces.
	IsSumsContext()
}

type SumsContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptySumsContext() *SumsContext {
	var p = new(SumsContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = QasmParserRULE_sums
	return p
}

func InitEmptySumsContext(p *SumsContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = QasmParserRULE_sums
}

func (*SumsContext) IsSumsContext() {}

func NewSumsContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *SumsContext {
	var p = new(SumsContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = QasmParserRULE_sums

	return p
}

func (s *SumsContext) GetParser() antlr.Parser { return s.parser }

func (s *SumsContext) AllSum() []ISumContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(ISumContext); ok {
			len++
		}
	}

	tst := make([]ISumContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(ISumContext); ok {
			tst[i] = t.(ISumContext)
			i++
		}
	}

	return tst
}

func (s *SumsContext) Sum(i int) ISumContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ISumContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(ISumContext)
}

func (s *SumsContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *SumsContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *QasmParser) Sums() (localctx ISumsContext) {
	localctx = NewSumsContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 22, QasmParserRULE_sums)
	var _la int

	var _alt int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(216)
		p.Sum()
	}
	p.SetState(221)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_alt = p.GetInterpreter().AdaptivePredict(p.BaseParser, p.GetTokenStream(), 30, p.GetParserRuleContext())
	if p.HasError() {
		goto errorExit
	}
	for _alt != 2 && _alt != antlr.ATNInvalidAltNumber {
		if _alt == 1 {
			{
				p.SetState(217)
				p.Match(QasmParserT__25)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(218)
				p.Sum()
			}

		}
		p.SetState(223)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_alt = p.GetInterpreter().AdaptivePredict(p.BaseParser, p.GetTokenStream(), 30, p.GetParserRuleContext())
		if p.HasError() {
			goto errorExit
		}
	}
	p.SetState(225)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == QasmParserT__25 {
		{
			p.SetState(224)
			p.Match(QasmParserT__25)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// ISumContext is an interface to support dynamic dispatch.
type ISumContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetS33 returns the s33 token.
	GetS33() antlr.Token

	// GetS34 returns the s34 token.
	GetS34() antlr.Token

	// Get_tset506 returns the _tset506 token.
	Get_tset506() antlr.Token

	// SetS33 sets the s33 token.
	SetS33(antlr.Token)

	// SetS34 sets the s34 token.
	SetS34(antlr.Token)

	// Set_tset506 sets the _tset506 token.
	Set_tset506(antlr.Token)

	// GetOperators returns the operators token list.
	GetOperators() []antlr.Token

	// SetOperators sets the operators token list.
	SetOperators([]antlr.Token)

	// Getter signatures
	AllProduct() []IProductContext
	Product(i int) IProductContext

	// IsSumContext differentiates from other interfaces.
	IsSumContext()
}

type SumContext struct {
	antlr.BaseParserRuleContext
	parser    antlr.Parser
	s33       antlr.Token
	operators []antlr.Token
	s34       antlr.Token
	_tset506  antlr.Token
}

func NewEmptySumContext() *SumContext {
	var p = new(SumContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = QasmParserRULE_sum
	return p
}

func InitEmptySumContext(p *SumContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = QasmParserRULE_sum
}

func (*SumContext) IsSumContext() {}

func NewSumContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *SumContext {
	var p = new(SumContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = QasmParserRULE_sum

	return p
}

func (s *SumContext) GetParser() antlr.Parser { return s.parser }

func (s *SumContext) GetS33() antlr.Token { return s.s33 }

func (s *SumContext) GetS34() antlr.Token { return s.s34 }

func (s *SumContext) Get_tset506() antlr.Token { return s._tset506 }

func (s *SumContext) SetS33(v antlr.Token) { s.s33 = v }

func (s *SumContext) SetS34(v antlr.Token) { s.s34 = v }

func (s *SumContext) Set_tset506(v antlr.Token) { s._tset506 = v }

func (s *SumContext) GetOperators() []antlr.Token { return s.operators }

func (s *SumContext) SetOperators(v []antlr.Token) { s.operators = v }

func (s *SumContext) AllProduct() []IProductContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IProductContext); ok {
			len++
		}
	}

	tst := make([]IProductContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IProductContext); ok {
			tst[i] = t.(IProductContext)
			i++
		}
	}

	return tst
}

func (s *SumContext) Product(i int) IProductContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IProductContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IProductContext)
}

func (s *SumContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *SumContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *QasmParser) Sum() (localctx ISumContext) {
	localctx = NewSumContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 24, QasmParserRULE_sum)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(227)
		p.Product()
	}
	p.SetState(232)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == QasmParserT__32 || _la == QasmParserT__33 {
		{
			p.SetState(228)

			var _lt = p.GetTokenStream().LT(1)

			localctx.(*SumContext)._tset506 = _lt

			_la = p.GetTokenStream().LA(1)

			if !(_la == QasmParserT__32 || _la == QasmParserT__33) {
				var _ri = p.GetErrorHandler().RecoverInline(p)

				localctx.(*SumContext)._tset506 = _ri
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}
		localctx.(*SumContext).operators = append(localctx.(*SumContext).operators, localctx.(*SumContext)._tset506)
		{
			p.SetState(229)
			p.Product()
		}

		p.SetState(234)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IProductContext is an interface to support dynamic dispatch.
type IProductContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetS35 returns the s35 token.
	GetS35() antlr.Token

	// GetS36 returns the s36 token.
	GetS36() antlr.Token

	// GetS37 returns the s37 token.
	GetS37() antlr.Token

	// Get_tset529 returns the _tset529 token.
	Get_tset529() antlr.Token

	// SetS35 sets the s35 token.
	SetS35(antlr.Token)

	// SetS36 sets the s36 token.
	SetS36(antlr.Token)

	// SetS37 sets the s37 token.
	SetS37(antlr.Token)

	// Set_tset529 sets the _tset529 token.
	Set_tset529(antlr.Token)

	// GetOperators returns the operators token list.
	GetOperators() []antlr.Token

	// SetOperators sets the operators token list.
	SetOperators([]antlr.Token)

	// Getter signatures
	AllFactor() []IFactorContext
	Factor(i int) IFactorContext

	// IsProductContext differentiates from other interfaces.
	IsProductContext()
}

type ProductContext struct {
	antlr.BaseParserRuleContext
	parser    antlr.Parser
	s35       antlr.Token
	operators []antlr.Token
	s36       antlr.Token
	s37       antlr.Token
	_tset529  antlr.Token
}

func NewEmptyProductContext() *ProductContext {
	var p = new(ProductContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = QasmParserRULE_product
	return p
}

func InitEmptyProductContext(p *ProductContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = QasmParserRULE_product
}

func (*ProductContext) IsProductContext() {}

func NewProductContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ProductContext {
	var p = new(ProductContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = QasmParserRULE_product

	return p
}

func (s *ProductContext) GetParser() antlr.Parser { return s.parser }

func (s *ProductContext) GetS35() antlr.Token { return s.s35 }

func (s *ProductContext) GetS36() antlr.Token { return s.s36 }

func (s *ProductContext) GetS37() antlr.Token { return s.s37 }

func (s *ProductContext) Get_tset529() antlr.Token { return s._tset529 }

func (s *ProductContext) SetS35(v antlr.Token) { s.s35 = v }

func (s *ProductContext) SetS36(v antlr.Token) { s.s36 = v }

func (s *ProductContext) SetS37(v antlr.Token) { s.s37 = v }

func (s *ProductContext) Set_tset529(v antlr.Token) { s._tset529 = v }

func (s *ProductContext) GetOperators() []antlr.Token { return s.operators }

func (s *ProductContext) SetOperators(v []antlr.Token) { s.operators = v }

func (s *ProductContext) AllFactor() []IFactorContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IFactorContext); ok {
			len++
		}
	}

	tst := make([]IFactorContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IFactorContext); ok {
			tst[i] = t.(IFactorContext)
			i++
		}
	}

	return tst
}

func (s *ProductContext) Factor(i int) IFactorContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IFactorContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IFactorContext)
}

func (s *ProductContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ProductContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *QasmParser) Product() (localctx IProductContext) {
	localctx = NewProductContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 26, QasmParserRULE_product)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(235)
		p.Factor()
	}
	p.SetState(240)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for (int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&240518168576) != 0 {
		{
			p.SetState(236)

			var _lt = p.GetTokenStream().LT(1)

			localctx.(*ProductContext)._tset529 = _lt

			_la = p.GetTokenStream().LA(1)

			if !((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&240518168576) != 0) {
				var _ri = p.GetErrorHandler().RecoverInline(p)

				localctx.(*ProductContext)._tset529 = _ri
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}
		localctx.(*ProductContext).operators = append(localctx.(*ProductContext).operators, localctx.(*ProductContext)._tset529)
		{
			p.SetState(237)
			p.Factor()
		}

		p.SetState(242)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IFactorContext is an interface to support dynamic dispatch.
type IFactorContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetSign returns the sign token.
	GetSign() antlr.Token

	// GetPower returns the power token.
	GetPower() antlr.Token

	// SetSign sets the sign token.
	SetSign(antlr.Token)

	// SetPower sets the power token.
	SetPower(antlr.Token)

	// Getter signatures
	Factor() IFactorContext
	Atom() IAtomContext

	// IsFactorContext differentiates from other interfaces.
	IsFactorContext()
}

type FactorContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
	sign   antlr.Token
	power  antlr.Token
}

func NewEmptyFactorContext() *FactorContext {
	var p = new(FactorContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = QasmParserRULE_factor
	return p
}

func InitEmptyFactorContext(p *FactorContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = QasmParserRULE_factor
}

func (*FactorContext) IsFactorContext() {}

func NewFactorContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *FactorContext {
	var p = new(FactorContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = QasmParserRULE_factor

	return p
}

func (s *FactorContext) GetParser() antlr.Parser { return s.parser }

func (s *FactorContext) GetSign() antlr.Token { return s.sign }

func (s *FactorContext) GetPower() antlr.Token { return s.power }

func (s *FactorContext) SetSign(v antlr.Token) { s.sign = v }

func (s *FactorContext) SetPower(v antlr.Token) { s.power = v }

func (s *FactorContext) Factor() IFactorContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IFactorContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IFactorContext)
}

func (s *FactorContext) Atom() IAtomContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IAtomContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IAtomContext)
}

func (s *FactorContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *FactorContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *QasmParser) Factor() (localctx IFactorContext) {
	localctx = NewFactorContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 28, QasmParserRULE_factor)
	var _la int

	p.SetState(250)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case QasmParserT__32, QasmParserT__33:
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(243)

			var _lt = p.GetTokenStream().LT(1)

			localctx.(*FactorContext).sign = _lt

			_la = p.GetTokenStream().LA(1)

			if !(_la == QasmParserT__32 || _la == QasmParserT__33) {
				var _ri = p.GetErrorHandler().RecoverInline(p)

				localctx.(*FactorContext).sign = _ri
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}
		{
			p.SetState(244)
			p.Factor()
		}

	case QasmParserT__10, QasmParserT__21, QasmParserT__22, QasmParserT__23, QasmParserT__24, QasmParserInteger, QasmParserReal, QasmParserName:
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(245)
			p.Atom()
		}
		p.SetState(248)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == QasmParserT__37 || _la == QasmParserT__38 {
			{
				p.SetState(246)

				var _lt = p.GetTokenStream().LT(1)

				localctx.(*FactorContext).power = _lt

				_la = p.GetTokenStream().LA(1)

				if !(_la == QasmParserT__37 || _la == QasmParserT__38) {
					var _ri = p.GetErrorHandler().RecoverInline(p)

					localctx.(*FactorContext).power = _ri
				} else {
					p.GetErrorHandler().ReportMatch(p)
					p.Consume()
				}
			}
			{
				p.SetState(247)
				p.Factor()
			}

		}

	default:
		p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
		goto errorExit
	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IAtomContext is an interface to support dynamic dispatch.
type IAtomContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetNumber returns the number token.
	GetNumber() antlr.Token

	// SetNumber sets the number token.
	SetNumber(antlr.Token)

	// Getter signatures
	Integer() antlr.TerminalNode
	Real() antlr.TerminalNode
	Name() antlr.TerminalNode
	Sum() ISumContext
	Scalar() IScalarContext

	// IsAtomContext differentiates from other interfaces.
	IsAtomContext()
}

type AtomContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
	number antlr.Token
}

func NewEmptyAtomContext() *AtomContext {
	var p = new(AtomContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = QasmParserRULE_atom
	return p
}

func InitEmptyAtomContext(p *AtomContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = QasmParserRULE_atom
}

func (*AtomContext) IsAtomContext() {}

func NewAtomContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *AtomContext {
	var p = new(AtomContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = QasmParserRULE_atom

	return p
}

func (s *AtomContext) GetParser() antlr.Parser { return s.parser }

func (s *AtomContext) GetNumber() antlr.Token { return s.number }

func (s *AtomContext) SetNumber(v antlr.Token) { s.number = v }

func (s *AtomContext) Integer() antlr.TerminalNode {
	return s.GetToken(QasmParserInteger, 0)
}

func (s *AtomContext) Real() antlr.TerminalNode {
	return s.GetToken(QasmParserReal, 0)
}

func (s *AtomContext) Name() antlr.TerminalNode {
	return s.GetToken(QasmParserName, 0)
}

func (s *AtomContext) Sum() ISumContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ISumContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(ISumContext)
}

func (s *AtomContext) Scalar() IScalarContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IScalarContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IScalarContext)
}

func (s *AtomContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *AtomContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *QasmParser) Atom() (localctx IAtomContext) {
	localctx = NewAtomContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 30, QasmParserRULE_atom)
	var _la int

	p.SetState(269)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case QasmParserInteger, QasmParserReal:
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(252)

			var _lt = p.GetTokenStream().LT(1)

			localctx.(*AtomContext).number = _lt

			_la = p.GetTokenStream().LA(1)

			if !(_la == QasmParserInteger || _la == QasmParserReal) {
				var _ri = p.GetErrorHandler().RecoverInline(p)

				localctx.(*AtomContext).number = _ri
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}

	case QasmParserName:
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(253)
			p.Match(QasmParserName)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(258)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == QasmParserT__10 {
			{
				p.SetState(254)
				p.Match(QasmParserT__10)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(255)
				p.Sum()
			}
			{
				p.SetState(256)
				p.Match(QasmParserT__11)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		}

	case QasmParserT__21, QasmParserT__22, QasmParserT__23, QasmParserT__24:
		p.EnterOuterAlt(localctx, 3)
		{
			p.SetState(260)
			p.Scalar()
		}
		{
			p.SetState(261)
			p.Match(QasmParserT__10)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(262)
			p.Sum()
		}
		{
			p.SetState(263)
			p.Match(QasmParserT__11)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case QasmParserT__10:
		p.EnterOuterAlt(localctx, 4)
		{
			p.SetState(265)
			p.Match(QasmParserT__10)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(266)
			p.Sum()
		}
		{
			p.SetState(267)
			p.Match(QasmParserT__11)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	default:
		p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
		goto errorExit
	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

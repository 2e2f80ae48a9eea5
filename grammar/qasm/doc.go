// Package qasm is the parser that ANTLR generates from Qasm.g4. Run grammar/generate.sh after changing that file.
//
// It is not offered to outside programs; use package compiler.
package qasm

// Package grammar holds the ANTLR grammars, one a folder, each beside the parser generated from it.
// The parsers are committed, so building needs no Java; `go generate ./grammar` renews them.
//
// It is not offered to outside programs; use package compiler.
package grammar

//go:generate ./generate.sh

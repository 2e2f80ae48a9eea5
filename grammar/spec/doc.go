// Package spec is the lexer and parser generated from Spec.g4.
//
// It is not offered to outside programs; use package compiler.
package spec

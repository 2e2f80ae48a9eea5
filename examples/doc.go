// Package examples holds specs to start from. Its test compiles and verifies each.
//
// It is not offered to outside programs; use package compiler.
package examples

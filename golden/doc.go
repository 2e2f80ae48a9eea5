// Package golden holds specs with the OpenQASM that they compile to, and reports of cost, so that
// a change of output shows in a diff. `go test ./golden -update` renews them.
//
// It is not offered to outside programs; use package compiler.
package golden

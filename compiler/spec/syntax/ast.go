// Package syntax turns the text of a spec into a small tree. Nothing past it knows of ANTLR.
//
// It is not offered to outside programs; use package compiler.
package syntax

import (
	"math/big"

	"example.com/circ2qasm/internal/diag"
)

// File is a whole spec.
type File struct {
	Lets   []Let
	Emit   Expr
	Within Expr // nil if left out
}

// Let gives a name to a value.
type Let struct {
	Name  *Name
	Value Expr
}

// Expr is an expression.
type Expr interface {
	// Pos is where the expression starts.
	Pos() diag.Pos
}

type start diag.Pos

func (s start) Pos() diag.Pos { return diag.Pos(s) }

// Number is a literal. An integer too long for a float is in Big.
type Number struct {
	start
	Value complex128
	Big   *big.Int
}

// Numbers stands among the Items of a Collection for a run of literals, which have Keys in a map.
type Numbers struct {
	start
	Keys, Values []complex128
}

// Text is a quoted literal, without its quotes.
type Text struct {
	start
	Value string
}

// Truth is true or false.
type Truth struct {
	start
	Value bool
}

// Name refers to a let, a loop variable or a constant.
type Name struct {
	start
	Name string
}

// Unary is "-", "+" or "not" before a value.
type Unary struct {
	start
	Op string
	Of Expr
}

// Chain is a run of operators of one precedence. That of a power has one link.
type Chain struct {
	start
	First Expr
	Links []Link
}

// Link is an operator and the operand to its right. "@" reads as "*", and "**" as "^".
type Link struct {
	At diag.Pos
	Op string
	Of Expr
}

// Choice is `Then if If else Else`.
type Choice struct {
	start
	Then, If, Else Expr
}

// Index is `Of[At]`.
type Index struct {
	start
	Of, At Expr
}

// Call applies a built-in function.
type Call struct {
	start
	Name string
	Args []Arg
}

// Arg is an argument, whose Name is nil if it is given by position.
type Arg struct {
	Name  *Name
	Value Expr
}

// Collection is a list or a map. With Clauses it is a comprehension, and has one item.
type Collection struct {
	start
	Map     bool
	Items   []Item
	Clauses []Clause
}

// Item is one value of a list, one key and value of a map, or a run of either in a *Numbers.
type Item struct {
	Key, Value Expr
}

// Clause is `for Var in From..To if If`. Without To, From is a list; If may be nil too.
type Clause struct {
	Var          *Name
	From, To, If Expr
}

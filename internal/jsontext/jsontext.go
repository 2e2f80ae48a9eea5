// Package jsontext walks a JSON text in place, so that every value keeps its position
// for a diagnostic, and a long list takes no memory.
package jsontext

import (
	"encoding/json"
	"errors"
	"iter"
	"slices"
	"strconv"
	"strings"

	"example.com/circ2qasm/internal/diag"
)

// Value is a stretch of valid JSON. The zero value stands for a member that is absent.
type Value struct {
	Pos  diag.Pos
	Text string
}

const space = " \t\r\n"

// Parse checks that a source is JSON, and returns its one value.
func Parse(src *diag.Source) (Value, *diag.Error) {
	text := strings.TrimLeft(src.Text, "\uFEFF"+space)
	start := len(src.Text) - len(text)
	if text == "" {
		return Value{}, diag.Errorf(src.At(0), "the file is empty")
	}
	if at := tooDeep(text); at >= 0 {
		return Value{}, diag.Errorf(src.At(start+at), "this is past the limit of %d levels of nesting", diag.MaxNesting)
	}
	if bytes := []byte(text); !json.Valid(bytes) {
		fault, _ := errors.AsType[*json.SyntaxError](json.Unmarshal(bytes, &struct{}{}))
		at := int(fault.Offset) - 1
		return Value{}, diag.Errorf(src.At(start+at), "this is not JSON: %s", cause(fault, text[:at], text[at:]))
	}
	return Value{src.At(start), strings.TrimRight(text, space)}, nil
}

// tooDeep returns the offset of the first bracket past the limit on nesting, or -1.
func tooDeep(text string) int {
	for at, depth, quoted := 0, 0, false; at < len(text); at++ {
		switch c := text[at]; {
		case c == '"':
			quoted = !quoted
		case quoted && c == '\\':
			at++
		case quoted:
		case c == '[' || c == '{':
			if depth++; depth > diag.MaxNesting {
				return at
			}
		case c == ']' || c == '}':
			depth--
		}
	}
	return -1
}

// cause names the slips that people and other programs commonly make.
func cause(fault *json.SyntaxError, before, rest string) string {
	startsWith := func(prefixes ...string) bool {
		return slices.ContainsFunc(prefixes, func(prefix string) bool { return strings.HasPrefix(rest, prefix) })
	}
	switch {
	case strings.Contains(fault.Error(), "unexpected end"):
		return "it is cut off before its brackets close"
	case startsWith("NaN", "Infinity"):
		return "NaN and infinity are refused"
	case startsWith("//", "/*", "#"):
		return "it may have no comments"
	case startsWith("]", "}") && strings.HasSuffix(strings.TrimRight(before, space), ","):
		return "no comma may stand before a closing bracket"
	case startsWith("'", "“", "”"):
		return "text goes in straight double quotes"
	case startsWith("[", "{") && strings.Contains(fault.Error(), "top-level"):
		return "a second value follows the first"
	}
	return fault.Error()
}

// IsObject reports whether the value is in braces.
func (v Value) IsObject() bool { return strings.HasPrefix(v.Text, "{") }

// IsList reports whether the value is in brackets.
func (v Value) IsList() bool { return strings.HasPrefix(v.Text, "[") }

// Quoted returns the contents of a string.
func (v Value) Quoted() (text string, ok bool) {
	switch {
	case !strings.HasPrefix(v.Text, `"`):
		return "", false
	case !strings.Contains(v.Text, `\`):
		return v.Text[1 : len(v.Text)-1], true
	}
	err := json.Unmarshal([]byte(v.Text), &text)
	return text, err == nil
}

// Number returns a finite number.
func (v Value) Number() (float64, bool) {
	number, err := strconv.ParseFloat(v.Text, 64)
	return number, err == nil
}

// Whole returns a whole number from 0 to most.
func (v Value) Whole(most int64) (int64, bool) {
	number, ok := v.Number()
	if !ok || number < 0 || number > float64(most) {
		return 0, false
	}
	return int64(number), float64(int64(number)) == number
}

// Items yields the entries of a list. Of an object it yields keys and values in turn.
func (v Value) Items() iter.Seq[Value] {
	return func(yield func(Value) bool) {
		if !v.IsList() && !v.IsObject() {
			return
		}
		for rest := v.Text[1:]; ; {
			if rest = strings.TrimLeft(rest, space+",:"); len(rest) == 1 {
				return
			}
			length := valueLength(rest)
			if !yield(Value{v.Pos.Source.At(v.Pos.Offset + len(v.Text) - len(rest)), rest[:length]}) {
				return
			}
			rest = rest[length:]
		}
	}
}

// Members yields the keys and values of an object, in order, repeated keys included.
func (v Value) Members() iter.Seq2[Value, Value] {
	return func(yield func(key, value Value) bool) {
		if !v.IsObject() {
			return
		}
		var key Value
		for item := range v.Items() {
			switch {
			case key.Text == "":
				key = item
			case yield(key, item):
				key = Value{}
			default:
				return
			}
		}
	}
}

// Fields returns the members of an object by name, less those that are null.
func (v Value) Fields() (map[string]Value, error) {
	fields := map[string]Value{}
	for key, value := range v.Members() {
		name, _ := key.Quoted()
		if _, repeated := fields[name]; repeated {
			return nil, diag.Errorf(key.Pos, "this key is given twice").Hintf("remove one of the two")
		}
		if value.Text != "null" {
			fields[name] = value
		}
	}
	return fields, nil
}

// valueLength measures the value that starts a text, which goes on past it.
func valueLength(text string) int {
	if !strings.ContainsAny(text[:1], `"[{`) {
		return strings.IndexAny(text, space+",]}")
	}
	for at, depth := 0, 0; ; at++ {
		switch text[at] {
		case '"':
			for at++; text[at] != '"'; at++ {
				if text[at] == '\\' {
					at++
				}
			}
		case '[', '{':
			depth++
		case ']', '}':
			depth--
		}
		if depth == 0 {
			return at + 1
		}
	}
}

package data

import (
	"encoding/json"
	"errors"
	"io"
	"slices"
	"strings"

	"example.com/circ2qasm/internal/diag"
)

// jsonReader walks the tokens of a file, so that a table takes no memory beyond its numbers.
type jsonReader struct {
	file    *diag.Source
	decoder *json.Decoder
	at      int // where the last token starts, give or take separators
	table   Array
	rank    int // how deep the numbers lie, or -1 before the first
}

func parseJSON(file *diag.Source, opts Options) (Array, error) {
	if err := checkJSON(file); err != nil {
		return Array{}, err
	}
	r := newJSONReader(file, 0)
	token := r.next()
	if token == json.Delim('{') {
		start, err := r.member(&opts)
		if err != nil {
			return Array{}, err
		}
		r = newJSONReader(file, start)
		token = r.next()
	} else if opts.Array != "" {
		return Array{}, refuse(file, "it is no JSON object, so it has no member named %q", opts.Array).Hintf("leave name= out")
	}
	field := ""
	if opts.Column != nil && opts.Column.Named && strings.Contains(file.Text[r.at:], "{") {
		field, opts.Column = opts.Column.Name, nil
	}
	if err := r.value(token, 0, field); err != nil {
		return Array{}, err
	}
	return choose(file, r.table, opts.Column)
}

// checkJSON refuses what is not JSON, after which no token can fail.
func checkJSON(file *diag.Source) error {
	var nothing struct{}
	fault, ok := errors.AsType[*json.SyntaxError](json.Unmarshal([]byte(file.Text), &nothing))
	if !ok {
		return nil
	}
	at := max(0, int(fault.Offset)-1)
	for _, word := range []string{"NaN", "Infinity"} {
		if strings.HasPrefix(file.Text[at:], word) {
			return badNumber(file.At(at), word)
		}
	}
	return diag.Errorf(file.At(at), "this is not valid JSON: %v", fault).Hintf("write a list such as [1, 2.5], or a list of such rows")
}

func newJSONReader(file *diag.Source, start int) *jsonReader {
	text := strings.NewReader(file.Text[start:])
	padding := strings.NewReader(strings.Repeat(" ", start)) // keeps offsets those of the file
	r := &jsonReader{file: file, decoder: json.NewDecoder(io.MultiReader(padding, text)), rank: -1}
	r.decoder.UseNumber()
	return r
}

func (r *jsonReader) next() json.Token {
	r.at = int(r.decoder.InputOffset())
	token, _ := r.decoder.Token() // checkJSON has passed the text
	return token
}

// start returns the position of the token at or after offset.
func (r *jsonReader) start(offset int) diag.Pos {
	return r.file.At(len(r.file.Text) - len(strings.TrimLeft(r.file.Text[offset:], " \t\r\n,:")))
}

func (r *jsonReader) skip() {
	var skipped json.RawMessage
	_ = r.decoder.Decode(&skipped) // checkJSON has passed the text
}

// member returns the offset of the wanted value of the open object, and clears the option that named it.
func (r *jsonReader) member(opts *Options) (int, error) {
	var names []string
	var starts []int
	for r.decoder.More() {
		name, _ := r.next().(string)
		names, starts = append(names, name), append(starts, r.start(int(r.decoder.InputOffset())).Offset)
		r.skip()
	}
	name := opts.Array
	switch {
	case len(names) == 0:
		return 0, refuse(r.file, "it is empty: it holds no numbers")
	case name != "":
	case opts.Column != nil && opts.Column.Named && (len(names) > 1 || names[0] == opts.Column.Name):
		name, opts.Column = opts.Column.Name, nil
	case len(names) == 1:
		name = names[0]
	default:
		return 0, refuse(r.file, "it is an object with several members").Hintf("pick one with name=: it has %s", listed(names))
	}
	at, err := findName(r.file, "member", name, names)
	return starts[at], err
}

// value reads a number or a list that starts with token. Of a record it takes one field.
func (r *jsonReader) value(token json.Token, depth int, field string) error {
	at := r.at
	if token != json.Delim('[') {
		z, err := r.number(token, field)
		switch {
		case err != nil:
			return err
		case r.rank >= 0 && r.rank != depth:
			return diag.Errorf(r.start(at), "the rows are ragged: this number stands where a list does elsewhere").Hintf("nest every number equally deep")
		case len(r.table.Values) == diag.MaxTableEntries:
			return diag.Errorf(r.start(at), "%s", tooManyEntries)
		}
		r.rank, r.table.Values = depth, append(r.table.Values, z)
		return nil
	}
	if depth == diag.MaxNesting {
		return diag.Errorf(r.start(at), "this is past the limit of %d levels of nesting", diag.MaxNesting)
	}
	if depth == r.rank {
		return diag.Errorf(r.start(at), "the rows are ragged: this list stands where a number does elsewhere").Hintf("nest every number equally deep")
	}
	if depth == len(r.table.Dims) {
		r.table.Dims = append(r.table.Dims, 0)
	}
	length := 0
	for ; r.decoder.More(); length++ {
		if err := r.value(r.next(), depth+1, field); err != nil {
			return err
		}
	}
	r.next()
	switch above := r.table.Dims[depth]; {
	case length == 0:
		return diag.Errorf(r.start(at), "this list is empty").Hintf("give it at least one number")
	case above != 0 && above != length:
		return diag.Errorf(r.start(at), "the rows are ragged: this one has length %d, and those above have %d", length, above).
			Hintf("fill the short rows with zeros")
	}
	r.table.Dims[depth] = length
	return nil
}

func (r *jsonReader) number(token json.Token, field string) (complex128, error) {
	var text string
	switch token := token.(type) {
	case json.Number:
		text = string(token)
	case string:
		text = strings.TrimSpace(token)
	default:
		if token == json.Delim('{') {
			return r.object(field)
		}
		return 0, diag.Errorf(r.start(r.at), "expected a number here").Hintf("null, true and false are refused; write 0 if that is what it means")
	}
	z, ok := parseNumber(text)
	if !ok {
		return 0, badNumber(r.start(r.at), text)
	}
	return z, nil
}

// object reads one field of a record, or without a field a complex number such as {"re": 1, "im": 2}.
func (r *jsonReader) object(field string) (sum complex128, err error) {
	at := r.at
	weights := map[string]complex128{field: 1}
	if field == "" {
		weights = map[string]complex128{"re": 1, "real": 1, "im": 1i, "imag": 1i}
	}
	var found []complex128
	others := false
	for r.decoder.More() {
		name, _ := r.next().(string)
		if weights[name] == 0 {
			others = true
			r.skip()
			continue
		}
		z, err := r.number(r.next(), "")
		if err != nil {
			return 0, err
		}
		sum, found = sum+weights[name]*z, append(found, weights[name])
	}
	r.next()
	if field != "" && len(found) != 1 {
		return 0, diag.Errorf(r.start(at), "this record must have one field named %q", field).Hintf("column= names a field that every record has")
	}
	if field == "" && (others || len(found) != 2 || !slices.Contains(found, 1) || !slices.Contains(found, 1i)) {
		return 0, diag.Errorf(r.start(at), "expected a number here, not an object").
			Hintf(`pick a field of records with column=, and write a complex number as "1+2j" or {"re": 1, "im": 2}`)
	}
	return sum, nil
}

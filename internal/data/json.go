package data

import (
	"slices"
	"strconv"
	"strings"

	"example.com/circ2qasm/internal/diag"
	"example.com/circ2qasm/internal/jsontext"
)

// isJSON recognises a list or an object in a file of any name.
func isJSON(file *diag.Source) bool {
	if text := strings.TrimSpace(file.Text); !strings.HasPrefix(text, "[") && !strings.HasPrefix(text, "{") {
		return false
	}
	_, fault := jsontext.Parse(file)
	return fault == nil
}

func parseJSON(file *diag.Source, opts Options) (Array, error) {
	root, fault := jsontext.Parse(file)
	if fault != nil {
		return Array{}, fault.Hintf("write a list of numbers such as [1, 2.5], or a list of such rows")
	}
	if root.IsObject() && (opts.Array != "" || !isSeries(root)) {
		var err error
		if root, err = member(file, root, &opts); err != nil {
			return Array{}, err
		}
	} else if opts.Array != "" {
		return Array{}, refuse(file, "it is no JSON object, so it has no member named %q", opts.Array).Hintf("leave name= out")
	}
	twoWays := isSeriesOfSeries(root)
	if twoWays && opts.Column != nil {
		return Array{}, ambiguousOrient(root)
	}
	r := &jsonTable{rank: -1}
	if opts.Column != nil && opts.Column.Named && strings.Contains(root.Text, "{") {
		r.field, opts.Column = opts.Column.Name, nil
	}
	if err := r.read(root, 0); err != nil {
		return Array{}, err
	}
	if twoWays && len(flattened(r.Array).Dims) > 1 {
		return Array{}, ambiguousOrient(root)
	}
	return choose(file, r.Array, opts.Column)
}

// isSeries reports whether an object's keys count from "0", which is how pandas writes a list.
func isSeries(v jsontext.Value) bool {
	count := 0
	for key := range v.Members() {
		if name, _ := key.Quoted(); name != strconv.Itoa(count) {
			return false
		}
		count++
	}
	return count > 0
}

func isSeriesOfSeries(v jsontext.Value) bool {
	for _, first := range v.Members() {
		return isSeries(first)
	}
	return false
}

func ambiguousOrient(table jsontext.Value) *diag.Error {
	return diag.Errorf(table.Pos, "this table is ambiguous: its members may be its columns, or its rows").
		Hintf(`save it with to_json(orient="values"), or pick one member with name=`)
}

// member returns the wanted value of an object, and clears the option that named it.
func member(file *diag.Source, object jsontext.Value, opts *Options) (value jsontext.Value, err error) {
	const most = 1 << 20
	var names []string
	var values []jsontext.Value
	for key, value := range object.Members() {
		if len(names) == most {
			return value, diag.Errorf(key.Pos, "this object is past the limit of 2^20 named members").Hintf("write the numbers as a list")
		}
		name, _ := key.Quoted()
		names, values = append(names, name), append(values, value)
	}
	name, named := opts.Array, opts.Column != nil && opts.Column.Named
	switch {
	case len(names) == 0:
		return value, refuse(file, "it is empty: it holds no numbers")
	case name != "":
	case isFrame(names, values):
		if name = "data"; named && names[0] == "columns" {
			opts.Column, err = numberColumn(file, opts.Column, values[0])
		}
	case named && (len(names) > 1 || names[0] == opts.Column.Name):
		name, opts.Column = opts.Column.Name, nil
	case len(names) == 1:
		name = names[0]
	default:
		return value, refuse(file, "it is an object with several members").Hintf("pick one with name=: it has %s", listed(names))
	}
	if err != nil {
		return value, err
	}
	at, err := findName(file, "member", name, names)
	return values[at], err
}

// isFrame recognises the orients "split" and "table" of pandas, which keep the numbers under "data".
func isFrame(names []string, values []jsontext.Value) bool {
	switch strings.Join(names[:min(len(names), 4)], " ") {
	case "columns index data", "columns data":
		return strings.HasPrefix(strings.TrimLeft(values[len(values)-1].Text[1:], " \t\r\n"), "[")
	case "name index data", "name data", "schema data":
		return !values[0].IsList()
	}
	return false
}

// numberColumn finds a named column in a list of names.
func numberColumn(file *diag.Source, column *Column, list jsontext.Value) (*Column, error) {
	names := []string{}
	for item := range list.Items() {
		name, ok := item.Quoted()
		if !ok {
			name = item.Text
		}
		names = append(names, name)
	}
	at, err := column.find(file, names, len(names))
	return &Column{Number: at}, err
}

// jsonTable gathers the numbers of nested lists.
type jsonTable struct {
	Array
	field string // the one to take of each record, if any
	rank  int    // how deep the numbers lie, or -1 before the first
}

func (r *jsonTable) read(v jsontext.Value, depth int) error {
	series := v.IsObject() && (r.field == "" || depth == 0) && isSeries(v)
	if !series && !v.IsList() {
		return r.add(v, depth)
	}
	if depth == r.rank {
		return diag.Errorf(v.Pos, "the rows are ragged: this list stands where a number does elsewhere").Hintf("nest every number equally deep")
	}
	if depth == len(r.Dims) {
		r.Dims = append(r.Dims, 0)
	}
	length, isKey := 0, false
	for item := range v.Items() {
		if isKey = series && !isKey; isKey {
			continue
		}
		if err := r.read(item, depth+1); err != nil {
			return err
		}
		length++
	}
	switch above := r.Dims[depth]; {
	case length == 0:
		return diag.Errorf(v.Pos, "this list is empty").Hintf("give it at least one number")
	case above != 0 && above != length:
		return diag.Errorf(v.Pos, "the rows are ragged: this one has length %d, and those above have %d", length, above).
			Hintf("fill the short rows with zeros")
	}
	r.Dims[depth] = length
	return nil
}

func (r *jsonTable) add(v jsontext.Value, depth int) error {
	z, err := jsonNumber(v, r.field)
	switch {
	case err != nil:
		return err
	case r.rank >= 0 && r.rank != depth:
		return diag.Errorf(v.Pos, "the rows are ragged: this number stands where a list does elsewhere").Hintf("nest every number equally deep")
	case len(r.Values) == diag.MaxTableEntries:
		return diag.Errorf(v.Pos, "%s", tooManyEntries)
	case len(r.Values) == cap(r.Values): // append alone would copy a long table five times over
		r.Values = slices.Grow(r.Values, min(len(r.Values), diag.MaxTableEntries-len(r.Values)))
	}
	r.rank, r.Values = depth, append(r.Values, z)
	return nil
}

func jsonNumber(v jsontext.Value, field string) (complex128, error) {
	text, quoted := v.Quoted()
	switch {
	case v.IsObject():
		return jsonObject(v, field)
	case quoted:
		text = strings.TrimSpace(text)
	case v.Text[0] == '-' || isDigit(v.Text[0]):
		text = v.Text
	default:
		return 0, diag.Errorf(v.Pos, "expected a number here").Hintf("null, true and false are refused; write 0 if that is what it means")
	}
	z, ok := parseNumber(text)
	if !ok {
		return 0, badNumber(v.Pos, text)
	}
	return z, nil
}

var complexParts = map[string]complex128{"re": 1, "real": 1, "im": 1i, "imag": 1i}

// jsonObject reads one field of a record, or without a field a complex number such as {"re": 1, "im": 2}.
func jsonObject(v jsontext.Value, field string) (sum complex128, err error) {
	var found []complex128
	others := false
	for key, value := range v.Members() {
		name, _ := key.Quoted()
		weight := complexParts[name]
		if field != "" {
			if weight = 0; name == field {
				weight = 1
			}
		}
		if weight == 0 || len(found) > 1 {
			others = true
			continue
		}
		z, err := jsonNumber(value, "")
		if err != nil {
			return 0, err
		}
		sum, found = sum+weight*z, append(found, weight)
	}
	if field != "" && len(found) != 1 {
		return 0, diag.Errorf(v.Pos, "this record must have one field named %q", field).Hintf("column= names a field that every record has")
	}
	if field == "" && (others || len(found) != 2 || found[0] == found[1] || !isFinite(sum)) {
		return 0, diag.Errorf(v.Pos, "expected a number here, not an object").
			Hintf(`pick a field of records with column=, and write a complex number as "1+2j" or {"re": 1, "im": 2}`)
	}
	return sum, nil
}

package counts

import (
	"maps"
	"math"
	"slices"
	"strings"

	"example.com/circ2qasm/internal/diag"
	"example.com/circ2qasm/internal/jsontext"
)

// file is what a result file says, before its outcomes are set against a program.
type file struct {
	entries []entry
	places  map[string]int // of each outcome among the entries
	pos     diag.Pos       // of the outcomes

	probabilities bool
	shots         int64
	side          Side
	width         int            // of outcomes that are written as numbers, where it is stated
	qubits        jsontext.Value // Braket's list of the qubit in each column
	perQubit      bool           // IonQ's output_all
}

type entry struct {
	outcome string
	weight  float64
	pos     diag.Pos
}

// paths lists the members that lead to the outcomes, the most exact first, with the side that each settles.
var paths = []struct {
	name string
	side Side
}{
	{"measurements", Left}, {"measurementCounts", Left}, {"measurement_counts", Left}, // Braket
	{"measurementProbabilities", Left}, {"measurement_probabilities", Left},
	{"counts", Unstated}, {"histogram", Unstated}, {"shots", Unstated}, {"memory", Right}, {"samples", Right},
	{"probabilities", Unstated}, {"quasi_dists", Right},
	{"registers", Left}, {"c", Unstated}, {"output_all", Unstated}, // IonQ
	{"results", Unstated}, {"result", Unstated}, {"data", Unstated}, // Qiskit and IBM
	{"__value__", Right}, {"pub_results", Right}, {"fields", Right},
}

// find goes down through a provider's wrappers.
func (f *file) find(v jsontext.Value, depth int) error {
	const deepest = 20
	f.pos = v.Pos
	switch {
	case depth > deepest || !v.IsList() && !v.IsObject():
		return diag.Errorf(v.Pos, "there are no counts here").Hintf(formsHint)
	case v.IsList():
		return f.list(v, depth)
	case isHistogram(v):
		return f.histogram(v)
	}
	fields, err := v.Fields()
	if err != nil {
		return err
	}
	if err := f.note(fields); err != nil {
		return err
	}
	if packed, ok := fields["array"]; ok {
		return f.bitArray(packed)
	}
	for _, path := range paths {
		if inner := fields[path.name]; inner.IsList() || inner.IsObject() {
			if path.side != Unstated {
				f.side = path.side
			}
			f.probabilities = strings.Contains(strings.ToLower(path.name), "probabilities") || f.probabilities
			f.perQubit = path.name == "output_all"
			return f.find(inner, depth+1)
		}
	}
	if len(fields) == 1 { // a register or a job, under a name of its own
		return f.find(slices.Collect(maps.Values(fields))[0], depth+1)
	}
	return diag.Errorf(v.Pos, "none of these %d members is known to hold the counts of one circuit", len(fields)).Hintf(formsHint)
}

// note keeps what an object says about the outcomes inside it.
func (f *file) note(fields map[string]jsontext.Value) error {
	task, err := fields["taskMetadata"].Fields()
	for _, holder := range []map[string]jsontext.Value{fields, task} {
		if shots, ok := holder["shots"].Whole(MaxShots); ok {
			f.shots = shots
		}
	}
	if width, ok := fields["num_bits"].Whole(math.MaxInt32); ok {
		f.width = int(width)
	}
	for _, name := range []string{"measuredQubits", "measured_qubits"} {
		if fields[name].IsList() {
			f.qubits = fields[name]
		}
	}
	if _, ours := fields["engine"]; ours { // run --json, whatever the target
		f.side = Right
	}
	return err
}

// isHistogram reports whether an object is empty, or has a key that starts as an outcome does and a plain value.
func isHistogram(v jsontext.Value) bool {
	empty := true
	for key, value := range v.Members() {
		if name, _ := key.Quoted(); name != "" && name[0]-'0' < 10 && !value.IsObject() && !value.IsList() {
			return true
		}
		empty = false
	}
	return empty
}

func (f *file) histogram(v jsontext.Value) error {
	for key, value := range v.Members() {
		outcome, _ := key.Quoted()
		weight, ok := value.Number()
		if _, repeated := f.places[outcome]; repeated {
			return diag.Errorf(key.Pos, "this outcome is given twice").Hintf("add its counts up")
		}
		if !ok || weight < 0 {
			return diag.Errorf(value.Pos, "a count or a probability must be a number, 0 or more").
				Hintf("write it without quotes; give the counts as they were before any error mitigation")
		}
		f.add(outcome, weight, key.Pos)
	}
	return nil
}

func (f *file) add(outcome string, weight float64, pos diag.Pos) {
	place, known := f.places[outcome]
	if !known {
		place = len(f.entries)
		f.places[outcome], f.entries = place, append(f.entries, entry{outcome: outcome, pos: pos})
	}
	f.entries[place].weight += weight
}

// list reads an entry for each shot, or else the result of a job's only circuit.
func (f *file) list(v jsontext.Value, depth int) error {
	var circuits []jsontext.Value
	for item := range v.Items() {
		fields, err := item.Fields()
		if registers := fields["registers"]; registers.IsObject() {
			item, err = f.register(registers)
		}
		if item.IsObject() {
			circuits = append(circuits, item)
		} else if err == nil {
			err = f.shot(item)
		}
		if err != nil {
			return err
		}
		if len(circuits) > 1 {
			break
		}
	}
	switch {
	case len(circuits) == 0:
		return nil
	case len(circuits) > 1 || len(f.entries) > 0:
		return diag.Errorf(v.Pos, "this holds the results of more than one circuit").Hintf("save each in a file of its own")
	}
	return f.find(circuits[0], depth+1)
}

// register returns the bits of one of IonQ's shots.
func (f *file) register(registers jsontext.Value) (jsontext.Value, error) {
	fields, err := registers.Fields()
	for _, name := range []string{"c", "output_all"} {
		if fields[name].IsList() {
			f.perQubit = name != "c"
			return fields[name], err
		}
	}
	return registers, diag.Errorf(registers.Pos, "this shot has neither the register c nor output_all").Hintf(formsHint)
}

func (f *file) shot(item jsontext.Value) error {
	outcome, ok := item.Quoted()
	if item.IsList() {
		var bits strings.Builder
		f.side, ok = Left, true
		for bit := range item.Items() {
			ok = ok && (bit.Text == "0" || bit.Text == "1")
			bits.WriteString(bit.Text)
		}
		outcome = "0b" + bits.String()
	}
	if !ok {
		return diag.Errorf(item.Pos, `a shot must be a text such as "010", or a list of bits such as [0, 1, 0]`).Hintf(formsHint)
	}
	f.add(outcome, 1, item.Pos)
	return nil
}

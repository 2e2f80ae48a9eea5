package target

import (
	"cmp"
	"encoding/json"
	"errors"
	"fmt"
	"reflect"
	"strings"

	"example.com/circ2qasm/internal/diag"
	"example.com/circ2qasm/internal/jsontext"
)

// deviceFile has the fields that we need of the short form, and of IBM's configuration and properties.
type deviceFile struct {
	Name        string `json:"name"`
	BackendName string `json:"backend_name"`
	Calibrated  any    `json:"calibrated"`
	LastUpdate  any    `json:"last_update_date"`

	Qubits     *int     `json:"n_qubits"`
	Basis      []string `json:"basis_gates"`
	Fractional []string `json:"fractional_gates"`
	Supported  []string `json:"supported_instructions"`
	Couplers   [][]*int `json:"coupling_map"`
	DeadQubits []*int   `json:"dead_qubits"`
	DeadEdges  [][]*int `json:"dead_edges"`

	MedianGateError    map[string]float64 `json:"median_gate_error"`
	MedianReadoutError float64            `json:"median_readout_error"`

	QubitRecords [][]record `json:"qubits"`
	Gates        []gateFile `json:"gates"`

	// Both of IBM's dumps may be kept in one object.
	Configuration *deviceFile `json:"configuration"`
	Properties    *deviceFile `json:"properties"`

	source *diag.Source
}

// gateFile is one gate's calibration on some qubits, or in a configuration, a gate's name and all its places.
type gateFile struct {
	Name   string   `json:"name"`
	Places [][]*int `json:"coupling_map"`

	Gate       string   `json:"gate"`
	Qubits     []*int   `json:"qubits"`
	Parameters []record `json:"parameters"`
}

// record is one measured quantity.
type record struct {
	name  string
	value float64
}

// UnmarshalJSON leaves empty whatever is not a named number, such as the name of a gate's parameter.
func (r *record) UnmarshalJSON(text []byte) error {
	var named struct {
		Name  string `json:"name"`
		Value any    `json:"value"`
	}
	if json.Unmarshal(text, &named) == nil {
		if value, ok := named.Value.(float64); ok {
			*r = record{named.Name, value}
		} else if named.Value == false {
			*r = record{named.Name, 0}
		}
	}
	return nil
}

func valueOf(records []record, name string) (value float64, ok bool) {
	for _, r := range records {
		if r.name == name {
			return r.value, true
		}
	}
	return 0, false
}

// errorAmong returns a chance of error, which is 1 for whatever is marked as not operational.
func errorAmong(records []record, name string) (chance float64, ok bool) {
	if operational, marked := valueOf(records, "operational"); marked && operational == 0 {
		return 1, true
	}
	return valueOf(records, name)
}

const deviceHint = "a device file is JSON with n_qubits, basis_gates and coupling_map, such as backend.configuration().to_dict() gives"

// parseDeviceFile returns the objects of one file: itself, those of its list, or the dumps that it holds.
func parseDeviceFile(source *diag.Source) (parts []*deviceFile, err error) {
	// Python writes NaN for a missing value. Its stand-in is as long, so positions stay true.
	root, fault := jsontext.Parse(&diag.Source{Name: source.Name, Text: strings.ReplaceAll(source.Text, `": NaN`, `":null`)})
	if fault != nil {
		return nil, fault.Hintf(deviceHint)
	}
	if text := []byte(root.Text); root.IsList() {
		err = json.Unmarshal(text, &parts)
	} else {
		parts = []*deviceFile{nil}
		err = json.Unmarshal(text, &parts[0])
	}
	if wrong, ok := errors.AsType[*json.UnmarshalTypeError](err); ok {
		return nil, diag.Errorf(source.At(root.Pos.Offset+int(wrong.Offset)-1), "%s has a JSON %s where %s is needed",
			cmp.Or(wrong.Field, "the device file"), wrong.Value, inWords(wrong.Type)).Hintf(deviceHint)
	}
	var all []*deviceFile
	for _, part := range parts {
		if part == nil {
			continue
		}
		for _, f := range []*deviceFile{part, part.Configuration, part.Properties} {
			if f != nil {
				f.source, all = source, append(all, f)
			}
		}
	}
	if len(all) == 0 {
		return nil, diag.Errorf(source.At(0), "the file describes no device").Hintf(deviceHint)
	}
	return all, err
}

func inWords(t reflect.Type) string {
	words := map[reflect.Kind]string{reflect.Int: "a whole number", reflect.Float64: "a number", reflect.String: "text", reflect.Slice: "a list"}
	return cmp.Or(words[t.Kind()], "an object")
}

// faultf returns a diagnostic at a field of the file, or at its start.
func (f *deviceFile) faultf(field, format string, args ...any) *diag.Error {
	return diag.Errorf(f.source.At(max(0, strings.Index(f.source.Text, `"`+field+`"`))), format, args...)
}

// qubitsOf checks a list of count distinct qubits, of a device that has so many.
func (f *deviceFile) qubitsOf(field string, list []*int, count, qubits int) (on [2]int, err error) {
	text, _ := json.Marshal(list) // numbers always marshal
	hint := fmt.Sprintf("the qubits are numbered from 0 to %d, and a coupler is a pair of them, such as [0, 1]", qubits-1)
	if len(list) != count {
		return on, f.faultf(field, "%s has %.40s, which is not a pair of qubits", field, text).Hintf("%s", hint)
	}
	for i, q := range list {
		if q == nil || *q < 0 || *q >= qubits {
			return on, f.faultf(field, "%s has %s, but the device has %d qubits", field, text, qubits).Hintf("%s", hint)
		}
		on[i] = *q
	}
	if count == 2 && on[0] == on[1] {
		return on, f.faultf(field, "%s couples qubit %d to itself", field, on[0]).Hintf("%s", hint)
	}
	return on, nil
}

// layoutFromProperties fills in, for properties that come alone, what a configuration would say.
func (f *deviceFile) layoutFromProperties() {
	f.Qubits, f.Couplers = new(len(f.QubitRecords)), [][]*int{}
	for _, g := range f.Gates {
		f.Basis = append(f.Basis, g.Gate)
		if _, ok := entanglerNamed(g.Gate); ok {
			f.Couplers = append(f.Couplers, g.Qubits)
		}
	}
	f.Basis = append(f.Basis, "rz") // which needs no calibration
}

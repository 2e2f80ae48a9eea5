package qasm3

import (
	"encoding/json"
	"fmt"
	"math/big"
	"slices"
	"strconv"

	"example.com/circ2qasm/internal/diag"
	"example.com/circ2qasm/ir"
)

const qubitList = "a list of qubit numbers"

// fieldForms says what each field of a manifest holds.
var fieldForms = map[string]string{
	"format": "a whole number, without a point or quotes", "generator": "a text in quotes", "target": "a text in quotes",
	"kind":   `"operator" or "state"`,
	"qubits": "the number of qubits used", "shape": "a list of whole numbers from 1 to 2^1000",
	"system_in": qubitList, "system_out": qubitList, "flags": qubitList, "work": qubitList, "control": "a qubit number",
	"control_in": "a qubit number", "flags_in": qubitList, "device": "a text in quotes",
	"alpha": "a number above 0", "global_phase": "a number", "error_bound": "a number, 0 or more",
	"norm": "null or a number, 0 or more", "success_probability": "null or a number from 0 to 1",
	"assumed": "a list of texts", "methods": "a list of texts", "counts": "an object of whole numbers",
}

var requiredFields = []string{
	"format", "kind", "qubits", "shape", "system_in", "system_out", "flags", "work", "alpha", "global_phase", "error_bound",
}

// manifestCheck is a manifest with the place of each field.
type manifestCheck struct {
	ir.Manifest
	pos map[string]diag.Pos
}

// decodeManifest checks the fields of a manifest whose qubit numbers must be below qubits.
func decodeManifest(src *diag.Source, fields []field, qubits int) (*ir.Manifest, error) {
	c := manifestCheck{pos: map[string]diag.Pos{}}
	// The format comes first, since a later one may give other fields other forms.
	for _, f := range fields {
		if format, err := strconv.Atoi(f.value); f.key == "format" && err == nil && format != ir.ManifestFormat {
			return nil, diag.Errorf(src.At(f.offset), "this version reads only manifests of format %d", ir.ManifestFormat).
				Hintf("compile the spec again, or use the version that wrote the program")
		}
	}
	for _, f := range fields {
		if err := c.decode(f, src.At(f.offset)); err != nil {
			return nil, err
		}
	}
	for _, key := range requiredFields {
		if _, ok := c.pos[key]; !ok {
			return nil, diag.Errorf(src.At(0), "the manifest has no %s", key).Hintf("add it as %s, or compile the spec again", fieldForms[key])
		}
	}
	if key := c.outOfRange(); key != "" {
		return nil, c.misshapen(key)
	}
	if err := c.checkQubits(qubits); err != nil {
		return nil, err
	}
	return &c.Manifest, nil
}

func (c *manifestCheck) decode(f field, pos diag.Pos) error {
	if _, known := fieldForms[f.key]; !known {
		return nil
	}
	if _, repeated := c.pos[f.key]; repeated {
		return diag.Errorf(pos, "the manifest gives %s twice", f.key).Hintf("remove one of them")
	}
	c.pos[f.key] = pos
	// Go would read null as the number 0.
	lacksNumber := f.value == "null" && (f.key == "format" || f.key == "global_phase" || f.key == "error_bound")
	if lacksNumber || !json.Valid([]byte(f.value)) || json.Unmarshal(fmt.Appendf(nil, "{%q:%s}", f.key, f.value), &c.Manifest) != nil {
		return c.misshapen(f.key)
	}
	return nil
}

func (c *manifestCheck) misshapen(key string) error {
	return diag.Errorf(c.pos[key], "the manifest's %s must be %s", key, fieldForms[key])
}

// outOfRange names a field whose value makes no sense, if there is one.
func (c *manifestCheck) outOfRange() string {
	largest := new(big.Int).Lsh(big.NewInt(1), diag.MaxAxisBits)
	badAxis := func(size *big.Int) bool { return size == nil || size.Sign() <= 0 || size.Cmp(largest) > 0 }
	const rounding = 1e-9
	switch success := c.SuccessProbability.Value; {
	case c.Kind != ir.KindOperator && c.Kind != ir.KindState:
		return "kind"
	case c.Qubits < 1 || c.Qubits > maxQubits:
		return "qubits"
	case len(c.Shape) == 0 || slices.ContainsFunc(c.Shape, badAxis):
		return "shape"
	case c.Alpha <= 0:
		return "alpha"
	case c.ErrorBound < 0:
		return "error_bound"
	case c.Norm != nil && *c.Norm < 0:
		return "norm"
	case success != nil && (*success < 0 || *success > 1+rounding):
		return "success_probability"
	}
	return ""
}

func (c *manifestCheck) checkQubits(limit int) error {
	width := 0
	for _, size := range c.Shape {
		width += max(1, new(big.Int).Sub(size, big.NewInt(1)).BitLen())
	}
	lists := map[string][]int{"system_in": c.SystemIn, "system_out": c.SystemOut, "flags": c.Flags, "work": c.Work}
	if c.Control != nil {
		lists["control"] = []int{*c.Control}
	}
	if lists["flags_in"] = c.FlagsIn; c.ControlIn != nil {
		lists["control_in"] = []int{*c.ControlIn}
	}
	// Routing may move qubits, so where they start is a list apart from where they end.
	for _, keys := range [][]string{{"system_in", "control_in", "flags_in"}, {"system_out", "control", "flags", "work"}} {
		if got := len(lists[keys[0]]); got != width {
			return diag.Errorf(c.pos[keys[0]], "the manifest's shape takes %s, but %s lists %d", plural(width, "qubit"), keys[0], got)
		}
		roles := map[int]string{}
		for _, key := range keys {
			for _, qubit := range lists[key] {
				if qubit < 0 || qubit >= limit {
					return diag.Errorf(c.pos[key], "the manifest's %s names qubit %d, which the program does not have", key, qubit)
				}
				if role, ok := roles[qubit]; ok {
					return diag.Errorf(c.pos[key], "the manifest's %s names qubit %d, which is already in %s", key, qubit, role)
				}
				roles[qubit] = key
			}
		}
	}
	return nil
}

func plural(count int, noun string) string {
	if count == 1 {
		return "1 " + noun
	}
	return fmt.Sprintf("%d %ss", count, noun)
}

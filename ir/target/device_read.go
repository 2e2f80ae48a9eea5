package target

import (
	"cmp"
	"maps"
	"path/filepath"
	"slices"
	"strings"
	"unicode"

	"example.com/circ2qasm/internal/diag"
	"example.com/circ2qasm/ir"
)

// mostDeviceQubits bounds the router's tables of distances.
const mostDeviceQubits = 4096

// deviceReader joins what the files say.
type deviceReader struct {
	*Device
	noise     Noise
	dead      map[int]bool
	deadEdges map[[2]int]bool
	noRZZ     map[[2]int]bool
	basis     []ir.Kind // its entanglers
}

// ReadDevice reads one device from its files: the short form, IBM's configuration, IBM's properties,
// or one of the first two together with the last. There must be at least one file.
func ReadDevice(files []diag.Source) (*Device, error) {
	var parts []*deviceFile
	for i := range files {
		more, err := parseDeviceFile(&files[i])
		if err != nil {
			return nil, err
		}
		parts = append(parts, more...)
	}
	r := deviceReader{
		Device: &Device{couplers: map[[2]int]ir.Kind{}, withRZZ: map[[2]int]bool{}},
		noise:  Noise{OneQubitOn: map[int]float64{}, ReadoutOn: map[int]float64{}, TwoQubitOn: map[[2]int]float64{}},
		dead:   map[int]bool{}, deadEdges: map[[2]int]bool{}, noRZZ: map[[2]int]bool{},
	}
	layout := layoutAmong(parts)
	if err := r.readLayout(layout); err != nil {
		return nil, err
	}
	for _, f := range parts {
		if err := cmp.Or(r.readNames(f), r.readDead(f), r.readErrors(f)); err != nil {
			return nil, err
		}
	}
	r.Name = cmp.Or(r.Name, filepath.Base(files[0].Name))
	r.settleNoise()
	if err := r.connect(layout, parts); err != nil {
		return nil, err
	}
	return r.Device, nil
}

// layoutAmong picks the part that gives the qubits, the gates and the couplers.
func layoutAmong(parts []*deviceFile) *deviceFile {
	if at := slices.IndexFunc(parts, func(f *deviceFile) bool { return f.Qubits != nil || f.Couplers != nil }); at >= 0 {
		return parts[at]
	}
	if at := slices.IndexFunc(parts, func(f *deviceFile) bool { return len(f.QubitRecords) > 0 }); at >= 0 {
		parts[at].layoutFromProperties()
		return parts[at]
	}
	return parts[0]
}

func (r *deviceReader) readLayout(f *deviceFile) error {
	switch {
	case f.Qubits == nil:
		return f.faultf("", "the device file has no n_qubits").Hintf(deviceHint)
	case f.Couplers == nil:
		return f.faultf("coupling_map", "the device file has no coupling_map").Hintf(deviceHint)
	case f.Basis == nil:
		return f.faultf("basis_gates", "the device file has no basis_gates").Hintf(deviceHint)
	case *f.Qubits < 1 || *f.Qubits > mostDeviceQubits:
		return f.faultf("n_qubits", "the device has %d qubits", *f.Qubits).Hintf("it must have from 1 to %d", mostDeviceQubits)
	}
	r.Qubits = *f.Qubits
	r.basis = slices.DeleteFunc(slices.Clone(entanglers), func(kind ir.Kind) bool { return !slices.Contains(f.Basis, kind.String()) })
	if len(r.basis) == 0 || !slices.Contains(f.Basis, "rz") || !slices.Contains(f.Basis, "sx") || !slices.Contains(f.Basis, "x") {
		return f.faultf("basis_gates", "the device's basis gates are not ones that can be compiled for").Hintf("it needs rz, sx and x, and one of cz, ecr and cx")
	}
	r.Entangler = r.basis[0]
	for _, pair := range f.Couplers {
		on, err := f.qubitsOf("coupling_map", pair, 2, r.Qubits)
		if err != nil {
			return err
		}
		r.couplers[on] = r.Entangler
	}
	return nil
}

func (r *deviceReader) readNames(f *deviceFile) error {
	name := printable(cmp.Or(f.BackendName, f.Name))
	if name != "" && r.Name != "" && name != r.Name || f.Qubits != nil && *f.Qubits != r.Qubits || len(f.QubitRecords) > r.Qubits {
		return f.faultf("backend_name", "this does not describe the same device as %s, of %d qubits", cmp.Or(r.Name, "the rest"), r.Qubits).
			Hintf("give the configuration and the properties of one device")
	}
	r.Name = cmp.Or(r.Name, name)
	if date, ok := f.LastUpdate.(string); ok {
		r.Calibrated = printable(date)
	} else if date, ok := f.Calibrated.(string); ok && r.Calibrated == "" {
		r.Calibrated = printable(date)
	}
	offered := slices.Concat(f.Basis, f.Fractional, f.Supported)
	for _, g := range f.Gates {
		offered = append(offered, g.Gate)
	}
	r.HasRX, r.HasRZZ = r.HasRX || slices.Contains(offered, "rx"), r.HasRZZ || slices.Contains(offered, "rzz")
	return nil
}

// printable drops what a terminal would obey.
func printable(text string) string {
	return strings.Join(strings.FieldsFunc(text, func(r rune) bool { return !unicode.IsPrint(r) }), " ")
}

func (r *deviceReader) readDead(f *deviceFile) error {
	for _, qubit := range f.DeadQubits {
		on, err := f.qubitsOf("dead_qubits", []*int{qubit}, 1, r.Qubits)
		if err != nil {
			return err
		}
		r.dead[on[0]] = true
	}
	for _, pair := range f.DeadEdges {
		on, err := f.qubitsOf("dead_edges", pair, 2, r.Qubits)
		if err != nil {
			return err
		}
		r.deadEdges[unordered(on[0], on[1])] = true
	}
	return nil
}

// readErrors takes the calibration. IBM reports what does not work with an error of 1.
func (r *deviceReader) readErrors(f *deviceFile) (fault error) {
	works := func(field string, chance float64) bool {
		if chance < 0 || chance > 1 {
			fault = f.faultf(field, "%s is %g, which is not a probability", field, chance).Hintf("give errors between 0 and 1")
		}
		return chance < 1
	}
	typical := func(field string, into *float64, chance float64) {
		if works(field, chance) && chance > 0 {
			*into = chance
		}
	}
	typical("median_gate_error", &r.noise.TwoQubit, f.MedianGateError[r.Entangler.String()])
	typical("median_gate_error", &r.noise.OneQubit, f.MedianGateError["sx"])
	typical("median_readout_error", &r.noise.Readout, f.MedianReadoutError)
	for qubit, records := range f.QubitRecords {
		if chance, ok := errorAmong(records, "readout_error"); ok && works("readout_error", chance) {
			r.noise.ReadoutOn[qubit] = chance
		} else if ok {
			r.dead[qubit] = true
		}
	}
	for _, g := range f.Gates {
		chance, ok := errorAmong(g.Parameters, "gate_error")
		count := map[string]int{"sx": 1, "x": 1, "rzz": 2}[g.Gate]
		if kind, _ := entanglerNamed(g.Gate); slices.Contains(r.basis, kind) {
			count = 2
		}
		if !ok || count == 0 {
			continue
		}
		on, err := f.qubitsOf("gates", g.Qubits, count, r.Qubits)
		if err != nil {
			return err
		}
		switch pair, alive := unordered(on[0], on[1]), works("gate_error", chance); {
		case g.Gate == "rzz":
			r.noRZZ[pair] = r.noRZZ[pair] || !alive
		case count == 1 && alive:
			r.noise.OneQubitOn[on[0]] = max(chance, r.noise.OneQubitOn[on[0]])
		case count == 1:
			r.dead[on[0]] = true
		case alive:
			r.noise.TwoQubitOn[pair] = max(chance, r.noise.TwoQubitOn[pair])
		default:
			r.deadEdges[pair] = true
		}
	}
	return fault
}

// settleNoise takes medians for the typical errors.
func (r *deviceReader) settleNoise() {
	n := &r.noise
	n.TwoQubit, n.OneQubit, n.Readout = median(n.TwoQubitOn, n.TwoQubit), median(n.OneQubitOn, n.OneQubit), median(n.ReadoutOn, n.Readout)
	if n.TwoQubit > 0 {
		r.Noise = n
	}
}

func median[K comparable](table map[K]float64, otherwise float64) float64 {
	if len(table) == 0 {
		return otherwise
	}
	return slices.Sorted(maps.Values(table))[len(table)/2]
}

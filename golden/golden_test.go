package golden

import (
	"bytes"
	"flag"
	"math"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"example.com/circ2qasm/compiler"
)

var update = flag.Bool("update", false, "write the programs and reports again")

// suite compiles the specs in one folder, and keeps their programs in another.
type suite struct {
	specs, programs string
	options         compiler.Options
	device          string
	unpinned        []string // specs whose own method= is enough, and which would be too long under options.Paper
}

var suites = []suite{
	{specs: "portable", programs: "portable"},
	{specs: "readable", programs: "readable", options: compiler.Options{Target: "readable"}},
	{specs: "ionq", programs: "ionq", options: compiler.Options{Target: "ionq"}},
	{specs: "ionq", programs: "ionq-native", options: compiler.Options{Target: "ionq-native"}},
	{specs: "ionq", programs: "braket", options: compiler.Options{Target: "braket"}},
	{specs: "ionq", programs: "braket-verbatim", options: compiler.Options{Target: "braket-verbatim"}},
	{specs: "ibm", programs: "ibm_brussels", device: "ibm_brussels"},
	{specs: "ibm", programs: "ibm_kingston", device: "ibm_kingston"},
	{specs: "ibm", programs: "ibm_kingston_fractional", device: "ibm_kingston", options: compiler.Options{Fractional: true}},
	{specs: "ibm", programs: "ibm_miami", device: "ibm_miami"},
	{specs: "../examples/paper", programs: "paper", options: compiler.Options{Paper: true, Target: "readable"}, unpinned: []string{"hhl", "cyclic"}},
}

func glob(t *testing.T, pattern string) []string {
	t.Helper()
	paths, err := filepath.Glob(pattern)
	if err != nil || len(paths) == 0 {
		t.Fatalf("nothing matches %s: %v", pattern, err)
	}
	return paths
}

func snapshot(t *testing.T, name string) *compiler.Device {
	t.Helper()
	file, err := compiler.DeviceFile(name)
	if err != nil {
		t.Fatal(err)
	}
	device, err := compiler.ReadDevice(file)
	if err != nil {
		t.Fatal(err)
	}
	return device
}

func TestGolden(t *testing.T) {
	used := reportFiles()
	for _, s := range suites {
		if s.device != "" {
			s.options.Device = snapshot(t, s.device)
		}
		for _, spec := range glob(t, filepath.Join(s.specs, "*.circ")) {
			name, opts := strings.TrimSuffix(filepath.Base(spec), ".circ"), s.options
			opts.Paper = opts.Paper && !slices.Contains(s.unpinned, name)
			program := filepath.Join(s.programs, name+".qasm")
			if opts.Target == "ionq-native" {
				program = filepath.Join(s.programs, name+".json")
				used = append(used, manifestPath(program))
			}
			used = append(used, spec, program)
			t.Run(program, func(t *testing.T) {
				t.Parallel()
				check(t, spec, program, opts)
			})
		}
	}
	for _, path := range glob(t, "*/*") {
		if !slices.Contains(used, path) {
			t.Errorf("%s belongs to no test", path)
		}
	}
}

func check(t *testing.T, specPath, storedPath string, opts compiler.Options) {
	must := func(err error) {
		t.Helper()
		if err != nil {
			t.Fatal(err)
		}
	}
	spec, err := compiler.ReadSpec(specPath)
	must(err)
	program, err := compiler.Compile(t.Context(), spec, opts)
	must(err)
	var text bytes.Buffer
	must(program.WriteQASM(&text))
	must(program.Close())

	emitted := &compiler.QASM{Source: compiler.Source{Name: storedPath, Text: text.String()}}
	if !program.HoldsManifest() {
		var manifest bytes.Buffer
		must(program.WriteManifest(&manifest))
		emitted.Manifest = &compiler.Source{Name: manifestPath(storedPath), Text: manifest.String()}
	}

	// Before any update, so that a wrong program is never stored.
	verdict, err := compiler.Verify(t.Context(), spec, emitted, opts)
	must(err)
	if !verdict.OK {
		t.Fatalf("%+v", verdict)
	}
	for _, file := range []*compiler.Source{&emitted.Source, emitted.Manifest} {
		if file != nil {
			compare(t, file.Name, file.Text)
		}
	}
}

func manifestPath(program string) string {
	return strings.TrimSuffix(program, ".json") + ".manifest.json"
}

var number = regexp.MustCompile(`-?\d+(\.\d+)?(e[-+]?\d+)?`)

// sameLine allows for the last digits, which differ between processors.
func sameLine(a, b string) bool {
	return a == b || slices.Equal(number.Split(a, -1), number.Split(b, -1)) &&
		slices.EqualFunc(number.FindAllString(a, -1), number.FindAllString(b, -1), func(a, b string) bool {
			x, _ := strconv.ParseFloat(a, 64)
			y, _ := strconv.ParseFloat(b, 64)
			return math.Abs(x-y) <= 1e-9
		})
}

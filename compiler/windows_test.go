package compiler_test

import (
	"encoding/binary"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"unicode/utf16"

	"example.com/circ2qasm/compiler"
)

func TestFilesSavedOnWindows(t *testing.T) {
	wide := func(order binary.ByteOrder) func(string) []byte {
		return func(text string) []byte {
			saved, _ := binary.Append(nil, order, utf16.Encode([]rune(text)))
			return saved
		}
	}
	for name, encode := range map[string]func(string) []byte{
		"UTF-8": func(text string) []byte { return []byte(text) }, "UTF-16LE": wide(binary.LittleEndian), "UTF-16BE": wide(binary.BigEndian),
	} {
		t.Run(name, func(t *testing.T) {
			check := func(err error) {
				t.Helper()
				if err != nil {
					t.Fatal(err)
				}
			}
			dir := t.TempDir()
			saved := func(name, text string) compiler.Source {
				path := filepath.Join(dir, name)
				check(os.WriteFile(path, encode("\ufeff"+strings.ReplaceAll(text, "\n", "\r\n")), 0o600))
				source, err := compiler.ReadFile(path)
				check(err)
				return source
			}
			saved("oc.qasm", "OPENQASM 2.0;\ninclude \"qelib1.inc\";\nqreg q[1];\nu3(pi/3,0,0) q[0];\n")
			saved("v.csv", "Gewicht;Ort\n3,0;a\n4,0;b\n")
			spec := compiler.Spec{Dir: dir, Source: saved("s.circ", "# é\nemit circulant(size=2, row=oracle(\"oc.qasm\")) * load(\"v.csv\", column=0)\n")}
			device, err := compiler.ReadDevice(saved("d.json", "{\"n_qubits\": 4, \"basis_gates\": [\"cz\", \"rz\", \"sx\", \"x\"],\n\"coupling_map\": [[0, 1], [1, 2], [2, 3]]}\n"))
			check(err)
			for _, opts := range []compiler.Options{{}, {Target: "ionq-native"}, {Device: device}} {
				program, err := compiler.Compile(t.Context(), spec, opts)
				check(err)
				var text, manifest strings.Builder
				check(program.WriteQASM(&text))
				check(program.WriteManifest(&manifest))
				check(program.Close())
				qasm := compiler.QASM{Source: saved("p.qasm", text.String())}
				if !program.HoldsManifest() {
					qasm.Manifest = new(saved("m.json", manifest.String()))
				}
				plain := compiler.Spec{Source: compiler.Source{Text: "emit circulant(row=[0.75, 0.25]) * [3, 4]"}}
				verdict, err := compiler.Verify(t.Context(), plain, &qasm, compiler.Options{})
				if check(err); !verdict.OK {
					t.Errorf("%s: %+v", program.Manifest.Target, verdict)
				}
			}
		})
	}
}

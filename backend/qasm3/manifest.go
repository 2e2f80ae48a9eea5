package qasm3

import (
	"bytes"
	"encoding/json"
	"fmt"
	"io"
	"strings"
	"unicode"
	"unicode/utf16"

	"example.com/circ2qasm/internal/diag"
	"example.com/circ2qasm/internal/jsontext"
	"example.com/circ2qasm/ir"
)

const byteOrderMark = "\uFEFF"

// field is one entry of a manifest, with its value in JSON.
type field struct {
	key, value string
	offset     int
}

// WriteManifest writes the manifest as one JSON object.
func WriteManifest(w io.Writer, m *ir.Manifest) error {
	lines, err := manifestLines(m, "  %q: %s")
	if err == nil {
		_, err = fmt.Fprintf(w, "{\n%s\n}\n", strings.Join(lines, ",\n"))
	}
	return err
}

// manifestLines formats each key and value.
func manifestLines(m *ir.Manifest, format string) (lines []string, err error) {
	var object bytes.Buffer
	encoder := json.NewEncoder(&object)
	encoder.SetEscapeHTML(false)
	if err := encoder.Encode(m); err != nil {
		return nil, fmt.Errorf("writing the manifest: %w", err)
	}
	fields, err := objectFields(&diag.Source{Text: object.String()})
	for _, f := range fields {
		lines = append(lines, fmt.Sprintf(format, f.key, asASCII(f.value)))
	}
	return lines, err
}

// asASCII escapes whatever in a JSON text some reader might take for the end of a comment.
func asASCII(text string) string {
	var out strings.Builder
	for _, unit := range utf16.Encode([]rune(text)) {
		if unit < unicode.MaxASCII {
			out.WriteByte(byte(unit))
		} else {
			fmt.Fprintf(&out, `\u%04x`, unit)
		}
	}
	return out.String()
}

// ReadManifest reads and checks a manifest that is one JSON object.
func ReadManifest(src *diag.Source) (*ir.Manifest, error) {
	fields, err := objectFields(src)
	if err != nil {
		return nil, err
	}
	return decodeManifest(src, fields, maxQubits)
}

// objectFields splits a JSON object, keeping its order.
func objectFields(src *diag.Source) (fields []field, err error) {
	const hint = "use the file that compile --manifest wrote"
	object, fault := jsontext.Parse(src)
	if fault != nil {
		return nil, fault.Hintf(hint)
	}
	if !object.IsObject() {
		return nil, diag.Errorf(object.Pos, "the manifest is not a JSON object").Hintf(hint)
	}
	for key, value := range object.Members() {
		name, _ := key.Quoted()
		fields = append(fields, field{name, value.Text, value.Pos.Offset})
	}
	return fields, nil
}

// commentFields returns the manifest among the comments that stand before a program's first
// declaration, or nil if they are only someone's notes.
func commentFields(text string) (fields []field) {
	ours := false
	s := scanner{text: text}
	for s.skipSpace(); s.at < len(text); s.skipSpace() {
		start := s.at
		if !s.skipComment() {
			if word := s.word(); word != "OPENQASM" && word != "include" || !s.skipPast(";") {
				break
			}
			continue
		}
		comment, isLine := strings.CutPrefix(text[start:s.at], "//")
		key, value, _ := strings.Cut(comment, ":")
		key, value = strings.TrimSpace(key), strings.TrimLeft(value, " \t")
		if _, known := fieldForms[key]; known && isLine {
			fields = append(fields, field{key, strings.TrimSpace(value), s.at - len(value)})
			ours = ours || key == "system_in" || key == "generator" && strings.HasPrefix(value, `"circ2qasm`)
		}
	}
	if !ours {
		return nil
	}
	return fields
}

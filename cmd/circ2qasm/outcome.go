package main

import (
	"bufio"
	"cmp"
	"encoding/json"
	"fmt"
	"io"
	"maps"
	"math"
	"slices"
	"strconv"
	"strings"

	"example.com/circ2qasm/compiler"
)

// mostRows is the length of the longest table that is printed as text.
const mostRows = 64

// outcomeReport is what run prints.
type outcomeReport struct {
	*compiler.Outcome
	vector *compiler.Array // nil unless the program is a state's
	counts map[string]int  // nil without --shots
}

type outcomeJSON struct {
	Qubits  int            `json:"qubits"`
	Engine  string         `json:"engine"`
	Success *float64       `json:"success_probability,omitempty"`
	Shape   []int          `json:"shape,omitempty"`
	Vector  [][2]float64   `json:"vector,omitempty"`
	Counts  map[string]int `json:"counts,omitempty"`
}

func (r outcomeReport) fields() outcomeJSON {
	fields := outcomeJSON{Qubits: r.Qubits, Engine: r.Engine, Success: r.SuccessProbability, Counts: r.counts}
	if r.vector != nil {
		fields.Shape, fields.Vector = r.vector.Shape, make([][2]float64, len(r.vector.Values))
		for i, value := range r.vector.Values {
			fields.Vector[i] = [2]float64{real(value), imag(value)}
		}
	}
	return fields
}

func writeJSON(w io.Writer, value any) error {
	encoder := json.NewEncoder(w)
	encoder.SetEscapeHTML(false)
	return encoder.Encode(value)
}

func (r outcomeReport) writeText(w io.Writer) error {
	out := bufio.NewWriter(w)
	if r.SuccessProbability != nil {
		fmt.Fprintf(out, "success probability %.6g\n", *r.SuccessProbability)
	}
	switch {
	case r.vector != nil:
		writeValues(out, "index", r.vector.Values, func(index int) string { return coordinates(index, r.vector.Shape) }, "--vector")
	case r.counts == nil:
		register, err := r.Amplitudes()
		if err != nil {
			return err
		}
		bits := func(index int) string { return fmt.Sprintf("%0*b", r.Qubits, index) }
		writeValues(out, "qubits", register.Values, bits, "--amplitudes")
	}
	if r.counts != nil {
		writeCounts(out, r.counts)
	}
	return out.Flush()
}

// coordinates writes a row-major index as one number an axis.
func coordinates(index int, shape []int) string {
	parts := make([]string, len(shape))
	for axis, size := range slices.Backward(shape) {
		parts[axis], index = strconv.Itoa(index%size), index/size
	}
	return strings.Join(parts, ",")
}

// writeValues prints a short vector whole, and of a long one the first entries that are not 0.
func writeValues(w io.Writer, heading string, values []complex128, label func(int) string, saveFlag string) {
	const precision = 1e-12 // of the largest entry: anything less is rounding
	var noise float64
	for _, value := range values {
		noise = max(noise, precision*math.Abs(real(value)), precision*math.Abs(imag(value)))
	}
	width := max(len(heading), len(label(len(values)-1)))
	fmt.Fprintf(w, "%*s  value\n", width, heading)
	var shown, hidden int
	for index, value := range values {
		switch value = complex(denoise(real(value), noise), denoise(imag(value), noise)); {
		case value == 0 && len(values) > mostRows:
		case shown == mostRows:
			hidden++
		default:
			fmt.Fprintf(w, "%*s  %s\n", width, label(index), formatComplex(value))
			shown++
		}
	}
	if hidden > 0 {
		fmt.Fprintf(w, "and %d more that are not 0; %s FILE.npy saves them all\n", hidden, saveFlag)
	} else if shown < len(values) {
		fmt.Fprintf(w, "the other %d are 0\n", len(values)-shown)
	}
}

func denoise(x, noise float64) float64 {
	if math.Abs(x) <= noise {
		return 0
	}
	return x
}

func formatComplex(z complex128) string {
	switch {
	case imag(z) == 0:
		return fmt.Sprintf("%.9g", real(z))
	case real(z) == 0:
		return fmt.Sprintf("%.9gi", imag(z))
	}
	return fmt.Sprintf("%.9g%+.9gi", real(z), imag(z))
}

// writeCounts prints the commonest outcomes first.
func writeCounts(w io.Writer, counts map[string]int) {
	const heading = "bits"
	outcomes := slices.SortedFunc(maps.Keys(counts), func(a, b string) int {
		return cmp.Or(cmp.Compare(counts[b], counts[a]), cmp.Compare(a, b))
	})
	width := max(len(heading), len(outcomes[0]))
	fmt.Fprintf(w, "%*s  shots\n", width, heading)
	for _, bits := range outcomes[:min(len(outcomes), mostRows)] {
		fmt.Fprintf(w, "%*s  %d\n", width, bits, counts[bits])
	}
	if hidden := len(outcomes) - mostRows; hidden > 0 {
		fmt.Fprintf(w, "and %d rarer outcomes; --json prints them all\n", hidden)
	}
}

package data

import (
	"archive/zip"
	"bufio"
	"encoding/binary"
	"fmt"
	"io"
	"math"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"example.com/circ2qasm/internal/diag"
)

const (
	npyMagic = "\x93NUMPY"
	zipMagic = "PK\x03\x04"
	saveHint = "save it again with numpy.save"
)

// WriteNPY writes an array as a NumPy file of complex128.
func WriteNPY(w io.Writer, a Array) error {
	var shape strings.Builder
	for _, size := range a.Dims {
		fmt.Fprintf(&shape, "%d, ", size)
	}
	const preamble, alignment = len(npyMagic) + 4, 64
	header := fmt.Sprintf("{'descr': '<c16', 'fortran_order': False, 'shape': (%s), }", strings.TrimSuffix(shape.String(), " "))
	header += strings.Repeat(" ", alignment-1-(preamble+len(header))%alignment) + "\n"
	if len(header) > math.MaxUint16 {
		return fmt.Errorf("a NumPy file cannot have %d dimensions", len(a.Dims))
	}
	out := bufio.NewWriter(w)
	out.Write(binary.LittleEndian.AppendUint16([]byte(npyMagic+"\x01\x00"), uint16(len(header))))
	out.WriteString(header)
	var bytes [16]byte
	for _, z := range a.Values {
		binary.LittleEndian.PutUint64(bytes[:], math.Float64bits(real(z)))
		binary.LittleEndian.PutUint64(bytes[8:], math.Float64bits(imag(z)))
		out.Write(bytes[:])
	}
	return out.Flush()
}

func parseNPZ(file *diag.Source, name string) (Array, error) {
	archive, err := zip.NewReader(strings.NewReader(file.Text), int64(len(file.Text)))
	if err != nil {
		return Array{}, refuse(file, "it is damaged, cut off, or no .npz archive").Hintf("save it again with numpy.savez")
	}
	var names []string
	members := slices.DeleteFunc(archive.File, func(f *zip.File) bool { return !strings.HasSuffix(f.Name, ".npy") })
	for _, member := range members {
		names = append(names, strings.TrimSuffix(member.Name, ".npy"))
	}
	switch {
	case len(names) == 0:
		return Array{}, refuse(file, "it is an archive, perhaps a spreadsheet, without NumPy arrays").Hintf(formats)
	case name == "" && slices.Contains(names, "format") && slices.Contains(names, "shape") && slices.Contains(names, "data"):
		return Array{}, refuse(file, "it holds the parts of a SciPy sparse matrix").Hintf("save the matrix with scipy.io.mmwrite")
	case name == "" && len(names) > 1:
		return Array{}, refuse(file, "it holds several arrays").Hintf("pick one with name=: it has %s", listed(names))
	case name == "":
		name = names[0]
	}
	at, err := findName(file, "array", name, names)
	if err != nil {
		return Array{}, err
	}
	member := &diag.Source{Name: fmt.Sprintf("%s, array %.40q", file.Name, name)}
	r, err := members[at].Open()
	if err == nil {
		member.Text, err = readAll(r, int64(min(members[at].UncompressedSize64, math.MaxInt64)))
	}
	if err != nil {
		return Array{}, refuse(member, "cannot unpack it: %v", err).Hintf("save it again with numpy.savez")
	}
	return parseNPY(member)
}

// npyHeader describes the bytes that follow it.
type npyHeader struct {
	element
	fortran bool
	dims    []int
	count   int
}

func parseNPY(file *diag.Source) (Array, error) {
	header, body, err := splitNPY(file)
	if err != nil {
		return Array{}, err
	}
	h, err := parseNPYHeader(file, header, diag.MaxTableEntries)
	if err != nil {
		return Array{}, err
	}
	if want := h.count * h.size; len(body) < want {
		return Array{}, refuse(file, "it is cut off: its header promises %d bytes of numbers, and %d follow", want, len(body)).Hintf(saveHint)
	} else if len(body) > want {
		return Array{}, refuse(file, "%d bytes follow its array", len(body)-want).Hintf("save one array a file, or several with numpy.savez")
	}
	if h.mayBeBinary128(body) {
		return Array{}, refuse(file, "its long doubles may not be in the form that x86 has").Hintf("save them as float64 or complex128")
	}
	table := Array{Dims: h.dims, Values: make([]complex128, h.count)}
	for i := range h.count {
		at := i
		if h.fortran {
			at = rowMajor(i, h.dims)
		}
		if table.Values[at] = h.decode(body[i*h.size:][:h.size]); !isFinite(table.Values[at]) {
			return Array{}, refuse(file, "entry %s is NaN or infinite", indexText(at, h.dims)).
				Hintf("replace it with a finite number")
		}
	}
	return table, nil
}

// rowMajor converts a column-major place.
func rowMajor(place int, dims []int) (at int) {
	for _, size := range dims {
		at, place = at*size+place%size, place/size
	}
	return at
}

func indexText(at int, dims []int) string {
	index := make([]string, len(dims))
	for axis, size := range slices.Backward(dims) {
		index[axis], at = strconv.Itoa(at%size), at/size
	}
	return "[" + strings.Join(index, ", ") + "]"
}

func splitNPY(file *diag.Source) (header, body string, err error) {
	rest, ok := strings.CutPrefix(file.Text, npyMagic)
	switch {
	case strings.HasPrefix(file.Text, "\x80"):
		return "", "", refuse(file, "it is a Python pickle, not a NumPy array").Hintf(saveHint)
	case !ok:
		return "", "", refuse(file, "it does not start as a NumPy array does").Hintf(saveHint + "; if it is text, name it .txt or .csv")
	case rest != "" && (rest[0] < 1 || rest[0] > 3):
		return "", "", refuse(file, "it has the unknown NumPy format %d", rest[0]).Hintf(saveHint)
	}
	start := len("vv") + 4 // past the version and the header's length, which format 1 keeps in two bytes
	if strings.HasPrefix(rest, "\x01") {
		start -= 2
	}
	if len(rest) >= start {
		if length := unsigned(rest[2:start], false); length <= uint64(len(rest)-start) {
			return rest[start:][:length], rest[start:][length:], nil
		}
	}
	return "", "", refuse(file, "it is cut off inside its header").Hintf(saveHint)
}

func parseNPYHeader(file *diag.Source, header string, mostEntries int) (h npyHeader, err error) {
	field := func(name, value string) []string {
		return regexp.MustCompile(`['"]` + name + `['"]\s*:\s*` + value).FindStringSubmatch(header)
	}
	descr, order, shape := field("descr", `(?:['"]([^'"]*)|\[)`), field("fortran_order", `(True|False)`), field("shape", `\(([\d\s,L]*)\)`)
	if descr == nil || order == nil || shape == nil {
		return h, refuse(file, "its header is damaged").Hintf(saveHint)
	}
	var ok bool
	if h.element, ok = parseElement(descr[1]); !ok {
		kind := fmt.Sprintf("values of the type %.20q", descr[1])
		if descr[1] == "" {
			kind = "records"
		} else if strings.Contains(descr[1], "O") {
			kind = "pickled Python objects"
		}
		return h, refuse(file, "it holds %s, not numbers", kind).Hintf("save numpy.asarray(x, dtype=complex) or dtype=float")
	}
	h.fortran, h.count = order[1] == "True", 1
	for digits := range strings.FieldsFuncSeq(shape[1], func(r rune) bool { return r < '0' || r > '9' }) {
		size, err := strconv.Atoi(digits)
		switch {
		case err != nil || size > mostEntries/h.count:
			return h, refuse(file, "%s: its header gives the shape (%.80s)", tooManyEntries, shape[1])
		case size == 0:
			return h, refuse(file, "it is empty: it holds no numbers")
		case len(h.dims) == diag.MaxNesting:
			return h, refuse(file, "its dimensions are past the limit of %d levels of nesting", diag.MaxNesting)
		}
		h.dims, h.count = append(h.dims, size), h.count*size
	}
	return h, nil
}

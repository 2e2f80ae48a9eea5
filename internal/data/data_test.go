package data

import (
	"bytes"
	"encoding/binary"
	"errors"
	"fmt"
	"math/rand/v2"
	"slices"
	"strconv"
	"strings"
	"testing"

	"example.com/circ2qasm/internal/diag"
)

// describe gives the dimensions and values that a file reads as, or its diagnostic.
func describe(name, text string, opts Options) string {
	table, _, err := Parse(&diag.Source{Name: name, Text: text}, opts)
	if err != nil {
		return strings.TrimPrefix(err.Error(), name+":")
	}
	words := []string{fmt.Sprint(table.Dims)}
	for _, z := range table.Values {
		words = append(words, strings.TrimSuffix(strings.Trim(fmt.Sprint(z), "()"), "+0i"))
	}
	return strings.Join(words, " ")
}

func named(name string) Options { return Options{Column: &Column{Named: true, Name: name}} }
func numbered(at int) Options   { return Options{Column: &Column{Number: at}} }

type reading struct {
	text string
	opts Options
	want string // all of a table, or the start of a diagnostic
}

func checkReadings(t *testing.T, name string, readings []reading) {
	t.Helper()
	for _, r := range readings {
		if got := describe(name, r.text, r.opts); got != r.want && (r.want[0] == '[' || !strings.HasPrefix(got, r.want)) {
			t.Errorf("%.100q:\n got %s\nwant %s", r.text, got, r.want)
		}
	}
}

func TestSavedFormsOfOneTable(t *testing.T) {
	const clean = "1.5,-2\n150,0.25\n"
	var little, big []byte
	for _, c := range []byte(clean) {
		little, big = append(little, c, 0), append(big, 0, c)
	}
	for _, text := range []string{
		clean, "\ufeff" + clean, "\xff\xfe" + string(little), "\xfe\xff" + string(big), string(little),
		"1.5,-2\r\n150,0.25", "1.5,-2\r150,0.25\r", "1.5, -2\n150, 0.25\n", "1.5,\t-2\n150,\t0.25\n", "a,b,\n1.5,-2,\n150,0.25,\n",
		"1.5;-2\n150;0.25\n", "1,5;-2\n150;0,25\n", "1.5\t-2\n150\t0.25\n", "1,5\t-2\n150\t0,25\n", "1.5|-2\n150|0.25\n",
		"  1.5   -2\n150.0  0.25  \n", "1,5 -2\n150 0,25\n", `"1.5","-2"` + "\n" + `"150","0.25"`, `"1,5",-2` + "\n" + `150,"0,25"`,
		"1.5,−2\n1.5D+02,.25\n", "sep=;\r\n1.5;-2\r\n150;0.25\r\n",
		"# note, 1\n\n1.5,-2 # first\n,\n% more\n150,0.25\n\n",
		"a,b\n" + clean, "Run 7, final\n\na,b\n" + clean, "Results;;\n\"a, in m\",b\n" + clean, "Year,2024\na,b\n" + clean, "L\xe4nge,b\n" + clean,
		" a b\n0 1.5 -2\n1 150 0.25\n", "     0     1\n0  1.5    -2\n1  150  0.25\n", `"a" "b"` + "\n\"1\" 1.5 -2\n\"2\" 150 0.25\n",
		",Unnamed: 0,a,b\n0,0,1.5,-2\n1,1,150,0.25\n", "1.5f0\t-2.0f0\n1.5Q+02\t2.5f-1\n",
		"[[1.5, -2], [150, 0.25]]", "index,a,b\n0,1.5,-2\n1,150,0.25\n", "index,0,1\n0,1.5,-2\n1,150,0.25\n",
		"V1 V2\n1 1.5 -2\n2 150 0.25\n", "a\tb\n1\t1.5\t-2\n2\t150\t0.25\n", `"a","b"` + "\n\"1\",1.5,-2\n\"2\",150,0.25\n",
		"Measured on day 12\n1.5 -2\n150 0.25\n",
		",a,b\n0,1.5,-2\n1,150,0.25\n", ",0,1\n0,1.5,-2\n1,150,0.25\n", "\ta\tb\nx\t1.5\t-2\ny\t150\t0.25\n", `"","a","b"` + "\n\"1\",1.5,-2\n\"2\",150,0.25\n",
	} {
		checkReadings(t, "t.csv", []reading{{text: text, want: "[2 2] 1.5 -2 150 0.25"}})
	}
}

func TestText(t *testing.T) {
	checkReadings(t, "t.csv", []reading{
		{text: "1,2,3", want: "[3] 1 2 3"},
		{text: "Title\n\"\"\nw\n1\n2\n", want: "[2] 1 2"},
		{text: "\"x\"\n\"1\"\t5\n\"2\"\t6\n", want: "[2] 5 6"},
		{text: " (+1.0++2.0j)", want: "[1] 1+2i"},
		{text: "7", want: "[1] 7"},
		{text: "1,2\n3,4", want: "[2 2] 1 2 3 4"},
		{text: "value\n1\n2\n", want: "[2] 1 2"},
		{text: " (1+2j)\n (3+-4j)\n", want: "[2] 1+2i 3-4i"},
		{text: "1+2i,-3i", want: "[2] 1+2i 0-3i"},
		{text: "1.0 + 2.0im\t3.0 - 4.0im", want: "[2] 1+2i 3-4i"},
		{text: "1.0 + 2.0im\n3.0 - 4.0im", want: "[2] 1+2i 3-4i"},
		{text: "1,05\n2,5\n3", want: "[3] 1.05 2.5 3"},
		{text: "1,5\n2,5", opts: Options{Decimal: ','}, want: "[2] 1.5 2.5"},
		{text: "0,5\n0,25", opts: Options{Decimal: '.'}, want: "[2 2] 0 5 0 25"},
		{text: "w\n1,5\n2,5", opts: named("w"), want: "[2] 1.5 2.5"},
		{text: "0,1,2\n1.5,2.5,3.5", opts: Options{Header: new(true)}, want: "[3] 1.5 2.5 3.5"},
		{text: "site,w,note\nleft,1,\nright,2,odd one\n", opts: named("w"), want: "[2] 1 2"},
		{text: "T,W\n0,5\n", opts: named("w"), want: "[1] 5"},
		{text: "W,w\n0,5\n", opts: named("w"), want: "[1] 5"},
		{text: "# t,w\n0,5\n1,6\n", opts: named("w"), want: "[2] 5 6"},
		{text: "peak force\n5\n6\n", opts: named("peak force"), want: "[2] 5 6"},
		{text: ",a,b\n0,5,6\n1,7,8\n", opts: numbered(0), want: "[2] 5 7"},
		{text: "1,2,\n3,4,\n", opts: Options{Trailing: true}, want: "[2 2] 1 2 3 4"},
		{text: "1,2,\n3,4,\n", opts: numbered(1), want: "[2] 2 4"},
		{text: "1,2,\n3,4\n", want: "[2 2] 1 2 3 4"},
		{text: "1,5\n2,25", opts: numbered(1), want: "[2] 5 25"},
		{text: "a,b\n1,5\n2,25", want: "[2 2] 1 5 2 25"},
		{text: "Results\n0 1.5\n1 2.5", want: "[2 2] 0 1.5 1 2.5"},
		{text: " (1.0,2.0)   (3.0D+00,-4.0)\n", want: "[2] 1+2i 3-4i"},
		{text: " (  1.00    ,  2.00    )\n ( 3.00    , -4.00    )\n", want: "[2] 1+2i 3-4i"},
		{text: " (   1.0+   2.0j)  (   3.0+  -4.0j)\n", want: "[2] 1+2i 3-4i"},
		{text: "1.0f0 + 2.0f0im\n3.0f0 - 4.0f0im\n", want: "[2] 1+2i 3-4i"},
		{text: " 0.25-100 -0.1+101", want: "[2] 2.5e-101 -1e+100"},

		{text: "1,2,\n", want: "1:5: the last cell of every row is empty"},
		{text: "[1. 2.]\n", want: `1:1: "[1." is not a number`},
		{text: "[4.]\n", want: "1:1: neither this line nor any above it"},
		{text: "1,5\n2,25\n-3,75", want: "1:2: this comma is ambiguous"},
		{text: "3,14159\n2,7", want: "1:2: this comma is ambiguous"},
		{text: "(1.0, 2.0)\n(3.0, 4.0)", want: `1:1: "(1.0, 2.0)" is not a number`},
		{text: "1.0 +2.0i\n", want: `1:5: "+2.0i" is ambiguous`},
		{text: "0,1,2\n(1+2j),3j,1j", want: "1:1: this row is ambiguous"},
		{text: "1\n#ÜBERLAUF!\n2", want: `2:1: "#ÜBERLAUF!" is not a number`},
		{text: "", want: " it is empty"},
		{text: "a,b\n", want: " it is empty"},
		{text: "1,,3", want: "1:3: this cell is empty"},
		{text: ",2,3\n4,5,6", want: "1:1: this cell is empty"},
		{text: "1,2,\n4,5,6", want: "1:5: this cell is empty"},
		{text: "a,b\n1,\n2,\n", want: "2:3: this cell is empty"},
		{text: "1\t\t3\n4\t5\t6", want: "1:3: this cell is empty"},
		{text: "1\n\"\"\n3", want: "2:2: this cell is empty"},
		{text: "1,2\n3", want: "2:1: the rows are ragged"},
		{text: "1\n2,3", want: "2:1: the rows are ragged"},
		{text: "1 2\n3 4 5", want: "2:1: the rows are ragged"},
		{text: "a,b\n1,2,3\n", want: "1:1: this header names 2 columns"},
		{text: "nan\n1\n2", want: `1:1: "nan" is not a finite number`},
		{text: "1,-Inf", want: `1:3: "-Inf" is not a finite number`},
		{text: "1e999", want: `1:1: "1e999" is too large`},
		{text: "1\n#N/A\n3", want: `2:1: "#N/A" is not a number`},
		{text: "1O\n2\n", want: `1:1: "1O" is not a number`},
		{text: "x,2\n3,4\n", want: `1:1: "x" is not a number`},
		{text: "x,2,5\n3,4\n", want: `1:1: "x" is not a number`},
		{text: "1\n2\ntotal\n", want: `3:1: "total" is not a number`},
		{text: "(1.25)", want: `1:1: "(1.25)" is not a number`},
		{text: "0x10", want: `1:1: "0x10" is not a number`},
		{text: "1,\"2", want: "1:3: this quote is never closed"},
		{text: "0,5\n0,25", want: "1:2: this comma is ambiguous"},
		{text: "w\n1,5\n2,5", want: "2:2: this comma is ambiguous"},
		{text: "1,2 3,4", want: "1:2: this comma is ambiguous"},
		{text: "1,000\n2,500", want: "1:2: this comma is ambiguous"},
		{text: "1,234\t5\n", want: `1:1: "1,234" is ambiguous`},
		{text: "1.234;2,5\n", want: "1:7: this table mixes decimal commas with points"},
		{text: "0,1,2\n1.5,2.5,3.5", want: "1:1: this row is ambiguous"},
		{text: "a,a\n1,2", opts: named("a"), want: " it has more than one column"},
		{text: "1,2", opts: named("a"), want: " its columns have no names"},
		{text: "1,2", opts: numbered(2), want: " it has no column 2"},
		{text: "\x01\x02\x03", want: " it is neither text"},
	})
}

func TestDamagedFirstCellIsNoHeader(t *testing.T) {
	for _, cell := range []string{"********", "<NA>", "--", "Err:502", "TRUE", "-i", "1.5kg", "\uff11", "\u200b1"} {
		checkReadings(t, "t.csv", []reading{{text: cell + "\n2\n3\n", want: fmt.Sprintf("1:1: %q is not a number", cell)}})
	}
}

func TestLongDoubles(t *testing.T) {
	file := func(words ...uint64) string {
		body, _ := binary.Append(nil, binary.LittleEndian, words)
		return strings.Replace(npy(t, Array{Dims: []int{len(words) / 2}}), "<c16", "<f16", 1) + string(body)
	}
	const stray = 0x3ff0 << 48 // padding that looks like an exponent of binary128
	checkReadings(t, "t.npy", []reading{
		{text: file(1<<63, stray|0x3fff, 0, stray, 3<<62, stray|0xc000), want: "[3] 1 0 -3"},
		{text: file(0, 0x3fff<<48, 0, 0x4000<<48), want: " its long doubles may not be"},
		{text: file(0x5555555555555555, 0x3ffd555555555555), want: " its long doubles may not be"},
		{text: file(1<<63, 0x7fff), want: " entry [0] is NaN"},
	})
}

func TestJSON(t *testing.T) {
	checkReadings(t, "t.json", []reading{
		{text: "\ufeff[1, 2.5e0]", want: "[2] 1 2.5"},
		{text: "[[1, 2], [3, 4]]", want: "[2 2] 1 2 3 4"},
		{text: "[[1], [3]]", want: "[2] 1 3"},
		{text: "[[1, 2], [3, 4]]", opts: numbered(1), want: "[2] 2 4"},
		{text: `["1+2j", {"im": 4, "re": 3}]`, want: "[2] 1+2i 3+4i"},
		{text: `{"row": [1, 2]}`, want: "[2] 1 2"},
		{text: `{"a": "x", "b": [1, 2]}`, opts: named("b"), want: "[2] 1 2"},
		{text: `{"a": [0], "b": [[1, 2], [3, 4]]}`, opts: Options{Array: "b"}, want: "[2 2] 1 2 3 4"},
		{text: `[{"t": "x", "w": 5}, {"w": 6}]`, opts: named("w"), want: "[2] 5 6"},
		{text: `{"a": [1], "b": [2]}`, want: " it is an object with several members"},
		{text: `{"a": [1]}`, opts: Options{Array: "b"}, want: ` it has no member named "b"`},
		{text: `[{"w": 5}, {}]`, opts: named("w"), want: "1:12: this record must have"},
		{text: `[{"re": 5}]`, want: "1:2: expected a number"},
		{text: "[[1, 2],\n [3]]", want: "2:2: the rows are ragged"},
		{text: "[1, [2]]", want: "1:5: the rows are ragged"},
		{text: "[[1], 2]", want: "1:7: the rows are ragged"},
		{text: "[1, null]", want: "1:5: expected a number"},
		{text: "[1, NaN]", want: "1:5: this is not JSON: NaN"},
		{text: "[1, 2", want: "1:5: this is not JSON: it is cut off"},
		{text: "[1, 2,]", want: "1:7: this is not JSON: no comma"},
		{text: "// note\n[1]", want: "1:1: this is not JSON: it may have no comments"},
		{text: "[1]\n[2]", want: "2:1: this is not JSON: a second value"},
		{text: `["]", "\"[", 1]`, want: `1:2: "]" is not a number`},

		// As pandas writes them.
		{text: `{"0":5,"1":6}`, want: "[2] 5 6"},
		{text: `{"w":{"0":5,"1":6}}`, want: "[2] 5 6"},
		{text: `{"0":{"0":5,"1":6}}`, want: "[2] 5 6"},
		{text: `{"t":{"0":1,"1":2},"w":{"0":5,"1":6}}`, opts: named("w"), want: "[2] 5 6"},
		{text: `{"0":{"t":1,"w":5},"1":{"t":2,"w":6}}`, opts: named("w"), want: "[2] 5 6"},
		{text: `{"columns":["t","w"],"index":[0,1],"data":[[1,5],[2,6]]}`, want: "[2 2] 1 5 2 6"},
		{text: `{"columns":["t","w"],"index":[0,1],"data":[[1,5],[2,6]]}`, opts: named("w"), want: "[2] 5 6"},
		{text: `{"name":null,"index":[0,1],"data":[5,6]}`, want: "[2] 5 6"},
		{text: `{"schema":{},"data":[{"index":0,"w":5},{"index":1,"w":6}]}`, opts: named("w"), want: "[2] 5 6"},
		{text: `{"0":{"0":1,"1":2},"1":{"0":5,"1":6}}`, opts: Options{Array: "1"}, want: "[2] 5 6"},
		{text: `{"0":{"0":1,"1":2},"1":{"0":5,"1":6}}`, want: "1:1: this table is ambiguous"},
		{text: `{"0":{"0":1,"1":2}}`, opts: numbered(0), want: "1:1: this table is ambiguous"},
		{text: `{"0":5,"2":6}`, want: " it is an object with several members"},

		{text: "[]", want: "1:1: this list is empty"},
		{text: strings.Repeat("[", 300) + strings.Repeat("]", 300), want: "1:201: this is past the limit"},
	})
}

func TestMatrixMarket(t *testing.T) {
	const banner = "%%MatrixMarket matrix "
	checkReadings(t, "t.mtx", []reading{
		{text: banner + "coordinate real general\r\n% note\r\n2 2 3\r\n1 2 5\r\n2 1 1\r\n1 2 0.5\r\n", want: "[2 2] 0 5.5 1 0"},
		{text: banner + "coordinate pattern symmetric\n2 2 2\n1 1\n2 1\n", want: "[2 2] 1 1 1 0"},
		{text: banner + "coordinate complex Hermitian\n2 2 1\n2 1 1 2\n", want: "[2 2] 0 1-2i 1+2i 0"},
		{text: banner + "array integer general\n2 3\n1\n2\n3\n4\n5\n6\n", want: "[2 3] 1 3 5 2 4 6"},
		{text: banner + "array real general\n2 2\n1\n2\n3\n4\n", opts: numbered(1), want: "[2] 3 4"},
		{text: banner + "array real general\n2 1\n1\n2\n", want: "[2] 1 2"},
		{text: banner + "array real symmetric\n2 2\n1\n2\n3\n", want: "[2 2] 1 2 2 3"},
		{text: banner + "array real skew-symmetric\n3 3\n1\n2\n3\n", want: "[3 3] 0 -1 -2 1 0 -3 2 3 0"},
		{text: "1 2", want: "1:1: this is not the first line"},
		{text: banner + "coordinate real general\n2 2 2\n1 1 1\n", want: "3:6: the file is cut off"},
		{text: banner + "coordinate real general\n2 2 1\n1 1 1\n2 2 1\n", want: "4:1: the line of sizes promises 1"},
		{text: banner + "coordinate real general\n2 2 1\n0 1 1\n", want: `3:1: "0" is not an index`},
		{text: banner + "coordinate real general\n2 2 1\n1 1 nan\n", want: `3:5: "nan" is not a finite`},
		{text: banner + "coordinate real general\n2 2 1\n1 1 1 2\n", want: "3:1: expected 3 numbers"},
		{text: banner + "coordinate real symmetric\n2 2 2\n1 2 1\n2 1 1\n", want: "4:1: a matrix with a symmetry lists one triangle"},
		{text: banner + "coordinate real skew-symmetric\n2 2 1\n1 1 1\n", want: "3:1: this entry on the diagonal"},
		{text: banner + "array real general\n99999999999 99999999999\n", want: "2:1: the table is past the limit"},
	})
}

func TestSparseDiagonals(t *testing.T) {
	ring := &Sparse{3, 3, []entry{{0, 1, 5}, {1, 2, 5}, {2, 0, 5}}}
	if got := fmt.Sprint(ring.Diagonals(true)); got != "[1] [(5+0i)] true" {
		t.Errorf("wrapped: %s", got)
	}
	if got := fmt.Sprint(ring.Diagonals(false)); got != "[-2 1] [(5+0i) (5+0i)] true" {
		t.Errorf("open: %s", got)
	}
	for _, entries := range [][]entry{{{0, 1, 5}}, {{0, 1, 5}, {1, 2, 6}}} {
		if _, _, ok := (&Sparse{3, 3, entries}).Diagonals(false); ok {
			t.Errorf("%v is not constant along its diagonal", entries)
		}
	}
}

// testdata/numpy.npz was written by NumPy. Its big-endian arrays are in Fortran order.
func TestNumPy(t *testing.T) {
	archive, err := ReadFile("testdata/numpy.npz")
	if err != nil {
		t.Fatal(err)
	}
	wants := map[string]string{
		"bool": "[2] 1 0", "scalar": "[1] 7", "cube": "[2 3 2] 0 1 2 3 4 5 6 7 8 9 10 11",
		"objects": "pickled", "records": "holds records", "words": "not numbers", "nan": "entry [1, 0] is NaN", "empty": "empty",
		"": "several arrays", "cub": `did you mean "cube"`,
	}
	for types, want := range map[string]string{
		"u1 u2 u4 u8": "1 2 3 4 5 6", "i1 i2 i4 i8": "-1 -2 -3 -4 -5 -6", "f2 f4 f8 f16": "-0.25 -0.5 -0.75 -1 -1.25 -1.5",
		"c8 c16 c32": "1-0.5i 2-0.5i 3-0.5i 4-0.5i 5-0.5i 6-0.5i",
	} {
		for name := range strings.FieldsSeq(types) {
			wants[name+"le"], wants[name+"be"] = "[2 3] "+want, "[2 3] "+want
		}
	}
	for name, want := range wants {
		if got := describe("t.npz", archive, Options{Array: name}); !strings.Contains(got, want) {
			t.Errorf("%s: got %s, want %s", name, got, want)
		}
	}
	checkReadings(t, "t.npz", []reading{{text: archive[:len(archive)/2], want: " it is damaged"}})
}

func npy(t testing.TB, a Array) string {
	var out bytes.Buffer
	if err := WriteNPY(&out, a); err != nil {
		t.Fatal(err)
	}
	return out.String()
}

func TestWriteNPY(t *testing.T) {
	file := npy(t, Array{[]int{2}, []complex128{1, -2i}})
	want := fmt.Sprintf("\x93NUMPY\x01\x00\x76\x00%-117s\n", "{'descr': '<c16', 'fortran_order': False, 'shape': (2,), }") +
		"\x00\x00\x00\x00\x00\x00\xf0\x3f" + strings.Repeat("\x00", 23) + "\xc0"
	if file != want {
		t.Errorf("got %q", file)
	}
	for cut := len(npyMagic); cut < len(file); cut++ {
		checkReadings(t, "t.npy", []reading{{text: file[:cut], want: " it is cut off"}})
	}
	checkReadings(t, "t.npy", []reading{
		{text: file, want: "[2] 1 0-2i"},
		{text: file + file, want: " 160 bytes follow"},
		{text: npy(t, Array{Dims: []int{1 << 30, 1 << 30, 1 << 30}}), want: " the table is past the limit"},
		{text: "\x80\x04", want: " it is a Python pickle"},
	})
}

func TestStreamOfUnknownLength(t *testing.T) {
	const text = "1,2,3\n"
	for _, size := range []int64{0, 2, int64(len(text)), 100} {
		if got, err := readAll(strings.NewReader(text), size); got != text || err != nil {
			t.Errorf("told of %d bytes, read %q, %v", size, got, err)
		}
	}
}

func TestRandomTablesRoundTrip(t *testing.T) {
	random := rand.New(rand.NewPCG(5, 6))
	for range 300 {
		rows, columns := 1+random.IntN(4), 1+random.IntN(4)
		separator := []string{",", ", ", ";", "\t", " "}[random.IntN(5)]
		var lines []string
		var want []complex128
		for range rows {
			var cells []string
			for range columns {
				x := random.NormFloat64() * []float64{1, 1e-12, 1e30}[random.IntN(3)]
				cells, want = append(cells, strconv.FormatFloat(x, 'g', -1, 64)), append(want, complex(x, 0))
			}
			lines = append(lines, strings.Join(cells, separator))
		}
		text := strings.Join(lines, "\n")
		if got, _, err := Parse(&diag.Source{Text: text}, Options{}); err != nil || !slices.Equal(got.Values, want) {
			t.Fatalf("%q gave %v, %v", text, got, err)
		}
	}
}

func FuzzParse(f *testing.F) {
	f.Add("t.csv", "Title\n,a,b\n0,\"1,5\",1 + 2im # note\n")
	f.Add("t.txt", "sep=;\n# a b\n1,5;2\t3\n")
	f.Add("t.json", `{"a": [[1, "2j"], [{"re": 1, "im": 0}, 4]]}`)
	f.Add("t.mtx", "%%MatrixMarket matrix coordinate real symmetric\n2 2 1\n2 1 1\n")
	f.Add("t.mtx", "%%MatrixMarket matrix array real skew-symmetric\n2 2\n1\n")
	f.Add("t.csv", "0,1,2\n0.5,2.0,3.0\n\n,,\n1,2,3,\n")
	f.Add("t.txt", "\"a\" \"b\"\n\"1\" 5 6\n\"2\" 7 8\n")
	f.Add("t.txt", "index\ta\n0\t(1.0,2.0)\n1\t1D-3\n")
	f.Add("t.txt", "\xff\xfea\x00\n\x00\n\x001\x00")
	f.Add("t.json", `{"columns":["a"],"index":[0],"data":[[1]]}`)
	f.Add("t.json", `{"0":{"a":1,"0":2},"1":{"a":{"real":1,"imag":2}}}`)
	f.Add("t.npy", npy(f, Array{[]int{1, 2}, []complex128{1, 2}}))
	f.Fuzz(func(t *testing.T, name, text string) {
		for _, opts := range []Options{{}, named("a"), numbered(1), {Header: new(true), Decimal: ','}, {Index: new(true)}, {Array: "a", Index: new(false)}} {
			table, sparse, err := Parse(&diag.Source{Name: name, Text: text}, opts)
			if fault, ok := errors.AsType[*diag.Error](err); ok && fault.Error() != "" || sparse != nil {
				continue
			}
			size := 1
			for _, n := range table.Dims {
				size *= n
			}
			if err != nil || size == 0 || size != len(table.Values) || slices.ContainsFunc(table.Values, func(z complex128) bool { return !isFinite(z) }) {
				t.Errorf("got %v, %v", table, err)
			}
		}
	})
}

func BenchmarkParse(b *testing.B) {
	const entries = 1 << 20
	for name, text := range map[string]string{
		"column.csv": strings.Repeat("-0.123456789012345\n", entries),
		"table.csv":  strings.Repeat(strings.Repeat("-0.123456789012345,", 1023)+"1\n", entries/1024),
		"list.json":  "[" + strings.Repeat("-0.123456789012345, ", entries-1) + "1]",
		"array.npy":  npy(b, Array{[]int{entries}, make([]complex128, entries)}),
	} {
		b.Run(name, func(b *testing.B) {
			for b.Loop() {
				if _, _, err := Parse(&diag.Source{Name: name, Text: text}, Options{}); err != nil {
					b.Fatal(err)
				}
			}
		})
	}
}

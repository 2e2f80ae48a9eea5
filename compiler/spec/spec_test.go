package spec

import (
	"context"
	"errors"
	"fmt"
	"math/big"
	"math/cmplx"
	"math/rand/v2"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"example.com/circ2qasm/internal/diag"
	"example.com/circ2qasm/ir/operator"
)

func try(text string, opts Options) (*operator.Job, error) {
	if opts.Dir == "" {
		opts.Dir = "testdata"
	}
	return Load(context.Background(), &diag.Source{Name: "spec", Text: text}, opts)
}

func root(t testing.TB, text string) operator.Node {
	t.Helper()
	job, err := try(text, Options{Expression: true})
	if err != nil {
		t.Fatal(err)
	}
	return job.Root
}

func readText(t testing.TB, path string) string {
	t.Helper()
	text, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	return string(text)
}

func TestMeanings(t *testing.T) {
	for line := range strings.Lines(readText(t, "testdata/meanings.txt")) {
		text, rows, ok := strings.Cut(line, " => ")
		if !ok {
			continue
		}
		t.Run(text, func(t *testing.T) {
			got, want := slices.Concat(dense(t, root(t, text))...), strings.Fields(strings.ReplaceAll(rows, ";", ""))
			if !slices.EqualFunc(got, want, func(z complex128, digits string) bool {
				wanted, err := strconv.ParseComplex(digits, 128)
				return err == nil && cmplx.Abs(z-wanted) <= 1e-14*max(1, cmplx.Abs(wanted))
			}) {
				t.Errorf("got %v, want %v", got, want)
			}
		})
	}
}

func TestErrors(t *testing.T) {
	for _, chunk := range strings.Split(readText(t, "testdata/errors.txt"), "\n\n")[1:] {
		text, want, _ := strings.Cut(strings.TrimSpace(chunk), "\n! ")
		want, hint, _ := strings.Cut(want, "\n? ")
		text, flag, _ := strings.Cut(text, "\n$ ")
		var opts Options
		if set, ok := strings.CutPrefix(flag, "--set "); ok {
			opts.Set = []string{set}
		} else {
			opts.Within = strings.TrimPrefix(flag, "--within ")
		}
		_, err := try(text, opts)
		fault, ok := errors.AsType[*diag.Error](err)
		if !ok {
			t.Errorf("%s: got %v, want a diagnostic", text, err)
			continue
		}
		got := strings.TrimPrefix(strings.TrimPrefix(filepath.ToSlash(fault.Error()), "spec:"), "testdata/")
		if !strings.HasPrefix(got, want) || !strings.Contains(fault.Hint, hint) {
			t.Errorf("got %s\nwant %s\nhint %s", got, want, hint)
		}
	}
}

func TestOptionsReachTheTree(t *testing.T) {
	job, err := try("let n = 1 / 0; let m = 2\nlet eps = 0.5\nemit identity(m) within 7",
		Options{Set: []string{"m=1", "n=2^100", " m = n + 1"}, Within: "eps / 2"})
	if err != nil {
		t.Fatal(err)
	}
	if size := job.Root.Info().Shape[0].String(); size != "1267650600228229401496703205377" || job.Within != 0.25 {
		t.Errorf("got size %s within %g", size, job.Within)
	}

	amplified := root(t, `amplify(inverse(evolve(exp(identity(2), method="qsp"), time=-2, method="taylor"),
		kappa=3, cutoff=0.25, method="hhl") * ones(), rounds=2, probability=0.5)`).(*operator.Amplify)
	inverse := amplified.Of.(*operator.Product).Left.(*operator.Inverse)
	evolve := inverse.Of.(*operator.Evolve)
	got := fmt.Sprintln(amplified.Rounds, amplified.Probability, inverse.Kappa, inverse.Cutoff, inverse.Method, evolve.Time, evolve.Method, evolve.Of.Info().Method)
	if want := "2 0.5 3 0.25 hhl -2 taylor qsp\n"; got != want {
		t.Errorf("got %s want %s", got, want)
	}

	solve := root(t, `cyclic(stiffness=identity(4), order=1, speed=2, kappa=9, method="fourier")`).(*operator.Product).Left.(*operator.Inverse)
	if !solve.Cyclic || solve.Kappa != 9 || solve.Method != operator.Fourier {
		t.Errorf("got %+v", solve)
	}
	if sum := root(t, "let A = identity(2); A + A - A + A").(*operator.Sum); len(sum.Terms) != 4 {
		t.Errorf("a chain of four became %d terms", len(sum.Terms))
	}
}

func TestSavedForms(t *testing.T) {
	const text = "# Ring für 4\nlet c = [1, # first\n  2]\nemit c\n"
	utf16 := []byte{0xff, 0xfe}
	for _, r := range text {
		utf16 = append(utf16, byte(r), 0)
	}
	for _, saved := range []string{"\ufeff" + text, strings.ReplaceAll(text, "\n", "\r\n"), strings.ReplaceAll(text, "\n", "\r"),
		strings.ReplaceAll(text, "ü", "\xfc"), string(utf16)} {
		if got := root(t, saved).(*operator.Vector).Values; !slices.Equal(got, []complex128{1, 2}) {
			t.Errorf("%q gave %v", saved, got)
		}
	}
}

// lets defines a0 as first, and each of a1 to a<count> by step from the one before, which step calls $.
func lets(first, step string, count int) string {
	text := []byte("let a0 = " + first + "\n")
	for i := range count {
		text = fmt.Appendf(text, "let a%d = %s\n", i+1, strings.ReplaceAll(step, "$", fmt.Sprint("a", i)))
	}
	return string(text)
}

func TestLimits(t *testing.T) {
	const many = 100_000
	for text, want := range map[string]string{
		strings.Repeat("(", many):                                    "nesting",
		strings.Repeat("[", 201) + "1" + strings.Repeat("]", 201):    "nesting",
		strings.Repeat("-", 1000) + "1":                              "nesting",
		strings.Repeat("not ", 1000) + "true":                        "nesting",
		strings.Repeat("1^", 1000) + "1":                             "nesting",
		strings.Repeat("1 if true else ", 1000) + "1":                "nesting",
		"[1]" + strings.Repeat("[0]", 1000):                          "nesting",
		lets("identity(2)", "$ * $", 300) + "a300":                   "nesting",
		lets("basis(0)", "2 * $", 300) + "a300":                      "nesting",
		lets("1", "[$]", 300) + "a300":                               "nesting",
		lets("1", "{0: $}", 300) + "[1]":                             "nesting",
		lets(`"a"`, "[$, $]", 100) + "a100":                          "entries",
		lets("3", "$ * $", 100) + "[1]":                              "bits",
		lets("identity(2^1000)", "kron($, $)", 100) + "a100":         "bits",
		strings.Repeat("9", many):                                    "bits",
		strings.Repeat(" ", diag.MaxSpecBytes) + "circulant(row=[])": "64 MB",
	} {
		if _, err := try(text, Options{Expression: true}); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%.60q: got %v, want the limit on %s", text, err, want)
		}
	}
	root(t, strings.Repeat("(", 199)+"[1]"+strings.Repeat(")", 199))
	root(t, "let n = 2^65535; identity(2^1000)")
	if sum := root(t, lets("basis(0)", "$ + $", 150)+"identity(2) * a150").(*operator.Product).Right.(*operator.Sum); sum.Terms[0] != sum.Terms[1] {
		t.Error("a shared state was built twice")
	}
}

func TestCancellation(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	if _, err := Load(ctx, &diag.Source{Text: "emit [1]"}, Options{}); !errors.Is(err, context.Canceled) {
		t.Errorf("got %v", err)
	}
}

// A second pair of parentheses sends a literal through the parser, and a long list through its batches.
func TestScannerAgreesWithParser(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	forms := []string{"1", "-2", "+ 3", "0.25", "-.5e-3", "7.", "2i", "-1.5 - 2j", "1+2", "2i + 1", "1 # note\n", "9007199254740993", "1e22", "-0", "2^3",
		"1/3", "-2 / -0.7", "6/3", "1/3/5", "1/2^3", "1/3 + 2i", "2i/3", "1e22/1e-3", "(1+2j)", "(-0-1j)", "(1/3)", "(1) * 2"}
	var plain, wrapped, plainMap, wrappedMap []string
	for j := range 1500 {
		form := forms[random.IntN(len(forms))]
		plain, wrapped = append(plain, form), append(wrapped, "(("+form+"))")
		plainMap, wrappedMap = append(plainMap, fmt.Sprintf("%d: %s", -j, form)), append(wrappedMap, fmt.Sprintf("((%d)): %s", -j, form))
	}
	want := root(t, "["+strings.Join(wrapped, ", ")+"]").(*operator.Vector).Values
	if got := root(t, "["+strings.Join(plain, ",\n")+",]").(*operator.Vector).Values; !slices.Equal(got, want) {
		t.Error("the lists differ")
	}
	for _, entries := range [][]string{plainMap, wrappedMap} {
		got := root(t, "circulant(size=9, diagonals={"+strings.Join(entries, ", ")+"})").(*operator.Circulant).Row.(*operator.Diagonals)
		if !slices.Equal(got.Values, want) || got.Offsets[1499][0].Int64() != -1499 {
			t.Error("the map differs from the list")
		}
	}
}

func TestIntegersAreExact(t *testing.T) {
	random := rand.New(rand.NewPCG(3, 4))
	draw := func() *big.Int { // around the edge of what a float holds, or of its square root
		n := new(big.Int).Lsh(big.NewInt(1), []uint{1, 26, 27, 52, 53, 54, 64}[random.IntN(7)])
		return n.Add(n, big.NewInt(random.Int64N(3)-1))
	}
	for range 300 {
		a, b, c, d := draw(), draw(), draw(), draw()
		want := new(big.Int).Mul(a, b)
		want.Sub(c, want).Mod(want, d).Add(want, a)
		text := fmt.Sprintf("identity((%[3]s - %[1]s * %[2]s) %% %[4]s + sum([%[1]s, %[2]s, -%[2]s]) * %[3]s / %[3]s)", a, b, c, d)
		if got := root(t, text).Info().Shape[0]; got.Cmp(want) != 0 {
			t.Fatalf("%s has size %s, want %s", text, got, want)
		}
	}
}

func TestSparseFileStaysSparse(t *testing.T) {
	const n = 5000 // whose square is past the limit on a table
	for corner, want := range map[string]string{"": "*operator.Toeplitz", fmt.Sprintln(n, 1, -1): "*operator.Circulant"} {
		var entries strings.Builder
		for i := 1; i < n; i++ {
			fmt.Fprintln(&entries, i+1, i, -1)
		}
		entries.WriteString(corner)
		dir := t.TempDir()
		text := fmt.Sprintln("%%MatrixMarket matrix coordinate real symmetric\n", n, n, strings.Count(entries.String(), "\n")) + entries.String()
		if err := os.WriteFile(filepath.Join(dir, "band.mtx"), []byte(text), 0o600); err != nil {
			t.Fatal(err)
		}
		job, err := try(`emit matrix(load("band.mtx"))`, Options{Dir: dir})
		if err != nil || fmt.Sprintf("%T", job.Root) != want {
			t.Errorf("got %v, %v; want %s", job, err, want)
		}
	}
}

func TestManual(t *testing.T) {
	manual := readText(t, "../../docs/language.md")
	examples := regexp.MustCompile("(?s)```circ\n(.*?)```").FindAllStringSubmatch(manual, -1)
	if len(examples) == 0 {
		t.Error("the manual has no examples")
	}
	for _, example := range examples {
		if _, err := try(example[1], Options{}); err != nil {
			t.Error(err)
		}
	}
	for name := range builtins {
		if !regexp.MustCompile("[` ]" + name + "[`( ]").MatchString(manual) {
			t.Errorf("the manual does not mention %s", name)
		}
	}
}

func FuzzLoad(f *testing.F) {
	for line := range strings.Lines(readText(f, "testdata/meanings.txt")) {
		if text, _, ok := strings.Cut(line, " => "); ok {
			f.Add(text)
		}
	}
	f.Fuzz(func(t *testing.T, text string) {
		if strings.Contains(text, `"`) && strings.ContainsAny(text, `/\`) {
			t.Skip("it might name a file outside testdata")
		}
		if _, err := try(text, Options{Expression: true}); err != nil {
			if fault, ok := errors.AsType[*diag.Error](err); !ok || fault.Pos.Source == nil || fault.Error() == "" {
				t.Errorf("%v has no position", err)
			}
		}
	})
}

func BenchmarkLoad(b *testing.B) {
	for name, text := range map[string]string{
		"small":              "let H = circulant(size=2^10, diagonals={1: 0.5, -1: 0.5}); evolve(H, time=10) * basis(0) within 1e-6",
		"literal 2^20":       "circulant(row=[" + strings.Repeat("-0.123456789012345, ", 1<<20) + "])",
		"fractions 2^16":     "circulant(row=[" + strings.Repeat("1/3, ", 1<<16) + "])",
		"comprehension 2^20": "circulant(row=[1/(1+j)^2 for j in 0..2^20-1])",
		"functions 2^20":     "let n = 2^20; circulant(row=[exp(-min(j, n-j)/n) for j in 0..n-1])",
		"map 2^20":           "circulant(size=2^30, diagonals={3*d: 1/d for d in 1..2^20})",
	} {
		b.Run(name, func(b *testing.B) {
			b.ReportAllocs()
			for b.Loop() {
				root(b, text)
			}
		})
	}
}

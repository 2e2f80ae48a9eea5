package stdlib_test

import (
	"go/ast"
	"go/build"
	"go/parser"
	"go/token"
	"go/types"
	"math/big"
	"testing"

	"example.com/circ2qasm/ir"
	"example.com/circ2qasm/stdlib"
)

// ops has a row for each exported op. Each passes the shared test, and is held to a matrix worked out here.
var ops = map[string]func(t *testing.T){
	"Adder":           testAdder,
	"Amplify":         testAmplify,
	"Angles":          testAngles,
	"Dilation":        testDilation,
	"Divide":          testDivide,
	"FlagFailure":     testFlagFailure,
	"Fold":            testFold,
	"Geometric":       testGeometric,
	"HermitianPart":   testHermitianPart,
	"Ladder":          testLadder,
	"Lookup":          testLookup,
	"Mirrored":        testMirrored,
	"ModularAdder":    testModularAdder,
	"Overflow":        testOverflow,
	"Phases":          testPhases,
	"Power":           testPower,
	"PrepareByLookUp": testPrepareByLookUp,
	"Program":         testProgram,
	"QFT":             testQFT,
	"QSVT":            testQSVT,
	"Qubitization":    testQubitization,
	"Reflection":      testReflection,
	"RingStep":        testRingStep,
	"Scatter":         testScatter,
	"Select":          testSelect,
	"ShiftPolynomial": testShiftPolynomial,
	"SineWindow":      testSineWindow,
	"TaylorSegment":   testTaylorSegment,
	"TaylorSelect":    testTaylorSelect,
	"Thermometer":     testThermometer,
}

func TestOps(t *testing.T) {
	for name, test := range ops {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			test(t)
		})
	}
}

// opDeclaredBy names the type that a declaration gives an Expand method, or the function if it returns an ir.Op.
func opDeclaredBy(declaration ast.Decl) string {
	switch f, ok := declaration.(*ast.FuncDecl); {
	case !ok:
	case f.Recv != nil && f.Name.Name == "Expand":
		receiver := f.Recv.List[0].Type
		if pointer, ok := receiver.(*ast.StarExpr); ok {
			receiver = pointer.X
		}
		return types.ExprString(receiver)
	case f.Recv == nil && f.Type.Results != nil && types.ExprString(f.Type.Results.List[0].Type) == "ir.Op":
		return f.Name.Name
	}
	return ""
}

func TestEveryOpHasARow(t *testing.T) {
	pkg, err := build.ImportDir(".", 0)
	if err != nil {
		t.Fatal(err)
	}
	found := 0
	for _, name := range pkg.GoFiles {
		file, err := parser.ParseFile(token.NewFileSet(), name, nil, parser.SkipObjectResolution)
		if err != nil {
			t.Fatal(err)
		}
		for _, declaration := range file.Decls {
			if op := opDeclaredBy(declaration); ast.IsExported(op) {
				if found++; ops[op] == nil {
					t.Errorf("%s declares the op %s, which has no row in the table of tests", name, op)
				}
			}
		}
	}
	if found != len(ops) {
		t.Errorf("found %d ops for %d rows", found, len(ops))
	}
}

func TestStatedCosts(t *testing.T) {
	for _, bits := range []int{4, 5, 20, 100} {
		geometric, _ := stdlib.Geometric(new(big.Int).Lsh(big.NewInt(1), uint(bits)), make([]float64, bits))
		steps := func(degree int64) ir.Op {
			return stdlib.ShiftPolynomial(stdlib.QFT{Bits: bits}, stdlib.Polynomial{Degree: big.NewInt(degree)}, 0)
		}
		for _, c := range []struct {
			op             ir.Op
			twoQubit, work int
		}{
			{stdlib.Adder{Bits: bits, Addend: stdlib.Register(bits)}, 10*bits - 14, 1},
			{stdlib.Adder{Bits: bits, Addend: stdlib.Register(1)}, 7*bits - 9, bits - 2},
			{stdlib.Adder{Bits: bits, Addend: "1", Narrow: true}, bits*(bits-1) + 2*(bits-1), 0},
			{stdlib.Ladder{Bits: bits}, 9*bits - 19, bits - 3},
			{stdlib.QFT{Bits: bits}, bits * (bits - 1) / 2, 0},
			{stdlib.QFT{Bits: bits, Anchor: 3}, bits*(bits-1)/2 + 3, 0},
			{stdlib.Fold{Bits: bits}, 5*bits - 6, 0},
			{stdlib.Reflection{Bits: bits}, 6*bits - 12, 1},
			{ir.Controlled(stdlib.Reflection{Bits: bits}), 6*bits - 6, 1},
			{stdlib.Thermometer(append(make([]float64, bits), 1)), bits - 1, 0},
			{geometric, 0, 0},
			{steps(44), bits*(bits-1) + 44*bits, 0},
		} {
			if cost := ir.NewCosts().Of(c.op); twoQubit(c.op) != c.twoQubit || cost.Work != c.work {
				t.Errorf("%s on %d qubits takes %v cx and %d work qubits, want %d and %d",
					c.op.Name(), c.op.Qubits(), cost.TwoQubit, cost.Work, c.twoQubit, c.work)
			}
		}
	}
}

package compiler_test

import (
	"math/cmplx"
	"strings"
	"testing"

	"example.com/circ2qasm/compiler"
)

func onSnapshot(t *testing.T, name string) compiler.Options {
	t.Helper()
	file, err := compiler.DeviceFile(name)
	if err != nil {
		t.Fatal(err)
	}
	device, err := compiler.ReadDevice(file)
	if err != nil {
		t.Fatal(err)
	}
	return compiler.Options{Device: device}
}

func TestRoutedProgramsKeepThePromise(t *testing.T) {
	row := []complex128{2, -1i, 0.5, 0, 1 + 1i}
	for _, name := range compiler.Devices() {
		opts := onSnapshot(t, name)
		checkPromise(t, "circulant(row="+list(row)+")", opts, circulant(row...), 1e-8)
		for _, spec := range []string{
			"identity(4)",
			"circulant(size=8, diagonals={0: 2, 1: -1, -1: -1})",
			"toeplitz(column=[1, 3, 6], row=[1, -1, -2]) * [1, 2, 2]",
		} {
			opts.Controlled, opts.Fractional = true, opts.Device.HasRX
			if verdict, err := compiler.Verify(t.Context(), expression(spec), nil, opts); err != nil || !verdict.OK {
				t.Errorf("%s on %s: %+v, %v", spec, name, verdict, err)
			}
		}
	}
}

// Its 47 qubits fit no vector, so the simulator must see through the swaps and the change of basis.
func TestAWideRoutedAdderIsVerified(t *testing.T) {
	for _, name := range []string{"ibm_kingston", "ibm_brussels"} {
		opts := onSnapshot(t, name)
		opts.MaxMemory = 1 << 26
		verdict, err := compiler.Verify(t.Context(), expression("circulant(size=2^24, diagonals={0: 2, 1: -1, -1: -1})"), nil, opts)
		if err != nil || !verdict.OK {
			t.Errorf("%s: %+v, %v", name, verdict, err)
		}
	}
}

func TestExplainSaysWhichRowsAreRouted(t *testing.T) {
	program, err := compiler.Compile(t.Context(), expression("circulant(size=16, diagonals={0: 2, 1: -1, -1: -1})"), onSnapshot(t, "ibm_kingston"))
	if err != nil {
		t.Fatal(err)
	}
	defer func() { _ = program.Close() }()
	var table strings.Builder
	err = program.Explain(&table)
	routed, rest, _ := strings.Cut(table.String(), ", before routing\n")
	if err != nil || !strings.Contains(routed, ", after a trial routing\n*") || rest == "" || strings.Contains(rest, "routing") {
		t.Errorf("%v\n%s", err, &table)
	}
}

func TestEachAxisHasItsOwnWorkQubitsWhereThereIsRoom(t *testing.T) {
	const spec = `circulant(size=[32, 32], diagonals={[0, 0]: 4, [0, 1]: -1, [0, -1]: -1, [1, 0]: -1, [-1, 0]: -1}, method="lcu")`
	const carries = 2 // of a ladder on five bits
	shared, opts := reread(t, compileText(t, spec, compiler.Options{})), onSnapshot(t, "ibm_miami")
	if cost, err := compiler.Estimate(t.Context(), expression(spec), opts); err != nil || cost.Qubits < shared.Qubits+carries {
		t.Errorf("%d qubits became %+v, %v", shared.Qubits, cost, err)
	}
}

func TestRunAndEstimateOnADevice(t *testing.T) {
	const spec = "toeplitz(column=[1, 3, 6, 10], row=[1, -1, -2, -3]) * [1, 2, 2, 5]"
	opts := onSnapshot(t, "ibm_kingston")
	outcome, err := compiler.Run(t.Context(), expression(spec), opts)
	if err != nil {
		t.Fatal(err)
	}
	vector, err := outcome.Vector()
	if err != nil {
		t.Fatal(err)
	}
	for i, want := range []complex128{-20, -7, 9, 33} {
		if cmplx.Abs(vector.Values[i]-want) > 1e-6 {
			t.Errorf("the vector is %v", vector.Values)
		}
	}
	m := outcome.Manifest
	if register, err := outcome.Amplitudes(); err != nil || len(register.Values) != 1<<m.Qubits {
		t.Errorf("the register is not that of the %d qubits in use: %v", m.Qubits, err)
	}
	cost, err := compiler.Estimate(t.Context(), expression(spec), opts)
	if err != nil || cost.Qubits != m.Qubits || cost.Counts.TwoQubit.Int64() != m.Counts.TwoQubit || !(*cost.EstimatedFidelity > 0.5 && *cost.EstimatedFidelity < 1) {
		t.Errorf("%+v, %v; the program has %+v", cost, err, m.Counts)
	}
}

func TestRoutingIgnoresThreads(t *testing.T) {
	const spec = "circulant(size=64, diagonals={0: 2, 3: -1, -1: 1i})"
	one, many := onSnapshot(t, "ibm_miami"), onSnapshot(t, "ibm_miami")
	if one.Threads, many.Threads = 1, 8; compileText(t, spec, one) != compileText(t, spec, many) {
		t.Error("the texts differ")
	}
}

func TestANarrowDeviceGetsANarrowCircuit(t *testing.T) {
	const spec = "circulant(size=2^6, diagonals={0: 2, 1: -1, -1: -1})"
	device, err := compiler.ReadDevice(compiler.Source{Name: "line.json", Text: "\ufeff" + `{"n_qubits": 8, "basis_gates": ["cz", "rz", "sx", "x"],` + "\r\n" +
		`"coupling_map": [[0, 1], [1, 2], [2, 3], [3, 4], [4, 5], [5, 6], [6, 7]]}`})
	if err != nil {
		t.Fatal(err)
	}
	opts := compiler.Options{Device: device}
	if wide, narrow := reread(t, compileText(t, spec, compiler.Options{})), reread(t, compileText(t, spec, opts)); wide.Qubits <= 8 || narrow.Qubits > 8 {
		t.Errorf("%d qubits became %d", wide.Qubits, narrow.Qubits)
	}
	_, err = compiler.Compile(t.Context(), expression(strings.Replace(spec, "6", "8", 1)), opts)
	if err == nil || !strings.Contains(err.Error(), "takes 9 qubits, and line.json has 8") {
		t.Error(err)
	}
}

// Package counts reads the results of a job as Qiskit, IBM, Amazon Braket and IonQ save them.
//
// It is not offered to outside programs; use package compiler.
package counts

import (
	"math"
	"math/big"
	"regexp"
	"strings"

	"example.com/circ2qasm/internal/diag"
	"example.com/circ2qasm/internal/jsontext"
)

// Side is the end of a string of bits at which the first one stands.
type Side int

// The sides.
const (
	Unstated Side = iota
	Right
	Left
)

// Layout is what the program says about its results.
type Layout struct {
	Measured []int // the qubit that each bit reads
	Work     []int // qubits that must read 0, if a result has them
	// Register is the number of qubits, if a result may have a bit for each of them, and otherwise 0.
	Register int
	// Decimal says that the provider may write an outcome as a number, whose bit i is qubit i.
	Decimal bool

	Usual  Side // for a file whose form does not settle it
	Forced Side // whatever the file's form
}

// Outcome is one result, and how often it came.
type Outcome struct {
	Bits   *big.Int // bit i is c[i]
	Stray  bool     // a work qubit read 1
	Weight float64  // a count, or a probability
}

// Table is all the results of a job.
type Table struct {
	Outcomes []Outcome
	Total    float64 // of the weights
	Shots    int64   // 0 for probabilities whose file does not say
	Side     Side    // how strings of bits were read; Unstated if the outcomes were numbers
	Pos      diag.Pos
}

// MaxShots is the largest count that a float holds exactly.
const MaxShots = 1 << 53

const formsHint = `save the counts as JSON, as in {"010": 17, "110": 3}, or give the provider's result file as it came`

// Read finds the outcomes in a file, and checks them against the layout.
func Read(src *diag.Source, layout Layout) (*Table, error) {
	root, fault := jsontext.Parse(withoutPython(src))
	if fault != nil {
		return nil, fault.Hintf(formsHint)
	}
	f := &file{places: map[string]int{}}
	if err := f.find(root, 0); err != nil {
		return nil, err
	}
	table := &Table{Pos: f.pos}
	if err := f.weigh(table); err != nil {
		return nil, err
	}
	if err := f.interpret(table, layout); err != nil {
		return nil, err
	}
	return table, nil
}

// withoutPython turns a printed dict or Counter into JSON, and moves no character.
func withoutPython(src *diag.Source) *diag.Source {
	if strings.Contains(src.Text, `"`) {
		return src
	}
	blank := func(text string) string { return strings.Repeat(" ", len(text)) }
	text := regexp.MustCompile(`(?:Counter|np\.\w+)\(|\)`).ReplaceAllStringFunc(src.Text, blank)
	return &diag.Source{Name: src.Name, Text: strings.ReplaceAll(text, "'", `"`)}
}

// weigh tells counts from probabilities, and finds the number of shots.
func (f *file) weigh(table *Table) error {
	const rounding = 0.02 // of probabilities that were cut to a few digits, or whose smallest were left out
	whole := true
	for _, e := range f.entries {
		table.Total += e.weight
		whole = whole && e.weight == math.Floor(e.weight)
	}
	switch isOne := math.Abs(table.Total-1) <= rounding; {
	case table.Total == 0:
		return diag.Errorf(f.pos, "there are no shots here").Hintf("run the job with shots, and wait until it has finished")
	case isOne && (f.probabilities || !whole):
		table.Shots = f.shots
	case whole && table.Total <= MaxShots:
		table.Shots = int64(table.Total)
	default:
		return diag.Errorf(f.pos, "these add up to %.6g, and are neither counts nor probabilities", table.Total).
			Hintf("give whole numbers of shots, or probabilities that add up to 1")
	}
	return nil
}

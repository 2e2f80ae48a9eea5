package spec

import (
	"context"
	"errors"
	"fmt"
	"math/big"
	"strings"

	"example.com/circ2qasm/compiler/spec/syntax"
	"example.com/circ2qasm/internal/diag"
	"example.com/circ2qasm/ir/operator"
)

// What work counts in steps, beyond one for each operation and each entry copied. A step stands for
// some nanoseconds or a few bytes, so that the limit on steps bounds both time and memory.
const (
	stepsPerNode = 256
	stepsPerAxis = 16
	stepsPerList = 32
	stepsPerWord = 8 // of a long integer
	stepsPerFile = 10_000
	stepsPerPoll = 1 << 20 // between two looks at the context
)

// machine is the state of one evaluation.
type machine struct {
	ctx      context.Context
	dir      string
	steps    int64
	nextPoll int64
	running  []*variable // of the loops under way, outermost first
	warnings []string
	held     int // entries in the tables that may still be in use, or the like in memory
	kept     int // more of them, which outlive the expression that first needed them

	foreseen  float64 // the steps that the survey under way has counted
	surveyEnd int64   // the step at which it must stop, or 0 if there is none
	surveyed  int64   // the steps that surveys have taken
}

// spend counts steps against the limit.
func (m *machine) spend(pos diag.Pos, steps int) {
	if m.steps += int64(steps); m.steps >= m.nextPoll {
		m.poll(pos)
	}
}

func (m *machine) poll(pos diag.Pos) {
	m.foresee(pos, 0)
	if err := m.ctx.Err(); err != nil {
		panic(syntax.Stop{Err: err})
	}
	m.nextPoll = min(m.steps+stepsPerPoll, diag.MaxSteps+1)
}

// foresee refuses at once work that is sure to pass the limit.
func (m *machine) foresee(pos diag.Pos, steps float64) {
	if float64(m.steps)+steps > diag.MaxSteps {
		panic(diag.Errorf(pos, "evaluating this is past the limit of 10^9 steps").
			Hintf(`name with let what a comprehension computes again and again, or compute the table elsewhere and load("row.npy")`))
	}
}

// What other things count in memory, in entries of a table.
const (
	entriesPerItem   = 2 // of a list that is not packed
	entriesPerList   = 7 // beside what it holds
	entriesPerBig    = 3 // beside its words
	entriesPerOffset = 3 // on each axis of a diagonal, and once more for the diagonal
	entriesPerListed = 2 // a gate, or an entry of a sparse file
)

// footprint is the memory that an item of a list points to, its tables aside. Steps bound that of operators.
func footprint(v value) int {
	switch ref := v.ref.(type) {
	case *big.Int:
		return entriesPerBig + len(ref.Bits())/2
	case *list, operator.Coefficients:
		return entriesPerList
	case *mapping:
		return 2 * entriesPerList
	}
	return 0
}

// hold counts new tables against the limit on them all. Whatever gives a plain number, or
// copies its parts into a packed list, puts held back as it was, since those parts are then garbage.
func (m *machine) hold(pos diag.Pos, entries int) {
	m.held += entries
	m.foreseeHeld(pos, 0)
}

func (m *machine) foreseeHeld(pos diag.Pos, entries float64) {
	if float64(m.held+m.kept)+entries > diag.MaxHeldEntries {
		panic(diag.Errorf(pos, "the tables of this spec are together past the limit of 10^8 entries").
			Hintf("remove the lets that it does not need, and name with let a table that it uses twice"))
	}
}

// copying counts a table that is about to be made from others.
func (m *machine) copying(pos diag.Pos, entries int) {
	m.spend(pos, entries)
	m.hold(pos, entries)
}

// locate adds to a fault inside a comprehension the turn on which it came.
func (m *machine) locate(err *error) {
	fault, ok := errors.AsType[*diag.Error](*err)
	if !ok || len(m.running) == 0 {
		return
	}
	var turns []string
	for _, cell := range m.running {
		turns = append(turns, fmt.Sprintf("%s is %s", cell.loop, cell.value))
	}
	fault.Message += " (when " + strings.Join(turns, " and ") + ")"
}

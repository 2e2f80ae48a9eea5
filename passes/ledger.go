package passes

import (
	"math"

	"example.com/circ2qasm/ir"
)

// ledger is what the passes of one run share.
type ledger struct {
	// spare is the one-qubit gates saved so far. A pass may add that many to save a cx,
	// and so the count never passes the bound of ir.Costs.
	spare int

	emitted  int64   // gates that have left the last pass
	rounding float64 // the error that passes have chosen to make

	phase, phaseLost float64 // the global phase in units of pi, and what rounding took from it
}

// afford accepts an error in the unitary, if all such stay within half of ir.Rounding.
// The other half is for the arithmetic that no pass can avoid.
func (l *ledger) afford(distance float64) bool {
	if !(l.rounding+distance <= ir.Rounding(l.emitted)/2) {
		return false
	}
	l.rounding += distance
	return true
}

// affordTurn is afford for a change in a rotation's angle.
func (l *ledger) affordTurn(angle float64) bool { return l.afford(math.Pi / 2 * math.Abs(angle)) }

// addPhase adds to the global phase, in units of pi.
func (l *ledger) addPhase(angle float64) {
	if angle == 0 {
		return
	}
	if accumulate(&l.phase, &l.phaseLost, angle); math.Abs(l.phase) > 1 {
		l.phase -= 2 * math.Round(l.phase/2)
	}
}

// accumulate adds term to sum, and carries the rounding error over in lost. Without
// that, a million gates merged into one would have a million gates' error.
func accumulate(sum, lost *float64, term float64) {
	total, first := twoSum(*sum, term)
	*sum, *lost = twoSum(total, first+*lost)
}

func twoSum(a, b float64) (sum, lost float64) {
	sum = a + b
	part := sum - a
	return sum, (a - (sum - part)) + (b - part)
}

// oneQubitGates is what each kind of gate has of them, once decomposed.
var oneQubitGates = func() (counts [ir.NumKinds]int) {
	for kind := range ir.NumKinds {
		parts := []ir.Gate{{Kind: kind}}
		if decompose := kind.Row().Decompose; decompose != nil {
			parts = decompose(0)
		}
		for _, part := range parts {
			if part.Arity() == 1 {
				counts[kind]++
			}
		}
	}
	return counts
}()

// reduce brings a rotation's angle into [-1, 1]. A whole turn is -1.
func (l *ledger) reduce(angle *float64) {
	if math.Abs(*angle) > 1 {
		turns := math.Round(*angle / 2)
		*angle -= 2 * turns
		l.addPhase(turns - 2*math.Floor(turns/2))
	}
}
